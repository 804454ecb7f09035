/** Instance predicates. Each is a precise family whose parameters are a class, the object, and the declared ones. */

import type { ChunkAssertion, Pattern } from "../../core/assertions.js";
import { and, chunk, eq, exact, implies, NULL, ne, predicateValue, pure, star, variable } from "../../core/build.js";
import type { PredicateBody } from "../../core/declarations.js";
import type { Expr } from "../../core/expressions.js";
import { REF, type Variable } from "../../core/types.js";
import type { ClassSymbol, InstancePredicateSymbol } from "../../resolve/symbols.js";
import type { Assertion } from "../../resolve/tree.js";
import type { Context } from "../context.js";
import { classConstant, getClass } from "../java/classes.js";
import { Scope } from "../scope.js";
import { lowerAssertion } from "./assertions.js";
import { variables } from "./declared.js";
import { lowerPure } from "./expressions.js";

type Use = Assertion & { readonly kind: "instancePredicate" };

/** `open` and `close` need a `definition`, and take that of the target's static class. */
export type IndexRule = "assertion" | "definition";

export function instanceChunk(scope: Scope, use: Use, args: readonly Pattern[], rule: IndexRule): ChunkAssertion {
  const target = lowerPure(scope, use.target);
  const family = predicateValue(familyName(scope.context, use.predicate));
  return chunk(family, [exact(indexOf(scope, use, target, rule)), exact(target), ...args], use.span);
}

function indexOf(scope: Scope, use: Use, target: Expr, rule: IndexRule): Expr {
  const { staticClass } = use;
  if (use.index) return lowerPure(scope, use.index);
  const boundStatically = rule === "definition" || (use.implicitThis && scope.settings.binding === "static");
  const known = staticClass.isFinal || (boundStatically && staticClass.form !== "interface");
  return known ? classConstant(scope.context, staticClass) : getClass(scope.context, target);
}

export function familyName(context: Context, member: InstancePredicateSymbol): string {
  const root = member.root();
  return context.predicates.declare(root, root.qualifiedName, (name) => {
    const params = paramsOf(context, root);
    const owners = classesWithBodies(context, root);
    const narrowings = owners.flatMap((owner) => {
      const member = declarationIn(owner, root);
      const facts = member ? narrowedClasses(context, member, root) : [];
      return facts.map((fact) => implies(eq(variable(params[0]), classConstant(context, owner)), fact));
    });
    return {
      name,
      display: root.name,
      typeParams: [],
      span: root.span,
      captures: [],
      params,
      inputs: 2,
      bodies: owners.flatMap((owner) => bodyFor(context, root, owner) ?? []),
      invariant: and(hasObject(context, root), ...narrowings),
      notation: { kind: "instance" },
    };
  });
}

function paramsOf(context: Context, member: InstancePredicateSymbol): [index: Variable, ...Variable[]] {
  return [context.fresh("class", REF), ...variables(context, [member.self, ...member.params()])];
}

/**
 * Where an override narrows a parameter to a final class, the argument has that class. So `x.p()` names the same chunk
 * whichever declaration gave `x` its type. The facts are about the parameters of `about`.
 */
function narrowedClasses(context: Context, member: InstancePredicateSymbol, about: InstancePredicateSymbol): Expr[] {
  const general = member.root().params();
  return about.params().flatMap((param, index) => {
    const [own, inherited] = [member.params()[index]?.type, general[index]?.type];
    if (own?.kind !== "class" || !own.symbol.isFinal || inherited?.kind !== "class") return [];
    if (own.symbol === inherited.symbol || member.owner.provenance !== "source" || !member.body()) return [];
    const value = variable(context.variable(param));
    return [implies(ne(value, NULL), eq(getClass(context, value), classConstant(context, own.symbol)))];
  });
}

function hasObject(context: Context, member: InstancePredicateSymbol): Expr {
  return ne(variable(context.variable(member.self)), NULL);
}

/** A class of an own specification is left to its implementation. */
function classesWithBodies({ resolved }: Context, root: InstancePredicateSymbol): ClassSymbol[] {
  const current = resolved.classes.filter(
    (it) => it.provenance !== "ownSpec" || resolved.findClass(it.qualifiedName) === it,
  );
  return [...new Set([root.owner, ...current.flatMap(lineage)])];
}

/** The class and its superclasses. */
function lineage(symbol: ClassSymbol): ClassSymbol[] {
  const parent = symbol.superclass()?.symbol;
  return parent ? [symbol, ...lineage(parent)] : [symbol];
}

function declarationIn(owner: ClassSymbol, root: InstancePredicateSymbol): InstancePredicateSymbol | undefined {
  return owner.predicates().find((member) => member.name === root.name && member.root() === root);
}

function bodyFor(context: Context, root: InstancePredicateSymbol, owner: ClassSymbol): PredicateBody | undefined {
  const member = declarationIn(owner, root);
  if (!member) return inheritedBody(context, root, owner);
  const body = member.body();
  if (!body) return undefined;
  // The family's invariant is part of each body, so that `close` proves it.
  const invariant = and(hasObject(context, member), ...narrowedClasses(context, member, member));
  const assertion = star(lowerAssertion(Scope.of(context), body), pure(invariant, member.span));
  return { indices: [classConstant(context, owner)], params: paramsOf(context, member), assertion, span: member.span };
}

/** A class that declares no body has its superclass's. Only its source can show that it declares none. */
function inheritedBody(context: Context, root: InstancePredicateSymbol, owner: ClassSymbol): PredicateBody | undefined {
  if (owner.provenance !== "source") return undefined;
  const ancestors = lineage(owner).slice(1);
  const [parent] = ancestors;
  if (!parent || !ancestors.some((ancestor) => declarationIn(ancestor, root))) return undefined;
  const params = paramsOf(context, root);
  const args = [classConstant(context, parent), ...params.slice(1).map(variable)].map(exact);
  const assertion = chunk(predicateValue(familyName(context, root)), args, owner.span);
  return { indices: [classConstant(context, owner)], params, assertion, span: owner.span };
}
