import { closure, memoize, once } from "../../collections.ts";
import type { Analysis } from "../../graph/analysis.ts";
import type { EntryReplay } from "../../graph/entry-replay.ts";
import { featureOf, isOutside, type NodeId } from "../../graph/require-graph.ts";
import type { Need } from "../../graph/usage/need.ts";
import { isActiveSupport, isRailsFramework } from "../../project/rails-layout.ts";
import type { Steps } from "./steps.ts";

/** What is known of the libraries around some code. */
interface Surroundings {
  hasRails: boolean;
  hasActiveSupport: boolean;
  /** The first words of the features whose contents are not catalogued. */
  unknownFamilies: Set<string>;
}

/** The ways in which a need may be met without our seeing it. */
export class BlindSpots {
  constructor(
    private readonly analysis: Analysis,
    private readonly steps: Steps,
  ) {}

  /** Through a framework, a block that something may have run, or a name that we could not work out. */
  mayMeet(need: Need, host: EntryReplay): boolean {
    const { extras, surroundings, isBlind } = this.marginOf(host);
    const [provider = ""] = need.providers;
    // A program that names Bundler is run by it.
    if (provider === "stdlib:bundler") return host.kind === "program";
    if (!isOutside(provider) && (isBlind || this.isOfUnrelatedGem(need.file, provider))) return true;
    return this.mayComeWithLibrary(need, surroundings) || need.providers.some((id) => extras.has(id));
  }

  mayMeetAlone(need: Need): boolean {
    const [provider = ""] = need.providers;
    if (!isOutside(provider)) return this.isOfUnrelatedGem(need.file, provider);
    return this.mayComeWithLibrary(need, this.surroundingsOf(need.file, closure([need.file], this.steps.atLoad)));
  }

  /** Code that names a gem which its own gem does not depend on is there for those who use both. */
  private isOfUnrelatedGem(file: string, provider: string): boolean {
    const { project } = this.analysis;
    const [user, owner] = [project.packageOf(file), project.packageOf(provider)];
    const dependencies = project.dependenciesOf(user);
    return user !== owner && user.gemspecs.length > 0 && !owner.gemspecs.some(({ name }) => dependencies.has(name));
  }

  private mayComeWithLibrary(
    { providers }: Need,
    { hasRails, hasActiveSupport, unknownFamilies }: Surroundings,
  ): boolean {
    const libraries = providers.filter(isOutside);
    if (hasRails && libraries.some((id) => this.loadedByRails().has(id))) return true;
    // Without ActiveSupport in the picture, a `blank?` is somebody else's.
    const isOfActiveSupport = libraries.length === providers.length && libraries.map(featureOf).every(isActiveSupport);
    if (isOfActiveSupport) return hasRails || !hasActiveSupport;
    // `rexml/xmltokens` is not catalogued, and may give anything that another part of `rexml` does.
    return libraries.some((id) => unknownFamilies.has(familyOf(featureOf(id))));
  }

  private readonly loadedByRails = once(() => new Set(this.analysis.project.layout.catalog.loadedByRails));

  private readonly marginOf = memoize((host: EntryReplay) => {
    const { links, factsOf, reachOf } = this.analysis;
    const loaded = [...host.loads.keys()];
    const inBlocks = loaded.flatMap((id) => links.from(id)).filter(({ idle }) => idle === "block" || idle === "branch");
    const unsure = [...inBlocks.map(({ to }) => to), ...host.log.computed.flatMap(({ candidates }) => candidates)];
    const hasBlindLoad = host.log.computed.some(({ candidates }) => candidates.length === 0);
    return {
      extras: closure(
        unsure.filter((id) => !host.has(id)),
        this.steps.atLoad,
      ),
      surroundings: {
        ...this.surroundingsOf(host.entry, loaded),
        unknownFamilies: this.unknownFamiliesIn(reachOf(host)),
      },
      isBlind: hasBlindLoad || loaded.some((id) => factsOf(id)?.problem?.reason === "limit"),
    };
  });

  private surroundingsOf(file: string, loaded: readonly NodeId[] | ReadonlySet<NodeId>): Surroundings {
    const { project } = this.analysis;
    const owner = project.packageOf(file);
    const gems = [...project.dependenciesOf(owner)].filter((gem) => !project.buildsGem(gem));
    const features = [...loaded].filter(isOutside).map(featureOf);
    const names = [...gems, ...features];
    return {
      hasRails: owner.isRailsApp || names.some(isRailsFramework),
      hasActiveSupport: names.some(isActiveSupport),
      unknownFamilies: this.unknownFamiliesIn(loaded),
    };
  }

  private unknownFamiliesIn(nodes: Iterable<NodeId>): Set<string> {
    const { catalog } = this.analysis.project.layout;
    const features = [...nodes].filter(isOutside).map(featureOf);
    return new Set(features.filter((feature) => !catalog.feature(feature)).map(familyOf));
  }
}

function familyOf(feature: string): string {
  return feature.split("/")[0] ?? "";
}
