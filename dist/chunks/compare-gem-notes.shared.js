import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  featureOf
} from "./graph-require-graph.shared.js";
import {
  groupBy
} from "./collections.shared.js";

// src/compare/gem-notes.ts
var MOST_NAMED = 5;
var ADVICE = "With `read-gems` set to `download`, missing gems are fetched.";
function notesOnUnreadGems(head, base) {
  const { catalog } = head.layout;
  const isUnknown = ({ name }) => !catalog.isStandard(name.replaceAll("-", "/"));
  const onlyIn = (own, other) => {
    const known = new Set(other.gems.all().map(labelOf));
    return own.gems.unread.filter((gem) => isUnknown(gem) && !known.has(labelOf(gem)));
  };
  const changed = base ? [...onlyIn(head, base), ...onlyIn(base, head)] : [];
  const unread = [.../* @__PURE__ */ new Set([...changed, ...head.gems.unread.filter(isUnknown)])];
  const problems = [.../* @__PURE__ */ new Set([...head.gems.problems, ...base?.gems.problems ?? []])];
  if (unread.length === 0) return problems;
  const named = (changed.length > 0 ? changed : unread).slice(0, MOST_NAMED);
  const causes = [...groupBy(named, ({ problem }) => problem)].map(([problem, gems]) => {
    const [first = "", ...others] = gems.map((gem) => `\`${labelOf(gem)}\``);
    return `${first} ${problem}${others.length > 0 ? ` (likewise ${others.join(", ")})` : ""}`;
  });
  const total = new Set(unread.map(({ name }) => name)).size;
  const subject = total === 1 ? "1 gem was not read, so what it loads" : `${total} gems were not read, so what they load`;
  const among = new Set(named.map(({ name }) => name)).size < total ? ". Among them," : ":";
  const advice = named.some(({ problem }) => problem === "is not installed") ? ` ${ADVICE}` : "";
  return [...problems, `${subject} is not known${among} ${causes.join("; ")}.${advice}`];
}
function notesOnDoubtfulLibraries(entries) {
  const names = [...new Set(entries.flatMap(({ doubtfulLibraries = [] }) => doubtfulLibraries.map(featureOf)))];
  if (names.length === 0) return [];
  const named = names.slice(0, MOST_NAMED).map((name) => `\`${name}\``);
  const rest = names.length > MOST_NAMED ? " and the other libraries" : "";
  return [`A gem that was not read may load ${named.join(", ")}${rest} both before and after this change.`];
}
function labelOf({ name, version }) {
  return version === void 0 ? name : `${name} ${version}`;
}

export {
  notesOnUnreadGems,
  notesOnDoubtfulLibraries
};
