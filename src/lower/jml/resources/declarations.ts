/** The core predicate of a family, with one body for each frame. */

import { type Assertion, type ChunkAssertion, EMPTY } from "../../../core/assertions.js";
import { ANY, bind, chunk, exact, NULL, ne, predicateValue, real, star, variable } from "../../../core/build.js";
import type { Predicate, PredicateBody } from "../../../core/declarations.js";
import type { Expr } from "../../../core/expressions.js";
import { INT, REF, SNAPSHOT, type Variable } from "../../../core/types.js";
import { conjuncts, expressionsOf, freeVariables } from "../../../core/walk.js";
import type { ResourceSymbol } from "../../../resolve/jml/symbols.js";
import type * as tree from "../../../resolve/symbols.js";
import { unsupported } from "../../../source/diagnostic.js";
import type { Context } from "../../context.js";
import { Scope } from "../../scope.js";
import { lowerResource } from "../assertions.js";
import { type Family, familyOf, frameConstant, stackOf } from "./families.js";
import { amountPosition, withoutAmount } from "./groups.js";
import { appendedValue, type Instance } from "./instances.js";
import { holdsWand } from "./nesting.js";
import { showPredicate } from "./notation.js";
import { signatureOf } from "./predicate-arguments.js";

export function predicateName(context: Context, family: Family): string {
  const { root, frames } = family;
  return context.predicates.declare(root, root.qualifiedName, (name): Predicate => {
    const params = parameters(context, family, root);
    const self = root.self && context.variable(root.self);
    let bodies: PredicateBody[] | undefined;
    return {
      name,
      display: root.name,
      typeParams: root.typeParameters.map((parameter) => parameter.name),
      span: root.span,
      captures: [],
      params,
      ...(holdsWand(context, root) ? { indivisible: true } : { inputs: params.length - 1 }),
      // A body may need this declaration, by way of a wand.
      get bodies() {
        bodies ??= frames.flatMap((frame) => frameBody(context, family, frame));
        return bodies;
      },
      ...(self && { invariant: ne(variable(self), NULL) }),
      snapshot: true,
      notation: { kind: "template", template: showPredicate(family, withoutAmount(root, root.params()).length) },
    };
  });
}

/** The frame if there are several, the receiver, the root's parameters, the thread, and the snapshot. */
function parameters(context: Context, { root, isLayered }: Family, symbol: ResourceSymbol): Variable[] {
  return [
    ...(isLayered ? [context.fresh("frame", REF)] : []),
    ...[symbol.self ?? [], withoutAmount(root, symbol.params().slice(0, root.params().length))]
      .flat()
      .map((param) => context.variable(param)),
    ...(root.thread ? [symbol.thread ? context.variable(symbol.thread) : context.fresh("thread", INT)] : []),
    context.fresh("snapshot", SNAPSHOT),
  ];
}

/** What a predicate parameter is, if it is none of the program's predicates. Its receiver and number come first. */
export function unknownPredicate(context: Context, parameter: ResourceSymbol): string {
  const key = `given ${parameter.isGroup() ? "group " : ""}resource(${signatureOf(parameter)})`;
  return context.predicates.declare(key, "given resource", (name) => {
    const own = withoutAmount(parameter, parameter.params()).map((param) => context.variable(param));
    return {
      name,
      display: parameter.name,
      typeParams: parameter.typeParameters.map((each) => each.name),
      captures: [],
      params: [context.fresh("number", INT), context.fresh("this", REF), ...own, context.fresh("snapshot", SNAPSHOT)],
      inputs: own.length + 2,
      notation: { kind: "template", template: `$0(${own.map((_, index) => `$${index + 2}`).join(", ")})` },
      bodies: [],
      snapshot: true,
    };
  });
}

/** What one declaration says, in terms of its own parameters, or of what stands for them. */
export function ownBody(context: Context, symbol: ResourceSymbol, values: readonly Expr[] = []): Assertion {
  const substitution = new Map(symbol.params().flatMap((param, at) => (values[at] ? [[param, values[at]]] : [])));
  const body = symbol.body();
  return body
    ? lowerResource(Scope.of(context, { substitution, ...(symbol.thread && { thread: symbol.thread }) }), body)
    : EMPTY;
}

/** The same, with 1 for the amount of a group. */
function wholeBody(context: Context, symbol: ResourceSymbol): Assertion {
  const position = amountPosition(symbol);
  const values = symbol.params().map((param, at) => (at === position ? real(1) : variable(context.variable(param))));
  return ownBody(context, symbol, values);
}

function frameBody(context: Context, family: Family, frame: ResourceSymbol): PredicateBody[] {
  const body = frame.body();
  if (!body) return [];
  const params = parameters(context, family, frame);
  const indices = family.isLayered ? [frameConstant(context, frame)] : [];
  const assertion = star(...lowerFrames(context, family, frame, params), defineAppended(context, frame).body);
  return [{ indices, params, assertion, span: body.span }];
}

/** The rest of the stack, and the values of the parameters that it has appended. */
function lowerFrames(
  context: Context,
  family: Family,
  frame: ResourceSymbol,
  params: readonly Variable[],
): Assertion[] {
  const [, below] = stackOf(frame);
  if (!below || !frame.self) return [];
  const [receiver, ...inputs] = params.slice(1, -1).map((param) => variable(param));
  const instance: Instance = {
    symbol: below,
    receiver,
    staticClass: frame.owner,
    frame: below,
    typeArgs: [],
    inputs,
    appended: [],
    share: undefined,
    span: frame.span,
  };
  const rootCount = family.root.params().length;
  const inherited = frame.params().slice(rootCount, below.params().length);
  return [
    chunkAt(context, instance, frameConstant(context, below)),
    ...inherited.map((param, index) => named(context, param, appendedValue(context, instance, rootCount + index))),
  ];
}

function named(context: Context, param: tree.Variable, value: Expr): Assertion {
  return { kind: "matches", value, pattern: bind(context.variable(param)), span: param.span };
}

export interface Definitions {
  /** Each equation that fixes an appended parameter has become a binding of it. */
  readonly body: Assertion;
  /** For each of these parameters, its value where the frame is unfolded. */
  readonly values: ReadonlyMap<tree.Variable, Expr>;
}

/**
 * An appended parameter is no argument of the chunk, since a mention through a superclass leaves it out. It has to be a
 * function of the contents instead, or two shares that disagree on it would merge.
 */
export function defineAppended(context: Context, frame: ResourceSymbol): Definitions {
  const [, below = frame.root()] = stackOf(frame);
  const open = new Map(
    frame
      .params()
      .slice(below.params().length)
      .map((it) => [context.variable(it).name, it]),
  );
  const values = new Map<tree.Variable, Expr>();
  const whole = wholeBody(context, frame);
  if (open.size === 0) return { body: whole, values };
  const mentionsOpen = (part: Assertion): boolean =>
    expressionsOf(part).some((expr) => expr.kind === "variable" && open.has(expr.name));
  const parts: Assertion[] = [];
  const waiting: Assertion[] = [];
  for (const part of conjuncts(whole)) {
    const definition = sidesOf(part).find(
      ([name, value]) => open.has(name) && ![...freeVariables(value)].some((free) => open.has(free)),
    );
    const param = definition && open.get(definition[0]);
    if (definition && param) {
      open.delete(definition[0]);
      values.set(param, definition[1]);
      parts.push(named(context, param, definition[1]));
    } else if (part.kind === "pure" && mentionsOpen(part)) waiting.push(part);
    else if (mentionsOpen(part)) break;
    else parts.push(part);
  }
  for (const { span } of open.values()) {
    throw unsupported(span, "appended parameters of a predicate that its body does not first equate with a value");
  }
  return { body: star(...parts, ...waiting), values };
}

/** The ways to read an assertion as `variable == value`. */
function sidesOf(part: Assertion): [string, Expr][] {
  if (part.kind !== "pure" || part.condition.kind !== "operation" || part.condition.operator !== "eq") return [];
  const { args } = part.condition;
  return args.flatMap((side, index): [string, Expr][] => {
    const other = args[1 - index];
    return side.kind === "variable" && other ? [[side.name, other]] : [];
  });
}

/** The whole chunk of an instance, with the given frame on top. */
export function chunkAt(context: Context, instance: Instance, frame: Expr | undefined): ChunkAssertion {
  const { symbol, receiver, typeArgs, inputs, span } = instance;
  const family = familyOf(context, symbol);
  const args = [(family.isLayered && frame) || [], receiver ?? [], inputs].flat();
  return chunk(predicateValue(predicateName(context, family), typeArgs), [...args.map(exact), ANY], span);
}
