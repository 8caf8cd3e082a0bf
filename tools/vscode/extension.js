// Starts `duckc lsp` for the languages that package.json declares.
"use strict";

const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

let client;

exports.activate = (context) => {
  const settings = vscode.workspace.getConfiguration("duckc");
  const command = settings.get("path");
  const args = ["lsp"];
  if (settings.get("sheet") !== "none") args.push(`--sheet=${settings.get("sheet")}`);
  if (settings.get("division") === "exact") args.push("--division=exact");
  const documentSelector = context.extension.packageJSON.contributes.languages.map(({ id }) => ({ language: id }));
  client = new LanguageClient("duckc", { command, args }, { documentSelector });
  return client.start();
};

exports.deactivate = () => client?.stop();
