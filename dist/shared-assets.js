import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);

// src/assets.ts
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";
function assetPath(relativePath) {
  return path.join(path.dirname(fileURLToPath(import.meta.url)), relativePath);
}
function packageAssetPath(specifier) {
  const bundled = assetPath(path.posix.basename(specifier));
  return existsSync(bundled) ? bundled : createRequire(import.meta.url).resolve(specifier);
}

export {
  assetPath,
  packageAssetPath
};
