import { FileTooLarge, type Revision } from "../git/revision.ts";
import { emptyFacts, type Facts, type Syntax } from "./facts.ts";
import { MAX_FILE_BYTES } from "./limits.ts";
import type { ParseRuby } from "./syntax-tree.ts";

export interface FactRequest {
  path: string;
  syntax: Syntax;
}

/** Gives files' facts on demand. Each blob is parsed once, however many revisions or paths hold it. */
export class FactStore {
  private readonly byKey = new Map<string, Promise<Facts>>();
  private parser: Promise<ParseRuby> | undefined;

  constructor(readonly options: { cacheDir?: string } = {}) {}

  /** The facts of a batch of files, in the order asked. */
  factsOf(revision: Revision, requests: readonly FactRequest[]): Promise<Facts[]> {
    return Promise.all(
      requests.map((request) => {
        const key = `${revision.files.get(request.path)?.blob}:${request.syntax}`;
        let facts = this.byKey.get(key);
        if (!facts) this.byKey.set(key, (facts = this.extract(revision, request)));
        return facts;
      }),
    );
  }

  close(): Promise<void> {
    return Promise.resolve();
  }

  private async extract(revision: Revision, { path, syntax }: FactRequest): Promise<Facts> {
    this.parser ??= import("./syntax-tree.ts").then(({ loadParser }) => loadParser());
    try {
      const bytes = await revision.read(path, MAX_FILE_BYTES);
      const { extractFacts } = await import("./extract.ts");
      return extractFacts(bytes, syntax, await this.parser);
    } catch (error) {
      if (!(error instanceof FileTooLarge)) throw error;
      return emptyFacts({ reason: "limit", message: `it is larger than ${MAX_FILE_BYTES / 2 ** 20} MiB` });
    }
  }
}
