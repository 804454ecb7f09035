/** Where in a declaration the lowering stands, and the block that it is writing statements to. */

import type { Expr } from "../core/expressions.js";
import type { Block, Statement } from "../core/statements.js";
import type { Type } from "../core/types.js";
import type { Decreases } from "../resolve/jml/tree.js";
import type { ClassSymbol, LemmaSymbol, MethodSymbol, Variable } from "../resolve/symbols.js";
import type { JumpTarget } from "../resolve/tree.js";
import type { Context } from "./context.js";

/** The label of a routine's normal outcome. A `return` assigns `Routine.result`, then exits to it. */
export const RETURN = "return";
/** A `throw` assigns `THROWN`, then exits to the innermost block with this label. */
export const THROW = "throw";
/** Like `THROW`, for an unchecked exception that no contract announces. It is also a method's last outcome. */
export const UNDECLARED = "undeclared";
export const THROWN = "exception#0";

/** The routine whose body is being lowered. */
export interface Routine {
  /** Absent in an initialiser. */
  readonly symbol: MethodSymbol | LemmaSymbol | undefined;
  /** The class that the code stands in. */
  readonly owner: ClassSymbol | undefined;
  readonly thread: Variable;
  readonly result: Variable | undefined;
  /** A lemma, or a method with a `terminates` clause: its loops need measures. */
  readonly terminates: boolean;
}

/** The class of a real method or constructor. Lemmas and proofs have none, wherever they stand. */
export function realOwner({ symbol, owner }: Routine): ClassSymbol | undefined {
  return symbol?.kind === "method" && symbol.form !== "lemma" ? owner : undefined;
}

export interface Settings {
  /** Arithmetic is unbounded and unchecked. */
  readonly ghost: boolean;
  /** The index of `p(...)` without a target: the declaring class, or else `this.getClass()`. */
  readonly binding: "static" | "dynamic";
  /** Absent outside bodies. */
  readonly routine: Routine | undefined;
  /** Variables that stand for something else here. */
  readonly substitution: ReadonlyMap<Variable, Expr>;
  /** Inside a `try` statement, where an undeclared exception does not simply end the method. */
  readonly guarded: boolean;
  /** In the contract of a method: the thread that runs it. */
  readonly thread?: Variable;
  /** Whether an expression may ask how much permission is held. By default, that is so in bodies. */
  readonly seesAmounts?: boolean;
  /** In a routine with a `decreases` clause: the value that its measure had on entry. */
  readonly measure?: {
    readonly method: MethodSymbol;
    readonly written: Decreases["measures"];
    readonly values: readonly Expr[];
  };
}

interface Output {
  statements: Statement[];
  readonly labels: Map<JumpTarget, string>;
  readonly locals: Variable[];
}

export class Scope {
  private constructor(
    readonly context: Context,
    readonly settings: Settings,
    private readonly output: Output,
  ) {}

  /** By default a ghost scope outside any body, as for a contract or a predicate. */
  static of(context: Context, settings: Partial<Settings> = {}): Scope {
    const defaults: Settings = {
      ghost: true,
      binding: "static",
      routine: undefined,
      substitution: new Map(),
      guarded: false,
    };
    return new Scope(context, { ...defaults, ...settings }, { statements: [], labels: new Map(), locals: [] });
  }

  /** A scope that writes to the same block. */
  with(changes: Partial<Settings>): Scope {
    return new Scope(this.context, { ...this.settings, ...changes }, this.output);
  }

  get ghost(): boolean {
    return this.settings.ghost;
  }

  get routine(): Routine {
    if (!this.settings.routine) throw new Error("a statement stands outside any routine");
    return this.settings.routine;
  }

  valueOf(variable: Variable): Expr {
    return this.settings.substitution.get(variable) ?? { kind: "variable", name: this.context.variable(variable).name };
  }

  /** The variables that are in scope, without the ghost ones of VeriFast's dialect. Each has a value in the store. */
  get locals(): readonly Variable[] {
    return this.output.locals;
  }

  declare(variable: Variable): void {
    if (!variable.ghost || this.context.dialect) this.output.locals.push(variable);
  }

  /** What `lower` declares goes out of scope when it is done. */
  nested(lower: () => void): void {
    const outer = this.output.locals.length;
    lower();
    this.output.locals.length = outer;
  }

  emit(...statements: readonly Statement[]): void {
    this.output.statements.push(...statements);
  }

  /** Runs `lower`, and gives what it emitted instead of adding that to the current block. */
  capture<Result>(lower: () => Result): [Block, Result] {
    const outer = this.output.statements;
    const inner: Statement[] = [];
    this.output.statements = inner;
    try {
      return [inner, lower()];
    } finally {
      this.output.statements = outer;
    }
  }

  /** Takes back what has been emitted to the current block. */
  takeEmitted(): Block {
    return this.output.statements.splice(0);
  }

  block(lower: () => void): Block {
    return this.capture(lower)[0];
  }

  /** Evaluates now, into a temporary that users see as `display`. */
  save(display: string, value: Expr): Expr {
    if (value.kind === "int" || value.kind === "bool" || value.kind === "null") return value;
    const name = this.context.freshName(display);
    this.emit({ kind: "assign", target: name, value });
    return { kind: "variable", name };
  }

  /** An unknown value. */
  havoc(display: string, type: Type): Expr {
    const variable = this.context.fresh(display, type);
    this.emit({ kind: "havoc", variable });
    return { kind: "variable", name: variable.name };
  }

  /** The label of the block that a `break` or a `yield` to the target leaves. */
  breakLabel(target: JumpTarget): string {
    const known = this.output.labels.get(target);
    if (known !== undefined) return known;
    const label = this.context.freshName(target.label ?? "break");
    this.output.labels.set(target, label);
    return label;
  }

  /** The label of the block around the body of the target loop. */
  continueLabel(target: JumpTarget): string {
    return `${this.breakLabel(target)}.continue`;
  }
}
