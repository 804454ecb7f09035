/** Java as the host language of the ghost logic. */

import type { Host } from "../host.js";
import { familyIndex, javaChunk, location } from "./chunks.js";
import { coerce } from "./conversions.js";
import { infer } from "./expressions.js";
import { statement, statements } from "./statements.js";
import { typeOf } from "./type-names.js";

export const JAVA: Host = {
  type: typeOf,
  infer,
  coerce,
  statement,
  statements,
  location,
  chunk: javaChunk,
  familyIndex,
};
