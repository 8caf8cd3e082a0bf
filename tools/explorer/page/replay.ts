// A replay rebuilds the VM's memory by applying the recorded writes in order. Recording.h explains
// how a step numbers the slots that it writes.
import { calls, type FunctionEntry, functions, globals, type Recording, type RunStep } from "./data.js";

const RETURNS = -1;
/** A write has this offset when it sets a scalar, or empties a whole array. */
export const NO_OFFSET = -1;

export interface ArrayValue {
  elements: Map<number, string>;
  lastWritten: number;
}

/** A slot or an element that has no value yet is absent from its map. */
export class Storage {
  readonly scalars = new Map<number, string>();
  readonly arrays = new Map<number, ArrayValue>();
}

interface ActivationRecord {
  owner: FunctionEntry;
  storage: Storage;
}

export const emptyArray = (): ArrayValue => ({ elements: new Map(), lastWritten: 0 });

export const quadOf = (step: RunStep | undefined): number | undefined =>
  Array.isArray(step) ? step[0] : step;

export class Replay {
  time = 0;
  readonly globals = new Storage();
  readonly stack: ActivationRecord[] = [{ owner: functions.at(-1)!, storage: new Storage() }];
  private latestWrites: { storage: Storage; slot: number; offset: number }[] = [];

  constructor(private readonly recording: Recording) {}

  applyStep(): void {
    const { steps, values, errors, isCutShort } = this.recording;
    const step = steps[this.time++]!;
    const hasFailed = this.time === steps.length && errors !== "" && !isCutShort;
    const callee = hasFailed ? null : calls[quadOf(step)!];
    if (callee === RETURNS) {
      if (this.stack.length > 1) this.stack.pop();
    } else if (typeof callee === "number") {
      this.stack.push({ owner: functions[callee]!, storage: new Storage() });
    }

    this.latestWrites = [];
    if (!Array.isArray(step)) return;
    for (let at = 1; at < step.length; at += 3) this.write(step[at]!, step[at + 1]!, values[step[at + 2]!]!);
  }

  wasJustWritten(storage: Storage, slot: number, offset: number): boolean {
    return this.latestWrites.some(
      (each) => each.storage === storage && each.slot === slot && each.offset === offset,
    );
  }

  private write(slot: number, offset: number, value: string): void {
    const running = this.stack.at(-1)!;
    const storage = slot < 0 ? this.globals : running.storage;
    // A temporary has no entry among the variables, and is always a scalar.
    const [, dimensions = []] = (slot < 0 ? globals[-1 - slot] : running.owner.locals[slot]) ?? [];
    if (dimensions.length === 0) {
      storage.scalars.set(slot, value);
    } else if (offset === NO_OFFSET) {
      storage.arrays.set(slot, emptyArray());
    } else {
      const { elements } = storage.arrays.get(slot) ?? emptyArray();
      storage.arrays.set(slot, { elements: elements.set(offset, value), lastWritten: offset });
    }
    this.latestWrites.push({ storage, slot, offset });
  }
}
