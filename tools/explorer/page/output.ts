// The output pane shows what the program has printed and drawn up to the current step.
import { add, byId, findAll } from "./dom.js";
import type { Run } from "./run.js";
import { word } from "./words.js";

export function drawOutput(body: HTMLElement, { recording }: Run): void {
  add(body, "pre", { id: "printed" });
  add(body, "pre", { id: "ending" });
  for (const [, svg] of recording.pictures) {
    const figure = add(body, "figure");
    add(figure, "figcaption", { textContent: word("pictureLater") });
    // An SVG that is shown as an image cannot run a script.
    add(figure, "img", { src: `data:image/svg+xml,${encodeURIComponent(svg)}`, alt: word("picture") });
  }
}

export function updateOutput(body: HTMLElement, run: Run): void {
  const { prints, pictures, errors, isCutShort, hasEnded } = run.recording;
  const printed = prints
    .filter(([time]) => time <= run.time)
    .map(([, text]) => text)
    .join("");
  const hasChanged = byId("printed").textContent !== printed;
  byId("printed").textContent = printed;
  const remark = isCutShort ? word(hasEnded ? "stepsLeftOut" : "cutShort") : "";
  byId("ending").textContent = run.time < run.length ? "" : errors + remark;
  findAll(body, "figure").forEach((figure, index) =>
    figure.classList.toggle("later", pictures[index]![0] > run.time),
  );
  if (hasChanged || run.time === run.length)
    body.scrollTop += byId("ending").getBoundingClientRect().bottom - body.getBoundingClientRect().bottom;
}
