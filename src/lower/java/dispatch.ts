/**
 * What makes dynamic dispatch sound. For each class, and each contract by which a caller may reach one of its methods,
 * the method that runs must meet that contract on objects of exactly that class. An inherited method is no exception:
 * it was verified against its own class's predicates, and not the subclass's.
 */

import { eq } from "../../core/build.js";
import type { ClassSymbol, MethodSymbol } from "../../resolve/symbols.js";
import type { Context } from "../context.js";
import type { Task } from "../task.js";
import { classConstant, getClass } from "./classes.js";
import { dependsOnBinding, overridden, specificationOf } from "./contracts.js";
import { type Refinement, refinementCheck } from "./refinement.js";
import { className, describe } from "./wording.js";

function mustOverride(context: Context, method: MethodSymbol): boolean {
  return !context.semantics.inheritPredicateMethods && method.provenance !== "library" && dependsOnBinding(method);
}

function dispatchCheck(context: Context, owner: ClassSymbol, method: MethodSymbol, promised: MethodSymbol): Task {
  const isInherited = method.owner !== owner;
  const claim = isInherited
    ? `\`${owner.name}\` must override ${describe(method)} to meet the contract of ${describe(promised)}`
    : `${describe(method)} does not meet the contract of ${describe(promised)}, which it overrides`;
  const refinement: Refinement = {
    promised: { method: promised, binding: "dynamic" },
    actual: { method, binding: "static" },
    receiver: (self) => [eq(getClass(context, self), classConstant(context, owner))],
    code: "override",
    claim,
    ...(isInherited && { span: owner.span }),
    ...(isInherited &&
      mustOverride(context, method) && { objection: "its contract is about the predicates of `this`" }),
  };
  return {
    kind: "override-check",
    name: `${className(owner)}.${method.name}`,
    span: refinement.span ?? method.span,
    procedure: () => refinementCheck(context, refinement),
  };
}

/** A contract that a method only takes over is checked where it is written. */
function withContracts(methods: readonly MethodSymbol[]): MethodSymbol[] {
  return [...new Set(methods)].filter((method) => method.contract());
}

export function overrideChecks(context: Context, method: MethodSymbol): Task[] {
  if (method.isAbstract || method.owner.form === "interface") return [];
  return withContracts(overridden(method)).map((promised) => dispatchCheck(context, method.owner, method, promised));
}

/** Verified code, here or in a client, can make an object of exactly this class. */
function isInstantiable(context: Context, owner: ClassSymbol): boolean {
  if (owner.isAbstract) return false;
  const isExported = context.resolved.classes.some(
    (other) => other.provenance === "ownSpec" && other.qualifiedName === owner.qualifiedName,
  );
  return isExported || owner.form === "enum" || owner.constructors().some(specificationOf);
}

export function inheritanceChecks(context: Context, owner: ClassSymbol): Task[] {
  if (!isInstantiable(context, owner)) return [];
  return owner.inheritedMethods().flatMap(({ method, implements: implemented }) => {
    const others = [...overridden(method), ...implemented, ...implemented.flatMap(overridden)];
    const promises = withContracts(dependsOnBinding(method) ? [method, ...others] : others);
    return promises.map((promised) => dispatchCheck(context, owner, method, promised));
  });
}
