/** Runs the well-formedness checks on the ghost declarations outside the library. */

import { checkAutoLemma } from "../../core/check/auto-lemmas.js";
import { checkDataType } from "../../core/check/data-types.js";
import { checkTermination } from "../../core/check/functions.js";
import { checkPrecision } from "../../core/check/precision.js";
import type { Declared, FamilyInstanceSymbol, GhostSymbol, InstancePredicateSymbol } from "../../resolve/symbols.js";
import type { Expr } from "../../resolve/tree.js";
import { type Diagnostic, invalid, Rejection } from "../../source/diagnostic.js";
import type { Context } from "../context.js";
import { definitions } from "./declared.js";
import { functionName, inductiveName } from "./functions.js";
import { familyName } from "./instance-predicates.js";
import { lemmaName, lemmaTypeName } from "./lemmas.js";
import { predicateName } from "./predicates.js";

export function checkLogic(context: Context): Diagnostic[] {
  const { ghosts, classes, diagnostics } = context.resolved;
  const faults = [
    ...ghosts.map((symbol) => faultOf(() => checkDeclaration(context, symbol))),
    ...classes.map((owner) => faultOf(() => checkInstancePredicates(context, owner.predicates()))),
    context.semantics.checkGhostTypes ? context.resolved.precisionClash() : undefined,
  ].filter((fault): fault is Diagnostic => fault !== undefined && !diagnostics.includes(fault));
  // A fault in a family is found once for each of its members.
  const isSame = (a: Diagnostic, b: Diagnostic): boolean => a.span === b.span && a.message === b.message;
  return faults.filter((fault, position) => faults.findIndex((other) => isSame(fault, other)) === position);
}

export function faultOf(check: () => void): Diagnostic | undefined {
  try {
    check();
    return undefined;
  } catch (error) {
    if (error instanceof Rejection) return error.diagnostic;
    throw error;
  }
}

export function checkDeclaration(context: Context, symbol: GhostSymbol): void {
  const program = definitions(context);
  switch (symbol.kind) {
    case "inductive":
      checkDataType(program, program.dataType(inductiveName(context, symbol)));
      break;
    case "fixpoint":
      checkTermination(program, program.function(functionName(context, symbol)));
      break;
    case "predicate":
      checkPrecision(program, program.predicate(predicateName(context, symbol)));
      break;
    case "familyInstance":
      checkOwnership(symbol);
      checkDeclaration(context, symbol.family());
      break;
    case "lemma":
      if (symbol.isAuto) checkAutoLemma(context.procedures.get(lemmaName(context, symbol)));
      break;
    case "lemmaType":
      context.procedures.get(lemmaTypeName(context, symbol));
      break;
  }
}

function checkInstancePredicates(context: Context, members: readonly InstancePredicateSymbol[]): void {
  const program = definitions(context);
  for (const member of members) checkPrecision(program, program.predicate(familyName(context, member)));
}

/** An instance for another module's family and classes could contradict one that the module keeps to itself. */
function checkOwnership(instance: FamilyInstanceSymbol): void {
  const isOwn = (it: Declared | undefined): boolean => it?.provenance === "source" || it?.provenance === "ownSpec";
  if (!isOwn(instance) || isOwn(instance.family()) || instance.indices().map(namedBy).some(isOwn)) return;
  const rule = "the family or one of the indices must be declared in this program";
  throw invalid(
    instance.span,
    "family-instance",
    `this instance of \`${instance.name}\` cannot be defined here: ${rule}`,
  );
}

function namedBy(index: Expr): Declared | undefined {
  if (index.kind === "lemmaValue") return index.lemma;
  return index.kind === "classLiteral" && index.of.kind === "class" ? index.of.symbol : undefined;
}
