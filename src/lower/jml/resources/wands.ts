/** Magic wands and `\ispartof`, as assertions and in `package` and `apply`. */

import { type Assertion, type ChunkAssertion, EMPTY } from "../../../core/assertions.js";
import { and, branch, eq, framed, star } from "../../../core/build.js";
import type { Expr, Origin } from "../../../core/expressions.js";
import type { Statement } from "../../../core/statements.js";
import type { ResourceSymbol } from "../../../resolve/jml/symbols.js";
import type { JmlStmt, Resource, Wand } from "../../../resolve/jml/tree.js";
import { type Span, textOf } from "../../../source/span.js";
import { origin, quote } from "../../java/wording.js";
import type { Scope } from "../../scope.js";
import { lowerResource } from "../assertions.js";
import { isSubclass } from "../graph.js";
import { evaluated, openAt } from "./folding.js";
import { type Instance, instanceFor, lowerMention } from "./instances.js";
import { lowerScript } from "./scripts.js";
import { wandChunk } from "./shapes.js";

export function lowerWand(scope: Scope, { left, right, span }: Wand): ChunkAssertion {
  return wandChunk(scope.context, lowerResource(scope, left), lowerResource(scope, right), span);
}

/** `whole -* (part ** (part -* whole))`, which needs no chunk where it is built in. */
export function lowerPartOf(scope: Scope, { part, whole, span }: Extract<Resource, { kind: "partOf" }>): Assertion {
  const [inner, outer] = [lowerResource(scope, part), lowerResource(scope, whole)];
  const whenFalse = wandChunk(scope.context, outer, star(inner, wandChunk(scope.context, inner, outer, span)), span);
  const condition = builtInPart(scope, part, whole)?.condition;
  return condition ? { kind: "conditional", condition, whenTrue: EMPTY, whenFalse, span } : whenFalse;
}

interface BuiltInPart {
  /** That the two have the same operands. */
  readonly condition: Expr;
  readonly stack: Instance;
  readonly frame: ResourceSymbol;
}

/** `P@C` is part of `P`, and of `P@D` for each subclass `D`. */
function builtInPart(scope: Scope, part: Resource, whole: Resource): BuiltInPart | undefined {
  if (part.kind !== "predicate" || whole.kind !== "predicate" || !part.qualifier) return undefined;
  if (part.predicate.root() !== whole.predicate.root() || part.args.length > whole.args.length) return undefined;
  const [lower, upper] = [lowerMention(scope, part), lowerMention(scope, whole)];
  if (!lower.frame || !isSubclass(whole.qualifier ?? upper.staticClass, part.qualifier)) return undefined;
  const theirs = [upper.receiver, ...upper.args];
  const same = [lower.receiver, ...lower.args].flatMap((own, at) => (own && theirs[at] ? [eq(own, theirs[at])] : []));
  return { condition: and(...same), stack: instanceFor(upper), frame: lower.frame };
}

function blame(form: "package" | "apply", wand: Wand, span: Span): Origin {
  return origin(span, form, `it might not be possible to ${form} ${quote(wand.span)}`);
}

export function lowerPackage(scope: Scope, { wand, proof, span }: Extract<JmlStmt, { form: "package" }>): void {
  const chunk = lowerWand(scope, wand);
  scope.emit({ kind: "package", chunk, script: lowerScript(scope, proof), origin: blame("package", wand, span) });
}

export function lowerApply(scope: Scope, { wand, span }: Extract<JmlStmt, { form: "apply" }>): void {
  const applying: Statement = { kind: "apply", chunk: lowerWand(scope, wand), origin: blame("apply", wand, span) };
  const part = claimedPart(wand);
  const builtIn = part && builtInPart(scope, part, wand.left);
  if (builtIn) {
    const opening = openAt(scope.context, evaluated(scope, builtIn.stack), builtIn.frame, applying.origin);
    scope.emit(branch(builtIn.condition, opening, [applying]));
  } else scope.emit(applying);
}

/** The `F` of a wand that spells out `F \ispartof G`. */
function claimedPart({ left, right }: Wand): Resource | undefined {
  if (right.kind !== "star" || right.right.kind !== "wand") return undefined;
  const same = (a: Resource, b: Resource): boolean => textOf(a.span) === textOf(b.span);
  return same(right.left, right.right.left) && same(left, right.right.right) ? right.left : undefined;
}

/** With the script's own heap out of sight, all of the resource comes from the heap around it, and joins the footprint. */
export function lowerUse(scope: Scope, { resource, span }: { readonly resource: Resource; readonly span: Span }): void {
  const lacking = origin(span, "package", `${quote(resource.span)} might not be available to the magic wand`);
  scope.emit(framed([{ kind: "assert", assertion: lowerResource(scope, resource), origin: lacking }]));
}
