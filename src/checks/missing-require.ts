import { groupBy, uniqueBy } from "../collections.ts";
import { pathMatcher } from "../config/path-matcher.ts";
import { isNamesake } from "../graph/names.ts";
import { isOutside } from "../graph/require-graph.ts";
import type { Model } from "../graph/availability/model.ts";
import { isInGem } from "../project/paths.ts";
import type { Need } from "../graph/usage/need.ts";
import { type DraftFinding, isIgnored, type ModelInput } from "./check.ts";
import { gemFailures } from "./gem-failures.ts";
import { describeUnmetNeeds } from "./missing/describe.ts";
import { type UnmetNeed, unmetNeedsIn } from "./missing/unmet-needs.ts";
import { isRequiredThere, isUnmetThere, newUnmetNeedsIn } from "./missing/regressions.ts";
import { wrongScopesIn } from "./missing/wrong-scope.ts";

/** Ends the identity of a finding whose use raises while a file loads. */
export const AT_LOAD = "at load";

/** One finding for each require that is missing, however many uses it would fix. */
export function missingRequires(input: ModelInput): DraftFinding[] {
  const { model, files, config, other } = input;
  const isStandalone = pathMatcher(config, config.standalone);
  const judged = files.filter((file) => isJudged(file, model));
  const unmetNeeds = judged.flatMap((file) => {
    const found = [
      ...unmetNeedsIn(file, model),
      ...(other ? newUnmetNeedsIn(file, model, other) : []),
      ...(isStandalone(file) && model.project.isSource(file) ? unmetWhenAlone(file, model) : []),
    ];
    const causes = found.filter((unmet) => !followsFromAnother(unmet, found, model));
    return uniqueBy(causes, ({ need }) => need.providers[0] ?? need.name);
  });

  const sharedCauseOf = ({ need }: UnmetNeed): string[] => [
    model.project.packageOf(need.file).root,
    need.providers[0] ?? need.name,
  ];
  const sharing = groupBy(unmetNeeds, (unmet) => sharedCauseOf(unmet).join("\0"));
  // A file that loses its own require is news, even if other files have long lacked the same one.
  const isSeparate = (unmet: UnmetNeed): boolean =>
    other !== undefined &&
    isRequiredThere(unmet.need, other) &&
    (sharing.get(sharedCauseOf(unmet).join("\0")) ?? []).some(
      (each) => each !== unmet && isUnmetThere(each.need, other),
    );
  // A standalone file has to require what it uses itself, so no other file's require would fix it.
  const causeOf = (unmet: UnmetNeed): string[] =>
    isStandalone(unmet.need.file) || isSeparate(unmet)
      ? sharedCauseOf(unmet).with(0, unmet.need.file)
      : sharedCauseOf(unmet);
  const drafts = [...groupBy(unmetNeeds, (unmet) => causeOf(unmet).join("\0")).values()].flatMap((group) => {
    const heeded = group.filter(({ need }) => !isIgnored("missing-require", need, model.project));
    const [first = group[0], ...others] = heeded.toSorted(
      (a, b) => Number(b.when === "load") - Number(a.when === "load"),
    );
    if (!first) return [];
    // A use that starts to fail at load time is a new finding, even if other uses already failed when their methods
    // were called.
    const identity =
      first.when === "load" && !isStandalone(first.need.file) ? [...causeOf(first), AT_LOAD] : causeOf(first);
    return { ...describeUnmetNeeds(first, others, input), identity };
  });
  const explained = new Set(unmetNeeds.map(({ need }) => `${need.file}:${need.line}`));
  const wrongScopes = judged
    .flatMap((file) => wrongScopesIn(file, model))
    .filter(({ file, line }) => !explained.has(`${file}:${line}`));
  return [...drafts, ...wrongScopes, ...gemFailures(input)];
}

function isJudged(file: string, { project, hosts }: Model): boolean {
  if (project.factsOf(file)?.problem || !project.isReported(file)) return false;
  return project.isTemplate(file) ? hosts.isRendered(file) : project.isSource(file);
}

/**
 * A standalone file may rely on its own requires, and on the autoloads that those register. A file that Zeitwerk
 * manages must not be required, so its gem's loader counts too.
 */
function unmetWhenAlone(file: string, { project, needs, availability, unknowns }: Model): UnmetNeed[] {
  const isAutoloaded = ({ autoload }: Need): boolean =>
    autoload?.isManaged === true &&
    autoload.registrars.some((each) => project.packageOf(each) === project.packageOf(file));
  const autoloaded = needs.of(file).filter(isAutoloaded);
  const leadsToAutoload = ({ name }: Need): boolean =>
    autoloaded.some((each) => `${each.name}::`.startsWith(`${name}::`));
  return needs
    .of(file)
    .filter((need) => need.certainty !== "possible" && !leadsToAutoload(need))
    .filter((need) => !unknowns.isLeftToOthers(need) && !availability.isRequiredFor(need))
    .map((need) => ({ need, when: "alone" }));
}

function followsFromAnother({ need }: UnmetNeed, all: readonly UnmetNeed[], { hasBrokenRequire }: Model): boolean {
  // The file's broken require was probably meant to load this name, and has its own finding.
  if (hasBrokenRequire(need.file) && !need.providers.some(isOutside)) return true;
  // If both `Net` and `Net::HTTP` are undefined on a line, only one require is missing.
  const isWithin = (inner: Need, outer: Need): boolean =>
    inner.line === outer.line && inner.name.startsWith(`${outer.name}::`);
  // For a gem, the require to add is that of its main file, since its other files may not load on their own.
  const isOfGem = ({ name, providers: [id = ""] }: Need): boolean => isInGem(id) && isNamesake(id, name);
  return all.some(({ need: other }) =>
    isWithin(need, other) ? isOfGem(other) : isWithin(other, need) && !isOfGem(need),
  );
}
