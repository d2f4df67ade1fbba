import path from "node:path";
import { build, type BuildOptions } from "esbuild";
import manifest from "../../package.json" with { type: "json" };
import { CHUNKS_FOLDER } from "../../src/assets.ts";
import { versionOfSource } from "../../src/parse/store/version.ts";
import { stableChunkNames } from "./chunk-names.ts";

export interface Bundle {
  files: { name: string; code: string }[];
  /** The sources that went into it. */
  inputs: string[];
}

/** Bundled CommonJS packages call `require` for Node's own modules. */
const BANNER = `import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);`;

export async function bundle(options: Pick<BuildOptions, "entryPoints" | "splitting">): Promise<Bundle> {
  const { outputFiles, metafile } = await build({
    ...options,
    outdir: "dist",
    bundle: true,
    chunkNames: `${CHUNKS_FOLDER}/chunk-[hash]`,
    format: "esm",
    platform: "node",
    target: "node20",
    banner: { js: BANNER },
    define: {
      __VERSION__: JSON.stringify(manifest.version),
      __ANALYSER_VERSION__: JSON.stringify(versionOfSource("src/parse")),
    },
    // The same library as ES modules, from which what is unused can be left out.
    alias: { yaml: "./node_modules/yaml/browser/index.js" },
    preserveSymlinks: true,
    metafile: true,
    write: false,
    logLevel: "warning",
  });

  const names = stableChunkNames(metafile);
  const renamed = (text: string): string => text.replace(/chunk-[A-Z\d]{8}\.js/g, (name) => names.get(name) ?? name);

  return {
    files: outputFiles.map((file) => ({ name: renamed(path.relative("dist", file.path)), code: renamed(file.text) })),
    inputs: Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs)),
  };
}
