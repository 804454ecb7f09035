/** The values of Java's number, character and string literals (JLS 3.10). */

import type { Span } from "../../source/span.js";
import type { FractionalLiteral, IntegerLiteral } from "../tree.js";

/** Far outside the range of `double`, yet cheap to compute with exactly. */
const LARGEST_EXPONENT = 5000;

/** Undefined if `spelling` is no number. */
export function numberLiteral(
  spelling: string,
  ghost: boolean,
  span: Span,
): IntegerLiteral | FractionalLiteral | undefined {
  if (/^(0|[1-9]\d*)$/.test(spelling)) {
    return { kind: "integer", value: BigInt(spelling), radix: 10, long: false, span };
  }
  const lower = spelling.toLowerCase();
  if (lower.includes("_") && hasStrayUnderscore(lower)) return undefined;
  const text = lower.replaceAll("_", "");
  return integer(text, span) ?? decimalFraction(text, ghost, span) ?? hexadecimalFraction(text, span);
}

/** Underscores stand between digits only. */
function hasStrayUnderscore(text: string): boolean {
  const hexadecimalPart = /^0x[^p]*/.exec(text)?.[0] ?? "";
  return (
    /[^\da-f_]_|_([^\da-f_]|$)/.test(hexadecimalPart) || /[^\d_]_|_([^\d_]|$)/.test(text.slice(hexadecimalPart.length))
  );
}

function integer(text: string, span: Span): IntegerLiteral | undefined {
  const long = text.endsWith("l");
  const digits = long ? text.slice(0, -1) : text;
  if (/^0[0-7]+$/.test(digits)) return { kind: "integer", value: BigInt(`0o${digits}`), radix: 8, long, span };
  if (!/^(0|[1-9]\d*|0x[\da-f]+|0b[01]+)$/.test(digits)) return undefined;
  const radix = digits[1] === "x" ? 16 : digits[1] === "b" ? 2 : 10;
  return { kind: "integer", value: BigInt(digits), radix, long, span };
}

function decimalFraction(text: string, ghost: boolean, span: Span): FractionalLiteral | undefined {
  const match = /^(?!\d+$)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?([fdr])?$/.exec(text);
  if (!match) return undefined;
  const [, whole, fraction = "", exponent = "0", suffix] = match;
  if (suffix === "r" && !ghost) return undefined;
  return scaled(BigInt(whole + fraction), 10n, Number(exponent) - fraction.length, suffix, span);
}

function hexadecimalFraction(text: string, span: Span): FractionalLiteral | undefined {
  const match = /^0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?p([+-]?\d+)([fd])?$/.exec(text);
  if (!match) return undefined;
  const [, whole, fraction = "", exponent, suffix] = match;
  return scaled(BigInt(`0x${whole}${fraction}`), 2n, Number(exponent) - 4 * fraction.length, suffix, span);
}

function scaled(
  digits: bigint,
  base: bigint,
  exponent: number,
  suffix: string | undefined,
  span: Span,
): FractionalLiteral | undefined {
  if (Math.abs(exponent) > LARGEST_EXPONENT) return undefined;
  const power = base ** BigInt(Math.abs(exponent));
  const [numerator, denominator] = exponent < 0 ? [digits, power] : [digits * power, 1n];
  return { kind: "fractional", numerator, denominator, suffix: suffix as FractionalLiteral["suffix"], span };
}

/** Undefined if an escape sequence is not one of Java's. */
export function interpretEscapes(text: string): string | undefined {
  if (!text.includes("\\")) return text;
  let valid = true;
  const value = text.replace(/\\(?:([0-3][0-7]{2}|[0-7]{1,2})|(.?))/gs, (_, octal?: string, letter = ""): string => {
    if (octal !== undefined) return String.fromCharCode(Number.parseInt(octal, 8));
    if (letter === "\n") return "";
    const place = letter === "" ? -1 : "btnfrs\"'\\".indexOf(letter);
    if (place < 0) valid = false;
    return "\b\t\n\f\r \"'\\".charAt(place);
  });
  return valid ? value : undefined;
}

/** Removes a text block's common indentation and trailing spaces. `content` starts after the opening line. */
export function stripIndentation(content: string): string {
  const lines = content.split(/\r\n?|\n/);
  let indentation = Number.POSITIVE_INFINITY;
  lines.forEach((line, index) => {
    let first = 0;
    while (isWhitespace(line.charAt(first))) first++;
    if (first < line.length || index === lines.length - 1) indentation = Math.min(indentation, first);
  });
  return lines.map((line) => trimEnd(line.slice(indentation))).join("\n");
}

function trimEnd(line: string): string {
  let end = line.length;
  while (isWhitespace(line.charAt(end - 1))) end--;
  return line.slice(0, end);
}

/** As `Character.isWhitespace`: no-break spaces do not count, the four ASCII separators do. */
function isWhitespace(character: string): boolean {
  return /[^\S\u00a0\u2007\u202f\ufeff]/.test(character) || (character >= "\x1c" && character <= "\x1f");
}
