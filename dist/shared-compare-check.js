import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  compileRule,
  unmatchedPatterns
} from "./shared-config-dependency-rule.js";
import {
  analyze,
  isRequire,
  runsAtLoad
} from "./shared-graph-analyze.js";
import {
  isActiveSupport,
  isLoadedByConvention,
  isRailsFramework
} from "./shared-project-detect.js";
import {
  append,
  closure,
  compareVersions,
  folderOf,
  groupBy,
  isTestCase,
  joinPath,
  memoize,
  once,
  relativeTo,
  squash,
  uniqueBy
} from "./shared-project-sources.js";
import {
  globMatcher,
  pathMatcher
} from "./shared-config-path-matcher.js";
import {
  contains,
  literalText,
  looksLikeLoad
} from "./shared-parse-walk.js";
import {
  DEFAULT_SEVERITY,
  FINDING_KINDS,
  GATING_KINDS
} from "./shared-config-finding-kinds.js";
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
    (claim) => !isFoundElsewhere(claim) && !analysis.project.isTemplate(claim.file)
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
  const hasNewGem = [...project.declaredGems()].some((gem) => !known.has(gem) && !project.buildsGem(gem));
  if (hasNewGem) return [];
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
  const isGem = (id) => id.startsWith("gem:") && !project.declaresGem(featureOf(id).split("/")[0] ?? "");
  return [...analysis.links.targets()].filter(isGem).flatMap((id) => analysis.links.to(id)).flatMap((link) => {
    const target = link.isOptional ? void 0 : formerFile(link);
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
  return `These ${hops.length} files load one another. ${consequence} Drop one of the requires, or move it into the method that needs it.`;
}

// src/checks/dead/sure-loads.ts
var MAX_SEARCH = 5e3;
var SureLoads = class {
  constructor(analysis) {
    this.analysis = analysis;
  }
  analysis;
  /** A hop of a cycle may be skipped, so it is sure of nothing. */
  isInCycle(link) {
    return this.cycleHops().has(link);
  }
  /** What a node may load while it loads. */
  loadedBy(id) {
    if (isOutside(id)) return this.analysis.project.layout.catalog.feature(featureOf(id))?.mayLoad ?? [];
    return this.analysis.links.from(id).filter(runsAtLoad).map(({ to }) => to);
  }
  keepersOf(id, isGone) {
    const keepers = /* @__PURE__ */ new Map([[id, 0]]);
    for (const node of keepers.keys()) {
      if (keepers.size > MAX_SEARCH) break;
      for (const library of this.librariesThatLoad().get(node) ?? []) keepers.set(library, 0);
      for (const link of this.analysis.links.to(node)) {
        if (link.when !== "eager" || isGone(link) || this.isInCycle(link)) continue;
        keepers.set(link.from, Math.min(link.line, keepers.get(link.from) ?? Infinity));
      }
    }
    return keepers;
  }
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

// src/checks/dead/removal.ts
var Removal = class {
  constructor(link, analysis, sureLoads) {
    this.link = link;
    this.analysis = analysis;
    this.sureLoads = sureLoads;
    this.file = link.from;
  }
  link;
  analysis;
  sureLoads;
  file;
  costsAnything() {
    if (this.isOpaque(this.link.to) || this.isUmbrella()) return true;
    const affected = /* @__PURE__ */ new Set([this.link.to]);
    for (const id of affected) {
      const keptFrom = this.keepersOf(id).get(this.file);
      if (keptFrom !== void 0 && keptFrom < this.link.line) continue;
      const isLost = keptFrom === void 0;
      if (isLost && (this.isOpaque(id) || this.stopsEffect(id) || this.shrinksInterface(id))) return true;
      if (this.needsMetBy(id).some((need) => (isLost || !need.isLater) && this.leavesUnmet(need, id))) return true;
      for (const next of this.sureLoads.loadedBy(id)) affected.add(next);
      if (affected.size > MAX_SEARCH) return true;
    }
    return false;
  }
  keepersOf = memoize(
    (id) => this.sureLoads.keepersOf(id, (link) => link.from === this.file && link.to === this.link.to && isRequire(link))
  );
  isOpaque(id) {
    const { analysis } = this;
    if (isOutside(id)) return analysis.project.layout.catalog.feature(featureOf(id)) === void 0;
    return analysis.factsOf(id)?.problem !== void 0 || analysis.loadsUnseen(id) || !analysis.project.isSource(id);
  }
  /** A file of nothing but requires exists to load them for whoever requires it, which may be a program elsewhere. */
  isUmbrella() {
    const { project, hosts } = this.analysis;
    const { program = [], defines = [] } = this.analysis.factsOf(this.file) ?? {};
    if (defines.length > 0 || !program.every((step) => contains(step, looksLikeLoad))) return false;
    return project.isPublic(this.file) && (!isOutside(this.link.to) || !hosts.some(({ entry }) => entry === this.file));
  }
  stopsEffect(id) {
    const { project, effects } = this.analysis;
    const hasEffect = isOutside(id) ? project.layout.catalog.feature(featureOf(id))?.hasEffect : effects.has(id);
    return hasEffect === true && (id === this.link.to || !this.staysInEveryHost(id));
  }
  /** Whether a gem's users, or code that looks classes up by name, would find less than before. */
  shrinksInterface(id) {
    const { analysis, file } = this;
    if (isOutside(id) || analysis.needs.wordsFor(id).length + analysis.needs.provisions.autoloadsIn(id).length === 0)
      return false;
    const incoming = analysis.links.to(id);
    if (incoming.some(({ kind }) => kind === "autoload") && this.isOnlyAutoloadedNames(id)) return false;
    const reflects = (each) => analysis.factsOf(each)?.reflects === true;
    const dropsIt = (host) => host.loads.has(file) && !this.keepersOf(id).has(host.entry) && (host.kind === "library" || [...analysis.reachOf(host)].some(reflects));
    if (analysis.hosts.some(dropsIt)) return true;
    if (this.staysInEveryHost(id)) return false;
    const isPartOfFile = id.startsWith(`${file.replace(/\.rb$/, "")}/`) || analysis.hostsOf(file).length === 0;
    return reflects(file) || analysis.project.isPublic(file) && (isPartOfFile || incoming.length === 1 || id !== this.link.to);
  }
  /** Whether each of its constants is autoloaded, or lies inside one that is. */
  isOnlyAutoloadedNames(id) {
    const constants = this.analysis.needs.provisions.constantsIn(id);
    const isAutoloaded = ({ autoload }) => autoload?.target === id && autoload.registrars.some((registrar) => this.staysInEveryHost(registrar));
    const roots = constants.filter(isAutoloaded).map(({ name }) => `${name}::`);
    const hasExtensions = this.analysis.needs.provisions.extensionsIn(id).length > 0;
    return !hasExtensions && constants.every(({ name }) => roots.some((root) => `${name}::`.startsWith(root)));
  }
  staysInEveryHost(id) {
    const hosts = this.hostsOf(this.file);
    return hosts.length > 0 && hosts.every(({ entry }) => this.keepersOf(id).has(entry));
  }
  needsMetBy(id) {
    const { needs, needsAround } = this.analysis;
    return needsAround(this.file) === needs ? needs.metBy(id) : [...needsAround(this.file).metBy(id), ...needs.metBy(id)];
  }
  leavesUnmet(need, id) {
    if (need.file === id) return false;
    const { outer, providers, anchors } = need;
    if (outer?.providers.includes(id) && this.mayLack(need, providers, id) && this.mayLack(need, outer.providers, id))
      return true;
    const groups = need.isAmbiguous ? [providers.filter((each) => each === id)] : [providers, anchors];
    return groups.some((group) => group.includes(id) && this.mayLack(need, group, id));
  }
  /** Whether the user had one of these providers thanks to the link, and is not sure of any without it. */
  mayLack({ file: user, line, isLater }, providers, id) {
    const keeps = (file, byLine = Infinity) => providers.some((provider) => provider === file || (this.keepersOf(provider).get(file) ?? NaN) <= byLine);
    if (keeps(user, isLater ? Infinity : line)) return false;
    if (user === this.file || this.requirers().has(user)) return true;
    if (this.dependencies().has(user) && (!isLater || !keeps(this.file))) return true;
    const shared = this.hostsOf(this.file).filter((host) => this.hostsOf(user).includes(host));
    return shared.some((host) => {
      if (!keeps(host.entry)) return true;
      return !isLater && host.loads.has(user) && this.comesThroughLink(id, host);
    });
  }
  comesThroughLink(id, host) {
    const chain = host.chainTo(host.loads.has(id) ? id : this.link.to);
    return chain.some(({ from, to }) => from === this.file && to === this.link.to);
  }
  /** A file that nothing is seen to load, such as a view or a task, may run under any entry of its package. */
  hostsOf(file) {
    const { project, hosts, hostsOf } = this.analysis;
    if (hostsOf(file).length > 0 || project.layout.roles.get(file) === "test") return hostsOf(file);
    return hosts.filter(({ entry }) => project.packageOf(entry) === project.packageOf(file));
  }
  /** The files that load this one as they load. */
  requirers = once(
    () => closure(
      [this.file],
      (id) => this.analysis.links.to(id).filter(runsAtLoad).map(({ from }) => from)
    )
  );
  /** The files that this one loads at any time by its other lines, with what those load in turn. */
  dependencies = once(() => {
    const others = this.analysis.edgesFrom(this.file).filter(({ to }) => to !== this.link.to);
    return closure(
      [...others.map(({ to }) => to), ...this.analysis.guessesOf(this.file)],
      (id) => this.sureLoads.loadedBy(id)
    );
  });
};

// src/checks/duplicate-require.ts
function duplicateRequires({ analysis }) {
  return analysis.files.flatMap(
    (file) => writtenRequires(analysis, file).flatMap(({ link, earlier }) => {
      if (!earlier || earlier.alias !== link.alias) return [];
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
  return analysis.files.filter((file) => isJudged(file, analysis)).flatMap((file) => writtenRequires(analysis, file)).flatMap(({ link, earlier }) => {
    if (earlier || sureLoads.isInCycle(link)) return [];
    const reason = whyDead(link, subject, sureLoads);
    if (reason === void 0) return [];
    const { from: file, line, feature, to: target } = link;
    const message = `${statementOf(link)} ${reason} Delete ${link.call?.alone ? "the line" : "it"}.`;
    return [{ kind: "dead-require", file, line, feature, target, message, ...deletionOf(link) }];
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
  if (usesDirectly(link.from, link.to, analysis) || new Removal(link, analysis, sureLoads).costsAnything())
    return void 0;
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
  const { mentions = [], methodNames = [] } = analysis.factsOf(file) ?? {};
  const words = analysis.needs.wordsFor(target);
  const redefined = needs.provisions.extensionsIn(file).length > 0 ? methodNames : [];
  return needs.of(file).some(({ sources }) => sources.includes(target)) || [mentions, redefined].some((names) => names.some((name) => words.includes(name)));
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

// src/checks/forbidden-dependency.ts
function forbiddenDependencies({ analysis, config, other }) {
  return config.rules.flatMap((rule) => {
    if (rule.type === "budget") return [];
    const breachesIn = (side) => breaches(side, compileRule(rule, config), compileRule({ ...rule, except: [] }, config));
    const ends = (breach) => [breach[0].from, targetOf(breach)];
    const old = new Set(other ? breachesIn(other.analysis).map((breach) => ends(breach).join()) : []);
    const claims = breachesIn(analysis).filter((breach) => !other || !old.has(ends(breach).map(other.idOf).join())).map((breach) => {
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
function breaches(analysis, rule, withoutExceptions) {
  const { links, project } = analysis;
  const targetFor = memoize((id) => isOutside(id) ? { id } : { id, feature: project.featureOf(id) });
  const counts = (link) => link.kind !== "autoload" && (rule.rule.when === "any" || runsAtLoad(link));
  const covered = analysis.files.filter((file) => project.isReported(file) && rule.covers(file));
  return [...groupBy(covered, (file) => rule.groupOf(file)).values()].flatMap((group) => {
    const [sample = ""] = group;
    const isForbidden = memoize((id) => rule.forbids(sample, targetFor(id)));
    const firstHops = /* @__PURE__ */ new Map();
    for (const file of group)
      for (const link of analysis.edgesFrom(file).filter(counts)) append(firstHops, link.to, link);
    return [.../* @__PURE__ */ new Set([...firstHops.keys(), ...links.targets()])].filter(isForbidden).flatMap((target) => {
      const onward = /* @__PURE__ */ new Map([[target, void 0]]);
      for (const id of onward.keys()) {
        for (const link of links.to(id).filter(runsAtLoad)) {
          const answersForItself = project.isReported(link.from) && withoutExceptions.forbids(link.from, targetFor(target));
          if (!onward.has(link.from) && !answersForItself && !isForbidden(link.from)) onward.set(link.from, link);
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
function targetOf(breach) {
  return (breach.at(-1) ?? breach[0]).to;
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
  if (when === "load") return `${name} is not loaded yet when ${entry} reaches this line, so ${result}.`;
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

// src/checks/missing/supply.ts
var Supply = class {
  constructor(analysis) {
    this.analysis = analysis;
  }
  analysis;
  /** A file deep in a library that nothing requires is a plug-in rather than an entry, and counts on its host. */
  canJudge({ entry }) {
    const { project } = this.analysis;
    return project.layout.entries.length > 0 || !(project.featureOf(entry)?.includes("/") ?? false);
  }
  /** By the time that the file's methods run in this entry's process. */
  comesWith(need, host) {
    if (this.isMet(need, (id) => id === need.file || host.has(id)) || this.mayComeUnseen(need, host)) return true;
    if (this.isMet(need, (id) => this.usedBy(need.file).has(id))) return true;
    return !host.loads.has(need.file) && this.isMet(need, (id) => this.loadedOnTheWay(host)(need.file).has(id));
  }
  /** With nothing loaded but the file's own requires, and its gem's autoloads. */
  comesAlone(need) {
    if (need.autoload || this.isOutOfSight(need, this.namesOutside(need.file))) return true;
    return this.isMet(need, (id) => this.requiredBy(need.file).has(id));
  }
  comesTooLate(need, host) {
    const order = this.positionsIn(host);
    const start = order.get(need.file);
    if (start === void 0 || this.mayComeUnseen(need, host) || need.providers.includes(need.file)) return false;
    const loaders = [...host.loads.keys()].filter(
      (id) => this.withLibraries([id]).some((each) => need.providers.includes(each))
    );
    const isEarly = (id) => (order.get(id) ?? 0) < start || host.chainTo(id).some(({ from, line }) => from === need.file && line <= need.line);
    return loaders.length > 0 && !loaders.some(isEarly);
  }
  isRequiredBefore(need) {
    const earlier = this.analysis.links.from(need.file).filter((link) => runsAtLoad(link) && link.line <= need.line);
    const loaded = closure(
      earlier.map(({ to }) => to),
      (id) => this.targets(id, runsAtLoad)
    );
    return need.providers.some((id) => loaded.has(id) && !isOutside(id));
  }
  /** Through a framework, a block that something may have run, or a name that we could not work out. */
  mayComeUnseen(need, host) {
    const { extras, outside, isBlind } = this.marginOf(host);
    if (isBlind && !isOutside(need.providers[0] ?? "")) return true;
    return this.isOutOfSight(need, outside) || this.isMet({ ...need, autoload: void 0 }, (id) => extras.has(id));
  }
  isMet({ providers, outer }, has) {
    return providers.some(has) || (outer?.providers.some(has) ?? false);
  }
  /** Whether a library that we know only in part may be what gives it. */
  isOutOfSight({ providers }, outside) {
    const { catalog } = this.analysis.project.layout;
    const libraries = providers.filter(isOutside).map(featureOf);
    const usesRails = outside.some(isRailsFramework);
    if (usesRails && providers.some((id) => catalog.loadedByRails.includes(id))) return true;
    if (providers.every((id) => isOutside(id) && isActiveSupport(featureOf(id))))
      return usesRails || !outside.some(isActiveSupport);
    const family = (feature) => feature.split("/")[0] ?? "";
    return outside.some(
      (feature) => !catalog.feature(feature) && libraries.some((library) => family(library) === family(feature))
    );
  }
  marginOf = memoize((host) => {
    const { analysis } = this;
    const loaded = [...host.loads.keys()];
    const blocks = loaded.flatMap((file) => this.targets(file, ({ idle }) => idle === "block" || idle === "branch"));
    const guessed = host.log.computed.flatMap(({ candidates }) => candidates);
    return {
      extras: closure(
        [...blocks, ...guessed].filter((id) => !host.has(id)),
        (id) => this.targets(id, runsAtLoad)
      ),
      outside: [...this.namesOutside(host.entry), ...loaded.filter(isOutside).map(featureOf)],
      isBlind: host.log.computed.some(({ candidates }) => candidates.length === 0) || loaded.some((id) => analysis.factsOf(id)?.problem)
    };
  });
  /** The gems that a file's package is built on, and the features that the file itself leads to. */
  namesOutside = memoize((file) => {
    const { project } = this.analysis;
    const { gemspecs, isRailsApp } = project.packageOf(file);
    const gems = gemspecs.flatMap(({ dependencies }) => dependencies).filter((gem) => !project.buildsGem(gem));
    const frameworks = [...gems, ...isRailsApp ? ["rails"] : []].filter(
      (gem) => isRailsFramework(gem) || isActiveSupport(gem)
    );
    return [...frameworks, ...[...this.requiredBy(file)].filter(isOutside).map(featureOf)];
  });
  /** What a file's own lines may load at any time, with what those load as they load. */
  requiredBy = memoize((file) => {
    const own = [file, ...this.targets(file, mayRun), ...this.analysis.guessesOf(file)];
    return closure(
      own,
      (id) => this.targets(id, (link) => runsAtLoad(link) || link.kind === "autoload" || link.idle === "branch")
    );
  });
  /** The same, and all that the files which it uses may come to load. */
  usedBy = memoize(
    (file) => closure([file], (id) => {
      if (isOutside(id)) return this.withLibraries([id]);
      const links = this.analysis.edgesFrom(id).filter((link) => mayRun(link) && (link.kind !== "autoload" || id === file));
      return [...links.map(({ to }) => to), ...this.analysis.guessesOf(id)];
    })
  );
  /** For a file that is loaded late: what the files that lead to it may have loaded by then. */
  loadedOnTheWay = memoize(
    (host) => memoize((file) => {
      const { links, reachOf } = this.analysis;
      const leadsHere = (id) => host.loads.has(id) ? [] : links.to(id).filter(({ kind, from }) => kind !== "autoload" && reachOf(host).has(from)).map(({ from }) => from);
      const namespaces = this.analysis.needs.constants.ofReopenings(file).flatMap(({ anchors }) => anchors);
      const before = closure([file, ...namespaces], leadsHere);
      return closure(
        [...before].flatMap((id) => [id, ...this.targets(id, (link) => mayRun(link) && link.kind !== "autoload")]),
        (id) => this.targets(id, runsAtLoad)
      );
    })
  );
  positionsIn = memoize(
    (host) => new Map([...host.loads.keys()].map((id, index) => [id, index]))
  );
  targets(id, counts) {
    return isOutside(id) ? this.withLibraries([id]) : this.analysis.links.from(id).filter(counts).map(({ to }) => to);
  }
  withLibraries(ids) {
    const { catalog } = this.analysis.project.layout;
    return ids.flatMap((id) => [id, ...isOutside(id) ? catalog.feature(featureOf(id))?.mayLoad ?? [] : []]);
  }
};
function mayRun({ idle }) {
  return idle !== "guard";
}

// src/checks/missing-require.ts
function missingRequires(subject) {
  const { analysis, config } = subject;
  const { project } = analysis;
  const isStandalone = pathMatcher(config, config.standalone);
  const supply = new Supply(analysis);
  const judged = analysis.files.filter((file) => isJudged2(file, analysis));
  const atLoad = analysis.absences().filter((absence) => isJudged2(absence.need.file, analysis) && isRealAbsence(absence, supply));
  const lacks = [
    ...atLoad.map((absence) => ({ ...absence, when: "load" })),
    ...judged.flatMap((file) => unsuppliedByEntries(file, analysis, supply)),
    ...judged.filter((file) => project.isSource(file) && isStandalone(file)).flatMap((file) => unsuppliedAlone(file, analysis, supply))
  ];
  const reported = new Set(lacks.map(({ need }) => `${need.file}:${need.line}:${need.name}`));
  const isNamespaceOfAnother = ({ need }) => analysis.needs.constantsOf(need.file).some(
    ({ name, line }) => line === need.line && name.startsWith(`${need.name}::`) && reported.has(`${need.file}:${line}:${name}`)
  );
  const distinct = uniqueBy(
    lacks.filter((lack) => !isNamespaceOfAnother(lack)),
    ({ need }) => `${need.file} ${need.providers[0] ?? ""}`
  );
  return distinct.map((lack) => describeLack(lack, subject));
}
function isJudged2(file, analysis) {
  const { project } = analysis;
  if (analysis.factsOf(file)?.problem || !project.isReported(file)) return false;
  return project.isTemplate(file) ? project.isView(file) : project.isSource(file);
}
function isRealAbsence({ need, replay }, supply) {
  const isWaiting = need.providers.includes(need.file) || supply.isRequiredBefore(need);
  return supply.canJudge(replay) && !isWaiting && !supply.mayComeUnseen(need, replay);
}
function unsuppliedByEntries(file, analysis, supply) {
  const { project } = analysis;
  const inPackage = ({ entry }) => project.packageOf(entry) === project.packageOf(file);
  const all = (project.isView(file) ? analysis.hosts.filter(inPackage) : analysis.hostsOf(file)).filter(
    (host) => supply.canJudge(host)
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
  return analysis.needs.of(file).filter((need) => need.certainty !== "possible" && !supply.comesAlone(need)).map((need) => ({ need, when: "alone" }));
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
  const isLoaded = (file) => guessed.has(file) || analysis.hostsOf(file).length > 0 || analysis.links.to(file).some(({ from }) => project.layout.roles.get(from) !== "test");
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
    return (file) => matchers.some((matches) => matches(relativeTo(root, file)));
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
  const declared = dependenciesOf(gemspecs, analysis);
  const hosts = analysis.hostsOf(link.from).filter(({ entry }) => project.packageOf(entry).gemspecs === gemspecs);
  if (bundled) {
    if (declared.has(bundled.name) || hosts.length === 0 || link.idle === "branch" || link.idle === "guard")
      return void 0;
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
function dependenciesOf(gemspecs, { project }) {
  const all = project.layout.packages.flatMap((owner) => owner.gemspecs);
  const dependencies = (name) => all.filter((each) => each.name === name).flatMap((each) => each.dependencies);
  return closure(
    gemspecs.map(({ name }) => name),
    dependencies
  );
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
  return Object.entries(checks).flatMap(([kind, check2]) => {
    const severity = subject.config.severity[kind] ?? DEFAULT_SEVERITY[kind];
    return severity === "off" ? [] : check2(subject).map((claim) => ({ ...claim, severity }));
  });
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
function findingOf({ kind, severity, identity: _, fix, ...rest }, status) {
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

// src/compare/notes.ts
function notesOn(subject) {
  const { analysis, config } = subject;
  const { revision, roles } = analysis.project.layout;
  const outside = [...analysis.links.targets()].filter(isOutside);
  return [
    ...roles.size === 0 ? ["There is no Ruby in this repository."] : [],
    ...unmatchedPatterns(config, revision.files.keys(), outside),
    ...unmatchedEntryBudgets(subject)
  ];
}

// src/compare/check.ts
async function check({ revision, config }, store) {
  const analysis = await analyze(revision, config, store, { skim: () => true });
  analysis.project.requireEntries();
  const subject = { analysis, config };
  const claims = runChecks({ ...RULE_CHECKS, ...CODE_CHECKS }, subject).filter((claim) => !isSilenced(claim, subject));
  return {
    version: 1,
    command: "check",
    head: revision.commit,
    entries: analysis.entries.map(({ entry, loads }) => ({
      entry,
      after: loads.size,
      added: [],
      removed: [],
      addedBy: [],
      removedBy: []
    })),
    findings: worstFirst(claims.map((claim) => findingOf(claim, "existing"))),
    traces: [],
    notAnalysed: [...analysis.gaps],
    notes: notesOn(subject)
  };
}

export {
  counterparts,
  CODE_CHECKS,
  RULE_CHECKS,
  changedFindings,
  worstFirst,
  notesOn,
  check
};
