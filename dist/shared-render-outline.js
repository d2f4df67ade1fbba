import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  FINDING_KINDS
} from "./shared-config-finding-kinds.js";
import {
  uniqueBy
} from "./shared-collections.js";
import {
  KIND_NAMES,
  count,
  numeral
} from "./shared-render-wording.js";

// src/render/entry-groups.ts
function entryGroups(report, direction) {
  const groups = [];
  for (const entry of inOrderOfTelling(report, direction)) {
    const facts = [...entry[direction], ...entry[`${direction}By`].map(({ file, line }) => `${file}:${line}`)];
    const group = groups.find(({ told }) => facts.every((fact) => told.has(fact)));
    if (group) group.entries.push(entry);
    else groups.push({ entries: [entry], told: new Set(facts) });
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
function inOrderOfTelling({ command, entries }, direction) {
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
  if (report.notes.length > 0) return `no findings \xB7 ${count(report.notes.length, "note")}`;
  return report.command === "check" ? "no findings" : "no new findings, and no change in what loads";
}
function headlineParts(report) {
  const groups = findingGroups(report.findings);
  const fixed = report.findings.filter((finding) => finding.status === "fixed").length;
  const [added, removed] = [movedFiles(report, "added"), movedFiles(report, "removed")];
  const oneSided = report.command === "check" ? [] : report.entries.filter((entry) => !isOnBothSides(entry));
  const come = oneSided.filter(({ added: added2 }) => added2.length > 0).length;
  const gone = oneSided.filter(({ removed: removed2 }) => removed2.length > 0).length;
  const unseen = new Set(report.notAnalysed.map((gap) => gap.file)).size;
  const untraced = report.traces.filter((trace) => trace.status === "not-compared").length;
  return [
    ...STANDINGS.filter((standing) => standing !== "fixed").flatMap((standing) => phrasesFor(standing, groups)),
    added > 0 && count(added, "more file loads", "more files load"),
    removed > 0 && count(removed, "file no longer loads", "files no longer load"),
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
  standingOf,
  findingGroups,
  eachRuleFirst,
  worstGapsFirst,
  headline,
  chainEnd,
  hasChain
};
