/** Resolves small programs against the real library. */

import { expect, it } from "vitest";
import { LazyLibrary } from "../../src/driver/library.js";
import { librarySnapshot } from "../../src/driver/library-snapshot.js";
import { resolveProgram } from "../../src/resolve/index.js";
import type { Library, Program } from "../../src/resolve/program.js";
import { parseJava } from "../../src/syntax/java/parse.js";
import type { CompilationUnit } from "../../src/syntax/java/tree.js";

export const library = new LazyLibrary(librarySnapshot());

export function parse(text: string): CompilationUnit {
  const { unit, diagnostics } = parseJava({ path: "Test.java", text });
  expect(diagnostics.map(({ message }) => message)).toEqual([]);
  return unit;
}

export function resolve(sources: string | string[], ownSpecs: string[] = [], from: Library = library): Program {
  return resolveProgram({
    sources: [sources].flat().map(parse),
    specs: [],
    ownSpecs: ownSpecs.map(parse),
    library: from,
  });
}

export function errorsOf({ diagnostics }: Program): string[] {
  return diagnostics.map(({ kind, message, notes = [] }) =>
    [`${kind}: ${message}`, ...notes.map((note) => note.message)].join("; "),
  );
}

export function inMethod(body: string, members = ""): string {
  return `class T { ${members}\n void m(int i, long l, Object o, String s, int[] a) {\n${body}\n} }`;
}

/** `«good¦bad»` marks where a valid program and its twin differ. */
export function twins(title: string, text: string, error: string): void {
  it(title, () => {
    const version = (choice: string): string => text.replace(/«(.*?)¦(.*?)»/gs, choice);
    expect(errorsOf(resolve(version("$1")))).toEqual([]);
    expect(errorsOf(resolve(version("$2")))).toEqual([expect.stringContaining(error)]);
  });
}

type Tree = { readonly [key: string]: unknown };

/** The nodes of one kind in the body of the method `m`, outermost first. */
export function nodes(text: string, kind: string): Tree[] {
  const program = resolve(text);
  expect(errorsOf(program)).toEqual([]);
  const found: Tree[] = [];
  const visit = (value: unknown): void => {
    if (typeof value !== "object" || value === null || "qualifiedName" in value || "file" in value) return;
    if ("kind" in value && value.kind === kind && "span" in value) found.push(value);
    for (const child of Object.values(value)) visit(child);
  };
  const methods = program.classes.flatMap((symbol) => symbol.methods());
  visit(methods.find(({ name }) => name === "m")?.body());
  return found;
}
