/** Everything that has to be proved of the classes in the sources. */

import type { Implementation } from "../../resolve/program.js";
import type { ClassSymbol, MethodSymbol } from "../../resolve/symbols.js";
import { Rejection } from "../../source/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { Context } from "../context.js";
import type { MainClass, Task, TaskKind } from "../task.js";
import { classType } from "./classes.js";
import { type Binding, dependsOnBinding, specificationOf } from "./contracts.js";
import { hasPlainInitializer } from "./default-constructors.js";
import { inheritanceChecks, overrideChecks } from "./dispatch.js";
import { methodWithBody, programStart, staticInitializer } from "./methods.js";
import { refinementCheck } from "./refinement.js";
import { parameterTypingOf } from "./typing.js";
import { className, describe, methodName } from "./wording.js";

export function javaTasks(context: Context, mainClasses: readonly MainClass[]): Task[] {
  const { classes, implementations } = context.resolved;
  return [
    ...classes.filter((symbol) => symbol.provenance === "source").flatMap((symbol) => classTasks(context, symbol)),
    ...implementations.flatMap((implementation) => specChecks(context, implementation)),
    ...mainClasses.map((main): Task => {
      return {
        kind: "spec-check",
        name: `${main.text}.main`,
        span: main.span,
        procedure: () => programStart(context, main),
      };
    }),
  ];
}

/** When a declaration is too broken to tell what its tasks are, one task reports that. */
export function listing(kind: TaskKind, name: string, span: Span, list: () => Task[]): Task[] {
  try {
    return list();
  } catch (error) {
    if (!(error instanceof Rejection)) throw error;
    const procedure = (): never => {
      throw error;
    };
    return [{ kind, name, span, procedure }];
  }
}

function classTasks(context: Context, owner: ClassSymbol): Task[] {
  const name = className(owner);
  return [
    ...listing("initializer", name, owner.span, () => initializerTasks(context, owner)),
    ...listing("override-check", name, owner.span, () => inheritanceChecks(context, owner)),
    ...listing("method", name, owner.span, () =>
      [...owner.constructors(), ...owner.methods()].flatMap((method) => methodTasks(context, method)),
    ),
  ];
}

/** A static initialiser has no contract. Where such code is skipped, it is verified only at an `init_class`. */
function initializerTasks(context: Context, owner: ClassSymbol): Task[] {
  if (context.semantics.missingContract === "skip" || owner.staticInitializer().statements.length === 0) return [];
  return [
    {
      kind: "initializer",
      name: className(owner),
      span: owner.span,
      procedure: () => staticInitializer(context, owner),
    },
  ];
}

function needsProof(context: Context, method: MethodSymbol): boolean {
  if (method.isImplicit) return specificationOf(method) !== undefined && !hasPlainInitializer(method.owner);
  return method.hasBody && (context.semantics.missingContract === "error" || specificationOf(method) !== undefined);
}

function methodTasks(context: Context, method: MethodSymbol): Task[] {
  const kind = method.isImplicit ? "initializer" : method.form;
  const [name, { span }] = [methodName(method), method];
  const body: Task = { kind, name, span, procedure: () => methodWithBody(context, method) };
  return listing(kind, name, span, () => [
    ...(needsProof(context, method) ? [body] : []),
    ...overrideChecks(context, method),
  ]);
}

function specChecks(context: Context, pair: Implementation): Task[] {
  if (pair.kind !== "method") return [];
  const { spec, implementation } = pair;
  const { owner, span } = implementation;
  const name = methodName(implementation);
  const checkUnder = (binding: Binding): Task => ({
    kind: "spec-check",
    name,
    span,
    procedure: () =>
      refinementCheck(context, {
        promised: { method: spec, binding },
        actual: { method: implementation, binding },
        receiver: (self) => parameterTypingOf(context, self, classType(owner)),
        code: "specification",
        claim: `${describe(implementation)} does not meet its specification`,
      }),
  });
  return listing("spec-check", name, span, () => {
    if (!specificationOf(spec)) return [];
    if (implementation.isAbstract) return [checkUnder("dynamic")];
    const isVirtual = implementation.form !== "constructor" && !implementation.isStatic && !owner.isFinal;
    const differs = isVirtual && (dependsOnBinding(spec) || dependsOnBinding(implementation));
    return differs ? [checkUnder("static"), checkUnder("dynamic")] : [checkUnder("static")];
  });
}
