// Turns the solver's answer to `get-value` into text in the user's terms.

import type { Constructor } from "../sorts.js";

type Expression = string | Expression[];

/** One entry for each term asked about; undefined where the value has no readable form. */
export function readValues(answer: string, constructors: ReadonlyMap<string, Constructor>): (string | undefined)[] {
  const pairs = parse(answer)[0];
  return Array.isArray(pairs) ? pairs.map((pair) => render(pair[1], constructors)) : [];
}

function parse(text: string): Expression[] {
  const open: Expression[][] = [];
  let current: Expression[] = [];
  for (const token of text.match(/[()]|[^\s()]+/g) ?? []) {
    if (token === "(") {
      const list: Expression[] = [];
      current.push(list);
      open.push(current);
      current = list;
    } else if (token === ")") current = open.pop() ?? current;
    else current.push(token);
  }
  return current;
}

function render(value: Expression | undefined, constructors: ReadonlyMap<string, Constructor>): string | undefined {
  if (value === undefined) return undefined;
  if (typeof value === "string") {
    const element = /!val!(\d+)$/.exec(value);
    return element ? `#${element[1]}` : (constructors.get(value)?.name ?? /^(true|false|\d+)(\.0)?$/.exec(value)?.[1]);
  }
  const [head, ...rest] = value;
  const args = rest.map((arg) => render(arg, constructors));
  if (typeof head !== "string" || args.includes(undefined)) return undefined;
  if (head === "-" && args.length === 1) return `-${args[0]}`;
  if (head === "/") return args.join("/");
  const owner = constructors.get(head);
  return owner && `${owner.name}(${args.join(", ")})`;
}
