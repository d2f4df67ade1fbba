import type { Revision } from "../git/revision.ts";
import type { FactStore } from "../parse/fact-store.ts";
import { emptyFacts, type Facts, type Syntax } from "../parse/facts.ts";
import { MAX_FILE_BYTES } from "../parse/limits.ts";
import { syntaxOf } from "./file-roles.ts";
import { isInGem } from "./paths.ts";
import type { ProjectGems } from "./project-gems.ts";

/** The facts of one revision's files. Most are fetched beforehand, in batches, and the rest when a replay reaches them. */
export class Sources {
  private readonly fetched = new Map<string, Facts>();
  private readonly partial = new Set<string>();
  private gems: ProjectGems | undefined;

  constructor(
    private readonly revision: Revision,
    private readonly store: FactStore,
  ) {}

  /** From now on, a file of one of these gems is parsed when it is first asked for. */
  addGems(gems: ProjectGems): void {
    this.gems = gems;
  }

  /** Undefined for a file of the repository that has not been fetched. */
  get(file: string): Facts | undefined {
    return this.fetched.get(file) ?? this.parseInGem(file);
  }

  /** Like `get`, but a file that was not fetched, or was only skimmed, is parsed now. */
  inFull(path: string): Facts | undefined {
    if (!isInGem(path) && (this.partial.delete(path) || !this.fetched.has(path)))
      this.fetched.set(path, this.store.factsOfSync(this.revision, { path, syntax: syntaxOf(path) }));
    return this.get(path);
  }

  isSkimmed(file: string): boolean {
    return this.partial.has(file);
  }

  async fetch(files: readonly string[], syntax?: Syntax): Promise<void> {
    const requests = files
      .filter((path) => !this.fetched.has(path) || (this.partial.has(path) && syntax !== "loads"))
      .map((path) => ({ path, syntax: syntax ?? syntaxOf(path) }));
    const facts = await this.store.factsOf(this.revision, requests);
    for (const [index, { path }] of requests.entries()) {
      if (facts[index]) this.fetched.set(path, facts[index]);
      if (syntax === "loads") this.partial.add(path);
      else this.partial.delete(path);
    }
  }

  /** Parses files in one batch, so that `inFull` need not start git for each of them. */
  async prefetch(files: readonly string[]): Promise<void> {
    await this.store.factsOf(
      this.revision,
      files.map((path) => ({ path, syntax: syntaxOf(path) })),
    );
  }

  private parseInGem(file: string): Facts | undefined {
    const found = this.gems?.locate(file);
    if (!found) return undefined;
    let facts: Facts;
    try {
      facts = this.store.factsOfBytes(found.gem.contents.read(found.path, MAX_FILE_BYTES), syntaxOf(file));
    } catch (error) {
      facts = emptyFacts({ reason: "unreadable", message: error instanceof Error ? error.message : String(error) });
    }
    this.fetched.set(file, facts);
    return facts;
  }
}
