/**
 * `fold`, `unfold`, `open`, `close` and `\unfolding`. To open a stack at a frame is to unfold the frames above it, for
 * each class that the object may have, and to package them as the residue. So the residue keeps their values.
 */

import type { Assertion, ChunkAssertion } from "../../../core/assertions.js";
import * as build from "../../../core/build.js";
import type { Expr, Origin } from "../../../core/expressions.js";
import type { Block, Statement } from "../../../core/statements.js";
import { SNAPSHOT } from "../../../core/types.js";
import type { ResourceSymbol } from "../../../resolve/jml/symbols.js";
import type { JmlExpr, JmlStmt, ScaledPredicate } from "../../../resolve/jml/tree.js";
import { invalid } from "../../../source/diagnostic.js";
import type { Context } from "../../context.js";
import { origin, quote } from "../../java/wording.js";
import type { Scope } from "../../scope.js";
import { lowerAmount, scaleBy } from "../amounts.js";
import { lowerSpec } from "../expressions.js";
import { typeOf } from "./core-types.js";
import { stackOf } from "./families.js";
import {
  appendedValue,
  atFrame,
  chunkOf,
  descents,
  type Instance,
  instanceAssertion,
  instanceFor,
  locationOf,
  lowerMention,
  lowerPredicateInstance,
  type Share,
  unfolded,
} from "./instances.js";
import { wandChunk } from "./shapes.js";

type Folding = Extract<JmlStmt, { form: "fold" | "unfold" | "open" | "close" }>;

function scaledInstance(scope: Scope, { instance: written, amount }: ScaledPredicate): Instance {
  const instance = instanceFor(lowerMention(scope, written));
  if (!amount) return instance;
  const factor = lowerAmount(scope, amount);
  const { share } = instance;
  if (factor.kind !== "exact" || share === "dummy") return { ...instance, share: "dummy" };
  return { ...instance, share: share ? build.op("mul", factor.value, share) : factor.value };
}

/** The frame whose body a statement or an `\unfolding` is about. */
function visibleFrame({ instance: { predicate, span } }: ScaledPredicate): ResourceSymbol {
  const [frame] = stackOf(predicate);
  if (!frame?.hasBody) throw invalid(span, "abstract-predicate", `\`${predicate.name}\` has no body to fold or unfold`);
  return frame;
}

export function lowerUnfolding(scope: Scope, { predicate, body }: Extract<JmlExpr, { form: "unfolding" }>): Expr {
  const value = lowerSpec(scope, body);
  if (predicate.instance.predicate.isInline) return value;
  const instance = scaledInstance(scope, predicate);
  const blame = origin(predicate.span, "unfold", `${quote(predicate.span)} might not be held here, to be unfolded`);
  const inside = unfolded(scope.context, instance, visibleFrame(predicate), value, blame);
  const matching = build.and(...appendedEquations(scope.context, instance));
  const checked = matching === build.TRUE ? inside : build.checked(matching, blame, inside);
  return predicate.nullSafe && instance.receiver
    ? build.ite(build.eq(instance.receiver, build.NULL), value, checked)
    : checked;
}

function appendedEquations(context: Context, instance: Instance): Expr[] {
  const count = instance.symbol.root().params().length;
  return instance.appended.map((arg, index) => build.eq(appendedValue(context, instance, count + index), arg));
}

export function lowerFolding(scope: Scope, { form, predicate, span }: Folding): void {
  const { instance: written, amount, nullSafe } = predicate;
  const code = form === "fold" || form === "close" ? "fold" : "unfold";
  const blame = origin(span, code, `it might not be possible to ${form} ${quote(predicate.span)}`);
  const body = scope.block(() => {
    if (!written.predicate.isInline) return scope.emit(...change(scope, form, predicate, blame));
    const expansion = lowerPredicateInstance(scope, written);
    scope.emit({ kind: "assert", assertion: amount ? scaleBy(scope, expansion, amount) : expansion, origin: blame });
  });
  const receiver = nullSafe && written.receiver;
  scope.emit(...(receiver ? [build.branch(build.ne(lowerSpec(scope, receiver), build.NULL), body)] : body));
}

function change(scope: Scope, form: Folding["form"], predicate: ScaledPredicate, blame: Origin): Block {
  const { context } = scope;
  const { qualifier } = predicate.instance;
  const instance = evaluated(scope, scaledInstance(scope, predicate));
  const dynamic = { ...instance, frame: undefined };
  if (instance.frame && form === "open") return openAt(context, dynamic, instance.frame, blame);
  if (instance.frame && form === "close") return closeAt(context, dynamic, instance.frame, blame);
  const frame = visibleFrame(predicate);
  const own = atFrame(instance, frame);
  // A class that says nothing adds `true`, which leaves the chunk as it is.
  if (qualifier && qualifier !== frame.owner) return [held(instanceAssertion(context, own), blame)];
  if (qualifier) return form === "fold" ? foldFrame(context, own, blame) : unfoldFrame(context, own, blame);
  const isStacked = isExtended(context, dynamic, frame);
  if (form === "unfold")
    return [...(isStacked ? openAt(context, dynamic, frame, blame) : []), ...unfoldFrame(context, own, blame)];
  const folding = foldFrame(context, own, blame);
  return [
    ...(instance.staticClass === frame.owner ? folding : unlessHeld(context, own, folding, blame)),
    ...(isStacked ? closeAt(context, dynamic, frame, blame) : []),
  ];
}

/** At a class that says nothing, the frame below may be folded already, as it is after `super()`. */
function unlessHeld(context: Context, instance: Instance, folding: Block, blame: Origin): Block {
  const { share = build.real(1) } = instance;
  if (share === "dummy") return folding;
  const isHeld = build.le(share, { kind: "held", location: locationOf(context, instance) });
  return [build.branch(isHeld, [held(instanceAssertion(context, instance), blame)], folding)];
}

/** Saves the operands, which may read what the statement is about to take from the heap. */
export function evaluated(scope: Scope, instance: Instance): Instance {
  const save = (value: Expr): Expr => {
    if (["variable", "int", "real", "bool", "null"].includes(value.kind)) return value;
    const saved = scope.context.fresh("", typeOf(scope.context, value));
    scope.emit(build.assign(saved, value));
    return build.variable(saved);
  };
  const saveShare = (share: Share): Share => (share === "dummy" ? share : save(share));
  const { receiver, inputs, appended, share } = instance;
  return {
    ...instance,
    receiver: receiver && save(receiver),
    inputs: inputs.map(save),
    appended: appended.map(save),
    share: share && saveShare(share),
  };
}

function held(assertion: Assertion, blame: Origin): Statement {
  return { kind: "assert", assertion, origin: blame };
}

/** An `open` without an amount would take all that is held. */
function step(context: Context, kind: "open" | "close", instance: Instance, blame: Origin): Statement {
  return { kind, chunk: chunkOf(context, { ...instance, share: instance.share ?? build.real(1) }), origin: blame };
}

function foldFrame(context: Context, instance: Instance, blame: Origin): Block {
  const { receiver } = instance;
  return [
    ...(receiver ? [build.check(build.ne(receiver, build.NULL), blame)] : []),
    step(context, "close", instance, blame),
    ...appendedEquations(context, instance).map((equation) => build.check(equation, blame)),
  ];
}

function unfoldFrame(context: Context, instance: Instance, blame: Origin): Block {
  const matching = instance.appended.length > 0 ? [held(instanceAssertion(context, instance), blame)] : [];
  return [...matching, step(context, "open", instance, blame)];
}

function isExtended(context: Context, instance: Instance, frame: ResourceSymbol): boolean {
  return descents(context, instance, frame).some(({ above }) => above.length > 0);
}

/** An upper frame may depend on what the lower ones have appended, so the residue names all of that. */
function withAllArguments(context: Context, whole: Instance, frame: ResourceSymbol, from: Instance): [Block, Instance] {
  const known = whole.symbol.root().params().length + whole.appended.length;
  const omitted = frame
    .params()
    .slice(known)
    .map((param) => context.fresh(param.name, context.variable(param).type));
  const reading = omitted.map((saved, index) => build.assign(saved, appendedValue(context, from, known + index)));
  const symbol = omitted.length > 0 ? frame : whole.symbol;
  return [reading, { ...whole, symbol, appended: [...whole.appended, ...omitted.map((it) => build.variable(it))] }];
}

function residue(context: Context, whole: Instance, frame: ResourceSymbol): ChunkAssertion {
  const part = instanceAssertion(context, atFrame(whole, frame));
  return wandChunk(context, part, instanceAssertion(context, whole), whole.span);
}

/** Trades a stack for its part up to the frame, and the residue. */
export function openAt(context: Context, written: Instance, frame: ResourceSymbol, blame: Origin): Block {
  const [reading, whole] = withAllArguments(context, written, frame, { ...written, symbol: frame });
  const chunk = chunkOf(context, whole);
  const contents = context.fresh("", SNAPSHOT);
  const inputs = chunk.args.slice(0, -1);
  const cases = descents(context, whole, frame).map(({ condition, above }) => {
    const frames = above.map((upper) => atFrame(whole, upper));
    const script = frames.toReversed().map((upper) => step(context, "close", upper, blame));
    const packaging: Statement = { kind: "package", chunk: residue(context, whole, frame), script, origin: blame };
    return { condition, body: [...frames.map((upper) => step(context, "open", upper, blame)), packaging] };
  });
  const byClass = cases.reduceRight(
    (otherwise, { condition, body }): Block => [build.branch(condition, body, otherwise)],
    [build.check(build.FALSE, blame)] as Block,
  );
  return [
    held(instanceAssertion(context, written), blame),
    ...reading,
    build.consume({ ...chunk, args: [...inputs, build.bind(contents)] }, blame),
    // On a heap of its own, so that the residue takes nothing else.
    build.framed([build.produce({ ...chunk, args: [...inputs, build.exact(build.variable(contents))] }), ...byClass]),
  ];
}

/** Where the frame is the topmost, the part is the whole already. */
function closeAt(context: Context, written: Instance, frame: ResourceSymbol, blame: Origin): Block {
  const part = atFrame(written, frame);
  const holding = held(instanceAssertion(context, part), blame);
  const ways = descents(context, written, frame);
  if (!isExtended(context, written, frame)) return [holding];
  const [reading, whole] = withAllArguments(context, written, frame, part);
  const isTop = ways.find(({ above }) => above.length === 0)?.condition ?? build.FALSE;
  const applying: Statement = { kind: "apply", chunk: residue(context, whole, frame), origin: blame };
  return [holding, ...reading, build.branch(isTop, [], [applying])];
}
