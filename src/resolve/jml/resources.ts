/** Types resource expressions. Whatever holds no resource comes out as one `pure` condition. */

import { invalid } from "../../source/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { Builtin, JmlBinary, JmlExpression } from "../../syntax/jml/tree.js";
import type * as syntax from "../../syntax/tree.js";
import { check, unparenthesized } from "../host.js";
import { infer } from "../java/expressions.js";
import { operation } from "../java/operators.js";
import { classBounds, lineage } from "../java/subtyping.js";
import { effectless, type Scope } from "../scope.js";
import type { Expr } from "../tree.js";
import { BOOLEAN, showType } from "../types.js";
import { bound, letBinding } from "./binders.js";
import { logical, truth } from "./context.js";
import { isPresent, objectOperand } from "./expressions.js";
import { heapPlace, instance, location } from "./instances.js";
import { arrayPerm, matrixShape, overAnyIndex } from "./shorthands.js";
import type { Resource, Wand } from "./tree.js";
import { FRAC, RATIONAL } from "./types.js";

export function pure(condition: Expr): Resource {
  return { kind: "pure", span: condition.span, condition };
}

export function resource(written: syntax.Expression, around: Scope): Resource {
  const scope = effectless(around);
  const inner = unparenthesized(written);
  return structured(inner, scope) ?? instance(inner, scope) ?? pure(check(inner, BOOLEAN, scope));
}

function isConjunction(written: syntax.Expression): written is syntax.Binary | JmlBinary {
  if (written.kind === "binary") return written.operator === "&&";
  return written.kind === "jml" && written.form === "binary" && written.operator === "**";
}

function structured(written: syntax.Expression, scope: Scope): Resource | undefined {
  if (isConjunction(written)) return conjunction(written, scope);
  if (written.kind === "jml") return jmlResource(written, scope);
  if (written.kind !== "conditional") return undefined;
  const { span } = written;
  const condition = check(written.condition, BOOLEAN, scope);
  const [whenTrue, whenFalse] = [resource(written.whenTrue, scope), resource(written.whenFalse, scope)];
  if (whenTrue.kind !== "pure" || whenFalse.kind !== "pure")
    return { kind: "conditional", span, condition, whenTrue, whenFalse };
  return pure({
    kind: "conditional",
    span,
    type: BOOLEAN,
    condition,
    whenTrue: whenTrue.condition,
    whenFalse: whenFalse.condition,
  });
}

/** Walks down the left operands with a loop, since a chain may be long. */
function conjunction(written: syntax.Expression, scope: Scope): Resource {
  const chain: (syntax.Binary | JmlBinary)[] = [];
  let leftmost = written;
  for (; isConjunction(leftmost); leftmost = leftmost.left) chain.push(leftmost);
  return chain.reduceRight<Resource>(
    (left, { span, operator, right: next }) => {
      const right = resource(next, scope);
      if (operator === "**" || left.kind !== "pure" || right.kind !== "pure")
        return { kind: "star", span, left, right };
      return pure(logical(span, "&&", left.condition, right.condition));
    },
    resource(leftmost, scope),
  );
}

function implication(span: Span, condition: Expr, body: Resource): Resource {
  if (body.kind === "pure") return pure(logical(span, "==>", condition, body.condition));
  return { kind: "conditional", span, condition, whenTrue: body, whenFalse: pure(truth(span)) };
}

function jmlResource(written: JmlExpression, scope: Scope): Resource | undefined {
  const { span } = written;
  switch (written.form) {
    case "builtin":
      return builtin(written, scope);
    case "binary": {
      const { operator, left, right } = written;
      if (operator === "==>") return implication(span, check(left, BOOLEAN, scope), resource(right, scope));
      if (operator === "-*") return wand(written, scope);
      if (operator !== "\\ispartof") return undefined;
      return { kind: "partOf", span, part: resource(left, scope), whole: resource(right, scope) };
    }
    case "scale":
      return {
        kind: "scaled",
        span,
        amount: check(written.amount, RATIONAL, scope),
        body: resource(written.operand, scope),
      };
    case "quantifier": {
      if (written.quantifier !== "forall*") return undefined;
      const { body, ...binder } = bound(written, scope, (inner) => resource(written.body, inner));
      if (body.kind !== "pure") return { kind: "each", span, body, ...binder };
      return pure({
        kind: "jml",
        form: "quantifier",
        span,
        type: BOOLEAN,
        quantifier: "forall",
        body: body.condition,
        ...binder,
      });
    }
    case "let": {
      const { body, ...parts } = letBinding(written, scope, (inner) => resource(written.body, inner));
      if (body.kind !== "pure") return { kind: "let", body, ...parts };
      return pure({ kind: "jml", form: "let", type: BOOLEAN, body: body.condition, ...parts });
    }
    case "trigger": {
      // A resource is found by its location, and needs no trigger.
      const inner = resource(written.term, scope);
      return inner.kind === "pure" ? undefined : inner;
    }
    case "null-safe": {
      const found = instance(written.call, scope);
      if (!found) return undefined;
      if (!found.receiver) throw invalid(span, "type", "a static predicate has no object that could be null");
      return implication(span, isPresent(found.receiver, scope), found);
    }
    default:
      return undefined;
  }
}

/** `F \ispartof G` is spelt out as the wand that it stands for. */
export function wand(written: syntax.Expression, around: Scope): Wand {
  const inner = unparenthesized(written);
  const { span } = inner;
  if (inner.kind !== "jml" || inner.form !== "binary" || (inner.operator !== "-*" && inner.operator !== "\\ispartof"))
    throw invalid(span, "type", "expected a wand, as in `A -* B`");
  const scope = { ...around, jml: { ...around.jml, inContract: false } };
  const [left, right] = [resource(inner.left, scope), resource(inner.right, scope)];
  if (inner.operator === "-*") return { kind: "wand", span, left, right };
  return {
    kind: "wand",
    span,
    left: right,
    right: { kind: "star", span, left, right: { kind: "wand", span, left, right } },
  };
}

function builtin(written: Builtin, scope: Scope): Resource | undefined {
  const { span, name, args } = written;
  const arg = (index: number): syntax.Expression => args[index] ?? written;
  switch (name) {
    case "Perm":
    case "Value":
    case "PointsTo": {
      const spread = overAnyIndex(span, arg(0), (one) => ({ ...written, args: [one, ...args.slice(1)] }));
      if (spread) return resource(spread, scope);
      const place = name === "PointsTo" ? heapPlace(arg(0), scope) : location(arg(0), scope);
      const amount: Expr =
        name === "Value" ? { kind: "jml", form: "read", span, type: FRAC } : check(arg(1), RATIONAL, scope);
      if (place.kind === "predicate") return { kind: "scaled", span, amount, body: place };
      const left: Resource = { kind: "perm", span, location: place, amount };
      if (name !== "PointsTo") return left;
      return {
        kind: "star",
        span,
        left,
        right: pure(operation(span, "==", place, infer(arg(2), scope), scope, false)),
      };
    }
    case "AutoValue":
      if (!scope.jml?.inContract)
        throw invalid(span, "contract", "`AutoValue` stands only in a precondition or a postcondition");
      return { kind: "autoValue", span, location: heapPlace(arg(0), scope) };
    case "ArrayPerm":
      return resource(arrayPerm(span, arg), scope);
    case "\\matrix":
      return resource(matrixShape(span, arg(0), arg(1), arg(2)), scope);
    case "held":
    case "uncommitted":
      return { kind: "token", span, token: name, target: objectOperand(arg(0), scope) };
    case "idle":
    case "running":
      return { kind: "token", span, token: name, target: runnable(objectOperand(arg(0), scope)) };
    case "\\polarity_dependent":
      return { kind: "polar", span, produced: resource(arg(0), scope), consumed: resource(arg(1), scope) };
    default:
      return undefined;
  }
}

function runnable(target: Expr): Expr {
  const classes = classBounds(target.type).flatMap(({ symbol }) => lineage(symbol));
  if (classes.some(({ jml, qualifiedName }) => jml?.run() ?? qualifiedName === "java.lang.Thread")) return target;
  throw invalid(target.span, "type", `\`${showType(target.type)}\` is no thread: it has no \`run\` block`);
}
