import { describe, expect, it } from "vitest";
import { lineText, positionOf } from "../../src/source/position.js";

describe.each([
  ["LF", "\n"],
  ["CRLF", "\r\n"],
  ["CR", "\r"],
])("lines that end in %s", (_, end) => {
  const file = { path: "A.java", text: ["one", "", "three", "four"].join(end) };

  it("counts lines and columns from 1", () => {
    expect(positionOf(file, 0)).toEqual({ line: 1, column: 1 });
    expect(positionOf(file, 3)).toEqual({ line: 1, column: 4 });
    expect(positionOf(file, file.text.indexOf("ree"))).toEqual({ line: 3, column: 3 });
    expect(positionOf(file, file.text.length)).toEqual({ line: 4, column: 5 });
  });

  it("gives a line without its terminator", () => {
    expect([1, 2, 3, 4, 5].map((line) => lineText(file, line))).toEqual(["one", "", "three", "four", ""]);
  });
});
