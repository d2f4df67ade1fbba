import fs from "node:fs";
import path from "node:path";
import { memoize, once, remember } from "../collections.ts";
import type { Revision } from "../git/revision.ts";
import { Archives } from "./archives.ts";
import { checkoutNameOf, openFromTree } from "./checkouts.ts";
import { contentsOfFolder } from "./contents.ts";
import type { GemContents, GemRequirement } from "./gem.ts";
import { InstalledGems, type InstalledRelease } from "./installed.ts";
import type { LockedSource, LockedSpec } from "./lockfile.ts";
import { isSameRemote, sourcesNamedBy } from "./named-sources.ts";
import type { GemOptions } from "./options.ts";
import { byPlatform, GemProblem, newestFirst, type OpenedGem, problemWithEmptyFolder } from "./release.ts";
import { readSettings } from "./settings.ts";
import { VendorCache } from "./vendor-cache.ts";

/** The project whose gems are looked for. */
export interface GemSearch {
  revision: Revision;
  /** `.` for the repository's root. */
  folder: string;
  lockfile?: string;
}

/** Looks for one gem: in `vendor/cache`, then among installed gems, then in our cache and at the gem's source. */
export class Finder {
  private readonly archives = new Archives();
  private readonly vendorCache = new VendorCache(this.archives);
  private readonly installed: InstalledGems;
  private readonly settingsIn = memoize((folder: string) => readSettings(this.options.base, folder, this.options.env));
  private readonly trustedSources = new Map<string, Promise<LockedSource[]>>();
  private readonly treeAt = memoize(contentsOfFolder);
  private readonly gemsOfTree = memoize((tree: GemContents) => memoize((name: string) => openFromTree(tree, name)));
  private readonly downloads = once(async () => {
    const { Downloads } = await import("./download/downloads.ts");
    return new Downloads(this.archives, this.options);
  });

  constructor(private readonly options: GemOptions) {
    this.installed = new InstalledGems(options, this.settingsIn);
  }

  /** `variants` are a lockfile's rows for one gem, the preferred platform first. */
  async locked(search: GemSearch, variants: readonly [LockedSpec, ...LockedSpec[]]): Promise<OpenedGem> {
    const [best] = variants;
    if (best.source.type === "PLUGIN SOURCE") throw new GemProblem("comes from a Bundler plugin");
    if (best.source.type !== "GEM") return this.gemsOfTree(await this.treeOf(search, best.source))(best.name);

    for (const variant of variants) {
      const vendored = await this.vendorCache.gem(search.revision, await this.vendorFolder(search), variant);
      if (vendored) return vendored;
    }

    // Bundler also takes an installed build for this machine where the lockfile lists only the source gem.
    const releases = await this.installed.releasesOf(best.name, search.folder);
    const installed = releases.filter(({ version }) => version === best.version).sort(byPlatform);
    const listed = variants.flatMap((variant) => installed.filter(({ platform }) => platform === variant.platform));
    for (const release of [...listed, ...installed]) {
      const opened = release.open();
      if (opened) return opened;
    }

    return this.download(search, best.source.remotes.toReversed(), installed[0], async (remotes) =>
      (await this.downloads()).gem(remotes, await this.settingsIn(search.folder), best),
    );
  }

  /** For a project without a lockfile. `remotes` are the sources that its Gemfile has for this gem. */
  async fitting(
    search: GemSearch,
    { name, constraints }: GemRequirement,
    remotes: readonly string[],
    ruby: string | undefined,
  ): Promise<OpenedGem & { version: string }> {
    const installed = newestFirst(await this.installed.releasesOf(name, search.folder), constraints);
    for (const { version, open } of installed) {
      const opened = open();
      if (opened) return { ...opened, version };
    }
    const defaultGem = installed.find(({ isDefault }) => isDefault);
    if (defaultGem) throw problemWithEmptyFolder(defaultGem);

    return this.download(search, remotes, installed[0], async (trusted) => {
      const [downloads, settings] = [await this.downloads(), await this.settingsIn(search.folder)];
      const [newest] = newestFirst(await downloads.releasesOf(trusted, settings, name, ruby), constraints);
      if (newest) return downloads.gem(trusted, settings, newest);
      const wanted = [...constraints, ...(ruby === undefined ? [] : [`Ruby ${ruby}`])];
      throw new GemProblem(`has no release that fits ${wanted.join(" and ") || "this platform"}`);
    });
  }

  /** Calls `fetch` with the remotes that the base also names. `empty` is an installed copy that has no files. */
  private async download<Gem>(
    search: GemSearch,
    remotes: readonly string[],
    empty: InstalledRelease | undefined,
    fetch: (trusted: string[]) => Promise<Gem>,
  ): Promise<Gem> {
    try {
      if (this.options.mode !== "download") throw new GemProblem("is not installed");
      if (remotes.length === 0) throw new GemProblem("is not installed, and the Gemfile names no gem server for it");
      const trusted = await this.trusted(search, { type: "GEM", remotes: [...remotes] });
      if (trusted.length === 0) throw new GemProblem("comes from a source that the base does not name");
      return await fetch(trusted);
    } catch (error) {
      throw empty && error instanceof GemProblem ? problemWithEmptyFolder(empty) : error;
    }
  }

  /** The files of a `GIT` section, or of a `PATH` section that is outside the repository. Nothing is fetched. */
  private async treeOf(search: GemSearch, source: LockedSource): Promise<GemContents> {
    const name = source.type === "GIT" ? checkoutNameOf(source) : undefined;
    const copy = name && (await this.vendorCache.tree(search.revision, `${await this.vendorFolder(search)}/${name}`));
    if (copy) return copy;

    if (source.type === "GIT") {
      const checkout = name && (await this.installed.checkout(name, search.folder));
      if (!checkout) throw new GemProblem("comes from Git, and Bundler has not checked it out");
      return this.treeAt(checkout);
    }
    const [remote] = await this.trusted(search, source);
    if (remote === undefined)
      throw new GemProblem("is outside the repository, in a folder that the base does not name");
    const folder = this.installed.resolve(search.folder, remote);
    if (!this.installed.mayRead(folder)) throw new GemProblem("is in a folder that does not exist");
    return this.treeAt(fs.realpathSync(folder));
  }

  /**
   * The remotes of `source` that the base also names, as the base writes them. So any credentials in a URL come from
   * the base.
   */
  private async trusted({ folder, lockfile }: GemSearch, source: LockedSource): Promise<string[]> {
    const read = (): Promise<LockedSource[]> => sourcesNamedBy(this.options.base, folder, lockfile);
    const sources = await remember(this.trustedSources, lockfile ?? folder, read);
    const named = sources.flatMap(({ type, remotes }) => (type === source.type ? remotes : []));
    return source.remotes.flatMap((remote) => {
      const same = named.filter((each) => isSameRemote(each, remote));
      return same.find((each) => each.includes("@")) ?? same[0] ?? [];
    });
  }

  private async vendorFolder({ folder }: GemSearch): Promise<string> {
    const settings = await this.settingsIn(folder);
    return path.posix.join(folder, settings("cache_path") ?? "vendor/cache").replace(/\/$/, "");
  }
}
