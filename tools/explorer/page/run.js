// Stepping through the run. Recording.h describes the steps; replaying them from the start is what
// makes going back possible.

const MOST_FRAMES = 60;
/** Of an array's layers, rows and columns; a list of one dimension shows more. */
const MOST_CELLS = [4, 16, 16];
const MOST_CELLS_IN_LIST = 60;

const quadOf = (step) => (Array.isArray(step) ? step[0] : step);

function newMachine() {
  const newFrame = { owner: data.functions.at(-1), slots: new Map() };
  return { time: 0, globals: new Map(), frames: [newFrame], written: [] };
}

function applyStep(machine) {
  const step = data.run.steps[machine.time++];
  const hasFailed = machine.time === data.run.steps.length && data.run.errors !== "" && !data.run.isCutShort;
  const call = hasFailed ? null : data.calls[quadOf(step)];
  if (call === -1 && machine.frames.length > 1) machine.frames.pop();
  else if (call !== null && call >= 0) machine.frames.push({ owner: data.functions[call], slots: new Map() });

  machine.written = [];
  for (let at = 1; at < (step.length ?? 0); at += 3) {
    const [slot, offset, value] = [step[at], step[at + 1], data.run.values[step[at + 2]]];
    const { owner, slots } = machine.frames.at(-1);
    const home = slot < 0 ? machine.globals : slots;
    const isArray = (slot < 0 ? data.globals[-1 - slot] : owner.locals[slot])?.[1].length > 0;
    if (isArray && (offset < 0 || !home.has(slot))) home.set(slot, { cells: new Map(), last: 0 });
    if (!isArray) home.set(slot, value);
    else if (offset >= 0) Object.assign(home.get(slot), { last: offset }).cells.set(offset, value);
    machine.written.push({ home, slot, offset });
  }
}

const run = data.run && {
  name: "run",
  panes: ["memory", "output"],
  length: data.run.steps.length,
  time: 0,
  known: newMachine(),
  machine() {
    if (this.known.time > this.time) this.known = newMachine();
    while (this.known.time < this.time) applyStep(this.known);
    return this.known;
  },
  quadAt: (time) => quadOf(data.run.steps[time]),
  lineAt(time) { return data.quads[this.quadAt(time)]?.[1]; },
  place: () => undefined,
  lines() { return { done: this.lineAt(this.time - 1), next: this.lineAt(this.time) }; },
  quads() { return { count: Infinity, pending: new Set(), done: this.quadAt(this.time - 1), next: this.quadAt(this.time) }; },
  status() {
    const { done, next } = this.quads();
    const parts = [done === undefined ? "" : `${done}: ${data.quads[done][0]}`,
      next === undefined ? "" : `${word("nextLine")} ${this.lineAt(this.time)}`];
    return parts.filter(Boolean).join(" · ");
  },
};

function addCell(parent, tag, value, isFresh) {
  const isUnset = value === undefined || value === "?";
  const cell = add(parent, tag, { textContent: isUnset ? "·" : value, className: "cell" });
  cell.title = isUnset ? word("unset") : value;
  cell.classList.toggle("fresh", isFresh);
}

/** A large array shows the part around the element that was last written, up to one past what is set. */
function addArray(parent, dimensions, { cells, last } = { cells: new Map(), last: 0 }, isFresh) {
  const sizes = [1, 1, ...dimensions].slice(-3);
  const indexesOf = (at) => [Math.floor(at / sizes[2] / sizes[1]), Math.floor(at / sizes[2]) % sizes[1], at % sizes[2]];
  const [layers, rows, columns] = sizes.map((size, axis) => {
    const most = dimensions.length === 1 && axis === 2 ? MOST_CELLS_IN_LIST : MOST_CELLS[axis];
    const first = indexesOf(last)[axis] - (indexesOf(last)[axis] % most);
    const used = [...cells.keys()].reduce((highest, offset) => Math.max(highest, indexesOf(offset)[axis]), 1);
    const end = size > most ? Math.min(size, used + 2) : size;
    return Array.from({ length: Math.min(most, end - first) }, (_, index) => first + index);
  });
  if (dimensions.length === 1) {
    const list = add(parent, "div", { className: "list" });
    for (const index of columns) {
      const item = add(list, "div");
      add(item, "small", { textContent: index });
      addCell(item, "div", cells.get(index), isFresh(index));
    }
    return;
  }
  for (const layer of layers) {
    const table = add(parent, "table");
    const heading = add(table, "tr");
    for (const textContent of [dimensions.length === 3 ? `[${layer}]` : "", ...columns]) add(heading, "th", { textContent });
    for (const row of rows) {
      const line = add(table, "tr");
      add(line, "th", { textContent: row });
      for (const offset of columns.map((column) => (layer * sizes[1] + row) * sizes[2] + column)) {
        addCell(line, "td", cells.get(offset), isFresh(offset));
      }
    }
  }
}

function addFrame(body, title, variables, home, slotOf, written) {
  const frame = add(body, "div", { className: "frame" });
  add(frame, "h3", { textContent: title });
  const addVariable = (parent, name, dimensions, slot) => {
    const isFresh = (offset) => written.some((each) => each.home === home && each.slot === slot && each.offset === offset);
    const entry = add(parent, "div", { className: dimensions.length > 0 ? "array" : "variable" });
    add(entry, "span", { textContent: name + dimensions.map((size) => `[${size}]`).join("") });
    if (dimensions.length > 0) addArray(entry, dimensions, home.get(slot), isFresh);
    else addCell(entry, "span", home.get(slot), isFresh(-1));
  };
  variables.forEach(([name, dimensions], index) => addVariable(frame, name, dimensions, slotOf(index)));
  const temporaries = [...home.keys()].filter((slot) => slot >= variables.length).sort((one, other) => one - other);
  if (temporaries.length > 0) {
    const group = add(frame, "div", { className: "temporaries" });
    add(group, "small", { textContent: word("temporaries") });
    for (const slot of temporaries) addVariable(group, `t${slot - variables.length}`, [], slot);
  }
}

/** After the globals comes the call that is running, and then each caller. */
function updateMemory(body) {
  const { globals, frames, written } = run.machine();
  const { scrollTop } = body;
  body.replaceChildren();
  if (data.globals.length > 0) addFrame(body, word("globals"), data.globals, globals, (index) => -1 - index, written);
  frames.toReversed().forEach(({ owner, slots }, depth) => {
    if (depth < MOST_FRAMES || depth === frames.length - 1) addFrame(body, owner.name, owner.locals, slots, (index) => index, written);
    else if (depth === MOST_FRAMES) add(body, "p", { textContent: `${frames.length - 1 - MOST_FRAMES} ${word("moreFrames")}` });
  });
  body.children[data.globals.length > 0 ? 1 : 0].classList.add("running");
  body.scrollTop = scrollTop;
}

// As an image, a picture can run no script.
function drawOutput(body) {
  add(body, "pre", { id: "printed" });
  add(body, "pre", { id: "ending" });
  for (const [, svg] of data.run.pictures) {
    const figure = add(body, "figure");
    add(figure, "figcaption", { textContent: word("pictureLater") });
    add(figure, "img", { src: `data:image/svg+xml,${encodeURIComponent(svg)}`, alt: word("picture") });
  }
}

function updateOutput(body) {
  const { prints, pictures, errors, isCutShort, hasEnded } = data.run;
  const printed = prints.filter(([time]) => time <= run.time).map(([, text]) => text).join("");
  const hasChanged = byId("printed").textContent !== printed;
  byId("printed").textContent = printed;
  const remark = isCutShort ? word(hasEnded ? "stepsLeftOut" : "cutShort") : "";
  byId("ending").textContent = run.time < run.length ? "" : errors + remark;
  body.querySelectorAll("figure").forEach((figure, index) => figure.classList.toggle("later", pictures[index][0] > run.time));
  if (hasChanged || run.time === run.length) {
    body.scrollTop += byId("ending").getBoundingClientRect().bottom - body.getBoundingClientRect().bottom;
  }
}
