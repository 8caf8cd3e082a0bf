// The flow graph shows each function's basic blocks in order, with an arrow for every edge. Forward
// jumps pass on the left of the blocks, and backward jumps, such as a loop's, pass on the right.
import { type BasicBlock, type FunctionEntry, functions, quads } from "./data.js";
import { add, byId } from "./dom.js";
import { addQuads } from "./quadruples.js";
import { word } from "./words.js";

const LANE_WIDTH = 12;

interface Edge {
  from: number;
  to: number;
  caption: string;
  fallsThrough: boolean;
  /** A jump's arrow runs in a lane beside the blocks, and lane 0 is the nearest to them. */
  lane: number;
}

const isForward = ({ from, to }: Edge): boolean => to > from;
const lengthOf = ({ from, to }: Edge): number => Math.abs(to - from);
const endsAbove = (one: Edge, other: Edge): boolean =>
  Math.max(one.from, one.to) < Math.min(other.from, other.to);

function addSvg(parent: Element, tag: string, attributes: Record<string, string | number>): Element {
  const element = parent.appendChild(document.createElementNS(byId("shapes").namespaceURI, tag));
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  return element;
}

function edgesOf(blocks: BasicBlock[]): Edge[] {
  return blocks.flatMap(([, end, successors], from) =>
    successors.map((to, index) => {
      const jumpsIfTrue = quads[end - 1]![0].startsWith("(GOTOT");
      const caption = successors.length === 2 ? word((index === 1) === jumpsIfTrue ? "yes" : "no") : "";
      return { from, to, caption, fallsThrough: index === 0 && to === from + 1, lane: 0 };
    }),
  );
}

/** Each jump gets the innermost lane that is free along its way. The result is the number of lanes. */
function assignLanes(jumps: Edge[]): number {
  const lanes: Edge[][] = [];
  for (const jump of jumps.sort((one, other) => lengthOf(one) - lengthOf(other))) {
    jump.lane = lanes.findIndex((lane) =>
      lane.every((other) => endsAbove(other, jump) || endsAbove(jump, other)),
    );
    if (jump.lane < 0) jump.lane = lanes.push([]) - 1;
    lanes[jump.lane]!.push(jump);
  }
  return lanes.length;
}

function addArrow(arrows: Element, edge: Edge, source: HTMLElement, target: HTMLElement): void {
  const { offsetLeft: left, offsetWidth: width } = source;
  const bottom = source.offsetTop + source.offsetHeight;
  const top = target.offsetTop;
  const side = isForward(edge) ? left : left + width;
  const bend = side + (isForward(edge) ? -1 : 1) * LANE_WIDTH * (edge.lane + 1);
  const route = edge.fallsThrough
    ? `M${left + width / 2} ${bottom}V${top}`
    : `M${side} ${bottom - 9}H${bend}V${top + 9}H${side}`;
  addSvg(arrows, "path", { d: route, class: isForward(edge) ? "forward" : "backward" });
  const x = edge.fallsThrough ? left + width / 2 + 8 : left;
  addSvg(arrows, "text", { x, y: bottom + 13 }).textContent = edge.caption;
}

function drawFunctionFlow(body: HTMLElement, { name, blocks }: FunctionEntry): void {
  add(body, "h3", { textContent: name });
  const graph = add(body, "div", { className: "graph" });
  const boxes = blocks.map(([begin, end]) => {
    const box = add(graph, "div", { className: "block" });
    addQuads(box, begin, end);
    return box;
  });
  const edges = edgesOf(blocks);
  const jumps = edges.filter((edge) => !edge.fallsThrough);
  const leftLanes = assignLanes(jumps.filter(isForward));
  const rightLanes = assignLanes(jumps.filter((jump) => !isForward(jump)));
  graph.style.padding = `0 ${LANE_WIDTH * (1 + rightLanes)}px 0 ${LANE_WIDTH * (1 + leftLanes)}px`;

  const arrows = addSvg(graph, "svg", { "aria-hidden": "true" });
  for (const edge of edges) addArrow(arrows, edge, boxes[edge.from]!, boxes[edge.to]!);
}

export function drawFlow(body: HTMLElement): void {
  for (const each of functions) drawFunctionFlow(body, each);
}
