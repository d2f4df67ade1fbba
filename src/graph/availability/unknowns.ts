import { closure, groupBy, memoize, once } from "../../collections.ts";
import { type Code, stepsOf } from "../../parse/code.ts";
import type { Use } from "../../parse/facts.ts";
import { looksLikeLoad } from "../../parse/walk.ts";
import { isTestSupport } from "../../project/file-roles.ts";
import type { Package } from "../../project/package.ts";
import { isInGem, normalizeName } from "../../project/paths.ts";
import type { Project } from "../../project/project.ts";
import { lastName } from "../names.ts";
import type { Log } from "../replay/log.ts";
import { featureOf, isOutside, type NodeId } from "../require-graph.ts";
import type { Need } from "../usage/need.ts";
import type { Needs } from "../usage/needs.ts";
import type { Framework } from "./framework.ts";
import { ANY_FILE, type Loads } from "./loads.ts";
import type { Goals } from "./search.ts";

/** The ways in which a name may be defined without the analysis seeing it. */
export class Unknowns {
  constructor(
    private readonly project: Project,
    private readonly loads: Loads,
    private readonly needs: Needs,
    private readonly log: Log,
    private readonly frameworks: readonly Framework[],
  ) {}

  /**
   * Whether something other than this file, such as a framework or the application, is responsible for loading the
   * name.
   */
  isLeftToOthers(need: Need): boolean {
    const { project } = this;
    const { file, name, providers, isLater } = need;
    if (this.isDeclaredByMacro(need)) return true;
    const [provider = ""] = providers;
    const owner = project.packageOf(file);
    const frameworks = this.frameworksOf(owner);
    if (frameworks.some((each) => providers.some((id) => isOutside(id) && each.loads(id, project.catalog))))
      return true;
    // If the package does not use ActiveSupport, a method such as `blank?` must come from somewhere else.
    if (providers.every((id) => id.startsWith("gem:"))) return !this.mayUseGem(file, familyOf(provider));
    // A script that refers to `Bundler` is run with `bundle exec`.
    if (isOutside(provider)) return provider === "stdlib:bundler" && !project.isPublic(file);
    const gem = project.gems.locate(provider)?.gem.name;
    if (gem !== undefined)
      return frameworks.some((each) => each.has(gem) || this.dependentsOf(gem).some((name) => each.has(name)));

    if (!owner.isRailsApp && frameworks.some((each) => each.leavesToHost(name))) return true;
    if (isLater && this.isOptional(provider, name)) return true;
    if (isTestSupport(provider) && !isTestSupport(file) && !this.isLoadedByLibrary(provider)) return true;
    // Code that uses a gem which its own gem does not depend on is an optional integration, for users who load both.
    const dependencies = project.dependenciesOf(owner);
    const home = project.packageOf(provider);
    return home !== owner && owner.gemspecs.length > 0 && !home.gemspecs.some((gem) => dependencies.has(gem.name));
  }

  isNotInstalled(need: Need): boolean {
    return this.frameworks.some((each) => each.isNotInstalled(need, this.project));
  }

  /** The nodes that may define the name, or load one of its providers, in a way that we cannot follow. */
  possibleProvidersFor({ file, providers }: Need, isLater: boolean): Goals {
    const [provider = ""] = providers;
    if (isOutside(provider)) return providers.filter(isOutside).map(this.mayLoadLibrary);
    const unseen = [[ANY_FILE.own], this.unparsedFiles(), this.nativeCodeOf(this.project.packageOf(file))];
    const onDemand = isLater ? [this.loadersOnDemand(providers)] : [];
    if (!isInGem(provider)) return [...unseen, ...onDemand];
    const gem = this.project.gems.locate(provider)?.gem.name ?? "";
    return [this.unseenLoadersOf(gem, file), ...unseen, ...onDemand, isLater ? this.mayLoadGem(gem) : []];
  }

  /**
   * The files that have probably loaded by the time a file's methods run: those that it autoloads, and those that a
   * caller's method requires just before the call.
   */
  companionsOf({ file, providers, autoload }: Need): NodeId[] {
    const { needs, loads, project } = this;
    // We do not know which file of a gem renders its template.
    if (project.isTemplate(file) && !project.isView(file))
      return project.layout.ownFiles.filter((id) => project.isPublic(id));
    const autoloaded = needs.constantsOf(file).flatMap((each) => each.autoload?.target ?? []);
    const usesFile = (user: string): boolean =>
      needs.constantsOf(user).some(({ mainProviders, isNamespace }) => mainProviders[0] === file && !isNamespace);
    const requiredByUser = providers.filter((id) =>
      loads.to(id).some((link) => link.lazyReason === "method" && usesFile(link.from)),
    );
    return [...autoloaded.filter((id) => id !== autoload?.target), ...requiredByUser];
  }

  /** The nodes that are a package's native extension, or that load it. Any name of the package may be defined there. */
  readonly nativeCodeOf = memoize((owner: Package): readonly NodeId[] => {
    const { project, loads } = this;
    if (!owner.gemspecs.some(({ hasExtensions }) => hasExtensions) || !project.buildsNativeCode(owner)) return [];
    // `mixlib/log/formatter` belongs to the gem `mixlib-log`.
    const isOfDeclaredGem = (names: string[]): boolean =>
      names.some((_, index) => project.declaresGem(names.slice(0, index + 1).join("")));
    // In the repository of a default gem, its extension has the name of a standard library.
    const isOwnFeature = (id: NodeId): boolean =>
      id.startsWith("gem:")
        ? this.isUnread(id) && !isOfDeclaredGem(featureOf(id).split("/"))
        : owner.gemspecs.some(({ name }) => familyOf(name) === familyOf(id));
    const loaders = [...this.log.unseen].filter((file) => project.packageOf(file) === owner);
    return [...loads.outsideNodes().filter(isOwnFeature), ...loaders];
  });

  /** A library or a gem's feature of whose contents we know nothing. */
  isUnread(id: NodeId): boolean {
    return isOutside(id) && !this.project.catalog.feature(featureOf(id)) && this.loads.from(id).length === 0;
  }

  /** Whether a gem is declared, and was not read. Its name may be spelt as a constant. */
  isUnreadGem(name: string): boolean {
    const isSame = (gem: string): boolean => familyOf(gem) === familyOf(name);
    const isRead = this.project.gems.all().some((gem) => gem.contents && isSame(gem.name));
    return this.project.declaresGem(name) && !isRead;
  }

  /** Whether any constant at all may be defined by code of a package that we cannot follow. */
  mayDefineUnseen(owner: Package): boolean {
    return this.nativeCodeOf(owner).length > 0 || this.unparsedFiles().length > 0;
  }

  private readonly frameworksOf = memoize((owner: Package) => {
    const gems = [...this.project.dependenciesOf(owner)].filter((gem) => !this.project.buildsGem(gem));
    return this.frameworks.filter((framework) => framework.runs(owner, new Set(gems)));
  });

  /** `rexml/xmltokens` is not catalogued, and may define anything that another part of `rexml` does. */
  private readonly mayLoadLibrary = memoize((library: NodeId): readonly NodeId[] => {
    const frameworks = this.frameworks.filter((each) => each.loads(library, this.project.catalog));
    const isOfFramework = (id: NodeId): boolean => frameworks.some((each) => each.has(featureOf(id)));
    const relatives = this.byFamily().get(familyOf(library)) ?? [];
    return [...relatives.filter((id) => this.isUnread(id)), ...this.loads.outsideNodes().filter(isOfFramework)];
  });

  /** A gem may load one of its dependencies at any time, as Action Mailer does with `mail`. */
  private readonly mayLoadGem = memoize((name: string): readonly NodeId[] => {
    const dependents = this.dependentsOf(name);
    const gemOf = (id: NodeId): string =>
      this.loads.from(id).flatMap(({ to }) => this.project.gems.locate(to)?.gem.name ?? [])[0] ?? featureOf(id);
    return this.loads.outsideNodes().filter((id) => dependents.includes(gemOf(id)));
  });

  /**
   * Many gems load files by computed names, but that must not hide every missing gem. In a library, or with Rails, we
   * assume that such a load reaches another gem only if some gem depends on that one, or if the Gemfile has
   * `require: false` for it, as for an Active Storage client.
   */
  private unseenLoadersOf(gem: string, user: string): readonly NodeId[] {
    const { project } = this;
    const isLeftToRails = project.bundleOf(user)?.gems.some(({ name, features }) => name === gem && features);
    const mayBeAnyGem = this.frameworksOf(project.packageOf(user)).length > 0 ? isLeftToRails : !project.isPublic(user);
    return mayBeAnyGem || this.dependentsOf(gem).length > 0 ? [ANY_FILE.inGems] : (this.unseenLoaders().get(gem) ?? []);
  }

  private readonly unseenLoaders = once(() =>
    groupBy(
      this.loads.to(ANY_FILE.inGems).map(({ from }) => from),
      (file) => this.project.gems.locate(file)?.gem.name,
    ),
  );

  private readonly dependentsOf = memoize((name: string): string[] => {
    const direct = (each: string): string[] =>
      this.project.gems.all().flatMap((gem) => (gem.dependencies.includes(each) ? gem.name : []));
    return [...closure(direct(name), direct)];
  });

  private mayUseGem(file: string, family: string): boolean {
    const owner = this.project.packageOf(file);
    if (owner.gemspecs.length === 0) return this.byFamily().has(family);
    const names = [...this.project.dependenciesOf(owner), ...this.loads.from(file).map(({ to }) => to)];
    return names.some((name) => familyOf(name) === family);
  }

  /** After `dependency "yaml"` in a class body, a method that requires a stored name may load it on first use. */
  private isDeclaredByMacro({ file, providers, isLater }: Need): boolean {
    const { project, log } = this;
    if (!isLater || !log.computed.some(({ atLoad }) => !atLoad)) return false;
    const features = providers.map((id) => (isOutside(id) ? featureOf(id) : project.featureOf(id)));
    const declares = (code: Code): boolean =>
      code.is === "call" &&
      !code.on &&
      !looksLikeLoad(code) &&
      code.args.some((arg) => arg.is === "literal" && features.some((feature) => feature === arg.value));
    const isInBody = (code: Code): boolean => (code.is === "open" ? stepsOf(code.body).some(isInBody) : declares(code));
    return project.factsOf(file)?.program.some(isInBody) === true;
  }

  /** A file that loads only under a condition, and whose constant some code tests for with `defined?`. */
  private isOptional(provider: NodeId, name: string): boolean {
    const links = this.loads.to(provider);
    if (links.length === 0) return this.isOptInExtension(provider);
    if (links.some(({ when }) => when !== "conditional")) return false;
    const isTest = (use: Use): boolean => use.guarded === true && lastName(use.name) === lastName(name);
    const files = this.needs.users.filesNaming([lastName(name)]);
    return files.some((file) => file !== provider && this.project.factsOf(file)?.constantUses.some(isTest));
  }

  /** A file of extra methods that nothing loads is for users to require, if other code tests for one of its methods. */
  private readonly isOptInExtension = memoize((provider: NodeId): boolean => {
    const { definitions, users } = this.needs;
    const testers = new Set(users.filesNaming(["respond_to?"]).filter((file) => file !== provider));
    return definitions
      .extensionsIn(provider)
      .some(({ name }) => users.mentionersOf(name).some((file) => testers.has(file)));
  });

  private isLoadedByLibrary(file: string): boolean {
    return this.loads.to(file).some(({ from }) => this.project.isPublic(from) && !isTestSupport(from));
  }

  /**
   * An autoloaded file often defines several constants, and code uses the others only after the autoloaded one. That
   * does not apply to Zeitwerk, which expects one constant in each file.
   */
  private readonly loadersOnDemand = memoize((providers: readonly NodeId[]): readonly NodeId[] => {
    const isManaged = (id: NodeId): boolean =>
      this.needs.definitions.constantsIn(id).some(({ autoload }) => autoload?.isManaged && autoload.target === id);
    return providers
      .flatMap((id) => this.loads.to(id))
      .filter((link) => (link.kind === "autoload" ? !isManaged(link.to) : link.isGuess))
      .map(({ from }) => from);
  });

  private readonly unparsedFiles = once(() => {
    const { ownFiles, sources } = this.project.layout;
    return ownFiles.filter((file) => sources.get(file)?.problem && !this.project.isTemplate(file));
  });

  private readonly byFamily = once(() => groupBy(this.loads.outsideNodes(), familyOf));
}

/** A name that a gem shares with its features: `activesupport` for that gem and for `gem:active_support/core_ext`. */
export function familyOf(name: string): string {
  return normalizeName(featureOf(name).split("/")[0] ?? "");
}
