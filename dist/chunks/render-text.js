import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  gapLines,
  paragraphs,
  place,
  require_picocolors,
  titled
} from "./picocolors.shared.js";
import {
  remarks,
  sizeChange,
  statement
} from "./render-load-wording.shared.js";
import {
  featureOf
} from "./graph-require-graph.shared.js";
import {
  chainEnd,
  entriesByGems,
  entryGroups,
  findingGroups,
  gemChangeText,
  gemGroupsOf,
  gemOrigin,
  gemSummary,
  hasChain,
  headline,
  kindsToExplain,
  standingOf,
  unexplained,
  withoutGemRequires,
  worstGapsFirst
} from "./render-gem-outline.shared.js";
import {
  EVIDENCE,
  causeCosts,
  gemLabel,
  staticEvidence,
  totalsChange,
  tracesThatMoved,
  tracesToRemarkOn,
  withoutTracedRows
} from "./render-trace-outline.shared.js";
import "./trace-amounts.shared.js";
import {
  isBump
} from "./compare-gem-groups.shared.js";
import "./graph-ruby-values.shared.js";
import "./config-finding-kinds.shared.js";
import {
  count,
  manualPage,
  numeral
} from "./render-wording.shared.js";
import {
  printable,
  visible
} from "./render-escape.shared.js";
import "./project-paths.shared.js";
import "./collections.shared.js";
import {
  __toESM
} from "./esbuild-helpers.shared.js";

// src/render/text.ts
var import_picocolors = __toESM(require_picocolors(), 1);

// src/render/trace/text.ts
var TITLES = { added: "Newly loaded", removed: "No longer loaded" };
var MOST_CAUSES = 20;
var MOST_FILES = 5;
function tracedLoadLines(report, direction, colours) {
  const sign = direction === "added" ? colours.green("+") : colours.red("-");
  const causeLines = (cause) => {
    const { at, code, nodes, gems, evidence } = cause;
    const figures = [count(nodes.length, "file"), ...causeCosts(cause, direction)].join(", ");
    return titled(
      `${at ? place(at) : "the command,"} ${printable(code)} ${colours.dim(`(${figures}; ${EVIDENCE[evidence]})`)}`,
      [
        ...gems.length > 0 ? [printable(`from ${gems.map((gem) => gemLabel(gem, direction)).join(", ")}`)] : [],
        ...firstOf(nodes, MOST_FILES, (id) => [`${sign} ${printable(id)}`])
      ]
    );
  };
  return tracesThatMoved(report, direction).map(
    (trace) => titled(
      `${colours.bold(TITLES[direction])} by \`${printable(trace.command)}\`: ${totalsChange(trace)}`,
      firstOf(trace[`${direction}By`], MOST_CAUSES, causeLines)
    )
  );
}
function traceRemarkLines(report, colours) {
  const remark = (trace) => {
    const verdict = trace.status === "not-compared" ? " was not compared" : `: ${totalsChange(trace)}`;
    return titled(
      `\`${printable(trace.command)}\`${verdict}`,
      (trace.note ?? "The same files load.").split("\n").map(printable)
    );
  };
  return titled(colours.bold("Traced"), tracesToRemarkOn(report).flatMap(remark));
}
function firstOf(items, most, write) {
  if (items.length <= most + 1) return items.flatMap(write);
  return [...items.slice(0, most).flatMap(write), `\u2026 and ${numeral(items.length - most)} more (see --format json)`];
}

// src/render/text.ts
var STANDING_COLOURS = { error: "red", accepted: "cyan", warning: "yellow", notice: "blue", fixed: "green" };
var LONGEST_LIST = 20;
function renderText(report, { colour = false, manual } = {}) {
  const colours = import_picocolors.default.createColors(colour);
  const findings = findingGroups(report.findings).flatMap((group) => group.findings);
  const pages = manual === void 0 ? [] : kindsToExplain(report).map((kind) => printable(manualPage(manual, kind)));
  return paragraphs([
    ...findings.map((finding) => findingLines(finding, colours)),
    ...loadParagraphs(report, "added", colours),
    ...entriesByGems(report).map((group) => gemLines(group, colours)),
    ...loadParagraphs(report, "removed", colours),
    traceRemarkLines(report, colours),
    gapLines(worstGapsFirst(report), colours),
    titled(colours.bold("Notes"), report.notes.map(printable)),
    titled(colours.bold("These findings are explained in"), pages),
    [colours.bold(`require-diff: ${headline(report)}`)]
  ]);
}
function findingLines(finding, colours) {
  const standing = standingOf(finding);
  const label = colours[STANDING_COLOURS[standing]](standing);
  const rule = finding.rule === void 0 ? "" : ` (${printable(finding.rule)})`;
  const title = `${colours.bold(place(finding))}: ${label}: ${finding.kind}${rule}`;
  if (standing === "fixed") return [finding.feature ? `${title} of ${printable(finding.feature)}` : title];
  return titled(title, [
    ...finding.message.split("\n").map(printable),
    ...hasChain(finding) ? chainLines(finding).map(colours.dim) : [],
    ...finding.accepted === void 0 ? [] : [`Accepted with the label \`${printable(finding.accepted)}\`.`]
  ]);
}
function chainLines(finding) {
  const end = chainEnd(finding);
  const hops = (finding.chain ?? []).map((hop) => place(hop) + (hop.added ? " (added here)" : ""));
  const steps = end === void 0 ? hops : [...hops, printable(featureOf(end))];
  return steps.map((step, index) => `${index === 0 ? " " : "\u2192"} ${step}`);
}
function loadParagraphs(report, direction, colours) {
  const groups = entryGroups(withoutTracedRows(withoutGemRequires(report), direction), direction);
  return [
    ...tracedLoadLines(report, direction, colours),
    ...groups.map((group) => loadLines(group, direction, staticEvidence(report), colours))
  ];
}
function loadLines(group, direction, evidence, colours) {
  const [first, ...others] = group;
  const causes = first[`${direction}By`];
  const sign = direction === "added" ? colours.green("+") : colours.red("-");
  const files = (nodes) => capped(nodes, (id) => `${sign} ${printable(id)}`);
  const title = colours.bold(direction === "added" ? "Newly loaded" : "No longer loaded");
  return titled(`${title} by ${printable(first.entry)}: ${sizeChange(first, direction)}${evidence}`, [
    ...files(unexplained(first, direction)),
    ...capped(causes, (cause) => {
      const line = causeLine(cause, direction);
      const total = cause.nodes.length > 1 ? colours.dim(` (${count(cause.nodes.length, "file")})`) : "";
      return titled(line + total, files(cause.nodes));
    }),
    ...titled(
      "Also by",
      capped(others, (entry) => `${printable(entry.entry)}: ${sizeChange(entry, direction)}`)
    )
  ]);
}
function gemLines([entry, ...others], colours) {
  const describe = (gem) => {
    const requirer = isBump(gem) || gem.requiredBy === void 0 ? "" : ` through ${gem.requiredBy}`;
    return printable(`${gem.name}${requirer}: ${gemChangeText(gem, (version) => version)}`);
  };
  const rowsOf = (gem) => [
    describe(gem),
    ...gem.added.map((id) => `  ${colours.green("+")} ${printable(id)}`),
    ...gem.removed.map((id) => `  ${colours.red("-")} ${printable(id)}`)
  ];
  return titled(`${colours.bold("Gems")} of ${printable(entry.entry)}`, [
    ...capped(gemGroupsOf(entry), (group) => {
      const { lockedAt, cause, direction } = gemOrigin(group[0]);
      const line = cause && causeLine(cause, direction);
      return titled(lockedAt ? place(lockedAt) : line ?? "(no line)", capped(group, rowsOf));
    }),
    ...titled(
      "Also in",
      capped(others, ({ entry: name, gems = [] }) => `${printable(name)}: ${gemSummary(gems)}`)
    )
  ]);
}
function causeLine(cause, direction) {
  return `${place(cause)} ${visible(statement(cause))}`.trimEnd() + remarks(cause, direction, visible);
}
function capped(items, write) {
  if (items.length <= LONGEST_LIST + 1) return items.flatMap(write);
  const rest = `\u2026 and ${numeral(items.length - LONGEST_LIST)} more (see --format json)`;
  return [...items.slice(0, LONGEST_LIST).flatMap(write), rest];
}
export {
  renderText
};
