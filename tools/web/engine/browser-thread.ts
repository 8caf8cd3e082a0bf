import type { Thread } from "./duckc.js";

/** Starts workers from the text of browser-worker.ts, so that a new one needs no network. */
export function browserThreads(script: Uint8Array<ArrayBuffer>): () => Thread {
  const address = URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
  return () => {
    const worker = new Worker(address);
    return { endpoint: worker, terminate: () => worker.terminate() };
  };
}
