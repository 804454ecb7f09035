/**
 * Annotated programs as tests. A program is a .java or .pvl file, or a .jarsrc with the files that it lists. Its comments say
 * what must happen:
 *
 *     // options: --integers math                 on the first line: flags of `holdfast verify`
 *     // expect: CODE "part of the message"       a problem on this line; the message is optional
 *     // twin: "old" => "new" fails CODE "part"   with this edit to this line, a new problem with that code
 */

import { readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, join } from "node:path";

export interface Expectation {
  readonly code: string;
  readonly message: string;
}

export interface Expected extends Expectation {
  readonly file: string;
  readonly line: number;
}

export interface Twin extends Expected {
  readonly edit: string;
  /** The whole file after the edit. */
  readonly text: string;
}

export interface TestProgram {
  readonly path: string;
  readonly flags: readonly string[];
  readonly expected: readonly Expected[];
  readonly twins: readonly Twin[];
}

const QUOTED = String.raw`"(?:[^"\\]|\\.)*"`;
const OUTCOME = String.raw`([\w-]+)(?:\s+(${QUOTED}))?`;
const DIRECTIVE = /\/\/\s*(?:expect|twin):/g;
const EXPECT = new RegExp(String.raw`^//\s*expect:\s*${OUTCOME}\s*$`);
const TWIN = new RegExp(String.raw`^//\s*twin:\s*(${QUOTED})\s*=>\s*(${QUOTED})\s+fails\s+${OUTCOME}\s*$`);

export function findPrograms(roots: readonly string[] = ["examples", "test/programs"]): TestProgram[] {
  const paths = roots.flatMap(filesAt);
  const manifests = paths.filter((path) => path.endsWith(".jarsrc"));
  const listed = new Set(manifests.flatMap(filesOf));
  return [...manifests, ...paths.filter((path) => /\.(java|pvl)$/.test(path) && !listed.has(path))]
    .sort()
    .map(readProgram);
}

function filesAt(path: string): string[] {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path, { recursive: true, encoding: "utf8" }).map((name) => join(path, name));
}

/** A file, and for a manifest all that it brings in. */
function filesOf(path: string): string[] {
  const found = new Set([path, path.replace(/\.jarsrc$/, ".jarspec")]);
  for (const file of found) {
    if (!/\.jars(rc|pec)$/.test(file)) continue;
    for (const [entry] of textOf(file).matchAll(/^[^#\s]\S*\.ja(r|va)(spec)?(?=\s*$)/gm)) {
      found.add(join(dirname(file), entry.replace(/\.jar$/, ".jarspec")));
    }
  }
  return [...found];
}

/** A test may list a file that does not exist. */
function textOf(path: string): string {
  try {
    return readFileSync(path, "utf8");
  } catch {
    return "";
  }
}

function readProgram(path: string): TestProgram {
  const directives = filesOf(path).map((file) => readDirectives(file, textOf(file)));
  return {
    path,
    flags: /^(?:\/\/|#)\s*options:(.*)/.exec(textOf(path))?.[1]?.match(/\S+/g) ?? [],
    expected: directives.flatMap(({ expected }) => expected),
    twins: directives.flatMap(({ twins }) => twins),
  };
}

/** Throws on a comment that is malformed, so that a slip cannot turn a test off. */
export function readDirectives(file: string, text: string): Pick<TestProgram, "expected" | "twins"> {
  const expected: Expected[] = [];
  const twins: Twin[] = [];
  const lines = text.split("\n");
  for (const [index, line] of lines.entries()) {
    const starts = [...line.matchAll(DIRECTIVE)].map((match) => match.index);
    const code = line.slice(0, starts[0]);
    const at = { file, line: index + 1 };
    for (const [n, start] of starts.entries()) {
      const comment = line.slice(start, starts[n + 1]);
      const [expectation, expectedCode = "", part] = EXPECT.exec(comment) ?? [];
      const [twin, from, to, twinCode = "", twinPart] = TWIN.exec(comment) ?? [];
      if (expectation) expected.push({ ...at, code: expectedCode, message: unquote(part) });
      else if (!twin) throw new Error(`${file}:${at.line}: malformed comment: ${comment}`);
      else if (!code.includes(unquote(from))) throw new Error(`${file}:${at.line}: the line has no ${from}`);
      else {
        const edited = lines
          .with(
            index,
            code.replace(unquote(from), () => unquote(to)),
          )
          .join("\n");
        twins.push({ ...at, code: twinCode, message: unquote(twinPart), edit: `${from} => ${to}`, text: edited });
      }
    }
  }
  return { expected, twins };
}

function unquote(quoted: string | undefined): string {
  return quoted === undefined ? "" : JSON.parse(quoted);
}
