// This file holds everything that the page itself says, in both languages.

export type Language = "en" | "es";

const words = {
  title: ["duckc playground", "duckc en el navegador"],
  otherLanguage: ["Español", "English"],
  program: ["Program", "Programa"],
  examples: ["Examples…", "Ejemplos…"],
  run: ["▶ Run", "▶ Ejecutar"],
  stop: ["■ Stop", "■ Detener"],
  explore: ["Explore", "Explorar"],
  new: ["New", "Nuevo"],
  open: ["Open", "Abrir"],
  save: ["Save", "Guardar"],
  link: ["Link", "Enlace"],
  options: ["Options", "Opciones"],
  name: ["File name", "Nombre del archivo"],
  dialect: ["Dialect", "Dialecto"],
  sheet: ["Course sheet", "Hoja del curso"],
  division: ["7 / 2 is", "7 / 2 da"],
  auto: ["as the file says", "según el archivo"],
  none: ["none", "ninguna"],
  delete: ["Delete this program", "Borrar este programa"],
  confirmDelete: ["Delete {0} from this browser?", "¿Borrar {0} de este navegador?"],
  editor: ["Source code", "Código fuente"],
  problems: ["Problems", "Problemas"],
  noProblems: ["No problems.", "Sin problemas."],
  line: ["Line {0}", "Línea {0}"],
  console: ["Console", "Consola"],
  consoleHint: ["Press Run, or Ctrl+Enter.", "Pulsa Ejecutar, o Ctrl+Enter."],
  input: ["Type a value, and press Enter", "Escribe un valor y pulsa Enter"],
  send: ["Send", "Enviar"],
  endInput: ["No more input", "No hay más datos"],
  earlierDropped: ["(Earlier output is no longer shown.)", "(La salida anterior ya no se muestra.)"],
  pictures: ["Pictures", "Imágenes"],
  tooLarge: ["Too large to show:", "Demasiado grande para mostrarla:"],
  explorerInput: [
    "The explorer runs the program with what you last typed in the console.",
    "El explorador ejecuta el programa con lo último que escribiste en la consola.",
  ],
  loading: ["Loading…", "Cargando…"],
  running: ["Running…", "Ejecutando…"],
  waiting: ["Waiting for input.", "Esperando un dato."],
  finished: ["Finished.", "Terminó."],
  failed: ["Ended with an error.", "Terminó con un error."],
  stopped: ["Stopped.", "Se detuvo."],
  linkCopied: ["The link is copied.", "El enlace está copiado."],
  copyLink: ["Copy this link:", "Copia este enlace:"],
  linkOpened: [
    "Opened from a link as {0}. Your own programs are in the list.",
    "Se abrió desde un enlace como {0}. Tus programas siguen en la lista.",
  ],
  badLink: ["This link is cut short or damaged.", "Este enlace está incompleto o dañado."],
  nameInUse: ["Another program has that name.", "Otro programa tiene ese nombre."],
  notKept: [
    "This browser will not keep your work. Use Save.",
    "Este navegador no conservará tu trabajo. Usa Guardar.",
  ],
  cannotStart: [
    "duckc could not start. The page needs a web server, and a browser from 2023 or later. ({0})",
    "duckc no pudo iniciar. La página necesita un servidor web y un navegador de 2023 o posterior. ({0})",
  ],
} as const;

export type Word = keyof typeof words;

export const language = (): Language => (document.documentElement.lang === "es" ? "es" : "en");

export const word = (key: Word, argument = ""): string =>
  words[key][language() === "es" ? 1 : 0].replace("{0}", () => argument);

/** An element names its words in `data-text`, `data-label` or `data-placeholder`. */
export function setLanguage(chosen: Language): void {
  document.documentElement.lang = chosen;
  for (const element of document.querySelectorAll<HTMLElement>("[data-text], [data-label]")) {
    const { text, label, placeholder } = element.dataset as Record<string, Word | undefined>;
    if (text) element.textContent = word(text);
    if (label) element.setAttribute("aria-label", word(label));
    if (placeholder) element.setAttribute("placeholder", word(placeholder));
  }
}

/** These phrases translate CodeMirror's own interface. */
export const editorPhrases: Record<Language, Record<string, string>> = {
  en: {},
  es: {
    Find: "Buscar",
    Replace: "Reemplazar",
    next: "siguiente",
    previous: "anterior",
    all: "todos",
    "match case": "distinguir mayúsculas",
    regexp: "expresión regular",
    "by word": "palabra completa",
    replace: "reemplazar",
    "replace all": "reemplazar todos",
    close: "cerrar",
    "Go to line": "Ir a la línea",
    go: "ir",
    Completions: "Sugerencias",
    Diagnostics: "Problemas",
    "No diagnostics": "Sin problemas",
    "New name": "Nombre nuevo",
    rename: "renombrar",
  },
};
