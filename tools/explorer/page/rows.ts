// A listing is made of rows. Each row knows the source line that it comes from, and has that line's
// colour band.
import { quads } from "./data.js";
import { add } from "./dom.js";

/** Only lines with quadruples get a band. Neighbouring lines are far apart on the colour wheel. */
const hues = new Map(
  [...new Set(quads.map(([, line]) => line))]
    .sort((one, other) => one - other)
    .map((line, index) => [line, (index * 137 + 200) % 360]),
);

/** Each group is named for a CSS class, and matches what has that colour in quadruples, LLVM IR and assembly. */
const CODE = new RegExp(
  [
    /(?<string>"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*')/,
    /(?<keyword>(?<=^\()[^,]+|(?<=^ +|^ +\S+ = )[a-z][a-z0-9]*\b|^define)/,
    /(?<faint>[%@][\w.]+|\bt\d+\b)/,
    /(?<int>(?<![\w.])[-$]?\d[\w.+]*)/,
  ]
    .map((part) => part.source)
    .join("|"),
  "g",
);

export function addCode(row: HTMLElement, text: string): void {
  const code = add(row, "span");
  let done = 0;
  for (const { 0: matched, index, groups = {} } of text.matchAll(CODE)) {
    code.append(text.slice(done, index));
    add(code, "span", { textContent: matched, className: Object.keys(groups).find((kind) => groups[kind]) });
    done = index + matched.length;
  }
  code.append(text.slice(done));
}

/** The style sheet shows `number` in the row's margin. */
export function addRow(list: HTMLElement, line: number, number?: number | string): HTMLElement {
  const row = add(list, "div", { className: "row", role: "option" });
  row.dataset.line = String(line);
  if (number !== undefined) row.dataset.number = String(number);
  if (hues.has(line)) row.style.setProperty("--hue", String(hues.get(line)));
  row.classList.toggle("banded", hues.has(line));
  return row;
}
