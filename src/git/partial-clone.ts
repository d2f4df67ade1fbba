import { existsSync, readdirSync } from "node:fs";
import path from "node:path";
import { UserError } from "../user-error.ts";
import { complaintIn, type Git } from "./git.ts";
import type { TreeFile } from "./revision.ts";

export function isPartialClone(objectFolder: string): boolean {
  const packs = path.join(objectFolder, "pack");
  return existsSync(packs) && readdirSync(packs).some((name) => name.endsWith(".promisor"));
}

/**
 * Fetches the files of one revision that a partial clone lacks. Git would make one request for each blob, so the
 * first missing file is fetched together with all others that have its extension.
 */
export class MissingBlobs {
  private missing?: Promise<Set<string>>;
  private readonly fetches = new Map<string, Promise<void>>();

  constructor(
    private readonly git: Git,
    private readonly commit: string,
    private readonly files: ReadonlyMap<string, TreeFile>,
  ) {}

  async fetchFor(file: string, blob: string): Promise<void> {
    const missing = await (this.missing ??= this.list());
    if (!missing.has(blob)) return;

    const extension = path.posix.extname(file);
    if (!this.fetches.has(extension)) {
      const alike = [...this.files].filter(([name]) => path.posix.extname(name) === extension);
      this.fetches.set(extension, this.fetch(alike.map(([, entry]) => entry.blob).filter((id) => missing.has(id))));
    }
    await this.fetches.get(extension);
  }

  private async list(): Promise<Set<string>> {
    const output = await this.git.text([
      "rev-list",
      "--objects",
      "--quiet",
      "--missing=print",
      "--no-walk",
      this.commit,
    ]);
    return new Set(output.match(/(?<=^\?)\w+/gm));
  }

  private async fetch(blobs: string[]): Promise<void> {
    const promisors = await this.git.attempt(["config", "--get-regexp", String.raw`^remote\..*\.promisor$`]);
    const remote = /^remote\.(.+)\.promisor true$/m.exec(promisors.stdout.toString())?.[1] ?? "origin";
    const options = ["--no-tags", "--no-write-fetch-head", "--recurse-submodules=no", "--filter=blob:none", "--stdin"];
    const { ok, stderr } = await this.git.attempt(
      ["-c", "fetch.negotiationAlgorithm=noop", "fetch", ...options, "--", remote],
      { input: `${blobs.join("\n")}\n` },
    );
    if (ok) return;
    throw new UserError(
      `This partial clone lacks files of ${this.commit.slice(0, 12)}, and fetching them from ${remote} failed: ` +
        `${complaintIn(stderr)}. Make the remote reachable, or clone without a filter.`,
    );
  }
}
