// The turtle draws on a canvas while its program runs. The run waits for the canvas, which starts slowly
// enough to watch and then speeds up.
import type { Drawing, Point, Stroke } from "../engine/types.js";
import { yieldToBrowser } from "./page.js";

const SIZE = 720;
const MOST_STROKES_IN_FRAME = 1000;

export class TurtleCanvas {
  /** This canvas holds the strokes alone, so that the turtle can move without their being drawn again. */
  readonly #paper = Object.assign(document.createElement("canvas"), { width: SIZE, height: SIZE });
  readonly #strokes: Stroke[] = [];
  readonly #low: Point = { x: 0, y: 0 };
  readonly #high: Point = { x: 0, y: 0 };
  /** The view is the square that shows, in the turtle's units. */
  #view = { x: 0, y: 0, side: 0 };
  #isStopped = false;

  constructor(private readonly canvas: HTMLCanvasElement) {
    canvas.width = canvas.height = SIZE;
  }

  async follow({ newStrokes, turtle }: Drawing): Promise<void> {
    const isCalm = matchMedia("(prefers-reduced-motion: reduce)").matches;
    for (let done = 0; done < newStrokes.length && !this.#isStopped;) {
      const pace = isCalm ? Infinity : Math.ceil((this.#strokes.length + 1) / 25);
      const strokes = newStrokes.slice(done, (done += Math.min(pace, MOST_STROKES_IN_FRAME)));
      const { from, to } = strokes.at(-1)!;
      this.#add(strokes);
      this.#paint(to, Math.atan2(to.y - from.y, to.x - from.x));
      // The first strokes last a few frames each.
      for (let frames = isCalm ? 1 : Math.ceil(8 / (1 + this.#strokes.length / 4)); frames > 0; frames--)
        await yieldToBrowser();
    }
    this.#paint(turtle, (turtle.heading * Math.PI) / 180);
  }

  stop(): void {
    this.#isStopped = true;
  }

  #add(strokes: Stroke[]): void {
    this.#strokes.push(...strokes);
    const pen = this.#paper.getContext("2d")!;
    const hasMoved = this.#fit(strokes);
    if (hasMoved) pen.clearRect(0, 0, SIZE, SIZE);
    pen.lineCap = "round";
    for (const { from, to, width, color } of hasMoved ? this.#strokes : strokes) {
      if (width === 0) continue;
      pen.strokeStyle = `#${color.toString(16).padStart(6, "0")}`;
      pen.lineWidth = Math.max((width * SIZE) / this.#view.side, 0.5);
      pen.beginPath();
      const [x, y] = this.#place(to);
      pen.moveTo(...this.#place(from));
      // A browser may skip a line of no length.
      pen.lineTo(x + 0.01, y);
      pen.stroke();
    }
  }

  /**
   * The result tells whether the view had to move. A view that moves leaves a margin, so it seldom has to.
   */
  #fit(strokes: Stroke[]): boolean {
    const [low, high] = [this.#low, this.#high];
    let widest = 0;
    for (const { from, to, width } of strokes) {
      widest = Math.max(widest, width);
      for (const axis of ["x", "y"] as const) {
        low[axis] = Math.min(low[axis], from[axis] - width, to[axis] - width);
        high[axis] = Math.max(high[axis], from[axis] + width, to[axis] + width);
      }
    }
    const { x, y, side } = this.#view;
    if (side > 0 && Math.max(x - low.x, high.x - x, y - low.y, high.y - y) <= side * 0.46) return false;
    const needed = Math.max(high.x - low.x, high.y - low.y, widest * 100) || 100;
    this.#view = { x: (low.x + high.x) / 2, y: (low.y + high.y) / 2, side: needed * 1.5 };
    return true;
  }

  #place({ x, y }: Point): [number, number] {
    const view = this.#view;
    return [SIZE * (0.5 + (x - view.x) / view.side), SIZE * (0.5 - (y - view.y) / view.side)];
  }

  #paint(turtle: Point, radians: number): void {
    const screen = this.canvas.getContext("2d")!;
    screen.clearRect(0, 0, SIZE, SIZE);
    screen.drawImage(this.#paper, 0, 0);
    screen.translate(...this.#place(turtle));
    screen.rotate(-radians);
    screen.fillStyle = "#2f855a";
    screen.fill(new Path2D("M14 0 L-11 11 L-5 0 L-11 -11 z"));
    screen.resetTransform();
  }
}
