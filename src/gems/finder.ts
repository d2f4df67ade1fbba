import path from "node:path";
import { memoize, once } from "../collections.ts";
import type { Revision } from "../git/revision.ts";
import { checkoutNameOf, openFromTree } from "./checkouts.ts";
import { contentsOfFolder } from "./contents.ts";
import { homesUnderBundlePath, namedHomes, usualHomes } from "./gem-homes.ts";
import { InstalledGems } from "./installed.ts";
import type { LockedSpec } from "./lockfile.ts";
import { readTextOnDisk } from "./read-files.ts";
import type { GemContents } from "./gem.ts";
import { GemProblem, newestFirst, type OpenedGem, type Release, runsOn } from "./release.ts";
import { type Environment, homeOf, parseSettings, readSettings } from "./settings.ts";

export class BuiltIn extends GemProblem {
  constructor(readonly version: string) {
    super("is installed with an empty folder");
  }
}

export class Finder {
  private readonly installed: InstalledGems;
  private readonly usualHomes = once(() => usualHomes(this.env));
  private readonly tree = memoize(contentsOfFolder);
  private readonly fromTree = memoize((tree: GemContents) => memoize((name: string) => openFromTree(tree, name)));
  private readonly homesFor = memoize(async (folder: string) => {
    const settings = await readSettings(this.base, folder, this.env);
    const at = (place: string): string => path.resolve(this.root, folder, place.replace(/^~(?=\/)/, homeOf(this.env)));
    const onDisk = at(parseSettings(readTextOnDisk(at(".bundle/config")))("path") ?? "vendor/bundle");
    const paths = [at(settings("path") ?? "vendor/bundle"), ...(this.installed.isInRepository(onDisk) ? [onDisk] : [])];
    return [...new Set([...namedHomes(this.env), ...paths.flatMap(homesUnderBundlePath), ...this.usualHomes()])];
  });

  constructor(
    private readonly root: string,
    private readonly base: Revision,
    private readonly env: Environment,
  ) {
    this.installed = new InstalledGems(root);
  }

  async locked(folder: string, spec: LockedSpec, variants: Release[]): Promise<OpenedGem> {
    const homes = await this.homesFor(folder);
    if (spec.source.type === "GIT") {
      const name = checkoutNameOf(spec.source);
      const checkout = name && this.installed.checkout(name, homes);
      if (!checkout) throw new GemProblem("comes from Git, and is not checked out");
      return this.fromTree(this.tree(checkout))(spec.name);
    }
    if (spec.source.type !== "GEM") throw new GemProblem("is outside the repository");
    const installed = this.installed.releasesOf(spec.name, homes).filter(({ version }) => version === spec.version);
    const locked = variants.flatMap((variant) => installed.filter(({ platform }) => platform === variant.platform));
    for (const release of [...locked, ...installed]) {
      const opened = release.open();
      if (opened) return opened;
    }
    throw installed.length > 0 ? new BuiltIn(spec.version) : new GemProblem("is not installed");
  }

  async fitting(
    folder: string,
    name: string,
    constraints: string[],
    ruby: string | undefined,
  ): Promise<OpenedGem & { version: string }> {
    const installed = newestFirst(this.installed.releasesOf(name, await this.homesFor(folder)), constraints);
    for (const { version, open } of installed) {
      const opened = open();
      if (opened && runsOn(ruby, opened.requiredRuby)) return { ...opened, version };
    }
    const empty = installed.find(({ open }) => !open());
    throw empty ? new BuiltIn(empty.version) : new GemProblem("is not installed");
  }
}
