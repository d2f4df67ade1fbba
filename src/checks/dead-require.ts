import type { Feature } from "../catalog/catalog.ts";
import { closure } from "../collections.ts";
import type { Analysis } from "../graph/analysis.ts";
import { isRequire, type Link } from "../graph/links.ts";
import { featureOf, isOutside, type NodeId } from "../graph/require-graph.ts";
import { spellingsOf } from "../graph/usage/needs.ts";
import { isTestCase } from "../project/file-roles.ts";
import { compareVersions } from "../project/ruby-version.ts";
import { type Claim, counterparts, statementOf, type Subject } from "./check.ts";
import { costsAnything } from "./dead/removal.ts";
import { SureLoads } from "./dead/sure-loads.ts";
import { deletionOf, writtenRequires } from "./duplicate-require.ts";

/** These were built in long before the oldest Ruby in the catalogue. */
const ALWAYS_BUILT_IN = new Set(["thread", "enumerator", "rational", "complex"]);

export function deadRequires(subject: Subject): Claim[] {
  const { analysis } = subject;
  const sureLoads = new SureLoads(analysis);
  const dead = analysis.files
    .filter((file) => isJudged(file, analysis))
    .flatMap((file) => writtenRequires(analysis, file))
    .flatMap(({ link, earlier }) => {
      const reason = earlier || sureLoads.isInCycle(link) ? undefined : whyDead(link, subject, sureLoads);
      return reason === undefined ? [] : [{ link, reason }];
    });

  // Each is dead on its own, but a reader may delete them all.
  return dead.map(({ link, reason }, index): Claim => {
    const { from: file, line, feature, to: target } = link;
    const claim = { kind: "dead-require", file, line, feature, target } as const;
    if (index > 0 && whyDead(link, subject, sureLoads) === undefined) {
      const advice = "Another dead require covers for it, so keep this one if you delete the others.";
      return { ...claim, message: `${statementOf(link)} ${reason} ${advice}` };
    }
    sureLoads.delete(link);
    const advice = `Delete ${link.call?.alone ? "the line" : "it"}.`;
    return { ...claim, message: `${statementOf(link)} ${reason} ${advice}`, ...deletionOf(link) };
  });
}

function isJudged(file: string, analysis: Analysis): boolean {
  const { project } = analysis;
  const { roles, sources } = project.layout;
  if (analysis.factsOf(file)?.problem || project.isTemplate(file) || !project.isReported(file)) return false;
  // What a helper or a Rakefile requires is there for files that we do not read.
  return roles.get(file) === "test" ? isTestCase(file) && !sources.isSkimmed(file) : roles.get(file) !== "tooling";
}

function whyDead(link: Link, { analysis, other }: Subject, sureLoads: SureLoads): string | undefined {
  const { catalog, roles } = analysis.project.layout;
  const library = isOutside(link.to) ? catalog.feature(featureOf(link.to)) : undefined;
  if (library?.builtIn) return whyBuiltIn(library, analysis);
  if (isOutside(link.to) && !library) return undefined;
  if (roles.get(link.from) === "test" && !link.to.startsWith("stdlib:")) return undefined;
  if (usesDirectly(link.from, link.to, analysis) || costsAnything(link, analysis, sureLoads)) return undefined;

  const wasUsed =
    other?.isBase && counterparts(link, other).some(({ from, to }) => usesDirectly(from, to, other.analysis));
  return wasUsed
    ? "is no longer needed: this change removes its last use."
    : "is not needed: this file uses nothing that it defines, and no other file relies on the line.";
}

function whyBuiltIn({ name }: Feature, { project }: Analysis): string | undefined {
  const { ruby, catalog } = project.layout;
  if (ALWAYS_BUILT_IN.has(name)) return "is not needed: the feature is built into Ruby.";
  // `ruby --disable-gems` is why a program requires RubyGems.
  const isKnown = name !== "rubygems" && ruby !== undefined && compareVersions(ruby, catalog.rubies[0] ?? "") >= 0;
  return isKnown
    ? `is not needed: the feature is built into Ruby ${ruby} and later, which is all that the project supports.`
    : undefined;
}

function usesDirectly(file: string, target: NodeId, analysis: Analysis): boolean {
  const needs = analysis.needsAround(file);
  const { mentions = [], methodNames = [], methodUses = [] } = analysis.factsOf(file) ?? {};
  // A target that defines nothing stands for the files that it requires.
  const parts = (id: NodeId): NodeId[] =>
    analysis.needs.wordsFor(id).length > 0
      ? []
      : analysis.links
          .from(id)
          .filter(isRequire)
          .map(({ to }) => to);
  const targets = closure([target], parts);
  const words = new Set([...targets].flatMap(analysis.needs.wordsFor).flatMap(spellingsOf));
  // A file that redefines a library's method must be sure to come after it, and one that overrides it may call it.
  const mayOverride = needs.provisions.extensionsIn(file).length > 0 || methodUses.some(({ name }) => name === "super");
  const redefined = mayOverride ? methodNames : [];
  return (
    needs.of(file).some(({ sources }) => sources.some((id) => targets.has(id))) ||
    [mentions, redefined].some((names) => names.some((name) => words.has(name)))
  );
}
