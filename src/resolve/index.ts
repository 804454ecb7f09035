/** The resolver's entry: from parsed units to a typed program. */

import type { Program, ProgramInput } from "./program.js";

export declare function resolveProgram(input: ProgramInput): Program;
