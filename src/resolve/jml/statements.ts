/** The statements that VerCors' dialect adds to Java's, and those of Java's that it types differently. */

import { invalid, unsupported } from "../../source/diagnostic.js";
import type { Try } from "../../syntax/java/tree.js";
import type { Command, Frame, JmlStatement } from "../../syntax/jml/tree.js";
import type * as syntax from "../../syntax/tree.js";
import { ghostError } from "../errors.js";
import { check } from "../host.js";
import { infer } from "../java/expressions.js";
import { statement as anyStatement, javaStatements } from "../java/statements.js";
import { classBounds, isSubtype } from "../java/subtyping.js";
import { classType } from "../java/type-names.js";
import { effectless, isPvl, nested, type Scope } from "../scope.js";
import type { Stmt } from "../tree.js";
import { BOOLEAN, showType, VOID } from "../types.js";
import { ghostly, isRealJava, sealed, withContext } from "./context.js";
import { checkClauses, signalsOf, statementConditions } from "./contracts.js";
import { objectOperand } from "./expressions.js";
import { gotoStatement, withGotos } from "./gotos.js";
import { foldable, scaledPredicate } from "./instances.js";
import { hasIterationContract, iterationLoop, rangedFor, receive, send } from "./loops.js";
import { resource, wand } from "./resources.js";
import { noteGhostArray } from "./separation.js";
import { atomic, barrier, enclosed, invariantBlock, region } from "./threads.js";
import type { Label } from "./tree.js";

/** The label that `\old` may name after this statement, or inside it. */
function labelOf(written: syntax.Statement): syntax.Name | undefined {
  if (written.kind === "ghost") return labelOf(written.statement);
  return written.kind === "labeled" || (written.kind === "jml" && written.form === "label") ? written.label : undefined;
}

export function statements(written: readonly syntax.Statement[], around: Scope): Stmt[] {
  let labels = around.jml?.labels ?? [];
  return withGotos(written, around, (next, within) => {
    const name = labelOf(next);
    const label: Label | undefined = name && { name: name.text, span: name.span };
    if (label) labels = [label, ...labels];
    const scope = labels.length > 0 ? withContext(within, { labels }) : within;
    if (!label) {
      const typed = javaStatements([next], scope);
      for (const it of typed) noteGhostArray(it);
      return typed;
    }
    const mark: Stmt = { kind: "jml", form: "label", span: label.span, label };
    const isMark = (next.kind === "ghost" ? next.statement : next).kind === "jml";
    const wrapped: Stmt = isRealJava(scope) ? { kind: "ghost", span: label.span, statement: mark } : mark;
    return [wrapped, ...(isMark ? [] : javaStatements([next], scope))];
  });
}

export function statement(written: syntax.Statement, scope: Scope): Stmt | undefined {
  const { span } = written;
  switch (written.kind) {
    case "jml":
      return jmlStatement(written, scope);
    case "ghost": {
      const inner = anyStatement(
        written.statement,
        isRealJava(scope)
          ? withContext(ghostly(scope), { runsOnce: scope.jumps.length === 0 && !scope.jml?.isSealed })
          : scope,
      );
      return isRealJava(scope) ? { kind: "ghost", span, statement: inner } : inner;
    }
    case "expression":
      return isRealJava(scope) && written.expression.kind !== "jml"
        ? undefined
        : { kind: "expression", span, expression: infer(written.expression, scope, VOID) };
    case "assert":
      if (isRealJava(scope) || written.detail) return undefined;
      return { kind: "jml", form: "assert", span, resource: resource(written.condition, scope) };
    case "for":
      return hasIterationContract(written.specification) ? iterationLoop(written, scope) : undefined;
    case "throw":
      // A proof that gets here fails, so nothing can tell that the operand is real code.
      return scope.mode === "ghost" && scope.jml?.inPackage
        ? anyStatement(written, { ...scope, mode: "real" })
        : undefined;
    case "try":
      checkCatches(written, scope);
      return undefined;
    default:
      return undefined;
  }
}

function checkCatches({ catches }: Try, scope: Scope): void {
  const caught = catches
    .flatMap(({ types }) => types)
    .map((name) => ({ span: name.span, type: classType(name, scope) }));
  for (const [index, { span, type }] of caught.entries()) {
    const earlier = caught.slice(0, index).find((it) => isSubtype(type, it.type));
    if (earlier)
      throw invalid(span, "type", `\`${showType(type)}\` is already caught`, [
        { message: "it is caught here", span: earlier.span },
      ]);
  }
}

function jmlStatement(written: JmlStatement, scope: Scope): Stmt {
  const { span } = written;
  switch (written.form) {
    case "command":
      return command(written, scope);
    case "label":
      throw invalid(span, "syntax", "a label must stand in a block");
    case "goto":
      return gotoStatement(written, scope);
    case "send":
      return send(written, scope);
    case "recv":
      return receive(written, scope);
    case "package": {
      const inner = enclosed(withContext(ghostly(scope), { everywhere: [], inPackage: true }), "`package` statement");
      return {
        kind: "jml",
        form: "package",
        span,
        wand: wand(written.wand, scope),
        proof: anyStatement(written.proof, inner),
      };
    }
    case "frame":
      return frame(written, scope);
    case "extract": {
      const inner = written.body.kind === "ghost" ? written.body.statement : written.body;
      if (inner.kind !== "jml" || inner.form !== "frame")
        throw unsupported(span, "`extract` on anything but a `frame`");
      return anyStatement(written.body, scope);
    }
    case "atomic":
      return atomic(written, scope);
    case "invariant":
      return invariantBlock(written, scope);
    case "ranged-for":
      return rangedFor(written, scope);
    case "par":
    case "parallel":
    case "sequential":
      return region(written, scope);
    case "barrier":
      return barrier(written, scope);
  }
}

function frame({ span, specification, body }: Frame, scope: Scope): Stmt {
  checkClauses(specification, "a `frame`", ["requires", "ensures", "context", "signals"]);
  const contract = { ...statementConditions(specification, scope), signals: signalsOf(specification, scope) };
  return { kind: "jml", form: "frame", span, contract, body: anyStatement(body, nested(sealed(scope))) };
}

function command({ span, name, operand }: Command, around: Scope): Stmt {
  const scope = effectless(around);
  const node = { kind: "jml", span } as const;
  switch (name) {
    case "assert":
    case "inhale":
    case "exhale":
    case "refute":
    case "use":
      if (name === "use" && !around.jml?.inPackage)
        throw invalid(span, "syntax", "`use` stands only in the proof of a `package`");
      return { ...node, form: name, resource: resource(operand, scope) };
    case "assume":
      return { ...node, form: name, condition: check(operand, BOOLEAN, scope) };
    case "fold":
    case "unfold":
      return { ...node, form: name, predicate: foldable(operand, scope) };
    case "open":
    case "close": {
      const predicate = scaledPredicate(operand, scope);
      if (!predicate.instance.qualifier)
        throw invalid(operand.span, "predicate", `\`${name}\` needs a class, as in \`P@C()\``);
      return { ...node, form: name, predicate };
    }
    case "apply":
      return { ...node, form: name, wand: wand(operand, scope) };
    case "witness":
      // Chunks carry their arguments, so a witness has nothing to stand for.
      scaledPredicate(operand, scope);
      return { kind: "block", span, statements: [], end: span };
    case "commit":
      return { ...node, form: name, target: objectOperand(operand, scope) };
    case "fork":
    case "join": {
      const target = objectOperand(operand, around);
      const run = classBounds(target.type)[0]?.symbol.jml?.run();
      if (!run)
        throw invalid(target.span, "type", `\`${showType(target.type)}\` is no thread: it has no \`run\` block`);
      return { ...node, form: name, target, run };
    }
    default:
      if (!isPvl(scope)) throw ghostError(span, `an annotation cannot \`${name}\``);
      return { ...node, form: name, target: objectOperand(operand, around) };
  }
}
