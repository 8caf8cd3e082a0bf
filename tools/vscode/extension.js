// Starts `duckc lsp` for the languages that package.json declares.
"use strict";

const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

let client;

exports.activate = (context) => {
  const command = vscode.workspace.getConfiguration("duckc").get("path");
  const documentSelector = context.extension.packageJSON.contributes.languages.map(({ id }) => ({ language: id }));
  client = new LanguageClient("duckc", { command, args: ["lsp"] }, { documentSelector });
  return client.start();
};

exports.deactivate = () => client?.stop();
