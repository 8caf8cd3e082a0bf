// The page starts here. It gets one pane for each stage in its data, in the order of the compiler.
import { data, type Language } from "./data.js";
import { byId, root } from "./dom.js";
import { drawFlow } from "./flow.js";
import { drawCode, drawPasses, drawTable, drawTree } from "./listings.js";
import { updateMemory } from "./memory.js";
import { drawOutput, updateOutput } from "./output.js";
import { definePane, drawPane, type Painter, shownPanes, showPane } from "./panes.js";
import { drawQuads, updateQuads } from "./quadruples.js";
import { Run } from "./run.js";
import { lightChosenLine, makeRowsSelectable } from "./selection.js";
import { drawSource, drawTokens, updateSource } from "./source.js";
import { Stepper } from "./stepper.js";
import { Translation, updateStacks } from "./translation.js";
import { applyWords, label, language, type Word } from "./words.js";

type StagePainter<Stage> = (body: HTMLElement, stage: Stage) => void;

const translation = data.translation && new Translation(data.translation);
const run = data.run && new Run(data.run);
const stepper = run && new Stepper(translation ? [translation, run] : [run], run);

function defineStage<Stage>(
  name: Word,
  stage: Stage | undefined,
  draw: StagePainter<Stage>,
  update?: Painter,
): HTMLElement | undefined {
  return stage === undefined ? undefined : definePane(name, { draw: (body) => draw(body, stage), update });
}

/** A listing is a stage whose rows the reader can choose. */
function defineListing<Stage>(
  name: Word,
  stage: Stage | undefined,
  draw: StagePainter<Stage>,
  update?: Painter,
): void {
  const body = defineStage(name, stage, draw, update);
  if (body) makeRowsSelectable(body);
}

function definePanes(): void {
  const focus = () => stepper?.focus() ?? {};
  defineListing("source", data.source, drawSource, (body) => updateSource(body, focus()));
  defineListing("tokens", data.tokens, drawTokens);
  defineListing("parseTree", data.parseTree, drawTree);
  defineListing("tree", data.tree, (body, nodes) => drawTree(body, nodes, label));
  defineStage("cube", data.cube, drawTable);
  defineStage("symbols", data.symbols, drawTable);
  defineListing("quads", data.quads, drawQuads, (body) => updateQuads(body, focus()));
  defineListing("flow", data.quads, drawFlow, (body) => updateQuads(body, focus()));
  defineStage("checks", data.checks, drawTable);
  defineListing("lowered", data.lowered, drawCode);
  defineStage("passes", data.passes, drawPasses);
  defineListing("optimised", data.optimised, drawCode);
  defineListing("assembly", data.assembly, drawCode);
  if (translation) definePane("stacks", { update: (body) => updateStacks(body, translation) });
  if (!run) return;
  definePane("memory", { update: (body) => updateMemory(body, run.replay()) });
  definePane("output", {
    draw: (body) => drawOutput(body, run),
    update: (body) => updateOutput(body, run),
    below: "memory",
  });
}

function setLanguage(chosen: Language): void {
  root.lang = chosen;
  applyWords();
  byId("diagnostics").textContent = data.diagnostics[chosen];
  byId("problems").hidden = data.diagnostics[chosen] === "";
  shownPanes().forEach(drawPane);
  lightChosenLine();
  stepper?.showStatus();
}

document.title = `${data.name} · duckc`;
byId("name").textContent = data.name.split("/").at(-1)!;
definePanes();
root.classList.toggle("dark", matchMedia("(prefers-color-scheme: dark)").matches);
byId("theme").addEventListener("click", () => root.classList.toggle("dark"));
byId("language").addEventListener("click", () => setLanguage(language() === "en" ? "es" : "en"));
setLanguage(data.language);
showPane("source", true);
showPane("quads", true);
