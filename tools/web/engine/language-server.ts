// `duckc lsp` in a worker, as a pair of functions that carry its messages.
import type { Duckc } from "./duckc.js";

export interface Connection {
  send(message: string): void;
  /** No more is sent or heard, so the worker is free for another server. */
  close(): void;
}

export function connect(duckc: Duckc, options: string[], onMessage: (message: string) => void): Connection {
  let isOpen = true;
  void duckc.use((engine) => engine.start({ arguments: ["lsp", ...options] }));
  return {
    send: (message) =>
      void duckc.use(async (engine) => {
        const reply = isOpen && (await engine.receive(message));
        if (reply && isOpen) onMessage(reply);
      }),
    close: () => (isOpen = false),
  };
}
