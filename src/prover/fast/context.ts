// The facts of the fast tier, and the loop that hands them from one theory to the next until nothing more follows.
// Everything asserted here is a consequence of the assumptions, so a failed trail means that they are contradictory.

import { type Axioms, witnessTag } from "../axioms.js";
import { factsAbout } from "../facts.js";
import { isAtom, Linearizer } from "../linear.js";
import { Rational } from "../rational.js";
import { Bool, type FunctionSymbol, isNumeric } from "../sorts.js";
import { at, type Binary, type Conditional, type Forall, postorder, type Term } from "../term.js";
import type { Terms } from "../terms.js";
import { Trail } from "../trail.js";
import { Arithmetic, anySign, negative, type Signs, zero } from "./arithmetic.js";
import { evaluateConditional, evaluateEquation, evaluateJunction, evaluateNot, maySplit } from "./connectives.js";
import { evaluateSelector, evaluateTester } from "./datatypes.js";
import { EGraph, isConnective, type Node } from "./egraph.js";
import { Equalities } from "./equalities.js";
import { Polynomials } from "./polynomials.js";
import { Quantifiers } from "./quantifiers.js";

export class Context {
  readonly trail = new Trail();
  readonly graph = new EGraph(this.trail, (absorbed, root) => this.classesMerging(absorbed, root));
  private readonly linearizer = new Linearizer();
  readonly arithmetic = new Arithmetic(this.trail, this.linearizer);
  readonly equalities = new Equalities(this.trail, this.graph, this.arithmetic);
  readonly quantifiers: Quantifiers = new Quantifiers(this);
  /** The nodes that may call for a case split. */
  readonly splittable: Node[] = [];
  /** The arithmetic operations that are not linear. */
  readonly operations: Node[] = [];
  private readonly polynomials: Polynomials;
  private readonly agenda: [formula: Term, generation: number][] = [];
  private readonly stale = new Set<Node>();
  private readonly asserted = new Set<Term>();
  private readonly met = new Set<FunctionSymbol>();
  /** The comparisons and quantifiers whose truth value has been acted on. */
  private readonly settled = new Set<Node>();
  private readonly watched = new Set<Node>();
  private readonly counterexamples = new Map<Forall, Term>();
  private readonly marks: number[] = [];
  private readonly trueNode: Node;
  private readonly falseNode: Node;

  constructor(
    readonly terms: Terms,
    private readonly axioms: Axioms,
  ) {
    this.polynomials = new Polynomials(terms, this.linearizer);
    this.trueNode = this.graph.add(terms.true, [], 0);
    this.falseNode = this.graph.add(terms.false, [], 0);
  }

  /** Only directly after `propagate`. */
  push(): void {
    this.marks.push(this.trail.mark());
    this.trail.record(this.arithmetic.simplex.saveValues());
  }

  pop(): void {
    this.trail.undoTo(at(this.marks.splice(-1), 0));
    this.agenda.length = 0;
    this.stale.clear();
    for (const part of [this.graph, this.arithmetic, this.equalities, this.quantifiers]) part.dropPending();
  }

  /** Takes effect in `propagate`. */
  assert(formula: Term, generation: number): void {
    this.agenda.push([formula, generation]);
  }

  /** Says whether the formula was new. */
  assertOnce(formula: Term, generation: number): boolean {
    if (formula === this.terms.true || !this.trail.insert(this.asserted, formula)) return false;
    this.assert(formula, generation);
    return true;
  }

  assign(node: Node, truth: boolean): void {
    this.graph.merge(node, truth ? this.trueNode : this.falseNode);
  }

  share(node: Node): void {
    if (isNumeric(node.term.sort)) this.equalities.share(node);
  }

  /** Cheap steps come first, and each step sends the loop back to the start. */
  propagate(): void {
    const { trail, graph, arithmetic } = this;
    while (!trail.failed) {
      if (graph.close() || this.takeAgenda() || this.evaluateStale() || arithmetic.wake()) continue;
      arithmetic.simplex.check();
      if (trail.failed || !(this.quantifiers.instantiate() || this.equalities.propagate())) return;
    }
  }

  /** The node of a closed term, made if need be. */
  intern(root: Term, generation: number): Node {
    const { graph } = this;
    const known = graph.find(root);
    if (known) return known;
    postorder(
      root,
      (term) => graph.find(term) !== undefined,
      (term) => this.addNode(term, generation),
      (term) => this.argumentsInGraph(term) ?? this.atomsOf(term),
    );
    return this.intern(root, generation);
  }

  /** Undefined for linear terms and comparisons, which only arithmetic looks into. */
  private argumentsInGraph(term: Term): readonly Term[] | undefined {
    if (term.kind === "ite") return [term.args[0]];
    if (term.kind === "forall") return [];
    return term.kind === "lt" || term.kind === "le" || !isAtom(term) ? undefined : term.args;
  }

  private atomsOf(term: Term): Term[] {
    const sides: readonly Term[] = term.sort === Bool ? term.args : [term];
    return sides.flatMap((side) => (side.kind === "number" ? [] : [...this.linearizer.of(side).coefficients.keys()]));
  }

  private addNode(term: Term, generation: number): void {
    if (term.free.length > 0) throw new Error(`the variable ${at(term.free, 0).name} is not bound`);
    const args = this.argumentsInGraph(term)?.map((arg) => this.intern(arg, generation)) ?? [];
    const node = this.graph.add(term, args, generation);
    if (term.kind === "apply" && this.trail.insert(this.met, term.symbol)) {
      for (const axiom of this.axioms.of(term.symbol)) this.assertOnce(axiom, generation);
    }
    if (args.length === 0 && term.kind !== "lt" && term.kind !== "le") return;
    this.stale.add(node);
    if (maySplit(node)) this.trail.append(this.splittable, node);
    if (term.kind === "ite") this.boundConditional(term, generation);
    if (isConnective(node.head) || term.kind === "eq" || args.length === 0) return;
    this.quantifiers.nodeAdded(node);
    for (const arg of args) this.share(arg);
    if (term.kind === "apply") return;
    this.trail.append(this.operations, node);
    for (const fact of term.kind === "mul" ? this.productFacts(term) : factsAbout(this.terms, term)) {
      this.assertOnce(fact, generation);
    }
  }

  private productFacts(product: Binary): Term[] {
    const { terms } = this;
    const facts = [terms.eq(product, this.polynomials.expand(product))];
    if (product.args[0] === product.args[1]) facts.push(terms.le(terms.number(Rational.zero, product.sort), product));
    return facts;
  }

  /** Arms that differ by a constant bound the whole without a split, so a run of `if (c) n++` is not exponential. */
  private boundConditional(term: Conditional, generation: number): void {
    if (!isNumeric(term.sort)) return;
    const [, a, b] = term.args;
    const [[baseOfA, offsetOfA], [baseOfB, offsetOfB]] = [splitOffset(a), splitOffset(b)];
    if (baseOfA !== baseOfB) return;
    const [least, most] = offsetOfA.compare(offsetOfB) < 0 ? [a, b] : [b, a];
    this.assert(this.terms.and(this.terms.le(least, term), this.terms.le(term, most)), generation);
  }

  private takeAgenda(): boolean {
    if (this.agenda.length === 0) return false;
    for (const [formula, generation] of this.agenda) {
      if (this.trail.failed) break;
      if (formula.kind === "not") this.take(formula.args[0], false, generation);
      else this.take(formula, true, generation);
      this.graph.close();
    }
    this.agenda.length = 0;
    return true;
  }

  /** The commonest facts need no node of their own. */
  private take(formula: Term, truth: boolean, generation: number): void {
    const node = this.graph.find(formula);
    if (node) {
      this.assign(node, truth);
    } else if (formula.kind === (truth ? "and" : "or")) {
      for (const part of formula.args) this.assert(truth ? part : this.terms.not(part), generation);
    } else if (formula.kind === "lt" || formula.kind === "le") {
      for (const atom of this.atomsOf(formula)) this.intern(atom, generation);
      this.arithmetic.restrict(this.arithmetic.form(...formula.args), signsOf(formula, truth));
    } else if (formula.kind === "eq" && truth && formula.args[0].sort !== Bool) {
      this.graph.merge(this.intern(formula.args[0], generation), this.intern(formula.args[1], generation));
    } else {
      this.assign(this.intern(formula, generation), truth);
    }
  }

  private classesMerging(absorbed: Node, root: Node): void {
    const { sort } = root.term;
    if (isNumeric(sort)) this.arithmetic.equate((absorbed.value ?? absorbed).term, (root.value ?? root).term);
    const gainer = absorbed.value ? (root.value ? undefined : root) : root.value && absorbed;
    if (gainer && sort === Bool) for (const member of gainer.members()) this.stale.add(member);
    for (const parent of absorbed.parents) this.stale.add(parent);
    if (gainer === root) for (const parent of root.parents) this.stale.add(parent);
    this.quantifiers.classesMerging(absorbed, root);
  }

  private evaluateStale(): boolean {
    if (this.stale.size === 0) return false;
    for (const node of this.stale) {
      this.stale.delete(node);
      if (!this.trail.failed) this.evaluate(node);
    }
    return true;
  }

  /** Draws what follows from the node's own value and those of its arguments. */
  private evaluate(node: Node): void {
    const { term } = node;
    switch (term.kind) {
      case "not":
        evaluateNot(this, node);
        break;
      case "and":
      case "or":
        evaluateJunction(this, node);
        break;
      case "ite":
        evaluateConditional(this, node, term);
        break;
      case "eq":
        evaluateEquation(this, node);
        if (isNumeric(term.args[0].sort)) this.evaluateComparison(node, term);
        break;
      case "lt":
      case "le":
        this.evaluateComparison(node, term);
        break;
      case "forall":
        this.evaluateForall(node, term);
        break;
      case "apply":
        if (term.symbol.kind === "selector") evaluateSelector(this, node, term.symbol);
        else if (term.symbol.kind === "tester") evaluateTester(this, node, term.symbol);
        break;
      default:
        this.foldOperation(node);
    }
  }

  private evaluateComparison(node: Node, term: Binary): void {
    const { arithmetic, trail } = this;
    const truth = node.truth();
    if (truth === undefined) {
      if (!trail.insert(this.watched, node)) return;
      const form = arithmetic.form(...term.args);
      const wanted = signsOf(term, true);
      const decide = (): void => {
        if (node.root.value) return;
        const possible = arithmetic.possibleSigns(form);
        if ((possible & wanted) === 0 || (possible & ~wanted) === 0) this.assign(node, (possible & wanted) !== 0);
      };
      arithmetic.watch(form, decide);
      decide();
    } else if (trail.insert(this.settled, node)) {
      if (term.kind !== "eq") arithmetic.restrict(arithmetic.form(...term.args), signsOf(term, truth));
      else if (!truth) this.equalities.deny(term);
    }
  }

  private evaluateForall(node: Node, term: Forall): void {
    const truth = node.truth();
    if (truth === undefined || !this.trail.insert(this.settled, node)) return;
    if (truth) this.quantifiers.add(term);
    else this.assert(this.counterexample(term), node.generation);
  }

  private counterexample(term: Forall): Term {
    const { terms } = this;
    let instance = this.counterexamples.get(term);
    if (!instance) {
      const witnesses = new Map(term.variables.map((v): [Term, Term] => [v, terms.fresh(v.name, v.sort, witnessTag)]));
      instance = terms.not(terms.substitute(term.args[0], witnesses));
      this.counterexamples.set(term, instance);
    }
    return instance;
  }

  /** Puts in the operands whose values are known. */
  private foldOperation(node: Node): void {
    const args = node.args.map((arg) => (arg.root.value ?? arg).term);
    if (args.every((arg, i) => arg === node.term.args[i])) return;
    this.graph.merge(node, this.intern(this.terms.withArguments(node.term, args), node.generation));
  }
}

/** The signs of left minus right that give a comparison this truth value. */
function signsOf({ kind }: Binary, truth: boolean): Signs {
  const signs = kind === "eq" ? zero : kind === "lt" ? negative : negative | zero;
  return truth ? signs : anySign & ~signs;
}

function splitOffset(term: Term): [base: Term | undefined, offset: Rational] {
  if (term.kind === "number") return [undefined, term.value];
  return term.kind === "add" && term.args[1].kind === "number"
    ? [term.args[0], term.args[1].value]
    : [term, Rational.zero];
}
