/** Makes the symbols of methods, constructors, pure functions and `run` blocks, with their contracts. */

import { invalid, unsupported } from "../../source/diagnostic.js";
import type { Constructor, Method, Modifier } from "../../syntax/java/tree.js";
import type { Clause, PureFunction, Run, Specification } from "../../syntax/jml/tree.js";
import type * as syntax from "../../syntax/tree.js";
import { check } from "../host.js";
import type { ClassSource } from "../java/classes.js";
import { constructorBody, methodSymbol } from "../java/methods.js";
import { has } from "../java/modifiers.js";
import { lazy } from "../lazy.js";
import { blockOf, checkDistinct } from "../logic/contracts.js";
import { inferring } from "../logic/inference.js";
import { valueType } from "../logic/types.js";
import { declare, effectless, framed, isPvl, nested, newVariable, type Scope } from "../scope.js";
import type { MethodSymbol, Variable } from "../symbols.js";
import { withContext } from "./context.js";
import { checkAutoValues, checkClauses, clauses, conditions, decreasesOf, signalsOf } from "./contracts.js";
import { pureBody } from "./pure-methods.js";
import type { JmlMethod } from "./symbols.js";
import type { ContractCase, JmlContract } from "./tree.js";
import { checkTypeParameters, declareTypeParameters } from "./types.js";
import { conjuncts, isBoolean, leaves } from "./walk.js";

const OWN_WORDS: readonly Modifier["word"][] = ["pure", "inline", "opaque", "thread_local", "ghost"];
const CONDITIONS: readonly Clause["kind"][] = ["requires", "ensures", "context", "context_everywhere", "decreases"];

export function functionSymbol({ form: _, body, ...written }: PureFunction, source: ClassSource): MethodSymbol {
  return routine({ ...written, kind: "method", lemma: false, throws: [] }, source, false, { value: body });
}

export function runSymbol({ span, keyword, specification, body }: Run, source: ClassSource): MethodSymbol {
  // The thread that forks and the one that joins could give different values.
  checkClauses(specification, "a `run` block", CONDITIONS);
  const written: Method = {
    kind: "method",
    span,
    name: { span: keyword, text: "run" },
    modifiers: { words: [], annotations: [] },
    returnType: { kind: "primitive", span: keyword, name: "void" },
    lemma: false,
    typeParameters: [],
    parameters: [],
    throws: [],
    specification,
    body,
  };
  return routine(written, source, false, undefined);
}

export function routineSymbol(written: Method | Constructor, source: ClassSource, isImplicit = false): MethodSymbol {
  return routine(written, source, isImplicit, undefined);
}

function routine(
  written: Method | Constructor,
  source: ClassSource,
  isImplicit: boolean,
  fn: { readonly value: syntax.Expression | undefined } | undefined,
): MethodSymbol {
  const { symbol: owner } = source;
  const { modifiers, specification = [], body: block } = written;
  const { span } = written.name;
  const isGhost = !isPvl(source.scope) && (fn !== undefined || has(modifiers, "ghost"));
  const isUnerased = isGhost || isPvl(source.scope);
  const scope = framed(source.scope, fn ? "pure" : isGhost ? "ghost" : "real");
  const words = modifiers.words.filter(({ word }) => !OWN_WORDS.includes(word));
  if (owner.jml?.isTopLevel && !has(modifiers, "static")) words.push({ word: "static", span });
  const plain = {
    ...written,
    modifiers: { ...modifiers, words },
    typeParameters: isUnerased ? [] : written.typeParameters,
  };
  const symbol = methodSymbol(plain, source, isImplicit, scope);
  const outerTypes = owner.jml?.typeParameters ?? [];
  const ownTypes = declareTypeParameters(isUnerased ? written.typeParameters : [], scope);

  const signature = symbol.signature;
  const parameters = lazy(span, () => {
    checkHeading(written, symbol, jml);
    if (isUnerased) checkTypeParameters(written.typeParameters, outerTypes);
    const { thread, params } = signature();
    if (scope.names.variables.get(thread.name)?.variable === thread) scope.names.variables.delete(thread.name);
    const ghosts = specification.flatMap((it) => (it.kind === "given" || it.kind === "yields" ? [it.name] : []));
    checkDistinct([...params.map(({ name, span }) => ({ text: name, span })), ...ghosts]);
    const given = declareGhostParameters(specification, "given", scope);
    const after = nested(scope);
    const yields = declareGhostParameters(specification, "yields", after);
    const context = { thread: !jml.isPure || jml.isThreadLocal ? thread : undefined };
    return { given, yields, before: withContext(scope, context), after: withContext(after, context) };
  });
  const contract = lazy(span, () => inferring(() => contractOf(specification, symbol, parameters())));
  const definition = (): ReturnType<JmlMethod["definition"]> => {
    if (!jml.isPure) return undefined;
    const inner = withContext(parameters().after, { old: "now", inInline: jml.isInline });
    const { returnType } = signature();
    return inferring(() =>
      block ? pureBody(block, returnType, inner) : fn?.value && check(fn.value, returnType, inner),
    );
  };
  const body = (): ReturnType<MethodSymbol["body"]> => {
    const { after } = parameters();
    if (!block) return undefined;
    const entered = withContext(after, { old: "entry" });
    const everywhere = clauses(specification, ["context_everywhere"], withContext(entered, { inContract: true }));
    const auto = everywhere.flatMap(leaves).find((it) => it.kind === "autoValue");
    if (auto) throw unsupported(auto.span, "`AutoValue` in `context_everywhere`");
    const inner = { ...withContext(entered, { everywhere }), returns: signature().returnType };
    return symbol.form === "constructor" ? constructorBody(block, symbol, inner) : blockOf(block, inner);
  };
  const jml: JmlMethod = {
    isPure: has(modifiers, "pure"),
    isGhost,
    isInline: has(modifiers, "inline"),
    isOpaque: has(modifiers, "opaque"),
    isThreadLocal: has(modifiers, "thread_local"),
    typeParameters: [...(symbol.isStatic ? [] : outerTypes), ...ownTypes],
    given: () => parameters().given,
    yields: () => parameters().yields,
    contract,
    definition: lazy(span, definition, () => {
      throw invalid(span, "cycle", `the inline function \`${symbol.name}\` calls itself`);
    }),
  };
  const isAbstract = symbol.isAbstract && !fn?.value;
  return Object.assign(symbol, { jml, isAbstract, body: lazy(span, () => inferring(body)) });
}

function checkHeading(written: Method | Constructor, symbol: MethodSymbol, jml: JmlMethod): void {
  const { span, form, isStatic, owner } = symbol;
  const word = written.modifiers.words.find((it) => OWN_WORDS.includes(it.word));
  if (form === "constructor" && word) throw invalid(word.span, "modifier", `a constructor cannot be \`${word.word}\``);
  if (form === "constructor" && jml.typeParameters.length > (owner.jml?.typeParameters.length ?? 0))
    throw unsupported(span, "generic constructors");
  if (isStatic && owner.jml?.typeParameters.length) throw unsupported(span, "static members of a generic class of PVL");
  if (!jml.isPure && jml.isInline) throw unsupported(span, "inline methods that are not pure");
  if (!jml.isPure && jml.isOpaque) throw invalid(span, "modifier", "only what is pure can be `opaque`");
  if (jml.isPure && symbol.isSynchronized) throw invalid(span, "modifier", "a pure method cannot be `synchronized`");
  if (jml.isGhost && symbol.isSynchronized)
    throw invalid(span, "modifier", "a ghost method does not run, so it cannot be `synchronized`");
  if (jml.isPure && symbol.signature().returnType.kind === "void")
    throw invalid(span, "type", "what is pure must return a value");
  const place = jml.isPure ? "what is pure" : `a ${form}`;
  checkClauses(written.specification ?? [], place, [
    ...CONDITIONS,
    "given",
    ...(jml.isPure ? [] : (["yields", "signals", "also"] as const)),
  ]);
}

function declareGhostParameters(written: Specification, which: "given" | "yields", scope: Scope): Variable[] {
  return written.flatMap((clause) => {
    if (clause.kind !== which) return [];
    const type = valueType(clause.type, effectless(scope));
    return [declare(scope, { variable: newVariable(clause.name, type, !isPvl(scope), "parameter") })];
  });
}

function contractOf(
  written: Specification,
  symbol: MethodSymbol,
  scopes: { before: Scope; after: Scope },
): JmlContract {
  const isPure = symbol.jml?.isPure;
  const before = {
    ...withContext(scopes.before, { old: "now", inContract: true }),
    beforeThis: symbol.form === "constructor",
  };
  const ending = { old: isPure ? "now" : "entry", inContract: true } as const;
  // A method that throws yields nothing.
  const abrupt = withContext(scopes.before, ending);
  const after = withContext(scopes.after, { ...ending, result: symbol.signature().result });
  const caseOf = (own: Specification): ContractCase => {
    const stated = conditions(own, before, after);
    const requires = [...clauses(written, ["context_everywhere"], before), ...stated.requires];
    const ensures = [...clauses(written, ["context_everywhere"], after), ...stated.ensures];
    checkAutoValues(requires);
    checkAutoValues(ensures);
    if (!isPure) return { requires, ensures, signals: signalsOf(own, abrupt) };
    const held = clauses(own, ["ensures"], after).find((it) => !isBoolean(it));
    if (held) throw invalid(held.span, "contract", "what is pure takes no permission away, and cannot ensure one");
    return { requires, ensures: ensures.flatMap(conjuncts).filter(isBoolean), signals: [] };
  };
  const cases: Clause[][] = [[]];
  for (const clause of written) {
    if (clause.kind === "also") cases.push([]);
    else cases.at(-1)?.push(clause);
  }
  const [first = [], ...others] = cases;
  return {
    ...caseOf(first),
    also: others.map(caseOf),
    isWritten: written.length > 0,
    decreases: decreasesOf(written, before),
  };
}
