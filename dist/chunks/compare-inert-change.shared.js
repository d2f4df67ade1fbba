import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  roleOf
} from "./project-file-roles.shared.js";

// src/compare/inert-change.ts
import path from "node:path";
import { isDeepStrictEqual } from "node:util";
var PROSE_AND_ASSETS = /\.(md|markdown|mdx|rdoc|adoc|rst|png|jpe?g|gif|webp|svg|ico|pdf|woff2?|ttf|s?css|sass|less|[cm]?[jt]sx?|vue|html)$/i;
var DATA = /\.(ya?ml|json|toml|xml|csv|sql|pot?|mo|sh|py|go|java|rs|[ch]|cpp)$|(^|\/)(yarn\.lock|\.node-version|\.nvmrc|Dockerfile|Procfile)$/i;
function isInert(base, head, { touched, gone }) {
  const { directory, entries = [] } = head.config;
  const hasEntries = entries.every((entry) => head.revision.files.has(path.posix.join(directory, entry)));
  return [...touched, ...gone].every((file) => isInertPath(file, base.revision, head.revision)) && isDeepStrictEqual(base.config, head.config) && hasEntries;
}
function isInertPath(file, base, head) {
  const types = [base, head].flatMap(({ files }) => files.get(file)?.type ?? []);
  if (types.includes("symlink") || types.includes("submodule")) return false;
  return roleOf(file) === void 0 && (PROSE_AND_ASSETS.test(file) || DATA.test(file) && types.length === 2);
}
function nothingChanged(base, head) {
  const nothing = { entries: [], created: [], deleted: [], findings: [], traces: [], notAnalysed: [], notes: [] };
  return { version: 1, command: "diff", base: base.commit, head: head.commit, ...nothing };
}

export {
  isInert,
  isInertPath,
  nothingChanged
};
