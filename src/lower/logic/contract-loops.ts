/**
 * A loop with `requires` and `ensures` is verified like a recursive routine whose body is one iteration. The code after
 * the loop goes on from an iteration that leaves it, and so knows why the loop ended.
 */

import type { Assertion } from "../../core/assertions.js";

import {
  and,
  assign,
  assume,
  block,
  check,
  consume,
  exit,
  framed,
  havoc,
  int,
  le,
  lt,
  produce,
  STOP,
  variable,
} from "../../core/build.js";
import type { Expr, Origin } from "../../core/expressions.js";
import type { Block, Statement } from "../../core/statements.js";
import { substituteAssertion, substituteExpr, substituteVariable } from "../../core/substitute.js";
import type { Variable } from "../../core/types.js";
import { assignedVariables, boundVariables, escapingLabels, visibleBindings } from "../../core/walk.js";
import type { Loop, LoopSpec } from "../../resolve/tree.js";
import { invalid } from "../../source/diagnostic.js";
import type { Span } from "../../source/span.js";
import { loopTyping, lowerIteration } from "../java/loops.js";
import { lowerStmts } from "../java/statements.js";
import type { Scope } from "../scope.js";
import { lowerAssertion } from "./assertions.js";
import { lowerPure } from "./expressions.js";
import { onLeaving, renaming, reveal } from "./inlining.js";

type Spec = LoopSpec & { readonly kind: "contract" };

/** The contract of one run of the loop, from some iteration to the end, with variables of its own. */
interface Run {
  readonly requires: Assertion;
  readonly ensures: Assertion;
  readonly measure: Expr | undefined;
  /** Records the `old_` values. */
  readonly start: Block;
  /** Shows the user's code the `old_` values and what the precondition bound. */
  readonly revealStart: Block;
  /** The same for what the postcondition bound. */
  readonly revealEnd: Block;
}

export function lowerContractLoop(scope: Scope, loop: Loop, spec: Spec): void {
  const { context } = scope;
  if (!spec.decreases && (scope.ghost || scope.routine.terminates)) {
    throw invalid(loop.span, "termination", "this loop must terminate, so it needs a `decreases` clause");
  }
  const newRun = runsOf(scope.with({ ghost: true }), spec);
  const [whole, current, next] = [newRun(), newRun(), newRun()];
  const label = scope.breakLabel(loop.target);
  const iteration = scope.block(() => lowerIteration(scope, loop, () => scope.emit(exit(label))));
  const unwinding = scope.block(() => lowerStmts(scope, loop.afterRecursion));
  const [changed] = outerTargets(scope, loop, unwinding);
  if (changed) {
    throw invalid(
      loop.span,
      "loop-contract",
      "the code after `recursive_call` may assign only the body's own variables",
    );
  }
  const havocs = outerTargets(scope, loop, iteration).map(havoc);
  const forget = [...havocs, ...loopTyping(scope, loop, havocs).map((fact) => assume(fact, loop.span))];
  const [recordMeasure, checkMeasure] = descent(scope, spec, current, next);
  const finish = consume(current.ensures, blame(spec.ensures.span, "postcondition", "might not hold"));
  const recursiveCall = [
    ...next.start,
    consume(next.requires, blame(spec.requires.span, "precondition", "might not hold for the next iteration")),
    ...checkMeasure,
    ...forget,
    produce(next.ensures),
  ];
  if (escapingLabels(unwinding).size > 0) {
    throw invalid(loop.span, "loop-contract", "the code after `recursive_call` cannot jump");
  }
  const arbitraryRun = [
    ...forget,
    ...current.start,
    produce(current.requires),
    ...current.revealStart,
    ...recordMeasure,
    block(label, [...iteration, ...recursiveCall, ...unwinding, finish, STOP]),
  ];
  // An exception owes the loop nothing, and loses what earlier iterations have set aside.
  const lastRun = framed(onLeaving(context, arbitraryRun, [finish]));
  scope.emit(
    ...whole.start,
    consume(whole.requires, blame(spec.requires.span, "precondition", "might not hold on entry")),
    ...onLeaving(context, [lastRun], [produce(whole.ensures), ...whole.revealStart, ...whole.revealEnd]),
  );
}

function blame(span: Span, clause: "precondition" | "postcondition", problem: string): Origin {
  return { span, code: `loop-${clause}`, message: `the loop's ${clause} ${problem}` };
}

function runsOf(scope: Scope, spec: Spec): () => Run {
  const { context } = scope;
  const requires = lowerAssertion(scope, spec.requires);
  const ensures = lowerAssertion(scope, spec.ensures);
  const measure = spec.decreases && lowerPure(scope, spec.decreases);
  const olds = spec.olds.map((old) => ({ copy: context.variable(old.variable), value: scope.valueOf(old.of) }));
  const copies = olds.map(({ copy }) => copy);
  return () => {
    const names = renaming(context, [...copies, ...boundVariables(requires), ...boundVariables(ensures)]);
    return {
      requires: substituteAssertion(names, requires),
      ensures: substituteAssertion(names, ensures),
      measure: measure && substituteExpr(names, measure),
      start: olds.map(({ copy, value }) => assign(substituteVariable(names, copy), value)),
      revealStart: reveal(names, [...copies, ...visibleBindings(requires)]),
      revealEnd: reveal(names, visibleBindings(ensures)),
    };
  };
}

/** What to run at the start of an iteration, and what at its end, to show that the measure falls. */
function descent({ context }: Scope, { decreases }: Spec, current: Run, next: Run): [Statement[], Statement[]] {
  if (!decreases || !current.measure || !next.measure) return [[], []];
  const [before, after] = [context.freshName("measure"), context.freshName("measure")];
  const message = "the loop's measure might not decrease, or might be negative";
  const falls = and(lt(variable(after), variable(before)), le(int(0), variable(before)));
  const origin = { span: decreases.span, code: "termination", message };
  return [[assign(before, current.measure)], [assign(after, next.measure), check(falls, origin)]];
}

/** The user's variables that the code assigns, apart from those of which each iteration has its own. */
function outerTargets({ context }: Scope, loop: Loop, code: Block): Variable[] {
  const within = (inner: Span, outer: Span): boolean =>
    inner.file === outer.file && outer.start < inner.start && inner.end < outer.end;
  return [...assignedVariables(code)].flatMap((name) => {
    const declared = context.declaredAs(name);
    if (!declared) return [];
    const isOwn = within(declared.span, loop.body.span) || (loop.spec && within(declared.span, loop.spec.span));
    return isOwn && declared !== loop.traversal?.index ? [] : [context.variable(declared)];
  });
}
