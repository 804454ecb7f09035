/** Lowers a resolved program to the core language. Nothing is lowered before it is asked for. */

import type { Program } from "../core/declarations.js";
import type { Program as Resolved } from "../resolve/program.js";
import type { Diagnostic } from "../source/diagnostic.js";
import { Context } from "./context.js";
import { javaTasks } from "./java/tasks.js";
import { autoLemmasAbout, checkLogic, logicTasks, slices } from "./logic/index.js";
import type { Semantics } from "./semantics.js";
import type { Assumption, MainClass, Task, UnprovedTermination } from "./task.js";

export { type Semantics, STRICT, STRICT_VERCORS, VERCORS, VERIFAST } from "./semantics.js";
export type { Assumption, MainClass, Task, TaskKind, UnprovedTermination } from "./task.js";

export interface Lowered {
  readonly program: Program;
  /** Not sorted. */
  readonly tasks: readonly Task[];
  /** What is wrong with declarations that are no task's. */
  readonly diagnostics: readonly Diagnostic[];
  /** The specifications and the ghost code that might run for ever, and so prove anything. */
  unprovedTermination?(): readonly UnprovedTermination[];
  /** Where the semantics departs from the language's, in what has been lowered so far. */
  assumptions?(): readonly Assumption[];
}

/** `mainClasses` are those that a manifest names as entry points, each with the span of its name there. */
export function lowerProgram(
  resolved: Resolved,
  semantics: Semantics,
  mainClasses: readonly MainClass[] = [],
): Lowered {
  const context = new Context(resolved, semantics);
  const program: Program = {
    dataType: (name) => context.dataTypes.get(name),
    function: (name) => context.functions.get(name),
    predicate: (name) => context.predicates.get(name),
    procedure: (name) => context.procedures.get(name),
    autoLemmasAbout: (name) => autoLemmasAbout(context, name),
    get slices() {
      return slices(context);
    },
  };
  const tasks = [...javaTasks(context, mainClasses), ...logicTasks(context)];
  return { program, tasks, diagnostics: checkLogic(context) };
}
