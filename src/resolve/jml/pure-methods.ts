/** Turns the body of a pure method into one expression: assignments become `let`, and branches become conditionals. */

import { invalid, unsupported } from "../../source/diagnostic.js";
import type { Span } from "../../source/span.js";
import type * as syntax from "../../syntax/tree.js";
import { check, unparenthesized } from "../host.js";
import { valueType } from "../logic/types.js";
import { bind, effectless, findVariable, nested, newVariable, type Scope } from "../scope.js";
import type { Variable } from "../symbols.js";
import type { Expr } from "../tree.js";
import { BOOLEAN, type Type } from "../types.js";
import { valueOfVariable, withContext } from "./context.js";
import { foldable } from "./instances.js";

/** What follows a branch is typed once for each way through it. */
const MAX_PATHS = 256;

/** For each variable that has been assigned, the one that holds its present value. */
type Values = ReadonlyMap<Variable, Variable>;

/** Gives the result of the code that follows. */
type Rest = (values: Values) => Expr;

export function pureBody(body: syntax.Block, type: Type, scope: Scope): Expr {
  return new Translation(type).statement(body, withContext(scope, { inPureMethod: true }), new Map(), () => {
    throw invalid(body.closingBrace, "purity", "a pure method must return a value on every path");
  });
}

function seeing(values: Values, around: Scope): Scope {
  const scope = nested(around);
  for (const [variable, current] of values) {
    const visible = findVariable(around, variable.name, !variable.ghost)?.variable === variable;
    if (visible) bind(scope, { variable, reading: valueOfVariable(current) });
  }
  return scope;
}

class Translation {
  private paths = 0;

  constructor(private readonly type: Type) {}

  statement(written: syntax.Statement, scope: Scope, values: Values, rest: Rest): Expr {
    const { span } = written;
    const { type } = this;
    switch (written.kind) {
      case "empty":
        return rest(values);
      case "block":
        return this.sequence(written.statements, scope, values, rest);
      case "return":
        if (!written.value) throw invalid(span, "type", "a pure method must return a value");
        if (++this.paths > MAX_PATHS) throw unsupported(span, `a pure method with more than ${MAX_PATHS} paths`);
        return check(written.value, type, seeing(values, scope));
      case "if": {
        const condition = check(written.condition, BOOLEAN, seeing(values, scope));
        const whenTrue = this.statement(written.whenTrue, scope, values, rest);
        const whenFalse = written.whenFalse ? this.statement(written.whenFalse, scope, values, rest) : rest(values);
        return { kind: "conditional", span, type, condition, whenTrue, whenFalse };
      }
      case "expression":
        return this.assignment(unparenthesized(written.expression), scope, values, rest);
      case "ghost":
        if (written.statement.kind !== "jml") break;
        return this.statement(written.statement, scope, values, rest);
      case "jml": {
        if (written.form !== "command") break;
        // These do not change the value. They are checked with the body, which an inline method never is.
        if ((written.name === "assert" || written.name === "fold") && !scope.jml?.inInline) return rest(values);
        if (written.name !== "unfold") break;
        const predicate = foldable(written.operand, effectless(seeing(values, scope)));
        return { kind: "jml", form: "unfolding", span, type, predicate, body: rest(values) };
      }
      default:
    }
    throw unsupported(span, "this kind of statement in a pure method");
  }

  private sequence(all: readonly syntax.Statement[], scope: Scope, values: Values, rest: Rest): Expr {
    const [first, ...others] = all;
    if (!first) return rest(values);
    if (first.kind !== "variables")
      return this.statement(first, scope, values, (after) => this.sequence(others, scope, after, rest));
    const [declarator, ...declarators] = first.declarators;
    if (!declarator) return this.sequence(others, scope, values, rest);
    const { span, name, initializer } = declarator;
    const inner = nested(scope);
    const variable = newVariable(name, valueType(declarator.type, scope), scope.mode !== "real", "local");
    bind(inner, { variable, unborn: true });
    const next: Rest = (after) => this.sequence([{ ...first, declarators }, ...others], inner, after, rest);
    return initializer ? this.define(span, variable, initializer, inner, values, next) : next(values);
  }

  private assignment(written: syntax.Expression, scope: Scope, values: Values, rest: Rest): Expr {
    const { span } = written;
    if (written.kind !== "assign" && written.kind !== "increment")
      throw invalid(span, "purity", "a pure method cannot evaluate an expression for its effect");
    const target = unparenthesized(written.kind === "assign" ? written.target : written.operand);
    const variable = target.kind === "identifier" ? findVariable(scope, target.name.text)?.variable : undefined;
    if (!variable) throw invalid(span, "purity", "a pure method can assign only its own variables");
    if (written.kind === "assign" && !written.operator)
      return this.define(span, variable, written.value, scope, values, rest);
    const one: syntax.Expression = { kind: "integer", span, value: 1n, radix: 10, long: false };
    const operator = written.operator === "++" ? "+" : written.operator === "--" ? "-" : (written.operator ?? "+");
    const right = written.kind === "assign" ? written.value : one;
    return this.define(
      span,
      variable,
      { kind: "binary", span, operator, operatorSpan: span, left: target, right },
      scope,
      values,
      rest,
    );
  }

  private define(
    span: Span,
    declared: Variable,
    written: syntax.Expression,
    scope: Scope,
    values: Values,
    rest: Rest,
  ): Expr {
    const value = check(written, declared.type, seeing(values, scope));
    const variable: Variable = { ...declared, role: "pattern" };
    return {
      kind: "jml",
      form: "let",
      span,
      type: this.type,
      variable,
      value,
      body: rest(new Map(values).set(declared, variable)),
    };
  }
}
