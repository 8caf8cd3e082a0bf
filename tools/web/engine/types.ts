// What passes between a page, an editor or a shell, and the worker that holds the module.

/** One command line of duckc. */
export interface Command {
  arguments: string[];
  environment?: Record<string, string>;
  /** These two are for a system with no disk and no standard input. */
  files?: Record<string, string | Uint8Array>;
  input?: string;
}

export type Stream = "output" | "errors";

/** What a command shows. */
export type Shown = { kind: Stream; text: string } | { kind: "picture"; name: string; svg: string };

export interface Point {
  x: number;
  y: number;
}

export interface Stroke {
  from: Point;
  to: Point;
  width: number;
  /** 0xRRGGBB. */
  color: number;
}

export interface Drawing {
  newStrokes: Stroke[];
  turtle: Point & { heading: number };
}

/** In the order of vm::State. */
export const runStates = ["running", "waiting", "paused", "failed", "ended"] as const;

export interface Progress {
  state: (typeof runStates)[number] | "serving";
  /** Once it has ended. */
  status?: number;
  shown: Shown[];
  drawing?: Drawing;
}

export interface Call {
  /** 0 for the main program. */
  number: number;
  name: string;
  line: number;
}

export interface Variable {
  name: string;
  dimensions: number[];
  value: string;
}

export interface Scope {
  call: number;
  isGlobal: boolean;
}

export type Step = "continue" | "in" | "over" | "out" | "pause";

/** What tools/web/module/Debugger.cpp can be asked, and its answer. */
export interface Questions {
  breakpoints: [{ lines: number[] }, number[]];
  step: [{ step: Step }, null];
  calls: [{ skipped: number; most: number }, { depth: number; calls: Call[] }];
  variables: [Scope, Variable[]];
  elements: [Scope & { index: number; begin: number; end: number }, string[]];
}

export type Decoded = { text: string } | { problem: string };
