// The extension in VS Code for the web.
import * as vscode from "vscode";
import { start } from "./extension.js";

export const activate = (context: vscode.ExtensionContext): Promise<void> =>
  start(context, {
    startThread() {
      const worker = new Worker(
        vscode.Uri.joinPath(context.extensionUri, "browser-worker.js").toString(true),
      );
      return { endpoint: worker, terminate: () => worker.terminate() };
    },
    build: async () => false,
  });
