/** Makes the symbols of methods, lemma methods and constructors. */

import { invalid, unsupported } from "../../source/diagnostic.js";
import type { Constructor, ConstructorCall, Method } from "../../syntax/java/tree.js";
import type * as syntax from "../../syntax/tree.js";
import { lazy } from "../lazy.js";
import { assertion } from "../logic/assertions.js";
import { blockOf, contractOf, declareParameters, declareThis, signatureOf } from "../logic/contracts.js";
import { inferringBody } from "../logic/guessing.js";
import { inferring } from "../logic/inference.js";
import { framed, nested, type Scope } from "../scope.js";
import type { ClassSymbol, Contract, MethodSymbol, Signature } from "../symbols.js";
import type { Block, Stmt } from "../tree.js";
import { VOID } from "../types.js";
import { constructorCall } from "./calls.js";
import type { ClassSource } from "./classes.js";
import { coreType } from "./library.js";
import { overriddenIn } from "./members.js";
import { accessOf, checkModifiers, has } from "./modifiers.js";
import { erasure, ownType, sameType } from "./subtyping.js";
import { declareTypeVariables, typeOf } from "./type-names.js";

export function constructorSymbols(source: ClassSource, make = methodSymbol): MethodSymbol[] {
  const { symbol, written } = source;
  const declared = written.members.filter((member) => member.kind === "constructor");
  if (declared.length > 0 || symbol.form === "interface") return declared.map((it) => make(it, source));
  // A specification lists the constructors that it offers, and a class that has none there cannot be instantiated.
  if (symbol.provenance !== "source" || symbol.span.file.library) return [];
  const { name } = written;
  const { span } = name;
  const implicit: Constructor = {
    kind: "constructor",
    span,
    name,
    compact: false,
    modifiers: { words: [], annotations: [] },
    typeParameters: [],
    parameters: [],
    throws: [],
    body: { kind: "block", span, statements: [], closingBrace: span },
  };
  return [make(implicit, source, true)];
}

export function methodSymbol(
  written: Method | Constructor,
  source: ClassSource,
  isImplicit = false,
  own?: Scope,
): MethodSymbol {
  const { symbol: owner } = source;
  const { modifiers, name } = written;
  const { span } = name;
  const form = written.kind === "constructor" ? "constructor" : written.lemma ? "lemma" : "method";
  const isStatic = has(modifiers, "static");
  const isPrivate = has(modifiers, "private");
  const hasBody = written.body !== undefined;
  const scope = own ?? framed(source.scope, form === "lemma" ? "ghost" : "real");
  const signature = lazy(span, () => resolveSignature(written, symbol, scope));
  const exceptions = lazy(span, () => written.throws.map(({ type }) => thrownClass(type, scope)));
  const contract = lazy(span, () => inferring(() => resolveContract(written, symbol, scope)));
  const body = lazy(span, () => {
    const inner: Scope = { ...scope, returns: signature().returnType };
    const stated = contract();
    const block = written.body;
    return (
      block &&
      inferringBody(stated, () =>
        form === "constructor" ? constructorBody(block, symbol, inner) : blockOf(block, inner),
      )
    );
  });
  const symbol: MethodSymbol = {
    ...scope.namespace.declared(name, owner),
    kind: "method",
    form,
    owner,
    access: accessOf(modifiers, owner),
    isStatic,
    isAbstract:
      has(modifiers, "abstract") || (owner.form === "interface" && !hasBody && !isStatic && !has(modifiers, "default")),
    isFinal: has(modifiers, "final"),
    isPrivate,
    isSynchronized: has(modifiers, "synchronized"),
    isNative: has(modifiers, "native"),
    isVariadic: written.parameters.at(-1)?.variadic ?? false,
    isImplicit,
    hasBody,
    typeVariables: declareTypeVariables(written.typeParameters, scope),
    signature,
    exceptions,
    contract,
    body,
    overrides: lazy(span, () => (form === "constructor" || isStatic || isPrivate ? [] : overriddenIn(owner, symbol))),
  };
  return symbol;
}

function resolveSignature(
  written: Method | Constructor,
  { form, owner, isStatic, span }: MethodSymbol,
  scope: Scope,
): Signature {
  checkModifiers(written.modifiers, form);
  for (const { modifiers } of written.parameters) checkModifiers(modifiers, "variable");
  if (form === "constructor" && written.name.text !== owner.name) {
    throw invalid(
      span,
      "syntax",
      `\`${written.name.text}\` needs a return type, as it is not a constructor of \`${owner.name}\``,
    );
  }
  if (written.receiver && (isStatic || !sameType(erasure(typeOf(written.receiver, scope)), erasure(ownType(owner))))) {
    throw invalid(written.receiver.span, "type", "a receiver parameter must have the type of `this`");
  }
  const self = isStatic ? undefined : declareThis(span, ownType(owner), scope);
  const params = declareParameters(written.parameters, scope);
  return signatureOf(span, self, params, written.kind === "method" ? typeOf(written.returnType, scope) : VOID, scope);
}

function thrownClass(name: syntax.TypeName, scope: Scope): ClassSymbol {
  const type = typeOf(name, scope);
  if (type.kind === "variable") throw unsupported(name.span, "type variables in a `throws` clause");
  if (type.kind !== "class") throw invalid(name.span, "type", "only a class can be thrown");
  return type.symbol;
}

function resolveContract(
  { contract, throws }: Method | Constructor,
  method: MethodSymbol,
  scope: Scope,
): Contract | undefined {
  const signature = method.signature();
  if (!contract) return undefined;
  if (contract.functionType) throw unsupported(contract.functionType.span, "function type clauses on methods");
  if (contract.nonghostCallersOnly)
    throw unsupported(contract.nonghostCallersOnly, "`nonghost_callers_only` on methods");
  return contractOf(contract, signature, { ...scope, beforeThis: method.form === "constructor" }, (after) =>
    throws.map(({ span, type, ensures }) => ({
      span,
      exception: thrownClass(type, scope),
      ensures: ensures && assertion(ensures, nested(after)),
    })),
  );
}

export function constructorBody(
  { span, statements, closingBrace }: syntax.Block,
  ctor: MethodSymbol,
  around: Scope,
): Block {
  const scope = nested(around);
  const at = statements.findIndex((statement) => statement.kind !== "ghost");
  const first = statements[at];
  const explicit = first?.kind === "constructor-call" ? first : undefined;
  const early = { ...scope, beforeThis: true };
  const prologue = explicit ? scope.host.statements(statements.slice(0, at), early) : [];
  const call = chainedCall(explicit, ctor, early);
  const initializes = explicit?.target === "this" ? undefined : "instance";
  const rest = scope.host.statements(explicit ? statements.slice(at + 1) : statements, { ...scope, initializes });
  return { kind: "block", span, statements: [...prologue, ...call, ...rest], end: closingBrace };
}

function chainedCall(written: ConstructorCall | undefined, ctor: MethodSymbol, scope: Scope): Stmt[] {
  const { owner } = ctor;
  if (written?.outer) throw unsupported(written.span, "inner classes");
  const span = written?.span ?? ctor.span;
  const of = written?.target ?? "super";
  // Enum's own constructor only records the constant's name and position, which are known without it.
  const superclass = owner.form === "enum" ? coreType("Object", span, scope) : owner.superclass();
  const type = of === "this" ? ownType(owner) : superclass;
  if (!type) return [];
  return [
    {
      kind: "constructorCall",
      span,
      of,
      implicit: !written,
      ...constructorCall(span, type, written ?? { args: [] }, scope),
    },
  ];
}
