import { uniqueBy } from "../collections.ts";
import type { Analysis } from "../graph/analysis.ts";
import { isRequire, type Link } from "../graph/links.ts";
import { featureOf, isOutside } from "../graph/require-graph.ts";
import type { Gemspec } from "../project/gemspec.ts";
import { squash } from "../project/paths.ts";
import { type Claim, type Subject } from "./check.ts";

interface Lack {
  gem: string;
  reason: string;
}

export function undeclaredGems({ analysis }: Subject): Claim[] {
  const { project } = analysis;
  const claims = analysis.files.flatMap((file): Claim[] => {
    const { gemspecs, isRailsApp } = project.packageOf(file);
    const [gemspec] = gemspecs;
    if (!gemspec || isRailsApp || !project.isSource(file) || gemspecs.some((each) => each.computesDependencies))
      return [];
    return analysis.links.from(file).flatMap((link): Claim[] => {
      const lack =
        isRequire(link) && !link.isOptional && !link.declaredAt ? lackOf(link, gemspecs, analysis) : undefined;
      if (!lack) return [];
      const message = `${lack.reason} Add \`add_dependency "${lack.gem}"\` to \`${gemspec.file}\`.`;
      const { line, feature, to: target } = link;
      return [{ kind: "undeclared-gem", file, line, feature, target, message, identity: [gemspec.file, lack.gem] }];
    });
  });
  return uniqueBy(claims, ({ identity }) => identity?.join());
}

function lackOf(link: Link, gemspecs: Gemspec[], analysis: Analysis): Lack | undefined {
  const { project } = analysis;
  const bundled = isOutside(link.to) ? project.layout.catalog.feature(featureOf(link.to))?.bundledGem : undefined;
  const sibling = isOutside(link.to) ? undefined : project.packageOf(link.to).gemspecs[0];
  if (link.to.startsWith("stdlib:") ? !bundled : sibling && gemspecs.includes(sibling)) return undefined;

  const declared = project.dependenciesOf(project.packageOf(link.from));
  const hosts = analysis.hostsOf(link.from).filter(({ entry }) => project.packageOf(entry).gemspecs === gemspecs);
  if (bundled) {
    if (declared.has(bundled.name) || hosts.length === 0 || mayBeForOlderRuby(link, analysis)) return undefined;
    const reason = `\`${bundled.name}\` is no default gem from Ruby ${bundled.since} on, so under Bundler this raises \`LoadError\`.`;
    return { gem: bundled.name, reason };
  }
  // An adapter that is loaded on request may leave its library to the user.
  if (link.when !== "eager" || !hosts.some(({ loads }) => loads.get(link.from)?.certain)) return undefined;
  const gem =
    sibling?.name ?? (isOutside(link.to) ? outsideGem(featureOf(link.to), gemspecs, declared, analysis) : undefined);
  if (gem === undefined || declared.has(gem)) return undefined;
  return {
    gem,
    reason: `The gem needs \`${gem}\` to load, but does not depend on it, so its users get a \`LoadError\`.`,
  };
}

function mayBeForOlderRuby({ from, when, idle }: Link, { factsOf }: Analysis): boolean {
  const asksForVersion = factsOf(from)?.constantUses.some(({ name }) => name.endsWith("RUBY_VERSION")) ?? false;
  return idle === "branch" || idle === "guard" || (when === "conditional" && asksForVersion);
}

/** A feature may belong to any dependency, so it is blamed only where there is none, or a development gem has its name. */
function outsideGem(
  feature: string,
  gemspecs: Gemspec[],
  declared: ReadonlySet<string>,
  { project }: Analysis,
): string | undefined {
  const [first = ""] = feature.split("/");
  const isRelated = (gem: string): boolean =>
    squash(gem).startsWith(squash(first)) || squash(first).startsWith(squash(gem));
  if ([...declared].some(isRelated) || gemspecs.some(({ hasExtensions }) => hasExtensions)) return undefined;
  const forDevelopment = gemspecs.flatMap(({ developmentDependencies }) => developmentDependencies);
  const named = [...project.declaredGems()].find((gem) =>
    [feature, first].some((name) => squash(name) === squash(gem)),
  );
  if (gemspecs.every(({ dependencies }) => dependencies.length === 0)) return named ?? first;
  return forDevelopment.find((gem) => gem === named);
}
