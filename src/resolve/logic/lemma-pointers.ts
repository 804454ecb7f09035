/** The statements that make and copy the chunks of lemma pointers. */

import { invalid, unsupported } from "../../source/diagnostic.js";
import type { Span } from "../../source/span.js";
import type * as syntax from "../../syntax/tree.js";
import type * as verifast from "../../syntax/verifast/tree.js";
import { checkCount, mismatch, zipArguments } from "../errors.js";
import { check, unparenthesized } from "../host.js";
import { declare, effectless, framed, nested, newVariable, noteUse, type Scope } from "../scope.js";
import type { LemmaSymbol, Signature, Variable } from "../symbols.js";
import type { ProduceLemmaPointer, Stmt } from "../tree.js";
import type { Type } from "../types.js";
import { blockOf, checkDistinct, signatureOf } from "./contracts.js";
import { captured, typeClauseOf } from "./declarations.js";
import { noteCall } from "./guessing.js";
import { unify } from "./inference.js";
import { findGhost, lemmaTypeNamed, unknownGhost } from "./lookup.js";
import { type Instance, instantiate } from "./types.js";

export function produceLemmaPointer(written: verifast.ProduceLemmaChunk, scope: Scope): ProduceLemmaPointer {
  const { span } = written;
  const named = written.lemma && namedLemma(written.lemma, scope);
  const proof = written.proof ?? directProof(span, named?.lemma);
  const lemmaType = lemmaTypeNamed(proof.name, scope);
  const { typeArgs, at } = instantiate(lemmaType, proof, scope);
  const args = zipArguments(proof.name.span, lemmaType.name, proof.args, lemmaType.leadingParams()).map(
    ([arg, param]) => check(arg, at(param.type), effectless(scope)),
  );
  const inner = framed(scope, "ghost");
  const declared = lemmaType.signature();
  checkDistinct(proof.parameters);
  const params = zipArguments(proof.name.span, lemmaType.name, proof.parameters, declared.params).map(([name, param]) =>
    declare(inner, { variable: newVariable(name, at(param.type), true, "parameter") }),
  );
  const signature = signatureOf(span, undefined, params, at(declared.returnType), inner);
  const returned = named && fitLemma(span, named, signature);
  const proofCall = (call: Span, result: Variable | undefined): Stmt => {
    if (result && returned && !unify(returned, result.type)) throw mismatch(call, result.type, returned);
    return { kind: "proofCall", span: call, result };
  };
  if (named?.lemma.isLocal) noteUse(inner, named.lemma);
  noteCall(lemmaType, [], { typeArgs, at });
  const body = blockOf(proof.proof, { ...inner, returns: signature.returnType, proofCall: named && proofCall });
  return {
    kind: "produceLemmaPointer",
    span,
    lemma: named?.lemma,
    lemmaTypeArgs: named?.typeArgs ?? [],
    lemmaType,
    typeArgs,
    args,
    signature,
    proof: body,
    captures: captured(inner.names.frame),
    scope: written.body && scope.host.statement(written.body, nested(scope)),
  };
}

type NamedLemma = Instance & { readonly lemma: LemmaSymbol };

function namedLemma(written: syntax.Expression, scope: Scope): NamedLemma {
  const use = unparenthesized(written);
  if (use.kind !== "identifier") throw invalid(use.span, "type", "expected the name of a lemma");
  const lemma = findGhost(scope, "lemma", use.name.text);
  if (!lemma) throw unknownGhost(use.name, "the lemma", scope);
  return { lemma, ...instantiate(lemma, use, scope) };
}

/** Checks that the lemma has the parameters and the result of the lemma type, and gives its return type. */
function fitLemma(span: Span, { lemma, at }: NamedLemma, signature: Signature): Type {
  const { params, returnType } = lemma.signature();
  checkCount(span, lemma.name, "argument", params.length, signature.params.length);
  signature.params.forEach(({ type }, index) => {
    const wanted = at(params[index]?.type ?? type);
    if (!unify(type, wanted)) throw mismatch(span, wanted, type);
  });
  const returned = at(returnType);
  if (!unify(returned, signature.returnType)) throw mismatch(span, signature.returnType, returned);
  return returned;
}

/** The proof `{ call(); }`, for a lemma that names its lemma type itself. */
function directProof(span: Span, lemma: LemmaSymbol | undefined): verifast.LemmaTypeProof {
  const clause = lemma && typeClauseOf(lemma);
  if (!lemma || !clause) throw invalid(span, "type", "this lemma does not name a lemma type that it implements");
  if (clause.args.length > 0) throw unsupported(clause.span, "arguments in the lemma type clause of a lemma");
  const call: syntax.Call = { kind: "call", span, name: { span, text: "call" }, args: [] };
  const statements: syntax.Statement[] = [{ kind: "expression", span, expression: call }];
  const parameters = lemma.signature().params.map(({ name, span: at }) => ({ span: at, text: name }));
  return { ...clause, args: [], parameters, proof: { kind: "block", span, statements, closingBrace: span } };
}

export function duplicateLemmaPointer({ span, lemmaType: written }: verifast.DuplicateLemmaChunk, scope: Scope): Stmt {
  const use = unparenthesized(written);
  if (use.kind !== "identifier") throw invalid(use.span, "type", "expected the name of a lemma type");
  const lemmaType = lemmaTypeNamed(use.name, scope);
  return { kind: "duplicateLemmaPointer", span, lemmaType, typeArgs: instantiate(lemmaType, use, scope).typeArgs };
}
