import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  tracesNotCompared,
  withoutTracedGems,
  withoutTracedRows
} from "./render-trace-outline.shared.js";
import {
  comesOrGoes,
  gemGroups,
  growthOf,
  isBump,
  isLocal,
  isRoutine,
  shrinks
} from "./compare-gem-groups.shared.js";
import {
  FINDING_KINDS
} from "./config-finding-kinds.shared.js";
import {
  KIND_NAMES,
  count,
  numeral
} from "./render-wording.shared.js";
import {
  groupBy,
  uniqueBy
} from "./collections.shared.js";

// src/render/entry-groups.ts
function entryGroups(report, direction) {
  const groups = [];
  for (const entry of largestFirst(report, direction)) {
    const facts = [...entry[`${direction}By`].map(({ file, line }) => `${file}:${line}`), ...entry[direction]];
    const group = groups.find(({ listed }) => facts.every((fact) => listed.has(fact)));
    if (group) group.entries.push(entry);
    else groups.push({ entries: [entry], listed: new Set(facts) });
  }
  return groups.map(({ entries }) => entries);
}
function isOnBothSides({ before, after }) {
  return before !== void 0 && after !== void 0;
}
function unexplained(entry, direction) {
  const explained = new Set(entry[`${direction}By`].flatMap((cause) => cause.nodes));
  return entry[direction].filter((id) => !explained.has(id));
}
function largestFirst({ command, entries }, direction) {
  const moved = command === "check" ? [] : entries.filter((entry) => entry[direction].length > 0);
  const nearness = (entry) => sharedFolders(entry.entry, entry[`${direction}By`][0]?.file ?? "");
  return moved.sort(
    (a, b) => Number(isOnBothSides(b)) - Number(isOnBothSides(a)) || b[direction].length - a[direction].length || nearness(b) - nearness(a)
  );
}
function sharedFolders(one, other) {
  const folders = other.split("/");
  return one.split("/").findIndex((folder, index, all) => index === all.length - 1 || folder !== folders[index]);
}

// src/render/gem-outline.ts
function entriesByGems(report) {
  const { command, entries } = withoutTracedGems(report);
  const changed = command === "check" ? [] : entries.filter((entry) => isOnBothSides(entry) && entry.gems?.length);
  const groups = [];
  for (const entry of changed.sort((a, b) => (b.gems?.length ?? 0) - (a.gems?.length ?? 0))) {
    const facts = (entry.gems ?? []).map((gem) => `${gem.name} ${comesOrGoes(gem)} ${Math.sign(growthOf([gem]))}`);
    const group = groups.find(({ listed }) => facts.every((fact) => listed.has(fact)));
    if (group) group.entries.push(entry);
    else groups.push({ entries: [entry], listed: new Set(facts) });
  }
  return groups.map((group) => group.entries);
}
function gemGroupsOf({ gems = [] }) {
  const size = (group) => Math.abs(growthOf(group));
  const rank = (group) => isRoutine(group) ? 2 : Number(isLocal(group[0].cause));
  return gemGroups(gems).sort((a, b) => rank(a) - rank(b) || size(b) - size(a));
}
function withoutGemRequires(report) {
  const entries = report.entries.map((entry) => {
    const features = new Set(isOnBothSides(entry) ? entry.gems?.flatMap((gem) => gem.features ?? []) : []);
    const rest = (direction) => {
      const byKind = groupBy(entry[`${direction}By`], ({ nodes }) => nodes.every((id) => features.has(id)));
      const listed = new Set(byKind.get(true)?.flatMap(({ nodes }) => nodes));
      return {
        [direction]: entry[direction].filter((id) => !listed.has(id)),
        [`${direction}By`]: byKind.get(false) ?? []
      };
    };
    return features.size === 0 ? entry : { ...entry, ...rest("added"), ...rest("removed") };
  });
  return { ...report, entries };
}
function gemHeadline(report) {
  const all = entriesByGems(report).flatMap((group) => group.flatMap(({ gems = [] }) => gems));
  const largestFirst2 = all.sort((a, b) => Math.abs(growthOf([b])) - Math.abs(growthOf([a])));
  return all.length > 0 ? [gemSummary(uniqueBy(largestFirst2, ({ name }) => name))] : [];
}
function gemSummary(gems) {
  const come = gems.filter((gem) => comesOrGoes(gem) && gem.after?.files).length;
  const gone = gems.filter((gem) => comesOrGoes(gem) && !gem.after?.files).length;
  const updated = (gems.some(isBump) ? gems.filter(isBump) : gems.filter((gem) => gem.replacesLibrary)).length;
  const parts = [
    come > 0 && count(come, "more gem loads", "more gems load"),
    gone > 0 && count(gone, "gem no longer loads", "gems no longer load"),
    updated > 0 && count(updated, "gem changes version", "gems change version")
  ].filter((part) => part !== false);
  const growth = growthOf(gems);
  const files = count(Math.abs(growth), "file");
  if (parts.length > 0) return parts.join(", ") + (growth === 0 ? "" : ` (${growth > 0 ? "+" : "\u2212"}${files})`);
  if (growth === 0) return count(gems.length, "gem loads other files", "gems load other files");
  const word = growth > 0 ? "more" : "fewer";
  return count(Math.abs(growth), `${word} gem file loads`, `${word} gem files load`);
}
function gemChangeText(gem, show) {
  const { before, after } = gem;
  if (before?.files && after?.files) {
    const versions = [.../* @__PURE__ */ new Set([before.version, after.version])].map(show).join(" \u2192 ");
    const files2 = before.files === after.files ? "still" : `${numeral(before.files)} \u2192`;
    return `${versions}, ${files2} ${count(after.files, "file")}`;
  }
  const { version = "", files = 0 } = (after?.files ? after : before) ?? {};
  if (gem.replacesLibrary) return after ? `Ruby's own copy \u2192 ${show(version)}` : `${show(version)} \u2192 Ruby's own copy`;
  return `${show(version)}, ${count(files, "file")}, ${after?.files ? "newly" : "no longer"} loaded`;
}
function gemOrigin(gem) {
  const { lockedAt, cause } = gem;
  if (lockedAt && (isBump(gem) || gem.replacesLibrary)) return { lockedAt, direction: "added" };
  return { cause, direction: shrinks(gem) ? "removed" : "added" };
}

// src/render/outline.ts
var STANDINGS = ["error", "accepted", "warning", "notice", "fixed"];
var MOST_KINDS_NAMED = 2;
function standingOf(finding) {
  if (finding.status === "fixed") return "fixed";
  return finding.accepted === void 0 ? finding.severity : "accepted";
}
function findingGroups(findings) {
  return STANDINGS.flatMap((standing) => {
    const peers = findings.filter((finding) => standingOf(finding) === standing);
    return FINDING_KINDS.map((kind) => ({ standing, kind, findings: peers.filter((peer) => peer.kind === kind) }));
  }).filter((group) => group.findings.length > 0);
}
function kindsToExplain({ findings }) {
  return FINDING_KINDS.filter((kind) => findings.some((each) => each.kind === kind && each.status !== "fixed"));
}
function eachRuleFirst(findings) {
  const firsts = new Set(uniqueBy(findings, ({ rule }) => rule));
  return [...firsts, ...findings.filter((finding) => !firsts.has(finding))];
}
function worstGapsFirst({ notAnalysed }) {
  return notAnalysed.toSorted((a, b) => Number(a.reason === "computed-name") - Number(b.reason === "computed-name"));
}
function headline(report) {
  const parts = headlineParts(report);
  if (parts.length > 0) return parts.join(" \xB7 ");
  const none = report.command === "check" ? "no findings" : "no new findings";
  if (report.notes.length > 0) return `${none} \xB7 ${count(report.notes.length, "note")}`;
  return report.command === "check" ? none : `${none}, and no change in what loads`;
}
function headlineParts(report) {
  const groups = findingGroups(report.findings);
  const fixed = report.findings.filter((finding) => finding.status === "fixed").length;
  const own = withoutGemRequires(report);
  const listed = (direction) => movedFiles(withoutTracedRows(own, direction), direction);
  const [added, removed] = [listed("added"), listed("removed")];
  const oneSided = report.command === "check" ? [] : report.entries.filter((entry) => !isOnBothSides(entry));
  const come = oneSided.filter(({ added: added2 }) => added2.length > 0).length;
  const gone = oneSided.filter(({ removed: removed2 }) => removed2.length > 0).length;
  const unseen = new Set(report.notAnalysed.map((gap) => gap.file)).size;
  const untraced = tracesNotCompared(report).length;
  return [
    ...STANDINGS.filter((standing) => standing !== "fixed").flatMap((standing) => phrasesFor(standing, groups)),
    added > 0 && count(added, "more file loads", "more files load"),
    removed > 0 && count(removed, "file no longer loads", "files no longer load"),
    ...gemHeadline(report),
    come > 0 && count(come, "new entry", "new entries"),
    gone > 0 && count(gone, "entry removed", "entries removed"),
    fixed > 0 && `${numeral(fixed)} fixed`,
    unseen > 0 && `${count(unseen, "file")} not fully analysed`,
    untraced > 0 && `${count(untraced, "trace")} not compared`
  ].filter((part) => part !== false);
}
function phrasesFor(standing, groups) {
  const peers = groups.filter((group) => group.standing === standing);
  if (standing !== "accepted" && peers.length > MOST_KINDS_NAMED) {
    return [count(peers.flatMap((group) => group.findings).length, standing)];
  }
  const remark = standing === "accepted" ? " (accepted)" : "";
  return peers.map(({ kind, findings }) => count(findings.length, ...KIND_NAMES[kind]) + remark);
}
function movedFiles(report, direction) {
  const changes = report.command === "check" ? [] : [...report.entries.filter(isOnBothSides), ...report.traces];
  return new Set(changes.flatMap((change) => change[direction])).size;
}
function chainEnd(finding) {
  if (finding.kind === "circular-require") return finding.chain?.[0]?.file;
  return finding.chain?.at(-1)?.file === finding.target ? void 0 : finding.target;
}
function hasChain({ chain = [], file, line }) {
  return chain.some((hop) => hop.file !== file || hop.line !== line);
}

export {
  entryGroups,
  isOnBothSides,
  unexplained,
  entriesByGems,
  gemGroupsOf,
  withoutGemRequires,
  gemSummary,
  gemChangeText,
  gemOrigin,
  standingOf,
  findingGroups,
  kindsToExplain,
  eachRuleFirst,
  worstGapsFirst,
  headline,
  chainEnd,
  hasChain
};
