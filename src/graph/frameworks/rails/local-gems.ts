import { closure, memoize } from "../../../collections.ts";
import type { Bundle, GemfileEntry } from "../../../project/bundle.ts";
import { isWithin, normalizeName } from "../../../project/paths.ts";
import type { Project } from "../../../project/project.ts";
import { compareVersions } from "../../../project/ruby-version.ts";
import { featureOf, isOutside, type NodeId } from "../../require-graph.ts";
import { LOCAL_ENVIRONMENTS } from "./environment.ts";

/** A gem that is not installed in production, since only the development or the test group needs it. */
export interface LocalGem {
  name: string;
  /** The Gemfile's line for it, or for the gem that depends on it. */
  broughtBy: GemfileEntry;
}

/** Tells which gems an application's code cannot use in production. */
export class LocalGems {
  private readonly byName = new Map<string, LocalGem>();
  private readonly bundle: Bundle | undefined;

  constructor(
    private readonly project: Project,
    private readonly entry: string,
  ) {
    this.bundle = project.bundleOf(entry);
    const { gems = [], gaps = [], dependencies } = this.bundle ?? {};
    // Without a lockfile, any gem in production may depend on the one in question.
    if (!dependencies || gaps.length > 0) return;
    const withDependencies = (entries: GemfileEntry[]): Set<string> =>
      closure(
        entries.map(({ name }) => name),
        (name) => dependencies.get(name) ?? [],
      );
    const isLocal = ({ groups }: GemfileEntry): boolean => groups.every((group) => LOCAL_ENVIRONMENTS.includes(group));
    const deployed = withDependencies(gems.filter((gem) => !isLocal(gem))).add("bundler");
    for (const broughtBy of gems.filter(isLocal)) {
      for (const name of withDependencies([broughtBy])) {
        const isBetter = !this.byName.has(name) || name === broughtBy.name;
        if (isBetter && !deployed.has(name)) this.byName.set(name, { name, broughtBy });
      }
    }
  }

  get isEmpty(): boolean {
    return this.byName.size === 0;
  }

  /** The development gem that has a file or a feature, unless Ruby itself provides that in production. */
  readonly holding = memoize((id: NodeId): LocalGem | undefined => {
    const { project } = this;
    const file = isOutside(id) ? project.gemsFor(this.entry).fileOf(featureOf(id)) : id;
    const feature = isOutside(id) ? featureOf(id) : (project.featureOf(id) ?? "");
    const { catalog, ruby = catalog.rubies[0] ?? "0" } = project.layout;
    const name = project.gems.locate(file ?? "")?.gem.name;
    if ((isOutside(id) || name !== undefined) && catalog.isStandard(feature)) {
      const { bundledGem } = catalog.feature(feature) ?? {};
      return bundledGem && compareVersions(ruby, bundledGem.since) >= 0 ? this.byName.get(bundledGem.name) : undefined;
    }
    if (name !== undefined) return this.byName.get(name);
    if (file === undefined) return this.byName.get(this.gemNamedLike(feature) ?? "");
    const { root, gemspecs, isRailsApp } = project.packageOf(file);
    return isRailsApp || isWithin(root, this.entry) ? undefined : this.byName.get(gemspecs[0]?.name ?? "");
  });

  /** For a gem that was not read: `rspec/core/rake_task` is most likely in rspec-core, and otherwise in rspec. */
  private gemNamedLike(feature: string): string | undefined {
    const isRead = (name: string): boolean => this.project.gemsFor(this.entry).read.some((gem) => gem.name === name);
    const words = feature.split("/");
    const spellings = words.map((_, index) => normalizeName(words.slice(0, words.length - index).join("")));
    const [name] = spellings.flatMap(
      (spelling) => this.bundle?.locked.filter((gem) => normalizeName(gem) === spelling) ?? [],
    );
    return name === undefined || isRead(name) ? undefined : name;
  }
}

const KNOWN = new WeakMap<Bundle, LocalGems>();

export function localGemsOf(project: Project, entry: string): LocalGems {
  const bundle = project.bundleOf(entry);
  const gems = (bundle && KNOWN.get(bundle)) ?? new LocalGems(project, entry);
  if (bundle) KNOWN.set(bundle, gems);
  return gems;
}

/** Why production lacks the gem, and what to do about it. */
export function explainLocalGem({ name, broughtBy }: LocalGem): { reason: string; advice: string } {
  const groups = `the ${broughtBy.groups.join(" and ")} group${broughtBy.groups.length > 1 ? "s" : ""}`;
  const guard = "or run this only if `Rails.env.local?`";
  if (name === broughtBy.name)
    return { reason: `${name} is only in ${groups}`, advice: `Move it to the Gemfile's default group, ${guard}.` };
  return {
    reason: `${name} is installed only because ${broughtBy.name}, in ${groups}, depends on it`,
    advice: `Add \`gem "${name}"\` to the Gemfile's default group, ${guard}.`,
  };
}
