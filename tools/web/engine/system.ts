// All that the module asks of the system under it. memory-system.ts answers for a page or an editor,
// and cli/node-system.ts for a shell. A failure is an Error with a `code` such as "ENOENT".

export const INPUT = 0;
export const OUTPUT = 1;
export const ERRORS = 2;

/** In the order of DuckEntry, in runtime/system/web/host.h. */
export const entries = ["none", "readableFile", "stream", "other"] as const;
export type Entry = (typeof entries)[number];

export interface System {
  /** How deep blocks and parentheses may nest before the engine's stack is in danger. */
  readonly maxNesting: number;

  isTerminal(descriptor: number): boolean;
  /** Returns how many bytes came, and 0 at the end. */
  read(descriptor: number, into: Uint8Array): number;
  /** Writes all of the bytes, which it may not keep. */
  write(descriptor: number, bytes: Uint8Array): void;
  close(descriptor: number): void;

  open(path: string): number;
  create(path: string): number;
  replace(path: string, bytes: Uint8Array): void;
  remove(path: string): void;
  entryAt(path: string): Entry;
  isSameFile(first: string, second: string): boolean;

  /** Only a system with a desktop and processes has these. */
  show?(path: string): void;
  exitWhenGone?(process: number): void;
}

export const failure = (code: string): Error => Object.assign(new Error(code), { code });

/** Thrown by a system to end the command at once. */
export class Exit {
  constructor(readonly status: number) {}
}

/** Moves as much as fits, and returns the rest. */
export function pour(from: Uint8Array, into: Uint8Array): [count: number, rest: Uint8Array] {
  const count = Math.min(from.length, into.length);
  into.set(from.subarray(0, count));
  return [count, from.subarray(count)];
}
