import { groupBy, memoize, once } from "../../collections.ts";
import type { EntryReplay } from "../entry-replay.ts";
import { lastName } from "../names.ts";
import type { Miss } from "../replay/log.ts";
import type { Location } from "../require-graph.ts";
import type { Need } from "./need.ts";
import type { Needs } from "./needs.ts";

/** A constant or a method that an entry uses before anything has defined it. */
export interface Absence {
  need: Need;
  replay: EntryReplay;
  /** The line that was running, which may have called the method that holds the use. */
  loading: Location;
}

/** Matches the names that were undefined in the replays with the files that define them. */
export class Absences {
  constructor(
    private readonly replays: readonly EntryReplay[],
    private readonly needs: Needs,
  ) {}

  readonly in = memoize((file: string): Absence[] =>
    (this.misses().get(file) ?? []).flatMap(({ miss, replay }) => {
      const need = this.needOf(miss);
      return need?.certainty === "sure" ? [{ need, replay, loading: miss.loading }] : [];
    }),
  );

  all(): Absence[] {
    return [...this.misses().keys()].flatMap(this.in);
  }

  private needOf(miss: Miss): Need | undefined {
    if (miss.receiver) return this.needs.methods.ofMissed(miss, miss.receiver);
    const need = this.needs.constants.of(miss.file, miss).at(-1);
    if (!need || lastName(need.name) !== lastName(miss.name)) return undefined;
    // The replay stops at `Ink`. Only the whole of `Ink::VERSION` tells whether a file that opens `Ink` would help.
    const isSame = ({ name, line, isNamespace }: Need): boolean =>
      name === need.name && line === need.line && !!isNamespace;
    return (need.mainProviders.length === 0 && this.needs.constantsOf(miss.file).find(isSame)) || need;
  }

  private readonly misses = once(() =>
    groupBy(
      this.replays.flatMap((replay) => replay.log.misses.map((miss) => ({ miss, replay }))),
      ({ miss }) => miss.file,
    ),
  );
}
