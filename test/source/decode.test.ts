import { expect, it } from "vitest";
import { decode } from "../../src/source/decode.js";

const TEXT = "class Größe { /* € 𝔸 */ }";

it.each([
  ["UTF-8", Buffer.from(TEXT)],
  ["UTF-8 with a mark", Buffer.from(`\ufeff${TEXT}`)],
  ["little-endian UTF-16 with a mark", Buffer.from(`\ufeff${TEXT}`, "utf16le")],
  ["big-endian UTF-16 with a mark", Buffer.from(`\ufeff${TEXT}`, "utf16le").swap16()],
  ["little-endian UTF-16", Buffer.from(TEXT, "utf16le")],
  ["big-endian UTF-16", Buffer.from(TEXT, "utf16le").swap16()],
])("reads %s", (_, bytes) => {
  expect(decode(bytes)).toBe(TEXT);
});

it("reads what is not UTF-8 as Windows-1252", () => {
  expect(decode(Uint8Array.of(0x63, 0xe9, 0x80, 0x93, 0x9f))).toBe("cé€“Ÿ");
});

it("reads an empty file", () => {
  expect(decode(new Uint8Array())).toBe("");
});
