/** Shows terms and chunks in the user's own names. */

import type { Predicate, Template } from "../core/declarations.js";
import { show } from "../prover/show.js";
import { substitute } from "../prover/substitute.js";
import { type Application, at } from "../prover/term.js";
import type { Term } from "../prover/terms.js";
import type { Resource } from "./results.js";
import type { Heap, Piece, Task } from "./state.js";
import { meaningOf, predicateOf } from "./vocabulary.js";

export function showTerm(term: Term): string {
  return show(term, { special });
}

function special(term: Application, operand: (term: Term) => string): string | undefined {
  const meaning = meaningOf(term.symbol);
  if (meaning?.kind === "apply") return `(${operand(at(term.args, 0))})(${operand(at(term.args, 1))})`;
  if (meaning?.kind === "derived") return meaning.show?.(term.args.map(operand));
  if (meaning?.kind !== "function") return undefined;
  const { notation } = meaning.declaration;
  if (typeof notation === "object") return fill(notation, term.args.map(operand));
  switch (notation) {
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

function fill({ template }: Template, args: readonly string[]): string {
  return template.replace(/\$(\d+)/g, (_, position: string) => args[Number(position)] ?? "_");
}

export function describeHeap(task: Task, { chunks, regions }: Heap): Resource[] {
  return [
    ...chunks.map(({ name, amount, args }) => describe(task, name, amount, args.map(showTerm))),
    ...regions.flatMap(({ name, gained, lost }) => [
      ...gained.map((piece) => describePiece(task, name, piece)),
      ...lost.map((piece) => ({ ...describePiece(task, name, piece), lost: true })),
    ]),
  ];
}

/** A location variable that the condition fixes, as it does the array of a range of elements, is shown as its value. */
function describePiece(task: Task, name: Term, { amount, condition }: Piece): Resource {
  const variables = task.vocabulary.location(name);
  const fixed = new Map<Term, Term>();
  const isVariable = (term: Term): boolean => variables.some((variable) => variable === term);
  for (const part of condition.kind === "and" ? condition.args : [condition]) {
    if (part.kind !== "eq") continue;
    const [variable, value] = isVariable(part.args[0]) ? part.args : [part.args[1], part.args[0]];
    if (isVariable(variable) && !fixed.has(variable) && !mentions(value, isVariable)) fixed.set(variable, value);
  }
  const settled = (term: Term): Term => substitute(task.terms, term, fixed);
  const inputs = variables.map((variable) => showTerm(settled(variable)));
  const share = describe(task, name, settled(amount), [...inputs, "_"]);
  const ranging = variables.filter((variable) => !fixed.has(variable)).map(showTerm);
  const rest = settled(condition);
  if (ranging.length > 0) return { ...share, variables: ranging, condition: showTerm(rest) };
  return rest === task.terms.true ? share : { ...share, condition: showTerm(rest) };
}

function mentions(root: Term, wanted: (term: Term) => boolean): boolean {
  const found = new Set([root]);
  for (const term of found) for (const arg of term.args) found.add(arg);
  return [...found].some(wanted);
}

/** Without an amount, any will do. */
export function describe(task: Task, name: Term, amount: Term | undefined, args: readonly string[]): Resource {
  const share = amount === task.whole ? {} : { amount: !amount || task.dummies.has(amount) ? "_" : showTerm(amount) };
  const declaration = predicateOf(name)?.declaration;
  if (!declaration) return { ...share, subject: `${showTerm(name)}(${args.join(", ")})` };
  const { slices } = task.program;
  const [array, start, end] = args;
  const value = args.at(-1) ?? "_";
  if (declaration.name === slices?.element) return { ...share, subject: `${array}[${start}]`, value };
  if (declaration.name === slices?.slice) return { ...share, subject: `${array}[${start}..${end}]`, value };
  if (declaration.memory) return { ...share, subject: showLocation(name, args.slice(0, -1)), value };
  return {
    ...share,
    subject: showInstance(declaration, showTerm(name), declaration.snapshot ? args.slice(0, -1) : args),
  };
}

/** A location as an expression. */
export function showLocation(name: Term, inputs: readonly string[]): string {
  const declaration = predicateOf(name)?.declaration;
  if (declaration?.memory) return showInstance(declaration, showTerm(name), inputs);
  return `the contents of ${showTerm(name)}(${inputs.join(", ")})`;
}

function showInstance({ notation }: Predicate, name: string, args: readonly string[]): string {
  switch (notation?.kind) {
    case "field":
      return args.length === 0 ? name : `${args[0]}.${name}`;
    case "element":
      return `${args[0]}[${args[1]}]`;
    case "instance": {
      const [index, target, ...rest] = args;
      return `${target}.${name}${index === `${target}.getClass()` ? "" : `(${index})`}(${rest.join(", ")})`;
    }
    case "template":
      return fill(notation, args);
    case "family":
      return `${name}(${args.slice(0, notation.indices).join(", ")})(${args.slice(notation.indices).join(", ")})`;
    case undefined:
      return `${name}(${args.join(", ")})`;
  }
}
