/** What the resolver takes and what it gives. */

import type { Diagnostic } from "../source/diagnostic.js";
import type { Span } from "../source/span.js";
import type { CompilationUnit } from "../syntax/java/tree.js";
import type { JmlProgram } from "./jml/symbols.js";
import type { ClassSymbol, ConstructorSymbol, GhostSymbol, LemmaSymbol, MethodSymbol } from "./symbols.js";

export interface LibraryUnit {
  /** The same object each time. */
  readonly unit: CompilationUnit;
  /** The unit's place in the library, from 0 and below 4096. Lemmas and fixpoints may use those of earlier units. */
  readonly order: number;
}

/** The specification library. A unit need not be parsed before it is asked for. */
export interface Library {
  /**
   * The units that declare `name` at the top level of a package: a class, an inductive type or one of its constructors,
   * a fixpoint, a predicate, a lemma or a lemma type (the resolver strips `is_` itself).
   */
  declaring(packageName: string, name: string): readonly LibraryUnit[];
  /** The units that hold an auto lemma which mentions the simple name. */
  withAutoLemmasOn(name: string): readonly LibraryUnit[];
  /** The top-level names of a package, for suggestions. Empty if the library has no such package. */
  namesIn(packageName: string): readonly string[];
}

export interface ProgramInput {
  /** The units to verify, in order. If one is a library unit, it must be the object that `library` returns. */
  readonly sources: readonly CompilationUnit[];
  /** The units of the specifications that the sources depend on, in order. They are trusted. */
  readonly specs: readonly CompilationUnit[];
  /** The units of the specification that the sources must implement. */
  readonly ownSpecs: readonly CompilationUnit[];
  readonly library: Library;
}

/** A routine of an own spec, whose contract must follow from that of its implementation. Names refer to the latter. */
export type Implementation =
  | { readonly kind: "method"; readonly spec: MethodSymbol; readonly implementation: MethodSymbol }
  | { readonly kind: "lemma"; readonly spec: LemmaSymbol; readonly implementation: LemmaSymbol };

export interface Program {
  /** Every class outside the library, nested ones and those of the sources included, in order. */
  readonly classes: readonly ClassSymbol[];
  /** Every top-level ghost declaration of the specs and the sources, in order. */
  readonly ghosts: readonly GhostSymbol[];
  readonly implementations: readonly Implementation[];
  /** What is wrong with the sources and the own specs, all of which have been resolved in full. No duplicates. */
  readonly diagnostics: readonly Diagnostic[];
  /** The first operation in the sources whose generic types nothing checks, such as a cast to a type variable. */
  readonly uncheckedOperation: Span | undefined;
  /** Why an imprecise predicate might pass for a precise one, if it might. */
  precisionClash(): Diagnostic | undefined;
  /** A class by its qualified name, such as `java.lang.String`. */
  findClass(qualifiedName: string): ClassSymbol | undefined;
  /** A ghost declaration of the library's `java.lang`, such as `array_slice`, whatever the user has declared. */
  findBuiltin(name: string): GhostSymbol | ConstructorSymbol | undefined;
  /** The library's auto lemmas that may mention the simple name. The program's own are in `ghosts`. */
  libraryAutoLemmas(name: string): readonly LemmaSymbol[];
  /** Present in VerCors' dialect. */
  readonly jml?: JmlProgram;
}
