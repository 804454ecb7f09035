/** The process's surroundings. Node's own streams take several milliseconds to set up, so this writes directly. */

import { fstatSync, writeSync } from "node:fs";

export interface Stream {
  write(text: string): void;
  readonly isTerminal: boolean;
  /** Asked only of a terminal. */
  columns(): number;
}

export interface Terminal {
  readonly out: Stream;
  readonly err: Stream;
  readonly env: Readonly<Record<string, string | undefined>>;
}

export function processTerminal(): Terminal {
  return { out: streamOf(1, () => process.stdout), err: streamOf(2, () => process.stderr), env: process.env };
}

export function wantsColour(stream: Stream, { env }: Terminal): boolean {
  return stream.isTerminal && !env.NO_COLOR && env.TERM !== "dumb";
}

function streamOf(descriptor: number, nodeStream: () => NodeJS.WriteStream): Stream {
  const isTerminal = fstatSync(descriptor).isCharacterDevice() && nodeStream().isTTY === true;
  return {
    isTerminal,
    columns: () => nodeStream().columns || 80,
    write: (text) => (isTerminal ? void nodeStream().write(text) : writeAll(descriptor, Buffer.from(text))),
  };
}

function writeAll(descriptor: number, bytes: Buffer): void {
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // The reader has seen enough, as `head` does.
      if (code === "EPIPE") return;
      if (code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}
