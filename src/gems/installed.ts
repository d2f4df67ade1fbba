import fs from "node:fs";
import path from "node:path";
import { groupBy, memoize, once } from "../collections.ts";
import { contentsOfFolder } from "./contents.ts";
import { readGemspecText } from "./gemspec-text.ts";
import { entriesOf, readTextOnDisk } from "./read-files.ts";
import { fullNameOf, leavesFolder, type OpenedGem, type Release } from "./release.ts";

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
  private readonly releasesIn = memoize((home: string) => groupBy(this.list(home), ({ name }) => name));

  /** `root` is the repository's folder, without links. */
  constructor(private readonly root: string) {}

  /** In the order of `homes`. */
  releasesOf(name: string, homes: readonly string[]): InstalledRelease[] {
    return homes.flatMap((home) => this.releasesIn(home).get(name) ?? []);
  }

  /** The folder in which Bundler has checked out a Git repository. */
  checkout(folderName: string, homes: readonly string[]): string | undefined {
    return homes.map((home) => path.join(home, "bundler/gems", folderName)).find((folder) => this.mayRead(folder));
  }

  isInRepository(place: string): boolean {
    return !leavesFolder(path.relative(this.root, place));
  }

  /** Whether the place exists. A pull request can commit a link, so a path in the repository may not lead out of it. */
  mayRead(place: string): boolean {
    return fs.existsSync(place) && (!this.isInRepository(place) || this.isInRepository(fs.realpathSync(place)));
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
