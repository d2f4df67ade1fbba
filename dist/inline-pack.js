import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  pathMatcher
} from "./shared-config-path-matcher.js";
import {
  UserError
} from "./shared-user-error.js";
import {
  edgesAmong,
  edgesOf,
  reach
} from "./shared-explore-reach.js";
import "./shared-collections.js";
import {
  featureOf,
  isOutside
} from "./shared-graph-require-graph.js";
import "./shared-runtime.js";

// src/inline/pack.ts
import path3 from "node:path";

// src/inline/links.ts
import path from "node:path";
async function linksTo(packed, revision) {
  const names = [...revision.files].filter(([, file]) => file.type === "symlink").map(([name]) => name);
  const links = await Promise.all(names.map(async (name) => ({ name, target: await targetOf(name, revision) })));
  const useful = /* @__PURE__ */ new Map();
  const paths = [...packed];
  for (const known of paths) {
    for (const { name, target } of links) {
      if (useful.has(name) || target === void 0 || !`${known}/`.startsWith(`${target}/`)) continue;
      useful.set(name, target);
      paths.push(name);
    }
  }
  return useful;
}
async function targetOf(link, revision) {
  const target = (await revision.read(link)).toString();
  return path.posix.isAbsolute(target) ? void 0 : path.posix.join(path.posix.dirname(link), target, ".");
}

// src/inline/native-extensions.ts
import path2 from "node:path";
var EXTENSIONS = [".so", ".bundle", ".dll", ".jar"];
function isBinaryExtension(name) {
  return EXTENSIONS.includes(path2.posix.extname(name));
}
async function nativeRequires(edges, revision, loadPaths) {
  const built = await builtFeatures(revision);
  const isCommitted = (feature) => loadPaths.some((folder) => EXTENSIONS.some((end) => revision.files.has(path2.posix.join(folder, feature + end))));
  return edges.filter(({ to, feature }) => {
    if (to.startsWith("stdlib:")) return false;
    if (isBinaryExtension(to) || isBinaryExtension(feature)) return true;
    return to.startsWith("gem:") && (built.has(path2.posix.basename(featureOf(to))) || isCommitted(featureOf(to)));
  });
}
async function builtFeatures(revision) {
  const scripts = [...revision.files.keys()].filter((file) => path2.posix.basename(file) === "extconf.rb");
  const sources = await Promise.all(scripts.map((file) => revision.read(file)));
  const targets = sources.flatMap((source) => [
    ...source.toString().matchAll(/\bcreate_\w*makefile[ (]+["']([^"']+)/g)
  ]);
  return new Set(targets.map(([, target = ""]) => path2.posix.basename(target)));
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
    throw new UserError(`${entry} is no file of the repository. Name one Ruby file.`);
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
      home: path3.posix.normalize(config.directory),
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
  return { file, line, message: reason === "computed-name" ? message : `some of what this file loads, as ${message}` };
}
function includeMatcher(config, globs) {
  return pathMatcher(
    config,
    globs.map((glob) => path3.posix.normalize(glob))
  );
}
function matching(glob, revision, config) {
  const matches = includeMatcher(config, [glob]);
  const files = [...revision.files.keys()].filter((file) => matches(file) && isRegularFile(revision, file));
  if (files.length > 0) return files;
  throw new UserError(
    `--include ${glob} matches no file. Globs start from the folder under analysis, and pass over what git ignores.`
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
