// The page starts here. This file keeps the list of programs, and gives each button its action.
import examples from "duckc:examples";
import tables from "duckc:tables";
import { browserThreads } from "../engine/browser-thread.js";
import { Duckc, type Launcher } from "../engine/duckc.js";
import type { Decoded } from "../engine/types.js";
import { Editor } from "./editor.js";
import { fragmentFor, holdsProgram, programIn } from "./link.js";
import { add, byId, download, tell } from "./page.js";
import { Runner } from "./runner.js";
import { asProgram, cleanName, type Program, Shelf } from "./shelf.js";
import { language, setLanguage, word } from "./words.js";

const CHOICES = ["dialect", "sheet", "division"] as const;

const shelf = new Shelf(() => tell(word("notKept")));
const field = (id: string): HTMLInputElement => byId<HTMLInputElement>(id);
const on = (id: string, event: string, act: () => unknown): void => byId(id).addEventListener(event, act);

/** This name's extension implies no dialect, so the program's first word chooses one. */
const neutralName = (): string => `${word("program").toLowerCase()}.txt`;

class Playground {
  readonly #editor: Editor;
  readonly #runner: Runner;
  readonly #decoder: Duckc;
  #program!: Program;

  constructor(launcher: Launcher) {
    this.#editor = new Editor(launcher, (text) => this.#change({ text }));
    this.#runner = new Runner(launcher);
    this.#decoder = new Duckc(launcher);
    this.#open(shelf.get(shelf.preference("current") ?? "") ?? this.#anyProgram());
    this.#listen();
  }

  async openLink(): Promise<void> {
    const { hash } = location;
    if (!holdsProgram(hash)) return;
    // The link leaves the address bar, or a reload would open it again beside the edited copy.
    history.replaceState(null, "", location.pathname + location.search);
    const program = await programIn(hash);
    if (program) this.#open(shelf.add(program));
    tell(program ? word("linkOpened", this.#program.name) : word("badLink"));
  }

  #listen(): void {
    on("run", "click", () => this.#run());
    on("stop", "click", () => this.#runner.stop());
    on("explore", "click", () => this.#showExplorer(byId("explorer").hidden));
    on("programs", "change", () => this.#open(shelf.get(field("programs").value) ?? this.#anyProgram()));
    on("examples", "change", () => {
      const { name, text } = examples.find((each) => each.name === field("examples").value)!;
      this.#open(shelf.add(asProgram({ name, text })!));
      field("examples").value = "";
    });
    on("new", "click", () => {
      this.#open(shelf.add({ ...this.#program, name: neutralName(), text: "", dialect: "auto" }));
      this.#editor.focus();
    });
    on("open", "click", () => field("file").click());
    on("file", "change", () => this.#openFile());
    on("save", "click", () => download(this.#program.name, new Blob([this.#program.text])));
    on("link", "click", () => this.#share());
    on("name", "change", () => this.#rename(cleanName(field("name").value)));
    on("delete", "click", () => {
      if (!confirm(word("confirmDelete", this.#program.name))) return;
      shelf.remove(this.#program.name);
      this.#open(this.#anyProgram());
    });
    for (const choice of CHOICES)
      on(choice, "change", () => {
        this.#change({ [choice]: field(choice).value });
        this.#refresh();
      });
    on("language", "click", () => {
      setLanguage(language() === "es" ? "en" : "es");
      shelf.prefer("language", language());
      tell("");
      this.#refresh();
    });
    addEventListener("hashchange", () => void this.openLink());
    // This event means that another tab has saved something, which our older text must not overwrite.
    addEventListener("storage", () => {
      const kept = shelf.get(this.#program.name);
      if (kept && JSON.stringify(kept) !== JSON.stringify(this.#program)) this.#open(kept);
      else this.#fillFields();
    });
    addEventListener("keydown", (event) => this.#shortcut(event), { capture: true });
  }

  #shortcut(event: KeyboardEvent): void {
    const button = { Enter: "run", ".": "stop", s: "save" }[event.key];
    // Windows reports AltGr as Ctrl and Alt.
    if (!button || !(event.ctrlKey || event.metaKey) || event.altKey) return;
    event.preventDefault();
    event.stopPropagation();
    byId(button).click();
  }

  #anyProgram(): Program {
    const first = examples.find(
      ({ dialect }) => dialect === (language() === "es" ? "patito-es" : "babyduck"),
    );
    return (
      shelf.get(shelf.names()[0] ?? "") ?? shelf.add(asProgram({ name: neutralName(), text: first!.text })!)
    );
  }

  #open(program: Program): void {
    this.#program = program;
    shelf.prefer("current", program.name);
    this.#editor.open(program);
    this.#fillFields();
    this.#showExplorer(false);
  }

  #change(change: Partial<Program>): void {
    this.#program = { ...this.#program, ...change };
    shelf.put(this.#program);
  }

  #refresh(): void {
    this.#editor.reconfigure(this.#program);
    this.#fillFields();
    this.#showExplorer(!byId("explorer").hidden);
  }

  #fillFields(): void {
    byId("programs").replaceChildren(...shelf.names().map((name) => new Option(name, name)));
    field("programs").value = field("name").value = this.#program.name;
    for (const choice of CHOICES) field(choice).value = this.#program[choice];
    field("dialect").disabled = this.#program.sheet !== "none";
  }

  #rename(name: string): void {
    const old = this.#program.name;
    if (!shelf.get(name)) {
      this.#change({ name });
      shelf.remove(old);
      shelf.prefer("current", name);
    } else if (name !== old) {
      tell(word("nameInUse"));
    }
    this.#refresh();
  }

  #run(): void {
    this.#showExplorer(false);
    void this.#runner.run(this.#program);
  }

  #showExplorer(isShown: boolean): void {
    byId("explorer").hidden = !isShown;
    byId("workbench").hidden = isShown;
    byId("explore").setAttribute("aria-pressed", String(isShown));
    if (isShown) void this.#runner.explore(this.#program, byId("explorer"));
  }

  async #openFile(): Promise<void> {
    const [file] = field("file").files!;
    if (!file) return;
    // One byte past duckc's limit on a source is enough for duckc to report that the file is too large.
    const bytes = new Uint8Array(await file.slice(0, (16 << 20) + 1).arrayBuffer());
    field("file").value = "";
    const decoded = await this.#decoder.use<Decoded>((engine) => engine.decode(bytes, language() === "es"));
    this.#decoder.kill();
    tell("problem" in decoded ? `${file.name}: ${decoded.problem}` : "");
    if ("text" in decoded) this.#open(shelf.add(asProgram({ name: file.name, text: decoded.text })!));
  }

  async #share(): Promise<void> {
    const link = location.href.replace(/#.*/, "") + (await fragmentFor(this.#program));
    // A page that came over plain HTTP has no clipboard.
    const isCopied = await navigator.clipboard?.writeText(link).then(
      () => true,
      () => false,
    );
    tell(`${word(isCopied ? "linkCopied" : "copyLink")} `);
    const box = add(byId("status"), "input", { value: link, readOnly: true, ariaLabel: word("link") });
    if (!isCopied) box.select();
  }
}

function fillLists(): void {
  for (const { dialect, name } of examples) byId("examples").append(new Option(`${dialect}: ${name}`, name));
  byId("dialect").append(...Object.keys(tables.dialects).map((name) => new Option(name)));
  byId("sheet").append(...tables.sheets.map((name) => new Option(name)));
}

async function load(): Promise<Launcher> {
  const fetched = async (name: string): Promise<Uint8Array<ArrayBuffer>> => {
    const response = await fetch(name);
    if (!response.ok) throw new Error(`${name}: ${response.status}`);
    return new Uint8Array(await response.arrayBuffer());
  };
  const [wasm, script] = await Promise.all([fetched("duckc.wasm"), fetched("worker.js")]);
  if (!WebAssembly.validate(wasm)) throw new Error("WebAssembly");
  return { wasm, startThread: browserThreads(script) };
}

setLanguage((shelf.preference("language") ?? navigator.language).startsWith("es") ? "es" : "en");
fillLists();
tell(word("loading"));
load().then(
  (launcher) => {
    tell("");
    document.querySelector("header")!.inert = false;
    void new Playground(launcher).openLink();
    navigator.serviceWorker?.register("offline.js").catch(() => undefined);
  },
  (error) => tell(word("cannotStart", String(error))),
);
