import type { Feature } from "../catalog/catalog.ts";
import { isRequire, type Link } from "../graph/links.ts";
import { featureOf, isOutside } from "../graph/require-graph.ts";
import type { Model } from "../graph/availability/model.ts";
import { isTestCase } from "../project/file-roles.ts";
import type { Project } from "../project/project.ts";
import { compareVersions } from "../project/ruby-version.ts";
import { type DraftFinding, type ModelInput, statementOf } from "./check.ts";
import { Deletion } from "./dead/deletion.ts";
import { hasEffect, losesEffect, losesPublicName } from "./dead/losses.ts";
import { Targets } from "./dead/targets.ts";
import { isNamedByHelper } from "./dead/test-helpers.ts";
import { servesUnreadCode } from "./dead/unread-code.ts";
import { endangersUse } from "./dead/uses.ts";
import { deletionOf, writtenRequires } from "./duplicate-require.ts";

/** These were built into Ruby long before the oldest version in the catalogue. */
const ALWAYS_BUILT_IN = new Set(["thread", "enumerator", "rational", "complex"]);

/**
 * Each require is checked as if the dead ones before it were already deleted, so that it is safe to delete them all.
 */
export function deadRequires({ model, files }: ModelInput): DraftFinding[] {
  const targets = new Targets(model);
  const deleted = new Set<Link>();
  return files
    .filter((file) => isJudged(file, model))
    .flatMap((file) => writtenRequires(model, file))
    .flatMap(({ link, earlier }): DraftFinding[] => {
      // A repeated require is reported by `duplicate-require`. It counts as deleted when the first one is.
      const isGone = (each: Link): boolean => deleted.has(each) || isSameRequire(each, link);
      const reason = earlier ? undefined : whyDead(link, isGone, targets, model);
      if (reason !== undefined || (earlier && deleted.has(earlier))) deleted.add(link);
      if (reason === undefined) return [];

      const { from: file, line, feature, to: target } = link;
      const message = `${statementOf(link)} ${reason} Delete ${link.call?.alone ? "the line" : "it"}.`;
      return [{ kind: "dead-require", file, line, feature, target, message, ...deletionOf(link) }];
    });
}

function isJudged(file: string, { project }: Model): boolean {
  const { roles, sources } = project.layout;
  if (sources.get(file)?.problem || project.isTemplate(file) || !project.isReported(file)) return false;
  // A test helper or a Rakefile may require something for other files, which we do not read.
  return roles.get(file) === "test" ? isTestCase(file) && !sources.isSkimmed(file) : roles.get(file) !== "tooling";
}

function whyDead(link: Link, isGone: (link: Link) => boolean, targets: Targets, model: Model): string | undefined {
  const { project, loads } = model;
  const library = isOutside(link.to) ? project.catalog.feature(featureOf(link.to)) : undefined;
  if (library?.builtIn) return whyBuiltIn(library, project);
  // A test requires the code that it tests, whether or not it names any of it.
  if (project.roleOf(link.from) === "test" && !link.to.startsWith("stdlib:")) return undefined;
  // In a cycle, each require decides which file finishes loading first.
  if (loads.isInCycle(link)) return undefined;
  // A require is needed if its own file uses the target, even where another file also loads that target.
  if (targets.isUsedBy(link) || servesUnreadCode(link, model) || hasEffect(link.to, model)) return undefined;

  const deletion = new Deletion(link, model.availability.without(isGone), loads);
  if (deletion.isTooLarge || losesEffect(deletion, model) || losesPublicName(deletion, model)) return undefined;
  if (endangersUse(deletion, model) || isNamedByHelper(link.from, link.to, model)) return undefined;
  return "is not needed: this file uses nothing that it defines, and no other file relies on the line.";
}

function whyBuiltIn({ name }: Feature, project: Project): string | undefined {
  const { ruby, catalog } = project.layout;
  if (ALWAYS_BUILT_IN.has(name)) return "is not needed: the feature is built into Ruby.";
  // A program requires RubyGems so that it works under `ruby --disable-gems`.
  const isKnown = name !== "rubygems" && ruby !== undefined && compareVersions(ruby, catalog.rubies[0] ?? "") >= 0;
  return isKnown
    ? `is not needed: the feature is built into Ruby ${ruby} and later, which is all that the project supports.`
    : undefined;
}

function isSameRequire(link: Link, other: Link): boolean {
  return link.from === other.from && link.to === other.to && isRequire(link) && link.when === "eager";
}
