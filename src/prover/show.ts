// Prints terms in Java-like infix, for messages and the debugger.

import { Rational } from "./rational.js";
import type { Application, BinaryKind, Forall, Term, Wrap } from "./term.js";

export interface ShowOptions {
  /** Deeper subterms print as an ellipsis. */
  readonly depth?: number;
  /** Roughly the most characters to print. */
  readonly length?: number;
  /** Prints an application specially, or declines. `show` brackets what needs it to be an operand. */
  readonly special?: (term: Application, show: (term: Term) => string) => string | undefined;
}

type Printed = readonly [text: string, precedence: number];

const conditional = 1;
const disjunction = 2;
const conjunction = 3;
const prefix = 11;
const primary = 12;

const operators: Record<Exclude<BinaryKind, "div" | "mod">, Printed> = {
  bitor: ["|", 4],
  bitxor: ["^", 5],
  bitand: ["&", 6],
  eq: ["==", 7],
  lt: ["<", 8],
  le: ["<=", 8],
  add: ["+", 9],
  mul: ["*", 10],
  divide: ["/", 10],
  quot: ["/", 10],
  rem: ["%", 10],
};

export function show(term: Term, options: ShowOptions = {}): string {
  const length = options.length ?? 400;
  const text = new Printer(options.depth ?? 24, length, options.special).print(term, 0);
  return text.length > length ? `${text.slice(0, length)}...` : text;
}

class Printer {
  constructor(
    private depthLeft: number,
    private termsLeft: number,
    private readonly special: ShowOptions["special"],
  ) {}

  print(term: Term, context: number): string {
    if (this.termsLeft-- <= 0 || (this.depthLeft <= 0 && term.args.length > 0)) return "...";
    this.depthLeft--;
    const [text, precedence] = this.layout(term);
    this.depthLeft++;
    return precedence < context ? `(${text})` : text;
  }

  private layout(term: Term): Printed {
    switch (term.kind) {
      case "bool":
        return [`${term.value}`, primary];
      case "number":
        return [`${term.value}`, term.value.isInteger() ? prefix : operators.divide[1]];
      case "variable":
        return [term.name, primary];
      case "apply": {
        const special = this.special?.(term, (part) => this.print(part, prefix));
        return special === undefined ? this.call(term.symbol.name, term.args) : [special, primary];
      }
      case "forall":
        return this.quantifier("forall", term, this.print(term.args[0], 0));
      case "not":
        return this.negation(term.args[0]);
      case "and":
        return [term.args.map((part) => this.print(part, conjunction)).join(" && "), conjunction];
      case "or":
        return [term.args.map((part) => this.print(part, disjunction)).join(" || "), disjunction];
      case "ite": {
        const [test, then, otherwise] = term.args.map((part, i) => this.print(part, i < 2 ? disjunction : conditional));
        return [`${test} ? ${then} : ${otherwise}`, conditional];
      }
      case "toReal":
        return [`(real) ${this.print(term.args[0], prefix)}`, prefix];
      case "wrap":
        return [`(${machineType(term)}) ${this.print(term.args[0], prefix)}`, prefix];
      case "pow2":
      case "div":
      case "mod":
        return this.call(term.kind, term.args);
      case "add":
        return this.sum(...term.args);
      default:
        if (term.kind === "mul" && isMinusOne(term.args[0])) return [`-${this.print(term.args[1], primary)}`, prefix];
        return this.infix(term.args[0], operators[term.kind], term.args[1]);
    }
  }

  private call(name: string, args: readonly Term[]): Printed {
    return [args.length === 0 ? name : `${name}(${args.map((arg) => this.print(arg, 0)).join(", ")})`, primary];
  }

  private infix(left: Term, [operator, precedence]: Printed, right: Term): Printed {
    return [`${this.print(left, precedence)} ${operator} ${this.print(right, precedence + 1)}`, precedence];
  }

  private sum(left: Term, right: Term): Printed {
    const precedence = operators.add[1];
    if (right.kind === "number" && right.value.sign() < 0) {
      return [`${this.print(left, precedence)} - ${right.value.negated()}`, precedence];
    }
    if (right.kind === "mul" && isMinusOne(right.args[0])) return this.infix(left, ["-", precedence], right.args[1]);
    return this.infix(left, operators.add, right);
  }

  private negation(term: Term): Printed {
    if (term.kind === "eq") return this.infix(term.args[0], ["!=", operators.eq[1]], term.args[1]);
    if (term.kind === "lt") return this.infix(term.args[0], [">=", operators.lt[1]], term.args[1]);
    if (term.kind === "le") return this.infix(term.args[0], [">", operators.le[1]], term.args[1]);
    if (term.kind === "forall" && term.args[0].kind === "not") {
      return this.quantifier("exists", term, this.print(term.args[0].args[0], 0));
    }
    return [`!${this.print(term, prefix)}`, prefix];
  }

  private quantifier(word: string, { variables }: Forall, body: string): Printed {
    return [`(${word} ${variables.map(({ sort, name }) => `${sort.name} ${name}`).join(", ")}; ${body})`, primary];
  }
}

function isMinusOne(term: Term): boolean {
  return term.kind === "number" && term.value.compare(Rational.minusOne) === 0;
}

function machineType({ args: [, least, modulus] }: Wrap): string {
  return `${least.value.isZero() ? "u" : ""}int${modulus.value.numerator.toString(2).length - 1}`;
}
