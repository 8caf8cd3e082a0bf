// This file has both ends of a worker in Node.js: the one that starts it, and the one that runs in it.
import { expose } from "comlink";
import nodeEndpoint from "comlink/dist/esm/node-adapter.mjs";
import { parentPort, Worker } from "node:worker_threads";
import type { Thread } from "./duckc.js";
import { Engine, type SystemMaker } from "./engine.js";

/** Unlike a browser, Node.js lets the stack be as large as the native duckc's nesting needs. */
export const MAX_NESTING = 1000;
const STACK_MEGABYTES = 64;

export function startNodeThread(script: string): Thread & { worker: Worker } {
  const worker = new Worker(script, { resourceLimits: { stackSizeMb: STACK_MEGABYTES } });
  return { worker, endpoint: nodeEndpoint(worker), terminate: () => void worker.terminate() };
}

export function serveParent(makeSystem: SystemMaker): void {
  expose(new Engine(makeSystem), nodeEndpoint(parentPort!));
}
