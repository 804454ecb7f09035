/** What the lowering of one program shares: the resolved input, the semantics, the declarations made, and names. */

import type { DataType, FunctionDeclaration, Predicate, Procedure } from "../core/declarations.js";
import type * as core from "../core/types.js";
import type { Program } from "../resolve/program.js";
import type { Variable } from "../resolve/symbols.js";
import type { Dialect } from "./dialect.js";
import { Registry } from "./registry.js";
import type { Semantics } from "./semantics.js";
import { lowerType } from "./types.js";

export class Context {
  readonly dataTypes = new Registry<DataType>();
  readonly functions = new Registry<FunctionDeclaration>();
  readonly predicates = new Registry<Predicate>();
  readonly procedures = new Registry<Procedure>();
  private readonly variables = new Map<Variable, core.Variable>();
  private readonly declarations = new Map<string, Variable>();
  private readonly types = new Map<string, core.Type>();
  private readonly suffixes = new Map<string, number>();

  constructor(
    readonly resolved: Program,
    readonly semantics: Semantics,
    readonly dialect?: Dialect,
  ) {}

  /** A name that no other variable or label of the program has. Users see `display`. */
  freshName(display: string): string {
    const suffix = (this.suffixes.get(display) ?? 0) + 1;
    this.suffixes.set(display, suffix);
    return `${display}#${suffix}`;
  }

  fresh(display: string, type: core.Type): core.Variable {
    const name = this.freshName(display);
    this.types.set(name, type);
    return { name, type };
  }

  /** The type of a variable that `fresh` or `variable` has made. */
  typeOf(name: string): core.Type {
    const type = this.types.get(name);
    if (!type) throw new Error(`the variable ${name} has no known type`);
    return type;
  }

  /** The core variable for a resolved one: the same in every declaration that mentions it. */
  variable(variable: Variable): core.Variable {
    const known = this.variables.get(variable);
    if (known) return known;
    const lowered = this.fresh(variable.name, lowerType(this, variable.type));
    this.variables.set(variable, lowered);
    this.declarations.set(lowered.name, variable);
    return lowered;
  }

  /** The resolved variable behind a core name, unless the lowering made the name up. */
  declaredAs(name: string): Variable | undefined {
    return this.declarations.get(name);
  }
}
