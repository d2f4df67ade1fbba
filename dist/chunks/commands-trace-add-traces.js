import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  NO_RUBY,
  copyRevision,
  eachLoad,
  failedTrace,
  gemsOf,
  isInRepository,
  loadedIds,
  responsibleLine,
  sumCosts,
  targetOf,
  totalCost,
  whatCopyLacks,
  withProgress,
  withRunner
} from "./trace-run.shared.js";
import {
  FactStore
} from "./parse-store.shared.js";
import "./git-disk-file.shared.js";
import {
  reviewOptions
} from "./git.shared.js";
import {
  chooseCacheFolder
} from "./compare-sides.shared.js";
import "./config-load-config.shared.js";
import "./git-tree.shared.js";
import {
  ChangedLines
} from "./diff.shared.js";
import "./compare-inert-change.shared.js";
import {
  compileRule,
  worstFirst
} from "./checks.shared.js";
import "./config-target-matcher.shared.js";
import {
  openProject,
  readSmallText
} from "./graph-replay.shared.js";
import "./project-file-roles.shared.js";
import "./project-symlinks.shared.js";
import {
  pathMatcher
} from "./picomatch.shared.js";
import {
  SetupFailed,
  runOptionsOf
} from "./commander.shared.js";
import "./commands-output.shared.js";
import "./compare-gem-reader.shared.js";
import {
  UserError
} from "./user-error.shared.js";
import "./parse-store-record.shared.js";
import "./parse-prism-file.shared.js";
import "./parse-guards.shared.js";
import "./parse-walk.shared.js";
import "./assets.shared.js";
import "./gems-lockfile.shared.js";
import "./git-revision.shared.js";
import "./gems-versions.shared.js";
import "./parse-limits.shared.js";
import {
  featureOf
} from "./graph-require-graph.shared.js";
import {
  amountOf
} from "./trace-amounts.shared.js";
import "./graph-ruby-values.shared.js";
import {
  DEFAULT_SEVERITY
} from "./config-finding-kinds.shared.js";
import "./render-escape.shared.js";
import {
  joinPath,
  normalizeName
} from "./project-paths.shared.js";
import {
  append,
  uniqueBy
} from "./collections.shared.js";
import "./esbuild-helpers.shared.js";

// src/compare/trace-change.ts
function notCompared(command, note) {
  return { command, status: "not-compared", note, added: [], removed: [], addedBy: [], removedBy: [] };
}

// src/trace/advice.ts
var NEEDS_SERVER = /ECONNREFUSED|ENETUNREACH|getaddrinfo|Connection(?:NotEstablished|Bad|Error)|connection refused/i;
var NEEDS_SYSTEM_PACKAGE = /native extension|error occurred while installing|cannot open shared object file/i;
async function adviceOn({ message }, copy, { container, optionNames: names }) {
  const advice = await whatCopyLacks(copy, names);
  if (container && container.network === void 0 && NEEDS_SERVER.test(message)) {
    advice.unshift(`The boot has no network. To reach a database, set \`${names.network}\` to \`host\`.`);
  }
  if (container && NEEDS_SYSTEM_PACKAGE.test(message)) {
    advice.unshift(`If a gem needs a system package, set \`${names.image}\` to an image that has it.`);
  }
  if (advice.length > 0) return advice;
  return [
    `If it boots elsewhere, give it what it needs with \`${names.env}\`, \`${names.copy}\` or \`${names.setup}\`.`
  ];
}

// src/trace/checks/add-findings.ts
function addFindings(found, traced) {
  const findings = [...found];
  for (const finding of worstFirst(traced)) {
    if (!findings.some((other) => repeats(finding, other))) findings.push(finding);
  }
  return worstFirst(findings);
}
function repeats(finding, other) {
  if (other.status !== "new" || other.kind !== finding.kind || other.rule !== finding.rule) return false;
  if (finding.kind === "boot-failure") return other.message === finding.message;
  if (finding.kind === "budget-exceeded") return other.feature === finding.feature;
  return other.file === finding.file && (other.line === finding.line || other.target === finding.target);
}

// src/trace/compare/gem-changes.ts
var BUNDLE_FILES = ["Gemfile.lock", "gems.locked", "Gemfile", "gems.rb"];
function gemVersionsIn({ processes }) {
  return new Map([...eachLoad(processes)].flatMap(({ gem }) => gem ? [[gem.name, gem.version]] : []));
}
async function lineOfGem(gem, directory, changed) {
  const { name, version = "" } = gem;
  const starts = [`${name} (${version})`, `${name} (${version}-`, `gem "${name}"`, `gem '${name}'`];
  if (/^[\da-f]{12}$/.test(version)) starts.push(`revision: ${version}`);
  const lines = await Promise.all(BUNDLE_FILES.map((file) => changed.inFile(joinPath(directory, file))));
  return lines.flat().find(({ code }) => starts.some((start) => code.startsWith(start)));
}
function gemsBehind(trace, ids, isUpdated) {
  const gems = /* @__PURE__ */ new Map();
  const updated = ({ gem }) => gem && isUpdated(gem) ? gem : void 0;
  for (const parent of eachLoad(trace.processes)) {
    for (const load of parent.children.filter(({ id }) => ids.has(id) && !gems.has(id))) {
      const gem = updated(load) ?? updated(parent) ?? gems.get(parent.id) ?? load.gem;
      if (gem) gems.set(load.id, gem);
    }
  }
  return gems;
}

// src/trace/checks/traced-change.ts
function changedLinesOf({ base, head, changes }) {
  return ChangedLines.between(base.revision, head.revision, changes);
}
function configsChecking(kind, { base, head }) {
  return [head.config, base.config].flatMap((config) => {
    const severity = config.severity[kind] ?? DEFAULT_SEVERITY[kind];
    return severity === "off" ? [] : [{ config, severity }];
  });
}
function markAdded(chain, changed) {
  const mark = async ({ file, line }) => await changed.has({ file, line }) ? { file, line, added: true } : { file, line };
  return Promise.all(chain.map(mark));
}

// src/trace/checks/failure-cause.ts
var BUNDLE_FILE = /(?:^|\/)(?:Gemfile(?:\.lock)?|gems\.(?:rb|locked)|[^/]+\.gemspec)$/;
var BOOT_FILE = /\.(?:rb|ru|rake|ya?ml)$/;
var NAMED_THING = /(?:constant (?:\w+::)*|-- |Could not find (?!gem)|installing |(?<!\w)['"])([\w/-]{3,})/g;
var MOST_FILES = 200;
async function likeliestCause(trace, failure, change) {
  const { message, chain, gems = [] } = failure;
  const running = chain.findLast(({ added }) => added);
  if (running) return running;
  const changed = changedLinesOf(change);
  const edits = [];
  for (const file of suspects(trace, change).slice(0, MOST_FILES)) edits.push(...await editsIn(file, changed));
  const gemLines = await Promise.all(gems.map((gem) => lineOfGem(gem, change.head.config.directory, changed.head)));
  const names = Array.from(message.matchAll(NAMED_THING), ([, name = ""]) => normalizeName(name));
  const mentionsName = ({ code }) => [...code.split(/[^\w/-]+/), ...code.split(/[^\w-]+/)].some((word) => names.includes(normalizeName(word)));
  const inNamedFile = edits.filter(({ at }) => message.includes(at.file) && !BUNDLE_FILE.test(at.file));
  const edit = inNamedFile.find(mentionsName) ?? edits.find(mentionsName) ?? inNamedFile[0] ?? gemLines.find((line) => line !== void 0) ?? edits.find(({ at }) => chain.some(({ file }) => file === at.file));
  if (edit) return edit.at;
  const hasDeletedRuby = [...change.changes.gone].some((file) => file.endsWith(".rb"));
  const [anyFile = "."] = [...change.changes.touched, ...change.changes.gone];
  return (hasDeletedRuby ? chain.at(-1) : void 0) ?? edits[0]?.at ?? chain.at(-1) ?? { file: anyFile, line: 1 };
}
function suspects({ processes }, { changes: { touched } }) {
  const loaded = Array.from(eachLoad(processes), ({ id }) => id).filter((id) => touched.has(id));
  const matching = (pattern) => [...touched].filter((file) => pattern.test(file));
  return [.../* @__PURE__ */ new Set([...loaded.reverse(), ...matching(BUNDLE_FILE), ...matching(BOOT_FILE)])];
}
async function editsIn(file, { base, head }) {
  const [added, deleted] = await Promise.all([head.inFile(file), base.inFile(file)]);
  const moved = deleted.map(async ({ at, code }, earlierDeletions) => {
    let lineAbove = at.line - 1 - earlierDeletions;
    for (const addition of added) if (addition.at.line <= lineAbove) lineAbove++;
    const hasLineBelow = await head.quote({ file, line: lineAbove + 1 }) !== "";
    return { at: { file, line: hasLineBelow ? lineAbove + 1 : Math.max(1, lineAbove) }, code };
  });
  return [...added, ...await Promise.all(moved)].filter(({ code }) => code !== "" && !code.startsWith("#"));
}

// src/trace/checks/boot-failure.ts
var HANGS = { message: "it was still running at the time limit", chain: [] };
function newFailure(before, after) {
  if (before.outcome === "finished" && after.outcome === "stopped") return HANGS;
  return before.failure ? void 0 : after.failure;
}
async function bootFailure(trace, failure, advice, change) {
  const { command } = trace;
  const lines = failure.chain.filter(({ file: file2 }) => change.head.revision.files.has(file2));
  const chain = await markAdded(lines, changedLinesOf(change).head);
  const { file, line } = await likeliestCause(trace, { ...failure, chain }, change);
  const message = [`\`${command}\` runs at the base and fails with this change: ${failure.message}`, ...advice].join(
    "\n"
  );
  return configsChecking("boot-failure", change).map(({ severity }) => {
    return { kind: "boot-failure", severity, status: "new", file, line, feature: command, message, chain };
  });
}

// src/trace/checks/budget.ts
var MEASURES = ["files", "allocations", "memory"];
var VERBS = { files: "loads", allocations: "allocates", memory: "uses" };
var JITTER = { files: 0, allocations: 1e-3, memory: 0.02 };
function traceBudgets(command, before, after, change) {
  return configsChecking("budget-exceeded", change).flatMap(
    ({ config, severity }) => config.rules.flatMap((rule) => {
      if (rule.type !== "budget" || ![true, command].includes(tracedBy(rule) ?? false)) return [];
      const breaches = MEASURES.flatMap((measure) => breachOf(rule, measure, before[measure], after[measure]) ?? []);
      if (breaches.length === 0) return [];
      const message = `\`${command}\` ${breaches.join("; and ")}. ${rule.reason ?? "Load less at boot, or raise the budget."}`;
      const place = { file: config.file ?? ".", line: rule.line };
      return [
        { kind: "budget-exceeded", severity, status: "new", ...place, feature: command, rule: rule.name, message }
      ];
    })
  );
}
function unmatchedTraceBudgets(config, commands) {
  return config.rules.flatMap((rule) => {
    const command = rule.type === "budget" ? tracedBy(rule) : void 0;
    if (typeof command !== "string" || commands.includes(command)) return [];
    return [`In the rule \`${rule.name}\`, \`trace: ${command}\` matches no traced command. Correct or remove it.`];
  });
}
function tracedBy({ subject }) {
  return "trace" in subject ? subject.trace : void 0;
}
function breachOf({ limits, growth }, measure, before, after) {
  const amount = (value) => amountOf(measure, value);
  const now = `${VERBS[measure]} ${amount(after)}, up from ${amount(before)}`;
  const limit = limits[measure] ?? Infinity;
  const mayReach = before > limit ? before * (1 + JITTER[measure]) : limit;
  if (after > mayReach) return `${now}, and its budget is ${amount(limit)}`;
  const allowed = growth[measure];
  if (!allowed) return void 0;
  const [most, written] = "amount" in allowed ? [allowed.amount, amount(allowed.amount)] : [before * allowed.percent / 100, `${allowed.percent}%`];
  return after - before > most ? `${now}, and one change may add ${written}` : void 0;
}

// src/trace/checks/dependencies.ts
function dependenciesIn(trace) {
  const dependencies = /* @__PURE__ */ new Map();
  const targets = /* @__PURE__ */ new Map();
  for (const parent of eachLoad(trace.processes)) {
    for (const load of parent.children) {
      const target = targetOf(load);
      targets.set(load.id, target);
      const at = responsibleLine(load);
      const isOwnLine = at !== void 0 && (isInRepository(parent.id) || !isSameLine(at, responsibleLine(parent)));
      if (isOwnLine) append(dependencies, at.file, { target, at });
      if (!isOwnLine || at.file !== parent.id) append(dependencies, parent.id, { target });
    }
  }
  for (const { id, by } of trace.alreadyLoaded)
    append(dependencies, by.file, { target: targets.get(id) ?? { id }, at: by });
  return dependencies;
}
function isSameLine(a, b) {
  return a.file === b?.file && a.line === b.line;
}

// src/trace/compare/source-lines.ts
var REQUIRES_THE_BUNDLE = /\bBundler\.require\b/;
var LONGEST_CODE = 80;
var SourceLines = class {
  constructor(side) {
    this.side = side;
  }
  side;
  lines = /* @__PURE__ */ new Map();
  gems;
  /**
   * The line that a reviewer would edit to stop a load. `Bundler.require` loads every gem, so there it is the gem's
   * line of the Gemfile. `undefined` if the revision has no such line, as when the boot generated the file.
   */
  async behind(at, request) {
    const line = await this.read(at);
    if (!line || !REQUIRES_THE_BUNDLE.test(line.code)) return line;
    const entry = (await (this.gems ??= this.readGemfile())).find((gem) => isRequiredFor(gem, request));
    return entry ? this.read(entry) : line;
  }
  async read({ file, line }) {
    if (!this.lines.has(file)) this.lines.set(file, (await readSmallText(this.side.revision, file))?.split("\n"));
    const code = this.lines.get(file)?.[line - 1]?.trim();
    if (code === void 0) return void 0;
    return { at: { file, line }, code: code.length > LONGEST_CODE ? `${code.slice(0, LONGEST_CODE - 1)}\u2026` : code };
  }
  async readGemfile() {
    const { revision, config } = this.side;
    const store = new FactStore();
    try {
      return (await openProject(revision, config, store)).layout.bundles.get(config.directory)?.gems ?? [];
    } finally {
      await store.close();
    }
  }
};
function isRequiredFor({ name, features = [name] }, { id, gem, feature = featureOf(id) }) {
  return gem === name || features.some((written) => normalizeName(written) === normalizeName(feature));
}

// src/trace/checks/forbidden-dependency.ts
async function tracedDependencies(before, after, change) {
  const newBreaches = newBreachFinder(before, after, change.changes);
  const lines = new SourceLines(change.head);
  const changed = changedLinesOf(change).head;
  const lineOf = async ({ at, target }) => (await lines.behind(at, target))?.at ?? at;
  const findings = [];
  for (const { config, severity } of configsChecking("forbidden-dependency", change)) {
    for (const rule of config.rules.filter((candidate) => candidate.type !== "budget")) {
      for (const breach of newBreaches(rule, config)) {
        const chain = await markAdded(await Promise.all(breach.steps.map(lineOf)), changed);
        const { file, line } = chain.find(({ added }) => added) ?? chain[0] ?? breach.steps[0].at;
        const claim = {
          target: breach.target.id,
          rule: rule.name,
          message: explain(breach, rule, after.command),
          chain
        };
        findings.push({ kind: "forbidden-dependency", severity, status: "new", file, line, ...claim });
      }
    }
  }
  return findings;
}
function newBreachFinder(before, after, { renames, touched }) {
  const renamed = (id) => renames.get(id) ?? id;
  const identity = ({ steps: [{ at }], target }) => `${renamed(at.file)}\0${target.gem ?? renamed(target.id)}`;
  const loadedBefore = new Set([...loadedIds(before)].map(renamed));
  const isCaused = ({ target, steps }) => !loadedBefore.has(target.id) || steps.some(({ at }) => touched.has(at.file));
  const [old, current] = [dependenciesIn(before), dependenciesIn(after)];
  return (rule, config) => {
    const known = new Set(breachesOf(rule, config, old).map(identity));
    const breaches = breachesOf(rule, config, current).filter((breach) => !known.has(identity(breach)));
    return uniqueBy(breaches.filter(isCaused), identity);
  };
}
function breachesOf(rule, config, dependencies) {
  const compiled = compileRule(rule, config);
  const withoutExceptions = compileRule({ ...rule, except: [] }, config);
  const isExcluded = pathMatcher(config, config.exclude);
  const isJudged = (id) => isInRepository(id) && withoutExceptions.covers(id);
  const search = (file) => {
    const breaches = [];
    const ways = /* @__PURE__ */ new Map([[file, []]]);
    for (const [id, way] of ways) {
      for (const { target, at } of dependencies.get(id) ?? []) {
        const [first, ...rest] = at ? [...way, { target, at }] : way;
        if (!first) continue;
        if (compiled.forbids(file, target)) breaches.push({ target, steps: [first, ...rest] });
        else if (!ways.has(target.id) && !isJudged(target.id) && !withoutExceptions.forbids(file, target)) {
          ways.set(target.id, [first, ...rest]);
        }
      }
    }
    return breaches;
  };
  return [...dependencies.keys()].filter((id) => isJudged(id) && !isExcluded(id)).flatMap(search);
}
function explain({ target, steps: [{ at }] }, rule, command) {
  const feature = featureOf(target.id);
  const origin = (target.gem ?? feature) === feature ? "" : ` of the gem \`${target.gem}\``;
  const seen = `In the trace of \`${command}\`, \`${at.file}\` loads \`${feature}\`${origin}`;
  return `${seen}. ${rule.reason ?? "Remove the dependency, or add an exception to the rule."}`;
}

// src/trace/noise.ts
var FEWEST_SAMPLES = 3;
var MARGIN = 2;
var SMALLEST_MILLISECONDS = 5;
function median(samples2) {
  return samples2.toSorted((a, b) => a - b)[samples2.length - 1 >> 1] ?? 0;
}
function timeBeyondNoise(before, after) {
  if (Math.min(before.length, after.length) < FEWEST_SAMPLES) return void 0;
  const difference = median(after) - median(before);
  const noise = MARGIN * Math.max(spread(before), spread(after));
  return Math.abs(difference) > Math.max(noise, SMALLEST_MILLISECONDS) ? Math.round(difference) : void 0;
}
function spread(samples2) {
  return Math.max(...samples2) - Math.min(...samples2);
}

// src/trace/run/repeated-boots.ts
var REPEATS = 3;
var LONGEST_REPEATED_MILLISECONDS = 3e4;
async function bootRepeatedly(boot, command, { progress }) {
  const round = async (number) => {
    progress?.(`Booting the base, round ${number}`);
    const base = await boot.base(command);
    progress?.(`Booting the head, round ${number}`);
    return { base: [base], head: [await boot.head(command)] };
  };
  const first = await round(1);
  if (!isRepeatable(first)) return first;
  const measured = await round(2);
  if (!hasFinished(measured)) return first;
  while (measured.base.length < REPEATS) {
    const next = await round(measured.base.length + 2);
    if (!hasFinished(next)) break;
    measured.base.push(...next.base);
    measured.head.push(...next.head);
  }
  return measured;
}
function totalsOf(boots) {
  return {
    files: median(boots.map((trace) => loadedIds(trace).size)),
    allocations: median(samples(boots, "allocations")),
    memory: median(samples(boots, "memory"))
  };
}
function samples(boots, measure) {
  return boots.map((trace) => totalCost(trace)[measure]);
}
function isRepeatable(pair) {
  const isQuick = (trace) => totalCost(trace).time < LONGEST_REPEATED_MILLISECONDS;
  return hasFinished(pair) && isQuick(pair.base[0]) && isQuick(pair.head[0]);
}
function hasFinished({ base, head }) {
  return [...base, ...head].every(({ outcome, ruby }) => outcome === "finished" && ruby !== void 0);
}

// src/trace/compare/blame.ts
function blameLoads(trace, ids) {
  const blames = /* @__PURE__ */ new Map();
  const unseen = new Set(ids);
  const gemsOfOthers = /* @__PURE__ */ new Set([void 0]);
  for (const load of eachLoad(trace.processes)) if (!ids.has(load.id)) gemsOfOthers.add(load.gem?.name);
  const blameOfGem = /* @__PURE__ */ new Map();
  const blameOf = (request) => {
    const blame = blames.get(request) ?? { at: responsibleLine(request), request, loads: [] };
    blames.set(request, blame);
    return blame;
  };
  const visit = (load, request, inherited) => {
    let blame = inherited;
    if (unseen.delete(load.id)) {
      const isAskedFor = load.by !== void 0 && isInRepository(load.by.file);
      blame ??= (isAskedFor ? void 0 : blameOfGem.get(load.gem?.name)) ?? blameOf(firstNewChild(load, ids) ?? request);
      blame.loads.push(load);
      if (!gemsOfOthers.has(load.gem?.name) && !blameOfGem.has(load.gem?.name)) blameOfGem.set(load.gem?.name, blame);
    }
    const passedOn = isLoadedByFramework(load) && !inherited ? void 0 : blame;
    for (const child of load.children) visit(child, sharesLine(load, child) ? request : child, passedOn);
  };
  for (const process of trace.processes) visit(process, process);
  return [...blames.values()];
}
function isLoadedByFramework({ id, by }) {
  return isInRepository(id) && !(by && isInRepository(by.file));
}
function firstNewChild(load, ids) {
  return isLoadedByFramework(load) ? load.children.find((child) => ids.has(child.id)) : void 0;
}
function sharesLine(parent, child) {
  const [outer, inner] = [responsibleLine(parent), responsibleLine(child)];
  return parent.kind !== "main" && outer?.file === inner?.file && outer?.line === inner?.line;
}

// src/trace/compare/causes.ts
async function traceCauses(difference) {
  const { boots, staticCauses } = difference;
  const costs = boots.map(ownCosts);
  const staticLines = new Set(staticCauses.map(keyOf));
  const staticNodes = new Set(staticCauses.flatMap((cause) => cause.nodes));
  const causeOf = ({ at, code, requests, loads }) => {
    const totals = costs.map((byId) => sumCosts(loads.flatMap(({ id }) => byId.get(id) ?? [])));
    const times = totals.map(({ time }) => time);
    const isStaticToo = (at && staticLines.has(keyOf(at))) === true || [...requests].some((id) => staticNodes.has(id));
    return {
      at,
      code,
      evidence: isStaticToo ? "both" : "trace",
      nodes: loads.map(({ id }) => id),
      gems: gemsOf(loads).map(({ name, version }) => {
        return { name, version, otherVersion: otherVersionOf({ name, version }, difference) };
      }),
      allocations: median(totals.map(({ allocations }) => allocations)),
      memory: median(totals.map(({ memory }) => memory)),
      time: timeBeyondNoise(
        times.map(() => 0),
        times
      )
    };
  };
  return (await groupByLine(difference)).map(causeOf).sort((a, b) => b.nodes.length - a.nodes.length);
}
async function groupByLine(difference) {
  const { side, boots, nodes, changed } = difference;
  const ids = new Set(nodes);
  const source = new SourceLines(side);
  const gems = gemsBehind(boots[0], ids, (gem) => otherVersionOf(gem, difference) !== void 0);
  const gemLines = /* @__PURE__ */ new Map();
  for (const gem of gems.values()) {
    if (!gemLines.has(gem.name)) gemLines.set(gem.name, await lineOfGem(gem, side.config.directory, changed));
  }
  const groups = /* @__PURE__ */ new Map();
  for (const { at, request, loads } of blameLoads(boots[0], ids)) {
    const running = at && await source.behind(at, targetOf(request));
    const isChanged = running !== void 0 && await changed.has(running.at);
    for (const load of loads) {
      const line = isChanged ? running : gemLines.get(gems.get(load.id)?.name ?? "") ?? running;
      const key = line ? keyOf(line.at) : "";
      const group = groups.get(key) ?? {
        code: featureOf(request.id),
        ...line,
        requests: /* @__PURE__ */ new Set(),
        loads: []
      };
      groups.set(key, group);
      group.requests.add(request.id);
      group.loads.push(load);
    }
  }
  return [...groups.values()];
}
function otherVersionOf({ name, version }, { otherVersions }) {
  const other = otherVersions.get(name);
  return other === version ? void 0 : other;
}
function ownCosts(trace) {
  const costs = /* @__PURE__ */ new Map();
  for (const { id, own } of eachLoad(trace.processes)) if (!costs.has(id)) costs.set(id, own);
  return costs;
}
function keyOf({ file, line }) {
  return `${file}:${line}`;
}

// src/trace/compare/diff-boots.ts
var STOPPED = "It was still running at the time limit, and is compared as far as it got.";
async function diffBoots({ base, head }, review) {
  const { renames } = review.changes;
  const oldNames = new Map([...renames].map(([before, after]) => [after, before]));
  const added = onlyIn(head, base, oldNames);
  const removed = onlyIn(base, head, renames);
  const isStopped = base[0].outcome === "stopped";
  const changed = ChangedLines.between(review.base.revision, review.head.revision, review.changes);
  const { entries } = review.report;
  return {
    command: head[0].command,
    status: isStopped ? "stopped" : "compared",
    note: isStopped ? STOPPED : void 0,
    before: totalsOf(base),
    after: totalsOf(head),
    time: timeBeyondNoise(samples(base, "time"), samples(head, "time")),
    added,
    removed,
    addedBy: await traceCauses({
      side: review.head,
      boots: head,
      nodes: added,
      changed: changed.head,
      otherVersions: gemVersionsIn(base[0]),
      staticCauses: entries.flatMap((entry) => entry.addedBy)
    }),
    removedBy: await traceCauses({
      side: review.base,
      boots: base,
      nodes: removed,
      changed: changed.base,
      otherVersions: gemVersionsIn(head[0]),
      staticCauses: entries.flatMap((entry) => entry.removedBy)
    })
  };
}
function onlyIn(boots, others, otherNames) {
  const [first = [], ...repeats2] = boots.map(loadedIds);
  const elsewhere = others.map(loadedIds);
  return [...first].filter(
    (id) => repeats2.every((ids) => ids.has(id)) && !elsewhere.some((ids) => ids.has(otherNames.get(id) ?? id))
  );
}

// src/trace/with-traces.ts
async function withTraces(repository, review, commands, options) {
  const outcomes = await traceAll(repository, review, [...new Set(commands)], options);
  const { report, head } = review;
  const traced = outcomes.flatMap(({ findings }) => findings);
  return {
    ...report,
    findings: addFindings(report.findings, traced),
    traces: outcomes.map(({ change }) => change),
    notes: [...report.notes, ...options.isShare ? [] : unmatchedTraceBudgets(head.config, commands)]
  };
}
function traceAll(repository, review, commands, options) {
  return withRunner(options, async (runner, scratch) => {
    const prepare = async (side) => {
      const copy = await copyRevision(repository, side, scratch, options.copy);
      return [copy, await runner(copy).catch(failingBoot)];
    };
    options.progress?.("Preparing the base");
    const [baseCopy, base] = await prepare(review.base);
    options.progress?.("Preparing the head");
    const [headCopy, head] = await prepare(review.head);
    const outcomes = [];
    for (const command of commands) {
      try {
        const boots = await bootRepeatedly({ base, head }, command, options);
        outcomes.push(await failureOf(boots, baseCopy, headCopy, review, options) ?? await compare(boots, review));
      } catch (error) {
        outcomes.push(couldNotRun(command, error));
      }
    }
    return outcomes;
  }).catch((error) => commands.map((command) => couldNotRun(command, error)));
}
function failingBoot(error) {
  if (!(error instanceof SetupFailed)) throw error;
  return (command) => Promise.resolve(failedTrace(command, error.message));
}
async function failureOf({ base: [before], head: [after] }, base, head, review, options) {
  const { command } = after;
  if (before.failure) {
    const verdict = after.failure ? "Neither the base nor the head boots." : "The head boots, but the base does not.";
    const advice = after.failure ? await adviceOn(before.failure, base, options) : ["The trace will be compared once this change is part of the base."];
    const note = [verdict, ...advice, `The base fails with: ${before.failure.message}`].join(" ");
    return { change: notCompared(command, note), findings: [] };
  }
  const failure = newFailure(before, after);
  if (!failure) return void 0;
  const change = notCompared(command, `The head does not boot: ${failure.message}`);
  const lacks = await whatCopyLacks(head, options.optionNames, base);
  return { change, findings: await bootFailure(after, failure, lacks, review) };
}
async function compare(boots, review) {
  const [[before], [after]] = [boots.base, boots.head];
  const { command } = after;
  if (before.ruby === void 0 || after.ruby === void 0) {
    return { change: notCompared(command, NO_RUBY), findings: [] };
  }
  return {
    change: await diffBoots(boots, review),
    findings: [
      ...await tracedDependencies(before, after, review),
      ...traceBudgets(command, totalsOf(boots.base), totalsOf(boots.head), review)
    ]
  };
}
function couldNotRun(command, error) {
  if (!(error instanceof UserError)) throw error;
  return { change: notCompared(command, error.message), findings: [] };
}

// src/commands/trace/add-traces.ts
async function addTraces(repository, review, commands, flags) {
  const revisions = [review.base.revision, review.head.revision];
  const { cacheDir } = await chooseCacheFolder(repository, revisions, reviewOptions(repository, flags).cacheDir);
  return withProgress(
    (progress) => withTraces(repository, review, commands, { ...runOptionsOf(flags, cacheDir), progress })
  );
}
export {
  addTraces
};
