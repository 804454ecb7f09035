/**
 * Functions with contracts. A call takes the slots of the precondition as further arguments, so that equal values give
 * equal results. Its body and postcondition are known only of a call that is marked as meeting the precondition.
 */

import type { FunctionContract, FunctionDeclaration } from "../core/declarations.js";
import type { Origin, Reference } from "../core/expressions.js";
import { displayName, SNAPSHOT } from "../core/types.js";
import { conjuncts } from "../core/walk.js";
import { Bool } from "../prover/sorts.js";
import type { Term } from "../prover/terms.js";
import { consume, wholly } from "./consume.js";
import { aside, DONE } from "./paths.js";
import { Scope } from "./scope.js";
import { frameAxioms, slotsIn, spread } from "./slots.js";
import { visited } from "./snapshots.js";
import { type Logic, withScope } from "./state.js";
import { Translator } from "./translate.js";
import { bindTypes, type Derived, meaningOf, referenceKey, type TypeBindings } from "./vocabulary.js";
import { NOWHERE, withFacts } from "./world.js";

export function callFunction(
  translator: Translator,
  reference: Reference,
  args: readonly Term[],
  origin?: Origin,
): Term {
  const callee = new Observer(translator.logic, reference);
  const { requires } = callee.contract;
  const scope = callee.scope(args);
  const { checking, cycle } = translator.world;
  if (checking && conjuncts(requires).length > 0) {
    if (!origin) throw new Error(`a call of ${reference.name} has no origin`);
    const how = wholly(checking, origin, "trusted");
    aside(checking.task, translator.guard(), () => consume(withScope(checking, scope), requires, how, () => DONE));
  }
  const all = [...args, ...slotsIn(translator, requires, scope).values];
  translator.assume(callee.allowed(all), callee.folded(all));
  return cycle?.includes(reference.name) ? callee.folded(all) : callee.unfolding(all);
}

/** A trigger with its calls in the form that every call has, whether or not it unfolds. */
export function folded(logic: Logic, term: Term): Term {
  if (term.args.length === 0 || term.kind === "forall") return term;
  const args = term.args.map((arg) => folded(logic, arg));
  const meaning = term.kind === "apply" ? meaningOf(term.symbol) : undefined;
  return (meaning?.kind === "derived" && meaning.inTriggers?.(args)) || logic.terms.withArguments(term, args);
}

class Observer {
  readonly contract: FunctionContract;
  private readonly declaration: FunctionDeclaration;
  private readonly types: TypeBindings;
  private readonly key: string;

  constructor(
    private readonly logic: Logic,
    reference: Reference,
  ) {
    this.declaration = logic.program.function(reference.name);
    if (!this.declaration.contract) throw new Error(`${reference.name} has no contract`);
    this.contract = this.declaration.contract;
    this.types = bindTypes(this.declaration.typeParams, reference.typeArgs);
    this.key = referenceKey(reference);
  }

  scope(args: readonly Term[]): Scope {
    return new Scope(this.types).withAll(this.declaration.params, args);
  }

  /** That the call meets the precondition. Facts that follow from holding chunks could not be stated as a formula. */
  allowed(args: readonly Term[]): Term {
    return this.logic.vocabulary.derived(`allowed ${this.key}`, args, Bool, {
      name: `pre_${this.declaration.display}`,
    });
  }

  /** The call as a recursive body makes it: it does not unfold, or unfolding would never end. */
  folded(args: readonly Term[]): Term {
    return this.call("folded", args, { axioms: () => this.axioms() });
  }

  unfolding(args: readonly Term[]): Term {
    if (this.contract.cycle.length === 0) return this.folded(args);
    const axioms = (): Term[] => {
      const variables = args.map(({ sort }) => this.logic.terms.variable("x", sort));
      const call = this.unfolding(variables);
      return [this.logic.terms.forall(variables, this.logic.terms.eq(call, this.folded(variables)), [[call]])];
    };
    return this.call("unfolding", args, { axioms, inTriggers: (parts) => this.folded(parts) });
  }

  private call(form: string, args: readonly Term[], more: Derived): Term {
    const { vocabulary } = this.logic;
    const { display, params, result, notation } = this.declaration;
    const show = (all: readonly string[]): string => {
      const [first, ...rest] = all.slice(0, params.length);
      return notation === "method"
        ? `${first}.${display}(${rest.join(", ")})`
        : `${display}(${all.slice(0, params.length).join(", ")})`;
    };
    return vocabulary.derived(`${form} ${this.key}`, args, vocabulary.sort(result, this.types), {
      name: display,
      show,
      ...more,
    });
  }

  private axioms(): Term[] {
    const { logic, contract, types } = this;
    const { terms, vocabulary } = logic;
    const { params, body, axioms = [] } = this.declaration;
    const formals = params.map(({ name, type }) => terms.variable(displayName(name), vocabulary.sort(type, types)));
    const scope = this.scope(formals);
    const world = { ...NOWHERE, cycle: contract.cycle };
    const slots = spread(new Translator(logic, world), contract.requires, scope, (_, sort) =>
      terms.variable("slot", sort),
    );
    const args = [...formals, ...slots.values];
    const call = this.folded(args);
    const given = (build: (translator: Translator) => Term, triggers: readonly (readonly Term[])[]): Term =>
      terms.forall(
        call.free,
        terms.implies(this.allowed(args), withFacts(logic, { ...world, view: slots.view }, build)),
        triggers,
      );
    const snapshots = slots.values.filter(({ sort }) => sort === vocabulary.sort(SNAPSHOT));
    const unfoldings = [[this.unfolding(args)], ...snapshots.map((snapshot) => [call, visited(logic, snapshot)])];
    return [
      given((translator) => translator.term(contract.ensures, scope.with(contract.result.name, call)), [[call]]),
      ...(body ? [given((translator) => terms.eq(call, translator.term(body, scope)), unfoldings)] : []),
      ...frameAxioms(logic, formals, slots, (values) => this.folded([...formals, ...values])),
      ...axioms.map((axiom) => withFacts(logic, {}, (translator) => translator.term(axiom, new Scope(types)))),
    ];
  }
}
