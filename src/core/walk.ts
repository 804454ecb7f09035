/** Generic traversals of core trees. */

import type { Assertion, Pattern } from "./assertions.js";
import { and, eq, ite, TRUE } from "./build.js";
import type { Case, Expr, Match } from "./expressions.js";
import type { Block, Statement } from "./statements.js";
import type { Variable } from "./types.js";

/** The bodies of a match's cases, and its `otherwise`. */
export function arms<Body>(match: Match<Body>): Body[] {
  const bodies = match.cases.map(({ body }) => body);
  return match.otherwise === undefined ? bodies : [...bodies, match.otherwise];
}

export function mapArms<From, To>({ cases, otherwise, ...match }: Match<From>, map: (body: From) => To): Match<To> {
  const mapped = { ...match, cases: cases.map((arm) => ({ ...arm, body: map(arm.body) })) };
  return otherwise === undefined ? mapped : { ...mapped, otherwise: map(otherwise) };
}

/** The direct parts of an expression. */
export function subexpressions(expr: Expr): readonly Expr[] {
  switch (expr.kind) {
    case "bool":
    case "int":
    case "real":
    case "null":
    case "variable":
    case "function-value":
      return [];
    case "operation":
    case "call":
    case "predicate-value":
      return expr.args;
    case "apply":
      return [expr.callee, expr.arg];
    case "let":
      return [expr.value, expr.body];
    case "match":
      return [expr.subject, ...arms(expr)];
    case "forall":
    case "exists":
      return [...expr.triggers.flat(), expr.body];
    case "read":
    case "held":
      return expr.location.inputs;
    case "old":
      return [expr.value];
    case "unfolding":
      return [...ownExpressions(expr.chunk), expr.value];
    case "untouched":
      return assertionsIn(expr.assertion).flatMap(ownExpressions);
    case "checked":
      return [expr.condition, expr.value];
    case "assuming":
      return [expr.fact, expr.value];
  }
}

/** An expression and all its parts, at any depth. */
export function expressionsIn(expr: Expr, found: Expr[] = []): Expr[] {
  found.push(expr);
  for (const part of subexpressions(expr)) expressionsIn(part, found);
  return found;
}

function ownBinders(expr: Expr): readonly Variable[] {
  if (expr.kind === "let") return [expr.variable];
  if (expr.kind === "untouched") return boundVariables(expr.assertion);
  if (expr.kind === "match") return expr.cases.flatMap(({ variables }) => variables);
  return expr.kind === "forall" || expr.kind === "exists" ? expr.variables : [];
}

/** The variables that an expression uses and does not bind. Names are unique in a declaration, so none is both. */
export function freeVariables(expr: Expr): Set<string> {
  const parts = expressionsIn(expr);
  const bound = new Set(parts.flatMap(ownBinders).map(({ name }) => name));
  return new Set(parts.flatMap((part) => (part.kind === "variable" && !bound.has(part.name) ? [part.name] : [])));
}

/** The direct parts of an assertion. */
export function subassertions(assertion: Assertion): readonly Assertion[] {
  switch (assertion.kind) {
    case "pure":
    case "chunk":
    case "matches":
      return [];
    case "star":
      return assertion.parts;
    case "conditional":
      return [assertion.whenTrue, assertion.whenFalse];
    case "match":
      return arms(assertion);
    case "scaled":
      return [assertion.body];
    case "each":
      return [assertion.chunk];
    case "polar":
      return [assertion.whenProduced, assertion.whenConsumed];
  }
}

/** An assertion and all its parts, at any depth. */
export function assertionsIn(assertion: Assertion): Assertion[] {
  return [assertion, ...subassertions(assertion).flatMap(assertionsIn)];
}

/** The parts of a separating conjunction, flattened. */
export function conjuncts(assertion: Assertion): Assertion[] {
  return assertion.kind === "star" ? assertion.parts.flatMap(conjuncts) : [assertion];
}

function leaves(pattern: Pattern): Pattern[] {
  return pattern.kind === "constructor" ? pattern.args.flatMap(leaves) : [pattern];
}

/** The patterns of this assertion itself and not of its parts, with constructor patterns taken apart. */
function ownPatterns(assertion: Assertion): Pattern[] {
  if (assertion.kind === "matches") return leaves(assertion.pattern);
  if (assertion.kind !== "chunk") return [];
  const { amount, args } = assertion;
  return [...(amount && amount.kind !== "dummy" ? [amount] : []), ...args.flatMap(leaves)];
}

function ownExpressions(assertion: Assertion): Expr[] {
  const values = ownPatterns(assertion).flatMap((pattern) => (pattern.kind === "exact" ? [pattern.value] : []));
  switch (assertion.kind) {
    case "pure":
    case "conditional":
    case "each":
      return [assertion.condition];
    case "chunk":
      return [assertion.predicate, ...values];
    case "matches":
      return [assertion.value, ...values];
    case "match":
      return [assertion.subject];
    case "scaled":
      return [assertion.factor];
    case "star":
    case "polar":
      return [];
  }
}

/** Every expression in an assertion, at any depth. */
export function expressionsOf(assertion: Assertion): Expr[] {
  return assertionsIn(assertion)
    .flatMap(ownExpressions)
    .flatMap((expr) => expressionsIn(expr));
}

/** The variables that an assertion's patterns and cases bind, at any depth. */
export function boundVariables(assertion: Assertion): Variable[] {
  return assertionsIn(assertion).flatMap((part) => {
    if (part.kind === "match") return part.cases.flatMap(({ variables }) => variables);
    if (part.kind === "each") return part.variables;
    return ownPatterns(part).flatMap((pattern) => (pattern.kind === "bind" ? [pattern.variable] : []));
  });
}

/** The variables that an assertion binds on every path, and so for whatever follows it. */
export function visibleBindings(assertion: Assertion): Variable[] {
  return conjuncts(assertion).flatMap((part) => {
    if (part.kind === "scaled") return visibleBindings(part.body);
    return part.kind === "chunk" || part.kind === "matches" ? boundVariables(part) : [];
  });
}

/** The blocks directly inside a statement. */
export function subBlocks(statement: Statement): readonly Block[] {
  switch (statement.kind) {
    case "call":
      return statement.continuations.map(({ body }) => body);
    case "branch":
      return [statement.whenTrue, statement.whenFalse];
    case "match":
      return arms(statement);
    case "choose":
      return statement.alternatives;
    case "loop":
    case "block":
    case "framed":
      return [statement.body];
    case "package":
      return [statement.script];
    case "apply":
    case "refute":
    case "label":
    case "assign":
    case "havoc":
    case "write":
    case "produce":
    case "consume":
    case "assert":
    case "leak":
    case "open":
    case "close":
    case "exit":
    case "discard":
    case "stop":
    case "step":
      return [];
  }
}

/** The statement with each block directly inside it replaced. */
export function mapBlocks(statement: Statement, map: (block: Block) => Block): Statement {
  switch (statement.kind) {
    case "call":
      return { ...statement, continuations: statement.continuations.map((it) => ({ ...it, body: map(it.body) })) };
    case "branch":
      return { ...statement, whenTrue: map(statement.whenTrue), whenFalse: map(statement.whenFalse) };
    case "match":
      return mapArms(statement, map);
    case "choose":
      return { ...statement, alternatives: statement.alternatives.map(map) };
    case "loop":
    case "block":
    case "framed":
      return { ...statement, body: map(statement.body) };
    case "package":
      return { ...statement, script: map(statement.script) };
    default:
      return statement;
  }
}

/** The labels outside the block that it may exit to. */
export function escapingLabels(block: Block): Set<string> {
  const labels = block.flatMap((statement) => {
    if (statement.kind === "exit") return [statement.label];
    const inner = subBlocks(statement).flatMap((body) => [...escapingLabels(body)]);
    return statement.kind === "block" ? inner.filter((label) => label !== statement.label) : inner;
  });
  return new Set(labels);
}

/** Every statement of a block, at any depth, outermost first. */
export function statementsIn(block: Block, found: Statement[] = []): Statement[] {
  for (const statement of block) {
    found.push(statement);
    for (const inner of subBlocks(statement)) statementsIn(inner, found);
  }
  return found;
}

/** The variables that a statement itself gives new values, apart from the blocks inside it. */
export function ownTargets(statement: Statement): readonly string[] {
  const names = (variables: readonly Variable[]): string[] => variables.map(({ name }) => name);
  switch (statement.kind) {
    case "assign":
      return [statement.target];
    case "havoc":
      return [statement.variable.name];
    case "produce":
    case "consume":
    case "assert":
    case "leak":
      return names(boundVariables(statement.assertion));
    case "open":
    case "close":
      return names(boundVariables(statement.chunk));
    case "loop":
      return names(boundVariables(statement.invariant));
    case "call":
      return statement.continuations.flatMap(({ results }) => results);
    case "match":
      return statement.cases.flatMap(({ variables }) => names(variables));
    default:
      return [];
  }
}

/** Every variable that running the block may give a new value. */
export function assignedVariables(block: Block): Set<string> {
  return new Set(statementsIn(block).flatMap(ownTargets));
}

/**
 * The formula that a heap-free assertion states. There is none if the assertion has a chunk, or a pattern that takes a
 * value apart. What `value == ?x` binds is visible to the rest of its own conjunction only.
 */
export function asFormula(assertion: Assertion): Expr | undefined {
  return formulaOf(conjuncts(assertion));
}

function formulaOf(parts: readonly Assertion[]): Expr | undefined {
  const [first, ...others] = parts;
  if (!first) return TRUE;
  const rest = formulaOf(others);
  if (!rest) return undefined;
  if (first.kind === "matches" && first.pattern.kind === "bind") {
    return { kind: "let", variable: first.pattern.variable, value: first.value, body: rest };
  }
  const head = conjunctFormula(first);
  return head && and(head, rest);
}

function conjunctFormula(assertion: Assertion): Expr | undefined {
  switch (assertion.kind) {
    case "pure":
      return assertion.condition;
    case "chunk":
    case "each":
    case "polar":
      return undefined;
    case "star":
      return asFormula(assertion);
    case "scaled":
      return asFormula(assertion.body);
    case "matches":
      if (assertion.pattern.kind === "exact") return eq(assertion.value, assertion.pattern.value);
      return assertion.pattern.kind === "any" ? TRUE : undefined;
    case "conditional": {
      const whenTrue = asFormula(assertion.whenTrue);
      const whenFalse = asFormula(assertion.whenFalse);
      return whenTrue && whenFalse && ite(assertion.condition, whenTrue, whenFalse);
    }
    case "match":
      return matchFormula(assertion);
  }
}

function matchFormula({ subject, cases, otherwise, span }: Match<Assertion>): Expr | undefined {
  const formulas: Case<Expr>[] = [];
  for (const arm of cases) {
    const body = asFormula(arm.body);
    if (!body) return undefined;
    formulas.push({ ...arm, body });
  }
  const match: Match<Expr> = { kind: "match", subject, cases: formulas, span };
  if (!otherwise) return match;
  const fallback = asFormula(otherwise);
  return fallback && { ...match, otherwise: fallback };
}
