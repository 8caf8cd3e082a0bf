// This file builds the debugger's tree of variables. The protocol names each node that can be expanded by a
// number, which lasts while the program is paused.
import type { DebugProtocol } from "@vscode/debugprotocol";
import type { Ask } from "../engine/run.js";
import type { Scope, Variable } from "../engine/types.js";

/** A place is a variable, or the part of an array that some of its indexes select. */
interface Place {
  scope: Scope;
  index: number;
  variable: Variable;
  indexes: number[];
}

const product = (sizes: number[]): number => sizes.reduce((all, size) => all * size, 1);

const offsetOf = ({ variable: { dimensions }, indexes }: Place): number =>
  indexes.reduce((sum, index, at) => sum + index * product(dimensions.slice(at + 1)), 0);

export class Variables {
  readonly #opened: (Scope | Place)[] = [];

  constructor(private readonly ask: Ask) {}

  numberFor(thing: Scope | Place): number {
    return this.#opened.push(thing);
  }

  async childrenOf({
    variablesReference,
    filter,
    start = 0,
    count,
  }: DebugProtocol.VariablesArguments): Promise<DebugProtocol.Variable[]> {
    const thing = this.#opened[variablesReference - 1];
    if (!thing) return [];
    if (!("variable" in thing))
      return Promise.all((await this.#placesIn(thing)).map((place) => this.#describe(place)));
    const size = filter === "named" ? 0 : thing.variable.dimensions[thing.indexes.length]!;
    const length = Math.min(count || size, size - start);
    return Promise.all(
      Array.from({ length }, (_, at) =>
        this.#describe({ ...thing, indexes: [...thing.indexes, start + at] }),
      ),
    );
  }

  /** The text is a variable or an element, such as `n`, `a[2]` or `m[i][j]`. */
  async find(call: number, text: string): Promise<DebugProtocol.Variable | undefined> {
    const [, name, rest] = /^([^[\]]+)((?:\[[^[\]]+\])*)$/.exec(text.replace(/\s/g, "").normalize()) ?? [];
    const places = [
      ...(await this.#placesIn({ call, isGlobal: false })),
      ...(await this.#placesIn({ call, isGlobal: true })),
    ];
    const named = (wanted?: string): Place | undefined =>
      places.find(({ variable }) => variable.name === wanted);
    const place = named(name);
    const indexes = (rest?.match(/[^[\]]+/g) ?? []).map((each) =>
      Number(named(each)?.variable.value ?? each),
    );
    const fits = (index: number, at: number): boolean =>
      Number.isInteger(index) && index >= 0 && index < (place!.variable.dimensions[at] ?? 0);
    return place && indexes.every(fits) ? this.#describe({ ...place, indexes }) : undefined;
  }

  async #placesIn(scope: Scope): Promise<Place[]> {
    return (await this.ask("variables", scope)).map((variable, index) => ({
      scope,
      index,
      variable,
      indexes: [],
    }));
  }

  async #describe(place: Place): Promise<DebugProtocol.Variable> {
    const { scope, index, variable, indexes } = place;
    const rest = variable.dimensions.slice(indexes.length);
    const begin = offsetOf(place);
    const SHOWN = 8;
    const end = begin + Math.min(product(rest), SHOWN);
    const elements =
      indexes.length > 0 && (await this.ask("elements", { ...scope, index, begin, end })).join(", ");
    const more = product(rest) > SHOWN ? ", ..." : "";
    return {
      name: indexes.length > 0 ? `[${indexes.at(-1)}]` : variable.name,
      value: elements === false ? variable.value : rest.length > 0 ? `[${elements}${more}]` : elements,
      variablesReference: rest.length > 0 ? this.numberFor(place) : 0,
      indexedVariables: rest[0],
    };
  }
}
