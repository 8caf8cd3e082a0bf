// A System is all that the module asks of its host. memory-system.ts implements it for a page or an editor,
// and cli/node-system.ts for a shell. A failure is an Error with a `code` such as "ENOENT".

export const INPUT = 0;
export const OUTPUT = 1;
export const ERRORS = 2;

/** These kinds of directory entry are in the order of DuckEntry, in runtime/system/web/host.h. */
export const entries = ["none", "readableFile", "stream", "other"] as const;
export type Entry = (typeof entries)[number];

export interface System {
  /** Blocks and parentheses may nest this deep without overflowing the JavaScript engine's stack. */
  readonly maxNesting: number;

  isTerminal(descriptor: number): boolean;
  /** The result is the number of bytes that were read, which is 0 at the end of the file. */
  read(descriptor: number, into: Uint8Array): number;
  /** The system writes all of the bytes, and must copy any that it keeps. */
  write(descriptor: number, bytes: Uint8Array): void;
  close(descriptor: number): void;

  open(path: string): number;
  create(path: string): number;
  replace(path: string, bytes: Uint8Array): void;
  remove(path: string): void;
  entryAt(path: string): Entry;
  /** Anything but a regular file has the size 0. */
  sizeOf(path: string): number;
  isSameFile(first: string, second: string): boolean;

  /** Only a system with a desktop and processes has the next two methods. */
  show?(path: string): void;
  exitWhenGone?(process: number): void;
}

export const failure = (code: string): Error => Object.assign(new Error(code), { code });

/** Throwing an Exit ends the command at once. */
export class Exit {
  constructor(readonly status: number) {}
}

/** This function copies as many bytes as fit, and returns their count and the remaining bytes. */
export function pour(from: Uint8Array, into: Uint8Array): [count: number, rest: Uint8Array] {
  const count = Math.min(from.length, into.length);
  into.set(from.subarray(0, count));
  return [count, from.subarray(count)];
}
