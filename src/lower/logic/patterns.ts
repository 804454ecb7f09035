/** Lowers the patterns of one chunk or one equation. */

import type * as core from "../../core/assertions.js";
import { ANY, bind, eq, exact, pure, star, variable } from "../../core/build.js";
import type { Expr } from "../../core/expressions.js";
import { boundVariables, freeVariables } from "../../core/walk.js";
import type { Pattern } from "../../resolve/tree.js";
import { unsupported } from "../../source/diagnostic.js";
import type { Scope } from "../scope.js";
import { lowerType, lowerTypes } from "../types.js";
import { fromAny, toAny } from "./any.js";
import { lowerPure } from "./expressions.js";
import { functionName } from "./functions.js";

export class Patterns {
  private readonly conditions: core.Assertion[] = [];

  /** A `named` wildcard binds a variable of its own. */
  constructor(
    private readonly scope: Scope,
    private readonly wildcards: "ignored" | "named" = "ignored",
  ) {}

  /** What the patterns ask for that core patterns cannot say. It must follow the assertion that they stand in. */
  get rest(): core.Assertion {
    return star(...this.conditions);
  }

  lower(pattern: Pattern): core.Pattern {
    const { context } = this.scope;
    switch (pattern.kind) {
      case "value":
        return exact(this.lowerValue(pattern));
      case "bind":
        return bind(context.variable(pattern.variable));
      case "wildcard":
        return this.wildcards === "named" ? bind(context.fresh("_", lowerType(context, pattern.type))) : ANY;
      case "destructure": {
        const name = functionName(context, pattern.ctor);
        const args = pattern.args.map((arg) => this.lower(arg));
        return { kind: "constructor", name, typeArgs: lowerTypes(context, pattern.typeArgs), args };
      }
      case "injected":
        return this.lowerInjected(pattern);
    }
  }

  private lowerValue({ value, span }: Pattern & { kind: "value" }): Expr {
    const lowered = lowerPure(this.scope, value);
    if (this.conditions.flatMap(boundVariables).some(({ name }) => freeVariables(lowered).has(name))) {
      throw unsupported(span, "arguments that use what an earlier argument binds inside an `any`");
    }
    return lowered;
  }

  private lowerInjected({ inner, type, span }: Pattern & { kind: "injected" }): core.Pattern {
    const { scope } = this;
    const whole = scope.context.fresh("value", lowerType(scope.context, type));
    const value = fromAny(scope, variable(whole), inner.type);
    this.conditions.push(
      pure(eq(variable(whole), toAny(scope, value, inner.type, span)), span),
      lowerMatches(scope, value, inner),
    );
    return bind(whole);
  }
}

/** `value == pattern`. */
export function lowerMatches(scope: Scope, value: Expr, pattern: Pattern, span = pattern.span): core.Assertion {
  const patterns = new Patterns(scope);
  return star({ kind: "matches", value, pattern: patterns.lower(pattern), span }, patterns.rest);
}
