/** Fields, enum constants, and the code that initialises them. */

import { invalid, unsupported } from "../../source/diagnostic.js";
import type { EnumConstant, Fields } from "../../syntax/java/tree.js";
import type * as syntax from "../../syntax/tree.js";
import { check } from "../host.js";
import { lazy } from "../lazy.js";
import { blockOf, declareThis, declareThread } from "../logic/contracts.js";
import { inferring } from "../logic/inference.js";
import { valueType } from "../logic/types.js";
import { framed, type Scope } from "../scope.js";
import type { FieldSymbol, Initializer } from "../symbols.js";
import type { Constant, Expr, Place, Stmt } from "../tree.js";
import { constructorCall } from "./calls.js";
import type { ClassSource } from "./classes.js";
import { isConstantForm, isConstantType } from "./constants.js";
import { accessOf, checkModifiers, has } from "./modifiers.js";
import { ownType } from "./subtyping.js";

const definitions = new WeakMap<FieldSymbol, () => Expr>();

/** A static final ghost field is a name for its initialiser, whatever its type. */
export function definitionOf(field: FieldSymbol): Expr | undefined {
  return definitions.get(field)?.();
}

export function fieldSymbols(source: ClassSource): FieldSymbol[] {
  const { constants, members } = source.written;
  const groups = members.filter((member) => member.kind === "fields");
  return [
    ...constants.map((constant, ordinal) => enumConstant(constant, ordinal, source)),
    ...groups.flatMap((group) => group.declarators.map((declarator) => field(group, declarator, source))),
  ];
}

function enumConstant({ name }: EnumConstant, ordinal: number, { symbol: owner, scope }: ClassSource): FieldSymbol {
  return {
    ...scope.namespace.declared(name, owner),
    kind: "field",
    owner,
    access: "public",
    isStatic: true,
    isFinal: true,
    isVolatile: false,
    ghost: false,
    ordinal,
    hasInitializer: true,
    type: () => ownType(owner),
    constant: () => undefined,
  };
}

function field({ modifiers, ghost }: Fields, declarator: syntax.Declarator, source: ClassSource): FieldSymbol {
  const { symbol: owner } = source;
  const { name, initializer: value } = declarator;
  const inInterface = owner.form === "interface";
  const isFinal = inInterface || has(modifiers, "final");
  const scope: Scope = { ...source.scope, mode: ghost ? "ghost" : "real" };
  const type = lazy(name.span, () => {
    checkModifiers(modifiers, "field");
    return valueType(declarator.type, scope);
  });
  const constant = (): Constant | undefined => {
    if (!isFinal || !value || !isConstantForm(value) || !isConstantType(type())) return undefined;
    const inner = { ...framed(scope, scope.mode), wrapsConstants: true };
    if (!symbol.isStatic) declareThis(name.span, ownType(owner), inner);
    const typed = inferring(() => check(value, type(), inner));
    return typed.kind === "constant" ? typed.value : undefined;
  };
  const symbol: FieldSymbol = {
    ...scope.namespace.declared(name, owner),
    kind: "field",
    owner,
    access: accessOf(modifiers, owner),
    isStatic: inInterface || has(modifiers, "static"),
    isFinal,
    isVolatile: has(modifiers, "volatile"),
    ghost,
    ordinal: undefined,
    hasInitializer: value !== undefined,
    type,
    constant: lazy(name.span, constant, () => undefined),
  };
  if (ghost && isFinal && symbol.isStatic && value && !scope.host.dialect) {
    definitions.set(
      symbol,
      lazy(name.span, () => inferring(() => check(value, type(), framed(scope, "pure")))),
    );
  }
  return symbol;
}

export function initializer(source: ClassSource, which: "static" | "instance"): Initializer {
  const { symbol, written } = source;
  const isStatic = which === "static";
  const scope: Scope = { ...framed(source.scope, "real"), initializes: which };
  const self = isStatic ? undefined : declareThis(symbol.span, ownType(symbol), scope);
  const thread = declareThread(symbol.span, scope);
  const assignment = (name: syntax.Name, value: (field: FieldSymbol) => Expr | undefined): Stmt[] => {
    const { span } = name;
    const field = symbol.fields().find((it) => it.span === span);
    const typed = field?.isStatic === isStatic ? value(field) : undefined;
    if (!field || !typed) return [];
    const type = field.type();
    const target: Place = self
      ? { kind: "field", span, type, field, target: { kind: "variable", span, type: self.type, variable: self } }
      : { kind: "staticField", span, type, field };
    const statement: Stmt = {
      kind: "expression",
      span,
      expression: { kind: "assign", span, type, target, value: typed },
    };
    return [field.ghost ? { kind: "ghost", span, statement } : statement];
  };
  const statements = inferring(() => [
    ...written.constants.flatMap((it) => assignment(it.name, () => newConstant(it, source, scope))),
    ...written.members.flatMap((member): Stmt[] => {
      if (member.kind === "initializer") return member.static === isStatic ? [blockOf(member.body, scope)] : [];
      if (member.kind !== "fields") return [];
      return member.declarators.flatMap((it) => assignment(it.name, (field) => initialValue(field, it, scope)));
    }),
  ]);
  return { self, thread, statements };
}

function initialValue(
  field: FieldSymbol,
  { initializer: value, name }: syntax.Declarator,
  scope: Scope,
): Expr | undefined {
  if (!value && field.owner.form === "interface" && field.provenance === "source") {
    throw invalid(name.span, "field", "a field of an interface needs a value");
  }
  if (!value || definitionOf(field)) return undefined;
  const constant = field.constant();
  if (constant === undefined) return check(value, field.type(), field.ghost ? { ...scope, mode: "ghost" } : scope);
  return field.isStatic ? undefined : { kind: "constant", span: value.span, type: field.type(), value: constant };
}

function newConstant({ span, args, body }: EnumConstant, { symbol }: ClassSource, scope: Scope): Expr | undefined {
  if (body) throw unsupported(span, "enum constants with a body");
  const type = ownType(symbol);
  const call = constructorCall(span, type, { args }, scope);
  const runsNothing = call.method.isImplicit && symbol.instanceInitializer().statements.length === 0;
  return runsNothing ? undefined : { kind: "new", span, type, ...call };
}
