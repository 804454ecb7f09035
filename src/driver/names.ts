/** Which names a syntax tree declares and mentions, as far as that shows without resolving them. */

import type { CompilationUnit } from "../syntax/java/tree.js";
import type { Name, QualifiedName } from "../syntax/tree.js";
import { nodesIn } from "./nodes.js";

/** What all nodes have in common for this purpose. */
interface AnyNode {
  readonly kind?: string;
  readonly name?: Partial<Name>;
  readonly target?: AnyNode;
  readonly qualifier?: AnyNode;
}

export function dotted(name: QualifiedName): string[] {
  return name.parts.map((part) => part.text);
}

export function packageOf(unit: CompilationUnit): string {
  return unit.package ? dotted(unit.package.name).join(".") : "";
}

/** The names that a unit adds to its package. */
export function declaredNames(unit: CompilationUnit): string[] {
  return unit.declarations.flatMap((declaration) => {
    if (declaration.kind === "predicate-family-instance") return [];
    const cases = declaration.kind === "inductive" ? declaration.cases : [];
    return [declaration, ...cases].flatMap(({ name }) => name?.text ?? []);
  });
}

export function calledNames(root: object): string[] {
  return nodesIn<AnyNode>(root).flatMap((node) => (node.kind === "call" && node.name?.text) || []);
}

/** A top-level name that a unit may need, and the packages in which to look for it. */
export interface Reference {
  readonly packages: readonly string[];
  readonly name: string;
}

export function referencesOf(unit: CompilationUnit): Reference[] {
  const imports = unit.imports.map(({ name, onDemand }) => ({ parts: dotted(name), onDemand }));
  const imported = new Set(imports.filter(({ onDemand }) => !onDemand).map(({ parts }) => parts.at(-1)));
  const open = imports.filter(({ onDemand }) => onDemand).map(({ parts }) => parts.join("."));
  const packages = [packageOf(unit), ...open, "java.lang"];
  const used = freeNames(unit).filter(([first]) => !imported.has(first));
  const simple = new Set(used.flatMap(([first = ""]) => [first, first.replace(/^is_/, "")]));
  const qualified = [...imports.map(({ parts }) => parts), ...used].flatMap((parts) =>
    parts.slice(1).map((name, i) => ({ packages: [parts.slice(0, i + 1).join(".")], name })),
  );
  return [...qualified, ...[...simple].map((name) => ({ packages, name }))];
}

const USES = new Set(["identifier", "named", "select", "call", "predicate-name", "predicate-family-instance"]);
const CONTEXTUAL = /^(result|currentThread|old_.*|var|real|bool|any|box|handle)$/;

/** The simple and dotted names that a unit uses, less those whose first part it declares somewhere itself. */
function freeNames(unit: CompilationUnit): string[][] {
  const named = nodesIn<AnyNode>(unit.declarations).filter((node) => node.name?.text !== undefined);
  const declarations = named.filter((node) => !USES.has(node.kind ?? ""));
  const declared = new Set(declarations.map((node) => node.name?.text));
  // A variable does not hide a predicate or a function of the same name.
  const callable = new Set([
    ...declaredNames(unit),
    ...declarations.filter((node) => node.kind && node.kind !== "binder").map((node) => node.name?.text),
  ]);
  const free = new Map<string, string[]>();
  for (const node of named.filter((use) => USES.has(use.kind ?? ""))) {
    const path = pathOf(node);
    const [first] = path;
    const hiding = node.kind === "call" && path.length === 1 ? callable : declared;
    if (first !== undefined && !hiding.has(first) && !CONTEXTUAL.test(first)) free.set(path.join("."), path);
  }
  return [...free.values()];
}

/** The parts of `a.b.c`; none if the chain starts with anything but a name. */
function pathOf(node: AnyNode): string[] {
  const path: string[] = [];
  for (let step: AnyNode | undefined = node; step; step = step.target ?? step.qualifier) {
    if (step.name?.text === undefined || (step !== node && step.kind === "call")) return [];
    path.push(step.name.text);
  }
  return path.reverse();
}
