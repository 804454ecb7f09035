/**
 * The contract of a method as a core procedure without a body. An instance method has two: the `static` one, which its
 * body is verified against and which `super` calls use, and the `dynamic` one, whose predicates follow the receiver's class.
 */

import { type Assertion, EMPTY } from "../../core/assertions.js";
import { NULL, ne, star, variable } from "../../core/build.js";
import type { Outcome, Procedure } from "../../core/declarations.js";
import type { Expr } from "../../core/expressions.js";
import { REF } from "../../core/types.js";
import type { ClassSymbol, Contract, MethodSymbol, Signature, Variable } from "../../resolve/symbols.js";
import type * as tree from "../../resolve/tree.js";
import type { Span } from "../../source/span.js";
import type { Context } from "../context.js";
import { lowerAssertion } from "../logic/index.js";
import { RETURN, Scope, type Settings, THROWN, UNDECLARED } from "../scope.js";
import { belongsTo, classType } from "./classes.js";
import { hasPlainInitializer, initialFields, superConstructor } from "./default-constructors.js";
import { throwsLabel } from "./exceptions.js";
import { parameterTypingOf, typingOf } from "./typing.js";
import { describe, methodName, origin } from "./wording.js";

export type Binding = Settings["binding"];

/** The methods that this one overrides, at any distance, nearest first. */
export function overridden(method: MethodSymbol): MethodSymbol[] {
  const nearest = method.overrides();
  return [...new Set([...nearest, ...nearest.flatMap(overridden)])];
}

export interface Specification {
  readonly contract: Contract;
  /** The method on which it is written. */
  readonly source: MethodSymbol;
}

/** A method without a contract takes that of one that it overrides, and a default constructor that of its superclass's. */
export function specificationOf(method: MethodSymbol): Specification | undefined {
  if (method.isImplicit) {
    const parent = superConstructor(method);
    return parent && specificationOf(parent);
  }
  const own = method.contract();
  if (own) return { contract: own, source: method };
  for (const source of overridden(method)) {
    const contract = source.contract();
    if (contract) return { contract, source };
  }
  return undefined;
}

export function terminates(method: MethodSymbol): boolean {
  if (!method.isImplicit) return specificationOf(method)?.contract.terminates !== undefined;
  const parent = superConstructor(method);
  return parent !== undefined && terminates(parent) && hasPlainInitializer(method.owner);
}

/** The classes of the exceptional outcomes, in their order. */
export function declaredExceptions(method: MethodSymbol): ClassSymbol[] {
  return specificationOf(method)?.contract.throws.map((clause) => clause.exception) ?? [];
}

/** Whether the two bindings give different contracts. */
export function dependsOnBinding(method: MethodSymbol): boolean {
  const contract = method.contract();
  if (!contract) return false;
  return [contract.requires, contract.ensures, ...contract.throws.map((clause) => clause.ensures)].some(
    usesOwnPredicate,
  );
}

function usesOwnPredicate(assertion: tree.Assertion | undefined): boolean {
  switch (assertion?.kind) {
    case "instancePredicate":
      return assertion.implicitThis && !assertion.index;
    case "star":
      return usesOwnPredicate(assertion.left) || usesOwnPredicate(assertion.right);
    case "conditional":
      return usesOwnPredicate(assertion.whenTrue) || usesOwnPredicate(assertion.whenFalse);
    case "match":
      return assertion.cases.some((arm) => usesOwnPredicate(arm.body));
    case "scaled":
      return usesOwnPredicate(assertion.body);
    default:
      return false;
  }
}

/** Whether a caller shows the receiver's class just by holding what the dynamic precondition asks for. */
export function requiresOwnClass(method: MethodSymbol): boolean {
  const shows = (assertion: tree.Assertion | undefined): boolean => {
    if (assertion?.kind === "star") return shows(assertion.left) || shows(assertion.right);
    if (assertion?.kind === "scaled") return shows(assertion.body);
    return (
      assertion?.kind === "instancePredicate" &&
      usesOwnPredicate(assertion) &&
      assertion.predicate.root().owner === method.owner
    );
  };
  return !method.owner.isFinal && shows(method.contract()?.requires);
}

/** A procedure's parameters, in order. */
export function parametersOf({ self, params, thread }: Signature): Variable[] {
  return [...(self ? [self] : []), ...params, thread];
}

function renaming(context: Context, from: Signature, to: Signature): Map<Variable, Expr> {
  const targets = [...parametersOf(to), to.result];
  const names = new Map<Variable, Expr>();
  for (const [index, source] of [...parametersOf(from), from.result].entries()) {
    const target = targets[index];
    if (source && target) names.set(source, variable(context.variable(target)));
  }
  return names;
}

export function methodProcedure(context: Context, method: MethodSymbol, binding: Binding): string {
  const distinct = binding === "dynamic" && dependsOnBinding(method);
  const preferred = distinct ? `${method.qualifiedName}#virtual` : method.qualifiedName;
  return context.procedures.declare(method, preferred, (name) => declareMethod(context, method, binding, name));
}

function declareMethod(context: Context, method: MethodSymbol, binding: Binding, name: string): Procedure {
  const specification = specificationOf(method);
  if (!specification) throw new Error(`${method.qualifiedName} has no contract`);
  const { contract, source } = specification;
  const signature = method.signature();
  const inherited = source !== method && !method.isImplicit;
  const substitution = renaming(context, source.signature(), signature);
  const scope = Scope.of(context, { binding: inherited ? "dynamic" : binding, substitution });
  // An abstract method is proved by way of its implementations.
  const isProved =
    method.provenance === "ownSpec" || (method.provenance === "source" && (method.hasBody || method.isAbstract));
  return {
    name,
    display: methodName(method),
    span: method.span,
    typeParams: [],
    params: parametersOf(signature).map((param) => context.variable(param)),
    typing: entryTyping(scope, method),
    requires: lowerAssertion(scope, contract.requires),
    outcomes: [normalOutcome(scope, method, contract), ...exceptionalOutcomes(scope, method, contract)],
    ...(!isProved && { trusted: "contract" }),
  };
}

function entryTyping(scope: Scope, method: MethodSymbol): Expr[] {
  const { self, params } = method.signature();
  const present = self ? [ne(scope.valueOf(self), NULL)] : [];
  // Ghost code may pass a lemma anything. Only the receiver is checked.
  const typed = method.form === "lemma" ? [] : params;
  const facts = [...(self ? [self] : []), ...typed].flatMap((param) =>
    parameterTypingOf(scope.context, scope.valueOf(param), param.type),
  );
  return [...present, ...facts];
}

function normalOutcome(scope: Scope, method: MethodSymbol, contract: Contract): Outcome {
  const { context } = scope;
  const { self, result, returnType } = method.signature();
  const stated = lowerAssertion(scope, contract.ensures);
  const span = method.contract() ? contract.ensures.span : method.span;
  return {
    label: RETURN,
    results: result ? [context.variable(result)] : [],
    ensures: method.isImplicit && self ? star(stated, initialFields(scope, method, scope.valueOf(self))) : stated,
    typing: result && method.form !== "lemma" ? typingOf(context, scope.valueOf(result), returnType) : [],
    origin: origin(span, "postcondition", `the postcondition of ${describe(method)} might not hold`),
  };
}

function exceptionalOutcomes(scope: Scope, method: MethodSymbol, contract: Contract): Outcome[] {
  if (method.form === "lemma") return [];
  const declared = contract.throws.map(({ exception, ensures, span }, index): Outcome => {
    const promise: Assertion = ensures ? lowerAssertion(scope, ensures) : EMPTY;
    const message = `the postcondition of ${describe(method)} for \`${exception.name}\` might not hold`;
    return {
      label: throwsLabel(index),
      results: [{ name: THROWN, type: REF }],
      ensures: promise,
      typing: [ne(variable(THROWN), NULL), belongsTo(scope.context, variable(THROWN), classType(exception))],
      origin: origin(ensures?.span ?? span, "postcondition", message),
    };
  });
  return [...declared, undeclaredOutcome(method.span)];
}

/** It promises nothing, so nothing can fail there. */
export function undeclaredOutcome(span: Span): Outcome {
  const blame = origin(span, "exception", "an unchecked exception might escape");
  return { label: UNDECLARED, results: [], ensures: EMPTY, typing: [], origin: blame };
}
