import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  gemFolderOf,
  isInGem
} from "./project-paths.shared.js";
import {
  memoize
} from "./collections.shared.js";

// src/explore/gems.ts
function gemsOf(entry) {
  const ownRequires = /* @__PURE__ */ new Map();
  for (const { by } of entry.loads.values()) {
    const folder = by?.gemFile === void 0 ? void 0 : gemFolderOf(by.gemFile);
    if (by && folder !== void 0 && !ownRequires.has(folder)) ownRequires.set(folder, by);
  }
  return entry.gems().map((gem) => {
    const [first] = gem.files;
    const ownLine = gem.requiredBy === void 0 ? first?.by : void 0;
    return { ...gem, topLevel: ownRequires.get(gemFolderOf(first?.id ?? "")) ?? ownLine };
  });
}
function withGemsUnfolded(graph) {
  return {
    gaps: graph.gaps,
    entries: graph.entries.map((entry) => {
      const loads = new Map([...entry.loadsWithGems].filter(([, { by }]) => by?.gemFile === void 0));
      return { entry: entry.entry, loads, loadsWithGems: loads, gems: () => entry.gems() };
    }),
    edgesFrom: memoize((file) => edgesThroughGems(graph, file).filter(({ gemFile }) => gemFile === void 0))
  };
}
function withGemsAdded(graph) {
  return {
    gaps: graph.gaps,
    entries: graph.entries.map((entry) => {
      const loads = new Map([...entry.loadsWithGems, ...entry.loads]);
      return { entry: entry.entry, loads, loadsWithGems: loads, gems: () => entry.gems() };
    }),
    edgesFrom: memoize((file) => edgesThroughGems(graph, file))
  };
}
function gemOf(id) {
  return isInGem(id) ? id.split("/")[1] : void 0;
}
function gemNameOf(id) {
  return gemOf(id)?.replace(/-\d[^-]*$/, "");
}
function edgesThroughGems(graph, file) {
  return [...graph.edgesFrom(file), ...graph.gemEdgesFrom(file)].sort((left, right) => left.line - right.line);
}

export {
  gemsOf,
  withGemsUnfolded,
  withGemsAdded,
  gemOf,
  gemNameOf
};
