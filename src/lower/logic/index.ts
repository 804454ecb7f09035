/** Lowers the ghost logic: inductive types, fixpoints, predicates, assertions, lemmas and ghost statements. */

export { fromAny, toAny } from "./any.js";
export { lowerAssertion } from "./assertions.js";
export { autoLemmasAbout } from "./auto-lemmas.js";
export { builtinName, slices } from "./builtins.js";
export { checkLogic } from "./checks.js";
export { lowerContractLoop } from "./contract-loops.js";
export { lowerGhostExpr } from "./expressions.js";
export { inductiveName } from "./functions.js";
export { lemmaBody as lemmaMethodBody, logicTasks } from "./lemma-bodies.js";
export { lowerGhostStmt } from "./statements.js";
export { checkLemmaMethodCall } from "./termination.js";
