import { groupBy, memoize, once } from "../../collections.ts";
import { isTestSupport } from "../../project/file-roles.ts";
import type { Package } from "../../project/package.ts";
import { isInGem, squash } from "../../project/paths.ts";
import type { Project } from "../../project/project.ts";
import { isRequire } from "../links.ts";
import type { Log } from "../replay/log.ts";
import { featureOf, isOutside, type NodeId } from "../require-graph.ts";
import type { Need } from "../usage/need.ts";
import type { Needs } from "../usage/needs.ts";
import type { Framework } from "./framework.ts";
import type { Loads } from "./loads.ts";
import type { Goals } from "./search.ts";

/** The ways in which a need may be met without our seeing it. */
export class Doubts {
  constructor(
    private readonly project: Project,
    private readonly loads: Loads,
    private readonly needs: Needs,
    private readonly log: Log,
    private readonly frameworks: readonly Framework[],
  ) {}

  /** Whether meeting the need is somebody else's job, whatever the file loads. */
  isLeftToOthers({ file, name, providers }: Need): boolean {
    const { project } = this;
    const [provider = ""] = providers;
    const owner = project.packageOf(file);
    const frameworks = this.frameworksOf(owner);
    if (frameworks.some((each) => providers.some((id) => isOutside(id) && each.loads(id, project.layout.catalog))))
      return true;
    // Without ActiveSupport in the picture, a `blank?` is somebody else's.
    if (providers.every((id) => id.startsWith("gem:"))) return !this.mayUseGem(file, familyOf(provider));
    // A script that names Bundler is run by it.
    if (isOutside(provider)) return provider === "stdlib:bundler" && !project.isPublic(file);
    if (isInGem(provider)) return false;

    if (!owner.isRailsApp && frameworks.some((each) => each.leavesToHost(name))) return true;
    if (isTestSupport(provider) && !isTestSupport(file) && !this.isLoadedByLibrary(provider)) return true;
    // Code that names a gem which its own gem does not depend on is there for those who use both.
    const dependencies = project.dependenciesOf(owner);
    const home = project.packageOf(provider);
    return home !== owner && owner.gemspecs.length > 0 && !home.gemspecs.some((gem) => dependencies.has(gem.name));
  }

  /** The nodes that may bring what the providers define, in ways that we cannot follow. */
  standInsFor({ file, providers }: Need, isLater: boolean): Goals {
    const [provider = ""] = providers;
    if (isOutside(provider)) return providers.filter(isOutside).map(this.mayLoadLibrary);
    const unseen = [this.blindLoaders().own, this.nativeCodeOf(this.project.packageOf(file))];
    const onDemand = isLater ? [this.loadersOnDemand(providers)] : [];
    return isInGem(provider) ? [this.blindLoaders().inGems, ...unseen, ...onDemand] : [...unseen, ...onDemand];
  }

  /**
   * The files that may well have loaded when a file's methods run: those that it autoloads, and what a method of one
   * of its users requires just before the call.
   */
  companionsOf({ file, providers, autoload }: Need): NodeId[] {
    const { needs, loads } = this;
    const autoloaded = needs.constantsOf(file).flatMap((each) => each.autoload?.target ?? []);
    const usesFile = (user: string): boolean =>
      needs.constantsOf(user).some(({ anchors, isNamespace }) => anchors[0] === file && !isNamespace);
    const requiredByUser = providers.filter((id) =>
      loads.to(id).some((link) => link.idle === "method" && usesFile(link.from)),
    );
    return [...autoloaded.filter((id) => id !== autoload?.target), ...requiredByUser];
  }

  /** The nodes that are a package's native extension, or that load it. Any name of the package may be defined there. */
  readonly nativeCodeOf = memoize((owner: Package): readonly NodeId[] => {
    const { project, loads } = this;
    if (!owner.gemspecs.some(({ hasExtensions }) => hasExtensions)) return [];
    const gems = [...project.declaredGems()].filter((gem) => !project.buildsGem(gem)).map(familyOf);
    const isOwnFeature = (id: NodeId): boolean =>
      this.isUnread(id) && id.startsWith("gem:") && !gems.includes(familyOf(id));
    const loaders = [...this.log.unseen].filter((file) => project.packageOf(file) === owner);
    return [...loads.outsideNodes().filter(isOwnFeature), ...loaders];
  });

  /** A library or a gem's feature of whose contents we know nothing. */
  isUnread(id: NodeId): boolean {
    return isOutside(id) && !this.project.layout.catalog.feature(featureOf(id)) && this.loads.from(id).length === 0;
  }

  /** A feature of a gem that was read, but whose native extension cannot be. */
  isNativeGem(id: NodeId): boolean {
    return this.loads.from(id).some(({ to }) => isOutside(id) && this.project.gems.locate(to)?.gem.hasExtensions);
  }

  private readonly frameworksOf = memoize((owner: Package) => {
    const gems = [...this.project.dependenciesOf(owner)].filter((gem) => !this.project.buildsGem(gem));
    return this.frameworks.filter((framework) => framework.runs(owner, new Set(gems)));
  });

  /** `rexml/xmltokens` is not catalogued, and may define anything that another part of `rexml` does. */
  private readonly mayLoadLibrary = memoize((library: NodeId): readonly NodeId[] => {
    const frameworks = this.frameworks.filter((each) => each.loads(library, this.project.layout.catalog));
    const isOfFramework = (id: NodeId): boolean => frameworks.some((each) => each.has(featureOf(id)));
    const relatives = this.byFamily().get(familyOf(library)) ?? [];
    return [...relatives.filter((id) => this.isUnread(id)), ...this.loads.outsideNodes().filter(isOfFramework)];
  });

  private mayUseGem(file: string, family: string): boolean {
    const owner = this.project.packageOf(file);
    if (owner.gemspecs.length === 0) return this.byFamily().has(family);
    const names = [...this.project.dependenciesOf(owner), ...this.loads.from(file).map(({ to }) => to)];
    return names.some((name) => familyOf(name) === family);
  }

  private isLoadedByLibrary(file: string): boolean {
    return this.loads.to(file).some(({ from }) => this.project.isPublic(from) && !isTestSupport(from));
  }

  /**
   * `autoload` often names a file for one of several constants that it defines, and code uses the others only after
   * that one. Zeitwerk's rule is one constant for each file.
   */
  private readonly loadersOnDemand = memoize((providers: readonly NodeId[]): readonly NodeId[] => {
    const isManaged = (id: NodeId): boolean =>
      this.needs.provisions.constantsIn(id).some(({ autoload }) => autoload?.isManaged && autoload.target === id);
    return providers
      .flatMap((id) => this.loads.to(id))
      .filter((link) => (link.kind === "autoload" ? !isManaged(link.to) : isRequire(link) && link.idle && !link.call))
      .map(({ from }) => from);
  });

  /** The files that load something by a name that we could not work out, or that we could not read to the end. */
  private readonly blindLoaders = once(() => {
    const { ownFiles, sources } = this.project.layout;
    const computed = this.log.computed.filter(({ candidates, atLoad }) => atLoad && candidates.length === 0);
    const files = [...computed.map(({ file }) => file), ...ownFiles.filter((file) => sources.get(file)?.problem)];
    return { own: files.filter((file) => !isInGem(file)), inGems: files.filter(isInGem) };
  });

  private readonly byFamily = once(() => groupBy(this.loads.outsideNodes(), familyOf));
}

/** `activesupport`, for that gem and for `gem:active_support/core_ext`. */
export function familyOf(name: string): string {
  return squash(featureOf(name).split("/")[0] ?? "");
}
