// A run's pictures are saved in the program's folder, and shown beside its code.
import * as vscode from "vscode";
import { baseName } from "./commands.js";
import { word } from "./words.js";

const MOST_CHARACTERS = 5_000_000;
const MOST_SHOWN = 50;

const escaped = (text: string): string => text.replace(/[&<>"]/g, (each) => `&#${each.charCodeAt(0)};`);

const folderOf = (document: vscode.TextDocument): vscode.Uri | undefined =>
  document.isUntitled ? undefined : vscode.Uri.joinPath(document.uri, "..");

/**
 * The result has the first bytes of each file whose name a picture might take. The runtime reads them,
 * because it replaces only the files that it made.
 */
export async function neighbours(document: vscode.TextDocument): Promise<Record<string, Uint8Array>> {
  const folder = folderOf(document);
  const stem = baseName(document.uri).replace(/\.[^.]*$/, "");
  const starts: Record<string, Uint8Array> = {};
  const entries = folder
    ? await vscode.workspace.fs.readDirectory(folder).then(
        (all) => all,
        () => [],
      )
    : [];
  for (const [name] of entries) {
    if (!name.toLowerCase().startsWith(stem.toLowerCase()) || !/\.svg$/i.test(name)) continue;
    const bytes = await vscode.workspace.fs.readFile(vscode.Uri.joinPath(folder!, name)).then(
      (all) => all,
      () => new Uint8Array(),
    );
    // To Windows and macOS, Logo.svg is logo.svg.
    const folded = stem + name.slice(stem.length).toLowerCase();
    starts[name] = new Uint8Array(bytes.subarray(0, 4096));
    if (!entries.some(([other]) => other === folded)) starts[folded] = starts[name];
  }
  return starts;
}

export class Pictures implements vscode.Disposable {
  #panel?: vscode.WebviewPanel;
  #figures: string[] = [];

  clear(): void {
    this.#figures = [];
    if (this.#panel) this.#panel.webview.html = "";
  }

  async add(document: vscode.TextDocument, name: string, svg: string): Promise<void> {
    // In an <img>, no SVG can run a script.
    const figure =
      svg.length > MOST_CHARACTERS
        ? `<p>${escaped(word("tooLarge", name))}</p>`
        : `<p>${escaped(name)}</p><img alt="" src="data:image/svg+xml,${encodeURIComponent(svg)}">`;
    this.#figures = [...this.#figures, figure].slice(-MOST_SHOWN);
    this.#open().webview.html = `<!doctype html>
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
      <style>img { max-height: 85vh }</style>${this.#figures.join("")}`;

    const folder = folderOf(document);
    if (!folder) return;
    await vscode.workspace.fs
      .writeFile(vscode.Uri.joinPath(folder, name), new TextEncoder().encode(svg))
      .then(undefined, () => void vscode.window.showWarningMessage(word("notSaved", name)));
  }

  dispose(): void {
    this.#panel?.dispose();
  }

  #open(): vscode.WebviewPanel {
    if (this.#panel) {
      this.#panel.reveal(undefined, true);
      return this.#panel;
    }
    const beside = { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true };
    this.#panel = vscode.window.createWebviewPanel("duckc.pictures", word("pictures"), beside);
    this.#panel.onDidDispose(() => (this.#panel = undefined));
    return this.#panel;
  }
}
