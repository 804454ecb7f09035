// Writes terms as SMT-LIB. Every name is generated, so no text of the user's reaches the solver.
// Each compound term is defined once, as a macro over its free variables, which keeps sharing and avoids deep nesting.

import type { Constructor, DataSort, FunctionSymbol, Sort } from "../sorts.js";
import { type Forall, type NumberLiteral, postorder, type Term, type Variable } from "../term.js";
import type { Trail } from "../trail.js";
import { triggersOf } from "../triggers.js";

const operators = {
  not: "not",
  and: "and",
  or: "or",
  ite: "ite",
  eq: "=",
  lt: "<",
  le: "<=",
  add: "+",
  mul: "*",
  divide: "/",
  div: "div",
  mod: "mod",
  toReal: "to_real",
  quot: "o_quot",
  rem: "o_rem",
  pow2: "o_pow2",
  bitand: "o_and",
  bitor: "o_or",
  bitxor: "o_xor",
} as const;

/** A family of data sorts that never closes, such as `t<a> = c(t<list<a>>)`, has to be cut off. */
const mostSortsAtOnce = 500;

export class Encoder {
  readonly constructors = new Map<string, Constructor>();
  private readonly sorts = new Map<Sort, string>();
  private readonly symbols = new Set<FunctionSymbol>();
  private readonly recursive = new Map<Constructor, boolean>();
  private readonly bridged = new Set<FunctionSymbol>();
  private readonly texts = new Map<Term, string>();

  /** Declarations go to `output` as they are needed, and last as long as the solver's scope, which `trail` follows. */
  constructor(
    private readonly output: string[],
    private readonly trail: Trail,
  ) {
    output.push("(declare-fun o_pow2 (Int) Int)");
    for (const name of ["quot", "rem", "and", "or", "xor"]) output.push(`(declare-fun o_${name} (Int Int) Int)`);
  }

  text(root: Term): string {
    const known = this.texts.get(root);
    if (known !== undefined) return known;
    postorder(
      root,
      (term) => this.texts.has(term),
      (term) => this.trail.put(this.texts, term, this.define(term)),
    );
    return this.text(root);
  }

  /** What gives a term its meaning and has to be asserted wherever the term is used. */
  definition(term: Term): string | undefined {
    if (isNamedConditional(term)) return `(= ${this.text(term)} ${this.expression(term)})`;
    if (term.kind !== "apply") return undefined;
    const { symbol } = term;
    if (symbol.kind === "unique") return `(= (rank_${this.sort(term.sort)} ${this.text(term)}) ${symbol.id})`;
    if (!this.hasStandIn(symbol)) return undefined;
    if (term.free.length === 0) return `(= ${this.text(term)} ${this.call(`f${symbol.id}`, term.args)})`;
    if (!this.trail.insert(this.bridged, symbol)) return undefined;
    const binders = symbol.parameters.map((sort, i) => `(a${i} ${this.sort(sort)})`).join(" ");
    const args = symbol.parameters.map((_, i) => `a${i}`).join(" ");
    const standIn = `(${this.symbol(symbol)} ${args})`;
    return `(forall (${binders}) (! (= ${standIn} (f${symbol.id} ${args})) :pattern (${standIn})))`;
  }

  /**
   * Z3 splits every value into its cases. If those could match triggers, a function such as `length` would unfold
   * without end. So terms and triggers name a recursive constructor by an equal function that Z3 never introduces.
   */
  private hasStandIn(symbol: FunctionSymbol): boolean {
    if (symbol.kind !== "constructor") return false;
    const known = this.recursive.get(symbol) ?? dataSortsFrom(symbol.parameters).has(symbol.result);
    this.recursive.set(symbol, known);
    return known;
  }

  private define(term: Term): string {
    const expression = this.expression(term);
    if (term.args.length === 0) return expression;
    const name = `t${term.id}`;
    const sort = this.sort(term.sort);
    if (isNamedConditional(term)) this.output.push(`(declare-fun ${name} () ${sort})`);
    else this.output.push(`(define-fun ${name} (${this.binders(term.free)}) ${sort} ${expression})`);
    return this.call(name, term.free);
  }

  private expression(term: Term): string {
    switch (term.kind) {
      case "bool":
        return `${term.value}`;
      case "number":
        return numeral(term);
      case "variable":
        return `v${term.id}`;
      case "apply":
        return this.call(this.symbol(term.symbol), term.args);
      case "forall":
        return this.quantifier(term);
      case "wrap": {
        const [value, least, modulus] = term.args.map((arg) => this.text(arg));
        return `(+ (mod (- ${value} ${least}) ${modulus}) ${least})`;
      }
      default:
        return this.call(operators[term.kind], term.args);
    }
  }

  private quantifier(term: Forall): string {
    const triggers = triggersOf(term);
    const body = term.args[0];
    const mentioned = [body, ...triggers.flat()].flatMap((part) => part.free);
    const variables = term.variables.filter((variable) => mentioned.includes(variable));
    const patterns = triggers
      .map((trigger) => ` :pattern (${trigger.map((part) => this.text(part)).join(" ")})`)
      .join("");
    return `(forall (${this.binders(variables)}) ${patterns ? `(! ${this.text(body)}${patterns})` : this.text(body)})`;
  }

  private binders(variables: readonly Variable[]): string {
    return variables.map((variable) => `(${this.text(variable)} ${this.sort(variable.sort)})`).join(" ");
  }

  private call(name: string, args: readonly Term[]): string {
    return args.length === 0 ? name : `(${name} ${args.map((arg) => this.text(arg)).join(" ")})`;
  }

  private symbol(symbol: FunctionSymbol): string {
    const standIn = this.hasStandIn(symbol);
    const name = symbol.kind === "tester" ? `(_ is f${symbol.owner.id})` : `${standIn ? "g" : "f"}${symbol.id}`;
    if (!this.trail.insert(this.symbols, symbol)) return name;
    const signature = `(${symbol.parameters.map((sort) => this.sort(sort)).join(" ")}) ${this.sort(symbol.result)}`;
    if (standIn || symbol.kind === "uninterpreted" || symbol.kind === "unique")
      this.output.push(`(declare-fun ${name} ${signature})`);
    return name;
  }

  private sort(sort: Sort): string {
    if (sort.kind === "bool") return "Bool";
    if (sort.kind === "int") return "Int";
    if (sort.kind === "real") return "Real";
    const known = this.sorts.get(sort);
    if (known) return known;
    if (sort.kind === "data") this.declareDataSorts(sort);
    else {
      const name = this.nameSort(sort);
      this.output.push(`(declare-sort ${name} 0)`, `(declare-fun rank_${name} (${name}) Int)`);
    }
    return this.sort(sort);
  }

  private nameSort(sort: Sort): string {
    const name = `S${this.sorts.size}`;
    this.trail.put(this.sorts, sort, name);
    return name;
  }

  /** Declares together all the new data sorts that this one leads to, since they may refer to each other. */
  private declareDataSorts(first: DataSort): void {
    const group = [...dataSortsFrom([first])].filter((sort) => !this.sorts.has(sort));
    const heads = group.map((sort) => `(${this.nameSort(sort)} 0)`);
    const bodies = group.map(
      (sort) =>
        `(${sort
          .constructors()
          .map((owner) => this.variant(owner))
          .join(" ")})`,
    );
    this.output.push(`(declare-datatypes (${heads.join(" ")}) (${bodies.join(" ")}))`);
  }

  private variant(owner: Constructor): string {
    this.constructors.set(`f${owner.id}`, owner);
    return `(f${owner.id}${owner.selectors.map(({ id, result }) => ` (f${id} ${this.sort(result)})`).join("")})`;
  }
}

/** The data sorts among these, among their fields, and so on. */
function dataSortsFrom(sorts: readonly Sort[]): Set<DataSort> {
  const found = new Set(sorts.filter((sort) => sort.kind === "data"));
  for (const sort of found) {
    if (found.size > mostSortsAtOnce) throw new Error("a data type leads to endlessly many others");
    for (const field of sort.constructors().flatMap((owner) => owner.parameters)) {
      if (field.kind === "data") found.add(field);
    }
  }
  return found;
}

/** Z3 allows no conditional in a pattern, but it does allow a constant that equals one. */
function isNamedConditional(term: Term): boolean {
  return term.kind === "ite" && term.free.length === 0;
}

function numeral({ value, sort }: NumberLiteral): string {
  const { numerator, denominator } = value.abs();
  const magnitude =
    sort.kind === "int"
      ? `${numerator}`
      : denominator === 1n
        ? `${numerator}.0`
        : `(/ ${numerator}.0 ${denominator}.0)`;
  return value.sign() < 0 ? `(- ${magnitude})` : magnitude;
}
