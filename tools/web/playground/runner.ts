// The runner carries out the buttons Run, Stop and Explore.
import { Duckc, type Launcher } from "../engine/duckc.js";
import { optionsFor } from "../engine/options.js";
import { Run } from "../engine/run.js";
import type { Command } from "../engine/types.js";
import { Console } from "./console.js";
import { Gallery } from "./gallery.js";
import { add, yieldToBrowser, byId, tell } from "./page.js";
import type { Program } from "./shelf.js";
import { language, word } from "./words.js";

/** An error ends in its code, which tells it from a remark such as that a picture is saved. */
const CODE = /\[[a-z-]+\]$/m;

export const optionsOf = (program: Program): string[] => [...optionsFor(program), `--lang=${language()}`];

const commandFor = (program: Program, ...words: string[]): Command => ({
  arguments: [...words, ...optionsOf(program), "--color=never", program.name],
  files: { [program.name]: program.text },
});

export class Runner {
  readonly #duckc: Duckc;
  readonly #console = new Console();
  readonly #gallery = new Gallery();
  #run?: Run;
  #wasStopped = false;
  /** Requests are counted, so that only the last goes on when several wait for one run to stop. */
  #requests = 0;

  constructor(launcher: Launcher) {
    this.#duckc = new Duckc(launcher);
  }

  async run(program: Program): Promise<void> {
    if (!(await this.#takeOver())) return;
    this.#console.clear();
    this.#gallery.clear();
    tell(word("running"));
    byId("results").scrollIntoView({ block: "nearest" });
    const run = (this.#run = new Run(this.#duckc, commandFor(program, "run"), {
      show: (shown) => {
        if (shown.kind === "picture") this.#gallery.hang(shown.name, shown.svg);
        else
          this.#console.write(
            shown.kind === "errors" && !CODE.test(shown.text) ? "remark" : shown.kind,
            shown.text,
          );
        return yieldToBrowser();
      },
      read: async () => {
        tell(word("waiting"));
        const text = await this.#console.read();
        tell(word("running"));
        return text === null ? null : new TextEncoder().encode(text);
      },
      draw: (drawing) => this.#gallery.follow(drawing),
    }));
    const stop = byId<HTMLButtonElement>("stop");
    this.#wasStopped = stop.disabled = false;
    const status = await run.status;

    // The keyboard focus would be lost with a control that is hidden, so it moves to Run.
    if (document.activeElement?.matches("#stop, #prompt *")) byId("run").focus({ preventScroll: true });
    stop.disabled = true;
    this.#console.stopReading();
    tell(word(this.#wasStopped ? "stopped" : status === 0 ? "finished" : "failed"));
  }

  stop(): void {
    this.#wasStopped = true;
    this.#gallery.stop();
    this.#run?.stop();
  }

  /** The holder is filled with the page that `duckc explore` writes. */
  async explore(program: Program, holder: HTMLElement): Promise<void> {
    holder.replaceChildren();
    if (!(await this.#takeOver())) return;
    tell(word("running"));
    const command = { ...commandFor(program, "explore", "-o", "-"), input: this.#console.typed };
    const { output, errors } = await this.#duckc.collect(command);
    holder.replaceChildren();
    const frame = add(holder, "iframe", { title: word("explore") });
    frame.sandbox.add("allow-scripts");
    frame.srcdoc = output;
    tell(output === "" ? errors : word("explorerInput"));
  }

  /** The result tells whether this request is still the newest, once the previous run has stopped. */
  async #takeOver(): Promise<boolean> {
    const request = ++this.#requests;
    this.stop();
    await this.#run?.status;
    return request === this.#requests;
  }
}
