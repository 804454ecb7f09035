/** What a program in VerCors' dialect asks to be believed. What the source says is read off its tree. */

import { excerpt } from "../lower/java/wording.js";
import type { Span } from "../source/span.js";
import type { Callable, ClassDeclaration, CompilationUnit, Member } from "../syntax/java/tree.js";
import type { Axiom, Builtin, Command, Decreases } from "../syntax/jml/tree.js";
import { nodesIn } from "./nodes.js";
import type { Run } from "./pipeline.js";
import type { Trust } from "./results.js";

type Declaration = Member | CompilationUnit["declarations"][number];

export interface Believed {
  readonly kind: Trust["kind"];
  readonly name: string;
  readonly span: Span;
}

export function declaredTrust({ input, lowered, unbounded = [] }: Run): Believed[] {
  if (!lowered || input.library.dialect !== "vercors") return [];
  const written = input.sources.flatMap(({ unit }) =>
    unit.declarations.flatMap((declaration) => believedIn(declaration)).sort((a, b) => a.span.start - b.span.start),
  );
  return [
    ...written,
    ...unbounded.map(({ name, span }): Believed => ({ kind: "termination", name, span })),
    ...(lowered.assumptions?.() ?? []).map(({ name, span }): Believed => ({ kind: "semantics", name, span })),
  ];
}

function believedIn(declaration: Declaration, owner?: ClassDeclaration): Believed[] {
  if (declaration.kind === "class") {
    const clauses = assumptionsIn(declaration.specification ?? {}, declaration.name.text);
    return [...clauses, ...declaration.members.flatMap((member) => believedIn(member, declaration))];
  }
  const name = [owner?.name.text, "name" in declaration ? declaration.name?.text : "run"].filter(Boolean).join(".");
  const own: Believed[] = lacksBody(declaration, owner) ? [{ kind: "contract", name, span: declaration.span }] : [];
  return [...own, ...assumptionsIn(declaration, name)];
}

/** An abstract method needs no trust: each implementation is checked against it. */
function lacksBody(declaration: Declaration, owner?: ClassDeclaration): boolean {
  if (declaration.kind === "jml")
    return (declaration.form === "function" || declaration.form === "run") && !declaration.body;
  if (declaration.kind !== "method" && declaration.kind !== "constructor") return false;
  return !declaration.body && !isAbstract(declaration, owner);
}

function isAbstract({ modifiers }: Callable, owner: ClassDeclaration | undefined): boolean {
  const has = (...words: string[]): boolean => modifiers.words.some(({ word }) => words.includes(word));
  const isInterface = owner?.form === "interface" || owner?.form === "annotation";
  return has("abstract") || (isInterface && !has("static", "default", "private"));
}

function assumptionsIn(root: object, routine: string): Believed[] {
  const nodes = nodesIn(root) as readonly (Command | Builtin | Axiom | Decreases)[];
  return nodes.flatMap((node): Believed[] => {
    const { span } = node;
    if (node.kind === "decreases") return node.assumed ? [{ kind: "termination", name: routine, span }] : [];
    if (node.form === "axiom") return [{ kind: "axiom", name: node.name?.text ?? excerpt(node.body.span), span }];
    const assumes =
      (node.form === "command" && (node.name === "assume" || node.name === "inhale")) ||
      (node.form === "builtin" && node.name === "\\polarity_dependent");
    return assumes ? [{ kind: "assume", name: node.name, span }] : [];
  });
}
