import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  ChangedLines,
  diffArrays
} from "./diff.shared.js";
import {
  isInertPath
} from "./compare-inert-change.shared.js";
import {
  actionable,
  notesOn,
  withFixes
} from "./checks-fixes.shared.js";
import {
  AT_LOAD,
  CODE_CHECKS,
  RULE_CHECKS,
  changedDrafts,
  counterparts,
  findingsOf,
  helpersOf,
  isNamedByHelper,
  loadsIndirectly,
  needsRequire,
  sizeBefore,
  worstFirst
} from "./checks.shared.js";
import "./config-target-matcher.shared.js";
import {
  notesOnDoubtfulLibraries
} from "./compare-gem-notes.shared.js";
import {
  analyzeProject,
  compareVersions,
  definersOf,
  folderOfGem,
  openProject,
  runsAtLoad
} from "./graph-replay.shared.js";
import {
  roleOf
} from "./project-file-roles.shared.js";
import "./project-symlinks.shared.js";
import "./picomatch.shared.js";
import "./user-error.shared.js";
import "./parse-words.shared.js";
import "./parse-guards.shared.js";
import "./parse-walk.shared.js";
import "./assets.shared.js";
import "./gems-lockfile.shared.js";
import "./git-revision.shared.js";
import "./gems-versions.shared.js";
import "./parse-limits.shared.js";
import {
  featureOf,
  isOutside
} from "./graph-require-graph.shared.js";
import {
  growthOf,
  isBump,
  shrinks
} from "./compare-gem-groups.shared.js";
import "./graph-ruby-values.shared.js";
import "./config-finding-kinds.shared.js";
import {
  baseName,
  gemFolderOf,
  isInGem,
  normalizeName
} from "./project-paths.shared.js";
import {
  closure,
  groupBy,
  once,
  uniqueBy
} from "./collections.shared.js";
import "./esbuild-helpers.shared.js";

// src/compare/changed-line-behind.ts
var DECLARES_GEMS = /(^|\/)(Gemfile|gems\.rb|[^/]+\.gemspec)$/;
var LOCKS_GEMS = /(^|\/)(Gemfile\.lock|gems\.locked)$/;
var SETS_RUBY = /required_ruby_version|^ruby[ (]/;
var SETS_LOAD_PATH = /require_paths?\b|\$LOAD_PATH|\$:/;
var SETS_UP_ZEITWERK = /inflect|acronym|push_dir|autoload_|eager_load|\.(ignore|collapse)\b/;
async function changedLineBehind(draft, pair) {
  if (await namesChangedLine(draft.message, pair)) return void 0;
  for (const isSuspect of suspectsFor(draft, pair)) {
    for (const side of [pair.head, pair.base]) {
      const line = (await linesOf(side)).find((each) => !each.code.startsWith("#") && isSuspect(each, side));
      if (!line) continue;
      const [verb, preposition] = side === pair.head ? ["adds", "at"] : ["removes", "from"];
      return `This change ${verb} \`${line.code.replaceAll("`", "'")}\` ${preposition} ${placeOf(line.at)}.`;
    }
  }
  const oldName = pair.head.other.idOf(draft.file);
  return oldName === draft.file ? void 0 : `This change moves the file from \`${oldName}\`.`;
}
function withLargestGrowth(finding, entries) {
  const entry = finding.kind === "budget-exceeded" ? entries.find((each) => each.entry === finding.target) : void 0;
  const growths = [
    ...(entry?.addedBy ?? []).map((cause) => ({ at: cause, files: cause.nodes.length })),
    ...(entry?.gems ?? []).map((gem) => ({ at: isBump(gem) ? gem.lockedAt : gem.cause, files: growthOf([gem]) }))
  ];
  const [largest] = growths.filter(({ files }) => files > 0).sort((a, b) => b.files - a.files);
  if (!largest?.at) return finding;
  return { ...finding, message: `${finding.message} The line that adds the most files is ${placeOf(largest.at)}.` };
}
function beforeAdvice(message, sentence) {
  const prose = message.replace(/`[^`]*`/g, (code) => "_".repeat(code.length));
  const end = prose.lastIndexOf(". ") + 1 || message.length;
  return `${message.slice(0, end)} ${sentence}${message.slice(end)}`;
}
function placeOf({ file, line }) {
  return `\`${file}:${line}\``;
}
async function namesChangedLine(message, { base, head }) {
  const places = Array.from(message.matchAll(/`([^`]+):(\d+)`/g), ([, file = "", line]) => ({
    file,
    line: Number(line)
  }));
  return (await head.changed.first(places) ?? await base.changed.first(places)) !== void 0;
}
async function linesOf({ changed, analysis: { project } }) {
  const isRead = (file) => project.isSource(file) || [DECLARES_GEMS, LOCKS_GEMS, /\.ruby-version$/].some((name) => name.test(file));
  return (await Promise.all([...changed.files].filter(isRead).map((file) => changed.inFile(file)))).flat();
}
function suspectsFor(draft, pair) {
  const says = (pattern) => ({ code }) => pattern.test(code);
  switch (draft.kind) {
    case "missing-require":
      return [defines(draft), requires(draft), ...declaresGemOf(draft, pair), listsTarget(draft), says(SETS_LOAD_PATH)];
    case "duplicate-require":
      return [(line, side) => line.at.file === draft.file && requires(draft)(line, side)];
    case "broken-require":
      return declaresGemOf(draft, pair);
    case "shadowed-file":
      return [...declaresGemOf(draft, pair), says(SETS_LOAD_PATH)];
    case "undeclared-gem":
      return [...declaresGemOf(draft, pair), says(SETS_RUBY), ({ at }) => at.file.endsWith(".ruby-version")];
    case "misnamed-file":
      return [({ at, code }) => at.file === draft.file && /^(class|module) /.test(code), says(SETS_UP_ZEITWERK)];
    case "orphan-file":
      return [({ at, code }) => at.file === draft.target && /\bfiles\b/.test(code)];
    default:
      return [];
  }
}
function defines({ name, target }) {
  const word = name?.split(/\W+/).at(-1);
  const definition = new RegExp(`^((class|module|def) (\\S*\\W)?${word ?? ""}\\b|${word ?? ""} =)`);
  return ({ at, code }) => Boolean(word) && at.file === target && definition.test(code);
}
function requires({ target = "" }) {
  return ({ at }, { analysis }) => analysis.links.to(target).some(({ from, line, kind }) => kind !== "constant" && from === at.file && line === at.line);
}
function listsTarget({ target = "" }) {
  const name = baseName(target).replace(/\.rb$/, "");
  return ({ at, code }, { analysis }) => code.split(/\W+/).includes(name) && analysis.links.to(target).some(({ from }) => from === at.file);
}
function declaresGemOf({ file, feature, target = "" }, { base, head }) {
  const wanted = isOutside(target) ? featureOf(target) : feature ?? "";
  const owners = [base, head].flatMap(
    ({ analysis: { project } }) => project.gems.locate(project.gemsFor(file).fileOf(wanted) ?? "")?.gem.name ?? []
  );
  const names = [...owners, wanted, wanted.split("/")[0] ?? ""].map(normalizeName).filter(Boolean);
  const isNamedIn = (files, name) => ({ at, code }) => files.test(at.file) && names.includes(normalizeName(name.exec(code)?.[1] ?? ""));
  return [isNamedIn(DECLARES_GEMS, /(?:\bgem|_dependency)\W+([\w.-]+)/), isNamedIn(LOCKS_GEMS, /^(\S+) \(\d/)];
}

// src/compare/gem-changes.ts
var GemLoads = class {
  constructor(replay) {
    this.replay = replay;
    this.loaded = new Map(replay?.gems().map((gem) => [gem.name, gem]));
    this.namesByFolder = new Map(replay?.gemSet.read.map((gem) => [folderOfGem(gem), gem.name]));
    const outside = [...replay?.loads.keys() ?? []].filter(isOutside);
    this.nodesByGem = groupBy(outside, (id) => this.gemWith(id));
  }
  replay;
  loaded;
  namesByFolder;
  /** For each gem, the `gem:` and `stdlib:` nodes through which the repository requires it. */
  nodesByGem;
  loadOf(name) {
    const gem = this.replay?.gemSet.read.find((each) => each.name === name);
    return gem ? { version: gem.version, files: this.loaded.get(name)?.files.length ?? 0 } : null;
  }
  /** The gem that contains a file, or that has the feature of a `gem:` or `stdlib:` node. */
  gemWith(id) {
    const file = isInGem(id) ? id : this.replay?.gemSet.fileOf(featureOf(id));
    return file === void 0 ? void 0 : this.namesByFolder.get(gemFolderOf(file));
  }
  /** The repository's own requires of a gem that the other side lacks. */
  featuresOnlyHere(name, other) {
    const ids = this.nodesByGem.get(name) ?? [];
    return ids.filter((id) => !other.replay?.loads.has(id));
  }
  /** The standard libraries that a gem requires here, and that do not load on the other side. */
  librariesOnlyHere(name, other, catalog) {
    return (this.loaded.get(name)?.libraries ?? []).filter((id) => {
      const feature = featureOf(id);
      const isGem = feature.startsWith(`${name}/`) || feature.startsWith(`${name}_`) || this.gemWith(id) !== void 0;
      return id.startsWith("stdlib:") && !isGem && !other.replay?.has(id) && needsRequire(feature, catalog);
    });
  }
  /** Whether Ruby's own copy of a gem that `other` has in its bundle loads here, as with `logger` or `json`. */
  loadsRubysCopyOf(name, other, { ruby, catalog }) {
    if (this.loadOf(name) || !other.loaded.has(name)) return false;
    const since = catalog.formerLibrary(name)?.since;
    if (this.replay?.gemSet.isWholeBundle && ruby && since && compareVersions(ruby, since) >= 0) return false;
    return [...this.replay?.libraries ?? []].some((id) => id.startsWith("stdlib:") && other.gemWith(id) === name);
  }
};
function gemChanges(baseReplay, headReplay, layouts) {
  const { catalog } = layouts.head;
  const [base, head] = [new GemLoads(baseReplay), new GemLoads(headReplay)];
  return [.../* @__PURE__ */ new Set([...head.loaded.keys(), ...base.loaded.keys()])].flatMap((name) => {
    const [before, after] = [base.loadOf(name), head.loadOf(name)];
    if (before?.version === after?.version && before?.files === after?.files) return [];
    const features = [...head.featuresOnlyHere(name, base), ...base.featuresOnlyHere(name, head)];
    const lockedAt = headReplay?.gemSet.read.find((gem) => gem.name === name)?.lockedAt;
    const isRubysCopy = base.loadsRubysCopyOf(name, head, layouts.base) || head.loadsRubysCopyOf(name, base, layouts.head);
    return [
      {
        name,
        before,
        after,
        ...shrinks({ before, after }) ? originOf(name, base, head) : originOf(name, head, base),
        ...before?.version !== after?.version && { lockedAt },
        added: head.librariesOnlyHere(name, base, catalog),
        removed: base.librariesOnlyHere(name, head, catalog),
        ...features.length > 0 && { features },
        ...isRubysCopy && { replacesLibrary: true }
      }
    ];
  });
}
function originOf(name, own, other) {
  const [gem, otherGem] = [own.loaded.get(name), other.loaded.get(name)];
  const known = new Set(gem?.version === otherGem?.version ? otherGem?.files.map(({ path }) => path) : []);
  const first = gem?.files.find(({ path }) => !known.has(path));
  const chain = (first && own.replay?.chainTo(first.id)) ?? [];
  const lastOwn = chain.findLastIndex(({ from: from2 }) => !isInGem(from2));
  const link = chain[lastOwn];
  if (!link) return {};
  const requirers = chain.slice(lastOwn).map(({ from: from2, writtenInGem }) => writtenInGem ?? from2).filter(isInGem);
  const requiredBy = requirers.map((file) => own.gemWith(file)).findLast((each) => each !== name);
  const { declaredAt, from, line, kind, feature } = link;
  const { groups, environments } = chain.findLast((each) => each.groups ?? each.environments) ?? {};
  const conditions = {
    ...!gem?.files.some(({ path, certain }) => certain && !known.has(path)) && { conditional: true },
    ...groups && { groups },
    ...environments && { environments }
  };
  return { cause: { ...declaredAt ?? { file: from, line }, kind, feature, ...conditions }, requiredBy };
}

// src/compare/entry-changes.ts
var IN_EXAMPLES = /(^|\/)(examples?|samples?|demos?)\//;
function entryChanges(base, head, touched) {
  const { catalog, layout } = head.analysis.project;
  const entries = /* @__PURE__ */ new Set([
    ...head.analysis.entries.map(({ entry }) => entry),
    ...base.analysis.entries.map(({ entry }) => head.idOf(entry))
  ]);
  const examples = layout.config.entries ? [] : [...entries].filter((entry) => IN_EXAMPLES.test(entry));
  return [...entries].flatMap((entry) => {
    const [before, after] = [replayIn(base.analysis, base.idOf(entry)), replayIn(head.analysis, entry)];
    const added = onlyIn(after, before, base).filter((id) => !loadsIndirectly(before, id, catalog));
    const removed = onlyIn(before, after, head).filter((id) => !loadsIndirectly(after, id, catalog));
    const isReached = before && after && [...touched].some((file) => after.loads.has(file));
    const gems = gemChanges(before, after, { base: base.analysis.project.layout, head: layout });
    if (added.length + removed.length + gems.length === 0 && !isReached) return [];
    const [addedBy, removedBy] = [causesOf(added, after, base), causesOf(removed, before, head)];
    const sizes = { before: before && sizeBefore(before, after, catalog), after: after?.loads.size };
    const eagerLoaded = added.filter((id) => after?.loads.get(id)?.by?.kind === "constant" && after.isEagerLoaded(id));
    const conditionalLibraries = [
      ...added.filter((id) => isConditionalLibrary(after, id)),
      ...removed.filter((id) => isConditionalLibrary(before, id))
    ];
    const doubtfulLibraries = [
      ...loadsUnreadGem(before) ? added : [],
      ...loadsUnreadGem(after) ? removed : []
    ].filter((id) => id.startsWith("stdlib:"));
    const extras = {
      ...examples.includes(entry) && examples.length < entries.size && { isExample: true },
      ...gems.length > 0 && { gems },
      ...eagerLoaded.length > 0 && { eagerLoaded },
      ...conditionalLibraries.length > 0 && { conditionalLibraries },
      ...doubtfulLibraries.length > 0 && { doubtfulLibraries }
    };
    return [{ entry, ...sizes, added, removed, addedBy, removedBy, ...extras }];
  });
}
function replayIn(analysis, file) {
  return analysis.factsOf(file) && analysis.replayOf(file);
}
function onlyIn(own, theirs, other) {
  return [...own?.loads.keys() ?? []].filter((id) => id !== own?.entry && !theirs?.loads.has(other.idOf(id)));
}
function loadsUnreadGem(replay) {
  return [...replay?.loads ?? []].some(
    ([id, { by }]) => id.startsWith("gem:") && !by?.isOptional && replay?.gemSet.fileOf(featureOf(id)) === void 0
  );
}
function isConditionalLibrary(replay, id) {
  const load = replay?.loads.get(id);
  const isSetting = replay?.loads.get(load?.by?.from ?? "")?.by?.convention === "environment";
  return id.startsWith("stdlib:") && load?.certain === false && load.by?.isGuarded === true && !isSetting;
}
function causesOf(nodes, replay, other) {
  if (!replay) return [];
  const responsible = /* @__PURE__ */ new Map();
  for (const id of nodes) {
    const by = replay.loads.get(id)?.by;
    const above = by && responsible.get(by.from);
    const isNewByConvention = above?.convention && !other.analysis.factsOf(other.idOf(above.to));
    responsible.set(id, isNewByConvention ? by : above ?? by);
  }
  const keyOf = (link) => link?.convention === "eager-load" ? link.convention : link;
  return [...groupBy(nodes, (id) => keyOf(responsible.get(id))).values()].flatMap((group) => {
    const link = responsible.get(group[0] ?? "");
    return link ? [causeOf(link, group, replay, other)] : [];
  }).sort((a, b) => b.nodes.length - a.nodes.length);
}
function causeOf(link, nodes, replay, other) {
  const { kind, feature, from, to, line, when, convention } = link;
  const lazy = counterparts(link, other).filter((each) => each.when === "lazy" && each.kind !== "constant");
  const otherwise = lazy.some((each) => each.kind === "autoload") ? "autoload" : "lazy";
  const { groups, environments } = [...replay.chainTo(from), link].findLast((each) => each.groups ?? each.environments) ?? {};
  const isOwnCause = convention !== void 0 && convention !== "eager-load";
  return {
    ...link.declaredAt ?? (isOwnCause ? { file: to, line: 1 } : { file: from, line }),
    kind,
    feature,
    nodes,
    ...(when === "conditional" || groups || environments) && { conditional: true },
    ...groups && { groups },
    ...environments && { environments },
    ...convention ? { convention } : lazy.length > 0 && { otherwise }
  };
}

// src/compare/changed-uses.ts
function usesOnlyIn({ analysis, other, changed }) {
  const keyOf = ({ name, isLater }) => `${name} ${isLater}`;
  return [...changed.files].flatMap((file) => {
    const counterpart = other.idOf(file);
    const kept = new Set(other.analysis.needsAround(counterpart).namedIn(counterpart).map(keyOf));
    return analysis.needsAround(file).namedIn(file).filter((need) => !need.isNamespace && !kept.has(keyOf(need)));
  });
}

// src/compare/scope.ts
import { isDeepStrictEqual } from "node:util";
var MOST_FILES_TO_FOLLOW = 100;
function scopeOfRequires(pair) {
  return onBothSides(pair, (side) => {
    const providers = new Set(usesOnlyIn(side).flatMap(definersOf));
    const requirers = [...providers].flatMap((id) => [...side.analysis.links.to(id), ...side.analysis.gemLinks.to(id)]);
    return [...side.changed.files, ...requirers.map(({ from }) => from)];
  });
}
function scopeOfUses(pair) {
  const changedLinks = new Map([pair.base, pair.head].map((side) => [side, linksOnlyIn(side)]));
  const isWide = (side) => changesSetUp(side) || hidesLoads(side) || (changedLinks.get(side)?.size ?? 0) > MOST_FILES_TO_FOLLOW;
  if (isWide(pair.base) || isWide(pair.head)) return void 0;
  return onBothSides(pair, (side) => [
    ...side.changed.files,
    ...[...changedLinks.get(side) ?? []].flatMap(([file, links]) => affectedByLinks(file, links, side)),
    ...side.analysis.needs.users.filesNaming(changedDefinitions(side)),
    ...reachedOnlyIn(side),
    ...calledEarlyOnlyIn(side),
    ...side.analysis.absences().map(({ need }) => need.file)
  ]);
}
function hidesLoads({ analysis, other, changed }) {
  const hides = (revision, file) => revision.project.isSource(file) && (revision.factsOf(file)?.problem !== void 0 || revision.loadsUnseen(file));
  return [...changed.files].some((file) => hides(analysis, file) && !hides(other.analysis, other.idOf(file)));
}
function onBothSides({ base, head }, filesIn) {
  const files = [head, base].flatMap((side) => [...filesIn(side)].flatMap((file) => [file, side.other.idOf(file)]));
  return new Set([...new Set(files)].sort());
}
function changesSetUp({ analysis, other, changed }) {
  const { roles, revision } = analysis.project.layout;
  const isCode = (file) => roles.has(file) && (roles.get(file) !== "tooling" || /(\.rake|Rakefile)$/.test(file));
  const isInert = (file) => isInertPath(file, revision, other.analysis.project.revision);
  return [...changed.files].some((file) => !isCode(file) && !isInert(file));
}
function linksOnlyIn({ analysis, other }) {
  const isSame = (own, theirs) => other.idOf(own.to) === theirs.to && own.kind === theirs.kind && own.when === theirs.when && own.lazyReason === theirs.lazyReason && analysis.model.conditions.constantTestedFor(own) === other.analysis.model.conditions.constantTestedFor(theirs) && own.groups?.join() === theirs.groups?.join() && own.environments?.join() === theirs.environments?.join();
  const changed = /* @__PURE__ */ new Map();
  for (const file of analysis.files) {
    const [own, theirs] = [analysis.model.loads.from(file), other.analysis.model.loads.from(other.idOf(file))];
    if (own.length === theirs.length && own.every((link, at) => theirs[at] && isSame(link, theirs[at]))) continue;
    const parts = diffArrays([...own], [...theirs], { comparator: isSame });
    changed.set(
      file,
      parts.flatMap(({ removed, value }) => removed ? value : [])
    );
  }
  return changed;
}
function affectedByLinks(file, links, { analysis, other }) {
  const moved = loadedBy(
    links.map(({ to }) => to),
    analysis
  );
  const [here, there] = [loadedBy([file], analysis), loadedBy([other.idOf(file)], other.analysis)];
  const { users } = analysis.needs;
  const isRestricted = links.some((link) => analysis.model.conditions.of(link));
  const onlyHere = [...moved].filter((id) => isRestricted || !there.has(other.idOf(id)));
  const isUnknown = (id) => analysis.model.unknowns.isUnread(id) || analysis.loadsUnseen(id);
  if (onlyHere.some(isUnknown)) return [...analysis.files];
  const inOtherOrder = users.filesUsing(moved, here);
  return [file, ...moved, ...inOtherOrder, ...users.filesUsing(onlyHere)];
}
function loadedBy(starts, { model: { loads } }) {
  return closure(starts, (id) => loads.from(id).flatMap((link) => runsAtLoad(link) ? link.to : []));
}
function changedDefinitions(side) {
  const { analysis, other, changed } = side;
  const definedIn = ({ factsOf, needs }, file) => {
    const { defines: defines2 = [], methodNames = [] } = factsOf(file) ?? {};
    const extensions = needs.definitions.extensionsIn(file).map(({ owner, name }) => owner.methodPrefix + name);
    return [...defines2, ...methodNames, ...extensions];
  };
  const wordIn = (name) => name.replace(/.*[:.#]/, "");
  const defined = [...changed.files].flatMap((file) => {
    const kept = new Set(definedIn(other.analysis, other.idOf(file)));
    const atHome = /* @__PURE__ */ new Set([...analysis.needs.wordsFor(file), ...analysis.factsOf(file)?.methodNames ?? []]);
    return definedIn(analysis, file).filter((name) => !kept.has(name) && atHome.has(wordIn(name)));
  });
  return [...defined.map(wordIn), ...inheritedOnlyIn(side)];
}
function inheritedOnlyIn({ analysis, other }) {
  const counterparts2 = new Map(other.analysis.survey.modules.map((module) => [module.name, module]));
  const parentsOf = ({ lineage, superclass }) => [...lineage, superclass].map((each) => each?.name).join();
  return analysis.survey.modules.flatMap((module) => {
    const counterpart = counterparts2.get(module.name);
    if (module.name === "" || !counterpart || parentsOf(module) === parentsOf(counterpart)) return [];
    const kept = new Set(counterpart.ancestors().map(({ name }) => name));
    const ancestors = module.ancestors().filter(({ name }) => !kept.has(name));
    return ancestors.flatMap(({ constants, methods }) => [...constants.keys(), ...methods.keys()]);
  });
}
function reachedOnlyIn({ analysis, other }) {
  return analysis.hosts.flatMap((host) => {
    const counterpart = other.analysis.model.hosts.entry(other.idOf(host.entry));
    const theirs = counterpart && other.analysis.reachOf(counterpart);
    return [...analysis.reachOf(host)].filter((id) => !theirs?.has(other.idOf(id)));
  });
}
function calledEarlyOnlyIn({ analysis, other, changed }) {
  const isSame = (own, theirs) => !changed.files.has(own.loading.file) && isDeepStrictEqual(own, theirs);
  return [...analysis.survey.log.earlyUses].flatMap(([file, uses]) => {
    const theirs = other.analysis.survey.log.earlyUses.get(other.idOf(file));
    return [...uses].every(([word, use]) => isSame(use, theirs?.get(word))) ? [] : file;
  });
}

// src/compare/news.ts
var ABOUT_ONE_LINE = /^((dead|duplicate|broken)-require|undeclared-gem|early-load)$/;
async function changedFaults(pair, scopes = scopesOf(pair)) {
  const checks = {
    ...CODE_CHECKS,
    "missing-require": within(scopes.uses, CODE_CHECKS["missing-require"]),
    "dead-require": within(scopes.requires, CODE_CHECKS["dead-require"])
  };
  const drafts = changedDrafts(checks, pair.base, pair.head);
  const [before, after] = await withoutMoved(
    withoutMilder(drafts.base, drafts.head),
    withoutMilder(drafts.head, drafts.base),
    pair
  );
  return findingsOf({
    base: await causedByChange(before, pair.base, pair),
    head: await causedByChange(after, pair.head, pair)
  });
}
function scopesOf(pair) {
  const [requires2, uses] = [scopeOfRequires(pair), scopeOfUses(pair)];
  if (!uses) return { requires: requires2, uses };
  const found = changedDrafts(
    { "missing-require": within(uses, CODE_CHECKS["missing-require"]) },
    pair.base,
    pair.head
  );
  const drafts = [...found.base, ...found.head];
  const others = onBothSides(pair, ({ analysis: { needs } }) => [
    ...needs.users.filesUsing(drafts.flatMap(({ target }) => target ?? [])),
    ...needs.users.filesNaming(drafts.flatMap(({ name }) => name?.split(/\W+/).slice(-1) ?? []))
  ]);
  return { requires: requires2, uses: drafts.length > 0 ? new Set([...uses, ...others].sort()) : /* @__PURE__ */ new Set() };
}
function withoutMilder(drafts, others) {
  const atLoad = new Set(
    others.flatMap(({ kind, identity }) => kind === "missing-require" ? `${identity?.join()}` : [])
  );
  return drafts.filter(
    ({ kind, identity = [] }) => kind !== "missing-require" || !atLoad.has([...identity, AT_LOAD].join())
  );
}
function within(scope, check) {
  return (input) => check?.({ ...input, scope }) ?? [];
}
async function withoutMoved(before, after, { base, head }) {
  const changedLines = (drafts, { changed }) => Promise.all(
    drafts.map(async (draft) => {
      const isLine = ABOUT_ONE_LINE.test(draft.kind) && await changed.has(draft);
      return { draft, key: isLine ? `${draft.kind} ${await changed.quote(draft)}` : void 0 };
    })
  );
  const deleted = groupBy(await changedLines(before, base), ({ key }) => key);
  const moved = /* @__PURE__ */ new Set();
  for (const { draft, key } of await changedLines(after, head)) {
    const origin = key === void 0 ? void 0 : deleted.get(key)?.pop();
    if (origin) moved.add(origin.draft).add(draft);
  }
  return [before.filter((draft) => !moved.has(draft)), after.filter((draft) => !moved.has(draft))];
}
async function causedByChange(drafts, side, pair) {
  const usesElsewhere = once(() => usesOnlyIn(side === pair.head ? pair.base : pair.head));
  const explained = drafts.map(async (draft) => {
    if (draft.kind === "dead-require" && await isForTestHelper(draft, side)) return [];
    if (await side.changed.first([draft, ...draft.chain ?? []])) return draft;
    if (draft.kind === "dead-require") return deadByUse(draft, usesElsewhere(), side) ?? [];
    if (side === pair.base) {
      const isHidden = draft.kind === "missing-require" && hidesLoads(pair.head);
      return isHidden || isReachedOnlyHere(draft, side) ? [] : draft;
    }
    const reach = await lineThatReaches(draft, side);
    const cause = reach ? `This change makes the file load, at ${placeOf(reach)}.` : await changedLineBehind(draft, pair);
    return cause === void 0 ? draft : withCause(draft, cause);
  });
  return (await Promise.all(explained)).flat();
}
async function isForTestHelper({ file, target = "" }, { analysis }) {
  await analysis.project.sources.fetch(helpersOf(file, analysis.project));
  return isNamedByHelper(file, target, analysis.model);
}
function deadByUse(draft, usesOnOtherSide, { analysis, other }) {
  const { loads } = analysis.model;
  const loaded = closure(
    [draft.target ?? ""],
    (id) => loads.from(id).flatMap((link) => runsAtLoad(link) ? link.to : [])
  );
  const there = new Set([...loaded].map(other.idOf));
  const isInFile = (need) => need.file === other.idOf(draft.file);
  const served = usesOnOtherSide.filter(
    (need) => definersOf(need).some((id) => isInFile(need) ? there.has(id) : id === other.idOf(draft.target ?? ""))
  );
  const use = served.find(isInFile) ?? served[0];
  const verb = other.isBase ? "removes its last" : "adds a";
  return use && withCause(draft, `This change ${verb} use, \`${use.name.replace(/^#/, "")}\` at ${placeOf(use)}.`);
}
function isReachedOnlyHere({ file }, { analysis, other }) {
  const isStillThere = other.analysis.factsOf(other.idOf(file)) !== void 0;
  return isStillThere && analysis.hostsOf(file).length > 0 && other.analysis.hostsOf(other.idOf(file)).length === 0;
}
async function lineThatReaches({ file, entry }, { analysis, other, changed }) {
  const host = analysis.hosts.find((each) => entry === void 0 ? each.loads.has(file) : each.entry === entry);
  const counterpart = host && other.analysis.model.hosts.entry(other.idOf(host.entry));
  if (!host || counterpart?.loads.has(other.idOf(file))) return void 0;
  return changed.first(host.chainTo(file).map(({ declaredAt, from, line }) => declaredAt ?? { file: from, line }));
}
function withCause(draft, sentence) {
  return { ...draft, message: beforeAdvice(draft.message, sentence) };
}

// src/compare/pair.ts
async function analyzePair(base, head, changes, store) {
  const tests = testsAffectedBy(changes);
  const detect = ({ revision, gems }, config) => openProject(revision, config, store, gems);
  const analyzeBeside = (project, other, similar) => {
    project.gems.skipUnreadIn(other.gems);
    return analyzeProject(project, tests, similar);
  };
  const headProject = await detect(head, head.config);
  headProject.requireEntries();
  const baseProject = await detect(base, base.config);
  const seenBy = (side, own, other) => async (config) => shapesGraphAlike(config, side.config) ? own : analyzeBeside(await detect(side, config), other);
  const headAnalysis = await analyzeBeside(headProject, baseProject);
  const editedFiles = onlyEditedRuby(base, headProject, changes);
  const baseAnalysis = await analyzeBeside(
    baseProject,
    headProject,
    editedFiles && { analysis: headAnalysis, editedFiles }
  );
  const [before, after] = [seenBy(base, baseAnalysis, headProject), seenBy(head, headAnalysis, baseProject)];
  const oldNames = new Map([...changes.renames].map(([from, to]) => [to, from]));
  const changed = ChangedLines.between(base.revision, head.revision, changes);
  const paired = async (baseConfig, headConfig) => {
    const [old, current] = await Promise.all([before(baseConfig), after(headConfig)]);
    return {
      base: {
        analysis: old,
        config: baseConfig,
        changed: changed.base,
        other: { analysis: current, isBase: false, idOf: (id) => changes.renames.get(id) ?? id }
      },
      head: {
        analysis: current,
        config: headConfig,
        changed: changed.head,
        other: { analysis: old, isBase: true, idOf: (id) => oldNames.get(id) ?? id }
      }
    };
  };
  return { ...await paired(base.config, head.config), under: (config) => paired(config, config) };
}
function onlyEditedRuby(base, head, { touched, gone }) {
  const { revision, roles, config } = head.layout;
  const files = [...touched, ...gone].filter((file) => !isInertPath(file, base.revision, revision));
  const isEditedRuby = (file) => /^(source|test)$/.test(roles.get(file) ?? "") && file.endsWith(".rb") && base.revision.files.get(file)?.type === revision.files.get(file)?.type;
  return files.every(isEditedRuby) && shapesGraphAlike(base.config, config) ? files : void 0;
}
function testsAffectedBy({ touched, gone }) {
  const removesRuby = [...gone].some((file) => roleOf(file) !== void 0 && file.endsWith(".rb"));
  return { read: (file) => touched.has(file) || gone.has(file), skim: () => removesRuby };
}
function shapesGraphAlike(a, b) {
  const shape = ({ entries, loadPaths, exclude, ruby, loaders, resolve, railsEnv }) => JSON.stringify([entries, loadPaths, exclude, ruby, loaders, resolve, railsEnv]);
  return shape(a) === shape(b);
}

// src/compare/quote-causes.ts
async function quoteCauses(causes, lines, links) {
  const placed = await Promise.all(causes.map((cause) => onChangedLine(cause, lines, links)));
  const byLine = groupBy(placed, ({ file, line, conditional }) => `${file}:${line} ${conditional}`);
  const merged = [...byLine.values()].flatMap(
    (same) => same[0] ? { ...same[0], nodes: same.flatMap(({ nodes }) => nodes) } : []
  );
  merged.sort((a, b) => b.nodes.length - a.nodes.length);
  const hasLine = ({ convention }) => convention === void 0 || convention === "eager-load";
  return Promise.all(
    merged.map(async (cause) => hasLine(cause) ? { ...cause, code: await lines.quote(cause) } : cause)
  );
}
async function quoteGemCause(gem, lines) {
  const { cause } = gem;
  return cause ? { ...gem, cause: { ...cause, code: await lines[shrinks(gem) ? "base" : "head"].quote(cause) } } : gem;
}
async function onChangedLine(cause, lines, links) {
  if (await lines.has(cause)) return cause;
  const inMethods = links.to(cause.nodes[0] ?? "").filter(
    ({ lazyReason, kind, feature }) => lazyReason === "method" && kind === cause.kind && feature === cause.feature
  );
  return { ...cause, ...await lines.first(inMethods.map(({ from: file, line }) => ({ file, line }))) };
}

// src/compare/rule-findings.ts
async function ruleFindings(pair) {
  const configs = uniqueBy([pair.head.config, pair.base.config], (config) => JSON.stringify(config));
  const verdicts = [];
  for (const config of configs.filter(({ rules, packwerk }) => rules.length > 0 || packwerk)) {
    const { base, head } = await pair.under(config);
    verdicts.push(findingsOf(changedDrafts(RULE_CHECKS, base, head)));
  }
  const [first = [], second = []] = verdicts;
  const isOutranked = (finding, rivals) => rivals.some((rival) => isSameBreach(finding, rival) && better(rival, finding) === rival);
  const kept = second.filter((finding) => !isOutranked(finding, first));
  return [...first.filter((finding) => !isOutranked(finding, kept)), ...kept];
}
function isSameBreach(a, b) {
  if (!a.chain || !b.chain || a.status !== b.status || a.target !== b.target) return false;
  const length = Math.min(a.chain.length, b.chain.length);
  const [endOfA, endOfB] = [a.chain, b.chain].map(
    (hops) => hops.slice(-length).map(({ file, line }) => [file, line]).join()
  );
  return endOfA === endOfB;
}
function better(a, b) {
  if (a.severity !== b.severity) return worstFirst([a, b])[0];
  return (b.chain?.length ?? 0) < (a.chain?.length ?? 0) ? b : a;
}

// src/compare/diff.ts
async function diff(base, head, changes, store) {
  const pair = await analyzePair(base, head, changes, store);
  const faults = await withFixes(await changedFaults(pair), pair.head.analysis);
  const entries = await quotedEntryChanges(pair, changes);
  const breaches = (await ruleFindings(pair)).map((finding) => withLargestGrowth(finding, entries));
  const found = uniqueBy(
    worstFirst([...breaches, ...faults]),
    ({ kind, status, file, line, target, rule }) => [kind, status, file, line, target, rule].join()
  );
  const results = { findings: found, notAnalysed: newGaps(pair, changes) };
  const { findings, notAnalysed } = await actionable(results, pair.head.analysis.project, changes.touched);
  return {
    version: 1,
    command: "diff",
    base: base.revision.commit,
    head: head.revision.commit,
    entries,
    created: filesOnlyIn(pair.head),
    deleted: filesOnlyIn(pair.base),
    findings,
    traces: [],
    notAnalysed,
    notes: [...notesOn(pair.head), ...notesOnDoubtfulLibraries(entries)]
  };
}
async function quotedEntryChanges({ base, head }, changes) {
  const lines = { base: base.changed, head: head.changed };
  return Promise.all(
    entryChanges(head.other, base.other, changes.touched).map(async (entry) => ({
      ...entry,
      addedBy: await quoteCauses(entry.addedBy, head.changed, head.analysis.links),
      removedBy: await quoteCauses(entry.removedBy, base.changed, base.analysis.links),
      ...entry.gems && { gems: await Promise.all(entry.gems.map((gem) => quoteGemCause(gem, lines))) }
    }))
  );
}
function filesOnlyIn({ analysis, other }) {
  const { files } = other.analysis.project.revision;
  return [...analysis.project.layout.roles.keys()].filter((file) => !files.has(other.idOf(file)));
}
function newGaps({ base, head }, { touched }) {
  const old = groupBy(base.analysis.gaps, ({ file, message }) => `${base.other.idOf(file)} ${message}`);
  const isOld = ({ file, message }) => old.get(`${file} ${message}`)?.pop() !== void 0;
  return head.analysis.gaps.filter((gap) => !isOld(gap) || touched.has(gap.file) && gap.reason !== "computed-name");
}
export {
  diff
};
