/** Makes the symbols of classes, interfaces and enums. Nothing is resolved before it is used. */

import { invalid, type Rejection, unsupported } from "../../source/diagnostic.js";
import type { ClassDeclaration } from "../../syntax/java/tree.js";
import type { NamedType } from "../../syntax/tree.js";
import { lazy } from "../lazy.js";
import { nested, type Scope } from "../scope.js";
import type { ClassSymbol } from "../symbols.js";
import type { ClassType } from "../types.js";
import { fieldSymbols, initializer } from "./fields.js";
import { instancePredicate } from "./instance-predicates.js";
import { coreType } from "./library.js";
import { inheritedMethods } from "./members.js";
import { constructorSymbols, methodSymbol } from "./methods.js";
import { has } from "./modifiers.js";
import { directSupertypes, ownType } from "./subtyping.js";
import { classType, declareTypeVariables } from "./type-names.js";

/** A class with what its members are resolved from. */
export interface ClassSource {
  readonly symbol: ClassSymbol;
  readonly written: ClassDeclaration;
  /** Inside the class's body. */
  readonly scope: Scope;
}

const sources = new WeakMap<ClassSymbol, ClassSource>();

export function sourceOf(symbol: ClassSymbol): ClassSource {
  const source = sources.get(symbol);
  if (!source) throw new Error(`the class ${symbol.qualifiedName} has no declaration`);
  return source;
}

/** Why the class cannot be handled at all, if so. */
export function limitationOf(symbol: ClassSymbol): Rejection | undefined {
  const { form, modifiers } = sourceOf(symbol).written;
  if (form === "record") return unsupported(symbol.span, "records");
  const isInner = form === "class" && symbol.outer && symbol.outer.form !== "interface" && !has(modifiers, "static");
  return isInner ? unsupported(symbol.span, "inner classes") : undefined;
}

export function checkSupported(symbol: ClassSymbol): void {
  const limitation = limitationOf(symbol);
  if (limitation) throw limitation;
}

/** `around` is the scope of the file, with the enclosing class as its owner if there is one. */
export function classSymbol(written: ClassDeclaration, around: Scope, packageName: string): ClassSymbol {
  const { modifiers, members } = written;
  const { span } = written.name;
  const form = written.form === "annotation" ? "interface" : written.form === "record" ? "class" : written.form;
  const header = nested(around);
  const supertypes = lazy(
    span,
    () => resolveSupertypes(symbol, written, header),
    () => {
      throw invalid(span, "cycle", `\`${symbol.name}\` inherits from itself`);
    },
  );
  const symbol: ClassSymbol = {
    ...around.namespace.declared(written.name, around.owner),
    kind: "class",
    form,
    packageName,
    outer: around.owner,
    isAbstract: form === "interface" || has(modifiers, "abstract"),
    isFinal: form === "enum" || has(modifiers, "final"),
    typeVariables: declareTypeVariables(written.typeParameters, header),
    superclass: () => supertypes().superclass,
    interfaces: () => supertypes().interfaces,
    nested: lazy(span, () =>
      members
        .filter((it) => it.kind === "class")
        .map((it) => classSymbol(it, { ...around, owner: symbol }, packageName)),
    ),
    fields: lazy(span, () => fieldSymbols(source)),
    methods: lazy(span, () => members.filter((it) => it.kind === "method").map((it) => methodSymbol(it, source))),
    constructors: lazy(span, () => constructorSymbols(source)),
    predicates: lazy(span, () =>
      members.filter((it) => it.kind === "instance-predicate").map((it) => instancePredicate(it, source)),
    ),
    inheritedMethods: lazy(span, () => inheritedMethods(symbol)),
    staticInitializer: lazy(span, () => initializer(source, "static")),
    instanceInitializer: lazy(span, () => initializer(source, "instance")),
  };
  const source: ClassSource = { symbol, written, scope: { ...header, owner: symbol } };
  sources.set(symbol, source);
  return Object.assign(symbol, around.host.dialect?.classParts(source));
}

function resolveSupertypes(
  symbol: ClassSymbol,
  written: ClassDeclaration,
  scope: Scope,
): { superclass: ClassType | undefined; interfaces: ClassType[] } {
  const supertype = (name: NamedType, wantsInterface: boolean): ClassType => {
    const type = classType(name, scope);
    const { form, isFinal } = type.symbol;
    if ((form === "interface") !== wantsInterface) {
      throw invalid(name.span, "inheritance", `\`${type.symbol.name}\` is ${wantsInterface ? "not " : ""}an interface`);
    }
    if (isFinal && type.symbol.provenance === "library") {
      throw unsupported(name.span, `extending \`${type.symbol.name}\`, which Holdfast's library specifies as final`);
    }
    if (isFinal) throw invalid(name.span, "inheritance", `\`${type.symbol.name}\` is final, and cannot be extended`);
    // Going all the way up is what finds a cycle.
    directSupertypes(type.symbol);
    return type;
  };
  const superclass = written.superclass ? supertype(written.superclass, false) : implicitSuperclass(symbol, scope);
  return { superclass, interfaces: written.interfaces.map((name) => supertype(name, true)) };
}

function implicitSuperclass(symbol: ClassSymbol, scope: Scope): ClassType | undefined {
  if (symbol.form === "interface" || symbol.qualifiedName === "java.lang.Object") return undefined;
  if (symbol.form === "class") return coreType("Object", symbol.span, scope);
  return { ...coreType("Enum", symbol.span, scope), args: [ownType(symbol)] };
}

/** The class and those inside it, apart from any that cannot be handled. */
export function withNested(symbol: ClassSymbol): ClassSymbol[] {
  return limitationOf(symbol) ? [] : [symbol, ...symbol.nested().flatMap(withNested)];
}
