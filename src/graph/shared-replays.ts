import { isDeepStrictEqual } from "node:util";
import type { Entry } from "../project/package.ts";
import type { Analysis } from "./analysis.ts";
import { type CodeDifference, differenceBetween } from "./code-difference.ts";
import type { EntryReplay } from "./entry-replay.ts";
import type { Log } from "./replay/log.ts";
import type { ReplayContext } from "./replay/run.ts";
import type { Location } from "./require-graph.ts";

/** Another revision, which differs from this one only in the text of some Ruby files. */
export interface SimilarRevision {
  analysis: Analysis;
  editedFiles: readonly string[];
}

/**
 * Returns the other revision's replay of an entry, if this revision's would be the same. A replay depends only on the
 * paths, the names that the files define and the code that it runs.
 */
export function sharedReplays(
  context: ReplayContext,
  { analysis, editedFiles }: SimilarRevision,
): (entry: Entry) => EntryReplay | undefined {
  const differences = new Map<string, CodeDifference | undefined>();
  for (const file of editedFiles) {
    const [theirs, ours] = [analysis.factsOf(file), context.project.factsOf(file)];
    if (!theirs || !ours || theirs.problem || ours.problem || !isDeepStrictEqual(theirs.defines, ours.defines)) {
      return () => undefined;
    }
    differences.set(file, differenceBetween(theirs.program, ours.program));
  }
  if (!context.names.knowsSameGemsAs(analysis.names)) return () => undefined;

  return ({ file: entry, kind }) => {
    const replay = analysis.model.hosts.entry(entry);
    const isUnaffected = ([file, difference]: [string, CodeDifference | undefined]): boolean =>
      !replay?.loadsWithGems.has(file) || (difference !== undefined && !isAffected(replay.log, file, difference));
    return replay?.kind === kind && [...differences].every(isUnaffected) ? replay : undefined;
  };
}

function isAffected(log: Log, file: string, { methods, firstMovedLine }: CodeDifference): boolean {
  const isMoved = (place: Partial<Location> | undefined): boolean =>
    place?.file === file && (place.line ?? 0) >= firstMovedLine;
  return methods.some((method) => log.methodsRun.has(method)) || linesIn(log).some(isMoved);
}

function linesIn({ links, misses, failures, computed, gaps, earlyLoads }: Log): (Partial<Location> | undefined)[] {
  return [
    ...links.flatMap(({ from, line, declaredAt }) => [{ file: from, line }, declaredAt]),
    ...misses.flatMap((miss) => [miss, miss.loading]),
    ...earlyLoads.flatMap((load) => [load, load.ownLine, ...load.laterSettings]),
    ...failures,
    ...computed,
    ...gaps,
  ];
}
