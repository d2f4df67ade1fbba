import type { Hop } from "../../checks/finding.ts";
import type { ChangedLines, SourceLine } from "../../compare/changed-lines.ts";
import type { Location } from "../../graph/require-graph.ts";
import { normalizeName } from "../../project/paths.ts";
import { lineOfGem } from "../compare/gem-changes.ts";
import { eachLoad, type BootFailure, type Trace } from "../trace.ts";
import { changedLinesOf, type Change } from "./traced-change.ts";

const BUNDLE_FILE = /(?:^|\/)(?:Gemfile(?:\.lock)?|gems\.(?:rb|locked)|[^/]+\.gemspec)$/;
const BOOT_FILE = /\.(?:rb|ru|rake|ya?ml)$/;
/** Captures the name of what is missing from an error message of Ruby, Bundler or Zeitwerk. */
const NAMED_THING = /(?:constant (?:\w+::)*|-- |Could not find (?!gem)|installing |(?<!\w)['"])([\w/-]{3,})/g;
/** A change can touch thousands of files, and they are read only to place one finding. */
const MOST_FILES = 200;

/** The changed line that most likely broke a boot. Each source of evidence is weaker than the one before it. */
export async function likeliestCause(
  trace: Trace,
  failure: Omit<BootFailure, "chain"> & { chain: Hop[] },
  change: Change,
): Promise<Location> {
  const { message, chain, gems = [] } = failure;
  const running = chain.findLast(({ added }) => added);
  if (running) return running;

  const changed = changedLinesOf(change);
  const edits: SourceLine[] = [];
  for (const file of suspects(trace, change).slice(0, MOST_FILES)) edits.push(...(await editsIn(file, changed)));
  const gemLines = await Promise.all(gems.map((gem) => lineOfGem(gem, change.head.config.directory, changed.head)));
  const names = Array.from(message.matchAll(NAMED_THING), ([, name = ""]) => normalizeName(name));
  const mentionsName = ({ code }: SourceLine): boolean =>
    [...code.split(/[^\w/-]+/), ...code.split(/[^\w-]+/)].some((word) => names.includes(normalizeName(word)));

  const inNamedFile = edits.filter(({ at }) => message.includes(at.file) && !BUNDLE_FILE.test(at.file));
  const edit =
    inNamedFile.find(mentionsName) ??
    edits.find(mentionsName) ??
    inNamedFile[0] ??
    gemLines.find((line) => line !== undefined) ??
    edits.find(({ at }) => chain.some(({ file }) => file === at.file));
  if (edit) return edit.at;

  // A deleted file has no line to show, so the line that needed it is the best place.
  const hasDeletedRuby = [...change.changes.gone].some((file) => file.endsWith(".rb"));
  const [anyFile = "."] = [...change.changes.touched, ...change.changes.gone];
  return (hasDeletedRuby ? chain.at(-1) : undefined) ?? edits[0]?.at ?? chain.at(-1) ?? { file: anyFile, line: 1 };
}

/** The changed files that a boot may depend on. Those that it loaded come first, the latest first. */
function suspects({ processes }: Trace, { changes: { touched } }: Change): string[] {
  const loaded = Array.from(eachLoad(processes), ({ id }) => id).filter((id) => touched.has(id));
  const matching = (pattern: RegExp): string[] => [...touched].filter((file) => pattern.test(file));
  return [...new Set([...loaded.reverse(), ...matching(BUNDLE_FILE), ...matching(BOOT_FILE)])];
}

/** The lines of code that a change adds to a file, then those that it deletes, each placed where it was in the head. */
async function editsIn(file: string, { base, head }: Record<"base" | "head", ChangedLines>): Promise<SourceLine[]> {
  const [added, deleted] = await Promise.all([head.inFile(file), base.inFile(file)]);
  const moved = deleted.map(async ({ at, code }, earlierDeletions) => {
    let lineAbove = at.line - 1 - earlierDeletions;
    for (const addition of added) if (addition.at.line <= lineAbove) lineAbove++;
    const hasLineBelow = (await head.quote({ file, line: lineAbove + 1 })) !== "";
    return { at: { file, line: hasLineBelow ? lineAbove + 1 : Math.max(1, lineAbove) }, code };
  });
  return [...added, ...(await Promise.all(moved))].filter(({ code }) => code !== "" && !code.startsWith("#"));
}
