/** Looks inside typed expressions and resources. */

import type { Expr } from "../tree.js";
import type { Resource } from "./tree.js";

/** The operands of an expression that itself neither reads the heap nor has an effect. Absent for any other. */
export function operandsOf(value: Expr): readonly Expr[] | undefined {
  switch (value.kind) {
    case "constant":
    case "null":
    case "variable":
    case "enumConstant":
    case "classLiteral":
      return [];
    case "unary":
    case "convert":
      return [value.operand];
    case "binary":
      return [value.left, value.right];
    case "conditional":
      return [value.condition, value.whenTrue, value.whenFalse];
    case "arrayLength":
      return [value.array];
    case "jml":
      if (value.form === "toFraction") return [value.operand];
      if (value.form === "valueParameter") return [value.target];
      return value.form === "adtCall" || (value.form === "data" && value.operation !== "setChooseFresh")
        ? value.args
        : undefined;
    default:
      return undefined;
  }
}

export function isHeapless(value: Expr): boolean {
  return operandsOf(value)?.every(isHeapless) ?? false;
}

/** Whether an expression that is `isHeapless` reads a variable of this name. */
export function readsName(value: Expr, name: string): boolean {
  return value.kind === "variable"
    ? value.variable.name === name
    : (operandsOf(value) ?? []).some((it) => readsName(it, name));
}

/** The operands of `**`, from left to right. */
export function conjuncts(whole: Resource): Resource[] {
  const found: Resource[] = [];
  let rest = whole;
  for (; rest.kind === "star"; rest = rest.left) found.push(...conjuncts(rest.right).reverse());
  return [rest, ...found.reverse()];
}

/** The resources inside one that have no others inside them, or that are wands. */
export function leaves(whole: Resource): Resource[] {
  return conjuncts(whole).flatMap((part) => {
    if (part.kind === "conditional") return [...leaves(part.whenTrue), ...leaves(part.whenFalse)];
    if (part.kind === "polar") return [...leaves(part.produced), ...leaves(part.consumed)];
    return part.kind === "scaled" || part.kind === "each" || part.kind === "let" ? leaves(part.body) : [part];
  });
}

export function isBoolean(whole: Resource): boolean {
  return leaves(whole).every((part) => part.kind === "pure");
}
