import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  conditionOf,
  remarks,
  sizeChange,
  statement
} from "./render-load-wording.shared.js";
import {
  featureOf,
  isOutside
} from "./graph-require-graph.shared.js";
import {
  chainEnd,
  eachRuleFirst,
  entriesByGems,
  entryGroups,
  findingGroups,
  gemChangeText,
  gemGroupsOf,
  gemOrigin,
  gemSummary,
  hasChain,
  headline,
  isOnBothSides,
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
  comesOrGoes,
  isBump,
  isRoutine
} from "./compare-gem-groups.shared.js";
import "./graph-ruby-values.shared.js";
import "./config-finding-kinds.shared.js";
import {
  KIND_NAMES,
  clip,
  count,
  kindTitle,
  manualPage,
  numeral
} from "./render-wording.shared.js";
import {
  code,
  mermaidLabel,
  prose,
  urlPath
} from "./render-escape.shared.js";
import "./project-paths.shared.js";
import {
  groupBy,
  uniqueBy
} from "./collections.shared.js";
import "./esbuild-helpers.shared.js";

// src/render/comment/chain.ts
import path from "node:path";
var LONGEST_WHOLE_CHAIN = 6;
var LONGEST_LABEL = 40;
function chainLine(finding, page) {
  const hops = finding.chain ?? [];
  const isCycle = finding.kind === "circular-require";
  const label = isCycle ? shortNames(hops) : (file) => file;
  const steps = shorten(finding).map((step) => {
    if (typeof step === "number") return `\u2026 ${count(step, "file")} \u2026`;
    const place = page.location(step, "head", isCycle ? label(step.file) : void 0);
    return step.added ? `${place} **(added here)**` : place;
  });
  const end = chainEnd(finding);
  return [...steps, ...end === void 0 ? [] : [page.node(label(end))]].join(" \u2192 ");
}
function cycleDiagram(finding) {
  const steps = shorten(finding);
  const label = shortNames(finding.chain ?? []);
  const nodes = steps.map((step, index) => {
    const text = typeof step === "number" ? count(step, "more file") : mermaidLabel(tail(label(step.file)));
    return `  n${index}["${text}"]`;
  });
  const arrows = steps.map((step, index) => {
    const arrow = typeof step !== "number" && step.added ? "==>|added here|" : "-->";
    return `  n${index} ${arrow} n${(index + 1) % steps.length}`;
  });
  return ["```mermaid", "flowchart LR", ...nodes, ...arrows, "```"].join("\n");
}
function ownHop({ chain = [], file, line }) {
  return chain.findIndex((hop) => hop.file === file && hop.line === line);
}
function shorten(finding) {
  const hops = finding.chain ?? [];
  if (hops.length <= LONGEST_WHOLE_CHAIN) return [...hops];
  const own = Math.max(ownHop(finding), 0);
  const kept = /* @__PURE__ */ new Set([0, own, own + 1, hops.length - 1]);
  const steps = [];
  hops.forEach((hop, index) => {
    const last = steps.at(-1);
    if (kept.has(index) || kept.has(index - 1) && kept.has(index + 1)) steps.push(hop);
    else if (typeof last === "number") steps[steps.length - 1] = last + 1;
    else steps.push(1);
  });
  return steps;
}
function shortNames(hops) {
  let folder = path.posix.dirname(hops[0]?.file ?? "");
  const isShared = () => hops.every((hop) => hop.file.startsWith(`${folder}/`));
  while (folder.includes("/") && !isShared()) folder = folder.slice(0, folder.lastIndexOf("/"));
  const length = isShared() ? folder.length + 1 : 0;
  return (file) => file.slice(length);
}
function tail(name) {
  return name.length <= LONGEST_LABEL ? name : clip(`\u2026/${path.posix.basename(name)}`, LONGEST_LABEL);
}

// src/render/comment/page.ts
var LONGEST_NAME = 300;
var LONGEST_SENTENCE = 1500;
var Page = class {
  constructor(report, links, detail) {
    this.report = report;
    this.links = links;
    this.detail = detail;
  }
  report;
  links;
  detail;
  /** Something was left out to fit the size limit. */
  shortened = false;
  /** A permalink. `label` is shown in place of the file's path. */
  location({ file, line }, side = "head", label) {
    const place = { commit: this.report[side], file, line };
    if (side === "head") Object.assign(place, this.links.relocate?.({ file, line }));
    const text = this.name((label ?? place.file) + (place.line === void 0 ? "" : `:${place.line}`));
    const { repositoryUrl } = this.links;
    if (!repositoryUrl || !place.commit || this.detail.terse || isOutside(file)) return text;
    const anchor = place.line === void 0 ? "" : `#L${place.line}`;
    return `[${text}](${repositoryUrl}/blob/${urlPath(place.commit)}/${urlPath(place.file)}${anchor})`;
  }
  /** `title`, as a link to the page that explains a kind of finding. */
  explained(kind, title) {
    const { manualUrl } = this.links;
    return manualUrl === void 0 ? title : `[${title}](${manualPage(manualUrl, kind)})`;
  }
  node(id) {
    return this.name(featureOf(id));
  }
  name(text) {
    return code(clip(text, LONGEST_NAME));
  }
  sentence(text) {
    return prose(clip(text, LONGEST_SENTENCE));
  }
  /** Writes as many items as there is room for, and then a phrase that counts the others. */
  some(items, write, limit = this.detail.items) {
    const written = items.slice(0, limit).map((item) => write(item));
    if (written.length === items.length) return written;
    this.shortened = true;
    return [...written, `\u2026 and ${numeral(items.length - written.length)} more`];
  }
};
function fold(summary, body) {
  return `<details><summary>${summary}</summary>

${body}

</details>`;
}
function bullets(items) {
  return items.map((item) => `- ${item.replace(/\n(?=.)/g, "\n  ")}`).join("\n");
}
function row(...cells) {
  return `| ${cells.join(" | ")} |`;
}
function blocks(...parts) {
  return parts.filter(Boolean).join("\n\n");
}

// src/render/comment/findings.ts
var ICONS = { error: "\u274C", accepted: "\u2611\uFE0F", warning: "\u26A0\uFE0F", notice: "\u2139\uFE0F", fixed: "\u2705" };
var UNFOLDED = 5;
var MOST_DIAGRAMS = 2;
function findingSection({ standing, kind, findings }, page) {
  const title = `#### ${ICONS[standing]} ${page.explained(kind, kindTitle(kind, findings.length))}`;
  if (standing === "error" && page.detail.terse) {
    const samples = findings.slice(0, 1).map((finding) => findingItem(finding, page));
    return blocks(title, bullets(samples), findings.length > 1 && terseList(findings, page));
  }
  const limit = standing === "error" ? page.detail.errors : page.detail.items;
  const drawn = findings.filter((finding) => kind === "circular-require" && hasChain(finding)).slice(0, MOST_DIAGRAMS);
  const write = (finding) => blocks(findingItem(finding, page), drawn.includes(finding) && cycleDiagram(finding));
  const items = page.some(eachRuleFirst(findings), write, limit);
  const shown = items.length > UNFOLDED + 1 ? UNFOLDED : items.length;
  return blocks(
    standing === "accepted" ? `${title}, accepted` : title,
    bullets(items.slice(0, shown)),
    shown < items.length && fold(`${numeral(findings.length - shown)} more`, bullets(items.slice(shown)))
  );
}
function fixedSection(groups, page) {
  if (groups.length === 0) return "";
  const summary = groups.map(({ kind, findings }) => count(findings.length, ...KIND_NAMES[kind])).join(", ");
  const items = page.some(
    groups.flatMap((group) => group.findings),
    (finding) => {
      const subject = finding.rule ?? finding.feature;
      return `${page.location(finding, "base")} ${KIND_NAMES[finding.kind][0]} ${page.name(subject ?? "")}`.trim();
    }
  );
  return fold(`${ICONS.fixed} <b>Fixed:</b> ${summary}`, bullets(items));
}
function findingItem(finding, page) {
  const { rule, message, accepted } = finding;
  const subjects = [
    rule !== void 0 && !message.includes(`\`${rule}\``) && `Rule ${page.name(rule)}`,
    !(hasChain(finding) && ownHop(finding) >= 0) && page.location(finding)
  ].filter(Boolean);
  return [
    (subjects.length > 0 ? `${subjects.join(" at ")}: ` : "") + page.sentence(message),
    hasChain(finding) && chainLine(finding, page),
    accepted !== void 0 && `Accepted with the label ${page.name(accepted)}.`
  ].filter(Boolean).join("<br>\n");
}
function terseList(findings, page) {
  const rules = groupBy(findings, ({ rule }) => rule);
  const line = ([rule, peers]) => {
    const limit = Math.ceil(page.detail.errors / Math.min(rules.size, page.detail.errors));
    const places = page.some(peers, (finding) => page.location(finding), limit);
    const subject = rule === void 0 ? "" : `Rule ${page.name(rule)}: `;
    return `${subject}${count(peers.length, "error")}, at ${places.join(", ")}`;
  };
  page.shortened = true;
  return fold("List their places", bullets(page.some([...rules], line, page.detail.errors)));
}

// src/render/comment/causes.ts
var TITLES = { added: "\u{1F4C8} Newly loaded", removed: "\u{1F4C9} No longer loaded" };
var SIDES = { added: "head", removed: "base" };
var UNFOLDED_CAUSES = 6;
var NAMED_IN_A_CELL = 4;
var WIDEST_CELL = 70;
var WIDEST_NARROW_CELL = 35;
function causeTable({ direction, all, title, columns }) {
  const shown = all.length > UNFOLDED_CAUSES + 1 ? all.slice(0, UNFOLDED_CAUSES) : all;
  const rest = all.slice(shown.length);
  const filled = Object.entries(columns).filter(([, cell]) => shown.some((cause) => cell(cause) !== ""));
  const restFiles = numeral(rest.flatMap(({ nodes }) => nodes).length);
  return [
    row(direction === "added" ? "Because of" : "Was loaded by", "Files", ...filled.map(([heading]) => heading)),
    row(":--", "--:", ...filled.map(() => ":--")),
    ...shown.map((cause) => row(title(cause), numeral(cause.nodes.length), ...filled.map(([, cell]) => cell(cause)))),
    ...rest.length > 0 ? [row(count(rest.length, "more line"), restFiles, ...filled.map(() => ""))] : []
  ].join("\n");
}
function lineWithCode(place, code2, direction, page, width = WIDEST_CELL) {
  const gap = place.file.length + code2.length > width ? "<br>" : " ";
  return page.location(place, SIDES[direction]) + gap + page.name(code2);
}
function causeTitle(cause, direction, page, width) {
  const code2 = statement(cause);
  const line = code2 === "" ? page.location({ file: cause.file }, SIDES[direction]) : lineWithCode(cause, code2, direction, page, width);
  return line + remarks(cause, direction, (name) => page.name(name));
}
function causeItems({ direction, all, title }, page) {
  return page.some(all, (cause) => `${title(cause)}
${bullets(fileItems(cause.nodes, direction, page))}`);
}
function fileItems(nodes, direction, page) {
  return page.some(nodes, (id) => isOutside(id) ? page.name(id) : page.location({ file: id }, SIDES[direction]));
}
function firstFew(names, page) {
  const few = names.slice(0, NAMED_IN_A_CELL).map((name) => page.name(name));
  return few.join(", ") + (names.length > few.length ? ` and ${numeral(names.length - few.length)} more` : "");
}

// src/render/comment/gems.ts
var UNFOLDED_ROWS = 12;
var UNFOLDED_ENTRIES = 1;
var PLAIN_VERSION = /^\d{1,6}(\.[a-z\d]{1,6}){0,5}$/;
function gemSection(report, page) {
  const groups = entriesByGems(report);
  const written = page.some(groups, (group) => entryBlock(group, page));
  const folded = groups.slice(UNFOLDED_ENTRIES).flat().length;
  return blocks(
    ...written.slice(0, UNFOLDED_ENTRIES),
    folded > 0 && fold(`Gems of ${count(folded, "more entry", "more entries")}`, blocks(...written.slice(UNFOLDED_ENTRIES)))
  );
}
function entryBlock([entry, ...others], page) {
  const rows = gemGroupsOf(entry).flatMap((group) => group.map((gem) => ({ gem, group })));
  const notable = rows.filter(({ group }) => !isRoutine(group)).length;
  const shown = rows.length <= UNFOLDED_ROWS ? rows.length : Math.min(notable, UNFOLDED_ROWS);
  const rest = rows.slice(shown);
  const more = count(rest.length, shown > 0 ? "more gem" : "gem");
  const where = rest.some(({ gem }) => gem.cause?.groups) ? " in production" : "";
  const title = shown === notable ? `${more}, with little change in what loads${where}` : more;
  const summed = ({ entry: name, gems = [] }) => page.name(name) + (gemSummary(gems) === gemSummary(entry.gems ?? []) ? "" : `: ${gemSummary(gems)}`);
  const alsoIn = page.some(others, summed);
  return blocks(
    `#### \u{1F48E} Gems of ${page.name(entry.entry)}`,
    shown > 0 && table(rows.slice(0, shown), page),
    rest.length > 0 && fold(title, table(rest, page)),
    others.length > 1 && fold(`Also in ${numeral(others.length)} other entries`, bullets(alsoIn)),
    others.length === 1 && `Also in ${alsoIn.join("")}.`
  );
}
function table(rows, page) {
  const version = (text) => PLAIN_VERSION.test(text) ? text : page.name(text);
  const write = (each) => {
    const { gem, group } = each;
    const [leader] = group;
    const requirer = isBump(gem) || gem.requiredBy === void 0 ? "" : ` through ${page.name(gem.requiredBy)}`;
    const because = gem === leader || each === rows[0] ? causeOf(leader, page) : "";
    const change = [gemChangeText(gem, version), ...librariesOf(gem, page)].join("<br>");
    return row(because, page.name(gem.name) + requirer, change);
  };
  return [row("Line", "Gem", "Change"), row(":--", ":--", ":--"), ...page.some(rows, write)].join("\n");
}
function causeOf(gem, page) {
  const { lockedAt, cause, direction } = gemOrigin(gem);
  const groups = conditionOf({ groups: gem.cause?.groups }, (name) => page.name(name));
  if (lockedAt) return [page.location(lockedAt), groups].filter(Boolean).join(", ");
  return cause ? causeTitle(cause, direction, page, WIDEST_NARROW_CELL) : "";
}
function librariesOf(gem, page) {
  const { added, removed } = gem;
  const list = (word, ids) => ids.length > 0 ? [`${word} ${firstFew(ids.map(featureOf), page)}`] : [];
  if (comesOrGoes(gem)) return list("along with", [...added, ...removed]);
  return [...list("now loads", added), ...list("no longer loads", removed)];
}

// src/render/comment/loads.ts
var ENTRY_TITLES = { added: "\u{1F4C8} New entry", removed: "\u{1F4C9} Removed entry" };
var UNFOLDED_GROUPS = 2;
function loadSection(report, direction, page) {
  const groups = entryGroups(withoutTracedRows(report, direction), direction);
  const written = page.some(groups, (group) => groupBlock(group, direction, report, page));
  const folded = groups.slice(UNFOLDED_GROUPS).flat().length;
  const rest = written.slice(UNFOLDED_GROUPS);
  return blocks(
    ...written.slice(0, UNFOLDED_GROUPS),
    rest.length > 0 && fold(count(folded, "more entry", "more entries"), blocks(...rest))
  );
}
function entrySection(report, page) {
  if (report.command !== "check" || report.entries.length === 0) return "";
  const size = ({ entry, after }) => `${page.name(entry)} loads ${count(after ?? 0, "file")}`;
  return fold(count(report.entries.length, "entry", "entries"), bullets(page.some(report.entries, size)));
}
function groupBlock([first, ...others], direction, report, page) {
  const own = new Set(direction === "added" ? report.created : report.deleted);
  const isOwnFiles = ({ convention, nodes }) => convention === "eager-load" && nodes.every((id) => own.has(id));
  const causes = {
    direction,
    all: first[`${direction}By`],
    title: (cause) => isOwnFiles(cause) ? firstFew(cause.nodes, page) + remarks(cause, direction, (name) => page.name(name)) : causeTitle(cause, direction, page),
    columns: { "Libraries and gems": ({ nodes }) => firstFew(nodes.filter(isOutside).map(featureOf), page) }
  };
  const loose = unexplained(first, direction);
  const files = () => fold("List the files", bullets([...fileItems(loose, direction, page), ...causeItems(causes, page)]));
  if (!isOnBothSides(first)) {
    const total = count(first.after ?? first.before ?? 0, "file");
    return blocks(
      `#### ${ENTRY_TITLES[direction]} ${page.name(first.entry)}: ${total}`,
      files(),
      alsoBy(others, direction, page)
    );
  }
  return blocks(
    `#### ${TITLES[direction]} by ${sized(first, page, direction)}${staticEvidence(report)}`,
    causes.all.length > 0 && causeTable(causes),
    (loose.length > 0 || !isListedByTable(causes.all, isOwnFiles)) && files(),
    alsoBy(others, direction, page)
  );
}
function alsoBy(entries, direction, page) {
  const items = page.some(entries, (entry) => sized(entry, page, direction));
  if (entries.length > 1) return fold(`Also by ${numeral(entries.length)} other entries`, bullets(items));
  return items.map((item) => `Also by ${item}.`).join("");
}
function sized(entry, page, direction) {
  return `${page.name(entry.entry)}: ${sizeChange(entry, direction)}`;
}
function isListedByTable(causes, isOwnFiles) {
  const isNamed = (cause) => cause.nodes.length === 1 && (cause.nodes[0] === cause.file || statement(cause).includes(cause.feature)) || cause.nodes.length <= NAMED_IN_A_CELL && (cause.nodes.every(isOutside) || isOwnFiles(cause));
  return causes.length <= UNFOLDED_CAUSES && causes.every(isNamed);
}

// src/render/trace/comment.ts
function tracedLoadSection(report, direction, page) {
  const eagerLoaded = new Set(report.entries.flatMap((entry) => entry.eagerLoaded ?? []));
  const newlyEager = new Set(report.created?.filter((file) => eagerLoaded.has(file)));
  const write = (trace) => traceBlock(trace, direction, newlyEager, page);
  return blocks(...page.some(tracesThatMoved(report, direction), write));
}
function traceRemarkSection(report, page) {
  const remark = (trace) => {
    const verdict = trace.status === "not-compared" ? " was not compared" : `: ${totalsChange(trace)}`;
    return `${page.name(trace.command)}${verdict}. ${page.sentence(trace.note ?? "The same files load.")}`;
  };
  const remarks2 = page.some(tracesToRemarkOn(report), remark);
  return remarks2.length === 0 ? "" : blocks("#### \u{1F52C} Traced", bullets(remarks2));
}
function traceBlock(trace, direction, newlyEager, page) {
  const causes = {
    direction,
    all: trace[`${direction}By`],
    title: ({ at, code: code2, nodes }) => {
      if (nodes.every((id) => newlyEager.has(id))) return `${firstFew(nodes, page)}, eager loaded`;
      return at ? lineWithCode(at, code2, direction, page, WIDEST_NARROW_CELL) : `the command, ${page.name(code2)}`;
    },
    columns: {
      "Libraries and gems": (cause) => firstFew(libraries(cause, direction), page),
      Cost: (cause) => causeCosts(cause, direction).join("<br>"),
      Evidence: ({ evidence }) => EVIDENCE[evidence]
    }
  };
  return blocks(
    `#### ${TITLES[direction]} by ${page.name(trace.command)}: ${totalsChange(trace)}`,
    causeTable(causes),
    fold("List the files", bullets(causeItems(causes, page)))
  );
}
function libraries({ gems, nodes }, direction) {
  if (gems.length > 0) return gems.map((gem) => gemLabel(gem, direction));
  const features = nodes.filter((id) => id.startsWith("stdlib:")).map(featureOf);
  return uniqueBy(features, (feature) => feature.split("/")[0]);
}

// src/render/markdown.ts
var DETAILS = [
  ...[Infinity, 1e3, 300, 100, 30, 10, 3, 1].map((items) => ({ items, errors: Infinity })),
  ...[Infinity, 1e4, 3e3, 1e3, 300, 100, 10, 1].map((errors) => ({ items: 1, errors, terse: true }))
];
var UNFOLDED_REMARKS = 3;
function renderMarkdown(report, options = {}) {
  const { maxBytes = Infinity, restIsIn = "the output of `--format json`" } = options;
  const title = `${titleFor(options.name)}: ${headline(report)}`;
  const pointer = `_Shortened to fit. The rest is in ${restIsIn}._`;
  const footer = options.footer !== void 0 && `<sub>${options.footer}</sub>`;
  for (const detail of DETAILS) {
    const page = new Page(report, options, detail);
    const text = `${blocks(title, ...sections(report, page), page.shortened && pointer, footer)}
`;
    if (Buffer.byteLength(text) <= maxBytes) return text;
  }
  return `${blocks(title, pointer)}
`;
}
function titleFor(name) {
  return name === void 0 ? "### require-diff" : `### require-diff ${code(name)}`;
}
function sections(report, page) {
  const groups = findingGroups(report.findings);
  const findings = (...standings) => groups.filter((group) => standings.includes(group.standing)).map((group) => findingSection(group, page));
  const fixed = groups.filter((group) => group.standing === "fixed");
  return [
    ...findings("error", "accepted", "warning"),
    tracedLoadSection(report, "added", page),
    loadSection(withoutGemRequires(report), "added", page),
    gemSection(report, page),
    tracedLoadSection(report, "removed", page),
    loadSection(withoutGemRequires(report), "removed", page),
    ...findings("notice"),
    traceRemarkSection(report, page),
    remarkSection("\u2754 Not analysed", worstGapsFirst(report), page, (gap) => {
      return `${page.location(gap)}: ${page.sentence(gap.message)}`;
    }),
    remarkSection("\u{1F4DD} Notes", report.notes, page, (note) => page.sentence(note)),
    fixedSection(fixed, page),
    entrySection(report, page)
  ];
}
function remarkSection(title, remarks2, page, write) {
  if (remarks2.length === 0) return "";
  const items = page.some(remarks2, write);
  const rest = items.slice(UNFOLDED_REMARKS);
  return blocks(
    `#### ${title}`,
    bullets(items.slice(0, UNFOLDED_REMARKS)),
    rest.length > 0 && fold(`${numeral(remarks2.length - UNFOLDED_REMARKS)} more`, bullets(rest))
  );
}
export {
  renderMarkdown,
  titleFor
};
