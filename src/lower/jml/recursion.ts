/** Termination where no measure is written: recursion on the depth of a predicate, and measures worth a try. */

import type { Resource } from "../../resolve/jml/tree.js";
import type { MethodSymbol, Variable } from "../../resolve/symbols.js";
import type { Expr } from "../../resolve/tree.js";
import { INT } from "../../resolve/types.js";
import type { Context } from "../context.js";
import { excerpt, methodName } from "../java/wording.js";
import type { UnprovedTermination } from "../task.js";
import { contractOf, inputsOf } from "./contracts.js";
import { calleeOf, codeOf, cycleOf, jmlOf, routinesOf, sourceClasses, unlessBroken } from "./graph.js";
import { verification } from "./methods.js";
import { lemmasIn } from "./resources/index.js";
import { ancestorsOf, childrenOf, nodesIn, type TreeNode } from "./walk.js";

const MOST_GUESSES = 6;

function isFixed(amount: Expr | undefined): boolean {
  return nodesIn(amount).every((node) => ["constant", "binary", "convert"].includes(node.kind));
}

function hasPredicate(part: object): boolean {
  return nodesIn(part).some((node) => node.kind === "predicate");
}

/** Whether it holds finitely many predicates, at amounts that cannot be halved from one call to the next. */
function isDiscrete(resource: Resource | undefined): boolean {
  return nodesIn(resource).every((node) => {
    if (node.kind === "predicate") return !node.predicate.isInline || isDiscrete(node.predicate.body());
    if (node.kind === "each") return !hasPredicate(node.body);
    return node.kind !== "scaled" || !hasPredicate(node.body) || isFixed(node.amount);
  });
}

function isUnderUnfolding(node: TreeNode, root: TreeNode): boolean {
  const path = [node, ...(ancestorsOf(node, root) ?? [])];
  return path.some((around, index) => {
    if (around.kind !== "jml" || around.form !== "unfolding" || path[index - 1] !== around.body) return false;
    const { instance, amount, nullSafe } = around.predicate;
    return !nullSafe && !instance.predicate.isInline && isFixed(amount);
  });
}

/** Every recursive call stands under an `\unfolding`, so it is left with less deeply nested predicates. */
export function recursesOnPredicates(context: Context, method: MethodSymbol): boolean {
  const cycle = cycleOf(context, method);
  const isRecursive = (node: TreeNode): boolean =>
    cycle.some((member) => member === calleeOf(node)) ||
    (node.kind === "predicate" && node.predicate.isInline && nodesIn(node.predicate.body()).some(isRecursive));
  return cycle.every((member) => {
    const { requires, ensures } = contractOf(member);
    const roots = childrenOf([requires, ensures, codeOf(member)]);
    const descends = (root: TreeNode): boolean =>
      nodesIn(root)
        .filter(isRecursive)
        .every((call) => isUnderUnfolding(call, root));
    return jmlOf(member).isPure && requires.every(isDiscrete) && roots.every(descends);
  });
}

/** Each parameter, and the distance between the two sides of each comparison of them. */
function guesses(method: MethodSymbol): Expr[] {
  const inputs = inputsOf(method);
  const read = (variable: Variable): Expr => ({ kind: "variable", variable, type: variable.type, span: variable.span });
  const sized = inputs.filter(
    ({ type }) =>
      type.kind === "integral" || (type.kind === "data" && ["seq", "set", "bag", "map"].includes(type.name)),
  );
  const isOverInputs = (expr: Expr): boolean =>
    nodesIn(expr).every((node) => (node.kind === "variable" ? inputs.includes(node.variable) : !calleeOf(node)));
  const distances = nodesIn([codeOf(method), contractOf(method).requires]).flatMap((node): Expr[] => {
    if (
      node.kind !== "binary" ||
      !/^[<>=!]=?$/.test(node.operator) ||
      node.left.type.kind !== "integral" ||
      !isOverInputs(node)
    )
      return [];
    const { left, right } = node;
    if ((left.kind === "constant" && left.value === 0n) || (right.kind === "constant" && right.value === 0n)) return [];
    return [
      { ...node, operator: "-", type: INT, left: right, right: left },
      { ...node, operator: "-", type: INT },
    ];
  });
  return [...sized.slice(0, MOST_GUESSES).map(read), ...distances.slice(0, MOST_GUESSES)];
}

function unprovedIn(context: Context, method: MethodSymbol, isLemma: boolean): UnprovedTermination[] {
  const jml = jmlOf(method);
  const isGhost = jml.isGhost || isLemma;
  const { decreases } = contractOf(method);
  const name = methodName(method);
  const loops = nodesIn(codeOf(method)).flatMap((node) => (node.kind === "loop" ? [node] : []));
  const inGhostCode = new Set(nodesIn(nodesIn(codeOf(method)).filter((node) => node.kind === "ghost")));
  const endless = loops
    .filter((loop) => loop.jml?.decreases?.assumed ?? (!loop.traversal && (isGhost || inGhostCode.has(loop))))
    .map(({ span }) => ({ name: excerpt(span).split(/\W/, 1).join(""), span, attempts: [] }));
  if (decreases) return decreases.assumed ? [{ name, span: decreases.span, attempts: [] }, ...endless] : endless;
  const cycle = jml.isPure || isGhost ? cycleOf(context, method) : [];
  if (cycle.length === 0 || recursesOnPredicates(context, method)) return endless;
  const attempts = (cycle.length === 1 ? guesses(method) : []).map(
    (guess) => () => verification(context, method, 0, [guess]),
  );
  return [{ name, span: method.span, attempts }, ...endless];
}

export function unprovedTermination(context: Context): UnprovedTermination[] {
  const routines = sourceClasses(context).flatMap((owner) => unlessBroken(() => routinesOf(owner)));
  const lemmas = new Set(routines.flatMap((method) => unlessBroken(() => [...lemmasIn(codeOf(method))])));
  return routines.flatMap((method) => unlessBroken(() => unprovedIn(context, method, lemmas.has(method))));
}
