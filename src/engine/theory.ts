/** The axioms of a proof task, handed to the prover symbol by symbol: definitions of functions, and auto lemmas. */

import type { FunctionDeclaration, Procedure } from "../core/declarations.js";
import type { Expr, Match } from "../core/expressions.js";
import { displayName, showType, type Type, type Variable } from "../core/types.js";
import { asFormula, expressionsIn } from "../core/walk.js";
import type { Theory } from "../prover/prover.js";
import type { FunctionSymbol } from "../prover/sorts.js";
import { at, subterms } from "../prover/term.js";
import type { Variable as BoundVariable, Term } from "../prover/terms.js";
import { triggersOf } from "../prover/triggers.js";
import { armFor } from "./paths.js";
import type { TrustedUse } from "./results.js";
import { Scope } from "./scope.js";
import type { Logic } from "./state.js";
import { translate } from "./translate.js";
import { constructorsOf, type Instance, meaningOf, NO_TYPES, referenceKey, type TypeBindings } from "./vocabulary.js";
import { withFacts } from "./world.js";

/** No lemma may lean on itself, or on a later lemma that may lean on it. */
export function mayUse(prover: Procedure, lemma: Procedure): boolean {
  return prover.rank === undefined || (lemma.rank !== undefined && lemma.rank < prover.rank);
}

/** The types for a lemma's parameters that turn the patterns into the actual types, if these fix them all. */
export function matchTypes(
  lemma: Procedure,
  patterns: readonly Type[],
  actual: readonly Type[],
): TypeBindings | undefined {
  const bindings = new Map<string, Type>();
  const matchAll = (left: readonly Type[], right: readonly Type[]): boolean =>
    left.length === right.length && left.every((pattern, index) => match(pattern, at(right, index)));
  const match = (pattern: Type, type: Type): boolean => {
    switch (pattern.kind) {
      case "param": {
        const known = bindings.get(pattern.name) ?? type;
        bindings.set(pattern.name, known);
        return showType(known) === showType(type);
      }
      case "data":
        return type.kind === "data" && type.name === pattern.name && matchAll(pattern.args, type.args);
      case "function":
        return type.kind === "function" && match(pattern.param, type.param) && match(pattern.result, type.result);
      case "predicate":
        return type.kind === "predicate" && matchAll(pattern.params, type.params);
      default:
        return type.kind === pattern.kind;
    }
  };
  return matchAll(patterns, actual) && lemma.typeParams.every((name) => bindings.has(name)) ? bindings : undefined;
}

export class Axioms implements Theory {
  private readonly lemmaInstances = new Set<string>();
  /** The axioms that wait for each rare function, until it is met. */
  private readonly waiting = new Map<string, (() => Term)[]>();
  private readonly met = new Set<string>();

  constructor(
    private readonly logic: Logic,
    private readonly procedure: Procedure,
    private readonly trusted: TrustedUse[],
  ) {}

  axiomsFor(symbol: FunctionSymbol): readonly Term[] {
    const meaning = meaningOf(symbol);
    if (meaning?.kind === "derived") return meaning.axioms?.() ?? [];
    if (meaning?.kind === "function-value") return [this.application(meaning)];
    if (meaning?.kind !== "function") return [];
    const { name, axioms = [] } = meaning.declaration;
    this.met.add(name);
    const lemmas = this.logic.program.autoLemmasAbout(name).filter((lemma) => mayUse(this.procedure, lemma));
    return [
      ...this.definition(meaning),
      ...(this.waiting.get(name) ?? []).map((axiom) => axiom()),
      ...axioms.flatMap((axiom) => this.unlessWaiting(axiom, meaning.types)),
      ...lemmas.flatMap((lemma) => this.triggeredBy(symbol, meaning, lemma)),
    ];
  }

  private unlessWaiting(axiom: Expr, types: TypeBindings): Term[] {
    const { logic, waiting } = this;
    const term = (): Term => withFacts(logic, {}, (translator) => translator.term(axiom, new Scope(types)));
    const rare = expressionsIn(axiom).flatMap((part) =>
      part.kind === "call" && logic.program.function(part.name).rare ? [part.name] : [],
    );
    if (rare.length === 0 || rare.some((name) => this.met.has(name))) return [term()];
    for (const name of new Set(rare)) waiting.set(name, [...(waiting.get(name) ?? []), term]);
    return [];
  }

  /** Auto lemmas about arithmetic alone, which no symbol brings in. */
  background(): Term[] {
    return this.logic.program.autoLemmasAbout("").flatMap((lemma) => {
      const requires = asFormula(lemma.requires);
      const ensures = asFormula(at(lemma.outcomes, 0).ensures);
      if (!requires || !ensures || lemma.typeParams.length > 0 || !mayUse(this.procedure, lemma)) return [];
      const triggers = lemma.auto?.triggers ?? [];
      const parts = (triggers.length > 0 ? triggers : [requires, ensures]).flatMap((part) => expressionsIn(part));
      if (parts.some(({ kind }) => kind === "call")) return [];
      if (lemma.trusted) this.trusted.push({ procedure: lemma });
      return [this.lemmaAxiom(lemma, NO_TYPES, requires, ensures)];
    });
  }

  private variablesFor(params: readonly Variable[], types: TypeBindings): BoundVariable[] {
    const { terms, vocabulary } = this.logic;
    return params.map(({ name, type }) => terms.variable(displayName(name), vocabulary.sort(type, types)));
  }

  private equation(variables: readonly BoundVariable[], left: Term, right: Term): Term {
    const { terms } = this.logic;
    return terms.forall(variables, terms.eq(left, right), [[left]]);
  }

  /** A function's value, applied to all its arguments, is a call. */
  private application({ declaration, typeArgs, types }: Instance<FunctionDeclaration>): Term {
    const { vocabulary } = this.logic;
    const reference = { name: declaration.name, typeArgs };
    const args = this.variablesFor(declaration.params, types);
    const applied = args.reduce<Term>(
      (callee, arg) => vocabulary.apply(callee, arg),
      vocabulary.functionValue(reference),
    );
    return this.equation(args, applied, vocabulary.call(reference, args));
  }

  private definition(instance: Instance<FunctionDeclaration>): Term[] {
    const { declaration, typeArgs, types } = instance;
    const { name, params, body } = declaration;
    if (!body) return [];
    if (body.kind === "match") {
      const index = params.findIndex((param) => body.subject.kind === "variable" && body.subject.name === param.name);
      if (index >= 0) return this.definitionByCases(instance, body, index);
    }
    const args = this.variablesFor(params, types);
    const value = translate(this.logic, new Scope(types).withAll(params, args), body);
    return [this.equation(args, this.logic.vocabulary.call({ name, typeArgs }, args), value)];
  }

  /** One equation for each constructor, so that recursion unfolds only as far as the argument is known. */
  private definitionByCases(instance: Instance<FunctionDeclaration>, match: Match<Expr>, index: number): Term[] {
    const { terms, vocabulary } = this.logic;
    const { name, params } = instance.declaration;
    const formals = this.variablesFor(params, instance.types);
    return constructorsOf(at(formals, index).sort).map((symbol) => {
      const { variables, body } = armFor(match, symbol);
      const parts = symbol.selectors.map((selector) => terms.variable(selector.name, selector.result));
      const args = formals.map((formal, position) => (position === index ? terms.apply(symbol, parts) : formal));
      const scope = new Scope(instance.types).withAll(params, args).withAll(variables, parts);
      const call = vocabulary.call({ name, typeArgs: instance.typeArgs }, args);
      return this.equation(formals.toSpliced(index, 1, ...parts), call, translate(this.logic, scope, body));
    });
  }

  /** The instances of a heap-free auto lemma whose trigger has this symbol. */
  private triggeredBy(symbol: FunctionSymbol, instance: Instance<FunctionDeclaration>, lemma: Procedure): Term[] {
    const requires = asFormula(lemma.requires);
    const ensures = asFormula(at(lemma.outcomes, 0).ensures);
    if (!requires || !ensures) return [];
    const axioms: Term[] = [];
    const given = lemma.auto?.triggers ?? [];
    for (const expr of (given.length > 0 ? given : [requires, ensures]).flatMap((part) => expressionsIn(part))) {
      if (expr.kind !== "call" || expr.name !== instance.declaration.name) continue;
      const types = matchTypes(lemma, expr.typeArgs, instance.typeArgs);
      if (!types) continue;
      const key = referenceKey({
        name: lemma.name,
        typeArgs: lemma.typeParams.flatMap((name) => types.get(name) ?? []),
      });
      if (this.lemmaInstances.has(key)) continue;
      const axiom = this.lemmaAxiom(lemma, types, requires, ensures);
      if (!isSetOffBy(axiom, symbol)) continue;
      this.lemmaInstances.add(key);
      if (lemma.trusted) this.trusted.push({ procedure: lemma });
      axioms.push(axiom);
    }
    return axioms;
  }

  private lemmaAxiom(lemma: Procedure, types: TypeBindings, requires: Expr, ensures: Expr): Term {
    const { terms } = this.logic;
    const variables = this.variablesFor(lemma.params, types);
    const scope = new Scope(types).withAll(lemma.params, variables);
    const term = (expr: Expr): Term => translate(this.logic, scope, expr);
    // The proof of the lemma assumed its typing, and a trigger matches terms of any range.
    const premise = terms.all([...lemma.typing, requires].map(term));
    const trigger = lemma.auto?.triggers.map(term) ?? [];
    return terms.forall(variables, terms.implies(premise, term(ensures)), trigger.length > 0 ? [trigger] : []);
  }
}

function isSetOffBy(axiom: Term, symbol: FunctionSymbol): boolean {
  if (axiom.kind !== "forall") return true;
  const parts = triggersOf(axiom).flatMap((trigger) => trigger.flatMap((pattern) => [...subterms(pattern)]));
  return parts.some((part) => part.kind === "apply" && part.symbol === symbol);
}
