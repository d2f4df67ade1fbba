import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  EVIDENCE,
  causeCosts,
  gemLabel,
  staticEvidence,
  totalsChange,
  tracesThatMoved,
  tracesToRemarkOn,
  withoutTracedRows
} from "./shared-render-trace-outline.js";
import "./shared-trace-amounts.js";
import {
  chainEnd,
  entryGroups,
  findingGroups,
  hasChain,
  headline,
  standingOf,
  unexplained,
  worstGapsFirst
} from "./shared-render-outline.js";
import "./shared-config-finding-kinds.js";
import "./shared-collections.js";
import {
  place,
  require_picocolors,
  titled
} from "./shared-render-graph-lines.js";
import {
  count,
  numeral,
  remarks,
  sizeChange,
  statement
} from "./shared-render-wording.js";
import {
  printable,
  visible
} from "./shared-render-escape.js";
import {
  featureOf
} from "./shared-graph-require-graph.js";
import {
  __toESM
} from "./shared-runtime.js";

// src/render/text.ts
var import_picocolors = __toESM(require_picocolors(), 1);

// src/render/trace/change.ts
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
        ...gems.length > 0 ? [printable(`from ${gems.map(gemLabel).join(", ")}`)] : [],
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
function renderText(report, { colour = false } = {}) {
  const colours = import_picocolors.default.createColors(colour);
  const findings = findingGroups(report.findings).flatMap((group) => group.findings);
  const gaps = worstGapsFirst(report).map((gap) => `${place2(gap)}: ${printable(gap.message)}`);
  const paragraphs = [
    ...findings.map((finding) => findingLines(finding, colours)),
    ...loadParagraphs(report, "added", colours),
    ...loadParagraphs(report, "removed", colours),
    traceRemarkLines(report, colours),
    titled2(colours.bold("Not analysed"), gaps),
    titled2(colours.bold("Notes"), report.notes.map(printable)),
    [colours.bold(`require-diff: ${headline(report)}`)]
  ];
  return paragraphs.filter((lines) => lines.length > 0).map((lines) => `${lines.join("\n")}
`).join("\n");
}
function findingLines(finding, colours) {
  const standing = standingOf(finding);
  const label = colours[STANDING_COLOURS[standing]](standing);
  const rule = finding.rule === void 0 ? "" : ` (${printable(finding.rule)})`;
  const title = `${colours.bold(place2(finding))}: ${label}: ${finding.kind}${rule}`;
  if (standing === "fixed") return [finding.feature ? `${title} of ${printable(finding.feature)}` : title];
  return titled2(title, [
    ...finding.message.split("\n").map(printable),
    ...hasChain(finding) ? chainLines(finding).map(colours.dim) : [],
    ...finding.accepted === void 0 ? [] : [`Accepted with the label \`${printable(finding.accepted)}\`.`]
  ]);
}
function chainLines(finding) {
  const end = chainEnd(finding);
  const hops = (finding.chain ?? []).map((hop) => place2(hop) + (hop.added ? " (added here)" : ""));
  const steps = end === void 0 ? hops : [...hops, printable(featureOf(end))];
  return steps.map((step, index) => `${index === 0 ? " " : "\u2192"} ${step}`);
}
function loadParagraphs(report, direction, colours) {
  const groups = entryGroups(withoutTracedRows(report, direction), direction);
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
  return titled2(`${title} by ${printable(first.entry)}: ${sizeChange(first)}${evidence}`, [
    ...files(unexplained(first, direction)),
    ...capped(causes, (cause) => {
      const line = `${place2(cause)} ${visible(statement(cause))}${remarks(cause, direction)}`;
      const total = cause.nodes.length > 1 ? colours.dim(` (${count(cause.nodes.length, "file")})`) : "";
      return titled2(line + total, files(cause.nodes));
    }),
    ...titled2(
      "Also by",
      capped(others, (entry) => `${printable(entry.entry)}: ${sizeChange(entry)}`)
    )
  ]);
}
function capped(items, write) {
  if (items.length <= LONGEST_LIST + 1) return items.flatMap(write);
  const rest = `\u2026 and ${numeral(items.length - LONGEST_LIST)} more (see --format json)`;
  return [...items.slice(0, LONGEST_LIST).flatMap(write), rest];
}
function titled2(title, lines) {
  return lines.length === 0 ? [] : [title, ...lines.map((line) => `  ${line}`)];
}
function place2({ file, line }) {
  return printable(line === void 0 ? file : `${file}:${line}`);
}
export {
  renderText
};
