/** The package's entry: `import { verify } from "holdfast"`. */

export type { Options, Progress } from "./driver/options.js";
export type * from "./driver/results.js";
export { verify } from "./driver/verify.js";
