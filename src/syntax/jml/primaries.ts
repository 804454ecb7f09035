/** The primary expressions that VerCors' annotations and PVL add to Java's. */

import { unsupported } from "../../source/diagnostic.js";
import { args } from "../java/primaries.js";
import type { Parser } from "../parser.js";
import type { Expression } from "../tree.js";
import { binder } from "./binders.js";
import { collection } from "./collections.js";
import { expressionBefore, jmlExpression } from "./expressions.js";
import type { Builtin, BuiltinName, KeywordCallName } from "./tree.js";
import { wordAt } from "./words.js";

const ARITY: Readonly<Record<KeywordCallName, number>> = {
  Perm: 2,
  PointsTo: 3,
  Value: 1,
  AutoValue: 1,
  ArrayPerm: 5,
  perm: 1,
  held: 1,
  committed: 1,
  uncommitted: 1,
  idle: 1,
  running: 1,
  untouched: 1,
  Some: 1,
  Left: 1,
  Right: 1,
  "\\array": 2,
  "\\matrix": 3,
  "\\values": 3,
  "\\typeof": 1,
  "\\polarity_dependent": 2,
  "\\euclidean_div": 2,
  "\\euclidean_mod": 2,
  "\\pow": 2,
  "\\is_int": 1,
  "\\choose": 1,
  "\\choose_fresh": 1,
};

/** The feature that `word` belongs to, if it is not handled. */
function unhandledFeature(word: string, next: string): string | undefined {
  if (word === "empty" || (/^[HA]Perm$/.test(word) && next === "(")) return "processes and models";
  if (/^(Reducible|Contribution)$/.test(word) && next === "(") return "reductions";
  if (word === "vector" && next === "<") return "vectors";
  if (/^\\(sender|receiver|msg|endpoint|chor|owner)$/.test(word) || (word === "Perm" && next === "[")) {
    return "choreographies";
  }
  if (word.startsWith("\\pointer")) return "pointers";
  if (/^\\([lg]tid|shared_mem_size)$/.test(word)) return "GPU kernels";
  return /^\\(m?sum|[vm](cmp|rep)|nd_\w+|forpermwithvalue)$/.test(word) ? `\`${word}\`` : undefined;
}

export function jmlPrimary(p: Parser): Expression | undefined {
  const word = wordAt(p);
  const start = p.token.start;
  const feature = unhandledFeature(word, p.text(1));
  if (feature) throw unsupported(p.tokenSpan(), feature);
  if (Object.hasOwn(ARITY, word) && p.text(1) === "(") return keywordCall(p, word as KeywordCallName);
  if (word.startsWith("{:")) return trigger(p);
  switch (word) {
    case "none":
    case "write":
    case "read":
    case "None":
    case "\\result":
    case "\\current_thread":
    case "*":
      p.next();
      return builtin(p, start, word, []);
    case "|": {
      p.next();
      const measured = expressionBefore(p, "|");
      p.expect("|");
      return builtin(p, start, "size", [measured]);
    }
    case "\\old":
      return old(p);
    case "\\type":
      p.next();
      return { kind: "jml", form: "type-value", type: p.parenthesized(p.host.type), span: p.spanFrom(start) };
    case "(":
      return binder(p) ?? parenthesized(p);
    default:
      return collection(p);
  }
}

function builtin(p: Parser, start: number, name: BuiltinName, values: Expression[]): Builtin {
  return { kind: "jml", form: "builtin", name, args: values, span: p.spanFrom(start) };
}

function keywordCall(p: Parser, name: KeywordCallName): Builtin {
  const result = builtin(p, p.next().start, name, args(p));
  const count = ARITY[name];
  if (result.args.length === count) return result;
  throw p.error(`\`${name}\` takes ${count} argument${count === 1 ? "" : "s"}`, result.span);
}

function trigger(p: Parser): Expression {
  const { start, text } = p.next();
  const term = jmlExpression(p);
  p.expect(":}");
  const outward = text.split("<").length - 1;
  const group = Number(text.replace(/\D/g, ""));
  return { kind: "jml", form: "trigger", term, outward, group, span: p.spanFrom(start) };
}

function old(p: Parser): Expression {
  const start = p.next().start;
  const label = p.accept("[") ? p.name() : undefined;
  if (label) p.expect("]");
  return { kind: "jml", form: "old", label, operand: p.parenthesized(jmlExpression), span: p.spanFrom(start) };
}

/** After `++`, parentheses may hold a key and its value. */
function parenthesized(p: Parser): Expression {
  if (p.atName(1) && p.text(2) === "!") throw unsupported(p.tokenSpan(), "dependence declarations such as `(x!i)`");
  if (p.text(1) === "\\" && p.text(2) === "[") throw unsupported(p.tokenSpan(), "choreographies");
  const appended = p.text(-1) === "++";
  const start = p.next().start;
  const inner = jmlExpression(p);
  const second = appended && p.accept(",") ? jmlExpression(p) : undefined;
  p.expect(")");
  const span = p.spanFrom(start);
  if (!second) return { kind: "parenthesized", inner, span };
  return { kind: "jml", form: "collection", collection: "tuple", typeArguments: [], elements: [inner, second], span };
}
