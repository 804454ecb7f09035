/** Pairs what a module's own specification declares with what its sources implement. */

import { invalid, type Rejection } from "../../source/diagnostic.js";
import { textOf } from "../../source/span.js";
import { checkSameTypes } from "../logic/declarations.js";
import { unify } from "../logic/inference.js";
import { instanceAt } from "../logic/types.js";
import type { Implementation } from "../program.js";
import { nested } from "../scope.js";
import type {
  ClassSymbol,
  Declared,
  FixpointSymbol,
  InstancePredicateSymbol,
  LemmaSymbol,
  MethodSymbol,
  PredicateSymbol,
  Variable,
} from "../symbols.js";
import type { Type } from "../types.js";
import type { Attempt } from "./class-checks.js";
import { type ClassSource, sourceOf } from "./classes.js";
import { fieldSymbols } from "./fields.js";
import { instancePredicate } from "./instance-predicates.js";
import { methodsNamed, sameSignature } from "./members.js";
import { methodSymbol } from "./methods.js";
import { describe } from "./overloads.js";
import { directSupertypes, erasure, isSubclass, ownType, sameType } from "./subtyping.js";

function differs(implementation: Declared, spec: Declared, how: string): Rejection {
  return invalid(
    implementation.span,
    "specification",
    `\`${implementation.name}\` does not match its specification: ${how}`,
    [{ message: "the specification", span: spec.span }],
  );
}

export function unimplemented(spec: Declared): Rejection {
  return invalid(spec.span, "specification", `no source file implements \`${spec.name}\``);
}

export type Implementable = LemmaSymbol | PredicateSymbol | FixpointSymbol;

function variablesOf(symbol: Implementable): readonly Variable[] {
  if (symbol.kind === "lemma") return symbol.signature().params;
  return symbol.kind === "fixpoint" ? symbol.params() : [...symbol.leadingParams(), ...symbol.params()];
}

function resultOf(symbol: Implementable): Type | undefined {
  if (symbol.kind === "lemma") return symbol.signature().returnType;
  return symbol.kind === "fixpoint" ? symbol.returnType() : undefined;
}

export function pairGhosts(spec: Implementable, implementation: Implementable): Implementation[] {
  if (spec.kind === "lemma" ? spec.hasBody : spec.body())
    throw differs(implementation, spec, "that already has a body");
  const [wanted, found] = [variablesOf(spec), variablesOf(implementation)];
  if (spec.typeParameters.length !== implementation.typeParameters.length || wanted.length !== found.length) {
    throw differs(implementation, spec, "the parameters differ");
  }
  const { at } = instanceAt(
    spec,
    implementation.typeParameters.map((symbol) => ({ kind: "parameter", symbol })),
  );
  checkSameTypes(found, wanted, at);
  const [promised, given] = [resultOf(spec), resultOf(implementation)];
  if (promised && given && !unify(given, at(promised))) throw differs(implementation, spec, "the result types differ");
  if (spec.kind === "predicate" && implementation.kind === "predicate") {
    if (spec.form !== implementation.form) throw differs(implementation, spec, "it is another kind of predicate");
    if (spec.inputCount !== undefined && spec.inputCount !== implementation.inputCount) {
      throw differs(implementation, spec, "the input parameters differ");
    }
  }
  if (spec.kind !== "lemma" || implementation.kind !== "lemma") return [];
  if (implementation.nonghostCallersOnly && !spec.nonghostCallersOnly)
    throw differs(implementation, spec, "it is `nonghost_callers_only`");
  spec.trigger();
  return [{ kind: "lemma", spec, implementation }];
}

export function pairClasses(spec: ClassSymbol, implementation: ClassSymbol, attempt: Attempt): Implementation[] {
  if (!attempt(() => compareHeaders(spec, implementation))) return [];
  // The specification's members are read as members of the implementation.
  const { written, scope: specScope } = sourceOf(spec);
  const scope = nested(specScope, { owner: implementation });
  for (const [index, type] of ownType(implementation).args.entries())
    scope.names.types.set(spec.typeVariables[index]?.name ?? "", type);
  const source: ClassSource = { symbol: implementation, written, scope };
  attempt(() => compareFields(source));
  const pairs: Implementation[] = [];
  const paired = new Set<MethodSymbol>();
  for (const member of written.members) {
    attempt(() => {
      if (member.kind === "instance-predicate") comparePredicates(instancePredicate(member, source), implementation);
      if (member.kind === "initializer")
        throw invalid(member.span, "specification", "a specification has no initialisers");
      if (member.kind !== "method" && member.kind !== "constructor") return;
      const method = methodSymbol(member, source);
      const found = implementationOf(method, implementation);
      paired.add(found);
      pairs.push({ kind: "method", spec: method, implementation: found });
      // Other modules implement an abstract method by the specification's contract, and this one calls it by its own.
      if (found.isAbstract && found.contract()) pairs.push({ kind: "method", spec: found, implementation: method });
    });
  }
  attempt(() => {
    const unlisted = implementation.methods().find((method) => !paired.has(method) && mustBeListed(method, spec));
    if (unlisted) throw differs(implementation, spec, `that lacks ${describe(unlisted)}`);
  });
  for (const inner of spec.nested()) {
    attempt(() => {
      const found = implementation.nested().find(({ name }) => name === inner.name);
      if (!found) throw unimplemented(inner);
      pairs.push(...pairClasses(inner, found, attempt));
    });
  }
  return pairs;
}

/** Whether a client has to implement the method, or could reach it by what looks like an overload or a `super` call. */
function mustBeListed(method: MethodSymbol, spec: ClassSymbol): boolean {
  const { name, owner, access, isAbstract } = method;
  if (isAbstract && owner.form === "interface") return true;
  if (access !== "public" && access !== "protected") return false;
  if (method.overrides().length === 0) return methodsNamed(spec, name).length > 0;
  const isExtensible = !owner.isFinal && (spec.form === "interface" || spec.constructors().length > 0);
  return isExtensible && method.overrides().some((other) => !other.isAbstract);
}

function compareHeaders(spec: ClassSymbol, implementation: ClassSymbol): void {
  const refuse = (how: string): Rejection => differs(implementation, spec, how);
  if (spec.form !== implementation.form)
    throw refuse(`that declares ${spec.form === "class" ? "a" : "an"} ${spec.form}`);
  if (spec.isFinal !== implementation.isFinal) throw refuse("only one of them is final");
  if (implementation.isAbstract && !spec.isAbstract) throw refuse("only one of them is abstract");
  if (spec.typeVariables.length !== implementation.typeVariables.length) throw refuse("the type parameters differ");
  if (spec.form === "class" && spec.superclass()?.symbol !== implementation.superclass()?.symbol)
    throw refuse("the superclasses differ");
  const constants = (symbol: ClassSymbol): number => symbol.fields().filter((it) => it.ordinal !== undefined).length;
  if (constants(spec) !== constants(implementation)) throw refuse("the constants differ");
  const missing = directSupertypes(spec).find(({ symbol }) => !isSubclass(implementation, symbol));
  if (missing) throw refuse(`it must implement \`${missing.symbol.name}\``);
}

function compareFields(source: ClassSource): void {
  const { symbol } = source;
  for (const spec of fieldSymbols(source)) {
    const found = symbol.fields().find(({ name }) => name === spec.name);
    if (!found) throw differs(symbol, spec, `it lacks the field \`${spec.name}\``);
    const sameKind = found.isStatic === spec.isStatic && found.isFinal === spec.isFinal && found.ghost === spec.ghost;
    if (!sameKind || !sameType(found.type(), spec.type()))
      throw differs(found, spec, "the types or the modifiers differ");
    if (
      found.ordinal !== spec.ordinal ||
      (spec.constant() !== undefined && !Object.is(spec.constant(), found.constant()))
    ) {
      throw differs(found, spec, "the values differ");
    }
  }
}

function comparePredicates(spec: InstancePredicateSymbol, owner: ClassSymbol): void {
  const found = owner.predicates().find(({ name }) => name === spec.name);
  if (!found) throw differs(owner, spec, `it lacks the predicate \`${spec.name}\``);
  if (found.params().length !== spec.params().length) throw differs(found, spec, "the parameters differ");
  checkSameTypes(found.params(), spec.params());
  const wording = (it: InstancePredicateSymbol): string => {
    const body = it.body();
    const text = body ? textOf(body.span) : "";
    return [...it.params().map(({ name }) => name), ...(text.match(/"(?:\\.|[^"])*"|\w+|\S/g) ?? [])].join(" ");
  };
  if (spec.body() && wording(spec) !== wording(found)) throw differs(found, spec, "the bodies differ");
}

function implementationOf(spec: MethodSymbol, owner: ClassSymbol): MethodSymbol {
  if (spec.hasBody) throw invalid(spec.span, "specification", "a method of a specification has no body");
  spec.contract();
  const candidates = spec.form === "constructor" ? owner.constructors() : methodsNamed(owner, spec.name);
  const found = candidates.find(
    (method) => sameSignature(spec, method, owner) && (method.owner === owner || owner.form === "interface"),
  );
  if (!found) throw differs(owner, spec, `it lacks ${describe(spec)}`);
  if (found.form !== spec.form || found.isStatic !== spec.isStatic || (found.isAbstract && !spec.isAbstract)) {
    throw differs(found, spec, "the modifiers differ");
  }
  if (!sameType(erasure(found.signature().returnType), erasure(spec.signature().returnType))) {
    throw differs(found, spec, "the result types differ");
  }
  return found;
}
