import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  FINDING_KINDS
} from "./shared-config-finding-kinds.js";
import {
  KIND_NAMES,
  count,
  numeral
} from "./shared-render-wording.js";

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
  const rules = /* @__PURE__ */ new Set();
  const firsts = new Set(findings.filter(({ rule }) => !rules.has(rule) && rules.add(rule)));
  return [...firsts, ...findings.filter((finding) => !firsts.has(finding))];
}
function entryGroups(report, direction) {
  if (report.command === "check") return [];
  const groups = /* @__PURE__ */ new Map();
  for (const entry of report.entries.filter((candidate) => candidate[direction].length > 0)) {
    const causes = entry[`${direction}By`].map(({ file, line }) => `${file}:${line}`);
    const key = JSON.stringify([entry[direction].toSorted(), causes.toSorted()]);
    const group = groups.get(key);
    if (group) group.push(entry);
    else groups.set(key, [entry]);
  }
  return [...groups.values()].sort(([a], [b]) => b[direction].length - a[direction].length);
}
function unexplained(entry, direction) {
  const explained = new Set(entry[`${direction}By`].flatMap((cause) => cause.nodes));
  return entry[direction].filter((id) => !explained.has(id));
}
function hasNews(report) {
  return headlineParts(report).length > 0;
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
  const unseen = new Set(report.notAnalysed.map((gap) => gap.file)).size;
  const untraced = report.traces.filter((trace) => trace.status === "not-compared").length;
  return [
    ...STANDINGS.filter((standing) => standing !== "fixed").flatMap((standing) => phrasesFor(standing, groups)),
    added > 0 && count(added, "more file loads", "more files load"),
    removed > 0 && count(removed, "file no longer loads", "files no longer load"),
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
  const changes = report.command === "check" ? [] : [...report.entries, ...report.traces];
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
  standingOf,
  findingGroups,
  eachRuleFirst,
  entryGroups,
  unexplained,
  hasNews,
  headline,
  movedFiles,
  chainEnd,
  hasChain
};
