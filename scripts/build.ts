// Bundles the CLI and the action. The same source gives the same bytes on any machine. Usage: build.ts [OUTPUT_FOLDER]
// Its npm script is `dist`. One named `build` makes npm prepare a git dependency, which breaks a global install.
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { CHUNKS_FOLDER, PACKAGE_ASSETS_FOLDER } from "../src/assets.ts";
import { PRISM_FILE } from "../src/parse/prism-file.ts";
import { bundle } from "./build/bundle.ts";
import { licencesOf } from "./build/licences.ts";
import { pageScript } from "./build/page-script.ts";

const PARSER = `node_modules/${PRISM_FILE}`;
const ASSET = /(?<!\/tsconfig)\.(rb|json|css)$/;

const outdir = process.argv[2] ?? "dist";
const bundles = await Promise.all([
  // In chunks, so that a run loads only what it uses.
  bundle({ entryPoints: { cli: "src/cli.ts", "parse-worker": "src/parse/worker.ts" }, splitting: true }),
  // Built separately, so that the command line's chunks contain nothing that only the action needs.
  bundle({ entryPoints: { action: "src/action.ts" } }),
]);

emptyOutputFolder();
for (const folder of [CHUNKS_FOLDER, PACKAGE_ASSETS_FOLDER]) mkdirSync(path.join(outdir, folder));
for (const { name, code } of bundles.flatMap(({ files }) => files)) {
  writeFileSync(path.join(outdir, name), code, { mode: code.startsWith("#!") ? 0o755 : 0o644 });
}
for (const file of filesIn("src").filter((name) => ASSET.test(name))) {
  cpSync(file, path.join(outdir, path.relative("src", file)));
}
writeFileSync(path.join(outdir, PACKAGE_ASSETS_FOLDER, path.basename(PARSER)), readFileSync(PARSER));
const page = await pageScript();
writeFileSync(path.join(outdir, "render/html/page.js"), page.code);

const bundled = bundles.flatMap(({ inputs }) => inputs);
writeFileSync(path.join(outdir, "licenses.txt"), licencesOf([...bundled, ...page.inputs]));
writeFileSync(path.join(outdir, "package.json"), '{ "type": "module" }\n');

function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => path.join(entry.parentPath, entry.name).replaceAll(path.sep, "/"))
    .sort();
}

function emptyOutputFolder(): void {
  const contents = existsSync(outdir) ? readdirSync(outdir) : [];
  if (contents.length > 0 && !contents.some((name) => name === "cli.js" || name === CHUNKS_FOLDER)) {
    throw new Error(`${outdir} holds something other than a build. Name a new or empty folder.`);
  }
  rmSync(outdir, { recursive: true, force: true });
  mkdirSync(outdir, { recursive: true });
}
