import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";

/** A file that ships beside the code. The build copies it to the same relative path in `dist`. */
export function assetPath(relativePath: string): string {
  return path.join(path.dirname(fileURLToPath(import.meta.url)), relativePath);
}

/** A file of an npm package: the copy in `dist`, or the original when running from source. */
export function packageAssetPath(specifier: string): string {
  const bundled = assetPath(path.posix.basename(specifier));
  return existsSync(bundled) ? bundled : createRequire(import.meta.url).resolve(specifier);
}
