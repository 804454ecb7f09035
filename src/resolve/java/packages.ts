/** The top-level names of a program: which file declares what, and which of them each file sees. */

import { type Diagnostic, Rejection } from "../../source/diagnostic.js";
import type { CompilationUnit, Import } from "../../syntax/java/tree.js";
import type { Name, QualifiedName } from "../../syntax/tree.js";
import { duplicate } from "../errors.js";
import type { Host, Namespace, Space, Spaces } from "../host.js";
import { ghostSymbol } from "../logic/declarations.js";
import type { Library, LibraryUnit } from "../program.js";
import { type Scope, topScope } from "../scope.js";
import type { ClassSymbol, Declared, FamilyInstanceSymbol, GhostSymbol, Provenance } from "../symbols.js";
import { classSymbol } from "./classes.js";
import { memberClass } from "./members.js";

const CORE = "java.lang";
const LIBRARY_UNITS = 4096;
/** More than the length of any file, so that one number orders all declarations. */
const UNIT_STRIDE = 2 ** 32;

export type TopLevel = ClassSymbol | GhostSymbol;
type Named = Spaces[Space];

export function dotted(name: QualifiedName | readonly Name[]): string {
  return ("parts" in name ? name.parts : name).map((part) => part.text).join(".");
}

function qualify(qualifier: string, name: string): string {
  return qualifier === "" ? name : `${qualifier}.${name}`;
}

/** The names that a declaration introduces. */
export function entriesOf(symbol: TopLevel): [Space, Named][] {
  switch (symbol.kind) {
    case "class":
      return [["type", symbol]];
    case "inductive":
      return [["type", symbol], ...symbol.constructors.map((ctor): [Space, Named] => ["function", ctor])];
    case "fixpoint":
      return [["function", symbol]];
    case "predicate":
      return [["predicate", symbol]];
    case "lemma":
      return [["lemma", symbol]];
    case "lemmaType":
      return [
        ["type", symbol],
        ["predicate", symbol.predicate],
      ];
    case "familyInstance":
      return [];
  }
}

export class Table {
  private readonly entries = new Map<string, Named>();

  get<S extends Space>(space: S, qualifiedName: string): Spaces[S] | undefined {
    return this.entries.get(`${space} ${qualifiedName}`) as Spaces[S] | undefined;
  }

  set(space: Space, symbol: Named): void {
    this.entries.set(`${space} ${symbol.qualifiedName}`, symbol);
  }

  namesIn(packageName: string): string[] {
    const all = [...this.entries.values()];
    return all
      .filter(({ name, qualifiedName }) => qualifiedName === qualify(packageName, name))
      .map(({ name }) => name);
  }
}

/** The program's files and the library's, which are read only when a name leads to them. */
export class Packages {
  /** What the files outside the library declare. */
  readonly program = new Table();
  readonly files: File[] = [];
  private readonly libraryFiles = new Map<CompilationUnit, File>();
  private readonly libraryAnswers = new Map<string, Named | undefined>();

  constructor(
    readonly library: Library,
    readonly host: Host,
  ) {}

  /** Files come in their order of declaration. */
  add(unit: CompilationUnit, provenance: Provenance): File {
    const listed = unit.span.file.library ? this.listing(unit) : undefined;
    const file = new File(this, unit, provenance, listed?.order ?? LIBRARY_UNITS + this.files.length);
    if (listed) this.libraryFiles.set(unit, file);
    this.files.push(file);
    return file;
  }

  private listing(unit: CompilationUnit): LibraryUnit | undefined {
    const name = unit.declarations.find((declaration) => declaration.kind !== "predicate-family-instance")?.name;
    const packageName = unit.package ? dotted(unit.package.name) : "";
    return name && this.library.declaring(packageName, name.text).find((listed) => listed.unit === unit);
  }

  libraryFile({ unit, order }: LibraryUnit): File {
    const file = this.libraryFiles.get(unit) ?? new File(this, unit, "library", order);
    this.libraryFiles.set(unit, file);
    return file;
  }

  inLibrary<S extends Space>(packageName: string, space: S, name: string): Spaces[S] | undefined {
    if (packageName === "") return undefined;
    const key = `${space} ${packageName}.${name}`;
    if (!this.libraryAnswers.has(key)) {
      const keys = space === "predicate" && name.startsWith("is_") ? [name, name.slice("is_".length)] : [name];
      const files = keys.flatMap((it) => this.library.declaring(packageName, it)).map((it) => this.libraryFile(it));
      const found = files.map((file) => file.own.get(space, qualify(packageName, name)));
      this.libraryAnswers.set(key, found.find(Boolean));
    }
    return this.libraryAnswers.get(key) as Spaces[S] | undefined;
  }

  find<S extends Space>(packageName: string, space: S, name: string): Spaces[S] | undefined {
    return this.program.get(space, qualify(packageName, name)) ?? this.inLibrary(packageName, space, name);
  }
}

/** The class that a fully qualified name, such as `java.util.Map.Entry`, stands for. */
export function classNamed(parts: readonly string[], packages: Pick<Namespace, "findIn">): ClassSymbol | undefined {
  let found: ClassSymbol | undefined;
  for (const [index, part] of parts.entries()) {
    if (found) {
      found = memberClass(found, part);
      if (!found) return undefined;
    } else if (index > 0 || parts.length === 1) {
      const symbol = packages.findIn(parts.slice(0, index).join("."), "type", part);
      if (symbol?.kind === "class") found = symbol;
    }
  }
  return found;
}

export class File implements Namespace {
  readonly packageName: string;
  readonly scope: Scope;
  readonly symbols: TopLevel[] = [];
  readonly own = new Table();
  /** Why some declarations are not among `symbols`. */
  readonly rejected = new Map<string, Rejection>();
  readonly diagnostics: Diagnostic[] = [];
  private readonly answers = new Map<string, Named | undefined>();

  constructor(
    private readonly packages: Packages,
    readonly unit: CompilationUnit,
    readonly provenance: Provenance,
    private readonly position: number,
  ) {
    this.packageName = unit.package ? dotted(unit.package.name) : "";
    this.scope = topScope(packages.host, this);
    for (const declaration of unit.declarations) {
      if (declaration.kind === "jml" || declaration.kind === "method") continue;
      try {
        this.enter(
          declaration.kind === "class"
            ? classSymbol(declaration, this.scope, this.packageName)
            : ghostSymbol(declaration, this.scope, false),
        );
      } catch (error) {
        if (!(error instanceof Rejection)) throw error;
        this.rejected.set(declaration.name.text, error);
        this.diagnostics.push(error.diagnostic);
      }
    }
    this.symbols.push(...(packages.host.dialect?.declare(this, packages) ?? []));
  }

  get language(): "java" | "pvl" {
    return this.unit.language;
  }

  get isLibrary(): boolean {
    return this.position < LIBRARY_UNITS;
  }

  private enter(symbol: TopLevel): void {
    for (const [space, entry] of entriesOf(symbol)) {
      const earlier = this.own.get(space, entry.qualifiedName);
      if (earlier) throw duplicate({ text: entry.name, span: entry.span }, earlier.span);
      this.own.set(space, entry);
    }
    this.symbols.push(symbol);
  }

  declared({ text, span }: Name, owner?: ClassSymbol): Declared {
    const qualifiedName = qualify(owner && !owner.jml?.isTopLevel ? owner.qualifiedName : this.packageName, text);
    return {
      name: text,
      qualifiedName,
      span,
      provenance: this.provenance,
      order: this.position * UNIT_STRIDE + span.start,
    };
  }

  findIn<S extends Space>(packageName: string, space: S, name: string): Spaces[S] | undefined {
    if (!this.isLibrary && this.language === "pvl")
      return this.own.get(space, qualify(packageName, name)) ?? this.packages.find(packageName, space, name);
    if (!this.isLibrary) return this.packages.find(packageName, space, name);
    return this.own.get(space, qualify(packageName, name)) ?? this.packages.inLibrary(packageName, space, name);
  }

  builtin<S extends Space>(space: S, name: string): Spaces[S] | undefined {
    return this.packages.inLibrary(CORE, space, name);
  }

  find<S extends Space>(space: S, name: string, ghost: boolean): Spaces[S] | undefined {
    const key = `${space} ${name} ${ghost}`;
    if (!this.answers.has(key)) this.answers.set(key, this.search(space, name, ghost));
    const found = this.answers.get(key) as Spaces[S] | undefined;
    const rejection = found ? undefined : this.rejected.get(name);
    if (rejection) throw rejection;
    return found;
  }

  /**
   * Single imports hide the file's package, which hides imports on demand and `java.lang`. As in VeriFast, the
   * unnamed package is visible everywhere, after those.
   */
  private search(space: Space, name: string, ghost: boolean): Named | undefined {
    const imports = this.unit.imports.filter((it) => ghost || !it.ghost);
    const importedAs = (it: Import): boolean => {
      const last = it.name.parts.at(-1)?.text;
      return !it.onDemand && (last === name || (space === "predicate" && `is_${last}` === name));
    };
    const places = [
      ...imports.filter(importedAs).map((it) => it.name.parts.slice(0, -1)),
      this.unit.package?.name.parts ?? [],
      ...imports.filter((it) => it.onDemand).map((it) => it.name.parts),
    ].map((parts) => parts.map((part) => part.text));
    for (const place of [...places, CORE.split("."), []]) {
      const found =
        this.findIn(place.join("."), space, name) ?? (space === "type" ? this.importedMember(place, name) : undefined);
      if (found && (ghost || found.kind === "class")) return found;
    }
    return undefined;
  }

  private importedMember(place: readonly string[], name: string): ClassSymbol | undefined {
    const outer = place.length > 1 ? classNamed(place, this) : undefined;
    return outer?.nested().find((member) => member.name === name);
  }

  staticImports(name: string, ghost: boolean): (readonly Name[])[] {
    const imports = this.unit.imports.filter((it) => it.static && (ghost || !it.ghost));
    const single = imports.filter((it) => !it.onDemand && it.name.parts.at(-1)?.text === name);
    return [
      ...single.map((it) => it.name.parts.slice(0, -1)),
      ...imports.filter((it) => it.onDemand).map((it) => it.name.parts),
    ];
  }

  importOf(name: string): string | undefined {
    const found = this.unit.imports.find((it) => !it.onDemand && it.name.parts.at(-1)?.text === name);
    return found && dotted(found.name);
  }

  onDemandImports(): string[] {
    return this.unit.imports.filter((it) => it.onDemand && !it.static).map((it) => dotted(it.name));
  }

  visibleNames(): string[] {
    const { program, library } = this.packages;
    return [this.packageName, ...this.onDemandImports(), CORE].flatMap((it) => [
      ...program.namesIn(it),
      ...library.namesIn(it),
    ]);
  }

  familyInstances(): FamilyInstanceSymbol[] {
    const files = new Set([this, ...this.packages.files]);
    return [...files].flatMap((file) => file.symbols.filter((symbol) => symbol.kind === "familyInstance"));
  }
}
