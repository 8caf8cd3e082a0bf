// These panes do not change from step to step: the trees, the tables, the native code and the passes.
import type { PassLog, Row, Translated } from "./data.js";
import { add } from "./dom.js";
import { addCode, addRow } from "./rows.js";
import { inLanguage, word } from "./words.js";

const TAGS_BY_DIFF_SIGN: Record<string, "ins" | "del"> = { "+": "ins", "-": "del" };

/** Without `translate`, the nodes keep their names, as the grammar's rules do in the parse tree. */
export function drawTree(body: HTMLElement, nodes: Row[], translate = (kind: string) => kind): void {
  for (const [text, line] of nodes) {
    const [, indent = "", kind = "", rest = ""] = /^( *)([a-zA-Z_-]*)(.*)$/s.exec(text)!;
    const row = add(addRow(body, line), "span");
    row.style.paddingLeft = `${indent.length * 0.75}ch`;
    add(row, "span", { textContent: translate(kind), className: "keyword" });
    row.append(rest);
  }
}

export function drawTable(body: HTMLElement, table: Translated): void {
  add(body, "pre", { textContent: inLanguage(table) });
}

export function drawCode(body: HTMLElement, rows: Row[]): void {
  for (const [text, line] of rows) addCode(addRow(body, line), text);
}

function addDiff(parent: HTMLElement, diff: string): void {
  const lines = add(parent, "pre");
  for (const line of diff.split(/(?<=\n)/))
    add(lines, TAGS_BY_DIFF_SIGN[line.charAt(0)] ?? "span", { textContent: line });
}

/** Each pass is a heading that opens. Its diff is drawn only then, since there are hundreds. */
export function drawPasses(body: HTMLElement, { changes, isCutShort }: PassLog): void {
  for (const change of changes) {
    const details = add(body, "details");
    const summary = add(details, "summary");
    add(summary, "span", { textContent: change.pass, className: "keyword" });
    add(summary, "span", { textContent: ` ${change.function}`, className: "faint" });
    add(summary, "div", { textContent: inLanguage(change.sentence) });
    details.addEventListener("toggle", () => addDiff(details, change.diff), { once: true });
  }
  if (isCutShort || changes.length === 0)
    add(body, "p", { textContent: word(isCutShort ? "passesCutShort" : "noPasses") });
}
