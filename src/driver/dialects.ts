/** Settles the dialect of a program, which all its files must share. */

import type { SourceFile, Span } from "../source/span.js";
import { type Files, isPvl, type Parsed, startOf } from "./files.js";
import type { Finding } from "./findings.js";
import { filesOf, type Input } from "./input.js";
import { LazyLibrary } from "./library.js";
import { librarySnapshot } from "./library-snapshot.js";
import type { Dialect } from "./options.js";

export const DIALECTS: readonly Dialect[] = ["verifast", "vercors"];

/** The library of each dialect, for one run. */
export class Libraries {
  private readonly opened: Partial<Record<Dialect, LazyLibrary>> = {};

  of(dialect: Dialect): LazyLibrary {
    this.opened[dialect] ??= new LazyLibrary(librarySnapshot(dialect));
    return this.opened[dialect];
  }
}

type Signs = Partial<Record<Dialect, Span>>;

/**
 * A file that shows no dialect takes that of the others. If none shows one, the program is in VeriFast's, where a
 * method without a contract is an error; in VerCors' it would count as verified.
 */
export function inOneDialect(input: Input, files: Files, libraries: Libraries): Input {
  const signs = filesOf(input).map((file) => signsIn(file, files));
  const [verifast, vercors] = DIALECTS.map((dialect) => signs.find((each) => each[dialect])?.[dialect]);
  if (!vercors) return input;
  const conflict = files.dialect === "verifast" ? forcedOnPvl(vercors) : verifast && mixed(verifast, vercors);
  if (conflict) {
    // Whichever way the files were parsed, their syntax errors would only repeat this.
    const sources = input.sources.map((parsed): Parsed => ({ ...parsed, findings: [] }));
    return { ...input, sources, findings: [...input.findings, conflict] };
  }
  const sources = input.sources.map(({ file }) => files.parse(file, "vercors"));
  return { ...input, sources, library: libraries.of("vercors") };
}

/** Manifests and `.javaspec` files exist only in VeriFast's dialect. */
function signsIn(file: SourceFile, files: Files): Signs {
  if (!/\.(java|pvl)$/.test(file.path)) return { verifast: startOf(file) };
  if (files.dialect && !isPvl(file)) return { [files.dialect]: startOf(file) };
  const detection = files.detect(file);
  if (detection.kind === "mix") return detection;
  return detection.kind === "one" ? { [detection.dialect]: detection.span } : {};
}

function mixed(verifast: Span, vercors: Span): Finding {
  return {
    kind: "invalid",
    code: "mixed-dialects",
    message: "this is in VerCors' dialect, but the same program also uses VeriFast's",
    span: vercors,
    notes: [
      { message: "this is in VeriFast's dialect", span: verifast },
      { message: "a program has one dialect; if one of these was mistaken, name the right one with `--dialect`" },
    ],
  };
}

function forcedOnPvl(span: Span): Finding {
  return { kind: "invalid", code: "mixed-dialects", message: "PVL cannot be read in VeriFast's dialect", span };
}
