/** Renames variables and instantiates type parameters, so that a contract can be used inside another declaration. */

import type { Amount, Assertion, ChunkAssertion, Pattern } from "./assertions.js";
import type { Expr, Match, Reference } from "./expressions.js";
import { substituteType, type Type, type Variable } from "./types.js";
import { mapArms } from "./walk.js";

export interface Substitution {
  /** Applies where a variable is bound as well as where it is used. */
  readonly names: ReadonlyMap<string, string>;
  readonly types: ReadonlyMap<string, Type>;
}

export function typeBindings(typeParams: readonly string[], typeArgs: readonly Type[]): Map<string, Type> {
  return new Map(typeParams.flatMap((name, index) => (typeArgs[index] ? [[name, typeArgs[index]] as const] : [])));
}

export function substituteVariable({ names, types }: Substitution, { name, type }: Variable): Variable {
  return { name: names.get(name) ?? name, type: substituteType(type, types) };
}

function substituteReference<Node extends Reference>({ types }: Substitution, node: Node): Node {
  return { ...node, typeArgs: node.typeArgs.map((type) => substituteType(type, types)) };
}

function substituteMatch<Body>(substitution: Substitution, match: Match<Body>, go: (body: Body) => Body): Match<Body> {
  const cases = match.cases.map((arm) => ({
    ...arm,
    variables: arm.variables.map((variable) => substituteVariable(substitution, variable)),
  }));
  return mapArms({ ...match, subject: substituteExpr(substitution, match.subject), cases }, go);
}

export function substituteExpr(substitution: Substitution, expr: Expr): Expr {
  const go = (part: Expr): Expr => substituteExpr(substitution, part);
  const binder = (variable: Variable): Variable => substituteVariable(substitution, variable);
  switch (expr.kind) {
    case "bool":
    case "int":
    case "real":
    case "null":
      return expr;
    case "variable":
      return { ...expr, name: substitution.names.get(expr.name) ?? expr.name };
    case "operation":
      return { ...expr, args: expr.args.map(go) };
    case "call":
    case "predicate-value":
      return { ...substituteReference(substitution, expr), args: expr.args.map(go) };
    case "function-value":
      return substituteReference(substitution, expr);
    case "apply":
      return { ...expr, callee: go(expr.callee), arg: go(expr.arg) };
    case "let":
      return { ...expr, variable: binder(expr.variable), value: go(expr.value), body: go(expr.body) };
    case "match":
      return substituteMatch(substitution, expr, go);
    case "forall":
    case "exists": {
      const triggers = expr.triggers.map((terms) => terms.map(go));
      return { ...expr, variables: expr.variables.map(binder), triggers, body: go(expr.body) };
    }
    case "old":
      return { ...expr, value: go(expr.value) };
    case "unfolding":
      return { ...expr, chunk: substituteChunk(substitution, expr.chunk), value: go(expr.value) };
    case "untouched":
      return { ...expr, assertion: substituteAssertion(substitution, expr.assertion) };
    case "read":
    case "held": {
      const { predicate, inputs } = expr.location;
      return {
        ...expr,
        location: { ...expr.location, predicate: substituteReference(substitution, predicate), inputs: inputs.map(go) },
      };
    }
    case "checked":
      return { ...expr, condition: go(expr.condition), value: go(expr.value) };
    case "assuming":
      return { ...expr, fact: go(expr.fact), value: go(expr.value) };
  }
}

function substituteAmount(substitution: Substitution, amount: Amount): Amount {
  return amount.kind === "dummy" ? amount : substituteLeaf(substitution, amount);
}

function substituteLeaf(substitution: Substitution, leaf: Pattern & Amount): Pattern & Amount {
  if (leaf.kind === "exact") return { ...leaf, value: substituteExpr(substitution, leaf.value) };
  return { ...leaf, variable: substituteVariable(substitution, leaf.variable) };
}

function substitutePattern(substitution: Substitution, pattern: Pattern): Pattern {
  if (pattern.kind === "any") return pattern;
  if (pattern.kind !== "constructor") return substituteLeaf(substitution, pattern);
  const args = pattern.args.map((arg) => substitutePattern(substitution, arg));
  return { ...substituteReference(substitution, pattern), args };
}

export function substituteChunk(substitution: Substitution, assertion: ChunkAssertion): ChunkAssertion {
  const { predicate, amount } = assertion;
  const args = assertion.args.map((arg) => substitutePattern(substitution, arg));
  const chunk = { ...assertion, predicate: substituteExpr(substitution, predicate), args };
  return amount ? { ...chunk, amount: substituteAmount(substitution, amount) } : chunk;
}

export function substituteAssertion(substitution: Substitution, assertion: Assertion): Assertion {
  const go = (part: Assertion): Assertion => substituteAssertion(substitution, part);
  const value = (expr: Expr): Expr => substituteExpr(substitution, expr);
  switch (assertion.kind) {
    case "pure":
      return { ...assertion, condition: value(assertion.condition) };
    case "chunk":
      return substituteChunk(substitution, assertion);
    case "each":
      return {
        ...assertion,
        variables: assertion.variables.map((variable) => substituteVariable(substitution, variable)),
        condition: value(assertion.condition),
        chunk: substituteChunk(substitution, assertion.chunk),
      };
    case "polar":
      return { ...assertion, whenProduced: go(assertion.whenProduced), whenConsumed: go(assertion.whenConsumed) };
    case "star":
      return { ...assertion, parts: assertion.parts.map(go) };
    case "conditional": {
      const { condition, whenTrue, whenFalse } = assertion;
      return { ...assertion, condition: value(condition), whenTrue: go(whenTrue), whenFalse: go(whenFalse) };
    }
    case "match":
      return substituteMatch(substitution, assertion, go);
    case "matches":
      return {
        ...assertion,
        value: value(assertion.value),
        pattern: substitutePattern(substitution, assertion.pattern),
      };
    case "scaled":
      return { ...assertion, factor: value(assertion.factor), body: go(assertion.body) };
  }
}
