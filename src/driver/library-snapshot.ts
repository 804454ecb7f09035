/** The indices of the libraries that programs are verified against. The build replaces this module by its results. */

import { indexLibrary, type LibraryIndex } from "./library-index.js";
import type { Dialect } from "./options.js";

const snapshots: Partial<Record<Dialect, LibraryIndex>> = {};

export function librarySnapshot(dialect: Dialect = "verifast"): LibraryIndex {
  snapshots[dialect] ??= indexLibrary("omit", dialect);
  return snapshots[dialect];
}
