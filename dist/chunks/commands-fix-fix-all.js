import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  editLines,
  fixesByFile,
  isFixable,
  tryFixes,
  withoutRefused
} from "./compare-fixes.shared.js";
import {
  check
} from "./compare-check.shared.js";
import "./checks-fixes.shared.js";
import "./checks.shared.js";
import "./config-target-matcher.shared.js";
import "./compare-gem-notes.shared.js";
import "./graph-replay.shared.js";
import "./project-file-roles.shared.js";
import "./project-symlinks.shared.js";
import "./picomatch.shared.js";
import {
  warn
} from "./commands-output.shared.js";
import {
  UserError
} from "./user-error.shared.js";
import "./parse-words.shared.js";
import "./parse-guards.shared.js";
import "./parse-walk.shared.js";
import "./assets.shared.js";
import "./gems-lockfile.shared.js";
import "./git-revision.shared.js";
import "./gems-versions.shared.js";
import "./parse-limits.shared.js";
import "./graph-require-graph.shared.js";
import "./graph-ruby-values.shared.js";
import "./config-finding-kinds.shared.js";
import "./render-escape.shared.js";
import "./project-paths.shared.js";
import "./collections.shared.js";
import "./esbuild-helpers.shared.js";

// src/commands/fix/fix-all.ts
import path2 from "node:path";

// src/commands/fix/write-fixes.ts
import fs from "node:fs";
import path from "node:path";
function whyNotWrite(location, analysed) {
  try {
    if (fs.realpathSync(location) !== location) return "the file is reached through a symbolic link";
    for (const each of [location, path.dirname(location)]) fs.accessSync(each, fs.constants.W_OK);
    const [now, then] = [fs.readFileSync(location), analysed].map(
      (bytes) => bytes.toString("latin1").replaceAll("\r\n", "\n")
    );
    return now === then ? void 0 : "the file on disk is not the one that was analysed";
  } catch (error) {
    if (error instanceof Error && "syscall" in error) return `the file cannot be written (${error.message})`;
    throw error;
  }
}
function writeFixes(location, analysed, fixes) {
  const reason = whyNotWrite(location, analysed);
  if (reason !== void 0) throw new UserError(`Stopped before editing ${location}: ${reason}. Run --fix again.`);
  const { mode, uid, gid } = fs.statSync(location);
  const draft = path.join(path.dirname(location), `.require-diff-${process.pid}.tmp`);
  try {
    fs.writeFileSync(draft, editLines(fs.readFileSync(location), fixes), { flag: "wx", mode });
    if (process.getuid?.() === 0) fs.chownSync(draft, uid, gid);
    fs.chmodSync(draft, mode);
    fs.renameSync(draft, location);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

// src/commands/fix/fix-all.ts
async function fixAll(project) {
  const { repository, store } = project;
  if (repository.isBare) throw new UserError(`${repository.root} has no working tree to edit. Run --fix in a clone.`);
  let current = { ...project, report: await check(project, store) };
  for (; ; ) {
    const { revision } = current;
    const findings = await withoutUnwritable(current, repository.root);
    const { accepted, refused, after } = await tryFixes(findings.filter(isFixable), current, store);
    if (accepted.length === 0) return explained({ ...current.report, findings: withoutRefused(findings, refused) });
    for (const [file, fixes] of fixesByFile(accepted)) {
      writeFixes(path2.join(repository.root, file), await revision.read(file), fixes);
      for (const finding of accepted) if (finding.file === file) warn(describe(finding));
    }
    current = after;
  }
}
async function withoutUnwritable({ revision, report }, root) {
  const refused = /* @__PURE__ */ new Map();
  for (const finding of report.findings.filter(isFixable)) {
    const reason = whyNotWrite(path2.join(root, finding.file), await revision.read(finding.file));
    if (reason !== void 0) refused.set(finding, reason);
  }
  return withoutRefused(report.findings, refused);
}
function explained(report) {
  for (const { file, line, whyNoFix } of report.findings) if (whyNoFix) warn(`${file}:${line}: not fixed: ${whyNoFix}`);
  const otherKinds = new Set(report.findings.filter(({ whyNoFix }) => !whyNoFix).map(({ kind }) => kind));
  if (otherKinds.size > 0) warn(`not fixed: ${[...otherKinds].join(", ")}. --fix only deletes and adds requires.`);
  return report;
}
function describe({ kind, file, feature = "", fix }) {
  const edit = fix.action === "insert" ? `added ${fix.text.trim()}` : `deleted the ${kind.replace("-", " ")} of "${feature}"`;
  return `${file}:${fix.line}: ${edit}`;
}
export {
  fixAll
};
