import { build } from "esbuild";

/** The code that every HTML page carries, as one classic script, with the files that went into it. */
export async function pageScript(): Promise<{ code: string; inputs: string[] }> {
  const { outputFiles, metafile } = await build({
    entryPoints: ["src/render/html/browser/main.ts"],
    bundle: true,
    format: "iife",
    target: "es2023",
    preserveSymlinks: true,
    metafile: true,
    write: false,
    logLevel: "warning",
  });
  return { code: outputFiles.map(({ text }) => text).join(""), inputs: Object.keys(metafile.inputs) };
}
