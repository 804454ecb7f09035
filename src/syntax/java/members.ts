/** The members of a Java class, real and ghost. */

import { jmlMember } from "../jml/members.js";
import type { Parser } from "../parser.js";
import type { TypeName, TypeParameter } from "../tree.js";
import { exceptionalEnsures, methodContract } from "../verifast/contracts.js";
import { atGhostDeclaration, predicate } from "../verifast/declarations.js";
import { contractBeforeDeclaration } from "../verifast/other-dialects.js";
import { atClass, classDeclaration, type Owner } from "./classes.js";
import { skipType } from "./lookahead.js";
import { elementValue, modifiers } from "./modifiers.js";
import { block } from "./statements.js";
import type { Callable, ClassDeclaration, Constructor, Fields, Member, Method, Modifiers, Thrown } from "./tree.js";
import { namedType, type, typeParameters, withBrackets } from "./types.js";
import { declarators, parameter } from "./variables.js";

/** What precedes the type or name of a member. */
interface Prefix {
  readonly start: number;
  readonly modifiers: Modifiers;
  readonly typeParameters: readonly TypeParameter[];
}

/** `owner` is absent for an anonymous class. */
export function member(p: Parser, owner: Owner | undefined): Member {
  if (p.token.ghost && !p.jml && !p.atGhost("<")) return p.inAnnotation(ghostMember);
  const start = p.token.start;
  if (p.at("{") || (p.at("static") && p.text(1) === "{")) {
    return { kind: "initializer", static: p.accept("static"), body: block(p), span: p.spanFrom(start) };
  }
  return p.jml ? jmlMember(p, owner) : memberAfter(p, owner, start, modifiers(p));
}

/** The rest of a member, after its modifiers. */
export function memberAfter(
  p: Parser,
  owner: Owner | undefined,
  start: number,
  found: Modifiers,
): Method | Constructor | Fields | ClassDeclaration {
  if (atClass(p)) return classDeclaration(p, start, found);
  const prefix = { start, modifiers: found, typeParameters: typeParameters(p) };
  if (p.atName() && (p.text(1) === "(" || (owner?.form === "record" && atCompactBody(p)))) {
    return constructorDeclaration(p, prefix, owner);
  }
  const declared = type(p);
  if (p.text(1) === "(" || prefix.typeParameters.length > 0) return method(p, prefix, declared);
  return fields(p, prefix, declared);
}

function atCompactBody(p: Parser): boolean {
  return p.text(1) === "{" || p.peek(1).ghost;
}

function ghostMember(p: Parser): Member {
  if (p.at("requires") || p.at("ensures")) throw contractBeforeDeclaration(p);
  const start = p.token.start;
  const prefix = { start, modifiers: modifiers(p), typeParameters: [] };
  if (p.accept("lemma")) return method(p, { ...prefix, typeParameters: typeParameters(p) }, type(p));
  if (!atGhostDeclaration(p)) return fields(p, prefix, type(p));
  if (!p.at("predicate")) throw p.error(`\`${p.text()}\` is not allowed inside a class; declare it outside`);
  return { kind: "instance-predicate", modifiers: prefix.modifiers, predicate: predicate(p), span: p.spanFrom(start) };
}

function fields(p: Parser, { start, modifiers }: Prefix, base: TypeName): Fields {
  const declared = declarators(p, base);
  p.semicolon();
  return { kind: "fields", ghost: p.ghost, modifiers, declarators: declared, span: p.spanFrom(start) };
}

function method(p: Parser, { start, ...prefix }: Prefix, declared: TypeName): Method {
  const name = p.name();
  const signature = formals(p);
  const returnType = withBrackets(p, declared);
  const defaultValue = p.accept("default") ? elementValue(p) : undefined;
  const rest = contractAndBody(p);
  const span = p.spanFrom(start);
  return { kind: "method", lemma: p.verifast, ...prefix, returnType, name, ...signature, defaultValue, ...rest, span };
}

function constructorDeclaration(p: Parser, { start, ...prefix }: Prefix, owner: Owner | undefined): Constructor {
  const name = p.name();
  if (name.text !== owner?.name.text) p.report(name.span, `the method \`${name.text}\` needs a return type`);
  const compact = !p.at("(");
  const signature = compact ? { parameters: [] } : formals(p);
  return {
    kind: "constructor",
    compact,
    ...prefix,
    name,
    ...signature,
    ...contractAndBody(p),
    span: p.spanFrom(start),
  };
}

function formals(p: Parser): Pick<Callable, "receiver" | "parameters"> {
  p.expect("(");
  const receiver = receiverParameter(p);
  const more = receiver ? p.accept(",") : !p.at(")");
  const parameters = more ? p.separated(",", parameter) : [];
  if (!p.accept(")")) throw p.expected("`,` or `)`");
  return { receiver, parameters };
}

/** `C this` or `Outer Outer.this`. */
function receiverParameter(p: Parser): TypeName | undefined {
  const end = skipType(p, 0);
  if (end < 0) return undefined;
  const keyword = p.atName(end) && p.text(end + 1) === "." ? end + 2 : end;
  if (p.text(keyword) !== "this") return undefined;
  const after = p.index + keyword + 1;
  const receiver = type(p);
  p.seek(after);
  return receiver;
}

/** The contract of a method without a body follows its `;`. */
function contractAndBody(p: Parser): Pick<Callable, "throws" | "contract" | "body"> {
  const throws = p.accept("throws") ? p.separated(",", thrown) : [];
  if (p.accept(";")) return { throws, contract: methodContract(p), body: undefined };
  const contract = methodContract(p);
  if (contract && p.at(";")) throw p.error("the `;` of a method without a body comes before its contract");
  return { throws, contract, body: block(p) };
}

function thrown(p: Parser): Thrown {
  const exception = namedType(p);
  return { type: exception, ensures: exceptionalEnsures(p), span: p.spanFrom(exception.span.start) };
}
