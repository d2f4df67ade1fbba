import { memoize, once } from "../collections.ts";
import type { Revision } from "../git/revision.ts";
import { folderOf, joinPath } from "./paths.ts";

/** The limits of Linux, where a longer chain fails with `ELOOP` and a longer target with `ENAMETOOLONG`. */
const MAX_LINK_HOPS = 40;
const MAX_LINK_BYTES = 4096;

const KNOWN = new WeakMap<Revision, Promise<Symlinks>>();

/** A revision's symbolic links. They are followed within the revision, never on disk, since a pull request chooses them. */
export class Symlinks {
  private constructor(
    /** Each link's direct target, from the repository's root. Undefined if it is absolute or cannot be read. */
    readonly targets: ReadonlyMap<string, string | undefined>,
  ) {}

  static of(revision: Revision): Promise<Symlinks> {
    const symlinks = KNOWN.get(revision) ?? readTargets(revision).then((targets) => new Symlinks(targets));
    KNOWN.set(revision, symlinks);
    return symlinks;
  }

  /** Like `File.realpath`, but the path need not exist. Undefined if it leaves the repository, or if its links loop. */
  realPath(path: string): string | undefined {
    let real = path;
    for (let hops = 0; hops < MAX_LINK_HOPS && !/^\.\.(\/|$)/.test(real); hops++) {
      const link = this.linkIn(real);
      if (link === undefined) return real;
      const target = this.targets.get(link);
      if (target === undefined) break;
      real = joinPath(target, `.${real.slice(link.length)}`);
    }
    return undefined;
  }

  /** A file's real path, and then each path that leads to it through a symbolic link. */
  readonly pathsTo = memoize((file: string): string[] => [
    file,
    ...this.realTargets()
      .filter(([, target]) => `${file}/`.startsWith(`${target}/`))
      .map(([link, target]) => link + file.slice(target.length)),
  ]);

  private readonly realTargets = once(() =>
    [...this.targets.keys()].flatMap((link) => {
      const target = this.realPath(link);
      return target === undefined ? [] : [[link, target] as const];
    }),
  );

  private linkIn(path: string): string | undefined {
    if (this.targets.size === 0) return undefined;
    for (let prefix = path; prefix !== ""; prefix = folderOf(prefix)) if (this.targets.has(prefix)) return prefix;
    return undefined;
  }
}

async function readTargets(revision: Revision): Promise<Map<string, string | undefined>> {
  const links = [...revision.files].filter(([, { type }]) => type === "symlink");
  const reads = links.map(async ([link]) => {
    const written = await revision.read(link, MAX_LINK_BYTES).then(String, () => undefined);
    const isRelative = written !== undefined && !written.startsWith("/");
    return [link, isRelative ? joinPath(folderOf(link), written) : undefined] as const;
  });
  return new Map(await Promise.all(reads));
}
