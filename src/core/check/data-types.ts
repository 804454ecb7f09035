/** Checks that an inductive type denotes a non-empty set: it is strictly positive and has a finite value. */

import { invalid, unsupported } from "../../source/diagnostic.js";
import type { DataType } from "../declarations.js";
import type { Type } from "../types.js";
import type { Definitions } from "./definitions.js";

/** A type inside another. It is `negative` if it stands among the parameters of a function or predicate type. */
export interface Occurrence {
  readonly type: Type;
  readonly negative: boolean;
}

export function checkDataType(program: Definitions, declaration: DataType): void {
  const { name, display, span } = declaration;
  if (!span) return;
  const fields = fieldTypes(program, name).flat();
  const written = fields.flatMap((field) => occurrences(field, false));
  // With this rule, a type argument is as positive as the type that it is given to.
  if (written.some(({ type, negative }) => negative && type.kind === "param")) {
    const problem = "a type parameter occurs among the parameters of a fixpoint or predicate type";
    throw invalid(span, "positivity", `\`${display}\` is not well defined: ${problem}`);
  }
  if (reachable(program, fields).some((found) => found.negative && isNamed(found.type, name))) {
    const problem = "it occurs in itself among the parameters of a fixpoint or predicate type";
    throw invalid(span, "positivity", `\`${display}\` is not well defined: ${problem}`);
  }
  if (written.some(({ type }) => growsOnRecursion(program, type, name))) {
    throw unsupported(span, "inductive types that recur at ever larger type arguments");
  }
  const inhabitedParams = declaration.typeParams.map(() => true);
  if (!hasValue(program, name, inhabitedParams, new Set())) {
    throw invalid(
      span,
      "uninhabited",
      `\`${display}\` has no values: each constructor needs a value that cannot be built`,
    );
  }
}

/** All that occurs in the types, also by way of the definitions of data types. */
export function reachable(program: Definitions, types: readonly Type[]): Occurrence[] {
  const found = types.flatMap((type) => occurrences(type, false));
  const unfolded = new Set<string>();
  for (const { type, negative } of found) {
    if (type.kind !== "data" || unfolded.has(`${negative} ${type.name}`)) continue;
    unfolded.add(`${negative} ${type.name}`);
    const inner = fieldTypes(program, type.name).flatMap((fields) => fields.flatMap((it) => occurrences(it, negative)));
    found.push(...inner.filter((occurrence) => occurrence.type.kind !== "param"));
  }
  return found;
}

function isNamed(type: Type, name: string): boolean {
  return type.kind === "data" && type.name === name;
}

/** The types of each constructor's parameters. */
function fieldTypes(program: Definitions, name: string): Type[][] {
  return program.dataType(name).constructors.map((ctor) => program.function(ctor).params.map(({ type }) => type));
}

function occurrences(type: Type, negative: boolean): Occurrence[] {
  const self = { type, negative };
  switch (type.kind) {
    case "data":
      return [self, ...type.args.flatMap((arg) => occurrences(arg, negative))];
    case "function":
      return [self, ...occurrences(type.param, true), ...occurrences(type.result, negative)];
    case "predicate":
      return [self, ...type.params.flatMap((param) => occurrences(param, true))];
    default:
      return [self];
  }
}

/** Whether `type` leads back to the data type `name` with an argument built from a type parameter. */
function growsOnRecursion(program: Definitions, type: Type, name: string): boolean {
  if (type.kind !== "data") return false;
  const wrapsParameter = (arg: Type): boolean =>
    arg.kind !== "param" && occurrences(arg, false).some((found) => found.type.kind === "param");
  if (!type.args.some(wrapsParameter)) return false;
  return reachable(program, [{ ...type, args: [] }]).some((found) => isNamed(found.type, name));
}

/** `args` say which type arguments have values. A type on the `path` cannot help to build its own first value. */
function hasValue(program: Definitions, name: string, args: readonly boolean[], path: ReadonlySet<string>): boolean {
  const { typeParams, constructors } = program.dataType(name);
  const key = `${name} ${args.join()}`;
  if (path.has(key)) return false;
  const longer = new Set([...path, key]);
  const inhabited = (type: Type): boolean => {
    if (type.kind === "param") return args[typeParams.indexOf(type.name)] ?? true;
    if (type.kind === "function") return inhabited(type.result);
    return type.kind !== "data" || hasValue(program, type.name, type.args.map(inhabited), longer);
  };
  return constructors.length === 0 || fieldTypes(program, name).some((fields) => fields.every(inhabited));
}
