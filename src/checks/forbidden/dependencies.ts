import { groupBy, memoize, once } from "../../collections.ts";
import type { Target } from "../../config/target-matcher.ts";
import type { Analysis } from "../../graph/analysis.ts";
import type { Link } from "../../graph/links.ts";
import { isNamesake } from "../../graph/names.ts";
import { featureOf, isOutside, type NodeId } from "../../graph/require-graph.ts";
import type { Need } from "../../graph/usage/need.ts";
import { gemFolderOf, isInGem, joinPath, normalizeName } from "../../project/paths.ts";
import { isOwnFile, type ConstantReference, References } from "./references.ts";

const KNOWN = new WeakMap<Analysis, Dependencies>();

/** Every rule asks about both revisions, so the answers are kept with the analysis. */
export function dependenciesIn(analysis: Analysis): Dependencies {
  const dependencies = KNOWN.get(analysis) ?? new Dependencies(analysis);
  KNOWN.set(analysis, dependencies);
  return dependencies;
}

/** The dependencies that rules check. A file depends on what it loads, and also on the constants that it refers to. */
class Dependencies {
  private readonly references: References;

  constructor(private readonly analysis: Analysis) {
    this.references = new References(analysis);
  }

  /** What a file loads at any time, the models that it names, and the gems whose constants it uses. */
  readonly of = memoize((file: string): Link[] => {
    const linkTo = (to: NodeId, { line, name }: ConstantReference): Link => ({
      from: file,
      to,
      line,
      kind: "constant",
      when: "lazy",
      feature: name,
    });
    const named = this.references.named(file);
    const toModels = named.flatMap((reference) => {
      const { autoload, mainProviders = [] } = reference.needs.at(-1) ?? {};
      const to = [autoload?.target, ...mainProviders.slice(0, 1)].find(isOwnFile);
      return to === undefined || to === file ? [] : [linkTo(to, reference)];
    });
    const toGems = [...this.references.written(file), ...named].flatMap((reference) =>
      this.gemFeaturesOf(reference).map((feature) => linkTo(`gem:${feature}`, reference)),
    );
    return [...this.analysis.edgesFrom(file), ...toModels, ...toGems];
  });

  /** A node with the names by which a rule can refer to it. A gem's file is known by its feature, in any version. */
  readonly targetOf = memoize((id: NodeId): Target => {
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
  private gemFeaturesOf({ name, needs }: ConstantReference): string[] {
    if (needs.some(({ mainProviders, autoload }) => [mainProviders[0], autoload?.target].some(isOwnFile))) return [];
    const home = needs.map((need) => this.gemFileOf(need)).findLast(Boolean);
    const path = name.replace(/^::/, "").split("::");
    const namesakes = path.flatMap(
      (_, index) => this.gemsBySpelling().get(normalizeName(path.slice(0, index + 1).join(""))) ?? [],
    );
    return [...(home ? [featureOf(this.targetOf(home).id)] : []), ...namesakes];
  }

  /** A namespace that several gems open, such as `Rack`, belongs to the gem that has a file named after it. */
  private gemFileOf({ name, autoload }: Need): string | undefined {
    const definers = this.analysis.needs.constants.moduleNamed("", `::${name}`, 0)?.constant?.definers.keys() ?? [];
    const files = [autoload?.target ?? "", ...definers].filter(isInGem);
    return new Set(files.map(gemFolderOf)).size > 1 ? files.find((file) => isNamesake(file, name)) : files[0];
  }

  private gemOf(feature: string): string | undefined {
    const { project } = this.analysis;
    const { entries, config } = project.layout;
    for (const entry of [joinPath(config.directory, "*"), ...entries.map(({ file }) => file)]) {
      const file = project.gemsFor(entry).fileOf(feature);
      if (file !== undefined) return project.gems.locate(file)?.gem.name;
    }
    const isBelow = (required: string): boolean => `${feature}/`.startsWith(`${required}/`);
    return this.gemfileEntries().find(({ name, features = [] }) => [name, ...features].some(isBelow))?.name;
  }

  /** `gem "rubyzip", require: "zip"` is indexed under both names, so that `Zip::File` leads to it. */
  private readonly gemsBySpelling = once(() => {
    const { project } = this.analysis;
    const names = [...project.declaredGems()].filter((name) => !project.buildsGem(name));
    return groupBy(
      new Set([...names, ...this.gemfileEntries().flatMap(({ features = [] }) => features)]),
      normalizeName,
    );
  });

  private readonly gemfileEntries = once(() => {
    const { project } = this.analysis;
    return [...project.layout.bundles.values()].flatMap(({ gems }) =>
      gems.filter(({ name }) => !project.buildsGem(name)),
    );
  });
}
