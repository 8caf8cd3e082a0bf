// A console is where a running program prints and reads.
import * as vscode from "vscode";
import { word } from "./words.js";

export interface Console extends vscode.Disposable {
  write(text: string, isMessage: boolean): void;
  /** The result is null at the end of the input. */
  read(): Promise<string | null>;
  /** The runner calls this method when the run is over. What the program printed stays on the screen. */
  end(status: number): void;
}

const ending = (status: number): string => (status === 0 ? word("finished") : word("failed", status));

/** This terminal has no shell behind it, so it edits the line of input itself. */
class TerminalConsole implements Console {
  readonly #screen = new vscode.EventEmitter<string>();
  readonly #terminal: vscode.Terminal;
  /** This list holds what was written before the terminal had opened. */
  #early: string[] | undefined = [];
  #line: string[] = [];
  readonly #entered: (string | null)[] = [];
  #onEntered?: () => void;
  #hasEnded = false;

  constructor(
    name: string,
    private readonly stop: () => void,
  ) {
    const pty: vscode.Pseudoterminal = {
      onDidWrite: this.#screen.event,
      open: () => {
        this.#screen.fire(this.#early!.join(""));
        this.#early = undefined;
      },
      close: stop,
      handleInput: (keys) => this.#type(keys),
    };
    this.#terminal = vscode.window.createTerminal({ name, pty, iconPath: new vscode.ThemeIcon("play") });
    this.#terminal.show(true);
  }

  write(text: string, isMessage = false): void {
    // A control character from the program must not command the terminal.
    const safe = text.replace(/[^\P{Cc}\t\r\n]/gu, "\uFFFD").replaceAll("\n", "\r\n");
    this.#send(isMessage ? `\x1b[33m${safe}\x1b[0m` : safe);
  }

  async read(): Promise<string | null> {
    this.#terminal.show();
    if (this.#entered.length === 0) await new Promise<void>((resolve) => (this.#onEntered = resolve));
    return this.#entered.shift() ?? null;
  }

  end(status: number): void {
    this.#hasEnded = true;
    this.#send(`\r\n\x1b[2m${ending(status)}\x1b[0m\r\n`);
  }

  dispose(): void {
    this.#terminal.dispose();
  }

  #send(text: string): void {
    if (this.#early) this.#early.push(text);
    else this.#screen.fire(text);
  }

  #type(keys: string): void {
    if (this.#hasEnded) return;
    // Arrows and function keys come as escape sequences, and do nothing here.
    for (const key of keys.replace(/\x1b(\[[0-?]*[ -/]*[@-~]|O?.)?/g, "").replace(/\r?\n/g, "\r")) {
      if (key === "\x03") {
        this.stop();
      } else if (key === "\x04" && this.#line.length === 0) {
        this.#enter(null);
      } else if (key === "\r") {
        this.write("\n");
        this.#enter(`${this.#line.splice(0).join("")}\n`);
      } else if (key === "\x7f" || key === "\b") {
        if (this.#line.pop()) this.#send("\b \b");
      } else if (key >= " ") {
        this.#line.push(key);
        this.write(key);
      }
    }
  }

  #enter(line: string | null): void {
    this.#entered.push(line);
    this.#onEntered?.();
  }
}

/**
 * VS Code opens no terminal in Restricted Mode, so this console prints in the Output panel and reads each
 * value from an input box.
 */
class PanelConsole implements Console {
  readonly #channel: vscode.OutputChannel;
  readonly #asking = new vscode.CancellationTokenSource();
  #lastLine = "";
  #onEnd?: () => void;

  constructor(name: string, stop: () => void) {
    this.#channel = vscode.window.createOutputChannel(name, "plaintext");
    this.#channel.show(true);
    const ended = new Promise<void>((resolve) => (this.#onEnd = resolve));
    const options = {
      location: vscode.ProgressLocation.Notification,
      title: word("running", name),
      cancellable: true,
    };
    void vscode.window.withProgress(options, (_, token) => (token.onCancellationRequested(stop), ended));
  }

  write(text: string): void {
    this.#channel.append(text);
    this.#lastLine = text.trimEnd().split("\n").at(-1)!.slice(-200);
  }

  async read(): Promise<string | null> {
    // The program's text goes in the title, because a prompt would turn its Markdown into links.
    const options = { title: this.#lastLine, prompt: word("input"), ignoreFocusOut: true };
    const typed = await vscode.window.showInputBox(options, this.#asking.token);
    if (typed === undefined) return null;
    this.#channel.appendLine(typed);
    return `${typed}\n`;
  }

  end(status: number): void {
    this.#channel.appendLine(`\n${ending(status)}`);
    this.#asking.cancel();
    this.#onEnd?.();
  }

  dispose(): void {
    this.#channel.dispose();
  }
}

export const openConsole = (name: string, stop: () => void): Console =>
  vscode.workspace.isTrusted ? new TerminalConsole(name, stop) : new PanelConsole(name, stop);
