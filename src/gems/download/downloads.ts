import pLimit from "p-limit";
import { remember } from "../../collections.ts";
import { type Archives, mismatchOf, type OpenedArchive } from "../archives.ts";
import { MAX_PARALLEL_DOWNLOADS } from "../limits.ts";
import type { GemOptions } from "../options.ts";
import { firstThatWorks, fullNameOf, type Release } from "../release.ts";
import type { Settings } from "../settings.ts";
import { ArchiveCache } from "./archive-cache.ts";
import { Client } from "./client.ts";
import { releasesInIndex } from "./compact-index.ts";
import { type Endpoint, endpointsFor } from "./endpoints.ts";

/** Gets gems from their sources, through our cache. The caller has checked that the base names each remote. */
export class Downloads {
  private readonly client: Client;
  private readonly cache: ArchiveCache | undefined;
  private readonly inTurn = pLimit(MAX_PARALLEL_DOWNLOADS);
  private readonly progress = { done: 0, total: 0 };
  /** These are keyed by URL, so that both revisions get one answer. */
  private readonly cached = new Map<string, Promise<OpenedArchive | undefined>>();
  private readonly fetched = new Map<string, Promise<OpenedArchive>>();
  private readonly indexes = new Map<string, Promise<Buffer>>();

  constructor(
    private readonly archives: Archives,
    private readonly options: Pick<GemOptions, "cacheDir" | "env" | "onProgress">,
  ) {
    this.client = new Client(options.env);
    this.cache = options.cacheDir === undefined ? undefined : new ArchiveCache(options.cacheDir);
  }

  gem(remotes: readonly string[], settings: Settings, release: Release): Promise<OpenedArchive> {
    const endpoints = remotes.flatMap((remote) => endpointsFor(remote, settings));
    return firstThatWorks(endpoints, async (endpoint) => {
      const key = endpoint.url.href + fullNameOf(release);
      const cached = await remember(this.cached, key, () => this.inTurn(() => this.fromCache(endpoint, release)));
      if (cached && !mismatchOf(cached, release)) return cached;

      const fetched = await remember(this.fetched, key, () => this.counted(() => this.fetch(endpoint, release)));
      const mismatch = mismatchOf(fetched, release);
      if (mismatch) throw mismatch;
      return fetched;
    });
  }

  /** A list of versions goes stale, so it is never cached between runs. */
  releasesOf(remotes: readonly string[], settings: Settings, name: string, ruby?: string): Promise<Release[]> {
    const endpoints = remotes.flatMap((remote) => endpointsFor(remote, settings));
    return firstThatWorks(endpoints, async (endpoint) => {
      const fetch = (): Promise<Buffer> => this.counted(() => this.client.get(endpoint, `info/${name}`));
      return releasesInIndex(name, (await remember(this.indexes, endpoint.url.href + name, fetch)).toString(), ruby);
    });
  }

  /** A damaged file counts as absent. */
  private async fromCache({ url }: Endpoint, release: Release): Promise<OpenedArchive | undefined> {
    const bytes = await this.cache?.read(url, release);
    return bytes && this.archives.open(bytes).catch(() => undefined);
  }

  private async fetch(endpoint: Endpoint, release: Release): Promise<OpenedArchive> {
    const bytes = await this.client.get(endpoint, `gems/${fullNameOf(release)}.gem`);
    const archive = await this.archives.open(bytes);
    if (!mismatchOf(archive, release)) await this.cache?.write(endpoint.url, release, bytes);
    return archive;
  }

  private async counted<Result>(download: () => Promise<Result>): Promise<Result> {
    this.count("total");
    return this.inTurn(download).finally(() => this.count("done"));
  }

  private count(field: "done" | "total"): void {
    this.progress[field] += 1;
    this.options.onProgress?.({ ...this.progress });
  }
}
