// The controls at the foot of the page move along a timeline, and the panes follow each step.
import { add, byId } from "./dom.js";
import { shownPanes, showPane } from "./panes.js";
import type { Focus, Timeline } from "./timeline.js";
import { word } from "./words.js";

const STEPS_BY_BUTTON = { first: -Infinity, back: -1, forward: 1, last: Infinity };
const STEPS_BY_KEY: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };
/** A table may be wider than its pane, so there the arrow keys scroll as usual. */
const TABLES = "#cube, #symbols, #checks, #passes, #diagnostics";

const slider = byId<HTMLInputElement>("time");

export class Stepper {
  private hasStarted = false;

  constructor(
    private readonly timelines: Timeline[],
    private chosen: Timeline,
  ) {
    byId("controls").hidden = false;
    for (const timeline of timelines) {
      const button = add(byId("timelines"), "button", { id: timeline.name });
      button.dataset.text = timeline.name;
      button.addEventListener("click", () => this.goTo(timeline.time, timeline));
    }
    slider.addEventListener("input", () => this.goTo(Number(slider.value)));
    for (const [id, steps] of Object.entries(STEPS_BY_BUTTON))
      byId(id).addEventListener("click", () => this.goTo(this.chosen.time + steps));
    byId("lineBack").addEventListener("click", () => this.stepByLine(-1));
    byId("lineForward").addEventListener("click", () => this.stepByLine(1));
    document.addEventListener("keydown", (event) => this.handleKey(event));
  }

  /** The listings mark nothing until the reader starts to step. */
  focus(): Focus {
    return this.hasStarted ? this.chosen.focus() : {};
  }

  showStatus(): void {
    const { chosen } = this;
    for (const each of this.timelines) byId(each.name).ariaPressed = String(each === chosen);
    slider.max = String(chosen.length);
    slider.value = String(chosen.time);
    const parts = [
      `${word("step")} ${chosen.time} / ${chosen.length}`,
      this.hasStarted ? chosen.status() : word("hint"),
    ];
    byId("status").textContent = parts.filter(Boolean).join(" · ");
  }

  private goTo(time: number, timeline = this.chosen): void {
    timeline.time = Math.max(0, Math.min(timeline.length, time));
    if (!this.hasStarted || timeline !== this.chosen) {
      if (this.hasStarted) for (const name of this.chosen.panes) showPane(name, false);
      this.hasStarted = true;
      this.chosen = timeline;
      for (const name of timeline.panes) showPane(name, true);
    }
    for (const { body, update } of shownPanes()) update?.(body);
    this.showStatus();
  }

  /** A step by line stops at the nearest time, in that direction, at which a source line starts. */
  private stepByLine(direction: number): void {
    const { chosen } = this;
    let time = chosen.time + direction;
    while (time > 0 && time < chosen.length && chosen.lineAt(time) === chosen.lineAt(time - 1))
      time += direction;
    this.goTo(time);
  }

  private handleKey(event: KeyboardEvent): void {
    const direction = STEPS_BY_KEY[event.key];
    if (!direction || event.altKey || (event.target instanceof Element && event.target.matches(TABLES)))
      return;
    event.preventDefault();
    if (event.shiftKey) this.stepByLine(direction);
    else this.goTo(this.chosen.time + direction);
  }
}
