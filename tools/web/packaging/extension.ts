import { execFileSync } from "node:child_process";
import { inBuild, inWeb, Package, read, version } from "./bundle.js";

export async function packExtension(): Promise<void> {
  const extension = new Package(inBuild("web/work/extension"));
  const hosted = { format: "cjs" as const, external: ["vscode"] };
  await extension.bundle("vscode/desktop.ts", "desktop.js", { ...hosted, platform: "node" });
  await extension.bundle("vscode/desktop-worker.ts", "desktop-worker.js", { platform: "node" });
  await extension.bundle("vscode/browser.ts", "browser.js", hosted);
  await extension.bundle("engine/browser-worker.ts", "browser-worker.js", {});
  for (const name of ["README.md", "package.nls.json", "package.nls.es.json", "snippets", "syntaxes"])
    extension.copy(inWeb("vscode", name));
  // tools/support/describe has made these two folders from the compiler's tables.
  for (const name of ["syntaxes", "configuration"]) extension.copy(inBuild("editor", name));
  const manifest = JSON.parse(read(inBuild("editor/package.json")));
  extension.write("package.json", JSON.stringify({ ...manifest, version }, null, 2));
  extension.write(".vscodeignore", "");
  extension.writeNotices();
  const words = [
    "package",
    "--no-dependencies",
    "--allow-missing-repository",
    "--skip-license",
    "--out",
    inBuild("web"),
  ];
  execFileSync(inWeb("node_modules/.bin/vsce"), words, { cwd: extension.folder });
}
