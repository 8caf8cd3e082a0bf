// A page, an editor or a shell holds duckc through this class, which runs it in a worker of its own.
import { type Endpoint, type Remote, wrap } from "comlink";
import type { Engine } from "./engine.js";
import type { Command, Stream } from "./types.js";

export interface Thread {
  endpoint: Endpoint;
  terminate(): void;
}

/** A launcher has the module's bytes, and knows how its host starts a worker that exposes an Engine. */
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

  /** The command must end by itself, since its output is returned only then. */
  collect(command: Command): Promise<Result> {
    return this.use(async (engine) => {
      const { status, shown } = await engine.start(command);
      const result = { status: status!, output: "", errors: "" };
      for (const each of shown) if (each.kind !== "picture") result[each.kind] += each.text;
      return result;
    });
  }

  /** The worker's pending promises never settle. The next use starts another worker. */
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
