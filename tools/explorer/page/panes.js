// The panes: which of them show, and how much room each has. They stand in columns.

/** By name. A pane is only drawn while it shows, since a listing can be very long. */
const panes = new Map();

/** `draw` fills its empty body, and `update` follows each step. With `below`, it shares that pane's column. */
function definePane(name, { draw, update, below }) {
  let column = panes.get(below)?.section.parentElement;
  if (!column) {
    addDivider(byId("panes"), true);
    column = add(byId("panes"), "div", { className: "column" });
  }
  addDivider(column, false);
  const section = add(column, "section", { className: name, hidden: true });
  add(section, "h2").dataset.text = name;
  const body = add(section, "div", { id: name, className: "body", tabIndex: 0 });
  body.dataset.label = name;
  const choice = add(byId("choices"), "button", { id: `show-${name}`, ariaPressed: "false" });
  choice.dataset.text = name;
  choice.addEventListener("click", () => showPane(name, section.hidden));
  panes.set(name, { section, body, choice, draw, update });
}

const shownPanes = () => [...panes.values()].filter(({ section }) => !section.hidden);

function drawPane({ body, draw, update }) {
  body.replaceChildren();
  draw?.(body);
  update?.(body);
}

function showPane(name, isShown) {
  const pane = panes.get(name);
  if (!pane || pane.section.hidden !== isShown) return;
  pane.section.hidden = !isShown;
  pane.choice.ariaPressed = String(isShown);
  for (const column of byId("panes").querySelectorAll(".column")) {
    column.hidden = !column.querySelector("section:not([hidden])");
  }
  // A divider stands before each part, and shows only between two that do.
  for (const divider of document.querySelectorAll(".divider")) {
    divider.hidden = divider.nextElementSibling.hidden || !partBefore(divider);
  }
  if (isShown) drawPane(pane);
  else pane.body.replaceChildren();
  lightChosenLine();
}

function partBefore(divider) {
  let part = divider.previousElementSibling;
  while (part && (part.hidden || part.classList.contains("divider"))) part = part.previousElementSibling;
  return part;
}

function addDivider(parent, isBetweenColumns) {
  const divider = add(parent, "div", { className: "divider", role: "separator", tabIndex: 0, hidden: true });
  divider.ariaOrientation = isBetweenColumns ? "vertical" : "horizontal";
  divider.dataset.label = "resize";

  // The two neighbours trade their shares, so the other panes stay as they are.
  const moveBy = (pixels) => {
    const parts = [partBefore(divider), divider.nextElementSibling];
    const [before, after] = parts.map((part) => (isBetweenColumns ? part.offsetWidth : part.offsetHeight));
    const shares = parts.reduce((sum, part) => sum + Number(getComputedStyle(part).flexGrow), 0);
    const fraction = Math.min(0.92, Math.max(0.08, (before + pixels) / (before + after)));
    parts[0].style.flexGrow = shares * fraction;
    parts[1].style.flexGrow = shares * (1 - fraction);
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
    const direction = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 }[event.key];
    if (!direction) return;
    event.preventDefault();
    event.stopPropagation();
    moveBy(40 * direction);
  });
}
