/** Where this copy of Holdfast is, whether it runs from its sources or from a bundle. */

import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Dialect } from "./options.js";

function packageRoot(): string {
  let folder = import.meta.dirname;
  while (!existsSync(join(folder, "package.json")) && dirname(folder) !== folder) folder = dirname(folder);
  return folder;
}

let libraries: string | undefined;

export function libraryRoot(dialect: Dialect): string {
  libraries ??= join(packageRoot(), "lib");
  return join(libraries, dialect === "vercors" ? "vercors" : "java");
}

export function version(): string {
  const manifest: { version: string } = JSON.parse(readFileSync(join(packageRoot(), "package.json"), "utf8"));
  return manifest.version;
}
