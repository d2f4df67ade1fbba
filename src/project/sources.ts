import type { Revision } from "../git/revision.ts";
import type { FactStore } from "../parse/fact-store.ts";
import type { Facts, Syntax } from "../parse/facts.ts";
import { syntaxOf } from "./file-roles.ts";

/** The facts that have been fetched for one revision. The replay cannot wait, so it notes what else it wants. */
export class Sources {
  private readonly fetched = new Map<string, Facts>();
  private readonly partial = new Set<string>();
  private readonly wanted = new Set<string>();

  constructor(
    private readonly revision: Revision,
    private readonly store: FactStore,
  ) {}

  /** Undefined until the file is fetched. */
  get(file: string): Facts | undefined {
    return this.fetched.get(file);
  }

  /** Like `get`, but a file that is missing, or was only skimmed, is fetched by the next `fetchWanted`. */
  want(file: string): Facts | undefined {
    const facts = this.fetched.get(file);
    if (!facts || this.partial.has(file)) this.wanted.add(file);
    return facts;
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

  /** Gives the files that it fetched. */
  async fetchWanted(): Promise<string[]> {
    const files = [...this.wanted];
    this.wanted.clear();
    await this.fetch(files);
    return files;
  }
}
