/** Java's classes, interfaces, enums, records and annotation interfaces. */

import type { Parser } from "../parser.js";
import { recoveringList } from "../recovery.js";
import type { NamedType } from "../tree.js";
import { member } from "./members.js";
import { annotations } from "./modifiers.js";
import { args } from "./primaries.js";
import type { ClassDeclaration, EnumConstant, Member, Modifiers } from "./tree.js";
import { namedType, typeParameters } from "./types.js";
import { parameter } from "./variables.js";

/** The class whose members are being read. */
export type Owner = Pick<ClassDeclaration, "form" | "name">;

function formAt(p: Parser): ClassDeclaration["form"] | undefined {
  if (p.ghost) return undefined;
  const text = p.text();
  if (text === "class" || text === "interface" || text === "enum") return text;
  if (text === "@" && p.text(1) === "interface") return "annotation";
  return text === "record" && p.atName(1) && (p.text(2) === "(" || p.text(2) === "<") ? text : undefined;
}

export function atClass(p: Parser): boolean {
  return formAt(p) !== undefined;
}

export function classDeclaration(p: Parser, start: number, modifiers: Modifiers): ClassDeclaration {
  const form = formAt(p);
  if (!form) throw p.expected("a class, an interface, an enum or a record");
  p.seek(p.index + (form === "annotation" ? 2 : 1));
  const name = p.name();
  const header = {
    typeParameters: form === "enum" || form === "annotation" ? [] : typeParameters(p),
    components: form === "record" ? p.parenthesizedList(parameter) : [],
    superclass: form === "class" && p.accept("extends") ? namedType(p) : undefined,
    interfaces: form === "annotation" ? [] : typesAfter(p, form === "interface" ? "extends" : "implements"),
    permits: form === "class" || form === "interface" ? typesAfter(p, "permits") : [],
  };
  p.expect("{");
  const constants = form === "enum" ? enumConstants(p) : [];
  const members = membersToBrace(p, { form, name });
  return { kind: "class", form, modifiers, name, ...header, constants, members, span: p.spanFrom(start) };
}

function typesAfter(p: Parser, word: string): NamedType[] {
  return p.accept(word) ? p.separated(",", namedType) : [];
}

export function anonymousBody(p: Parser): Member[] | undefined {
  if (p.ghost || !p.accept("{")) return undefined;
  return membersToBrace(p, undefined);
}

function membersToBrace(p: Parser, owner: Owner | undefined): Member[] {
  // A class costs the call stack about as much as two nested expressions.
  p.descend();
  p.descend();
  const members = recoveringList(p, () => (p.accept(";") ? undefined : member(p, owner)));
  p.depth -= 2;
  p.expect("}");
  return members;
}

function enumConstants(p: Parser): EnumConstant[] {
  const constants: EnumConstant[] = [];
  if (!p.accept(",")) {
    while (p.atName() || p.at("@")) {
      constants.push(enumConstant(p));
      if (!p.accept(",")) break;
    }
  }
  if (!p.at("}") && !p.token.ghost && !p.accept(";")) throw p.expected("`,`, `;` or `}`");
  return constants;
}

function enumConstant(p: Parser): EnumConstant {
  const start = p.token.start;
  return {
    annotations: annotations(p),
    name: p.name(),
    args: p.at("(") ? args(p) : [],
    body: anonymousBody(p),
    span: p.spanFrom(start),
  };
}
