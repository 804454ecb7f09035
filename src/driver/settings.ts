/** What the options of `holdfast verify` mean. */

import { STRICT, STRICT_VERCORS } from "../lower/index.js";
import { DIALECTS } from "./dialects.js";
import { type Finding, isError } from "./findings.js";
import { hasJava } from "./input.js";
import { Meter } from "./meter.js";
import type { Options } from "./options.js";
import type { Settings, Translation } from "./pipeline.js";

/** Z3 takes its resource limit as an unsigned 32-bit number. */
const MAX_EFFORT = 2 ** 32 - 1;

export function strictSettings(options: Options): Settings {
  return {
    ...options,
    semantics: (input) => ({
      ...(input.library.dialect === "vercors" ? STRICT_VERCORS : STRICT),
      checkOverflow: options.integers !== "math" && hasJava(input),
    }),
    meter: new Meter(),
    selects: (task) => options.functions?.some((wanted) => isCalled(task.name, wanted)) ?? true,
  };
}

function isCalled(name: string, wanted: string): boolean {
  return name === wanted || name.endsWith(`.${wanted}`);
}

export function misuse(message: string): Finding {
  return { kind: "invalid", code: "usage", message };
}

export function unusableOptions({ effort = 1, integers = "machine", dialect, solver, functions }: Options): Finding[] {
  const rules: [boolean, string][] = [
    [
      Number.isInteger(effort) && effort >= 1 && effort <= MAX_EFFORT,
      `the effort must be a whole number from 1 to ${MAX_EFFORT}`,
    ],
    [integers === "machine" || integers === "math", `integers are \`machine\` or \`math\`, not \`${integers}\``],
    [
      dialect === undefined || DIALECTS.includes(dialect),
      `the dialect is \`verifast\` or \`vercors\`, not \`${dialect}\``,
    ],
    [solver === undefined || Boolean(solver[0]), "the solver's command is empty"],
    [functions?.length !== 0, "the list of functions to verify is empty"],
  ];
  return rules.filter(([holds]) => !holds).map(([, message]) => misuse(message));
}

/** Where a program could not be read, nobody can tell which functions it has. */
export function unknownFunctions(programs: readonly Translation[], { functions = [] }: Options): Finding[] {
  if (programs.some(({ lowered, findings }) => !lowered && findings.some(isError))) return [];
  const tasks = programs.flatMap(({ lowered }) => lowered?.tasks ?? []);
  const unknown = functions.filter((wanted) => !tasks.some(({ name }) => isCalled(name, wanted)));
  return unknown.map((wanted) => misuse(`no function with a body is called \`${wanted}\``));
}
