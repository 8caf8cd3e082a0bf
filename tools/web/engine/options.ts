// The choices that the playground and the editor offer become options of the command line here.

export interface Choices {
  dialect: string;
  sheet: string;
  division: string;
}

export const defaultChoices: Choices = { dialect: "auto", sheet: "none", division: "truncate" };

export function optionsFor({ dialect, sheet, division }: Choices): string[] {
  // A sheet brings its own dialect.
  const grammar =
    sheet !== "none" ? [`--sheet=${sheet}`] : dialect !== "auto" ? [`--dialect=${dialect}`] : [];
  return [...grammar, `--division=${division}`];
}
