import { memoize, remember } from "../../collections.ts";
import { gemFolderOf, isInGem } from "../../project/paths.ts";
import { isRequire, type Link } from "../links.ts";
import { isOutside, type NodeId } from "../require-graph.ts";
import { definersOf, type Need } from "../usage/need.ts";
import type { Needs } from "../usage/needs.ts";
import type { Conditions } from "./conditions.ts";
import type { Unknowns } from "./unknowns.ts";
import type { Hosts } from "./hosts.ts";
import type { Loads } from "./loads.ts";
import { type Goals, keyOf, Search } from "./search.ts";

/** The files in whose process the name is undefined, each with whether the use runs while that file loads or later. */
export type UndefinedIn = ReadonlyMap<string, "load" | "later">;

/** One file in the chain of loads from a host to a use. */
interface ChainStep {
  file: string;
  /** The link to the next file in the chain. Absent for the file with the use. */
  link?: Link;
  /** The file has finished loading by the time of the use. */
  isLater: boolean;
  /** One of these conditions is true here, since a link in the chain depends on it. */
  conditions?: readonly string[];
}

interface Parts {
  loads: Loads;
  hosts: Hosts;
  conditions: Conditions;
  unknowns: Unknowns;
  needs: Needs;
}

/**
 * Answers the question behind `dead-require` and `missing-require`: will a name be defined when its line runs? It walks
 * up from the use through the files that load it, and stops at each file that loads a provider in time. If a process
 * starts from one of the remaining files, the name is undefined.
 */
export class Availability {
  /** Many uses have the same providers, so they share one search. */
  private readonly searches = new Map<string, Search>();

  constructor(
    private readonly parts: Parts,
    private readonly isDeleted: (link: Link) => boolean = () => false,
  ) {}

  /** The same program without some of its links. Nothing is copied. */
  without(isDeleted: (link: Link) => boolean): Availability {
    return new Availability(this.parts, isDeleted);
  }

  linksTo(id: NodeId): Link[] {
    return this.parts.loads.to(id).filter((link) => !this.isDeleted(link));
  }

  /** Where the name may be undefined: in some chain of loads to the use, no unconditional link loads a provider. */
  readonly uncertainIn = memoize((need: Need): UndefinedIn =>
    // A block that we did not see run may still have run at load time.
    this.walk(need, this.isCertainAt(need), (link, { isLater }) => ({
      isLater: isLater || link.kind === "autoload" || link.lazyReason === "method",
    })),
  );

  /** Whether the file with the use is certain to have loaded a provider itself, whatever loads that file. */
  isCertainEverywhere(need: Need): boolean {
    return this.isCertainAt(need)({ file: (need.runsAt ?? need).file, isLater: need.isLater });
  }

  /** Where the name is certainly undefined: in some chain of loads to the use, no link at all can load a provider. */
  unmetIn(need: Need, providers: Goals = [need.providers, need.outer?.providers ?? []]): UndefinedIn {
    const { loads, hosts, conditions, unknowns } = this.parts;
    const searchUnder = memoize((holding: ChainStep["conditions"]) =>
      memoize((isLater: boolean) => {
        const standIns = !holding && unknowns.isNotInstalled(need) ? [] : unknowns.possibleProvidersFor(need, isLater);
        const follows = (link: Link): boolean =>
          mayRunAtLoad(link, need) &&
          !loads.isOnlyInSomeRubies(link) &&
          !this.isDeleted(link) &&
          conditions.serves(link, holding);
        return this.search([...providers, ...standIns], follows, ["possible", need.autoload?.target, holding?.join()]);
      }),
    );
    const searchAt = ({ isLater, conditions: holding }: Omit<ChainStep, "file">): Search =>
      searchUnder(holding)(isLater);
    const isMet = (step: ChainStep): boolean => {
      const { file, link, isLater } = step;
      const search = searchAt(step);
      const isDefinedBelow = !isLater && link && !need.autoload && (need.definedAt?.get(file) ?? 0) > link.line;
      if ((search.isGoal(file) && !isDefinedBelow) || search.isFoundBy(file, this.positionOf(step, need))) return true;
      const isInMethod = link ? link.lazyReason === "method" : isLater;
      return isInMethod && search.isFoundFrom(this.loadedByMethodsOf(file, need, link));
    };
    const [provider = ""] = need.providers;
    const lacking = this.walk(need, isMet, (link, below) => {
      // Under `if defined?(Rails)`, Rails may already have loaded any library.
      const isUnknown = conditions.constantTestedFor(link) !== undefined && (isOutside(provider) || isInGem(provider));
      // If a file matches a computed name but another file requires it directly, it is probably just a part of that
      // other file.
      const isUnlikely = link.isGuess && loads.to(link.to).some((each) => isRequire(each) && !each.isGuess);
      if (isUnknown || isUnlikely || link.lazyReason === "guard" || hosts.isRunUnseen(link.to)) return undefined;
      const isLater = below.isLater || link.when === "lazy" || link.isInCallback === true || link.isGuess === true;
      const guard =
        link.when === "eager" || link.kind === "autoload"
          ? undefined
          : conditions.at({ file: link.from, line: link.line }, link.lazyReason === "method");
      return { isLater, conditions: conditions.of(link) ?? below.conditions ?? guard };
    });
    const hasCompanion = (): boolean =>
      searchAt({ isLater: true }).isFoundFrom(
        unknowns.companionsOf(need).flatMap((id) => [id, ...this.loadedByMethodsOf(id, need)]),
      );
    return need.isLater && lacking.size > 0 && hasCompanion() ? new Map() : lacking;
  }

  /** Whether a file's own requires may meet its need, with no help from autoloads or from what gems happen to load. */
  isRequiredFor(need: Need): boolean {
    const { loads, unknowns } = this.parts;
    const goals = [definersOf(need), need.outer?.providers ?? [], ...unknowns.possibleProvidersFor(need, false)];
    const follows = (link: Link): boolean =>
      mayRunAtLoad(link, need) &&
      link.kind !== "constant" &&
      !isInternalToGem(link, need) &&
      !loads.isOnlyInSomeRubies(link);
    const search = new Search(loads, goals, follows);
    const { file } = need;
    return (
      search.isGoal(file) || search.isFoundBy(file, Infinity) || search.isFoundFrom(this.loadedByMethodsOf(file, need))
    );
  }

  /** Whether nothing is certain to raise when a file is the first to be required. */
  readonly loadsAlone = memoize((host: string): boolean => this.unmetAlone(host).next().done === true);

  /** The uses that raise when a file is the first to be required, in it and in the files that it loads. */
  *unmetAlone(host: string): Generator<Need> {
    const isOwnRequire = ({ when, kind, to }: Link): boolean =>
      when === "eager" && kind !== "constant" && !isOutside(to) && !isInGem(to);
    const files = new Set([host]);
    for (const file of files) {
      for (const failure of this.failuresAtLoad(file)) if (failure.host === host) yield failure.need;
      for (const { to } of this.parts.loads.from(file).filter(isOwnRequire)) files.add(to);
    }
  }

  /** The uses in a file that raise while some host loads, be it an entry or any file that is required alone. */
  readonly failuresAtLoad = memoize((file: string): { need: Need; host: string }[] => {
    const { needs, unknowns } = this.parts;
    return needs
      .of(file)
      .filter((need) => !need.isLater && need.certainty === "sure" && !unknowns.isLeftToOthers(need))
      .flatMap((need) => [...this.unmetIn(need)].flatMap(([host, when]) => (when === "load" ? { need, host } : [])));
  });

  private isCertainAt(need: Need): (step: ChainStep) => boolean {
    const gem = isInGem(need.file) ? gemFolderOf(need.file) : undefined;
    const searchAt = memoize((isLater: boolean) =>
      this.search([definersOf(need)], (link) => this.isSure(link, need, isLater), [
        isLater,
        need.autoload?.target,
        gem,
      ]),
    );
    return (step) => {
      const search = searchAt(step.isLater);
      if (search.isGoal(step.file) && (step.isLater || this.isDefinedBefore(step.link, need))) return true;
      return search.isFoundBy(step.file, this.positionOf(step, need));
    };
  }

  /** `variant` must hold every value that `follows` depends on. */
  private search(goals: Goals, follows: (link: Link) => boolean, variant: (string | boolean | undefined)[]): Search {
    const key = [...variant, ...goals.map(keyOf)].join("\n");
    return remember(this.searches, key, () => new Search(this.parts.loads, goals, follows));
  }

  private walk(
    need: Need,
    isMet: (step: ChainStep) => boolean,
    cross: (link: Link, below: ChainStep) => Omit<ChainStep, "file"> | undefined,
  ): UndefinedIn {
    const lacking = new Map<string, "load" | "later">();
    const passedWith = memoize<string | boolean, Set<string>>(() => new Set());
    const place = need.runsAt ?? need;
    const guard = this.parts.conditions.at(need, need.isLater) ?? this.parts.conditions.at(place, false);
    const steps: ChainStep[] = [{ file: place.file, link: undefined, isLater: need.isLater, conditions: guard }];
    for (const step of steps) {
      const { file, isLater, conditions } = step;
      const passed = passedWith(conditions ? `${isLater} ${conditions.join()}` : isLater);
      if (passed.has(file) || isMet(step)) continue;
      passed.add(file);
      if (lacking.get(file) !== "load") lacking.set(file, isLater ? "later" : "load");
      for (const link of this.parts.hosts.linksTo(file)) {
        const above = this.isDeleted(link) ? undefined : cross(link, step);
        if (above) steps.push({ file: link.from, link, isLater: above.isLater, conditions: above.conditions });
      }
    }
    return lacking;
  }

  private positionOf({ file, link, isLater }: ChainStep, need: Need): number {
    if (isLater) return Infinity;
    return link ? this.parts.loads.positionOf(link) : this.parts.loads.positionAfter(file, (need.runsAt ?? need).line);
  }

  private isSure(link: Link, need: Need, isLater: boolean): boolean {
    if (link.when !== "eager" || this.isDeleted(link) || isOwnAutoload(link, need)) return false;
    // At load time, the target of an autoload or of a link in a cycle may itself still be loading.
    const mayBeUnfinished = link.kind === "constant" || this.parts.loads.isInCycle(link);
    return (isLater || !mayBeUnfinished) && !isInternalToGem(link, need);
  }

  /** For a provider that is still loading, as `shop.rb` is in `module Shop; require "shop/cart"; end`. */
  private isDefinedBefore(link: Link | undefined, { definedAt, autoload }: Need): boolean {
    if (!link) return true;
    const { loads } = this.parts;
    const registers = (each: Link): boolean =>
      each.kind === "autoload" && each.from === link.from && loads.positionOf(each) < loads.positionOf(link);
    return (definedAt?.get(link.from) ?? Infinity) < link.line || loads.to(autoload?.target ?? "").some(registers);
  }

  /**
   * A computed require loads one file, so in a chain through that file the other matching files do not count. Nor can
   * code rely on a library that only some choice of plug-in would load.
   */
  private loadedByMethodsOf(file: string, { providers: [provider = ""] }: Need, way?: Link): NodeId[] {
    const isRival = (link: Link): boolean =>
      link.isGuess === true && (isOutside(provider) || (way?.isGuess === true && link.line === way.line));
    const links = this.parts.loads
      .from(file)
      .filter(({ lazyReason, kind }) => lazyReason === "method" && kind !== "autoload");
    return links.filter((link) => !isRival(link)).map(({ to }) => to);
  }
}

/** Whether a link may run at load time: here, on another platform, or in a block that something may have called. */
function mayRunAtLoad(link: Link, need: Need): boolean {
  return (
    link.kind !== "autoload" &&
    link.lazyReason !== "method" &&
    link.lazyReason !== "guard" &&
    !isOwnAutoload(link, need)
  );
}

/** Using an autoloaded constant loads its file only if the autoload is registered, and that is what we are checking. */
function isOwnAutoload({ kind, to }: Link, { autoload }: Need): boolean {
  return kind === "constant" && to === autoload?.target;
}

/** What a gem loads besides its own files may change in its next version, so only that gem can rely on it. */
function isInternalToGem({ from, to, writtenInGem }: Link, { file }: Need): boolean {
  const author = isInGem(from) ? from : writtenInGem;
  return author !== undefined && [to, file].every((id) => gemFolderOf(id) !== gemFolderOf(author));
}
