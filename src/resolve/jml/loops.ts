/** Loop invariants, PVL's ranged `for`, and loops with iteration contracts. */

import { invalid, unsupported } from "../../source/diagnostic.js";
import type * as jml from "../../syntax/jml/tree.js";
import type * as syntax from "../../syntax/tree.js";
import { unknownName } from "../errors.js";
import { unparenthesized } from "../host.js";
import { assignedVariable, update } from "../java/assignments.js";
import { operation } from "../java/operators.js";
import { statement } from "../java/statements.js";
import { findVariable, nested, newVariable, type Scope } from "../scope.js";
import type { Expr, Loop, Stmt } from "../tree.js";
import { BOOLEAN, INT } from "../types.js";
import { logical, valueOfVariable, withContext } from "./context.js";
import { checkClauses, clauses, decreasesOf } from "./contracts.js";
import { pure, resource } from "./resources.js";
import { type Counter, enclosed, iteration, threadContract } from "./threads.js";
import type { JmlLoopSpec, JmlStmt, Send } from "./tree.js";
import { noteAssignment } from "./value-parameters.js";
import { isHeapless, readsName } from "./walk.js";

const ITERATION_CLAUSES: readonly jml.Clause["kind"][] = ["requires", "ensures", "context", "context_everywhere"];

export function hasIterationContract(specification: jml.Specification = []): boolean {
  return specification.some(({ kind }) => ITERATION_CLAUSES.includes(kind));
}

export function loopSpec(written: jml.Specification, scope: Scope): JmlLoopSpec {
  checkClauses(written, "this kind of loop", ["loop_invariant", "decreases"]);
  return {
    invariants: [...(scope.jml?.everywhere ?? []), ...clauses(written, ["loop_invariant"], scope)],
    decreases: decreasesOf(written, scope),
  };
}

export function rangedFor(written: jml.RangedFor, around: Scope): Stmt {
  if (hasIterationContract(written.specification))
    return iterations(written, { ...written.iteration, upwards: true }, around);
  const { span } = written.iteration;
  const scope = nested(around);
  const { variable, ...limits } = iteration(written.iteration, around, scope);
  const before: Stmt[] = [];
  const fixed = (text: string, value: Expr): Expr => {
    const hidden = newVariable({ span, text }, INT, false, "temporary");
    before.push({ kind: "declare", span, variable: hidden, value });
    return valueOfVariable(hidden);
  };
  const [from, to, index] = [fixed("from", limits.from), fixed("to", limits.to), valueOfVariable(variable)];
  const apply = (left: Expr, operator: syntax.BinaryOperator, right: Expr): Expr =>
    operation(span, operator, left, right, scope, false);
  const inRange: Expr = {
    kind: "conditional",
    span,
    type: BOOLEAN,
    condition: apply(from, "<", to),
    whenTrue: logical(span, "&&", apply(from, "<=", index), apply(index, "<=", to)),
    whenFalse: apply(index, "==", from),
  };
  const { invariants, decreases } = loopSpec(written.specification, scope);
  const step = update(span, index, "old", (current) =>
    apply(current, "+", { kind: "constant", span, type: INT, value: 1n }),
  );
  const loop: Loop = {
    kind: "loop",
    span: written.keyword,
    target: { label: undefined },
    testFirst: true,
    condition: apply(index, "<", to),
    spec: undefined,
    jml: {
      invariants: [pure(inRange), ...invariants],
      decreases: decreases ?? { span, assumed: false, measures: [apply(to, "-", index)] },
    },
    body: statement(written.body, nested(scope)),
    update: [{ kind: "expression", span, expression: step }],
    afterRecursion: [],
    traversal: undefined,
  };
  return {
    kind: "block",
    span: written.span,
    statements: [...before, { kind: "declare", span, variable, value: from }, loop],
    end: span,
  };
}

export function iterationLoop(written: syntax.For, scope: Scope): Stmt {
  return withOuterCounter(written, scope) ?? countedLoop(written, scope);
}

/** `for (i = a; i < b; i++)` has a counter of its own, whose last value `i` then takes. */
function withOuterCounter(written: syntax.For, around: Scope): Stmt | undefined {
  const [first, second] = written.initializers;
  const start = first?.kind === "expression" && !second ? first.expression : undefined;
  if (start?.kind !== "assign" || start.operator || start.target.kind !== "identifier") return undefined;
  const { span, value: initializer } = start;
  const { name } = start.target;
  const binding = findVariable(around, name.text);
  const type = binding?.variable.type;
  if (!binding || type?.kind !== "integral") return undefined;
  const target = assignedVariable(binding, name.span, around);
  noteAssignment(binding.variable, span, around);
  const declarators = [{ span, name, type: { kind: "primitive", span, name: type.name }, initializer }] as const;
  const own: syntax.For = {
    ...written,
    initializers: [{ kind: "variables", span, modifiers: { words: [], annotations: [] }, declarators }],
  };
  const loop = countedLoop(own, around, true);
  const { from, to } = loop.iteration;
  if (!countedRange(own)?.upwards || !isHeapless(from) || !isHeapless(to)) return undefined;
  const condition = operation(span, "<", from, to, around, false);
  const value: Expr = { kind: "conditional", span, type, condition, whenTrue: to, whenFalse: from };
  const last: Stmt = { kind: "expression", span, expression: { kind: "assign", span, type, target, value } };
  return { kind: "block", span: written.span, statements: [loop, last], end: span };
}

function countedLoop(written: syntax.For, scope: Scope, hides = false): JmlStmt & { form: "iterations" } {
  const range = countedRange(written);
  if (!range)
    throw unsupported(
      written.keyword,
      "an iteration contract on a loop that is not of the form `for (int i = a; i < b; i++)`",
    );
  const loop = iterations(written, { ...range, hides }, scope);
  const { from, to } = loop.iteration;
  const moving = [from, to].find((it) => readsName(it, range.name.text));
  if (moving) throw unsupported(moving.span, "an iteration contract on a loop whose bound names its variable");
  if (range.upwards) return loop;
  const changing = [from, to].find((it) => !isHeapless(it));
  if (changing)
    throw unsupported(changing.span, "an iteration contract on a loop that counts down between bounds in the heap");
  return loop;
}

type Counted = Counter & { readonly upwards: boolean };

/** The values that the loop's own variable takes, if it steps up or down by one to a bound. */
function countedRange({ initializers, condition, updates, keyword: span }: syntax.For): Counted | undefined {
  const [first, second] = initializers;
  const [counter, more] = first?.kind === "variables" ? first.declarators : [];
  const test = condition && unparenthesized(condition);
  if (!counter?.initializer || second || more || test?.kind !== "binary" || updates.length !== 1) return undefined;
  const isCounter = (it: syntax.Expression): boolean => it.kind === "identifier" && it.name.text === counter.name.text;
  const mirrored = !isCounter(test.left);
  if (!/^[<>]=?$/.test(test.operator) || (mirrored && !isCounter(test.right))) return undefined;
  const upwards = test.operator.startsWith("<") !== mirrored;
  if (stepOf(updates[0]?.expression, isCounter) !== (upwards ? "+" : "-")) return undefined;
  const limit = mirrored ? test.left : test.right;
  const one: syntax.Expression = { kind: "integer", span, value: 1n, radix: 10, long: false };
  const stepped = (left: syntax.Expression, operator: "+" | "-"): syntax.Expression => ({
    kind: "binary",
    span: left.span,
    operator,
    operatorSpan: span,
    left,
    right: one,
  });
  const next = (left: syntax.Expression): syntax.Expression => stepped(left, "+");
  // The counter ends just below an inclusive limit, which may overflow.
  const lowest = limit.kind === "integer" ? limit : next(stepped(limit, "-"));
  const inclusive = test.operator.endsWith("=");
  const bounds = upwards
    ? { from: counter.initializer, to: inclusive ? next(limit) : limit }
    : { from: inclusive ? lowest : next(limit), to: next(counter.initializer) };
  return { span, type: counter.type, name: counter.name, upwards, ...bounds };
}

function stepOf(
  written: syntax.Expression | undefined,
  isCounter: (it: syntax.Expression) => boolean,
): string | undefined {
  const isOne = (it: syntax.Expression): boolean => it.kind === "integer" && it.value === 1n;
  if (written?.kind === "increment") return isCounter(written.operand) ? written.operator[0] : undefined;
  if (written?.kind !== "assign" || !isCounter(written.target)) return undefined;
  const { operator, value } = written;
  if (operator) return isOne(value) ? operator : undefined;
  return value.kind === "binary" && isCounter(value.left) && isOne(value.right) ? value.operator : undefined;
}

function iterations(
  written: syntax.For | jml.RangedFor,
  range: Counted,
  around: Scope,
): JmlStmt & { form: "iterations" } {
  const { specification = [], keyword: span } = written;
  checkClauses(specification, "a loop with an iteration contract", ITERATION_CLAUSES);
  const scope = enclosed(around, "loop, which has an iteration contract");
  const counted = iteration(range, around, scope);
  const { contract, inner } = threadContract(specification, [counted], scope);
  const sends = { sent: new Map<string, Send>(), received: [] as (() => Send)[] };
  const target = { label: undefined };
  const body = statement(
    written.body,
    nested(withContext(inner, { sends }), { jumps: [{ kind: "loop", target, labels: [] }] }),
  );
  for (const sender of sends.received) sender();
  const [sent] = sends.sent.values();
  if (sent && !range.upwards) throw unsupported(sent.span, "`send` in a loop that counts down");
  return { kind: "jml", form: "iterations", span, iteration: counted, contract, target, body };
}

function sendsAround({ span }: syntax.Node, { jml }: Scope): NonNullable<NonNullable<Scope["jml"]>["sends"]> {
  if (!jml?.sends) throw invalid(span, "syntax", "`send` and `recv` stand only in a loop with an iteration contract");
  return jml.sends;
}

export function send(written: jml.Send, scope: Scope): Send {
  const { span, label, distance } = written;
  const { sent } = sendsAround(written, scope);
  if (sent.has(label.text))
    throw invalid(label.span, "duplicate", `there is already a \`send\` named \`${label.text}\``);
  if (distance <= 0n) throw invalid(span, "syntax", "a resource can be sent only to a later iteration");
  const typed: Send = {
    kind: "jml",
    form: "send",
    span,
    name: label.text,
    distance,
    resource: resource(written.resource, scope),
  };
  sent.set(label.text, typed);
  return typed;
}

export function receive(written: jml.LabelCommand, scope: Scope): Stmt {
  const { span, label } = written;
  const { sent, received } = sendsAround(written, scope);
  const sender = (): Send => {
    const found = sent.get(label.text);
    if (!found) throw unknownName(label, "the `send` named", sent.keys());
    return found;
  };
  received.push(sender);
  return { kind: "jml", form: "recv", span, send: sender };
}
