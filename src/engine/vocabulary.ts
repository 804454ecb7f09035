/** The prover's sorts and symbols for core types and declarations: one symbol for each instance of a generic. */

import type { FunctionDeclaration, Predicate, Program } from "../core/declarations.js";
import type { Reference } from "../core/expressions.js";
import { showType, substituteType, type Type } from "../core/types.js";
import { Bool, type Constructor, type FunctionSymbol, Int, Real, type Sort } from "../prover/sorts.js";
import { at } from "../prover/term.js";
import type { Term, Terms, Variable } from "../prover/terms.js";

export type TypeBindings = ReadonlyMap<string, Type>;

export interface Instance<Declaration> {
  readonly declaration: Declaration;
  readonly typeArgs: readonly Type[];
  readonly types: TypeBindings;
}

/** What a symbol stands for. Symbolic values have no meaning. */
export type Meaning =
  | ({ readonly kind: "function" | "function-value" } & Instance<FunctionDeclaration>)
  | ({ readonly kind: "predicate" } & Instance<Predicate>)
  | { readonly kind: "apply" }
  | ({ readonly kind: "derived" } & Derived);

/** A symbol that the engine makes up for its own use. */
export interface Derived {
  readonly axioms?: () => readonly Term[];
  /** What to match in its place. */
  readonly inTriggers?: (args: readonly Term[]) => Term;
  /** Its meaning depends on symbolic values that are not among its arguments. */
  readonly local?: boolean;
  readonly show?: (args: readonly string[]) => string;
}

export const NO_TYPES: TypeBindings = new Map();

export function bindTypes(params: readonly string[], args: readonly Type[]): TypeBindings {
  return params.length === 0 ? NO_TYPES : new Map(params.map((name, index) => [name, at(args, index)]));
}

export function instantiate({ name, typeArgs }: Reference, types: TypeBindings): Reference {
  return { name, typeArgs: types.size === 0 ? typeArgs : typeArgs.map((type) => substituteType(type, types)) };
}

export function referenceKey({ name, typeArgs }: Reference): string {
  return typeArgs.length === 0 ? name : `${name}<${typeArgs.map(showType).join()}>`;
}

export function meaningOf(symbol: FunctionSymbol): Meaning | undefined {
  return symbol.tag as Meaning | undefined;
}

/** The predicate that a chunk's name spells out, unless the name is symbolic. */
export function predicateOf(name: Term): Instance<Predicate> | undefined {
  const meaning = name.kind === "apply" ? meaningOf(name.symbol) : undefined;
  return meaning?.kind === "predicate" ? meaning : undefined;
}

export function constructorsOf(sort: Sort): readonly Constructor[] {
  if (sort.kind !== "data") throw new Error(`${sort.name} has no constructors`);
  return sort.constructors();
}

export function constructorName(symbol: Constructor): string | undefined {
  const meaning = meaningOf(symbol);
  return meaning?.kind === "function" ? meaning.declaration.name : undefined;
}

export function constructorNamed(sort: Sort, name: string): Constructor {
  const found = constructorsOf(sort).find((symbol) => constructorName(symbol) === name);
  if (!found) throw new Error(`${sort.name} has no constructor ${name}`);
  return found;
}

export class Vocabulary {
  readonly null: Term;
  private readonly functions = new Map<string, FunctionSymbol>();
  private readonly functionValues = new Map<string, Term>();
  private readonly predicates = new Map<string, FunctionSymbol>();
  private readonly sorts = new Map<string, Sort>();
  private readonly types = new Map<Sort, Type>();
  private readonly applications = new Map<Sort, FunctionSymbol>();
  private readonly derivedSymbols = new Map<string, FunctionSymbol>();
  private readonly locations = new Map<string, readonly Variable[]>();
  private readonly nameCounts = new Map<string, number>();

  constructor(
    private readonly program: Program,
    private readonly terms: Terms,
  ) {
    this.null = terms.unique("null", terms.sort("ref"));
  }

  sort(generic: Type, types: TypeBindings = NO_TYPES): Sort {
    const type = types.size === 0 ? generic : substituteType(generic, types);
    if (type.kind === "bool") return Bool;
    if (type.kind === "int") return Int;
    if (type.kind === "real") return Real;
    const key = showType(type);
    let sort = this.sorts.get(key);
    if (!sort) {
      sort = this.declareSort(key, type);
      this.sorts.set(key, sort);
      this.types.set(sort, type);
    }
    return sort;
  }

  /** A new symbolic value. Later ones of the same name are shown as `x@2`, `x@3` and so on. */
  fresh(name: string, sort: Sort): Term {
    const count = (this.nameCounts.get(name) ?? 0) + 1;
    this.nameCounts.set(name, count);
    return this.terms.fresh(count === 1 ? name : `${name}@${count}`, sort);
  }

  call(reference: Reference, args: readonly Term[]): Term {
    const key = referenceKey(reference);
    let symbol = this.functions.get(key);
    if (!symbol) {
      symbol = this.declareFunction(this.functionInstance(reference));
      this.functions.set(key, symbol);
    }
    return this.terms.apply(symbol, args);
  }

  functionValue(reference: Reference): Term {
    const key = referenceKey(reference);
    let value = this.functionValues.get(key);
    if (!value) {
      const instance = this.functionInstance(reference);
      const { display, params, result } = instance.declaration;
      const type = params.reduceRight<Type>(
        (rest, { type }) => ({ kind: "function", param: type, result: rest }),
        result,
      );
      const meaning: Meaning = { kind: "function-value", ...instance };
      value = this.terms.fresh(display, this.sort(type, instance.types), meaning);
      this.functionValues.set(key, value);
    }
    return value;
  }

  apply(callee: Term, arg: Term): Term {
    let symbol = this.applications.get(callee.sort);
    if (!symbol) {
      const type = this.types.get(callee.sort);
      if (type?.kind !== "function") throw new Error(`${callee.sort.name} is not a function type`);
      const meaning: Meaning = { kind: "apply" };
      symbol = this.terms.declare("apply", [callee.sort, this.sort(type.param)], this.sort(type.result), meaning);
      this.applications.set(callee.sort, symbol);
    }
    return this.terms.apply(symbol, [callee, arg]);
  }

  predicate(reference: Reference, captured: readonly Term[] = []): Term {
    const key = referenceKey(reference);
    let symbol = this.predicates.get(key);
    if (!symbol) {
      const declaration = this.program.predicate(reference.name);
      const types = bindTypes(declaration.typeParams, reference.typeArgs);
      const captures = declaration.captures.map(({ type }) => this.sort(type, types));
      const sort = this.sort({ kind: "predicate", params: declaration.params.map(({ type }) => type) }, types);
      const meaning: Meaning = { kind: "predicate", declaration, typeArgs: reference.typeArgs, types };
      symbol = this.terms.declare(declaration.display, captures, sort, meaning);
      this.predicates.set(key, symbol);
    }
    return this.terms.apply(symbol, captured);
  }

  /** Applies the symbol with this key, which the first use declares. */
  derived(key: string, args: readonly Term[], result: Sort, describe: Derived & { readonly name: string }): Term {
    let symbol = this.derivedSymbols.get(key);
    if (!symbol) {
      const meaning: Meaning = { kind: "derived", ...describe };
      symbol = this.terms.declare(
        describe.name,
        args.map(({ sort }) => sort),
        result,
        meaning,
      );
      this.derivedSymbols.set(key, symbol);
    }
    return this.terms.apply(symbol, args);
  }

  /** Equality in the form that is easiest to prove: for a collection, by its contents. */
  equal(a: Term, b: Term): Term {
    const type = a === b ? undefined : this.types.get(a.sort);
    const name = type?.kind === "data" ? this.program.dataType(type.name).equality : undefined;
    return name && type?.kind === "data" ? this.call({ name, typeArgs: type.args }, [a, b]) : this.terms.eq(a, b);
  }

  /** A fixed value of which nothing is known. */
  arbitrary(sort: Sort): Term {
    return this.derived(`arbitrary ${sort.name}`, [], sort, { name: "_" });
  }

  /** Variables for the inputs of the chunks with this name, which have one output. Always the same ones. */
  location(name: Term): readonly Variable[] {
    let variables = this.locations.get(name.sort.name);
    if (!variables) {
      const inputs = this.parameterTypes(name).slice(0, -1);
      variables = inputs.map((type, index) => this.terms.variable(`x${index + 1}`, this.sort(type)));
      this.locations.set(name.sort.name, variables);
    }
    return variables;
  }

  /** The sort of one argument of the chunks with this name. */
  argumentSort(name: Term, index: number): Sort {
    return this.sort(at(this.parameterTypes(name), index));
  }

  private parameterTypes(name: Term): readonly Type[] {
    const type = this.types.get(name.sort);
    if (type?.kind !== "predicate") throw new Error(`${name.sort.name} is not a predicate type`);
    return type.params;
  }

  private functionInstance({ name, typeArgs }: Reference): Instance<FunctionDeclaration> {
    const declaration = this.program.function(name);
    return { declaration, typeArgs, types: bindTypes(declaration.typeParams, typeArgs) };
  }

  private declareSort(key: string, type: Type): Sort {
    if (type.kind !== "data") return this.terms.sort(key);
    const { constructors } = this.program.dataType(type.name);
    if (constructors.length === 0) return this.terms.sort(key);
    return this.terms.dataSort(key, () =>
      constructors.map((name) => {
        const instance = this.functionInstance({ name, typeArgs: type.args });
        const { display, params } = instance.declaration;
        const fields = params.map(({ type }, index) => ({
          name: `${display}.${index}`,
          sort: this.sort(type, instance.types),
        }));
        const tag: Meaning = { kind: "function", ...instance };
        return { name: display, fields, tag };
      }),
    );
  }

  private declareFunction(instance: Instance<FunctionDeclaration>): FunctionSymbol {
    const { name, display, params, result, role } = instance.declaration;
    const sort = this.sort(result, instance.types);
    const meaning: Meaning = { kind: "function", ...instance };
    if (role === "constructor") return constructorNamed(sort, name);
    if (role === "unique" && sort.kind === "uninterpreted") {
      const constant = this.terms.unique(display, sort, meaning);
      if (constant.kind === "apply") return constant.symbol;
    }
    const sorts = params.map(({ type }) => this.sort(type, instance.types));
    return this.terms.declare(display, sorts, sort, meaning);
  }
}
