// The three packages share this code, which finds files, bundles scripts and gathers licence notices.
import { build, type BuildOptions, type Plugin } from "esbuild";
import fs from "node:fs";
import path from "node:path";

export const root = process.argv[2]!;
export const inWeb = (...names: string[]): string => path.join(root, "tools/web", ...names);
export const inBuild = (...names: string[]): string => path.join(root, "build", ...names);
export const read = (file: string): string => fs.readFileSync(file, "utf8");

export const version = /^project\(duckc VERSION ([\d.]+)/m.exec(read(path.join(root, "CMakeLists.txt")))![1]!;

/** The module contains code from these Debian packages. */
const IN_MODULE = [
  "wasi-libc",
  "libc++-19-dev-wasm32",
  "libantlr4-runtime-dev",
  "libutf8proc-dev",
  "libcli11-dev",
  "nlohmann-json3-dev",
  "libdragonbox-dev",
  "libfast-float-dev",
];

/** A package is a folder that starts with the module alone, and then gets its scripts. */
export class Package {
  readonly #libraries = new Set<string>();

  constructor(readonly folder: string) {
    fs.rmSync(folder, { recursive: true, force: true });
    this.copy(inBuild("web/work/module/duckc.wasm"));
  }

  copy(from: string, to = path.basename(from)): void {
    fs.cpSync(from, path.join(this.folder, to), { recursive: true });
  }

  write(name: string, text: string): void {
    fs.writeFileSync(path.join(this.folder, name), text);
  }

  /** The script can import each key of `data` as `duckc:KEY`. */
  async bundle(
    entry: string,
    name: string,
    options: BuildOptions,
    data: Record<string, unknown> = {},
  ): Promise<void> {
    const known: Record<string, unknown> = {
      tables: JSON.parse(read(inBuild("editor/tables.json"))),
      ...data,
    };
    const generated: Plugin = {
      name: "generated",
      setup(builder) {
        builder.onResolve({ filter: /^duckc:/ }, ({ path }) => ({
          path: path.split(":")[1],
          namespace: "duckc",
        }));
        builder.onLoad({ filter: /./, namespace: "duckc" }, ({ path }) => ({
          contents: JSON.stringify(known[path]),
          loader: "json",
        }));
      },
    };
    const { metafile } = await build({
      entryPoints: [inWeb(entry)],
      outfile: path.join(this.folder, name),
      bundle: true,
      minify: true,
      target: "es2022",
      legalComments: "none",
      plugins: [generated],
      ...options,
      metafile: true,
    });
    for (const input of Object.keys(metafile.inputs)) {
      const library = /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input);
      if (library) this.#libraries.add(library[0]);
    }
  }

  writeNotices(): void {
    const files = [
      ...IN_MODULE.map((name) => [name, `/usr/share/doc/${name}/copyright`]),
      ["Apache-2.0", "/usr/share/common-licenses/Apache-2.0"],
      ...[...this.#libraries].sort().map((folder) => [
        folder.split("node_modules/").at(-1),
        path.join(
          folder,
          fs.readdirSync(folder).find((name) => /^licen[cs]e/i.test(name))!,
        ),
      ]),
    ];
    this.write("NOTICES.txt", files.map(([name, file]) => `==== ${name}\n\n${read(file!)}\n`).join(""));
  }
}
