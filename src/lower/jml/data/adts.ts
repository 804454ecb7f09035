/** Abstract data types and axioms. */

import type { FunctionDeclaration } from "../../../core/declarations.js";
import type { Expr } from "../../../core/expressions.js";
import type { Type } from "../../../core/types.js";
import { expressionsIn } from "../../../core/walk.js";
import type { AdtFunctionSymbol, AdtSymbol } from "../../../resolve/jml/symbols.js";
import type * as tree from "../../../resolve/tree.js";
import { unsupported } from "../../../source/diagnostic.js";
import type { Context } from "../../context.js";
import { lowerExpr } from "../../java/expressions.js";
import { Scope } from "../../scope.js";
import { lowerType } from "../../types.js";
import { memoized } from "../memo.js";
import { type Theory, theoryFunction } from "./theories.js";

function parametersOf({ typeParameters }: AdtSymbol): string[] {
  return typeParameters.map(({ name }) => name);
}

export function adtName(context: Context, adt: AdtSymbol): string {
  return context.dataTypes.declare(adt, adt.name, (name) => ({
    name,
    display: adt.name,
    typeParams: parametersOf(adt),
    constructors: [],
    span: adt.span,
  }));
}

export function signatureOf(context: Context, fn: AdtFunctionSymbol, name: string): FunctionDeclaration {
  return {
    name,
    display: fn.name,
    typeParams: parametersOf(fn.owner),
    params: fn.params().map((param) => context.variable(param)),
    result: lowerType(context, fn.returnType()),
    role: "plain",
    span: fn.span,
  };
}

/** The axioms of a generic type hold at the types at which one of its functions is used. */
export function adtFunctionName(context: Context, fn: AdtFunctionSymbol): string {
  const { owner } = fn;
  if (!context.resolved.jml?.adts.includes(owner)) return theoryFunction(context, owner.name as Theory, fn.name);
  return context.functions.declare(fn, `${owner.name}.${fn.name}`, (name) => ({
    ...signatureOf(context, fn, name),
    axioms: owner.typeParameters.length > 0 ? genericAxioms(context)(owner) : [],
  }));
}

export function lowerAxiom(context: Context, axiom: tree.Expr): Expr {
  return lowerExpr(Scope.of(context), axiom);
}

const genericAxioms = memoized((context: Context) =>
  memoized((adt: AdtSymbol) => adt.axioms().map((axiom) => genericAxiom(context, axiom))),
);

/** `f<T>` in terms of `f<seq<T>>` would call for instances without end. */
function genericAxiom(context: Context, axiom: tree.Expr): Expr {
  const formula = lowerAxiom(context, axiom);
  const grows = expressionsIn(formula).some(
    (part) => part.kind === "call" && context.functions.keyOf(part.name) !== "theory" && part.typeArgs.some(wraps),
  );
  if (grows) throw unsupported(axiom.span, "an axiom that uses a function at a type built from a type parameter");
  return formula;
}

function wraps(type: Type): boolean {
  return type.kind !== "param" && parametersIn(type).length > 0;
}

export function parametersIn(type: Type): string[] {
  if (type.kind === "param") return [type.name];
  return type.kind === "data" ? type.args.flatMap(parametersIn) : [];
}

/** What every proof may assume: the axioms at the top level, and those of the types that are not generic. */
export const backgroundAxioms = memoized((context: Context): readonly Expr[] => {
  const { adts = [], axioms = [] } = context.resolved.jml ?? {};
  const ofTypes = adts.flatMap((adt) => (adt.typeParameters.length > 0 ? [] : adt.axioms()));
  return [...axioms.map((axiom) => axiom.body()), ...ofTypes].map((axiom) => lowerAxiom(context, axiom));
});
