/** Colour, and making the user's text harmless to a terminal. */

export type Style = Readonly<Record<"error" | "warning" | "success" | "frame" | "strong", (text: string) => string>>;

export function styleOf(colour: boolean): Style {
  const paint = (code: string) => (text: string) => (colour ? `\x1b[${code}m${text}\x1b[0m` : text);
  return {
    error: paint("1;31"),
    warning: paint("1;33"),
    success: paint("1;32"),
    frame: paint("1;34"),
    strong: paint("1"),
  };
}

/** Controls, line separators, and the marks that reorder text. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
const UNPRINTABLE = /[\x00-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;

/** Keeps text on one line, and spells out whatever a terminal would act on. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) =>
    character === "\t" ? "    " : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
