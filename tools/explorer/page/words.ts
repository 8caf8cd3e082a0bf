// This file holds everything that the page itself says, in both languages.
import type { Language, Translated } from "./data.js";
import { findAll, root } from "./dom.js";

/** Each entry has the English text, and then the Spanish one. */
const TEXT = {
  otherLanguage: ["Español", "English"],
  theme: ["Light / dark", "Claro / oscuro"],
  diagnostics: ["Diagnostics", "Diagnósticos"],
  panes: ["Panes to show", "Paneles a la vista"],
  resize: ["Drag to resize", "Arrastra para cambiar el tamaño"],
  source: ["Source", "Código"],
  tokens: ["Tokens", "Tokens"],
  parseTree: ["Parse tree", "Árbol de análisis"],
  tree: ["Syntax tree", "Árbol sintáctico"],
  cube: ["Cube", "Cubo"],
  symbols: ["Tables", "Tablas"],
  quads: ["Quadruples", "Cuádruplos"],
  flow: ["Flow graph", "Grafo de flujo"],
  checks: ["Checks", "Revisiones"],
  lowered: ["LLVM IR", "LLVM IR"],
  passes: ["Passes", "Pases"],
  noPasses: ["No pass changed the program.", "Ningún pase cambió el programa."],
  passesCutShort: [
    "The list ends here; duckc --emit=passes shows all of it.",
    "La lista termina aquí; duckc --emit=passes la muestra completa.",
  ],
  optimised: ["Optimised", "Optimizado"],
  assembly: ["Assembly", "Ensamblador"],
  stacks: ["Stacks", "Pilas"],
  memory: ["Memory", "Memoria"],
  output: ["Output", "Salida"],

  stepping: ["Stepping", "Paso a paso"],
  run: ["Run", "Ejecución"],
  translation: ["Translation", "Traducción"],
  first: ["Start", "Inicio"],
  lineBack: ["⇤ Line", "⇤ Línea"],
  back: ["← Step", "← Paso"],
  forward: ["Step →", "Paso →"],
  lineForward: ["Line ⇥", "Línea ⇥"],
  last: ["End", "Final"],
  step: ["Step", "Paso"],
  nextLine: ["next: line", "sigue: línea"],
  hint: [
    "Choose a line to see it in every pane, or step with ← and →.",
    "Elige una línea para verla en cada panel, o avanza con ← y →.",
  ],

  operands: ["Operands", "Operandos"],
  types: ["Types", "Tipos"],
  operators: ["Operators", "Operadores"],
  jumps: ["Jumps", "Saltos"],
  cubeSays: ["The cube says", "El cubo responde"],
  stepsCutShort: [
    "The steps end here; the translation goes on.",
    "Los pasos terminan aquí; la traducción sigue.",
  ],

  globals: ["Globals", "Globales"],
  temporaries: ["temporaries", "temporales"],
  moreFrames: ["more calls in progress", "llamadas más en curso"],
  unset: ["no value yet", "todavía sin valor"],
  picture: ["A picture that the program makes", "Una imagen que hace el programa"],
  pictureLater: ["Later in the run:", "Más adelante en la ejecución:"],
  cutShort: ["The recording ends here; the run goes on.", "La grabación termina aquí; la ejecución sigue."],
  stepsLeftOut: [
    "The steps end here, but this is the output of the whole run.",
    "Los pasos terminan aquí, pero esta es la salida de toda la ejecución.",
  ],
  yes: ["true", "verdadero"],
  no: ["false", "falso"],
} as const;

export type Word = keyof typeof TEXT;

/** The compiler names the kinds of tokens and of tree nodes in English, so the page translates them. */
const SPANISH_LABELS = new Map(
  Object.entries({
    keyword: "reservada",
    symbol: "símbolo",
    id: "nombre",
    int: "entero",
    float: "flotante",
    string: "cadena",
    char: "carácter",
    program: "programa",
    function: "función",
    parameter: "parámetro",
    body: "cuerpo",
    assign: "asignación",
    evaluate: "evaluación",
    return: "regreso",
    print: "escritura",
    read: "lectura",
    if: "si",
    then: "entonces",
    else: "sino",
    while: "mientras",
    "do-while": "haz-mientras",
    for: "por",
    count: "conteo",
    start: "inicio",
    step: "paso",
    element: "elemento",
    call: "llamada",
    unary: "unario",
    binary: "binario",
    rows: "lista",
  }),
);

export const language = (): Language => (root.lang === "es" ? "es" : "en");
export const inLanguage = (text: Translated): string => text[language()];
export const word = (key: Word): string => TEXT[key][language() === "es" ? 1 : 0];
export const label = (english: string): string =>
  (language() === "es" && SPANISH_LABELS.get(english)) || english;

/** An element names its text in `data-text`, and its accessible name in `data-label`. */
export function applyWords(): void {
  for (const each of findAll(document, "[data-text]")) each.textContent = word(each.dataset.text as Word);
  for (const each of findAll(document, "[data-label]")) each.ariaLabel = word(each.dataset.label as Word);
}
