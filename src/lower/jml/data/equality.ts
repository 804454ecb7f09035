/** `==` on data types. It is identity in the logic; the theories' `equals` says how to prove it from the contents. */

import { assuming, eq, implies } from "../../../core/build.js";
import type { Expr } from "../../../core/expressions.js";
import type { DataType, Type } from "../../../resolve/types.js";
import type { Span } from "../../../source/span.js";
import type { Context } from "../../context.js";
import { share } from "../../java/terms.js";
import { lowerType } from "../../types.js";
import { operationsOf, THEORY_OF, theoryArguments } from "./theories.js";

/** The library states equalities and never has to prove one. */
export function dataEquality(context: Context, type: Type, left: Expr, right: Expr, span: Span): Expr {
  return span.file.library ? eq(left, right) : byContents(context, type, left, right);
}

function byContents(context: Context, type: Type, left: Expr, right: Expr): Expr {
  if (!holdsCollection(type)) return eq(left, right);
  const shared = lowerType(context, type);
  return share(context, left, shared, (a) => share(context, right, shared, (b) => withHints(context, type, a, b)));
}

/** Where collections are nested, the parts that would differ are compared by their contents too. */
function withHints(context: Context, type: DataType, a: Expr, b: Expr): Expr {
  const theory = operationsOf(context, THEORY_OF[type.name], theoryArguments(context, type));
  const equal = isCollection(type) ? theory("equals", a, b) : eq(a, b);
  return (SELECTORS[type.name] ?? []).reduce((value, selector, index) => {
    const part = type.args[index];
    if (!selector || !part || !holdsCollection(part)) return value;
    const place = isCollection(type) ? [theory("mismatch", a, b)] : [];
    const [x, y] = [theory(selector, a, ...place), theory(selector, b, ...place)];
    return assuming(implies(byContents(context, part, x, y), eq(x, y)), value);
  }, equal);
}

/** For each type argument, the function that takes out a value of it. */
const SELECTORS: Partial<Record<DataType["name"], readonly (string | undefined)[]>> = {
  seq: ["at"],
  map: [undefined, "get"],
  option: ["get"],
  either: ["left", "right"],
  tuple: ["fst", "snd"],
};

function isCollection({ name }: DataType): boolean {
  return name !== "option" && name !== "either" && name !== "tuple";
}

function holdsCollection(type: Type): type is DataType {
  return type.kind === "data" && (isCollection(type) || type.args.some(holdsCollection));
}
