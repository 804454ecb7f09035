import { expect, it } from "vitest";
import { textOf } from "../../src/source/span.js";
import { parseManifest } from "../../src/syntax/java/manifest.js";

it("reads the entries and the main class of a .jarsrc", () => {
  const text = "# parts\r\n../lib.jar\r\n\r\nmy shop/Main.java \r\nmain-class shop.Main";
  const { entries, mainClass, diagnostics } = parseManifest({ path: "shop.jarsrc", text });
  expect(entries.map(({ kind, path, span }) => [kind, path, textOf(span)])).toEqual([
    ["jar", "../lib.jar", "../lib.jar"],
    ["java", "my shop/Main.java", "my shop/Main.java"],
  ]);
  expect(mainClass && [mainClass.text, textOf(mainClass.span)]).toEqual(["shop.Main", "shop.Main"]);
  expect(diagnostics).toEqual([]);
});

it.each([
  ["a.jarspec", "b.jarspec\nA.javaspec\nA.java", "invalid", "A.java"],
  ["a.jarspec", "main-class A", "invalid", "main-class A"],
  ["a.jarsrc", "main-class A\nmain-class B", "invalid", "main-class B"],
  ["a.jarsrc", "provides x", "unsupported", "provides x"],
])("refuses a line of %s holding %j", (path, text, kind, line) => {
  const { diagnostics } = parseManifest({ path, text });
  expect(diagnostics.map((diagnostic) => [diagnostic.kind, textOf(diagnostic.span)])).toEqual([[kind, line]]);
});
