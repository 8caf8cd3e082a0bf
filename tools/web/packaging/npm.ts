import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { inBuild, inWeb, Package, root, version } from "./bundle.js";

/** The result is the path of the `duckc` command's script. */
export async function packForNpm(): Promise<string> {
  const npm = new Package(inBuild("web/work/npm"));
  await npm.bundle("cli/main.ts", "duckc.js", { platform: "node", banner: { js: "#!/usr/bin/env node" } });
  await npm.bundle("cli/worker.ts", "worker.js", { platform: "node" });
  const command = path.join(npm.folder, "duckc.js");
  fs.chmodSync(command, 0o755);
  await npm.bundle("cli/grade.ts", "duckc-grade.js", {
    platform: "node",
    banner: { js: "#!/usr/bin/env node" },
  });
  npm.copy(inBuild("bin/duckc-grade"), "duckc-grade.pyz");
  npm.copy(inWeb("cli/README.md"));
  npm.copy(path.join(root, "docs"));
  npm.writeNotices();
  const description = "Checks and runs BabyDuck, Patito, IntroProg and MeMySelf";
  const manifest = {
    name: "duckc",
    version,
    description,
    bin: { duckc: "duckc.js", "duckc-grade": "duckc-grade.js" },
    engines: { node: ">=18" },
  };
  npm.write("package.json", JSON.stringify(manifest, null, 2));
  const words = ["pack", "--silent", "--no-update-notifier", "--pack-destination", inBuild("web")];
  execFileSync("npm", words, { cwd: npm.folder });
  return command;
}
