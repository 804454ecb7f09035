/** The index of the library that programs are verified against. The build replaces this module by its result. */

import { indexLibrary, type LibraryIndex } from "./library-index.js";

let snapshot: LibraryIndex | undefined;

export function librarySnapshot(): LibraryIndex {
  snapshot ??= indexLibrary("omit");
  return snapshot;
}
