// The editor is CodeMirror, joined to the language server, with the list of problems under it.
import { getIndentUnit, indentService } from "@codemirror/language";
import { type Diagnostic, lintGutter } from "@codemirror/lint";
import { languageServerExtensions, LSPClient } from "@codemirror/lsp-client";
import { Compartment, EditorState, type Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { basicSetup } from "codemirror";
import tables from "duckc:tables";
import { Duckc, type Launcher } from "../engine/duckc.js";
import { connect, type Connection } from "../engine/language-server.js";
import { analysis } from "./analysis.js";
import { add, byId } from "./page.js";
import { optionsOf } from "./runner.js";
import type { Program } from "./shelf.js";
import { editorPhrases, language, word } from "./words.js";

/**
 * The indentation grows by one level after a line that opens a block, and shrinks on a line that closes it.
 */
const indentByBrackets = indentService.of((context, position) => {
  const above = context.lineAt(
    context.simulatedBreak === position ? position : Math.max(position - 1, 0),
    -1,
  );
  const levels =
    Number(/[{[]\s*$/.test(above.text)) - Number(/^\s*[}\]]/.test(context.textAfterPos(position)));
  return Math.max(context.lineIndent(above.from, -1) + levels * getIndentUnit(context.state), 0);
});

function lineCommentOf({ name, dialect }: Program): string {
  const byName = Object.values(tables.dialects).find(({ extensions }) =>
    extensions.some((each) => name.endsWith(each)),
  );
  return (tables.dialects[dialect] ?? byName)?.lineComment ?? "//";
}

export class Editor {
  readonly #view = new EditorView({ parent: byId("editor") });
  /** This compartment holds what depends on the program's name and options, and on the page's language. */
  readonly #settings = new Compartment();
  readonly #duckc: Duckc;
  #connection?: Connection;

  constructor(
    launcher: Launcher,
    private readonly onChange: (text: string) => void,
  ) {
    this.#duckc = new Duckc(launcher);
  }

  open(program: Program): void {
    const extensions = [
      basicSetup,
      lintGutter(),
      indentByBrackets,
      EditorView.updateListener.of(
        ({ docChanged, state }) => docChanged && this.onChange(state.doc.toString()),
      ),
      this.#settings.of(this.#settingsFor(program)),
    ];
    this.#view.setState(EditorState.create({ doc: program.text, extensions }));
  }

  /** The editor takes the program's new name and options, but keeps its text and its undo history. */
  reconfigure(program: Program): void {
    // The settings are emptied first, because the client opens a document only for a view that is new to it.
    this.#view.dispatch({ effects: this.#settings.reconfigure([]) });
    this.#view.dispatch({ effects: this.#settings.reconfigure(this.#settingsFor(program)) });
  }

  focus(): void {
    this.#view.focus();
  }

  #settingsFor(program: Program): Extension {
    const listeners = new Set<(message: string) => void>();
    this.#connection?.close();
    this.#connection = connect(this.#duckc, optionsOf(program), (message) =>
      listeners.forEach((each) => each(message)),
    );
    const client = new LSPClient({
      timeout: 60_000,
      extensions: [analysis((problems) => this.#list(problems)), ...languageServerExtensions()],
    }).connect({
      send: this.#connection.send,
      subscribe: (listener) => listeners.add(listener),
      unsubscribe: (listener) => listeners.delete(listener),
    });
    const facts = { commentTokens: { line: lineCommentOf(program) }, indentOnInput: /^\s*[}\]]$/ };
    return [
      client.plugin(`file:///${encodeURIComponent(program.name)}`, ""),
      EditorState.languageData.of(() => [facts]),
      EditorState.phrases.of(editorPhrases[language()]),
      EditorView.contentAttributes.of({ "aria-label": word("editor") }),
    ];
  }

  #list(problems: Diagnostic[]): void {
    const view = this.#view;
    const list = byId("problems");
    list.replaceChildren();
    if (problems.length === 0) add(list, "li", { textContent: word("noProblems") });
    for (const { from, to, severity, message, actions } of problems) {
      const item = add(list, "li", { className: severity });
      const place = word("line", String(view.state.doc.lineAt(from).number));
      add(item, "button", { className: "place", textContent: place }).addEventListener("click", () => {
        view.dispatch({ selection: { anchor: Math.min(from, view.state.doc.length) }, scrollIntoView: true });
        view.focus();
      });
      add(item, "span", { textContent: message });
      for (const { name, apply } of actions ?? [])
        add(item, "button", { className: "fix", textContent: name }).addEventListener("click", () =>
          apply(view, from, to),
        );
    }
  }
}
