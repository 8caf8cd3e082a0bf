// This client talks to the language server, which runs in a worker. Messages pass as plain calls, so one
// client serves the desktop and the web.
import * as vscode from "vscode";
import {
  AbstractMessageReader,
  AbstractMessageWriter,
  BaseLanguageClient,
  type DataCallback,
  Disposable,
  type Message,
  type MessageTransports,
} from "vscode-languageclient/browser.js";
import { Duckc, type Launcher } from "../engine/duckc.js";
import { connect, type Connection } from "../engine/language-server.js";
import { LANGUAGES, optionsFromSettings } from "./commands.js";
import { LISTING_SCHEME } from "./stages.js";

class Reader extends AbstractMessageReader {
  callback?: DataCallback;

  listen(callback: DataCallback): Disposable {
    this.callback = callback;
    return Disposable.create(() => (this.callback = undefined));
  }
}

class Writer extends AbstractMessageWriter {
  constructor(private readonly connection: Connection) {
    super();
  }

  async write(message: Message): Promise<void> {
    this.connection.send(JSON.stringify(message));
  }

  end(): void {
    this.connection.close();
  }
}

class Client extends BaseLanguageClient {
  constructor(private readonly duckc: Duckc) {
    super("duckc", "duckc", {
      documentSelector: LANGUAGES.map((language) => ({ language })),
      // A listing of quadruples is not one of the user's files, so it shows no diagnostics.
      middleware: {
        handleDiagnostics: (uri, found, show) => show(uri, uri.scheme === LISTING_SCHEME ? [] : found),
      },
    });
  }

  protected async createMessageTransports(): Promise<MessageTransports> {
    const reader = new Reader();
    const connection = connect(this.duckc, optionsFromSettings(), (text) =>
      reader.callback?.(JSON.parse(text)),
    );
    return { reader, writer: new Writer(connection) };
  }
}

export function startLanguageClient(launcher: Launcher): vscode.Disposable {
  const duckc = new Duckc(launcher);
  const client = new Client(duckc);
  let started = client.start();
  const restarts = vscode.workspace.onDidChangeConfiguration((change) => {
    if (change.affectsConfiguration("duckc"))
      started = started.finally(() => client.stop().finally(() => client.start()));
  });
  return vscode.Disposable.from(restarts, { dispose: () => client.stop().finally(() => duckc.kill()) });
}
