import { uniqueBy } from "../collections.ts";
import { pathMatcher } from "../config/path-matcher.ts";
import type { Analysis } from "../graph/analysis.ts";
import type { EntryReplay } from "../graph/entry-replay.ts";
import { isOutside } from "../graph/require-graph.ts";
import type { Need } from "../graph/usage/need.ts";
import type { Claim, Subject } from "./check.ts";
import { describeLack, type Lack } from "./missing/describe.ts";
import { Supply } from "./missing/supply.ts";

export function missingRequires(subject: Subject): Claim[] {
  const { analysis, config } = subject;
  const { project } = analysis;
  const isStandalone = pathMatcher(config, config.standalone);
  const supply = new Supply(analysis);
  const judged = analysis.files.filter((file) => isJudged(file, analysis));

  const atLoad = analysis
    .absences()
    .filter(
      (absence) =>
        isJudged(absence.need.file, analysis) &&
        speaksForItself(absence.replay, analysis) &&
        supply.isToBlameFor(absence),
    );
  const lacks: Lack[] = [
    ...atLoad.map((absence): Lack => ({ ...absence, when: "load" })),
    ...judged.flatMap((file) => unsuppliedByEntries(file, analysis, supply)),
    ...judged
      .filter((file) => project.isSource(file) && isStandalone(file))
      .flatMap((file) => unsuppliedAlone(file, analysis, supply)),
  ];
  const reported = new Set(lacks.map(({ need }) => `${need.file}:${need.line}:${need.name}`));
  // One line that lacks both `Net` and `Net::HTTP` lacks one require.
  const isNamespaceOfAnother = ({ need }: Lack): boolean =>
    analysis.needs
      .constantsOf(need.file)
      .some(
        ({ name, line }) =>
          line === need.line && name.startsWith(`${need.name}::`) && reported.has(`${need.file}:${line}:${name}`),
      );
  // A require that leads nowhere was most likely meant to bring it, and is reported itself.
  const broken = new Set(analysis.logs.flatMap(({ failures }) => failures.map(({ file }) => file)));
  const followsFromBreak = ({ need }: Lack): boolean => broken.has(need.file) && !need.providers.some(isOutside);
  const distinct = uniqueBy(
    lacks.filter((lack) => !isNamespaceOfAnother(lack) && !followsFromBreak(lack)),
    ({ need }) => `${need.file} ${need.providers[0] ?? ""}`,
  );
  return distinct.map((lack) => describeLack(lack, subject));
}

function isJudged(file: string, analysis: Analysis): boolean {
  const { project } = analysis;
  if (analysis.factsOf(file)?.problem || !project.isReported(file)) return false;
  return project.isTemplate(file) ? project.isView(file) : project.isSource(file);
}

/** A file deep in a library that nothing requires is a plug-in rather than an entry, and counts on its host. */
function speaksForItself({ entry }: EntryReplay, { project }: Analysis): boolean {
  return project.layout.entries.length > 0 || !(project.featureOf(entry)?.includes("/") ?? false);
}

/** A gem's library entries speak for its files. An executable may load a file and never call the method in question. */
function unsuppliedByEntries(file: string, analysis: Analysis, supply: Supply): Lack[] {
  const { project } = analysis;
  const inPackage = ({ entry }: EntryReplay): boolean => project.packageOf(entry) === project.packageOf(file);
  const all = (project.isView(file) ? analysis.hosts.filter(inPackage) : analysis.hostsOf(file)).filter((host) =>
    speaksForItself(host, analysis),
  );
  const libraries = all.filter((host) => host.kind === "library" && inPackage(host));
  const hosts = libraries.length > 0 ? libraries : all;
  const [replay] = hosts;
  if (!replay) return [];
  return analysis.needs
    .of(file)
    .filter((need) => need.certainty === "sure")
    .flatMap((need): Lack[] => {
      if (!hosts.some((host) => supply.comesWith(need, host))) return [{ need, replay, when: "call" }];
      const isTooLate = (host: EntryReplay): boolean => supply.comesTooLate(need, host);
      return isMethodAtLoad(need) && hosts.every(isTooLate) ? [{ need, replay, when: "load" }] : [];
    });
}

/** The replay notes the constants that it misses, but it does not know the methods of Ruby's classes. */
function isMethodAtLoad({ isLater, name }: Need): boolean {
  return !isLater && /[.#$]/.test(name);
}

function unsuppliedAlone(file: string, analysis: Analysis, supply: Supply): Lack[] {
  const needs = analysis.needs.of(file);
  // A constant that its gem autoloads is reached through the gem's namespace.
  const isWayToAutoload = ({ isNamespace, name }: Need): boolean =>
    isNamespace === true &&
    needs.some((each) => each.name.startsWith(`${name}::`) && each.autoload && supply.comesAlone(each));
  return needs
    .filter((need) => need.certainty !== "possible" && !supply.comesAlone(need) && !isWayToAutoload(need))
    .map((need) => ({ need, when: "alone" }));
}
