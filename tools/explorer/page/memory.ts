// The memory pane shows the globals, and then the activation records from the top of the stack down.
import { globals, type Variable } from "./data.js";
import { add } from "./dom.js";
import { type ArrayValue, emptyArray, NO_OFFSET, type Replay, type Storage } from "./replay.js";
import { word } from "./words.js";

const MOST_FRAMES = 60;
const MOST_LAYERS = 4;
const MOST_ROWS = 16;
const MOST_COLUMNS = 16;
const MOST_CELLS_IN_LIST = 60;

function addCell(
  parent: HTMLElement,
  tag: "div" | "span" | "td",
  value: string | undefined,
  isFresh: boolean,
): void {
  const isUnset = value === undefined || value === "?";
  const cell = add(parent, tag, { textContent: isUnset ? "·" : value, className: "cell" });
  cell.title = isUnset ? word("unset") : value;
  cell.classList.toggle("fresh", isFresh);
}

/**
 * A dimension that is too large shows only the indexes around the element that was written last, up to
 * one past the highest that is set. `stride` is the distance between two consecutive indexes.
 */
function shownIndexes(array: ArrayValue, size: number, stride: number, most: number): number[] {
  const indexOf = (offset: number) => Math.floor(offset / stride) % size;
  const first = indexOf(array.lastWritten) - (indexOf(array.lastWritten) % most);
  const highest = [...array.elements.keys()].reduce((known, offset) => Math.max(known, indexOf(offset)), 1);
  const end = size > most ? Math.min(size, highest + 2) : size;
  return Array.from({ length: Math.min(most, end - first) }, (_, index) => first + index);
}

function addArray(
  parent: HTMLElement,
  dimensions: number[],
  array: ArrayValue,
  isFresh: (offset: number) => boolean,
): void {
  const [width = 1, height = 1, depth = 1] = [...dimensions].reverse();
  if (dimensions.length === 1) {
    const list = add(parent, "div", { className: "list" });
    for (const index of shownIndexes(array, width, 1, MOST_CELLS_IN_LIST)) {
      const item = add(list, "div");
      add(item, "small", { textContent: String(index) });
      addCell(item, "div", array.elements.get(index), isFresh(index));
    }
    return;
  }
  const rows = shownIndexes(array, height, width, MOST_ROWS);
  const columns = shownIndexes(array, width, 1, MOST_COLUMNS);
  for (const layer of shownIndexes(array, depth, height * width, MOST_LAYERS)) {
    const table = add(parent, "table");
    const heading = add(table, "tr");
    for (const text of [dimensions.length === 3 ? `[${layer}]` : "", ...columns])
      add(heading, "th", { textContent: String(text) });
    for (const row of rows) {
      const line = add(table, "tr");
      add(line, "th", { textContent: String(row) });
      for (const offset of columns.map((column) => (layer * height + row) * width + column))
        addCell(line, "td", array.elements.get(offset), isFresh(offset));
    }
  }
}

function addFrame(
  body: HTMLElement,
  replay: Replay,
  title: string,
  variables: Variable[],
  storage: Storage,
): void {
  const frame = add(body, "div", { className: "frame" });
  add(frame, "h3", { textContent: title });
  const addVariable = (parent: HTMLElement, [name, dimensions]: Variable, slot: number) => {
    const isFresh = (offset: number) => replay.wasJustWritten(storage, slot, offset);
    const entry = add(parent, "div", { className: dimensions.length > 0 ? "array" : "variable" });
    add(entry, "span", { textContent: name + dimensions.map((size) => `[${size}]`).join("") });
    if (dimensions.length > 0) addArray(entry, dimensions, storage.arrays.get(slot) ?? emptyArray(), isFresh);
    else addCell(entry, "span", storage.scalars.get(slot), isFresh(NO_OFFSET));
  };
  variables.forEach((each, index) =>
    addVariable(frame, each, storage === replay.globals ? -1 - index : index),
  );

  const temporaries = [...storage.scalars.keys()].filter((slot) => slot >= variables.length);
  if (temporaries.length === 0) return;
  const group = add(frame, "div", { className: "temporaries" });
  add(group, "small", { textContent: word("temporaries") });
  for (const slot of temporaries.sort((one, other) => one - other))
    addVariable(group, [`t${slot - variables.length}`, []], slot);
}

export function updateMemory(body: HTMLElement, replay: Replay): void {
  const { scrollTop } = body;
  const deepest = replay.stack.length - 1;
  body.replaceChildren();
  if (globals.length > 0) addFrame(body, replay, word("globals"), globals, replay.globals);
  [...replay.stack].reverse().forEach(({ owner, storage }, depth) => {
    if (depth < MOST_FRAMES || depth === deepest) addFrame(body, replay, owner.name, owner.locals, storage);
    else if (depth === MOST_FRAMES)
      add(body, "p", { textContent: `${deepest - MOST_FRAMES} ${word("moreFrames")}` });
    if (depth === 0) body.lastElementChild!.classList.add("running");
  });
  body.scrollTop = scrollTop;
}
