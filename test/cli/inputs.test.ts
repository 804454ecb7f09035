/** Which files make up a program. */

import { symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { discover } from "../../src/driver/discover.js";
import { Files } from "../../src/driver/files.js";
import { classOf, enterFolder, method, reportOf, type Tree } from "../support/cli.js";

/** Each program as its sources, then its trusted and its own specifications. */
function programs(files: Tree, ...paths: readonly string[]): string[] {
  enterFolder(files);
  return discover(paths, new Files()).map(({ sources, specs, ownSpecs, findings }) =>
    [
      ...sources.map(({ file }) => file.path),
      ...specs.map(({ file }) => `trusts:${file.path}`),
      ...ownSpecs.map(({ file }) => `implements:${file.path}`),
      ...findings.map(({ message }) => message),
    ].join(" "),
  );
}

describe("without a manifest", () => {
  test("a file brings in the siblings that it uses, which come first", () => {
    const files = { "A.java": "class A { B b; } // D", "B.java": "class B { C c; }", "C.java": "class C {}" };
    expect(programs({ ...files, "D.java": "class D {}" }, "A.java")).toEqual(["C.java B.java A.java"]);
  });

  test("files that need each other keep the order in which they are named", () => {
    const files = { "A.java": "class A { B b; }", "B.java": "class B { A a; }" };
    expect(programs(files, "B.java", "A.java")).toEqual(["B.java A.java"]);
  });

  test("unrelated files are separate programs, and may reuse names", () => {
    const text = "class Main { Node n; } class Node {}";
    expect(programs({ "One.java": text, "Two.java": text }, ".")).toEqual(["One.java", "Two.java"]);
  });

  test("clients of one file are one program unless their names clash", () => {
    const files = {
      "A.java": "class Main { Lib l; }",
      "B.java": "class B { Lib l; }",
      "C.java": "class Main { Lib l; }",
      "Lib.java": "class Lib {}",
    };
    expect(programs(files, ".")).toEqual(["Lib.java A.java B.java", "Lib.java C.java"]);
  });

  test("imports and qualified names reach other packages", () => {
    const files = {
      "src/app/Main.java": "package app; import util.A; import more.*; class Main { A a; B b; far.away.C c; }",
      "src/util/A.java": "package util; public class A {}",
      "src/more/B.java": "package more; public class B {}",
      "src/more/Unused.java": "package more; public class Unused {}",
      "src/far/away/C.java": "package far.away; public class C {}",
    };
    const [program] = programs(files, "src/app/Main.java");
    expect(program?.split(" ").sort()).toEqual(
      Object.keys(files)
        .filter((path) => !path.includes("Unused"))
        .sort(),
    );
  });

  test("a ghost declaration is found in any sibling, but does not displace the library's", () => {
    const files = {
      "A.java": classOf("A", method("f", "int small = 0;", "small(length(nil))")),
      "Logic.java": "//@ predicate small(int n) = n < 9;",
      "Other.java": "//@ fixpoint int length(int n) { return n; }",
    };
    expect(programs(files, "A.java")).toEqual(["Logic.java A.java"]);
  });

  test("a specification serves only where there is no source", () => {
    const files = { "A.java": "class A { B b; C c; }", "B.java": "class B {}", "B.javaspec": "class B {}" };
    expect(programs({ ...files, "C.javaspec": "class C {}" }, ".")).toEqual([
      "no program uses `B.javaspec`",
      "B.java A.java trusts:C.javaspec",
    ]);
  });

  test("a loop of links ends, and a file counts once", () => {
    enterFolder({ "src/A.java": "class A {}" });
    symlinkSync("..", "src/up");
    expect(discover(["src", "./src/A.java"], new Files()).map(({ sources }) => sources.length)).toEqual([1]);
  });

  test("a sibling is verified too", async () => {
    enterFolder({ "A.java": classOf("A", method("f", "B.g(x);")), "B.java": classOf("B", method("g", "x++;")) });
    expect((await reportOf("A.java")).problems.map(({ location }) => location?.file)).toEqual(["B.java"]);
  });
});

describe("with a manifest", () => {
  const LAYERS = {
    "app.jarsrc": "lib/lib.jar\nbase.jar\nApp.java",
    "app.jarspec": "App.javaspec",
    "lib/lib.jarspec": "../base.jarspec\nLib.javaspec",
    "base.jarspec": "Base.javaspec",
    ...Object.fromEntries(["App.java", "App.javaspec", "lib/Lib.javaspec", "Base.javaspec"].map((path) => [path, ""])),
  };

  test("dependencies come once, before what depends on them; other files are programs of their own", () => {
    expect(programs({ ...LAYERS, "Loose.java": "" }, ".")).toEqual([
      "App.java trusts:Base.javaspec trusts:lib/Lib.javaspec implements:App.javaspec",
      "Loose.java",
    ]);
  });

  test("no dependency may rest on the program's own specification", () => {
    const [program] = programs({ ...LAYERS, "base.jarspec": "app.jarspec" }, "app.jarsrc");
    expect(program).toContain("`app.jarspec` depends on itself");
  });

  test("a manifest without sources is refused", () => {
    expect(programs({ "app.jarsrc": "" }, "app.jarsrc")).toEqual(["no `.java` file is listed"]);
  });

  test("a missing file is reported where it is listed", async () => {
    enterFolder({ "app.jarsrc": "# The parts.\ngone.jar\nGone.java" });
    const { problems } = await reportOf("app.jarsrc");
    expect(problems.map(({ location, message }) => `${location?.line} ${message}`)).toEqual([
      "2 cannot read `gone.jarspec`: no such file or folder",
      "3 cannot read `Gone.java`: no such file or folder",
    ]);
  });
});
