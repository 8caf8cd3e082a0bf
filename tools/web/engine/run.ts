// A Run carries a command to its end, one time slice after another. It is the one loop behind the
// playground's console, the editor's terminal and debugger, and the shell's command.
import type { Remote } from "comlink";
import type { Duckc } from "./duckc.js";
import type { Engine } from "./engine.js";
import type { Command, Drawing, Progress, Questions, Shown } from "./types.js";

export type Ask = <Kind extends keyof Questions>(
  kind: Kind,
  question: Questions[Kind][0],
) => Promise<Questions[Kind][1]>;

/** An audience shows a run's output and supplies its input. The run waits for each of its promises. */
export interface Audience {
  show(shown: Shown): void | Promise<void>;
  /** The result is more input, or null at the end of the input. */
  read(): Promise<Uint8Array | null>;
  draw?(drawing: Drawing): Promise<void>;
  /** The run calls this method when the program has compiled, and before it starts. */
  begin?(ask: Ask): void | Promise<void>;
  pause?(hasFailed: boolean): Promise<void>;
}

const RUNTIME_ERROR = 3;
/** A worker that does not answer Stop in this time is in one long instruction, such as a huge sort. */
const STOP_TIMEOUT_MILLISECONDS = 2000;

export class Run {
  readonly status: Promise<number>;
  #stop?: { isCtrlC: boolean; timer: ReturnType<typeof setTimeout> };
  #wake = (): void => undefined;
  #abandon!: (status: number) => void;
  #isEnding = false;

  constructor(
    private readonly duckc: Duckc,
    command: Command,
    private readonly audience: Audience,
  ) {
    this.status = new Promise<number>((resolve, reject) => {
      this.#abandon = resolve;
      duckc.use((engine) => this.#carryOut(engine, command)).then(resolve, reject);
    }).finally(() => this.#beginEnding());
  }

  stop(isCtrlC = true): void {
    if (this.#stop || this.#isEnding) return;
    const timer = setTimeout(() => {
      this.duckc.kill();
      this.#abandon(RUNTIME_ERROR);
    }, STOP_TIMEOUT_MILLISECONDS);
    this.#stop = { isCtrlC, timer };
    this.#wake();
  }

  async #carryOut(engine: Remote<Engine>, command: Command): Promise<number> {
    const { audience } = this;
    let progress = await engine.start(command);
    if (progress.state === "running") {
      const ask: Ask = (kind, question) => engine.debug(kind, question) as Promise<never>;
      await this.#deliver(progress);
      await this.#unlessStopped(() => audience.begin?.(ask));
    }
    for (;;) {
      await this.#deliver(progress);
      const { state } = progress;
      if (state === "ended") return progress.status!;
      if (state === "paused" || state === "failed")
        await this.#unlessStopped(() => audience.pause?.(state === "failed"));
      const input = state === "waiting" ? await this.#unlessStopped(() => audience.read()) : undefined;

      if (state === "serving") {
        progress = await engine.serveStreams();
      } else if (state === "failed" || this.#stop) {
        this.#beginEnding();
        progress = await (state === "failed" ? engine.finish() : engine.stop(this.#stop!.isCtrlC));
      } else {
        progress = await engine.resume(audience.draw !== undefined, input);
      }
    }
  }

  async #deliver({ shown, drawing }: Progress): Promise<void> {
    if (drawing) await this.#unlessStopped(() => this.audience.draw?.(drawing));
    for (const each of shown.splice(0)) await this.audience.show(each);
  }

  #unlessStopped<Value>(wait: () => Promise<Value> | Value): Promise<Value | undefined> {
    return new Promise((resolve, reject) => {
      this.#wake = () => resolve(undefined);
      if (this.#stop) resolve(undefined);
      else Promise.resolve(wait()).then(resolve, reject);
    });
  }

  /** A run that is ending has no timeout, since saving a large drawing may be slow. */
  #beginEnding(): void {
    this.#isEnding = true;
    clearTimeout(this.#stop?.timer);
  }
}
