// A Module is one instance of the WebAssembly module. It wraps the functions of tools/web/module/Exports.cpp,
// so that its callers pass values and not addresses.
import { Heap } from "./heap.js";
import { importsFor, type Streams } from "./imports.js";
import type { System } from "./system.js";
import { type Decoded, type Drawing, type Point, runStates, type Stroke } from "./types.js";

interface Exports {
  memory: WebAssembly.Memory;
  _initialize(): void;
  malloc(size: number): number;
  free(address: number): void;
  command(words: number, count: number, maxNesting: number): number;
  decode(bytes: number, size: number, inSpanish: boolean): number;
  resume(budget: number): number;
  interrupt(isCtrlC: boolean): void;
  finish(): number;
  drawing(): number;
  debug(question: number): number;
  receive(message: number): number;
  serveStreams(): number;
}

/** A command that has not ended returns one of these two numbers in place of an exit status. */
export const RUN_CONTINUES = -1;
export const SERVER_CONTINUES = -2;

const STROKE_SIZE = 48;

const pointAt = (view: DataView, offset: number): Point => ({
  x: view.getFloat64(offset, true),
  y: view.getFloat64(offset + 8, true),
});

export class Module {
  private constructor(
    readonly exports: Exports,
    private readonly heap: Heap,
  ) {}

  static async create(
    code: WebAssembly.Module,
    system: System,
    streams: Streams,
    environment: Record<string, string>,
  ): Promise<Module> {
    const heap = new Heap();
    const instance = await WebAssembly.instantiate(code, importsFor(heap, system, streams, environment));
    const exports = instance.exports as unknown as Exports;
    heap.memory = exports.memory;
    exports._initialize();
    return new Module(exports, heap);
  }

  command(words: string[], maxNesting: number): number {
    return this.#lend(words.join("\0"), (address) => this.exports.command(address, words.length, maxNesting));
  }

  decode(bytes: Uint8Array, inSpanish: boolean): Decoded {
    const answer = this.#lend(bytes, (address) => this.exports.decode(address, bytes.length, inSpanish));
    return JSON.parse(this.heap.text(answer));
  }

  resume(budget: number): (typeof runStates)[number] {
    return runStates[this.exports.resume(budget)]!;
  }

  ask(whom: "debug" | "receive", json: string): string {
    return this.heap.text(this.#lend(json, this.exports[whom]));
  }

  // The next two methods read a DuckDrawing, which runtime/turtle/drawing.h declares.

  strokeCount(): number {
    return this.heap.word(this.exports.drawing() + 8);
  }

  drawingAfter(known: number): Drawing {
    const drawing = this.heap.view(this.exports.drawing());
    const strokes = this.heap.view(drawing.getUint32(0, true));
    const strokeAt = (offset: number): Stroke => ({
      from: pointAt(strokes, offset),
      to: pointAt(strokes, offset + 16),
      width: strokes.getFloat64(offset + 32, true),
      color: strokes.getUint32(offset + 40, true),
    });
    return {
      newStrokes: Array.from({ length: this.strokeCount() - known }, (_, index) =>
        strokeAt((known + index) * STROKE_SIZE),
      ),
      turtle: { ...pointAt(drawing, 16), heading: drawing.getFloat64(32, true) },
    };
  }

  /** The content is in the module's memory, with a zero byte after it, while `use` runs. */
  #lend(content: string | Uint8Array, use: (address: number) => number): number {
    const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
    const address = this.exports.malloc(bytes.length + 1);
    if (address === 0) throw new RangeError("no memory is left");
    this.heap
      .bytes(address, bytes.length + 1)
      .fill(0, bytes.length)
      .set(bytes);
    const result = use(address);
    this.exports.free(address);
    return result;
  }
}
