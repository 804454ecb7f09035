/** Builds the nodes of the binary operators that Java does not have. */

import type { Parser } from "../parser.js";
import type { Expression } from "../tree.js";
import type { JmlBinary, JmlOperator } from "./tree.js";

export function isRightAssociative(operator: string): boolean {
  return operator === "==>" || operator === "-*" || operator === "::";
}

export function jmlBinary(p: Parser, text: string, parts: Omit<JmlBinary, "kind" | "form" | "operator">): Expression {
  const { left, right, span } = parts;
  if (text === "++" && right.kind === "jml" && right.form === "collection" && p.file.text[right.span.start] === "(") {
    const [index, value] = right.elements;
    if (index && value) return { kind: "jml", form: "update", target: left, index, value, span };
  }
  return { kind: "jml", form: "binary", operator: text === "in" ? "\\in" : (text as JmlOperator), ...parts };
}
