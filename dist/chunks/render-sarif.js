import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  hasChain
} from "./render-gem-outline.shared.js";
import "./render-trace-outline.shared.js";
import "./trace-amounts.shared.js";
import "./compare-gem-groups.shared.js";
import "./graph-ruby-values.shared.js";
import {
  DEFAULT_SEVERITY,
  FINDING_KINDS
} from "./config-finding-kinds.shared.js";
import {
  kindTitle
} from "./render-wording.shared.js";
import {
  urlPath
} from "./render-escape.shared.js";
import "./project-paths.shared.js";
import "./collections.shared.js";
import "./esbuild-helpers.shared.js";

// src/render/sarif.ts
import { createHash } from "node:crypto";
var LEVELS = { error: "error", warning: "warning", notice: "note" };
var DESCRIPTIONS = {
  "forbidden-dependency": "A file depends on something that one of the project's rules forbids.",
  "budget-exceeded": "An entry or a traced command loads more than its budget allows.",
  "boot-failure": "A traced command ran before the change and fails after it.",
  "broken-require": "A require is certain to raise LoadError.",
  "misnamed-file": "A file that Zeitwerk manages does not define the constant that its path stands for.",
  "shadowed-file": "A file on the load path has the name of a standard library or of a dependency's file.",
  "missing-require": "Code uses something that nothing has loaded.",
  "early-load": "A Rails class is loaded during the boot, before Rails has configured it.",
  "circular-require": "Files require each other while they load, so one of them sees another half defined.",
  "double-load": "A file runs twice.",
  "undeclared-gem": "A gem requires a library that its gemspec does not declare.",
  "dead-require": "A require loads nothing that is used, and can be deleted.",
  "duplicate-require": "A file requires the same thing twice.",
  "orphan-file": "Nothing loads a library file, or the gemspec leaves out one that is loaded.",
  "unused-gem": "The change removes the last use of a gem."
};
function renderSarif(report, pages = {}) {
  const rules = FINDING_KINDS.map((kind) => ({
    id: kind,
    shortDescription: { text: kindTitle(kind) },
    fullDescription: { text: DESCRIPTIONS[kind] },
    help: { text: DESCRIPTIONS[kind], markdown: pages[kind] },
    defaultConfiguration: { level: LEVELS[DEFAULT_SEVERITY[kind]] }
  }));
  const toolExecutionNotifications = [
    ...report.notAnalysed.map((gap) => ({ level: "warning", message: message(gap.message), locations: [place(gap)] })),
    ...report.notes.map((note) => ({ level: "note", message: message(note) }))
  ];
  const run = {
    tool: { driver: { name: "require-diff", rules } },
    invocations: [{ executionSuccessful: true, toolExecutionNotifications }],
    results: report.findings.filter((finding) => finding.status !== "fixed").map(result)
  };
  const log = { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] };
  return `${JSON.stringify(log, null, 2)}
`;
}
function result(finding) {
  const { kind, file, target, feature, rule, chain = [], accepted } = finding;
  const identity = JSON.stringify([kind, file, target ?? feature, rule]);
  const locations = chain.map((hop) => ({ location: place(hop) }));
  return {
    ruleId: kind,
    ruleIndex: FINDING_KINDS.indexOf(kind),
    level: LEVELS[finding.severity],
    message: message(finding.message),
    locations: [place(finding)],
    partialFingerprints: { "requireDiff/v1": createHash("sha256").update(identity).digest("hex") },
    ...hasChain(finding) && { codeFlows: [{ threadFlows: [{ locations }] }] },
    ...accepted !== void 0 && { suppressions: [{ kind: "external", justification: `Label: ${accepted}` }] }
  };
}
function message(text) {
  return { text: text.replace(/[\\[\]]/g, "\\$&").replace(/[{}]/g, "$&$&") };
}
function place({ file, line }) {
  const artifactLocation = { uri: urlPath(file), uriBaseId: "%SRCROOT%" };
  return { physicalLocation: { artifactLocation, region: { startLine: Math.max(line ?? 1, 1) } } };
}
export {
  renderSarif
};
