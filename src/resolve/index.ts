/** The resolver's entry: from parsed units to a typed program. */

import { type Diagnostic, Rejection, unsupported } from "../source/diagnostic.js";
import type { Import } from "../syntax/java/tree.js";
import { duplicate } from "./errors.js";
import type { Host, Space, Spaces } from "./host.js";
import { type Attempt, checkClass } from "./java/class-checks.js";
import { checkSupported, withNested } from "./java/classes.js";
import { JAVA } from "./java/host.js";
import { isJdkName } from "./java/library.js";
import { type Implementable, pairClasses, pairGhosts, unimplemented } from "./java/own-specs.js";
import { classNamed, dotted, entriesOf, type File, Packages } from "./java/packages.js";
import { firstUncheckedOperation } from "./java/unchecked.js";
import { partsToResolve } from "./logic/declarations.js";
import { precisionClash } from "./logic/precision.js";
import type { Implementation, Program, ProgramInput } from "./program.js";
import type { ClassSymbol, FamilyInstanceSymbol, GhostSymbol } from "./symbols.js";
import type { Expr } from "./tree.js";

type Named = Spaces[Space];

export function resolveProgram({ sources, specs, ownSpecs, library }: ProgramInput, host: Host = JAVA): Program {
  const packages = new Packages(library, host);
  for (const unit of specs) packages.add(unit, "spec");
  for (const unit of ownSpecs) packages.add(unit, "ownSpec");
  for (const unit of sources) packages.add(unit, "source");
  const { files } = packages;
  const diagnostics = new Set<Diagnostic>(files.flatMap((file) => file.diagnostics));
  const attempt: Attempt = (work) => {
    try {
      work();
      return true;
    } catch (error) {
      if (!(error instanceof Rejection)) throw error;
      diagnostics.add(error.diagnostic);
      return false;
    }
  };

  const { implemented, dropped } = enterNames(packages, attempt);
  const symbols = files.flatMap((file) => file.symbols).filter((symbol) => !dropped.has(symbol));
  const classes = symbols.filter((symbol) => symbol.kind === "class").flatMap(withNested);
  const ghosts = symbols.filter((symbol) => symbol.kind !== "class");
  const isOwn = ({ provenance }: ClassSymbol | GhostSymbol | File): boolean => provenance !== "spec";
  for (const file of files.filter(isOwn)) {
    checkFile(file, attempt);
    attempt(() => {
      for (const warning of uselessImports(file)) diagnostics.add(warning);
    });
  }
  for (const symbol of classes.filter(isOwn)) checkClass(symbol, attempt);
  const jml = host.dialect?.check(packages, classes.filter(isOwn), attempt);
  for (const part of ghosts.filter(isOwn).flatMap(partsToResolve)) attempt(part);
  checkInstances(
    ghosts.filter((symbol) => symbol.kind === "familyInstance"),
    attempt,
  );
  for (const symbol of symbols.filter(needsImplementation)) diagnostics.add(unimplemented(symbol).diagnostic);
  const implementations: Implementation[] = [];
  for (const [spec, implementation] of implemented)
    attempt(() => implementations.push(...pair(spec, implementation, attempt)));

  const builtin = <S extends Space>(space: S, name: string): Spaces[S] | undefined =>
    packages.inLibrary("java.lang", space, name);
  return {
    classes,
    ghosts,
    implementations,
    jml,
    diagnostics: inSourceOrder(diagnostics, files),
    uncheckedOperation: files.map(firstUncheckedOperation).find((span) => span !== undefined),
    precisionClash: () => precisionClash(files.filter((file) => !file.isLibrary)),
    findClass: (name) => classNamed(name.split("."), { findIn: (...args) => packages.find(...args) }),
    findBuiltin: (name) => {
      const found =
        builtin("predicate", name) ?? builtin("function", name) ?? builtin("lemma", name) ?? builtin("type", name);
      return found?.kind === "class" ? undefined : found;
    },
    libraryAutoLemmas: (name) =>
      library
        .withAutoLemmasOn(name)
        .map((unit) => packages.libraryFile(unit))
        .filter((file) => file.provenance === "library")
        .flatMap((file) => file.symbols.filter((symbol) => symbol.kind === "lemma"))
        .filter((lemma) => lemma.isAuto),
  };
}

/** Fills the program's table of names. A source's declaration takes the place of its own specification's. */
function enterNames(
  { files, program }: Packages,
  attempt: Attempt,
): { implemented: Map<Named, Named>; dropped: Set<unknown> } {
  const implemented = new Map<Named, Named>();
  const dropped = new Set<unknown>();
  for (const symbol of files.filter((file) => !file.isLibrary).flatMap((file) => file.symbols)) {
    const entered = attempt(() => {
      for (const [space, entry] of entriesOf(symbol)) {
        const earlier = program.get(space, entry.qualifiedName);
        // Each file of PVL sees its own class of that name.
        if (earlier && [earlier, entry].every((it) => it.kind === "class" && it.jml?.language === "pvl")) continue;
        if (earlier) {
          const replaces =
            earlier.provenance === "ownSpec" && entry.provenance === "source" && earlier.kind === entry.kind;
          if (!replaces || (entry.kind !== "class" && !isImplementable(entry))) {
            throw duplicate({ text: entry.name, span: entry.span }, earlier.span);
          }
          implemented.set(earlier, entry);
          dropped.add(earlier);
        }
        program.set(space, entry);
      }
    });
    if (!entered) dropped.add(symbol);
  }
  return { implemented, dropped };
}

function isImplementable(symbol: Named): symbol is Implementable {
  return symbol.kind === "lemma" || symbol.kind === "predicate" || symbol.kind === "fixpoint";
}

function pair(spec: Named, implementation: Named, attempt: Attempt): Implementation[] {
  if (spec.kind === "class" && implementation.kind === "class") return pairClasses(spec, implementation, attempt);
  return isImplementable(spec) && isImplementable(implementation) ? pairGhosts(spec, implementation) : [];
}

function needsImplementation(symbol: ClassSymbol | GhostSymbol): boolean {
  if (symbol.provenance !== "ownSpec") return false;
  return symbol.kind === "class" ? symbol.form !== "interface" : symbol.kind === "lemma" && !symbol.hasBody;
}

function checkFile(file: File, attempt: Attempt): void {
  const { module } = file.unit;
  attempt(() => {
    if (module) throw unsupported(module.span, "module declarations");
  });
  for (const symbol of file.symbols) if (symbol.kind === "class") attempt(() => checkSupported(symbol));
}

/** An import of nothing is an error only where it is used. So is one of what the JDK has and the library lacks. */
function uselessImports(file: File): Diagnostic[] {
  const leadsNowhere = ({ name, static: isStatic, onDemand, ghost }: Import): boolean => {
    if (isJdkName(dotted(name)) || (onDemand && !isStatic)) return false;
    const parts = name.parts.map((part) => part.text);
    const [qualifier, last = ""] = [parts.slice(0, -1), parts.at(-1)];
    const spaces: Space[] = ghost ? ["type", "function", "predicate", "lemma"] : [];
    if (spaces.some((space) => file.findIn(qualifier.join("."), space, last))) return false;
    return !classNamed(isStatic && !onDemand ? qualifier : parts, file);
  };
  return file.unit.imports.filter(leadsNowhere).map(({ name }) => ({
    kind: "warning",
    code: "unknown-name",
    message: `cannot find \`${dotted(name)}\``,
    span: name.span,
  }));
}

/** Two bodies for one index would let a chunk be closed by one and opened by the other. */
function checkInstances(instances: readonly FamilyInstanceSymbol[], attempt: Attempt): void {
  const keyOf = (index: Expr): unknown =>
    index.kind === "lemmaValue"
      ? index.lemma
      : index.kind === "classLiteral" && index.of.kind === "class" && index.of.symbol;
  for (const instance of instances) {
    attempt(() => {
      const keys = instance.indices().map(keyOf);
      const first = instance
        .family()
        .instances()
        .find((other) => other.indices().every((index, at) => keyOf(index) === keys[at]));
      if (first && first !== instance) throw duplicate({ text: instance.name, span: instance.span }, first.span);
    });
  }
}

function inSourceOrder(diagnostics: Iterable<Diagnostic>, files: readonly File[]): Diagnostic[] {
  const position = ({ span }: Diagnostic): number => files.findIndex((file) => file.unit.span.file === span.file);
  const distinct = new Map([...diagnostics].map((it) => [`${it.span.file.path} ${it.span.start} ${it.message}`, it]));
  return [...distinct.values()].sort((a, b) => position(a) - position(b) || a.span.start - b.span.start);
}
