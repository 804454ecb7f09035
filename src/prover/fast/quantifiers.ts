// Instantiates the universal formulas that hold, as new nodes and new equalities make their triggers match.
// An instance is one generation later than the terms that it binds; late ones wait until a goal needs them.

import { isAtom } from "../linear.js";
import type { Forall, Term } from "../term.js";
import { triggersOf } from "../triggers.js";
import type { Context } from "./context.js";
import { type Head, headOf, type Node } from "./egraph.js";
import { type Bindings, Matcher, type MatchSource } from "./matching.js";

/** What an instance adds to the generation. Unfolding a function on a constructor, which mostly ends, adds 1. */
export const generationStep = 100;
export const eagerGeneration = generationStep;
const stepsPerMatch = 5000;

/** One pattern of a trigger, with the rest of that trigger. */
interface Entry {
  readonly quantifier: Forall;
  readonly pattern: Term;
  readonly others: readonly Term[];
  readonly step: number;
}

interface Instance {
  readonly quantifier: Forall;
  readonly values: ReadonlyMap<Term, Term>;
  readonly generation: number;
}

export class Quantifiers implements MatchSource {
  /** Instances beyond either allowance are deferred. */
  generationLimit = eagerGeneration;
  fuel = 0;
  readonly deferred: Instance[] = [];
  private readonly compiled = new Map<Forall, readonly Entry[]>();
  private readonly entries = new Map<Head, Entry[]>();
  private readonly nodes = new Map<Head, Node[]>();
  private readonly made = new Set<string>();
  private readonly released = new Set<Instance>();
  private readonly due = new Set<Node>();
  /** The heads below the top of a pattern, and the terms that a pattern has asked for by value. */
  private readonly sought = new Set<Head | Term>();
  private patternDepth = 0;

  constructor(private readonly context: Context) {}

  add(quantifier: Forall): void {
    const entries = this.compiled.get(quantifier) ?? this.compile(quantifier);
    this.compiled.set(quantifier, entries);
    for (const entry of entries) {
      const head = headOf(entry.pattern);
      this.context.trail.appendAt(this.entries, head, entry);
      for (const node of this.nodesWith(head)) this.due.add(node);
    }
  }

  nodeAdded(node: Node): void {
    this.context.trail.appendAt(this.nodes, node.head, node);
    if (this.entries.get(node.head)?.length) this.due.add(node);
  }

  classesMerging(absorbed: Node, root: Node): void {
    if (this.patternDepth === 0 || this.context.trail.isSpent()) return;
    this.revisitAbove(absorbed);
    if (absorbed.members().some(({ head, term }) => this.sought.has(head) || this.sought.has(term)))
      this.revisitAbove(root);
  }

  /** One round of matching. Says whether any node was due. */
  instantiate(): boolean {
    if (this.due.size === 0) return false;
    const { trail } = this.context;
    const due = [...this.due];
    this.due.clear();
    for (const node of due) {
      if (node.redundant || trail.isSpent()) continue;
      for (const entry of this.entries.get(node.head) ?? []) {
        const matcher = new Matcher(this, (bindings) => this.matched(entry, bindings), stepsPerMatch);
        trail.work += stepsPerMatch - matcher.match(entry.pattern, node, entry.others);
      }
    }
    return true;
  }

  /** Asserts the deferred instances that the allowances now admit. */
  release(): void {
    for (const instance of this.deferred) {
      if (this.admits(instance) && this.context.trail.insert(this.released, instance)) this.assert(instance);
    }
  }

  dropPending(): void {
    this.due.clear();
  }

  nodesWith(head: Head): readonly Node[] {
    return this.nodes.get(head) ?? [];
  }

  nodeOf(pattern: Term, bindings: Bindings): Node {
    const bound = bindings.get(pattern);
    if (bound) return bound;
    const closed = pattern.free.length === 0;
    const term = closed ? pattern : this.context.terms.substitute(pattern, valuesOf(bindings));
    const node = this.context.intern(term, closed ? 0 : generationOf(bindings) + generationStep);
    this.sought.add(term);
    this.context.share(node);
    return node;
  }

  private compile(quantifier: Forall): Entry[] {
    return triggersOf(quantifier).flatMap((trigger) =>
      trigger.map((pattern) => {
        this.patternDepth = Math.max(this.patternDepth, this.survey(pattern));
        const unfolds = trigger.length === 1 && pattern.args.some(isConstructorApplication);
        const others = trigger.filter((other) => other !== pattern);
        return { quantifier, pattern, others, step: unfolds ? 1 : generationStep };
      }),
    );
  }

  /** Notes the heads that the pattern looks for, and returns its depth. */
  private survey(pattern: Term): number {
    let depth = 0;
    for (const arg of pattern.args) {
      if (arg.free.length === 0 || arg.kind === "variable") continue;
      this.sought.add(headOf(arg));
      if (isAtom(arg)) depth = Math.max(depth, this.survey(arg));
    }
    return depth + 1;
  }

  private revisitAbove(root: Node): void {
    let level = new Set([root]);
    for (let depth = 0; depth < this.patternDepth && level.size > 0; depth++) {
      const above = new Set<Node>();
      for (const { parents } of level) {
        this.context.trail.work += parents.length >> 2;
        for (const parent of parents) {
          if (this.entries.get(parent.head)?.length) this.due.add(parent);
          if (this.sought.has(parent.head)) above.add(parent.root);
        }
      }
      level = above;
    }
  }

  private matched({ quantifier, step }: Entry, bindings: Bindings): void {
    const { trail } = this.context;
    const nodes = quantifier.variables.map((variable) => bindings.get(variable));
    // The classes recognise a match among equal terms; the nodes recognise the same match after classes have merged.
    let byClass = `${quantifier.id}`;
    for (const node of nodes) byClass += `:${node?.root.serial}`;
    if (!trail.insert(this.made, byClass)) return;
    let byNode = `${quantifier.id}`;
    for (const node of nodes) byNode += `:${node?.serial}`;
    if (byNode !== byClass && !trail.insert(this.made, byNode)) return;
    const instance = { quantifier, values: valuesOf(bindings), generation: generationOf(bindings) + step };
    if (this.admits(instance)) this.assert(instance);
    else trail.append(this.deferred, instance);
  }

  private admits({ generation }: Instance): boolean {
    return this.fuel > 0 && generation <= this.generationLimit;
  }

  private assert({ quantifier, values, generation }: Instance): void {
    this.fuel--;
    this.context.assert(this.context.terms.substitute(quantifier.args[0], values), generation);
  }
}

function isConstructorApplication(term: Term): boolean {
  return term.kind === "apply" && term.symbol.kind === "constructor";
}

function valuesOf(bindings: Bindings): Map<Term, Term> {
  const values = new Map<Term, Term>();
  for (const [variable, node] of bindings) values.set(variable, node.term);
  return values;
}

function generationOf(bindings: Bindings): number {
  let generation = 0;
  for (const node of bindings.values()) generation = Math.max(generation, node.generation);
  return generation;
}
