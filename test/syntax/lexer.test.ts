import { describe, expect, it } from "vitest";
import { textOf } from "../../src/source/span.js";
import { assertion, expression, inMethod, parse, problems, shape, statements } from "./support.js";

describe("numbers", () => {
  it.each([
    ["0", 0n, 10, false],
    ["1_000", 1000n, 10, false],
    ["0_17", 15n, 8, false],
    ["0xFFFF_FFFF", 0xffffffffn, 16, false],
    ["0b101L", 5n, 2, true],
    ["9223372036854775808l", 2n ** 63n, 10, true],
  ])("reads the integer %s", (code, value, radix, long) => {
    expect(expression(code)).toMatchObject({ kind: "integer", value, radix, long });
  });

  it.each([
    ["1.5", 15n, 10n, undefined],
    [".25f", 25n, 100n, "f"],
    ["1.", 1n, 1n, undefined],
    ["09d", 9n, 1n, "d"],
    ["2e-1_0", 2n, 10n ** 10n, undefined],
    ["0x1.8p1", 24n, 8n, undefined],
  ])("reads the fraction %s exactly", (code, numerator, denominator, suffix) => {
    expect(expression(code)).toMatchObject({ kind: "fractional", numerator, denominator, suffix });
  });

  it.each(["09", "1_", "0x_1", "1_.0", "1e_1", "1_f", "0x", "0b2", "1e", "0x1.0", "1r", "1e999999999"])(
    "refuses %s",
    (code) => {
      expect(problems(inMethod(`x = ${code};`))).toEqual([
        `invalid at «${code}»: this number is malformed or out of range`,
      ]);
    },
  );

  it("does not take the `e` of a hexadecimal number for an exponent", () => {
    expect(shape(expression("0x1e+2"))).toBe("+(0x1e, 2)");
  });

  it("reads a real literal in an annotation", () => {
    expect(assertion("3r")).toMatchObject({ numerator: 3n, denominator: 1n, suffix: "r" });
  });
});

describe("characters and strings", () => {
  it("interprets escapes", () => {
    expect(expression(String.raw`"\t\s\"\\n\101\477\\u0041"`)).toMatchObject({ value: "\t \"\\nA'7\\u0041" });
    expect(expression(String.raw`'\''`)).toMatchObject({ kind: "character", value: 39 });
  });

  it("strips a text block's indentation before it interprets escapes", () => {
    expect(expression('"""\r\n    a "b" \r\n\r\n      c\\\r\n    d\\s\r\n   """')).toMatchObject({
      value: ' a "b"\n\n   c d \n',
    });
  });

  it.each([
    [String.raw`"\q"`, "unknown escape"],
    ["'ab'", "exactly one character"],
    ['"open', "never closed"],
    ['"""a"""', "starts on a new line"],
    ["#", "`#` is not allowed"],
  ])("refuses %s", (code, message) => {
    expect(problems(inMethod(`x = ${code};`))[0]).toContain(message);
  });
});

describe("Unicode", () => {
  it("sees the code that an escaped line break takes out of a comment", () => {
    expect(statements("// harmless \\u000a x = 1;").map(shape)).toEqual(["expression(assign(x, 1))"]);
  });

  it("keeps spans in the original text", () => {
    const name = expression("\\uu0061b");
    expect(name).toMatchObject({ name: { text: "ab" } });
    expect(textOf(name.span)).toBe("\\uu0061b");
  });

  it("refuses a malformed escape in a comment", () => {
    expect(problems("// C:\\users")[0]).toContain("four hexadecimal digits");
  });

  it("reads names outside ASCII, without their formatting characters", () => {
    expect(expression("grö\u200dße𝔸")).toMatchObject({ name: { text: "größe𝔸" } });
  });
});

describe("comments", () => {
  it("collects marks", () => {
    const { marks } = parse("//~\n//~ should_fail\n//~allow_dead_code why\n/*@ //~ allow_dead_code\n@*/ /*~*/");
    expect(marks.map(({ line, kind, text }) => [line, kind, text])).toEqual([
      [1, "should-fail", ""],
      [2, "should-fail", "should_fail"],
      [3, "allow-dead-code", "allow_dead_code why"],
      [4, "should-fail", "allow_dead_code"],
      [5, "should-fail", ""],
    ]);
  });

  it("warns of a comment that is nearly an annotation", () => {
    expect(problems("// @ requires true;\n// @author x\n/** @requires y */\n////@ open p();")).toEqual([
      expect.stringContaining("warning at «// @»"),
    ]);
  });

  it("explains a Java annotation that is commented out", () => {
    expect(problems("class A {\n//@Override\nvoid m() {} }")).toEqual([expect.stringContaining("write `// @`")]);
  });

  it("ends an annotation where Java does, even in a line comment", () => {
    expect(statements("/*@ open p(); // why @*/ x = 1;").map(({ kind }) => kind)).toEqual(["ghost", "expression"]);
  });

  it.each([
    ["/*@ open p(); */", "ends with `@*/`"],
    ["/*@ open p();", "never closed"],
    ["/*@ //@ open p();\n @*/", "inside another"],
    ["//@ /*\n x = 1; // */", "not closed on its line"],
    ["/*@ // */ x = 1; /*\n @*/", "ends the annotation"],
    ["/*@ /*/ x = 1; /*/ @*/", "ends the annotation"],
    ["/*@ /* */ x = 1; // @*/", "ends the annotation"],
    ['/*@ f("*/"); @*/', "ends the annotation"],
  ])("refuses %j", (code, message) => {
    expect(problems(inMethod(code)).join("\n")).toContain(message);
  });
});
