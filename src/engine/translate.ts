/** Turns expressions into terms. What an expression asks of the state is left to the caller's `Demands`. */

import type { Expr, Match, Operator, Origin, Quantifier } from "../core/expressions.js";
import { displayName } from "../core/types.js";
import { at } from "../prover/term.js";
import type { Term, Terms } from "../prover/terms.js";
import type { Blame } from "./decide.js";
import { blameAccess } from "./faults.js";
import { armFor } from "./paths.js";
import type { Scope } from "./scope.js";
import type { Logic } from "./state.js";
import { constructorsOf, instantiate } from "./vocabulary.js";

/** `guard` is the condition under which the part that makes the demand is evaluated at all. */
export interface Demands {
  read(name: Term, inputs: readonly Term[], guard: Term, blame: Blame): Term;
  check(condition: Term, guard: Term, origin: Origin): void;
  assume(fact: Term, guard: Term): void;
}

function needsState(): never {
  throw new Error("an expression that needs a state occurs in a definition");
}

const NO_DEMANDS: Demands = { read: needsState, check: needsState, assume: () => {} };

/** For expressions that neither read nor check anything. */
export function translate(logic: Logic, scope: Scope, expr: Expr): Term {
  return new Translator(logic, NO_DEMANDS).term(expr, scope);
}

export class Translator {
  private readonly guards: Term[] = [];

  constructor(
    private readonly logic: Logic,
    private readonly demands: Demands,
  ) {}

  term(expr: Expr, scope: Scope): Term {
    const { terms, vocabulary } = this.logic;
    switch (expr.kind) {
      case "bool":
        return terms.bool(expr.value);
      case "int":
        return terms.int(expr.value);
      case "real":
        return terms.real(expr.numerator, expr.denominator);
      case "null":
        return vocabulary.null;
      case "variable":
        return scope.get(expr.name);
      case "operation":
        return this.operation(expr.operator, expr.args, scope);
      case "call":
        return vocabulary.call(instantiate(expr, scope.types), this.all(expr.args, scope));
      case "function-value":
        return vocabulary.functionValue(instantiate(expr, scope.types));
      case "apply":
        return vocabulary.apply(this.term(expr.callee, scope), this.term(expr.arg, scope));
      case "predicate-value":
        return vocabulary.predicate(instantiate(expr, scope.types), this.all(expr.args, scope));
      case "let":
        return this.term(expr.body, scope.with(expr.variable.name, this.term(expr.value, scope)));
      case "match":
        return this.match(expr, scope);
      case "forall":
      case "exists":
        return this.quantifier(expr, scope);
      case "read": {
        const name = vocabulary.predicate(instantiate(expr.location.predicate, scope.types));
        const inputs = this.all(expr.location.inputs, scope);
        return this.demands.read(name, inputs, terms.all(this.guards), blameAccess(expr.location, inputs, expr.origin));
      }
      case "checked":
        this.demands.check(this.term(expr.condition, scope), terms.all(this.guards), expr.origin);
        return this.term(expr.value, scope);
      case "assuming":
        this.demands.assume(this.term(expr.fact, scope), terms.all(this.guards));
        return this.term(expr.value, scope);
    }
  }

  all(exprs: readonly Expr[], scope: Scope): Term[] {
    return exprs.map((expr) => this.term(expr, scope));
  }

  private under(guard: Term, expr: Expr, scope: Scope): Term {
    this.guards.push(guard);
    const value = this.term(expr, scope);
    this.guards.pop();
    return value;
  }

  private operation(operator: Operator, args: readonly Expr[], scope: Scope): Term {
    const { terms } = this.logic;
    if (operator === "and") return terms.all(this.shortCircuit(args, scope, (value) => value));
    if (operator === "or") return terms.any(this.shortCircuit(args, scope, (value) => terms.not(value)));
    const first = this.term(at(args, 0), scope);
    switch (operator) {
      case "implies":
        return terms.implies(first, this.under(first, at(args, 1), scope));
      case "ite":
        return terms.ite(
          first,
          this.under(first, at(args, 1), scope),
          this.under(terms.not(first), at(args, 2), scope),
        );
      case "not":
        return terms.not(first);
      case "neg":
        return terms.neg(first);
      case "to-real":
        return terms.toReal(first);
      default:
        return BINARY[operator](terms, first, this.term(at(args, 1), scope));
    }
  }

  /** Evaluates each operand under the condition that all before it let the evaluation go on. */
  private shortCircuit(args: readonly Expr[], scope: Scope, goesOn: (value: Term) => Term): Term[] {
    const height = this.guards.length;
    const values = args.map((arg) => {
      const value = this.term(arg, scope);
      this.guards.push(goesOn(value));
      return value;
    });
    this.guards.length = height;
    return values;
  }

  private match(match: Match<Expr>, scope: Scope): Term {
    const { terms } = this.logic;
    const subject = this.term(match.subject, scope);
    const arms = constructorsOf(subject.sort).map((symbol) => {
      const { variables, body } = armFor(match, symbol);
      const parts = symbol.selectors.map((selector) => terms.apply(selector, [subject]));
      const test = terms.is(symbol, subject);
      return { test, value: this.under(test, body, scope.withAll(variables, parts)) };
    });
    const last = at(arms, arms.length - 1).value;
    return arms.slice(0, -1).reduceRight((otherwise, { test, value }) => terms.ite(test, value, otherwise), last);
  }

  private quantifier({ kind, variables, triggers, body }: Quantifier, scope: Scope): Term {
    const { terms, vocabulary } = this.logic;
    const bound = variables.map(({ name, type }) =>
      terms.variable(displayName(name), vocabulary.sort(type, scope.types)),
    );
    const inner = scope.withAll(variables, bound);
    const patterns = triggers.map((trigger) => this.all(trigger, inner));
    return terms[kind](bound, this.term(body, inner), patterns);
  }
}

type BinaryOperator = Exclude<Operator, "and" | "or" | "implies" | "ite" | "not" | "neg" | "to-real">;

const BINARY: Readonly<Record<BinaryOperator, (terms: Terms, a: Term, b: Term) => Term>> = {
  eq: (terms, a, b) => terms.eq(a, b),
  lt: (terms, a, b) => terms.lt(a, b),
  le: (terms, a, b) => terms.le(a, b),
  add: (terms, a, b) => terms.add(a, b),
  sub: (terms, a, b) => terms.sub(a, b),
  mul: (terms, a, b) => terms.mul(a, b),
  div: (terms, a, b) => terms.quot(a, b),
  rem: (terms, a, b) => terms.rem(a, b),
  "floor-div": (terms, a, b) => terms.div(a, b),
  "floor-mod": (terms, a, b) => terms.mod(a, b),
  "real-div": (terms, a, b) => terms.divide(a, b),
  "bit-and": (terms, a, b) => terms.bitand(a, b),
  "bit-or": (terms, a, b) => terms.bitor(a, b),
  "bit-xor": (terms, a, b) => terms.bitxor(a, b),
  shl: (terms, a, b) => terms.shiftLeft(a, b),
  shr: (terms, a, b) => terms.shiftRight(a, b),
  "wrap-signed": (terms, a, b) => terms.wrap(a, width(b), true),
  "wrap-unsigned": (terms, a, b) => terms.wrap(a, width(b), false),
};

function width(bits: Term): number {
  if (bits.kind !== "number") throw new Error("the width of a wrap must be a literal");
  return Number(bits.value.numerator);
}
