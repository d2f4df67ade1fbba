import path from "node:path";
import type { Metafile } from "esbuild";

type Inputs = Metafile["outputs"][string]["inputs"];

/**
 * Maps each name that esbuild gave a chunk to one without a hash. `dist` is committed, and with a hash every edit would
 * rename a file and change each file that imports it.
 */
export function stableChunkNames({ outputs }: Metafile): Map<string, string> {
  const names = new Map<string, string>();
  const taken = new Set<string>();
  for (const [file, { entryPoint, inputs }] of Object.entries(outputs)) {
    if (!path.basename(file).startsWith("chunk-")) continue;
    const wanted = entryPoint === undefined ? nameOfShared(inputs) : nameOf(entryPoint);
    let name = wanted;
    for (let count = 2; taken.has(name); count++) name = `${wanted}-${count}`;
    taken.add(name);
    names.set(path.basename(file), `${name}.js`);
  }
  return names;
}

/** A chunk that several others import is named after the package, folder or single file that fills most of it. */
function nameOfShared(inputs: Inputs): string {
  const files = Object.entries(inputs);
  const sizes = new Map<string, number>();
  for (const [file, { bytesInOutput }] of files) {
    const isOneOfMany = files.length > 3 && file.startsWith("src/");
    const name = nameOf(isOneOfMany ? path.posix.dirname(file) : file);
    sizes.set(name, (sizes.get(name) ?? 0) + bytesInOutput);
  }
  const [largest] = [...sizes].sort(([, a], [, b]) => b - a);
  return `${largest?.[0] ?? "esbuild-helpers"}.shared`;
}

/** `src/render/text.ts` gives `render-text`, and a package's module gives the package's name. */
function nameOf(source: string): string {
  const name = /.*node_modules\/@?((?<=@)[^/]+\/[^/]+|[^/]+)/.exec(source)?.[1] ?? source.replace(/^src\/|\.\w+$/g, "");
  return name.replace(/\W+/g, "-");
}
