/** The types that annotations and PVL can name, and type parameters that are not erased. */

import { invalid, unsupported } from "../../source/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { JmlType } from "../../syntax/jml/tree.js";
import type * as syntax from "../../syntax/tree.js";
import { checkCount } from "../errors.js";
import { coreType } from "../java/library.js";
import { javaType, typeSymbol } from "../java/type-names.js";
import { freshType, partsOf } from "../logic/inference.js";
import { valueType } from "../logic/types.js";
import { findType, type Scope } from "../scope.js";
import type { TypeParameter } from "../symbols.js";
import { ANY, type DataType, type Type } from "../types.js";
import { isRealJava } from "./context.js";
import { findAdt } from "./globals.js";
import { valueArguments } from "./value-parameters.js";

export const RATIONAL: Type = { kind: "real", name: "rational" };
export const FRAC: Type = { kind: "real", name: "frac" };
export const ZFRAC: Type = { kind: "real", name: "zfrac" };
export const STRING: Type = { kind: "data", name: "string", args: [] };

export function dataType(name: DataType["name"], ...args: Type[]): DataType {
  return { kind: "data", name, args };
}

export function jmlType(name: syntax.TypeName, scope: Scope): Type {
  const type =
    name.kind === "jml"
      ? builtinType(name, scope)
      : name.kind === "named"
        ? namedType(name, scope)
        : javaType(name, scope);
  if (partsOf(type).some((part) => part.kind === "class" && part.values))
    throw unsupported(name.span, "value arguments inside an array type or a type argument");
  return type;
}

function builtinType({ span, name, typeArguments }: JmlType, scope: Scope): Type {
  const args = typeArguments.map((arg) => valueType(arg, scope));
  switch (name) {
    case "rational":
    case "frac":
    case "zfrac":
      return { kind: "real", name };
    case "any":
      return ANY;
    case "ref":
      return coreType("Object", span, scope);
    case "type":
      return coreType("Class", span, scope);
    case "resource":
    case "nothing":
      throw unsupported(span, `values of the type \`${name}\``);
    default:
      return dataType(name, ...args);
  }
}

function namedType(written: syntax.NamedType, scope: Scope): Type {
  const { span, name, qualifier, typeArguments } = written;
  const isVariable = !qualifier && findType(scope, name.text) !== undefined;
  const adt = qualifier || isVariable || isRealJava(scope) ? undefined : findAdt(name.text, scope);
  const symbol = isVariable ? undefined : (adt ?? typeSymbol(written, scope));
  const exactly = (params: readonly TypeParameter[]): Type[] =>
    typeArgumentsFor(span, name.text, params, typeArguments ?? [], scope);
  if (symbol?.kind === "class" && symbol.jml?.parameters().length) {
    const asValues = written.valueArguments || symbol.typeVariables.length > 0 ? undefined : typeArguments;
    const values = written.valueArguments ?? asValues?.map(asExpression);
    const type = javaType(asValues ? { ...written, typeArguments: undefined } : written, scope);
    return values && type.kind === "class" ? { ...type, values: valueArguments(span, type, values, scope) } : type;
  }
  if (written.valueArguments) throw invalid(span, "type", `\`${name.text}\` has no value parameters`);
  if (adt) return { kind: "adt", symbol: adt, args: exactly(adt.typeParameters) };
  if (symbol?.kind !== "class" || symbol.jml?.language !== "pvl") return javaType(written, scope);
  return { kind: "class", symbol, args: exactly(symbol.jml.typeParameters) };
}

/** The parser cannot tell the name of a value from that of a type. */
function asExpression(written: syntax.TypeName): syntax.Expression {
  const { span } = written;
  if (written.kind !== "named" || written.typeArguments) throw invalid(span, "type", "expected a value, found a type");
  const { name, qualifier } = written;
  return qualifier
    ? { kind: "select", span, target: asExpression(qualifier), name }
    : { kind: "identifier", span, name };
}

/** The written type arguments or, if there is no list, ones to be inferred. */
export function typeArgumentsFor(
  span: Span,
  name: string,
  params: readonly TypeParameter[],
  written: readonly syntax.TypeName[] | undefined,
  scope: Scope,
): Type[] {
  if (!written) return params.map(freshType);
  checkCount(span, name, "type argument", params.length, written.length);
  return written.map((arg) => valueType(arg, scope));
}

export function declareTypeParameters(written: readonly syntax.TypeParameter[], scope: Scope): TypeParameter[] {
  return written.map(({ name }) => {
    const symbol: TypeParameter = { kind: "typeParameter", name: name.text };
    scope.names.types.set(name.text, { kind: "parameter", symbol });
    return symbol;
  });
}

/** `outer` are those in scope already. Two of one name could not be told apart once they are lowered. */
export function checkTypeParameters(written: readonly syntax.TypeParameter[], outer: readonly TypeParameter[]): void {
  const names = outer.map(({ name }) => name);
  for (const { name, bounds, span } of written) {
    if (bounds.length > 0) throw unsupported(span, "bounds on a type parameter that may stand for any type");
    if (names.includes(name.text))
      throw invalid(span, "duplicate", `there is already a type parameter \`${name.text}\``);
    names.push(name.text);
  }
}
