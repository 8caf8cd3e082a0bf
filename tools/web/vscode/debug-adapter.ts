// This adapter implements the Debug Adapter Protocol for a run in the VM. It lives inside the extension, so
// it needs no process.
import type { DebugProtocol as Dap } from "@vscode/debugprotocol";
import * as vscode from "vscode";
import type { Ask, Run } from "../engine/run.js";
import type { Step } from "../engine/types.js";
import { baseName } from "./commands.js";
import type { Observer, Runner } from "./runner.js";
import { Variables } from "./variables.js";
import { word } from "./words.js";

const THREAD = 1;
/** A stack trace is cut to this length, since a recursion may be a million calls deep. */
const MOST_CALLS = 1000;

/** The protocol names a file on disk by its path, and any other file by its URI. */
export const spell = (uri: vscode.Uri): string => (uri.scheme === "file" ? uri.fsPath : uri.toString());
const uriOf = (path: string): vscode.Uri =>
  /^[\w+.-]{2,}:/.test(path) ? vscode.Uri.parse(path) : vscode.Uri.file(path);

interface Launch {
  program: string;
  stopOnEntry?: boolean;
  noDebug?: boolean;
}

export class DebugAdapter implements vscode.DebugAdapter, Observer {
  readonly #messages = new vscode.EventEmitter<Dap.ProtocolMessage>();
  readonly onDidSendMessage = this.#messages.event;
  #lastNumber = 0;

  #launch!: Launch;
  #source!: vscode.Uri;
  #run?: Run;
  #ask!: Ask;
  /** The variables exist only while the program is paused. */
  #variables?: Variables;
  #goOn?: () => void;
  #reason = "breakpoint";
  #breakpoints: number[] = [];
  #lastMessage = "";

  constructor(private readonly runner: Runner) {}

  async handleMessage(message: vscode.DebugProtocolMessage): Promise<void> {
    const { seq, command, arguments: given } = message as Dap.Request;
    const response = { type: "response", request_seq: seq, command };
    try {
      const handle = this.#handlers[command];
      if (!handle) throw new Error(command);
      this.#send({ ...response, success: true, body: await handle(given as never) });
    } catch (error) {
      this.#send({ ...response, success: false, message: (error as Error).message });
    }
  }

  dispose(): void {
    this.#run?.stop();
  }

  async begin(ask: Ask): Promise<void> {
    this.#ask = ask;
    if (this.#launch.noDebug) return;
    // The editor now sends the breakpoints, and then `configurationDone`.
    this.#tell("initialized");
    await new Promise<void>((resolve) => (this.#goOn = resolve));
  }

  hearMessage(text: string): void {
    this.#lastMessage = text;
  }

  async pause(hasFailed: boolean): Promise<void> {
    if (this.#launch.noDebug) return;
    const [call] = (await this.#ask("calls", { skipped: 0, most: 1 })).calls;
    this.#variables = new Variables(this.#ask);
    const reason = hasFailed
      ? "exception"
      : this.#breakpoints.includes(call!.line)
        ? "breakpoint"
        : this.#reason;
    const text = hasFailed ? /^.*\[[a-z-]+\]$/m.exec(this.#lastMessage)?.[0] : undefined;
    this.#tell("stopped", { reason, text, threadId: THREAD, allThreadsStopped: true });
    await new Promise<void>((resolve) => (this.#goOn = resolve));
  }

  readonly #handlers: Record<string, (given: never) => unknown> = {
    initialize: (): Dap.Capabilities => ({
      supportsConfigurationDoneRequest: true,
      supportsEvaluateForHovers: true,
      supportsDelayedStackTraceLoading: true,
    }),
    launch: (launch: Launch) => this.#start(launch),
    setBreakpoints: (given: Dap.SetBreakpointsArguments) => this.#setBreakpoints(given),
    configurationDone: () => this.#step(this.#launch.stopOnEntry ? "in" : "continue", "entry"),
    disconnect: () => this.#run?.stop(),
    threads: () => ({ threads: [{ id: THREAD, name: this.#source ? baseName(this.#source) : "" }] }),

    continue: () => this.#step("continue", "breakpoint"),
    next: () => this.#step("over", "step"),
    stepIn: () => this.#step("in", "step"),
    stepOut: () => this.#step("out", "step"),
    pause: () => this.#step("pause", "pause"),

    stackTrace: (given: Dap.StackTraceArguments) => this.#stackTrace(given),
    scopes: ({ frameId }: Dap.ScopesArguments) => ({
      scopes: [false, true].map((isGlobal) => ({
        name: word(isGlobal ? "globals" : "locals"),
        variablesReference: this.#paused().numberFor({ call: frameId - 1, isGlobal }),
        expensive: false,
      })),
    }),
    variables: async (given: Dap.VariablesArguments) => ({
      variables: await this.#paused().childrenOf(given),
    }),
    evaluate: async ({ frameId = 1, expression }: Dap.EvaluateArguments) => {
      const found = await this.#paused().find(frameId - 1, expression);
      if (!found) throw new Error(word("onlyVariables"));
      return { ...found, result: found.value };
    },
  };

  async #start(launch: Launch): Promise<void> {
    this.#launch = launch;
    this.#source = uriOf(launch.program);
    this.#run = await this.runner.start(await vscode.workspace.openTextDocument(this.#source), this);
    void this.#run.status.then((exitCode) => {
      this.#variables = undefined;
      this.#tell("exited", { exitCode });
      this.#tell("terminated");
    });
  }

  async #setBreakpoints({ source, breakpoints = [] }: Dap.SetBreakpointsArguments) {
    if (uriOf(source.path ?? "").path.toLowerCase() !== this.#source.path.toLowerCase())
      return { breakpoints: breakpoints.map(() => ({ verified: false })) };
    this.#breakpoints = await this.#ask("breakpoints", { lines: breakpoints.map(({ line }) => line) });
    return {
      breakpoints: this.#breakpoints.map((line) =>
        line === 0 ? { verified: false } : { verified: true, line },
      ),
    };
  }

  async #step(step: Step, reason: string): Promise<void> {
    await this.#ask("step", { step });
    this.#reason = reason;
    this.#variables = undefined;
    // The response must reach the editor before the next stop does.
    setTimeout(this.#goOn!);
  }

  async #stackTrace({ startFrame = 0, levels }: Dap.StackTraceArguments) {
    this.#paused();
    const { depth, calls } = await this.#ask("calls", {
      skipped: startFrame,
      most: Math.min(levels || Infinity, MOST_CALLS),
    });
    const source = { name: baseName(this.#source), path: spell(this.#source) };
    return {
      totalFrames: depth,
      stackFrames: calls.map(({ number, name, line }) => ({ id: number + 1, name, line, column: 1, source })),
    };
  }

  #paused(): Variables {
    if (!this.#variables) throw new Error(word("notPaused"));
    return this.#variables;
  }

  #tell(event: string, body?: object): void {
    this.#send({ type: "event", event, body });
  }

  #send(message: { type: string } & Record<string, unknown>): void {
    this.#messages.fire({ seq: ++this.#lastNumber, ...message });
  }
}
