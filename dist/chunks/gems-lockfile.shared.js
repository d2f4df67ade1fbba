import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  GemProblem,
  fullNameOf
} from "./gems-versions.shared.js";

// src/gems/lockfile.ts
var SOURCE_TYPES = ["GEM", "GIT", "PATH", "PLUGIN SOURCE"];
var CONFLICT_MARKER = /^(<{7}|={7}|>{7}|\|{7})/m;
var OPTION = /^ {2}([a-z]+): (.*)$/i;
var ROW = /^( +)([^ !]+)(?: \(([^-)]*)(?:-([^)]*))?\))?!?(?: (\S+))?$/;
function parseLockfile(text) {
  if (CONFLICT_MARKER.test(text)) throw new GemProblem("has merge conflict markers");
  const lockfile = { sources: [], specs: [], dependencies: [] };
  const checksums = /* @__PURE__ */ new Map();
  let section = "";
  let source;
  for (const [index, line] of text.split(/\r?\n/).entries()) {
    if (/^\S/.test(line)) {
      section = line;
      const type = SOURCE_TYPES.find((name2) => name2 === line);
      source = type && { type, remotes: [] };
      if (source) lockfile.sources.push(source);
      continue;
    }
    const [, option, value = ""] = OPTION.exec(line) ?? [];
    if (option === "remote") source?.remotes.push(value);
    if (option === "revision" && source) source.revision = value;
    const [, indent = "", name = "", version = "", platform = "ruby", digests = ""] = ROW.exec(line) ?? [];
    const release = { name, version, platform };
    if (source && indent.length === 4) lockfile.specs.push({ ...release, source, line: index + 1, dependencies: [] });
    if (source && indent.length === 6) lockfile.specs.at(-1)?.dependencies.push(name);
    if (section === "DEPENDENCIES" && indent.length === 2) lockfile.dependencies.push(name);
    if (section === "CHECKSUMS" && indent.length === 2) checksums.set(fullNameOf(release), sha256Among(digests));
  }
  for (const spec of lockfile.specs) spec.checksum = checksums.get(fullNameOf(spec));
  return lockfile;
}
function sha256Among(digests) {
  const digest = /(?:^|,)sha256=([^,]+)/.exec(digests)?.[1];
  if (digest === void 0) return void 0;
  return /^[\da-f]{64}$/i.test(digest) ? digest.toLowerCase() : Buffer.from(digest, "base64").toString("hex");
}

export {
  parseLockfile
};
