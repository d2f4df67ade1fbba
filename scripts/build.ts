// Bundles the CLI and the action. Usage: build.ts [OUTPUT_FOLDER]
import { cpSync, existsSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { build } from "esbuild";

const outdir = process.argv[2] ?? "dist";
rmSync(outdir, { recursive: true, force: true });
await build({
  entryPoints: Object.fromEntries(
    Object.entries({ cli: "src/cli.ts", action: "src/action.ts", "parse-worker": "src/parse/worker.ts" }).filter(
      ([, source]) => existsSync(source),
    ),
  ),
  outdir,
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  logLevel: "warning",
  banner: { js: 'import { createRequire as __createRequire } from "node:module";\nconst require = __createRequire(import.meta.url);' },
});
writeFileSync(path.join(outdir, "package.json"), '{ "type": "module" }\n');
for (const file of readdirSync("src", { recursive: true, encoding: "utf8" })) {
  if (/\.(rb|json|css)$/.test(file)) cpSync(path.join("src", file), path.join(outdir, file));
}
for (const file of ["web-tree-sitter/web-tree-sitter.wasm", "tree-sitter-ruby/tree-sitter-ruby.wasm"]) {
  cpSync(path.join("node_modules", file), path.join(outdir, path.basename(file)));
}
