import { closure } from "../../collections.ts";
import type { EntryReplay } from "../../graph/entry-replay.ts";
import { isRequire } from "../../graph/links.ts";
import { isOutside } from "../../graph/require-graph.ts";
import type { Model } from "../../graph/availability/model.ts";
import type { Absence } from "../../graph/usage/absences.ts";
import type { Need } from "../../graph/usage/need.ts";
import { isFixture } from "../../project/file-roles.ts";

/**
 * A use of a name that is not defined. `when` says if that happens at load time, in a later method call, when the file
 * is required alone, or because the definition was deleted.
 */
export interface UnmetNeed {
  need: Need;
  when: "load" | "call" | "alone" | "deleted";
  /** The file from which the process starts. */
  host?: string;
}

/** The needs of a file that its entries are certain not to meet. */
export function unmetNeedsIn(file: string, model: Model): UnmetNeed[] {
  const { needs, unknowns } = model;
  const missed = model.absences.in(file).filter((absence) => isCertainToRaise(absence, model));
  const certain = needs.of(file).filter(({ certainty, mustPrecede }) => certainty === "sure" || mustPrecede);
  return [
    ...missed.map(({ need, replay, loading }): UnmetNeed => ({
      need: { ...need, runsAt: loading },
      when: "load",
      host: replay.entry,
    })),
    ...certain.flatMap((need) => unmetNeedOf(need, model) ?? []),
  ].filter(({ need }) => !unknowns.isLeftToOthers(need));
}

export function unmetNeedOf(need: Need, model: Model): UnmetNeed | undefined {
  const { project, hosts, availability } = model;
  const lacking = availability.unmetIn(need);
  const entries = [...lacking.keys()]
    .flatMap((file) => hosts.entry(file) ?? [])
    .filter((host) => isRealEntry(host, model) && (!need.mustPrecede || need.providers.some((id) => host.has(id))));
  const atLoad = entries.find(({ entry }) => lacking.get(entry) === "load");
  if (atLoad) return { need, when: "load", host: atLoad.entry };
  if (entries.length === 0 || need.mustPrecede) return undefined;

  // An executable may load a file and never call this method. So if the gem has a main file, only that entry decides.
  const all = hosts.entriesThatRun(need.file).filter((host) => isRealEntry(host, model));
  const owner = project.packageOf(need.file);
  const libraries = all.filter(({ kind, entry }) => kind === "library" && project.packageOf(entry) === owner);
  const deciding = libraries.length > 0 ? libraries : all;
  return deciding.every(({ entry }) => lacking.has(entry))
    ? { need, when: "call", host: deciding[0]?.entry }
    : undefined;
}

/**
 * Without a gemspec, a file deep in `lib` that nothing requires is probably a plug-in, which relies on whatever loads
 * it. So does a gem among the tests' fixtures.
 */
function isRealEntry({ entry }: EntryReplay, { project }: Model): boolean {
  return project.layout.entries.length > 0 ? !isFixture(entry) : !project.featureOf(entry)?.includes("/");
}

/**
 * The replay knows the exact load order, even in a cycle. But a block that it did not run may have loaded the provider.
 */
export function isCertainToRaise({ need, replay, loading }: Absence, model: Model): boolean {
  const { loads, availability } = model;
  const loaders = closure(need.providers, loads.atLoadTo);
  const inBlocks = [...loaders]
    .flatMap(loads.to)
    .flatMap(({ lazyReason, from }) => (lazyReason === "block" || lazyReason === "branch" ? from : []));
  // If the file does require the provider before the use, the cause is a cycle, which `circular-require` reports.
  const isRequired = loads
    .from(need.file)
    .some(
      (link) =>
        isRequire(link) &&
        link.line <= need.line &&
        !isOutside(link.to) &&
        loads.isInCycle(link) &&
        loaders.has(link.to),
    );
  if (isRequired || !isRealEntry(replay, model)) return false;
  // A gem may have been read for another entry only.
  const gem = model.project.gems.locate(need.providers[0] ?? "")?.gem.name;
  if (gem !== undefined && replay.gemSet.read.every(({ name }) => name !== gem)) return false;
  return availability.unmetIn({ ...need, runsAt: loading, isLater: false }, [inBlocks]).has(replay.entry);
}
