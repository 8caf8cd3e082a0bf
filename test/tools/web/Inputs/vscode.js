// The extension in a real VS Code, which code-server serves on loopback.
// Usage: node vscode.js MODE VSIX
//   desktop     in the Node.js extension host, which the desktop application has too
//   web         in the browser's extension host, as on vscode.dev
//   restricted  as desktop, in a folder that is not trusted
"use strict";

const assert = require("node:assert/strict");
const { execFileSync, spawn } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { after, before, test } = require("node:test");
const { eventually, launch, press, which } = require("browser");

const [mode, vsix] = process.argv.slice(2);
const home = path.resolve(mode);
const inFolder = (name) => path.join(home, "folder", name);

const FILES = {
  "shop.bd": "program shop;\nvar total: int;\nmain {\n  totl = 3;\n  print(total);\n}\n",
  "ask.mms": 'Program p; var int n;\nmain() { write("sides?"); read(n); Line(n); write(n * 2); }\n',
  "ask.svg": "mine",
  "spin.bd": "program p; var n: int;\nmain { n = 0;\nwhile (n < 1) { n = 0; } }\n",
  "sum.itp": `programa p {
entero v[3], m[2][2];
funcion entero doble(entero n) { entero r; } {
  r = n * 2;
  regresar r;
}
principal funcion { entero i; } {
  por (i = 0; i < 4; i = i + 1) {
    v[i] = $doble(i + 20);
  }
}
}
`,
  "empty.mms": "",
};
const SETTINGS = {
  "security.workspace.trust.enabled": mode === "restricted",
  "security.workspace.trust.startupPrompt": "never",
  "remote.extensionKind": mode === "web" ? { "duckc.duckc": ["-workspace", "web"] } : {},
  "terminal.integrated.gpuAcceleration": "off",
  "files.autoSave": "off",
  "workbench.startupEditor": "none",
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "chat.disableAIFeatures": true,
  "extensions.autoCheckUpdates": false,
  "telemetry.telemetryLevel": "off",
};

let server, browser, page;

const textOf = (selector) =>
  page.$$eval(selector, (all) => all.map((each) => each.innerText.replaceAll("\u00a0", " ")).join("\n"));
const shows = (selector, pattern) => eventually(() => textOf(selector), pattern);

/** A file by its name, or with `>` a command. */
async function pick(text) {
  await eventually(async () => {
    await page.keyboard.press("Escape");
    await page.keyboard.press("F1");
    await page.waitForSelector(".quick-input-box input", { visible: true, timeout: 2000 });
    await page.keyboard.press("Backspace");
    await page.keyboard.type(text);
    const isFirst = (wanted) =>
      document.querySelector(".quick-input-list .focused")?.innerText.includes(wanted);
    return page.waitForFunction(isFirst, { timeout: 3000 }, text.replace(">", ""));
  });
  await page.keyboard.press("Enter");
}

async function open(name) {
  await pick(name);
  await shows(".editor-group-container.active .tab.active", new RegExp(name));
  await page.waitForSelector(".editor-group-container.active .monaco-editor.focused");
}

async function goToLine(number) {
  await press(page, "Control", "Home");
  for (let line = 1; line < number; line++) await page.keyboard.press("ArrowDown");
}

before(async () => {
  fs.mkdirSync(inFolder(""), { recursive: true });
  for (const [scope, settings] of Object.entries({
    User: SETTINGS,
    Machine: { "duckc.path": which("duckc") },
  })) {
    fs.mkdirSync(path.join(home, scope));
    fs.writeFileSync(path.join(home, scope, "settings.json"), JSON.stringify(settings));
  }
  for (const [name, text] of Object.entries(FILES)) fs.writeFileSync(inFolder(name), text);

  // It needs the Node.js that came with it.
  const PATH = `${path.dirname(which("code-server"))}:${process.env.PATH}`;
  // With no gallery, telemetry or updates, it has nothing to ask of another host.
  const env = { ...process.env, PATH, HOME: home, EXTENSIONS_GALLERY: "{}" };
  const options = ["--user-data-dir", home, "--extensions-dir", path.join(home, "extensions")];
  execFileSync("code-server", [...options, "--install-extension", vsix], { env });
  options.push("--auth=none", "--bind-addr=127.0.0.1:0", "--disable-telemetry", "--disable-update-check");
  server = spawn("code-server", options, { env, detached: true, stdio: ["ignore", "pipe", "ignore"] });
  let log = "";
  server.stdout.on("data", (text) => (log += text));
  const [address] = await eventually(() => /http:\/\/127\S+/.exec(log));

  browser = await launch("chromium");
  page = await browser.newPage();
  await page.goto(`${address}?folder=${inFolder("")}`);
  await shows(".explorer-folders-view", /shop\.bd/);
});

after(async () => {
  await browser?.close();
  process.kill(-server.pid, "SIGKILL");
});

test("a problem is marked and fixed", async () => {
  await open("shop.bd");
  await eventually(() => page.$(".squiggly-error"));
  await goToLine(4);
  // Until the editor has the fixes, the key does nothing.
  await eventually(async () => {
    await page.keyboard.press("Escape");
    await press(page, "Control", ".");
    await page.waitForSelector(".action-widget ::-p-text(total)", { timeout: 3000 });
    await page.keyboard.press("Enter");
    return page.waitForFunction(() => !document.querySelector(".squiggly-error"), { timeout: 5000 });
  });
  await shows(".view-lines", /total = 3/);
  await page.waitForSelector(".squiggly-error", { hidden: true });
  assert.equal(/Restricted Mode/.test(await textOf(".statusbar")), mode === "restricted");
});

test("the quadruples stand beside the source", async () => {
  await pick(">duckc: Show Quadruples");
  await shows(".editor-group-container:not(.active) .view-lines", /\(=, 3, _, total\)/);
  await pick(">View: Close Editors in Other Groups");
});

test("Run reads, prints and draws, and spares a file that is not its own", async () => {
  await open("ask.mms");
  await page.click(".editor-actions .codicon-play");
  const isPanel = mode === "restricted";
  await shows(isPanel ? ".quick-input-title" : ".xterm-rows", /sides\?/);
  await page.waitForSelector(isPanel ? ".quick-input-box input:focus" : ".xterm textarea:focus");
  await page.keyboard.type("29");
  await page.keyboard.press("Backspace");
  await page.keyboard.type("1\n");
  await shows(isPanel ? ".part.panel .view-lines" : ".xterm-rows", /^42 *$[^]*has finished/m);
  const hasPicture = (frame) => frame.$eval("img", (image) => image.naturalWidth > 0).catch(() => false);
  await eventually(async () => (await Promise.all(page.frames().map(hasPicture))).includes(true));
  assert.equal(fs.readFileSync(inFolder("ask.svg"), "utf8"), "mine");
  assert.match(fs.readFileSync(inFolder("ask-1.svg"), "utf8"), /M0 0L21 0/);
  await pick(">View: Close Editors in Other Groups");
});

test("a snippet and signature help", async () => {
  await open("empty.mms");
  await page.keyboard.type("Progr");
  await (await page.waitForSelector(".suggest-widget .codicon-symbol-snippet")).click();
  await shows(".view-lines", /Program name;[^]*main\(\)/);
  await open("sum.itp");
  await goToLine(9);
  await page.keyboard.type("$elevar(2,");
  await shows(".parameter-hints-widget .parameter.active", /^q$/);
  await pick(">File: Revert File");
});

test("the debugger stops, steps and shows an error's place", { skip: mode === "restricted" }, async () => {
  await open("sum.itp");
  await goToLine(4);
  await page.keyboard.press("F9");
  await page.waitForSelector(".glyph-margin-widgets .codicon-debug-breakpoint");
  await page.keyboard.press("F5");
  await shows(".debug-call-stack", /doble[^]*4:1[^]*principal[^]*9:1/);
  await shows(".debug-variables", /n =\s*20[^]*r =\s*\?/);
  await page.keyboard.press("F10");
  await shows(".debug-variables", /r =\s*40/);
  await press(page, "Shift", "F11");
  await shows(".debug-call-stack", /^principal[^]*9:1/);
  await page.keyboard.press("F10");
  await shows(".debug-call-stack", /^principal[^]*8:1/);
  await pick(">Remove All Breakpoints");
  await page.keyboard.press("F5");
  await shows(".exception-widget", /\[index-out-of-range\]/);
  await page.click(".debug-variables [aria-label*='Globals']");
  await shows(".debug-variables", /i =\s*3[^]*v =\s*\[40, 42, 44\]/);
  await page.click(".debug-variables [aria-label^='v,']");
  await shows(".debug-variables", /\[2\] =\s*44/);
  await page.keyboard.press("F5");
  await shows(".xterm-rows", /status 3/);
});

test("an endless loop pauses and stops", { skip: mode === "restricted" }, async () => {
  await open("spin.bd");
  await page.click(".editor-actions .codicon-debug-alt");
  await shows(".debug-call-stack", /main[^]*2:1/);
  await page.keyboard.press("F5");
  await (await page.waitForSelector(".debug-toolbar .codicon-debug-pause")).click();
  await shows(".debug-call-stack", /main[^]*3:1/);
  await press(page, "Shift", "F5");
  await shows(".xterm-rows", /stopped spin\.bd at line 3/);
});

test("a setting takes effect at once", async () => {
  await open("shop.bd");
  fs.mkdirSync(inFolder(".vscode"));
  fs.writeFileSync(
    inFolder(".vscode/settings.json"),
    '{ "duckc.sheet": "patito-2025", "duckc.language": "es" }',
  );
  await pick(">Problems: Focus on Problems View");
  await shows(".markers-panel", /hoja.*patito-2025/);
  fs.writeFileSync(inFolder(".vscode/settings.json"), "{}");
  await page.waitForSelector(".squiggly-error", { hidden: true });
});

test("only a trusted desktop builds an executable", async () => {
  await open("shop.bd");
  await pick(">duckc: Build Executable");
  await shows(
    ".notification-list-item-message",
    mode === "desktop" ? /Built shop/ : /Building an executable needs/,
  );
  if (mode === "desktop") assert.equal(execFileSync(inFolder("shop"), { encoding: "utf8" }), "3\n");
});
