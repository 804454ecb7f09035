/** A walk over any tree of plain objects, for questions that do not depend on the tree's shape. */

/** Every object in the tree, spans excepted. `Node` names the properties that the caller looks at. */
export function nodesIn<Node extends object>(root: object): Partial<Node>[] {
  const nodes: object[] = [root];
  for (const node of nodes) {
    for (const child of Object.values(node)) {
      if (typeof child === "object" && child !== null && !("file" in child)) nodes.push(child);
    }
  }
  return nodes;
}
