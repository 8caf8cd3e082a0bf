// The module imports these functions: the few of WASI that its C library calls, and those of
// runtime/system/web/host.h. Each converts addresses to values, and a failure to an error number.
import type { Heap } from "./heap.js";
import { entries, Exit, type System } from "./system.js";

/** WASI gives these numbers to the errors that duckc has messages for. */
const errorNumbers: Record<string, number> = {
  EACCES: 2,
  EAGAIN: 6,
  EBADF: 8,
  EDQUOT: 19,
  EFBIG: 22,
  EISDIR: 31,
  ENAMETOOLONG: 37,
  ENOENT: 44,
  ENOSPC: 51,
  ENOTDIR: 54,
  EPERM: 63,
  EPIPE: 64,
  EROFS: 69,
};
const EIO = 29;

/** A failure of `work` becomes its error number, negated, and any other result passes through. */
function attempt(work: () => number | void): number {
  try {
    return work() ?? 0;
  } catch (error) {
    if (!(error instanceof Error && "code" in error)) throw error;
    return -(errorNumbers[String(error.code)] ?? EIO);
  }
}

/** The streams are apart from the system, so that the engine can redirect them. */
export type Streams = Pick<System, "read" | "write">;

function wasiImports(heap: Heap, system: System, streams: Streams, environment: Record<string, string>) {
  const variables = Object.entries(environment).map(([name, value]) =>
    new TextEncoder().encode(`${name}=${value}\0`),
  );
  /** WASI passes a list of buffers as an address and a size for each. */
  const buffersAt = (list: number, count: number): Uint8Array[] =>
    Array.from({ length: count }, (_, index) =>
      heap.bytes(heap.word(list + 8 * index), heap.word(list + 8 * index + 4)),
    ).filter((buffer) => buffer.length > 0);

  return {
    environ_sizes_get(count: number, size: number): number {
      heap.setWord(count, variables.length);
      heap.setWord(
        size,
        variables.reduce((sum, each) => sum + each.length, 0),
      );
      return 0;
    },
    environ_get(pointers: number, text: number): number {
      variables.forEach((variable, index) => {
        heap.setWord(pointers + 4 * index, text);
        heap.bytes(text, variable.length).set(variable);
        text += variable.length;
      });
      return 0;
    },
    // A read fills only the first buffer, since it might have to wait to fill a second.
    fd_read: (descriptor: number, list: number, count: number, done: number): number =>
      -attempt(() => {
        const [first] = buffersAt(list, count);
        heap.setWord(done, first ? streams.read(descriptor, first) : 0);
      }),
    fd_write: (descriptor: number, list: number, count: number, done: number): number =>
      -attempt(() => {
        const buffers = buffersAt(list, count);
        for (const buffer of buffers) streams.write(descriptor, buffer);
        heap.setWord(
          done,
          buffers.reduce((sum, each) => sum + each.length, 0),
        );
      }),
    fd_close: (descriptor: number): number => -attempt(() => system.close(descriptor)),
    // The C library is given no folder and no seeking, and does without them.
    ...Object.fromEntries(
      ["fd_seek", "fd_fdstat_get", "fd_prestat_get", "fd_prestat_dir_name", "path_filestat_get"].map(
        (name) => [name, () => errorNumbers.EBADF!],
      ),
    ),
    // The seed of a game of dice need not be secret.
    random_get(start: number, size: number): number {
      heap.bytes(start, size).forEach((_, index, bytes) => (bytes[index] = Math.random() * 256));
      return 0;
    },
    proc_exit(status: number): never {
      throw new Exit(status);
    },
  };
}

function hostImports(heap: Heap, system: System) {
  return {
    isTerminal: (descriptor: number): boolean => system.isTerminal(descriptor),
    open: (path: number): number => attempt(() => system.open(heap.text(path))),
    create: (path: number): number => attempt(() => system.create(heap.text(path))),
    replace: (path: number, start: number, size: number): number =>
      attempt(() => system.replace(heap.text(path), heap.bytes(start, size))),
    remove: (path: number): number => attempt(() => system.remove(heap.text(path))),
    entryAt: (path: number): number => entries.indexOf(system.entryAt(heap.text(path))),
    sizeOf: (path: number): number => system.sizeOf(heap.text(path)),
    isSameFile: (first: number, second: number): boolean =>
      system.isSameFile(heap.text(first), heap.text(second)),
    show: (path: number): void => system.show?.(heap.text(path)),
    exitWhenGone: (process: number): void => system.exitWhenGone?.(process),
  };
}

export const importsFor = (
  heap: Heap,
  system: System,
  streams: Streams,
  environment: Record<string, string>,
): WebAssembly.Imports => ({
  wasi_snapshot_preview1: wasiImports(heap, system, streams, environment),
  duckc: hostImports(heap, system),
});
