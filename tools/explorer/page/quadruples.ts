// This pane lists the quadruples of each function, and marks those that the current step concerns.
import { functions, quads } from "./data.js";
import { add, findAll } from "./dom.js";
import { addCode, addRow } from "./rows.js";
import { markRow } from "./selection.js";
import type { Focus } from "./timeline.js";

export function addQuads(list: HTMLElement, begin: number, end: number): void {
  quads.slice(begin, end).forEach(([text, line], index) => addCode(addRow(list, line, begin + index), text));
}

export function drawQuads(body: HTMLElement): void {
  for (const { name, begin, end } of functions) {
    add(body, "h3", { textContent: name }).dataset.begin = String(begin);
    addQuads(body, begin, end);
  }
}

/** The flow graph is updated here too, but it keeps the quadruples that have not been emitted yet. */
export function updateQuads(body: HTMLElement, focus: Focus): void {
  const { emitted = Infinity, pendingJumps = new Set(), doneQuad = -1, nextQuad = -1 } = focus;
  const rows = findAll(body, ".row");
  rows.forEach((row, number) => {
    if (body.id === "quads") row.hidden = number >= emitted;
    if (pendingJumps.has(number) === row.classList.contains("pending")) return;
    const [text] = quads[number]!;
    row.replaceChildren();
    addCode(row, row.classList.toggle("pending") ? text.replace(/\d+\)$/, "?)") : text);
  });
  for (const heading of findAll(body, "h3[data-begin]"))
    heading.hidden = Number(heading.dataset.begin) > emitted;
  markRow(body, "done", rows[doneQuad]);
  markRow(body, "next", rows[nextQuad]);
}
