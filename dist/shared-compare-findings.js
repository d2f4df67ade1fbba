import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  targetMatcher
} from "./shared-config-target-matcher.js";
import {
  isRequire,
  runsAtLoad,
  spellingsOf
} from "./shared-graph-usage-needs.js";
import {
  compareVersions,
  isActiveSupport,
  isLoadedByConvention,
  isRailsFramework
} from "./shared-project-sources.js";
import {
  globMatcher,
  pathMatcher
} from "./shared-config-path-matcher.js";
import {
  isFixture,
  isTestCase
} from "./shared-project-file-roles.js";
import {
  folderOf,
  joinPath,
  relativeTo,
  squash
} from "./shared-project-paths.js";
import {
  contains,
  literalText
} from "./shared-parse-walk.js";
import {
  DEFAULT_SEVERITY,
  FINDING_KINDS,
  GATING_KINDS
} from "./shared-config-finding-kinds.js";
import {
  append,
  closure,
  groupBy,
  memoize,
  once,
  reaches,
  uniqueBy
} from "./shared-collections.js";
import {
  featureOf,
  isOutside
} from "./shared-graph-require-graph.js";

// src/checks/broken-require.ts
function brokenRequires(subject) {
  const { analysis, other } = subject;
  const failures = analysis.logs.flatMap((log) => log.failures).filter(isCertain);
  const claims = [...failures.map(absentFile), ...other ? deletedFeatures(subject, other) : []];
  const isFoundElsewhere = ({ file, line, feature }) => analysis.links.from(file).some((link) => link.line === line && link.feature === feature && !isOutside(link.to));
  return uniqueBy(claims, ({ file, line, target }) => `${file}:${line}:${target ?? ""}`).filter(
    (claim) => !isFoundElsewhere(claim) && !analysis.project.isTemplate(claim.file) && !isFixture(claim.file)
  );
}
function isCertain({ isOptional, isGuarded, actual }) {
  return !isOptional && (!isGuarded || actual !== void 0);
}
function absentFile({ file, line, feature, path, actual }) {
  const message = actual === void 0 ? `There is no \`${path}\`, so this raises \`LoadError\`. Correct the path, or delete the line.` : `The file is spelt \`${actual}\`. Letter case counts on Linux, where this raises \`LoadError\`. Match the case.`;
  return { kind: "broken-require", file, line, feature, target: actual ?? path, message };
}
function deletedFeatures({ analysis }, other) {
  const { project } = analysis;
  const known = other.analysis.project.declaredGems();
  const newGems = [...project.declaredGems()].filter((gem) => !known.has(gem) && !project.buildsGem(gem)).map(squash);
  const mayHaveMoved = ({ feature }) => feature.split("/").map(squash).some((word) => newGems.some((gem) => gem.includes(word) || word.includes(gem)));
  const mayRun2 = ({ isOptional, idle }) => !isOptional && idle !== "branch" && idle !== "guard";
  const formerFile = (link) => {
    const request = {
      feature: link.feature,
      isExact: link.kind === "load",
      from: other.idOf(link.from),
      before: [],
      after: []
    };
    const found = other.analysis.stage.resolver.resolve(request);
    const linked = other.analysis.links.from(request.from).find(({ feature, to }) => feature === link.feature && !isOutside(to));
    const file = found.is === "file" ? found.id : linked?.to;
    return file !== void 0 && project.layout.tree.file(file) === void 0 ? file : void 0;
  };
  const isGem = memoize(
    (id) => id.startsWith("gem:") && !project.declaresGem(featureOf(id).split("/")[0] ?? "")
  );
  return analysis.files.flatMap((file) => analysis.links.from(file)).filter(({ to }) => isGem(to)).flatMap((link) => {
    const target = mayRun2(link) && !mayHaveMoved(link) ? formerFile(link) : void 0;
    if (target === void 0 || project.layout.isGenerated(target)) return [];
    const message = other.isBase ? `This change removes \`${target}\`, so this raises \`LoadError\`. Delete the line, or restore the file.` : `There was no \`${target}\`, so this raised \`LoadError\`.`;
    return [{ kind: "broken-require", file: link.from, line: link.line, feature: link.feature, target, message }];
  });
}

// src/checks/check.ts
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

// src/checks/circular-require.ts
var MAX_SHORT_CYCLE = 6;
function circularRequires({ analysis, other }) {
  const reported = /* @__PURE__ */ new Set();
  const entangled = /* @__PURE__ */ new Set();
  const claims = [];
  for (const cycle of analysis.cycles()) {
    if (cycle.length > MAX_SHORT_CYCLE && entangled.has(cycle.closing.to)) continue;
    const hops = cycle.links().map((link) => analysis.links.find(link) ?? link);
    const blamed = other ? hops.findLast((link) => isNew(link, other)) : hops.at(-1);
    if (!blamed || reported.has(blamed)) continue;
    reported.add(blamed);
    const files = hops.map(({ from }) => from);
    if (cycle.length > MAX_SHORT_CYCLE) for (const file of files) entangled.add(file);
    const start = hops.indexOf(blamed) + 1;
    claims.push({
      kind: "circular-require",
      file: blamed.from,
      line: blamed.line,
      feature: blamed.feature,
      target: blamed.to,
      message: explain(hops, analysis),
      chain: [...hops.slice(start), ...hops.slice(0, start)].map((link) => hopOf(link, other)),
      identity: files.sort()
    });
  }
  return uniqueBy(claims, ({ identity }) => identity?.join());
}
function explain(hops, analysis) {
  if (hops.length === 1) return "The file requires itself, which only makes Ruby warn. Delete the line.";
  const files = new Set(hops.map(({ from }) => from));
  const casualty = analysis.absences().find(({ need }) => files.has(need.file) && need.providers.some((id) => files.has(id)));
  const consequence = casualty ? `That leaves \`${casualty.need.name}\` undefined at \`${casualty.need.file}:${casualty.need.line}\`, which raises \`NameError\`.` : "Ruby skips the file that is still loading, so the others run with only part of it defined.";
  const autoload = hops.find(({ kind }) => kind === "constant");
  const way = autoload ? `, as \`${autoload.from}:${autoload.line}\` fires the autoload of \`${autoload.feature}\`` : "";
  const advice = autoload ? "Leave an autoloaded file to its autoload, or define the constant before the require." : "Drop one of the requires, or move it into the method that needs it.";
  return `These ${hops.length} files load one another${way}. ${consequence} ${advice}`;
}

// src/checks/dead/interface.ts
var Interface = class {
  constructor(analysis, without) {
    this.analysis = analysis;
    this.without = without;
  }
  analysis;
  without;
  /** A public file lists its parts for its users' sake, and one that defines nothing is no more than such a list. */
  isListed() {
    const { project, hosts, needs, effects } = this.analysis;
    const { from: file, to: target } = this.without.link;
    if (!project.isPublic(file)) return false;
    const isEntry = hosts.some(({ entry }) => entry === file);
    if (isEntry && isOutside(target)) return false;
    if (needs.wordsFor(file).length === 0 && !effects.has(file)) return true;
    const folder = `${file.replace(/\.rb$/, "")}/`;
    const isPart = isEntry ? project.packageOf(target) === project.packageOf(file) : target.startsWith(folder);
    return isPart && (needs.provisions.constantsIn(target).length === 0 || this.constantsOnlyIn(target).length > 0);
  }
  /** A console, or a script that loads a file of the user's choice, requires things for code that is yet to come. */
  servesUnseenCode() {
    const { analysis } = this;
    const { from: file, to: target } = this.without.link;
    const isLibrary = analysis.hosts.some(({ entry, kind }) => entry === target && kind === "library");
    return !analysis.project.isPublic(file) && (isLibrary || analysis.loadsUnseen(file));
  }
  /** `id` is a node that the file would no longer load. */
  shrinksBy(id) {
    const { analysis, without } = this;
    const { from: file, to: target } = without.link;
    if (isOutside(id)) return false;
    const { provisions } = analysis.needs;
    const isPublic = analysis.project.isPublic(file);
    const comesOnlyFrom = (node, sources) => analysis.links.to(node).every(({ from }) => sources.includes(from));
    const isOnlyWay = comesOnlyFrom(target, [file]) && comesOnlyFrom(id, [file, target]);
    if (isPublic && isOnlyWay && provisions.extensionsIn(id).length > 0) return true;
    if (this.constantsOnlyIn(id).length + provisions.autoloadsIn(id).length === 0) return false;
    const isAutoloadedElsewhere = analysis.project.packageOf(target) !== analysis.project.packageOf(file) && provisions.constantsIn(target).some(({ autoload }) => autoload?.target === target);
    if (isAutoloadedElsewhere && id !== target) return false;
    const reflects = (each) => analysis.factsOf(each)?.reflects === true;
    const isWatched = (host) => host.kind === "library" || [...analysis.reachOf(host)].some(reflects);
    if (analysis.hosts.some((host) => host.loads.has(file) && !without.keeps(host.entry, id) && isWatched(host)))
      return true;
    if (without.staysEverywhere(id)) return false;
    return reflects(file) || isPublic && (isOnlyWay || analysis.hostsOf(file).length === 0);
  }
  /** The constants of a file that no autoload would bring back, and that are not mere details of a core extension. */
  constantsOnlyIn(id) {
    const { provisions } = this.analysis.needs;
    const constants = provisions.constantsIn(id);
    const autoloadedIn = (file) => provisions.constantsIn(file).filter(({ autoload }) => autoload?.target === file);
    const autoloaded = [id, this.without.link.to].flatMap(autoloadedIn).map(({ name }) => `${name}::`);
    const isInCoreClass = (name) => name.includes("::") && this.analysis.stage.names.isCore(name.split("::")[0] ?? "") === "always" && this.analysis.stage.names.isForeign(name);
    return constants.filter(
      ({ name }) => !isInCoreClass(name) && !autoloaded.some((root) => `${name}::`.startsWith(root))
    );
  }
};

// src/checks/dead/reliance.ts
var Reliance = class {
  constructor(analysis, without) {
    this.analysis = analysis;
    this.without = without;
    this.link = without.link;
  }
  analysis;
  without;
  link;
  /** `id` is a node that the require brings, and that may be what meets the need. */
  exists(need, id) {
    const { file, outer, providers, anchors, isAmbiguous, isNamespace } = need;
    if (file === id || this.isPartOf(file, id)) return false;
    if (outer?.providers.includes(id))
      return this.mayLack(need, providers, id) && this.mayLack(need, outer.providers, id);
    if (this.isLeftToAutoload(need, id)) return false;
    const groups = isAmbiguous ? [[id]] : isNamespace ? [providers] : [providers, anchors];
    return groups.some((group) => group.includes(id) && this.mayLack(need, group, id));
  }
  /** A file that only one other file requires goes when that one goes. */
  isPartOf(file, whole) {
    const incoming = this.analysis.links.to(file).filter(({ kind }) => kind !== "constant");
    return incoming.length > 0 && incoming.every(({ from }) => from === whole);
  }
  /** An autoload fires again for the next user, and a file that only opens its constant was never what gave it. */
  isLeftToAutoload({ autoload, sources, isNamespace }, id) {
    if (autoload?.target === void 0) return false;
    if (id !== autoload.target) return !isNamespace && !sources.includes(id) && !autoload.registrars.includes(id);
    const { links } = this.analysis;
    return links.isOnlyAutoloaded(id) || autoload.isManaged === true && links.isOnlyAutoloaded(this.link.from);
  }
  mayLack(need, providers, id) {
    const { without, link } = this;
    const { file: user, line, isLater, certainty, isNamespace } = need;
    const keeps = (file, byLine) => without.keepsAny(file, providers.length === 1 ? without.only(providers[0] ?? id) : providers, byLine);
    if (keeps(user, isLater ? void 0 : line)) return false;
    if (user === link.from) return true;
    if (certainty === "sure" && !isNamespace && this.isBelow(user) && (!isLater || !keeps(link.from))) return true;
    const isRelated = once(() => this.requirers().has(user) || this.isBelow(user) || this.usesFile(user));
    if ([link.from, user].some((file) => this.analysis.hostsOf(file).length === 0) && isRelated()) return true;
    return without.hostsOf(link.from).some((host) => {
      if (!without.hostsOf(user).includes(host)) return false;
      if (keeps(host.entry)) return !isLater && host.loads.has(user) && this.wouldComeLate(user, providers, id, host);
      if (!host.loads.has(link.from) && !(without.homeHostsOf(user).includes(host) && isRelated())) return false;
      return host.loads.has(user) || !this.isLoadedOnlyBy(user, (file, byLine) => keeps(file, isLater ? void 0 : byLine));
    });
  }
  /** A file that loads late has what each of the files that load it is sure to have. */
  isLoadedOnlyBy(file, isSupplied) {
    const loadersOf = (id) => this.analysis.links.to(id).filter(({ kind }) => kind !== "autoload");
    const unsupplied = (id) => loadersOf(id).filter(({ from, line }) => !isSupplied(from, line)).map(({ from }) => from);
    return !reaches([file], unsupplied, (id) => loadersOf(id).length === 0);
  }
  /** A gem cannot rely on one that is built on it. */
  isBelow(user) {
    const { project } = this.analysis;
    const owner = project.packageOf(user);
    return (owner === project.packageOf(this.link.from) || owner.gemspecs.length === 0) && this.dependencies().has(user);
  }
  /** Whether the link is what brings a provider in before the user runs. */
  wouldComeLate(user, providers, id, host) {
    const { from, to } = this.link;
    const comesThroughLink = (node) => host.chainTo(node).some((link) => link.from === from && link.to === to);
    if (!host.loads.has(from) || !comesThroughLink(host.loads.has(id) ? id : to)) return false;
    const unfinished = host.chainTo(user).map((link) => link.from);
    const isDone = (provider) => host.startsBefore(provider, user) && !unfinished.includes(provider);
    return !providers.some((provider) => isDone(provider) && !comesThroughLink(provider));
  }
  /** A file that loads late can be counted on only by those that use it. */
  usesFile(user) {
    const { from } = this.link;
    return this.analysis.needs.constantsOf(user).some(({ anchors }) => anchors[0] === from) || this.analysis.edgesFrom(user).some(({ to, kind }) => to === from && kind !== "autoload");
  }
  /** The files that require this one as they load. */
  requirers = once(() => {
    const isWritten = (link) => runsAtLoad(link) && link.kind !== "constant";
    return closure(
      [this.link.from],
      (id) => this.analysis.links.to(id).filter(isWritten).map(({ from }) => from)
    );
  });
  /** The files that this one loads at any time by its other lines, with what those require in turn. */
  dependencies = once(() => {
    const { edgesFrom, links } = this.analysis;
    const { from: file, to: target } = this.link;
    const direct = [...edgesFrom(file).map(({ to }) => to), ...this.analysis.guessesOf(file)].filter(
      (id) => id !== target
    );
    return closure(
      direct,
      (id) => links.from(id).filter((link) => runsAtLoad(link) && link.kind !== "constant").map(({ to }) => to)
    );
  });
};

// src/checks/dead/sure-loads.ts
var MAX_SEARCH = 5e3;
var SureLoads = class {
  constructor(analysis) {
    this.analysis = analysis;
  }
  analysis;
  /** The requires that are taken to be deleted already. */
  deleted = /* @__PURE__ */ new Set();
  delete(link) {
    this.deleted.add(link);
  }
  /** A hop of a cycle may be skipped, so it is sure of nothing. */
  isInCycle(link) {
    return this.cycleHops().has(link);
  }
  /** What a node may load while it loads. */
  loadedBy(id) {
    if (isOutside(id)) return this.analysis.project.layout.catalog.feature(featureOf(id))?.mayLoad ?? [];
    return this.analysis.links.from(id).filter(runsAtLoad).map(({ to }) => to);
  }
  keepersOf(ids, gone) {
    const isGone = (link) => link.from === gone.from && link.to === gone.to && isRequire(link) || this.deleted.has(link);
    const keepers = new Map(ids.map((id) => [id, 0]));
    const needsRegistrar = memoize(
      (id) => keepers.get(id) === 0 && this.analysis.links.to(id).some(({ kind, from }) => kind === "autoload" && keepers.get(from) === 0)
    );
    for (const node of keepers.keys()) {
      if (keepers.size > ids.length + MAX_SEARCH) break;
      for (const library of this.librariesThatLoad().get(node) ?? []) keepers.set(library, 0);
      for (const link of this.sureLinksTo(node)) {
        if (isGone(link) || link.kind === "constant" && needsRegistrar(node)) continue;
        keepers.set(link.from, Math.min(link.line, keepers.get(link.from) ?? Infinity));
      }
    }
    const isTest = this.analysis.needsAround(gone.from) !== this.analysis.needs;
    const own = isTest ? this.analysis.links.from(gone.from) : [];
    const first = own.find((link) => link.when === "eager" && !isGone(link) && keepers.has(link.to));
    return first ? keepers.set(gone.from, first.line) : keepers;
  }
  sureLinksTo = memoize(
    (id) => this.analysis.links.to(id).filter((link) => link.when === "eager" && !this.isInCycle(link))
  );
  cycleHops = once(() => {
    const { links, cycles } = this.analysis;
    return new Set(cycles().flatMap((cycle) => cycle.links().map((hop) => links.find(hop))));
  });
  librariesThatLoad = once(() => {
    const { links, project } = this.analysis;
    const loaders = /* @__PURE__ */ new Map();
    for (const id of [...links.targets()].filter(isOutside)) {
      for (const loaded of project.layout.catalog.feature(featureOf(id))?.loads ?? []) append(loaders, loaded, id);
    }
    return loaders;
  });
};

// src/checks/dead/without.ts
var Without = class {
  constructor(link, analysis, sureLoads) {
    this.link = link;
    this.analysis = analysis;
    this.sureLoads = sureLoads;
  }
  link;
  analysis;
  sureLoads;
  /** The first line of a file that would still load a node. */
  lineThatLoads(file, id) {
    return this.keepersOf(this.only(id)).get(file);
  }
  keeps(file, id) {
    return this.lineThatLoads(file, id) !== void 0;
  }
  keepsAny(file, ids, byLine = Infinity) {
    return (this.keepersOf(ids).get(file) ?? NaN) <= byLine;
  }
  /** The same list each time, so that its search is made once. */
  only = memoize((id) => [id]);
  /** Whether every process in which the requiring file runs would still have the node. */
  staysEverywhere(id) {
    const { from } = this.link;
    const hosts = [...this.homeHostsOf(from), ...this.hostsOf(from).filter(({ loads }) => loads.has(from))];
    return hosts.length > 0 && hosts.every(({ entry }) => this.keeps(entry, id));
  }
  /** Whether each entry that loads the file has the node from elsewhere, and so at the same moment as before. */
  changesNoBoot(id) {
    const { from, to } = this.link;
    const hosts = this.analysis.hosts.filter(({ loads }) => loads.has(from));
    const hasItAnyway = (host) => host.loads.has(id) && !host.chainTo(id).some((link) => link.from === from && link.to === to);
    return hosts.length > 0 && hosts.every(hasItAnyway);
  }
  /** The hosts in a file's own package, which is where its users start, or else all of them. */
  homeHostsOf(file) {
    const { project } = this.analysis;
    const own = this.hostsOf(file).filter(({ entry }) => project.packageOf(entry) === project.packageOf(file));
    return own.length > 0 ? own : this.hostsOf(file);
  }
  /** A file that nothing is seen to load, such as a view or a task, may run under any entry of its package. */
  hostsOf(file) {
    const { project, hosts, hostsOf } = this.analysis;
    if (hostsOf(file).length > 0 || project.layout.roles.get(file) === "test") return hostsOf(file);
    return hosts.filter(({ entry }) => project.packageOf(entry) === project.packageOf(file));
  }
  keepersOf = memoize((ids) => this.sureLoads.keepersOf(ids, this.link));
};

// src/checks/dead/removal.ts
function costsAnything(link, analysis, sureLoads) {
  const without = new Without(link, analysis, sureLoads);
  const [offered, reliance] = [new Interface(analysis, without), new Reliance(analysis, without)];
  const isThereForItsEffect = analysis.needs.wordsFor(link.to).length === 0 && hasEffect(link.to, analysis);
  if (isOpaque(link.to, analysis) || isThereForItsEffect || offered.isListed() || offered.servesUnseenCode())
    return true;
  const affected = /* @__PURE__ */ new Set([link.to]);
  for (const id of affected) {
    const keptFrom = without.lineThatLoads(link.from, id);
    if (keptFrom !== void 0 && keptFrom < link.line) continue;
    const isLost = keptFrom === void 0;
    if (isLost && (offered.shrinksBy(id) || mayBeCountedOn(id, without, analysis))) return true;
    if (!isLost && id === link.to && wouldActTooLate(link, keptFrom, analysis)) return true;
    const counts = (need) => (isLost || !need.isLater) && (id === link.to || !isFarFetched(need, analysis));
    if (needsMetBy(id, link, analysis).some((need) => counts(need) && reliance.exists(need, id))) return true;
    for (const next of sureLoads.loadedBy(id)) if (!isThereAnyway(next, without, analysis)) affected.add(next);
    if (affected.size > MAX_SEARCH) return true;
  }
  return false;
}
function mayBeCountedOn(id, without, analysis) {
  const { from: file, to: target } = without.link;
  const isUnknown = isOpaque(id, analysis);
  if (!isUnknown && (!hasEffect(id, analysis) || without.staysEverywhere(id))) return false;
  const isOfOtherGem = analysis.project.packageOf(target) !== analysis.project.packageOf(file);
  const hosts = isOfOtherGem ? without.hostsOf(file) : analysis.hostsOf(file);
  const loadsLate = hosts.length > 0 && hosts.every(({ loads }) => !loads.has(file));
  const isByProduct = id !== target && analysis.needs.wordsFor(target).length > 0;
  if (!isByProduct || !(loadsLate || isUnknown && without.changesNoBoot(id))) return true;
  if (isUnknown) return !isOutside(id) || analysis.needs.constants.namesUnknownLibrary(file);
  return analysis.links.to(id).every(({ from }) => from === target);
}
function isThereAnyway(id, without, { links, edgesFrom }) {
  const { from } = without.link;
  const isNamed = edgesFrom(from).some(({ kind, to }) => kind === "constant" && to === id);
  return isNamed && links.isOnlyAutoloaded(from) && without.staysEverywhere(id);
}
function wouldActTooLate({ from, to, line }, keptFrom, analysis) {
  const isBetween = (link) => link.line > line && link.line < keptFrom && !isOutside(link.to);
  return !isOutside(to) && analysis.effects.has(to) && analysis.links.from(from).some(isBetween);
}
function isFarFetched({ certainty, name }, { project }) {
  const method = /[.#](.+)$/.exec(name)?.[1];
  return certainty === "possible" && method !== void 0 && project.layout.catalog.isCommonMethodName(method);
}
function isOpaque(id, analysis) {
  if (isOutside(id)) return analysis.project.layout.catalog.feature(featureOf(id)) === void 0;
  return analysis.factsOf(id)?.problem !== void 0 || analysis.loadsUnseen(id) || !analysis.project.isSource(id);
}
function hasEffect(id, { project, effects }) {
  return isOutside(id) ? project.layout.catalog.feature(featureOf(id))?.hasEffect === true : effects.has(id);
}
function needsMetBy(id, { from }, { needs, needsAround }) {
  const own = needsAround(from);
  return own === needs ? needs.metBy(id) : [...own.metBy(id), ...needs.metBy(id)];
}

// src/checks/duplicate-require.ts
function duplicateRequires({ analysis }) {
  return analysis.files.flatMap(
    (file) => writtenRequires(analysis, file).flatMap(({ link, earlier }) => {
      if (!earlier || earlier.alias !== link.alias && analysis.project.supportsRubyBefore("3.1")) return [];
      const { line, feature, to: target } = link;
      const message = `${statementOf(link)} does nothing, as line ${earlier.line} has required the same file. Delete it.`;
      return [{ kind: "duplicate-require", file, line, feature, target, message, ...deletionOf(link) }];
    })
  );
}
function writtenRequires(analysis, file) {
  const firsts = /* @__PURE__ */ new Map();
  const isWritten = (link) => isRequire(link) && link.when === "eager" && link.call?.name === link.kind && isSpeltOut(link);
  return analysis.links.from(file).filter(isWritten).map((link) => {
    const earlier = firsts.get(link.to);
    if (!earlier) firsts.set(link.to, link);
    return { link, earlier };
  });
}
function deletionOf({ call, line }) {
  return call?.alone ? { fix: { action: "delete", line } } : {};
}
function isSpeltOut({ call }) {
  const [name] = call?.args ?? [];
  return literalText(name) !== void 0 || !contains(name, ({ is }) => is === "variable");
}

// src/checks/dead-require.ts
var ALWAYS_BUILT_IN = /* @__PURE__ */ new Set(["thread", "enumerator", "rational", "complex"]);
function deadRequires(subject) {
  const { analysis } = subject;
  const sureLoads = new SureLoads(analysis);
  const dead = analysis.files.filter((file) => isJudged(file, analysis)).flatMap((file) => writtenRequires(analysis, file)).flatMap(({ link, earlier }) => {
    const reason = earlier || sureLoads.isInCycle(link) ? void 0 : whyDead(link, subject, sureLoads);
    return reason === void 0 ? [] : [{ link, reason }];
  });
  return dead.map(({ link, reason }, index) => {
    const { from: file, line, feature, to: target } = link;
    const claim = { kind: "dead-require", file, line, feature, target };
    if (index > 0 && whyDead(link, subject, sureLoads) === void 0) {
      const advice2 = "Another dead require covers for it, so keep this one if you delete the others.";
      return { ...claim, message: `${statementOf(link)} ${reason} ${advice2}` };
    }
    sureLoads.delete(link);
    const advice = `Delete ${link.call?.alone ? "the line" : "it"}.`;
    return { ...claim, message: `${statementOf(link)} ${reason} ${advice}`, ...deletionOf(link) };
  });
}
function isJudged(file, analysis) {
  const { project } = analysis;
  const { roles, sources } = project.layout;
  if (analysis.factsOf(file)?.problem || project.isTemplate(file) || !project.isReported(file)) return false;
  return roles.get(file) === "test" ? isTestCase(file) && !sources.isSkimmed(file) : roles.get(file) !== "tooling";
}
function whyDead(link, { analysis, other }, sureLoads) {
  const { catalog, roles } = analysis.project.layout;
  const library = isOutside(link.to) ? catalog.feature(featureOf(link.to)) : void 0;
  if (library?.builtIn) return whyBuiltIn(library, analysis);
  if (isOutside(link.to) && !library) return void 0;
  if (roles.get(link.from) === "test" && !link.to.startsWith("stdlib:")) return void 0;
  if (usesDirectly(link.from, link.to, analysis) || costsAnything(link, analysis, sureLoads)) return void 0;
  const wasUsed = other?.isBase && counterparts(link, other).some(({ from, to }) => usesDirectly(from, to, other.analysis));
  return wasUsed ? "is no longer needed: this change removes its last use." : "is not needed: this file uses nothing that it defines, and no other file relies on the line.";
}
function whyBuiltIn({ name }, { project }) {
  const { ruby, catalog } = project.layout;
  if (ALWAYS_BUILT_IN.has(name)) return "is not needed: the feature is built into Ruby.";
  const isKnown = name !== "rubygems" && ruby !== void 0 && compareVersions(ruby, catalog.rubies[0] ?? "") >= 0;
  return isKnown ? `is not needed: the feature is built into Ruby ${ruby} and later, which is all that the project supports.` : void 0;
}
function usesDirectly(file, target, analysis) {
  const needs = analysis.needsAround(file);
  const { mentions = [], methodNames = [], methodUses = [] } = analysis.factsOf(file) ?? {};
  const parts = (id) => analysis.needs.wordsFor(id).length > 0 ? [] : analysis.links.from(id).filter(isRequire).map(({ to }) => to);
  const targets = closure([target], parts);
  const words = new Set([...targets].flatMap(analysis.needs.wordsFor).flatMap(spellingsOf));
  const mayOverride = needs.provisions.extensionsIn(file).length > 0 || methodUses.some(({ name }) => name === "super");
  const redefined = mayOverride ? methodNames : [];
  return needs.of(file).some(({ sources }) => sources.some((id) => targets.has(id))) || [mentions, redefined].some((names) => names.some((name) => words.has(name)));
}

// src/checks/double-load.ts
function doubleLoads({ analysis, other }) {
  const inOneProcess = analysis.hosts.flatMap(({ log }) => log.reruns);
  const inOneFile = analysis.logs.flatMap(({ reruns }) => reruns).filter(({ first, second }) => first?.from === second.from && first.when === "eager" && second.when === "eager");
  const claims = [...inOneProcess, ...inOneFile].flatMap(({ first, second }) => {
    if (!first || [first, second].every(({ kind }) => kind === "load" || kind === "eval")) return [];
    const blamed = !second.call || isNew(first, other) && !isNew(second, other) ? first : second;
    const rest = blamed === first ? second : first;
    const cause = isRequire(first) && isRequire(second) ? "Before Ruby 3.1, a file that is required by two paths counts as two. Use one path." : "`load` and `require` do not know of each other. Use `require` in both places.";
    return [
      {
        kind: "double-load",
        file: blamed.from,
        line: blamed.line,
        feature: blamed.feature,
        target: second.to,
        message: `\`${second.to}\` runs twice, here and from \`${rest.from}:${rest.line}\`, so its constants are redefined and its effects repeated. ${cause}`,
        chain: [first, second].map((link) => hopOf(link, other)),
        identity: [second.to]
      }
    ];
  });
  return uniqueBy(claims, ({ target }) => target);
}

// src/checks/entry-budget.ts
function entryBudgets({ analysis, config, other }) {
  if (other && !other.isBase) return [];
  return config.rules.flatMap((rule) => {
    if (rule.type !== "budget" || !("entry" in rule.subject)) return [];
    const entry = joinPath(config.directory, rule.subject.entry);
    const after = replayIn(analysis, entry)?.loads.size;
    const before = other && replayIn(other.analysis, other.idOf(entry))?.loads.size;
    const excess = after === void 0 ? void 0 : excessOf(rule, after, before);
    if (excess === void 0) return [];
    const size = `\`${entry}\` loads ${after ?? 0} files${before === void 0 ? "" : `, up from ${before}`}`;
    const message = `${size}, and ${excess}. ${rule.reason ?? "Load less at boot, or raise the budget."}`;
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
function replayIn(analysis, path) {
  const file = analysis.project.layout.tree.file(path);
  return file === void 0 ? void 0 : analysis.replayOf(file);
}
function excessOf({ limits, growth }, after, before) {
  if (after > Math.max(limits.files ?? Infinity, before ?? 0)) return `its budget is ${limits.files ?? 0}`;
  if (!growth.files || before === void 0) return void 0;
  const [most, written] = "amount" in growth.files ? [growth.files.amount, `${growth.files.amount}`] : [before * growth.files.percent / 100, `${growth.files.percent}%`];
  return after - before > most ? `one change may add ${written}` : void 0;
}

// src/config/unmatched-patterns.ts
function unmatchedPatterns(config, files, outsideIds) {
  const rules = config.rules.filter((rule) => rule.type !== "budget");
  if (rules.length === 0) return [];
  const paths = [...files];
  const targets = [
    ...paths.map((id) => ({ id, feature: /(?:^|\/)lib\/(.+)\.rb$/.exec(id)?.[1] })),
    ...[...outsideIds].map((id) => ({ id }))
  ];
  const matchesNoFile = (pattern) => !paths.some(pathMatcher(config, [pattern]));
  const matchesNoTarget = (pattern) => !targets.some(targetMatcher(config, [pattern]));
  const isPath = (pattern) => /\.rb$|^(lib|app|\.\.)\//.test(pattern) || pattern.includes("/") && !matchesNoFile(pattern.replace(/\/.*/s, ""));
  const unmatchedIn = (rule) => ({
    ...rule.type === "forbid" ? { from: (rule.from ?? []).filter(matchesNoFile), forbid: rule.forbid.filter(isPath).filter(matchesNoTarget) } : { layers: rule.layers.flat().filter(matchesNoTarget) },
    except: rule.except.flatMap(({ from = [], to = [] }) => [
      ...from.filter(matchesNoFile),
      ...to.filter(matchesNoTarget)
    ])
  });
  return rules.flatMap(
    (rule) => Object.entries(unmatchedIn(rule)).flatMap(
      ([key, patterns]) => patterns.map(
        (pattern) => `In the rule \`${rule.name}\`, \`${key}: ${pattern}\` matches nothing. Correct or remove it.`
      )
    )
  );
}

// src/config/dependency-rule.ts
function compileRule(rule, config) {
  const restrictions = rule.type === "forbid" ? forbidding(rule, config) : layering(rule, config);
  const restrictionOf = memoize(withExceptions(restrictions, rule, config));
  return {
    rule,
    covers: (file) => restrictionOf(file) !== void 0,
    forbids: (file, target) => restrictionOf(file)?.forbids(target) ?? false,
    groupOf: (file) => restrictionOf(file)?.group ?? ""
  };
}
function forbidding(rule, config) {
  const isCovered = pathMatcher(config, rule.from ?? ["**"]);
  const patterns = rule.forbid.map((pattern, index) => ({ index, matches: targetMatcher(config, [pattern]) }));
  return (file) => {
    if (!isCovered(file)) return void 0;
    const binding = rule.from ? patterns : patterns.filter(({ matches }) => !matches({ id: file }));
    if (binding.length === 0) return void 0;
    return {
      group: binding.map(({ index }) => index).join(),
      forbids: (target) => binding.some(({ matches }) => matches(target))
    };
  };
}
function layering(rule, config) {
  const layers = rule.layers.map((patterns) => targetMatcher(config, patterns));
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
function withExceptions(restrictions, rule, config) {
  const exceptions = rule.except.map(({ from, to }, index) => ({
    index,
    appliesTo: from ? pathMatcher(config, from) : () => true,
    allows: to && targetMatcher(config, to)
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

// src/checks/forbidden/breaches.ts
function targetOf(breach) {
  return (breach.at(-1) ?? breach[0]).to;
}
function breachesOf(rule, config, analysis) {
  const { links, project } = analysis;
  const [compiled, withoutExceptions] = [compileRule(rule, config), compileRule({ ...rule, except: [] }, config)];
  const targetFor = memoize((id) => isOutside(id) ? { id } : { id, feature: project.featureOf(id) });
  const counts = (link) => link.kind !== "autoload" && (rule.when === "any" || runsAtLoad(link));
  const bindsAll = rule.type === "forbid" && !rule.from;
  const bound = new Set(bindsAll && rule.when === "eager" ? filesThatBoot(analysis) : analysis.files);
  const covered = [...bound].filter((file) => project.isReported(file) && compiled.covers(file));
  const stopsAt = (file, target) => project.isReported(file) && withoutExceptions.forbids(file, target) && (bindsAll && bound.has(file) || !compiled.forbids(file, target));
  return [...groupBy(covered, (file) => compiled.groupOf(file)).values()].flatMap((group) => {
    const [sample = ""] = group;
    const isForbidden = memoize((id) => compiled.forbids(sample, targetFor(id)));
    const firstHops = /* @__PURE__ */ new Map();
    for (const file of group)
      for (const link of analysis.edgesFrom(file).filter(counts)) append(firstHops, link.to, link);
    return [.../* @__PURE__ */ new Set([...firstHops.keys(), ...links.targets()])].filter(isForbidden).flatMap((target) => {
      const onward = /* @__PURE__ */ new Map([[target, void 0]]);
      for (const id of onward.keys()) {
        for (const link of links.to(id).filter(runsAtLoad)) {
          const isEnd = onward.has(link.from) || isForbidden(link.from) || stopsAt(link.from, targetFor(target));
          if (!isEnd) onward.set(link.from, link);
        }
      }
      const starts = [...onward.keys()].flatMap((id) => firstHops.get(id) ?? []).filter(({ from }) => from !== target);
      return uniqueBy(starts, ({ from }) => from).map((first) => {
        const breach = [first];
        for (let next = onward.get(first.to); next; next = onward.get(next.to)) breach.push(next);
        return breach;
      });
    });
  });
}
function filesThatBoot({ entries, files, links, project }) {
  const isEagerLoaded = (file) => project.packageOf(file).isRailsApp && links.to(file).some(({ kind }) => kind === "autoload");
  return [...entries.map(({ entry }) => entry), ...files.filter(isEagerLoaded)];
}

// src/checks/forbidden-dependency.ts
function forbiddenDependencies(subject) {
  const { config, other } = subject;
  return config.rules.flatMap((rule) => {
    if (rule.type === "budget") return [];
    const claims = newBreaches(rule, subject).map((breach) => {
      const blamed = breach.find((link) => isNew(link, other)) ?? breach[0];
      const { file, line } = hopOf(blamed, other);
      const chain = breach.map((link) => hopOf(link, other));
      const [feature, target] = [blamed.feature, targetOf(breach)];
      const message = explain2(breach, rule);
      return { kind: "forbidden-dependency", file, line, feature, target, rule: rule.name, message, chain };
    });
    return uniqueBy(claims, ({ file, line, target }) => `${file}:${line}:${target ?? ""}`);
  });
}
function newBreaches(rule, { analysis, config, other }) {
  const ends = (breach) => [breach[0].from, targetOf(breach)];
  const old = new Set(other ? breachesOf(rule, config, other.analysis).map((breach) => ends(breach).join()) : []);
  const breaches = breachesOf(rule, config, analysis).filter(
    (breach) => !other || !old.has(ends(breach).map(other.idOf).join())
  );
  const reported = new Set(breaches.map((breach) => ends(breach).join()));
  return breaches.filter(
    (breach) => !breach.some(({ from }, index) => index > 0 && reported.has([from, targetOf(breach)].join()))
  );
}
function explain2(breach, rule) {
  const [{ from, kind, feature }] = breach;
  const way = kind === "constant" ? ` through the constant \`${feature}\`` : "";
  const verb = rule.when === "eager" ? "loads" : "depends on";
  const standard = rule.type === "layers" ? "A layer may depend only on those after it." : "Remove the dependency, or add an exception to the rule.";
  return `\`${from}\` ${verb} \`${featureOf(targetOf(breach))}\`${way}. ${rule.reason ?? standard}`;
}

// src/checks/missing/describe.ts
import { posix } from "node:path";
function describeLack(lack, { analysis, other }) {
  const { need, replay } = lack;
  const { file, line, providers } = need;
  const [target = ""] = providers;
  const { feature, statement } = requireFor(target, file, analysis);
  const leadsBack = !isOutside(target) && analysis.replayOf(target).loads.has(file);
  const advice = leadsBack ? `\`${target}\` defines it, but loads this file first. Move that require below the definition, or autoload this file.` : `Add \`${statement}\`.`;
  const cause = other?.isBase && replay ? deletedRequire(need, replay, analysis, other) : void 0;
  const removal = cause ? ` This change removes \`${cause.kind} "${cause.feature}"\` from \`${cause.from}:${cause.line}\`, which supplied it.` : "";
  const chain = replay?.chainTo(lack.loading?.file ?? file).map((link) => hopOf(link, other)) ?? [];
  const canInsert = !leadsBack && !analysis.project.isTemplate(file);
  return {
    kind: "missing-require",
    file,
    line,
    feature,
    target,
    message: `${consequenceOf(lack)}${removal} ${advice}`,
    ...chain.length > 0 && lack.when === "load" && {
      chain: [...chain, ...lack.loading && lack.loading.file !== file ? [lack.loading] : [], { file, line }]
    },
    ...canInsert && { fix: { action: "insert", line: analysis.factsOf(file)?.firstCodeLine ?? 1, text: statement } }
  };
}
function consequenceOf({ need, when, replay }) {
  const name = `\`${need.name.replace(/^#/, "")}\``;
  const result = need.name.startsWith("$") ? "it is nil" : `this raises \`${/[.#]/.test(need.name) ? "NoMethodError" : "NameError"}\``;
  if (when === "alone")
    return `Nothing that this file requires gives ${name}, so ${result} when the file is required alone.`;
  const entry = `\`${replay?.entry ?? ""}\``;
  const mayComeWithGem = isOutside(need.providers[0] ?? "") && [...replay?.libraries ?? []].some((id) => id.startsWith("gem:"));
  const proviso = mayComeWithGem ? " unless another gem happens to have loaded it" : "";
  if (when === "load") return `${name} is not loaded yet when ${entry} reaches this line, so ${result}${proviso}.`;
  return `Nothing that ${entry} loads gives ${name}, so ${result} unless something else has loaded it.`;
}
function requireFor(target, file, { project }) {
  const name = isOutside(target) ? featureOf(target) : project.featureOf(target);
  const feature = name ?? posix.relative(`/${folderOf(file)}`, `/${target}`).replace(/\.rb$/, "");
  const literal = `"${feature.replace(/["\\#]/g, "\\$&").replaceAll("\n", "\\n")}"`;
  return { feature, statement: `${name === void 0 ? "require_relative" : "require"} ${literal}` };
}
function deletedRequire(need, replay, head, base) {
  const entry = base.idOf(replay.entry);
  const before = base.analysis.hosts.find((host) => host.entry === entry);
  const { catalog } = head.project.layout;
  const providers = need.providers.map(base.idOf);
  const gives = (id) => providers.includes(id) || isOutside(id) && (catalog.feature(featureOf(id))?.loads.some((each) => providers.includes(each)) ?? false);
  const provider = [...before?.loads.keys() ?? []].find(gives);
  const chain = provider === void 0 ? [] : before?.chainTo(provider) ?? [];
  const isKept = ({ from, to }) => replay.log.links.some(
    (link) => link.kind !== "autoload" && base.idOf(link.from) === from && base.idOf(link.to) === to
  );
  return chain.find((link) => link.kind !== "constant" && !isKept(link));
}

// src/checks/missing/blind-spots.ts
var BlindSpots = class {
  constructor(analysis, steps) {
    this.analysis = analysis;
    this.steps = steps;
  }
  analysis;
  steps;
  /** Through a framework, a block that something may have run, or a name that we could not work out. */
  mayMeet(need, host) {
    const { extras, surroundings, isBlind } = this.marginOf(host);
    const [provider = ""] = need.providers;
    if (provider === "stdlib:bundler") return host.kind === "program";
    if (!isOutside(provider) && (isBlind || this.isOfUnrelatedGem(need.file, provider))) return true;
    return this.mayComeWithLibrary(need, surroundings) || need.providers.some((id) => extras.has(id));
  }
  mayMeetAlone(need) {
    const [provider = ""] = need.providers;
    if (!isOutside(provider)) return this.isOfUnrelatedGem(need.file, provider);
    return this.mayComeWithLibrary(need, this.surroundingsOf(need.file, closure([need.file], this.steps.atLoad)));
  }
  /** Code that names a gem which its own gem does not depend on is there for those who use both. */
  isOfUnrelatedGem(file, provider) {
    const { project } = this.analysis;
    const [user, owner] = [project.packageOf(file), project.packageOf(provider)];
    const dependencies = project.dependenciesOf(user);
    return user !== owner && user.gemspecs.length > 0 && !owner.gemspecs.some(({ name }) => dependencies.has(name));
  }
  mayComeWithLibrary({ providers }, { hasRails, hasActiveSupport, unknownFamilies }) {
    const libraries = providers.filter(isOutside);
    if (hasRails && libraries.some((id) => this.loadedByRails().has(id))) return true;
    const isOfActiveSupport = libraries.length === providers.length && libraries.map(featureOf).every(isActiveSupport);
    if (isOfActiveSupport) return hasRails || !hasActiveSupport;
    return libraries.some((id) => unknownFamilies.has(familyOf(featureOf(id))));
  }
  loadedByRails = once(() => new Set(this.analysis.project.layout.catalog.loadedByRails));
  marginOf = memoize((host) => {
    const { links, factsOf, reachOf } = this.analysis;
    const loaded = [...host.loads.keys()];
    const inBlocks = loaded.flatMap((id) => links.from(id)).filter(({ idle }) => idle === "block" || idle === "branch");
    const unsure = [...inBlocks.map(({ to }) => to), ...host.log.computed.flatMap(({ candidates }) => candidates)];
    const hasBlindLoad = host.log.computed.some(({ candidates }) => candidates.length === 0);
    return {
      extras: closure(
        unsure.filter((id) => !host.has(id)),
        this.steps.atLoad
      ),
      surroundings: {
        ...this.surroundingsOf(host.entry, loaded),
        unknownFamilies: this.unknownFamiliesIn(reachOf(host))
      },
      isBlind: hasBlindLoad || loaded.some((id) => factsOf(id)?.problem?.reason === "limit")
    };
  });
  surroundingsOf(file, loaded) {
    const { project } = this.analysis;
    const owner = project.packageOf(file);
    const gems = [...project.dependenciesOf(owner)].filter((gem) => !project.buildsGem(gem));
    const features = [...loaded].filter(isOutside).map(featureOf);
    const names = [...gems, ...features];
    return {
      hasRails: owner.isRailsApp || names.some(isRailsFramework),
      hasActiveSupport: names.some(isActiveSupport),
      unknownFamilies: this.unknownFamiliesIn(loaded)
    };
  }
  unknownFamiliesIn(nodes) {
    const { catalog } = this.analysis.project.layout;
    const features = [...nodes].filter(isOutside).map(featureOf);
    return new Set(features.filter((feature) => !catalog.feature(feature)).map(familyOf));
  }
};
function familyOf(feature) {
  return feature.split("/")[0] ?? "";
}

// src/checks/missing/steps.ts
var Steps = class {
  constructor(analysis) {
    this.analysis = analysis;
  }
  analysis;
  /** While it loads, here or on another platform. */
  atLoad = this.along((link) => runsAtLoad(link) || link.idle === "branch");
  /** The same, leaving out what it loads only because somebody else has set up an autoload. */
  byRequires = this.along((link) => runsAtLoad(link) && link.kind !== "constant" || link.idle === "branch");
  /** At any time, by a line of its own. */
  byOwnLines = this.along(mayRun);
  /** At any time, by a line of its own or by a constant that it uses. */
  byUse = memoize((id) => {
    if (isOutside(id)) return this.atLoad(id);
    const links = this.analysis.edgesFrom(id).filter(mayRun);
    return [...links.map(({ to }) => to), ...this.analysis.guessesOf(id)];
  });
  along(counts) {
    return memoize((id) => {
      const { links, project } = this.analysis;
      if (isOutside(id)) return project.layout.catalog.feature(featureOf(id))?.mayLoad ?? [];
      return links.from(id).filter(counts).map(({ to }) => to);
    });
  }
};
function mayRun({ idle, kind }) {
  return idle !== "guard" && kind !== "autoload";
}

// src/checks/missing/supply.ts
var Supply = class {
  constructor(analysis) {
    this.analysis = analysis;
    this.steps = new Steps(analysis);
    this.blindSpots = new BlindSpots(analysis, this.steps);
  }
  analysis;
  steps;
  blindSpots;
  /** By the time that the file's methods run in this entry's process. */
  comesWith(need, host) {
    const { file } = need;
    const providers = providersOf(need);
    if (providers.some((id) => id === file || host.has(id))) return true;
    const isProvider = (id) => providers.includes(id);
    if (this.steps.byOwnLines(file).some(isProvider)) return true;
    if (providers.some((id) => this.mayBeLoadedLater(id, host)) || this.blindSpots.mayMeet(need, host)) return true;
    if (reaches([file], this.steps.byUse, isProvider) || providers.some((id) => this.isLoadedByUserOf(file, id)))
      return true;
    return !host.loads.has(file) && reaches(this.loadedOnTheWay(file, host), this.steps.atLoad, isProvider);
  }
  /** With nothing loaded but the file's own requires, and its gem's autoloads. */
  comesAlone(need) {
    const { project, links } = this.analysis;
    const { file, autoload, anchors, isNamespace, outer } = need;
    const providers = isNamespace || outer || anchors.length === 0 ? providersOf(need) : anchors;
    const required = links.from(file).filter(({ kind, idle }) => kind !== "constant" && idle !== "guard");
    const isRequired = reaches(
      [file, ...required.map(({ to }) => to)],
      this.steps.byRequires,
      (id) => providers.includes(id)
    );
    const isOwnAutoload = autoload?.registrars.some((each) => project.packageOf(each) === project.packageOf(file));
    return isRequired || isOwnAutoload === true || this.blindSpots.mayMeetAlone(need);
  }
  /** For a method or a global that the file uses while it loads. */
  comesTooLate(need, host) {
    const { file, line, providers } = need;
    if (!host.loads.has(file) || providers.includes(file) || this.blindSpots.mayMeet(need, host)) return false;
    const libraries = [...host.libraries].filter(
      (id) => this.steps.atLoad(id).some((each) => providers.includes(each))
    );
    const givers = [...providers, ...libraries].filter((id) => host.loads.has(id));
    const isEarly = (id) => host.startsBefore(id, file) || host.chainTo(id).some((link) => link.from === file && link.line <= line);
    return givers.length > 0 && !givers.some(isEarly);
  }
  /** Where the file does require the provider in time, a cycle is to blame, and is reported as such. */
  isToBlameFor({ need, replay }) {
    const { file, line, providers } = need;
    const earlier = this.analysis.links.from(file).filter((link) => isRequire(link) && runsAtLoad(link) && link.line <= line);
    const isProvider = (id) => !isOutside(id) && providers.includes(id);
    const isRequired = reaches(
      earlier.map(({ to }) => to),
      this.steps.atLoad,
      isProvider
    );
    return !providers.includes(file) && !isRequired && !this.blindSpots.mayMeet(need, replay);
  }
  /** A second constant in an autoloaded file, or a file that is picked by name, is there when its user needs it. */
  mayBeLoadedLater(id, host) {
    const { links, reachOf } = this.analysis;
    const isAutoloaded = links.to(id).some(({ kind, from }) => kind === "autoload" && reachOf(host).has(from));
    return isAutoloaded || this.guessedIn(host).has(id);
  }
  /** A method may require a library, and then call the code that uses it. */
  isLoadedByUserOf(file, id) {
    const { links, needs } = this.analysis;
    const uses = (user) => needs.constantsOf(user).some(({ anchors, isNamespace }) => anchors[0] === file && !isNamespace);
    return links.to(id).some((link) => isRequire(link) && link.idle === "method" && uses(link.from));
  }
  guessedIn = memoize(
    (host) => new Set([...this.analysis.reachOf(host)].flatMap((file) => this.analysis.guessesOf(file)))
  );
  /** For a file that is loaded late: the files that lead to it, and what those may have asked for by then. */
  loadedOnTheWay(file, host) {
    const { links, reachOf, needs } = this.analysis;
    const leadsTo = (id) => {
      const incoming = host.loads.has(id) ? [] : links.to(id);
      return incoming.filter(({ kind, from }) => kind !== "autoload" && reachOf(host).has(from)).map(({ from }) => from);
    };
    const namespaces = needs.constants.ofReopenings(file).flatMap(({ anchors }) => anchors);
    return [...closure([file, ...namespaces], leadsTo)].flatMap((id) => [id, ...this.steps.byOwnLines(id)]);
  }
};
function providersOf({ providers, outer }) {
  return outer ? [...providers, ...outer.providers] : providers;
}

// src/checks/missing-require.ts
function missingRequires(subject) {
  const { analysis, config } = subject;
  const { project } = analysis;
  const isStandalone = pathMatcher(config, config.standalone);
  const supply = new Supply(analysis);
  const judged = analysis.files.filter((file) => isJudged2(file, analysis));
  const atLoad = analysis.absences().filter(
    (absence) => isJudged2(absence.need.file, analysis) && speaksForItself(absence.replay, analysis) && supply.isToBlameFor(absence)
  );
  const lacks = [
    ...atLoad.map((absence) => ({ ...absence, when: "load" })),
    ...judged.flatMap((file) => unsuppliedByEntries(file, analysis, supply)),
    ...judged.filter((file) => project.isSource(file) && isStandalone(file)).flatMap((file) => unsuppliedAlone(file, analysis, supply))
  ];
  const reported = new Set(lacks.map(({ need }) => `${need.file}:${need.line}:${need.name}`));
  const isNamespaceOfAnother = ({ need }) => analysis.needs.constantsOf(need.file).some(
    ({ name, line }) => line === need.line && name.startsWith(`${need.name}::`) && reported.has(`${need.file}:${line}:${name}`)
  );
  const broken = new Set(analysis.logs.flatMap(({ failures }) => failures.map(({ file }) => file)));
  const followsFromBreak = ({ need }) => broken.has(need.file) && !need.providers.some(isOutside);
  const distinct = uniqueBy(
    lacks.filter((lack) => !isNamespaceOfAnother(lack) && !followsFromBreak(lack)),
    ({ need }) => `${need.file} ${need.providers[0] ?? ""}`
  );
  return distinct.map((lack) => describeLack(lack, subject));
}
function isJudged2(file, analysis) {
  const { project } = analysis;
  if (analysis.factsOf(file)?.problem || !project.isReported(file)) return false;
  return project.isTemplate(file) ? project.isView(file) : project.isSource(file);
}
function speaksForItself({ entry }, { project }) {
  return project.layout.entries.length > 0 || !(project.featureOf(entry)?.includes("/") ?? false);
}
function unsuppliedByEntries(file, analysis, supply) {
  const { project } = analysis;
  const inPackage = ({ entry }) => project.packageOf(entry) === project.packageOf(file);
  const all = (project.isView(file) ? analysis.hosts.filter(inPackage) : analysis.hostsOf(file)).filter(
    (host) => speaksForItself(host, analysis)
  );
  const libraries = all.filter((host) => host.kind === "library" && inPackage(host));
  const hosts = libraries.length > 0 ? libraries : all;
  const [replay] = hosts;
  if (!replay) return [];
  return analysis.needs.of(file).filter((need) => need.certainty === "sure").flatMap((need) => {
    if (!hosts.some((host) => supply.comesWith(need, host))) return [{ need, replay, when: "call" }];
    const isTooLate = (host) => supply.comesTooLate(need, host);
    return isMethodAtLoad(need) && hosts.every(isTooLate) ? [{ need, replay, when: "load" }] : [];
  });
}
function isMethodAtLoad({ isLater, name }) {
  return !isLater && /[.#$]/.test(name);
}
function unsuppliedAlone(file, analysis, supply) {
  const needs = analysis.needs.of(file);
  const isWayToAutoload = ({ isNamespace, name }) => isNamespace === true && needs.some((each) => each.name.startsWith(`${name}::`) && each.autoload && supply.comesAlone(each));
  return needs.filter((need) => need.certainty !== "possible" && !supply.comesAlone(need) && !isWayToAutoload(need)).map((need) => ({ need, when: "alone" }));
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
  const added = library.filter((file) => !base.analysis.project.layout.revision.files.has(base.idOf(file)));
  if (added.length === 0 || project.layout.entries.length === 0) return [];
  const guessed = new Set(analysis.files.flatMap((file) => analysis.guessesOf(file)));
  const isLoaded = (file) => guessed.has(file) || analysis.hostsOf(file).length > 0 || analysis.links.to(file).length > 0;
  return added.filter((file) => !isLoaded(file) && !isLoadedByConvention(`${project.featureOf(file) ?? ""}.rb`)).map((file) => ({
    kind: "orphan-file",
    file,
    line: 1,
    feature: project.featureOf(file),
    message: "Nothing in the project loads this new file. Require or autoload it, unless users are to require it themselves."
  }));
}
function unshipped(library, analysis) {
  const shippedBy = memoize(({ root, gemspecs }) => {
    const globs = gemspecs.map(({ fileGlobs }) => fileGlobs);
    if (globs.length === 0 || globs.includes(void 0)) return () => true;
    const matchers = globs.flatMap((patterns) => patterns ?? []).map((pattern) => globMatcher(pattern.replace(/^\.\//, "")));
    const isListed = (file) => matchers.some((matches) => matches(relativeTo(root, file)));
    return library.some(isListed) ? isListed : () => true;
  });
  return library.flatMap((file) => {
    const owner = analysis.project.packageOf(file);
    if (shippedBy(owner)(file) || !analysis.hostsOf(file).some(({ entry }) => analysis.project.packageOf(entry) === owner))
      return [];
    const gemspec = owner.gemspecs[0]?.file ?? "";
    const message = `The gem loads this file, but the \`files\` of \`${gemspec}\` leave it out, so the built gem raises \`LoadError\`. Add it to the list.`;
    return [{ kind: "orphan-file", file, line: 1, target: gemspec, message }];
  });
}

// src/checks/undeclared-gem.ts
function undeclaredGems({ analysis }) {
  const { project } = analysis;
  const claims = analysis.files.flatMap((file) => {
    const { gemspecs, isRailsApp } = project.packageOf(file);
    const [gemspec] = gemspecs;
    if (!gemspec || isRailsApp || !project.isSource(file) || gemspecs.some((each) => each.computesDependencies))
      return [];
    return analysis.links.from(file).flatMap((link) => {
      const lack = isRequire(link) && !link.isOptional && !link.declaredAt ? lackOf(link, gemspecs, analysis) : void 0;
      if (!lack) return [];
      const message = `${lack.reason} Add \`add_dependency "${lack.gem}"\` to \`${gemspec.file}\`.`;
      const { line, feature, to: target } = link;
      return [{ kind: "undeclared-gem", file, line, feature, target, message, identity: [gemspec.file, lack.gem] }];
    });
  });
  return uniqueBy(claims, ({ identity }) => identity?.join());
}
function lackOf(link, gemspecs, analysis) {
  const { project } = analysis;
  const bundled = isOutside(link.to) ? project.layout.catalog.feature(featureOf(link.to))?.bundledGem : void 0;
  const sibling = isOutside(link.to) ? void 0 : project.packageOf(link.to).gemspecs[0];
  if (link.to.startsWith("stdlib:") ? !bundled : sibling && gemspecs.includes(sibling)) return void 0;
  const declared = project.dependenciesOf(project.packageOf(link.from));
  const hosts = analysis.hostsOf(link.from).filter(({ entry }) => project.packageOf(entry).gemspecs === gemspecs);
  if (bundled) {
    if (declared.has(bundled.name) || hosts.length === 0 || mayBeForOlderRuby(link, analysis)) return void 0;
    const reason = `\`${bundled.name}\` is no default gem from Ruby ${bundled.since} on, so under Bundler this raises \`LoadError\`.`;
    return { gem: bundled.name, reason };
  }
  if (link.when !== "eager" || !hosts.some(({ loads }) => loads.get(link.from)?.certain)) return void 0;
  const gem = sibling?.name ?? (isOutside(link.to) ? outsideGem(featureOf(link.to), gemspecs, declared, analysis) : void 0);
  if (gem === void 0 || declared.has(gem)) return void 0;
  return {
    gem,
    reason: `The gem needs \`${gem}\` to load, but does not depend on it, so its users get a \`LoadError\`.`
  };
}
function mayBeForOlderRuby({ from, when, idle }, { factsOf }) {
  const asksForVersion = factsOf(from)?.constantUses.some(({ name }) => name.endsWith("RUBY_VERSION")) ?? false;
  return idle === "branch" || idle === "guard" || when === "conditional" && asksForVersion;
}
function outsideGem(feature, gemspecs, declared, { project }) {
  const [first = ""] = feature.split("/");
  const isRelated = (gem) => squash(gem).startsWith(squash(first)) || squash(first).startsWith(squash(gem));
  if ([...declared].some(isRelated) || gemspecs.some(({ hasExtensions }) => hasExtensions)) return void 0;
  const forDevelopment = gemspecs.flatMap(({ developmentDependencies }) => developmentDependencies);
  const named = [...project.declaredGems()].find(
    (gem) => [feature, first].some((name) => squash(name) === squash(gem))
  );
  if (gemspecs.every(({ dependencies }) => dependencies.length === 0)) return named ?? first;
  return forDevelopment.find((gem) => gem === named);
}

// src/checks/all-checks.ts
var CODE_CHECKS = {
  "broken-require": brokenRequires,
  "missing-require": missingRequires,
  "circular-require": circularRequires,
  "double-load": doubleLoads,
  "undeclared-gem": undeclaredGems,
  "dead-require": deadRequires,
  "duplicate-require": duplicateRequires,
  "orphan-file": orphanFiles
};
var RULE_CHECKS = {
  "forbidden-dependency": forbiddenDependencies,
  "budget-exceeded": entryBudgets
};
function runChecks(checks, subject) {
  const claims = Object.entries(checks).flatMap(([kind, check]) => {
    const severity = subject.config.severity[kind] ?? DEFAULT_SEVERITY[kind];
    return severity === "off" ? [] : check(subject).map((claim) => ({ ...claim, severity }));
  });
  const dead = new Set(claims.filter(({ kind }) => kind === "dead-require").map(({ file, line }) => `${file}:${line}`));
  return claims.filter(({ kind, file, line }) => kind !== "undeclared-gem" || !dead.has(`${file}:${line}`));
}
function isSilenced(claim, { analysis }) {
  if (GATING_KINDS.includes(claim.kind)) return false;
  const places = claim.kind === "circular-require" ? claim.chain ?? [] : [claim];
  const isIgnored = places.some(
    ({ file, line }) => analysis.factsOf(file)?.ignores.some(
      (ignore) => ignore.line === line && (ignore.kinds.length === 0 || ignore.kinds.includes(claim.kind))
    )
  );
  return isIgnored || !analysis.project.isReported(claim.file);
}

// src/compare/findings.ts
var STATUSES = ["new", "existing", "fixed"];
var SEVERITIES = ["error", "warning", "notice"];
function changedFindings(checks, base, head) {
  const [before, after] = [runChecks(checks, base), runChecks(checks, head)];
  const only = (subject, own, others) => {
    const unmatched = groupBy(others, (claim) => identityOf(claim, (id) => id));
    const hasMatch = (claim) => unmatched.get(identityOf(claim, subject.other?.idOf))?.pop() !== void 0;
    return own.filter((claim) => !hasMatch(claim) && !isSilenced(claim, subject));
  };
  return [
    ...only(head, after, before).map((claim) => findingOf(claim, "new")),
    ...only(base, before, after).map((claim) => findingOf(claim, "fixed"))
  ];
}
function findingOf({ kind, severity, identity, fix, ...rest }, status) {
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
  counterparts,
  unmatchedEntryBudgets,
  unmatchedPatterns,
  compileRule,
  CODE_CHECKS,
  RULE_CHECKS,
  runChecks,
  isSilenced,
  changedFindings,
  findingOf,
  worstFirst
};
