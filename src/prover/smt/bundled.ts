// Z3 as WebAssembly, loaded on demand and called synchronously through its C interface. It starts no threads.

import { checkedOutput, type Solver, SolverFailure } from "./solver.js";

/** Await `loadZ3()`, then run the task again. */
export class Z3Needed extends Error {
  constructor() {
    super("Z3 is not loaded");
  }
}

interface Z3Module {
  readonly HEAPU8: Uint8Array;
  UTF8ToString(pointer: number): string;
  _malloc(size: number): number;
  _free(pointer: number): void;
  _Z3_mk_config(): number;
  _Z3_del_config(config: number): void;
  _Z3_mk_context(config: number): number;
  _Z3_del_context(context: number): void;
  _set_noop_error_handler(context: number): void;
  _Z3_eval_smtlib2_string(context: number, text: number): number;
}

type Z3Factory = (settings: { print(): void; printErr(): void }) => Promise<Z3Module>;

let loaded: Z3Module | undefined;
let loading: Promise<void> | undefined;

export function z3Loaded(): boolean {
  return loaded !== undefined;
}

/** Also replaces a module that has aborted. */
export function loadZ3(): Promise<void> {
  loading ??= instantiate();
  return loading;
}

async function instantiate(): Promise<void> {
  const { createRequire } = await import("node:module");
  const create = createRequire(import.meta.url)("z3-solver/build/z3-built.js") as Z3Factory;
  const silent = (): void => undefined;
  loaded = await create({ print: silent, printErr: silent });
}

/** Has a Z3 context to itself, so that its verdicts do not depend on earlier tasks. */
export class BundledZ3 implements Solver {
  private readonly z3: Z3Module;
  private readonly context: number;

  constructor() {
    if (!loaded) throw new Z3Needed();
    this.z3 = loaded;
    this.context = this.guarded((z3) => {
      const config = z3._Z3_mk_config();
      const context = z3._Z3_mk_context(config);
      z3._Z3_del_config(config);
      z3._set_noop_error_handler(context);
      return context;
    });
  }

  send(commands: string): void {
    const output = this.ask(commands);
    if (output !== "") throw new SolverFailure(`Z3 answered ${output.slice(0, 500)}`);
  }

  check(): string {
    return this.ask("(check-sat)");
  }

  ask(command: string): string {
    const bytes = Buffer.from(`${command}\0`, "latin1");
    const output = this.guarded((z3) => {
      const pointer = z3._malloc(bytes.length);
      if (pointer === 0) throw new Error("out of memory");
      z3.HEAPU8.set(bytes, pointer);
      const answer = z3.UTF8ToString(z3._Z3_eval_smtlib2_string(this.context, pointer));
      z3._free(pointer);
      return answer;
    });
    return checkedOutput(output);
  }

  dispose(): void {
    if (loaded === this.z3) this.guarded((z3) => z3._Z3_del_context(this.context));
  }

  /** After an abort the module's memory is in no known state, so the next task needs a new module. */
  private guarded<Result>(call: (z3: Z3Module) => Result): Result {
    if (loaded !== this.z3) throw new SolverFailure("Z3 has aborted");
    try {
      return call(this.z3);
    } catch (error) {
      loaded = undefined;
      loading = undefined;
      throw new SolverFailure(`Z3 aborted: ${error instanceof Error ? error.message : String(error)}`);
    }
  }
}
