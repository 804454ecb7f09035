// Substitution. Terms are rebuilt through the simplifying builders, so literals fold on the way.

import { at, type Forall, postorder, type Term } from "./term.js";
import type { Terms } from "./terms.js";

export function substitute(terms: Terms, root: Term, replacements: ReadonlyMap<Term, Term>): Term {
  let onlyVariables = true;
  for (const [from, to] of replacements) {
    if (from.sort !== to.sort) throw new Error(`cannot replace sort ${from.sort.name} by ${to.sort.name}`);
    if (from.kind !== "variable") onlyVariables = false;
  }
  const results = new Map(replacements);
  const result = (term: Term): Term => results.get(term) ?? term;
  postorder(
    root,
    (term) => results.has(term) || term.args.length === 0 || (onlyVariables && term.free.length === 0),
    (term) => {
      const args: readonly Term[] = term.args;
      results.set(
        term,
        term.kind === "forall" ? underBinder(terms, term, replacements) : rebuild(terms, term, args.map(result)),
      );
    },
    (term) => (term.kind === "forall" ? [] : term.args),
  );
  return result(root);
}

function underBinder(terms: Terms, term: Forall, replacements: ReadonlyMap<Term, Term>): Term {
  const inner = new Map([...replacements].filter(([from]) => !from.free.some((v) => term.variables.includes(v))));
  const incoming = [...inner.values()].flatMap((to) => to.free);
  const variables = term.variables.map((variable) => {
    if (!incoming.includes(variable)) return variable;
    const renamed = terms.variable(variable.name, variable.sort);
    inner.set(variable, renamed);
    return renamed;
  });
  const triggers = term.triggers.map((trigger) => trigger.map((pattern) => substitute(terms, pattern, inner)));
  return terms.forall(variables, substitute(terms, term.args[0], inner), triggers);
}

export function rebuild(terms: Terms, term: Term, args: readonly Term[]): Term {
  switch (term.kind) {
    case "bool":
    case "number":
    case "variable":
      return term;
    case "apply":
      return terms.apply(term.symbol, args);
    case "forall":
      return terms.forall(term.variables, at(args, 0), term.triggers);
    case "and":
      return terms.all(args);
    case "or":
      return terms.any(args);
    case "ite":
      return terms.ite(at(args, 0), at(args, 1), at(args, 2));
    case "wrap":
      return terms.wrap(at(args, 0), term.args[2].value.numerator.toString(2).length - 1, !term.args[1].value.isZero());
    case "not":
    case "toReal":
    case "pow2":
      return terms[term.kind](at(args, 0));
    default:
      return terms[term.kind](at(args, 0), at(args, 1));
  }
}
