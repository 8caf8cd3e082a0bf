import type { Thread } from "./duckc.js";

/** Workers start from the bundled text of browser-worker.ts, so a new one needs no network. */
export function browserThreads(script: Uint8Array<ArrayBuffer>): () => Thread {
  const address = URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
  return () => {
    const worker = new Worker(address);
    return { endpoint: worker, terminate: () => worker.terminate() };
  };
}
