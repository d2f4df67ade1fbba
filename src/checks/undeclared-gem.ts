import { uniqueBy } from "../collections.ts";
import type { Analysis } from "../graph/analysis.ts";
import type { EntryReplay } from "../graph/entry-replay.ts";
import { isRequire, type Link } from "../graph/links.ts";
import { featureOf, isOutside } from "../graph/require-graph.ts";
import type { Package } from "../project/package.ts";
import { normalizeName } from "../project/paths.ts";
import { compareVersions } from "../project/ruby-version.ts";
import type { DraftFinding, Other, CheckInput } from "./check.ts";
import { absenceOf } from "./features/absent-features.ts";
import { formerLibraryBehind } from "./features/former-libraries.ts";
import { isUnconditional, runsUnderBundler } from "./features/load-conditions.ts";

/** No library needs one of these to do its work, so a require of one was left behind by mistake. */
const DEBUGGERS = /^(pry(-byebug|-nav|-remote|-debugger)?|byebug|debug|debugger|ruby-debug)$/;

interface UndeclaredGem {
  /** The gem, or the feature where its gem is not known. */
  subject: string;
  message: string;
}

export function undeclaredGems({ analysis, other }: CheckInput): DraftFinding[] {
  const { project } = analysis;
  const drafts = analysis.files
    .filter((file) => project.isSource(file) && !project.isTemplate(file))
    .flatMap((file) => analysis.links.from(file))
    .filter(({ from, to }) => isOutside(to) || project.packageOf(to) !== project.packageOf(from))
    .filter((link) => isRequire(link) && !link.isOptional && !link.declaredAt && !isShadowedAtHead(link, other))
    .flatMap((link): DraftFinding[] => {
      const { from: file, line, feature, to: target } = link;
      const owner = project.packageOf(file);
      const gemspec = owner.isRailsApp ? undefined : owner.gemspecs[0];
      const problem = gemspec ? problemInGem(link, owner, analysis) : problemInApplication(link, analysis);
      if (!problem) return [];
      const identity = [gemspec?.file ?? owner.root, problem.subject];
      return [{ kind: "undeclared-gem", file, line, feature, target, message: problem.message, identity }];
    });
  return uniqueBy(drafts, ({ identity }) => identity?.join());
}

/**
 * A new `lib/logger.rb` changes what `require "logger"` loads, which must not be reported as fixing the base's finding.
 */
function isShadowedAtHead({ to }: Link, other: Other | undefined): boolean {
  return other?.isBase === false && to.startsWith("stdlib:") && other.analysis.resolver.isOwn(featureOf(to));
}

/** An application runs on one Ruby, so only a library that this Ruby has already dropped is a problem. */
function problemInApplication(link: Link, analysis: Analysis): UndeclaredGem | undefined {
  const { project } = analysis;
  const [bundle, { ruby }] = [project.bundleOf(link.from), project.layout];
  const library = isUnconditional(link) ? formerLibraryBehind(link, analysis) : undefined;
  if (!library || bundle?.lockfile === undefined || ruby === undefined) return undefined;
  const isDeclared = [...bundle.locked, ...bundle.gems.map(({ name }) => name)].includes(library.name);
  if (isDeclared || compareVersions(ruby, library.since) < 0 || !runsUnderBundler(link.from, analysis))
    return undefined;
  return { subject: library.name, message: `${library.reason} Add \`gem "${library.name}"\` to the Gemfile.` };
}

function problemInGem(link: Link, owner: Package, analysis: Analysis): UndeclaredGem | undefined {
  const { project } = analysis;
  const hosts = analysis.hostsOf(link.from).filter(({ entry }) => project.packageOf(entry) === owner);
  if (hosts.length === 0 || owner.gemspecs.some((each) => each.computesDependencies)) return undefined;
  const { read, unread } = project.gemsFor(link.from);
  const available = new Set([...project.dependenciesOf(owner), ...[...read, ...unread].map(({ name }) => name)]);
  const declare = (gem: string): string => `Add \`add_dependency "${gem}"\` to \`${owner.gemspecs[0]?.file ?? ""}\`.`;

  const library = formerLibraryBehind(link, analysis);
  if (library) {
    // A library that Ruby removed long ago is treated like any optional gem: an adapter may leave it to its users to
    // install.
    const isNeeded = link.to.startsWith("stdlib:") || isNeededToLoad(link, hosts);
    if (available.has(library.name) || !isNeeded) return undefined;
    return { subject: library.name, message: `${library.reason} ${declare(library.name)}` };
  }

  const feature = featureOf(link.to);
  if (isLeftoverDebugger(link, analysis) && !available.has(feature)) {
    const problem = `The gem does not depend on the debugger \`${feature}\`, so this raises \`LoadError\` for its users.`;
    return { subject: feature, message: `${problem} Delete the line.` };
  }
  if (!isNeededToLoad(link, hosts)) return undefined;
  // One folder may build several gems, and any of them may hold the file.
  const siblings = isOutside(link.to) ? [] : project.packageOf(link.to).gemspecs.map(({ name }) => name);
  const gem = isOutside(link.to) ? gemNamedLike(feature, analysis) : siblings[0];
  if (siblings.some((name) => available.has(name))) return undefined;
  const isAbsent = isOutside(link.to) ? noDependencyHas(link, gem, owner, analysis) : gem !== undefined;
  if (!isAbsent || (gem !== undefined && available.has(gem))) return undefined;
  const problem = `The gem needs \`${gem ?? feature}\` to load, but does not depend on it, so its users get a \`LoadError\`.`;
  // A gem name that we only guessed could belong to anybody, so the message never suggests one.
  const advice = gem === undefined ? "Add the gem that has it to the gemspec, or delete the line." : declare(gem);
  return { subject: gem ?? feature.split("/")[0] ?? "", message: `${problem} ${advice}` };
}

function isNeededToLoad({ from, when }: Link, hosts: readonly EntryReplay[]): boolean {
  return when === "eager" && hosts.some(({ loads }) => loads.get(from)?.certain);
}

/** A file that refers to `Pry`, such as a console, requires the debugger on purpose. */
function isLeftoverDebugger(link: Link, analysis: Analysis): boolean {
  if (!DEBUGGERS.test(featureOf(link.to)) || !isUnconditional(link) || !absenceOf(link, analysis)) return false;
  const { constantUses = [], defines = [] } = analysis.factsOf(link.from) ?? {};
  return ![...constantUses.map(({ name }) => name), ...defines].some((name) => /pry|byebug|debug|console/i.test(name));
}

function gemNamedLike(feature: string, { project }: Analysis): string | undefined {
  const names = [feature, feature.split("/")[0] ?? ""].map(normalizeName);
  return names.flatMap((name) => [...project.declaredGems()].filter((gem) => normalizeName(gem) === name))[0];
}

function noDependencyHas(link: Link, gem: string | undefined, owner: Package, analysis: Analysis): boolean {
  const absence = absenceOf(link, analysis);
  if (absence?.is !== "unknown") return absence?.is === "not-in-dependencies";
  // A dependency that was not read could have any feature. But a development dependency is known not to be installed
  // for users.
  const [first = ""] = featureOf(link.to).split("/").map(normalizeName);
  const isRelated = (name: string): boolean =>
    normalizeName(name).startsWith(first) || first.startsWith(normalizeName(name));
  const isForDevelopment = owner.gemspecs.some(({ developmentDependencies }) =>
    developmentDependencies.includes(gem ?? ""),
  );
  return isForDevelopment && ![...analysis.project.dependenciesOf(owner)].some(isRelated);
}
