import type { Side } from "../../compare/sides.ts";
import type { Changes, Revision } from "../../git/revision.ts";
import type { Location } from "../../graph/require-graph.ts";
import { readSmallText } from "../../project/small-text.ts";

export interface SourceLine {
  at: Location;
  code: string;
}

/** The two revisions of a change. A `Review` is one. */
export interface Change {
  base: Side;
  head: Side;
  changes: Changes;
}

/** The lines that one revision has and the other lacks. They are compared by text, so a moved line has not changed. */
export class ChangedLines {
  private readonly files = new Map<string, Promise<[own: string[], other: string[]]>>();

  private constructor(
    private readonly revision: Revision,
    private readonly other: Revision,
    private readonly otherNames: ReadonlyMap<string, string>,
  ) {}

  static inHead({ base, head, changes }: Change): ChangedLines {
    const oldNames = new Map([...changes.renames].map(([before, after]) => [after, before]));
    return new ChangedLines(head.revision, base.revision, oldNames);
  }

  static inBase({ base, head, changes }: Change): ChangedLines {
    return new ChangedLines(base.revision, head.revision, changes.renames);
  }

  async has({ file, line }: Location): Promise<boolean> {
    return (await this.added(file)).some(({ at }) => at.line === line);
  }

  /** The lines of a file that the other revision lacks. */
  async added(file: string): Promise<SourceLine[]> {
    const [own, other] = await this.versionsOf(file);
    const known = new Set(other);
    return own.flatMap((code, index) =>
      code === "" || known.has(code) ? [] : { at: { file, line: index + 1 }, code },
    );
  }

  /** The lines that only the other revision has, each located at the line of this one that took its place. */
  async deleted(file: string): Promise<SourceLine[]> {
    const [own, other] = await this.versionsOf(file);
    const kept = new Set(own);
    let next = 0;
    return other.flatMap((code) => {
      if (code === "") return [];
      if (!kept.has(code)) return { at: { file, line: Math.max(1, Math.min(next + 1, own.length)) }, code };
      next = Math.max(next, own.indexOf(code, next) + 1);
      return [];
    });
  }

  private versionsOf(file: string): Promise<[string[], string[]]> {
    const otherName = this.otherNames.get(file) ?? file;
    if (this.revision.files.get(file)?.blob === this.other.files.get(otherName)?.blob) return Promise.resolve([[], []]);
    const versions =
      this.files.get(file) ?? Promise.all([linesOf(this.revision, file), linesOf(this.other, otherName)]);
    this.files.set(file, versions);
    return versions;
  }
}

async function linesOf(revision: Revision, file: string): Promise<string[]> {
  const text = (await readSmallText(revision, file)) ?? "";
  return text
    .trimEnd()
    .split("\n")
    .map((line) => line.trim());
}
