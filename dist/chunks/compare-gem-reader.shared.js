import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);

// src/compare/gem-reader.ts
var READ_GEMS = ["off", "installed", "download"];
async function gemReaderFor(repository, trusted, cacheDir, { readGems: mode = "off", onProgress }) {
  if (mode === "off") return void 0;
  const { openGems } = await import("./gems-open-gems.js");
  const workingTree = repository.isBare ? void 0 : () => repository.workingTree();
  return openGems({ mode, root: repository.root, base: trusted, cacheDir, env: process.env, workingTree, onProgress });
}

export {
  READ_GEMS,
  gemReaderFor
};
