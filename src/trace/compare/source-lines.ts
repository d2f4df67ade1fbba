import type { SourceLine } from "../../compare/changed-lines.ts";
import type { Side } from "../../compare/sides.ts";
import type { Target } from "../../config/target-matcher.ts";
import { openProject } from "../../graph/analyze.ts";
import { featureOf, type Location } from "../../graph/require-graph.ts";
import { FactStore } from "../../parse/fact-store.ts";
import type { GemfileEntry } from "../../project/bundle.ts";
import { normalizeName } from "../../project/paths.ts";
import { readSmallText } from "../../project/small-text.ts";

const REQUIRES_THE_BUNDLE = /\bBundler\.require\b/;
const LONGEST_CODE = 80;

/** The source text at a trace's locations. */
export class SourceLines {
  private readonly lines = new Map<string, string[] | undefined>();
  private gems?: Promise<GemfileEntry[]>;

  constructor(private readonly side: Side) {}

  /**
   * The line that a reviewer would edit to stop a load. `Bundler.require` loads every gem, so there it is the gem's
   * line of the Gemfile. `undefined` if the revision has no such line, as when the boot generated the file.
   */
  async behind(at: Location, request: Target): Promise<SourceLine | undefined> {
    const line = await this.read(at);
    if (!line || !REQUIRES_THE_BUNDLE.test(line.code)) return line;

    const entry = (await (this.gems ??= this.readGemfile())).find((gem) => isRequiredFor(gem, request));
    return entry ? this.read(entry) : line;
  }

  private async read({ file, line }: Location): Promise<SourceLine | undefined> {
    if (!this.lines.has(file)) this.lines.set(file, (await readSmallText(this.side.revision, file))?.split("\n"));
    const code = this.lines.get(file)?.[line - 1]?.trim();
    if (code === undefined) return undefined;
    return { at: { file, line }, code: code.length > LONGEST_CODE ? `${code.slice(0, LONGEST_CODE - 1)}…` : code };
  }

  private async readGemfile(): Promise<GemfileEntry[]> {
    const { revision, config } = this.side;
    const store = new FactStore();
    try {
      return (await openProject(revision, config, store)).layout.bundles.get(config.directory)?.gems ?? [];
    } finally {
      await store.close();
    }
  }
}

function isRequiredFor(
  { name, features = [name] }: GemfileEntry,
  { id, gem, feature = featureOf(id) }: Target,
): boolean {
  return gem === name || features.some((written) => normalizeName(written) === normalizeName(feature));
}
