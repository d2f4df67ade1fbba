import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  gemNameOf
} from "./explore-gems.shared.js";
import {
  require_mod
} from "./fastest-levenshtein.shared.js";
import {
  targetMatcher
} from "./config-target-matcher.shared.js";
import {
  featureOf,
  isOutside
} from "./graph-require-graph.shared.js";
import {
  GEMS_FOLDER,
  gemFolderOf,
  isInGem
} from "./project-paths.shared.js";
import {
  __toESM
} from "./esbuild-helpers.shared.js";

// src/explore/names.ts
var import_fastest_levenshtein = __toESM(require_mod(), 1);
import path from "node:path";
var MAX_SUGGESTIONS = 5;
function fileNamed(name, graph, config, files) {
  const paths = [config.directory, "", ...graph.loadPaths].map((folder) => path.posix.join(folder, name));
  return paths.flatMap((file) => [file, `${file}.rb`]).find((file) => files.has(file));
}
function mayBeNamed(name) {
  const stem = path.basename(name, ".rb");
  return (file) => path.posix.basename(file, ".rb") === stem;
}
function nodesNamed(name, graph, config, nodes) {
  const file = fileNamed(name, graph, config, nodes);
  if (file !== void 0) return [file];
  const outside = [...nodes].filter(isOutside);
  const isConstant = new RegExp("^(::)?\\p{Lu}[\\p{L}\\p{N}_:]*$", "u").test(name);
  if (isConstant) {
    const providers = graph.providersOf(name.replace(/^::/, ""));
    return providers.length > 0 ? [...providers] : outside.filter((id) => featureOf(id) === name);
  }
  const matches = targetMatcher(config, [name]);
  return [...nodes].filter((id) => matches({ id, feature: isOutside(id) ? void 0 : featureNameOf(id, graph) }));
}
function gemFilesNamed(name, edges) {
  const inward = edges.filter(({ to }) => isInGem(to));
  const isGem = (id) => gemNameOf(id) === name;
  const entrances = inward.filter(({ from, to }) => isGem(to) && !isGem(from));
  const file = `${name.replace(/\.rb$/, "")}.rb`;
  const isFile = ({ to, kind, feature }) => [file, `${GEMS_FOLDER}/${file}`, `${gemFolderOf(to)}/lib/${file}`].includes(to) || kind === "require" && feature === name;
  return (entrances.length > 0 ? entrances : inward.filter(isFile)).map(({ to }) => to);
}
function nearNames(name, candidates) {
  const wanted = segmentsOf(name);
  const typed = wanted.join("/");
  const tolerance = Math.min(3, Math.max(1, Math.floor(typed.length / 4)));
  return [...new Set(candidates)].map((candidate) => {
    const segments = segmentsOf(candidate);
    const slips = (0, import_fastest_levenshtein.distance)(typed, segments.slice(-wanted.length).join("/"));
    return { candidate, slips: segments.at(-1) === wanted.at(-1) ? Math.min(slips, tolerance) : slips };
  }).filter(({ candidate, slips }) => slips <= tolerance && candidate !== name).sort((a, b) => a.slips - b.slips || (0, import_fastest_levenshtein.distance)(name, a.candidate) - (0, import_fastest_levenshtein.distance)(name, b.candidate)).slice(0, MAX_SUGGESTIONS).map(({ candidate }) => candidate);
}
function segmentsOf(name) {
  return name.toLowerCase().replace(/\.rb$/, "").split(/::|\//).filter(Boolean);
}
function featureNameOf(file, graph) {
  const folder = graph.loadPaths.find((candidate) => file.startsWith(`${candidate}/`));
  return folder === void 0 ? void 0 : file.slice(folder.length + 1).replace(/\.rb$/, "");
}

export {
  fileNamed,
  mayBeNamed,
  nodesNamed,
  gemFilesNamed,
  nearNames
};
