/** Termination where no measure is written: recursion on the depth of a predicate, and measures worth a try. */

import type { ResourceSymbol } from "../../resolve/jml/symbols.js";
import type { Resource, ScaledPredicate } from "../../resolve/jml/tree.js";
import type { FieldSymbol, MethodSymbol, Variable } from "../../resolve/symbols.js";
import type { Expr } from "../../resolve/tree.js";
import { INT } from "../../resolve/types.js";
import type { Context } from "../context.js";
import { excerpt, methodName } from "../java/wording.js";
import type { UnprovedTermination } from "../task.js";
import { isRead } from "./amounts.js";
import { casesOf, contractOf, inputsOf } from "./contracts.js";
import { erasedParts } from "./erased.js";
import { calleeOf, codeOf, cycleOf, jmlOf, routinesOf, routinesRunBy, sourceClasses, unlessBroken } from "./graph.js";
import { verification } from "./methods.js";
import { amountPosition } from "./resources/groups.js";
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
    if (node.kind === "predicate") {
      const { predicate, args } = node;
      if (predicate.isParameter || !isFixed(args[amountPosition(predicate) ?? -1])) return false;
      return !predicate.isInline || isDiscrete(predicate.body());
    }
    if (node.kind === "each") return !hasPredicate(node.body);
    return node.kind !== "scaled" || !hasPredicate(node.body) || isFixed(node.amount);
  });
}

/** Those that are sure to open a predicate. */
function unfoldingsAround(node: TreeNode, root: TreeNode): ScaledPredicate[] {
  const path = [node, ...(ancestorsOf(node, root) ?? [])];
  return path.flatMap((around, index) => {
    if (around.kind !== "jml" || around.form !== "unfolding" || path[index - 1] !== around.body) return [];
    const { instance, amount, nullSafe } = around.predicate;
    const opens = !nullSafe && !instance.predicate.isInline && (isFixed(amount) || (amount && isRead(amount)));
    return opens ? [around.predicate] : [];
  });
}

/** The field, if the expression is one of the object that the variable holds. */
function fieldOf(expr: Expr | undefined, object: Variable | undefined): FieldSymbol | undefined {
  return expr?.kind === "field" && variableOf(expr.target) === object ? expr.field : undefined;
}

function variableOf(expr: Expr | undefined): Variable | undefined {
  return expr?.kind === "variable" ? expr.variable : undefined;
}

/** Whether the part of the predicate's body holds the predicate of the field's object, unless that is null. */
function nests(part: Resource | undefined, predicate: ResourceSymbol, field: FieldSymbol): boolean {
  switch (part?.kind) {
    case "predicate":
      return part.predicate === predicate && !part.qualifier && fieldOf(part.receiver, predicate.self) === field;
    case "star":
      return nests(part.left, predicate, field) || nests(part.right, predicate, field);
    case "scaled":
      return isRead(part.amount) && nests(part.body, predicate, field);
    case "conditional": {
      const test = part.condition;
      const isNullTest = test.kind === "binary" && test.operator === "!=" && test.right.kind === "null";
      return isNullTest && fieldOf(test.left, predicate.self) === field && nests(part.whenTrue, predicate, field);
    }
    default:
      return false;
  }
}

/** Each recursive call unfolds a predicate of `this`, at any amount, and moves on to an object that it nests. */
function followsOnePredicate(method: MethodSymbol): boolean {
  const { self } = method.signature();
  const { requires, ensures } = contractOf(method);
  const unfolded = new Set<ResourceSymbol>();
  const descends = (call: TreeNode, root: TreeNode): boolean =>
    unfoldingsAround(call, root).some(({ instance: { predicate, receiver, qualifier, args } }) => {
      const field = "receiver" in call ? fieldOf(call.receiver, self) : undefined;
      const isOwn = self !== undefined && variableOf(receiver) === self && !qualifier && args.length === 0;
      return isOwn && field && nests(predicate.body(), predicate, field) && unfolded.add(predicate);
    });
  const isSound = childrenOf([requires, ensures, codeOf(method)]).every((root) =>
    nodesIn(root).every((node) => calleeOf(node) !== method || descends(node, root)),
  );
  return isSound && unfolded.size === 1;
}

/** Every recursive call stands under an `\unfolding`, so it is left with less deeply nested predicates. */
export function recursesOnPredicates(context: Context, method: MethodSymbol): boolean {
  const cycle = cycleOf(context, method);
  const isRecursive = (node: TreeNode): boolean =>
    cycle.some((member) => member === calleeOf(node)) ||
    (node.kind === "predicate" && node.predicate.isInline && nodesIn(node.predicate.body()).some(isRecursive));
  const hidesCall = (node: TreeNode): boolean => node.kind === "predicate" && isRecursive(node);
  const isAlone = cycle.length === 1 && !nodesIn([contractOf(method), codeOf(method)]).some(hidesCall);
  if (isAlone && jmlOf(method).isPure && followsOnePredicate(method)) return true;
  return cycle.every((member) => {
    const { requires, ensures } = contractOf(member);
    const roots = childrenOf([requires, ensures, codeOf(member)]);
    const descends = (root: TreeNode): boolean =>
      nodesIn(root)
        .filter(isRecursive)
        .every((call) => unfoldingsAround(call, root).some(({ amount }) => isFixed(amount)));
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

function endlessLoops(code: object, isErased: boolean): UnprovedTermination[] {
  const erased = new Set(nodesIn(isErased ? code : erasedParts(code)));
  return nodesIn(code)
    .filter((node) => node.kind === "loop" && (node.jml?.decreases?.assumed ?? (!node.traversal && erased.has(node))))
    .map(({ span }) => ({ name: excerpt(span).split(/\W/, 1).join(""), span, attempts: [] }));
}

function unprovedIn(context: Context, method: MethodSymbol, isLemma: boolean): UnprovedTermination[] {
  const jml = jmlOf(method);
  const isGhost = jml.isGhost || isLemma;
  const { decreases } = contractOf(method);
  const name = methodName(method);
  const endless = endlessLoops(codeOf(method), isGhost);
  if (decreases) return decreases.assumed ? [{ name, span: decreases.span, attempts: [] }, ...endless] : endless;
  const cycle = jml.isPure || isGhost ? cycleOf(context, method) : [];
  if (cycle.length === 0 || recursesOnPredicates(context, method)) return endless;
  const attempts = (cycle.length === 1 && casesOf(method).length === 1 ? guesses(method) : []).map(
    (guess) => () => verification(context, method, 0, [guess]),
  );
  return [{ name, span: method.span, attempts }, ...endless];
}

export function unprovedTermination(context: Context): UnprovedTermination[] {
  const classes = sourceClasses(context);
  const routines = classes.flatMap((owner) => unlessBroken(() => routinesOf(owner)));
  const initializers = classes.flatMap((owner) => unlessBroken(() => owner.staticInitializer().statements));
  const erased = routines.flatMap((method) =>
    unlessBroken(() => (jmlOf(method).isGhost ? codeOf(method) : erasedParts(codeOf(method)))),
  );
  const lemmas = routinesRunBy(context, [erased, erasedParts(initializers)]);
  return [
    ...endlessLoops(initializers, false),
    ...routines.flatMap((method) => unlessBroken(() => unprovedIn(context, method, lemmas.has(method)))),
  ];
}
