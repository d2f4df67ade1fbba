import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  notesOn
} from "./shared-compare-notes.js";
import {
  CODE_CHECKS,
  RULE_CHECKS,
  changedFindings,
  counterparts,
  worstFirst
} from "./shared-compare-findings.js";
import "./shared-config-target-matcher.js";
import {
  analyze
} from "./shared-graph-analyze.js";
import "./shared-project-detect.js";
import "./shared-graph-usage-needs.js";
import "./shared-project-sources.js";
import "./shared-config-path-matcher.js";
import {
  isInertPath
} from "./shared-compare-inert-change.js";
import {
  roleOf,
  syntaxOf
} from "./shared-project-file-roles.js";
import "./shared-git-revision.js";
import "./shared-project-paths.js";
import "./shared-user-error.js";
import "./shared-parse-guards.js";
import {
  childrenOf,
  contains,
  looksLikeLoad,
  routineOf
} from "./shared-parse-walk.js";
import "./shared-parse-limits.js";
import "./shared-config-finding-kinds.js";
import "./shared-assets.js";
import {
  groupBy,
  uniqueBy
} from "./shared-collections.js";
import {
  isOutside
} from "./shared-graph-require-graph.js";
import "./shared-runtime.js";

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
function unchangedEntries({ entries }, touched) {
  const nothing = { added: [], removed: [], addedBy: [], removedBy: [] };
  return entries.filter(({ loads }) => [...touched].some((file) => loads.has(file))).map(({ entry, loads }) => ({ entry, before: loads.size, after: loads.size, ...nothing }));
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

// src/compare/local-edit.ts
var MAY_NAME_ANYTHING = /^[A-Z$]|\*$/;
async function isLocalEdit(base, head, changes, store) {
  const { config, revision, roles } = head.project.layout;
  const edited = [...changes.touched, ...changes.gone].filter((file) => !isInertPath(file, base.revision, revision));
  const isEditedRuby = (file) => roles.has(file) && head.factsOf(file) !== void 0 && base.revision.files.get(file)?.type === revision.files.get(file)?.type;
  const isNamedAsRuby = (file) => /\.\w+$/.test(file);
  if (JSON.stringify(base.config) !== JSON.stringify(config) || !edited.every((file) => isEditedRuby(file) && isNamedAsRuby(file)))
    return false;
  const earlier = await store.factsOf(
    base.revision,
    edited.map((path) => ({ path, syntax: syntaxOf(path) }))
  );
  return edited.every((file, index) => {
    const [before, after] = [earlier[index], head.factsOf(file)];
    if (!before || !after || before.problem || after.problem) return false;
    const isLoneTest = head.needsAround(file) !== head.needs && config.rules.length === 0;
    return isLoneTest ? isSameTest(file, before, after, head) : isSameSource(file, before, after, head);
  });
}
function isSameSource(file, before, after, head) {
  const { needs, stage } = head;
  const hasRun = ({ name }) => name === "method_added" || stage.methodsRun.has(`${file} ${name}`);
  const [oldDefs, newDefs] = [defNamesIn(before), defNamesIn(after)];
  const added = newDefs.filter((name) => !oldDefs.includes(name));
  const isOffered = (name) => needs.isOffered(name);
  return newDefs.length === oldDefs.length + added.length && oldDefs.every((name) => newDefs.includes(name)) && before.reflects === after.reflects && outline(before.program, hasRun) === outline(after.program, hasRun) && differing(before.defines, after.defines).length === 0 && differing(before.features, after.features).length === 0 && differing(before.constantUses.map(withoutLine), after.constantUses.map(withoutLine)).length === 0 && !differing(before.methodNames, after.methodNames).some(isOffered) && !differing(before.mentions, after.mentions).some((word) => isOffered(word) || MAY_NAME_ANYTHING.test(word)) && differing(needs.ofCalls(file, before).map(withoutLine), needs.ofCalls(file, after).map(withoutLine)).length === 0;
}
function isSameTest(file, before, after, head) {
  const loadsIn = ({ program }) => {
    const last = program.findLastIndex((step) => contains(step, looksLikeLoad));
    return outline(program.slice(0, last + 1), () => true);
  };
  if (loadsIn(before) !== loadsIn(after)) return false;
  if (!head.links.from(file).some(({ to }) => to.startsWith("stdlib:"))) return true;
  const needs = head.needsAround(file);
  const librariesUsedIn = (facts) => {
    const all = [...facts.constantUses.flatMap((use) => needs.constants.of(file, use)), ...needs.ofCalls(file, facts)];
    const words = facts.mentions.filter((word) => needs.isOffered(word) || MAY_NAME_ANYTHING.test(word));
    const declared = facts.methodNames.filter((name) => needs.isOffered(name));
    return [...all.filter(({ providers }) => providers.some(isOutside)).map(withoutLine), ...words, ...declared];
  };
  const isSameNesting = JSON.stringify([before.defines, before.scopeParents]) === JSON.stringify([after.defines, after.scopeParents]);
  return isSameNesting && differing(librariesUsedIn(before), librariesUsedIn(after)).length === 0;
}
function outline(program, hasRun) {
  const isIdle = (code) => code.is === "def" && !code.loads && !hasRun(code);
  return JSON.stringify({ is: "sequence", steps: program }, (key, value) => {
    if (key === "line") return void 0;
    if (!isCode(value)) return value;
    if (value.is === "def") return isIdle(value) ? "def" : { ...value, routine: routineOf(value) };
    return value.is === "sequence" ? [value.steps.some(isIdle), value.steps.filter((step) => !isIdle(step))] : value;
  });
}
function isCode(value) {
  return typeof value === "object" && value !== null && "is" in value;
}
function defNamesIn({ program }) {
  const names = [];
  const visit = (code, place) => {
    if (code?.is === "def") names.push(`${place}${code.on ? "." : "#"}${code.name}`);
    else if (code)
      for (const child of childrenOf(code))
        visit(child, code.is === "open" ? `${code.scope}` : code.is === "singleton" ? `${place}.` : place);
  };
  for (const step of program) visit(step, "0");
  return names;
}
function withoutLine(use) {
  return JSON.stringify({ ...use, line: 0 });
}
function differing(before, after) {
  const [old, current] = [new Set(before), new Set(after)];
  return [...before.filter((item) => !current.has(item)), ...after.filter((item) => !old.has(item))];
}

// src/compare/pair.ts
async function analyzePair(base, head, changes, store) {
  const tests = testsAffectedBy(changes);
  const seenBy = (own) => async (config) => {
    const { layout } = own.project;
    return shapesGraphAlike(config, layout.config) ? own : analyze(layout.revision, config, store, tests);
  };
  const [before, after] = [seenBy(await analyze(base.revision, base.config, store, tests)), seenBy(head)];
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
  return { ...await paired(base.config, head.project.layout.config), under: (config) => paired(config, config) };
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
  const analysis = await analyze(head.revision, head.config, store, testsAffectedBy(changes));
  analysis.project.requireEntries();
  const outcome = await isLocalEdit(base, analysis, changes, store) ? { entries: unchangedEntries(analysis, changes.touched), findings: [], notAnalysed: [] } : await compare(await analyzePair(base, analysis, changes, store), changes);
  const commits = { base: base.revision.commit, head: head.revision.commit };
  const notes = notesOn({ analysis, config: head.config });
  return { version: 1, command: "diff", ...commits, ...outcome, traces: [], notes };
}
async function compare(pair, changes) {
  const breaches = [];
  for (const config of judgesOf(pair.base.config, pair.head.config)) {
    const judged = await pair.under(config);
    breaches.push(...changedFindings(RULE_CHECKS, judged.base, judged.head));
  }
  const findings = worstFirst([...breaches, ...changedFindings(CODE_CHECKS, pair.base, pair.head)]);
  return {
    entries: entryChanges(pair.head.other, pair.base.other, changes.touched),
    findings: uniqueBy(
      findings,
      ({ kind, status, file, line, target, rule }) => [kind, status, file, line, target, rule].join()
    ),
    notAnalysed: newGaps(pair, changes)
  };
}
function judgesOf(base, head) {
  return uniqueBy([head, base], (config) => JSON.stringify(config)).filter(({ rules }) => rules.length > 0);
}
function newGaps({ base, head }, { touched }) {
  const old = groupBy(base.analysis.gaps, ({ file, message }) => `${base.other.idOf(file)} ${message}`);
  const isOld = ({ file, message }) => old.get(`${file} ${message}`)?.pop() !== void 0;
  return head.analysis.gaps.filter((gap) => !isOld(gap) || touched.has(gap.file) && gap.reason !== "computed-name");
}
export {
  compare,
  diff
};
