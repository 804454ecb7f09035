/** The statements that only annotations have, and the boundary between real and ghost code. */

import { invalid, unsupported } from "../../source/diagnostic.js";
import { cover } from "../../source/span.js";
import type * as syntax from "../../syntax/tree.js";
import type * as verifast from "../../syntax/verifast/tree.js";
import { duplicate } from "../errors.js";
import { check } from "../host.js";
import {
  type Binding,
  effectless,
  findVariable,
  heapless,
  nested,
  newVariable,
  noteUse,
  type Scope,
} from "../scope.js";
import type { LocalSymbol, Variable } from "../symbols.js";
import type { Block, Expr, JumpTarget, LoopSpec, Stmt } from "../tree.js";
import { INT, REAL } from "../types.js";
import { chunk, statedAssertion } from "./assertions.js";
import { ghostSymbol, partsToResolve } from "./declarations.js";
import { duplicateLemmaPointer, produceLemmaPointer } from "./lemma-pointers.js";
import { armsOf, match } from "./match.js";
import { pattern } from "./patterns.js";

/** Ghost code in a real routine can neither return nor jump out. */
function ghostly(scope: Scope): Scope {
  return scope.mode === "real" ? { ...scope, mode: "ghost", returns: undefined, jumps: [] } : scope;
}

export function ghostStatement(written: verifast.GhostStatement, scope: Scope): Stmt {
  const { span } = written;
  const operands = effectless(scope);
  switch (written.kind) {
    case "ghost":
      return { kind: "ghost", span, statement: scope.host.statement(written.statement, ghostly(scope)) };
    case "open":
    case "close": {
      const coefficient = written.coefficient && pattern(written.coefficient, REAL, operands);
      return { kind: written.kind, span, coefficient, chunk: chunk(written.chunk, operands, written.kind === "close") };
    }
    case "leak":
      return { kind: "leak", span, assertion: statedAssertion(written.assertion, operands) };
    case "join":
      return { kind: "join", span, assertion: statedAssertion(written.assertion, heapless(scope)) };
    case "split-fraction":
      return {
        kind: "splitFraction",
        span,
        chunk: chunk(written.chunk, operands),
        by: written.by && check(written.by, REAL, operands),
      };
    case "merge-fractions":
      return { kind: "mergeFractions", span, chunk: chunk(written.assertion, operands) };
    case "produce-lemma-chunk":
      return produceLemmaPointer(written, scope);
    case "duplicate-lemma-chunk":
      return duplicateLemmaPointer(written, scope);
    case "local-declaration":
      return localDeclarations([written], scope);
  }
}

export function asLocalDeclaration(written: syntax.Statement | undefined): verifast.LocalDeclaration | undefined {
  const inner = written?.kind === "ghost" ? written.statement : written;
  return inner?.kind === "local-declaration" ? inner : undefined;
}

/** Declarations that stand next to each other may mention each other. */
export function localDeclarations(
  group: readonly [verifast.LocalDeclaration, ...verifast.LocalDeclaration[]],
  scope: Scope,
): Stmt {
  const symbols: LocalSymbol[] = [];
  for (const { span, declaration } of group) {
    const symbol = ghostSymbol(declaration, scope, true);
    if (
      symbol.kind !== "lemma" &&
      symbol.kind !== "fixpoint" &&
      (symbol.kind !== "predicate" || symbol.form === "family")
    ) {
      throw unsupported(span, "types, predicate families and their instances inside a block");
    }
    const earlier = symbols.find(({ kind, name }) => kind === symbol.kind && name === symbol.name);
    if (earlier) throw duplicate(declaration.name, earlier.span);
    symbols.push(symbol);
  }
  scope.names.ghosts.push(...symbols);
  for (const part of symbols.flatMap(partsToResolve)) part();
  const span = cover(group[0].span, (group.at(-1) ?? group[0]).span);
  const statement: Stmt = { kind: "localDeclarations", span, symbols };
  return scope.mode === "real" ? { kind: "ghost", span, statement } : statement;
}

export function isCallOf(name: string, written: syntax.Expression | undefined): written is syntax.Call {
  return written?.kind === "call" && !written.target && written.name.text === name;
}

/** The built-in commands that are written like calls. */
export function ghostCommand(written: syntax.Expression, scope: Scope): Stmt | undefined {
  if (written.kind !== "call" || written.target) return undefined;
  const { span, name, args } = written;
  if (name.text === "call" && args.length === 0) return scope.proofCall?.(span, undefined);
  if (name.text === "produce_call_below_perm_" && args.length === 0) return { kind: "produceCallBelowPerm", span };
  if (name.text === "recursive_call") {
    throw invalid(
      span,
      "loop-contract",
      "`recursive_call();` must stand directly in the body of a loop that has a contract",
    );
  }
  if (name.text !== "produce_limits") return undefined;
  const [arg] = args;
  const variable =
    arg?.kind === "identifier" && args.length === 1 ? findVariable(scope, arg.name.text)?.variable : undefined;
  if (!variable || variable.ghost) throw invalid(span, "type", "`produce_limits` takes the name of one real variable");
  noteUse(scope, variable);
  return { kind: "produceLimits", span, variable };
}

export function matchStatement(written: syntax.Switch, subject: Expr, scope: Scope): Stmt {
  const target: JumpTarget = { label: undefined };
  const inner: Scope = { ...scope, jumps: [{ kind: "switch", target, labels: [] }, ...scope.jumps] };
  const matched = match(written.span, subject, armsOf(written), inner, (body, within, span): Block => {
    return { kind: "block", span, statements: scope.host.statements(body, within), end: span };
  });
  return { kind: "match", span: written.span, target, ...matched };
}

export interface LoopClauses {
  readonly spec: LoopSpec | undefined;
  /** The scope of the condition and the body. */
  readonly inner: Scope;
  /** What a contract binds, to be declared once the loop is over. An invariant declares its own at once. */
  readonly outliving?: readonly Binding[];
}

export function loopSpec(clauses: readonly verifast.LoopClause[], scope: Scope): LoopClauses {
  const clause = (kind: verifast.LoopClause["kind"]): verifast.LoopClause | undefined =>
    clauses.find((it) => it.kind === kind);
  const [invariant, requires, ensures, measure] = [
    clause("invariant"),
    clause("requires"),
    clause("ensures"),
    clause("decreases"),
  ];
  const decreasesIn = (within: Scope): Expr | undefined => measure && check(measure.body, INT, effectless(within));
  if (invariant) {
    const typed = statedAssertion(invariant.body, heapless(scope));
    return {
      spec: { kind: "invariant", span: invariant.span, invariant: typed, decreases: decreasesIn(scope) },
      inner: nested(scope),
    };
  }
  const inner = nested(scope);
  if (!requires || !ensures) {
    if (measure) throw invalid(measure.span, "loop-contract", "`decreases` needs a loop invariant before it");
    return { spec: undefined, inner };
  }
  const pre = statedAssertion(requires.body, heapless(inner));
  const olds: { variable: Variable; of: Variable }[] = [];
  const body = nested(inner);
  body.names.old = (of) => {
    const known = olds.find((old) => old.of === of);
    if (known) return known.variable;
    noteUse(scope, of);
    const variable = newVariable({ span: of.span, text: `old_${of.name}` }, of.type, true, "old");
    olds.push({ variable, of });
    return variable;
  };
  const end = nested(body);
  const post = statedAssertion(ensures.body, heapless(end));
  const span = cover(requires.span, ensures.span);
  return {
    spec: { kind: "contract", span, requires: pre, ensures: post, decreases: decreasesIn(inner), olds },
    inner: body,
    outliving: [...inner.names.variables.values(), ...end.names.variables.values()],
  };
}
