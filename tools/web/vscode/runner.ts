// The runner keeps one run at a time, with its console and its pictures.
import * as vscode from "vscode";
import { Duckc, type Launcher } from "../engine/duckc.js";
import { type Audience, Run } from "../engine/run.js";
import { baseName, commandFor } from "./commands.js";
import { type Console, openConsole } from "./console.js";
import { neighbours, Pictures } from "./pictures.js";

/** A debugger takes part in a run through this interface. */
export interface Observer extends Pick<Audience, "begin" | "pause"> {
  hearMessage(text: string): void;
}

/** The editor does not say when it has shown text, so endless printing is slowed to this pace. */
const CHARACTERS_IN_MILLISECOND = 500;

export class Runner implements vscode.Disposable {
  readonly #duckc: Duckc;
  readonly #pictures = new Pictures();
  #current?: { run: Run; console: Console };
  #starting: Promise<unknown> = Promise.resolve();

  constructor(launcher: Launcher) {
    this.#duckc = new Duckc(launcher);
  }

  /** A new run first stops the previous one. */
  start(document: vscode.TextDocument, observer?: Observer): Promise<Run> {
    const starting = this.#starting.then(() => this.#start(document, observer));
    this.#starting = starting.catch(() => undefined);
    return starting;
  }

  dispose(): void {
    this.#duckc.kill();
    this.#pictures.dispose();
  }

  async #start(document: vscode.TextDocument, observer?: Observer): Promise<Run> {
    this.#current?.run.stop();
    await this.#current?.run.status;
    this.#current?.console.dispose();
    this.#pictures.clear();

    const command = commandFor(document, "run");
    command.files = { ...(await neighbours(document)), ...command.files };
    const console = openConsole(baseName(document.uri), () => run.stop());
    const run: Run = new Run(this.#duckc, command, {
      show: (shown) => {
        if (shown.kind === "picture") return this.#pictures.add(document, shown.name, shown.svg);
        console.write(shown.text, shown.kind === "errors");
        if (shown.kind === "errors") observer?.hearMessage(shown.text);
        return new Promise((resolve) => setTimeout(resolve, shown.text.length / CHARACTERS_IN_MILLISECOND));
      },
      read: async () => {
        const line = await console.read();
        return line === null ? null : new TextEncoder().encode(line);
      },
      begin: (ask) => observer?.begin?.(ask),
      pause: async (hasFailed) => observer?.pause?.(hasFailed),
    });
    void run.status.then((status) => console.end(status));
    this.#current = { run, console };
    return run;
  }
}
