// This is the `duckc` command of the npm package. The module runs in a worker, which can have a larger stack.
// The main thread handles the signals and the terminal, which on Windows shows accents only through Node's
// streams.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { Duckc } from "../engine/duckc.js";
import { startNodeThread } from "../engine/node-thread.js";
import { type Audience, Run } from "../engine/run.js";
import type { Command } from "../engine/types.js";

const isWindows = process.platform === "win32";

function commandOfThisProcess(): Command {
  // Windows accepts either slash in a path, but the module knows only the forward one.
  const words = process.argv.slice(2).map((word) => (isWindows ? word.replaceAll("\\", "/") : word));
  const locale = isWindows ? { LANG: new Intl.DateTimeFormat().resolvedOptions().locale } : {};
  return { arguments: words, environment: { ...locale, ...process.env } as Record<string, string> };
}

function exitWhenGone(editor: number): void {
  const exists = (): boolean => {
    try {
      return process.kill(editor, 0);
    } catch (error) {
      return (error as NodeJS.ErrnoException).code === "EPERM";
    }
  };
  // The process kills itself, because `exit` would wait for the worker, which waits for input.
  if (exists()) setInterval(() => exists() || process.kill(process.pid), 1000);
}

const duckc = new Duckc({
  wasm: fs.readFileSync(path.join(__dirname, "duckc.wasm")),
  startThread() {
    const thread = startNodeThread(path.join(__dirname, "worker.js"));
    thread.worker.on("message", ({ editor }: { editor?: number }) => editor && exitWhenGone(editor));
    return thread;
  },
});

let input: AsyncIterator<Uint8Array> | undefined;
let received: NodeJS.Signals | undefined;

const audience: Audience = {
  show: (shown) =>
    new Promise((resolve) => {
      if (shown.kind === "picture") resolve();
      else (shown.kind === "output" ? process.stdout : process.stderr).write(shown.text, () => resolve());
    }),
  read: () =>
    (input ??= process.stdin[Symbol.asyncIterator]()).next().then(
      ({ value }) => value ?? null,
      () => null,
    ),
  begin() {
    // A terminal that has hung up refuses what is left to print.
    for (const stream of [process.stdout, process.stderr]) stream.on("error", () => undefined);
    const limitsOnTime = isWindows ? [] : (["SIGXCPU", "SIGALRM", "SIGVTALRM"] as const);
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP", ...limitsOnTime] as const)
      process.on(signal, () => {
        received ??= signal;
        run.stop(signal === "SIGINT");
      });
  },
};

const run = new Run(duckc, commandOfThisProcess(), audience);
void run.status.then((status) => {
  // The process ends by the signal that it received, so that the shell learns of that signal.
  if (received && !isWindows) process.removeAllListeners(received).kill(process.pid, received);
  process.exit(received ? 128 + os.constants.signals[received] : status);
});
