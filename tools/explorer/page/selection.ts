// When the reader chooses a row, every pane highlights the rows that come from the same source line.
import { findAll } from "./dom.js";

const ROWS_BY_KEY: Record<string, number> = {
  ArrowUp: -1,
  ArrowDown: 1,
  PageUp: -15,
  PageDown: 15,
  Home: -Infinity,
  End: Infinity,
};

/** The line is 0 while the reader has chosen none. */
let chosenLine = 0;

function reveal(row: HTMLElement): void {
  const body = row.closest(".body")!;
  const top = row.getBoundingClientRect().top - body.getBoundingClientRect().top;
  if (top < 0 || top + row.offsetHeight > body.clientHeight) body.scrollTop += top - body.clientHeight / 3;
}

/** At most one row of a pane has the class, so the row that had it loses it. */
export function markRow(body: HTMLElement, className: string, row: HTMLElement | undefined): void {
  body.querySelector(`.${className}`)?.classList.remove(className);
  row?.classList.add(className);
  if (row) reveal(row);
}

function select(row: HTMLElement): void {
  const body = row.closest(".body")!;
  body.querySelector("[aria-selected]")?.removeAttribute("aria-selected");
  row.ariaSelected = "true";
  row.id ||= `${body.id}-row-${findAll(body, ".row").indexOf(row)}`;
  body.setAttribute("aria-activedescendant", row.id);
  reveal(row);
}

/** Each pane selects its first row of the chosen line, except the pane that holds `chosenRow`. */
export function lightChosenLine(chosenRow: HTMLElement | null = null): void {
  for (const row of findAll(document, ".lit")) row.classList.remove("lit");
  if (chosenRow) select(chosenRow);
  if (chosenLine === 0) return;
  for (const body of findAll(document, ".body")) {
    const matching = findAll(body, `.row[data-line="${chosenLine}"]`);
    for (const row of matching) row.classList.add("lit");
    if (matching[0] && !body.contains(chosenRow)) select(matching[0]);
  }
}

function choose(row: HTMLElement): void {
  chosenLine = Number(row.dataset.line);
  lightChosenLine(row);
}

export function makeRowsSelectable(body: HTMLElement): void {
  body.role = "listbox";
  body.addEventListener("click", ({ target }) => {
    const row = (target as Element).closest<HTMLElement>(".row");
    if (row) choose(row);
  });
  body.addEventListener("keydown", (event) => {
    const distance = ROWS_BY_KEY[event.key];
    const rows = findAll(body, ".row:not([hidden])");
    if (!distance || rows.length === 0) return;
    event.preventDefault();
    const selected = rows.findIndex((row) => row.hasAttribute("aria-selected"));
    choose(rows[Math.max(0, Math.min(rows.length - 1, selected + distance))]!);
  });
}
