// The page carries everything that it shows as JSON, which Stages.cpp and Recording.cpp write.
// These types describe that JSON. Its long lists hold tuples, which keep the page small.
import { byId } from "./dom.js";

export type Language = "en" | "es";
export type Translated = Record<Language, string>;

/** A row of a listing names the source line that it comes from, or 0 if there is none. */
export type Row = [text: string, line: number];

/** Columns count code points from 0, and the column `to` is the first one after the span. */
export type Span = [line: number, from: number, to: number];
export type Token = [...Span, kind: string];

/** A scalar variable has no dimensions. */
export type Variable = [name: string, dimensions: number[]];

/** A basic block holds the quadruples from `begin` up to, but not including, `end`. */
export type BasicBlock = [begin: number, end: number, successors: number[]];

export interface FunctionEntry {
  name: string;
  begin: number;
  end: number;
  parameters: number;
  locals: Variable[];
  blocks: BasicBlock[];
}

/** A step of the translation is one semantic action of the quadruple generator. */
export interface TranslationStep {
  place: Span;
  stacks: [operands: string[], types: string[], operators: string[], jumps: string[]];
  /** This is the semantic cube's answer, and it is empty if the action did not ask. */
  cube: string;
  action: Translated;
  /** The action emits the quadruple with this number. */
  emits?: number;
  /** The action emits the jump with this number, whose target is not known yet. */
  leavesPending?: number;
  /** The action backpatches the jump with this number. */
  fills?: number;
}

export interface TranslationLog {
  steps: TranslationStep[];
  isCutShort: boolean;
}

/** A step of the run is one executed quadruple. Recording.h explains how its writes are encoded. */
export type RunStep = number | [quad: number, ...writes: number[]];

/** A time in a recording is the number of steps that have been executed. */
export interface Recording {
  steps: RunStep[];
  values: string[];
  prints: [time: number, text: string][];
  pictures: [time: number, svg: string][];
  errors: string;
  isCutShort: boolean;
  hasEnded: boolean;
}

export interface PassLog {
  changes: { pass: string; function: string; sentence: Translated; diff: string }[];
  isCutShort: boolean;
}

/** A stage is absent if the program did not reach it, or if this build of duckc lacks it. */
interface Stages {
  name: string;
  language: Language;
  diagnostics: Translated;
  source: Row[];

  tokens?: Token[];
  parseTree?: Row[];
  tree?: Row[];
  cube?: Translated;
  symbols?: Translated;
  translation?: TranslationLog;

  quads?: Row[];
  /** The main program is the last function. */
  functions?: FunctionEntry[];
  globals?: Variable[];
  /** Each quadruple has the index of the function that it calls, -1 if it returns, or else null. */
  calls?: (number | null)[];
  run?: Recording;

  checks?: Translated;
  lowered?: Row[];
  passes?: PassLog;
  optimised?: Row[];
  assembly?: Row[];
}

export const data = JSON.parse(byId("data").textContent) as Stages;
export const { quads = [], functions = [], globals = [], calls = [] } = data;
