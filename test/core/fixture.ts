/** Small hand-built core programs. */

import type { Definitions } from "../../src/core/check/definitions.js";
import type { DataType, FunctionDeclaration, Predicate } from "../../src/core/declarations.js";
import type { Origin } from "../../src/core/expressions.js";
import { INT, REF, type Type, type Variable } from "../../src/core/types.js";
import type { Span } from "../../src/source/span.js";

export const span: Span = { file: { path: "test", text: "" }, start: 0, end: 0 };
export const origin: Origin = { span, code: "test", message: "it might not hold" };

export function named(name: string, type: Type = INT): Variable {
  return { name, type };
}

export function data(name: string, ...args: Type[]): Type {
  return { kind: "data", name, args };
}

export function declared(name: string): { name: string; display: string; typeParams: string[]; span: Span } {
  return { name, display: name, typeParams: [], span };
}

export class TestProgram implements Definitions {
  private readonly types = new Map<string, DataType>();
  private readonly functions = new Map<string, FunctionDeclaration>();
  private readonly predicates = new Map<string, Predicate>();

  /** Starts with `nat`, `list<t>`, the precise `cell(object; value)` and the imprecise `token(value)`. */
  constructor() {
    const t: Type = { kind: "param", name: "t" };
    this.addType("nat", { zero: [], succ: [data("nat")] });
    this.addType("list", { nil: [], cons: [t, data("list", t)] }, ["t"]);
    const params = [named("object", REF), named("value")];
    this.addPredicate({ ...declared("cell"), captures: [], params, inputs: 1, bodies: [] });
    this.addPredicate({ ...declared("token"), captures: [], params: [named("value")], bodies: [] });
  }

  addType(name: string, constructors: Record<string, Type[]>, typeParams: string[] = []): DataType {
    for (const [ctor, fields] of Object.entries(constructors)) {
      const params = fields.map((type, index) => named(`field${index}`, type));
      this.addFunction({ ...declared(ctor), typeParams, params, result: data(name), role: "constructor" });
    }
    return add(this.types, { ...declared(name), typeParams, constructors: Object.keys(constructors) });
  }

  addFunction(declaration: FunctionDeclaration): FunctionDeclaration {
    return add(this.functions, declaration);
  }

  addPredicate(declaration: Predicate): Predicate {
    return add(this.predicates, declaration);
  }

  dataType(name: string): DataType {
    return find(this.types, name);
  }

  function(name: string): FunctionDeclaration {
    return find(this.functions, name);
  }

  predicate(name: string): Predicate {
    return find(this.predicates, name);
  }
}

function add<Declaration extends { name: string }>(table: Map<string, Declaration>, it: Declaration): Declaration {
  table.set(it.name, it);
  return it;
}

function find<Declaration>(table: Map<string, Declaration>, name: string): Declaration {
  const found = table.get(name);
  if (!found) throw new Error(`nothing is declared as ${name}`);
  return found;
}
