/** Java's modifiers and its own annotations, such as `@Override`. */

import type { Parser } from "../parser.js";
import type { Name, QualifiedName } from "../tree.js";
import type { ElementValue, JavaAnnotation, Modifier, Modifiers, ModifierWord } from "./tree.js";

export const NO_MODIFIERS: Modifiers = { words: [], annotations: [] };

const KEYWORD_MODIFIERS: ReadonlySet<string> = new Set(
  "public protected private static abstract final native synchronized transient volatile strictfp default".split(" "),
);

/** The modifier at the cursor, if any. `sealed` and `non-sealed` are names elsewhere. */
export function modifierAt(p: Parser): ModifierWord | undefined {
  const text = p.text();
  if (KEYWORD_MODIFIERS.has(text)) return text as ModifierWord;
  if (text === "sealed") {
    const next = p.peek(1);
    return (next.kind === "keyword" && next.text !== "instanceof") || next.text === "@" ? text : undefined;
  }
  const isNonSealed = text === "non" && p.text(1) === "-" && p.text(2) === "sealed" && p.touches(1) && p.touches(2);
  return isNonSealed ? "non-sealed" : undefined;
}

export function modifiers(p: Parser): Modifiers {
  const words: Modifier[] = [];
  const found: JavaAnnotation[] = [];
  for (;;) {
    if (atAnnotation(p)) found.push(annotation(p));
    else {
      const word = modifierAt(p);
      if (!word) break;
      const start = p.token.start;
      p.seek(p.index + (word === "non-sealed" ? 3 : 1));
      const span = p.spanFrom(start);
      if (words.some((earlier) => earlier.word === word)) p.report(span, `the modifier \`${word}\` is repeated`);
      else words.push({ word, span });
    }
  }
  return words.length + found.length === 0 ? NO_MODIFIERS : { words, annotations: found };
}

/** The modifiers of a parameter or a local variable. */
export function variableModifiers(p: Parser): Modifiers {
  return onlyFinal(p, modifiers(p));
}

export function onlyFinal(p: Parser, found: Modifiers): Modifiers {
  for (const { word, span } of found.words) {
    if (word !== "final") p.report(span, `a variable cannot be \`${word}\``);
  }
  return found;
}

export function atAnnotation(p: Parser): boolean {
  return !p.ghost && p.at("@") && p.text(1) !== "interface";
}

export function annotations(p: Parser): JavaAnnotation[] {
  const found: JavaAnnotation[] = [];
  while (atAnnotation(p)) found.push(annotation(p));
  return found;
}

function annotation(p: Parser): JavaAnnotation {
  const start = p.next().start;
  const name = qualifiedName(p);
  const elements = p.at("(") ? p.parenthesizedList(element) : [];
  return { kind: "java-annotation", name, elements, span: p.spanFrom(start) };
}

function element(p: Parser): { name?: Name; value: ElementValue } {
  const name = p.text(1) === "=" ? p.name() : undefined;
  if (name) p.next();
  return { name, value: elementValue(p) };
}

export function elementValue(p: Parser): ElementValue {
  if (atAnnotation(p)) return p.nested(annotation);
  if (!p.at("{")) return p.host.expression(p);
  const start = p.token.start;
  return { kind: "element-array", elements: p.bracedList(elementValue), span: p.spanFrom(start) };
}

/** Stops before a `.*`. */
export function qualifiedName(p: Parser): QualifiedName {
  const start = p.token.start;
  const parts = [p.name()];
  while (p.text(1) !== "*" && p.accept(".")) parts.push(p.name());
  return { parts, span: p.spanFrom(start) };
}
