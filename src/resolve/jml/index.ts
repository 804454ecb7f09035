/** The resolver's entry for VerCors' dialect: Java with its annotations, and PVL. */

import { resolveProgram } from "../index.js";
import type { Attempt } from "../java/class-checks.js";
import type { Dialect } from "../java/dialect.js";
import { JAVA } from "../java/host.js";
import { sameSignature } from "../java/members.js";
import type { Packages } from "../java/packages.js";
import type { Program, ProgramInput } from "../program.js";
import type { ClassSymbol } from "../symbols.js";
import { builtinCall, invoke } from "./calls.js";
import { checkJmlClass, checkNames, classParts } from "./classes.js";
import { coerce, isConvertible, join } from "./conversions.js";
import { expression, member } from "./expressions.js";
import { declareGlobals, libraryAdt, programGlobals } from "./globals.js";
import { loopSpec } from "./loops.js";
import { operation } from "./operators.js";
import { statement, statements } from "./statements.js";
import type { JmlProgram } from "./symbols.js";
import { jmlType } from "./types.js";
import { valueArgumentChecks } from "./value-parameters.js";

export function resolveJmlProgram(input: ProgramInput): Program {
  const dialect: Dialect = {
    declare: declareGlobals,
    classParts,
    check,
    type: jmlType,
    isConvertible,
    coerce,
    join,
    expression,
    operation,
    member,
    builtinCall,
    invoke,
    statement,
    statements,
    loopSpec,
  };
  return resolveProgram(input, { ...JAVA, dialect });
}

function check(packages: Packages, classes: readonly ClassSymbol[], attempt: Attempt): JmlProgram {
  const { holders, adts, axioms } = programGlobals(packages);
  for (const symbol of classes) checkJmlClass(symbol, attempt);
  attempt(() =>
    checkNames([...adts, ...classes.filter((it) => !it.outer && adts.some(({ name }) => name === it.name))]),
  );
  attempt(() => checkNames(holders.flatMap(({ jml }) => jml?.resources() ?? [])));
  const methods = holders.flatMap((holder) => holder.methods());
  for (const method of methods)
    attempt(() => checkNames(methods.filter((other) => sameSignature(method, other, method.owner))));
  for (const { functions, axioms: own } of adts) {
    attempt(() => checkNames(functions));
    for (const fn of functions) if (attempt(fn.params)) attempt(fn.returnType);
    attempt(own);
  }
  for (const axiom of axioms) attempt(axiom.body);
  for (const { scope } of packages.files) for (const work of valueArgumentChecks(scope)) attempt(work);
  return { adts, axioms, libraryAdt: (name) => libraryAdt(packages, name) };
}
