import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);

// src/assets.ts
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";
var CHUNKS_FOLDER = "chunks";
var PACKAGE_ASSETS_FOLDER = "packages";
function assetPath(relativePath) {
  const folder = path.dirname(fileURLToPath(import.meta.url));
  return path.join(path.basename(folder) === CHUNKS_FOLDER ? path.dirname(folder) : folder, relativePath);
}
function packageAssetPath(specifier) {
  const bundled = assetPath(path.join(PACKAGE_ASSETS_FOLDER, path.posix.basename(specifier)));
  return existsSync(bundled) ? bundled : createRequire(import.meta.url).resolve(specifier);
}

export {
  assetPath,
  packageAssetPath
};
