/** Axiomatic data types, the calls of their functions, and axioms. */

import { invalid } from "../../source/diagnostic.js";
import type { Adt, Axiom } from "../../syntax/jml/tree.js";
import type * as syntax from "../../syntax/tree.js";
import { unknownName, zipArguments } from "../errors.js";
import { check } from "../host.js";
import { lazy } from "../lazy.js";
import { declareParameters } from "../logic/contracts.js";
import { inferring, substitute, substitution } from "../logic/inference.js";
import { valueType } from "../logic/types.js";
import { findType, findVariable, framed, heapless, type Scope } from "../scope.js";
import type { Expr } from "../tree.js";
import { BOOLEAN, type Type } from "../types.js";
import { findAdt, visibleGlobals } from "./globals.js";
import type { AdtFunctionSymbol, AdtSymbol, AxiomSymbol } from "./symbols.js";
import { declareTypeParameters, typeArgumentsFor } from "./types.js";

export function adtSymbol(written: Adt, around: Scope): AdtSymbol {
  const scope = framed(around, "pure");
  const functions: AdtFunctionSymbol[] = [];
  const owner: AdtSymbol = {
    ...scope.namespace.declared(written.name),
    kind: "adt",
    typeParameters: declareTypeParameters(written.typeParameters, scope),
    functions,
    axioms: lazy(written.span, () => written.axioms.map(({ body }) => axiomBody(body, scope))),
  };
  for (const { name, parameters, typeParameters, returnType } of written.functions) {
    const params = lazy(name.span, () => {
      const [own] = typeParameters;
      if (own) throw invalid(own.span, "type", "a function of a data type has only the type parameters of that type");
      return declareParameters(parameters, framed(scope, "pure"));
    });
    functions.push({
      ...scope.namespace.declared(name),
      qualifiedName: `${owner.qualifiedName}.${name.text}`,
      kind: "adtFunction",
      owner,
      params,
      returnType: lazy(name.span, () => valueType(returnType, scope)),
    });
  }
  return owner;
}

export function axiomSymbol({ span, name = { span, text: "axiom" }, body }: Axiom, scope: Scope): AxiomSymbol {
  return { ...scope.namespace.declared(name), kind: "axiom", body: lazy(span, () => axiomBody(body, scope)) };
}

function axiomBody(body: syntax.Expression, scope: Scope): Expr {
  return inferring(() => check(body, BOOLEAN, heapless(framed(scope, "pure"))));
}

/** `Adt.f(args)` or `Adt<T>.f(args)`, if that is what the call is. */
export function qualifiedAdtCall(written: syntax.Call, scope: Scope): Expr | undefined {
  const { target, name } = written;
  if (target?.kind !== "identifier" || findVariable(scope, target.name.text)) return undefined;
  const adt = findAdt(target.name.text, scope);
  if (!adt) return undefined;
  const fn = adt.functions.find((it) => it.name === name.text);
  const names = adt.functions.map((it) => it.name);
  if (!fn) throw unknownName(name, "the function", names, ` in \`${adt.name}\``);
  return adtCall(fn, written, target.typeArguments ?? written.typeArguments, scope);
}

/** `f(args)`: a function of the data type around the call, or else of the only one that has it. */
export function simpleAdtCall(written: syntax.Call, scope: Scope): Expr | undefined {
  const { span, name } = written;
  const all = visibleGlobals(scope).adts.flatMap((adt) => adt.functions.filter((it) => it.name === name.text));
  const before = all.filter(({ owner }) => owner.span.file === span.file && owner.span.start < span.start);
  const inside = scope.owner ? undefined : before.at(-1);
  const [fn, other] = inside ? [inside] : all;
  if (other) throw invalid(span, "overload", `several data types have a function \`${name.text}\`: name one of them`);
  return fn && adtCall(fn, written, written.typeArguments, scope);
}

function adtCall(
  fn: AdtFunctionSymbol,
  { span, args }: syntax.Call,
  written: readonly syntax.TypeName[] | undefined,
  scope: Scope,
): Expr {
  const { typeParameters, name } = fn.owner;
  // Inside the data type, its own type parameters are meant.
  const own = typeParameters.flatMap((symbol) => {
    const type = findType(scope, symbol.name);
    return type?.kind === "parameter" && type.symbol === symbol ? [type] : [];
  });
  const typeArgs = !written && own.length > 0 ? own : typeArgumentsFor(span, name, typeParameters, written, scope);
  const at = (type: Type): Type => substitute(type, substitution(typeParameters, typeArgs));
  const typed = zipArguments(span, fn.name, args, fn.params()).map(([arg, { type }]) => check(arg, at(type), scope));
  return { kind: "jml", form: "adtCall", span, type: at(fn.returnType()), fn, typeArgs, args: typed };
}
