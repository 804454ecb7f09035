/** Declares inductive types, their constructors, and fixpoints. */

import { variable } from "../../core/build.js";
import type { FunctionDeclaration } from "../../core/declarations.js";
import type { Expr } from "../../core/expressions.js";
import type { ConstructorSymbol, FixpointSymbol, InductiveSymbol } from "../../resolve/symbols.js";
import type { Context } from "../context.js";
import { classPrecedes } from "../java/classes.js";
import { Scope } from "../scope.js";
import { lowerType } from "../types.js";
import { isBuiltin } from "./builtins.js";
import { heading, paramTypes, typeParamsOf, variables } from "./declared.js";
import { lowerPure } from "./expressions.js";

/** No top-level fixpoint can see a local one, so local ones rank above them all. */
const LOCAL_RANK = 2 ** 52;

export function inductiveName(context: Context, symbol: InductiveSymbol): string {
  return context.dataTypes.declare(symbol, symbol.qualifiedName, (name) => ({
    ...heading(name, symbol),
    constructors: symbol.constructors.map((ctor) => functionName(context, ctor)),
  }));
}

/** A local fixpoint takes what it captures before its own parameters. */
export function functionName(context: Context, symbol: ConstructorSymbol | FixpointSymbol): string {
  return context.functions.declare(symbol, symbol.qualifiedName, (name) =>
    symbol.kind === "constructor" ? lowerConstructor(context, name, symbol) : lowerFixpoint(context, name, symbol),
  );
}

function lowerConstructor(context: Context, name: string, symbol: ConstructorSymbol): FunctionDeclaration {
  const typeParams = typeParamsOf(symbol.owner);
  return {
    name,
    display: symbol.name,
    typeParams,
    span: symbol.span,
    params: symbol.params().map((param) => context.fresh(param.name ?? "component", lowerType(context, param.type))),
    result: { kind: "data", name: inductiveName(context, symbol.owner), args: paramTypes(typeParams) },
    role: "constructor",
  };
}

function lowerFixpoint(context: Context, name: string, symbol: FixpointSymbol): FunctionDeclaration {
  const params = variables(context, [...symbol.captures(), ...symbol.params()]);
  const body = bodyOf(context, symbol, params.map(variable));
  return {
    ...heading(name, symbol),
    params,
    result: lowerType(context, symbol.returnType()),
    role: "plain",
    rank: symbol.isLocal ? LOCAL_RANK + symbol.order : symbol.order,
    ...(body && { body }),
  };
}

function bodyOf(context: Context, symbol: FixpointSymbol, [first, second]: readonly Expr[]): Expr | undefined {
  if (first && second && isBuiltin(context, symbol, "Class_lt")) return classPrecedes(context, first, second);
  const body = symbol.body();
  return body && lowerPure(Scope.of(context), body);
}
