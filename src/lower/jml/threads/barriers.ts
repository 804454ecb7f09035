/** A barrier deals out again what the threads of a team hand in. It creates neither permissions nor facts. */

import type { Assertion } from "../../../core/assertions.js";
import { aside, consume, havoc, produce, star, variable } from "../../../core/build.js";
import type { Expr } from "../../../core/expressions.js";
import type { Block, Statement } from "../../../core/statements.js";
import { displayName, type Type, type Variable } from "../../../core/types.js";
import type { Span } from "../../../source/span.js";
import type { Context } from "../../context.js";
import { origin } from "../../java/wording.js";
import type { Varying } from "./lockstep.js";
import { confined } from "./regions.js";
import { type Definition, forTeam, type Team } from "./team.js";

export interface Barrier {
  readonly requires: Assertion;
  readonly ensures: Assertion;
  /** Shared invariants that are open during the body. */
  readonly invariants: readonly Assertion[];
  /** Runs once, while all threads wait. It assigns no variable from outside. */
  readonly body: Block;
  /** The variables that the contract mentions, apart from the indices. */
  readonly variables: readonly Variable[];
  readonly span: Span;
}

export function passBarrier(context: Context, team: Team, barrier: Barrier, varying: Varying): Block {
  const { requires, ensures, body, span } = barrier;
  const tables = barrier.variables.filter(({ name }) => varying.has(name)).map((own) => table(context, team, own));
  const definitions = tables.map(({ definition }) => definition);
  const invariant = star(...barrier.invariants);
  const broken = "a shared invariant might not hold again after this barrier";
  const excess = "what the threads hand in at this barrier might not cover what they get from it";
  const redistribution = [
    ...tables.map(({ declaration }) => declaration),
    produce(forTeam(context, team, requires, definitions)),
    produce(invariant),
    ...confined(context, body, span, "this barrier"),
    consume(invariant, origin(span, "barrier-invariant", broken)),
    consume(forTeam(context, team, ensures, definitions), origin(span, "barrier-redistribution", excess)),
  ];
  return [
    consume(requires, origin(span, "barrier", "the precondition of this barrier might not hold")),
    aside(redistribution),
    produce(ensures),
  ];
}

/** An unknown function from threads to their values of the variable. */
function table(context: Context, team: Team, own: Variable): { declaration: Statement; definition: Definition } {
  const indices = team.dimensions.map(({ index }) => index);
  const type = indices.reduceRight<Type>(
    (result, index) => ({ kind: "function", param: index.type, result }),
    own.type,
  );
  const values = context.fresh(displayName(own.name), type);
  const value = indices.reduce<Expr>(
    (callee, index) => ({ kind: "apply", callee, arg: variable(index) }),
    variable(values),
  );
  return { declaration: havoc(values), definition: { variable: own, value } };
}
