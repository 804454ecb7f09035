/** Short builders for core expressions, assertions and statements. */

import type { Span } from "../source/span.js";
import type { Amount, Assertion, ChunkAssertion, Pattern } from "./assertions.js";
import type { Expr, Operator, Origin } from "./expressions.js";
import type { Block, Statement } from "./statements.js";
import type { Type, Variable } from "./types.js";

export const TRUE: Expr = { kind: "bool", value: true };
export const FALSE: Expr = { kind: "bool", value: false };
export const NULL: Expr = { kind: "null" };
export const ANY: Pattern = { kind: "any" };
export const DUMMY: Amount = { kind: "dummy" };
export const STOP: Statement = { kind: "stop" };

export function bool(value: boolean): Expr {
  return value ? TRUE : FALSE;
}

export function int(value: bigint | number): Expr {
  return { kind: "int", value: BigInt(value) };
}

export function real(numerator: bigint | number, denominator: bigint | number = 1n): Expr {
  return { kind: "real", numerator: BigInt(numerator), denominator: BigInt(denominator) };
}

export function variable(of: Variable | string): Expr {
  return { kind: "variable", name: typeof of === "string" ? of : of.name };
}

export function op(operator: Operator, ...args: Expr[]): Expr {
  return { kind: "operation", operator, args };
}

export function not(operand: Expr): Expr {
  return operand.kind === "bool" ? bool(!operand.value) : op("not", operand);
}

/** Nests a connective to the right, so that every operation has two operands. */
function connect(operator: "and" | "or", operands: readonly Expr[]): Expr {
  const neutral = operator === "and";
  const rest = operands.filter((operand) => operand.kind !== "bool" || operand.value !== neutral);
  return rest.length === 0 ? bool(neutral) : rest.reduceRight((right, left) => op(operator, left, right));
}

export function and(...operands: Expr[]): Expr {
  return connect("and", operands);
}

export function or(...operands: Expr[]): Expr {
  return connect("or", operands);
}

export function implies(premise: Expr, conclusion: Expr): Expr {
  return premise.kind === "bool" && premise.value ? conclusion : op("implies", premise, conclusion);
}

export function ite(condition: Expr, whenTrue: Expr, whenFalse: Expr): Expr {
  return op("ite", condition, whenTrue, whenFalse);
}

export function eq(left: Expr, right: Expr): Expr {
  return op("eq", left, right);
}

export function ne(left: Expr, right: Expr): Expr {
  return not(eq(left, right));
}

export function lt(left: Expr, right: Expr): Expr {
  return op("lt", left, right);
}

export function le(left: Expr, right: Expr): Expr {
  return op("le", left, right);
}

export function call(name: string, args: readonly Expr[] = [], typeArgs: readonly Type[] = []): Expr {
  return { kind: "call", name, typeArgs, args };
}

export function predicateValue(name: string, typeArgs: readonly Type[] = [], captures: readonly Expr[] = []): Expr {
  return { kind: "predicate-value", name, typeArgs, args: captures };
}

export function letIn(bound: Variable, value: Expr, body: Expr): Expr {
  return { kind: "let", variable: bound, value, body };
}

export function forall(variables: readonly Variable[], body: Expr, triggers: readonly (readonly Expr[])[] = []): Expr {
  return variables.length === 0 ? body : { kind: "forall", variables, triggers, body };
}

export function checked(condition: Expr, origin: Origin, value: Expr): Expr {
  return { kind: "checked", condition, origin, value };
}

export function assuming(fact: Expr, value: Expr): Expr {
  return fact.kind === "bool" && fact.value ? value : { kind: "assuming", fact, value };
}

/** Both a pattern and an amount. */
export function exact(value: Expr): Pattern & Amount {
  return { kind: "exact", value };
}

/** Both a pattern and an amount. */
export function bind(bound: Variable): Pattern & Amount {
  return { kind: "bind", variable: bound };
}

export function pure(condition: Expr, span: Span): Assertion {
  return { kind: "pure", condition, span };
}

export function chunk(predicate: Expr, args: readonly Pattern[], span: Span, amount?: Amount): ChunkAssertion {
  return amount ? { kind: "chunk", predicate, args, span, amount } : { kind: "chunk", predicate, args, span };
}

export function star(...assertions: Assertion[]): Assertion {
  const parts = assertions.flatMap((part) => (part.kind === "star" ? part.parts : [part]));
  return parts.length === 1 && parts[0] ? parts[0] : { kind: "star", parts };
}

export function assign(target: Variable | string, value: Expr): Statement {
  return { kind: "assign", target: typeof target === "string" ? target : target.name, value };
}

export function havoc(target: Variable): Statement {
  return { kind: "havoc", variable: target };
}

export function produce(assertion: Assertion): Statement {
  return { kind: "produce", assertion };
}

export function consume(assertion: Assertion, origin: Origin): Statement {
  return { kind: "consume", assertion, origin };
}

export function assume(condition: Expr, span: Span): Statement {
  return produce(pure(condition, span));
}

export function check(condition: Expr, origin: Origin): Statement {
  return { kind: "assert", assertion: pure(condition, origin.span), origin };
}

export function branch(condition: Expr, whenTrue: Block, whenFalse: Block = [], span?: Span): Statement {
  return span
    ? { kind: "branch", condition, whenTrue, whenFalse, span }
    : { kind: "branch", condition, whenTrue, whenFalse };
}

export function choose(...alternatives: Block[]): Statement {
  return { kind: "choose", alternatives };
}

export function framed(body: Block): Statement {
  return { kind: "framed", body };
}

export function block(label: string, body: Block): Statement {
  return { kind: "block", label, body };
}

export function exit(label: string): Statement {
  return { kind: "exit", label };
}

/** Proves something on an empty heap, and goes on as if nothing had happened. */
export function aside(proof: Block): Statement {
  return choose([framed([...proof, STOP])], []);
}
