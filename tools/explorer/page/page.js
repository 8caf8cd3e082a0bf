// Puts the page together, and moves along one of its two timelines: the run or the translation.

const timelines = [translation, run].filter(Boolean);
/** Null until the reader starts to step. */
let active = null;
let chosen = run;
let markedLine = null;

function updateSource(body) {
  const rowOf = (line) => body.querySelector(`[data-line="${line}"]`);
  const [line, ...columns] = active?.place() ?? [];
  for (const each of [markedLine, line].filter(rowOf)) {
    rowOf(each).replaceChildren();
    addSourceLine(add(rowOf(each), "span"), each, each === line ? columns : undefined);
  }
  markedLine = line;
  const { done, next } = active?.lines() ?? {};
  markRow(body, "done", rowOf(done));
  markRow(body, "next", rowOf(next));
}

function updateQuads(body) {
  const { count = Infinity, pending = new Set(), done, next } = active?.quads() ?? {};
  const rows = body.querySelectorAll(".row");
  rows.forEach((row, number) => {
    if (body.id === "quads") row.hidden = number >= count;
    if (pending.has(number) === row.classList.contains("pending")) return;
    const [text] = data.quads[number];
    row.replaceChildren();
    addCode(add(row, "span"), row.classList.toggle("pending") ? text.replace(/\d+\)$/, "?)") : text);
  });
  body.querySelectorAll("h3[data-begin]").forEach((heading) => (heading.hidden = heading.dataset.begin > count));
  markRow(body, "done", rows[done]);
  markRow(body, "next", rows[next]);
}

function definePanes() {
  const table = (name) => data[name] && definePane(name, { draw: (body) => add(body, "pre", { textContent: data[name][root.lang] }) });
  const listing = (name, draw, update) => data[name] && defineListing(name, draw, update);
  listing("source", drawSource, updateSource);
  listing("tokens", drawTokens);
  listing("parseTree", (body) => drawTree(body, data.parseTree, (rule) => rule));
  listing("tree", (body) => drawTree(body, data.tree, label));
  table("cube");
  table("symbols");
  listing("quads", drawQuads, updateQuads);
  if (data.quads) defineListing("flow", drawFlow, updateQuads);
  table("checks");
  const code = (name) => listing(name, (body) => drawCode(body, data[name]));
  code("lowered");
  if (data.passes) definePane("passes", { draw: drawPasses });
  code("optimised");
  code("assembly");
  if (translation) definePane("stacks", { update: updateStacks });
  if (!run) return;
  definePane("memory", { update: updateMemory });
  definePane("output", { draw: drawOutput, update: updateOutput, below: "memory" });
}

function showStatus() {
  for (const each of timelines) byId(each.name).ariaPressed = String(each === chosen);
  Object.assign(byId("time"), { max: chosen.length, value: chosen.time });
  const parts = [`${word("step")} ${chosen.time} / ${chosen.length}`, active ? active.status() : word("hint")];
  byId("status").textContent = parts.filter(Boolean).join(" · ");
}

function goTo(time, timeline = chosen) {
  timeline.time = Math.max(0, Math.min(timeline.length, time));
  if (active !== timeline) {
    active?.panes.forEach((name) => showPane(name, false));
    active = chosen = timeline;
    active.panes.forEach((name) => showPane(name, true));
  }
  for (const { body, update } of shownPanes()) update?.(body);
  showStatus();
}

/** To the start of the next line, or back to that of this line or the one before. */
function stepByLine(direction) {
  let time = chosen.time + direction;
  while (time > 0 && time < chosen.length && chosen.lineAt(time) === chosen.lineAt(time - 1)) time += direction;
  goTo(time);
}

function startControls() {
  byId("controls").hidden = false;
  for (const timeline of timelines) {
    const button = add(byId("timelines"), "button", { id: timeline.name });
    button.dataset.text = timeline.name;
    button.addEventListener("click", () => goTo(timeline.time, timeline));
  }
  byId("time").addEventListener("input", ({ target }) => goTo(Number(target.value)));
  for (const [id, jump] of Object.entries({ first: -Infinity, back: -1, forward: 1, last: Infinity })) {
    byId(id).addEventListener("click", () => goTo(chosen.time + jump));
  }
  byId("lineBack").addEventListener("click", () => stepByLine(-1));
  byId("lineForward").addEventListener("click", () => stepByLine(1));
  document.addEventListener("keydown", (event) => {
    const direction = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    // In a table, which may be wider than its pane, the arrows keep their usual meaning.
    if (!direction || event.altKey || event.target.matches?.("#cube, #symbols, #checks, #passes, #diagnostics")) return;
    event.preventDefault();
    if (event.shiftKey) stepByLine(direction);
    else goTo(chosen.time + direction);
  });
}

function setLanguage(language) {
  root.lang = language;
  applyWords();
  byId("diagnostics").textContent = data.diagnostics[language];
  byId("problems").hidden = data.diagnostics[language] === "";
  shownPanes().forEach(drawPane);
  lightChosenLine();
  if (run) showStatus();
}

document.title = `${data.name} · duckc`;
byId("name").textContent = data.name.split("/").at(-1);
definePanes();
if (run) startControls();
root.classList.toggle("dark", matchMedia("(prefers-color-scheme: dark)").matches);
byId("theme").addEventListener("click", () => root.classList.toggle("dark"));
byId("language").addEventListener("click", () => setLanguage(root.lang === "en" ? "es" : "en"));
setLanguage(data.language);
["source", "quads"].forEach((name) => showPane(name, true));
