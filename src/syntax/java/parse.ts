/** Parses a `.java` or `.javaspec` file with annotations in either dialect. */

import type { Diagnostic } from "../../source/diagnostic.js";
import type { SourceFile } from "../../source/span.js";
import { lexJml } from "../jml/lexer.js";
import { jmlDeclaration } from "../jml/members.js";
import type { ExpectedError } from "../jml/tree.js";
import { type Host, Parser } from "../parser.js";
import { recovering } from "../recovery.js";
import type { Mark } from "../token.js";
import { ghostDeclaration } from "../verifast/declarations.js";
import { blameOtherDialect } from "../verifast/other-dialects.js";
import { classDeclaration } from "./classes.js";
import { expression, operand, typeTest } from "./expressions.js";
import { lex } from "./lexer.js";
import { skipAnnotations } from "./lookahead.js";
import { annotations, modifiers, qualifiedName } from "./modifiers.js";
import { atModule, moduleDeclaration } from "./modules.js";
import { block, statement } from "./statements.js";
import type { CompilationUnit, Dialect, Import, Package } from "./tree.js";
import { type, typeArguments, typeParameters } from "./types.js";

export interface ParsedJava {
  /** Lacks what could not be read, so it is fit for verification only if all the diagnostics are warnings. */
  readonly unit: CompilationUnit;
  /** In source order. */
  readonly diagnostics: readonly Diagnostic[];
  readonly marks: readonly Mark[];
  /** The marks of VerCors' dialect, in the order of their openings. */
  readonly expectedErrors: readonly ExpectedError[];
}

type Declaration = CompilationUnit["declarations"][number];

export const JAVA: Host = { type, typeArguments, typeParameters, expression, operand, typeTest, statement, block };

export function parseJava(file: SourceFile, dialect: Dialect = "verifast"): ParsedJava {
  const jml = dialect === "vercors";
  const { tokens, marks, diagnostics, expectedErrors } = jml ? lexJml(file) : { ...lex(file), expectedErrors: [] };
  const p = new Parser(file, tokens, JAVA, jml);
  const unit = compilationUnit(p);
  const all = [...diagnostics, ...p.diagnostics].sort((a, b) => a.span.start - b.span.start);
  return { unit, diagnostics: jml ? all : blameOtherDialect(file, tokens, all), marks, expectedErrors };
}

function compilationUnit(p: Parser): CompilationUnit {
  const named = p.text(skipAnnotations(p, 0)) === "package" ? recovering(p, packageDeclaration) : undefined;
  const imports: Import[] = [];
  while (p.token.text === "import" || p.at(";")) {
    const found = p.accept(";") ? undefined : recovering(p, importDeclaration);
    if (found) imports.push(found);
  }
  const module = atModule(p) ? recovering(p, moduleDeclaration) : undefined;
  const declarations: Declaration[] = [];
  while (!p.atEnd()) {
    const found = p.accept(";") ? undefined : recovering(p, declaration);
    if (found) declarations.push(found);
  }
  const span = { file: p.file, start: 0, end: p.file.text.length };
  return {
    language: "java",
    dialect: p.jml ? "vercors" : "verifast",
    package: named,
    imports,
    module,
    declarations,
    typeAnnotations: p.typeAnnotations,
    span,
  };
}

function packageDeclaration(p: Parser): Package {
  const start = p.token.start;
  const found = annotations(p);
  p.expect("package");
  const name = qualifiedName(p);
  p.semicolon();
  return { annotations: found, name, span: p.spanFrom(start) };
}

function importDeclaration(p: Parser): Import {
  if (p.token.ghost && !p.ghost) return p.inAnnotation(importDeclaration);
  const start = p.next().start;
  const isStatic = p.accept("static");
  const name = qualifiedName(p);
  const onDemand = p.accept(".") && p.accept("*");
  p.semicolon();
  return { ghost: p.ghost, static: isStatic, name, onDemand, span: p.spanFrom(start) };
}

function declaration(p: Parser): Declaration {
  if (p.token.text === "import") throw p.error("imports come before all declarations");
  if (p.jml) return jmlDeclaration(p);
  return p.token.ghost ? p.inAnnotation(ghostDeclaration) : classDeclaration(p, p.token.start, modifiers(p));
}
