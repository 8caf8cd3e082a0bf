// The shelf keeps the user's programs in the browser. An example, a link or an opened file joins them under a
// free name, so nothing is ever overwritten.
import tables from "duckc:tables";
import { type Choices, defaultChoices } from "../engine/options.js";

export interface Program extends Choices {
  name: string;
  text: string;
}

const PREFIX = "duckc/program/";

/** The result is a valid name for a file on any system. */
export const cleanName = (name: string): string =>
  [...name.replace(/[\\/:*?"<>|\p{C}]/gu, "_").trim()]
    .slice(-100)
    .join("")
    .replace(/^[-.]*/, "") || "program";

/** The value comes from storage or from a link, so it may hold anything and is checked. */
export function asProgram(value: unknown): Program | undefined {
  const { name, text, dialect, sheet, division } = Object(value) as Record<string, unknown>;
  if (typeof name !== "string" || typeof text !== "string") return undefined;
  const among = (choice: unknown, known: string[]): string | undefined =>
    known.find((each) => each === choice);
  return {
    name: cleanName(name),
    text: text.replace(/\r\n?/g, "\n"),
    dialect: among(dialect, Object.keys(tables.dialects)) ?? defaultChoices.dialect,
    sheet: among(sheet, tables.sheets) ?? defaultChoices.sheet,
    division: among(division, ["exact"]) ?? defaultChoices.division,
  };
}

export class Shelf {
  /** This map holds what the browser refused to keep, because its storage is full or forbidden. */
  readonly #unkept = new Map<string, string>();

  constructor(private readonly onUnkept: () => void) {}

  names(): string[] {
    const keys = new Set([...this.#unkept.keys(), ...(this.#tryStorage(Object.keys) ?? [])]);
    return [...keys]
      .filter((key) => key.startsWith(PREFIX))
      .map((key) => key.slice(PREFIX.length))
      .sort();
  }

  get(name: string): Program | undefined {
    try {
      return asProgram(JSON.parse(this.#recall(PREFIX + name) ?? "null"));
    } catch {
      return undefined;
    }
  }

  put(program: Program): void {
    this.#keep(PREFIX + program.name, JSON.stringify(program));
  }

  remove(name: string): void {
    this.#unkept.delete(PREFIX + name);
    this.#tryStorage((storage) => storage.removeItem(PREFIX + name));
  }

  /**
   * The program gets the first free name of `fib.bd`, `fib-2.bd` and so on. If an equal program has one of
   * those names, that program is returned instead.
   */
  add(program: Program): Program {
    for (let copy = 1; ; copy++) {
      const name = copy === 1 ? program.name : cleanName(program.name.replace(/(\.[^.]*)?$/, `-${copy}$1`));
      const renamed = { ...program, name };
      const present = this.get(name);
      if (!present) this.put(renamed);
      if (!present || JSON.stringify(present) === JSON.stringify(renamed)) return renamed;
    }
  }

  preference(key: "language" | "current"): string | undefined {
    return this.#recall(`duckc/${key}`);
  }

  prefer(key: "language" | "current", value: string): void {
    this.#keep(`duckc/${key}`, value);
  }

  #recall(key: string): string | undefined {
    return this.#unkept.get(key) ?? this.#tryStorage((storage) => storage.getItem(key)) ?? undefined;
  }

  #keep(key: string, value: string): void {
    this.#unkept.set(key, value);
    if (!this.#tryStorage((storage) => (storage.setItem(key, value), this.#unkept.delete(key))))
      this.onUnkept();
  }

  #tryStorage<Value>(work: (storage: Storage) => Value): Value | undefined {
    try {
      return work(localStorage);
    } catch {
      return undefined;
    }
  }
}
