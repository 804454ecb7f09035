/** Work that is done on first use, and remembered whether it succeeds or is rejected. */

import { invalid, Rejection } from "../source/diagnostic.js";
import type { Span } from "../source/span.js";

/** `whenCyclic` gives the answer, or throws, if the work turns out to need its own result. */
export function lazy<T>(span: Span, compute: () => T, whenCyclic?: () => T): () => T {
  let state: { value: T } | Rejection | "running" | undefined;
  return () => {
    if (state === "running") {
      if (whenCyclic) return whenCyclic();
      throw invalid(span, "cycle", "this declaration depends on itself");
    }
    if (state instanceof Rejection) throw state;
    if (state) return state.value;
    state = "running";
    try {
      const value = compute();
      state = { value };
      return value;
    } catch (error) {
      state = error instanceof Rejection ? error : undefined;
      throw error;
    }
  };
}
