/** Where the routines of a program lie, so that a problem can be put down to the one that holds it. */

import type { Span } from "../source/span.js";
import type { CompilationUnit, Member } from "../syntax/java/tree.js";

export interface Routine {
  /** From its modifiers to its closing brace. */
  readonly span: Span;
  readonly body: Span;
  /** Proofs may rely on it without a call statement. */
  readonly lemma: boolean;
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.file === inner.file && outer.start <= inner.start && inner.start < outer.end;
}

export class Routines {
  private readonly byFile: ReadonlyMap<Span["file"], readonly Routine[]>;

  constructor(units: readonly CompilationUnit[]) {
    this.byFile = new Map(units.map((unit) => [unit.span.file, unit.declarations.flatMap(routinesIn)]));
  }

  around(span: Span | undefined): Routine | undefined {
    return span && this.byFile.get(span.file)?.find((routine) => contains(routine.span, span));
  }

  /** The routine in whose body the span lies. What is wrong there leaves every declaration as it is. */
  withBodyAround(span: Span | undefined): Routine | undefined {
    const routine = this.around(span);
    return span && routine && contains(routine.body, span) ? routine : undefined;
  }
}

function routinesIn(declaration: Member | CompilationUnit["declarations"][number]): Routine[] {
  if (declaration.kind === "class") return declaration.members.flatMap(routinesIn);
  if (declaration.kind === "jml") {
    const body = declaration.form === "function" || declaration.form === "run" ? declaration.body : undefined;
    return body ? [{ span: declaration.span, body: body.span, lemma: declaration.form === "function" }] : [];
  }
  if (declaration.kind !== "method" && declaration.kind !== "constructor" && declaration.kind !== "lemma") return [];
  const lemma = declaration.kind === "lemma" || (declaration.kind === "method" && declaration.lemma);
  return declaration.body ? [{ span: declaration.span, body: declaration.body.span, lemma }] : [];
}
