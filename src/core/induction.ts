/**
 * Finds the recursive calls of a lemma that are structural, and so need no check in the engine.
 *
 * A lemma descends on its footprint first, and then either on its arguments or on the derivation of its first chunk.
 * It may not mix the last two: each could undo the progress of the other.
 */

import type { Block, Call, Statement } from "./statements.js";
import type { Variable } from "./types.js";
import { mapBlocks, ownTargets, statementsIn } from "./walk.js";

export interface RecursiveLemma {
  readonly params: readonly Variable[];
  /** The parameter that the whole body is a switch on, if there is one. */
  readonly switched: Variable | undefined;
  /** Tells its calls of itself from those that the lemmas nested in it make of themselves. */
  readonly isCalledBy: (call: Call) => boolean;
}

export function dischargeInduction({ params, switched, isCalledBy }: RecursiveLemma, body: Block): Block {
  const statements = statementsIn(body);
  const calls = statements.filter((it): it is Call => it.kind === "call" && isCalledBy(it));
  if (calls.length === 0) return body;
  const sizes = sizesIn(params, statements);
  const lead = switched ?? params.find((param) => calls.every((call) => descends(call, params, param, sizes)));
  if (!lead) return body;
  const rewrite = (block: Block): Block =>
    block.map((statement) => {
      if (statement.kind !== "call" || !isCalledBy(statement)) return mapBlocks(statement, rewrite);
      const { recursion, ...plain } = statement;
      if (!recursion || descends(statement, params, lead, sizes)) return plain;
      return { ...plain, recursion: { ...recursion, byDerivation: false } };
    });
  return rewrite(body);
}

/** How a variable compares with the value that a parameter had on entry. */
interface Size {
  readonly parameter: string;
  readonly smaller: boolean;
}

/** Covers the parameters and the components of them that matches bind, as far as nothing else assigns them. */
function sizesIn(params: readonly Variable[], statements: readonly Statement[]): Map<string, Size> {
  const reassigned = new Set(statements.filter(({ kind }) => kind !== "match").flatMap(ownTargets));
  const sizes = new Map<string, Size>();
  const record = (variables: readonly Variable[], size: (name: string) => Size): void => {
    for (const { name } of variables) if (!reassigned.has(name)) sizes.set(name, size(name));
  };
  record(params, (parameter) => ({ parameter, smaller: false }));
  for (const statement of statements) {
    if (statement.kind !== "match" || statement.subject.kind !== "variable") continue;
    const whole = sizes.get(statement.subject.name);
    if (whole) for (const { variables } of statement.cases) record(variables, () => ({ ...whole, smaller: true }));
  }
  return sizes;
}

/** Compares lexicographically: `lead` first, then the parameters of inductive types from left to right. */
function descends(call: Call, params: readonly Variable[], lead: Variable, sizes: ReadonlyMap<string, Size>): boolean {
  for (const { name } of [lead, ...params.filter(({ type }) => type.kind === "data")]) {
    const argument = call.args[params.findIndex((param) => param.name === name)];
    const size = argument?.kind === "variable" ? sizes.get(argument.name) : undefined;
    if (size?.parameter !== name) return false;
    if (size.smaller) return true;
  }
  return false;
}
