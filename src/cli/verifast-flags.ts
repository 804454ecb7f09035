/** VeriFast's command line. As there, an option applies to the files that follow it. */

import type { VerifastOptions } from "../driver/verifast.js";
import { UsageError } from "./outcome.js";

export interface Job extends VerifastOptions {
  readonly path: string;
  readonly readOptionsFromSource?: boolean;
}

export interface VerifastArguments {
  readonly jobs: readonly Job[];
  readonly compileOnly: boolean;
  readonly help: boolean;
  readonly audit: boolean;
  readonly stats: boolean;
}

type Settings = Omit<Job, "path">;

const SWITCHES = new Map<string, Settings>([
  ["-disable_overflow_check", { disableOverflowCheck: true }],
  ["-allow_assume", { allowAssume: true }],
  ["-allow_should_fail", { allowShouldFail: true }],
  ["-allow_dead_code", { allowDeadCode: true }],
  ["-read_options_from_source_file", { readOptionsFromSource: true }],
]);

const WHOLE_RUN = ["-c", "-stats", "--stats", "--audit", "-help", "--help"];

const UNSUPPORTED = `D L allow_header allow_ignore_ref_creation allow_undeclared_struct_types apply_quick_fix
  assume_left_to_right_evaluation assume_no_provenance assume_no_subobject_provenance bindir break_at_node breakpoint
  check_vfmanifest dump_ast dump_ast_with_locs dump_asts dump_asts_with_locs dump_per_line_stmt_exec_counts
  emit_dll_vfmanifest emit_dll_vfmanifest_as emit_highlighted_source_files emit_rocq emit_sexpr emit_sexpr_fail
  emit_vfmanifest enforce_annotations expect_json_result export extern extern_spec fno-strict-aliasing fwrapv
  ignore_ref_creation ignore_unwind_paths javac json keep_provide_files link_should_fail no_simplify_terms provides
  runtime rustc_arg rustc_args safe_mode shared skip_specless_fns target uppercase_type_params_carry_typeid verbose
  verbose_flag vroot`;

export function parseVerifastArguments(args: readonly string[]): VerifastArguments {
  const jobs: Job[] = [];
  const given = new Set<string>();
  let settings: Settings = {};
  const rest = [...args];
  for (let arg = rest.shift(); arg !== undefined; arg = rest.shift()) {
    if (WHOLE_RUN.includes(arg)) given.add(arg.replace(/^-+/, ""));
    else if (arg.startsWith("-")) settings = withOption(settings, arg, () => rest.shift());
    else jobs.push({ ...settings, path: arg });
  }
  const has = (flag: string): boolean => given.has(flag);
  return { jobs, compileOnly: has("c"), help: has("help"), audit: has("audit"), stats: has("stats") };
}

function withOption(settings: Settings, flag: string, next: () => string | undefined): Settings {
  function value(): string {
    const text = next();
    if (text === undefined) throw new UsageError(`the option ${flag} needs a value`);
    return text;
  }
  if (SWITCHES.has(flag)) return { ...settings, ...SWITCHES.get(flag) };
  if (flag === "-I") return { ...settings, searchPath: [...(settings.searchPath ?? []), value()] };
  if (flag === "-focus") return { ...settings, focus: parseFocus(value()) };
  if (flag === "-prover") {
    const prover = value();
    if (/^(redux|z3(v[\d.]+)?)$/i.test(prover)) return settings;
    throw new UsageError(`VeriFast's prover \`${prover}\``, "unsupported");
  }
  if (UNSUPPORTED.split(/\s+/).includes(flag.slice(1)))
    throw new UsageError(`VeriFast's option ${flag}`, "unsupported");
  throw new UsageError(`unknown option '${flag}'`);
}

function parseFocus(text: string): NonNullable<VerifastOptions["focus"]> {
  const [, path, line] = /^(.+):(\d+)$/.exec(text) ?? [];
  if (path === undefined) throw new UsageError(`-focus takes FILE:LINE, not \`${text}\``);
  return { path, line: Number(line) };
}

/** Applies the `verifast_options{name name:value}` of a file's first line. A file cannot grant itself an `allow_`. */
export function withSourceOptions(job: Job, text: string): Job {
  const words = /^.*?\bverifast_options[ \t]*\{([^}\r\n]*)/.exec(text)?.[1]?.match(/\S+/g) ?? [];
  let settings: Settings = job;
  for (const word of words) {
    const [name = "", value] = word.split(/:(.*)/);
    if (name === "I") throw new UsageError("VeriFast's option I in a source file", "unsupported");
    const forCommandLine = name === "focus" || (SWITCHES.has(`-${name}`) && word !== "disable_overflow_check");
    if (forCommandLine) throw new UsageError(`\`${word}\` is not an option that ${job.path} can set`);
    settings = withOption(settings, `-${name}`, () => value);
  }
  return { ...settings, path: job.path };
}
