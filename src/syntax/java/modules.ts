/** Java's module declarations. */

import type { Parser } from "../parser.js";
import { recoveringList } from "../recovery.js";
import type { Name } from "../tree.js";
import { skipAnnotations } from "./lookahead.js";
import { annotations, qualifiedName } from "./modifiers.js";
import type { Module, ModuleDirective } from "./tree.js";

/** For each directive, the word that may introduce its targets. */
const TARGETS_AFTER = { requires: undefined, exports: "to", opens: "to", uses: undefined, provides: "with" } as const;

export function atModule(p: Parser): boolean {
  const at = skipAnnotations(p, 0);
  return p.text(p.text(at) === "open" ? at + 1 : at) === "module";
}

export function moduleDeclaration(p: Parser): Module {
  const start = p.token.start;
  const found = annotations(p);
  const open = p.accept("open");
  p.expect("module");
  const name = qualifiedName(p);
  p.expect("{");
  const directives = recoveringList(p, moduleDirective);
  p.expect("}");
  return { annotations: found, open, name, directives, span: p.spanFrom(start) };
}

function moduleDirective(p: Parser): ModuleDirective {
  if (!Object.hasOwn(TARGETS_AFTER, p.text())) throw p.expected("a module directive");
  const { start, text } = p.next();
  const directive = text as ModuleDirective["directive"];
  const flags: Name[] = [];
  while (directive === "requires" && (p.at("static") || (p.at("transitive") && p.peek(1).kind !== "symbol"))) {
    flags.push(p.word());
  }
  const name = qualifiedName(p);
  const word = TARGETS_AFTER[directive];
  const targets = word && p.accept(word) ? p.separated(",", qualifiedName) : [];
  p.semicolon();
  return { directive, flags, name, targets, span: p.spanFrom(start) };
}
