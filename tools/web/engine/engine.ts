// What a worker offers: one command at a time, in a fresh instance of the module.
//
// A run goes by slices, and each waits to be asked for. So Stop is heard between two of them, and a
// program that prints for ever goes no faster than its reader.
import type { Streams } from "./imports.js";
import { Module, RUN_CONTINUES, SERVER_CONTINUES } from "./module.js";
import { ERRORS, Exit, failure, INPUT, OUTPUT, pour, type System } from "./system.js";
import type { Command, Decoded, Progress, Questions, Shown } from "./types.js";

/** A slice ends at the first of these. They are looked at after every so many turns of the VM. */
const SLICE = { milliseconds: 40, characters: 32_000, strokes: 2000, turns: 5000 };
const REFUSED = 2;

export type SystemMaker = (command: Command, onShown: (shown: Shown) => void) => System;

export class Engine {
  #code!: WebAssembly.Module;
  #module!: Module;
  #shown: Shown[] = [];
  #charactersShown = 0;
  #strokesSent = 0;
  /** During a run: the input that has come and is unread, or null after its end. */
  #typed: Uint8Array | null | undefined;

  constructor(private readonly makeSystem: SystemMaker) {}

  async load(wasm: Uint8Array<ArrayBuffer>): Promise<void> {
    this.#code = await WebAssembly.compile(wasm);
  }

  async start(command: Command): Promise<Progress> {
    const system = await this.#instantiate(command);
    return this.#report(() => {
      const status = this.#module.command(command.arguments, system.maxNesting);
      if (status === SERVER_CONTINUES) return "serving";
      if (status !== RUN_CONTINUES) return status;
      this.#typed = new Uint8Array();
      return "running";
    });
  }

  /** Runs a slice. `input` answers a run that waits, with null for the end of the input. */
  resume(followsTurtle: boolean, input?: Uint8Array | null): Progress {
    if (input !== undefined) this.#typed = input;
    const deadline = performance.now() + SLICE.milliseconds;
    const isOver = (): boolean =>
      performance.now() > deadline ||
      this.#charactersShown > SLICE.characters ||
      (followsTurtle && this.#module.strokeCount() > this.#strokesSent + SLICE.strokes);
    const progress = this.#report(() => {
      let state;
      do state = this.#module.resume(SLICE.turns);
      while (state === "running" && !isOver());
      return state === "ended" ? this.#module.exports.finish() : state;
    });
    if (followsTurtle && this.#module.strokeCount() > 0) {
      progress.drawing = this.#module.drawingAfter(this.#strokesSent);
      this.#strokesSent += progress.drawing.newStrokes.length;
    }
    return progress;
  }

  /** Ends a run that has failed. */
  finish(): Progress {
    return this.#report(() => this.#module.exports.finish());
  }

  /** Ends any other run as an interrupt does. For Ctrl-C, it says on which line the program was. */
  stop(isCtrlC: boolean): Progress {
    this.#module.exports.interrupt(isCtrlC);
    this.#module.resume(1);
    return this.finish();
  }

  debug(kind: keyof Questions, question: object): unknown {
    return JSON.parse(this.#module.ask("debug", JSON.stringify({ kind, ...question })));
  }

  /** For a server: the reply to a message, or nothing. */
  receive(message: string): string {
    return this.#module.ask("receive", message);
  }

  serveStreams(): Progress {
    return this.#report(() => this.#module.exports.serveStreams());
  }

  async decode(bytes: Uint8Array, inSpanish: boolean): Promise<Decoded> {
    await this.#instantiate({ arguments: [] });
    return this.#module.decode(bytes, inSpanish);
  }

  async #instantiate(command: Command): Promise<System> {
    this.#typed = undefined;
    this.#strokesSent = 0;
    const system = this.makeSystem(command, (shown) => this.#show(shown));
    this.#module = await Module.create(
      this.#code,
      system,
      this.#streamsOf(system),
      command.environment ?? {},
    );
    return system;
  }

  /** A terminal and a program's input belong to whoever started the worker. */
  #streamsOf(system: System): Streams {
    const decoders = new Map(
      [OUTPUT, ERRORS]
        .filter((descriptor) => system.isTerminal(descriptor))
        .map((descriptor) => [descriptor, new TextDecoder("utf-8", { ignoreBOM: true })]),
    );
    return {
      read: (descriptor, into) => {
        if (descriptor !== INPUT || this.#typed === undefined) return system.read(descriptor, into);
        if (this.#typed === null) return 0;
        if (this.#typed.length === 0) throw failure("EAGAIN");
        let count;
        [count, this.#typed] = pour(this.#typed, into);
        return count;
      },
      write: (descriptor, bytes) => {
        const text = decoders.get(descriptor)?.decode(bytes, { stream: true });
        if (text === undefined) system.write(descriptor, bytes);
        else this.#show({ kind: descriptor === OUTPUT ? "output" : "errors", text });
      },
    };
  }

  #show(shown: Shown): void {
    const last = this.#shown.at(-1);
    if ("text" in shown && last?.kind === shown.kind) last.text += shown.text;
    else this.#shown.push(shown);
    this.#charactersShown += "text" in shown ? shown.text.length : shown.svg.length;
  }

  /** `work` gives a state, or the exit status. */
  #report(work: () => Progress["state"] | number): Progress {
    let result;
    try {
      result = work();
    } catch (error) {
      result = error instanceof Exit ? error.status : REFUSED;
      if (!(error instanceof Exit))
        this.#show({
          kind: "errors",
          text: `duckc: error: internal error, which is a bug in duckc: ${error}\n`,
        });
    }
    this.#charactersShown = 0;
    const shown = this.#shown.splice(0);
    return typeof result === "number" ? { state: "ended", status: result, shown } : { state: result, shown };
  }
}
