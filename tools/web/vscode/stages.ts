// This file shows a program's quadruples beside its source, and opens its explorer.
import * as vscode from "vscode";
import { Duckc, type Launcher } from "../engine/duckc.js";
import { baseName, commandFor } from "./commands.js";

export const LISTING_SCHEME = "duckc-quads";
const TYPING_PAUSE_MILLISECONDS = 300;

const listingOf = (source: vscode.Uri): vscode.Uri =>
  vscode.Uri.from({ scheme: LISTING_SCHEME, path: `/${baseName(source)}.quad`, query: source.toString() });

/** The listing follows the text as it is typed, and highlights what comes from the cursor's line. */
export class Stages implements vscode.TextDocumentContentProvider, vscode.Disposable {
  readonly #duckc: Duckc;
  readonly #changes = new vscode.EventEmitter<vscode.Uri>();
  readonly onDidChange = this.#changes.event;
  readonly #lit = vscode.window.createTextEditorDecorationType({
    isWholeLine: true,
    backgroundColor: new vscode.ThemeColor("editor.findMatchHighlightBackground"),
  });
  readonly #listeners: vscode.Disposable;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(launcher: Launcher) {
    this.#duckc = new Duckc(launcher);
    this.#listeners = vscode.Disposable.from(
      vscode.workspace.registerTextDocumentContentProvider(LISTING_SCHEME, this),
      vscode.window.onDidChangeTextEditorSelection(() => this.#light()),
      vscode.workspace.onDidChangeConfiguration(() => this.#refreshSoon()),
      vscode.workspace.onDidChangeTextDocument(({ document }) =>
        document.uri.scheme === LISTING_SCHEME ? this.#light() : this.#refreshSoon(),
      ),
    );
  }

  async showQuadruples(source: vscode.TextDocument): Promise<void> {
    const beside = { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true };
    await vscode.window.showTextDocument(listingOf(source.uri), beside);
    this.#light();
  }

  async explore(source: vscode.TextDocument): Promise<void> {
    const { output } = await this.#duckc.collect(commandFor(source, "explore", "-o", "-"));
    const options = { enableScripts: true, retainContextWhenHidden: true, localResourceRoots: [] };
    const panel = vscode.window.createWebviewPanel(
      "duckc.explorer",
      baseName(source.uri),
      vscode.ViewColumn.Active,
      options,
    );
    panel.webview.html = output;
  }

  async provideTextDocumentContent(listing: vscode.Uri): Promise<string> {
    const source = await vscode.workspace.openTextDocument(vscode.Uri.parse(listing.query));
    const { status, output, errors } = await this.#duckc.collect(commandFor(source, "-w", "--emit=quads"));
    return status === 0 ? output : errors.replace(/^(?=.)/gm, "# ");
  }

  dispose(): void {
    this.#listeners.dispose();
    this.#duckc.kill();
  }

  #refreshSoon(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      for (const { uri } of vscode.workspace.textDocuments)
        if (uri.scheme === LISTING_SCHEME) this.#changes.fire(uri);
    }, TYPING_PAUSE_MILLISECONDS);
  }

  #light(): void {
    const source = vscode.window.activeTextEditor;
    const address = source && listingOf(source.document.uri).toString();
    const listing = vscode.window.visibleTextEditors.find(
      ({ document }) => document.uri.toString() === address,
    );
    if (!source || !listing) return;
    const fromLine = new RegExp(`^ *\\d+: .* @${source.selection.active.line + 1}:[\\d+]+$`);
    const rows = listing.document
      .getText()
      .split("\n")
      .flatMap((text, row) => (fromLine.test(text) ? [new vscode.Range(row, 0, row, 0)] : []));
    listing.setDecorations(this.#lit, rows);
    if (rows[0]) listing.revealRange(rows[0], vscode.TextEditorRevealType.InCenterIfOutsideViewport);
  }
}
