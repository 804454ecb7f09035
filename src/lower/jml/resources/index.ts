/** Predicates, their inheritance, groups, value parameters and magic wands. */

export { lowerFolding, lowerUnfolding } from "./folding.js";
export { instanceLocation, lowerPredicateInstance } from "./instances.js";
export { reachable, requireDivisible } from "./reachable.js";
export { resourceTasks } from "./tasks.js";
export {
  checkedArguments,
  checkValueArguments,
  fixValueArguments,
  lowerValueParameter,
  valueDemands,
  valueFacts,
} from "./value-parameters.js";
export { lowerApply, lowerPackage, lowerPartOf, lowerUse, lowerWand } from "./wands.js";
