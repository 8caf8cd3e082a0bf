// A divider stands before each column and each pane. The reader moves it to resize its two neighbours.
import { add, findAll } from "./dom.js";

const PIXELS_BY_KEY: Record<string, number> = { ArrowLeft: -40, ArrowUp: -40, ArrowRight: 40, ArrowDown: 40 };

const partAfter = (divider: Element) => divider.nextElementSibling as HTMLElement;

function shownPartBefore(divider: Element): HTMLElement | null {
  let part = divider.previousElementSibling;
  while (part?.matches("[hidden], .divider")) part = part.previousElementSibling;
  return part as HTMLElement | null;
}

/** A divider shows only between two parts that show. */
export function updateDividers(): void {
  for (const divider of findAll(document, ".divider"))
    divider.hidden = partAfter(divider).hidden || !shownPartBefore(divider);
}

export function addDivider(parent: Element, isBetweenColumns: boolean): void {
  const divider = add(parent, "div", { className: "divider", role: "separator", tabIndex: 0, hidden: true });
  divider.ariaOrientation = isBetweenColumns ? "vertical" : "horizontal";
  divider.dataset.label = "resize";

  const sizeOf = (part: HTMLElement) => (isBetweenColumns ? part.offsetWidth : part.offsetHeight);
  const shareOf = (part: HTMLElement) => Number(getComputedStyle(part).flexGrow);
  // The two neighbours trade their shares, so the other panes stay as they are.
  const moveBy = (pixels: number) => {
    const [before, after] = [shownPartBefore(divider)!, partAfter(divider)];
    const shares = shareOf(before) + shareOf(after);
    const wanted = (sizeOf(before) + pixels) / (sizeOf(before) + sizeOf(after));
    const fraction = Math.min(0.92, Math.max(0.08, wanted));
    before.style.flexGrow = String(shares * fraction);
    after.style.flexGrow = String(shares * (1 - fraction));
  };
  divider.addEventListener("pointerdown", (event) => {
    event.preventDefault();
    divider.setPointerCapture(event.pointerId);
  });
  divider.addEventListener("pointermove", (event) => {
    if (!divider.hasPointerCapture(event.pointerId)) return;
    const { left, top, width, height } = divider.getBoundingClientRect();
    moveBy(isBetweenColumns ? event.clientX - left - width / 2 : event.clientY - top - height / 2);
  });
  divider.addEventListener("keydown", (event) => {
    const pixels = PIXELS_BY_KEY[event.key];
    if (!pixels) return;
    event.preventDefault();
    event.stopPropagation();
    moveBy(pixels);
  });
}
