import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";

/** The folder of `dist` that holds the code that the entry points import. */
export const CHUNKS_FOLDER = "chunks";
/** The folder of `dist` that holds the files of npm packages that are not JavaScript. */
export const PACKAGE_ASSETS_FOLDER = "packages";

/** A file that ships beside the code. The build copies it to the same relative path in `dist`. */
export function assetPath(relativePath: string): string {
  const folder = path.dirname(fileURLToPath(import.meta.url));
  return path.join(path.basename(folder) === CHUNKS_FOLDER ? path.dirname(folder) : folder, relativePath);
}

/** A file of an npm package: the copy in `dist`, or the original when running from source. */
export function packageAssetPath(specifier: string): string {
  const bundled = assetPath(path.join(PACKAGE_ASSETS_FOLDER, path.posix.basename(specifier)));
  return existsSync(bundled) ? bundled : createRequire(import.meta.url).resolve(specifier);
}
