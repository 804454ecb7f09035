/**
 * The shape of a wand: its two sides, with a parameter for every type and for every largest subexpression that does not
 * depend on the heap. Wands of one shape are chunks of one predicate, and match when their arguments are equal.
 */

import { type Assertion, type ChunkAssertion, EMPTY } from "../../../core/assertions.js";
import * as build from "../../../core/build.js";
import type { Expr, Reference } from "../../../core/expressions.js";
import { SNAPSHOT, type Type, type Variable } from "../../../core/types.js";
import { assertionsIn, conjuncts, expressionsIn, freeVariables, subexpressions } from "../../../core/walk.js";
import { unsupported } from "../../../source/diagnostic.js";
import type { Span } from "../../../source/span.js";
import type { Context } from "../../context.js";
import { typeOf } from "./core-types.js";
import { showWand } from "./notation.js";
import { mapChunk, mapParts, replacing } from "./rewriting.js";

export function wandChunk(context: Context, written: Assertion, promised: Assertion, span: Span): ChunkAssertion {
  const shape = new Shape(context, span);
  const wand = { left: shape.assertion(written), right: shape.assertion(promised) };
  const name = context.predicates.declare(`wand ${shape.key(wand)}`, "wand", (name) => ({
    name,
    display: "wand",
    notation: { kind: "template", template: showWand(context, wand, shape.params) },
    typeParams: shape.typeArgs.map((_, index) => typeParameter(index)),
    span,
    captures: [],
    params: [...shape.params, { name: "snapshot", type: SNAPSHOT }],
    bodies: [],
    snapshot: true,
    indivisible: true,
    wand,
  }));
  return build.chunk(build.predicateValue(name, shape.typeArgs), [...shape.args.map(build.exact), build.ANY], span);
}

function typeParameter(index: number): string {
  return `T${index}`;
}

/** What says who is to blame, and nothing about the meaning. */
const BLAME = ["span", "origin", "injectivity", "faults"];

class Shape {
  readonly params: Variable[] = [];
  readonly args: Expr[] = [];
  readonly typeArgs: Type[] = [];
  /** The variables that the sides bind, each with its position. */
  private readonly bound = new Map<string, number>();
  /** The values of the `let`s that do not depend on the heap. */
  private readonly lets = new Map<string, Expr>();
  /** What holds, whatever the heap, where the present subexpression is evaluated. */
  private readonly guards: Expr[] = [];

  constructor(
    private readonly context: Context,
    private readonly span: Span,
  ) {}

  /** Equal for two pairs of sides that differ only in blame and in the names of bound variables. */
  key(sides: object): string {
    return JSON.stringify(sides, (field, value: unknown) => {
      if (BLAME.includes(field)) return undefined;
      if (typeof value === "bigint") return value.toString();
      if (field === "name" && typeof value === "string") return this.bound.get(value) ?? value;
      if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
      return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
    });
  }

  assertion(assertion: Assertion): Assertion {
    return { kind: "star", parts: conjuncts(assertion).flatMap((part) => this.conjunct(part, build.TRUE)) };
  }

  /**
   * A chunk gets a condition and an amount whether or not it was written with them, so that `x.P()` has the shape of
   * `x?.P()`, and `Perm(x.f, 1)` that of `Perm(x.f, p)`.
   */
  private conjunct(part: Assertion, presence: Expr): Assertion[] {
    switch (part.kind) {
      case "pure": {
        if (part.condition.kind === "bool" && part.condition.value) return [];
        const condition = this.expr(part.condition);
        if (this.isFixed(part.condition)) this.guards.push(part.condition);
        return [{ ...part, condition }];
      }
      case "chunk": {
        const condition = this.expr(presence);
        const whenTrue = this.under(presence, () => this.chunk(part));
        return [{ kind: "conditional", condition, whenTrue, whenFalse: EMPTY, span: part.span }];
      }
      case "conditional": {
        if (isOptionalChunk(part) && this.isFixed(part.condition)) {
          const inner = build.and(presence, part.condition);
          return conjuncts(part.whenTrue).flatMap((only) => this.conjunct(only, inner));
        }
        return [
          this.under(presence, () => ({
            ...part,
            condition: this.expr(build.and(presence, part.condition)),
            whenTrue: this.under(part.condition, () => this.assertion(part.whenTrue)),
            whenFalse: this.under(build.not(part.condition), () => this.assertion(part.whenFalse)),
          })),
        ];
      }
      case "each": {
        const variables = part.variables.map((each) => this.bind(each));
        const condition = this.expr(part.condition);
        return [{ ...part, variables, condition, chunk: this.under(part.condition, () => this.chunk(part.chunk)) }];
      }
      case "matches": {
        if (part.pattern.kind !== "bind") break;
        const { variable } = part.pattern;
        if (!this.isFixed(part.value)) {
          return [{ ...part, value: this.expr(part.value), pattern: build.bind(this.bind(variable)) }];
        }
        this.lets.set(variable.name, replacing(this.lets)(part.value));
        return [];
      }
      case "scaled":
        return [{ ...part, factor: this.expr(part.factor), body: this.assertion(part.body) }];
      case "star":
      case "match":
      case "polar":
        break;
    }
    throw unsupported(this.span, "`\\polarity_dependent` in a magic wand");
  }

  private chunk(chunk: ChunkAssertion): ChunkAssertion {
    const { predicate, amount = build.exact(build.real(1)) } = chunk;
    if (predicate.kind !== "predicate-value") throw new Error("this dialect has no predicate values");
    return mapChunk({ ...chunk, amount, predicate: this.reference(predicate) }, (expr) => this.expr(expr));
  }

  private expr(expr: Expr): Expr {
    if (this.isFixed(expr)) return this.parameter(expr);
    const go = (part: Expr): Expr => this.expr(part);
    switch (expr.kind) {
      case "old":
        throw unsupported(this.span, "`\\old` of a variable that a magic wand binds");
      case "held":
      case "untouched":
        throw unsupported(this.span, "`perm` and `untouched` in a magic wand");
      case "let":
        if (this.isFixed(expr.value)) return go(replacing(new Map([[expr.variable.name, expr.value]]))(expr.body));
        return { ...expr, value: go(expr.value), variable: this.bind(expr.variable), body: go(expr.body) };
      case "forall":
      case "exists":
        return mapParts({ ...expr, variables: expr.variables.map((each) => this.bind(each)) }, go);
      case "match": {
        const cases = expr.cases.map((arm) => ({ ...arm, variables: arm.variables.map((each) => this.bind(each)) }));
        return mapParts({ ...expr, cases }, go);
      }
      case "call":
        return mapParts(this.reference(expr), go);
      case "read":
        return mapParts(
          { ...expr, location: { ...expr.location, predicate: this.reference(expr.location.predicate) } },
          go,
        );
      case "unfolding":
        return { ...expr, chunk: this.chunk(expr.chunk), value: go(expr.value) };
      case "operation":
        return { ...expr, args: expr.args.map((arg, index) => this.under(guardOf(expr, index), () => go(arg))) };
      default:
        return mapParts(expr, go);
    }
  }

  /** Whether it has one value, wherever and whenever the wand is applied. */
  private isFixed(expr: Expr): boolean {
    return !this.readsHeap(expr) && ![...freeVariables(expr)].some((name) => this.bound.has(name));
  }

  private readsHeap(expr: Expr): boolean {
    if (expr.kind === "old") return false;
    if (["read", "held", "unfolding", "untouched"].includes(expr.kind)) return true;
    const requires = expr.kind === "call" && this.context.functions.get(expr.name).contract?.requires;
    return (requires && hasChunks(requires)) || subexpressions(expr).some((part) => this.readsHeap(part));
  }

  private under<Result>(guard: Expr, visit: () => Result): Result {
    const height = this.guards.length;
    if (this.isFixed(guard)) this.guards.push(guard);
    const result = visit();
    this.guards.length = height;
    return result;
  }

  /** An argument is evaluated where the wand is mentioned, so one that may be undefined takes its guards along. */
  private parameter(written: Expr): Expr {
    const { context, guards } = this;
    const type = typeOf(context, written);
    const isPartial = expressionsIn(written).some((part) => "origin" in part || part.kind === "assuming");
    const guard = isPartial ? build.and(...guards) : build.TRUE;
    const value = guard === build.TRUE ? written : build.ite(guard, written, unused(context, type));
    const parameter = { name: `argument#${this.params.length}`, type: this.type(type) };
    this.params.push(parameter);
    this.args.push(replacing(this.lets)(value));
    return build.variable(parameter);
  }

  private bind({ name, type }: Variable): Variable {
    if (!this.bound.has(name)) this.bound.set(name, this.bound.size);
    return { name, type: this.type(type) };
  }

  private reference<Node extends Reference>(node: Node): Node {
    return { ...node, typeArgs: node.typeArgs.map((type) => this.type(type)) };
  }

  private type(type: Type): Type {
    return { kind: "param", name: typeParameter(this.typeArgs.push(type) - 1) };
  }
}

function isEmpty(assertion: Assertion): boolean {
  return conjuncts(assertion).every((it) => it.kind === "pure" && it.condition.kind === "bool" && it.condition.value);
}

/** One chunk under any number of conditions. */
function isOptionalChunk(assertion: Assertion): boolean {
  const [only, ...others] = conjuncts(assertion);
  if (!only || others.length > 0) return false;
  return only.kind === "conditional"
    ? isEmpty(only.whenFalse) && isOptionalChunk(only.whenTrue)
    : only.kind === "chunk";
}

function hasChunks(assertion: Assertion): boolean {
  return assertionsIn(assertion).some(({ kind }) => kind === "chunk");
}

/** The condition under which an operand is evaluated at all. */
function guardOf({ operator, args: [first] }: Extract<Expr, { kind: "operation" }>, index: number): Expr {
  if (!first || index === 0) return build.TRUE;
  if (operator === "or" || (operator === "ite" && index === 2)) return build.not(first);
  return operator === "and" || operator === "implies" || operator === "ite" ? first : build.TRUE;
}

/** Stands for an argument that the sides do not look at. */
function unused(context: Context, type: Type): Expr {
  if (type.kind === "bool") return build.FALSE;
  const name = context.functions.declare("wand", "unused", (name) => ({
    name,
    display: "_",
    typeParams: ["T"],
    params: [],
    result: { kind: "param", name: "T" },
    role: "plain",
  }));
  return build.call(name, [], [type]);
}
