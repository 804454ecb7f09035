/** Types statements, in real code and in annotations alike. */

import { invalid, unsupported } from "../../source/diagnostic.js";
import type { Span } from "../../source/span.js";
import type * as java from "../../syntax/java/tree.js";
import type * as syntax from "../../syntax/tree.js";
import type { LocalDeclaration } from "../../syntax/verifast/tree.js";
import { ghostError, mismatch, unknownName } from "../errors.js";
import { check, unparenthesized } from "../host.js";
import { statedAssertion } from "../logic/assertions.js";
import { blockOf } from "../logic/contracts.js";
import { asLocalDeclaration, ghostCommand, ghostStatement, isCallOf, localDeclarations } from "../logic/statements.js";
import { valueType } from "../logic/types.js";
import { declare, effectless, nested, newVariable, type Scope } from "../scope.js";
import type { Catch, Expr, JumpTarget, Stmt } from "../tree.js";
import { BOOLEAN, isReference, showType, type Type, VOID } from "../types.js";
import { isConstantType } from "./constants.js";
import { coerce } from "./conversions.js";
import { infer } from "./expressions.js";
import { assuming, completesNormally, introduce, noteBreak } from "./flow.js";
import { coreType } from "./library.js";
import { loop } from "./loops.js";
import { checkModifiers, has } from "./modifiers.js";
import { commonSupertype, isSubtype } from "./subtyping.js";
import { switchStatement } from "./switches.js";
import { classType } from "./type-names.js";

/** Declares in `scope` itself what the statements declare. */
export function statements(written: readonly syntax.Statement[], scope: Scope): Stmt[] {
  return scope.host.dialect?.statements(written, scope) ?? javaStatements(written, scope);
}

export function javaStatements(written: readonly syntax.Statement[], scope: Scope): Stmt[] {
  const typed: Stmt[] = [];
  for (let at = 0, next = written[0]; next; next = written[++at]) {
    const first = asLocalDeclaration(next);
    if (first) {
      const group: [LocalDeclaration, ...LocalDeclaration[]] = [first];
      for (let more = asLocalDeclaration(written[at + 1]); more; more = asLocalDeclaration(written[++at + 1]))
        group.push(more);
      typed.push(localDeclarations(group, scope));
    } else if (next.kind === "return" && scope.mode === "real") {
      const following = written.slice(at + 1);
      const real = following.findIndex((it) => it.kind !== "ghost");
      const epilogue = real < 0 ? following : following.slice(0, real);
      typed.push(returnStatement(next, epilogue, scope));
      at += epilogue.length;
    } else if (next.kind === "variables") typed.push(...variables(next, scope));
    else if (next.kind === "ghost" && next.statement.kind === "variables") {
      const { span, statement: group } = next;
      for (const declarator of group.declarators) {
        typed.push(statement({ kind: "ghost", span, statement: { ...group, declarators: [declarator] } }, scope));
      }
    } else typed.push(statement(next, scope));
  }
  return typed;
}

export function statement(written: syntax.Statement, scope: Scope): Stmt {
  const { span } = written;
  const special = scope.host.dialect?.statement(written, scope);
  if (special) return special;
  switch (written.kind) {
    case "jml":
      throw new Error("a statement of VerCors' dialect was resolved in VeriFast's");
    case "block":
      return blockOf(written, scope);
    case "empty":
      return { kind: "block", span, statements: [], end: span };
    case "variables": {
      const [only, ...others] = variables(written, scope);
      if (!only || others.length > 0) throw invalid(span, "syntax", "a declaration cannot stand here");
      return only;
    }
    case "expression":
      return expressionStatement(written, scope);
    case "if":
      return ifStatement(written, scope);
    case "while":
    case "do":
    case "for":
    case "for-each":
      return loop(written, [], scope);
    case "switch":
      return switchStatement(written, scope);
    case "return":
      return returnStatement(written, [], scope);
    case "break":
    case "continue":
      return jump(written, scope);
    case "labeled":
      return labeled(written, [], scope);
    case "assert":
      if (scope.mode !== "real") {
        if (written.detail) throw invalid(written.detail.span, "syntax", "an annotation's `assert` takes no message");
        return { kind: "assert", span, assertion: statedAssertion(written.condition, effectless(scope)) };
      }
      return {
        kind: "javaAssert",
        span,
        condition: check(written.condition, BOOLEAN, scope),
        message: written.detail && infer(written.detail, scope),
      };
    case "yield":
    case "throw":
    case "try":
    case "synchronized":
      if (scope.mode !== "real") throw ghostError(span, `an annotation cannot use \`${written.kind}\``);
      return realStatement(written, scope);
    case "constructor-call":
      throw invalid(span, "syntax", `\`${written.target}(...)\` must be the first statement of a constructor`);
    case "local-class":
      throw unsupported(span, "local classes");
    default:
      return ghostStatement(written, scope);
  }
}

function variables({ modifiers, declarators }: syntax.LocalVariables, scope: Scope): Stmt[] {
  return declarators.flatMap((declarator) => {
    const { initializer, span } = declarator;
    const { proofCall } = scope;
    if (proofCall && isCallOf("call", initializer) && initializer.args.length === 0) {
      const { variable } = declareLocal(declarator, modifiers, scope, undefined);
      return proofCall(span, variable);
    }
    return declareLocal(
      declarator,
      modifiers,
      scope,
      initializer && ((inner, type) => infer(initializer, inner, type)),
    );
  });
}

export function declareLocal(
  { span, name, type: written }: Pick<syntax.Declarator, "span" | "name" | "type">,
  modifiers: java.Modifiers,
  scope: Scope,
  initial: ((scope: Scope, type: Type | undefined) => Expr) | undefined,
): Extract<Stmt, { kind: "declare" }> {
  checkModifiers(modifiers, "variable");
  const ghost = scope.mode !== "real";
  const isVar = written.kind === "named" && written.name.text === "var" && !written.qualifier;
  const declared = isVar ? undefined : newVariable(name, valueType(written, scope), ghost, "local");

  const within = nested(scope);
  if (declared && !ghost) declare(within, { variable: declared, unborn: true });
  const found = initial?.(ghost ? scope : within, declared?.type);
  const type = declared?.type ?? found?.type;
  if (!type || type.kind === "void" || type.kind === "null")
    throw invalid(span, "type", `the type of \`${name.text}\` cannot be inferred`);
  const variable = declared ?? newVariable(name, type, ghost, "local");
  const value = found && coerce(found, type, scope);
  const readOnly = has(modifiers, "final") && value !== undefined;
  const reading = readOnly && value.kind === "constant" && isConstantType(type) ? value : undefined;
  declare(scope, { variable, readOnly, reading });
  return { kind: "declare", span, variable, value };
}

function expressionStatement({ span, expression: written }: syntax.ExpressionStatement, scope: Scope): Stmt {
  const command = scope.mode === "real" ? undefined : (initClass(written, scope) ?? ghostCommand(written, scope));
  if (command) return command;
  const inner = written.kind === "truncating" ? unparenthesized(written.operand) : written;
  if (!["call", "apply", "assign", "increment", "new"].includes(inner.kind))
    throw invalid(span, "syntax", "this expression is not a statement");
  const typed = infer(written, scope, VOID);
  const expression = typed.kind === "convert" && typed.conversion === "erasure" ? typed.operand : typed;
  return { kind: "expression", span, expression };
}

function initClass(written: syntax.Expression, scope: Scope): Stmt | undefined {
  if (!isCallOf("init_class", written)) return undefined;
  const { span, args } = written;
  const [arg, extra] = args;
  const of = arg?.kind === "class-literal" ? classType(arg.type, scope).symbol : arg ? undefined : scope.owner;
  if (!of || extra) throw invalid(span, "type", "`init_class` takes one class literal, or no argument inside a class");
  return { kind: "initClass", span, of };
}

function ifStatement(written: syntax.If, scope: Scope): Stmt {
  const condition = check(written.condition, BOOLEAN, scope);
  const whenTrue = statement(written.whenTrue, assuming(condition, true, scope));
  const whenFalse = written.whenFalse && statement(written.whenFalse, assuming(condition, false, scope));
  const [afterTrue, afterFalse] = [completesNormally(whenTrue), !whenFalse || completesNormally(whenFalse)];
  if (afterTrue !== afterFalse) introduce(condition, afterTrue, scope);
  return { kind: "if", span: written.span, condition, whenTrue, whenFalse };
}

function returnStatement(
  { span, value: written }: syntax.Return,
  following: readonly syntax.Statement[],
  scope: Scope,
): Stmt {
  const type = scope.returns;
  if (!type)
    throw scope.mode === "real" ? invalid(span, "jump", "`return` cannot stand here") : leavesGhostCode(span, "return");
  if (!written && type.kind !== "void")
    throw invalid(span, "type", `this must return a value of type \`${showType(type)}\``);
  if (written && type.kind === "void") throw invalid(written.span, "type", "no value can be returned here");
  const value = written && check(written, type, scope);
  return { kind: "return", span, value, epilogue: statements(following, nested(scope)) };
}

function leavesGhostCode(span: Span, word: string): Error {
  return ghostError(span, `this \`${word}\` would leave the annotation, which cannot change what real code runs`);
}

function jump({ kind, span, label }: syntax.Jump, scope: Scope): Stmt {
  const found = scope.jumps.find((it) => {
    if (kind === "continue" && it.kind !== "loop") return false;
    return label ? it.labels.includes(label.text) : it.kind === "loop" || it.kind === "switch";
  });
  if (found && kind === "break") noteBreak(found.target);
  if (found) return { kind, span, target: found.target };
  if (scope.mode !== "real" && !scope.returns) throw leavesGhostCode(span, kind);
  if (label)
    throw unknownName(
      label,
      "the label",
      scope.jumps.flatMap((it) => it.labels),
    );
  throw invalid(span, "jump", `\`${kind}\` must stand inside a loop${kind === "break" ? " or a switch" : ""}`);
}

function labeled({ span, label, body }: syntax.Labeled, outer: readonly string[], scope: Scope): Stmt {
  const labels = [...outer, label.text];
  if (body.kind === "labeled") return labeled(body, labels, scope);
  if (body.kind === "while" || body.kind === "do" || body.kind === "for" || body.kind === "for-each")
    return loop(body, labels, scope);
  const target: JumpTarget = { label: label.text };
  return {
    kind: "labeled",
    span,
    target,
    body: statement(body, { ...scope, jumps: [{ kind: "labeled", target, labels }, ...scope.jumps] }),
  };
}

function realStatement(written: java.Yield | java.Throw | java.Try | java.Synchronized, scope: Scope): Stmt {
  const { span } = written;
  switch (written.kind) {
    case "yield": {
      const yielded = scope.jumps.find((it) => it.yielded)?.yielded;
      if (!yielded) throw invalid(span, "jump", "`yield` must stand inside a switch expression");
      return yielded(written.value, scope);
    }
    case "throw":
      return { kind: "throw", span, value: check(written.value, coreType("Throwable", span, scope), scope) };
    case "try": {
      if (written.resources.length > 0) throw unsupported(span, "try-with-resources");
      const body = blockOf(written.body, scope);
      const catches = written.catches.map((it) => catchClause(it, scope));
      return { kind: "try", span, body, catches, finalizer: written.finalizer && blockOf(written.finalizer, scope) };
    }
    case "synchronized": {
      const monitor = infer(written.monitor, scope);
      if (!isReference(monitor.type)) throw mismatch(monitor.span, coreType("Object", span, scope), monitor.type);
      return { kind: "synchronized", span, monitor, body: blockOf(written.body, scope) };
    }
  }
}

function catchClause({ span, modifiers, types: names, name, body }: java.Catch, around: Scope): Catch {
  checkModifiers(modifiers, "variable");
  const throwable = coreType("Throwable", span, around);
  const types = names.map((written) => {
    const type = classType(written, around);
    if (!isSubtype(type, throwable)) throw mismatch(written.span, throwable, type);
    return type;
  });
  const [first = throwable] = types;
  const type = types.reduce<Type>((a, b) => commonSupertype(a, b) ?? throwable, first);
  const scope = nested(around);
  const variable = declare(scope, {
    variable: newVariable(name, type, false, "local"),
    readOnly: types.length > 1 || has(modifiers, "final"),
  });
  return { span, exceptions: types.map(({ symbol }) => symbol), variable, body: blockOf(body, scope) };
}
