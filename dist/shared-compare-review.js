import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  baseSideOf,
  notesOnConfigAbove,
  sideOf
} from "./shared-compare-sides.js";
import {
  FactStore,
  chooseCacheFolder
} from "./shared-parse-fact-store.js";
import {
  CODE_CHECKS,
  RULE_CHECKS,
  changedFindings,
  check,
  counterparts,
  notesOn,
  worstFirst
} from "./shared-compare-check.js";
import {
  analyze
} from "./shared-graph-analyze.js";
import {
  groupBy,
  roleOf,
  uniqueBy
} from "./shared-project-sources.js";

// src/compare/entry-changes.ts
function entryChanges(base, head, touched) {
  const entries = /* @__PURE__ */ new Set([
    ...head.analysis.entries.map(({ entry }) => entry),
    ...base.analysis.entries.map(({ entry }) => head.idOf(entry))
  ]);
  return [...entries].flatMap((entry) => {
    const [before, after] = [replayIn(base.analysis, base.idOf(entry)), replayIn(head.analysis, entry)];
    const [added, removed] = [onlyIn(after, before, base), onlyIn(before, after, head)];
    const isReached = before && after && [...touched].some((file) => after.loads.has(file));
    if (added.length + removed.length === 0 && !isReached) return [];
    const [addedBy, removedBy] = [causesOf(added, after, base), causesOf(removed, before, head)];
    return [{ entry, before: before?.loads.size, after: after?.loads.size, added, removed, addedBy, removedBy }];
  });
}
function replayIn(analysis, file) {
  return analysis.factsOf(file) && analysis.replayOf(file);
}
function onlyIn(own, theirs, other) {
  return [...own?.loads.keys() ?? []].filter((id) => id !== own?.entry && !theirs?.loads.has(other.idOf(id)));
}
function causesOf(nodes, replay, other) {
  const responsible = /* @__PURE__ */ new Map();
  for (const id of nodes) {
    const by = replay?.loads.get(id)?.by;
    responsible.set(id, by && (responsible.get(by.from) ?? by));
  }
  return [...groupBy(nodes, (id) => responsible.get(id))].flatMap(([link, group]) => link ? [causeOf(link, group, other)] : []).sort((a, b) => b.nodes.length - a.nodes.length);
}
function causeOf(link, nodes, other) {
  const { kind, feature, from, line, when } = link;
  const lazy = counterparts(link, other).filter((each) => each.when === "lazy" && each.kind !== "constant");
  const otherwise = lazy.some((each) => each.kind === "autoload") ? "autoload" : "lazy";
  return {
    ...link.declaredAt ?? { file: from, line },
    kind,
    feature,
    nodes,
    ...when === "conditional" && { conditional: true },
    ...lazy.length > 0 && { otherwise }
  };
}

// src/compare/pair.ts
async function analyzePair(base, head, changes, store) {
  const tests = testsAffectedBy(changes);
  const analyzed = async (side) => {
    const own = await analyze(side.revision, side.config, store, tests);
    return async (config) => shapesGraphAlike(config, side.config) ? own : analyze(side.revision, config, store, tests);
  };
  const [before, after] = await Promise.all([analyzed(base), analyzed(head)]);
  const oldNames = new Map([...changes.renames].map(([from, to]) => [to, from]));
  const paired = async (baseConfig, headConfig) => {
    const [old, current] = await Promise.all([before(baseConfig), after(headConfig)]);
    return {
      base: {
        analysis: old,
        config: baseConfig,
        other: { analysis: current, isBase: false, idOf: (id) => changes.renames.get(id) ?? id }
      },
      head: {
        analysis: current,
        config: headConfig,
        other: { analysis: old, isBase: true, idOf: (id) => oldNames.get(id) ?? id }
      }
    };
  };
  return { ...await paired(base.config, head.config), under: (config) => paired(config, config) };
}
function testsAffectedBy({ touched, gone }) {
  const removesRuby = [...gone].some((file) => roleOf(file) !== void 0 && file.endsWith(".rb"));
  return { read: (file) => touched.has(file) || gone.has(file), skim: () => removesRuby };
}
function shapesGraphAlike(a, b) {
  const shape = ({ entries, loadPaths, exclude, ruby, loaders, resolve }) => JSON.stringify([entries, loadPaths, exclude, ruby, loaders, resolve]);
  return shape(a) === shape(b);
}

// src/compare/diff.ts
async function diff(base, head, changes, store) {
  const pair = await analyzePair(base, head, changes, store);
  pair.head.analysis.project.requireEntries();
  const breaches = [];
  for (const config of judgesOf(base.config, head.config)) {
    const judged = await pair.under(config);
    breaches.push(...changedFindings(RULE_CHECKS, judged.base, judged.head));
  }
  const findings = worstFirst([...breaches, ...changedFindings(CODE_CHECKS, pair.base, pair.head)]);
  return {
    version: 1,
    command: "diff",
    base: base.revision.commit,
    head: head.revision.commit,
    entries: entryChanges(pair.head.other, pair.base.other, changes.touched),
    findings: uniqueBy(
      findings,
      ({ kind, status, file, line, target, rule }) => [kind, status, file, line, target, rule].join()
    ),
    traces: [],
    notAnalysed: newGaps(pair, changes),
    notes: notesOn(pair.head)
  };
}
function judgesOf(base, head) {
  return uniqueBy([head, base], (config) => JSON.stringify(config)).filter(({ rules }) => rules.length > 0);
}
function newGaps({ base, head }, { touched }) {
  const old = new Set(base.analysis.gaps.map(({ file, message }) => `${base.other.idOf(file)} ${message}`));
  return head.analysis.gaps.filter(({ file, message }) => touched.has(file) || !old.has(`${file} ${message}`));
}

// src/compare/review.ts
async function reviewChange(repository, range, options = {}) {
  const [before, after] = await Promise.all([baseOf(repository, range), repository.revisionOrCurrent(range.head)]);
  const [head, changes] = await Promise.all([sideOf(repository, after, options), repository.changes(before, after)]);
  const { side: base, notes } = await baseSideOf(repository, before, head, options);
  const cache = await chooseCacheFolder(repository, [before, after], options.cacheDir);
  const report = await withFactStore(cache.cacheDir, (store) => diff(base, head, changes, store));
  report.notes.push(...notes, ...notesOnConfigAbove(head), ...cache.notes);
  return { report, base, head, changes };
}
async function reviewTree(repository, ref, options = {}) {
  const side = await sideOf(repository, await repository.revisionOrCurrent(ref), options);
  const cache = await chooseCacheFolder(repository, [side.revision], options.cacheDir);
  const report = await withFactStore(cache.cacheDir, (store) => check(side, store));
  report.notes.push(...notesOnConfigAbove(side), ...cache.notes);
  return { report, side };
}
function baseOf(repository, { base, head }) {
  if (base === void 0) return repository.defaultBase(head);
  return typeof base === "string" ? repository.revision(base) : Promise.resolve(base);
}
async function withFactStore(cacheDir, use) {
  const store = new FactStore({ cacheDir });
  try {
    return await use(store);
  } finally {
    await store.close();
  }
}

export {
  reviewChange,
  reviewTree
};
