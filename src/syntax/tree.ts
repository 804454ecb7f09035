/** The syntax tree that all languages share: names, types, expressions and statements. */

import type { Span } from "../source/span.js";
import type { JavaExpression, JavaStatement, Modifiers } from "./java/tree.js";
import type { JmlExpression, JmlStatement, JmlType, Specification } from "./jml/tree.js";
import type { GhostExpression, GhostStatement, GhostType, LoopClause } from "./verifast/tree.js";

export interface Node {
  readonly span: Span;
}

export interface Name extends Node {
  readonly text: string;
}

/** Names joined by dots. */
export interface QualifiedName extends Node {
  readonly parts: readonly Name[];
}

// Types

export type Primitive = "boolean" | "byte" | "short" | "char" | "int" | "long" | "float" | "double" | "void";

export interface PrimitiveType extends Node {
  readonly kind: "primitive";
  readonly name: Primitive;
}

/**
 * `a.b.C<T>` is `C<T>` with the qualifier `a.b`. The contextual names `var`, `real`, `bool`, `any`, `box` and
 * `handle` are named types too.
 */
export interface NamedType extends Node {
  readonly kind: "named";
  readonly qualifier?: NamedType;
  readonly name: Name;
  /** Absent for a plain name, empty for the diamond `<>`. */
  readonly typeArguments?: readonly TypeName[];
  /**
   * For a class with value parameters: `<this>` in an annotation after the name. Within an annotation, a list that
   * holds nothing but names cannot be told from `typeArguments`, and is given as those.
   */
  readonly valueArguments?: readonly Expression[];
}

/** Also stands for brackets after a declared name (`int a[]`) and for `T...`. */
export interface ArrayType extends Node {
  readonly kind: "array";
  readonly element: TypeName;
  /** PVL's `int[n]`. It is a remark for the reader: the language gives it no meaning. */
  readonly length?: Expression;
}

export interface WildcardType extends Node {
  readonly kind: "wildcard";
  readonly bound?: { readonly relation: "extends" | "super"; readonly type: TypeName };
}

export type TypeName = PrimitiveType | NamedType | ArrayType | WildcardType | GhostType | JmlType;

export interface TypeParameter extends Node {
  readonly name: Name;
  readonly bounds: readonly TypeName[];
}

// Expressions

/** `value` is never negative and not checked against any range: `0xFFFFFFFF` is 2³²−1, and `-1` is a negation. */
export interface IntegerLiteral extends Node {
  readonly kind: "integer";
  readonly value: bigint;
  readonly radix: 2 | 8 | 10 | 16;
  readonly long: boolean;
}

/** The exact value as written, not reduced or rounded. The suffix `r`, as in `1r`, exists in annotations only. */
export interface FractionalLiteral extends Node {
  readonly kind: "fractional";
  readonly numerator: bigint;
  readonly denominator: bigint;
  readonly suffix?: "f" | "d" | "r";
}

export interface BooleanLiteral extends Node {
  readonly kind: "boolean";
  readonly value: boolean;
}

export interface CharacterLiteral extends Node {
  readonly kind: "character";
  /** A UTF-16 code unit. */
  readonly value: number;
}

/** A string or a text block, with its escapes and indentation processed. */
export interface StringLiteral extends Node {
  readonly kind: "string";
  readonly value: string;
}

export interface NullLiteral extends Node {
  readonly kind: "null";
}

export type Literal =
  IntegerLiteral | FractionalLiteral | BooleanLiteral | CharacterLiteral | StringLiteral | NullLiteral;

/** A simple name, `result` and `currentThread` included. Only annotations have type arguments here: `nil<int>`. */
export interface Identifier extends Node {
  readonly kind: "identifier";
  readonly name: Name;
  readonly typeArguments?: readonly TypeName[];
}

/** `target.name`: a field, or a step of a qualified name. */
export interface Select extends Node {
  readonly kind: "select";
  readonly target: Expression;
  readonly name: Name;
}

export interface Index extends Node {
  readonly kind: "index";
  readonly target: Expression;
  readonly index: Expression;
}

/** `name(args)`, `name<T>(args)`, `target.name(args)` or `target.<T>name(args)`. `p(a)(b)` is an `Apply` of this. */
export interface Call extends Node {
  readonly kind: "call";
  readonly target?: Expression;
  readonly name: Name;
  readonly typeArguments?: readonly TypeName[];
  readonly args: readonly Expression[];
}

export type UnaryOperator = "+" | "-" | "!" | "~";

export interface Unary extends Node {
  readonly kind: "unary";
  readonly operator: UnaryOperator;
  readonly operand: Expression;
}

export interface Increment extends Node {
  readonly kind: "increment";
  readonly operator: "++" | "--";
  readonly prefix: boolean;
  readonly operand: Expression;
}

export type ArithmeticOperator = "+" | "-" | "*" | "/" | "%" | "<<" | ">>" | ">>>" | "&" | "|" | "^";
export type BinaryOperator = ArithmeticOperator | "<" | "<=" | ">" | ">=" | "==" | "!=" | "&&" | "||";

/** A long chain nests to the left without limit: walk `left` with a loop. */
export interface Binary extends Node {
  readonly kind: "binary";
  readonly operator: BinaryOperator;
  readonly operatorSpan: Span;
  readonly left: Expression;
  readonly right: Expression;
}

export interface Assign extends Node {
  readonly kind: "assign";
  /** The `+` of `+=`; absent for `=`. */
  readonly operator?: ArithmeticOperator;
  readonly operatorSpan: Span;
  readonly target: Expression;
  readonly value: Expression;
}

export interface Conditional extends Node {
  readonly kind: "conditional";
  readonly condition: Expression;
  readonly whenTrue: Expression;
  readonly whenFalse: Expression;
}

export interface Cast extends Node {
  readonly kind: "cast";
  readonly type: TypeName;
  /** The `B` of `(A & B) e`. */
  readonly additionalBounds: readonly TypeName[];
  readonly operand: Expression;
}

export interface Parenthesized extends Node {
  readonly kind: "parenthesized";
  readonly inner: Expression;
}

/** `{a, b}`: an array initialiser or, in an annotation, a list. */
export interface Braces extends Node {
  readonly kind: "braces";
  readonly elements: readonly Expression[];
}

export type Expression =
  | Literal
  | Identifier
  | Select
  | Index
  | Call
  | Unary
  | Increment
  | Binary
  | Assign
  | Conditional
  | Cast
  | Parenthesized
  | Braces
  | JavaExpression
  | GhostExpression
  | JmlExpression;

// Statements

export interface Block extends Node {
  readonly kind: "block";
  readonly statements: readonly Statement[];
  readonly closingBrace: Span;
}

export interface Declarator extends Node {
  readonly name: Name;
  /** The whole type of this variable, with any brackets that follow its name. */
  readonly type: TypeName;
  readonly initializer?: Expression;
}

export interface LocalVariables extends Node {
  readonly kind: "variables";
  readonly modifiers: Modifiers;
  readonly declarators: readonly Declarator[];
}

export interface ExpressionStatement extends Node {
  readonly kind: "expression";
  readonly expression: Expression;
}

export interface Empty extends Node {
  readonly kind: "empty";
}

export interface If extends Node {
  readonly kind: "if";
  readonly condition: Expression;
  readonly whenTrue: Statement;
  readonly whenFalse?: Statement;
}

export interface Loop extends Node {
  /** The word `while`, `do` or `for`. */
  readonly keyword: Span;
  readonly clauses: readonly LoopClause[];
  /** In VerCors' dialect: the clauses before the loop, then those after its header. */
  readonly specification?: Specification;
  readonly body: Statement;
}

export interface While extends Loop {
  readonly kind: "while";
  readonly condition: Expression;
}

export interface Do extends Loop {
  readonly kind: "do";
  readonly condition: Expression;
}

export interface For extends Loop {
  readonly kind: "for";
  readonly initializers: readonly (LocalVariables | ExpressionStatement)[];
  readonly condition?: Expression;
  readonly updates: readonly ExpressionStatement[];
}

/** One `case a, b:` or `default:` and what follows it. A constructor pattern is a `Call` or an `Identifier`. */
export interface SwitchCase extends Node {
  /** Empty for `default`. */
  readonly labels: readonly Expression[];
  /** Written with `->`. The body is then one statement; in a switch expression, `-> e;` is a `Yield`. */
  readonly arrow: boolean;
  readonly body: readonly Statement[];
}

export interface Switch extends Node {
  readonly kind: "switch";
  readonly subject: Expression;
  readonly cases: readonly SwitchCase[];
}

export interface Return extends Node {
  readonly kind: "return";
  readonly value?: Expression;
}

export interface Jump extends Node {
  readonly kind: "break" | "continue";
  readonly label?: Name;
}

export interface Labeled extends Node {
  readonly kind: "labeled";
  readonly label: Name;
  readonly body: Statement;
}

/** Java's `assert` or, in ghost code, the assertion of the logic. */
export interface Assert extends Node {
  readonly kind: "assert";
  readonly condition: Expression;
  readonly detail?: Expression;
}

export type Statement =
  | Block
  | LocalVariables
  | ExpressionStatement
  | Empty
  | If
  | While
  | Do
  | For
  | Switch
  | Return
  | Jump
  | Labeled
  | Assert
  | JavaStatement
  | GhostStatement
  | JmlStatement;
