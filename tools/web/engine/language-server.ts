// A connection carries messages to and from `duckc lsp`, which runs in a worker.
import type { Duckc } from "./duckc.js";

export interface Connection {
  send(message: string): void;
  /** A closed connection carries no more messages, so the worker is free for another server. */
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
