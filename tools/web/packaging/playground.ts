import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { inBuild, inWeb, Package, read, root } from "./bundle.js";

/** The playground offers these files of docs/examples, by dialect. */
const EXAMPLES = {
  babyduck: ["fib.bd"],
  "patito-es": ["alcancia.patito"],
  patito: ["gcd.patito"],
  quack: ["collatz.quack"],
  webby: ["powers.web"],
  introprog: ["estudio.itp", "dados.itp"],
  memyself: ["polygon.mms", "koch.mms", "tree.mms"],
  quadruples: ["squares.quad"],
};

/** The playground's security policy allows one inline script, the explorer's, and names it by this digest. */
function explorerDigest(duckc: string): string {
  const page = execFileSync("node", [duckc, "explore", "-o", "-", "-"], { input: "program p; main { }" });
  const script = /<script>(.*)<\/script>/s.exec(page.toString())![1]!;
  return `sha256-${createHash("sha256").update(script).digest("base64")}`;
}

/** The argument `duckc` is the path of the npm command's script. */
export async function packPlayground(duckc: string): Promise<void> {
  const site = new Package(inBuild("web/playground"));
  const examples = Object.entries(EXAMPLES).flatMap(([dialect, names]) =>
    names.map((name) => ({ name, dialect, text: read(path.join(root, "docs/examples", name)) })),
  );
  await site.bundle("playground/main.ts", "playground.js", {}, { examples });
  await site.bundle("playground/playground.css", "playground.css", {});
  await site.bundle("engine/browser-worker.ts", "worker.js", {});
  site.write(
    "index.html",
    read(inWeb("playground/index.html")).replace("@EXPLORER_SCRIPT@", explorerDigest(duckc)),
  );

  // A new digest makes a new service worker, and so a browser fetches the new release.
  const names = fs.readdirSync(site.folder).sort();
  const digest = names.reduce(
    (hash, name) => hash.update(fs.readFileSync(path.join(site.folder, name))),
    createHash("sha256"),
  );
  const release = {
    digest: digest.digest("hex"),
    files: names.map((name) => (name === "index.html" ? "./" : name)),
  };
  await site.bundle("playground/offline.ts", "offline.js", {}, { release });
  site.writeNotices();
}
