/**
 * Monitors. Each class with a lock invariant adds a frame to the monitors of its objects, and code sees the frames of an
 * object's static type. `committed` and `held` name those frames, so no one gives back less than they took.
 */

import { type Assertion, EMPTY } from "../../../core/assertions.js";
import { and, assume, call, check, consume, eq, NULL, ne, produce, real, star, variable } from "../../../core/build.js";
import type { Expr } from "../../../core/expressions.js";
import type { Block } from "../../../core/statements.js";
import { BOOL, REF } from "../../../core/types.js";
import type { ClassSymbol } from "../../../resolve/symbols.js";
import type { Type } from "../../../resolve/types.js";
import type { Span } from "../../../source/span.js";
import type { Context } from "../../context.js";
import { superclasses } from "../../java/classes.js";
import { builtIn, share } from "../../java/terms.js";
import { origin } from "../../java/wording.js";
import { Scope } from "../../scope.js";
import { lowerClauses } from "../assertions.js";
import { refuseOld } from "./fork-join.js";
import { about, requirePortable, type Subject, tokenChunk, tokenPredicate } from "./tokens.js";

/** The classes whose frames a monitor of this type has, the most specific first. In PVL, even an empty one counts. */
export function framesOf(type: Type): ClassSymbol[] {
  if (type.kind !== "class") return [];
  return superclasses(type.symbol).filter(
    ({ jml }) => jml && (jml.language === "pvl" || jml.lockInvariant().length > 0),
  );
}

/** Over the class's own `this`. */
export function ownLockInvariant(context: Context, { jml, span }: ClassSymbol): Assertion {
  const clauses = jml?.lockInvariant() ?? [];
  const assertion = lowerClauses(Scope.of(context), clauses);
  refuseOld(assertion, "a lock invariant");
  return requirePortable(context, assertion, { span: clauses[0]?.span ?? span, place: "a lock invariant" });
}

function lockInvariant(context: Context, monitor: Subject): Assertion {
  const frames = framesOf(monitor.type).toReversed();
  return star(
    ...frames.map((it) => (it.jml ? about(context, monitor, it.jml.self, ownLockInvariant(context, it)) : EMPTY)),
  );
}

export function committed(context: Context, target: Expr, type: Type): Expr {
  const isCommitted = (key: ClassSymbol): string => builtIn(context, "committed", { key, params: [REF], result: BOOL });
  return share(context, target, REF, (object) =>
    and(ne(object, NULL), ...framesOf(type).map((frame) => call(isCommitted(frame), [object]))),
  );
}

export function held(context: Context, target: Expr, type: Type, span: Span): Assertion {
  return tokenChunk(context, "held", target, span, framesOf(type)[0]);
}

export function lock(context: Context, monitor: Subject, span: Span): Block {
  const { type } = monitor;
  const object = variable(monitor.name);
  const [frame] = framesOf(type);
  if (!frame) return acquire(context, monitor, span);
  const predicate = { name: tokenPredicate(context, "held", frame), typeArgs: [] };
  const isFree = eq({ kind: "held", location: { predicate, inputs: [object] } }, real(0));
  const name = monitor.shown;
  return [
    check(
      committed(context, object, type),
      origin(span, "lock", `the lock invariant of ${name} might not be committed yet`),
    ),
    check(isFree, origin(span, "re-entry", `this thread might hold the lock of ${name} already`)),
    ...acquire(context, monitor, span),
  ];
}

function acquire(context: Context, monitor: Subject, span: Span): Block {
  return [produce(lockInvariant(context, monitor)), produce(held(context, variable(monitor.name), monitor.type, span))];
}

export function unlock(context: Context, monitor: Subject, span: Span, code: "unlock" | "monitor" = "unlock"): Block {
  const object = variable(monitor.name);
  const name = monitor.shown;
  return [
    consume(held(context, object, monitor.type, span), origin(span, code, notHeld(monitor))),
    consume(
      lockInvariant(context, monitor),
      origin(span, "lock-invariant", `the lock invariant of ${name} might not hold when the lock is released`),
    ),
    assume(committed(context, object, monitor.type), span),
  ];
}

function notHeld({ shown }: Subject): string {
  return `this thread might not hold the lock of ${shown}`;
}

export function wait(context: Context, monitor: Subject, span: Span): Block {
  return [...unlock(context, monitor, span, "monitor"), ...acquire(context, monitor, span)];
}

export function notify(context: Context, monitor: Subject, span: Span): Block {
  const assertion = held(context, variable(monitor.name), monitor.type, span);
  return [{ kind: "assert", assertion, origin: origin(span, "monitor", notHeld(monitor)) }];
}

/** Hands the lock invariant over to the monitor. */
export function establish(context: Context, monitor: Subject, span: Span): Block {
  const message = `the lock invariant of ${monitor.shown} might not hold when it is committed`;
  return [
    consume(lockInvariant(context, monitor), origin(span, "commit", message)),
    assume(committed(context, variable(monitor.name), monitor.type), span),
  ];
}
