/** Instances of predicates, as assertions and under `\unfolding`. */

import { type Amount, type Assertion, type ChunkAssertion, EMPTY } from "../../../core/assertions.js";
import * as build from "../../../core/build.js";
import type { Expr, Location, Origin } from "../../../core/expressions.js";
import { substituteAssertion, typeBindings } from "../../../core/substitute.js";
import type { Type } from "../../../core/types.js";
import type { ResourceSymbol } from "../../../resolve/jml/symbols.js";
import type { PredicateInstance } from "../../../resolve/jml/tree.js";
import type { ClassSymbol } from "../../../resolve/symbols.js";
import { unsupported } from "../../../source/diagnostic.js";
import type { Span } from "../../../source/span.js";
import type { Context } from "../../context.js";
import { belongsTo, classType, erasure } from "../../java/classes.js";
import { origin } from "../../java/wording.js";
import type { Scope } from "../../scope.js";
import { lowerTypes } from "../../types.js";
import { isPositive, isRead } from "../amounts.js";
import { currentThread } from "../contracts.js";
import { lowerSpec } from "../expressions.js";
import { chunkAt, defineAppended, ownBody, unknownPredicate } from "./declarations.js";
import { dynamicFrame, familyOf, frameConstant, possibleTops, stackOf } from "./families.js";
import { amountPosition, wholeArguments, withoutAmount } from "./groups.js";
import { givenTo, numberOf, possibleArguments } from "./predicate-arguments.js";
import { mapExpressions, replacing } from "./rewriting.js";
import { checkedArguments } from "./value-parameters.js";

/** A predicate and its operands as they are written. */
export interface Mention {
  readonly symbol: ResourceSymbol;
  readonly receiver: Expr | undefined;
  readonly staticClass: ClassSymbol;
  /** The frame that `P@C` names. Without one, the stack reaches up to the dynamic class. */
  readonly frame: ResourceSymbol | undefined;
  readonly typeArgs: readonly Type[];
  readonly args: readonly Expr[];
  /** The amount of a group is `read`. */
  readonly isRead?: boolean;
  /** Present if the predicate belongs to a thread. */
  readonly thread?: Expr | undefined;
  readonly span: Span;
}

/** The same in terms of its chunk. */
export interface Instance extends Omit<Mention, "args" | "isRead" | "thread"> {
  /** The chunk's arguments after the frame and the receiver. */
  readonly inputs: readonly Expr[];
  /** The arguments beyond the root's. */
  readonly appended: readonly Expr[];
  /** How much of the chunk is meant, if not all. */
  readonly share: Share | undefined;
}

export type Share = Expr | "dummy";

export function lowerMention(scope: Scope, written: PredicateInstance): Mention {
  const { context } = scope;
  const { predicate: symbol, receiver, qualifier, span } = written;
  const type = receiver && erasure(context, receiver.type);
  const [frame] = qualifier ? stackOf(symbol) : [];
  if (qualifier && !frame) throw unsupported(span, "class-qualified predicates that have no body");
  const amount = written.args[amountPosition(symbol) ?? -1];
  const object = receiver && lowerSpec(scope, receiver);
  // A group does not look at an amount that is `read`.
  const args = written.args.map((arg) => (arg === amount && isRead(arg) ? build.real(1) : lowerSpec(scope, arg)));
  return {
    symbol,
    receiver: object,
    staticClass: type?.kind === "class" ? type.symbol : symbol.owner,
    frame,
    typeArgs: lowerTypes(context, written.typeArgs),
    args: withClassArguments(scope, symbol, object, args, span),
    isRead: amount !== undefined && isRead(amount),
    thread: symbol.root().thread && currentThread(scope, span),
    span,
  };
}

function withClassArguments(
  scope: Scope,
  symbol: ResourceSymbol,
  receiver: Expr | undefined,
  args: readonly Expr[],
  span: Span,
): Expr[] {
  if (!symbol.self || !receiver) return checkedArguments(scope, symbol.params(), args, span);
  return checkedArguments(scope, [symbol.self, ...symbol.params()], [receiver, ...args], span).slice(1);
}

export function instanceFor({ args, isRead, thread, ...mention }: Mention): Instance {
  const { symbol } = mention;
  const count = symbol.root().params().length;
  const inputs = withoutAmount(symbol, wholeArguments(symbol, args.slice(0, count)));
  return {
    ...mention,
    inputs: thread ? [...inputs, thread] : inputs,
    appended: args.slice(count),
    share: isRead ? "dummy" : args[amountPosition(symbol) ?? -1],
  };
}

export function lowerPredicateInstance(scope: Scope, written: PredicateInstance): Assertion {
  return mentionAssertion(scope.context, lowerMention(scope, written));
}

export function mentionAssertion(context: Context, mention: Mention): Assertion {
  if (mention.symbol.isParameter) return parameterInstance(context, mention);
  if (mention.symbol.isInline) return inlined(context, mention);
  const instance = instanceFor(mention);
  return whereHeld(instance, instanceAssertion(context, instance));
}

/** Nothing is held of a group whose amount is zero. */
function whereHeld({ symbol, share, span }: Instance, whenTrue: Assertion): Assertion {
  const type = symbol.params()[amountPosition(symbol) ?? -1]?.type;
  if (!share || share === "dummy" || isPositive(share) || (type?.kind === "real" && type.name === "frac"))
    return whenTrue;
  return { kind: "conditional", condition: build.lt(build.real(0), share), whenTrue, whenFalse: EMPTY, span };
}

export function instanceAssertion(context: Context, instance: Instance): Assertion {
  const count = instance.symbol.root().params().length;
  const equations = instance.appended.map((arg, index) =>
    build.pure(build.eq(appendedValue(context, instance, count + index), arg), instance.span),
  );
  return build.star(chunkOf(context, instance), ...equations);
}

export function chunkOf(context: Context, instance: Instance): ChunkAssertion {
  return withShare(chunkAt(context, instance, topOf(context, instance)), instance.share);
}

function withShare(chunk: ChunkAssertion, share: Share | undefined): ChunkAssertion {
  const amount: Amount | undefined = share === "dummy" ? build.DUMMY : share && build.exact(share);
  return amount ? { ...chunk, amount } : chunk;
}

/** The topmost frame, where there is a choice. */
export function topOf(context: Context, { symbol, receiver, frame, staticClass }: Instance): Expr | undefined {
  const family = familyOf(context, symbol);
  if (!family.isLayered || !receiver) return undefined;
  if (frame) return frameConstant(context, frame);
  const typed = build.or(build.eq(receiver, build.NULL), belongsTo(context, receiver, classType(staticClass)));
  const top = dynamicFrame(context, family, receiver, staticClass);
  return top.kind === "call" && top.args.length === 0 ? top : build.assuming(typed, top);
}

function inlined(context: Context, { symbol, receiver, typeArgs, args, thread, span }: Mention): Assertion {
  const actuals = [receiver, thread, ...args];
  const values = new Map(
    [symbol.self, symbol.thread, ...symbol.params()].flatMap((formal, index): [string, Expr][] => {
      const actual = actuals[index];
      return formal && actual ? [[context.variable(formal).name, actual]] : [];
    }),
  );
  const types = typeBindings(
    symbol.typeParameters.map(({ name }) => name),
    typeArgs,
  );
  const generic = ownBody(context, symbol);
  const expansion = mapExpressions(substituteAssertion({ names: new Map(), types }, generic), replacing(values));
  return receiver ? build.star(build.pure(build.ne(receiver, build.NULL), span), expansion) : expansion;
}

function parameterInstance(context: Context, mention: Mention): Assertion {
  const { symbol, receiver: object, span } = mention;
  if (!object) throw new Error("a predicate parameter has no object");
  const { number, receiver } = givenTo(context, object, symbol);
  const instance = instanceFor(mention);
  const name = build.predicateValue(unknownPredicate(context, symbol), mention.typeArgs);
  const args = [number, receiver, ...instance.inputs].map(build.exact);
  const unknown = whereHeld(instance, withShare(build.chunk(name, [...args, build.ANY], span), instance.share));
  return possibleArguments(context, symbol).reduceRight((whenFalse, given): Assertion => {
    const meaning = { symbol: given, receiver: given.self && receiver, staticClass: given.owner, typeArgs: [] };
    const whenTrue = mentionAssertion(context, { ...mention, ...meaning });
    return { kind: "conditional", condition: build.eq(number, numberOf(context, given)), whenTrue, whenFalse, span };
  }, unknown);
}

/** For `perm(P())` and `\forperm`. */
export function instanceLocation(scope: Scope, written: PredicateInstance): Location {
  const { predicate: symbol, args, span } = written;
  if (symbol.isInline || symbol.isParameter || symbol.isGroup() || args.length > symbol.root().params().length) {
    throw unsupported(span, "the amount held of an inline predicate, a group, a predicate parameter or an extension");
  }
  return locationOf(scope.context, instanceFor(lowerMention(scope, written)));
}

export function locationOf(context: Context, instance: Instance): Location {
  const chunk = chunkOf(context, instance);
  if (chunk.predicate.kind !== "predicate-value") throw new Error("a chunk has no name");
  const { name, typeArgs } = chunk.predicate;
  return {
    predicate: { name, typeArgs },
    inputs: chunk.args.flatMap((arg) => (arg.kind === "exact" ? [arg.value] : [])),
  };
}

export function atFrame(instance: Instance, frame: ResourceSymbol): Instance {
  const kept = frame.params().length - frame.root().params().length;
  return { ...instance, symbol: frame, frame, appended: instance.appended.slice(0, kept) };
}

/** One way for an instance to reach down to a frame: what is on top, and the frames on the way, from the top down. */
export interface Descent {
  readonly condition: Expr;
  readonly above: readonly ResourceSymbol[];
}

/** At least one of them applies, if the object belongs to the frame's class. */
export function descents(context: Context, instance: Instance, target: ResourceSymbol): Descent[] {
  const top = topOf(context, instance);
  if (!top) return [{ condition: build.TRUE, above: [] }];
  const tops = instance.frame ? [instance.frame] : possibleTops(familyOf(context, target), instance.staticClass);
  return tops.flatMap((frame) => {
    const stack = stackOf(frame);
    const above = stack.slice(0, stack.indexOf(target));
    if (!stack.includes(target)) return [];
    const hidden = above.find((other) => !other.hasBody);
    if (hidden) throw unsupported(hidden.span, "abstract extensions of a predicate that is unfolded");
    return [{ condition: tops.length === 1 ? build.TRUE : build.eq(top, frameConstant(context, frame)), above }];
  });
}

/** Evaluates with a frame unfolded, and so with all the frames above it. */
export function unfolded(
  context: Context,
  instance: Instance,
  frame: ResourceSymbol,
  value: Expr,
  blame: Origin,
): Expr {
  const inside = (inner: Expr, opened: ResourceSymbol): Expr => ({
    kind: "unfolding",
    chunk: chunkOf(context, atFrame(instance, opened)),
    value: inner,
    origin: blame,
  });
  const innermost = inside(value, frame);
  const cases = descents(context, instance, frame).map(({ condition, above }) => ({
    condition,
    value: above.reduceRight(inside, innermost),
  }));
  const last = cases.pop()?.value ?? innermost;
  return cases.reduceRight((otherwise, each) => build.ite(each.condition, each.value, otherwise), last);
}

/** The value of the parameter at this position, which some extension has appended. The instance is held. */
export function appendedValue(context: Context, instance: Instance, position: number): Expr {
  const frame = stackOf(instance.symbol).findLast((each) => each.params().length > position);
  const param = frame?.params()[position];
  if (!frame?.hasBody || !param || !instance.receiver) {
    throw unsupported(instance.span, "parameters that an abstract predicate appends");
  }
  const { values } = defineAppended(context, frame);
  const rootCount = frame.root().params().length;
  const formals = [
    frame.self ?? [],
    withoutAmount(frame, frame.params().slice(0, rootCount)),
    frame.thread ?? [],
  ].flat();
  const actuals = [instance.receiver, ...instance.inputs];
  const known = new Map(
    formals.flatMap((formal, at) => (actuals[at] ? [[context.variable(formal).name, actuals[at]]] : [])),
  );
  for (const [index, earlier] of frame.params().slice(rootCount).entries()) {
    const own = values.get(earlier);
    const value = own
      ? undefined
      : appendedValue(context, atFrame(instance, stackOf(frame)[1] ?? frame), rootCount + index);
    if (value) known.set(context.variable(earlier).name, value);
  }
  for (const [defined, value] of values) known.set(context.variable(defined).name, replacing(known)(value));
  const blame = origin(instance.span, "permission", `there might be no permission for \`${frame.name}\` here`);
  const value = replacing(known)(build.variable(context.variable(param)));
  return unfolded(context, { ...instance, share: "dummy" }, frame, value, blame);
}
