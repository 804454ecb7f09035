// Congruence closure. Every node points straight at the root of its class, and a class holds at most one value:
// a literal, a unique constant or a constructor application. Two values meet only if one constructor built both.

import type { FunctionSymbol } from "../sorts.js";
import { at, type Term } from "../term.js";
import type { Trail } from "../trail.js";

/** What a node applies to its arguments. */
export type Head = FunctionSymbol | Term["kind"];

export function headOf(term: Term): Head {
  return term.kind === "apply" ? term.symbol : term.kind;
}

export class Node {
  root: Node = this;
  /** The members of a class form a ring. */
  next: Node = this;
  /** These three are meaningful at a root. */
  size = 1;
  readonly parents: Node[] = [];
  value: Node | undefined;
  /** Whether a congruent node stands in for this one. */
  redundant = false;
  readonly head: Head;

  constructor(
    readonly term: Term,
    readonly args: readonly Node[],
    /** Counts nodes in order of creation. */
    readonly serial: number,
    /** How deep in a chain of instantiations the node arose. */
    readonly generation: number,
  ) {
    this.head = headOf(term);
    this.value = isValue(term) ? this : undefined;
  }

  truth(): boolean | undefined {
    const term = this.root.value?.term;
    return term?.kind === "bool" ? term.value : undefined;
  }

  members(): Node[] {
    const members: Node[] = [this];
    for (let node = this.next; node !== this; node = node.next) members.push(node);
    return members;
  }
}

export class EGraph {
  readonly nodes: Node[] = [];
  private readonly byTerm = new Map<Term, Node>();
  /** Nodes by the hash of head and argument classes. Outdated entries stay, since a lookup compares anyway. */
  private readonly signatures = new Map<number, Node[]>();
  private readonly pending: [Node, Node][] = [];

  constructor(
    private readonly trail: Trail,
    /** Hears of two roots just before the first joins the second. */
    private readonly onUnion: (absorbed: Node, root: Node) => void,
  ) {}

  find(term: Term): Node | undefined {
    return this.byTerm.get(term);
  }

  add(term: Term, args: readonly Node[], generation: number): Node {
    const node = new Node(term, args, this.nodes.length, generation);
    this.nodes.push(node);
    this.byTerm.set(term, node);
    for (const arg of args) arg.root.parents.push(node);
    this.trail.record(() => {
      for (const arg of args) arg.root.parents.pop();
      this.byTerm.delete(term);
      this.nodes.pop();
    });
    this.index(node);
    return node;
  }

  /** Takes effect in `close`. */
  merge(a: Node, b: Node): void {
    if (a.root !== b.root) this.pending.push([a, b]);
  }

  /** Carries out the pending merges and all that follow from them. Says whether there were any. */
  close(): boolean {
    if (this.pending.length === 0) return false;
    for (let pair = this.pending.pop(); pair && !this.trail.failed; pair = this.pending.pop()) {
      const a = pair[0].root;
      const b = pair[1].root;
      if (a === b) continue;
      if (a.size + a.parents.length <= b.size + b.parents.length) this.union(a, b);
      else this.union(b, a);
    }
    return true;
  }

  dropPending(): void {
    this.pending.length = 0;
  }

  private union(absorbed: Node, root: Node): void {
    const { value, size } = root;
    if (value && absorbed.value && !this.unify(value, absorbed.value)) return;
    this.onUnion(absorbed, root);
    const parentCount = root.parents.length;
    relabel(absorbed, root);
    swapSuccessors(absorbed, root);
    root.size += absorbed.size;
    root.value ??= absorbed.value;
    for (const parent of absorbed.parents) root.parents.push(parent);
    this.trail.record(() => {
      root.parents.length = parentCount;
      root.value = value;
      root.size = size;
      swapSuccessors(absorbed, root);
      relabel(absorbed, absorbed);
    });
    for (const parent of absorbed.parents) this.index(parent);
  }

  /** Constructors are injective; any other two values differ. */
  private unify(a: Node, b: Node): boolean {
    if (a.head !== b.head || a.args.length === 0) {
      this.trail.fail();
      return false;
    }
    for (let i = 0; i < a.args.length; i++) this.merge(at(a.args, i), at(b.args, i));
    return true;
  }

  private index(node: Node): void {
    if (node.redundant || node.args.length === 0 || isConnective(node.head)) return;
    const hash = signatureHash(node);
    const twin = this.signatures
      .get(hash)
      ?.find((other) => other !== node && !other.redundant && congruent(node, other));
    if (twin) {
      this.trail.assign(node, "redundant", true);
      this.merge(node, twin);
    } else {
      this.trail.appendAt(this.signatures, hash, node);
    }
  }
}

function isValue(term: Term): boolean {
  if (term.kind === "apply") return term.symbol.kind === "constructor" || term.symbol.kind === "unique";
  return term.kind === "bool" || term.kind === "number";
}

/** These follow from their arguments by propagation, not by congruence. */
export function isConnective(head: Head): boolean {
  return head === "not" || head === "and" || head === "or" || head === "ite";
}

export function isCommutative(head: Head): boolean {
  return head === "eq" || head === "mul" || head === "bitand" || head === "bitor" || head === "bitxor";
}

function signatureHash({ head, args }: Node): number {
  const factor = isCommutative(head) ? 1 : 1000003;
  let hash = typeof head === "string" ? head.length : head.id;
  for (const arg of args) hash = (Math.imul(hash, factor) + Math.imul(arg.root.serial, arg.root.serial + 40503)) | 0;
  return hash & 0x3fffffff;
}

function congruent(a: Node, b: Node): boolean {
  if (a.head !== b.head || a.term.sort !== b.term.sort) return false;
  if (a.args.every((arg, i) => arg.root === b.args[i]?.root)) return true;
  return isCommutative(a.head) && a.args.every((arg, i) => arg.root === b.args[1 - i]?.root);
}

function relabel(ring: Node, root: Node): void {
  ring.root = root;
  for (let node = ring.next; node !== ring; node = node.next) node.root = root;
}

/** Joins two rings, or parts them again. */
function swapSuccessors(a: Node, b: Node): void {
  const next = a.next;
  a.next = b.next;
  b.next = next;
}
