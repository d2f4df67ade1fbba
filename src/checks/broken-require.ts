import { memoize, uniqueBy } from "../collections.ts";
import type { Link } from "../graph/links.ts";
import type { Failure } from "../graph/replay/log.ts";
import { featureOf, isOutside } from "../graph/require-graph.ts";
import { isFixture } from "../project/file-roles.ts";
import { squash } from "../project/paths.ts";
import type { Claim, Other, Subject } from "./check.ts";

export function brokenRequires(subject: Subject): Claim[] {
  const { analysis, other } = subject;
  const failures = analysis.logs.flatMap((log) => log.failures).filter(isCertain);
  const claims = [...failures.map(absentFile), ...(other ? deletedFeatures(subject, other) : [])];
  // A feature that the program finds on one entry's load path is not broken for want of that entry.
  const isFoundElsewhere = ({ file, line, feature }: Claim): boolean =>
    analysis.links.from(file).some((link) => link.line === line && link.feature === feature && !isOutside(link.to));
  return uniqueBy(claims, ({ file, line, target }) => `${file}:${line}:${target ?? ""}`).filter(
    (claim) => !isFoundElsewhere(claim) && !analysis.project.isTemplate(claim.file) && !isFixture(claim.file),
  );
}

/** A condition may well be a test for the file's presence. The wrong letter case is wrong in any event. */
function isCertain({ isOptional, isGuarded, actual }: Failure): boolean {
  return !isOptional && (!isGuarded || actual !== undefined);
}

function absentFile({ file, line, feature, path, actual }: Failure): Claim {
  const message =
    actual === undefined
      ? `There is no \`${path}\`, so this raises \`LoadError\`. Correct the path, or delete the line.`
      : `The file is spelt \`${actual}\`. Letter case counts on Linux, where this raises \`LoadError\`. Match the case.`;
  return { kind: "broken-require", file, line, feature, target: actual ?? path, message };
}

/** An unknown feature passes for a gem's, unless it was a file of the repository just before. */
function deletedFeatures({ analysis }: Subject, other: Other): Claim[] {
  const { project } = analysis;
  const known = other.analysis.project.declaredGems();
  const newGems = [...project.declaredGems()].filter((gem) => !known.has(gem) && !project.buildsGem(gem)).map(squash);
  // Code that moves out into a gem keeps its features.
  const mayHaveMoved = ({ feature }: Link): boolean =>
    feature
      .split("/")
      .map(squash)
      .some((word) => newGems.some((gem) => gem.includes(word) || word.includes(gem)));
  const mayRun = ({ isOptional, idle }: Link): boolean => !isOptional && idle !== "branch" && idle !== "guard";

  const formerFile = (link: Link): string | undefined => {
    const request = {
      feature: link.feature,
      isExact: link.kind === "load",
      from: other.idOf(link.from),
      before: [],
      after: [],
    };
    const found = other.analysis.stage.resolver.resolve(request);
    const linked = other.analysis.links
      .from(request.from)
      .find(({ feature, to }) => feature === link.feature && !isOutside(to));
    const file = found.is === "file" ? found.id : linked?.to;
    return file !== undefined && project.layout.tree.file(file) === undefined ? file : undefined;
  };
  const isGem = memoize(
    (id: string) => id.startsWith("gem:") && !project.declaresGem(featureOf(id).split("/")[0] ?? ""),
  );
  return analysis.files
    .flatMap((file) => analysis.links.from(file))
    .filter(({ to }) => isGem(to))
    .flatMap((link): Claim[] => {
      const target = mayRun(link) && !mayHaveMoved(link) ? formerFile(link) : undefined;
      if (target === undefined || project.layout.isGenerated(target)) return [];
      const message = other.isBase
        ? `This change removes \`${target}\`, so this raises \`LoadError\`. Delete the line, or restore the file.`
        : `There was no \`${target}\`, so this raised \`LoadError\`.`;
      return [{ kind: "broken-require", file: link.from, line: link.line, feature: link.feature, target, message }];
    });
}
