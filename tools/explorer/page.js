// Whatever comes from the program reaches the page through textContent, and so stays text.
"use strict";

const TEXT = {
  en: {
    hint: "Choose a line to see it in every stage. ↑ ↓ move through lines; ← → step through the run.",
    otherLanguage: "Español", theme: "Light / dark", diagnostics: "Diagnostics",
    source: "Source", quads: "Quadruples", lowered: "LLVM IR", optimised: "LLVM IR, optimised",
    assembly: "Assembly", run: "The run", first: "Start", back: "← Back", forward: "Step →",
    last: "End", step: "Step", stack: "Call stack", variables: "Variables", output: "Output",
    symbols: "Symbol tables", globals: "globals", cutShort: "The recording ends here; the run goes on.",
  },
  es: {
    hint: "Elige una línea para verla en cada etapa. ↑ ↓ recorren las líneas; ← → recorren la ejecución.",
    otherLanguage: "English", theme: "Claro / oscuro", diagnostics: "Diagnósticos",
    source: "Código fuente", quads: "Cuádruplos", lowered: "LLVM IR", optimised: "LLVM IR, optimizado",
    assembly: "Ensamblador", run: "La ejecución", first: "Inicio", back: "← Atrás", forward: "Paso →",
    last: "Final", step: "Paso", stack: "Pila de llamadas", variables: "Variables", output: "Salida",
    symbols: "Tablas de símbolos", globals: "globales",
    cutShort: "La grabación termina aquí; la ejecución sigue.",
  },
};

const byId = (id) => document.getElementById(id);
const data = JSON.parse(byId("data").textContent);
const root = document.documentElement;
const lists = {};
/** How many steps of the recording have run. */
let time = 0;

function add(parent, tag, properties = {}) {
  return parent.appendChild(Object.assign(document.createElement(tag), properties));
}

function reveal(list, row) {
  const top = row.offsetTop - list.scrollTop;
  if (top < 0 || top + row.offsetHeight > list.clientHeight) {
    list.scrollTop = row.offsetTop - list.clientHeight / 4;
  }
}

function select(list, row) {
  list.querySelector("[aria-selected]")?.removeAttribute("aria-selected");
  row.setAttribute("aria-selected", "true");
  list.setAttribute("aria-activedescendant", row.id);
  reveal(list, row);
}

/** Lights, in every stage, the rows that come from the same source line as this one. */
function choose(chosenList, row) {
  document.querySelectorAll(".lit").forEach((each) => each.classList.remove("lit"));
  select(chosenList, row);
  if (row.dataset.line === "0") return;
  for (const list of Object.values(lists)) {
    const matching = list.querySelectorAll(`[data-line="${row.dataset.line}"]`);
    matching.forEach((each) => each.classList.add("lit"));
    if (list !== chosenList && matching.length > 0) select(list, matching[0]);
  }
}

function moveByKey(list, event) {
  const jump = { ArrowUp: -1, ArrowDown: 1, PageUp: -15, PageDown: 15, Home: -Infinity, End: Infinity }[event.key];
  if (!jump || list.children.length === 0) return;
  event.preventDefault();
  const current = [...list.children].indexOf(list.querySelector("[aria-selected]"));
  choose(list, list.children[Math.max(0, Math.min(list.children.length - 1, current + jump))]);
}

function addStage(name) {
  const section = add(byId("stages"), "section", { className: name });
  add(section, "h2").dataset.text = name;
  const list = add(section, "div", { id: name, className: "rows", tabIndex: 0, role: "listbox" });
  list.dataset.label = name;
  data[name].forEach(([text, line], index) => {
    add(list, "div", { id: `${name}-${index}`, textContent: text, role: "option" }).dataset.line = line;
  });
  list.addEventListener("click", ({ target }) => target !== list && choose(list, target));
  list.addEventListener("keydown", (event) => moveByKey(list, event));
  lists[name] = list;
}

/** The machine after that many steps. Replaying from the start is what makes going back free. */
function replay(count) {
  const machine = { globals: new Map(), frames: [{ name: data.run.main, values: new Map() }], output: "" };
  for (const step of data.run.steps.slice(0, count)) {
    if (step.enters !== undefined) machine.frames.push({ name: step.enters, values: new Map() });
    if (step.leaves) machine.frames.pop();
    const frame = machine.frames.at(-1);
    for (const [name, value, home] of step.writes) {
      if (home !== "temporary") (home === "global" ? machine.globals : frame.values).set(name, value);
    }
    if (step.enters !== undefined) frame.call = `(${step.writes.map(([, value]) => value).join(", ")})`;
    machine.output += step.prints ?? "";
  }
  return machine;
}

function showMachine() {
  const words = TEXT[root.lang];
  const { steps, errors, isCutShort } = data.run;
  const { globals, frames, output } = replay(time);
  const table = (title, values) =>
    values.size === 0 ? "" : `${title}:\n${[...values].map(([name, value]) => `  ${name} = ${value}\n`).join("")}`;
  byId("stack").textContent = frames.map(({ name, call }) => name + (call ?? "")).reverse().join("\n");
  byId("variables").textContent = table(frames.at(-1).name, frames.at(-1).values) + table(words.globals, globals);
  const ending = time < steps.length ? "" : errors || (isCutShort ? words.cutShort : "");
  byId("output").textContent = output + (ending && output && !output.endsWith("\n") ? "\n" : "") + ending;
  byId("output").scrollTop = byId("output").scrollHeight;

  let status = `${words.step} ${time} / ${steps.length}`;
  if (time > 0) {
    const { row, reads, writes } = steps[time - 1];
    const listed = (accesses) => accesses.map(([name, value]) => `${name}=${value}`).join(" ");
    status += ` · ${data.quads[row][0].trim()} ${listed(reads)}${writes.length ? " → " : ""}${listed(writes)}`;
  }
  byId("status").textContent = status;
}

function goTo(wanted) {
  time = Math.max(0, Math.min(data.run.steps.length, wanted));
  byId("time").value = time;
  document.querySelector(".running")?.classList.remove("running");
  if (time > 0) {
    const row = lists.quads.children[data.run.steps[time - 1].row];
    row.classList.add("running");
    choose(lists.quads, row);
  }
  showMachine();
}

function setLanguage(language) {
  root.lang = language;
  for (const each of document.querySelectorAll("[data-text]")) each.textContent = TEXT[language][each.dataset.text];
  for (const each of document.querySelectorAll("[data-label]")) each.ariaLabel = TEXT[language][each.dataset.label];
  if (data.run) showMachine();
}

function startRun() {
  byId("symbols").textContent = data.symbols;
  byId("time").max = data.run.steps.length;
  byId("time").addEventListener("input", ({ target }) => goTo(Number(target.value)));
  for (const [id, jump] of Object.entries({ first: -Infinity, back: -1, forward: 1, last: Infinity })) {
    byId(id).addEventListener("click", () => goTo(time + jump));
  }
  document.addEventListener("keydown", (event) => {
    const jump = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    // With a modifier, and in a text panel, the arrows keep their usual meaning.
    if (!jump || event.shiftKey || event.altKey || event.target.tagName === "PRE") return;
    event.preventDefault();
    goTo(time + jump);
  });
}

document.title = `${data.name} · duckc`;
byId("name").textContent = data.name;
byId("diagnostics").textContent = data.diagnostics;
byId("problems").hidden = data.diagnostics === "";
["source", "quads", "lowered", "optimised", "assembly"].filter((name) => data[name]).forEach(addStage);
if (data.run) startRun();
else document.querySelectorAll(".valid").forEach((each) => (each.hidden = true));
root.classList.toggle("dark", matchMedia("(prefers-color-scheme: dark)").matches);
byId("theme").addEventListener("click", () => root.classList.toggle("dark"));
byId("language").addEventListener("click", () => setLanguage(root.lang === "en" ? "es" : "en"));
setLanguage(data.language);
