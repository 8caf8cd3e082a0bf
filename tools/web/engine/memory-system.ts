// In this system, the only files are those that came with the command. What a program saves is shown.
import { type Entry, failure, INPUT, pour, type System } from "./system.js";
import type { Command, Shown } from "./types.js";

const encoded = (content: string | Uint8Array): Uint8Array =>
  typeof content === "string" ? new TextEncoder().encode(content) : content;

export class MemorySystem implements System {
  readonly #files: Map<string, Uint8Array>;
  readonly #unread = new Map<number, Uint8Array>();
  readonly #pictures = new Map<number, { name: string; svg: string; decoder: TextDecoder }>();
  #lastDescriptor = 2;

  constructor(
    command: Command,
    private readonly onShown: (shown: Shown) => void,
    readonly maxNesting: number,
  ) {
    this.#files = new Map(Object.entries(command.files ?? {}).map(([name, each]) => [name, encoded(each)]));
    this.#unread.set(INPUT, encoded(command.input ?? ""));
  }

  isTerminal(descriptor: number): boolean {
    return descriptor !== INPUT;
  }

  read(descriptor: number, into: Uint8Array): number {
    const [count, rest] = pour(this.#unread.get(descriptor) ?? new Uint8Array(), into);
    this.#unread.set(descriptor, rest);
    return count;
  }

  write(descriptor: number, bytes: Uint8Array): void {
    const picture = this.#pictures.get(descriptor);
    if (!picture) throw failure("EBADF");
    picture.svg += picture.decoder.decode(bytes, { stream: true });
  }

  close(descriptor: number): void {
    const picture = this.#pictures.get(descriptor);
    if (picture) this.onShown({ kind: "picture", name: picture.name, svg: picture.svg });
    this.#pictures.delete(descriptor);
    this.#unread.delete(descriptor);
  }

  open(path: string): number {
    const content = this.#files.get(path);
    if (!content) throw failure("ENOENT");
    this.#unread.set(++this.#lastDescriptor, content);
    return this.#lastDescriptor;
  }

  create(path: string): number {
    this.#pictures.set(++this.#lastDescriptor, { name: path, svg: "", decoder: new TextDecoder() });
    return this.#lastDescriptor;
  }

  replace(path: string, bytes: Uint8Array): void {
    this.#files.set(path, bytes.slice());
  }

  remove(path: string): void {
    this.#files.delete(path);
  }

  entryAt(path: string): Entry {
    return this.#files.has(path) ? "readableFile" : "none";
  }

  sizeOf(path: string): number {
    return this.#files.get(path)?.length ?? 0;
  }

  isSameFile(first: string, second: string): boolean {
    return first === second;
  }
}
