// The flow graph: each function's basic blocks, in order, with an arrow for every jump. Those that go
// forward pass on the left, and those that go back, as a loop's does, on the right.

const LANE_WIDTH = 12;

function addSvg(parent, tag, attributes) {
  const element = parent.appendChild(document.createElementNS(byId("shapes").namespaceURI, tag));
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return element;
}

/** Gives each jump the innermost lane that is free along its way. Returns how many lanes there are. */
function assignLanes(jumps) {
  const lanes = [];
  for (const jump of jumps.sort((one, other) => one.last - one.first - (other.last - other.first))) {
    const isFree = (lane) => lane.every(({ first, last }) => last < jump.first || jump.last < first);
    jump.lane = lanes.findIndex(isFree);
    if (jump.lane < 0) jump.lane = lanes.push([]) - 1;
    lanes[jump.lane].push(jump);
  }
  return lanes.length;
}

function drawFunctionFlow(body, { name, blocks }) {
  add(body, "h3", { textContent: name });
  const graph = add(body, "div", { className: "graph" });
  const boxes = blocks.map(([begin, end]) => {
    const box = add(graph, "div", { className: "block" });
    for (let number = begin; number < end; number++) addQuad(box, number);
    return box;
  });
  const edges = blocks.flatMap(([, end, successors], from) => successors.map((to, index) => {
    const jumpsIfTrue = data.quads[end - 1][0].startsWith("(GOTOT");
    const caption = successors.length === 2 ? word((index === 1) === jumpsIfTrue ? "yes" : "no") : "";
    return { from, to, caption, first: Math.min(from, to), last: Math.max(from, to), falls: index === 0 && to === from + 1 };
  }));
  const margins = [true, false].map((isForward) =>
    LANE_WIDTH * (1 + assignLanes(edges.filter(({ from, to, falls }) => !falls && to > from === isForward))));
  graph.style.padding = `0 ${margins[1]}px 0 ${margins[0]}px`;

  const arrows = addSvg(graph, "svg", { "aria-hidden": "true" });
  for (const { from, to, caption, lane, falls } of edges) {
    const { offsetLeft: left, offsetWidth: width } = boxes[from];
    const bottom = boxes[from].offsetTop + boxes[from].offsetHeight;
    const top = boxes[to].offsetTop;
    const side = to > from ? left : left + width;
    const turn = side + (to > from ? -1 : 1) * LANE_WIDTH * (lane + 1);
    const route = falls ? `M${left + width / 2} ${bottom}V${top}` : `M${side} ${bottom - 9}H${turn}V${top + 9}H${side}`;
    addSvg(arrows, "path", { d: route, class: to > from ? "forward" : "backward" });
    addSvg(arrows, "text", { x: falls ? left + width / 2 + 8 : left, y: bottom + 13 }).textContent = caption;
  }
}

function drawFlow(body) {
  data.functions.forEach((each) => drawFunctionFlow(body, each));
}
