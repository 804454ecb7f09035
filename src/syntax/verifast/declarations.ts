/** Ghost declarations: inductive types, fixpoints, predicates and lemmas. */

import { unsupported } from "../../source/diagnostic.js";
import { positionOf } from "../../source/position.js";
import type { Parser } from "../parser.js";
import type { Expression } from "../tree.js";
import { clause, contract } from "./contracts.js";
import { contractBeforeDeclaration } from "./other-dialects.js";
import type {
  AbstractType,
  Fixpoint,
  GhostDeclaration,
  GhostParameter,
  Inductive,
  InductiveCase,
  Lemma,
  LemmaType,
  Predicate,
  PredicateConstructor,
  PredicateFamily,
  PredicateFamilyInstance,
} from "./tree.js";
import { atGhostType, inputsAndOutputs, slot } from "./types.js";

function ruleAt(p: Parser): ((p: Parser) => GhostDeclaration) | undefined {
  switch (p.text()) {
    case "inductive":
      return inductive;
    case "abstract_type":
      return abstractType;
    case "fixpoint":
    case "fixpoint_auto":
      return atGhostType(p, 0) ? undefined : fixpoint;
    case "predicate":
    case "copredicate":
      return atGhostType(p, 0) ? undefined : predicate;
    case "predicate_family":
      return predicateFamily;
    case "predicate_family_instance":
      return predicateFamilyInstance;
    case "predicate_ctor":
      return predicateConstructor;
    case "lemma":
    case "lemma_auto":
      return lemma;
    case "typedef":
      return lemmaType;
    case "box_class":
      return refuse("shared boxes");
    case "type_pred_decl":
    case "type_pred_def":
      return refuse("type predicates");
    default:
      return undefined;
  }
}

function refuse(feature: string): (p: Parser) => never {
  return (p) => {
    throw unsupported(p.tokenSpan(), `${feature} (\`${p.text()}\`)`);
  };
}

export function atGhostDeclaration(p: Parser): boolean {
  return ruleAt(p) !== undefined;
}

export function ghostDeclaration(p: Parser): GhostDeclaration {
  const rule = ruleAt(p);
  if (rule) return rule(p);
  if (p.at("requires") || p.at("ensures")) throw contractBeforeDeclaration(p);
  throw p.expected("a declaration such as `predicate`, `lemma`, `fixpoint` or `inductive`");
}

function parameter(p: Parser): GhostParameter {
  const type = p.host.type(p);
  if (p.at(",") || p.at(";") || p.at(")")) {
    // Nothing can refer to a parameter without a name, so any distinct text will do.
    const { line, column } = positionOf(p.file, type.span.start);
    return { type, name: { text: `unnamed parameter at ${line}:${column}`, span: type.span }, span: type.span };
  }
  return { type, name: p.at("this") ? p.word() : p.name(), span: p.spanFrom(type.span.start) };
}

function inductive(p: Parser): Inductive {
  const start = p.next().start;
  const name = p.name();
  const typeParameters = p.host.typeParameters(p);
  p.expect("=");
  p.accept("|");
  const cases = p.at(";") ? [] : p.separated("|", inductiveCase);
  p.semicolon();
  return { kind: "inductive", name, typeParameters, cases, span: p.spanFrom(start) };
}

function inductiveCase(p: Parser): InductiveCase {
  const name = p.name();
  return { name, slots: p.at("(") ? p.parenthesizedList(slot) : [], span: p.spanFrom(name.span.start) };
}

function abstractType(p: Parser): AbstractType {
  const start = p.next().start;
  const name = p.name();
  p.semicolon();
  return { kind: "abstract-type", name, span: p.spanFrom(start) };
}

/** `R name<T>(parameters)`. */
function signature(p: Parser): Pick<Lemma, "returnType" | "name" | "typeParameters" | "parameters"> {
  return {
    returnType: p.host.type(p),
    name: p.name(),
    typeParameters: p.host.typeParameters(p),
    parameters: p.parenthesizedList(parameter),
  };
}

function fixpoint(p: Parser): Fixpoint {
  const { start, text } = p.next();
  const header = signature(p);
  const decreases = p.at("decreases") ? clause(p, "decreases") : undefined;
  const body = p.accept(";") ? undefined : p.host.block(p);
  return { kind: "fixpoint", auto: text === "fixpoint_auto", ...header, decreases, body, span: p.spanFrom(start) };
}

export function predicate(p: Parser): Predicate {
  const { start, text } = p.next();
  const name = p.name();
  const typeParameters = p.host.typeParameters(p);
  const parameters = inputsAndOutputs(p, parameter);
  const body = p.accept(";") ? undefined : clause(p, "=");
  const coinductive = text === "copredicate";
  return { kind: "predicate", coinductive, name, typeParameters, ...parameters, body, span: p.spanFrom(start) };
}

function predicateFamily(p: Parser): PredicateFamily {
  const start = p.next().start;
  const name = p.name();
  const indices = p.parenthesizedList(parameter);
  const parameters = inputsAndOutputs(p, parameter);
  p.semicolon();
  return { kind: "predicate-family", name, indices, ...parameters, span: p.spanFrom(start) };
}

function predicateFamilyInstance(p: Parser): PredicateFamilyInstance {
  const start = p.next().start;
  const name = p.name();
  const indices = p.parenthesizedList(familyIndex);
  const parameters = inputsAndOutputs(p, parameter);
  const body = clause(p, "=");
  return { kind: "predicate-family-instance", name, indices, ...parameters, body, span: p.spanFrom(start) };
}

function familyIndex(p: Parser): Expression {
  const index = p.host.expression(p);
  if (index.kind === "identifier" || index.kind === "class-literal") return index;
  throw p.error("expected the name of a class or a lemma", index.span);
}

function predicateConstructor(p: Parser): PredicateConstructor {
  const start = p.next().start;
  return {
    kind: "predicate-constructor",
    name: p.name(),
    typeParameters: p.host.typeParameters(p),
    captured: p.parenthesizedList(parameter),
    ...inputsAndOutputs(p, parameter),
    body: clause(p, "="),
    span: p.spanFrom(start),
  };
}

function lemma(p: Parser): Lemma {
  const { start, text } = p.next();
  const auto = text === "lemma_auto";
  const trigger = auto && p.at("(") ? p.parenthesized(p.host.expression) : undefined;
  const header = signature(p);
  const hasBody = !p.accept(";");
  const clauses = contract(p);
  const body = hasBody ? p.host.block(p) : undefined;
  return { kind: "lemma", auto, trigger, ...header, contract: clauses, body, span: p.spanFrom(start) };
}

function lemmaType(p: Parser): LemmaType {
  const start = p.next().start;
  p.expect("lemma");
  const header = signature(p);
  const lists = p.at("(")
    ? { captured: header.parameters, parameters: p.parenthesizedList(parameter) }
    : { captured: [] };
  p.semicolon();
  if (!p.at("requires")) throw p.expected("`requires`");
  return { kind: "lemma-type", ...header, ...lists, contract: contract(p), span: p.spanFrom(start) };
}
