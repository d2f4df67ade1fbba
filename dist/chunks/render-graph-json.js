import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import "./esbuild-helpers.shared.js";

// src/render/graph/json.ts
function graphJson({ entries, edges, notAnalysed }) {
  return {
    version: 1,
    entries: entries.map(({ entry, branches, gems }) => ({
      entry,
      loaded: branches.filter(({ certain }) => certain).map(({ id }) => id),
      maybe: branches.filter(({ certain }) => !certain).map(({ id }) => id),
      ...gems.length > 0 && { gems: gems.map(gemJson) }
    })),
    edges: edges.map(({ from, to, line, kind, when }) => ({ from, to, line, kind, when })),
    notAnalysed
  };
}
function gemJson({ name, version, files, topLevel, requiredBy }) {
  return {
    name,
    version,
    loaded: files.filter(({ certain }) => certain).map(({ path }) => path),
    maybe: files.filter(({ certain }) => !certain).map(({ path }) => path),
    topLevel: topLevel !== void 0,
    requiredBy
  };
}
export {
  graphJson
};
