import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  edgesAmong,
  edgesOf,
  reach
} from "./explore-reach.shared.js";
import {
  Symlinks
} from "./project-symlinks.shared.js";
import {
  pathMatcher
} from "./picomatch.shared.js";
import {
  UserError
} from "./user-error.shared.js";
import {
  featureOf,
  isOutside
} from "./graph-require-graph.shared.js";
import "./project-paths.shared.js";
import "./collections.shared.js";
import "./esbuild-helpers.shared.js";

// src/inline/pack.ts
import path2 from "node:path";

// src/inline/links.ts
async function linksTo(packed, revision) {
  const { targets } = await Symlinks.of(revision);
  const useful = /* @__PURE__ */ new Map();
  const paths = [...packed];
  for (const known of paths) {
    for (const [name, target] of targets) {
      if (useful.has(name) || target === void 0 || !`${known}/`.startsWith(`${target}/`)) continue;
      useful.set(name, target);
      paths.push(name);
    }
  }
  return useful;
}

// src/inline/native-extensions.ts
import path from "node:path";
var EXTENSIONS = [".so", ".bundle", ".dll", ".jar"];
function isBinaryExtension(name) {
  return EXTENSIONS.includes(path.posix.extname(name));
}
async function nativeRequires(edges, revision, loadPaths) {
  const built = await builtFeatures(revision);
  const isCommitted = (feature) => loadPaths.some((folder) => EXTENSIONS.some((end) => revision.files.has(path.posix.join(folder, feature + end))));
  return edges.filter(({ to, feature }) => {
    if (to.startsWith("stdlib:")) return false;
    if (isBinaryExtension(to) || isBinaryExtension(feature)) return true;
    return to.startsWith("gem:") && (built.has(path.posix.basename(featureOf(to))) || isCommitted(featureOf(to)));
  });
}
async function builtFeatures(revision) {
  const scripts = [...revision.files.keys()].filter((file) => path.posix.basename(file) === "extconf.rb");
  const sources = await Promise.all(scripts.map((file) => revision.read(file)));
  const targets = sources.flatMap((source) => [
    ...source.toString().matchAll(/\bcreate_\w*makefile[ (]+["']([^"']+)/g)
  ]);
  return new Set(targets.map(([, target = ""]) => path.posix.basename(target)));
}

// src/inline/pack.ts
var LISTS_FOLDER = /\bDir\s*(\[|\.glob\b)/;
function checkModuleName(name) {
  if (/^[A-Z]\w*(::[A-Z]\w*)*$/.test(name)) return;
  throw new UserError(
    `--wrap needs the name of a Ruby module, such as V1 or Vendor::Shop, and got ${JSON.stringify(name)}.`
  );
}
async function gather(graph, { revision, config }, entry, { include, wrap }) {
  if (!isRegularFile(revision, entry))
    throw new UserError(`${entry} is not a file of the repository. Name one Ruby file.`);
  const loaded = graph.entries.flatMap(({ loads }) => [...loads.keys()]);
  const reached = reach(graph, [entry, ...loaded, ...include.flatMap((glob) => matching(glob, revision, config))]);
  const names = [...reached.keys()].filter((id) => isRegularFile(revision, id) && !isBinaryExtension(id)).sort();
  const files = new Map(await Promise.all(names.map(async (name) => [name, await revision.read(name)])));
  const links = await linksTo(names, revision);
  const holdsFiles = (folder) => ["", "."].includes(folder) || links.has(folder) || [...names, ...links.keys()].some((name) => name.startsWith(`${folder}/`));
  const listers = [...files].filter(([, bytes]) => LISTS_FOLDER.test(bytes.toString("latin1")));
  const native = await nativeRequires(edgesAmong(graph, names), revision, graph.loadPaths);
  return {
    pack: {
      entry,
      files,
      links,
      wrap,
      home: path2.posix.normalize(config.directory),
      loadPaths: graph.loadPaths.filter(holdsFiles),
      globbed: new Map(listers.map(([name]) => [name, filesLoadedBy(graph, name)]))
    },
    omissions: [
      ...graph.allGaps().filter(({ file }) => reached.has(file)).map(omissionFor),
      ...native.map(({ from, line, feature }) => ({
        file: from,
        line,
        message: `\`${feature}\` is a native extension`
      }))
    ],
    outside: [...reached.keys()].filter((id) => isOutside(id) && !native.some(({ to }) => to === id)).sort()
  };
}
function omissionFor({ file, line, reason, message }) {
  return {
    file,
    line,
    message: reason === "computed-name" ? message : `some of what this file loads, because ${message}`
  };
}
function includeMatcher(config, globs) {
  return pathMatcher(
    config,
    globs.map((glob) => path2.posix.normalize(glob))
  );
}
function matching(glob, revision, config) {
  const matches = includeMatcher(config, [glob]);
  const files = [...revision.files.keys()].filter((file) => matches(file) && isRegularFile(revision, file));
  if (files.length > 0) return files;
  throw new UserError(
    `--include ${glob} matches no file. Globs are relative to the analysed folder, and skip files that git ignores.`
  );
}
function isRegularFile(revision, name) {
  const type = revision.files.get(name)?.type;
  return type === "file" || type === "executable";
}
function filesLoadedBy(graph, file) {
  const loads = edgesOf(graph, file).filter((edge) => edge.kind !== "constant" && !isOutside(edge.to));
  return [...new Set(loads.map((edge) => edge.to))];
}
export {
  checkModuleName,
  gather,
  includeMatcher
};
