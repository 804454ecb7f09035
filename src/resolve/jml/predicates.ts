/** Makes the symbols of predicates, and checks how one extends another. */

import { invalid, unsupported } from "../../source/diagnostic.js";
import type { Modifiers, ModifierWord } from "../../syntax/java/tree.js";
import type { PredicateParameter, Resource } from "../../syntax/jml/tree.js";
import type { ClassSource } from "../java/classes.js";
import { seenFrom } from "../java/members.js";
import { has } from "../java/modifiers.js";
import { directSupertypes, ownType, sameType } from "../java/subtyping.js";
import { lazy } from "../lazy.js";
import { declareParameters, declareThis } from "../logic/contracts.js";
import { inferring } from "../logic/inference.js";
import { framed, newVariable } from "../scope.js";
import type { ClassSymbol } from "../symbols.js";
import { INT } from "../types.js";
import { withContext } from "./context.js";
import { findResource } from "./instances.js";
import { resource } from "./resources.js";
import type { ResourceSymbol } from "./symbols.js";

const ALLOWED: readonly ModifierWord[] = [
  "public",
  "protected",
  "private",
  "static",
  "inline",
  "group",
  "thread_local",
  "abstract",
];

export function predicateParameter(
  { span, name, parameters, group }: PredicateParameter,
  source: ClassSource,
): ResourceSymbol {
  const modifiers: Modifiers = { words: group ? [{ word: "group", span }] : [], annotations: [] };
  return resourceSymbol({ kind: "jml", form: "resource", span, name, parameters, modifiers }, source, true);
}

export function resourceSymbol(written: Resource, source: ClassSource, isParameter = false): ResourceSymbol {
  const { symbol: owner } = source;
  const { modifiers, name, body } = written;
  const { span } = name;
  const scope = framed(source.scope, "pure");
  const isStatic = has(modifiers, "static") || owner.jml?.isTopLevel;
  const isInline = has(modifiers, "inline");
  const thread = has(modifiers, "thread_local")
    ? newVariable({ span, text: "currentThread" }, INT, true, "currentThread")
    : undefined;
  const params = lazy(span, () => {
    const refused = modifiers.words.find(({ word }) => !ALLOWED.includes(word) || (word === "abstract" && body));
    if (refused) throw invalid(refused.span, "modifier", `this predicate cannot be \`${refused.word}\``);
    if (isInline && !body) throw invalid(span, "predicate", "an inline predicate needs a body");
    if (isStatic && owner.jml?.typeParameters.length)
      throw unsupported(span, "static members of a generic class of PVL");
    return declareParameters(written.parameters, scope);
  });
  const extended = lazy(span, () => extendedBy(symbol));
  const definition = (): ReturnType<ResourceSymbol["body"]> => {
    params();
    if (body && owner.form === "interface" && !isStatic && !isInline)
      throw invalid(span, "predicate", "an interface only declares its predicates");
    return body && inferring(() => resource(body, withContext(scope, { thread, inInline: isInline })));
  };
  const symbol: ResourceSymbol = {
    ...scope.namespace.declared(name, owner),
    kind: "resource",
    owner,
    self: isStatic ? undefined : declareThis(span, ownType(owner), scope),
    thread,
    typeParameters: owner.jml?.typeParameters ?? [],
    isInline,
    isGroup: () => has(modifiers, "group") || (extended()?.isGroup() ?? false),
    isPrivate: has(modifiers, "private"),
    hasBody: body !== undefined,
    isParameter,
    extended,
    root: () => extended()?.root() ?? symbol,
    params,
    body: lazy(span, definition, () => {
      throw invalid(span, "cycle", `the inline predicate \`${name.text}\` contains itself`);
    }),
  };
  return symbol;
}

/** The declarations of that name that a class inherits. They must belong to one family. */
export function inheritedResources(owner: ClassSymbol, name: string): ResourceSymbol[] {
  const found = directSupertypes(owner).flatMap(({ symbol }) => findResource(symbol, name) ?? []);
  if (new Set(found.filter((it) => it.self).map((it) => it.root())).size > 1)
    throw unsupported(owner.span, `inheriting the predicate \`${name}\` from unrelated supertypes`);
  return found;
}

function extendedBy(symbol: ResourceSymbol): ResourceSymbol | undefined {
  const { name, span, owner } = symbol;
  const inherited = inheritedResources(owner, name).filter((it) => it.self ?? symbol.self);
  for (const other of inherited) {
    const refuse = (reason: string): Error =>
      invalid(span, "override", `\`${name}\` cannot extend the predicate of \`${other.owner.name}\`: ${reason}`, [
        { message: "the extended predicate", span: other.span },
      ]);
    if (!symbol.self || !other.self) throw refuse("only one of them is static");
    if (symbol.isInline || other.isInline) throw refuse("one of them is inline");
    if (symbol.isParameter || other.isParameter) throw refuse("one of them is a parameter of its class");
    if (!symbol.thread !== !other.thread) throw refuse("only one of them is `thread_local`");
    const own = symbol.params();
    const repeats = other
      .params()
      .every(({ type }, at) => own[at] && sameType(own[at].type, seenFrom(owner, other.owner, type)));
    if (!repeats) throw refuse("it must begin with the same parameter types");
  }
  return inherited[0];
}
