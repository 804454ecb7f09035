/** Checks that a function's definition terminates. One that does not would prove `false`. */

import { invalid } from "../../source/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { FunctionDeclaration } from "../declarations.js";
import type { Expr } from "../expressions.js";
import { displayName } from "../types.js";
import { subexpressions } from "../walk.js";
import type { Definitions } from "./definitions.js";

type Mention = Extract<Expr, { kind: "call" | "function-value" }>;

export function checkTermination(program: Definitions, declaration: FunctionDeclaration): void {
  const { body, span } = declaration;
  if (!body || !span) return;
  const subject = body.kind === "match" && body.subject.kind === "variable" ? body.subject.name : undefined;
  const position = declaration.params.findIndex(({ name }) => name === subject);

  /** `smaller` are the variables that hold proper components of the switched parameter. */
  const visit = (expr: Expr, smaller: ReadonlySet<string>): void => {
    if (expr.kind === "call" || expr.kind === "function-value") {
      if (expr.name === declaration.name) checkRecursion(declaration, expr, position, smaller, expr.span ?? span);
      else checkEarlier(declaration, program.function(expr.name), expr.span ?? span);
    }
    const splits = expr.kind === "match" && expr.subject.kind === "variable" ? expr.subject.name : undefined;
    if (expr.kind === "match" && splits !== undefined && (splits === subject || smaller.has(splits))) {
      for (const arm of expr.cases) visit(arm.body, new Set([...smaller, ...arm.variables.map(({ name }) => name)]));
      if (expr.otherwise) visit(expr.otherwise, smaller);
    } else {
      for (const part of subexpressions(expr)) visit(part, smaller);
    }
  };
  visit(body, new Set());
}

function checkEarlier(caller: FunctionDeclaration, callee: FunctionDeclaration, span: Span): void {
  if (!callee.body || callee.rank === undefined || (caller.rank !== undefined && callee.rank < caller.rank)) return;
  const rule = "a fixpoint may use only itself and the fixpoints declared before it";
  throw invalid(span, "termination", `\`${caller.display}\` cannot use \`${callee.display}\`: ${rule}`);
}

function checkRecursion(
  { display, params }: FunctionDeclaration,
  mention: Mention,
  position: number,
  smaller: ReadonlySet<string>,
  span: Span,
): void {
  if (mention.kind === "function-value") {
    throw invalid(span, "termination", `\`${display}\` cannot use itself as a value`);
  }
  const parameter = params[position];
  if (!parameter) {
    throw invalid(span, "termination", `\`${display}\` can call itself only if its body is a switch on a parameter`);
  }
  const argument = mention.args[position];
  if (argument?.kind === "variable" && smaller.has(argument.name)) return;
  const rule = `it must pass a component of \`${displayName(parameter.name)}\``;
  throw invalid(span, "termination", `this recursive call of \`${display}\` might not terminate: ${rule}`);
}
