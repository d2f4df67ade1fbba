import type { FormerLibrary } from "../../catalog/catalog.ts";
import { RUBIES } from "../../catalog/data-format.ts";
import type { Analysis } from "../../graph/analysis.ts";
import type { Link } from "../../graph/links.ts";
import { featureOf, isOutside } from "../../graph/require-graph.ts";
import { compareVersions } from "../../project/ruby-version.ts";

/** The library that a line requires, if it has left Ruby's default gems, with a sentence on what then goes wrong. */
export function formerLibraryBehind(link: Link, analysis: Analysis): (FormerLibrary & { reason: string }) | undefined {
  const library = isOutside(link.to) ? analysis.project.catalog.formerLibrary(featureOf(link.to)) : undefined;
  if (!library || link.gemFile !== undefined || mayBeForOlderRuby(link, analysis)) return undefined;
  const { name, since, kept } = library;
  if (!kept) {
    const state = link.to.startsWith("stdlib:") ? "a default gem" : "part of Ruby";
    const isAnnounced = compareVersions(since, RUBIES.at(-1) ?? "") > 0;
    const reason = isAnnounced
      ? `\`${name}\` is due to leave the default gems in Ruby ${since}, and under Bundler this will then raise \`LoadError\`.`
      : `\`${name}\` is not ${state} since Ruby ${since}, so under Bundler this raises \`LoadError\`.`;
    return { ...library, reason };
  }
  const use = removedPartUsedBy(link.from, kept, analysis);
  if (use === undefined) return undefined;
  return { ...library, reason: `Ruby ${since} removed most of \`${name}\`, including ${use}.` };
}

function mayBeForOlderRuby({ from, isGuarded, lazyReason }: Link, { factsOf }: Analysis): boolean {
  const asksForVersion = factsOf(from)?.constantUses.some(({ name }) => name.endsWith("RUBY_VERSION")) ?? false;
  return lazyReason === "branch" || lazyReason === "guard" || (isGuarded === true && asksForVersion);
}

/** The require still succeeds, so the question is whether any file of the package uses a part that was removed. */
function removedPartUsedBy(
  requirer: string,
  { constant, members }: NonNullable<FormerLibrary["kept"]>,
  { project, files, factsOf }: Analysis,
): string | undefined {
  const { catalog } = project;
  const isRemoved = (name: string): boolean => !members.test(name);
  // `CGI.new` is one of the library's methods. Those that every class has, such as `CGI.name`, still work.
  const isLibraryMethod = (name: string): boolean =>
    name === "new" || catalog.methodProviders(name).some(({ method }) => method.owner === constant && method.singleton);
  const inPackage = files.filter(
    (file) => project.isSource(file) && project.packageOf(file) === project.packageOf(requirer),
  );
  for (const file of [requirer, ...inPackage]) {
    const { methodUses = [], constantUses = [] } = factsOf(file) ?? {};
    const calls = methodUses
      .filter(({ on, name }) => on?.replace(/^::/, "") === constant && isRemoved(name) && isLibraryMethod(name))
      .map((use) => ({ ...use, name: `${constant}.${use.name}` }));
    const constants = constantUses.filter(({ name }) => {
      const [outer, inner] = name.replace(/^::/, "").split("::");
      return (
        outer === constant &&
        inner !== undefined &&
        isRemoved(inner) &&
        catalog.constantProviders(`${outer}::${inner}`).length > 0
      );
    });
    const use = [...calls, ...constants].find(({ guarded }) => !guarded);
    if (use) return `\`${use.name}\`, which \`${file}:${use.line}\` uses`;
  }
  return undefined;
}
