/**
 * Everywhere else an enum constant is an object, but it is null until it has been created. So the code that creates the
 * constants may neither read one nor call anything that could.
 */

import type { ClassSymbol, FieldSymbol, MethodSymbol } from "../../resolve/symbols.js";
import { unsupported } from "../../source/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { Scope } from "../scope.js";
import { describe } from "./wording.js";

/** The enum whose constants this code helps to create, if any. */
function enumInCreation({ ghost, settings }: Scope, span: Span): ClassSymbol | undefined {
  const { owner, symbol } = settings.routine ?? {};
  if (ghost || owner?.form !== "enum") return undefined;
  if (symbol) return symbol.kind === "method" && symbol.form === "constructor" ? owner : undefined;
  const isArgument = owner.staticInitializer().statements.some((statement) => {
    const made = statement.kind === "expression" ? statement.expression : undefined;
    if (made?.kind !== "assign" || made.target.kind !== "staticField") return false;
    const { start, end } = made.value.span;
    return made.target.field.ordinal !== undefined && start <= span.start && span.end <= end;
  });
  return isArgument ? owner : undefined;
}

export function checkCallInEnumCreation(scope: Scope, callee: MethodSymbol, span: Span): void {
  const created = enumInCreation(scope, span);
  const { owner, provenance, form, isFinal } = callee;
  if (!created || (form === "constructor" && owner === created)) return;
  if (provenance === "library" && (form === "constructor" || isFinal || owner.isFinal)) return;
  throw unsupported(span, `calling ${describe(callee)} while the constants of \`${created.name}\` are being created`);
}

/** Reading a constant of another enum initialises that one, which is harmless if it runs no code. */
export function checkReadInEnumCreation(scope: Scope, { owner, name }: FieldSymbol, span: Span): void {
  const created = enumInCreation(scope, span);
  if (!created || (owner.provenance === "source" && owner.staticInitializer().statements.length === 0)) return;
  throw unsupported(span, `reading \`${name}\` while the constants of \`${created.name}\` are being created`);
}
