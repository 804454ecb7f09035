/** Where this copy of Holdfast is, whether it runs from its sources or from a bundle. */

import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

function packageRoot(): string {
  let folder = import.meta.dirname;
  while (!existsSync(join(folder, "package.json")) && dirname(folder) !== folder) folder = dirname(folder);
  return folder;
}

let library: string | undefined;

export function libraryRoot(): string {
  library ??= join(packageRoot(), "lib", "java");
  return library;
}

export function version(): string {
  const manifest: { version: string } = JSON.parse(readFileSync(join(packageRoot(), "package.json"), "utf8"));
  return manifest.version;
}
