/** The four kinds of loop, all of which become one kind of node. */

import { invalid } from "../../source/diagnostic.js";
import type { ForEach } from "../../syntax/java/tree.js";
import type * as syntax from "../../syntax/tree.js";
import { check } from "../host.js";
import { isCallOf, loopSpec } from "../logic/statements.js";
import { declare, findVariable, nested, newVariable, type Scope } from "../scope.js";
import type { Variable } from "../symbols.js";
import type { Expr, JumpTarget, Loop, Stmt } from "../tree.js";
import { BOOLEAN, INT } from "../types.js";
import { update } from "./assignments.js";
import { element, infer } from "./expressions.js";
import { assuming, hasBreak, introduce } from "./flow.js";
import { coreType } from "./library.js";
import { operation } from "./operators.js";
import { declareLocal, statement, statements } from "./statements.js";
import { asSupertype } from "./subtyping.js";

export type WrittenLoop = syntax.While | syntax.Do | syntax.For | ForEach;

/** The parts in which the kinds of loop differ. */
interface Shape {
  readonly condition: (scope: Scope) => Expr;
  /** Opens each iteration. */
  readonly prologue?: (scope: Scope) => Stmt;
  readonly update?: (scope: Scope) => Stmt[];
  readonly traversal?: Loop["traversal"];
}

export function loop(written: WrittenLoop, labels: readonly string[], around: Scope): Stmt {
  const { span } = written;
  if (written.kind === "while" || written.kind === "do") {
    const typed = iterate(written, labels, { condition: (scope) => check(written.condition, BOOLEAN, scope) }, around);
    if (!hasBreak(typed.target)) introduce(typed.condition, false, around);
    return typed;
  }
  const scope = nested(around);
  const [before, shape] = written.kind === "for" ? counted(written, scope) : enhanced(written, scope);
  const typed = iterate(written, labels, shape, scope);
  if (!hasBreak(typed.target)) introduce(typed.condition, false, around);
  return { kind: "block", span, statements: [...before, typed], end: { ...span, start: span.end - 1 } };
}

function iterate(written: WrittenLoop, labels: readonly string[], shape: Shape, scope: Scope): Loop {
  const { spec, inner, outliving = [] } = loopSpec(written.clauses, scope);
  const jml = scope.host.dialect?.loopSpec(written.specification ?? [], scope);
  const target: JumpTarget = { label: labels[0] };
  const testFirst = written.kind !== "do";
  const condition = shape.condition(inner);
  const within = testFirst ? assuming(condition, true, inner) : inner;
  const bodyScope = nested(within, { jumps: [{ kind: "loop", target, labels }, ...scope.jumps] });
  const prologue = shape.prologue ? [shape.prologue(bodyScope)] : [];
  const { body: writtenBody } = written;
  const all = writtenBody.kind === "block" ? writtenBody.statements : [writtenBody];
  const split = spec?.kind === "contract" ? all.findIndex(isRecursiveCall) : -1;
  const end = writtenBody.kind === "block" ? writtenBody.closingBrace : writtenBody.span;
  const typed = statements(split < 0 ? all : all.slice(0, split), bodyScope);
  const body: Stmt = { kind: "block", span: writtenBody.span, statements: [...prologue, ...typed], end };
  const rest = split < 0 ? [] : all.slice(split + 1);
  const real = scope.mode === "real" ? rest.find((it) => it.kind !== "ghost") : undefined;
  if (real) throw invalid(real.span, "loop-contract", "only ghost code may follow `recursive_call();`");
  const afterRecursion = statements(rest, { ...bodyScope, jumps: [], returns: undefined });
  const update = shape.update?.(within) ?? [];
  for (const binding of outliving) declare(scope, binding);
  return {
    kind: "loop",
    span: written.keyword,
    target,
    testFirst,
    condition,
    spec,
    jml,
    body,
    update,
    afterRecursion,
    traversal: shape.traversal,
  };
}

function isRecursiveCall(written: syntax.Statement): boolean {
  const inner = written.kind === "ghost" ? written.statement : written;
  return (
    inner.kind === "expression" && isCallOf("recursive_call", inner.expression) && inner.expression.args.length === 0
  );
}

function counted({ initializers, condition, updates, keyword }: syntax.For, scope: Scope): [Stmt[], Shape] {
  const always: Expr = { kind: "constant", span: keyword, type: BOOLEAN, value: true };
  const shape: Shape = {
    condition: (inner) => (condition ? check(condition, BOOLEAN, inner) : always),
    update: (inner) => updates.map((it) => statement(it, inner)),
  };
  return [statements(initializers, scope), shape];
}

/** JLS 14.14.2. The hidden variables have names that no program can write. */
function enhanced({ variable: written, iterable }: ForEach, scope: Scope): [Stmt[], Shape] {
  const { span } = iterable;
  const before: Stmt[] = [];
  const hidden = (text: string, value: Expr): { variable: Variable; name: syntax.Identifier } => {
    const name = { span, text };
    const variable = newVariable(name, value.type, scope.mode !== "real", "temporary");
    declare(scope, { variable });
    before.push({ kind: "declare", span, variable, value });
    return { variable, name: { kind: "identifier", span, name } };
  };
  const prologue = (next: (inner: Scope) => Expr) => (inner: Scope) =>
    declareLocal(written, written.modifiers, inner, () => next(inner));
  const source = infer(iterable, scope);
  if (source.type.kind === "array") {
    const array = hidden("(array)", source);
    const index = hidden("(index)", { kind: "constant", span, type: INT, value: 0n });
    const position = { kind: "variable", span, type: INT, variable: index.variable } as const;
    const length: Expr = { kind: "arrayLength", span, type: INT, array: infer(array.name, scope) };
    const one: Expr = { kind: "constant", span, type: INT, value: 1n };
    const step = update(span, position, "old", (current) => operation(span, "+", current, one, scope, false));
    const shape: Shape = {
      condition: () => operation(span, "<", position, length, scope, false),
      prologue: prologue((inner) => element({ kind: "index", span, target: array.name, index: index.name }, inner)),
      update: () => [{ kind: "expression", span, expression: step }],
      traversal: { array: array.variable, index: index.variable },
    };
    return [before, shape];
  }
  if (!asSupertype(source.type, coreType("Iterable", span, scope).symbol)) {
    throw invalid(span, "type", "this kind of `for` needs an array or an `Iterable`");
  }
  const invoke = (target: syntax.Expression, text: string, inner: Scope): Expr =>
    infer({ kind: "call", span, target, name: { span, text }, args: [] }, inner);
  const iterator = hidden("(iterator)", invoke(hidden("(iterable)", source).name, "iterator", scope));
  // An invariant has to speak of the iterator, so annotations know it by a name that real code does not see.
  if (!findVariable(scope, "iterator", false))
    scope.names.variables.set("iterator", { variable: iterator.variable, readOnly: true });
  const shape: Shape = {
    condition: (inner) => invoke(iterator.name, "hasNext", inner),
    prologue: prologue((inner) => invoke(iterator.name, "next", inner)),
  };
  return [before, shape];
}
