/** Parallel blocks with their barriers, and the invariants that their threads share. */

import { invalid } from "../../source/diagnostic.js";
import type * as written from "../../syntax/jml/tree.js";
import type * as syntax from "../../syntax/tree.js";
import { mismatch, unknownName } from "../errors.js";
import { check } from "../host.js";
import { coerce } from "../java/conversions.js";
import { operation } from "../java/operators.js";
import { statement } from "../java/statements.js";
import { blockOf, checkDistinct } from "../logic/contracts.js";
import { valueType } from "../logic/types.js";
import { bind, declare, effectless, framed, nested, newVariable, type Scope } from "../scope.js";
import type { Expr, Stmt } from "../tree.js";
import { INT } from "../types.js";
import { sealed, withContext } from "./context.js";
import { checkClauses, clauses, conditions, statementConditions } from "./contracts.js";
import { resource } from "./resources.js";
import type { Iteration, Par, ParBlock, Regions, Resource, SharedInvariant, ThreadContract } from "./tree.js";
import { RATIONAL } from "./types.js";
import { conjuncts, isBoolean } from "./walk.js";

/** The scope of code that no jump leaves, and that assigns no variable of the code around it. */
export function enclosed(around: Scope, enclosure: string): Scope {
  return { ...sealed(around), enclosure, names: framed(around, around.mode).names };
}

/** `hides` is set if the variable stands in for one of the same name. */
export type Counter = written.Iteration & { readonly hides?: boolean };

/** The bounds are typed in `around`, and the variable is declared in `scope`. */
export function iteration({ type: typeName, name, from, to, hides }: Counter, around: Scope, scope: Scope): Iteration {
  const type = valueType(typeName, around);
  if (type.kind !== "integral") throw mismatch(typeName.span, INT, type);
  const bounds = { from: check(from, type, around), to: check(to, type, around) };
  const variable = newVariable(name, type, around.mode === "ghost", "local");
  return { variable: (hides ? bind : declare)(scope, { variable, readOnly: true }), ...bounds };
}

/** One thread's part of a resource that all of them have together. */
function share(whole: Resource, { from, to, variable: { span } }: Iteration, around: Scope): Resource {
  const scope = effectless(around);
  const one = coerce({ kind: "constant", span, type: INT, value: 1n }, RATIONAL, scope);
  const amount: Expr = {
    kind: "conditional",
    span,
    type: RATIONAL,
    condition: operation(span, "<", from, to, scope, false),
    whenTrue: operation(span, "/", one, operation(span, "-", to, from, scope, false), scope, false),
    whenFalse: one,
  };
  return { kind: "scaled", span: whole.span, amount, body: whole };
}

/** The contract of each thread, and the scope of its body. */
export function threadContract(
  specification: written.Specification,
  iterations: readonly Iteration[],
  scope: Scope,
): { contract: ThreadContract; inner: Scope } {
  const shares = (scope.jml?.everywhere ?? [])
    .flatMap(conjuncts)
    .map((whole) => (isBoolean(whole) ? whole : iterations.reduce((part, next) => share(part, next, scope), whole)));
  const everywhere = [...shares, ...clauses(specification, ["context_everywhere"], scope)];
  return { contract: { everywhere, ...conditions(specification, scope) }, inner: withContext(scope, { everywhere }) };
}

export function region(whole: written.Par | written.Regions, around: Scope): Par | Regions {
  const { span } = whole;
  if (whole.form !== "par") {
    const { form, regions } = whole;
    // The regions run side by side, and cannot each have all of a resource.
    const amount: Expr = { kind: "constant", span, type: INT, value: BigInt(form === "parallel" ? regions.length : 1) };
    const zero: Expr = { ...amount, value: 0n };
    const all = { variable: newVariable({ span, text: form }, INT, true, "temporary"), from: zero, to: amount };
    const { inner } = threadContract([], form === "parallel" && regions.length > 1 ? [all] : [], around);
    return { kind: "jml", form, span, regions: regions.map((it) => region(it, inner)) };
  }
  checkClauses(whole.specification, "a `par` block", ["requires", "ensures", "context", "context_everywhere"]);
  checkDistinct(whole.iterations.map(({ name }) => name));
  const scope = enclosed(around, "`par` block");
  const iterations = whole.iterations.map((it) => iteration(it, effectless(around), scope));
  const block: ParBlock = { name: whole.name?.text, iterations };
  const { contract, inner } = threadContract(whole.specification, iterations, scope);
  const body = statement(
    whole.body,
    nested(withContext(inner, { blocks: [block, ...(around.jml?.blocks ?? [])], sends: undefined })),
  );
  return { kind: "jml", form: "par", span, block, contract, body };
}

function named<T extends { readonly name: string | undefined }>(
  name: syntax.Name,
  what: string,
  all: readonly T[] = [],
): T {
  const found = all.find((it) => it.name === name.text);
  if (found) return found;
  throw unknownName(
    name,
    what,
    all.flatMap((it) => it.name ?? []),
    " around this statement",
  );
}

/** The invariants that a statement opens, and the scope of its body. */
function opening(names: readonly syntax.Name[], around: Scope): { invariants: SharedInvariant[]; scope: Scope } {
  return {
    invariants: names.map((name) => named(name, "the invariant", around.jml?.invariants)),
    scope: sealed(around),
  };
}

export function barrier(
  { span, block: name, invariants: names, specification, body }: written.Barrier,
  around: Scope,
): Stmt {
  checkClauses(specification, "a barrier", ["requires", "ensures", "context"]);
  const block = named(name, "the `par` block", around.jml?.blocks);
  const { invariants, scope } = opening(names, around);
  const proof = body && blockOf(body, enclosed(withContext(scope, { everywhere: [] }), "barrier"));
  return {
    kind: "jml",
    form: "barrier",
    span,
    block,
    invariants,
    contract: statementConditions(specification, around),
    body: proof,
  };
}

export function invariantBlock({ span, name, invariant, body }: written.InvariantBlock, around: Scope): Stmt {
  const available = around.jml?.invariants ?? [];
  if (available.some((it) => it.name === name.text))
    throw invalid(name.span, "duplicate", `\`${name.text}\` is already an invariant here`);
  const shared = { name: name.text, invariant: resource(invariant, around) };
  return {
    kind: "jml",
    form: "invariant",
    span,
    shared,
    body: blockOf(body, withContext(sealed(around), { invariants: [shared, ...available] })),
  };
}

export function atomic({ span, invariants: names, body }: written.Atomic, around: Scope): Stmt {
  const { invariants, scope } = opening(names, around);
  return { kind: "jml", form: "atomic", span, invariants, body: statement(body, nested(scope)) };
}
