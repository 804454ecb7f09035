/**
 * A predicate and its extensions. Each declaration that says something is a frame, and the frames of a class form a
 * stack. Where there are several, a chunk's first argument is its topmost frame. Only the program's classes extend.
 */

import { call, eq, forall, implies, or, variable } from "../../../core/build.js";
import type { Expr } from "../../../core/expressions.js";
import { REF } from "../../../core/types.js";
import type { ResourceSymbol } from "../../../resolve/jml/symbols.js";
import type { ClassSymbol } from "../../../resolve/symbols.js";
import { unsupported } from "../../../source/diagnostic.js";
import type { Context } from "../../context.js";
import { classConstant, getClass, isSubtype, superclasses } from "../../java/classes.js";
import { builtIn } from "../../java/terms.js";
import { isSubclass } from "../graph.js";
import { memoized } from "../memo.js";

export interface Family {
  readonly root: ResourceSymbol;
  readonly frames: readonly ResourceSymbol[];
  /** It has more than one frame. */
  readonly isLayered: boolean;
}

const familiesIn = memoized((context: Context) => memoized((root: ResourceSymbol) => gather(context, root)));

/** The predicates that the program declares. */
export function declaredPredicates({ resolved }: Context): ResourceSymbol[] {
  return resolved.classes.flatMap((owner) => owner.jml?.resources() ?? []);
}

/** The declaration itself, then those that it extends. */
function lineage(symbol: ResourceSymbol | undefined): ResourceSymbol[] {
  return symbol ? [symbol, ...lineage(symbol.extended())] : [];
}

/** An abstract predicate of a class with instances, or of the library, stands for something that nobody may see. */
function isFrame(symbol: ResourceSymbol): boolean {
  const { owner } = symbol;
  if (symbol.hasBody) return true;
  if (owner.form === "interface") return false;
  return symbol.provenance === "library" ? !symbol.extended() : !owner.isAbstract;
}

export function familyOf(context: Context, symbol: ResourceSymbol): Family {
  const family = familiesIn(context)(symbol.root());
  if (symbol.hasBody && !family.frames.includes(symbol)) {
    throw unsupported(symbol.span, "extensions of a predicate within the library");
  }
  return family;
}

function gather(context: Context, root: ResourceSymbol): Family {
  const extensions = declaredPredicates(context).filter(({ name, self }) => self && name === root.name);
  const members = [root, ...extensions.filter((other) => other.root() === root).flatMap(lineage)];
  const frames = [...new Set(members)].filter(isFrame);
  return { root, frames, isLayered: frames.length > 1 };
}

/** The frames that a declaration stands for, from the top down. */
export function stackOf(symbol: ResourceSymbol | undefined): ResourceSymbol[] {
  return lineage(symbol).filter(isFrame);
}

function topFrame({ frames }: Family, of: ClassSymbol): ResourceSymbol | undefined {
  return superclasses(of).flatMap((owner) => frames.filter((frame) => frame.owner === owner))[0];
}

/** The frames that may be topmost in an object of this class or of a subclass. */
export function possibleTops(family: Family, of: ClassSymbol): ResourceSymbol[] {
  const own = topFrame(family, of);
  const extensions = family.frames.filter((frame) => frame !== own && isSubclass(frame.owner, of));
  return own ? [own, ...extensions] : extensions;
}

export function frameConstant(context: Context, frame: ResourceSymbol): Expr {
  const display = `@${frame.owner.name}`;
  return call(builtIn(context, `${frame.name}${display}`, { key: frame, display, result: REF, role: "unique" }));
}

/** The frame of the object's dynamic class. It is a constant if no subclass of the static class adds one. */
export function dynamicFrame(context: Context, family: Family, object: Expr, staticClass: ClassSymbol): Expr {
  const own = topFrame(family, staticClass);
  if (own && possibleTops(family, staticClass).length === 1) return frameConstant(context, own);
  const name = builtIn(context, `${family.root.name}@`, {
    key: family.root,
    params: [REF],
    result: REF,
    notation: { kind: "template", template: "" },
    axioms: (self) => frameAxioms(context, family, self),
  });
  return call(name, [getClass(context, object)]);
}

function frameAxioms(context: Context, family: Family, frameOf: string): Expr[] {
  const bound = context.fresh("class", REF);
  const top = call(frameOf, [variable(bound)]);
  const classes = new Set([...family.frames.map(({ owner }) => owner), ...context.resolved.classes]);
  return [...classes].flatMap((owner) => {
    const own = topFrame(family, owner);
    if (!own) return [];
    const self = classConstant(context, owner);
    const cases = possibleTops(family, owner).map((frame) => eq(top, frameConstant(context, frame)));
    return [
      eq(call(frameOf, [self]), frameConstant(context, own)),
      forall([bound], implies(isSubtype(context, variable(bound), self), or(...cases)), [[top]]),
    ];
  });
}
