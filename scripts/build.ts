/** Builds dist/: the command's bundle and its code cache, the library's bundle, and its type declarations. */

import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { type BuildOptions, build, type Plugin } from "esbuild";
import { DIALECTS } from "../src/driver/dialects.js";
import type { LibraryIndex } from "../src/driver/library-index.js";
import { librarySnapshot } from "../src/driver/library-snapshot.js";

/** Indexes the specification libraries now, so that no run has to. */
const embedLibrary: Plugin = {
  name: "embed-library",
  setup(bundler) {
    const makers = DIALECTS.map((dialect) => `${dialect}: () => (${indexAsCode(librarySnapshot(dialect))})`);
    const contents = `const snapshots = {}, makers = { ${makers.join(",")} };
      export function librarySnapshot(dialect = "verifast") { return snapshots[dialect] ??= makers[dialect](); }`;
    bundler.onLoad({ filter: /library-snapshot\.ts$/ }, () => ({ contents }));
  },
};

/** V8 does not look into a function before it is called, so the text of an unused file costs nothing. */
function indexAsCode({ files, ...tables }: LibraryIndex): string {
  const entries = files.map(({ path, text }) => `{ path: ${literal(path)}, get text() { return ${literal(text)}; } }`);
  return `{ ...JSON.parse(${literal(JSON.stringify(tables))}), files: [${entries.join(",")}] }`;
}

/** The command's bundle is handed a `require`, and loading `node:module` to make another takes time. */
const reuseRequire: Plugin = {
  name: "reuse-require",
  setup(bundler) {
    const contents = "export const createRequire = () => require;";
    bundler.onResolve({ filter: /^node:module$/ }, ({ path }) => ({ path, namespace: "stand-in" }));
    bundler.onLoad({ filter: /^/, namespace: "stand-in" }, () => ({ contents }));
  },
};

function literal(text: string): string {
  return JSON.stringify(text);
}

/** ASCII is the quickest text to decode. esbuild leaves other characters in comments and regular expressions. */
function toAscii(code: string): string {
  return code.replace(/[\x80-\uffff]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

async function bundle(entry: string, options: BuildOptions): Promise<string> {
  const { outputFiles = [] } = await build({
    entryPoints: [entry],
    bundle: true,
    platform: "node",
    target: "node20",
    external: ["z3-solver"],
    write: false,
    ...options,
  });
  return outputFiles.map((file) => file.text).join("");
}

/** The text is one function expression, which bin/load.cjs compiles and calls. */
async function buildCommand(staging: string): Promise<string[]> {
  const code = await bundle("src/cli/main.ts", {
    format: "cjs",
    minify: true,
    plugins: [embedLibrary, reuseRequire],
    // A `vm.Script` has no `import()` and no `import.meta`.
    supported: { "dynamic-import": false },
    define: { "import.meta.dirname": "__dirname", "import.meta.url": "__filename" },
  });
  const stamp = createHash("sha256").update(code).digest("hex");
  const head = `(function (require, __dirname, __filename) { "use strict"; const module = {};`;
  writeFileSync(join(staging, "cli.js"), `// ${stamp}\n${head}\n${toAscii(code)}return module.exports;\n})\n`);
  try {
    const dialects = ["verifast", "vercors"];
    for (const dialect of dialects) {
      execFileSync(process.execPath, ["scripts/warm-up.cjs", staging, dialect], { stdio: "inherit", timeout: 60_000 });
    }
    return ["cli.js", ...dialects.map((dialect) => `${dialect}.cache`)];
  } catch {
    console.warn("warning: the warm-up run failed, so the command has no code cache and will start more slowly");
    return ["cli.js"];
  }
}

async function buildLibrary(staging: string): Promise<string[]> {
  writeFileSync(join(staging, "index.js"), await bundle("src/index.ts", { format: "esm", plugins: [embedLibrary] }));
  const emit = ["--noEmit", "false", "--noCheck", "--declaration", "--emitDeclarationOnly", "--rootDir", "src"];
  execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", ...emit, "--outDir", staging], {
    stdio: "inherit",
  });
  const declarations = new Set(["index.d.ts"]);
  for (const path of declarations) {
    for (const [, imported] of readFileSync(join(staging, path), "utf8").matchAll(/from "(\.[^"]*)\.js"/g)) {
      declarations.add(join(dirname(path), `${imported}.d.ts`));
    }
  }
  return ["index.js", ...declarations];
}

// Each file is moved into place whole, so a run or another build that overlaps this one never sees half of it.
process.chdir(join(import.meta.dirname, ".."));
mkdirSync("dist", { recursive: true });
const staging = mkdtempSync(join(process.cwd(), "dist", ".staging-"));
try {
  for (const path of [...(await buildCommand(staging)), ...(await buildLibrary(staging))]) {
    mkdirSync(dirname(join("dist", path)), { recursive: true });
    renameSync(join(staging, path), join("dist", path));
  }
} catch (error) {
  // esbuild has already shown its own errors.
  if (!(error instanceof Error && "errors" in error)) throw error;
  process.exitCode = 1;
} finally {
  rmSync(staging, { recursive: true, force: true });
}
