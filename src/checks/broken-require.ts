import { uniqueBy } from "../collections.ts";
import type { Link } from "../graph/links.ts";
import type { FailedLoad } from "../graph/replay/log.ts";
import { featureOf, isOutside } from "../graph/require-graph.ts";
import { isFixture } from "../project/file-roles.ts";
import { type DraftFinding, isNew, type CheckInput } from "./check.ts";
import { absenceOf } from "./features/absent-features.ts";
import { deletedFeatures, deletedMainFiles } from "./features/deleted-files.ts";
import { isUnconditional, runsUnderBundler } from "./features/load-conditions.ts";
import { pathsOutOfTheGem } from "./features/paths-out-of-the-gem.ts";

const CASE_MATTERS = "Letter case matters on Linux, where this raises `LoadError`. Use the same case.";

export function brokenRequires(input: CheckInput): DraftFinding[] {
  const { analysis, other } = input;
  const links = analysis.files.flatMap((file) => analysis.links.from(file));
  const failures = analysis.logs.flatMap((log) => log.failures).filter(isCertain);
  const unresolved = [
    ...failures.map(absentFile),
    ...(other ? deletedFeatures(links, analysis, other) : []),
    ...links.flatMap((link) => absentFeature(link, input) ?? []),
  ];
  // One entry may put a folder on the load path, and so find a file that the other entries do not.
  const isFoundElsewhere = ({ file, line, feature }: DraftFinding): boolean =>
    analysis.links.from(file).some((link) => link.line === line && link.feature === feature && !isOutside(link.to));
  const drafts = [
    ...unresolved.filter((draft) => !isFoundElsewhere(draft)),
    ...pathsOutOfTheGem(links, analysis),
    ...(other?.isBase ? deletedMainFiles(analysis.project, other.analysis.project) : []),
  ];
  return uniqueBy(drafts, ({ file, line, feature }) => `${file}:${line}:${feature ?? ""}`).filter(
    ({ file }) => !analysis.project.isTemplate(file) && !isFixture(file),
  );
}

/** A require under a condition may be guarded by `File.exist?`, so it counts only if its letter case is wrong. */
function isCertain({ isOptional, isGuarded, actual }: FailedLoad): boolean {
  return !isOptional && (!isGuarded || actual !== undefined);
}

function absentFile({ file, line, feature, path, actual }: FailedLoad): DraftFinding {
  const message =
    actual === undefined
      ? `There is no \`${path}\`, so this raises \`LoadError\`. Correct the path, or delete the line.`
      : `The file is spelled \`${actual}\`. ${CASE_MATTERS}`;
  return { kind: "broken-require", file, line, feature, target: actual ?? path, message };
}

function absentFeature(link: Link, { analysis, other }: CheckInput): DraftFinding | undefined {
  const { project } = analysis;
  const absence = link.isOptional ? undefined : absenceOf(link, analysis);
  const { from: file, line, feature, to } = link;
  const draft = (target: string, message: string): DraftFinding => {
    return { kind: "broken-require", file, line, feature, target, message };
  };
  if (absence?.is === "miscased") return draft(to, `The library is spelled \`${absence.actual}\`. ${CASE_MATTERS}`);
  if (!absence || !isUnconditional(link) || !project.isSource(file)) return undefined;

  if (absence.is === "own-file" && project.featureOf(file) !== undefined) {
    // An old file that the gem never loads may be there for an optional plug-in that adds to the gem's folder.
    if (analysis.hostsOf(file).length === 0 && !isNew(link, other)) return undefined;
    const when = link.kind === "autoload" ? "using the constant" : "this";
    const problem = `There is no \`${absence.path}\`, so ${when} raises \`LoadError\`.`;
    return draft(absence.path, `${problem} Commit the file, or correct the path.`);
  }
  // A library that was removed from Ruby is reported by `undeclared-gem`.
  if (absence.is !== "not-in-bundle" || project.catalog.formerLibrary(featureOf(to))) return undefined;
  const problem = `No gem in \`${absence.lockfile}\` has \`${feature}\`, so under Bundler this raises \`LoadError\`.`;
  return runsUnderBundler(file, analysis)
    ? draft(to, `${problem} Add its gem to the Gemfile, or correct the name.`)
    : undefined;
}
