// The panes that are lists of rows. Every row knows the source line that it comes from, and has that
// line's colour band.

let chosenLine = 0;
/** Only lines with quadruples get a band. Neighbours are far apart on the colour wheel. */
const hues = new Map([...new Set(data.quads?.map(([, line]) => line))].sort((one, other) => one - other)
  .map((line, index) => [line, (index * 137 + 200) % 360]));
const sourceLines = new Map(data.source.map(([text, line]) => [line, [...text]]));
const tokensByLine = new Map();
for (const token of data.tokens ?? []) {
  if (!tokensByLine.has(token[0])) tokensByLine.set(token[0], []);
  tokensByLine.get(token[0]).push(token);
}

/** For each colour, what has it in quadruples, LLVM IR and assembly. */
const CODE = new RegExp([
  /(?<string>"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*')/,
  /(?<keyword>(?<=^\()[^,]+|(?<=^ +|^ +\S+ = )[a-z][a-z0-9]*\b|^define)/,
  /(?<faint>[%@][\w.]+|\bt\d+\b)/,
  /(?<int>(?<![\w.])[-$]?\d[\w.+]*)/,
].map((part) => part.source).join("|"), "g");

function addCode(parent, text) {
  let done = 0;
  for (const match of text.matchAll(CODE)) {
    parent.append(text.slice(done, match.index));
    add(parent, "span", { textContent: match[0], className: Object.keys(match.groups).find((kind) => match.groups[kind]) });
    done = match.index + match[0].length;
  }
  parent.append(text.slice(done));
}

/** Between the tokens of a line there is only space and comment. `marked` is a range of columns. */
function addSourceLine(parent, line, marked = [0, 0]) {
  const characters = sourceLines.get(line);
  const addPart = (from, to, className) => {
    const part = add(parent, "span", { textContent: characters.slice(from, to).join(""), className });
    if (from < to && from >= marked[0] && to <= marked[1]) part.classList.add("marked");
  };
  let done = 0;
  for (const [, from, to, kind] of tokensByLine.get(line) ?? []) {
    addPart(done, from, "comment");
    addPart(from, to, kind);
    done = to;
  }
  addPart(done, characters.length, data.tokens ? "comment" : "");
}

function addRow(list, line, number) {
  const row = add(list, "div", { className: "row", role: "option" });
  row.dataset.line = line;
  if (number !== undefined) row.dataset.number = number;
  if (hues.has(line)) row.style.setProperty("--hue", hues.get(line));
  row.classList.toggle("banded", hues.has(line));
  return row;
}

function addQuad(list, number) {
  const row = addRow(list, data.quads[number][1], number);
  addCode(add(row, "span"), data.quads[number][0]);
  return row;
}

function reveal(row) {
  const body = row.closest(".body");
  const top = row.getBoundingClientRect().top - body.getBoundingClientRect().top;
  if (top < 0 || top + row.offsetHeight > body.clientHeight) body.scrollTop += top - body.clientHeight / 3;
}

/** Gives one row of a pane that class, or none. */
function markRow(body, className, row) {
  body.querySelector(`.${className}`)?.classList.remove(className);
  row?.classList.add(className);
  if (row) reveal(row);
}

function select(row) {
  const body = row.closest(".body");
  body.querySelector("[aria-selected]")?.removeAttribute("aria-selected");
  row.ariaSelected = "true";
  row.id ||= `${body.id}-row-${[...body.querySelectorAll(".row")].indexOf(row)}`;
  body.setAttribute("aria-activedescendant", row.id);
  reveal(row);
}

/** Lights, in every pane, the rows that come from the chosen line. */
function lightChosenLine(chosenRow) {
  document.querySelectorAll(".lit").forEach((each) => each.classList.remove("lit"));
  if (chosenRow) select(chosenRow);
  if (chosenLine === 0) return;
  for (const { body } of shownPanes()) {
    const matching = body.querySelectorAll(`.row[data-line="${chosenLine}"]`);
    matching.forEach((each) => each.classList.add("lit"));
    if (matching.length > 0 && !body.contains(chosenRow ?? null)) select(matching[0]);
  }
}

function choose(row) {
  chosenLine = Number(row.dataset.line);
  lightChosenLine(row);
}

function defineListing(name, draw, update) {
  definePane(name, { draw, update });
  const { body } = panes.get(name);
  body.role = "listbox";
  body.addEventListener("click", ({ target }) => target.closest(".row") && choose(target.closest(".row")));
  body.addEventListener("keydown", (event) => {
    const jump = { ArrowUp: -1, ArrowDown: 1, PageUp: -15, PageDown: 15, Home: -Infinity, End: Infinity }[event.key];
    const rows = [...body.querySelectorAll(".row:not([hidden])")];
    if (!jump || rows.length === 0) return;
    event.preventDefault();
    choose(rows[Math.max(0, Math.min(rows.length - 1, rows.indexOf(body.querySelector("[aria-selected]")) + jump))]);
  });
}

function drawSource(body) {
  for (const [, line] of data.source) addSourceLine(add(addRow(body, line, line), "span"), line);
}

function drawTokens(body) {
  for (const [line, from, to, kind] of data.tokens) {
    const row = add(addRow(body, line, `${line}:${from + 1}`), "span");
    add(row, "span", { textContent: label(kind).padEnd(10), className: "faint" });
    add(row, "span", { textContent: sourceLines.get(line).slice(from, to).join(""), className: kind });
  }
}

/** The parse tree keeps the names that the grammar gives its rules. */
function drawTree(body, nodes, translate) {
  for (const [text, line] of nodes) {
    const [, indent, kind, rest] = text.match(/^( *)([a-zA-Z_-]*)(.*)$/s);
    const row = add(addRow(body, line), "span");
    row.style.paddingLeft = `${indent.length * 0.75}ch`;
    add(row, "span", { textContent: translate(kind), className: "keyword" });
    row.append(rest);
  }
}

function drawQuads(body) {
  for (const { name, begin, end } of data.functions) {
    add(body, "h3", { textContent: name }).dataset.begin = begin;
    for (let number = begin; number < end; number++) addQuad(body, number);
  }
}

function drawCode(body, rows) {
  for (const [text, line] of rows) addCode(add(addRow(body, line), "span"), text);
}

/** Each pass is a heading that opens. Its diff is drawn only then, since there are hundreds. */
function drawPasses(body) {
  const { changes, isCutShort } = data.passes;
  for (const change of changes) {
    const details = add(body, "details");
    const summary = add(details, "summary");
    add(summary, "span", { textContent: change.pass, className: "keyword" });
    add(summary, "span", { textContent: ` ${change.function}`, className: "faint" });
    add(summary, "div", { textContent: change.sentence[root.lang] });
    details.addEventListener("toggle", () => {
      const diff = add(details, "pre");
      for (const line of change.diff.split(/(?<=\n)/)) {
        add(diff, { "+": "ins", "-": "del" }[line[0]] ?? "span", { textContent: line });
      }
    }, { once: true });
  }
  if (isCutShort || changes.length === 0) add(body, "p", { textContent: word(isCutShort ? "passesCutShort" : "noPasses") });
}
