/** Turns the bytes of a source file into text, whatever editor wrote it. */

import { Buffer, isUtf8 } from "node:buffer";

/** The characters for the bytes 0x80 to 0x9F, where Windows-1252 differs from Latin-1. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** Reads UTF-16 if a byte-order mark or a first ASCII character shows it, else valid UTF-8, else Windows-1252. */
export function decode(bytes: Uint8Array): string {
  const [first, second, third] = bytes;
  if (first === 0xff && second === 0xfe) return new TextDecoder("utf-16le").decode(bytes);
  if (first === 0xfe && second === 0xff) return new TextDecoder("utf-16be").decode(bytes);
  if (bytes.length % 2 === 0 && (first === 0) !== (second === 0)) {
    return new TextDecoder(first === 0 ? "utf-16be" : "utf-16le").decode(bytes);
  }
  const mark = first === 0xef && second === 0xbb && third === 0xbf ? 3 : 0;
  const body = Buffer.from(bytes.buffer, bytes.byteOffset + mark, bytes.length - mark);
  if (isUtf8(body)) return body.toString("utf8");
  return body.toString("latin1").replace(/[\x80-\x9f]/g, (c) => WINDOWS_1252.charAt(c.charCodeAt(0) - 0x80));
}
