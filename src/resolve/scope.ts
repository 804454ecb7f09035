/** What is in scope at a point of the program, and what kind of code may stand there. */

import type { Span } from "../source/span.js";
import type * as syntax from "../syntax/tree.js";
import { duplicate, ghostError } from "./errors.js";
import type { Host, Namespace } from "./host.js";
import type { JmlContext } from "./jml/context.js";
import type { ClassSymbol, LocalSymbol, Variable } from "./symbols.js";
import type { Expr, JumpTarget, Stmt } from "./tree.js";
import type { Type } from "./types.js";

export interface Binding {
  readonly variable: Variable;
  /** What a read gives, if not the variable itself: a constant's value, or the variable seen at another type. */
  readonly reading?: Expr | undefined;
  readonly readOnly?: boolean;
  /** Set in the variable's own initialiser until it is assigned. Java allows no read; VeriFast reads the field it hides. */
  unborn?: boolean;
  /** Set on a real variable once an annotation has been allowed to assign it. */
  takenOver?: boolean;
}

/** The names of one block. */
interface Names {
  readonly parent: Names | undefined;
  readonly frame: Frame;
  readonly variables: Map<string, Binding>;
  readonly types: Map<string, Type>;
  readonly ghosts: LocalSymbol[];
  /** Gives `old_x` under a loop contract. */
  old?: (of: Variable) => Variable;
}

/** A routine, or a declaration or proof inside one. It records what it takes from the frames around it. */
export interface Frame {
  readonly parent: Frame | undefined;
  readonly owned: Set<Variable>;
  readonly used: Set<Variable | LocalSymbol>;
}

export interface Jump {
  readonly kind: "loop" | "switch" | "labeled" | "switchExpression";
  readonly target: JumpTarget;
  readonly labels: readonly string[];
  /** Types the operand of a `yield`. */
  readonly yielded?: (value: syntax.Expression, scope: Scope) => Stmt;
}

export interface Scope {
  readonly host: Host;
  readonly namespace: Namespace;
  readonly names: Names;
  readonly owner?: ClassSymbol | undefined;
  /** `ghost` code may assign ghost state and call lemmas. `pure` code has no effects at all. */
  readonly mode: "real" | "ghost" | "pure";
  readonly readsHeap: boolean;
  /** The type that `return` gives. Absent where there is no returning. */
  readonly returns?: Type | undefined;
  /** The statements that a jump may leave, innermost first. */
  readonly jumps: readonly Jump[];
  /** Set where there is no object yet: in a constructor's precondition, and the arguments of `super(...)`. */
  readonly beforeThis?: boolean;
  /** Which final fields may be assigned. */
  readonly initializes?: "static" | "instance" | undefined;
  /** Set where a constant expression wraps around as the language says, and overflow is not the verifier's business. */
  readonly wrapsConstants?: boolean;
  /** Types the `call();` of a lemma pointer's proof. */
  readonly proofCall?: ((span: Span, result: Variable | undefined) => Stmt) | undefined;
  /** What the innermost frame is called, if it is no lemma. */
  readonly enclosure?: string;
  readonly jml?: JmlContext;
}

export function isPvl(scope: Scope): boolean {
  return scope.namespace.language === "pvl";
}

/** Whether integers have no range here. */
export function isUnbounded(scope: Scope): boolean {
  return scope.mode !== "real" || isPvl(scope);
}

function newNames(parent: Names | undefined, frame: Frame): Names {
  return { parent, frame, variables: new Map(), types: new Map(), ghosts: [] };
}

function newFrame(parent: Frame | undefined): Frame {
  return { parent, owned: new Set(), used: new Set() };
}

export function topScope(host: Host, namespace: Namespace): Scope {
  return { host, namespace, names: newNames(undefined, newFrame(undefined)), mode: "real", readsHeap: true, jumps: [] };
}

/** The scope of a block inside `scope`. */
export function nested(scope: Scope, changes?: Partial<Scope>): Scope {
  return { ...scope, ...changes, names: newNames(scope.names, scope.names.frame) };
}

/** The scope of a declaration inside `scope`. No jump leaves it. */
export function framed(scope: Scope, mode: Scope["mode"]): Scope {
  const { host, namespace, owner } = scope;
  const names = newNames(scope.names, newFrame(scope.names.frame));
  return { host, namespace, owner, names, mode, readsHeap: mode !== "pure" || host.dialect !== undefined, jumps: [] };
}

/** The same names, for an assertion that must frame itself. */
export function heapless(scope: Scope): Scope {
  return { ...scope, mode: "pure", readsHeap: false };
}

/** The same names, for the operands of a ghost statement. */
export function effectless(scope: Scope): Scope {
  return { ...scope, mode: "pure" };
}

export function newVariable(name: syntax.Name, type: Type, ghost: boolean, role: Variable["role"]): Variable {
  return { name: name.text, span: name.span, type, ghost, role };
}

/** Ghost variables, and those of PVL, may hide others. Real ones follow Java, and may not. */
export function declare(scope: Scope, binding: Binding): Variable {
  const { variable } = binding;
  const earlier = variable.ghost || isPvl(scope) ? undefined : findVariable(scope, variable.name, true);
  if (earlier) throw duplicate({ text: variable.name, span: variable.span }, earlier.variable.span);
  return bind(scope, binding);
}

/** Gives a name its meaning, whatever it meant before. */
export function bind(scope: Scope, binding: Binding): Variable {
  const { variable } = binding;
  const { variables, frame } = scope.names;
  if (variable.ghost || variable.name !== "currentThread") variables.set(variable.name, binding);
  if (!variable.ghost) variables.set(realKey(variable.name), binding);
  frame.owned.add(variable);
  return variable;
}

/** Real variables have a second entry, so that no annotation can change what a name means to real code. */
function realKey(name: string): string {
  return ` ${name}`;
}

export function findVariable(scope: Scope, name: string, realOnly = scope.mode === "real"): Binding | undefined {
  const key = realOnly ? realKey(name) : name;
  for (let names: Names | undefined = scope.names; names; names = names.parent) {
    const found = names.variables.get(key);
    if (found) return found;
  }
  return realOnly ? undefined : findOld(scope, name);
}

function findOld(scope: Scope, name: string): Binding | undefined {
  if (!name.startsWith("old_")) return undefined;
  for (let names: Names | undefined = scope.names; names; names = names.parent) {
    if (!names.old || !names.parent) continue;
    const of = findVariable({ ...scope, names: names.parent }, name.slice("old_".length));
    if (!of) continue;
    const variable = names.old(of.variable);
    names.frame.owned.add(variable);
    return { variable, readOnly: true };
  }
  return undefined;
}

/** Records that the frames between here and the declaration depend on it. */
export function noteUse(scope: Scope, used: Variable | LocalSymbol): void {
  for (let frame: Frame | undefined = scope.names.frame; frame; frame = frame.parent) frame.used.add(used);
}

export function checkNotTakenOver(scope: Scope, { variable, takenOver }: Binding, span: Span): void {
  if (takenOver && scope.mode === "real")
    throw ghostError(span, `an annotation has assigned to \`${variable.name}\`, so real code cannot use it`);
}

export function read(scope: Scope, binding: Binding, span: Span): Expr {
  const { variable, reading } = binding;
  checkNotTakenOver(scope, binding, span);
  if (reading?.kind !== "constant") noteUse(scope, variable);
  return reading ? { ...reading, span } : { kind: "variable", span, type: variable.type, variable };
}

export function findType(scope: Scope, name: string): Type | undefined {
  for (let names: Names | undefined = scope.names; names; names = names.parent) {
    const found = names.types.get(name);
    if (found) return found;
  }
  return undefined;
}

export function findLocalGhost(scope: Scope, kind: LocalSymbol["kind"], name: string): LocalSymbol | undefined {
  for (let names: Names | undefined = scope.names; names; names = names.parent) {
    const found = names.ghosts.findLast((symbol) => symbol.kind === kind && symbol.name === name);
    if (found) return found;
  }
  return undefined;
}

/** The names of variables and local declarations, for suggestions. */
export function localNames(scope: Scope): string[] {
  const all: string[] = [];
  for (let names: Names | undefined = scope.names; names; names = names.parent) {
    for (const { variable } of names.variables.values()) all.push(variable.name);
    for (const symbol of names.ghosts) all.push(symbol.name);
  }
  return all;
}

/** The variables of enclosing frames that `frame` uses, itself or through the local declarations that it names. */
export function capturesOf(frame: Frame, frameOf: (symbol: LocalSymbol) => Frame | undefined): Variable[] {
  const reached = new Set(frame.used);
  const captures: Variable[] = [];
  for (const used of reached) {
    if ("kind" in used) for (const further of frameOf(used)?.used ?? []) reached.add(further);
    else if (ownedAbove(frame, used)) captures.push(used);
  }
  return captures;
}

function ownedAbove({ parent }: Frame, variable: Variable): boolean {
  return parent !== undefined && (parent.owned.has(variable) || ownedAbove(parent, variable));
}
