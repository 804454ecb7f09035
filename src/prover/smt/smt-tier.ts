// The second tier. It mirrors the assumptions into a solver only when a goal gets this far.

import type { Axioms } from "../axioms.js";
import { builtBy, factsAbout, powerOfTwo } from "../facts.js";
import { type FunctionSymbol, Int } from "../sorts.js";
import { type Application, at, postorder, type Term, type Variable } from "../term.js";
import type { Terms } from "../terms.js";
import { Trail } from "../trail.js";
import { bitVectorReading, isBitOperation } from "./bit-vectors.js";
import { Encoder } from "./encoder.js";
import { type Solver, SolverFailure } from "./solver.js";
import { readValues } from "./values.js";

/** "saturated": no instance of a quantifier is left to try. "approximate": a model that may ignore some axioms. */
export type Answer = "unsat" | "sat" | "saturated" | "approximate" | "unknown";

/** How many axioms may lie between an assumption and a symbol whose own axioms are still included. */
const axiomDepth = 8;
/** The operations that SMT-LIB lacks. */
const uninterpreted: readonly Term["kind"][] = ["quot", "rem", "pow2", "bitand", "bitor", "bitxor"];
const everyExponent = Array.from({ length: 65 }, (_, exponent) => exponent);

const settings = [
  "(set-option :produce-models true)",
  "(set-option :auto_config false)",
  "(set-option :smt.mbqi false)",
  "(set-option :smt.qi.eager_threshold 100)",
  "(set-option :smt.qi.max_multi_patterns 1000)",
];

/** A number of bits in which these integers probably fit, with their sign. */
export type WidthOracle = (operands: readonly Term[]) => number;

interface Scope {
  /** How many assumptions the solver held when the scope was opened. */
  readonly start: number;
  readonly mark: number;
}

export class SmtTier {
  private readonly trail = new Trail();
  private readonly scopes: Scope[] = [];
  private readonly asserted = new Set<Term>();
  /** The terms whose axioms and facts the solver has. */
  private readonly covered = new Set<Term>();
  private readonly commands: string[] = [];
  private readonly encoder = new Encoder(this.commands, this.trail);
  /** The symbols whose axioms were left out. */
  private readonly omitted: FunctionSymbol[] = [];
  private readonly operands: Variable[];
  private held = 0;

  constructor(
    private readonly terms: Terms,
    private readonly axioms: Axioms,
    private readonly solver: Solver,
    private readonly effort: number,
  ) {
    this.operands = [terms.variable("x", Int), terms.variable("y", Int)];
    solver.send(settings.join("\n"));
  }

  /** Forgets all but the first `count` assumptions. */
  retract(count: number): void {
    while (this.held > count) this.closeScope();
  }

  /** Whether the assumptions and the extra formulas can hold together; if so, with the values of the `wanted` terms. */
  check(
    path: readonly Term[],
    marks: readonly number[],
    extra: readonly Term[],
    wanted: readonly Term[],
    widthOf: WidthOracle,
  ): [Answer, (string | undefined)[]] {
    for (const end of [...marks, path.length]) {
      if (end <= this.held) continue;
      this.openScope();
      for (const formula of path.slice(this.held, end)) this.assert(formula);
      this.held = end;
    }
    this.openScope();
    for (const formula of extra) this.assert(formula);
    for (const term of wanted) this.cover(term);
    const names = wanted.map((term) => this.encoder.text(term));
    let answer = this.run();
    for (const batch of answer === "unsat" ? [] : this.bitVectors(widthOf)) {
      this.commands.push(...batch);
      answer = this.run();
      if (answer === "unsat") break;
    }
    const hasValues = names.length > 0 && answer !== "unsat" && answer !== "unknown";
    const values = hasValues
      ? readValues(this.solver.ask(`(get-value (${names.join(" ")}))`), this.encoder.constructors)
      : [];
    this.closeScope();
    return [answer, values];
  }

  dispose(): void {
    this.solver.dispose();
  }

  /** Bit vectors are slow, so they come in only after the plain facts have failed. */
  private bitVectors(widthOf: WidthOracle): string[][] {
    const operations = [...this.covered].filter(isBitOperation).filter(({ free }) => free.length === 0);
    if (operations.every(({ args }) => args[1].kind === "number")) return [];
    const width = widthOf(operations.flatMap(({ args }) => args));
    return bitVectorReading(operations, width, (term) => this.encoder.text(term));
  }

  private run(): Answer {
    // The limit is lifted in between, or Z3 would apply it to `push` as well and report an error.
    const commands = this.commands.splice(0);
    this.solver.send(["(set-option :rlimit 0)", ...commands, `(set-option :rlimit ${this.effort})`].join("\n"));
    const answer = this.solver.check();
    if (answer === "unsat") return answer;
    if (answer === "sat") return this.omitted.length > 0 ? "approximate" : answer;
    if (answer !== "unknown") throw new SolverFailure(`the SMT solver answered ${answer.slice(0, 500) || "nothing"}`);
    return this.solver.ask("(get-info :reason-unknown)").includes("incomplete quantifiers") ? "saturated" : answer;
  }

  private openScope(): void {
    this.scopes.push({ start: this.held, mark: this.trail.mark() });
    this.commands.push("(push 1)");
  }

  private closeScope(): void {
    const { start, mark } = at(this.scopes.splice(-1), 0);
    this.trail.undoTo(mark);
    this.held = start;
    this.commands.push("(pop 1)");
  }

  private assert(formula: Term): void {
    if (this.hold(formula)) this.cover(formula);
  }

  /** Says whether the solver did not have the formula yet. */
  private hold(formula: Term): boolean {
    if (!this.trail.insert(this.asserted, formula)) return false;
    this.commands.push(`(assert ${this.encoder.text(formula)})`);
    return true;
  }

  /** Asserts what is known of the subterms, then of the subterms of that, and so on. */
  private cover(root: Term): void {
    const queue: [Term, number][] = [[root, 0]];
    for (const [formula, depth] of queue) {
      const visit = (term: Term): void => {
        this.trail.insert(this.covered, term);
        const definition = this.encoder.definition(term);
        if (definition) this.commands.push(`(assert ${definition})`);
        const known =
          term.kind === "apply" ? [...this.axiomsOf(term, depth), ...this.casesOf(term)] : this.factsOf(term);
        for (const fact of known) if (this.hold(fact)) queue.push([fact, term.kind === "apply" ? depth + 1 : depth]);
      };
      postorder(formula, (term) => this.covered.has(term), visit, partsOf);
    }
  }

  private axiomsOf({ symbol }: Application, depth: number): readonly Term[] {
    if (depth < axiomDepth) return this.axioms.of(symbol);
    this.trail.append(this.omitted, symbol);
    return [];
  }

  /** A tester spells out the cases of its subject, so that triggers can match them. */
  private casesOf({ symbol, args, free }: Application): Term[] {
    if (symbol.kind !== "tester" || free.length > 0) return [];
    const { terms } = this;
    const subject = at(args, 0);
    const owners = symbol.owner.result.constructors();
    return owners.map((owner) => terms.implies(terms.is(owner, subject), builtBy(terms, owner, subject)));
  }

  /** Under a quantifier, the facts are stated for all operands that are not literals. */
  private factsOf(term: Term): Term[] {
    if (!uninterpreted.includes(term.kind)) return [];
    const { terms, operands } = this;
    const closed = term.free.length === 0;
    const args = term.args.map((arg, i) => (closed || arg.kind === "number" ? arg : at(operands, i)));
    const subject = terms.withArguments(term, args);
    const facts = term.kind === "pow2" ? powerOfTwo(terms, at(args, 0), everyExponent) : factsAbout(terms, subject);
    return closed ? facts : [terms.forall(subject.free, terms.all(facts), [[subject]])];
  }
}

function partsOf(term: Term): readonly Term[] {
  return term.kind === "forall" ? [...term.args, ...term.triggers.flat()] : term.args;
}
