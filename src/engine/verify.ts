/** Verifies one procedure against its contract. */

import type { Outcome as Ending, Procedure, Program } from "../core/declarations.js";
import { ENTRY, type Origin } from "../core/expressions.js";
import type { Statement } from "../core/statements.js";
import { displayName } from "../core/types.js";
import { statementsIn } from "../core/walk.js";
import { Prover, type ProverOptions, type ProverStats } from "../prover/prover.js";
import { at } from "../prover/term.js";
import { Terms } from "../prover/terms.js";
import type { Span } from "../source/span.js";
import { assumeAll } from "./calls.js";
import { consume, wholly } from "./consume.js";
import { ProofFailure } from "./decide.js";
import { execute } from "./execute.js";
import { DONE, explore, type Outcome } from "./paths.js";
import { produce } from "./produce.js";
import type { Failure, TrustedUse, Verification } from "./results.js";
import { Scope } from "./scope.js";
import { EMPTY_HEAP, type State, type Task, withScope } from "./state.js";
import { Axioms } from "./theory.js";
import { NO_TYPES, Vocabulary } from "./vocabulary.js";

/** Which parts of the procedure some path got to. */
interface Coverage {
  body: boolean;
  /** By offset, because a lowering may repeat a statement. */
  readonly steps: Set<number>;
  readonly refuted: Set<number>;
}

export interface EngineOptions extends ProverOptions {
  /** Picks out the failures that are expected, after which the other paths are still explored. */
  readonly tolerates?: ((failure: Failure) => boolean) | undefined;
}

export function verifyProcedure(
  program: Program,
  procedure: Procedure,
  options: EngineOptions = {},
): Verification & { readonly stats: ProverStats } {
  const task = newTask(program, procedure, options);
  const coverage: Coverage = { body: false, steps: new Set(), refuted: new Set() };
  const tolerated: Failure[] = [];
  const recover = (thrown: unknown): boolean => {
    const expected = thrown instanceof ProofFailure && options.tolerates?.(thrown.failure) === true;
    if (expected) tolerated.push(thrown.failure);
    return expected;
  };
  let failure: Failure | undefined;
  try {
    explore(task.prover, () => enter(task, coverage), recover);
    const unrefuted = tolerated.length === 0 && firstUnrefuted(procedure, coverage);
    if (unrefuted && !recover(unrefuted)) throw unrefuted;
  } catch (thrown) {
    if (!(thrown instanceof ProofFailure)) throw thrown;
    failure = thrown.failure;
  } finally {
    task.prover.dispose();
  }
  const steps = stepsOf(procedure);
  return {
    ...(failure && { failure }),
    tolerated,
    reached: steps.filter(({ span }) => coverage.steps.has(span.start)).map(({ span }) => span),
    unreached: steps
      .filter(({ span, ghost }) => !coverage.steps.has(span.start) && !(ghost && coverage.body))
      .map(({ span }) => span),
    vacuous: !failure && tolerated.length === 0 && !coverage.body,
    trusted: task.trusted,
    stats: task.prover.stats,
  };
}

function newTask(program: Program, procedure: Procedure, options: ProverOptions): Task {
  const terms = new Terms();
  const logic = { program, terms, vocabulary: new Vocabulary(program, terms) };
  const trusted: TrustedUse[] = [];
  const axioms = new Axioms(logic, procedure, trusted);
  const prover = new Prover(terms, axioms, options);
  for (const axiom of axioms.background()) prover.assume(axiom);
  return { ...logic, procedure, prover, whole: terms.real(1), dummies: new Set(), trusted };
}

function enter(task: Task, coverage: Coverage): Outcome {
  const { procedure, vocabulary } = task;
  const { params, outcomes, body } = procedure;
  if (!body) throw new Error(`${procedure.name} has no body to verify`);
  const args = params.map(({ name, type }) => vocabulary.fresh(displayName(name), vocabulary.sort(type)));
  const start: State = {
    task,
    scope: new Scope(NO_TYPES).withAll(params, args),
    heap: EMPTY_HEAP,
    branches: undefined,
    lender: undefined,
  };
  assumeAll(start, procedure.typing);
  return produce(
    start,
    procedure.requires,
    { scale: task.whole, wellDefined: "checked", depth: "entry" },
    (produced) => {
      if (task.prover.thoroughly(task.terms.false, "little")) return DONE;
      const entry = withScope(produced, produced.scope.labelling(ENTRY, produced.heap));
      coverage.body = true;
      const exit = (state: State, label: string): Outcome => {
        const ending = outcomes.find((outcome) => outcome.label === label);
        if (!ending) throw new Error(`nothing is labelled ${label}`);
        return leave(state, entry.scope, ending);
      };
      const reached = ({ start }: Span): void => void coverage.steps.add(start);
      const refuted = ({ span }: Origin): void => void coverage.refuted.add(span.start);
      return execute(entry, body, { exit, reached, refuted }, (end) => leave(end, entry.scope, at(outcomes, 0)));
    },
  );
}

/** The postcondition sees the variables as they were on entry, whatever the body assigned to them. */
function leave(state: State, entry: Scope, { results, ensures, origin }: Ending): Outcome {
  const { prover, vocabulary } = state.task;
  if (prover.refuted()) return DONE;
  const values = results.map(
    ({ name, type }) => state.scope.find(name) ?? vocabulary.fresh(displayName(name), vocabulary.sort(type)),
  );
  return consume(withScope(state, entry.withAll(results, values)), ensures, wholly(state, origin), () => DONE);
}

function firstUnrefuted({ body = [] }: Procedure, { refuted }: Coverage): ProofFailure | undefined {
  const statement = statementsIn(body).find((one) => one.kind === "refute" && !refuted.has(one.origin.span.start));
  if (statement?.kind !== "refute") return undefined;
  const needed = "a path on which it might not hold";
  return new ProofFailure({ origin: statement.origin, reason: "unproved", needed, held: [], values: [], branches: [] });
}

function stepsOf({ body = [] }: Procedure): (Statement & { readonly kind: "step" })[] {
  const steps = statementsIn(body).filter((statement) => statement.kind === "step");
  return [...new Map(steps.map((step) => [step.span.start, step])).values()];
}
