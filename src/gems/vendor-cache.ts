import { remember } from "../collections.ts";
import { FileTooLarge, type Revision } from "../git/revision.ts";
import { type Archives, mismatchOf, type OpenedArchive } from "./archives.ts";
import { contentsInMemory } from "./contents.ts";
import type { GemContents } from "./gem.ts";
import { isWorthKeeping, MAX_ARCHIVE_BYTES, megabytes } from "./limits.ts";
import { isRegularFile, MAX_TEXT_BYTES } from "./read-files.ts";
import { fullNameOf, GemProblem, type OpenedGem, type Release } from "./release.ts";

const LFS_POINTER = "version https://git-lfs";

/** The gems that `bundle cache` has put in the repository. They are read from git, and never enter our cache. */
export class VendorCache {
  /** Both are keyed by git's ids, so revisions share what is unchanged. */
  private readonly archivesById = new Map<string, Promise<OpenedArchive | undefined>>();
  private readonly treesById = new Map<string, Promise<GemContents>>();

  constructor(private readonly archives: Archives) {}

  async gem(revision: Revision, cache: string, release: Release): Promise<OpenedGem | undefined> {
    const file = `${cache}/${fullNameOf(release)}.gem`;
    const entry = revision.files.get(file);
    if (!isRegularFile(entry)) return undefined;

    const archive = await remember(this.archivesById, entry.blob, () => this.open(revision, file));
    const mismatch = archive && mismatchOf(archive, release);
    if (mismatch) throw mismatch;
    return archive;
  }

  /** The copy of a Git repository that `bundle cache --all` makes. */
  async tree(revision: Revision, folder: string): Promise<GemContents | undefined> {
    const prefix = `${folder}/`;
    const files = [...revision.files].filter(([file, entry]) => file.startsWith(prefix) && isRegularFile(entry));
    if (!files.some(([file]) => file.endsWith(".rb"))) return undefined;

    const id = files.map(([file, { blob }]) => file + blob).join("\0");
    const names = files.map(([file]) => file.slice(prefix.length));
    return remember(this.treesById, id, () => readTree(revision, prefix, names));
  }

  private async open(revision: Revision, file: string): Promise<OpenedArchive | undefined> {
    const bytes = await readOrSize(revision, file, MAX_ARCHIVE_BYTES);
    if (typeof bytes === "number") throw new GemProblem(`is larger than ${megabytes(MAX_ARCHIVE_BYTES)}`);
    return bytes.toString("latin1", 0, LFS_POINTER.length) === LFS_POINTER ? undefined : this.archives.open(bytes);
  }
}

async function readTree(revision: Revision, prefix: string, names: string[]): Promise<GemContents> {
  const files = names.map(async (name): Promise<[string, Buffer | number]> => {
    const bytes = await readOrSize(revision, prefix + name, MAX_TEXT_BYTES);
    return [name, typeof bytes === "number" || isWorthKeeping(name, bytes.length) ? bytes : bytes.length];
  });
  return contentsInMemory(new Map(await Promise.all(files)));
}

async function readOrSize(revision: Revision, file: string, maxBytes: number): Promise<Buffer | number> {
  try {
    return await revision.read(file, maxBytes);
  } catch (error) {
    if (error instanceof FileTooLarge) return error.size;
    throw error;
  }
}
