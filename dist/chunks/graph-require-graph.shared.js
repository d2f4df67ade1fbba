import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);

// src/graph/require-graph.ts
function isOutside(id) {
  return id.startsWith("stdlib:") || id.startsWith("gem:");
}
function featureOf(id) {
  return isOutside(id) ? id.slice(id.indexOf(":") + 1) : id;
}

export {
  isOutside,
  featureOf
};
