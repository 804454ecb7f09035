/** Tells a null reference or an index out of bounds from a permission that is simply missing. */

import type { Location, Origin } from "../core/expressions.js";
import type { Term } from "../prover/terms.js";
import type { Blame } from "./decide.js";
import { Scope } from "./scope.js";
import type { State } from "./state.js";
import { translate } from "./translate.js";
import { NO_TYPES } from "./vocabulary.js";

/**
 * A cause is blamed if it surely occurs, or if it might and something of the same object is held. With nothing held,
 * nothing at all is known of the object, and the permission is what the user has to add.
 */
export function blameAccess({ faults }: Location, inputs: readonly Term[], origin: Origin, guard?: Term): Blame {
  if (!faults) return { origin };
  const cause = ({ task, heap }: State): Origin | undefined => {
    const { terms, prover } = task;
    const scope = new Scope(NO_TYPES).withAll(faults.params, inputs);
    const [object] = inputs;
    const known =
      heap.regions.length > 0 ||
      heap.chunks.some(
        ({ args: [first] }) => first && object && first.sort === object.sort && prover.quickly(terms.eq(first, object)),
      );
    return faults.causes.find(({ condition }) => {
      const needed = translate(task, scope, condition);
      const guarded = (goal: Term): Term => terms.implies(guard ?? terms.true, goal);
      return known ? prover.proves(guarded(needed)) !== "proved" : prover.thoroughly(guarded(terms.not(needed)));
    })?.origin;
  };
  return { origin, cause };
}
