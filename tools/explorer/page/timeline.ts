// The reader can step through two timelines: the translation to quadruples, and the run.
import type { Span } from "./data.js";
import type { Word } from "./words.js";

/** A focus tells the listings what to mark at one step. An empty focus marks nothing. */
export interface Focus {
  span?: Span;
  doneLine?: number;
  nextLine?: number;
  doneQuad?: number;
  nextQuad?: number;
  /** Only this many quadruples exist so far. */
  emitted?: number;
  /** These jumps have not been backpatched yet. */
  pendingJumps?: Set<number>;
}

export interface Timeline {
  readonly name: Word;
  /** These panes open when the reader starts to step through this timeline. */
  readonly panes: Word[];
  readonly length: number;
  /** The time is the number of steps that have been taken, from 0 to `length`. */
  time: number;
  /** A step by line ends where the result of this function changes. */
  lineAt(time: number): number | undefined;
  focus(): Focus;
  status(): string;
}
