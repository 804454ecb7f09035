/** What VerCors' dialect adds to a class, and the checks of it. */

import { invalid, unsupported } from "../../source/diagnostic.js";
import type { Attempt } from "../java/class-checks.js";
import { type ClassSource, sourceOf } from "../java/classes.js";
import { overriddenIn } from "../java/members.js";
import { constructorSymbols } from "../java/methods.js";
import { describe } from "../java/overloads.js";
import { directSupertypes, lineage, ownType } from "../java/subtyping.js";
import { lazy } from "../lazy.js";
import { checkDistinct } from "../logic/contracts.js";
import { inferring } from "../logic/inference.js";
import { valueType } from "../logic/types.js";
import { bind, effectless, framed, isPvl, newVariable } from "../scope.js";
import type { ClassSymbol, Declared, MethodSymbol, Variable } from "../symbols.js";
import { checkClauses, clauses } from "./contracts.js";
import { standsForFile } from "./globals.js";
import { functionSymbol, routineSymbol, runSymbol } from "./methods.js";
import { inheritedResources, predicateParameter, resourceSymbol } from "./predicates.js";
import type { JmlClass } from "./symbols.js";
import { checkTypeParameters, declareTypeParameters } from "./types.js";
import { noteSelf } from "./value-parameters.js";

export function classParts(source: ClassSource): Partial<ClassSymbol> {
  const { symbol, written, scope } = source;
  const { span } = symbol;
  const { members, specification = [] } = written;
  const isTopLevel = standsForFile(written);
  const typeParameters = isPvl(scope) ? declareTypeParameters(written.typeParameters, scope) : [];
  const args = typeParameters.map((it) => ({ kind: "parameter", symbol: it }) as const);
  const self: Variable = newVariable(
    { span, text: "this" },
    isPvl(scope) ? { kind: "class", symbol, args } : ownType(symbol),
    true,
    "this",
  );
  noteSelf(scope, self);
  const parameters = lazy(span, () => parametersOf(source));
  const own = members.filter((it) => it.kind === "jml");
  const jml: JmlClass = {
    language: scope.namespace.language,
    isTopLevel,
    typeParameters,
    self,
    resources: lazy(span, () => [
      ...parameters().filter((it) => it.kind === "resource"),
      ...own.filter((it) => it.form === "resource").map((it) => resourceSymbol(it, source)),
    ]),
    parameters,
    lockInvariant: lazy(span, () => {
      const inner = framed(scope, "pure");
      bind(inner, { variable: self, readOnly: true });
      return inferring(() => clauses(specification, ["lock_invariant"], inner));
    }),
    run: lazy(span, () => {
      const [run, second] = own.filter((it) => it.form === "run");
      if (second) throw invalid(second.keyword, "duplicate", "there is already a `run` block");
      return run && runSymbol(run, source);
    }),
  };
  return {
    jml,
    typeVariables: isPvl(scope) ? [] : symbol.typeVariables,
    methods: lazy(span, () =>
      members.flatMap((it) => {
        if (it.kind === "method") return [routineSymbol(it, source)];
        return it.kind === "jml" && it.form === "function" ? [functionSymbol(it, source)] : [];
      }),
    ),
    constructors: lazy(span, () => (isTopLevel ? [] : constructorSymbols(source, routineSymbol))),
  };
}

function parametersOf(source: ClassSource): ReturnType<JmlClass["parameters"]> {
  const { symbol: owner, written, scope } = source;
  return (written.specification ?? []).flatMap((clause): ReturnType<JmlClass["parameters"]> => {
    if (clause.kind === "given-predicate") return [predicateParameter(clause, source)];
    if (clause.kind !== "given") return [];
    const type = lazy(clause.span, () => valueType(clause.type, effectless(scope)));
    return [{ ...scope.namespace.declared(clause.name, owner), kind: "valueParameter", owner, type }];
  });
}

export function checkNames(symbols: readonly Declared[]): void {
  checkDistinct(symbols.map(({ name, span }) => ({ text: name, span })));
}

export function checkJmlClass(symbol: ClassSymbol, attempt: Attempt): void {
  const { jml } = symbol;
  if (!jml || !attempt(() => directSupertypes(symbol))) return;
  attempt(() => checkHeader(symbol, jml));
  attempt(jml.lockInvariant);
  for (const parameter of jml.parameters()) if (parameter.kind === "valueParameter") attempt(parameter.type);
  for (const predicate of jml.resources()) if (attempt(predicate.extended)) attempt(predicate.body);
  attempt(() => {
    for (const method of [...symbol.constructors(), ...symbol.methods(), ...[jml.run() ?? []].flat()]) {
      attempt(() => method.jml?.contract());
      if (attempt(method.body)) attempt(() => method.jml?.definition());
      for (const other of method.overrides()) attempt(() => checkOverride(method, other));
    }
    for (const { method } of symbol.inheritedMethods())
      for (const other of overriddenIn(symbol, method)) checkOverride(method, other);
  });
}

function checkHeader(symbol: ClassSymbol, jml: JmlClass): void {
  const { written } = sourceOf(symbol);
  checkClauses(written.specification ?? [], "a class", ["lock_invariant", "given", "given-predicate"]);
  if (jml.language === "pvl") checkTypeParameters(written.typeParameters, []);
  if (jml.typeParameters.length > 0 && jml.parameters().length > 0)
    throw unsupported(symbol.span, "a generic class of PVL with value parameters");
  checkNames(jml.resources());
  const all = lineage(symbol);
  for (const parameter of all.flatMap((it) => it.jml?.parameters() ?? []))
    checkNames([parameter, ...all.flatMap((it) => it.fields()).filter(({ name }) => name === parameter.name)]);
  for (const { name } of all.flatMap((it) => it.jml?.resources() ?? [])) inheritedResources(symbol, name);
  for (const { symbol: parent, values } of directSupertypes(symbol)) {
    if (values || !parent.jml?.parameters().length) continue;
    throw invalid(
      symbol.span,
      "type",
      `\`${symbol.name}\` must give arguments for the value parameters of \`${parent.name}\``,
    );
  }
}

function checkOverride(method: MethodSymbol, other: MethodSymbol): void {
  const refuse = (reason: string): Error =>
    invalid(
      method.span,
      "override",
      `${describe(method)} cannot override the method of \`${other.owner.name}\`: ${reason}`,
      [{ message: "the overridden method", span: other.span }],
    );
  if (method.jml?.isGhost !== other.jml?.isGhost) throw refuse("only one of them is declared in an annotation");
  if (other.jml?.isPure && !method.jml?.isPure) throw refuse("that one is pure");
  if (other.jml?.isInline) throw refuse("that one is inline");
}
