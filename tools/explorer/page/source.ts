// These panes show the source text, coloured by its tokens, and the tokens one to a row.
import { data, type Span, type Token } from "./data.js";
import { add } from "./dom.js";
import { addRow } from "./rows.js";
import { markRow } from "./selection.js";
import type { Focus } from "./timeline.js";
import { label } from "./words.js";

const charactersByLine = new Map(data.source.map(([text, line]) => [line, [...text]]));
const tokensByLine = new Map<number, Token[]>();
for (const token of data.tokens ?? []) {
  if (!tokensByLine.has(token[0])) tokensByLine.set(token[0], []);
  tokensByLine.get(token[0])!.push(token);
}

let markedLine: number | undefined;

const textOf = (line: number, from: number, to: number): string =>
  charactersByLine.get(line)!.slice(from, to).join("");

/** Only white space and comments lie between tokens, so all of that text is coloured as a comment. */
function addSourceLine(row: HTMLElement, line: number, marked?: Span): void {
  const text = add(row, "span");
  const addPart = (from: number, to: number, className: string) => {
    const part = add(text, "span", { textContent: textOf(line, from, to), className });
    if (marked?.[0] === line && from < to && from >= marked[1] && to <= marked[2])
      part.classList.add("marked");
  };
  let done = 0;
  for (const [, from, to, kind] of tokensByLine.get(line) ?? []) {
    addPart(done, from, "comment");
    addPart(from, to, kind);
    done = to;
  }
  addPart(done, charactersByLine.get(line)!.length, data.tokens ? "comment" : "");
}

export function drawSource(body: HTMLElement): void {
  for (const [, line] of data.source) addSourceLine(addRow(body, line, line), line);
}

export function updateSource(body: HTMLElement, { span, doneLine, nextLine }: Focus): void {
  const rowOf = (line?: number) => body.querySelector<HTMLElement>(`[data-line="${line}"]`) ?? undefined;
  for (const line of [markedLine, span?.[0]]) {
    const row = rowOf(line);
    if (line === undefined || !row) continue;
    row.replaceChildren();
    addSourceLine(row, line, span);
  }
  markedLine = span?.[0];
  markRow(body, "done", rowOf(doneLine));
  markRow(body, "next", rowOf(nextLine));
}

export function drawTokens(body: HTMLElement, tokens: Token[]): void {
  for (const [line, from, to, kind] of tokens) {
    const row = add(addRow(body, line, `${line}:${from + 1}`), "span");
    add(row, "span", { textContent: label(kind).padEnd(10), className: "faint" });
    add(row, "span", { textContent: textOf(line, from, to), className: kind });
  }
}
