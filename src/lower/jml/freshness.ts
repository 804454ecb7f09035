/** A new object differs from all that the routine can name: its variables, their fields, and what its collections hold. */

import { and, assume, implies, lt, ne, not, real } from "../../core/build.js";
import type { Expr } from "../../core/expressions.js";
import type { Variable } from "../../resolve/symbols.js";
import { BOOLEAN, showType, type Type } from "../../resolve/types.js";
import type { Span } from "../../source/span.js";
import { superclasses } from "../java/classes.js";
import { allocate } from "../java/constructors.js";
import { instanceFields } from "../java/fields.js";
import { origin } from "../java/wording.js";
import type { Scope } from "../scope.js";
import { dataOperation } from "./expressions.js";
import { fieldReference } from "./places.js";

export function allocateFresh(scope: Scope, name: string, type: Type, span: Span): Expr {
  const object = allocate(scope, name, type, span);
  const facts = scope.locals.flatMap((local) => absentFrom(scope, local, object, type, span));
  if (facts.length > 0) scope.emit(assume(and(...facts), span));
  return object;
}

function canHold(declared: Type | undefined, type: Type): boolean {
  if (declared?.kind === "class" && type.kind === "class") return superclasses(type.symbol).includes(declared.symbol);
  return declared?.kind === "array" && showType(declared) === showType(type);
}

function absentFrom(scope: Scope, local: Variable, object: Expr, type: Type, span: Span): Expr[] {
  const holder = local.type;
  const value = scope.valueOf(local);
  if (holder.kind === "data" && (holder.name === "seq" || holder.name === "set") && canHold(holder.args[0], type)) {
    const operands = [
      { value, type: holder },
      { value: object, type },
    ];
    return [not(dataOperation(scope, `${holder.name}Contains`, operands, BOOLEAN, span))];
  }
  if (holder.kind !== "class" || holder.symbol.provenance === "library") return [];
  const fields = superclasses(holder.symbol).flatMap(instanceFields);
  return fields
    .filter((field) => !field.isFinal && canHold(field.type(), type))
    .map((field) => {
      const typeArgs = field.owner.jml?.typeParameters.length ? holder.args : [];
      const location = { predicate: fieldReference(scope.context, field, typeArgs), inputs: [value] };
      const blame = origin(span, "permission", `no permission to read \`${local.name}.${field.name}\``);
      return implies(lt(real(0), { kind: "held", location }), ne({ kind: "read", location, origin: blame }, object));
    });
}
