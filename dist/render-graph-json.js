import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import "./shared-runtime.js";

// src/render/graph/json.ts
function graphJson({ entries, edges, notAnalysed }) {
  return {
    version: 1,
    entries: entries.map(({ entry, branches }) => ({
      entry,
      loaded: branches.filter(({ certain }) => certain).map(({ id }) => id),
      maybe: branches.filter(({ certain }) => !certain).map(({ id }) => id)
    })),
    edges: edges.map(({ from, to, line, kind, when }) => ({ from, to, line, kind, when })),
    notAnalysed
  };
}
export {
  graphJson
};
