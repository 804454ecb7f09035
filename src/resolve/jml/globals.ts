/** The declarations outside classes: methods, functions, predicates, data types and axioms. All files see them. */

import type { ClassDeclaration, Member } from "../../syntax/java/tree.js";
import type { Namespace } from "../host.js";
import { classSymbol } from "../java/classes.js";
import type { File, Packages } from "../java/packages.js";
import type { Scope } from "../scope.js";
import type { ClassSymbol } from "../symbols.js";
import { adtSymbol, axiomSymbol } from "./adts.js";
import { type AdtSymbol, type AxiomSymbol, DATA_PACKAGE } from "./symbols.js";

export interface Globals {
  /** The class that stands for the file, if it needs one. */
  readonly holders: readonly ClassSymbol[];
  readonly adts: readonly AdtSymbol[];
  readonly axioms: readonly AxiomSymbol[];
}

const files = new WeakMap<Namespace, Globals & { readonly packages: Packages; readonly isLibrary: boolean }>();
const holders = new WeakSet<ClassDeclaration>();

export function standsForFile(written: ClassDeclaration): boolean {
  return holders.has(written);
}

export function declareGlobals(file: File, packages: Packages): ClassSymbol[] {
  const members: Member[] = [];
  const adts: AdtSymbol[] = [];
  const axioms: AxiomSymbol[] = [];
  for (const written of file.unit.declarations) {
    if (written.kind === "jml" && written.form === "adt") adts.push(adtSymbol(written, file.scope));
    else if (written.kind === "jml" && written.form === "axiom") axioms.push(axiomSymbol(written, file.scope));
    else if (written.kind === "jml" || written.kind === "method") members.push(written);
  }
  const own = members.length > 0 ? [holder(file, members)] : [];
  files.set(file, { holders: own, adts, axioms, packages, isLibrary: file.isLibrary });
  return own;
}

function holder({ unit, scope, packageName }: File, members: readonly Member[]): ClassSymbol {
  const span = { ...unit.span, end: unit.span.start };
  const written: ClassDeclaration = {
    kind: "class",
    form: "class",
    span,
    modifiers: { words: [{ word: "final", span }], annotations: [] },
    name: { text: span.file.path, span },
    typeParameters: [],
    interfaces: [],
    permits: [],
    components: [],
    constants: [],
    members,
  };
  holders.add(written);
  return classSymbol(written, scope, packageName);
}

export function programGlobals(packages: Packages): Globals {
  const all = packages.files.flatMap((file) => files.get(file) ?? []);
  return {
    holders: all.flatMap((it) => it.holders),
    adts: all.flatMap((it) => it.adts),
    axioms: all.flatMap((it) => it.axioms),
  };
}

/** A file of the library sees only its own. */
export function visibleGlobals({ namespace }: Scope): Globals {
  const own = files.get(namespace);
  if (!own) throw new Error("a name was resolved before its file was read");
  return own.isLibrary ? own : programGlobals(own.packages);
}

export function libraryAdt(packages: Packages, name: string): AdtSymbol | undefined {
  return packages.library
    .declaring(DATA_PACKAGE, name)
    .flatMap((unit) => files.get(packages.libraryFile(unit))?.adts ?? [])
    .find((adt) => adt.name === name);
}

export function findAdt(name: string, scope: Scope): AdtSymbol | undefined {
  const own = files.get(scope.namespace);
  const found = visibleGlobals(scope).adts.find((adt) => adt.name === name);
  return found ?? (own?.isLibrary && scope.namespace.language === "pvl" ? libraryAdt(own.packages, name) : undefined);
}
