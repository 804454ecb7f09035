/** The contract of a method as a core procedure without a body: one for each case, where `also` joins several. */

import { type Assertion, EMPTY } from "../../core/assertions.js";
import { NULL, ne, star, variable } from "../../core/build.js";
import type { Outcome, Procedure } from "../../core/declarations.js";
import type { Expr, Origin } from "../../core/expressions.js";
import { REF } from "../../core/types.js";
import type { ContractCase, JmlContract, Signals } from "../../resolve/jml/tree.js";
import type { ClassSymbol, MethodSymbol, Variable } from "../../resolve/symbols.js";
import { isReference, showType } from "../../resolve/types.js";
import { unsupported } from "../../source/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { Context } from "../context.js";
import { belongsTo, erasure, isObject } from "../java/classes.js";
import { type Binding, overridden } from "../java/contracts.js";
import { superConstructor } from "../java/default-constructors.js";
import { isOneOf, throwsLabel } from "../java/exceptions.js";
import { describe, methodName, origin } from "../java/wording.js";
import { RETURN, Scope, THROWN } from "../scope.js";
import { lowerClauses, lowerResource } from "./assertions.js";
import { borrowing } from "./auto-values.js";
import { jmlOf } from "./graph.js";
import { memoized } from "./memo.js";
import { constructedByDefault } from "./objects.js";
import { variableTyping } from "./typing.js";

/** The label of the one outcome for all exceptions. */
export const SIGNALLED = throwsLabel(0);

/** That of `Object`, which does nothing. */
export function isRootConstructor({ form, owner }: MethodSymbol): boolean {
  return form === "constructor" && isObject(owner);
}

/** Where the contract is written: a method without one keeps what it overrides, a default constructor its superclass's. */
export function contractSource(method: MethodSymbol): MethodSymbol {
  const parent = method.isImplicit ? superConstructor(method) : undefined;
  if (parent) return contractSource(parent);
  if (jmlOf(method).contract().isWritten) return method;
  return overridden(method).find((other) => jmlOf(other).contract().isWritten) ?? method;
}

export function contractOf(method: MethodSymbol): JmlContract {
  return jmlOf(contractSource(method)).contract();
}

export function casesOf(method: MethodSymbol): ContractCase[] {
  const contract = contractOf(method);
  return [contract, ...contract.also];
}

export function givenOf(method: MethodSymbol): readonly Variable[] {
  return jmlOf(contractSource(method)).given();
}

export function yieldsOf(method: MethodSymbol): readonly Variable[] {
  return jmlOf(contractSource(method)).yields();
}

/** Pairs ghost parameters of the same type by name, or else by position. */
export function counterparts(from: readonly Variable[], to: readonly Variable[]): [Variable, Variable][] {
  return from.flatMap((one, index): [Variable, Variable][] => {
    const other = to.find(({ name }) => name === one.name) ?? to[index];
    return other && showType(other.type) === showType(one.type) ? [[one, other]] : [];
  });
}

/** The receiver, the parameters and the `given` ones. */
export function inputsOf(method: MethodSymbol): Variable[] {
  const { self, params } = method.signature();
  return [...(self ? [self] : []), ...params, ...givenOf(method)];
}

export function outputsOf(method: MethodSymbol): Variable[] {
  const { result } = method.signature();
  return [...(result ? [result] : []), ...yieldsOf(method)];
}

export function typeParamsOf(method: MethodSymbol): string[] {
  return jmlOf(method).typeParameters.map(({ name }) => name);
}

/** What each variable of the method's contract stands for, given the values of the method's own. */
export function renaming(method: MethodSymbol, valueFor: (own: Variable) => Expr | undefined): Map<Variable, Expr> {
  const all = (of: MethodSymbol): (Variable | undefined)[] => {
    const { self, thread, result, params } = of.signature();
    return [self, thread, result, ...params, ...givenOf(of), ...yieldsOf(of)];
  };
  const [own, written] = [all(method), all(contractSource(method))];
  const names = new Map<Variable, Expr>();
  for (const [index, declared] of own.entries()) {
    const value = declared && valueFor(declared);
    if (declared && value) names.set(declared, value).set(written[index] ?? declared, value);
  }
  return names;
}

export function contractScope(context: Context, method: MethodSymbol, binding: Binding = "static"): Scope {
  const substitution = renaming(method, (own) => variable(context.variable(own)));
  return Scope.of(context, {
    binding,
    substitution,
    ...(!jmlOf(method).isPure && { thread: method.signature().thread }),
  });
}

export function currentThread(scope: Scope, span: Span): Expr {
  const thread = scope.settings.routine?.thread ?? scope.settings.thread;
  if (thread) return scope.valueOf(thread);
  throw unsupported(span, "a `thread_local` predicate outside a method and other `thread_local` predicates");
}

const borrowings = memoized((written: ContractCase) => {
  const span = [...written.requires, ...written.ensures, ...written.signals][0]?.span;
  return span && borrowing(written, span);
});

/** The parameter that stands for what `AutoValue` borrows. Callers pass anything. */
export function shareOf(method: MethodSymbol, written: ContractCase): Variable | undefined {
  return jmlOf(method).isPure ? undefined : borrowings(written)?.share;
}

/** What `AutoValue` lends to the method, named as it was on entry. */
export function lowerBorrowed(scope: Scope, method: MethodSymbol, written: ContractCase): Assertion {
  return lowerClauses(scope, (shareOf(method, written) && borrowings(written)?.returned) || []);
}

/** The classes of what the method may throw. */
export function exceptionsOf(context: Context, method: MethodSymbol, { signals }: ContractCase): ClassSymbol[] {
  const signalled = signals.map((clause) => erasure(context, clause.variable.type));
  const declared = (method.isImplicit ? contractSource(method) : method).exceptions();
  return [...new Set([...declared, ...signalled.flatMap((type) => (type.kind === "class" ? [type.symbol] : []))])];
}

/** Every clause whose class covers the exception holds. */
export function lowerSignals(scope: Scope, clauses: readonly Signals[]): Assertion {
  const thrown = variable(THROWN);
  const parts = clauses.map(({ variable: exception, body, span }): Assertion => {
    const inside = scope.with({ substitution: new Map([...scope.settings.substitution, [exception, thrown]]) });
    const condition = belongsTo(scope.context, thrown, exception.type);
    return { kind: "conditional", condition, whenTrue: lowerResource(inside, body), whenFalse: EMPTY, span };
  });
  return star(...parts);
}

export function postconditionOrigin(method: MethodSymbol, { ensures }: ContractCase): Origin {
  const span = (contractSource(method) === method && ensures[0]?.span) || method.span;
  return origin(span, "postcondition", `the postcondition of ${describe(method)} might not hold`);
}

/** A function also takes the unbounded integers of specifications. */
export function signatureTyping(scope: Scope, method: MethodSymbol, variables: readonly Variable[]): Expr[] {
  const typed = variables.filter(({ type }) => !jmlOf(method).isPure || type.kind !== "integral");
  return typed.flatMap((declared) => variableTyping(scope, declared));
}

function entryTyping(scope: Scope, method: MethodSymbol, share: readonly Variable[]): Expr[] {
  const { self, params } = method.signature();
  // A constructor's arguments are evaluated before anything can refer to the object.
  const others = method.form === "constructor" ? params.filter(({ type }) => isReference(type)) : [];
  const distinct = self
    ? [NULL, ...others.map((param) => scope.valueOf(param))].map((it) => ne(scope.valueOf(self), it))
    : [];
  return [...distinct, ...signatureTyping(scope, method, [...inputsOf(method), ...share])];
}

export function methodProcedure(context: Context, method: MethodSymbol, _binding?: Binding, index = 0): string {
  const preferred = index === 0 ? method.qualifiedName : `${method.qualifiedName}#case${index}`;
  return context.procedures.declare(method, preferred, (name) => declareMethod(context, method, index, name));
}

function declareMethod(context: Context, method: MethodSymbol, index: number, name: string): Procedure {
  const scope = contractScope(context, method);
  const written = casesOf(method)[index] ?? contractOf(method);
  const borrowed = jmlOf(method).isPure ? undefined : borrowings(written);
  const { requires, ensures, signals } = borrowed?.conditions ?? written;
  const share = borrowed ? [borrowed.share] : [];
  const returned: Assertion = borrowed
    ? { kind: "polar", whenProduced: EMPTY, whenConsumed: lowerBorrowed(scope, method, written) }
    : EMPTY;
  const normal: Outcome = {
    label: RETURN,
    results: outputsOf(method).map((output) => context.variable(output)),
    ensures: star(
      lowerClauses(scope, ensures),
      method.isImplicit ? constructedByDefault(scope, method) : EMPTY,
      returned,
    ),
    typing: signatureTyping(scope, method, outputsOf(method)),
    origin: postconditionOrigin(method, written),
  };
  const exceptions = exceptionsOf(context, method, written);
  const abrupt = (): Outcome => ({
    label: SIGNALLED,
    results: [{ name: THROWN, type: REF }],
    ensures: star(lowerSignals(scope, signals), returned),
    typing: [ne(variable(THROWN), NULL), isOneOf(context, variable(THROWN), exceptions)],
    origin: origin(
      signals[0]?.span ?? method.span,
      "postcondition",
      `a \`signals\` clause of ${describe(method)} might not hold`,
    ),
  });
  return {
    name,
    display: methodName(method),
    span: method.span,
    typeParams: typeParamsOf(method),
    params: [...inputsOf(method), method.signature().thread, ...share].map((param) => context.variable(param)),
    typing: entryTyping(scope, method, share),
    requires: lowerClauses(scope, requires),
    outcomes: exceptions.length > 0 ? [normal, abrupt()] : [normal],
    ...(method.provenance !== "source" && !isRootConstructor(method) && { trusted: "contract" }),
  };
}
