/** The statements that this dialect adds to Java, or reads differently. */

import type { Assertion } from "../../core/assertions.js";
import { aside, assign, assume, block, check, consume, exit, FALSE, framed, produce } from "../../core/build.js";
import type { Expr, Origin } from "../../core/expressions.js";
import type { Block } from "../../core/statements.js";
import { asFormula, conjuncts, subexpressions } from "../../core/walk.js";
import type { JmlStmt } from "../../resolve/jml/tree.js";
import type * as tree from "../../resolve/tree.js";
import { unsupported } from "../../source/diagnostic.js";
import { intercept } from "../java/exceptions.js";
import { lowerExpr } from "../java/expressions.js";
import { loopTyping, lowerIteration } from "../java/loops.js";
import { lowerAction, lowerStmt, type StmtOf } from "../java/statements.js";
import { excerpt, origin, quote } from "../java/wording.js";
import { type Scope, THROW } from "../scope.js";
import { lowerClauses, lowerResource } from "./assertions.js";
import { lowerSignals } from "./contracts.js";
import { labelName, lowerSpec } from "./expressions.js";
import { isPvl } from "./numbers.js";
import { lowerConstructorCall } from "./objects.js";
import { checkValueArguments, lowerApply, lowerFolding, lowerPackage, lowerUse } from "./resources/index.js";
import { isBelow, lowerMeasure } from "./termination.js";
import { lowerThreadStmt, noteClaimsIn, subjectOf, synchronize } from "./threads/index.js";
import { inherited } from "./threads/regions.js";
import { arbitrary, initialValue, variableTyping } from "./typing.js";

export function statement(scope: Scope, stmt: tree.Stmt): boolean {
  switch (stmt.kind) {
    case "jml":
      lowerForm(scope, stmt);
      return true;
    case "declare":
      lowerDeclaration(scope, stmt);
      return true;
    case "return":
      return lowerCheckedReturn(scope, stmt);
    case "loop":
      lowerLoop(scope, stmt);
      return true;
    case "constructorCall":
      lowerConstructorCall(scope, stmt);
      return true;
    case "synchronized":
      synchronize(scope, subjectOf(scope, stmt.monitor), stmt.span, () => lowerStmt(scope, stmt.body));
      return true;
    default:
      return false;
  }
}

function lowerForm(scope: Scope, stmt: JmlStmt): void {
  const { span } = stmt;
  switch (stmt.form) {
    case "assert": {
      const blame = origin(span, "assertion", `the assertion ${quote(stmt.resource.span)} might not hold`);
      scope.emit({
        kind: "assert",
        assertion: lowerResource(scope.with({ seesAmounts: true }), stmt.resource),
        origin: blame,
      });
      break;
    }
    case "exhale": {
      const blame = origin(span, "exhale", `${quote(stmt.resource.span)} might not be there to exhale`);
      scope.emit(consume(lowerResource(scope.with({ seesAmounts: true }), stmt.resource), blame));
      break;
    }
    case "inhale":
      scope.emit(produce(lowerResource(scope.with({ seesAmounts: true }), stmt.resource)));
      break;
    case "assume":
      noteClaimsIn(stmt.condition);
      scope.emit(assume(lowerSpec(scope, stmt.condition), span));
      break;
    case "refute": {
      const condition = asFormula(lowerResource(scope.with({ seesAmounts: true }), stmt.resource));
      if (!condition) throw unsupported(span, "`refute` of a permission");
      const message = `${quote(stmt.resource.span)} cannot be refuted: it holds whenever this statement is reached`;
      scope.emit({ kind: "refute", condition, origin: origin(span, "refute", message) });
      break;
    }
    case "label":
      scope.emit({ kind: "label", name: labelName(stmt.label) });
      break;
    case "frame":
      lowerFrame(scope, stmt);
      break;
    case "fold":
    case "unfold":
    case "open":
    case "close":
      lowerFolding(scope, stmt);
      break;
    case "package":
      lowerPackage(scope, stmt);
      break;
    case "apply":
      lowerApply(scope, stmt);
      break;
    case "use":
      lowerUse(scope, stmt);
      break;
    default:
      lowerThreadStmt(scope, stmt);
  }
}

/** A result whose type has class arguments is checked against them, as by an assignment. */
function lowerCheckedReturn(scope: Scope, stmt: StmtOf<"return">): boolean {
  const { result } = scope.routine;
  const { value } = stmt;
  if (!value || result?.type.kind !== "class" || !result.type.values) return false;
  const typed = { type: result.type, span: value.span };
  lowerExpr(scope, { kind: "assign", target: { kind: "variable", variable: result, ...typed }, value, ...typed });
  lowerAction(scope, { ...stmt, value: undefined });
  return true;
}

/** Java cannot read a variable before it is assigned, but a specification can, and then sees the default value. */
function lowerDeclaration(scope: Scope, { variable, value, span }: StmtOf<"declare">): void {
  const { context } = scope;
  const unassigned = isPvl(span) || variable.ghost ? undefined : initialValue(context, variable.type);
  const initial = value ? lowerExpr(scope, value, variable.name) : unassigned;
  if (initial) scope.emit(assign(context.variable(variable), initial));
  else arbitrary(scope, variable);
  checkValueArguments(scope, scope.valueOf(variable), variable.type, span);
  scope.declare(variable);
}

/** The body sees only what the precondition takes, and hands back only what the postcondition gives. */
function lowerFrame(scope: Scope, { contract, body, span }: JmlStmt & { readonly form: "frame" }): void {
  const { context } = scope;
  const handBack = (assertion: Assertion, blame: Origin): Block => [
    consume(assertion, blame),
    { kind: "discard" },
    produce(assertion),
  ];
  const requires = lowerClauses(scope, contract.requires);
  const onEntry = origin(span, "frame-precondition", "the precondition of this frame might not hold");
  const onExit = origin(span, "frame-postcondition", "the postcondition of this frame might not hold");
  const inside = scope.block(() => scope.nested(() => lowerStmt(scope, body)));
  const guarded = intercept(context, inside, (label) =>
    label === THROW ? [...handBack(lowerSignals(scope, contract.signals), onExit), exit(THROW)] : undefined,
  );
  const ending = handBack(lowerClauses(scope, contract.ensures), onExit);
  const before = context.freshName("frame");
  const values = context.semantics.inferFrameContext ? inherited(context, requires, before, span) : [];
  scope.emit(
    { kind: "label", name: before },
    consume(requires, onEntry),
    framed([produce(requires), ...values, ...guarded, ...ending]),
  );
}

/** Whether it reads the heap before it has any permission. */
function readsTooEarly(assertion: Assertion): boolean {
  const reads = (expr: Expr): boolean =>
    expr.kind === "read" || (expr.kind !== "old" && subexpressions(expr).some(reads));
  const first = conjuncts(assertion).find((part) => part.kind !== "pure" || reads(part.condition));
  return first?.kind === "pure";
}

function lowerLoop(scope: Scope, loop: tree.Loop): void {
  const { invariants = [], decreases } = loop.jml ?? {};
  const label = scope.breakLabel(loop.target);
  const measures = decreases && !decreases.assumed ? decreases.measures : undefined;
  const body = scope.block(() => {
    const before = measures?.map((measure) => scope.save(excerpt(measure.span), lowerMeasure(scope, measure)));
    lowerIteration(scope, loop, () => scope.emit(exit(label)));
    if (decreases && measures && before) {
      const after = measures.map((measure) => lowerMeasure(scope, measure));
      const blame = origin(
        decreases.span,
        "termination",
        "the measure of this loop might not decrease, or might be negative",
      );
      scope.emit(check(isBelow(after, before), blame));
    } else if (!decreases && scope.settings.measure && !loop.traversal) {
      scope.emit(
        check(FALSE, origin(loop.span, "termination", "this loop might not terminate: it needs a `decreases` clause")),
      );
    }
  });
  const invariant = lowerClauses(scope, invariants);
  // The loop would find this too, but only after it has blamed the entry for what has no meaning.
  if (readsTooEarly(invariant)) scope.emit(aside([produce(invariant)]));
  scope.emit(
    block(label, [
      {
        kind: "loop",
        invariant,
        onEntry: origin(loop.span, "invariant", "the loop invariant might not hold on entry"),
        onRepeat: origin(loop.span, "invariant", "the loop body might not preserve the invariant"),
        typing: loopTyping(scope, loop, body, (local) => variableTyping(scope, local)),
        body,
      },
    ]),
  );
}
