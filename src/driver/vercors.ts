/** Verifies files as one program by VerCors' rules: its semantics, its class path and its marks. */

import { VERCORS } from "../lower/index.js";
import { JRE, SOURCE_ROOT, withImports } from "./class-path.js";
import { Files, type Language, parseFile } from "./files.js";
import { type Finding, fromException, isError } from "./findings.js";
import { type Input, inputOf, notAProgram } from "./input.js";
import { LazyLibrary } from "./library.js";
import { librarySnapshot } from "./library-snapshot.js";
import { Meter } from "./meter.js";
import type { Options } from "./options.js";
import { type Run, run, type Settings } from "./pipeline.js";
import type { Report } from "./results.js";
import { findingsOf, summarise } from "./summary.js";
import { refuseVacuous } from "./vacuity.js";
import { vercorsCodes } from "./vercors-codes.js";
import { Marks } from "./vercors-marks.js";

export interface VercorsOptions extends Pick<Options, "audit" | "stats" | "overlay" | "onProgress"> {
  /** By default, each file's is told from its name. */
  readonly language?: Language;
  readonly classPath?: readonly string[];
  readonly allowUnsatisfiable?: boolean;
  /** A `frame` block knows only what its contract says of the heap. */
  readonly bareFrames?: boolean;
  readonly skipProofs?: boolean;
}

export const STANDARD_CLASS_PATH: readonly string[] = [JRE, SOURCE_ROOT];

/** In the report, a failed proof has VerCors' code where there is one. */
export async function verifyAsVercors(paths: readonly string[], options: VercorsOptions): Promise<Report> {
  const settings: Settings = {
    ...options,
    semantics: () => ({ ...VERCORS, checkOverflow: false, inferFrameContext: !options.bareFrames }),
    meter: new Meter(),
    selects: () => !options.skipProofs,
  };
  try {
    const input = settings.meter.time("parse", () => gather(paths, options));
    const marks = new Marks(input);
    const proved = await run(input, { ...settings, tolerates: (task) => marks.toleratedIn(task) });
    const result = options.allowUnsatisfiable ? proved : refuseVacuous(proved);
    return summarise([result], options.skipProofs ? result.findings : judge(result, marks), settings);
  } catch (error) {
    return summarise([], [fromException(error)], settings);
  }
}

function gather(paths: readonly string[], options: VercorsOptions): Input {
  const { overlay, language, classPath = STANDARD_CLASS_PATH } = options;
  const files = new Files(overlay, "vercors");
  const library = new LazyLibrary(librarySnapshot("vercors"));
  const known = paths.filter((path) => language || /\.(java|pvl)$/.test(path));
  const findings = paths.filter((path) => !known.includes(path)).map((path) => notAProgram(path, ".java or .pvl"));
  const read = new Set(known.flatMap((path) => files.read(path, findings) ?? []));
  const given = [...read].map((file) => (language ? parseFile(file, "vercors", language) : files.parse(file)));
  return inputOf(library, { sources: withImports(given, classPath, files, library), findings });
}

/** Marks without an error count only once all else is well, since any other error cuts a proof short. */
function judge(result: Run, marks: Marks): Finding[] {
  const attempts = result.attempts.filter(({ task, finding }) => !(finding && marks.meet(finding, task)));
  const findings = findingsOf({ ...result, attempts }).map((finding) => ({
    ...finding,
    code: vercorsCodes(finding)[0] ?? finding.code,
  }));
  return findings.some(isError) ? findings : [...findings, ...marks.unmet()];
}
