// duckc in a worker of its own, as a page, an editor or a shell holds it.
import { type Endpoint, type Remote, wrap } from "comlink";
import type { Engine } from "./engine.js";
import type { Command, Stream } from "./types.js";

export interface Thread {
  endpoint: Endpoint;
  terminate(): void;
}

/** How this kind of host gets the module's bytes, and starts a worker that exposes an Engine. */
export interface Launcher {
  wasm: Uint8Array<ArrayBuffer>;
  startThread(): Thread;
}

export type Result = Record<Stream, string> & { status: number };

export class Duckc {
  #worker?: { thread: Thread; engine: Remote<Engine>; loading: Promise<void> };
  #queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly launcher: Launcher) {}

  /** Each use has the engine to itself, after those that came before. */
  use<Value>(work: (engine: Remote<Engine>) => Promise<Value>): Promise<Value> {
    const result = this.#queue.then(async () => {
      const { engine, loading } = (this.#worker ??= this.#startWorker());
      await loading;
      return work(engine);
    });
    this.#queue = result.catch(() => undefined);
    return result;
  }

  /** For a command that ends by itself. */
  collect(command: Command): Promise<Result> {
    return this.use(async (engine) => {
      const { status, shown } = await engine.start(command);
      const result = { status: status!, output: "", errors: "" };
      for (const each of shown) if (each.kind !== "picture") result[each.kind] += each.text;
      return result;
    });
  }

  /** What the worker was doing never ends. The next use starts another. */
  kill(): void {
    this.#worker?.thread.terminate();
    this.#worker = undefined;
    this.#queue = Promise.resolve();
  }

  #startWorker() {
    const thread = this.launcher.startThread();
    const engine = wrap<Engine>(thread.endpoint);
    return { thread, engine, loading: engine.load(this.launcher.wasm) };
  }
}
