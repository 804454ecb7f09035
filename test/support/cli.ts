/** Runs the command line in process, on files in a temporary folder. */

import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { main } from "../../src/cli/main.js";
import type { Stream, Terminal } from "../../src/cli/terminal.js";
import type { Report } from "../../src/index.js";

export type Tree = Readonly<Record<string, string>>;

/** Makes a folder with these files the working directory, until the test ends. */
export function enterFolder(files: Tree): string {
  const [before, folder] = [process.cwd(), realpathSync(mkdtempSync(join(tmpdir(), "holdfast-")))];
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  process.chdir(folder);
  onTestFinished(() => {
    process.chdir(before);
    rmSync(folder, { recursive: true });
  });
  return folder;
}

export class Capture implements Stream {
  text = "";

  constructor(readonly isTerminal = false) {}

  write(text: string): void {
    this.text += text;
  }

  columns(): number {
    return 40;
  }
}

export interface Outcome {
  readonly code: number;
  readonly out: string;
  readonly err: string;
}

/** The arguments are separated by spaces. */
export async function holdfast(args: string, env: Terminal["env"] = {}, isTerminal = false): Promise<Outcome> {
  const [out, err] = [new Capture(isTerminal), new Capture()];
  const code = await main(args.match(/\S+/g) ?? [], { out, err, env });
  return { code, out: out.text, err: err.text };
}

export async function reportOf(args: string): Promise<Report> {
  return JSON.parse((await holdfast(`verify --format json ${args}`)).out);
}

/** A static method on one line. */
export function method(name: string, body = "", requires = "true", ensures = "true"): string {
  return `static void ${name}(int x) /*@ requires ${requires}; @*/ /*@ ensures ${ensures}; @*/ { ${body} }`;
}

/** A class with one member a line, the first on line 2. */
export function classOf(name: string, ...members: readonly string[]): string {
  return [`class ${name} {`, ...members, "}\n"].join("\n");
}
