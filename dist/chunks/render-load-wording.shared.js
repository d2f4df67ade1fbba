import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  count,
  numeral
} from "./render-wording.shared.js";

// src/render/load-wording.ts
var CONVENTIONS = {
  environment: "loaded by Rails as an environment's settings",
  initializer: "loaded by Rails as an initializer",
  routes: "loaded by Rails as routes",
  task: "loaded by Rails as a Rake task",
  "eager-load": "eager loaded"
};
function sizeChange(entry, direction) {
  const { before, after } = entry;
  if (before === void 0) return `a new entry, ${count(after ?? 0, "file")}`;
  if (after === void 0) return `a removed entry, ${count(before, "file")}`;
  const isListed = (id) => entry.added.includes(id) || entry.removed.includes(id);
  if (direction && entry.gems?.some(({ features = [] }) => !features.every(isListed))) {
    return count(entry[direction].length, "file");
  }
  const sides = before === after ? `still ${numeral(after)}` : `${numeral(before)} \u2192 ${numeral(after)}`;
  if (direction === void 0 || entry[direction].length === (direction === "added" ? after - before : before - after)) {
    return `${sides} ${after === 1 ? "file" : "files"}`;
  }
  return `${count(entry[direction].length, "file")} (${sides} in all)`;
}
function statement({ file, kind, feature, code, convention }) {
  if (code) return code;
  if (convention) return "";
  if (/(^|\/)(Gemfile|gems\.rb)$/.test(file) && !feature.includes("/")) return `gem "${feature}"`;
  return kind === "constant" ? feature : `${kind} "${feature}"`;
}
function remarks(cause, direction, show) {
  const { kind, convention, otherwise } = cause;
  const tense = direction === "added" ? "was" : "now";
  const other = otherwise === "autoload" ? "an autoload" : "lazy";
  return [
    convention ? CONVENTIONS[convention] : kind === "constant" && "autoloaded",
    conditionOf(cause, show),
    otherwise && `${tense} ${other}`
  ].map((remark) => remark ? `, ${remark}` : "").join("");
}
function conditionOf({ conditional, groups = [], environments = [] }, show) {
  const list = (names) => [names.slice(0, -1).map(show).join(", "), show(names.at(-1) ?? "")].filter(Boolean).join(" and ");
  if (groups.length > 0) return `in the ${list(groups)} ${groups.length === 1 ? "group" : "groups"}`;
  if (environments.length > 0) return `in ${list(environments)}`;
  return conditional ? "under a condition" : "";
}

export {
  sizeChange,
  statement,
  remarks,
  conditionOf
};
