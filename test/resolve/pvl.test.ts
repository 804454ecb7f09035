/** PVL: its data types, generics, jumps and threads, and the library that is written in it. */

import { describe, expect, it } from "vitest";
import { showType, type Type } from "../../src/resolve/types.js";
import { collect, methodOf, resolve, twins } from "./jml-support.js";

const pvl = twins.bind(undefined, "pvl");

function inBody(body: string, declarations = ""): string {
  return `${declarations} void m(int i, seq<int> xs, set<int> s, bag<int> b, map<int, boolean> t) { ${body} }`;
}

describe("data types", () => {
  it.each([
    ["|xs + xs| > xs[0]", ["seqSize", "seqConcat", "seqIndex"]],
    ["s * s > s - s", ["setStrictSubset", "setDifference", "setIntersection"]],
    ["(i \\in b) > 0 && i \\in t", ["bagCount", "mapContains"]],
    ["(i :: xs[1 ..]).isEmpty", ["seqSize", "seqPrepend", "seqDrop"]],
    ["t[i] && i / i == 1", ["mapGet", "euclideanDiv"]],
  ])("`%s` has explicit operations", (text, operations) => {
    expect(collect(methodOf("pvl", inBody(`assert ${text};`)).body(), "operation")).toEqual(operations);
  });

  it("a literal takes the type that is wanted", () => {
    const body = methodOf("pvl", inBody("seq<rational> r = [i]; option<boolean> o = None;")).body();
    expect(collect(body, "conversion")).toEqual(["intToReal"]);
    expect((collect(body, "typeArgs") as Type[][]).flat().map(showType)).toEqual(["rational", "boolean"]);
  });

  it("a fraction is checked unless it is known to be one", () => {
    const body = methodOf("pvl", inBody("frac p = write; zfrac z = p; frac q = p + p;")).body();
    expect(collect(body, "form")).toEqual(["toFraction"]);
  });

  pvl("elements have one type", inBody("seq<int> ys = xs + «[1]¦[true]»;"), "expected `int`, found `boolean`");
  pvl("a sequence of numbers is not converted", inBody("seq<«int¦rational»> r = xs;"), "expected `seq<rational>`");
  pvl(
    "a sequence of objects is covariant",
    "class C {} void m(seq<«C¦ref»> a) { seq<«ref¦C»> b = a; }",
    "expected `seq<C>`",
  );
  pvl("a sequence does not change", inBody("«xs = xs[0 -> 1]¦xs[0] = 1»;"), "expected an array");
  pvl(
    "an axiom reads no heap",
    "class C { int f; } adt A { pure int g(C c); axiom (\\forall C c; g(c) == «0¦c.f»); }",
    "cannot read the heap",
  );

  it.each(["Seq", "Set", "Bag", "Map", "Option", "Either", "Tuple"])("the library's `%s` resolves, unseen", (name) => {
    const program = resolve("pvl", `void m(${name}<int> a);`);
    expect(program.diagnostics).toMatchObject([{ code: "unknown-name" }]);
    expect(program.jml?.libraryAdt(name)?.axioms().length).toBeGreaterThan(0);
  });
});

describe("generics", () => {
  const box = "class Box<T> { T t; U put<U>(T a, U u); }";
  pvl("are not erased", `${box} void m(Box<int> a) { Box<«int¦boolean»> b = a; }`, "expected `Box<boolean>`");
  pvl("type a field", `${box} void m(Box<int> a) { «int¦boolean» b = a.t; }`, "expected `boolean`, found `int`");
  pvl("are never raw", `${box} void m(Box«<int>¦» a);`, "takes 1 type argument");

  it("give a call the arguments of the class, and then the inferred ones", () => {
    const body = methodOf("pvl", `${box} void m(Box<int> a) { a.put(1, true); }`).body();
    expect((collect(body, "typeArgs") as Type[][]).flat().map(showType)).toEqual(["int", "boolean"]);
  });
});

describe("goto", () => {
  pvl("makes no loop", inBody("«goto l; label l;¦label l; goto l;»"), "a loop that is made with `goto`");
  pvl("leaves no thread", inBody("«¦par» { goto l; } label l;"), "no label of a block that it may leave");

  it("puts the code in the order in which it runs", () => {
    const body = methodOf(
      "pvl",
      inBody("goto b; label a; i = 2; goto c; label b; i = 1; goto a; label c; i = 3;"),
    ).body();
    expect(collect(body, "value")).toMatchObject([{ value: 1n }, { value: 2n }, { value: 3n }]);
  });
});

describe("threads", () => {
  pvl(
    "assign only their own variables",
    inBody("par { «int ¦»i = 1; }"),
    "belongs to the code around this `par` block",
  );
  pvl("take no `given`", "class T { «¦given int n;» run {} }", "cannot have a `given` clause");
  pvl("do not return", inBody("«¦par» { return; }"), "`return` cannot stand here");
  pvl("wait at their own block", inBody("par p (int k = 0 .. i) { barrier(«p¦q») {} }"), "the `par` block `q`");
  pvl("are forked from a `run` block", "class T { «run {}¦» } void m(T t) { fork t; }", "has no `run` block");

  it("share the permissions that hold everywhere", () => {
    const text = "class C { int f; context_everywhere Perm(f, 1) ** n > 0; void m(int n) { par (int k = 0 .. n) {} } }";
    expect(collect(methodOf("pvl", text).body(), "everywhere")).toMatchObject([[{ kind: "scaled" }, { kind: "pure" }]]);
  });
});
