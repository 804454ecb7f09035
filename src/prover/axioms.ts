// The caller's theory, asked at most once about each symbol.

import type { FunctionSymbol } from "./sorts.js";
import type { Term } from "./term.js";

export interface Theory {
  /** Closed formulas that hold at every level. Asked once a symbol, when it is first met. */
  axiomsFor(symbol: FunctionSymbol): readonly Term[];
}

/** The tag of the constants that the prover makes up, which the theory is not asked about. */
export const witnessTag = Symbol("witness");

export class Axioms {
  private readonly known = new Map<FunctionSymbol, readonly Term[]>();

  constructor(private readonly theory: Theory) {}

  of(symbol: FunctionSymbol): readonly Term[] {
    let axioms = this.known.get(symbol);
    if (!axioms) {
      axioms = symbol.tag === witnessTag ? [] : this.theory.axiomsFor(symbol);
      this.known.set(symbol, axioms);
    }
    return axioms;
  }

  /** All that the theory has supplied so far. */
  supplied(): Term[] {
    return [...this.known.values()].flat();
  }
}
