// The extension starts here in VS Code for the web.
import * as vscode from "vscode";
import { browserThreads } from "../engine/browser-thread.js";
import { start } from "./extension.js";

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  // The extension's own address may be of a kind that only the editor can fetch.
  const script = await vscode.workspace.fs.readFile(
    vscode.Uri.joinPath(context.extensionUri, "browser-worker.js"),
  );
  await start(context, { startThread: browserThreads(new Uint8Array(script)), build: async () => false });
}
