// Stepping through the translation shows the generator's stacks, and each quadruple as it is emitted.
import type { TranslationLog, TranslationStep } from "./data.js";
import { add } from "./dom.js";
import type { Focus, Timeline } from "./timeline.js";
import { inLanguage, type Word, word } from "./words.js";

const STACKS: Word[] = ["operands", "types", "operators", "jumps"];

export class Translation implements Timeline {
  readonly name = "translation";
  readonly panes: Word[] = ["stacks"];
  time = 0;

  constructor(readonly log: TranslationLog) {}

  get length(): number {
    return this.log.steps.length;
  }

  get step(): TranslationStep | undefined {
    return this.log.steps[this.time - 1];
  }

  lineAt(time: number): number | undefined {
    return this.log.steps[time - 1]?.place[0];
  }

  focus(): Focus {
    const pendingJumps = new Set<number>();
    let emitted = 0;
    let nextQuad: number | undefined;
    for (const { emits, leavesPending, fills } of this.log.steps.slice(0, this.time)) {
      nextQuad = emits ?? leavesPending ?? fills;
      emitted = Math.max(emitted, (nextQuad ?? -1) + 1);
      if (leavesPending !== undefined) pendingJumps.add(leavesPending);
      if (fills !== undefined) pendingJumps.delete(fills);
    }
    return { span: this.step?.place, nextLine: this.lineAt(this.time), nextQuad, emitted, pendingJumps };
  }

  status(): string {
    return this.step ? inLanguage(this.step.action) : "";
  }
}

export function updateStacks(body: HTMLElement, translation: Translation): void {
  const { step } = translation;
  body.replaceChildren();
  add(body, "p", { textContent: translation.status(), className: "action" });
  add(body, "p", { textContent: step?.cube ? `${word("cubeSays")} ${step.cube}` : "", className: "answer" });
  const piles = add(body, "div", { className: "piles" });
  STACKS.forEach((name, index) => {
    const pile = add(piles, "div", { id: name });
    add(pile, "h3", { textContent: word(name) });
    for (const item of step?.stacks[index] ?? []) add(pile, "div", { textContent: item, className: "cell" });
  });
  if (translation.log.isCutShort && translation.time === translation.length)
    add(body, "p", { textContent: word("stepsCutShort") });
}
