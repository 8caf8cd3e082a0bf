// The playground, as a user meets it. Usage: node playground.js BROWSER FOLDER-OF-THE-PLAYGROUND
"use strict";

const assert = require("node:assert/strict");
const fs = require("node:fs");
const http = require("node:http");
const path = require("node:path");
const { after, before, test } = require("node:test");
const zlib = require("node:zlib");
const { eventually, launch, press } = require("browser");

const [program, folder] = process.argv.slice(2);
const isChromium = program === "chromium";

// The plainest of hosts: the page is in a subfolder, and the module has no type of its own.
const server = http.createServer((request, response) => {
  const name = request.url.replace("/class/", "") || "index.html";
  const type = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" }[path.extname(name)];
  if (!fs.readdirSync(folder).includes(name)) response.writeHead(404).end();
  else
    response.writeHead(200, type && { "content-type": type }).end(fs.readFileSync(path.join(folder, name)));
});

let browser, page, address;
const requested = [];
const pageErrors = [];

const textOf = (selector) => page.$eval(selector, (element) => element.innerText);
const shows = (selector, pattern) => eventually(() => textOf(selector), pattern);
const source = () => page.$$eval(".cm-line", (lines) => lines.map((line) => line.textContent).join("\n"));
const linkTo = (fields) =>
  `${address}#program=${zlib.deflateSync(JSON.stringify(fields)).toString("base64url")}`;

async function open(name, text) {
  await page.evaluate((link) => void (location.href = link), linkTo({ name, text }));
  await eventually(async () => (await page.$eval("#name", (box) => box.value)) === name);
}

async function run(name, text) {
  await open(name, text);
  await page.click("#run");
}

before(async () => {
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  address = `http://127.0.0.1:${server.address().port}/class/`;
  browser = await launch(program);
  page = await browser.newPage();
  page.on("request", (request) => requested.push(request.url()));
  page.on("pageerror", (error) => pageErrors.push(error));
  await page.goto(address);
  await shows("#problems", /No problems/);
});

test("it is small", () => {
  const sizes = fs
    .readdirSync(folder)
    .map((name) => zlib.gzipSync(fs.readFileSync(path.join(folder, name))).length);
  assert.ok(sizes.reduce((sum, size) => sum + size) <= 1_500_000);
});

test("the first program is coloured, and runs from the keyboard", async () => {
  await shows(".token-keyword", /^program$/);
  await page.focus(".cm-content");
  await press(page, "Control", "Enter");
  await shows("#screen", /fib\(10\) = 55/);
  await shows("#status", /Finished/);
  await page.keyboard.press("Tab");
  assert.equal(await page.evaluate(() => document.activeElement.matches(".cm-content")), false);
});

test("every example runs, and every dialect has one", async () => {
  const examples = await page.$$eval("#examples option:enabled", (all) =>
    all.map((each) => each.text.split(": ")),
  );
  const dialects = await page.$$eval("#dialect option:not([data-text])", (all) =>
    all.map((each) => each.value),
  );
  assert.deepEqual(
    dialects.filter((dialect) => !examples.some(([each]) => each === dialect)),
    [],
  );
  for (const [, name] of examples.filter(([, name]) => name !== "polygon.mms")) {
    await page.select("#examples", name);
    await page.$eval("#status", (status) => (status.textContent = ""));
    await page.click("#run");
    await shows("#status", /Finished/);
  }
  await page.select("#programs", "estudio.itp");
  await page.click("#run");
  await eventually(() =>
    page.$$eval("#pictures img", (all) => all.length === 2 && all.every((each) => each.naturalWidth > 0)),
  );
});

test("a problem has its fix, and names have hover and completion", async () => {
  await open("shop.bd", "program shop;\nvar total: int;\nmain {\n  totl = 3;\n  print(total);\n}");
  await shows("#problems", /Line 4.*'totl' is not declared/);
  await page.click("#problems .fix");
  await shows("#problems", /No problems/);
  assert.match(await source(), /\n {2}total = 3;/);
  await page.hover(".cm-line:nth-child(4) .token-variable");
  await shows(".cm-tooltip-hover", /total: int/);
  await page.click(".cm-line:nth-child(3)");
  await page.keyboard.type("\ntot");
  await shows(".cm-tooltip-autocomplete", /total/);
  assert.match(await source(), /main \{\n {2}tot\n/);
});

test("input is typed in the console, and the turtle moves meanwhile", async () => {
  await run(
    "ask.mms",
    'Program p; var char c; main() { Line(50); write("c?"); read(c); write(c); read(c); }',
  );
  await shows("#status", /Waiting/);
  const inked = (canvas) =>
    canvas
      .getContext("2d")
      .getImageData(0, 0, 720, 720)
      .data.some((each) => each > 0);
  assert.ok(await page.$eval("#pictures canvas", inked));
  await page.keyboard.type("ñ\n");
  await shows("#screen", /^c\?\nñ\nñ\n?$/);
  await shows("#status", /Waiting/);
  await page.click("#endInput");
  await shows("#screen", /runtime error.*\[bad-input\][^]*ask\.svg/);
  await eventually(() => page.$eval("#pictures img", (image) => image.naturalWidth > 0));
});

for (const [name, statement] of [
  ["loop.mms", "n = 1;"],
  ["print.mms", "write(n);"],
  ["draw.mms", "Line(9); Turn(1);"],
])
  test(`Stop ends ${name}`, async () => {
    await run(name, `Program p; var int n; main() { n = 0;\nwhile (true) do { ${statement} } }`);
    await new Promise((resolve) => setTimeout(resolve, 2000));
    assert.ok((await textOf("#screen")).length < 1_000_000);
    await page.click("#stop");
    await shows("#status", /Stopped/);
    await shows("#screen", /at line 2/);
  });

test("depth gets our errors", async () => {
  const nested = (depth) =>
    "if (a > 0) {".repeat(depth - 1) +
    `a = ${"f(".repeat(depth)}a${")".repeat(depth)};` +
    "}".repeat(depth - 1);
  const program = (statements) => `program p; var a: int;
    int f(n: int) [ { if (n == 1) { return 1; } return f(n - 1) + 1; } ]; main { a = 1; ${statements} print(a); }`;
  await run("deepest.bd", program(nested(200)));
  await shows("#screen", /^1$/m);
  await run("deeper.bd", program(nested(201)));
  await shows("#screen", /limit of 200 nested/);
  await run("calls.bd", program("print(f(1000000)); a = f(1000001);"));
  await shows("#screen", /^1000000$[^]*\[call-depth\]/m);
});

test("the explorer steps, and text stays text", async () => {
  const markup = "</script><img src=x onerror=top.broken=1>";
  await run("text.bd", `program p; main { print("${markup}"); }`);
  await eventually(async () => (await textOf("#screen")).trim() === markup);
  await page.click("#explore");
  const frame = await eventually(async () => (await page.$("iframe")).contentFrame());
  await eventually(() => frame.$eval("#quads", (pane) => pane.innerText), /PRINT/);
  await frame.$eval("#last", (button) => button.click());
  await eventually(async () => (await frame.$eval("#output", (pane) => pane.innerText)).includes(markup));
  assert.equal((await page.$$("img")).length + (await frame.$$("img")).length, 0);
});

test("a link neither runs nor overwrites, and work survives a reload", async () => {
  await run("mine.bd", "program mine; main { print(1 + 1); }");
  await shows("#screen", /^2$/m);
  await page.click(".cm-line");
  await page.keyboard.type(" // edited");
  await page.goto("about:blank");
  await page.goto(linkTo({ name: "mine.bd", text: "program theirs; main { print(7); }", sheet: "--help" }));
  await shows("#status", /mine-2\.bd/);
  await shows("#screen", /Press Run/);
  await page.select("#programs", "mine.bd");
  await page.reload();
  await eventually(source, /^program mine;.* \/\/ edited$/);

  await page.click("#link");
  const link = await eventually(() => page.$eval("#status input", (box) => box.value));
  assert.equal(
    JSON.parse(zlib.inflateSync(Buffer.from(link.split("=")[1], "base64url"))).text,
    await source(),
  );
  await page.evaluate((damaged) => void (location.href = damaged), link.slice(0, -9));
  await shows("#status", /damaged/);
});

test("a file from Notepad opens, and a picture does not", async () => {
  fs.writeFileSync("año.itp", '\ufeffprograma p {\r\nprincipal funcion {} { imprimir("ñ"); } }', "utf16le");
  await (await page.$("#file")).uploadFile(path.resolve("año.itp"));
  await eventually(source, /^programa p \{\nprincipal.*"ñ"/);
  fs.writeFileSync("photo.bd", "\x89PNG\r\n\x1a\n\0\0", "latin1");
  await (await page.$("#file")).uploadFile(path.resolve("photo.bd"));
  await shows("#status", /is a picture/);
});

test("Save gives the file", { skip: !isChromium }, async () => {
  const session = await page.createCDPSession();
  await session.send("Browser.setDownloadBehavior", {
    behavior: "allow",
    downloadPath: path.resolve("saved"),
  });
  await press(page, "Control", "s");
  await eventually(async () => fs.readFileSync("saved/año.itp", "utf8") === (await source()));
});

test("options and Spanish reach the messages", async () => {
  await open("half.bd", "program p; var a: int; main { a = 7 / 2; print(a); } end");
  await page.click("summary");
  await page.select("#division", "exact");
  await shows("#problems", /float/);
  await page.click("#language");
  await shows("#problems", /Línea 1/);
  await shows("#run", /Ejecutar/);
  await page.click("#language");
});

test("it fits a phone", async () => {
  await page.setViewport({ width: 360, height: 640 });
  assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
});

test("it asked nothing of another host, and works with its own gone", async () => {
  assert.deepEqual(
    requested.filter((each) => !/^(data|blob|about):/.test(each) && !each.startsWith(address)),
    [],
  );
  await page.evaluate(() => navigator.serviceWorker.ready.then(() => true));
  server.close().closeAllConnections();
  await page.reload();
  await shows("#problems", /Line 1/);
  await run("offline.bd", "program p; main { print(6 * 7); }");
  await shows("#screen", /42/);
  assert.deepEqual(pageErrors, []);
});

after(() => browser.close());
