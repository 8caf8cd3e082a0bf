// Stepping through the translation: the generator's stacks, and the quadruples as they come to be.

const translation = data.translation && {
  name: "translation",
  panes: ["stacks"],
  length: data.translation.steps.length,
  time: 0,
  current() { return data.translation.steps[this.time - 1]; },
  /** A step by line ends where this changes. */
  lineAt: (time) => data.translation.steps[time - 1]?.place[0],
  place() { return this.current()?.place; },
  lines() { return { next: this.current()?.place[0] }; },
  status() { return this.current()?.action[root.lang] ?? ""; },

  /** How many quadruples exist, which jumps still lack their target, and the one that this step is about. */
  quads() {
    const state = { count: 0, pending: new Set() };
    for (const { emits, leavesPending, fills } of data.translation.steps.slice(0, this.time)) {
      state.next = emits ?? leavesPending ?? fills;
      state.count = Math.max(state.count, (state.next ?? -1) + 1);
      if (leavesPending !== undefined) state.pending.add(leavesPending);
      state.pending.delete(fills);
    }
    return state;
  },
};

function updateStacks(body) {
  const step = translation.current();
  body.replaceChildren();
  add(body, "p", { textContent: step?.action[root.lang] ?? "", className: "action" });
  add(body, "p", { textContent: step?.cube ? `${word("cubeSays")} ${step.cube}` : "", className: "answer" });
  const piles = add(body, "div", { className: "piles" });
  ["operands", "types", "operators", "jumps"].forEach((name, index) => {
    const pile = add(piles, "div", { id: name });
    add(pile, "h3", { textContent: word(name) });
    for (const item of step?.stacks[index] ?? []) add(pile, "div", { textContent: item, className: "cell" });
  });
  if (data.translation.isCutShort && translation.time === translation.length) {
    add(body, "p", { textContent: word("stepsCutShort") });
  }
}
