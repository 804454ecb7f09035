/** Prints core declarations as text, for people to read. */

import type { Amount, Assertion, Pattern } from "./assertions.js";
import type { DataType, FunctionDeclaration, Outcome, Predicate, Procedure } from "./declarations.js";
import type { Case, Expr, Location, Match, Operator, Reference } from "./expressions.js";
import type { Block, Call, Loop, Statement } from "./statements.js";
import { showType, type Variable } from "./types.js";

type Lines = readonly string[];

const INFIX: Partial<Record<Operator, string>> = {
  and: "&&",
  or: "||",
  implies: "==>",
  eq: "==",
  lt: "<",
  le: "<=",
  add: "+",
  sub: "-",
  mul: "*",
};

function list<Item>(items: readonly Item[], print: (item: Item) => string): string {
  return items.map(print).join(", ");
}

function angled(names: readonly string[]): string {
  return names.length === 0 ? "" : `<${names.join(", ")}>`;
}

function indent(lines: Lines): Lines {
  return lines.map((line) => `  ${line}`);
}

function braced(head: string, lines: Lines): Lines {
  return lines.length === 0 ? [`${head} {}`] : [`${head} {`, ...indent(lines), "}"];
}

function printVariable({ name, type }: Variable): string {
  return `${name}: ${showType(type)}`;
}

function printReference({ name, typeArgs }: Reference): string {
  return name + angled(typeArgs.map(showType));
}

function printLocation({ predicate, inputs }: Location): string {
  return `*${printReference(predicate)}(${list(inputs, printExpr)})`;
}

function printCaseHead({ constructorName, variables }: Case<unknown>): string {
  return `case ${constructorName}(${list(variables, ({ name }) => name)})`;
}

function printMatch<Body>({ subject, cases, otherwise }: Match<Body>, print: (body: Body) => string): string {
  const arms = cases.map((arm) => `${printCaseHead(arm)}: ${print(arm.body)}`);
  if (otherwise) arms.push(`otherwise: ${print(otherwise)}`);
  return `match ${printExpr(subject)} { ${arms.join("; ")} }`;
}

export function printExpr(expr: Expr): string {
  switch (expr.kind) {
    case "bool":
    case "int":
      return String(expr.value);
    case "real":
      return `${expr.numerator}/${expr.denominator}`;
    case "null":
      return "null";
    case "variable":
      return expr.name;
    case "operation": {
      const symbol = INFIX[expr.operator];
      const args = expr.args.map(printExpr);
      return symbol ? `(${args.join(` ${symbol} `)})` : `${expr.operator}(${args.join(", ")})`;
    }
    case "call":
      return `${printReference(expr)}(${list(expr.args, printExpr)})`;
    case "function-value":
      return printReference(expr);
    case "apply":
      return `(${printExpr(expr.callee)} @ ${printExpr(expr.arg)})`;
    case "predicate-value":
      return printReference(expr) + (expr.args.length === 0 ? "" : `{${list(expr.args, printExpr)}}`);
    case "let":
      return `(let ${expr.variable.name} = ${printExpr(expr.value)} in ${printExpr(expr.body)})`;
    case "match":
      return printMatch(expr, printExpr);
    case "forall":
    case "exists": {
      const triggers = expr.triggers.map((terms) => ` {${list(terms, printExpr)}}`).join("");
      return `(${expr.kind} ${list(expr.variables, printVariable)}${triggers} :: ${printExpr(expr.body)})`;
    }
    case "read":
      return printLocation(expr.location);
    case "held":
      return `held(${printLocation(expr.location)})`;
    case "old":
      return `old[${expr.label}](${printExpr(expr.value)})`;
    case "unfolding":
      return `(unfolding ${printAssertion(expr.chunk)} in ${printExpr(expr.value)})`;
    case "untouched":
      return `untouched[${expr.label}](${printAssertion(expr.assertion)})`;
    case "checked":
      return `(check ${expr.origin.code} ${printExpr(expr.condition)} in ${printExpr(expr.value)})`;
    case "assuming":
      return `(assume ${printExpr(expr.fact)} in ${printExpr(expr.value)})`;
  }
}

function printPattern(pattern: Pattern | Amount): string {
  switch (pattern.kind) {
    case "exact":
      return printExpr(pattern.value);
    case "bind":
      return `?${pattern.variable.name}`;
    case "any":
    case "dummy":
      return "_";
    case "constructor":
      return `${printReference(pattern)}(${list(pattern.args, printPattern)})`;
  }
}

export function printAssertion(assertion: Assertion): string {
  switch (assertion.kind) {
    case "pure":
      return printExpr(assertion.condition);
    case "chunk": {
      const amount = assertion.amount ? `[${printPattern(assertion.amount)}]` : "";
      return `${amount}${printExpr(assertion.predicate)}(${list(assertion.args, printPattern)})`;
    }
    case "star":
      return assertion.parts.map(printAssertion).join(" &*& ") || "emp";
    case "conditional": {
      const { condition, whenTrue, whenFalse } = assertion;
      return `(${printExpr(condition)} ? ${printAssertion(whenTrue)} : ${printAssertion(whenFalse)})`;
    }
    case "match":
      return printMatch(assertion, printAssertion);
    case "matches":
      return `${printExpr(assertion.value)} is ${printPattern(assertion.pattern)}`;
    case "each": {
      const { variables, condition, chunk } = assertion;
      return `(each ${list(variables, printVariable)} | ${printExpr(condition)} :: ${printAssertion(chunk)})`;
    }
    case "polar":
      return `polar(${printAssertion(assertion.whenProduced)}, ${printAssertion(assertion.whenConsumed)})`;
    case "scaled":
      return `[${printExpr(assertion.factor)}](${printAssertion(assertion.body)})`;
  }
}

function blockLines(block: Block): Lines {
  return block.flatMap(statementLines);
}

function callLines({ procedure, args, continuations, recursion }: Call): Lines {
  const head = `call ${recursion ? "recursive " : ""}${printReference(procedure)}(${list(args, printExpr)})`;
  const [only, ...others] = continuations;
  if (only && only.body.length === 0 && others.length === 0) {
    return [only.results.length === 0 ? head : `${only.results.join(", ")} := ${head}`];
  }
  const arms = continuations.flatMap(({ results, body }) => braced(`then (${results.join(", ")})`, blockLines(body)));
  return [head, ...indent(arms)];
}

function loopLines({ invariant, typing, measure, body }: Loop): Lines {
  const clauses = [
    `invariant ${printAssertion(invariant)}`,
    ...typing.map((fact) => `typing ${printExpr(fact)}`),
    ...(measure ? [`decreases ${printExpr(measure.value)}`] : []),
  ];
  return ["loop", ...indent(clauses), ...braced("do", blockLines(body))];
}

function statementLines(statement: Statement): Lines {
  switch (statement.kind) {
    case "assign":
      return [`${statement.target} := ${printExpr(statement.value)}`];
    case "havoc":
      return [`havoc ${printVariable(statement.variable)}`];
    case "write":
      return [`${printLocation(statement.location)} := ${printExpr(statement.value)}`];
    case "produce":
    case "consume":
    case "assert":
    case "leak":
      return [`${statement.kind} ${printAssertion(statement.assertion)}`];
    case "open":
    case "close":
    case "apply":
      return [`${statement.kind} ${printAssertion(statement.chunk)}`];
    case "package":
      return braced(`package ${printAssertion(statement.chunk)}`, blockLines(statement.script));
    case "refute":
      return [`refute ${printExpr(statement.condition)}`];
    case "label":
      return [`label ${statement.name}`];
    case "call":
      return callLines(statement);
    case "branch": {
      const otherwise = blockLines(statement.whenFalse);
      const first = braced(`if ${printExpr(statement.condition)}`, blockLines(statement.whenTrue));
      return otherwise.length === 0 ? first : [...first, ...braced("else", otherwise)];
    }
    case "match":
      return braced(`match ${printExpr(statement.subject)}`, [
        ...statement.cases.flatMap((arm) => braced(printCaseHead(arm), blockLines(arm.body))),
        ...(statement.otherwise ? braced("otherwise", blockLines(statement.otherwise)) : []),
      ]);
    case "choose":
      return statement.alternatives.flatMap((block, index) => braced(index ? "or" : "choose", blockLines(block)));
    case "loop":
      return loopLines(statement);
    case "block":
      return braced(`${statement.label}:`, blockLines(statement.body));
    case "exit":
      return [`exit ${statement.label}`];
    case "framed":
      return braced("framed", blockLines(statement.body));
    case "discard":
    case "stop":
      return [statement.kind];
    case "step":
      return [];
  }
}

function outcomeLines({ label, results, ensures, typing }: Outcome): Lines {
  const head = `on ${label}(${list(results, printVariable)}) ensures ${printAssertion(ensures)}`;
  return [head, ...indent(typing.map((fact) => `typing ${printExpr(fact)}`))];
}

export function printProcedure(procedure: Procedure): string {
  const { name, typeParams, params, typing, requires, outcomes, body, trusted, auto } = procedure;
  const keyword = `${trusted ? "trusted " : ""}${auto ? "auto " : ""}procedure`;
  return [
    `${keyword} ${name}${angled(typeParams)}(${list(params, printVariable)})`,
    ...indent([
      ...(auto?.triggers ?? []).map((trigger) => `trigger ${printExpr(trigger)}`),
      ...typing.map((fact) => `typing ${printExpr(fact)}`),
      `requires ${printAssertion(requires)}`,
      ...outcomes.flatMap(outcomeLines),
    ]),
    ...(body ? braced("do", blockLines(body)) : []),
  ].join("\n");
}

export function printDataType({ name, typeParams, constructors }: DataType): string {
  return `type ${name}${angled(typeParams)}${constructors.length === 0 ? "" : ` = ${constructors.join(" | ")}`}`;
}

export function printFunction({ name, typeParams, params, result, role, body, axioms }: FunctionDeclaration): string {
  const keyword = role === "plain" ? "function" : role;
  return [
    `${keyword} ${name}${angled(typeParams)}(${list(params, printVariable)}): ${showType(result)}`,
    ...indent([...(body ? [`= ${printExpr(body)}`] : []), ...(axioms ?? []).map((it) => `axiom ${printExpr(it)}`)]),
  ].join("\n");
}

export function printPredicate(predicate: Predicate): string {
  const { name, typeParams, captures, params, inputs, invariant, bodies } = predicate;
  const keyword = predicate.memory ? "memory" : predicate.coinductive ? "copredicate" : "predicate";
  const captured = captures.length === 0 ? "" : `{${list(captures, printVariable)}}`;
  const groups = inputs === undefined ? [params] : [params.slice(0, inputs), params.slice(inputs)];
  const definitions = bodies.map(({ indices, params: names, assertion }) => {
    const at = indices.length === 0 ? "" : `at ${list(indices, printExpr)} `;
    return `${at}(${list(names, (param) => param.name)}) = ${printAssertion(assertion)}`;
  });
  return [
    `${keyword} ${name}${angled(typeParams)}${captured}(${groups.map((it) => list(it, printVariable)).join("; ")})`,
    ...indent([...(invariant ? [`invariant ${printExpr(invariant)}`] : []), ...definitions]),
  ].join("\n");
}
