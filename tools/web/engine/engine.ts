// A worker exposes an Engine, which runs one command at a time, each in a fresh instance of the module.
//
// A program runs in time slices, and each slice waits to be asked for. So Stop takes effect between two of
// them, and a program that prints for ever goes no faster than its reader.
import type { Streams } from "./imports.js";
import { Module, RUN_CONTINUES, SERVER_CONTINUES } from "./module.js";
import { ERRORS, Exit, failure, INPUT, OUTPUT, pour, type System } from "./system.js";
import type { Command, Decoded, Progress, Questions, Shown } from "./types.js";

/**
 * A time slice ends at the first limit that it reaches. The limits are checked each time that the VM has used
 * up its budget of jumps and calls.
 */
const SLICE = { milliseconds: 40, characters: 32_000, strokes: 2000, budget: 5000 };
const REFUSED = 2;
/** A shell reports this status for a program that wrote to a pipe with no reader. */
const KILLED_BY_SIGPIPE = 141;

export type SystemMaker = (command: Command, onShown: (shown: Shown) => void) => System;

export class Engine {
  #code!: WebAssembly.Module;
  #module!: Module;
  #shown: Shown[] = [];
  #charactersShown = 0;
  #strokesSent = 0;
  /** During a run, this field holds the unread input, or null after the end of the input. */
  #typed: Uint8Array | null | undefined;
  #hasLostReader = false;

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

  /** The program runs for one time slice. `input` answers a program that waits, and null ends its input. */
  resume(followsTurtle: boolean, input?: Uint8Array | null): Progress {
    if (input !== undefined) this.#typed = input;
    const deadline = performance.now() + SLICE.milliseconds;
    const isOver = (): boolean =>
      performance.now() > deadline ||
      this.#charactersShown > SLICE.characters ||
      (followsTurtle && this.#module.strokeCount() > this.#strokesSent + SLICE.strokes);
    const progress = this.#report(() => {
      let state;
      do state = this.#module.resume(SLICE.budget);
      while (state === "running" && !isOver());
      return state === "ended" ? this.#module.exports.finish() : state;
    });
    if (followsTurtle && this.#module.strokeCount() > 0) {
      progress.drawing = this.#module.drawingAfter(this.#strokesSent);
      this.#strokesSent += progress.drawing.newStrokes.length;
    }
    return progress;
  }

  /** A run that has failed stays open for the debugger until this method ends it. */
  finish(): Progress {
    return this.#report(() => this.#module.exports.finish());
  }

  /** The run ends as if it were interrupted. After Ctrl-C, it reports the line that it had reached. */
  stop(isCtrlC: boolean): Progress {
    this.#module.exports.interrupt(isCtrlC);
    this.#module.resume(1);
    return this.finish();
  }

  debug(kind: keyof Questions, question: object): unknown {
    return JSON.parse(this.#module.ask("debug", JSON.stringify({ kind, ...question })));
  }

  /** The language server handles the message and returns its reply, which may be empty. */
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
    this.#hasLostReader = false;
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
        if (text === undefined) this.#write(system, descriptor, bytes);
        else this.#show({ kind: descriptor === OUTPUT ? "output" : "errors", text });
      },
    };
  }

  /** A pipe with no reader ends a command at once, but only interrupts a run, which saves its drawing. */
  #write(system: System, descriptor: number, bytes: Uint8Array): void {
    try {
      system.write(descriptor, bytes);
    } catch (error) {
      if ((error as { code?: string }).code !== "EPIPE") throw error;
      if (this.#typed === undefined) throw new Exit(KILLED_BY_SIGPIPE);
      this.#hasLostReader = true;
      this.#module.exports.interrupt(false);
    }
  }

  #show(shown: Shown): void {
    const last = this.#shown.at(-1);
    if ("text" in shown && last?.kind === shown.kind) last.text += shown.text;
    else this.#shown.push(shown);
    this.#charactersShown += "text" in shown ? shown.text.length : shown.svg.length;
  }

  /** The function `work` returns either the run's state or its exit status. */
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
    if (this.#hasLostReader && typeof result === "number") result = KILLED_BY_SIGPIPE;
    this.#charactersShown = 0;
    const shown = this.#shown.splice(0);
    return typeof result === "number" ? { state: "ended", status: result, shown } : { state: result, shown };
  }
}
