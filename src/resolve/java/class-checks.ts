/** The rules that a class must keep as a whole: no duplicate members, proper overriding, and nothing left abstract. */

import { invalid, unsupported } from "../../source/diagnostic.js";
import { duplicate } from "../errors.js";
import { checkDistinct } from "../logic/contracts.js";
import { unify } from "../logic/inference.js";
import type { ClassSymbol, MethodSymbol } from "../symbols.js";
import { isReference, showType } from "../types.js";
import { checkSupported, sourceOf } from "./classes.js";
import { coreType } from "./library.js";
import { dispatchTable, isInherited, overriddenIn, sameSignature, seenFrom } from "./members.js";
import { checkModifiers, has } from "./modifiers.js";
import { checkNoCallback, checkNotShadowed } from "./omissions.js";
import { describe } from "./overloads.js";
import { directSupertypes, erasure, isSubclass, isSubtype, lineage, sameType } from "./subtyping.js";
import { classType } from "./type-names.js";
import { isReifiable, isUncheckedConversion, noteUnchecked } from "./unchecked.js";

/** Runs one piece of work, and says whether it went through. */
export type Attempt = (work: () => unknown) => boolean;

/** Resolves and checks all of a class. The classes inside it are checked on their own. */
export function checkClass(symbol: ClassSymbol, attempt: Attempt): void {
  for (const member of symbol.nested()) attempt(() => checkSupported(member));
  if (!attempt(() => checkHeader(symbol))) return;
  for (const members of [symbol.fields, symbol.predicates, symbol.nested]) {
    attempt(() => checkDistinct(members().map(({ name, span }) => ({ text: name, span }))));
  }
  for (const field of symbol.fields()) attempt(field.type);
  for (const predicate of symbol.predicates()) attempt(predicate.body);
  attempt(symbol.staticInitializer);
  attempt(symbol.instanceInitializer);
  for (const routines of [symbol.constructors, symbol.methods]) attempt(() => checkRoutines(routines(), attempt));
  attempt(() => checkComplete(symbol));
}

function checkHeader(symbol: ClassSymbol): void {
  const { written, scope } = sourceOf(symbol);
  checkModifiers(written.modifiers, "class");
  for (const variable of symbol.typeVariables) variable.bounds();
  for (const { symbol: supertype } of directSupertypes(symbol)) {
    const parent = sourceOf(supertype);
    const permitted = parent.written.permits.map((name) => classType(name, parent.scope).symbol);
    if (permitted.length > 0 && !permitted.includes(symbol)) {
      throw invalid(
        symbol.span,
        "inheritance",
        `the sealed type \`${supertype.name}\` does not permit \`${symbol.name}\``,
      );
    }
  }
  for (const name of written.permits) {
    if (!has(written.modifiers, "sealed"))
      throw invalid(name.span, "modifier", "only a sealed type has a `permits` clause");
    classType(name, scope);
  }
}

function checkRoutines(routines: readonly MethodSymbol[], attempt: Attempt): void {
  routines.forEach((method, index) => {
    attempt(() => {
      const earlier = routines.slice(0, index).find((other) => sameSignature(other, method, method.owner));
      if (earlier) throw duplicate({ text: method.name, span: method.span }, earlier.span);
      for (const variable of method.typeVariables) variable.bounds();
      checkShape(method);
      checkThrows(method);
      checkNoCallback(method);
      if (method.form !== "constructor")
        for (const other of overriddenIn(method.owner, method)) checkOverride(method, other, method.owner);
    });
    attempt(method.body);
  });
}

function checkShape({ name, span, owner, isAbstract, isNative, isStatic, isPrivate, hasBody }: MethodSymbol): void {
  if (hasBody && (isAbstract || isNative))
    throw invalid(span, "modifier", `\`${name}\` is ${isNative ? "native" : "abstract"}, and cannot have a body`);
  if (isAbstract && (isStatic || isPrivate))
    throw invalid(span, "modifier", "an abstract method can be neither static nor private");
  if (isAbstract && !owner.isAbstract)
    throw invalid(span, "modifier", `\`${name}\` is abstract, but the class \`${owner.name}\` is not`);
}

function checkThrows(method: MethodSymbol): void {
  for (const exception of method.exceptions()) {
    if (isSubclass(exception, coreType("Throwable", method.span, sourceOf(method.owner).scope).symbol)) continue;
    throw invalid(method.span, "type", `\`${exception.name}\` is not an exception class`);
  }
}

/** `from` is the class in which the one method takes the place of the other. */
function checkOverride(method: MethodSymbol, other: MethodSymbol, from: ClassSymbol): void {
  const span = method.owner === from ? method.span : from.span;
  const refuse = (reason: string): Error =>
    invalid(span, "override", `${describe(method)} cannot override the method of \`${other.owner.name}\`: ${reason}`, [
      { message: "the overridden method", span: other.span },
    ]);
  if (!isInherited(other, from) && other.provenance === "source" && other.form !== "lemma") {
    throw unsupported(span, "a method with the signature of a package-private one that it does not inherit");
  }
  if (method.isStatic !== other.isStatic) throw refuse("only one of them is static");
  if (method.isPrivate) throw refuse("it is private");
  if (other.isFinal && other.provenance === "library") {
    throw unsupported(span, `overriding \`${other.qualifiedName}\`, which Holdfast's library specifies as final`);
  }
  if (other.isFinal) throw refuse("that one is final");
  if (method.form !== other.form) throw refuse("only one of them is a lemma");
  const [given, promised] = [method, other].map((it) => seenFrom(from, it.owner, it.signature().returnType));
  if (!given || !promised) return;
  if (isReifiable(given) && isUncheckedConversion(given, promised)) noteUnchecked(span, sourceOf(from).scope);
  const [found, wanted] = [erasure(given), erasure(promised)];
  const fits = isReference(found)
    ? isSubtype(found, wanted)
    : sameType(found, wanted) || (method.form === "lemma" && unify(found, wanted));
  if (!fits) throw refuse(`it must return \`${showType(wanted)}\``);
}

function checkComplete(symbol: ClassSymbol): void {
  for (const { method, implements: implemented } of symbol.inheritedMethods()) {
    checkNotShadowed(symbol, method);
    for (const other of implemented) checkOverride(method, other, symbol);
  }
  const roots = new Map<string, unknown>();
  for (const predicate of lineage(symbol).flatMap((owner) => owner.predicates())) {
    if ((roots.get(predicate.name) ?? predicate.root()) !== predicate.root()) {
      throw unsupported(
        symbol.span,
        `inheriting the instance predicate \`${predicate.name}\` from unrelated supertypes`,
      );
    }
    roots.set(predicate.name, predicate.root());
  }
  // A specification need not repeat the methods that its class implements.
  if (symbol.isAbstract || symbol.provenance !== "source" || symbol.span.file.library) return;
  const missing = dispatchTable(symbol).find((method) => method.isAbstract && method.owner !== symbol);
  if (!missing) return;
  throw invalid(
    symbol.span,
    "inheritance",
    `\`${symbol.name}\` must implement ${describe(missing)} of \`${missing.owner.name}\`, or be abstract`,
    [{ message: "the abstract method", span: missing.span }],
  );
}
