import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  check
} from "./shared-compare-check.js";
import "./shared-compare-notes.js";
import "./shared-compare-findings.js";
import "./shared-config-target-matcher.js";
import "./shared-graph-analyze.js";
import "./shared-project-detect.js";
import "./shared-graph-usage-needs.js";
import "./shared-project-sources.js";
import "./shared-config-path-matcher.js";
import "./shared-project-file-roles.js";
import "./shared-git-revision.js";
import {
  warn
} from "./shared-commands-output.js";
import "./shared-project-paths.js";
import {
  UserError
} from "./shared-user-error.js";
import "./shared-parse-guards.js";
import "./shared-parse-walk.js";
import "./shared-parse-limits.js";
import "./shared-config-finding-kinds.js";
import "./shared-assets.js";
import "./shared-collections.js";
import "./shared-render-escape.js";
import "./shared-graph-require-graph.js";
import "./shared-runtime.js";

// src/commands/fix/fix-all.ts
import path2 from "node:path";

// src/git/edited-revision.ts
import { createHash } from "node:crypto";
var SHA1_DIGITS = 40;
function withEdit(revision, name, bytes) {
  const file = revision.files.get(name);
  if (!file) throw new Error(`${name} is not a file of this revision`);
  const hash = createHash(file.blob.length === SHA1_DIGITS ? "sha1" : "sha256");
  const blob = hash.update(`blob ${bytes.length}\0`).update(bytes).digest("hex");
  return {
    files: new Map(revision.files).set(name, { blob, type: file.type, untracked: file.untracked }),
    read: (path3, maxBytes) => path3 === name ? Promise.resolve(bytes) : revision.read(path3, maxBytes)
  };
}

// src/commands/fix/apply-fix.ts
import fs from "node:fs";
import path from "node:path";

// src/commands/fix/edit-line.ts
import { isUtf8 } from "node:buffer";
var BYTE_ORDER_MARK = /^\xef\xbb\xbf/;
var OTHER_ENCODING = /^\s*#.*coding\s*[:=]\s*(?!utf-?8)\w/i;
function editLine(source, fix) {
  const text = source.toString("latin1");
  const mark = BYTE_ORDER_MARK.exec(text)?.[0] ?? "";
  const lines = text.slice(mark.length).split(/(?<=\n)/);
  const index = fix.line - 1;
  if (fix.action === "delete") {
    const isParagraph = (index === 0 || isBlank(lines[index - 1])) && isBlank(lines[index + 1]);
    lines.splice(index, isParagraph ? 2 : 1);
  } else {
    const added = Buffer.from(fix.text).toString("latin1");
    if (added !== fix.text && (!isUtf8(source) || lines.slice(0, 2).some((line) => OTHER_ENCODING.test(line)))) {
      throw new UserError("the new line is not ASCII, and the file is not UTF-8");
    }
    const lineEnd = /\r?\n/.exec(lines[index] ?? "")?.[0] ?? /\r?\n/.exec(text)?.[0] ?? "\n";
    const followsOpenLine = index >= lines.length && /[^\n]$/.test(lines.at(-1) ?? "");
    lines.splice(index, 0, followsOpenLine ? lineEnd + added : added + lineEnd);
  }
  return Buffer.from(mark + lines.join(""), "latin1");
}
function isBlank(line) {
  return line === "\n" || line === "\r\n";
}

// src/commands/fix/apply-fix.ts
function applyFix(location, analysed, fix) {
  if (fs.realpathSync(location) !== location) throw new UserError("it is reached through a symbolic link");
  fs.accessSync(location, fs.constants.W_OK);
  const source = fs.readFileSync(location);
  const [now, then] = [source, analysed].map((bytes) => bytes.toString("latin1").replaceAll("\r\n", "\n"));
  if (now !== then) throw new UserError("the file on disk is not the one that was analysed");
  replace(location, editLine(source, fix));
}
function replace(location, content) {
  const { mode, uid, gid } = fs.statSync(location);
  const draft = path.join(path.dirname(location), `.require-diff-${process.pid}.tmp`);
  try {
    fs.writeFileSync(draft, content, { flag: "wx", mode });
    if (process.getuid?.() === 0) fs.chownSync(draft, uid, gid);
    fs.chmodSync(draft, mode);
    fs.renameSync(draft, location);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

// src/commands/fix/harm.ts
var LEFTOVERS = ["dead-require", "duplicate-require", "orphan-file"];
function harmDone(before, after) {
  const known = new Set(before.findings.map(identityOf));
  const finding = after.findings.find((found) => !LEFTOVERS.includes(found.kind) && !known.has(identityOf(found)));
  if (finding) return `${finding.kind} in ${finding.file}`;
  const unparsed = ({ notAnalysed }) => notAnalysed.filter(({ reason }) => reason === "syntax").map(({ file }) => file);
  const broken = unparsed(after).find((file) => !unparsed(before).includes(file));
  return broken && `a syntax error in ${broken}`;
}
function identityOf({ kind, file, target, rule }) {
  return [kind, file, target, rule].join("\0");
}

// src/commands/fix/fix-all.ts
async function fixAll(project) {
  const { repository, revision, store } = project;
  if (repository.isBare) throw new UserError(`${repository.root} has no working tree to edit. Run --fix in a clone.`);
  let state = { revision, report: await check(project, store) };
  const settled = /* @__PURE__ */ new Set();
  for (; ; ) {
    const finding = state.report.findings.filter(isFixable).find((candidate) => !settled.has(identityOf2(candidate)));
    if (!finding) return state.report;
    const { file, fix } = finding;
    if (fix.action === "insert") settled.add(identityOf2(finding));
    try {
      state = await mend(finding, state, project);
      warn(`${file}:${fix.line}: ${describe(finding)}`);
    } catch (error) {
      if (!(error instanceof UserError || error instanceof Error && "syscall" in error)) throw error;
      settled.add(identityOf2(finding));
      warn(`${file}:${finding.line}: not fixed: ${error.message}`);
    }
  }
}
async function mend({ file, fix }, before, { repository, config, store }) {
  const source = await before.revision.read(file);
  const revision = withEdit(before.revision, file, editLine(source, fix));
  const report = await check({ revision, config }, store);
  const harm = harmDone(before.report, report);
  if (harm !== void 0) throw new UserError(`the edit would cause ${harm}`);
  applyFix(path2.join(repository.root, file), source, fix);
  return { revision, report };
}
function isFixable(finding) {
  return finding.fix !== void 0;
}
function identityOf2({ file, target, fix }) {
  return [file, fix.action, fix.action === "insert" ? fix.text : target].join("\0");
}
function describe({ kind, feature, fix }) {
  return fix.action === "insert" ? `added ${fix.text.trim()}` : `deleted the ${kind.replace("-", " ")} of "${feature ?? ""}"`;
}
export {
  fixAll
};
