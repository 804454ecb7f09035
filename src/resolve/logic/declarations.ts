/** Makes the symbols of ghost declarations, at the top level or in a block. Nothing is resolved before it is used. */

import { invalid, unsupported } from "../../source/diagnostic.js";
import type * as syntax from "../../syntax/tree.js";
import type * as verifast from "../../syntax/verifast/tree.js";
import { checkCount, mismatch, zipArguments } from "../errors.js";
import { check } from "../host.js";
import { lazy } from "../lazy.js";
import { capturesOf, type Frame, framed, heapless, nested, newVariable, type Scope } from "../scope.js";
import type {
  Capturing,
  ConstructorSymbol,
  FamilyInstanceSymbol,
  FixpointSymbol,
  GhostDeclared,
  GhostSymbol,
  InductiveSymbol,
  LemmaSymbol,
  LemmaTypeSymbol,
  LocalSymbol,
  PredicateSymbol,
  Variable,
} from "../symbols.js";
import type { Assertion, Expr } from "../tree.js";
import type { Type } from "../types.js";
import { bareIndex } from "./applications.js";
import { assertion } from "./assertions.js";
import { blockOf, checkDistinct, contractOf, declareParameters, declareThis, signatureOf } from "./contracts.js";
import { inferringBody } from "./guessing.js";
import { inferring, unify } from "./inference.js";
import { findGhost, lemmaTypeNamed, unknownGhost } from "./lookup.js";
import { returnedValue } from "./match.js";
import { valueType } from "./types.js";
import { refine } from "./views.js";

const frames = new WeakMap<LocalSymbol, Frame>();
const typeClauses = new WeakMap<LemmaSymbol, verifast.FunctionTypeClause>();

export function captured(frame: Frame): Variable[] {
  return capturesOf(frame, (symbol) => frames.get(symbol));
}

/** The lemma type that a lemma says it implements. */
export function typeClauseOf(lemma: LemmaSymbol): verifast.FunctionTypeClause | undefined {
  return typeClauses.get(lemma);
}

export function ghostSymbol(written: verifast.GhostDeclaration, outer: Scope, isLocal: boolean): GhostSymbol {
  const scope = framed(outer, written.kind === "lemma" ? "ghost" : "pure");
  const writtenParameters = "typeParameters" in written ? written.typeParameters : [];
  const typeParameters = writtenParameters.map(({ name, bounds: [bound] }) => {
    if (bound) throw unsupported(bound.span, "bounds on the type parameters of ghost declarations");
    const symbol = { kind: "typeParameter", name: name.text } as const;
    scope.names.types.set(name.text, { kind: "parameter", symbol });
    return symbol;
  });
  checkDistinct(writtenParameters.map(({ name }) => name));
  const base: GhostDeclared = { ...outer.namespace.declared(written.name), typeParameters };
  const { frame } = scope.names;
  const capturing = { ...base, isLocal, captures: lazy(base.span, () => (isLocal ? captured(frame) : [])) };
  const remember = (symbol: LocalSymbol): LocalSymbol => {
    if (isLocal) frames.set(symbol, frame);
    return symbol;
  };
  switch (written.kind) {
    case "abstract-type":
      return { ...base, kind: "inductive", constructors: [] };
    case "inductive":
      return inductive(written, base, scope);
    case "fixpoint":
      return remember(fixpoint(written, capturing, scope));
    case "predicate":
    case "predicate-family":
    case "predicate-constructor":
      return remember(predicate(written, capturing, scope));
    case "predicate-family-instance":
      return familyInstance(written, base, scope);
    case "lemma":
      return remember(lemma(written, capturing, scope));
    case "lemma-type":
      return lemmaType(written, base, scope);
  }
}

function inductive(written: verifast.Inductive, base: GhostDeclared, scope: Scope): InductiveSymbol {
  const constructors: ConstructorSymbol[] = [];
  const owner: InductiveSymbol = { ...base, kind: "inductive", constructors };
  for (const { name, slots } of written.cases) {
    const params = lazy(name.span, () =>
      slots.map((slot) => ({ name: slot.name?.text, type: valueType(slot.type, scope) })),
    );
    constructors.push({ ...scope.namespace.declared(name), kind: "constructor", owner, params });
  }
  return owner;
}

function fixpoint(written: verifast.Fixpoint, base: GhostDeclared & Capturing, scope: Scope): FixpointSymbol {
  const params = lazy(base.span, () => declareParameters(written.parameters, scope));
  const returnType = lazy(base.span, () => valueType(written.returnType, scope));
  const body = lazy(base.span, () => {
    if (written.decreases) throw unsupported(written.decreases.span, "`decreases` on a fixpoint");
    const block = written.body;
    params();
    return block && inferring(() => returnedValue(block.statements, block.closingBrace, returnType(), nested(scope)));
  });
  return { ...base, kind: "fixpoint", params, returnType, body };
}

function predicate(
  written: verifast.Predicate | verifast.PredicateFamily | verifast.PredicateConstructor,
  base: GhostDeclared & Capturing,
  scope: Scope,
): PredicateSymbol {
  const { span } = base;
  const isFamily = written.kind === "predicate-family";
  const leading = isFamily ? written.indices : written.kind === "predicate" ? [] : written.captured;
  const leadingParams = lazy(span, () => declareParameters(leading, scope));
  const inner = nested(scope);
  const params = lazy(span, () => declareParameters(written.parameters, inner));
  const symbol: PredicateSymbol = {
    ...base,
    kind: "predicate",
    form: isFamily
      ? "family"
      : written.kind !== "predicate"
        ? "constructor"
        : written.coinductive
          ? "copredicate"
          : "plain",
    inputCount: written.inputCount,
    lemmaType: undefined,
    leadingParams,
    params,
    body: lazy(span, () => {
      leadingParams();
      params();
      return isFamily || !written.body ? undefined : predicateBody(written.body, inner);
    }),
    instances: lazy(span, () =>
      isFamily ? scope.namespace.familyInstances().filter((it) => it.name === base.name && it.family() === symbol) : [],
    ),
  };
  return symbol;
}

export function predicateBody(body: syntax.Expression, scope: Scope): Assertion {
  return inferring(() => assertion(body, nested(scope)));
}

function familyInstance(
  written: verifast.PredicateFamilyInstance,
  base: GhostDeclared,
  scope: Scope,
): FamilyInstanceSymbol {
  const { span, name } = base;
  const family = lazy(span, () => {
    const found = findGhost(scope, "predicate", name);
    if (found?.form !== "family") throw unknownGhost(written.name, "the predicate family", scope);
    return found;
  });
  const index = ([arg, param]: [syntax.Expression, Variable]): Expr => {
    const outside = { ...scope, names: scope.names.parent ?? scope.names };
    const value = scope.host.coerce(
      bareIndex(family(), arg, outside) ?? check(arg, param.type, outside),
      param.type,
      outside,
    );
    if (value.kind === "classLiteral" || value.kind === "lemmaValue") return value;
    throw invalid(arg.span, "type", "the index of a family instance must name a class or a lemma");
  };
  const params = lazy(span, () => {
    const own = refine(declareParameters(written.parameters, scope), family().params(), scope);
    checkCount(span, name, "parameter", family().params().length, own.length);
    checkSameTypes(own, family().params());
    if (written.inputCount !== undefined && written.inputCount !== family().inputCount) {
      throw invalid(span, "type", `this instance does not have the same input parameters as the family \`${name}\``);
    }
    return own;
  });
  return {
    ...base,
    kind: "familyInstance",
    family,
    indices: lazy(span, () =>
      inferring(() => zipArguments(span, name, written.indices, family().leadingParams()).map(index)),
    ),
    params,
    body: lazy(span, () => {
      params();
      return predicateBody(written.body, scope);
    }),
  };
}

/** `at` translates the expected types into the terms of the found ones. */
export function checkSameTypes(
  found: readonly Variable[],
  expected: readonly Variable[],
  at: (type: Type) => Type = (type) => type,
): void {
  found.forEach(({ span, type }, index) => {
    const wanted = at(expected[index]?.type ?? type);
    if (!unify(type, wanted) || !unify(wanted, type)) throw mismatch(span, wanted, type);
  });
}

function lemma(written: verifast.Lemma, base: GhostDeclared & Capturing, scope: Scope): LemmaSymbol {
  const { span } = base;
  const signature = lazy(span, () => {
    const params = declareParameters(written.parameters, scope);
    return signatureOf(span, undefined, params, scope.host.type(written.returnType, scope), scope);
  });
  const clause = written.contract.functionType;
  const contract = lazy(span, () => {
    if (clause) lemmaTypeNamed(clause.name, scope);
    return inferring(() => contractOf(written.contract, signature(), scope));
  });
  const afterContract = <T>(work: () => T): (() => T) => lazy(span, () => inferringBody(contract(), work));
  const symbol: LemmaSymbol = {
    ...base,
    kind: "lemma",
    isAuto: written.auto,
    nonghostCallersOnly: written.contract.nonghostCallersOnly !== undefined,
    hasBody: written.body !== undefined,
    signature,
    contract,
    trigger: afterContract(() => written.trigger && scope.host.infer(written.trigger, heapless(scope))),
    body: afterContract(() => written.body && blockOf(written.body, { ...scope, returns: signature().returnType })),
  };
  if (clause) typeClauses.set(symbol, clause);
  return symbol;
}

function lemmaType(written: verifast.LemmaType, base: GhostDeclared, scope: Scope): LemmaTypeSymbol {
  const { span } = base;
  const pointerType = (): Type => ({
    kind: "lemmaPointer",
    symbol,
    args: base.typeParameters.map((parameter) => ({ kind: "parameter", symbol: parameter })),
  });
  const leadingParams = lazy(span, () => declareParameters(written.captured, scope));
  const signature = lazy(span, () => {
    const self = declareThis(span, pointerType(), scope);
    leadingParams();
    const params = declareParameters(written.parameters, scope);
    return signatureOf(span, self, params, scope.host.type(written.returnType, scope), scope);
  });
  const pointerPredicate: PredicateSymbol = {
    ...base,
    ...scope.namespace.declared({ span, text: `is_${base.name}` }),
    kind: "predicate",
    form: "lemmaPointer",
    isLocal: false,
    inputCount: undefined,
    get lemmaType(): LemmaTypeSymbol {
      return symbol;
    },
    captures: () => [],
    leadingParams: () => [],
    params: lazy(span, () => [
      newVariable({ span, text: "lemma" }, pointerType(), true, "parameter"),
      ...leadingParams(),
    ]),
    body: () => undefined,
    instances: () => [],
  };
  const contract = lazy(span, () => {
    const extra = written.contract.nonghostCallersOnly ?? written.contract.functionType?.span;
    if (extra) throw invalid(extra, "contract", "a lemma type cannot have this clause");
    return inferring(() => contractOf(written.contract, signature(), scope));
  });
  const symbol: LemmaTypeSymbol = {
    ...base,
    kind: "lemmaType",
    predicate: pointerPredicate,
    leadingParams,
    signature,
    contract,
  };
  return symbol;
}

/** The parts of a declaration that can be resolved apart from each other. */
export function partsToResolve(symbol: GhostSymbol): (() => unknown)[] {
  switch (symbol.kind) {
    case "inductive":
      return symbol.constructors.map((ctor) => ctor.params);
    case "fixpoint":
      return [symbol.returnType, symbol.body];
    case "predicate":
      return [symbol.body];
    case "familyInstance":
      return [symbol.indices, symbol.body];
    case "lemma":
      return [symbol.trigger, symbol.body];
    case "lemmaType":
      return [symbol.contract];
  }
}
