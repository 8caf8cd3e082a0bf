// This is the `duckc-grade` command of the npm package, which only has to find Python.
import { spawnSync } from "node:child_process";
import path from "node:path";

// On Windows, `python3` may be a stub that opens the Store.
const python = ["python3", "py", "python"].find(
  (name) => spawnSync(name, ["-c", "import sys; sys.exit(sys.version_info < (3, 9))"]).status === 0,
);
if (!python) console.error("duckc-grade: cannot test: it needs Python 3.9 or later");
// Python receives Ctrl-C too, and cleans up before it ends.
process.on("SIGINT", () => undefined);
const words = [path.join(__dirname, "duckc-grade.pyz"), ...process.argv.slice(2)];
process.exit(python ? (spawnSync(python, words, { stdio: "inherit" }).status ?? 2) : 2);
