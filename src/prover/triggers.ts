// Chooses the patterns on which a quantified formula is instantiated. Both tiers use the same ones.

import { at, type Forall, subterms, type Term, type Trigger, type Variable } from "./term.js";

/** The given triggers that can be matched, or else inferred ones. */
export function triggersOf({ variables, triggers, args: [body] }: Forall): readonly Trigger[] {
  const needed = variables.filter((variable) => body.free.includes(variable));
  const usable = triggers.filter((trigger) => trigger.every(isPattern) && covers(trigger, needed));
  return usable.length > 0 ? usable : inferTriggers(variables, body);
}

/**
 * If the left side of a concluding equation mentions every variable: that, and each other function call that does so
 * and cannot set itself off. Otherwise each smallest application that mentions them all, or else several that do so
 * together. Empty if there is none.
 */
export function inferTriggers(variables: readonly Variable[], body: Term): Trigger[] {
  const needed = variables.filter((variable) => body.free.includes(variable));
  const isCandidate = (term: Term): boolean =>
    term.kind === "apply" &&
    term.free.some((variable) => needed.includes(variable)) &&
    term.free.every((variable) => body.free.includes(variable)) &&
    isPattern(term);
  const applications = [...subterms(body)].filter(isCandidate);
  // Constructors and selectors occur everywhere, so they are a last resort.
  const functions = applications.filter((term) => term.kind === "apply" && term.symbol.kind === "uninterpreted");
  const left = leftSideOfConclusion(body);
  if (left && isCandidate(left) && covers([left], needed)) {
    const loops = (term: Term): boolean => applications.some((other) => other !== term && resembles(term, other));
    const others = outsideApplications(body).filter((term) => term !== left && functions.includes(term));
    return [left, ...others.filter((term) => covers([term], needed) && !loops(term))].map((term) => [term]);
  }
  for (const candidates of [functions, applications]) {
    const complete = candidates.filter((term) => covers([term], needed));
    if (complete.length > 0) return smallest(complete).map((term) => [term]);
    const several = coverGreedily(candidates, needed);
    if (several) return [several];
  }
  return [];
}

function leftSideOfConclusion(body: Term): Term | undefined {
  let conclusion: Term | undefined = body;
  while (conclusion?.kind === "or") conclusion = conclusion.args.at(-1);
  return conclusion?.kind === "eq" ? conclusion.args[0] : undefined;
}

function outsideApplications(body: Term): Term[] {
  return [...subterms(body, (term) => (term.kind === "apply" ? [] : term.args))];
}

/** Whether the pattern might match an instance of the term. */
function resembles(pattern: Term, term: Term): boolean {
  if (pattern.kind !== "apply") return true;
  if (term.kind !== "apply" || term.symbol !== pattern.symbol) return false;
  return pattern.args.every((arg, i) => resembles(arg, at(term.args, i)));
}

function smallest(candidates: readonly Term[]): Term[] {
  return candidates.filter((term) => {
    const inside = subterms(term);
    return !candidates.some((other) => other !== term && inside.has(other));
  });
}

function coverGreedily(candidates: readonly Term[], variables: readonly Variable[]): Trigger | undefined {
  const chosen: Term[] = [];
  let missing = variables;
  for (const term of candidates.toSorted((a, b) => b.free.length - a.free.length)) {
    const rest = missing.filter((variable) => !term.free.includes(variable));
    if (rest.length < missing.length) chosen.push(term);
    missing = rest;
  }
  return missing.length === 0 && chosen.length > 0 ? chosen : undefined;
}

function covers(trigger: Trigger, variables: readonly Variable[]): boolean {
  return trigger.length > 0 && variables.every((variable) => trigger.some((term) => term.free.includes(variable)));
}

const logical: readonly Term["kind"][] = ["not", "and", "or", "ite", "eq", "lt", "le", "forall"];

function isPattern(term: Term): boolean {
  if (term.kind !== "apply" && (term.args.length === 0 || term.kind === "add" || term.kind === "toReal")) return false;
  const open = subterms(term, (part) => (part.free.length > 0 ? part.args : []));
  return [...open].every((part) => part.free.length === 0 || !logical.includes(part.kind));
}
