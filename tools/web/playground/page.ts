// These helpers build the document. None of them takes markup, so a program's text stays text.

import { add, byId } from "../../explorer/page/dom.js";

export { add, byId };

export function tell(text: string): void {
  byId("status").textContent = text;
}

export function download(name: string, content: Blob): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * Awaiting this lets the browser paint and handle input. It cannot wait for an animation frame, since a
 * hidden tab gets none.
 */
export const yieldToBrowser = (): Promise<void> =>
  document.hidden ? Promise.resolve() : new Promise((resolve) => setTimeout(resolve, 16));
