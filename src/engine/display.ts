/** Shows terms and chunks in the user's own names. */

import type { Predicate } from "../core/declarations.js";
import { show } from "../prover/show.js";
import { type Application, at } from "../prover/term.js";
import type { Term } from "../prover/terms.js";
import type { Chunk, Task } from "./state.js";
import { meaningOf, predicateOf } from "./vocabulary.js";

export function showTerm(term: Term): string {
  return show(term, { special });
}

function special(term: Application, operand: (term: Term) => string): string | undefined {
  const meaning = meaningOf(term.symbol);
  if (meaning?.kind === "apply") return `(${operand(at(term.args, 0))})(${operand(at(term.args, 1))})`;
  if (meaning?.kind !== "function") return undefined;
  switch (meaning.declaration.notation) {
    case "field":
      return `${operand(at(term.args, 0))}.${term.symbol.name}`;
    case "method":
      return `${operand(at(term.args, 0))}.${term.symbol.name}(${term.args.slice(1).map(operand).join(", ")})`;
    case "hidden":
      return operand(at(term.args, 0));
    case undefined:
      return undefined;
  }
}

export function showChunk(task: Task, { name, amount, args }: Chunk): string {
  return showAmount(task, amount) + showResource(task, name, args.map(showTerm));
}

export function showAmount(task: Task, amount: Term): string {
  if (amount === task.whole) return "";
  return task.dummies.has(amount) ? "[_]" : `[${showTerm(amount)}]`;
}

export function showResource(task: Task, name: Term, args: readonly string[]): string {
  const declaration = predicateOf(name)?.declaration;
  const { slices } = task.program;
  if (!declaration) return `${showTerm(name)}(${args.join(", ")})`;
  if (declaration.name === slices?.element) return `${args[0]}[${args[1]}] |-> ${args[2]}`;
  if (declaration.name === slices?.slice) return `${args[0]}[${args[1]}..${args[2]}] |-> ${args[3]}`;
  return showInstance(declaration, showTerm(name), args);
}

function showInstance({ notation }: Predicate, name: string, args: readonly string[]): string {
  switch (notation?.kind) {
    case "field":
      return args.length === 1 ? `${name} |-> ${args[0]}` : `${args[0]}.${name} |-> ${args[1]}`;
    case "instance": {
      const [index, target, ...rest] = args;
      return `${target}.${name}${index === `${target}.getClass()` ? "" : `(${index})`}(${rest.join(", ")})`;
    }
    case "family":
      return `${name}(${args.slice(0, notation.indices).join(", ")})(${args.slice(notation.indices).join(", ")})`;
    case undefined:
      return `${name}(${args.join(", ")})`;
  }
}
