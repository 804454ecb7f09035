/** Java's switch statements and switch expressions. */

import { invalid } from "../../source/diagnostic.js";
import type { SwitchExpression } from "../../syntax/java/tree.js";
import type * as syntax from "../../syntax/tree.js";
import { duplicate, unknownName } from "../errors.js";
import { check } from "../host.js";
import { matchStatement } from "../logic/statements.js";
import { type Jump, nested, type Scope } from "../scope.js";
import type { FieldSymbol } from "../symbols.js";
import type { Expr, JumpTarget, Stmt, Switch, SwitchCase } from "../tree.js";
import { INT, showType, type Type } from "../types.js";
import { coerce, isNumeric, unbox, widens } from "./conversions.js";
import { infer } from "./expressions.js";
import { allComplete, noteBreak } from "./flow.js";
import { isCore } from "./library.js";
import { joinedType } from "./operators.js";
import { statements } from "./statements.js";
import { classBounds, sameType } from "./subtyping.js";

function enumConstants(type: Type): FieldSymbol[] | undefined {
  const symbol = classBounds(type)[0]?.symbol;
  return symbol?.form === "enum" ? symbol.fields().filter((field) => field.ordinal !== undefined) : undefined;
}

function caseLabel(written: syntax.Expression, type: Type, scope: Scope): Expr {
  const { span } = written;
  const constants = enumConstants(type);
  if (!constants) {
    const label = check(written, type, { ...scope, wrapsConstants: true });
    if (label.kind !== "constant") throw invalid(span, "switch", "a case label must be a constant");
    return label;
  }
  if (written.kind !== "identifier")
    throw invalid(span, "switch", "a case label must be the plain name of an enum constant");
  const field = constants.find(({ name }) => name === written.name.text);
  if (field) return { kind: "enumConstant", span, type, field };
  throw unknownName(
    written.name,
    "the constant",
    constants.map(({ name }) => name),
    ` in \`${showType(type)}\``,
  );
}

function javaSwitch(subject: Expr, written: readonly syntax.SwitchCase[], jump: Jump, around: Scope): Switch {
  const selector = unbox(subject, around);
  const { type } = selector;
  if (!widens(type, INT) && !isCore(type, "String") && !enumConstants(type)) {
    throw invalid(subject.span, "type", `a switch cannot select on a value of type \`${showType(type)}\``);
  }
  const { target } = jump;
  const scope = nested(around, { jumps: [jump, ...around.jumps] });
  const [first, second] = written.filter((it) => it.labels.length === 0);
  if (first && second) throw duplicate({ span: second.span, text: "default" }, first.span);
  const cases = written.map((it): SwitchCase => {
    const { span } = it;
    const labels = it.labels.map((label) => caseLabel(label, type, scope));
    const body = statements(it.body, it.arrow ? nested(scope) : scope);
    // A jump to a later case would pass over the assertion that gives these their values.
    for (const [name, { variable }] of scope.names.variables) {
      if (variable.ghost && variable.role === "pattern") scope.names.variables.delete(name);
    }
    if (it.arrow && allComplete(body)) {
      if (jump.kind === "switchExpression") throw invalid(span, "switch", "this case must yield a value");
      noteBreak(target);
      body.push({ kind: "break", span, target });
    }
    return { span, labels, isDefault: labels.length === 0, statements: body };
  });
  return { target, selector, cases };
}

export function switchStatement(written: syntax.Switch, scope: Scope): Stmt {
  const subject = infer(written.subject, scope);
  if (subject.type.kind === "inductive" || subject.type.kind === "unknown")
    return matchStatement(written, subject, scope);
  const jump: Jump = { kind: "switch", target: { label: undefined }, labels: [] };
  return { kind: "switch", span: written.span, ...javaSwitch(subject, written.cases, jump, scope) };
}

export function switchExpression(
  { span, subject, cases }: SwitchExpression,
  scope: Scope,
  expected: Type | undefined,
): Expr {
  const target: JumpTarget = { label: undefined };
  // The conversion of each result waits for the type of the whole.
  const yields: { kind: "yield"; span: syntax.Node["span"]; target: JumpTarget; value: Expr }[] = [];
  const yielded = (value: syntax.Expression, inner: Scope): Stmt => {
    const statement = { kind: "yield" as const, span: value.span, target, value: infer(value, inner, expected) };
    yields.push(statement);
    return statement;
  };
  const inside: Scope = { ...scope, jumps: [], returns: undefined };
  const typed = javaSwitch(
    infer(subject, scope),
    cases,
    { kind: "switchExpression", target, labels: [], yielded },
    inside,
  );
  const labels = new Set(typed.cases.flatMap((it) => it.labels).map((it) => it.kind === "enumConstant" && it.field));
  if (!typed.cases.some((it) => it.isDefault) && labels.size !== enumConstants(typed.selector.type)?.length) {
    throw invalid(span, "missing-case", "this switch expression does not cover all values");
  }
  if (allComplete(typed.cases.at(-1)?.statements ?? []))
    throw invalid(span, "switch", "the last case must yield a value");
  const type =
    expected && expected.kind !== "void"
      ? expected
      : joinedType(
          yields.map(({ value }) => value),
          span,
          scope,
          undefined,
        );
  const promotes = isNumeric(type) && yields.some(({ value }) => !sameType(value.type, type));
  for (const statement of yields) statement.value = coerce(statement.value, type, scope);
  return { kind: "switchExpression", span, type, promotes, ...typed };
}
