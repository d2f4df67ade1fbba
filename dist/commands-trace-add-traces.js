import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  NO_RUBY,
  eachLoad,
  failedTrace,
  gemsOf,
  isInRepository,
  loadedIds,
  responsibleLine,
  sumCosts,
  totalCost,
  withProgress,
  withRunner
} from "./shared-trace-with-runner.js";
import {
  reviewOptions
} from "./shared-git-partial-clone.js";
import {
  compileRule,
  worstFirst
} from "./shared-compare-findings.js";
import "./shared-config-target-matcher.js";
import "./shared-graph-usage-needs.js";
import {
  Sources,
  readBundles,
  readSmallText
} from "./shared-project-sources.js";
import {
  pathMatcher
} from "./shared-config-path-matcher.js";
import {
  FactStore
} from "./shared-parse-fact-store.js";
import {
  chooseCacheFolder
} from "./shared-compare-review.js";
import "./shared-config-config.js";
import "./shared-compare-inert-change.js";
import "./shared-project-file-roles.js";
import "./shared-git-tree.js";
import "./shared-git-revision.js";
import {
  SetupFailed,
  runOptionsOf
} from "./shared-commands-trace-flags.js";
import "./shared-commands-output.js";
import {
  joinPath,
  squash
} from "./shared-project-paths.js";
import {
  UserError
} from "./shared-user-error.js";
import "./shared-parse-store-record.js";
import "./shared-parse-walk.js";
import "./shared-parse-tree-sitter-files.js";
import "./shared-parse-limits.js";
import {
  amountOf
} from "./shared-trace-amounts.js";
import {
  DEFAULT_SEVERITY
} from "./shared-config-finding-kinds.js";
import "./shared-assets.js";
import {
  append,
  uniqueBy
} from "./shared-collections.js";
import "./shared-render-escape.js";
import {
  featureOf
} from "./shared-graph-require-graph.js";
import "./shared-runtime.js";

// src/checks/traced-change.ts
function judgesOf(kind, { base, head }) {
  return [head.config, base.config].flatMap((config) => {
    const severity = config.severity[kind] ?? DEFAULT_SEVERITY[kind];
    return severity === "off" ? [] : [{ config, severity }];
  });
}
function markAdded(chain, { base, head, changes }) {
  const linesOf = async ({ revision }, file) => (await readSmallText(revision, file) ?? "").split("\n").map((line) => line.trim());
  const mark = async ({ file, line }) => {
    if (!changes.touched.has(file)) return { file, line };
    const [oldName = file] = [...changes.renames].find(([, newName]) => newName === file) ?? [];
    const [before, after] = await Promise.all([linesOf(base, oldName), linesOf(head, file)]);
    const text = after[line - 1];
    return text === void 0 || before.includes(text) ? { file, line } : { file, line, added: true };
  };
  return Promise.all(chain.map(mark));
}

// src/checks/boot-failure.ts
var HANGS = { message: "it was still running at the time limit", chain: [] };
var BUNDLE_FILE = /(?:^|\/)(?:Gemfile(?:\.lock)?|[^/]+\.gemspec)$/;
function newFailure(before, after) {
  if (before.outcome === "finished" && after.outcome === "stopped") return HANGS;
  return before.failure ? void 0 : after.failure;
}
async function bootFailure(command, failure, change) {
  const lines = failure.chain.filter(({ file: file2 }) => change.head.revision.files.has(file2));
  const chain = await markAdded(lines, change);
  const { file, line } = placeOf(chain, change);
  const message = `\`${command}\` runs at the base and fails with this change: ${failure.message}`;
  return judgesOf("boot-failure", change).map(({ severity }) => {
    return { kind: "boot-failure", severity, status: "new", file, line, message, chain };
  });
}
function placeOf(chain, { changes }) {
  const hop = chain.findLast(({ added }) => added) ?? chain.at(-1);
  if (hop) return hop;
  const files = [...changes.touched, ...changes.gone];
  const file = files.find((name) => BUNDLE_FILE.test(name)) ?? files.find((name) => name.endsWith(".rb")) ?? files[0];
  return { file: file ?? ".", line: 1 };
}

// src/checks/trace-budget.ts
var MEASURES = ["files", "allocations", "memory"];
var VERBS = { files: "loads", allocations: "allocates", memory: "uses" };
var JITTER = { files: 0, allocations: 1e-3, memory: 0.02 };
function traceBudgets(command, before, after, change) {
  return judgesOf("budget-exceeded", change).flatMap(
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

// src/trace/dependencies.ts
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
function targetOf({ id, gem }) {
  return { id, gem: gem?.name, feature: isInRepository(id) ? /(?:^|\/)lib\/(.+)\.rb$/.exec(id)?.[1] : void 0 };
}
function isSameLine(a, b) {
  return a.file === b?.file && a.line === b.line;
}

// src/trace/source-lines.ts
var REQUIRES_THE_BUNDLE = /\bBundler\.require\b/;
var LONGEST_CODE = 80;
var SourceLines = class {
  constructor(project) {
    this.project = project;
  }
  project;
  lines = /* @__PURE__ */ new Map();
  gems;
  /**
   * The line that a reviewer would edit to stop a load. `Bundler.require` loads every gem, so there it is the gem's
   * line of the Gemfile. Nothing where the revision has no such line, as when the boot generated the file.
   */
  async behind(at, request) {
    const line = await this.read(at);
    if (!line || !REQUIRES_THE_BUNDLE.test(line.code)) return line;
    const entry = (await (this.gems ??= this.readGemfile())).find((gem) => isRequiredFor(gem, request));
    return entry ? this.read(entry) : line;
  }
  async read({ file, line }) {
    if (!this.lines.has(file)) this.lines.set(file, (await readSmallText(this.project.revision, file))?.split("\n"));
    const code = this.lines.get(file)?.[line - 1]?.trim();
    if (code === void 0) return void 0;
    return { at: { file, line }, code: code.length > LONGEST_CODE ? `${code.slice(0, LONGEST_CODE - 1)}\u2026` : code };
  }
  async readGemfile() {
    const { revision, config } = this.project;
    const files = ["Gemfile", "gems.rb"].map((name) => joinPath(config.directory, name));
    const store = new FactStore();
    try {
      const present = files.filter((file) => revision.files.has(file));
      return (await readBundles(present, revision, new Sources(revision, store))).get(config.directory)?.gems ?? [];
    } finally {
      await store.close();
    }
  }
};
function isRequiredFor({ name, features = [name] }, { id, gem, feature = featureOf(id) }) {
  return gem === name || features.some((written) => squash(written) === squash(feature));
}

// src/checks/traced-dependency.ts
async function tracedDependencies(before, after, change) {
  const newBreaches = newBreachFinder(before, after, change.changes);
  const lines = new SourceLines(change.head);
  const lineOf = async ({ at, target }) => (await lines.behind(at, target))?.at ?? at;
  const findings = [];
  for (const { config, severity } of judgesOf("forbidden-dependency", change)) {
    for (const rule of config.rules.filter((candidate) => candidate.type !== "budget")) {
      for (const breach of newBreaches(rule, config)) {
        const chain = await markAdded(await Promise.all(breach.steps.map(lineOf)), change);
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

// src/trace/repeated-boots.ts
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

// src/trace/blame.ts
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
      blame ??= (isAskedFor ? void 0 : blameOfGem.get(load.gem?.name)) ?? blameOf(speakerFor(load, ids) ?? request);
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
function speakerFor(load, ids) {
  return isLoadedByFramework(load) ? load.children.find((child) => ids.has(child.id)) : void 0;
}
function sharesLine(parent, child) {
  const [outer, inner] = [responsibleLine(parent), responsibleLine(child)];
  return parent.kind !== "main" && outer?.file === inner?.file && outer?.line === inner?.line;
}

// src/compare/trace-causes.ts
async function traceCauses(boots, nodes, side, staticCauses) {
  const groups = await groupByLine(blameLoads(boots[0], new Set(nodes)), new SourceLines(side));
  const costs = boots.map(ownCosts);
  const staticLines = new Set(staticCauses.map(keyOf));
  const staticNodes = new Set(staticCauses.flatMap((cause) => cause.nodes));
  const causeOf = ({ at, code, requests, loads }) => {
    const totals = costs.map((byId) => sumCosts(loads.flatMap(({ id }) => byId.get(id) ?? [])));
    const times = totals.map(({ time }) => time);
    const isStaticToo = (at && staticLines.has(keyOf(at))) === true || requests.some((id) => staticNodes.has(id));
    return {
      at,
      code,
      evidence: isStaticToo ? "both" : "trace",
      nodes: loads.map(({ id }) => id),
      gems: gemsOf(loads).map(({ name, version }) => ({ name, version })),
      allocations: median(totals.map(({ allocations }) => allocations)),
      memory: median(totals.map(({ memory }) => memory)),
      time: timeBeyondNoise(
        times.map(() => 0),
        times
      )
    };
  };
  return groups.map(causeOf).sort((a, b) => b.nodes.length - a.nodes.length);
}
async function groupByLine(blames, lines) {
  const groups = /* @__PURE__ */ new Map();
  for (const blame of blames) {
    const line = blame.at && await lines.behind(blame.at, targetOf(blame.request));
    const key = line ? keyOf(line.at) : "";
    const group = groups.get(key) ?? { code: featureOf(blame.request.id), ...line, requests: [], loads: [] };
    groups.set(key, group);
    group.requests.push(blame.request.id);
    for (const load of blame.loads) group.loads.push(load);
  }
  return [...groups.values()];
}
function ownCosts(trace) {
  const costs = /* @__PURE__ */ new Map();
  for (const { id, own } of eachLoad(trace.processes)) if (!costs.has(id)) costs.set(id, own);
  return costs;
}
function keyOf({ file, line }) {
  return `${file}:${line}`;
}

// src/compare/trace-diff.ts
var STOPPED = "It was still running at the time limit, and is compared as far as it got.";
async function diffBoots({ base, head }, review) {
  const { renames } = review.changes;
  const oldNames = new Map([...renames].map(([before, after]) => [after, before]));
  const added = onlyIn(head, base, oldNames);
  const removed = onlyIn(base, head, renames);
  const isStopped = base[0].outcome === "stopped";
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
    addedBy: await traceCauses(
      head,
      added,
      review.head,
      entries.flatMap((entry) => entry.addedBy)
    ),
    removedBy: await traceCauses(
      base,
      removed,
      review.base,
      entries.flatMap((entry) => entry.removedBy)
    )
  };
}
function notCompared(command, note) {
  return { command, status: "not-compared", note, added: [], removed: [], addedBy: [], removedBy: [] };
}
function onlyIn(boots, others, otherNames) {
  const [first = [], ...repeats2] = boots.map(loadedIds);
  const elsewhere = others.map(loadedIds);
  return [...first].filter(
    (id) => repeats2.every((ids) => ids.has(id)) && !elsewhere.some((ids) => ids.has(otherNames.get(id) ?? id))
  );
}

// src/compare/trace-findings.ts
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

// src/compare/with-traces.ts
async function withTraces(review, commands, options) {
  const outcomes = await traceAll(review, [...new Set(commands)], options);
  const { report, head } = review;
  return {
    ...report,
    findings: addFindings(
      report.findings,
      outcomes.flatMap(({ findings }) => findings)
    ),
    traces: outcomes.map(({ change }) => change),
    notes: [...report.notes, ...options.isShare ? [] : unmatchedTraceBudgets(head.config, commands)]
  };
}
function traceAll(review, commands, options) {
  return withRunner(options, async (prepare) => {
    options.progress?.("Preparing the base");
    const base = await prepareOrFail(prepare, review.base);
    options.progress?.("Preparing the head");
    const head = await prepareOrFail(prepare, review.head);
    const outcomes = [];
    for (const command of commands) {
      const judged = bootRepeatedly({ base, head }, command, options).then((boots) => judge(boots, review));
      outcomes.push(await judged.catch((error) => couldNotRun(command, error)));
    }
    return outcomes;
  }).catch((error) => commands.map((command) => couldNotRun(command, error)));
}
async function prepareOrFail(prepare, project) {
  try {
    return await prepare(project);
  } catch (error) {
    if (!(error instanceof SetupFailed)) throw error;
    return (command) => Promise.resolve(failedTrace(command, error.message));
  }
}
async function judge(boots, review) {
  const [[before], [after]] = [boots.base, boots.head];
  const { command } = after;
  if (before.failure) {
    const revisions = after.failure ? "Neither the base nor the head boots. The base says" : "The head boots, but the base does not";
    return { change: notCompared(command, `${revisions}: ${before.failure.message}`), findings: [] };
  }
  const failure = newFailure(before, after);
  if (failure) {
    const change2 = notCompared(command, `The head does not boot: ${failure.message}`);
    return { change: change2, findings: await bootFailure(command, failure, review) };
  }
  if (before.ruby === void 0 || after.ruby === void 0) {
    return { change: notCompared(command, NO_RUBY), findings: [] };
  }
  const change = await diffBoots(boots, review);
  return {
    change,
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
  return withProgress((progress) => withTraces(review, commands, { ...runOptionsOf(flags, cacheDir), progress }));
}
export {
  addTraces
};
