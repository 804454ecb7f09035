/** The operations of the built-in data types, with what each demands of its operands. */

import { and, assuming, call, checked, eq, implies, int, ite, le, lt, ne, not, op } from "../../../core/build.js";
import type { Expr } from "../../../core/expressions.js";
import { INT, REAL, type Type } from "../../../core/types.js";
import type { DataExpr, DataOperation } from "../../../resolve/jml/tree.js";
import type { Context } from "../../context.js";
import { builtIn, share } from "../../java/terms.js";
import { origin, quote } from "../../java/wording.js";
import { lowerType, lowerTypes } from "../../types.js";
import { addAll, mapLiteral, seqLiteral, setElements } from "./literals.js";
import { type Operations, operationsOf, type Theory, theoryFunction } from "./theories.js";

/** The total operations that are one function of a theory, on the same operands. */
const DIRECT = {
  seqRange: ["SeqRange", "range"],
  seqSize: ["Seq", "size"],
  seqConcat: ["Seq", "concat"],
  seqTake: ["Seq", "take"],
  seqDrop: ["Seq", "drop"],
  setRange: ["SetRange", "range"],
  setSize: ["Set", "size"],
  setContains: ["Set", "contains"],
  setIntersection: ["Set", "intersect"],
  setDifference: ["Set", "difference"],
  setSubset: ["Set", "subsetOf"],
  bagSize: ["Bag", "size"],
  bagCount: ["Bag", "count"],
  bagSum: ["Bag", "sum"],
  bagIntersection: ["Bag", "intersect"],
  bagDifference: ["Bag", "difference"],
  bagSubset: ["Bag", "subbagOf"],
  mapPut: ["Map", "add"],
  mapRemove: ["Map", "remove"],
  mapKeys: ["Map", "keys"],
  mapValues: ["Map", "values"],
  mapItems: ["Map", "items"],
  mapDisjoint: ["Map", "disjoint"],
  none: ["Option", "absent"],
  some: ["Option", "present"],
  left: ["Either", "inLeft"],
  right: ["Either", "inRight"],
  eitherIsLeft: ["Either", "isLeft"],
  tuple: ["Tuple", "pair"],
  tupleFirst: ["Tuple", "fst"],
  tupleSecond: ["Tuple", "snd"],
} as const satisfies Partial<Record<DataOperation, readonly [Theory, string]>>;

/** `args` are the lowered operands. */
export function dataOperation(context: Context, expr: DataExpr, args: readonly Expr[]): Expr {
  const { operation } = expr;
  const types = lowerTypes(context, expr.typeArgs);
  const site = new Site(context, expr, args, types);
  switch (operation) {
    case "seqLiteral":
      return seqLiteral(context, types, args);
    case "setLiteral":
    case "bagLiteral": {
      const collection = site.theory(operation === "setLiteral" ? "Set" : "Bag");
      return addAll(collection, collection("nil"), args);
    }
    case "mapLiteral":
      return mapLiteral(context, types, args);
    case "stringConcat":
      return operationsOf(context, "Seq", [INT])("concat", ...args);
    case "seqContains":
    case "seqIndex":
    case "seqUpdate":
    case "seqHead":
    case "seqTail":
    case "seqPrepend":
    case "seqSlice":
    case "seqRemoveAt":
      return sequenceOperation(site, operation);
    case "setUnion":
    case "setStrictSubset":
    case "bagStrictSubset":
    case "setChoose":
    case "setChooseFresh":
      return setOperation(site, operation);
    case "mapSize":
    case "mapContains":
    case "mapGet":
      return mapOperation(site, operation);
    case "optionIsEmpty":
    case "optionGet":
    case "optionGetOrElse":
    case "eitherIsRight":
    case "eitherLeft":
    case "eitherRight":
      return variantOperation(site, operation);
    case "euclideanDiv":
    case "euclideanMod":
    case "isInt":
    case "floor":
      return numericOperation(site, operation);
    default: {
      const [theory, member] = DIRECT[operation];
      return operationsOf(context, theory, member === "range" ? [] : types)(member, ...args);
    }
  }
}

/** One use of an operation. */
class Site {
  constructor(
    readonly context: Context,
    readonly expr: DataExpr,
    readonly args: readonly Expr[],
    readonly types: readonly Type[],
  ) {}

  theory(theory: Theory): Operations {
    return operationsOf(this.context, theory, this.types);
  }

  /** Lets `use` mention each operand many times. */
  sharing(use: (...args: Expr[]) => Expr, shared: readonly Expr[] = []): Expr {
    const [value, operand] = [this.args[shared.length], this.expr.args[shared.length]];
    if (!value || !operand) return use(...shared);
    return share(this.context, value, lowerType(this.context, operand.type), (it) =>
      this.sharing(use, [...shared, it]),
    );
  }

  /** The text of an operand. */
  text(index: number): string {
    return quote((this.expr.args[index] ?? this.expr).span);
  }

  demand(condition: Expr, code: string, message: string, value: Expr): Expr {
    return checked(condition, origin(this.expr.span, code, message), value);
  }
}

function sequenceOperation(
  site: Site,
  operation:
    | "seqContains"
    | "seqIndex"
    | "seqUpdate"
    | "seqHead"
    | "seqTail"
    | "seqPrepend"
    | "seqSlice"
    | "seqRemoveAt",
): Expr {
  const seq = site.theory("Seq");
  const inBounds = (xs: Expr, index: Expr, value: Expr): Expr => {
    const subject = `the index ${site.text(1)} might be`;
    const below = site.demand(
      lt(index, seq("size", xs)),
      "bounds",
      `${subject} past the end of ${site.text(0)}`,
      value,
    );
    return site.demand(le(int(0), index), "bounds", `${subject} negative`, below);
  };
  switch (operation) {
    case "seqIndex":
      return site.sharing((xs, index) => inBounds(xs, index, seq("at", xs, index)));
    case "seqUpdate":
      return site.sharing((xs, index, value) => inBounds(xs, index, seq("update", xs, index, value)));
    case "seqHead":
      return site.sharing((xs) =>
        site.demand(lt(int(0), seq("size", xs)), "bounds", `${site.text(0)} might be empty`, seq("at", xs, int(0))),
      );
    case "seqContains": {
      const [xs, element] = site.args;
      const found = seq("contains", ...site.args);
      // The variable may be a quantifier's. The mark is costly, so the library's own axioms go without.
      return xs && element?.kind === "variable" && !site.expr.span.file.library
        ? assuming(seq("searched", xs), found)
        : found;
    }
    case "seqTail":
      return seq("drop", ...site.args, int(1));
    case "seqPrepend":
      return site.sharing((xs, first) => seq("concat", seq("single", first), xs));
    case "seqSlice":
      return site.sharing((xs, from, to) => seq("drop", seq("take", xs, to), from));
    case "seqRemoveAt":
      return site.sharing((xs, at) => seq("concat", seq("take", xs, at), seq("drop", xs, op("add", at, int(1)))));
  }
}

function setOperation(
  site: Site,
  operation: "setUnion" | "setStrictSubset" | "bagStrictSubset" | "setChoose" | "setChooseFresh",
): Expr {
  const set = site.theory("Set");
  const nonEmpty = (s: Expr, value: Expr): Expr =>
    site.demand(ne(s, set("nil")), "empty-set", `${site.text(0)} might be empty`, value);
  switch (operation) {
    case "setUnion": {
      const [left, right] = site.args;
      const elements = right && setElements(site.context, right);
      return left && elements ? addAll(set, left, elements) : set("union", ...site.args);
    }
    case "setStrictSubset":
      return site.sharing((a, b) => and(set("subsetOf", a, b), not(set("equals", a, b))));
    case "bagStrictSubset": {
      const bag = site.theory("Bag");
      return site.sharing((a, b) => and(bag("subbagOf", a, b), not(bag("equals", a, b))));
    }
    case "setChoose":
      return site.sharing((s) => nonEmpty(s, set("choose", s)));
    case "setChooseFresh":
      return site.sharing((s) => {
        const chosen = call(ownChoice(site), [s], site.types);
        return nonEmpty(s, assuming(implies(ne(s, set("nil")), set("contains", s, chosen)), chosen));
      });
  }
}

/** A choice function that no other expression can name. */
function ownChoice(site: Site): string {
  const { functions } = site.context;
  const common = theoryFunction(site.context, "Set", "choose");
  return functions.declare({}, "choose_fresh", (name) => {
    const { typeParams, params, result } = functions.get(common);
    return { name, display: "\\choose_fresh", role: "plain", typeParams, params, result };
  });
}

function mapOperation(site: Site, operation: "mapSize" | "mapContains" | "mapGet"): Expr {
  const map = site.theory("Map");
  const keys = operationsOf(site.context, "Set", site.types.slice(0, 1));
  const has = (m: Expr, key: Expr): Expr => keys("contains", map("keys", m), key);
  switch (operation) {
    case "mapSize":
      return keys("size", map("keys", ...site.args));
    case "mapContains":
      return site.sharing(has);
    case "mapGet":
      return site.sharing((m, key) =>
        site.demand(
          has(m, key),
          "map-key",
          `${site.text(1)} might not be a key of ${site.text(0)}`,
          map("get", m, key),
        ),
      );
  }
}

function variantOperation(
  site: Site,
  operation: "optionIsEmpty" | "optionGet" | "optionGetOrElse" | "eitherIsRight" | "eitherLeft" | "eitherRight",
): Expr {
  const [option, either] = [site.theory("Option"), site.theory("Either")];
  const isEmpty = (o: Expr): Expr => eq(o, option("absent"));
  const might = (what: string): string => `${site.text(0)} might be ${what}`;
  switch (operation) {
    case "optionIsEmpty":
      return site.sharing(isEmpty);
    case "optionGet":
      return site.sharing((o) => site.demand(not(isEmpty(o)), "option-none", might("`None`"), option("get", o)));
    case "optionGetOrElse":
      return site.sharing((o, otherwise) => ite(isEmpty(o), otherwise, option("get", o)));
    case "eitherIsRight":
      return not(either("isLeft", ...site.args));
    case "eitherLeft":
      return site.sharing((e) => site.demand(either("isLeft", e), "either", might("a `Right`"), either("left", e)));
    case "eitherRight":
      return site.sharing((e) =>
        site.demand(not(either("isLeft", e)), "either", might("a `Left`"), either("right", e)),
      );
  }
}

function numericOperation(site: Site, operation: "euclideanDiv" | "euclideanMod" | "isInt" | "floor"): Expr {
  const floor = (x: Expr): Expr => {
    const value = call(builtIn(site.context, "floor", { params: [REAL], result: INT }), [x]);
    return assuming(and(le(op("to-real", value), x), lt(x, op("to-real", op("add", value, int(1))))), value);
  };
  if (operation === "floor") return site.sharing(floor);
  if (operation === "isInt") return site.sharing((x) => eq(op("to-real", floor(x)), x));
  return site.sharing((a, b) => {
    const value = op(operation === "euclideanDiv" ? "floor-div" : "floor-mod", a, b);
    return site.demand(ne(b, int(0)), "division-by-zero", `the divisor ${site.text(1)} might be zero`, value);
  });
}
