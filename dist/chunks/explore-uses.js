import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  fileNamed,
  nearNames
} from "./explore-names.shared.js";
import {
  edgesOf
} from "./explore-reach.shared.js";
import "./explore-gems.shared.js";
import "./fastest-levenshtein.shared.js";
import "./config-target-matcher.shared.js";
import "./picomatch.shared.js";
import {
  UserError
} from "./user-error.shared.js";
import {
  isOutside
} from "./graph-require-graph.shared.js";
import "./project-paths.shared.js";
import {
  groupBy,
  uniqueBy
} from "./collections.shared.js";
import "./esbuild-helpers.shared.js";

// src/explore/uses.ts
function usageOf(graph, config, name) {
  const file = fileNamed(name, graph, config, new Set(graph.files));
  if (file === void 0) {
    const near = nearNames(name, graph.files);
    const advice = near.length > 0 ? `Did you mean ${near.join(", ")}?` : "Check the path, and `exclude`.";
    throw new UserError(`${name} is not among the Ruby files that were analysed. ${advice}`);
  }
  const origins = originsOf(graph, file);
  const references = graph.referencesIn(file).filter(({ provider }) => provider !== file);
  const byProvider = groupBy(references, ({ provider }) => provider);
  const uses = [...byProvider].map(([provider, all]) => ({ provider, references: uniqueBy(all, ({ name: name2 }) => name2), by: origins.get(provider) })).sort(
    (a, b) => Number(isOutside(a.provider)) - Number(isOutside(b.provider)) || (a.provider < b.provider ? -1 : 1)
  );
  const byLine = groupBy(uses, ({ by }) => by);
  const unnamed = edgesOf(graph, file).filter((edge) => edge.kind.startsWith("require") && !byProvider.has(edge.to)).map((edge) => ({ edge, brings: byLine.get(edge)?.map(({ provider }) => provider) ?? [] }));
  const notAnalysed = graph.gaps.filter((gap) => gap.file === file);
  return { file, defines: graph.definitionsIn(file), uses, unnamed, notAnalysed };
}
function originsOf(graph, file) {
  const own = edgesOf(graph, file);
  const origins = /* @__PURE__ */ new Map();
  const add = (id, origin) => {
    if (!origins.has(id) && id !== file) origins.set(id, origin);
  };
  for (const edge of own) if (edge.kind !== "constant") add(edge.to, edge);
  for (const [id, origin] of origins) {
    for (const edge of edgesOf(graph, id)) if (edge.when !== "lazy") add(edge.to, origin);
  }
  for (const edge of own) add(edge.to, edge);
  return origins;
}
export {
  usageOf
};
