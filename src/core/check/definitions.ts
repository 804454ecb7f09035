/** The part of a program that the well-formedness checks look at. Each check throws a `Rejection` at the first fault. */

import type { Program } from "../declarations.js";

export type Definitions = Pick<Program, "dataType" | "function" | "predicate">;
