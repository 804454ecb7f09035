/** `--emit core`: the lowered program as text. */

import type { DataType, FunctionDeclaration, Predicate, Procedure, Program } from "../core/declarations.js";
import { printDataType, printFunction, printPredicate, printProcedure } from "../core/print.js";
import { discover } from "./discover.js";
import { Files } from "./files.js";
import { type Finding, fromException } from "./findings.js";
import { nodesIn } from "./nodes.js";
import type { Options } from "./options.js";
import { tasksInOrder, translate } from "./pipeline.js";
import type { Report } from "./results.js";
import { strictSettings, unknownFunctions } from "./settings.js";
import { summarise } from "./summary.js";

/** The report holds the front end's problems alone. Its verdict says nothing about any proof. */
export function emitCore(paths: readonly string[], options: Options): { text: string; report: Report } {
  const settings = strictSettings(options);
  const translations = discover(paths, new Files(options.overlay, options.dialect)).map((input) =>
    translate(input, settings),
  );
  const findings: Finding[] = unknownFunctions(translations, options);
  let text = "";
  for (const translation of translations) {
    findings.push(...translation.findings);
    if (!translation.lowered) continue;
    const listing = new Listing(translation.lowered.program);
    for (const task of tasksInOrder(translation).filter((each) => settings.selects(each, undefined))) {
      try {
        listing.add(task.procedure(), printProcedure);
      } catch (error) {
        findings.push(fromException(error, task.span));
      }
    }
    text += listing.text;
  }
  const runs = translations.map((translation) => ({ ...translation, attempts: [] }));
  return { text, report: summarise(runs, findings, settings) };
}

type Declaration = DataType | FunctionDeclaration | Predicate | Procedure;

interface Mention {
  readonly kind: string;
  readonly name: string;
  readonly procedure: { readonly name: string };
  readonly constructors: readonly string[];
}

/** Each declaration once, after those that it mentions. Of the library, only what is being verified. */
class Listing {
  text = "";
  private readonly seen = new Set<string>();

  constructor(private readonly program: Program) {}

  add<Kind extends Declaration>(declaration: Kind, print: (declaration: Kind) => string): void {
    const printed = print(declaration);
    if (this.seen.has(printed)) return;
    this.seen.add(printed);
    for (const mention of nodesIn<Mention>(declaration)) this.follow(mention);
    this.text += `${printed}\n\n`;
  }

  private follow({ kind, name, procedure, constructors = [] }: Partial<Mention>): void {
    const { program } = this;
    const add = <Kind extends Declaration>(declaration: Kind, print: (declaration: Kind) => string): void => {
      if (!declaration.span?.file.library) this.add(declaration, print);
    };
    for (const each of constructors) add(program.function(each), printFunction);
    if (procedure) add(program.procedure(procedure.name), printProcedure);
    if (name === undefined) return;
    if (kind === "call" || kind === "function-value") add(program.function(name), printFunction);
    if (kind === "predicate-value") add(program.predicate(name), printPredicate);
    if (kind === "data") add(program.dataType(name), printDataType);
  }
}
