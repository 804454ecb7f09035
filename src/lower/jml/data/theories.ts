/** The library's theories of the built-in data types, as core types and functions. */

import { call, ite, not } from "../../../core/build.js";
import type { FunctionDeclaration } from "../../../core/declarations.js";
import type { Expr } from "../../../core/expressions.js";
import { INT, type Type } from "../../../core/types.js";
import type { AdtFunctionSymbol, AdtSymbol } from "../../../resolve/jml/symbols.js";
import type { DataType } from "../../../resolve/types.js";
import type { Context } from "../../context.js";
import { lowerTypes } from "../../types.js";
import { lowerAxiom, signatureOf } from "./adts.js";

export type Theory = "Seq" | "SeqRange" | "Set" | "SetRange" | "Bag" | "Map" | "Option" | "Either" | "Tuple";

export const THEORY_OF: Readonly<Record<DataType["name"], Theory>> = {
  seq: "Seq",
  string: "Seq",
  set: "Set",
  bag: "Bag",
  map: "Map",
  option: "Option",
  either: "Either",
  tuple: "Tuple",
};

/** The functions that construct their type, with the names that users know them by. */
const CONSTRUCTORS: Partial<Record<Theory, Readonly<Record<string, string>>>> = {
  Option: { absent: "None", present: "Some" },
  Either: { inLeft: "Left", inRight: "Right" },
  Tuple: { pair: "tuple" },
};

/** How users write the functions that are not members. */
const TEMPLATES: Partial<Record<Theory, Readonly<Record<string, string>>>> = {
  Seq: {
    nil: "[]",
    single: "[$0]",
    at: "$0[$1]",
    concat: "($0 + $1)",
    take: "$0[..$1]",
    drop: "$0[$1..]",
    update: "$0[$1 -> $2]",
  },
  SeqRange: { range: "[$0..$1]" },
  Set: { nil: "{}", add: "($0 + {$1})", union: "($0 + $1)", subsetOf: "($0 <= $1)", choose: "\\choose($0)" },
  SetRange: { range: "{$0..$1}" },
  Bag: { nil: "b{}", add: "($0 + b{$1})", sum: "($0 + $1)", subbagOf: "($0 <= $1)" },
  Map: { nil: "map{}", get: "$0[$1]" },
};

const COMMON_TEMPLATES: Partial<Record<string, string>> = {
  size: "|$0|",
  contains: "($1 \\in $0)",
  intersect: "($0 * $1)",
  difference: "($0 - $1)",
  equals: "($0 == $1)",
};

function theorySymbol(context: Context, theory: Theory): AdtSymbol {
  const symbol = context.resolved.jml?.libraryAdt(theory);
  if (!symbol) throw new Error(`the library has no theory ${theory}`);
  return symbol;
}

export function theoryArguments(context: Context, { name, args }: DataType): Type[] {
  return name === "string" ? [INT] : lowerTypes(context, args);
}

export function theoryType(context: Context, theory: Theory, args: readonly Type[]): Type {
  const display = theory.toLowerCase();
  const name = context.dataTypes.declare("theory", display, (name) => ({
    name,
    display,
    typeParams: theorySymbol(context, theory).typeParameters.map((parameter) => parameter.name),
    constructors: Object.keys(CONSTRUCTORS[theory] ?? {}).map((member) => theoryFunction(context, theory, member)),
    ...(!CONSTRUCTORS[theory] && { equality: theoryFunction(context, theory, "equals") }),
  }));
  return { kind: "data", name, args };
}

/** The theory's file is not read before a proof meets one of its functions. */
export function theoryFunction(context: Context, theory: Theory, member: string): string {
  return context.functions.declare("theory", `${theory}.${member}`, (name) => {
    const fn = theorySymbol(context, theory).functions.find((candidate) => candidate.name === member);
    if (!fn) throw new Error(`the theory ${theory} has no function ${member}`);
    const axioms = axiomsAfter(fn).map((axiom) => lazily(lowerAxiom(context, axiom)));
    return { ...signatureOf(context, fn, name), ...appearance(theory, fn), axioms };
  });
}

/** Makes calls of one theory's functions, at fixed types. */
export type Operations = (member: string, ...args: Expr[]) => Expr;

export function operationsOf(context: Context, theory: Theory, typeArgs: readonly Type[]): Operations {
  return (member, ...args) => call(theoryFunction(context, theory, member), args, typeArgs);
}

/** An axiom comes with the function that is declared before it, so an operation that is not used costs nothing. */
function axiomsAfter(fn: AdtFunctionSymbol): ReturnType<AdtSymbol["axioms"]> {
  const { functions } = fn.owner;
  const end = functions[functions.indexOf(fn) + 1]?.span.start ?? Number.POSITIVE_INFINITY;
  return fn.owner.axioms().filter(({ span }) => fn.span.start < span.start && span.start < end);
}

/**
 * Turns the implication under a quantifier into a conditional. The in-process prover then makes the terms of the
 * conclusion only where the guard holds, and they set off no further instances elsewhere.
 */
function lazily(axiom: Expr): Expr {
  if (axiom.kind === "forall") return { ...axiom, body: lazily(axiom.body) };
  const [guard, conclusion] = axiom.kind === "operation" && axiom.operator === "implies" ? axiom.args : [];
  return guard && conclusion ? ite(guard, conclusion, not(guard)) : axiom;
}

function appearance(theory: Theory, fn: AdtFunctionSymbol): Partial<FunctionDeclaration> {
  const constructed = CONSTRUCTORS[theory]?.[fn.name];
  if (constructed) return { role: "constructor", display: constructed };
  const template = TEMPLATES[theory]?.[fn.name] ?? COMMON_TEMPLATES[fn.name];
  return { notation: template ? { kind: "template", template } : fn.params().length === 1 ? "field" : "method" };
}
