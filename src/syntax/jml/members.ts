/** The members of classes and the top-level declarations of a Java file in VerCors' dialect. */

import { unsupported } from "../../source/diagnostic.js";
import { classDeclaration, type Owner } from "../java/classes.js";
import { skipType } from "../java/lookahead.js";
import { memberAfter } from "../java/members.js";
import type { ClassDeclaration, Member } from "../java/tree.js";
import type { Parser } from "../parser.js";
import {
  atResource,
  callable,
  globalDeclaration,
  type Heading,
  has,
  heading,
  refuseContract,
  resource,
  witness,
} from "./declarations.js";
import type { JmlDeclaration } from "./tree.js";
import { wordAt } from "./words.js";

export function jmlMember(p: Parser, owner: Owner | undefined): Member {
  const head = heading(p);
  if (p.token.ghost) return p.inAnnotation(() => ghostMember(p, owner, head));
  requireReal(p, head);
  return javaMember(p, owner, head);
}

function requireReal(p: Parser, head: Heading): void {
  if (has(head, "ghost")) throw p.error("a `ghost` declaration must stand inside its annotation");
}

function javaMember(p: Parser, owner: Owner | undefined, head: Heading): Member {
  const found = memberAfter(p, owner, head.start, head.modifiers);
  if (found.kind !== "fields") return { ...found, specification: head.specification };
  refuseContract(p, head, "a field");
  return found;
}

function ghostMember(p: Parser, owner: Owner | undefined, head: Heading): Member {
  if (has(head, "ghost")) {
    refuseGhostClass(p);
    return javaMember(p, owner, head);
  }
  if (atResource(p) && !has(head, "pure")) return resource(p, head);
  if (wordAt(p) === "witness") return witness(p, head);
  if (/^(adt|axiom|model)$/.test(wordAt(p)))
    throw p.error(`\`${p.text()}\` is not allowed inside a class; declare it outside`);
  const name = skipType(p, 0);
  if (has(head, "pure") || p.text(name) === "+" || p.text(name + 1) === "+") {
    const found = callable(p, head);
    if (found.kind !== "method") return found;
    // A method that stands in an annotation is ghost code, whether it says so or not.
    const words = [...head.modifiers.words, { word: "ghost", span: found.name.span } as const];
    return { ...found, modifiers: { ...head.modifiers, words } };
  }
  throw p.expected("a contract, `resource`, `pure` or `ghost`");
}

function refuseGhostClass(p: Parser): void {
  if (/^(class|interface|enum)$/.test(p.text())) throw unsupported(p.tokenSpan(), "ghost classes");
}

export function jmlDeclaration(p: Parser): ClassDeclaration | JmlDeclaration {
  const head = heading(p);
  if (p.token.ghost) return p.inAnnotation(() => ghostDeclaration(p, head));
  requireReal(p, head);
  return { ...classDeclaration(p, head.start, head.modifiers), specification: head.specification };
}

function ghostDeclaration(p: Parser, head: Heading): JmlDeclaration {
  refuseGhostClass(p);
  const global = globalDeclaration(p, head);
  if (global) return global;
  if (!has(head, "pure")) {
    if (atResource(p)) return resource(p, head);
    throw p.expected("`resource`, `pure`, `adt` or `axiom`");
  }
  const found = callable(p, head);
  if (found.kind === "method") throw p.error("a method must stand inside a class", found.name.span);
  return found;
}
