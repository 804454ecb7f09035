/** The syntax tree of Java's declarations, and of the expressions and statements that only Java has. */

import type { Span } from "../../source/span.js";
import type { JmlDeclaration, JmlMember, JmlModifierWord, Specification } from "../jml/tree.js";
import type {
  ArrayType,
  Block,
  Braces,
  Declarator,
  Expression,
  LocalVariables,
  Loop,
  Name,
  NamedType,
  Node,
  QualifiedName,
  SwitchCase,
  TypeName,
  TypeParameter,
} from "../tree.js";
import type { Contract, GhostDeclaration, Predicate } from "../verifast/tree.js";

// Modifiers

export type ModifierWord =
  | "public"
  | "protected"
  | "private"
  | "static"
  | "abstract"
  | "final"
  | "native"
  | "synchronized"
  | "transient"
  | "volatile"
  | "strictfp"
  | "default"
  | "sealed"
  | "non-sealed"
  | JmlModifierWord;

export interface Modifier extends Node {
  readonly word: ModifierWord;
}

/** Java's own kind of annotation, such as `@Override`. */
export interface JavaAnnotation extends Node {
  readonly kind: "java-annotation";
  readonly name: QualifiedName;
  readonly elements: readonly { readonly name?: Name; readonly value: ElementValue }[];
}

export interface ElementArray extends Node {
  readonly kind: "element-array";
  readonly elements: readonly ElementValue[];
}

export type ElementValue = Expression | JavaAnnotation | ElementArray;

/** No word occurs twice. Whether a word suits its declaration is not checked. */
export interface Modifiers {
  readonly words: readonly Modifier[];
  readonly annotations: readonly JavaAnnotation[];
}

// Expressions

/** `this` or `Outer.this`. */
export interface This extends Node {
  readonly kind: "this";
  readonly qualifier?: NamedType;
}

/** `super` or `Outer.super`, only as the target of a `Select`, `Call` or `MethodReference`. */
export interface Super extends Node {
  readonly kind: "super";
  readonly qualifier?: NamedType;
}

export interface ClassLiteral extends Node {
  readonly kind: "class-literal";
  readonly type: TypeName;
}

export interface InstanceOf extends Node {
  readonly kind: "instanceof";
  readonly operand: Expression;
  readonly type: TypeName;
  readonly binding?: { readonly modifiers: Modifiers; readonly name: Name };
}

export interface New extends Node {
  readonly kind: "new";
  /** The `outer` of `outer.new Inner()`. */
  readonly outer?: Expression;
  /** The constructor's own, as in `new <T> C()`. */
  readonly typeArguments?: readonly TypeName[];
  readonly type: NamedType;
  readonly args: readonly Expression[];
  /** The members of an anonymous class. */
  readonly body?: readonly Member[];
}

/** Has either `dimensions` or an `initializer`. */
export interface NewArray extends Node {
  readonly kind: "new-array";
  /** The type of the whole array: `int[][]` for `new int[3][]`. */
  readonly type: ArrayType;
  readonly dimensions: readonly Expression[];
  readonly initializer?: Braces;
}

export interface LambdaParameter extends Node {
  readonly modifiers: Modifiers;
  readonly type?: TypeName;
  readonly name: Name;
}

export interface Lambda extends Node {
  readonly kind: "lambda";
  readonly parameters: readonly LambdaParameter[];
  readonly body: Expression | Block;
}

export interface MethodReference extends Node {
  readonly kind: "method-reference";
  /** A plain or dotted name is given as an expression, though it may name a type. */
  readonly target: Expression | TypeName;
  readonly typeArguments?: readonly TypeName[];
  /** `new` for a constructor. */
  readonly name: Name;
}

/** Java's switch expression. In an annotation, `switch` in an expression is a `Match`. */
export interface SwitchExpression extends Node {
  readonly kind: "switch-expression";
  readonly subject: Expression;
  readonly cases: readonly SwitchCase[];
}

export type JavaExpression =
  This | Super | ClassLiteral | InstanceOf | New | NewArray | Lambda | MethodReference | SwitchExpression;

// Statements

export interface ForEach extends Loop {
  readonly kind: "for-each";
  readonly variable: Parameter;
  readonly iterable: Expression;
}

export interface Throw extends Node {
  readonly kind: "throw";
  readonly value: Expression;
}

export interface Yield extends Node {
  readonly kind: "yield";
  readonly value: Expression;
}

export interface Catch extends Node {
  readonly modifiers: Modifiers;
  readonly types: readonly TypeName[];
  readonly name: Name;
  readonly body: Block;
}

export interface Try extends Node {
  readonly kind: "try";
  readonly resources: readonly (LocalVariables | Expression)[];
  readonly body: Block;
  readonly catches: readonly Catch[];
  readonly finalizer?: Block;
}

export interface Synchronized extends Node {
  readonly kind: "synchronized";
  readonly monitor: Expression;
  readonly body: Block;
}

/** `this(args);`, `super(args);` or `outer.super(args);`. Its place in the body is not checked. */
export interface ConstructorCall extends Node {
  readonly kind: "constructor-call";
  readonly target: "this" | "super";
  readonly outer?: Expression;
  readonly typeArguments?: readonly TypeName[];
  readonly args: readonly Expression[];
}

export interface LocalClass extends Node {
  readonly kind: "local-class";
  readonly declaration: ClassDeclaration;
}

export type JavaStatement = ForEach | Throw | Yield | Try | Synchronized | ConstructorCall | LocalClass;

// Declarations

export interface Parameter extends Node {
  readonly modifiers: Modifiers;
  /** An array type if the parameter is `variadic`. */
  readonly type: TypeName;
  readonly variadic: boolean;
  readonly name: Name;
}

/** One type of a `throws` clause, with the postcondition for that exception. */
export interface Thrown extends Node {
  readonly type: TypeName;
  readonly ensures?: Expression;
}

export interface Callable extends Node {
  readonly modifiers: Modifiers;
  readonly typeParameters: readonly TypeParameter[];
  readonly name: Name;
  /** The type of an explicit receiver parameter, as in `void m(C this)`. */
  readonly receiver?: TypeName;
  readonly parameters: readonly Parameter[];
  readonly throws: readonly Thrown[];
  readonly contract?: Contract;
  /** The contract in VerCors' dialect. */
  readonly specification?: Specification;
  readonly body?: Block;
}

export interface Method extends Callable {
  readonly kind: "method";
  /** A lemma declared in a class. Its body is ghost code. */
  readonly lemma: boolean;
  readonly returnType: TypeName;
  /** The default of an element of an annotation interface. */
  readonly defaultValue?: ElementValue;
}

export interface Constructor extends Callable {
  readonly kind: "constructor";
  /** A record's constructor without a parameter list. */
  readonly compact: boolean;
}

export interface Fields extends Node {
  readonly kind: "fields";
  readonly ghost: boolean;
  readonly modifiers: Modifiers;
  readonly declarators: readonly Declarator[];
}

export interface Initializer extends Node {
  readonly kind: "initializer";
  readonly static: boolean;
  readonly body: Block;
}

export interface InstancePredicate extends Node {
  readonly kind: "instance-predicate";
  readonly modifiers: Modifiers;
  readonly predicate: Predicate;
}

export type Member = Method | Constructor | Fields | Initializer | InstancePredicate | ClassDeclaration | JmlMember;

export interface EnumConstant extends Node {
  readonly annotations: readonly JavaAnnotation[];
  readonly name: Name;
  readonly args: readonly Expression[];
  readonly body?: readonly Member[];
}

export interface ClassDeclaration extends Node {
  readonly kind: "class";
  readonly form: "class" | "interface" | "enum" | "record" | "annotation";
  readonly modifiers: Modifiers;
  readonly name: Name;
  readonly typeParameters: readonly TypeParameter[];
  readonly superclass?: NamedType;
  /** What a class implements, or an interface extends. */
  readonly interfaces: readonly NamedType[];
  readonly permits: readonly NamedType[];
  readonly components: readonly Parameter[];
  readonly constants: readonly EnumConstant[];
  readonly members: readonly Member[];
  /** In VerCors' dialect: lock invariants and value parameters. */
  readonly specification?: Specification;
}

export interface Import extends Node {
  readonly ghost: boolean;
  readonly static: boolean;
  /** Without the `.*` of an import on demand. */
  readonly name: QualifiedName;
  readonly onDemand: boolean;
}

export interface Package extends Node {
  readonly annotations: readonly JavaAnnotation[];
  readonly name: QualifiedName;
}

export interface ModuleDirective extends Node {
  readonly directive: "requires" | "exports" | "opens" | "uses" | "provides";
  readonly flags: readonly Name[];
  readonly name: QualifiedName;
  /** What follows `to` or `with`. */
  readonly targets: readonly QualifiedName[];
}

export interface Module extends Node {
  readonly annotations: readonly JavaAnnotation[];
  readonly open: boolean;
  readonly name: QualifiedName;
  readonly directives: readonly ModuleDirective[];
}

export type Dialect = "verifast" | "vercors";

export interface CompilationUnit {
  readonly language: "java" | "pvl";
  readonly dialect: Dialect;
  readonly span: Span;
  readonly package?: Package;
  readonly imports: readonly Import[];
  /** In source order. Only PVL has methods here. */
  readonly declarations: readonly (ClassDeclaration | GhostDeclaration | JmlDeclaration | Method)[];
  readonly module?: Module;
  /** Java annotations inside types and on type parameters, as in `List<@NonNull String>`. */
  readonly typeAnnotations: readonly JavaAnnotation[];
}
