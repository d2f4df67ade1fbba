import { diffArrays } from "diff";
import { memoize } from "../collections.ts";
import type { Changes, Revision } from "../git/revision.ts";
import type { Location } from "../graph/require-graph.ts";
import { readSmallText } from "../project/small-text.ts";

/** A file that differs in more lines than this counts as rewritten. */
const MOST_EDITS = 5000;
const LONGEST_QUOTE = 120;

export interface SourceLine {
  at: Location;
  code: string;
}

/** The lines of one revision, and which of them the other revision lacks. Files are read when first asked about. */
export class ChangedLines {
  private constructor(
    private readonly revision: Revision,
    /** The files that are new or different in this revision. */
    readonly files: ReadonlySet<string>,
    private readonly linesInOther: (file: string) => Promise<string[]>,
  ) {}

  static between(base: Revision, head: Revision, changes: Changes): { base: ChangedLines; head: ChangedLines } {
    const { touched, gone, renames } = changes;
    const oldNames = new Map([...renames].map(([from, to]) => [to, from]));
    const edited = [...touched].filter((file) => base.files.has(file));
    const sides: { base: ChangedLines; head: ChangedLines } = {
      base: new ChangedLines(base, new Set([...edited, ...gone]), (file) =>
        sides.head.linesOf(renames.get(file) ?? file),
      ),
      head: new ChangedLines(head, touched, (file) => sides.base.linesOf(oldNames.get(file) ?? file)),
    };
    return sides;
  }

  /** The line without its indentation, cut short where it is very long. */
  async quote({ file, line }: Location): Promise<string> {
    const text = (await this.linesOf(file))[line - 1] ?? "";
    return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE - 1).replace(/\p{Cs}$/u, "")}…` : text;
  }

  async has({ file, line }: Location): Promise<boolean> {
    return (await this.numbersIn(file)).has(line);
  }

  /** A file's changed lines, with their text. */
  async inFile(file: string): Promise<SourceLine[]> {
    const quoted = async (line: number): Promise<SourceLine> => ({
      at: { file, line },
      code: await this.quote({ file, line }),
    });
    return Promise.all(Array.from(await this.numbersIn(file), quoted));
  }

  /** The first of these lines that is changed. */
  async first<Place extends Location>(places: Iterable<Place>): Promise<Place | undefined> {
    for (const place of places) if (await this.has(place)) return place;
    return undefined;
  }

  /** Indentation does not count, so wrapping code in a module changes only the lines that are added. */
  private readonly linesOf = memoize(async (file: string): Promise<string[]> => {
    const text = await readSmallText(this.revision, file);
    return text?.split("\n").map((line) => line.trim()) ?? [];
  });

  private readonly numbersIn = memoize(async (file: string): Promise<Set<number>> => {
    if (!this.files.has(file)) return new Set();
    const [own, other] = await Promise.all([this.linesOf(file), this.linesInOther(file)]);
    const parts = diffArrays(other, own, { maxEditLength: MOST_EDITS }) ?? [
      { added: true, removed: false, value: own },
    ];
    const isAdded = parts.filter(({ removed }) => !removed).flatMap(({ added, value }) => value.map(() => added));
    return new Set(isAdded.flatMap((added, index) => (added ? [index + 1] : [])));
  });
}
