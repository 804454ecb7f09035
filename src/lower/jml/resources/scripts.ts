/** The script of a `package`. It stands for a proof that is used later, so it must do nothing that a run could notice. */

import { block, check, exit, FALSE } from "../../../core/build.js";
import type { Block } from "../../../core/statements.js";
import { escapingLabels } from "../../../core/walk.js";
import type { MethodSymbol } from "../../../resolve/symbols.js";
import type { Stmt } from "../../../resolve/tree.js";
import { invalid, unsupported } from "../../../source/diagnostic.js";
import { lowerStmt } from "../../java/statements.js";
import { origin } from "../../java/wording.js";
import type { Scope } from "../../scope.js";
import { nodesIn, type TreeNode } from "../walk.js";

const CONCURRENT = ["lock", "unlock", "wait", "notify", "commit", "fork", "join", "barrier", "atomic", "send", "recv"];
const PROVED_APART = ["frame", "par", "iterations"];

export function lowerScript(scope: Scope, proof: Stmt): Block {
  requireNoEffects(proof);
  const script = scope.block(() => scope.nested(() => lowerStmt(scope, proof)));
  const abrupt = [...escapingLabels(script)];
  if (abrupt.length === 0) return script;
  const done = scope.context.freshName("packaged");
  const caught = abrupt.reduce((inner, label): Block => [block(label, inner)], [...script, exit(done)]);
  const thrown = origin(proof.span, "package-throws", "the script of a `package` might throw an exception");
  return [block(done, [...caught, check(FALSE, thrown)])];
}

function requireNoEffects(proof: Stmt): void {
  const nodes = nodesIn(proof);
  // That an exception is thrown is reported by itself, and making it is part of that.
  const thrown = new Set<TreeNode>(nodes.flatMap((node) => (node.kind === "throw" ? [node.value] : [])));
  for (const node of nodes) {
    // These are proved apart, where taking something from the heap around would cost nothing.
    if (node.kind === "loop" || (node.kind === "jml" && PROVED_APART.includes(node.form))) {
      throw unsupported(node.span, "loops, `frame` and `par` in the script of a `package`");
    }
    const effect = !thrown.has(node) && effectOf(node, new Set());
    if (effect) throw invalid(node.span, "ghost", `the script of a \`package\` must not ${effect}`);
  }
}

function effectOf(node: TreeNode, called: Set<MethodSymbol>): string | undefined {
  switch (node.kind) {
    case "assign":
    case "update":
      return node.target.kind === "variable" ? undefined : "write to the heap";
    case "new":
    case "newArray":
    case "arrayLiteral":
      return "create an object";
    case "synchronized":
      return "synchronise with other threads";
    case "call":
      return isLemma(node.method, called) ? undefined : `call \`${node.method.name}\`, which is no lemma`;
    case "jml":
      return CONCURRENT.includes(node.form) ? "synchronise with other threads" : undefined;
    default:
      return undefined;
  }
}

/** PVL has no ghost methods, so there a lemma is a method without effects. */
function isLemma(method: MethodSymbol, called: Set<MethodSymbol>): boolean {
  if (method.jml?.isGhost || called.has(method)) return true;
  if (method.owner.jml?.language !== "pvl") return false;
  const body = method.body();
  called.add(method);
  return !body || nodesIn(body).every((node) => !effectOf(node, called));
}
