/** Which predicates and wands lie inside a predicate, at any depth. */

import type { ResourceSymbol } from "../../../resolve/jml/symbols.js";
import type { PredicateInstance, Resource } from "../../../resolve/jml/tree.js";
import { invalid } from "../../../source/diagnostic.js";
import type { Context } from "../../context.js";
import { familyOf } from "./families.js";
import { possibleArguments } from "./predicate-arguments.js";

/** The resources directly inside another. */
function partsOf(resource: Resource): readonly Resource[] {
  switch (resource.kind) {
    case "star":
    case "wand":
      return [resource.left, resource.right];
    case "conditional":
      return [resource.whenTrue, resource.whenFalse];
    case "scaled":
    case "each":
    case "let":
      return [resource.body];
    case "partOf":
      return [resource.part, resource.whole];
    case "polar":
      return [resource.produced, resource.consumed];
    case "pure":
    case "perm":
    case "autoValue":
    case "predicate":
    case "token":
      return [];
  }
}

function within(resource: Resource): Resource[] {
  return [resource, ...partsOf(resource).flatMap(within)];
}

function bodiesOf(context: Context, symbol: ResourceSymbol): Resource[] {
  return familyOf(context, symbol).frames.flatMap((frame) => frame.body() ?? []);
}

/** The resources, all their parts, and those of the bodies of the predicates among them. */
function closure(resources: readonly Resource[], bodies: (symbol: ResourceSymbol) => Resource[]): Resource[] {
  const found = new Set(resources);
  for (const resource of found) {
    for (const part of resource.kind === "predicate" ? bodies(resource.predicate) : partsOf(resource)) found.add(part);
  }
  return [...found];
}

/** All that may be inside the resources, whatever predicates are given to classes. */
export function nestedIn(context: Context, resources: readonly Resource[]): Resource[] {
  const meanings = (symbol: ResourceSymbol): ResourceSymbol[] =>
    symbol.isParameter ? possibleArguments(context, symbol) : [symbol];
  return closure(resources, (symbol) => meanings(symbol).flatMap((meaning) => bodiesOf(context, meaning)));
}

/** No predicate with a wand inside may be given to a class, so a predicate parameter has none. */
export function holdsWand(context: Context, symbol: ResourceSymbol): boolean {
  const bodies = (inner: ResourceSymbol): Resource[] => bodiesOf(context, inner);
  return closure(bodies(symbol), bodies).some(({ kind }) => kind === "wand" || kind === "partOf");
}

/** A predicate that asks for itself on the left of a wand might be its own negation. */
export function requirePositive(context: Context, symbol: ResourceSymbol, body: Resource): void {
  const isRecursion = (resource: Resource): resource is PredicateInstance =>
    resource.kind === "predicate" && resource.predicate.root() === symbol.root();
  for (const resource of within(body)) {
    const assumed = resource.kind === "wand" ? [resource.left] : resource.kind === "partOf" ? partsOf(resource) : [];
    const culprit = assumed.find((side) => nestedIn(context, [side]).some(isRecursion));
    if (!culprit) continue;
    throw invalid(
      culprit.span,
      "recursion",
      `\`${symbol.name}\` must not depend on itself on the left of a magic wand`,
    );
  }
}
