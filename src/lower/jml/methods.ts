/** The procedures that verify routines: that a contract frames itself, and that the body, if there is one, meets it. */

import type { Assertion } from "../../core/assertions.js";
import {
  and,
  aside,
  assign,
  assume,
  check,
  choose,
  exit,
  FALSE,
  havoc,
  produce,
  STOP,
  star,
  variable,
} from "../../core/build.js";
import type { Outcome, Procedure } from "../../core/declarations.js";
import { ENTRY, type Expr } from "../../core/expressions.js";
import type { Block } from "../../core/statements.js";
import { conjuncts, expressionsOf } from "../../core/walk.js";
import type { ClassSymbol, MethodSymbol } from "../../resolve/symbols.js";
import { unsupported } from "../../source/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { Context } from "../context.js";
import { classConstant, classType, libraryClass } from "../java/classes.js";
import { intercept, isOneOf } from "../java/exceptions.js";
import { lowerStmt } from "../java/statements.js";
import { describe, excerpt, origin } from "../java/wording.js";
import { RETURN, type Routine, THROW, THROWN } from "../scope.js";
import { lowerClauses } from "./assertions.js";
import {
  casesOf,
  contractOf,
  contractScope,
  exceptionsOf,
  inputsOf,
  lowerBorrowed,
  methodProcedure,
  outputsOf,
  SIGNALLED,
  yieldsOf,
} from "./contracts.js";
import { lowerSpec } from "./expressions.js";
import { markFinals } from "./finals.js";
import { lowerPromise } from "./functions.js";
import { callsOneOf, cycleOf, jmlOf, overridesOf } from "./graph.js";
import { isPvl } from "./numbers.js";
import { recursesOnPredicates } from "./recursion.js";
import { checkValueArguments } from "./resources/index.js";
import { lowerMeasure, type Measure, measuresOf } from "./termination.js";
import { subject, synchronize } from "./threads/index.js";
import { arbitrary, typing } from "./typing.js";

/** Verifies one case of the contract. `measures` may be others than those that are written. */
export function verification(
  context: Context,
  method: MethodSymbol,
  index: number,
  measures = measuresOf(method),
): Procedure {
  const contract = context.procedures.get(methodProcedure(context, method, "static", index));
  if (jmlOf(method).isPure) return functionProof(context, method, contract, measures);
  const written = casesOf(method)[index] ?? contractOf(method);
  const exceptions = exceptionsOf(context, method, written);
  const borrowed = lowerBorrowed(contractScope(context, method), method, written);
  const body = withSignals(context, method, exceptions, methodBody(context, method, measures), method.span);
  return { ...contract, body: [...contract.outcomes.flatMap((outcome) => framingCheck(outcome, borrowed)), ...body] };
}

/** Callers rely on a postcondition giving permission to all that it reads. */
function framingCheck({ results, typing, ensures, origin: { span } }: Outcome, borrowed: Assertion): Block {
  const needsProof =
    expressionsOf(ensures).some((part) => "origin" in part) ||
    conjuncts(ensures).some((part) => part.kind !== "pure" && part.kind !== "chunk");
  if (!needsProof) return [];
  // What is borrowed never leaves the caller, who can therefore read it.
  return [aside([...results.map(havoc), assume(and(...typing), span), produce(star(borrowed, ensures))])];
}

/** Sends the exceptions that the contract lists to their outcome. No other may leave the body. */
export function withSignals(
  context: Context,
  method: MethodSymbol,
  exceptions: readonly ClassSymbol[],
  body: Block,
  span: Span,
): Block {
  const message = `${describe(method)} might throw an exception that no \`throws\` or \`signals\` clause lists`;
  const isListed = check(isOneOf(context, variable(THROWN), exceptions), origin(span, "exception", message));
  return intercept(context, body, (label) =>
    label === THROW ? [isListed, exceptions.length > 0 ? exit(SIGNALLED) : STOP] : undefined,
  );
}

export function routineOf(method: MethodSymbol): Routine {
  const { thread, result } = method.signature();
  return { symbol: method, owner: method.owner, thread, result, terminates: measuresOf(method) !== undefined };
}

function methodBody(context: Context, method: MethodSymbol, written: readonly Measure[] | undefined): Block {
  const { self, result } = method.signature();
  const outer = contractScope(context, method).with({ ghost: jmlOf(method).isGhost, routine: routineOf(method) });
  const source = method.body();
  return outer.block(() => {
    const values = written?.map((measure) => outer.save(excerpt(measure.span), lowerMeasure(outer, measure)));
    if (!source) return outer.emit(STOP);
    const scope = written && values ? outer.with({ measure: { method, written, values } }) : outer;
    for (const output of outputsOf(method)) arbitrary(scope, output);
    for (const declared of [...inputsOf(method), ...outputsOf(method).filter((output) => output !== result)])
      scope.declare(declared);
    markFinals(scope, false);
    const run = (): void => lowerStmt(scope, source);
    const body = scope.block(() => {
      if (!method.isSynchronized) run();
      else if (self) synchronize(scope, subject(scope, scope.valueOf(self), self.type, "`this`"), method.span, run);
      else
        synchronize(
          scope,
          subject(scope, classConstant(context, method.owner), classType(libraryClass(context, "Class")), "the class"),
          method.span,
          run,
        );
      if (!result || !context.semantics.checkReturns || isPvl(method.span)) return;
      scope.emit(
        check(FALSE, origin(source.end, "missing-return", `${describe(method)} might end without returning a value`)),
      );
    });
    scope.emit({ kind: "block", label: RETURN, body });
    for (const output of yieldsOf(method)) checkValueArguments(scope, scope.valueOf(output), output.type, method.span);
  });
}

/** The recursive calls of the postcondition must decrease too, or it would prove itself. */
function functionProof(
  context: Context,
  method: MethodSymbol,
  contract: Procedure,
  written: readonly Measure[] | undefined,
): Procedure {
  const outer = contractScope(context, method);
  const { span } = method;
  const { requires, ensures, decreases } = contractOf(method);
  const cycle = cycleOf(context, method);
  if (callsOneOf(decreases, cycle)) throw unsupported(span, "a measure that calls the function which it measures");
  if (callsOneOf(requires, cycle)) {
    throw unsupported(span, "a function whose precondition is recursive with it");
  }
  const onEntry = (value: Expr): Expr => ({ kind: "old", label: ENTRY, value, origin: origin(span, "label", "") });
  const values = written?.map((measure) => lowerMeasure(outer, measure)) ?? [];
  const scope = written ? outer.with({ measure: { method, written, values: values.map(onEntry) } }) : outer;
  lowerPromise(outer, method);
  const outcomes = contract.outcomes
    .slice(0, 1)
    .map((outcome) => ({ ...outcome, ensures: lowerClauses(scope, ensures) }));
  const definition = jmlOf(method).definition();
  const body = scope.block(() => {
    for (const value of values) scope.save("measure", value);
    if (decreases && !decreases.assumed && !written && !recursesOnPredicates(context, method)) {
      const message =
        "this function might not terminate: each recursive call must stand under an `\\unfolding` of a fixed amount, " +
        "or move on to a field whose predicate is nested in the unfolded one";
      scope.emit(check(FALSE, origin(decreases.span, "termination", message)));
    }
    for (const { results, typing, ensures } of outcomes) {
      const ofAnyResult = [...results.map(havoc), assume(and(...typing), span), produce(ensures), STOP];
      if (!definition) scope.emit(...ofAnyResult);
      else
        scope.emit(
          // An override may give another result, and so reach other recursive calls of the postcondition.
          ...(cycle.length > 0 && overridesOf(context, method).length > 0 ? [choose(ofAnyResult, [])] : []),
          ...statementsCheck(context, method),
          ...results.map((result) => assign(result, lowerSpec(scope, definition))),
        );
    }
    for (const output of outputsOf(method)) checkValueArguments(scope, scope.valueOf(output), output.type, span);
  });
  return { ...contract, outcomes, body };
}

/** A pure method also runs as statements. Its arguments are then in range, its assertions must hold and nothing may overflow. */
function statementsCheck(context: Context, method: MethodSymbol): Block {
  if (!method.body()) return [];
  const ranges = inputsOf(method).flatMap((input) => typing(context, variable(context.variable(input)), input));
  return [choose([assume(and(...ranges), method.span), ...methodBody(context, method, undefined), STOP], [])];
}
