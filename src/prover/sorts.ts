// Sorts and function symbols. Both are compared by identity; their names are for display alone.

export type Sort = BuiltinSort | UninterpretedSort | DataSort;

export interface BuiltinSort {
  readonly kind: "bool" | "int" | "real";
  readonly name: string;
}

export interface UninterpretedSort {
  readonly kind: "uninterpreted";
  readonly name: string;
}

/** An algebraic data type. Whoever declares it must have checked that it is inhabited. */
export interface DataSort {
  readonly kind: "data";
  readonly name: string;
  constructors(): readonly Constructor[];
}

export const Bool: BuiltinSort = { kind: "bool", name: "boolean" };
export const Int: BuiltinSort = { kind: "int", name: "int" };
export const Real: BuiltinSort = { kind: "real", name: "real" };

export function isNumeric(sort: Sort): boolean {
  return sort === Int || sort === Real;
}

export interface ConstructorDeclaration {
  readonly name: string;
  readonly fields: readonly { readonly name: string; readonly sort: Sort }[];
  readonly tag?: unknown;
}

interface SymbolBase {
  readonly id: number;
  readonly name: string;
  readonly parameters: readonly Sort[];
  readonly result: Sort;
  /** Free for whoever declared the symbol. */
  readonly tag: unknown;
}

export interface Uninterpreted extends SymbolBase {
  readonly kind: "uninterpreted";
}

/** A constant that differs from every other unique constant. */
export interface Unique extends SymbolBase {
  readonly kind: "unique";
}

export interface Constructor extends SymbolBase {
  readonly kind: "constructor";
  readonly result: DataSort;
  readonly selectors: readonly Selector[];
  readonly tester: Tester;
}

/** Unspecified on values that another constructor built. */
export interface Selector extends SymbolBase {
  readonly kind: "selector";
  readonly owner: Constructor;
  readonly index: number;
}

export interface Tester extends SymbolBase {
  readonly kind: "tester";
  readonly owner: Constructor;
}

export type FunctionSymbol = Uninterpreted | Unique | Constructor | Selector | Tester;

/** The sorts and symbols of one proof task. */
export class Signature {
  private readonly sorts = new Map<string, UninterpretedSort | DataSort>();
  private symbolCount = 0;

  /** The uninterpreted sort of this name. */
  sort(name: string): UninterpretedSort {
    const sort = this.sorts.get(name) ?? { kind: "uninterpreted", name };
    if (sort.kind !== "uninterpreted") throw new Error(`${name} is already a data sort`);
    this.sorts.set(name, sort);
    return sort;
  }

  /** The data sort of this name. `declare` runs at most once, when the constructors are first needed. */
  dataSort(name: string, declare: () => readonly ConstructorDeclaration[]): DataSort {
    const known = this.sorts.get(name);
    if (known?.kind === "data") return known;
    if (known) throw new Error(`${name} is already an uninterpreted sort`);
    let constructors: readonly Constructor[] | undefined;
    const sort: DataSort = {
      kind: "data",
      name,
      constructors: () => {
        constructors ??= declare().map((declaration) => this.declareConstructor(sort, declaration));
        return constructors;
      },
    };
    this.sorts.set(name, sort);
    return sort;
  }

  /** A new symbol, whatever its name. */
  declare(name: string, parameters: readonly Sort[], result: Sort, tag?: unknown): Uninterpreted {
    return { kind: "uninterpreted", id: this.symbolCount++, name, parameters, result, tag };
  }

  protected declareUnique(name: string, result: UninterpretedSort, tag: unknown): Unique {
    return { kind: "unique", id: this.symbolCount++, name, parameters: [], result, tag };
  }

  private declareConstructor(result: DataSort, { name, fields, tag }: ConstructorDeclaration): Constructor {
    const selectors: Selector[] = [];
    const parameters = fields.map((field) => field.sort);
    const owner: Constructor = {
      ...this.declare(name, parameters, result, tag),
      kind: "constructor",
      result,
      selectors,
      get tester(): Tester {
        return tester;
      },
    };
    const tester: Tester = { ...this.declare(`is_${name}`, [result], Bool), kind: "tester", owner };
    for (const [index, field] of fields.entries()) {
      selectors.push({ ...this.declare(field.name, [result], field.sort), kind: "selector", owner, index });
    }
    return owner;
  }
}
