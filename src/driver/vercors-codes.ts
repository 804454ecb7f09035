/** The codes under which VerCors reports each of Holdfast's failures. */

import type { Finding } from "./findings.js";

/**
 * Holdfast's code, VerCors' codes, and what the message must say where one code covers several checks. The first row
 * that fits counts. A row has several codes where VerCors tells more cases apart. One that ends in a colon goes on
 * with `false` or `perm`, for a fact or a permission that is lacking.
 */
type Row = readonly [own: string, theirs: string, message?: RegExp];

const TABLE: readonly Row[] = [
  ["assertion", "assertFailed:"],
  ["exhale", "exhaleFailed:"],
  ["refute", "refuteFailed"],
  ["precondition", "preFailed: contextPreFailed:"],
  ["postcondition", "signalsFailed:", /signals|throws/],
  ["postcondition", "postFailed: contextPostFailed:"],
  ["exception", "extraExc"],
  ["vacuous", "unsatisfiable"],
  ["invariant", "invariantNotEstablished:", /on entry/],
  ["invariant", "notMaintained:"],
  ["termination", "loopDecreasesFailed", /\bloop\b/],
  ["termination", "decreasesFailed"],
  ["frame-precondition", "framePre:"],
  ["frame-postcondition", "framePost:"],
  ["label", "notReached"],

  ["permission", "assignFieldFailed", /to write/],
  ["permission", "perm arrayPerm valuesPerm"],
  ["negative-amount", "scaleNeg"],
  ["injectivity", "notInjective parNotInjective"],
  ["auto-value", "autoValueLeak:"],
  ["fold", "foldFailed:"],
  ["unfold", "unfoldFailed unfoldFailed:"],
  ["package", "packageFailed:"],
  ["package-throws", "packageThrows"],
  ["apply", "applyFailed:"],

  ["null", "null arrayNull invocationObjectNull lockNull forkNull joinNull perm assignFieldFailed"],
  ["bounds", "arrayBounds indexNegative indexExceedsLength"],
  ["array-values", "arrayNull fromNeg fromCrossesTo toLength valuesPerm"],
  ["negative-size", "arraySize"],
  ["division-by-zero", "divByZero"],
  ["fraction", "ratFrac ratZfrac zfracFrac"],
  ["map-key", "mapKey"],
  ["option-none", "optNone"],
  ["either", "left right"],
  ["empty-set", "setEmpty"],

  ["fork", "running"],
  ["fork-precondition", "forkPre:"],
  ["join", "idle"],
  ["lock", "lockNotCommitted"],
  ["unlock", "heldFailed:"],
  ["monitor", "heldFailed:"],
  ["lock-invariant", "invariantFailed:"],
  ["commit", "commitFailed:"],
  ["par-precondition", "parPreFailed:"],
  ["par-postcondition", "parPostFailed:"],
  ["barrier", "notEstablished:"],
  ["barrier-invariant", "barrierInvariant:"],
  ["send", "sendFailed:"],
  ["barrier-redistribution", "inconsistent:"],
  ["barrier-invariant", "barrierInvariant:"],
  ["send", "sendFailed:"],
  ["block-invariant", "notEstablished:"],
  ["atomic", "notMaintained:"],
];

/** The most likely first. None for anything but a failed proof. */
export function vercorsCodes({ kind, code, message, failure }: Finding): string[] {
  if (kind !== "failed" && kind !== "undecided") return [];
  const theirs = TABLE.find(([own, , says]) => own === code && (says?.test(message) ?? true))?.[1].split(" ") ?? [];
  const lacks = { unproved: ["false"], missing: ["perm"], undecided: ["false", "perm"] }[failure?.reason ?? "unproved"];
  return theirs.flatMap((base) => (base.endsWith(":") ? lacks.map((lack) => base + lack) : base));
}
