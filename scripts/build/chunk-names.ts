import path from "node:path";
import type { Metafile } from "esbuild";

/**
 * From the name that esbuild gave a chunk to one without a hash. `dist` is committed, and a hash would turn every edit
 * into a renamed file, and into an edit of each file that imports it.
 */
export function stableChunkNames({ outputs }: Metafile): Map<string, string> {
  const chunks = Object.entries(outputs)
    .map(([file, { entryPoint, inputs }]) => ({
      hashed: path.basename(file),
      // A shared chunk is named after its last module, which is the one that the others serve.
      name: entryPoint === undefined ? `shared-${nameOf(Object.keys(inputs).at(-1) ?? "runtime")}` : nameOf(entryPoint),
    }))
    .filter(({ hashed }) => hashed.startsWith("chunk-"));

  const uses = new Map<string, number>();
  return new Map(
    chunks.map(({ hashed, name }) => {
      const count = (uses.get(name) ?? 0) + 1;
      uses.set(name, count);
      return [hashed, count === 1 ? `${name}.js` : `${name}-${count}.js`];
    }),
  );
}

/** `src/render/text.ts` gives `render-text`, and a package's module gives the package's name. */
function nameOf(source: string): string {
  const name = /.*node_modules\/@?((?<=@)[^/]+\/[^/]+|[^/]+)/.exec(source)?.[1] ?? source.replace(/^src\/|\.\w+$/g, "");
  return name.replace(/\W+/g, "-");
}
