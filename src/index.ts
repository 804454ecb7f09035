/** The package's entry: `import { verify } from "holdfast"`. */

export type { Dialect, Options, Progress } from "./driver/options.js";
export type * from "./driver/results.js";
export { verify } from "./driver/verify.js";
