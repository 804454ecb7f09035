/** Static initialisers that set each other off. The inner one sees the final fields of the outer still unassigned. */

import type { ClassSymbol } from "../../resolve/symbols.js";
import { unsupported } from "../../source/diagnostic.js";
import type { Context } from "../context.js";
import { superclasses } from "../java/classes.js";
import { calleeOf, codeOf, routinesRunBy } from "./graph.js";
import { nodesIn, type TreeNode } from "./walk.js";

function nodesRunBy(context: Context, owner: ClassSymbol): TreeNode[] {
  const { statements } = owner.staticInitializer();
  return nodesIn([statements, ...[...routinesRunBy(context, statements)].map(codeOf)]);
}

function classesUsedBy(node: TreeNode): ClassSymbol[] {
  const used = node.kind === "staticField" && node.field.constant() === undefined ? node.field : calleeOf(node);
  return used ? superclasses(used.owner) : [];
}

export function refuseInitializationCycle(context: Context, owner: ClassSymbol): void {
  const started = new Set(superclasses(owner));
  for (const symbol of started) {
    for (const node of symbol.provenance === "source" ? nodesRunBy(context, symbol) : []) {
      for (const used of classesUsedBy(node)) started.add(used);
      if (symbol === owner || node.kind !== "staticField") continue;
      const { field } = node;
      if (field.owner === owner && field.isFinal && field.constant() === undefined)
        throw unsupported(node.span, "static initialisers that read each other's final fields");
    }
  }
}
