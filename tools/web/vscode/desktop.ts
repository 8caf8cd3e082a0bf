// The extension starts here on the desktop, where a native duckc may be there to build executables.
import { execFile } from "node:child_process";
import path from "node:path";
import * as vscode from "vscode";
import { startNodeThread } from "../engine/node-thread.js";
import { optionsFromSettings } from "./commands.js";
import { start } from "./extension.js";
import { word } from "./words.js";

/** The compiler is started without a shell, so nothing in a file's name can act as a command. */
function callNative(
  words: string[],
  cwd: string,
  input = "",
): Promise<{ hasWorked: boolean; errors: string }> {
  const program = vscode.workspace.getConfiguration("duckc").get("path", "duckc");
  return new Promise((resolve) => {
    const child = execFile(program, words, { cwd }, (error, _, errors) =>
      resolve({ hasWorked: !error, errors }),
    );
    child.stdin?.on("error", () => undefined).end(input);
  });
}

export function activate(context: vscode.ExtensionContext): Promise<void> {
  // The npm package's command has the same name, but no LLVM.
  async function findNative(): Promise<boolean> {
    const probe = () => callNative(["--emit=llvm", "-O0", "-"], context.extensionPath, "program p; main { }");
    const isThere = vscode.workspace.isTrusted && (await probe()).hasWorked;
    await vscode.commands.executeCommand("setContext", "duckc.hasNative", isThere);
    return isThere;
  }

  async function build(document: vscode.TextDocument): Promise<boolean> {
    if (document.uri.scheme !== "file" || !(await findNative())) return false;
    if (document.isDirty && !(await document.save())) return true;
    const { dir, base, name } = path.parse(document.uri.fsPath);
    const { hasWorked, errors } = await callNative([...optionsFromSettings(), "-w", "--", base], dir);
    if (hasWorked) void vscode.window.showInformationMessage(word("built", name));
    else void vscode.window.showErrorMessage(errors.split("\n")[0]!, { modal: true });
    return true;
  }

  void findNative();
  context.subscriptions.push(
    vscode.workspace.onDidGrantWorkspaceTrust(findNative),
    vscode.workspace.onDidChangeConfiguration(
      (change) => change.affectsConfiguration("duckc.path") && findNative(),
    ),
  );
  return start(context, {
    startThread: () => startNodeThread(context.asAbsolutePath("desktop-worker.js")),
    build,
  });
}
