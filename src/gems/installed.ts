import fs from "node:fs";
import path from "node:path";
import { groupBy, memoize, once } from "../collections.ts";
import { contentsOfFolder } from "./contents.ts";
import { homesUnderBundlePath, namedHomes, usualHomes } from "./gem-homes.ts";
import { readGemspecText } from "./gemspec-text.ts";
import type { GemOptions } from "./options.ts";
import { entriesOf, readTextOnDisk } from "./read-files.ts";
import { fullNameOf, leavesFolder, type OpenedGem, type Release } from "./release.ts";
import { homeOf, parseSettings, type Settings } from "./settings.ts";

export interface InstalledRelease extends Release {
  /** It is a default gem, whose files are in Ruby's own library folder. */
  isDefault: boolean;
  /** Undefined where the gem's folder is empty, as it is for default gems and for some of Debian's. */
  open: () => OpenedGem | undefined;
}

/** NAME-VERSION[-PLATFORM].gemspec. A name may hold dashes and digits too, as `http-2` does. */
const GEMSPEC_NAME = /^(.+?)-(\d+(?:\.[\da-z]+)*)(?:-([a-z].*))?\.gemspec$/i;

/** The gems in the folders that RubyGems and Bundler install into. Each folder is listed once. */
export class InstalledGems {
  private readonly root: string;
  private readonly usualHomes = once(() => usualHomes(this.options.env));
  private readonly releasesIn = memoize((home: string) => groupBy(this.list(home), ({ name }) => name));
  private readonly homesFor = memoize(async (folder: string) => {
    const bundleHomes = (await this.bundlePathsOf(folder)).flatMap(homesUnderBundlePath);
    return [...new Set([...namedHomes(this.options.env), ...bundleHomes, ...this.usualHomes()])];
  });

  constructor(
    private readonly options: Pick<GemOptions, "root" | "env" | "workingTree">,
    private readonly settingsIn: (folder: string) => Promise<Settings>,
  ) {
    this.root = fs.realpathSync(options.root);
  }

  /** The installed versions of a gem that the project in `folder` could use. */
  async releasesOf(name: string, folder: string): Promise<InstalledRelease[]> {
    return (await this.homesFor(folder)).flatMap((home) => this.releasesIn(home).get(name) ?? []);
  }

  /** Where Bundler has checked out a Git repository, under this name. */
  async checkout(name: string, folder: string): Promise<string | undefined> {
    const places = (await this.homesFor(folder)).map((home) => path.join(home, "bundler/gems", name));
    return places.find((place) => this.mayRead(place));
  }

  /** The absolute form of a path that the project in `folder` gives. */
  resolve(folder: string, place: string): string {
    return path.resolve(this.root, folder, place.replace(/^~(?=\/)/, homeOf(this.options.env)));
  }

  /**
   * Whether the path exists and is safe to read. A pull request can commit a symbolic link, so a path inside the
   * repository must not resolve to one outside it.
   */
  mayRead(place: string): boolean {
    return fs.existsSync(place) && (!this.isInRepository(place) || this.isInRepository(fs.realpathSync(place)));
  }

  private isInRepository(place: string): boolean {
    return !leavesFolder(path.relative(this.root, place));
  }

  /** `bundle config set --local path` and ruby/setup-ruby write the path into a file that is usually not committed. */
  private async bundlePathsOf(folder: string): Promise<string[]> {
    const configured = (await this.settingsIn(folder))("path") ?? "vendor/bundle";
    const file = path.posix.join(folder, ".bundle/config");
    const location = path.join(this.root, file);
    const isPlainFile = fs.existsSync(location) && fs.realpathSync(location) === location;
    const local = isPlainFile ? parseSettings(readTextOnDisk(location))("path") : undefined;
    const isSafe = local && (this.isInRepository(this.resolve(folder, local)) || (await this.isUntracked(file)));
    return (isSafe ? [local, configured] : [configured]).map((place) => this.resolve(folder, place));
  }

  /** macOS and Windows ignore letter case, so a commit's `.Bundle/config` is also `.bundle/config`. */
  private async isUntracked(file: string): Promise<boolean> {
    const files = (await this.options.workingTree?.())?.files;
    const suppliesIt = (name: string): boolean => `${file}/`.toLowerCase().startsWith(`${name}/`.toLowerCase());
    return files !== undefined && [...files].every(([name, { untracked }]) => untracked === true || !suppliesIt(name));
  }

  private list(home: string): InstalledRelease[] {
    return ["specifications", "specifications/default"].flatMap((folder) => {
      const isDefault = folder.endsWith("default");
      if (!this.mayRead(path.join(home, folder))) return [];
      return entriesOf(path.join(home, folder)).flatMap((entry) => {
        const [, name, version, platform = "ruby"] = GEMSPEC_NAME.exec(entry.name) ?? [];
        if (name === undefined || version === undefined) return [];
        const release = { name, version, platform };
        return { ...release, isDefault, open: once(() => (isDefault ? undefined : this.open(home, release))) };
      });
    });
  }

  private open(home: string, release: Release): OpenedGem | undefined {
    const gemspec = path.join(home, "specifications", `${fullNameOf(release)}.gemspec`);
    const folder = path.join(home, "gems", fullNameOf(release));
    if (!this.mayRead(gemspec) || !this.mayRead(folder) || entriesOf(folder).length === 0) return undefined;
    const text = readTextOnDisk(gemspec);
    if (text === undefined) return undefined;
    return { ...readGemspecText(text), platform: release.platform, contents: contentsOfFolder(folder) };
  }
}
