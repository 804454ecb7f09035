/** The ghost logic: its types, its separation from real code, specifications and the library. */

import { describe, expect, it } from "vitest";
import type { Library } from "../../src/resolve/program.js";
import { errorsOf, inMethod, library, nodes, resolve, twins } from "./support.js";

const ghost = (text: string): string => `/*@ ${text} @*/`;
const lemma = (name: string): string => ghost(`lemma int ${name}() requires true; ensures true; { return 0; }`);

describe("ghost separation", () => {
  const fields = `int f; ${ghost("int g;")}`;
  twins("variables", inMethod(ghost("int g = 0; «g¦i» = 1;")), "the real variable `i`");
  twins("fields", inMethod(ghost("this.«g¦f»++;"), fields), "the real field `f`");
  twins("elements", inMethod(ghost("int g = 0; «g = a[0]¦a[0] = g»;")), "an array element");
  twins("reads of ghost variables", inMethod(`${ghost("int g = 0;")} l = «i¦g»;`), "real code cannot use it");
  twins("reads of ghost fields", inMethod("i = this.«f¦g»;", fields), "real code cannot use it");
  twins(
    "calls of real methods",
    inMethod(ghost("«k¦r»();"), `void r() {} ${lemma("k")}`),
    "cannot call the real method",
  );
  twins("calls of lemmas", inMethod("«r¦k»();", `void r() {} ${lemma("k")}`), "real code cannot call it");
  twins("allocation", inMethod(ghost("Object g = «o¦new Object()»;")), "cannot create an object");
  twins("return", inMethod(ghost("if (i > 0) «{}¦return;»")), "would leave the annotation");
  twins(
    "break",
    inMethod(`while (true) { ${ghost("«switch (i) { default: break; }¦break;»")} }`),
    "would leave the annotation",
  );
  twins(
    "effects in assertions",
    lemma("k") + inMethod(ghost("int g = k(); assert «g¦k()» == 0;")),
    "must have no effects",
  );
  twins(
    "the heap in predicates",
    `class A { int f; ${ghost("predicate p() = «f |-> 0¦f == 0»;")} }`,
    "the heap cannot be read",
  );

  it("never lets an annotation change what a real name means", () => {
    expect(nodes(inMethod(`${ghost("int f = 0;")} f = 1;`, "int f;"), "assign")).toMatchObject([
      { target: { kind: "field" } },
    ]);
  });
});

describe("ghost types", () => {
  twins(
    "infers type arguments",
    inMethod(ghost("list<int> xs = append({1}, {«2¦s»});")),
    "expected `int`, found `String`",
  );
  twins(
    "converts lists of references",
    inMethod(ghost("list<String> xs = nil; list<«Object¦int»> ys = xs;")),
    "expected `list<int>`",
  );
  twins(
    "applies fixpoints in part",
    ghost("fixpoint boolean f(list<int> xs) { return forall({xs}, «(mem)(1)¦mem»); }"),
    "expected",
  );
  twins(
    "needs every case",
    ghost("fixpoint int f(list<int> xs) { switch (xs) { case nil: return 0; «default: return 1;¦» } }"),
    "no case for `cons`",
  );
  twins(
    "binds in a branch only",
    ghost("predicate p(boolean b) = (b ? exists<int>(?x) &*& 0 < x : true) &*& «b¦0 < x»;"),
    "the name `x`",
  );
  twins("matches constructors", ghost("predicate p(list<int> xs) = xs == «cons¦append»(_, ?t);"), "not a constructor");
  twins(
    "knows precise predicates",
    ghost("predicate p(int x«;¦,» int y) = y == x; fixpoint predicate(int; int) f() { return p; }"),
    "expected `predicate(int; int)`",
  );
  twins(
    "has old values in loop contracts",
    inMethod(`while (i < 3) ${ghost("requires «true¦old_i < 3»; ensures old_i <= i;")} { i++; }`),
    "`old_i`",
  );
  twins(
    "has one instance for each index",
    `class A {} class B {} ${ghost("predicate_family f(Class c)(); predicate_family_instance f(A.class)() = true; predicate_family_instance f(«B¦A».class)() = false;")}`,
    "already declared",
  );
  twins(
    "keeps a proof from assigning what is around it",
    ghost("typedef lemma void t()(int x); requires true; ensures true;") +
      inMethod(ghost("int g = 0; produce_lemma_function_pointer_chunk t()(y) { «y¦g» = g; }; assert is_t(_);")),
    "belongs to the code around",
  );

  twins(
    "keeps imprecise predicates from passing for precise ones",
    ghost("fixpoint predicate(predicate(«;¦»)) f(predicate(predicate(;)) p) { return p; }"),
    "expected",
  );

  twins(
    "has a predicate for each field",
    `class A { int x; } ${ghost("predicate p(A a) = A_x(a, ?v) &*& exists<predicate(A; «int¦boolean»)>(A_x);")}`,
    "found `predicate(A; int)`",
  );

  it("reads numerals as reals where a real is wanted", () => {
    const divisions = nodes(inMethod(ghost("real f = 1/2; assert 1/4 < f;")), "binary").filter(
      (it) => it.operator === "/",
    );
    expect(divisions).toMatchObject([{ type: { kind: "real" } }, { type: { kind: "real" } }]);
  });

  it("injects into any", () => {
    expect(nodes(inMethod(ghost("any x = unit;")), "convert")).toMatchObject([{ conversion: "toAny" }]);
  });

  it("takes open type arguments from the chunks around", () => {
    const text = inMethod(ghost("close exists(true); open exists(_); close exists(1r); open exists(_);"));
    const kinds = ["boolean", "real"];
    expect(nodes(text, "open")).toMatchObject(kinds.map((kind) => ({ chunk: { typeArgs: [{ kind }] } })));
  });

  it("lists what local declarations capture, through each other", () => {
    const [group] = nodes(
      inMethod(`{ ${ghost("predicate p() = q() &*& l == 0; predicate q() = i == 0;")} }`),
      "localDeclarations",
    );
    const symbols = group?.symbols as { captures(): { name: string }[] }[];
    expect(symbols.map((symbol) => symbol.captures().map(({ name }) => name))).toEqual([["l", "i"], ["i"]]);
  });
});

describe("a module's own specification", () => {
  const spec = `class A { int f(int x); } ${ghost("lemma int k(); requires true; ensures true;")}`;

  it("is paired with the sources", () => {
    const program = resolve(`class A { int f(int x) { return x; } } ${lemma("k")}`, [spec]);
    expect(errorsOf(program)).toEqual([]);
    expect(program.implementations.map((it) => it.implementation.name)).toEqual(["f", "k"]);
    expect(program.ghosts.map((it) => it.provenance)).toEqual(["source"]);
  });

  it("must be implemented in full", () => {
    expect(errorsOf(resolve("class A { int f(long x) { return 0; } }", [spec]))).toEqual([
      expect.stringContaining("no source file implements `k`"),
      expect.stringContaining("it lacks `f(int)`"),
    ]);
  });
});

describe("the library", () => {
  it("is read only as far as the program's names lead", () => {
    const read = new Set<string>();
    const watched: Library = {
      withAutoLemmasOn: () => [],
      namesIn: () => [],
      declaring: (packageName, name) => {
        const units = library.declaring(packageName, name);
        if (units.length > 0) read.add(name);
        return units;
      },
    };
    expect(errorsOf(resolve("class A { int f(int x) { return x + 1; } }", [], watched))).toEqual([]);
    expect([...read]).toEqual(["Object"]);
  });

  it("gives way to the program's names, and comes before them in order", () => {
    const program = resolve(ghost("fixpoint boolean length(int x) { return true; } predicate p() = length(1);"));
    expect(errorsOf(program)).toEqual([]);
    expect(program.findBuiltin("length")?.order).toBeLessThan(program.ghosts[0]?.order ?? 0);
  });
});
