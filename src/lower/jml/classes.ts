/** Everything that has to be proved of a class's routines and initialisers. */

import { check, FALSE, produce, STOP } from "../../core/build.js";
import type { ClassSymbol, MethodSymbol } from "../../resolve/symbols.js";
import { type Span, textOf } from "../../source/span.js";
import type { Context } from "../context.js";
import { hasPlainInitializer } from "../java/default-constructors.js";
import { intercept } from "../java/exceptions.js";
import { isFalse, lowerAction } from "../java/statements.js";
import { listing } from "../java/tasks.js";
import { className, methodName, origin } from "../java/wording.js";
import { type Scope, THROW } from "../scope.js";
import type { Task } from "../task.js";
import { casesOf } from "./contracts.js";
import { markFinals } from "./finals.js";
import { jmlOf, routinesOf } from "./graph.js";
import { refuseInitializationCycle } from "./initialization.js";
import { verification } from "./methods.js";
import { overrideTasks } from "./overrides.js";
import { fieldPermission } from "./places.js";
import { checkTask } from "./task.js";
import { initialValue } from "./typing.js";
import { starred } from "./walk.js";

export function classTasks(context: Context, owner: ClassSymbol): Task[] {
  const name = className(owner);
  return [
    ...listing("initializer", name, owner.span, () => initializerTasks(context, owner)),
    ...listing("override-check", name, owner.span, () => overrideTasks(context, owner)),
    ...listing("method", name, owner.span, () => routinesOf(owner).flatMap((method) => routineTasks(context, method))),
  ];
}

function saysFalse(span: Span): boolean {
  return textOf(span).replace(/[()\s]/g, "") === "false";
}

/** Of a default constructor. The superclass's might read a final field too early, unless that is a constant. */
function needsNoProof(owner: ClassSymbol): boolean {
  return (
    hasPlainInitializer(owner) &&
    owner.fields().every((it) => it.isStatic || !it.isFinal || it.constant() !== undefined)
  );
}

function routineTasks(context: Context, method: MethodSymbol): Task[] {
  const jml = jmlOf(method);
  const [name, { span }] = [methodName(method), method];
  const kind = method.isImplicit ? "initializer" : method.form;
  return listing(kind, name, span, () => {
    // The definition of an `inline` function is checked wherever it is put.
    if (method.isImplicit ? needsNoProof(method.owner) : jml.isInline && jml.definition()) return [];
    const hasCode = method.hasBody || (jml.isPure && jml.definition() !== undefined);
    return casesOf(method).map(
      ({ requires }, index): Task => ({
        kind: hasCode || method.isImplicit ? kind : "spec-check",
        name,
        span,
        unreachable: requires
          .flatMap(starred)
          .some((it) => it.kind === "pure" && isFalse(it.condition) && saysFalse(it.condition.span)),
        procedure: () => verification(context, method, index),
      }),
    );
  });
}

function initializerTasks(context: Context, owner: ClassSymbol): Task[] {
  const { thread, statements } = owner.staticInitializer();
  if (statements.length === 0) return [];
  const { span } = owner;
  const routine = { symbol: undefined, owner, thread, result: undefined, terminates: false };
  const body = (outer: Scope): void => {
    const scope = outer.with({ ghost: false, routine });
    for (const field of owner.fields().filter((it) => it.isStatic && !it.isFinal)) {
      scope.emit(
        produce(fieldPermission(context, field, undefined, [], field.span, initialValue(context, field.type()))),
      );
    }
    refuseInitializationCycle(context, owner);
    markFinals(scope, false);
    const code = scope.block(() => {
      for (const statement of statements) lowerAction(scope, statement);
    });
    const escapes = origin(span, "exception", `the static initialiser of \`${owner.name}\` might throw an exception`);
    scope.emit(...intercept(context, code, (label) => (label === THROW ? [check(FALSE, escapes), STOP] : undefined)));
  };
  return [{ ...checkTask(context, { name: className(owner), span, variables: [thread], body }), kind: "initializer" }];
}
