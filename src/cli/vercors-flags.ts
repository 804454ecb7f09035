/** VerCors' command line. An option's value is the next argument, or follows a `=` or a `:`. */

import { JRE } from "../driver/class-path.js";
import { STANDARD_CLASS_PATH, type VercorsOptions } from "../driver/vercors.js";
import { UsageError } from "./outcome.js";

export interface VercorsArguments extends VercorsOptions {
  readonly paths: readonly string[];
  readonly classPath: readonly string[];
  readonly quiet?: boolean;
  readonly help?: boolean;
  readonly version?: boolean;
}

const SWITCHES = new Map<string, Partial<VercorsArguments>>([
  ["help", { help: true }],
  ["help-hidden", { help: true }],
  ["version", { version: true }],
  ["quiet", { quiet: true }],
  ["audit", { audit: true }],
  ["stats", { stats: true }],
  ["dev-no-sat", { allowUnsatisfiable: true }],
  ["dev-unsafe-optimization", { allowUnsatisfiable: true }],
  ["no-infer-heap-context-into-frame", { bareFrames: true }],
  ["skip-backend", { skipProofs: true }],
  ["skip-translation", { skipProofs: true }],
]);

const SHORT: Readonly<Record<string, string>> = {
  h: "help",
  q: "quiet",
  v: "verbose",
  p: "progress",
  m: "more",
  w: "watch",
};

/** These only tune VerCors' back end or its logging, or ask for what Holdfast always does. */
const IDLE = `verify more verbose progress backend-debug silicon-quiet dev-abrupt-exc dev-cache
  dev-split-verification-by-procedure dev-silicon-no-branch-condition-report dev-silicon-trace-branch-conditions
  dev-silicon-no-report-on-no-progress`;

const IDLE_WITH_VALUE = `backend-option path-z3 path-boogie silicon-print-quantifier-stats dev-log-verbosity
  dev-assert-timeout dev-total-timeout dev-silicon-num-verifiers dev-silicon-branch-condition-report-interval`;

const UNSUPPORTED = `help-passes profile watch backend-file-base output-after-pass output-before-pass trace-col
  trace-col-in skip-translation-after skip-pass bip-report-file dev-parsing-ambiguities dev-parsing-sensitivities
  dev-simplify-debug-in dev-simplify-debug-match dev-simplify-debug-match-long dev-simplify-debug-no-match
  dev-simplify-debug-filter-input-kind dev-simplify-debug-filter-rule dev-silicon-z3-log-file
  dev-carbon-boogie-log-file dev-viper-prover-log-file c-define paths-simplify paths-simplify-after-relations path-adt
  path-cc path-c-system path-c-preprocessor generate-permissions contract-import-file veymont choreography
  implementation generate veymont-output veymont-resource-path veymont-skip-choreography-verification
  veymont-skip-implementation-verification veymont-ps veymont-no-branch-unanimity vesuv vesuv-output generate-rasi
  rasi-graph-output rasi-vars split-rasi build-cfg cfg-output compile compile-output patcher patch-file patch-output`;

const OTHER_LANGUAGES = "c i cpp ipp silver systemc llvm";

function lists(words: string, word: string): boolean {
  return words.split(/\s+/).includes(word);
}

export function parseVercorsArguments(args: readonly string[]): VercorsArguments {
  let parsed: VercorsArguments = { paths: [], classPath: STANDARD_CLASS_PATH };
  const rest = [...args];
  for (let arg = rest.shift(); arg !== undefined; arg = rest.shift()) {
    if (arg === "-") throw new UsageError("a program on standard input", "unsupported");
    if (arg === "--") parsed = { ...parsed, paths: [...parsed.paths, ...rest.splice(0)] };
    else if (arg.startsWith("-")) parsed = { ...parsed, ...option(arg, parsed, () => rest.shift()) };
    else parsed = { ...parsed, paths: [...parsed.paths, arg] };
  }
  if (!parsed.classPath.includes(JRE)) throw new UsageError(`a class path without ${JRE}`, "unsupported");
  return parsed;
}

function option(arg: string, before: VercorsArguments, next: () => string | undefined): Partial<VercorsArguments> {
  const [, name = (arg.length === 2 && SHORT[arg.slice(1)]) || "", attached] =
    /^--([^=:]+)(?:[=:](.*))?$/s.exec(arg) ?? [];
  function value(): string {
    const text = attached ?? next();
    if (text === undefined) throw new UsageError(`the option --${name} needs a value`);
    return text;
  }
  if (lists(UNSUPPORTED, name)) throw new UsageError(`VerCors' option --${name}`, "unsupported");
  if (name === "lang") return { language: languageOf(value()) };
  if (name === "class-path") return { classPath: [...before.classPath, value()] };
  if (name === "backend" || lists(IDLE_WITH_VALUE, name)) {
    const text = value();
    if (name !== "backend" || lists("silicon carbon", text)) return {};
    throw new UsageError(`--backend takes silicon or carbon, not \`${text}\``);
  }
  if (attached === undefined) {
    const folders = before.classPath.filter((entry) => !STANDARD_CLASS_PATH.includes(entry));
    if (name === "no-std-class-path") return { classPath: folders };
    const setting = lists(IDLE, name) ? {} : SWITCHES.get(name);
    if (setting) return setting;
  }
  throw new UsageError(`unknown option '${arg}'`);
}

function languageOf(name: string): "java" | "pvl" {
  if (name === "java" || name === "pvl") return name;
  if (lists(OTHER_LANGUAGES, name)) throw new UsageError(`the language \`${name}\``, "unsupported");
  throw new UsageError(`--lang takes java or pvl, not \`${name}\``);
}
