/**
 * Groups. `P(p, q)` is stored as the amount `p` of `P(1, q \ p)`, so that it splits and merges like a field. Each frame
 * is proved to mean the same either way.
 */

import { op, real } from "../../../core/build.js";
import type { Expr } from "../../../core/expressions.js";
import type { ResourceSymbol } from "../../../resolve/jml/symbols.js";
import type { Variable } from "../../../resolve/symbols.js";
import { invalid, unsupported } from "../../../source/diagnostic.js";

function isFraction({ type }: Variable): boolean {
  return type.kind === "real" && (type.name === "frac" || type.name === "zfrac");
}

/** The position of the parameter that is a group's amount. */
export function amountPosition(symbol: ResourceSymbol): number | undefined {
  if (!symbol.isGroup()) return undefined;
  const root = symbol.root();
  if (!root.isGroup()) throw invalid(symbol.span, "group", `\`${symbol.name}\` extends a predicate that is no group`);
  const params = root.params();
  const positive = params.findIndex(({ type }) => type.kind === "real" && type.name === "frac");
  if (positive >= 0) return positive;
  const count = params.filter(isFraction).length;
  if (count === 0) throw invalid(root.span, "group", `the group \`${root.name}\` needs a \`frac\` parameter`);
  if (count > 1) throw unsupported(root.span, "groups with several `zfrac` parameters and no `frac`");
  return params.findIndex(isFraction);
}

/** The arguments of the whole instance of which this one is a share. */
export function wholeArguments(symbol: ResourceSymbol, args: readonly Expr[]): Expr[] {
  const position = amountPosition(symbol);
  const amount = position === undefined ? undefined : args[position];
  const params = symbol.root().params();
  return args.map((arg, index) => {
    const param = params[index];
    if (!amount || !param || !isFraction(param)) return arg;
    return index === position ? real(1) : op("real-div", arg, amount);
  });
}

/** Leaves out a group's amount. */
export function withoutAmount<Item>(symbol: ResourceSymbol, items: readonly Item[]): Item[] {
  const position = amountPosition(symbol);
  return items.filter((_, index) => index !== position);
}
