/** Signatures, contracts and bodies: what methods, lemmas and lemma types have in common. */

import type { Span } from "../../source/span.js";
import type * as syntax from "../../syntax/tree.js";
import type * as verifast from "../../syntax/verifast/tree.js";
import { duplicate } from "../errors.js";
import { declare, heapless, nested, newVariable, type Scope } from "../scope.js";
import type { Contract, Signature, ThrowsClause, Variable } from "../symbols.js";
import type { Block } from "../tree.js";
import { INT, type Type } from "../types.js";
import { assertion } from "./assertions.js";
import { valueType } from "./types.js";

export function checkDistinct(names: readonly syntax.Name[]): void {
  const seen = new Map<string, Span>();
  for (const name of names) {
    const earlier = seen.get(name.text);
    if (earlier && name.text !== "_") throw duplicate(name, earlier);
    seen.set(name.text, name.span);
  }
}

export function declareParameters(written: readonly verifast.GhostParameter[], scope: Scope): Variable[] {
  checkDistinct(written.map(({ name }) => name));
  return written.map(({ name, type }) =>
    declare(scope, { variable: newVariable(name, valueType(type, scope), scope.mode !== "real", "parameter") }),
  );
}

export function declareThis(span: Span, type: Type, scope: Scope): Variable {
  const variable = newVariable({ span, text: "this" }, type, scope.mode !== "real", "this");
  return declare(scope, { variable, readOnly: true });
}

export function declareThread(span: Span, scope: Scope): Variable {
  const variable = newVariable({ span, text: "currentThread" }, INT, true, "currentThread");
  return declare(scope, { variable, readOnly: true });
}

export function signatureOf(
  span: Span,
  self: Variable | undefined,
  params: readonly Variable[],
  returnType: Type,
  scope: Scope,
): Signature {
  const result =
    returnType.kind === "void" ? undefined : newVariable({ span, text: "result" }, returnType, true, "result");
  return { self, params, returnType, result, thread: declareThread(span, scope) };
}

/** Declares in `scope` what the precondition binds. */
export function contractOf(
  written: verifast.Contract,
  { result }: Signature,
  scope: Scope,
  throws: (scope: Scope) => ThrowsClause[] = () => [],
): Contract {
  const requires = assertion(written.requires, heapless(scope));
  const after = { ...heapless(scope), beforeThis: false };
  const normal = nested(after);
  if (result) declare(normal, { variable: result });
  return {
    requires,
    ensures: assertion(written.ensures, normal),
    terminates: written.terminates,
    throws: throws(after),
  };
}

export function blockOf({ span, statements, closingBrace }: syntax.Block, scope: Scope): Block {
  return { kind: "block", span, statements: scope.host.statements(statements, nested(scope)), end: closingBrace };
}
