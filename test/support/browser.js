// What the tests in a browser share.
"use strict";

const { execFileSync } = require("node:child_process");
const puppeteer = require("puppeteer-core");

const CHROMIUM_OPTIONS = ["--disable-gpu", "--disable-quic", "--disable-component-update"];

exports.which = (program) => execFileSync("which", [program], { encoding: "utf8" }).trim();

/** `program` is chromium or firefox-esr. */
exports.launch = (program) =>
  puppeteer.launch({
    executablePath: exports.which(program),
    browser: program === "chromium" ? "chrome" : "firefox",
    // Chromium's sandbox refuses to start as root.
    args:
      program === "chromium"
        ? [...CHROMIUM_OPTIONS, ...(process.getuid() === 0 ? ["--no-sandbox"] : [])]
        : [],
    defaultViewport: { width: 1366, height: 768 },
  });

/** Returns the first value of `look` that is true, or that matches. */
exports.eventually = async (look, pattern) => {
  const deadline = Date.now() + 90_000;
  for (;;) {
    let seen;
    try {
      seen = await look();
      if (pattern ? pattern.test(seen) : seen) return seen;
    } catch (error) {
      seen = error;
    }
    if (Date.now() > deadline)
      throw new Error(`waited for ${pattern ?? look}, and saw: ${String(seen).slice(-800)}`);
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
};

/** With Ctrl, as in `press(page, "Control", "s")`. */
exports.press = async ({ keyboard }, ...keys) => {
  for (const key of keys) await keyboard.down(key);
  for (const key of keys.reverse()) await keyboard.up(key);
};
