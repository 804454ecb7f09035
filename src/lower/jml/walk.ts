/** Generic traversal of the typed tree. */

import type { Resource } from "../../resolve/jml/tree.js";
import type { Expr, Stmt } from "../../resolve/tree.js";

export type TreeNode = Expr | Stmt | Resource;

/** The fields that hold types or positions, and so no part of the tree. */
const LEAVES = new Set(["span", "end", "type", "typeArgs", "tested", "of", "triggers"]);

function isSymbol(value: object): boolean {
  return "qualifiedName" in value || "role" in value;
}

/** The nodes that a part of the tree holds directly. It may be a node, or a list or a record such as a contract. */
export function childrenOf(holder: object, found: TreeNode[] = []): TreeNode[] {
  for (const [key, value] of Object.entries(holder) as [string, unknown][]) {
    if (typeof value !== "object" || value === null || LEAVES.has(key) || isSymbol(value)) continue;
    if ("kind" in value && "span" in value) found.push(value as TreeNode);
    else childrenOf(value, found);
  }
  return found;
}

/** Every node in a part of the tree, itself included, outermost first. */
export function nodesIn(root: object | undefined): TreeNode[] {
  const nodes = childrenOf([root]);
  for (const node of nodes) childrenOf(node, nodes);
  return nodes;
}

/** The nodes around one that lies inside the root, innermost first. */
export function ancestorsOf(node: TreeNode, root: TreeNode): TreeNode[] | undefined {
  if (node.kind === root.kind && node.span.start === root.span.start && node.span.end === root.span.end) return [];
  for (const child of childrenOf(root)) {
    const inner = ancestorsOf(node, child);
    if (inner) return [...inner, root];
  }
  return undefined;
}

/** The parts of a separating conjunction, flattened. */
export function starred(resource: Resource): Resource[] {
  return resource.kind === "star" ? [...starred(resource.left), ...starred(resource.right)] : [resource];
}
