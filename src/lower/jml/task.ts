/** Tasks that stand for no routine of the user's. */

import { EMPTY } from "../../core/assertions.js";
import { NULL, ne } from "../../core/build.js";
import type { TypeParameter, Variable } from "../../resolve/symbols.js";
import type { Span } from "../../source/span.js";
import type { Context } from "../context.js";
import { origin } from "../java/wording.js";
import { RETURN, Scope } from "../scope.js";
import type { Task } from "../task.js";
import { variableTyping } from "./typing.js";

export interface Check {
  readonly name: string;
  readonly span: Span;
  readonly typeParameters?: readonly TypeParameter[];
  /** They have unknown values of their types, and `this` is not null. */
  readonly variables: readonly Variable[];
  readonly body: (scope: Scope) => void;
}

/** Runs the body on an empty heap. */
export function checkTask(context: Context, { name, span, typeParameters = [], variables, body }: Check): Task {
  const procedure: Task["procedure"] = () => {
    const scope = Scope.of(context);
    const selves = variables.filter(({ role }) => role === "this");
    const end = origin(span, "postcondition", `\`${name}\` might not be well defined`);
    return {
      name: context.freshName(name),
      display: name,
      span,
      typeParams: typeParameters.map((param) => param.name),
      params: variables.map((declared) => context.variable(declared)),
      typing: [
        ...selves.map((self) => ne(scope.valueOf(self), NULL)),
        ...variables.flatMap((it) => variableTyping(scope, it)),
      ],
      requires: EMPTY,
      outcomes: [{ label: RETURN, results: [], ensures: EMPTY, typing: [], origin: end }],
      body: scope.block(() => body(scope)),
    };
  };
  return { kind: "spec-check", name, span, procedure };
}
