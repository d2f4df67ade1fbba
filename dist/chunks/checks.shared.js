import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  targetMatcher
} from "./config-target-matcher.shared.js";
import {
  GemSet,
  HOOKED_CLASSES,
  Loaders,
  RUBIES,
  RailsProcess,
  Railtie,
  RubyModule,
  Run,
  absolutePathOf,
  bodyFrame,
  boot,
  camelize,
  compareVersions,
  definersOf,
  explainLocalGem,
  familyOf,
  folderOfGem,
  fromLocalGem,
  isAmong,
  isForProduction,
  isGemLink,
  isLoadedByConvention,
  isNamesake,
  isRailsFramework,
  isRequire,
  keywordOf,
  lastName,
  libraryOf,
  linesGuardedBy,
  needFor,
  newFileLoad,
  railsClass,
  runsAtLoad,
  setConstant,
  spellingsOf,
  standIn,
  start,
  stemOf,
  testsEnvironment,
  underscore,
  wordOf
} from "./graph-replay.shared.js";
import {
  isFixture,
  isTestCase
} from "./project-file-roles.shared.js";
import {
  pathMatcher
} from "./picomatch.shared.js";
import {
  childrenOf,
  contains,
  literalText,
  looksLikeLoad
} from "./parse-walk.shared.js";
import {
  FileTooLarge
} from "./git-revision.shared.js";
import {
  MAX_FILE_BYTES
} from "./parse-limits.shared.js";
import {
  featureOf,
  isOutside
} from "./graph-require-graph.shared.js";
import {
  DEFAULT_SEVERITY,
  FINDING_KINDS,
  GATING_KINDS
} from "./config-finding-kinds.shared.js";
import {
  baseName,
  folderOf,
  gemFolderOf,
  isInGem,
  isWithin,
  joinPath,
  normalizeName,
  relativeTo
} from "./project-paths.shared.js";
import {
  closure,
  groupBy,
  memoize,
  once,
  reaches,
  uniqueBy
} from "./collections.shared.js";

// src/checks/broken-in-production.ts
function brokenInProduction({ analysis }) {
  const drafts = analysis.runsInProduction().flatMap((run) => {
    const files = [...run.loads.values()].filter(({ certain }) => certain).map(({ id }) => id);
    const atLoad = run.log.links.filter(({ from, when }) => when === "eager" && run.loads.get(from)?.certain);
    const inMethods = run.isRake ? [] : files.flatMap((file) => requiresInMethods(file, analysis));
    return [...atLoad, ...inMethods].filter((link) => isRequire(link) && !link.isOptional && !link.declaredAt && !run.localGems.holding(link.from)).flatMap((link) => {
      const gem = run.localGems.holding(link.to);
      return gem ? draftOf(link, gem, run) : [];
    });
  });
  return uniqueBy(drafts, ({ file, line }) => `${file}:${line}`);
}
function missingInRakefile({ analysis }) {
  const { project, needs, factsOf, links } = analysis;
  const runs = analysis.runsInProduction().filter(({ isRake }) => isRake);
  return runs.flatMap(
    ({ loads, entry, localGems }) => [...loads.values()].flatMap(({ id: file, certain }) => {
      const requiresOne = () => links.from(file).some(({ to }) => localGems.holding(to));
      if (!certain || project.roleOf(file) !== "tooling" || requiresOne()) return [];
      const guarded = linesGuardedBy(() => true, factsOf(file)?.program ?? []);
      const atLoad = needs.constantsOf(file).filter((need) => !need.isLater && need.certainty === "sure" && !guarded.has(need.line));
      const drafts = atLoad.flatMap((need) => {
        const { problem, advice } = fromLocalGem(need, entry, project) ?? {};
        return problem ? [{ kind: "missing-require", file, line: need.line, name: need.name, message: `${problem} ${advice}` }] : [];
      });
      return drafts.slice(0, 1);
    })
  );
}
function requiresInMethods(file, { project, links, factsOf }) {
  const lazy = links.from(file).filter(({ lazyReason, call }) => lazyReason === "method" && call);
  if (lazy.length === 0 || !isWithin(joinPath(project.packageOf(file).root, "app"), file)) return [];
  const facts = factsOf(file);
  const guarded = linesGuardedBy(() => true, facts?.program ?? []);
  return lazy.filter(({ line }) => facts && !guarded.has(line) && !testsEnvironment(facts, line, true));
}
function draftOf({ from: file, line, feature, to: target, when }, gem, { isRake }) {
  const { reason, advice } = explainLocalGem(gem);
  const moment = when === "lazy" ? "when the method runs" : isRake ? "for every rake task" : "at boot";
  const message = `${reason}, so in production this raises \`LoadError\` ${moment}. ${advice}`;
  return { kind: "broken-require", file, line, feature, target, message };
}

// src/checks/check.ts
function onModel(check) {
  return ({ analysis: { model, files }, config, other, scope }) => check({
    model,
    config,
    files: scope ? inOrderOf(scope, files) : files,
    other: other && { model: other.analysis.model, isBase: other.isBase, idOf: other.idOf },
    hopOf: (link) => hopOf(link, other)
  });
}
function inOrderOf(scope, files) {
  const analysed = new Set(files);
  return [...scope].filter((file) => analysed.has(file));
}
function isIgnored(kind, { file, line }, project) {
  const { ignores = [] } = project.factsOf(file) ?? {};
  return ignores.some((ignore) => ignore.line === line && (ignore.kinds.length === 0 || ignore.kinds.includes(kind)));
}
function counterparts({ from, to }, other) {
  const target = other.idOf(to);
  return other.analysis.edgesFrom(other.idOf(from)).filter((link) => link.to === target);
}
function isNew(link, other) {
  const isAsUrgent = ({ kind, when }) => kind !== "autoload" && (link.when === "lazy" || when !== "lazy");
  return other !== void 0 && !counterparts(link, other).some(isAsUrgent);
}
function hopOf(link, other) {
  const { file, line } = link.declaredAt ?? { file: link.from, line: link.line };
  return other?.isBase && isNew(link, other) ? { file, line, added: true } : { file, line };
}
function statementOf({ kind, feature }) {
  return kind === "constant" ? `\`${feature}\`` : `\`${kind} "${feature}"\``;
}

// src/checks/features/absent-features.ts
function absenceOf(link, analysis) {
  if (!link.to.startsWith("gem:") || link.gemFile !== void 0 || link.declaredAt || link.kind === "constant") {
    return void 0;
  }
  const { project } = analysis;
  const [feature, gems] = [featureOf(link.to), project.gemsFor(link.from)];
  const unread = unreadGemsOf(link.from, project);
  const actual = project.catalog.standardSpellingOf(feature) ?? spellingIn(gems, feature);
  if (actual === feature) return void 0;
  if (actual !== void 0 && !unread.includes(feature)) return { is: "miscased", actual };
  if (mayBeOnAnotherPath(feature, gems, project) || mayBeNative(feature, link.from, project)) return void 0;
  const path = ownFileFor(feature, link.from, unread, project);
  if (path !== void 0) {
    const request = { feature: absolutePathOf(path), isExact: false, from: link.from, before: [], after: [] };
    return analysis.resolver.resolve(request).is === "absent" ? { is: "own-file", path: `${path}.rb` } : void 0;
  }
  const declarer = project.gemDeclarerOf(link.from);
  if (!declarer || unread.length > 0) return { is: "unknown" };
  if ("gemspecs" in declarer) {
    return { is: declarer.gemspecs.some((each) => each.computesDependencies) ? "unknown" : "not-in-dependencies" };
  }
  const { lockfile, gaps } = declarer;
  return gems.isWholeBundle && lockfile && gaps.length === 0 ? { is: "not-in-bundle", lockfile } : { is: "unknown" };
}
function unreadGemsOf(file, project) {
  const { catalog } = project;
  const [declarer, gems] = [project.gemDeclarerOf(file), project.gemsFor(file)];
  const declared = !declarer ? [] : "gemspecs" in declarer ? [...project.dependenciesOf(declarer)] : declarer.gems.filter(({ conditional }) => !conditional || !gems.isWholeBundle).map(({ name }) => name);
  const isKnown = (name) => project.buildsGem(name) || gems.read.some((gem) => gem.name === name) || // A default gem's files are in Ruby's own folder.
  catalog.isStandard(name) || catalog.isStandard(name.replaceAll("-", "/"));
  return [...declared, ...gems.unread.map(({ name }) => name)].filter((name) => !isKnown(name));
}
function spellingIn(gems, feature) {
  return gems.features().find((each) => each.toLowerCase() === feature.toLowerCase());
}
function mayBeOnAnotherPath(feature, gems, project) {
  const name = `/${feature}.rb`;
  const isOffPath = (file) => project.featureOf(file) === void 0 && project.isSource(file);
  const isOffGemPath = ({ requirePaths }, path) => !/^(test|spec)s?\//.test(path) && (feature.includes("/") || !requirePaths.some((each) => path.startsWith(each)));
  return (rubyFilesByName(project).get(baseName(name)) ?? []).some((file) => `/${file}`.endsWith(name) && isOffPath(file)) || gems.read.some((gem) => gem.contents.paths.some((path) => path.endsWith(name) && isOffGemPath(gem, path)));
}
var indexes = /* @__PURE__ */ new WeakMap();
function rubyFilesByName(project) {
  const index = indexes.get(project) ?? groupBy(project.layout.roles.keys(), baseName);
  indexes.set(project, index);
  return index;
}
function mayBeNative(feature, from, project) {
  const { packages, tree } = project.layout;
  const own = packages.flatMap(
    ({ root, gemspecs }) => gemspecs.some(({ hasExtensions }) => hasExtensions) || tree.isFolder(joinPath(root, "ext")) ? [...gemspecs.map(({ name }) => name), ...extensionNames(tree.walk(joinPath(root, "ext")))] : []
  );
  const others = project.gemsFor(from).read.flatMap((gem) => gem.hasExtensions ? [gem.name, ...extensionNames(gem.contents.paths)] : []);
  const words = [feature.split("/")[0] ?? "", baseName(feature)].map(normalizeName);
  return [...own, ...others].map(normalizeName).some((name) => words.some((word) => word.includes(name) || name.includes(word)));
}
function extensionNames(paths) {
  return paths.flatMap((path) => /([^/]+)(?:\/extconf\.rb|\/Cargo\.toml|\.(?:so|bundle|jar))$/.exec(path)?.[1] ?? []);
}
function ownFileFor(feature, from, unread, project) {
  const { gemspecs, loadPaths } = project.packageOf(from);
  if (gemspecs.length === 0) return void 0;
  const names = feature.split("/");
  const folders = names.slice(1).map((_, index) => names.slice(0, index + 1).join("/"));
  for (const folder of folders) {
    const isNamedAfterGem = gemspecs.some(({ name }) => normalizeName(name) === normalizeName(folder));
    const loadPath = loadPaths.find((path) => project.tree.file(joinPath(path, `${folder}.rb`)) !== void 0) ?? (isNamedAfterGem ? loadPaths[0] : void 0);
    if (loadPath === void 0) continue;
    const forDevelopment = [...project.declaredGems()].filter(
      (name) => !project.dependenciesOf(project.packageOf(from)).has(name)
    );
    const mayShareFolder = (name) => normalizeName(name).startsWith(normalizeName(folder)) && !project.buildsGem(name);
    const isShared = unread.some(mayShareFolder) || forDevelopment.some((name) => mayShareFolder(name) && normalizeName(feature).startsWith(normalizeName(name)));
    return isShared || gemspecs.some((each) => each.computesDependencies) ? void 0 : joinPath(loadPath, feature);
  }
  return void 0;
}

// src/checks/features/deleted-files.ts
function deletedFeatures(links, { project }, other) {
  const known = other.analysis.project.declaredGems();
  const newGems = [...project.declaredGems()].filter((gem) => !known.has(gem) && !project.buildsGem(gem)).map(normalizeName);
  const mayHaveMoved = ({ feature }) => feature.split("/").map(normalizeName).some((word) => newGems.some((gem) => gem.includes(word) || word.includes(gem)));
  const mayRun = ({ isOptional, lazyReason }) => !isOptional && lazyReason !== "branch" && lazyReason !== "guard";
  return links.flatMap((link) => {
    if (!link.to.startsWith("gem:") || link.gemFile !== void 0 || !mayRun(link) || mayHaveMoved(link)) return [];
    const target = fileInOther(link, other);
    if (target === void 0 || project.tree.file(target) !== void 0) return [];
    if (project.layout.isGitIgnored(target) || project.declaresGem(featureOf(link.to).split("/")[0] ?? "")) return [];
    const message = other.isBase ? `This change removes \`${target}\`, so this raises \`LoadError\`. Delete the line, or restore the file.` : `There was no \`${target}\`, so this raised \`LoadError\`.`;
    return [{ kind: "broken-require", file: link.from, line: link.line, feature: link.feature, target, message }];
  });
}
function fileInOther({ feature, kind, from }, { analysis, idOf }) {
  const request = { feature, isExact: kind === "load", from: idOf(from), before: [], after: [] };
  const found = analysis.resolver.resolve(request);
  if (found.is === "file") return found.id;
  return analysis.links.from(request.from).find((link) => link.feature === feature && !isOutside(link.to))?.to;
}
function deletedMainFiles(head, base) {
  const gemspecsOf = ({ layout }) => layout.packages.flatMap(({ gemspecs }) => gemspecs);
  return gemspecsOf(head).flatMap((gemspec) => {
    const { file, name, nameLine: line } = gemspec;
    const earlier = gemspecsOf(base).find((each) => each.name === name);
    const target = earlier && mainFileOf(earlier, base);
    if (target === void 0 || mainFileOf(gemspec, head) !== void 0 || head.layout.isGitIgnored(target)) return [];
    const message = `This change removes \`${target}\`, the file that is named after the gem. \`Bundler.require\` then loads nothing for the gem, with no error, and a \`require\` of that file raises \`LoadError\`. Keep the file, even if it only requires another.`;
    return [{ kind: "broken-require", file, line, feature: name, target, message }];
  });
}
function mainFileOf({ file, name, requirePaths }, { layout: { tree } }) {
  const folders = requirePaths.map((path) => joinPath(folderOf(file), path));
  return [name, name.replaceAll("-", "/")].flatMap((feature) => folders.map((folder) => joinPath(folder, `${feature}.rb`))).find((path) => tree.file(path) !== void 0);
}

// src/checks/features/load-conditions.ts
function isUnconditional({ isOptional, isGuarded, lazyReason }) {
  return !isOptional && !isGuarded && lazyReason !== "block";
}
function runsUnderBundler(file, analysis) {
  const { project, links } = analysis;
  const incoming = links.to(file);
  if (incoming.length > 0 && incoming.every(({ isOptional, isGuarded }) => isOptional === true || isGuarded))
    return false;
  const hasKnownEntries = project.layout.entries.length > 0;
  return analysis.hostsOf(file).some(
    (host) => project.bundleOf(host.entry) === project.bundleOf(file) && !host.has("stdlib:bundler/inline") && (hasKnownEntries || host.has("stdlib:bundler/setup"))
  );
}

// src/checks/features/paths-out-of-the-gem.ts
function pathsOutOfTheGem(links, { project }) {
  return links.flatMap((link) => {
    const { from: file, to: target, line, feature, kind, alias } = link;
    if (kind !== "require_relative" || isOutside(target) || alias !== void 0 || !isUnconditional(link)) return [];
    const gem = project.featureOf(file) === void 0 ? void 0 : gemWithout(file, target, project);
    if (!gem) return [];
    const name = project.packageOf(target).gemspecs.length > 0 ? project.featureOf(target) : void 0;
    const advice = name === void 0 ? "Move the file into the gem." : `Use \`require "${name}"\`, and depend on its gem.`;
    const message = `\`${target}\` is not part of the gem \`${gem.name}\`, so once that is installed this raises \`LoadError\`. ${advice}`;
    return [{ kind: "broken-require", file, line, feature, target, message }];
  });
}
function gemWithout(file, target, project) {
  const { root, gemspecs } = project.packageOf(file);
  const isComponent = project.layout.packages.some((each) => each.isRailsApp && isWithin(each.root, root));
  if (isComponent || !project.isSource(file)) return void 0;
  const owners = gemspecs.filter(({ ships }) => ships?.(file) ?? true);
  if (!isWithin(root, target)) return owners[0];
  const isInSibling = project.packageOf(target).gemspecs.some(({ ships }) => ships?.(target) ?? true);
  return isInSibling ? owners.find(({ ships }) => ships?.(target) === false) : void 0;
}

// src/checks/broken-require.ts
var CASE_MATTERS = "Letter case matters on Linux, where this raises `LoadError`. Use the same case.";
function brokenRequires(input) {
  const { analysis, other } = input;
  const links = analysis.files.flatMap((file) => analysis.links.from(file));
  const failures = analysis.logs.flatMap((log) => log.failures).filter(isCertain);
  const unresolved = [
    ...failures.map(absentFile),
    ...other ? deletedFeatures(links, analysis, other) : [],
    ...links.flatMap((link) => absentFeature(link, input) ?? [])
  ];
  const isFoundElsewhere = ({ file, line, feature }) => analysis.links.from(file).some((link) => link.line === line && link.feature === feature && !isOutside(link.to));
  const drafts = [
    ...unresolved.filter((draft) => !isFoundElsewhere(draft)),
    ...pathsOutOfTheGem(links, analysis),
    ...other?.isBase ? deletedMainFiles(analysis.project, other.analysis.project) : []
  ];
  return uniqueBy(drafts, ({ file, line, feature }) => `${file}:${line}:${feature ?? ""}`).filter(
    ({ file }) => !analysis.project.isTemplate(file) && !isFixture(file)
  );
}
function isCertain({ isOptional, isGuarded, actual }) {
  return !isOptional && (!isGuarded || actual !== void 0);
}
function absentFile({ file, line, feature, path, actual }) {
  const message = actual === void 0 ? `There is no \`${path}\`, so this raises \`LoadError\`. Correct the path, or delete the line.` : `The file is spelled \`${actual}\`. ${CASE_MATTERS}`;
  return { kind: "broken-require", file, line, feature, target: actual ?? path, message };
}
function absentFeature(link, { analysis, other }) {
  const { project } = analysis;
  const absence = link.isOptional ? void 0 : absenceOf(link, analysis);
  const { from: file, line, feature, to } = link;
  const draft = (target, message) => {
    return { kind: "broken-require", file, line, feature, target, message };
  };
  if (absence?.is === "miscased") return draft(to, `The library is spelled \`${absence.actual}\`. ${CASE_MATTERS}`);
  if (!absence || !isUnconditional(link) || !project.isSource(file)) return void 0;
  if (absence.is === "own-file" && project.featureOf(file) !== void 0) {
    if (analysis.hostsOf(file).length === 0 && !isNew(link, other)) return void 0;
    const when = link.kind === "autoload" ? "using the constant" : "this";
    const problem2 = `There is no \`${absence.path}\`, so ${when} raises \`LoadError\`.`;
    return draft(absence.path, `${problem2} Commit the file, or correct the path.`);
  }
  if (absence.is !== "not-in-bundle" || project.catalog.formerLibrary(featureOf(to))) return void 0;
  const problem = `No gem in \`${absence.lockfile}\` has \`${feature}\`, so under Bundler this raises \`LoadError\`.`;
  return runsUnderBundler(file, analysis) ? draft(to, `${problem} Add its gem to the Gemfile, or correct the name.`) : void 0;
}

// src/checks/circular-require.ts
var MAX_SHORT_CYCLE = 6;
function circularRequires({ analysis, other }) {
  const reported = /* @__PURE__ */ new Set();
  const inLongCycles = /* @__PURE__ */ new Set();
  const drafts = [];
  for (const cycle of analysis.cycles()) {
    if (cycle.length > MAX_SHORT_CYCLE && inLongCycles.has(cycle.closing.to)) continue;
    const hops = cycle.links().map((link) => analysis.links.find(link) ?? link);
    const blamed = other ? changedHop(hops, other) : hops.at(-1);
    if (!blamed || reported.has(blamed)) continue;
    reported.add(blamed);
    const files = hops.map(({ from }) => from);
    if (cycle.length > MAX_SHORT_CYCLE) for (const file of files) inLongCycles.add(file);
    const start2 = hops.indexOf(blamed) + 1;
    drafts.push({
      kind: "circular-require",
      file: blamed.from,
      line: blamed.line,
      feature: blamed.feature,
      target: blamed.to,
      message: explain(hops, analysis),
      chain: [...hops.slice(start2), ...hops.slice(0, start2)].map((link) => hopOf(link, other)),
      identity: files.sort()
    });
  }
  return uniqueBy(drafts, ({ identity }) => identity?.join());
}
function changedHop(hops, other) {
  const added = hops.findLast((link) => isNew(link, other));
  if (added) return added;
  const unguarded = hops.findLast(
    (link) => !link.isGuarded && counterparts(link, other).every(({ isGuarded }) => isGuarded)
  );
  const files = new Set(hops.map(({ from }) => other.idOf(from)));
  const isSame = ({ length, links }) => length === files.size && links().every(({ from }) => files.has(from));
  return unguarded && !other.analysis.cycles().some(isSame) ? unguarded : void 0;
}
function explain(hops, analysis) {
  if (hops.length === 1) return "The file requires itself, which only makes Ruby warn. Delete the line.";
  const files = new Set(hops.map(({ from }) => from));
  const miss = analysis.absences().find(({ need }) => files.has(need.file) && need.providers.some((id) => files.has(id)));
  const consequence = miss ? `That leaves \`${miss.need.name}\` undefined at \`${miss.need.file}:${miss.need.line}\`, which raises \`NameError\`.` : "Ruby skips the file that is still loading, so the others run with only part of it defined.";
  const autoload = hops.find(({ kind }) => kind === "constant");
  const way = autoload ? `, as \`${autoload.from}:${autoload.line}\` triggers the autoload of \`${autoload.feature}\`` : "";
  const advice = autoload ? "Do not require a file that is autoloaded, or define the constant before the require." : "Remove one of the requires, or move it into the method that needs it.";
  return `These ${hops.length} files load one another${way}. ${consequence} ${advice}`;
}

// src/checks/consequences.ts
function withoutConsequences(drafts, input) {
  const causes = drafts.filter(({ kind }) => /^(misnamed-file|shadowed-file)$/.test(kind));
  const dead = new Set(drafts.filter(({ kind }) => kind === "dead-require").map(({ file, line }) => `${file}:${line}`));
  return drafts.filter((draft) => {
    if (draft.kind === "undeclared-gem" && dead.has(`${draft.file}:${draft.line}`)) return false;
    return !causes.some((cause) => followsFrom(draft, cause, input));
  });
}
function followsFrom(draft, cause, { analysis }) {
  if (cause.kind === "misnamed-file") return draft.kind === "missing-require" && draft.target === cause.file;
  if (draft.kind === "missing-require") {
    const library = analysis.project.catalog.feature(cause.feature ?? "");
    return draft.target === cause.target || (library?.mayLoad.includes(draft.target ?? "") ?? false);
  }
  const isAboutTheLine = draft.kind === "dead-require" || draft.kind === "circular-require";
  return isAboutTheLine && draft.target === cause.file && draft.feature === cause.feature;
}

// src/checks/dead/deletion.ts
var MAX_FILES = 1e3;
var Deletion = class {
  constructor(link, without, loads) {
    this.link = link;
    this.without = without;
    this.loads = loads;
  }
  link;
  without;
  loads;
  get isTooLarge() {
    return this.nodes().size > MAX_FILES;
  }
  /** The target and all that it loads, except what is already loaded when the require runs. */
  nodes = once(() => {
    const nodes = /* @__PURE__ */ new Set([this.link.to]);
    for (const id of nodes) {
      for (const to of this.loads.atLoadFrom(id)) {
        if (nodes.size > MAX_FILES || nodes.has(to)) continue;
        if (isOutside(id) && isOutside(to) || !this.without.isCertainEverywhere(this.needAtLine([to], false)))
          nodes.add(to);
      }
    }
    return nodes;
  });
  /** The files that run the require's line, and that might never load this node once the line is deleted. */
  hostsThatLose = memoize((id) => [...this.lacking([id], true).keys()]);
  /**
   * The files that run the require's line and, without it, might not have loaded any of `providers` by then. With
   * `isLater`, the time is after loading has finished.
   */
  lacking(providers, isLater) {
    return this.without.uncertainIn(this.needAtLine(providers, isLater));
  }
  needAtLine(providers, isLater) {
    return { ...needFor(providers, this.link.from), line: this.link.line, isLater };
  }
};

// src/checks/dead/losses.ts
function losesEffect(deletion, model) {
  const isFirstToLoad = (id) => [...deletion.lacking([id], false).keys()].some((host) => model.hosts.isStart(host));
  return [...deletion.nodes()].some((id) => hasEffect(id, model) && isFirstToLoad(id));
}
function hasEffect(id, { project, effects, unknowns, needs, loadsUnseen }) {
  const { catalog, sources } = project.layout;
  if (isOutside(id)) return unknowns.isUnread(id) || catalog.feature(featureOf(id))?.hasEffect === true;
  const isRead = (project.isSource(id) || isInGem(id)) && !sources.get(id)?.problem && !loadsUnseen(id);
  const addsToOwnClass = needs.definitions.extensionsIn(id).some(({ owner }) => !(owner.attached ?? owner).isForeign);
  return !isRead || addsToOwnClass || effects.has(id);
}
function losesPublicName(deletion, { project, hosts, needs, loads }) {
  const { packages, entries } = project.layout;
  const isLibrary = packages.some(({ gemspecs }) => gemspecs.length > 0) || entries.some(({ kind }) => kind === "library");
  if (!isLibrary && !packages.some(needs.looksUpConstants)) return false;
  const { from: file, to: target } = deletion.link;
  const owner = project.packageOf(file);
  const hasNames = (id) => !isOutside(id) && project.packageOf(id) === owner && needs.definitions.definesEagerly(id);
  const listsParts = hosts.entry(file)?.kind === "library" || target.startsWith(file.replace(/\.rb$/, "/"));
  if (listsParts && project.isPublic(file) && hasNames(target)) return true;
  const hasMainFile = hosts.entriesAround(file).some(({ kind }) => kind === "library");
  const hasUsers = (host) => project.isPublic(host) ? hosts.isStart(host) || !hasMainFile || host === file && listsParts : hosts.isStart(host) && needs.looksUpConstants(project.packageOf(host));
  const loaders = once(() => closure([file], loads.atLoadTo));
  return [...deletion.nodes()].filter(hasNames).some((id) => {
    const losers = deletion.hostsThatLose(id).filter(hasUsers);
    if (losers.length === 0 || isOnlyWayTo(id, deletion)) return losers.length > 0;
    return (listsParts || !needs.definitions.extendsOnlyCore(id)) && losers.some((host) => loaders().has(host));
  });
}
function isOnlyWayTo(id, { link, nodes, without }) {
  const isBehind = ({ from, isGuess }) => isGuess === true || from === link.from || nodes().has(from);
  return [link.to, id].every((node) => without.linksTo(node).every(isBehind));
}

// src/checks/dead/targets.ts
var Targets = class {
  constructor(model) {
    this.model = model;
  }
  model;
  isUsedBy({ from: file, to: target }) {
    const { project, loads, needsAround } = this.model;
    const needs = needsAround(file);
    if (needs.of(file).some(({ sources }) => sources.some((id) => this.nodesOf(target).has(id)))) return true;
    const parts = [target, ...loads.atLoadFrom(target)].filter(
      (id) => target.startsWith("gem:") && id.startsWith("gem:")
    );
    const classes = needs.constantsOf(file).flatMap(({ sources, isNamespace }) => isNamespace ? [] : sources);
    if (classes.some((id) => parts.includes(id))) return true;
    const { mentions = [], defines = [], methodNames = [], methodUses = [] } = project.factsOf(file) ?? {};
    const library = isOutside(target) ? project.catalog.feature(featureOf(target)) : void 0;
    if (library?.methods.some(({ owner }) => defines.includes(owner))) return true;
    const mayOverride = needs.definitions.extensionsIn(file).length > 0 || methodUses.some(({ name }) => name === "super");
    return [...mentions, ...mayOverride ? methodNames : []].some((name) => this.wordsOf(target).has(name));
  }
  /** A target that defines nothing stands for the files that it requires. */
  nodesOf = memoize((target) => {
    const { needs, loads } = this.model;
    return closure(
      [target],
      (id) => needs.wordsFor(id).length > 0 ? [] : loads.from(id).flatMap((link) => isRequire(link) ? link.to : [])
    );
  });
  wordsOf = memoize(
    (target) => new Set([...this.nodesOf(target)].flatMap(this.model.needs.wordsFor).flatMap(spellingsOf))
  );
};

// src/checks/dead/test-helpers.ts
function helpersOf(test, project) {
  const { roles } = project.layout;
  if (roles.get(test) !== "test") return [];
  const isHelper = (file) => roles.get(file) === "test" && file.endsWith(".rb") && !isTestCase(file) && !isFixture(file);
  return [...roles.keys()].filter((file) => isHelper(file) && project.packageOf(file) === project.packageOf(test));
}
function isNamedByHelper(test, target, { project, needs }) {
  const words = new Set(needs.wordsFor(target));
  return helpersOf(test, project).some((helper) => {
    const { constantUses = [], methodUses = [], mentions = [] } = project.factsOf(helper) ?? {};
    const used = [...constantUses, ...methodUses].flatMap(({ name }) => name.split("::"));
    return [...used, ...mentions].some((name) => words.has(name));
  });
}

// src/checks/dead/unread-code.ts
var CONSOLES = /^(stdlib|gem):(irb|pry)\b/;
function servesUnreadCode(link, model) {
  const reasons = isOutside(link.to) ? [mayBeLookedUp, isGemPlugIn, precedesUnreadCode, precedesBundle] : [];
  return [isInList, runsUsersCode, ...reasons].some((applies) => applies(link, model));
}
function mayBeLookedUp({ from: file }, { project, loads }) {
  const next = (id) => project.isPublic(file) || isOutside(id) ? [] : loads.atLoadFrom(id);
  return reaches([file], next, (id) => project.factsOf(id)?.reflects === true);
}
function isGemPlugIn({ to: target }, { project, loads, needs }) {
  const { catalog, sources } = project.layout;
  const file = loads.atLoadFrom(target).find(isInGem);
  if (file === void 0 || catalog.feature(featureOf(target))) return false;
  const roots = new Set(sources.get(file)?.defines.map((name) => name.split("::")[0] ?? ""));
  return [...roots].some((root) => {
    const namespace = needs.constants.moduleNamed(file, `::${root}`, 0);
    if (!namespace || needs.definitions.homeOfModule(namespace) === file) return false;
    return needs.users.filesNaming([root]).some((user) => gemFolderOf(user) !== gemFolderOf(file));
  });
}
function isInList({ from: file, to: target }, { project, needs, hosts, loads }) {
  const { sources, entries, roles } = project.layout;
  if (hosts.entry(file)?.kind === "library" && target.startsWith("stdlib:")) return false;
  if (project.isPublic(file)) return needs.wordsFor(file).length === 0;
  if (roles.get(file) === "test" || loads.to(file).length > 0 || entries.some((entry) => entry.file === file))
    return false;
  return sources.get(file)?.program.every(looksLikeLoad) === true;
}
function runsUsersCode({ from: file }, { project, loads, loadsUnseen }) {
  return !project.isPublic(file) && (loadsUnseen(file) || loads.from(file).some(({ to }) => CONSOLES.test(to)));
}
function precedesUnreadCode({ from: file, to: target, line }, model) {
  const { project, loads, unknowns, loadsUnseen } = model;
  const later = loads.from(file).flatMap((link) => link.line > line && link.kind !== "constant" ? link.to : []);
  const isPart = (id) => [target, ...loads.atLoadFrom(target)].some(
    (whole) => id.startsWith(`${whole}/`) && (id.startsWith("gem:") || !loads.atLoadFrom(id).includes(whole))
  );
  if (loadsUnseen(file) || later.some((id) => isPart(id) || hasUnreadCode(id, model))) return true;
  const native = unknowns.nativeCodeOf(project.packageOf(file));
  return native.length > 0 && reaches(later, loads.atLoadFrom, (id) => native.includes(id));
}
function precedesBundle({ from: file }, model) {
  return model.hosts.entriesAround(file).some((host) => {
    const bundle = host.gemfileLinks();
    const last = bundle.at(-1)?.to;
    if (last === void 0 || !(bundle[0]?.from === file || host.startsBefore(file, last))) return false;
    return [...host.loads.keys()].some((id) => hasUnreadCode(id, model));
  });
}
function hasUnreadCode(id, { project, loads, unknowns }) {
  if (!isOutside(id)) return false;
  const gem = project.gems.locate(loads.atLoadFrom(id).find(isInGem) ?? "")?.gem;
  if (!gem) return id.startsWith("gem:") && unknowns.isUnread(id);
  if (gem.hasExtensions || id.startsWith("stdlib:")) return gem.hasExtensions;
  const isCode = (path) => /\.(rb|erb|haml|slim)$/.test(path) && gem.requirePaths.some((folder) => path.startsWith(`${folder}/`));
  return gem.contents.paths.some((path) => isCode(path) && loads.atLoadTo(`${folderOfGem(gem)}/${path}`).length === 0);
}

// src/checks/dead/uses.ts
var FEW_USES = 4;
function endangersUse(deletion, model) {
  const { link } = deletion;
  const users = [.../* @__PURE__ */ new Set([model.needsAround(link.from).users, model.needs.users])];
  const relying = [false, true].map(
    (isLater) => memoize((providers) => deletion.lacking(providers, isLater))
  );
  const isEndangered = (uses, id) => uses.some((use) => {
    if (isWeakEvidence(use, id, link, model)) return false;
    const need = use.isAmbiguous ? { ...use, providers: [id] } : use;
    const hosts = () => relying[Number(need.isLater)]?.(definersOf(need));
    return (uses.length <= FEW_USES || hosts()?.size !== 0) && isWorse(need, hosts, deletion, model);
  });
  return [...deletion.nodes()].some(
    (id) => [...users.flatMap((each) => each.of(id)), callsOnUnknownClass(id, model)].some((uses) => isEndangered(uses, id))
  );
}
function callsOnUnknownClass(id, { project, needs }) {
  const added = isOutside(id) ? project.catalog.feature(featureOf(id))?.methods.filter(({ singleton }) => singleton) ?? [] : needs.definitions.extensionsIn(id).filter(({ owner }) => owner.attached);
  const names = added.map(({ name }) => name);
  const calls = (file) => project.factsOf(file)?.methodUses.some(({ on, name }) => on === void 0 && names.includes(name)) === true;
  return needs.users.filesNaming(names).filter(calls).map((file) => needFor([id], file));
}
function isWorse(need, relying, { link, without }, model) {
  const { availability, hosts } = model;
  const after = [...without.uncertainIn(need).keys()];
  if (after.length === 0) return false;
  const before = availability.uncertainIn(need);
  if (after.some((file) => !before.has(file) && isHost(file, need, link, model))) return true;
  const uncertain = after.filter((file) => relying()?.has(file));
  if (uncertain.length === 0) return false;
  const isExposed = uncertain.some((file) => hosts.isStart(file));
  if (isExposed && (uncertain.some((file) => !before.has(file)) || isCalledFrom(link.from, need, model))) return true;
  const wasUnmet = once(() => availability.unmetIn(need));
  const counts = (file) => need.autoload ? hosts.isStart(file) : isHost(file, need, link, model);
  return [...without.unmetIn(need).keys()].some((file) => !wasUnmet().has(file) && counts(file));
}
function isHost(file, need, { from }, { project, hosts, availability }) {
  if (hosts.entry(file) ?? (file === from && file === need.file)) return true;
  if (!project.isPublic(file)) return hosts.isStart(file);
  const counts = need.certainty === "sure" || !need.isLater || file === from || hosts.isStart(file);
  return counts && availability.loadsAlone(file);
}
function isCalledFrom(caller, { file, certainty }, { project, needs, loads }) {
  if (certainty !== "sure") return false;
  const autoloaded = needs.constantsOf(caller).flatMap(({ autoload, isNamespace }) => isNamespace ? [] : autoload?.target ?? []);
  return project.roleOf(caller) === "test" || closure(autoloaded, loads.atLoadFrom).has(file);
}
function isWeakEvidence(need, id, link, { project }) {
  if (need.autoload && !isAmong(definersOf(need), id) && !need.outer) return true;
  if (need.certainty === "sure") return false;
  const owner = project.packageOf(need.file);
  const isOfAnotherGem = owner.gemspecs.length > 0 && owner !== project.packageOf(link.from);
  const isCommon = need.certainty === "possible" && project.catalog.isCommonMethodName(wordOf(need));
  return isOfAnotherGem && need.isLater || isCommon && id !== link.to;
}

// src/checks/duplicate-require.ts
function duplicateRequires({ analysis: { files, model } }) {
  const repeatsTarget = (links) => new Set(links.map(({ to }) => to)).size < links.length;
  return files.filter((file) => repeatsTarget(model.links.from(file))).flatMap(
    (file) => writtenRequires(model, file).flatMap(({ link, earlier }) => {
      if (!earlier || mayLoadAgain(earlier, link, model)) return [];
      const { line, feature, to: target } = link;
      const message = `${statementOf(link)} does nothing, because line ${earlier.line} already requires the same file. Delete it.`;
      return [{ kind: "duplicate-require", file, line, feature, target, message, ...deletionOf(link) }];
    })
  );
}
function writtenRequires({ links, project }, file) {
  const firsts = /* @__PURE__ */ new Map();
  const statements = once(() => new Set(project.factsOf(file)?.program.flatMap(statementsIn)));
  const isWritten = ({ call, kind, when }) => when === "eager" && call?.name === kind && isSpeltOut(call) && statements().has(call);
  return links.from(file).filter((link) => isRequire(link) && isWritten(link)).map((link) => {
    const earlier = firsts.get(link.to);
    if (!earlier) firsts.set(link.to, link);
    return { link, earlier };
  });
}
function deletionOf({ call, line }) {
  return call?.alone ? { fix: { action: "delete", line } } : {};
}
function mayLoadAgain(first, second, { project, needs }) {
  if (first.alias !== second.alias && project.supportsRubyBefore("3.1")) return true;
  const statements = project.factsOf(first.from)?.program.flatMap(statementsIn) ?? [];
  const [start2, end] = [first, second].map(({ call }) => statements.findIndex((each) => each === call));
  if (statements.slice(start2, end).every(looksLikeLoad)) return false;
  if (second.kind === "require" && second.feature.startsWith(".")) return true;
  const users = needs.users.filesNaming(["$LOADED_FEATURES", '$"'], /* @__PURE__ */ new Set([first.from, ...project.layout.ownFiles]));
  return users.length > 0;
}
function statementsIn(code) {
  if (code.is === "sequence") return code.steps.flatMap(statementsIn);
  return code.is === "open" || code.is === "singleton" ? statementsIn(code.body) : [code];
}
function isSpeltOut({ args: [name] }) {
  return !contains(name, ({ is }) => is === "variable");
}

// src/checks/dead-require.ts
var ALWAYS_BUILT_IN = /* @__PURE__ */ new Set(["thread", "enumerator", "rational", "complex"]);
function deadRequires({ model, files }) {
  const targets = new Targets(model);
  const deleted = /* @__PURE__ */ new Set();
  return files.filter((file) => isJudged(file, model)).flatMap((file) => writtenRequires(model, file)).flatMap(({ link, earlier }) => {
    const isGone = (each) => deleted.has(each) || isSameRequire(each, link);
    const reason = earlier ? void 0 : whyDead(link, isGone, targets, model);
    if (reason !== void 0 || earlier && deleted.has(earlier)) deleted.add(link);
    if (reason === void 0) return [];
    const { from: file, line, feature, to: target } = link;
    const message = `${statementOf(link)} ${reason} Delete ${link.call?.alone ? "the line" : "it"}.`;
    return [{ kind: "dead-require", file, line, feature, target, message, ...deletionOf(link) }];
  });
}
function isJudged(file, { project }) {
  const { roles, sources } = project.layout;
  if (sources.get(file)?.problem || project.isTemplate(file) || !project.isReported(file)) return false;
  return roles.get(file) === "test" ? isTestCase(file) && !sources.isSkimmed(file) : roles.get(file) !== "tooling";
}
function whyDead(link, isGone, targets, model) {
  const { project, loads } = model;
  const library = isOutside(link.to) ? project.catalog.feature(featureOf(link.to)) : void 0;
  if (library?.builtIn) return whyBuiltIn(library, project);
  if (project.roleOf(link.from) === "test" && !link.to.startsWith("stdlib:")) return void 0;
  if (loads.isInCycle(link)) return void 0;
  if (targets.isUsedBy(link) || servesUnreadCode(link, model) || hasEffect(link.to, model)) return void 0;
  const deletion = new Deletion(link, model.availability.without(isGone), loads);
  if (deletion.isTooLarge || losesEffect(deletion, model) || losesPublicName(deletion, model)) return void 0;
  if (endangersUse(deletion, model) || isNamedByHelper(link.from, link.to, model)) return void 0;
  return "is not needed: this file uses nothing that it defines, and no other file relies on the line.";
}
function whyBuiltIn({ name }, project) {
  const { ruby, catalog } = project.layout;
  if (ALWAYS_BUILT_IN.has(name)) return "is not needed: the feature is built into Ruby.";
  const isKnown = name !== "rubygems" && ruby !== void 0 && compareVersions(ruby, catalog.rubies[0] ?? "") >= 0;
  return isKnown ? `is not needed: the feature is built into Ruby ${ruby} and later, which is all that the project supports.` : void 0;
}
function isSameRequire(link, other) {
  return link.from === other.from && link.to === other.to && isRequire(link) && link.when === "eager";
}

// src/checks/stable-conditions.ts
function stableConditionsOf({ from, call, when }, analysis) {
  if (when === "eager") return [];
  const conditions = call && conditionsAround(call, analysis.factsOf(from)?.program ?? []);
  const isOwnConstant = (name) => analysis.names.definersOf(name).length > 0;
  if (!conditions?.length || !conditions.every((condition) => isStable(condition, isOwnConstant))) return void 0;
  return conditions.map(
    (condition) => JSON.stringify(condition, (key, value) => key === "line" ? 0 : value)
  );
}
function conditionsAround(call, codes) {
  for (const code of codes) {
    if (code === call) return [];
    if (!code || code.is === "def" || code.is === "try") continue;
    const branches = code.is === "if" ? [code.yes, code.no].map((branch, index) => [branch, [{ test: code.test, holds: index === 0 }]]) : code.is === "and" || code.is === "or" ? [[code.right, [{ test: code.left, holds: code.is === "and" }]]] : childrenOf(code).map((child) => [child, []]);
    for (const [branch, conditions] of branches) {
      const inner = conditionsAround(call, [branch]);
      if (inner) return [...conditions, ...inner];
    }
  }
  return void 0;
}
function isStable({ test, holds }, isOwnConstant) {
  const isStableToo = (part, truth = holds) => isStable({ test: part, holds: truth }, isOwnConstant);
  if (test.is === "defined") return holds && !(test.of.is === "constant" && isOwnConstant(test.of.path.join("::")));
  if (test.is === "and" || test.is === "or") return isStableToo(test.left) && isStableToo(test.right);
  if (test.is === "sequence") return test.steps.every((step) => isStableToo(step));
  if (test.is === "constant") return /^(ENV|RUBY_\w+)$/.test(test.path.join("::"));
  if (test.is !== "call") return test.is === "literal" || test.is === "regexp";
  const { on, name, args } = test;
  return on !== void 0 && isStableToo(on, name === "!" ? !holds : holds) && args.every((arg) => isStableToo(arg));
}

// src/checks/double-load.ts
function doubleLoads({ analysis, other }) {
  const inOneProcess = analysis.hosts.flatMap((host) => [
    // If both lines use `load` without a condition, the file is meant to run twice.
    ...host.log.reruns.filter(({ first, second }) => first && (runsOnce(first) || runsOnce(second))),
    ...guardedReruns(host, analysis)
  ]);
  const inOneFile = analysis.logs.flatMap(({ reruns }) => reruns).filter(({ first, second }) => first?.from === second.from && first.when === "eager" && second.when === "eager").filter(({ first, second }) => first && (runsOnce(first) || runsOnce(second)));
  const drafts = [...inOneProcess, ...inOneFile].flatMap(({ first, second }) => {
    if (!first) return [];
    const blamed = !second.call || isNew(first, other) && !isNew(second, other) ? first : second;
    const rest = blamed === first ? second : first;
    return [
      {
        kind: "double-load",
        file: blamed.from,
        line: blamed.line,
        feature: blamed.feature,
        target: second.to,
        message: `\`${second.to}\` runs twice, here and from \`${rest.from}:${rest.line}\`, so its constants are redefined and its effects repeated. ${adviceFor(first, second)}`,
        chain: [first, second].map((link) => hopOf(link, other)),
        identity: [second.to]
      }
    ];
  });
  return uniqueBy(drafts, ({ target }) => target);
}
function runsOnce({ kind }) {
  return kind !== "load" && kind !== "eval";
}
function guardedReruns(host, analysis) {
  const isOwnFile2 = (id) => !isOutside(id) && !isInGem(id);
  const loaded = new Set(host.log.links.filter(({ kind, to }) => kind === "load" && isOwnFile2(to)).map(({ to }) => to));
  const links = host.log.links.filter((link) => loaded.has(link.to) && link.call && link.when !== "lazy");
  const conditionOf = (link) => {
    const conditions = [...host.chainTo(link.from), link].map((hop) => stableConditionsOf(hop, analysis));
    return conditions.includes(void 0) ? void 0 : [...new Set(conditions.flat())].sort().join();
  };
  const guarded = uniqueBy(links, ({ from, line, to }) => `${from}:${line} ${to}`).filter(conditionOf);
  return [...groupBy(guarded, (link) => `${link.to} ${conditionOf(link) ?? ""}`).values()].flatMap(
    ([first, ...rest]) => {
      const second = rest.find((link) => first && !(runsOnce(first) && runsOnce(link)));
      return second ? [{ first, second }] : [];
    }
  );
}
function adviceFor(first, second) {
  if (isRequire(first) && isRequire(second)) {
    return "Before Ruby 3.1, a file that is required by two paths counts as two files. Use one path.";
  }
  return runsOnce(first) || runsOnce(second) ? "`require` does not skip a file that `load` ran, and `load` never skips one. Use `require` in both places." : "`load` runs a file every time, and both lines run under the same condition. Delete one of them.";
}

// src/graph/frameworks/rails/imagined-application.ts
var FROM_RAILS_ALL = ["Rails::Railtie", "Rails::Engine", "Rails::Application", "ActiveSupport"];
function bootWithGem(context, entry) {
  const run = new Run(context, "entry");
  const rails = run.stateOf(RailsProcess);
  rails.hasImaginedApplication = true;
  for (const name of [...FROM_RAILS_ALL, ...HOOKED_CLASSES.keys()]) define(run, name);
  start(run, entry);
  const hasRailtie = [...rails.railties.values()].some(({ of }) => !of.isForeign);
  const application = new Railtie(new RubyModule("", "class"), railsClass(run, "Rails::Application"), void 0);
  rails.railties.set(application.of, application);
  run.fileLoad = newFileLoad(entry, true);
  const call = { is: "call", name: "initialize!", args: [], line: 1 };
  const frame = bodyFrame(entry, run.main, run.topScope);
  boot(application, { run, frame, call, name: call.name, self: application, args: [], block: null });
  return { earlyLoads: run.log.earlyLoads, hasRailtie };
}
function define(run, fullName) {
  let owner = run.object;
  for (const name of fullName.split("::")) {
    const module = standIn(run, owner, name);
    setConstant(run, owner.binding(name), module);
    owner = module;
  }
}

// src/checks/early-load.ts
var EXTENDS = /* @__PURE__ */ new Set(["include", "extend", "prepend", "send", "class_eval", "instance_eval"]);
function earlyLoads({ analysis, other }) {
  const uses = analysis.hosts.flatMap(
    (host) => host.kind === "library" ? usesInGem(host, analysis) : usesInApplication(host, analysis)
  );
  const drafts = uses.flatMap((use) => {
    if (!isInGem(use.file)) return draftForUse(use);
    return other ? draftForGem(use, analysis, other) : [];
  });
  return uniqueBy(drafts, ({ identity }) => identity?.join());
}
function usesInApplication({ log }, { factsOf }) {
  const callsOnLoad = (file) => factsOf(file)?.methodUses.some(({ name }) => name === "on_load") ?? false;
  return log.earlyLoads.filter(({ file, isCertain: isCertain2 }) => isCertain2 || !callsOnLoad(file));
}
function usesInGem({ entry }, { context, project, files, factsOf }) {
  const owner = project.packageOf(entry);
  const namesRails = (file) => {
    const { constantUses = [], defines = [] } = factsOf(file) ?? {};
    return [...constantUses.map(({ name }) => name.replace(/^::/, "")), ...defines].some(
      (name) => HOOKED_CLASSES.has(name)
    );
  };
  if (owner.gemspecs.length === 0 || owner.gemspecs.some(({ name }) => isRailsFramework(name))) return [];
  if (!files.some((file) => project.packageOf(file) === owner && project.isSource(file) && namesRails(file))) return [];
  const { earlyLoads: uses, hasRailtie } = bootWithGem(context, entry);
  const isForRails = hasRailtie || ["rails", "railties"].some((gem) => project.dependenciesOf(owner).has(gem));
  const changesClass = ({ file, line, constant, isReopened }) => isReopened || (factsOf(file)?.methodUses ?? []).some(
    (use) => use.line === line && use.on?.endsWith(constant) && EXTENDS.has(use.name)
  );
  return uses.filter((use) => use.isCertain && !isInGem(use.file) && (isForRails || changesClass(use)));
}
function draftForUse(use) {
  const { file, line, constant, hook, isFirst } = use;
  const fault = isFirst ? `This loads \`${constant}\` while Rails is still booting` : `This is one more line that loads \`${constant}\` while Rails is still booting`;
  const advice = `Move the code, or the require of this file, into \`ActiveSupport.on_load(:${hook}) { ... }\`.`;
  const message = `${fault}. ${consequenceOf(use)} ${advice}`;
  return { kind: "early-load", file, line, feature: constant, message, identity: [file, constant] };
}
function draftForGem(use, { project }, other) {
  const { constant, hook, ownLine, isFirst, isCertain: isCertain2 } = use;
  const found = project.gems.locate(use.file);
  if (!found || !ownLine || !isFirst || !isCertain2 || isRailsFramework(found.gem.name)) return [];
  const { gem, path } = found;
  const isBumped = other.analysis.project.gems.all().some(({ name, version }) => name === gem.name && version !== gem.version);
  const fault = `${gem.name} ${gem.version} loads \`${constant}\` while Rails is still booting, in \`${path}:${use.line}\`.`;
  const onLoad = `\`ActiveSupport.on_load(:${hook}) { ... }\``;
  const advice = gem.contents.paths.some((each) => /\/(railtie|engine)\.rb$/.test(each)) ? `Ask its maintainers to use ${onLoad}.` : `Load the gem from ${onLoad}, or ask its maintainers to use that hook.`;
  const message = `${fault} ${consequenceOf(use)} ${advice}`;
  const place = (isBumped ? gem.lockedAt : void 0) ?? ownLine;
  return [{ kind: "early-load", ...place, feature: constant, message, identity: [`gem:${gem.name}`, constant] }];
}
function consequenceOf({ constant, laterSettings }) {
  const lost = laterSettings.find(({ isKnownLost }) => isKnownLost) ?? laterSettings[0];
  if (lost) {
    const verb = lost.isKnownLost ? "ignores" : "may ignore";
    return `Rails then ${verb} \`${lost.name}\`, which \`${lost.file}:${lost.line}\` sets later.`;
  }
  const settings = HOOKED_CLASSES.get(constant)?.settings;
  const risk = settings === void 0 ? "" : `, and Rails ignores most \`config.${settings}\` settings in later initializers`;
  return `Every boot gets slower${risk}.`;
}

// src/graph/indirect-loads.ts
function loadsIndirectly(replay, id, catalog) {
  if (!replay || !isOutside(id) || replay.loads.has(id)) return false;
  if (id.startsWith("stdlib:") && catalog.feature(featureOf(id)) && !needsRequire(featureOf(id), catalog)) return true;
  const load = replay.loadsWithGems.get(replay.gemSet.fileOf(featureOf(id)) ?? id);
  return load ? load.certain : replay.libraries.has(id);
}
function needsRequire(name, catalog) {
  const feature = catalog.feature(name);
  if (!feature || feature.builtIn) return false;
  return feature.constants.length === 0 || feature.constants.some((constant) => catalog.coreConstant(constant) === "never");
}
function sizeBefore(base, head, catalog, counted = (replay) => [...replay.loads.keys()]) {
  const [before, after] = [new Set(counted(base)), new Set(head && counted(head))];
  const nowNamed = [...after].filter((id) => !before.has(id) && loadsIndirectly(base, id, catalog));
  const onceNamed = [...before].filter((id) => !after.has(id) && loadsIndirectly(head, id, catalog));
  return before.size + nowNamed.length - onceNamed.length;
}

// src/checks/entry-budget.ts
var COUNTS = { files: "files", all_files: "files with those of its gems" };
function entryBudgets({ analysis, config, other }) {
  if (other && !other.isBase) return [];
  return config.rules.flatMap((rule) => {
    if (rule.type !== "budget" || !("entry" in rule.subject)) return [];
    const entry = joinPath(config.directory, rule.subject.entry);
    const [head, base] = [replayIn(analysis, entry), other && replayIn(other.analysis, other.idOf(entry))];
    if (!head) return [];
    const excesses = ["files", "all_files"].flatMap((count) => {
      const counted = (replay) => nodesCounted(replay, count, config);
      const before = base && sizeBefore(base, head, analysis.project.catalog, counted);
      return excessOf(rule, count, counted(head).length, before) ?? [];
    });
    if (excesses.length === 0) return [];
    const advice = rule.reason ?? "Load less at boot, or raise the budget.";
    const leavesSomeOut = nodesCounted(head, "files", config).length < head.loads.size;
    const subject = `${leavesSomeOut ? "Apart from eager loading, " : ""}\`${entry}\``;
    const message = `${subject} ${excesses.join(". It ")}. ${advice}`;
    return [
      { kind: "budget-exceeded", file: config.file ?? entry, line: rule.line, target: entry, rule: rule.name, message }
    ];
  });
}
function unmatchedEntryBudgets({ analysis, config }) {
  return config.rules.flatMap((rule) => {
    const entry = rule.type === "budget" && "entry" in rule.subject ? rule.subject.entry : void 0;
    if (entry === void 0 || replayIn(analysis, joinPath(config.directory, entry))) return [];
    return [`In the rule \`${rule.name}\`, \`entry: ${entry}\` matches nothing. Correct or remove it.`];
  });
}
function nodesCounted(replay, count, { railsEnv }) {
  const isRepeat = (id) => isOutside(id) && replay.loadsWithGems.has(replay.gemSet.fileOf(featureOf(id)) ?? "");
  const loaded = count === "files" ? [...replay.loads.keys()] : [...replay.loadsWithGems.keys()].filter((id) => !isRepeat(id));
  return loaded.filter((id) => railsEnv !== void 0 || !replay.isEagerLoaded(id));
}
function replayIn(analysis, path) {
  const file = analysis.project.tree.file(path);
  return file === void 0 ? void 0 : analysis.replayOf(file);
}
function excessOf({ limits, growth }, count, after, before) {
  const [limit, allowed] = [limits[count], growth[count]];
  const loads = `loads ${after} ${COUNTS[count]}${before === void 0 ? "" : `, up from ${before}`}`;
  if (limit !== void 0 && after > Math.max(limit, before ?? 0)) return `${loads}, and its budget is ${limit}`;
  if (!allowed || before === void 0) return void 0;
  const [most, written] = "amount" in allowed ? [allowed.amount, `${allowed.amount}`] : [before * allowed.percent / 100, `${allowed.percent}%`];
  return after - before > most ? `${loads}, and one change may add ${written}` : void 0;
}

// src/config/dependency-rule.ts
function compileRule(rule, config, pathsTo = (file) => [file]) {
  const matchers = {
    files: (patterns) => {
      const matches = pathMatcher(config, patterns);
      return (file) => pathsTo(file).some(matches);
    },
    targets: (patterns) => {
      const matches = targetMatcher(config, patterns);
      return (target) => pathsTo(target.id).some((id) => matches({ ...target, id }));
    }
  };
  const restrictions = rule.type === "forbid" ? forbidding(rule, matchers) : layering(rule, matchers);
  const restrictionOf = memoize(withExceptions(restrictions, rule, matchers));
  return {
    rule,
    covers: (file) => restrictionOf(file) !== void 0,
    forbids: (file, target) => restrictionOf(file)?.forbids(target) ?? false,
    groupOf: (file) => restrictionOf(file)?.group ?? ""
  };
}
function forbidding(rule, matchers) {
  const isCovered = matchers.files(rule.from ?? ["**"]);
  const patterns = rule.forbid.map((pattern, index) => ({ index, matches: matchers.targets([pattern]) }));
  return (file) => {
    if (!isCovered(file)) return void 0;
    const applying = rule.from ? patterns : patterns.filter(({ matches }) => !matches({ id: file }));
    if (applying.length === 0) return void 0;
    return {
      group: applying.map(({ index }) => index).join(),
      forbids: (target) => applying.some(({ matches }) => matches(target))
    };
  };
}
function layering(rule, matchers) {
  const layers = rule.layers.map((patterns) => matchers.targets(patterns));
  const layerOf = (target) => layers.findIndex((matches) => matches(target));
  return (file) => {
    const own = layerOf({ id: file });
    if (own <= 0) return void 0;
    return {
      group: String(own),
      forbids: (target) => {
        const layer = layerOf(target);
        return layer >= 0 && layer < own;
      }
    };
  };
}
function withExceptions(restrictions, rule, matchers) {
  const exceptions = rule.except.map(({ from, to }, index) => ({
    index,
    appliesTo: from ? matchers.files(from) : () => true,
    allows: to && matchers.targets(to)
  }));
  return (file) => {
    const restriction = restrictions(file);
    const granted = exceptions.filter(({ appliesTo }) => appliesTo(file));
    if (!restriction || granted.some(({ allows }) => !allows)) return void 0;
    return {
      group: `${restriction.group}/${granted.map(({ index }) => index).join()}`,
      forbids: (target) => restriction.forbids(target) && !granted.some(({ allows }) => allows?.(target))
    };
  };
}

// src/graph/frameworks/rails/named-classes.ts
var ASSOCIATIONS = ["belongs_to", "has_one", "has_many", "has_and_belongs_to_many"];
var CONSTANTIZERS = ["constantize", "safe_constantize"];
var SINGULARS = [
  [/s$/, ""],
  [/ies$/, "y"],
  [/z?es$/, ""],
  [/es$/, ""],
  [/es$/, "is"],
  [/ves$/, "f"],
  [/ves$/, "fe"],
  [/ices$/, "ex"],
  [/ices$/, "ix"],
  [/i$/, "us"],
  [/a$/, "um"],
  [/a$/, "on"],
  [/ice$/, "ouse"],
  [/people$/, "person"],
  [/men$/, "man"],
  [/(?<=child)ren$|(?<=ox)en$/, ""],
  [/$/, ""]
];
function classesOfAssociation(call, owner, around) {
  const option = (name) => [call, ...around].map((each) => keywordOf(each, name)).find((value) => value !== void 0);
  const polymorphic = option("polymorphic");
  if (polymorphic && !(polymorphic.is === "literal" && !polymorphic.value)) return [];
  const given = option("class_name") ?? option("source_type");
  const word = literalText(given ?? option("source") ?? call.args[0]);
  if (word === void 0) return [];
  const isSingular = call.name === "belongs_to" || call.name === "has_one";
  const words = isSingular ? [word] : SINGULARS.flatMap(([end, to]) => end.test(word) ? word.replace(end, to) : []);
  return (given ? [word] : words.map(camelize)).flatMap((name) => placesToLook(name, owner));
}
function classOfConstantize({ on }) {
  return on?.is === "literal" ? literalText(on)?.replace(/^::/, "") : void 0;
}
function mayBeModel(file, kind, ancestors) {
  const isModelBase = (name) => /^ActiveRecord::Base$|ApplicationRecord$|^Mongoid::/.test(name);
  return kind === "module" || ancestors.some(isModelBase) || /(^|\/)models\//.test(file);
}
function placesToLook(name, owner) {
  if (name.startsWith("::")) return [name.slice(2)];
  const path = owner.split("::").filter(Boolean);
  const nested = path.map((_, index) => [...path.slice(0, path.length - index), name].join("::"));
  return path.at(-1) === name ? [name, ...nested] : [...nested, name];
}

// src/checks/forbidden/references.ts
var References = class {
  constructor(analysis, associations = ASSOCIATIONS) {
    this.analysis = analysis;
    this.associations = associations;
  }
  analysis;
  associations;
  /** The constants that are written in a file. */
  written(file) {
    const { needs, factsOf, project } = this.analysis;
    const isTest = project.roleOf(file) === "test";
    return (factsOf(file)?.constantUses ?? []).map((use) => ({
      line: use.line,
      name: use.name,
      needs: needs.constants.of(file, isTest ? this.fromTopLevel(file, use) : use)
    }));
  }
  /** The classes that its associations name, and the strings that it constantizes. */
  named(file) {
    const { methodUses = [] } = this.analysis.factsOf(file) ?? {};
    const methods = [...this.associations, ...CONSTANTIZERS];
    if (!methodUses.some(({ name }) => methods.includes(name))) return [];
    const found = [];
    this.walk(file, (code, place) => {
      if (code.is !== "call" || !methods.includes(code.name)) return;
      const name = CONSTANTIZERS.includes(code.name) ? classOfConstantize(code) : this.associated(file, code, place);
      if (name !== void 0) found.push(this.at(file, code.line, name));
    });
    return found;
  }
  /** The classes and modules that it opens. `module Billing` autoloads `Billing`, just as a use of it does. */
  opened(file) {
    const found = [];
    this.walk(file, (code, { nesting: [name = ""] }) => {
      if (code.is === "open") found.push(this.at(file, code.target.line, name));
    });
    return found;
  }
  at(file, line, name) {
    return {
      line,
      name,
      needs: this.analysis.needs.constants.of(file, { name: `::${name}`, line, scope: 0, later: true })
    };
  }
  associated(file, call, { nesting: [owner = ""], withOptions }) {
    const module = this.analysis.needs.constants.moduleNamed(file, `::${owner}`, 0);
    const ancestors = module?.ancestors().map(({ name }) => name) ?? [];
    const isOnSelf = !call.on || call.on.is === "self" || call.on.is === "variable" && withOptions.length > 0;
    if (!isOnSelf || ASSOCIATIONS.includes(call.name) && !mayBeModel(file, module?.kind, ancestors)) return void 0;
    const candidates = classesOfAssociation(call, owner, withOptions);
    const own = candidates.map((name) => this.definedNames().get(name.toLowerCase())).find(Boolean);
    return own ?? candidates.find((name) => this.analysis.needs.constants.moduleNamed(file, `::${name}`, 0)?.isFromGem);
  }
  /** A test is not replayed with the project, so the modules around a constant are tried by their names. */
  fromTopLevel(file, use) {
    const [first = ""] = use.name.split("::");
    const outer = this.nestingsIn(file).get(use.scope)?.find((name) => this.definedNames().has(`${name}::${first}`.toLowerCase()));
    return { ...use, scope: 0, name: outer === void 0 ? use.name : `::${outer}::${use.name}` };
  }
  nestingsIn = memoize((file) => {
    const nestings = /* @__PURE__ */ new Map();
    this.walk(file, (code, { nesting }) => code.is === "open" && nestings.set(code.scope, nesting));
    return nestings;
  });
  /** The full name of each constant that the project defines, by the same name in lower case. */
  definedNames = once(() => {
    const { factsOf, project } = this.analysis;
    const names = project.layout.ownFiles.flatMap((file) => factsOf(file)?.defines ?? []);
    return new Map(names.map((name) => [name.toLowerCase(), name]));
  });
  walk(file, visit) {
    const enter = (code, outer) => {
      if (!code) return;
      const place = placeInside(code, outer);
      visit(code, place);
      for (const child of childrenOf(code)) enter(child, place);
    };
    for (const code of this.analysis.factsOf(file)?.program ?? []) enter(code, { nesting: [], withOptions: [] });
  }
};
function placeInside(code, place) {
  if (code.is === "call" && code.name === "with_options")
    return { ...place, withOptions: [code, ...place.withOptions] };
  if (code.is !== "open") return place;
  const outer = code.target.root === "::" ? [] : place.nesting.slice(0, 1);
  return { nesting: [[...outer, ...code.target.path].join("::"), ...place.nesting], withOptions: [] };
}
function isOwnFile(id) {
  return id !== void 0 && !isOutside(id) && !isInGem(id);
}

// src/checks/forbidden/dependencies.ts
var KNOWN = /* @__PURE__ */ new WeakMap();
function dependenciesIn(analysis) {
  const dependencies = KNOWN.get(analysis) ?? new Dependencies(analysis);
  KNOWN.set(analysis, dependencies);
  return dependencies;
}
var Dependencies = class {
  constructor(analysis) {
    this.analysis = analysis;
    this.references = new References(analysis);
  }
  analysis;
  references;
  /** What a file loads at any time, the models that it names, and the gems whose constants it uses. */
  of = memoize((file) => {
    const linkTo = (to, { line, name }) => ({
      from: file,
      to,
      line,
      kind: "constant",
      when: "lazy",
      feature: name
    });
    const named = this.references.named(file);
    const toModels = named.flatMap((reference) => {
      const { autoload, mainProviders = [] } = reference.needs.at(-1) ?? {};
      const to = [autoload?.target, ...mainProviders.slice(0, 1)].find(isOwnFile);
      return to === void 0 || to === file ? [] : [linkTo(to, reference)];
    });
    const toGems = [...this.references.written(file), ...named].flatMap(
      (reference) => this.gemFeaturesOf(reference).map((feature) => linkTo(`gem:${feature}`, reference))
    );
    return [...this.analysis.edgesFrom(file), ...toModels, ...toGems];
  });
  /** A node with the names by which a rule can refer to it. A gem's file is known by its feature, in any version. */
  targetOf = memoize((id) => {
    const { project } = this.analysis;
    if (isOutside(id)) return { id, gem: this.gemOf(featureOf(id)) };
    const inGem = project.gems.locate(id);
    if (!inGem) return { id, feature: project.featureOf(id) };
    return { id: `gem:${project.featureOf(id) ?? inGem.path}`, gem: inGem.gem.name };
  });
  /**
   * The features behind a constant: the gem's file that defines it, and the gem with a matching name. The second works
   * even if no gem was read.
   */
  gemFeaturesOf({ name, needs }) {
    if (needs.some(({ mainProviders, autoload }) => [mainProviders[0], autoload?.target].some(isOwnFile))) return [];
    const home = needs.map((need) => this.gemFileOf(need)).findLast(Boolean);
    const path = name.replace(/^::/, "").split("::");
    const namesakes = path.flatMap(
      (_, index) => this.gemsBySpelling().get(normalizeName(path.slice(0, index + 1).join(""))) ?? []
    );
    return [...home ? [featureOf(this.targetOf(home).id)] : [], ...namesakes];
  }
  /** A namespace that several gems open, such as `Rack`, belongs to the gem that has a file named after it. */
  gemFileOf({ name, autoload }) {
    const definers = this.analysis.needs.constants.moduleNamed("", `::${name}`, 0)?.constant?.definers.keys() ?? [];
    const files = [autoload?.target ?? "", ...definers].filter(isInGem);
    return new Set(files.map(gemFolderOf)).size > 1 ? files.find((file) => isNamesake(file, name)) : files[0];
  }
  gemOf(feature) {
    const { project } = this.analysis;
    const { entries, config } = project.layout;
    for (const entry of [joinPath(config.directory, "*"), ...entries.map(({ file }) => file)]) {
      const file = project.gemsFor(entry).fileOf(feature);
      if (file !== void 0) return project.gems.locate(file)?.gem.name;
    }
    const isBelow = (required) => `${feature}/`.startsWith(`${required}/`);
    return this.gemfileEntries().find(({ name, features = [] }) => [name, ...features].some(isBelow))?.name;
  }
  /** `gem "rubyzip", require: "zip"` is indexed under both names, so that `Zip::File` leads to it. */
  gemsBySpelling = once(() => {
    const { project } = this.analysis;
    const names = [...project.declaredGems()].filter((name) => !project.buildsGem(name));
    return groupBy(
      /* @__PURE__ */ new Set([...names, ...this.gemfileEntries().flatMap(({ features = [] }) => features)]),
      normalizeName
    );
  });
  gemfileEntries = once(() => {
    const { project } = this.analysis;
    return [...project.layout.bundles.values()].flatMap(
      ({ gems }) => gems.filter(({ name }) => !project.buildsGem(name))
    );
  });
};

// src/checks/forbidden/breaches.ts
function breachesOf(rule, config, analysis) {
  const dependencies = dependenciesIn(analysis);
  const { project } = analysis;
  const { tree } = project;
  const compile = (each) => compileRule(each, config, (file) => tree.symlinks.pathsTo(file));
  const [compiled, withoutExceptions] = [compile(rule), compile({ ...rule, except: [] })];
  const graphs = rule.throughGems ? [analysis.links, analysis.gemLinks] : [analysis.links];
  const isReal = (link) => !(isInGem(link.from) && link.isOptional && link.to.startsWith("gem:"));
  const counts = (link) => link.kind !== "autoload" && (rule.when === "any" || runsAtLoad(link));
  const linksFrom = (file) => [...dependencies.of(file), ...rule.throughGems ? analysis.gemLinks.from(file) : []].filter(counts);
  const linksTo = (id) => graphs.flatMap((links) => links.to(id)).filter((link) => runsAtLoad(link) && isReal(link));
  const appliesToAll = rule.type === "forbid" && !rule.from;
  const judged = new Set(appliesToAll && rule.when === "eager" ? filesLoadedAtBoot(analysis) : analysis.files);
  const stopsAt = (file, target) => project.isReported(file) && withoutExceptions.forbids(file, target) && (appliesToAll && judged.has(file) || !compiled.forbids(file, target));
  const covered = [...judged].filter((file) => project.isReported(file) && compiled.covers(file));
  return [...groupBy(covered, (file) => compiled.groupOf(file)).values()].flatMap((group) => {
    const [sample = ""] = group;
    const isForbidden = memoize((id) => compiled.forbids(sample, dependencies.targetOf(id)));
    const firstLinks = groupBy(group.flatMap(linksFrom), ({ to }) => to);
    const nodes = /* @__PURE__ */ new Set([...firstLinks.keys(), ...graphs.flatMap((links) => [...links.targets()])]);
    const breaches = [...nodes].filter(isForbidden).flatMap((id) => {
      const target = dependencies.targetOf(id);
      const onward = waysTo(id, linksTo, (file) => isForbidden(file) || stopsAt(file, target));
      const starts = [...onward.keys()].flatMap((node) => firstLinks.get(node) ?? []).filter(({ from }) => from !== id);
      return uniqueBy(starts, ({ from }) => from).map((first) => breachFrom(first, onward, target));
    });
    return oneForEachGem(breaches);
  });
}
function waysTo(id, linksTo, isBarrier) {
  const onward = /* @__PURE__ */ new Map([[id, void 0]]);
  for (const node of onward.keys()) {
    for (const link of linksTo(node)) if (!onward.has(link.from) && !isBarrier(link.from)) onward.set(link.from, link);
  }
  return onward;
}
function breachFrom(first, onward, target) {
  const links = [first];
  for (let next = onward.get(first.to); next; next = onward.get(next.to)) links.push(next);
  const { kind, to } = links.at(-1) ?? first;
  const isNamed = !isInGem(to) && !(kind === "constant" && isOutside(to));
  return { links, target, subject: isNamed || target.gem === void 0 ? target.id : `gem ${target.gem}` };
}
function oneForEachGem(breaches) {
  const byFileAndGem = groupBy(breaches, ({ links, target }) => `${links[0].from}\0${target.gem ?? target.id}`);
  return [...byFileAndGem.values()].flatMap((group) => {
    const required = group.filter(({ subject, target }) => subject === target.id);
    return required.length > 0 ? required : group.sort((a, b) => a.links[0].line - b.links[0].line).slice(0, 1);
  });
}
function filesLoadedAtBoot({ entries, files, links, project }) {
  const isEagerLoaded = (file) => project.packageOf(file).isRailsApp && links.to(file).some(({ kind }) => kind === "autoload");
  return [...entries.map(({ entry }) => entry), ...files.filter(isEagerLoaded)];
}

// src/checks/forbidden/packwerk.ts
function packwerkViolations({ analysis, config, other }) {
  if (!config.packwerk) return [];
  const { project, factsOf } = analysis;
  const { packages, include, exclude, customAssociations, associationsExclude } = config.packwerk;
  const [isIncluded, isExcluded] = [pathMatcher(config, include), pathMatcher(config, exclude)];
  const hasNoAssociations = pathMatcher(config, associationsExclude);
  const references = new References(analysis, [...ASSOCIATIONS, ...customAssociations]);
  const packageOf = (file) => packages.find(({ name }) => isWithin(joinPath(config.directory, name), file));
  const isChecked = (file) => project.isReported(file) && !project.sources.isSkimmed(file) && isIncluded(file) && !isExcluded(file);
  const referencesIn = (file) => {
    const isLocal = ({ constant }) => factsOf(file)?.defines.some((name) => `${name}::`.startsWith(`${constant}::`)) ?? false;
    const used = [...references.written(file), ...hasNoAssociations(file) ? [] : references.named(file)];
    const opened = references.opened(file).filter(({ needs }) => needs.at(-1)?.autoload?.target).flatMap(resolved);
    return [...used.flatMap(resolved).filter((each) => !isLocal(each)), ...opened].sort((a, b) => a.line - b.line);
  };
  const drafts = analysis.files.filter(isChecked).flatMap((file) => {
    const user = packageOf(file);
    if (!user?.enforcesDependencies) return [];
    const names = other && !other.isBase ? [file, other.idOf(file)] : [file];
    const isTodo = (constant) => names.some((name) => user.todo[`::${constant}`]?.includes(relativeTo(config.directory, name)));
    return referencesIn(file).flatMap((reference) => {
      const owner = packageOf(reference.target);
      const isAllowed = !owner || owner === user || user.dependencies.includes(owner.name) || isTodo(reference.constant);
      return isAllowed ? [] : [violation(file, reference, user.name, owner.name)];
    });
  });
  return uniqueBy(drafts, ({ file, target }) => [file, target].join());
}
function resolved({ line, name, needs }) {
  if (!needs.some(({ autoload }) => autoload?.isManaged)) return [];
  const parts = needs.map(({ name: name2, autoload, mainProviders }) => ({
    name: name2,
    file: autoload?.target ?? mainProviders.find((file) => isNamesake(file, name2))
  }));
  const part = parts.findLast(({ file }) => file !== void 0);
  if (!part || !isOwnFile(part.file)) return [];
  const path = name.split("::");
  const constant = [part.name, ...path.slice(path.lastIndexOf(lastName(part.name)) + 1)].join("::");
  return [{ line, constant, target: part.file }];
}
function violation(file, { line, constant, target }, user, owner) {
  const rule = joinPath(user, "package.yml");
  const message = `\`${constant}\` belongs to the package \`${owner}\`, which \`${user}\` does not list as a dependency. Remove the reference, or add \`${owner}\` to \`dependencies\` in \`${rule}\`.`;
  return {
    kind: "forbidden-dependency",
    file,
    line,
    feature: constant,
    target,
    rule,
    message,
    chain: [{ file, line }]
  };
}

// src/checks/forbidden-dependency.ts
function forbiddenDependencies(input) {
  const rules = input.config.rules.filter((rule) => rule.type !== "budget");
  const drafts = rules.flatMap(
    (rule) => uniqueBy(
      newBreaches(rule, input).map((breach) => draftOf2(breach, rule, input)),
      ({ file, line, target }) => [file, line, target].join()
    )
  );
  return [...drafts, ...packwerkViolations(input)];
}
function newBreaches(rule, { analysis, config, other }) {
  const old = new Set(
    (other ? breachesOf(rule, config, other.analysis) : []).flatMap(({ links: [{ from }], target }) => [
      [from, target.id].join(),
      [from, `gem ${target.gem ?? ""}`].join()
    ])
  );
  const breaches = breachesOf(rule, config, analysis).filter(
    ({ links: [{ from }], subject }) => !other || !old.has([from, subject].map(other.idOf).join())
  );
  const reported = new Set(breaches.map(({ links: [{ from }], subject }) => [from, subject].join()));
  return breaches.filter(
    ({ links, subject }) => !links.slice(1).some(({ from }) => reported.has([from, subject].join()))
  );
}
function draftOf2(breach, rule, { analysis: { project }, other }) {
  const ownLinks = breach.links.filter(({ from }) => !isInGem(from)).map(outsideGem);
  const added = ownLinks.find((link) => isNew(link, other));
  const blamed = added ?? breach.links[0];
  const { file, line } = !added && bumpedGemIn(breach, project, other) || hopOf(blamed, other);
  return {
    kind: "forbidden-dependency",
    file,
    line,
    feature: blamed.feature,
    target: breach.target.id,
    rule: rule.name,
    message: explain2(breach, rule, project),
    chain: ownLinks.map((link) => hopOf(link, other))
  };
}
function outsideGem(link) {
  return isGemLink(link) && link.kind !== "constant" ? { ...link, to: `gem:${link.feature}` } : link;
}
function bumpedGemIn({ links }, project, other) {
  const bumped = links.findLast(({ from }) => isInGem(from) && other && !other.analysis.project.gems.locate(from));
  return bumped && project.gems.locate(bumped.from)?.gem.lockedAt;
}
function explain2({ links, target }, rule, { gems }) {
  const [{ from, kind, feature: constant }] = links;
  const feature = featureOf(target.id);
  const isNamedLikeGem = target.gem === void 0 || normalizeName(feature).startsWith(normalizeName(target.gem));
  const what = `\`${feature}\`${isNamedLikeGem ? "" : ` of the gem \`${target.gem ?? ""}\``}`;
  const ways = /* @__PURE__ */ new Set([
    ...kind === "constant" ? [`the constant \`${constant}\``] : [],
    ...links.flatMap((link) => gems.locate(link.from)?.gem.name ?? []).map((name) => `the gem \`${name}\``)
  ]);
  const through = ways.size > 0 ? ` through ${[...ways].join(", then ")}` : "";
  const advice = rule.type === "layers" ? "A layer may depend only on those after it." : "Remove the dependency, or add an exception to the rule.";
  return `\`${from}\` ${rule.when === "eager" ? "loads" : "depends on"} ${what}${through}. ${rule.reason ?? advice}`;
}

// src/graph/frameworks/zeitwerk/expected-constants.ts
var LAYOUT_SETTINGS = /* @__PURE__ */ new Set(["ignore", "collapse", "push_dir", "nsfile="]);
var SPELLING_SETTINGS = /* @__PURE__ */ new Set(["inflect", "inflector=", "acronym"]);
function managedFilesIn(survey) {
  const loaders = survey.stateOf(Loaders).all.filter(({ isFullyKnown }) => isFullyKnown);
  if (loaders.length === 0 || missedSetting(survey, LAYOUT_SETTINGS)) return [];
  const { sources, ownFiles } = survey.project.layout;
  const overridesCamelize = ownFiles.some((file) => sources.get(file)?.methodNames.includes("camelize"));
  const knowsSpelling = !overridesCamelize && !missedSetting(survey, SPELLING_SETTINGS);
  return loaders.flatMap((loader) => filesOf(loader, knowsSpelling));
}
function missedSetting(survey, methods) {
  const { sources, ownFiles } = survey.project.layout;
  const { settings } = survey.stateOf(Loaders);
  return ownFiles.some((file) => {
    const { methodUses = [], constantUses = [] } = sources.get(file) ?? {};
    const isAboutLoaders = () => [...methodUses, ...constantUses].some(({ name }) => /zeitwerk|loader|inflect/i.test(name));
    return methodUses.some(({ name }) => methods.has(name) && !settings.has(`${file} ${name}`)) && isAboutLoaders();
  });
}
function filesOf(loader, knowsSpelling) {
  const { setUpBy } = loader;
  if (setUpBy === void 0) return [];
  return loader.activeRoots().flatMap(([root, namespace]) => {
    const visit = (folder, above) => loader.pathsIn(folder).flatMap(({ path, isFolder, file }) => {
      const name = (knowsSpelling ? loader.inflector.nameFor(path) : void 0) ?? loader.constantFor(path);
      const steps = [...above, { path, name }];
      const below = isFolder && !loader.hasUnknownRoot ? visit(path, steps) : [];
      if (file === void 0) return below;
      const names = steps.map((step) => step.name);
      const definers = [...bindingOf(namespace, names)?.definers.keys() ?? []];
      const constant = namespace.nameOf(names.join("::"));
      return [{ file, root, steps, constant, definers, isEager: loader.isEager(path), setUpBy }, ...below];
    });
    return visit(root, []);
  });
}
function bindingOf(namespace, [name = "", ...rest]) {
  const binding = namespace.constants.get(name);
  if (rest.length === 0) return binding;
  const module = binding?.value ?? namespace.standIns.get(name);
  return module instanceof RubyModule ? bindingOf(module, rest) : void 0;
}

// src/checks/misnamed-file.ts
var CONSTANT_NAME = new RegExp("^\\p{Lu}[\\p{L}\\p{N}_]*$", "u");
function misnamedFiles({ analysis }) {
  const { project } = analysis;
  const managed = managedFilesIn(analysis.survey).filter(({ file }) => project.layout.roles.has(file));
  const files = new Set(managed.map(({ file }) => file));
  const drafts = [...groupBy(managed, ({ root }) => root).values()].flatMap((inRoot) => {
    const wrong = inRoot.filter((each) => !mayDefineItsConstant(each, files, analysis));
    const isKnownRoot = wrong.length < inRoot.length || !mayBeTakenOver(inRoot, analysis);
    const matters = (each) => otherSpelling(each, analysis) === void 0 ? isKnownRoot && each.isEager : each.isEager || !analysis.links.to(each.file).some(isRequire);
    return wrong.filter(matters).map((each) => describe(each, analysis));
  });
  return uniqueBy(drafts, ({ identity }) => identity?.join());
}
function mayDefineItsConstant(managed, managedFiles, analysis) {
  const { file, constant, definers, setUpBy, steps } = managed;
  const facts = analysis.factsOf(file);
  if (steps.some(({ name }) => !CONSTANT_NAME.test(name))) return false;
  if (!facts || facts.problem || definers.includes(file) || facts.defines.includes(constant)) return true;
  const { names } = analysis;
  if (names.isCore(constant) !== "never" || names.librariesOf(constant).length > 0) return true;
  if (definers.some((definer) => definer === setUpBy || !managedFiles.has(definer))) return true;
  const required = closure([file], (id) => analysis.links.from(id).flatMap((link) => isRequire(link) ? link.to : []));
  if (definers.some((definer) => required.has(definer))) return true;
  if (facts.defines.some((name) => normalizeName(lastName(name)) === normalizeName(lastName(constant)))) return false;
  const mayComeFromElsewhere = analysis.loadsUnseen(file) || [...required].some((id) => id.startsWith("gem:"));
  return facts.mentions.includes(lastName(constant)) || facts.methodUses.some(({ name, later }) => !later && name === "const_set") || mayComeFromElsewhere && facts.defines.every((name) => constant.startsWith(`${name}::`));
}
function mayBeTakenOver(inRoot, { project, factsOf }) {
  return inRoot.length > 2 || inRoot.some(
    ({ file, root }) => factsOf(file)?.defines.length === 0 || [...project.declaredGems()].some((gem) => normalizeName(gem).includes(normalizeName(baseName(root))))
  );
}
function otherSpelling({ file, constant }, { factsOf }) {
  const plain = (name) => name.toLowerCase().replaceAll("_", "");
  return factsOf(file)?.defines.find((name) => plain(name) === plain(constant));
}
function describe(managed, analysis) {
  const { file, constant, steps } = managed;
  const draft = (path, message) => {
    return { kind: "misnamed-file", file, line: 1, message, identity: [path] };
  };
  const invalid = steps.find(({ name }) => !CONSTANT_NAME.test(name));
  if (invalid) {
    const problem2 = `Zeitwerk turns \`${invalid.path}\` into \`${invalid.name}\`, which is not a valid constant name, and raises \`Zeitwerk::NameError\`.`;
    return draft(invalid.path, `${problem2} Rename it, or tell the loader to \`ignore\` it.`);
  }
  const respelled = otherSpelling(managed, analysis);
  const defines = analysis.factsOf(file)?.defines ?? [];
  const actual = respelled ?? defines.find((name) => normalizeName(lastName(name)) === normalizeName(lastName(constant))) ?? defines.find((name) => !constant.startsWith(`${name}::`) && !defines.some((inner) => isNamespaceOf(inner, name)));
  const problem = `Zeitwerk expects this file to define \`${constant}\`, but it ${actual ? `defines \`${actual}\`` : "does not"}. Autoloading or eager loading it raises \`Zeitwerk::NameError\`.`;
  const names = respelled?.split("::").slice(-steps.length) ?? [];
  const index = steps.findIndex(({ name }, at) => name !== names[at]);
  const step = respelled === void 0 ? void 0 : steps[index];
  if (!step) return draft(file, `${problem} Rename the constant or the file, or tell the loader to \`ignore\` it.`);
  const inflection = `inflect("${stemOf(step.path)}" => "${names[index] ?? ""}")`;
  return draft(step.path, `${problem} Rename the constant, or call \`${inflection}\` on the loader's inflector.`);
}
function isNamespaceOf(inner, outer) {
  return inner.startsWith(`${outer}::`) && /[a-z]/.test(lastName(inner));
}

// src/checks/missing/bumps.ts
function bumpBehind(providers, before, after, { project, loads }) {
  const nameOf = (id) => isOutside(id) ? featureOf(id) : project.featureOf(id) ?? id.replace(/^.*?\/lib\/|\.rb$/g, "");
  const wanted = providers.map(nameOf);
  const provides = (id) => wanted.includes(nameOf(id)) || isOutside(id) && loads.from(id).some(({ to }) => providers.includes(to));
  const provider = [...before.loadsWithGems.keys()].find(provides);
  if (provider === void 0) return void 0;
  const feature = nameOf(provider);
  const loaders = before.chainTo(provider, before.loadsWithGems).map(({ from }) => from);
  const isGone = isInGem(provider) && after.gemSet.fileOf(feature) === void 0;
  for (const file of isGone ? [provider] : loaders.toReversed()) {
    const old = project.gems.locate(file)?.gem;
    const now = after.gemSet.read.find(({ name }) => name === old?.name);
    if (!old || now?.version === old.version) continue;
    const verb = isGone ? "had" : "loaded";
    const sentence = now ? `${old.name} ${old.version} ${verb} \`${feature}\`, and ${old.name} ${now.version} no longer does.` : `This change removes ${old.name} ${old.version}, which ${verb} \`${feature}\`.`;
    return { sentence, feature, lockedAt: now?.lockedAt };
  }
  return void 0;
}

// src/checks/missing/unmet-needs.ts
function unmetNeedsIn(file, model) {
  const { needs, unknowns } = model;
  const missed = model.absences.in(file).filter((absence) => isCertainToRaise(absence, model));
  const certain = needs.of(file).filter(({ certainty, mustPrecede }) => certainty === "sure" || mustPrecede);
  return [
    ...missed.map(({ need, replay, loading }) => ({
      need: { ...need, runsAt: loading },
      when: "load",
      host: replay.entry
    })),
    ...certain.flatMap((need) => unmetNeedOf(need, model) ?? [])
  ].filter(({ need }) => !unknowns.isLeftToOthers(need));
}
function unmetNeedOf(need, model) {
  const { project, hosts, availability } = model;
  const lacking = availability.unmetIn(need);
  const entries = [...lacking.keys()].flatMap((file) => hosts.entry(file) ?? []).filter((host) => isRealEntry(host, model) && (!need.mustPrecede || need.providers.some((id) => host.has(id))));
  const atLoad = entries.find(({ entry }) => lacking.get(entry) === "load");
  if (atLoad) return { need, when: "load", host: atLoad.entry };
  if (entries.length === 0 || need.mustPrecede) return void 0;
  const all = hosts.entriesThatRun(need.file).filter((host) => isRealEntry(host, model));
  const owner = project.packageOf(need.file);
  const libraries = all.filter(({ kind, entry }) => kind === "library" && project.packageOf(entry) === owner);
  const deciding = libraries.length > 0 ? libraries : all;
  return deciding.every(({ entry }) => lacking.has(entry)) ? { need, when: "call", host: deciding[0]?.entry } : void 0;
}
function isRealEntry({ entry }, { project }) {
  return project.layout.entries.length > 0 ? !isFixture(entry) : !project.featureOf(entry)?.includes("/");
}
function isCertainToRaise({ need, replay, loading }, model) {
  const { loads, availability } = model;
  const loaders = closure(need.providers, loads.atLoadTo);
  const inBlocks = [...loaders].flatMap(loads.to).flatMap(({ lazyReason, from }) => lazyReason === "block" || lazyReason === "branch" ? from : []);
  const isRequired = loads.from(need.file).some(
    (link) => isRequire(link) && link.line <= need.line && !isOutside(link.to) && loads.isInCycle(link) && loaders.has(link.to)
  );
  if (isRequired || !isRealEntry(replay, model)) return false;
  const gem = model.project.gems.locate(need.providers[0] ?? "")?.gem.name;
  if (gem !== void 0 && replay.gemSet.read.every(({ name }) => name !== gem)) return false;
  return availability.unmetIn({ ...need, runsAt: loading, isLater: false }, [inBlocks]).has(replay.entry);
}

// src/checks/gem-failures.ts
function gemFailures({ model, other }) {
  if (!other?.isBase) return [];
  const drafts = model.hosts.entries.flatMap((host) => {
    const before = other.model.hosts.entry(other.idOf(host.entry));
    const old = before ? failuresIn(before, other.model).map(({ what }) => what) : [];
    const failure = before && failuresIn(host, model).find(({ what }) => !old.includes(what));
    const found = failure && model.project.gems.locate(failure.file);
    if (!failure || !found) return [];
    const bump = bumpBehind(failure.providers, before, host, other.model);
    const isBumped = before.gemSet.read.some(
      ({ name, version }) => name === found.gem.name && version !== found.gem.version
    );
    const require2 = host.chainTo(failure.file).findLast(({ from }) => !isInGem(from));
    const place = bump?.lockedAt ?? (isBumped ? found.gem.lockedAt : void 0) ?? (require2 && placeOf(require2));
    if (!place) return [];
    const [provider = ""] = failure.providers;
    const feature = bump?.feature ?? (isOutside(provider) ? featureOf(provider) : model.project.featureOf(provider));
    const sentences = [
      `${found.gem.name} ${found.gem.version} ${failure.what} at \`${found.path}:${failure.line}\`, so \`${host.entry}\` fails to load.`,
      bump?.sentence,
      feature !== void 0 && failure.kind === "missing-require" ? `Add \`require "${feature}"\` before ${found.gem.name} loads${bump ? ", or keep the old version" : ""}.` : "Use versions that work together."
    ];
    const message = sentences.filter(Boolean).join(" ");
    return [
      { kind: failure.kind, ...place, feature: bump?.feature, message, identity: [found.gem.name, failure.what] }
    ];
  });
  return uniqueBy(drafts, ({ identity }) => identity?.join());
}
function failuresIn(host, model) {
  const files = new Set(host.log.misses.map(({ file }) => file).filter(isInGem));
  const constants = [...files].flatMap(model.absences.in).filter((absence) => absence.replay === host && isCertainToRaise(absence, model)).map(({ need: { file, line, name, providers, outer } }) => ({
    kind: "missing-require",
    ...{ file, line, providers: [...providers, ...outer?.providers ?? []] },
    what: `uses \`${outer?.name ?? name}\` before anything has loaded it`
  }));
  const isWholeBundle = host.gemSet.isWholeBundle && host.gemSet.unread.length === 0;
  const native = host.gemSet.read.filter(({ hasExtensions }) => hasExtensions);
  const mayBeNative2 = (from, to) => native.some((gem) => from.startsWith(folderOfGem(gem)) || familyOf(to).startsWith(familyOf(gem.name)));
  const isAbsent = ({ from, to, isOptional }) => isInGem(from) && to.startsWith("gem:") && !isOptional && host.loadsWithGems.get(to)?.certain === true && !mayBeNative2(from, to);
  const features = (isWholeBundle ? host.log.links : []).filter((link) => link.when === "eager" && isAbsent(link)).map(({ from: file, line, feature, to }) => ({
    kind: "broken-require",
    file,
    line,
    providers: [to],
    what: `requires \`${feature}\`, which no gem of the bundle has,`
  }));
  return [...constants, ...features];
}
function placeOf({ from, line, declaredAt }) {
  return declaredAt ? { file: declaredAt.file, line: declaredAt.line } : { file: from, line };
}

// src/checks/fixes/require-statement.ts
import { posix } from "node:path";
function requireStatementFor(target, file, { project, links }) {
  const isSibling = (id) => !isOutside(id) && project.packageOf(id) === project.packageOf(file);
  const ownRequires = links.from(file).filter((link) => isRequire(link) && isSibling(link.to));
  const prefersRelative = ownRequires.length > 0 && ownRequires.every(({ kind }) => kind === "require_relative");
  const isRelative = prefersRelative && isSibling(target);
  const name = isOutside(target) ? featureOf(target) : isRelative ? void 0 : project.featureOf(target);
  const feature = name ?? posix.relative(`/${folderOf(file)}`, `/${target}`).replace(/\.rb$/, "");
  const literal = `"${feature.replace(/["\\#]/g, "\\$&").replaceAll("\n", "\\n")}"`;
  return { feature, statement: `${name === void 0 ? "require_relative" : "require"} ${literal}` };
}

// src/checks/missing/advice.ts
function obstacleTo(statement, { file, providers: [target = ""] }, model) {
  const { availability, hosts } = model;
  if (isOutside(target)) return void 0;
  if (isInGem(target)) {
    const gem = undeclaredGemOf(target, file, model);
    return gem && `It comes from the gem ${gem}, which the Gemfile does not name for production. Add that gem, and \`${statement}\`.`;
  }
  if (loadsAny(target, (id) => id === file, model))
    return `\`${target}\` defines it, but loads this file first. Move that require below the definition, or autoload this file.`;
  const isUncertainAtTop = (need) => need.providers.includes(file) || [...availability.uncertainIn({ ...need, runsAt: { file, line: 0 } }).keys()].some((host) => hosts.isStart(host));
  const unmet = [...availability.unmetAlone(target)].find(isUncertainAtTop);
  return unmet && `Add \`${statement}\` at a point where \`${unmet.name}\` is defined, since that file needs it to load.`;
}
function isSafeToInsert({ file, providers: [target = ""] }, model) {
  const { project, effects, hosts, links, loads, needs } = model;
  const isNew2 = (id) => !hosts.entriesAround(file).some((host) => host.loads.get(id)?.certain);
  const isOptional = (id) => links.to(id).length > 0 && links.to(id).every(({ when }) => when === "conditional");
  const isFormerLibrary = (id) => project.catalog.feature(featureOf(id))?.bundledGem !== void 0;
  const mayHarm = (id) => isOutside(id) ? id !== target && (id.startsWith("gem:") || isFormerLibrary(id)) && !project.declaresGem(featureOf(id)) : effects.has(id) || isOptional(id) || needs.definitions.extensionsIn(id).some(({ owner }) => owner.isForeign);
  const isRisky = (id) => isNew2(id) && mayHarm(id) || links.from(id).some((link) => loads.isInCycle(link));
  return !project.isTemplate(file) && (isInGem(target) || !loadsAny(target, isRisky, model));
}
function loadsAny(start2, matches, { links }) {
  return reaches([start2], (id) => links.from(id).flatMap((link) => runsAtLoad(link) ? link.to : []), matches);
}
function undeclaredGemOf(target, file, { project }) {
  const name = project.gems.locate(target)?.gem.name;
  const declarer = project.gemDeclarerOf(file);
  if (!declarer || !("gems" in declarer)) return void 0;
  const inGemspec = project.dependenciesOf(project.packageOf(file)).has(name ?? "");
  return inGemspec || declarer.gems.some((gem) => gem.name === name && isForProduction(gem)) ? void 0 : name;
}

// src/checks/missing/cause.ts
function causeOf({ need, host = "" }, head, base) {
  const [before, after] = [base.model.hosts.entry(base.idOf(host)), head.hosts.entry(host)];
  if (!before || !after) return void 0;
  const providers = need.providers.map(base.idOf);
  const provides = (id) => providers.includes(id) || base.model.loads.from(id).some(({ to, line }) => line === 0 && providers.includes(to));
  const isKept = ({ from, to, feature }) => after.log.links.some(
    (link) => link.kind !== "autoload" && base.idOf(link.from) === from && (base.idOf(link.to) === to || link.feature === feature)
  );
  const provider = [...before.loadsWithGems.keys()].find(provides);
  const chain = before.chainTo(provider ?? "").filter(({ kind }) => kind !== "constant");
  const deleted = chain.find(
    (link) => !isInGem(link.from) && !isKept({ ...link, to: originalTarget(link, base.model) })
  );
  if (deleted?.declaredAt && !deleted.convention)
    return `This change stops \`Bundler.require\` from requiring \`${deleted.feature}\` (${placeOf2(deleted.declaredAt)}), which loaded it.`;
  if (deleted && literalText(deleted.call?.args[0]) === void 0)
    return `Before this change, ${placeOf2({ file: deleted.from, line: deleted.line })} loaded it.`;
  if (deleted)
    return `This change removes \`${deleted.kind} "${deleted.feature}"\` from \`${deleted.from}:${deleted.line}\`, which loaded it.`;
  const bump = bumpBehind(need.providers, before, after, base.model);
  return bump?.lockedAt ? `${bump.sentence} The new version is locked at ${placeOf2(bump.lockedAt)}.` : bump?.sentence;
}
function placeOf2({ file, line }) {
  return `\`${file}:${line}\``;
}
function originalTarget({ from, to }, { links }) {
  return links.from(from).find(({ gemFile }) => gemFile === to)?.to ?? to;
}

// src/checks/missing/describe.ts
var MAX_PLACES = 3;
function describeUnmetNeeds(unmet, others, { model, other, hopOf: hopOf2 }) {
  const { need, host = "" } = unmet;
  const loading = need.runsAt ?? need;
  const { file, line, providers } = need;
  const [target = ""] = providers;
  const finding = { kind: "missing-require", file, line, entry: unmet.host, name: need.name };
  if (unmet.when === "deleted") {
    const removed = isOutside(target) ? `the gem ${featureOf(target)}, which defined it` : `its definition from \`${target}\``;
    const message = `\`${need.name}\` is not defined anywhere, so this raises \`NameError\`. This change removes ${removed}. Restore it, or stop using it.`;
    return { ...finding, target, message: [message, alsoIn(others)].filter(Boolean).join(" ") };
  }
  const { feature, statement } = requireStatementFor(target, file, model);
  const obstacle = obstacleTo(statement, need, model);
  const advice = obstacle ?? `Add \`${statement}\`.`;
  const cause = other?.isBase ? causeOf(unmet, model, other) : void 0;
  const [special] = model.frameworks.flatMap((framework) => framework.explain(need, host, model.project) ?? []);
  const sentences = [special?.problem ?? consequenceOf2(unmet, model), cause, special?.advice ?? advice, alsoIn(others)];
  const links = unmet.when === "load" ? model.hosts.entry(host)?.chainTo(loading.file) ?? [] : [];
  const caller = loading.file === file ? [] : [{ file: loading.file, line: loading.line }];
  return {
    ...finding,
    feature,
    target: isInGem(target) ? `gem:${feature}` : target,
    message: sentences.filter(Boolean).join(" "),
    ...links.length > 0 && { chain: [...links.map(hopOf2), ...caller, { file, line }] },
    ...!obstacle && !special && isSafeToInsert(need, model) && { fix: { action: "insert", line, text: statement } }
  };
}
function consequenceOf2({ need, when, host = "" }, { hosts, unknowns }) {
  const name = `\`${need.name.replace(/^#/, "")}\``;
  const error = /[.#]/.test(need.name) ? "NoMethodError" : "NameError";
  const result = need.name.startsWith("$") ? "it is nil" : `this raises \`${error}\``;
  if (need.mustPrecede && when === "load")
    return `${name} is opened here before it is defined, so its definition raises \`TypeError\` (superclass mismatch) when \`${host}\` loads.`;
  if (when === "alone")
    return `${name} is not defined by anything that this file requires, so ${result} when the file is required alone.`;
  if (when === "call")
    return `${name} is not defined by anything that \`${host}\` loads, so ${result} unless something else has loaded it.`;
  const replay = hosts.entry(host);
  if (!replay) return `${name} is not loaded yet when \`${host}\` is required alone, so ${result}.`;
  const isUnreadGem = (id) => id.startsWith("gem:") && unknowns.isUnread(id);
  const mayComeWithGem = isOutside(need.providers[0] ?? "") && [...replay.libraries].some(isUnreadGem);
  const proviso = mayComeWithGem ? ", unless a gem that was not read loads it" : "";
  return `${name} is not loaded yet when \`${host}\` reaches this line, so ${result}${proviso}.`;
}
function alsoIn(others) {
  if (others.length === 0) return void 0;
  const places = others.slice(0, MAX_PLACES).map(({ need }) => `\`${need.file}:${need.line}\``);
  const rest = others.length > MAX_PLACES ? ` and ${others.length - MAX_PLACES} more` : "";
  return `It is also missing for ${places.join(", ")}${rest}.`;
}

// src/checks/missing/regressions.ts
function newUnmetNeedsIn(file, model, other) {
  const { project, availability } = other.model;
  const loadsAloneThere = (host) => project.factsOf(other.idOf(host)) !== void 0 && availability.loadsAlone(other.idOf(host));
  const failsThere = ({ name }, host) => availability.failuresAtLoad(other.idOf(file)).some((each) => each.need.name === name && each.host === other.idOf(host));
  const failures = failuresAlone(file, model, other).filter(
    ({ host = "", need }) => !failsThere(need, host) && loadsAloneThere(host)
  );
  if (!other.isBase) return failures;
  const lost = model.needs.constants.undefinedIn(file).flatMap(({ use, fullNames }) => {
    const need = { ...needFor([], file), line: use.line, isLater: use.later ?? false, certainty: "sure" };
    return deletedDefinition(need, fullNames, model, other.model) ?? removedGem(need, fullNames, model, other) ?? deletedGemRequire({ ...need, name: fullNames.at(-1) ?? "" }, model, other) ?? [];
  });
  return [...failures, ...lost];
}
function failuresAlone(file, { project, hosts, availability }, other) {
  const requiresThere = (need) => isRequiredThere(need, other) && isOutside(need.providers[0] ?? "");
  const isRequirable = (host) => project.isPublic(host) && !project.isTemplate(host);
  return availability.failuresAtLoad(file).filter(
    ({ host, need }) => isRequirable(host) && (hosts.isUnloaded(host) || host === file && requiresThere(need))
  ).map((failure) => ({ ...failure, when: "load" }));
}
function isRequiredThere({ file, providers }, { model, idOf }) {
  const isProvider = (id) => providers.some((each) => idOf(each) === id);
  return model.links.from(idOf(file)).some((link) => isRequire(link) && link.when === "eager" && (isProvider(link.to) || isProvider(link.gemFile)));
}
function isUnmetThere({ file, name }, { model, idOf }) {
  return unmetNeedsIn(idOf(file), model).some(({ need }) => need.name === name);
}
function deletedDefinition(need, fullNames, head, base) {
  const name = fullNames.find((each) => base.names.definersOf(each).length > 0);
  if (name === void 0 || base.names.isForeign(name)) return void 0;
  const providers = base.names.definersOf(name);
  const owner = head.project.packageOf(need.file);
  const mayHaveMoved = fullNames.some((each) => head.names.definersOf(each).length > 0) || head.needs.users.mentionersOf(lastName(name)).some(
    (file) => head.project.factsOf(file)?.methodUses.some((use) => /^(const_set|autoload)$|eval$/.test(use.name))
  ) || head.unknowns.mayDefineUnseen(owner) || addsUnreadGem(head, base);
  if (mayHaveMoved || providers.some(head.isRequiredButAbsent)) return void 0;
  return { need: { ...need, name, providers }, when: "deleted" };
}
function removedGem(need, fullNames, head, { model: base, idOf }) {
  const before = base.needs.constantsOf(idOf(need.file)).find(({ name }) => fullNames.includes(name));
  const [provider = ""] = before?.providers ?? [];
  const gem = base.project.gems.locate(provider)?.gem.name;
  if (before?.certainty !== "sure" || gem === void 0 || !base.project.declaredGems().has(gem)) return void 0;
  const isKnown = (name) => head.project.declaredGems().has(name) || head.project.gems.all().some((each) => each.name === name);
  const isRequired = head.loads.outsideNodes().some((id) => familyOf(id) === familyOf(before.name.split("::")[0] ?? ""));
  if (isKnown(gem) || isRequired || addsUnreadGem(head, base)) return void 0;
  return { need: { ...need, name: before.name, providers: [`gem:${gem}`] }, when: "deleted" };
}
function addsUnreadGem(head, base) {
  return [...head.project.declaredGems()].some(
    (gem) => !base.project.declaredGems().has(gem) && head.unknowns.isUnreadGem(gem)
  );
}
function deletedGemRequire(need, head, { model: base, idOf }) {
  const unreadIn = ({ loads, unknowns }) => loads.outsideNodes().filter((id) => id.startsWith("gem:") && unknowns.isUnread(id));
  const features = unreadIn(base).filter((id) => familyOf(id) === familyOf(need.name));
  const [feature] = features.toSorted((a, b) => featureOf(a).length - featureOf(b).length);
  if (feature === void 0 || !head.unknowns.isUnreadGem(need.name)) return void 0;
  const unmet = unmetNeedOf({ ...need, providers: [feature, ...unreadIn(head)] }, head);
  const before = { ...need, file: idOf(need.file), isLater: true, providers: features };
  const wasMet = unmet?.host !== void 0 && base.hosts.entry(idOf(unmet.host))?.loads.has(feature);
  return wasMet && !base.availability.unmetIn(before).has(idOf(unmet.host ?? "")) ? unmet : void 0;
}

// src/checks/missing/wrong-scope.ts
var ADDS_CONSTANTS = /^(const_set|include|prepend|autoload)$|eval$/;
function wrongScopesIn(file, model) {
  const { project, needs, unknowns, hosts } = model;
  if (!project.isSource(file) || unknowns.mayDefineUnseen(project.packageOf(file))) return [];
  const drafts = needs.constants.undefinedIn(file).flatMap(({ use, fullNames }) => {
    const [first = ""] = use.name.split("::");
    const mayBeEvaluated = use.scope === 0 && hosts.isUnloaded(file);
    if (first === "" || mayBeEvaluated || !isLookupKnown(file, use, fullNames, model)) return [];
    const meant = !fullNames.includes(first) ? hiddenByOwnModule(file, use, fullNames, model) : inSkippedNamespace(file, use, model) ?? ownConstantEndingIn(use.name, file, model);
    if (!meant) return [];
    const { name, definer: target } = meant;
    const problem = `Ruby does not find \`${use.name}\` from this scope, so this raises \`NameError\`.`;
    const message = `${problem} You may mean \`${name}\`${target === void 0 ? "" : `, which \`${target}\` defines`}.`;
    return [{ kind: "missing-require", file, line: use.line, target, name, message, identity: [file, use.name] }];
  });
  return uniqueBy(drafts, ({ name }) => name);
}
function isLookupKnown(file, use, fullNames, { names, needs }) {
  const inEveryObject = needs.constants.scopeOf(file, 0).module.lineage;
  const isKnown = (owner) => owner === "" || names.isCore(owner) === "always" || names.definersOf(owner).length > 0 && !names.isForeign(owner) || inEveryObject.some(({ name }) => name === owner);
  const word = lastName(fullNames[0] ?? "");
  const onlyAutoloads = (mentioner) => needs.definitions.autoloadsIn(mentioner).some(({ name }) => lastName(name) === word);
  const { id, module } = needs.constants.scopeOf(file, use.scope);
  return id === use.scope && module.ancestors().every(({ subclassedIn, superclass }) => !subclassedIn || superclass) && fullNames.every(
    (name) => isKnown(ownerOf(name)) && names.definersOf(name).length === 0 && !names.isForeign(name)
  ) && needs.users.mentionersOf(word).every(onlyAutoloads);
}
function mayBeMixedIn(owner, user, includers, { needs, project }) {
  const mixesIn = (file) => needs.users.mentionersOf("include").includes(file) || (project.factsOf(file)?.methodUses ?? []).some(({ name, later }) => later && /^(include|prepend)$/.test(name));
  const { mixins } = needs.definitions;
  const opensSingleton = project.factsOf(user)?.program.some((code) => contains(code, ({ is }) => is === "singleton"));
  return mixins("module").has(owner) || opensSingleton === true && mixins("singleton").has(owner) || includers.some(mixesIn);
}
function inSkippedNamespace(file, use, model) {
  const { names, needs } = model;
  const scope = needs.constants.scopeOf(file, use.scope).module.name;
  for (let owner = ownerOf(scope); owner !== ""; owner = ownerOf(owner)) {
    const name = `${owner}::${use.name}`;
    const [definer] = names.definersOf(name);
    if (definer === void 0 || `${scope}::`.startsWith(`${name}::`)) continue;
    return mayBeMixedIn(owner, file, [file], model) ? void 0 : { name, definer };
  }
  return void 0;
}
function hiddenByOwnModule(file, use, fullNames, model) {
  const { names, project } = model;
  const [first = "", second = ""] = use.name.split("::");
  const owner = ownerOf(fullNames[0] ?? "");
  const definers = names.definersOf(owner);
  const mayAddConstants = (definer) => project.factsOf(definer)?.methodUses.some(({ name }) => ADDS_CONSTANTS.test(name)) ?? true;
  const isHidden = use.later && owner.endsWith(`::${first}`) && fullNames[0] === `${owner}::${second}`;
  if (!isHidden || !definers.includes(file) || definers.some(mayAddConstants)) return void 0;
  return names.isForeign(first) ? { name: `::${use.name}` } : ownConstantEndingIn(use.name, file, model);
}
function ownConstantEndingIn(written, file, model) {
  const { names, needs, project } = model;
  const path = written.split("::").slice(0, 2).join("::");
  const isError = (name) => (needs.constants.moduleNamed(file, `::${name}`, 0)?.ancestors() ?? []).some((each) => /Error$/.test(each.name));
  const isTelling = (name) => (/^[A-Z\d]+_/.test(path) || isError(name)) && !mayBeMixedIn(ownerOf(name), file, needs.users.filesNaming([lastName(ownerOf(name))]), model);
  return names.definersOfAny(lastName(path)).filter((definer) => project.packageOf(definer) === project.packageOf(file)).flatMap((definer) => (project.factsOf(definer)?.defines ?? []).map((name) => ({ name, definer }))).find(({ name }) => `::${name}`.endsWith(`::${path}`) && (path.includes("::") || isTelling(name)));
}
function ownerOf(fullName) {
  return fullName.replace(/(^|::)[^:]+$/, "");
}

// src/checks/missing-require.ts
var AT_LOAD = "at load";
function missingRequires(input) {
  const { model, files, config, other } = input;
  const isStandalone = pathMatcher(config, config.standalone);
  const judged = files.filter((file) => isJudged2(file, model));
  const unmetNeeds = judged.flatMap((file) => {
    const found = [
      ...unmetNeedsIn(file, model),
      ...other ? newUnmetNeedsIn(file, model, other) : [],
      ...isStandalone(file) && model.project.isSource(file) ? unmetWhenAlone(file, model) : []
    ];
    const causes = found.filter((unmet) => !followsFromAnother(unmet, found, model));
    return uniqueBy(causes, ({ need }) => need.providers[0] ?? need.name);
  });
  const sharedCauseOf = ({ need }) => [
    model.project.packageOf(need.file).root,
    need.providers[0] ?? need.name
  ];
  const sharing = groupBy(unmetNeeds, (unmet) => sharedCauseOf(unmet).join("\0"));
  const isSeparate = (unmet) => other !== void 0 && isRequiredThere(unmet.need, other) && (sharing.get(sharedCauseOf(unmet).join("\0")) ?? []).some(
    (each) => each !== unmet && isUnmetThere(each.need, other)
  );
  const causeOf2 = (unmet) => isStandalone(unmet.need.file) || isSeparate(unmet) ? sharedCauseOf(unmet).with(0, unmet.need.file) : sharedCauseOf(unmet);
  const drafts = [...groupBy(unmetNeeds, (unmet) => causeOf2(unmet).join("\0")).values()].flatMap((group) => {
    const heeded = group.filter(({ need }) => !isIgnored("missing-require", need, model.project));
    const [first = group[0], ...others] = heeded.toSorted(
      (a, b) => Number(b.when === "load") - Number(a.when === "load")
    );
    if (!first) return [];
    const identity = first.when === "load" && !isStandalone(first.need.file) ? [...causeOf2(first), AT_LOAD] : causeOf2(first);
    return { ...describeUnmetNeeds(first, others, input), identity };
  });
  const explained = new Set(unmetNeeds.map(({ need }) => `${need.file}:${need.line}`));
  const wrongScopes = judged.flatMap((file) => wrongScopesIn(file, model)).filter(({ file, line }) => !explained.has(`${file}:${line}`));
  return [...drafts, ...wrongScopes, ...gemFailures(input)];
}
function isJudged2(file, { project, hosts }) {
  if (project.factsOf(file)?.problem || !project.isReported(file)) return false;
  return project.isTemplate(file) ? hosts.isRendered(file) : project.isSource(file);
}
function unmetWhenAlone(file, { project, needs, availability, unknowns }) {
  const isAutoloaded = ({ autoload }) => autoload?.isManaged === true && autoload.registrars.some((each) => project.packageOf(each) === project.packageOf(file));
  const autoloaded = needs.of(file).filter(isAutoloaded);
  const leadsToAutoload = ({ name }) => autoloaded.some((each) => `${each.name}::`.startsWith(`${name}::`));
  return needs.of(file).filter((need) => need.certainty !== "possible" && !leadsToAutoload(need)).filter((need) => !unknowns.isLeftToOthers(need) && !availability.isRequiredFor(need)).map((need) => ({ need, when: "alone" }));
}
function followsFromAnother({ need }, all, { hasBrokenRequire }) {
  if (hasBrokenRequire(need.file) && !need.providers.some(isOutside)) return true;
  const isWithin2 = (inner, outer) => inner.line === outer.line && inner.name.startsWith(`${outer.name}::`);
  const isOfGem = ({ name, providers: [id = ""] }) => isInGem(id) && isNamesake(id, name);
  return all.some(
    ({ need: other }) => isWithin2(need, other) ? isOfGem(other) : isWithin2(other, need) && !isOfGem(need)
  );
}

// src/graph/frameworks/hanami.ts
function isAutoloadedByHanami(file, project) {
  const root = project.bundleOf(file)?.folder ?? "";
  const application = project.factsOf(joinPath(root, "config/app.rb"));
  if (!application?.constantUses.some(({ name }) => /^(::)?Hanami::App$/.test(name))) return false;
  const namespaces = application.defines.flatMap((name) => /^(.+)::App$/.exec(name)?.[1] ?? []);
  const folders = ["app", "slices", ...namespaces.map((name) => `lib/${underscore(name)}`)];
  return folders.some((folder) => isWithin(joinPath(root, folder), file));
}

// src/checks/orphan-file.ts
function orphanFiles({ analysis, other }) {
  const library = analysis.files.filter(
    (file) => analysis.project.isSource(file) && analysis.project.featureOf(file) !== void 0
  );
  return [...other?.isBase ? unloaded(library, analysis, other) : [], ...unshipped(library, analysis)];
}
function unloaded(library, analysis, base) {
  const { project } = analysis;
  const isOld = (file) => base.analysis.project.revision.files.has(base.idOf(file));
  const added = library.filter((file) => !isOld(file));
  if (added.length === 0 || project.layout.entries.length === 0 || hasUnknownLoader(analysis)) return [];
  const guessed = new Set(analysis.files.flatMap((file) => analysis.guessesOf(file)));
  const isLoaded = (file) => guessed.has(file) || analysis.hostsOf(file).length > 0 || analysis.links.to(file).length > 0;
  const isLoadedByFramework = (file) => isLoadedByConvention(`${project.featureOf(file) ?? ""}.rb`) || isAutoloadedByHanami(file, project);
  const isAmongUnloaded = (file) => {
    const neighbours = nearest(file, library.filter(isOld));
    return neighbours.length > 0 && !neighbours.some(isLoaded);
  };
  return added.filter((file) => !isLoaded(file) && !isLoadedByFramework(file) && !isAmongUnloaded(file)).filter((file) => !isUsedByName(file, analysis)).map((file) => ({
    kind: "orphan-file",
    file,
    line: 1,
    feature: project.featureOf(file),
    message: "Nothing in the project loads this new file. Require or autoload it, unless users are meant to require it themselves."
  }));
}
function hasUnknownLoader({ survey, project }) {
  return survey.stateOf(Loaders).all.some(({ isFullyKnown, setUpBy }) => !isFullyKnown && setUpBy !== void 0 && project.isSource(setUpBy));
}
function nearest(file, files) {
  for (let folder = folderOf(file); folder !== ""; folder = folderOf(folder)) {
    const found = files.filter((each) => isWithin(folder, each));
    if (found.length > 0) return found;
  }
  return [];
}
function isUsedByName(file, analysis) {
  const names = new Set(analysis.definitionsIn(file).map(lastName));
  const mayUse = (user) => analysis.factsOf(user)?.constantUses.some(({ name }) => name.split("::").some((part) => names.has(part))) ?? false;
  return analysis.files.filter((user) => user !== file && analysis.project.isSource(user) && mayUse(user)).some((user) => analysis.referencesIn(user).some(({ provider }) => provider === file));
}
function unshipped(library, { project, hostsOf }) {
  return library.flatMap((file) => {
    const owner = project.packageOf(file);
    const [gemspec] = owner.gemspecs;
    if (!gemspec || owner.gemspecs.some(({ ships }) => ships?.(file) ?? true)) return [];
    if (!hostsOf(file).some(({ entry }) => project.packageOf(entry) === owner)) return [];
    const [manifest] = gemspec.fileSources?.flatMap((source) => "manifest" in source ? source.manifest : []) ?? [];
    const list = manifest === void 0 ? "the list" : `\`${joinPath(owner.root, manifest)}\``;
    const message = `The gem loads this file, but the \`files\` of \`${gemspec.file}\` leave it out, so the built gem raises \`LoadError\`. Add it to ${list}.`;
    return [{ kind: "orphan-file", file, line: 1, target: gemspec.file, message }];
  });
}

// src/checks/shadowed-file.ts
var MAX_ACCIDENTS = 3;
function shadowedFiles({ analysis: { project } }) {
  const clashes = project.layout.ownFiles.flatMap((file) => clashOf(file, project) ?? []);
  return [...groupBy(clashes, ({ file, library }) => `${project.packageOf(file).root} ${library}`).values()].filter((ofLibrary) => ofLibrary.length <= MAX_ACCIDENTS).flat().map(({ file, feature, target, library }) => {
    const hidden = target.startsWith("stdlib:") ? "Ruby's own library" : `the file of the gem \`${library}\``;
    const message = `This file is on the load path, so \`require "${feature}"\` can load it instead of ${hidden}, even when another gem requires it. Move it into a subfolder, or rename it.`;
    return { kind: "shadowed-file", file, line: 1, feature, target, message };
  });
}
function clashOf(file, project) {
  const { catalog, config } = project.layout;
  const [owner, feature] = [project.packageOf(file), project.featureOf(file)];
  const hasLoadPath = owner.gemspecs.length > 0 || owner.isRailsApp || config.loadPaths !== void 0;
  if (feature === void 0 || !hasLoadPath || !project.isSource(file) || project.isTemplate(file)) return void 0;
  if (catalog.isStandard(feature)) {
    const library = libraryOf(feature);
    const isHarmless = catalog.feature(feature)?.builtIn === true || isSourceOf(library, owner, project);
    return isHarmless ? void 0 : { file, feature, target: `stdlib:${feature}`, library };
  }
  const gem = project.gems.locate(project.gemsFor(file).fileOf(feature) ?? "")?.gem;
  return gem && !isFoundByPath(feature) ? { file, feature, target: `gem:${feature}`, library: gem.name } : void 0;
}
function isSourceOf(library, { gemspecs }, { layout: { catalog } }) {
  return gemspecs.some(
    ({ name }) => normalizeName(name) === normalizeName(library) || catalog.isStandard(name) || catalog.isStandard(name.replaceAll("-", "/"))
  );
}
function isFoundByPath(feature) {
  return /(^|\/)(generators|tasks|templates)\/|(_plugin|\/discover)$/.test(feature);
}

// src/checks/features/former-libraries.ts
function formerLibraryBehind(link, analysis) {
  const library = isOutside(link.to) ? analysis.project.catalog.formerLibrary(featureOf(link.to)) : void 0;
  if (!library || link.gemFile !== void 0 || mayBeForOlderRuby(link, analysis)) return void 0;
  const { name, since, kept } = library;
  if (!kept) {
    const state = link.to.startsWith("stdlib:") ? "a default gem" : "part of Ruby";
    const isAnnounced = compareVersions(since, RUBIES.at(-1) ?? "") > 0;
    const reason = isAnnounced ? `\`${name}\` is due to leave the default gems in Ruby ${since}, and under Bundler this will then raise \`LoadError\`.` : `\`${name}\` is not ${state} since Ruby ${since}, so under Bundler this raises \`LoadError\`.`;
    return { ...library, reason };
  }
  const use = removedPartUsedBy(link.from, kept, analysis);
  if (use === void 0) return void 0;
  return { ...library, reason: `Ruby ${since} removed most of \`${name}\`, including ${use}.` };
}
function mayBeForOlderRuby({ from, isGuarded, lazyReason }, { factsOf }) {
  const asksForVersion = factsOf(from)?.constantUses.some(({ name }) => name.endsWith("RUBY_VERSION")) ?? false;
  return lazyReason === "branch" || lazyReason === "guard" || isGuarded === true && asksForVersion;
}
function removedPartUsedBy(requirer, { constant, members }, { project, files, factsOf }) {
  const { catalog } = project;
  const isRemoved = (name) => !members.test(name);
  const isLibraryMethod = (name) => name === "new" || catalog.methodProviders(name).some(({ method }) => method.owner === constant && method.singleton);
  const inPackage = files.filter(
    (file) => project.isSource(file) && project.packageOf(file) === project.packageOf(requirer)
  );
  for (const file of [requirer, ...inPackage]) {
    const { methodUses = [], constantUses = [] } = factsOf(file) ?? {};
    const calls = methodUses.filter(({ on, name }) => on?.replace(/^::/, "") === constant && isRemoved(name) && isLibraryMethod(name)).map((use2) => ({ ...use2, name: `${constant}.${use2.name}` }));
    const constants = constantUses.filter(({ name }) => {
      const [outer, inner] = name.replace(/^::/, "").split("::");
      return outer === constant && inner !== void 0 && isRemoved(inner) && catalog.constantProviders(`${outer}::${inner}`).length > 0;
    });
    const use = [...calls, ...constants].find(({ guarded }) => !guarded);
    if (use) return `\`${use.name}\`, which \`${file}:${use.line}\` uses`;
  }
  return void 0;
}

// src/checks/undeclared-gem.ts
var DEBUGGERS = /^(pry(-byebug|-nav|-remote|-debugger)?|byebug|debug|debugger|ruby-debug)$/;
function undeclaredGems({ analysis, other }) {
  const { project } = analysis;
  const drafts = analysis.files.filter((file) => project.isSource(file) && !project.isTemplate(file)).flatMap((file) => analysis.links.from(file)).filter(({ from, to }) => isOutside(to) || project.packageOf(to) !== project.packageOf(from)).filter((link) => isRequire(link) && !link.isOptional && !link.declaredAt && !isShadowedAtHead(link, other)).flatMap((link) => {
    const { from: file, line, feature, to: target } = link;
    const owner = project.packageOf(file);
    const gemspec = owner.isRailsApp ? void 0 : owner.gemspecs[0];
    const problem = gemspec ? problemInGem(link, owner, analysis) : problemInApplication(link, analysis);
    if (!problem) return [];
    const identity = [gemspec?.file ?? owner.root, problem.subject];
    return [{ kind: "undeclared-gem", file, line, feature, target, message: problem.message, identity }];
  });
  return uniqueBy(drafts, ({ identity }) => identity?.join());
}
function isShadowedAtHead({ to }, other) {
  return other?.isBase === false && to.startsWith("stdlib:") && other.analysis.resolver.isOwn(featureOf(to));
}
function problemInApplication(link, analysis) {
  const { project } = analysis;
  const [bundle, { ruby }] = [project.bundleOf(link.from), project.layout];
  const library = isUnconditional(link) ? formerLibraryBehind(link, analysis) : void 0;
  if (!library || bundle?.lockfile === void 0 || ruby === void 0) return void 0;
  const isDeclared = [...bundle.locked, ...bundle.gems.map(({ name }) => name)].includes(library.name);
  if (isDeclared || compareVersions(ruby, library.since) < 0 || !runsUnderBundler(link.from, analysis))
    return void 0;
  return { subject: library.name, message: `${library.reason} Add \`gem "${library.name}"\` to the Gemfile.` };
}
function problemInGem(link, owner, analysis) {
  const { project } = analysis;
  const hosts = analysis.hostsOf(link.from).filter(({ entry }) => project.packageOf(entry) === owner);
  if (hosts.length === 0 || owner.gemspecs.some((each) => each.computesDependencies)) return void 0;
  const { read, unread } = project.gemsFor(link.from);
  const available = /* @__PURE__ */ new Set([...project.dependenciesOf(owner), ...[...read, ...unread].map(({ name }) => name)]);
  const declare = (gem2) => `Add \`add_dependency "${gem2}"\` to \`${owner.gemspecs[0]?.file ?? ""}\`.`;
  const library = formerLibraryBehind(link, analysis);
  if (library) {
    const isNeeded = link.to.startsWith("stdlib:") || isNeededToLoad(link, hosts);
    if (available.has(library.name) || !isNeeded) return void 0;
    return { subject: library.name, message: `${library.reason} ${declare(library.name)}` };
  }
  const feature = featureOf(link.to);
  if (isLeftoverDebugger(link, analysis) && !available.has(feature)) {
    const problem2 = `The gem does not depend on the debugger \`${feature}\`, so this raises \`LoadError\` for its users.`;
    return { subject: feature, message: `${problem2} Delete the line.` };
  }
  if (!isNeededToLoad(link, hosts)) return void 0;
  const siblings = isOutside(link.to) ? [] : project.packageOf(link.to).gemspecs.map(({ name }) => name);
  const gem = isOutside(link.to) ? gemNamedLike(feature, analysis) : siblings[0];
  if (siblings.some((name) => available.has(name))) return void 0;
  const isAbsent = isOutside(link.to) ? noDependencyHas(link, gem, owner, analysis) : gem !== void 0;
  if (!isAbsent || gem !== void 0 && available.has(gem)) return void 0;
  const problem = `The gem needs \`${gem ?? feature}\` to load, but does not depend on it, so its users get a \`LoadError\`.`;
  const advice = gem === void 0 ? "Add the gem that has it to the gemspec, or delete the line." : declare(gem);
  return { subject: gem ?? feature.split("/")[0] ?? "", message: `${problem} ${advice}` };
}
function isNeededToLoad({ from, when }, hosts) {
  return when === "eager" && hosts.some(({ loads }) => loads.get(from)?.certain);
}
function isLeftoverDebugger(link, analysis) {
  if (!DEBUGGERS.test(featureOf(link.to)) || !isUnconditional(link) || !absenceOf(link, analysis)) return false;
  const { constantUses = [], defines = [] } = analysis.factsOf(link.from) ?? {};
  return ![...constantUses.map(({ name }) => name), ...defines].some((name) => /pry|byebug|debug|console/i.test(name));
}
function gemNamedLike(feature, { project }) {
  const names = [feature, feature.split("/")[0] ?? ""].map(normalizeName);
  return names.flatMap((name) => [...project.declaredGems()].filter((gem) => normalizeName(gem) === name))[0];
}
function noDependencyHas(link, gem, owner, analysis) {
  const absence = absenceOf(link, analysis);
  if (absence?.is !== "unknown") return absence?.is === "not-in-dependencies";
  const [first = ""] = featureOf(link.to).split("/").map(normalizeName);
  const isRelated = (name) => normalizeName(name).startsWith(first) || first.startsWith(normalizeName(name));
  const isForDevelopment = owner.gemspecs.some(
    ({ developmentDependencies }) => developmentDependencies.includes(gem ?? "")
  );
  return isForDevelopment && ![...analysis.project.dependenciesOf(owner)].some(isRelated);
}

// src/checks/unused-gem.ts
var TASK_OR_ASSET = /^(app|assets|vendor\/assets|lib\/(assets|generators))\/|^lib\/.*\.rake$/;
var REQUIRE_OR_GEM = /^[^#\n]*\b(?:require|gem)[ (]+["']([\w/.-]+)["']/gm;
function unusedGems({ model: head, other }) {
  if (!other?.isBase || head.project.gems.all().length === 0) return [];
  const base = other.model;
  return usesInChangedFiles(base, head).flatMap(({ gem, use }) => {
    const place = declarationOf(gem.name, use.file, head);
    if (!place || offersMoreThanCode(gem)) return [];
    const nodes = nodesOf(gem, base);
    if (nodes.length === 0 || nodes.some((id) => isUsed(id, gem, base, head))) return [];
    if (nodes.some((id) => isInGem(id) ? hasEffect(id, base) : base.unknowns.isUnread(id))) return [];
    if (head.project.gems.all().some((each) => each.name !== gem.name && asksFor(each, gem))) return [];
    const requires = requiresOf(gem, head).map(({ from, line }) => `\`${from}:${line}\``);
    const what = requires.length > 0 ? `it and its require at ${requires.join(", ")}` : "it";
    const message = `This change removes the last use of ${gem.name}, at \`${use.file}:${use.line}\`, and loading the gem only defines its own names. Remove ${what}, unless a test needs it.`;
    return [{ kind: "unused-gem", ...place, feature: gem.name, target: `gem:${gem.name}`, message }];
  });
}
function offersMoreThanCode({ executables, hasExtensions, contents }) {
  return executables.length > 0 || hasExtensions || contents.paths.some((path) => TASK_OR_ASSET.test(path));
}
function asksFor({ dependencies, contents }, gem) {
  if (dependencies.includes(gem.name)) return true;
  const ownFeatures = new GemSet([gem]);
  const namesGem = (path) => [...textOf(path, contents).matchAll(REQUIRE_OR_GEM)].some(
    ([, name = ""]) => name === gem.name || ownFeatures.fileOf(name) !== void 0
  );
  return contents?.paths.some((path) => /^lib\/.*\.rb$/.test(path) && namesGem(path)) ?? false;
}
function textOf(path, contents) {
  try {
    return contents?.read(path, MAX_FILE_BYTES).toString() ?? "";
  } catch (error) {
    if (error instanceof FileTooLarge) return "";
    throw error;
  }
}
function requiresOf(gem, { links, loads }) {
  return loads.outsideNodes().flatMap((id) => links.to(id)).filter(({ call, gemFile = "" }) => call?.name === "require" && gemFolderOf(gemFile) === folderOfGem(gem)).filter(({ declaredAt }) => !declaredAt);
}
function usesInChangedFiles(base, head) {
  const [before, after] = [base.project.revision.files, head.project.revision.files];
  const uses = base.project.layout.ownFiles.filter((file) => before.get(file)?.blob !== after.get(file)?.blob).flatMap(
    (file) => base.needs.of(file).flatMap(({ sources: [source = ""], line }) => {
      const gem = base.project.gems.locate(source)?.gem;
      return gem ? { gem, use: { file, line } } : [];
    })
  );
  return uniqueBy(uses, ({ gem }) => gem.name);
}
function declarationOf(name, user, { project }) {
  const inGemspec = project.packageOf(user).gemspecs.flatMap(({ file, requirements }) => requirements.map((each) => ({ ...each, file, groups: ["default"] })));
  const found = [...inGemspec, ...project.bundleOf(user)?.gems ?? []].find((each) => each.name === name);
  return found && isForProduction(found) ? { file: found.file, line: found.line } : void 0;
}
function nodesOf(gem, { loads }) {
  const required = loads.outsideNodes().flatMap((id) => loads.from(id).map(({ to }) => to)).filter((id) => gemFolderOf(id) === folderOfGem(gem));
  return [...closure(required, loads.atLoadFrom)];
}
function isUsed(id, gem, base, head) {
  if (!isInGem(id)) {
    const needs = head.needs.users.of(id).flat();
    return needs.some((need) => head.project.isSource(need.file) && !head.availability.isRequiredFor(need));
  }
  const { definitions } = base.needs;
  const { defines = [] } = base.project.factsOf(id) ?? {};
  const words = [
    ...gem.name.split("-").slice(-1),
    ...[...defines, ...definitions.autoloadsIn(id).map(({ name }) => name)].map((name) => name.split("::")[0] ?? ""),
    ...definitions.extensionsIn(id).flatMap(({ name, owner }) => owner.isFromGem || owner.attached?.isFromGem ? [] : name)
  ];
  return words.some(
    (word) => [...head.needs.users.filesNaming([word]), ...head.needs.users.mentionersOf(word)].some(
      (file) => ![folderOfGem(gem), gemFolderOf(id)].includes(gemFolderOf(file))
    )
  );
}

// src/checks/all-checks.ts
var CODE_CHECKS = {
  "broken-require": (input) => [...brokenRequires(input), ...brokenInProduction(input)],
  "misnamed-file": misnamedFiles,
  "shadowed-file": shadowedFiles,
  "missing-require": (input) => [...onModel(missingRequires)(input), ...missingInRakefile(input)],
  "early-load": earlyLoads,
  "circular-require": circularRequires,
  "double-load": doubleLoads,
  "undeclared-gem": undeclaredGems,
  "dead-require": onModel(deadRequires),
  "duplicate-require": duplicateRequires,
  "orphan-file": orphanFiles,
  "unused-gem": onModel(unusedGems)
};
var RULE_CHECKS = {
  "forbidden-dependency": forbiddenDependencies,
  "budget-exceeded": entryBudgets
};
function runChecks(checks, input) {
  const drafts = Object.entries(checks).flatMap(([kind, check]) => {
    const severity = input.config.severity[kind] ?? DEFAULT_SEVERITY[kind];
    return severity === "off" ? [] : check(input).map((draft) => ({ ...draft, severity }));
  });
  return withoutConsequences(drafts, input);
}
function isSilenced(draft, { analysis }) {
  if (GATING_KINDS.includes(draft.kind)) return false;
  const places = draft.kind === "circular-require" ? draft.chain ?? [] : [draft];
  return places.some((place) => isIgnored(draft.kind, place, analysis.project)) || !analysis.project.isReported(draft.file);
}

// src/compare/findings.ts
var STATUSES = ["new", "existing", "fixed"];
var SEVERITIES = ["error", "warning", "notice"];
function changedDrafts(checks, base, head) {
  const [before, after] = [runChecks(checks, base), runChecks(checks, head)];
  const only = (input, own, others) => {
    const unmatched = groupBy(others, (draft) => identityOf(draft, (id) => id));
    const hasMatch = (draft) => unmatched.get(identityOf(draft, input.other?.idOf))?.pop() !== void 0;
    return own.filter((draft) => !hasMatch(draft) && !isSilenced(draft, input));
  };
  return { base: only(base, before, after), head: only(head, after, before) };
}
function findingsOf({ base, head }) {
  return [...head.map((draft) => findingOf(draft, "new")), ...base.map((draft) => findingOf(draft, "fixed"))];
}
function findingOf({ kind, severity, identity, entry, name, fix, ...rest }, status) {
  return { kind, severity, status, ...rest, ...fix && status !== "fixed" && { fix } };
}
function worstFirst(findings) {
  const rank = ({ status, severity, kind }) => STATUSES.indexOf(status) * 1e3 + SEVERITIES.indexOf(severity) * 100 + FINDING_KINDS.indexOf(kind);
  return findings.toSorted(
    (a, b) => rank(a) - rank(b) || Number(a.file > b.file) - Number(a.file < b.file) || a.line - b.line
  );
}
function identityOf({ kind, file, target = "", rule = "", identity }, idOf = (id) => id) {
  return [kind, rule, ...identity?.map(idOf).sort() ?? [idOf(file), idOf(target)]].join("\0");
}

export {
  Deletion,
  helpersOf,
  isNamedByHelper,
  counterparts,
  loadsIndirectly,
  needsRequire,
  sizeBefore,
  unmatchedEntryBudgets,
  compileRule,
  dependenciesIn,
  AT_LOAD,
  CODE_CHECKS,
  RULE_CHECKS,
  runChecks,
  isSilenced,
  changedDrafts,
  findingsOf,
  findingOf,
  worstFirst
};
