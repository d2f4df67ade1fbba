import { uniqueBy } from "../collections.ts";
import type { Project } from "../project/project.ts";
import type { Log } from "./replay/log.ts";
import type { Gap } from "./require-graph.ts";

/** Everything that could not be analysed, by file and line. */
export function gapsOf(project: Project, files: readonly string[], logs: readonly Log[]): Gap[] {
  const unread = files.flatMap((file): Gap[] => {
    const problem = project.factsOf(file)?.problem;
    // A template need not be Ruby until it is filled in.
    const isExpected = problem?.reason === "syntax" && project.isTemplate(file);
    return problem && !isExpected ? [{ file, ...problem }] : [];
  });
  const computed = logs
    .flatMap((log) => log.computed)
    .filter(({ file }) => !project.sources.isSkimmed(file))
    .filter(({ call, atLoad }) => atLoad || !logs.some(({ resolved }) => resolved.has(call)))
    .map(({ file, line, call }): Gap => ({
      file,
      line,
      reason: "computed-name",
      message: `the argument of \`${call.name}\` is computed at run time`,
    }));
  const inGemfiles = [...project.layout.bundles.values()].flatMap(({ gaps }) => gaps);
  const all = [...unread, ...computed, ...inGemfiles, ...logs.flatMap(({ gaps }) => gaps)];
  return uniqueBy(all, ({ file, line, reason }) => `${file}:${line ?? 0}:${reason}`).sort(
    (a, b) => Number(a.file > b.file) - Number(a.file < b.file) || (a.line ?? 0) - (b.line ?? 0),
  );
}
