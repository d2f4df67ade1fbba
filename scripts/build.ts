// Bundles the CLI and the action. The same source gives the same bytes on any machine. Usage: build.ts [OUTPUT_FOLDER]
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { build } from "esbuild";
import manifest from "../package.json" with { type: "json" };
import { versionOfSource } from "../src/parse/store/version.ts";
import { GRAMMAR_FILE, RUNTIME_FILE } from "../src/parse/tree-sitter/files.ts";
import { stableChunkNames } from "./build/chunk-names.ts";
import { licencesOf } from "./build/licences.ts";
import { pageScript } from "./build/page-script.ts";

const ENTRY_POINTS = { cli: "src/cli.ts", action: "src/action.ts", "parse-worker": "src/parse/worker.ts" };
const PARSER = [RUNTIME_FILE, GRAMMAR_FILE].map((file) => `node_modules/${file}`);
const ASSET = /(?<!\/tsconfig)\.(rb|json|css)$/;

/** Bundled CommonJS packages call `require` for Node's own modules. */
const BANNER = `import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);`;

const outdir = process.argv[2] ?? "dist";
const { outputFiles, metafile } = await build({
  entryPoints: ENTRY_POINTS,
  outdir,
  bundle: true,
  splitting: true,
  chunkNames: "chunk-[hash]",
  format: "esm",
  platform: "node",
  target: "node20",
  banner: { js: BANNER },
  define: {
    __VERSION__: JSON.stringify(manifest.version),
    __ANALYSER_VERSION__: JSON.stringify(versionOfSource("src/parse")),
  },
  preserveSymlinks: true,
  metafile: true,
  write: false,
  logLevel: "warning",
});

emptyOutputFolder();
const names = stableChunkNames(metafile);
const renamed = (text: string): string => text.replace(/chunk-[A-Z\d]{8}\.js/g, (name) => names.get(name) ?? name);
for (const { path: file, text } of outputFiles) {
  const mode = text.startsWith("#!") ? 0o755 : 0o644;
  writeFileSync(path.join(outdir, renamed(path.basename(file))), renamed(text), { mode });
}
for (const file of filesIn("src").filter((name) => ASSET.test(name))) {
  cpSync(file, path.join(outdir, path.relative("src", file)));
}
for (const file of PARSER) writeFileSync(path.join(outdir, path.basename(file)), readFileSync(file));
const page = await pageScript();
writeFileSync(path.join(outdir, "render/html/page.js"), page.code);

const bundled = Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs));
writeFileSync(path.join(outdir, "licenses.txt"), licencesOf([...bundled, ...page.inputs, ...PARSER]));
writeFileSync(path.join(outdir, "package.json"), '{ "type": "module" }\n');

function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => path.join(entry.parentPath, entry.name).replaceAll(path.sep, "/"))
    .sort();
}

function emptyOutputFolder(): void {
  const contents = existsSync(outdir) ? readdirSync(outdir) : [];
  if (contents.length > 0 && !contents.some((name) => name === "cli.js" || name.endsWith(".wasm"))) {
    throw new Error(`${outdir} holds something other than a build. Name a new or empty folder.`);
  }
  rmSync(outdir, { recursive: true, force: true });
  mkdirSync(outdir, { recursive: true });
}
