import type { Repository } from "../git/repository.ts";
import type { Changes, Revision } from "../git/revision.ts";
import type { FactStore } from "../parse/fact-store.ts";
import { chooseCacheFolder } from "./cache-folder.ts";
import { gemReaderFor, type GemReaderOptions } from "./gem-reader.ts";
import { isInert, nothingChanged } from "./inert-change.ts";
import type { Report } from "./report.ts";
import { baseSideOf, notesOnConfigAbove, sideOf, type ConfigOptions, type Side } from "./sides.ts";

export interface ReviewOptions extends ConfigOptions, GemReaderOptions {
  /** `false` turns the cache off. Default: the user's cache folder. */
  cacheDir?: string | false;
  /** Keep only the fixes that pass the trial of `check --fix`. Where there are any, it takes two more analyses. */
  triesFixes?: boolean;
}

/** Refs, or revisions that are open already. */
export interface Range {
  /** Default: the merge base of `head` and the default branch. */
  base?: string | Revision;
  /** Default: the working tree. */
  head?: string;
}

/** A report, with what it was made from, so that traces can be added to it. */
export interface Review {
  report: Report;
  base: Side;
  head: Side;
  changes: Changes;
}

/** What a change does to the require graph. */
export async function reviewChange(repository: Repository, range: Range, options: ReviewOptions = {}): Promise<Review> {
  const [before, after] = await Promise.all([baseOf(repository, range), repository.revisionOrCurrent(range.head)]);
  const [head, changes] = await Promise.all([sideOf(repository, after, options), repository.changes(before, after)]);
  const { side: base, notes } = await baseSideOf(repository, before, head, options);
  const cache = await chooseCacheFolder(repository, [before, after], options.cacheDir);

  const report = isInert(base, head, changes)
    ? nothingChanged(before, after)
    : await withFactStore(cache.cacheDir, async (store) => {
        const gems = await gemReaderFor(repository, before, cache.cacheDir, options);
        const found = await (await import("./diff.ts")).diff({ ...base, gems }, { ...head, gems }, changes, store);
        if (!options.triesFixes) return found;
        return (await import("./fixes/try-fixes.ts")).withTriedFixes(found, { ...head, gems }, store);
      });
  report.notes.push(...notes, ...notesOnConfigAbove(head), ...cache.notes);
  return { report, base, head, changes };
}

/** Every finding in one revision; by default, in the working tree. */
export async function reviewTree(
  repository: Repository,
  ref: string | undefined,
  options: ReviewOptions = {},
): Promise<{ report: Report; side: Side }> {
  const side = await sideOf(repository, await repository.revisionOrCurrent(ref), options);
  const cache = await chooseCacheFolder(repository, [side.revision], options.cacheDir);
  const gems = await gemReaderFor(repository, side.revision, cache.cacheDir, options);

  const report = await withFactStore(cache.cacheDir, async (store) =>
    (await import("./check.ts")).check({ ...side, gems }, store),
  );
  report.notes.push(...notesOnConfigAbove(side), ...cache.notes);
  return { report, side };
}

function baseOf(repository: Repository, { base, head }: Range): Promise<Revision> {
  if (base === undefined) return repository.defaultBase(head);
  return typeof base === "string" ? repository.revision(base) : Promise.resolve(base);
}

export async function withFactStore<T>(
  cacheDir: string | undefined,
  use: (store: FactStore) => Promise<T>,
): Promise<T> {
  const { FactStore } = await import("../parse/fact-store.ts");
  const store = new FactStore({ cacheDir });
  try {
    return await use(store);
  } finally {
    await store.close();
  }
}
