/** Lowers a program in VerCors' dialect or in PVL. Java's own constructs go through the one lowering of Java. */

import type { Program } from "../../core/declarations.js";
import { REAL } from "../../core/types.js";
import type { Program as Resolved } from "../../resolve/program.js";
import type { Diagnostic } from "../../source/diagnostic.js";
import { Context } from "../context.js";
import type { Dialect } from "../dialect.js";
import type { Lowered } from "../index.js";
import { describe } from "../java/wording.js";
import type { Semantics } from "../semantics.js";
import type { Task } from "../task.js";
import { invoke } from "./calls.js";
import { classTasks } from "./classes.js";
import { backgroundAxioms, dataType } from "./data/index.js";
import { expression, hasText } from "./expressions.js";
import { jmlOf, sourceClasses, unlessBroken } from "./graph.js";
import { floatAssumptions, isExactFloat } from "./numbers.js";
import { predicateOf, read, write } from "./places.js";
import { unprovedTermination } from "./recursion.js";
import { resourceTasks } from "./resources/index.js";
import { statement } from "./statements.js";
import { threadTasks } from "./threads/index.js";
import { realTyping } from "./typing.js";

function dialect(): Dialect {
  return {
    type(context, type) {
      if (type.kind === "data" || type.kind === "adt") return dataType(context, type);
      return isExactFloat(context, type) ? REAL : undefined;
    },
    typing: realTyping,
    expression,
    statement,
    predicateOf,
    read,
    write,
    invoke: (scope, callee, args, span, name) => invoke(scope, { ...callee, args }, span, name),
    hasText,
  };
}

function withAxioms(context: Context, task: Task): Task {
  const procedure: Task["procedure"] = () => {
    const lowered = task.procedure();
    return { ...lowered, typing: [...backgroundAxioms(context), ...lowered.typing] };
  };
  return { ...task, procedure };
}

function idleContracts(context: Context): Diagnostic[] {
  const isIdle = (jml: ReturnType<typeof jmlOf>): boolean =>
    jml.isInline && jml.definition() !== undefined && jml.contract().isWritten;
  return sourceClasses(context)
    .flatMap((owner) => unlessBroken(() => owner.methods().filter((method) => isIdle(jmlOf(method)))))
    .map((method) => ({
      kind: "warning",
      code: "inline-contract",
      message: `${describe(method)} is \`inline\`, so its contract is neither proved nor used`,
      span: method.span,
    }));
}

export function lowerJmlProgram(resolved: Resolved, semantics: Semantics): Lowered {
  const context = new Context(resolved, semantics, dialect());
  const program: Program = {
    dataType: (name) => context.dataTypes.get(name),
    function: (name) => context.functions.get(name),
    predicate: (name) => context.predicates.get(name),
    procedure: (name) => context.procedures.get(name),
    autoLemmasAbout: () => [],
  };
  const routines = sourceClasses(context).flatMap((owner) => classTasks(context, owner));
  return {
    program,
    tasks: [...routines, ...resourceTasks(context), ...threadTasks(context)].map((task) => withAxioms(context, task)),
    diagnostics: idleContracts(context),
    unprovedTermination: () => unprovedTermination(context),
    assumptions: () => floatAssumptions(context),
  };
}
