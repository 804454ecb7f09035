/** The procedures that verify bodies: of methods, of static initialisers, and of the call that starts a program. */

import { type Assertion, EMPTY } from "../../core/assertions.js";
import { ANY, check, FALSE, NULL, ne, STOP, star, variable } from "../../core/build.js";
import type { Procedure } from "../../core/declarations.js";
import type { Block } from "../../core/statements.js";
import { REF } from "../../core/types.js";
import type { ClassSymbol, MethodSymbol } from "../../resolve/symbols.js";
import { invalid } from "../../source/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { Context } from "../context.js";
import { lemmaMethodBody } from "../logic/index.js";
import { RETURN, type Routine, Scope, THROW } from "../scope.js";
import type { MainClass } from "../task.js";
import { wholeArray } from "./arrays.js";
import { invoke } from "./calls.js";
import { superclasses } from "./classes.js";
import {
  declaredExceptions,
  methodProcedure,
  parametersOf,
  specificationOf,
  terminates,
  undeclaredOutcome,
} from "./contracts.js";
import { withThrowsOutcomes } from "./exceptions.js";
import { checkMonitorUse, isFalse, lowerStmt } from "./statements.js";
import { initToken, staticInitialization } from "./statics.js";
import { mustInitializeInTime } from "./termination.js";
import { className, describe, origin } from "./wording.js";

export function methodWithBody(context: Context, method: MethodSymbol): Procedure {
  const specification = specificationOf(method);
  if (!specification) {
    const message = `${describe(method)} has no contract: give it a \`requires\` and an \`ensures\` clause`;
    throw invalid(method.span, "missing-contract", message);
  }
  const contract = context.procedures.get(methodProcedure(context, method, "static"));
  const body = lowerBody(context, method, contract);
  const { requires } = specification.contract;
  // `requires false` says that the method is never called, so its statements are no dead code.
  return { ...contract, body: requires.kind === "pure" && isFalse(requires.condition) ? [] : body };
}

function lowerBody(context: Context, method: MethodSymbol, contract: Procedure): Block {
  const signature = method.signature();
  const { thread, result } = signature;
  const ghost = method.form === "lemma";
  const routine: Routine = {
    symbol: method,
    owner: method.owner,
    thread,
    result,
    terminates: ghost || terminates(method),
  };
  const scope = Scope.of(context, { ghost, routine });
  if (ghost) return lemmaMethodBody(scope, method, contract.params);
  if (method.isSynchronized) checkMonitorUse(scope, method.span);
  for (const parameter of parametersOf(signature)) scope.declare(parameter);
  const source = method.body();
  const body = scope.block(() => source && lowerStmt(scope, source));
  const noValue = origin(
    source?.end ?? method.span,
    "missing-return",
    `${describe(method)} might end without returning a value`,
  );
  const ending = result ? [check(FALSE, noValue), STOP] : [];
  return withThrowsOutcomes(context, [...body, ...ending], declaredExceptions(method), method.span);
}

/** A procedure for code that the virtual machine runs by itself, and that may end in any way. */
function standalone(
  context: Context,
  owner: ClassSymbol,
  span: Span,
  terminates: boolean,
  lower: (scope: Scope) => Block,
): Procedure {
  const { thread } = owner.staticInitializer();
  const routine: Routine = { symbol: undefined, owner, thread, result: undefined, terminates };
  const anyEnd = undeclaredOutcome(span);
  return {
    name: context.freshName(owner.qualifiedName),
    display: className(owner),
    span,
    typeParams: [],
    params: [context.variable(thread)],
    typing: [],
    requires: EMPTY,
    outcomes: [{ ...anyEnd, label: RETURN }, { ...anyEnd, label: THROW }, anyEnd],
    body: lower(Scope.of(context, { ghost: false, routine })),
  };
}

export function staticInitializer(context: Context, owner: ClassSymbol): Procedure {
  return standalone(context, owner, owner.span, mustInitializeInTime(context, owner), (scope) =>
    staticInitialization(scope, owner),
  );
}

function isMain(method: MethodSymbol): boolean {
  if (method.name !== "main" || !method.isStatic) return false;
  const [param, ...others] = method.signature().params;
  const element = param?.type.kind === "array" ? param.type.element : undefined;
  return others.length === 0 && element?.kind === "class" && element.symbol.qualifiedName === "java.lang.String";
}

/** A program starts with its arguments and its main class's token, and `main` may ask for no more. */
export function programStart(context: Context, { text, span }: MainClass): Procedure {
  const owner = context.resolved.findClass(text);
  if (!owner) throw invalid(span, "main-class", `there is no class \`${text}\``);
  const method = superclasses(owner)
    .flatMap((symbol) => symbol.methods())
    .find(isMain);
  const type = method?.signature().params[0]?.type;
  if (!method || type?.kind !== "array")
    throw invalid(span, "main-class", `\`${text}\` has no \`static void main(String[])\``);
  const args = context.fresh("args", REF);
  const callee = { method, binding: "static", receiver: undefined } as const;
  const start = standalone(context, owner, span, false, (scope) =>
    scope.block(() => invoke(scope, callee, [variable(args)], method.span, "result")),
  );
  const requires: Assertion = star(
    initToken(context, owner, span),
    wholeArray(context, variable(args), type.element, ANY, span),
  );
  return { ...start, params: [...start.params, args], typing: [ne(variable(args), NULL)], requires };
}
