/** Which modifiers suit which declaration. Access is not enforced, since it has no bearing on what a program does. */

import { invalid } from "../../source/diagnostic.js";
import type { Modifiers, ModifierWord } from "../../syntax/java/tree.js";
import type { Access, ClassSymbol } from "../symbols.js";

const ACCESS = ["public", "protected", "private"] as const;

const ALLOWED = {
  class: [...ACCESS, "static", "abstract", "final", "strictfp", "sealed", "non-sealed"],
  field: [...ACCESS, "static", "final", "transient", "volatile", "ghost"],
  method: [...ACCESS, "static", "abstract", "final", "native", "synchronized", "strictfp", "default"],
  lemma: [...ACCESS, "static", "abstract", "final"],
  constructor: ACCESS,
  predicate: ACCESS,
  variable: ["final"],
} as const satisfies Record<string, readonly ModifierWord[]>;

export function has({ words }: Modifiers, wanted: ModifierWord): boolean {
  return words.some(({ word }) => word === wanted);
}

export function checkModifiers(modifiers: Modifiers, kind: keyof typeof ALLOWED): void {
  const allowed: readonly ModifierWord[] = ALLOWED[kind];
  for (const { word, span } of modifiers.words) {
    if (!allowed.includes(word)) throw invalid(span, "modifier", `a ${kind} cannot be \`${word}\``);
    if (word === "final" && (has(modifiers, "abstract") || has(modifiers, "volatile"))) {
      throw invalid(
        span,
        "modifier",
        `a ${kind} cannot be both \`final\` and \`${kind === "field" ? "volatile" : "abstract"}\``,
      );
    }
  }
}

export function accessOf(modifiers: Modifiers, owner: ClassSymbol): Access {
  return ACCESS.find((word) => has(modifiers, word)) ?? (owner.form === "interface" ? "public" : "package");
}
