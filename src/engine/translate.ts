/** Turns expressions into terms, and proves what they demand where the world asks for that. */

import type { Expr, Match, Operator } from "../core/expressions.js";
import { at } from "../prover/term.js";
import type { Term, Terms } from "../prover/terms.js";
import { require } from "./decide.js";
import { callFunction } from "./functions.js";
import { armFor } from "./paths.js";
import { quantifier } from "./quantifiers.js";
import { held, old, read, unfolding, untouched } from "./reads.js";
import type { Scope } from "./scope.js";
import type { Logic } from "./state.js";
import { constructorsOf, instantiate } from "./vocabulary.js";
import { NOWHERE, type World } from "./world.js";

/** For expressions that do not read the heap. */
export function translate(logic: Logic, scope: Scope, expr: Expr): Term {
  return new Translator(logic, NOWHERE).term(expr, scope);
}

export class Translator {
  constructor(
    readonly logic: Logic,
    readonly world: World,
    /** The conditions under which the present subexpression is evaluated at all. */
    readonly guards: Term[] = [],
  ) {}

  /** Carries on under the same guards in a changed world. It is one in which nothing is proved, unless it says so. */
  within(changes: Partial<World>): Translator {
    return new Translator(
      this.logic,
      { ...this.world, checking: undefined, fetch: undefined, ...changes },
      this.guards,
    );
  }

  guard(): Term {
    return this.logic.terms.all(this.guards);
  }

  under<Result>(guard: Term, evaluate: () => Result): Result {
    this.guards.push(guard);
    const result = evaluate();
    this.guards.pop();
    return result;
  }

  /** Records a fact that holds wherever the guards do. Under a quantifier, the trigger says where it matters. */
  assume(fact: Term, trigger?: Term): void {
    this.world.assume(this.logic.terms.implies(this.guard(), fact), trigger);
  }

  /** Whether the condition is plainly true under the guards. */
  knows(condition: Term): boolean {
    const { terms } = this.logic;
    if (condition.kind === "bool") return condition.value;
    const given = this.guards.flatMap(conjunctsOf);
    const open = terms.all(conjunctsOf(condition).filter((part) => !given.includes(part)));
    if (open === terms.true) return true;
    const ground = terms.all(given.filter(({ free }) => free.length === 0));
    return open.free.length === 0 && (this.world.sure?.(terms.implies(ground, open)) ?? false);
  }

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
      case "call": {
        const [reference, args] = [instantiate(expr, scope.types), this.all(expr.args, scope)];
        const partial = this.logic.program.function(expr.name).contract;
        return partial ? callFunction(this, reference, args, expr.origin) : vocabulary.call(reference, args);
      }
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
        return quantifier(this, expr, scope);
      case "read":
        return read(this, expr, scope);
      case "held":
        return held(this, expr.location, scope);
      case "old":
        return old(this, expr, scope);
      case "unfolding":
        return unfolding(this, expr, scope);
      case "untouched":
        return untouched(this, expr, scope);
      case "checked": {
        const { checking } = this.world;
        if (checking) require(checking, terms.implies(this.guard(), this.term(expr.condition, scope)), expr);
        return this.term(expr.value, scope);
      }
      case "assuming":
        this.assume(this.term(expr.fact, scope));
        return this.term(expr.value, scope);
    }
  }

  all(exprs: readonly Expr[], scope: Scope): Term[] {
    return exprs.map((expr) => this.term(expr, scope));
  }

  private guarded(guard: Term, expr: Expr, scope: Scope): Term {
    return this.under(guard, () => this.term(expr, scope));
  }

  private operation(operator: Operator, args: readonly Expr[], scope: Scope): Term {
    const { terms } = this.logic;
    if (operator === "and") return terms.all(this.shortCircuit(args, scope, (value) => value));
    if (operator === "or") return terms.any(this.shortCircuit(args, scope, (value) => terms.not(value)));
    const first = this.term(at(args, 0), scope);
    switch (operator) {
      case "implies":
        return terms.implies(first, this.guarded(first, at(args, 1), scope));
      case "ite":
        return terms.ite(
          first,
          this.guarded(first, at(args, 1), scope),
          this.guarded(terms.not(first), at(args, 2), scope),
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
      return { test, value: this.guarded(test, body, scope.withAll(variables, parts)) };
    });
    const last = at(arms, arms.length - 1).value;
    return arms.slice(0, -1).reduceRight((otherwise, { test, value }) => terms.ite(test, value, otherwise), last);
  }
}

function conjunctsOf(formula: Term): readonly Term[] {
  return formula.kind === "and" ? formula.args.flatMap(conjunctsOf) : [formula];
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
