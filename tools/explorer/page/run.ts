// Stepping through the run follows a recording of it. A step back replays the recording from its start.
import { quads, type Recording } from "./data.js";
import { quadOf, Replay } from "./replay.js";
import type { Focus, Timeline } from "./timeline.js";
import { type Word, word } from "./words.js";

export class Run implements Timeline {
  readonly name = "run";
  readonly panes: Word[] = ["memory", "output"];
  time = 0;
  private latestReplay?: Replay;

  constructor(readonly recording: Recording) {}

  get length(): number {
    return this.recording.steps.length;
  }

  replay(): Replay {
    if (!this.latestReplay || this.latestReplay.time > this.time)
      this.latestReplay = new Replay(this.recording);
    while (this.latestReplay.time < this.time) this.latestReplay.applyStep();
    return this.latestReplay;
  }

  lineAt(time: number): number | undefined {
    const quad = quadOf(this.recording.steps[time]);
    return quad === undefined ? undefined : quads[quad]![1];
  }

  focus(): Focus {
    return {
      doneLine: this.lineAt(this.time - 1),
      nextLine: this.lineAt(this.time),
      doneQuad: quadOf(this.recording.steps[this.time - 1]),
      nextQuad: quadOf(this.recording.steps[this.time]),
    };
  }

  status(): string {
    const { doneQuad, nextLine } = this.focus();
    const parts = [];
    if (doneQuad !== undefined) parts.push(`${doneQuad}: ${quads[doneQuad]![0]}`);
    if (nextLine !== undefined) parts.push(`${word("nextLine")} ${nextLine}`);
    return parts.join(" · ");
  }
}
