import { once } from "../../collections.ts";
import type { Project } from "../../project/project.ts";
import { Effects } from "../effects/effects.ts";
import type { EntryReplay } from "../entry-replay.ts";
import { RAILS_PROVIDES } from "../frameworks/rails/provides.ts";
import type { Links } from "../links.ts";
import type { Names } from "../names.ts";
import type { Cycle } from "../replay/log.ts";
import type { Run } from "../replay/run.ts";
import { Absences } from "../usage/absences.ts";
import type { Needs } from "../usage/needs.ts";
import { Conditions } from "./conditions.ts";
import { Unknowns } from "./unknowns.ts";
import type { Framework } from "./framework.ts";
import { Hosts } from "./hosts.ts";
import { Loads } from "./loads.ts";
import { Availability } from "./availability.ts";

const FRAMEWORKS = [RAILS_PROVIDES];

/**
 * Which names each file uses, and what defines and loads them. `dead-require` and `missing-require` read only this.
 * Each part is computed on first use.
 */
export interface Model {
  project: Project;
  names: Names;
  /** The repository's own lines. */
  links: Links;
  loads: Loads;
  hosts: Hosts;
  needs: Needs;
  /** The needs to use for a file. Each test is replayed separately, so it has its own. */
  needsAround: (file: string) => Needs;
  effects: Effects;
  conditions: Conditions;
  unknowns: Unknowns;
  availability: Availability;
  absences: Absences;
  frameworks: readonly Framework[];
  /** Whether a file requires something that is not there. */
  hasBrokenRequire: (file: string) => boolean;
  /** Whether anything requires a path at which there is no file. */
  isRequiredButAbsent: (path: string) => boolean;
  /** Whether a file loads something that we cannot see. */
  loadsUnseen: (file: string) => boolean;
}

interface Replays extends Pick<Model, "links" | "needs" | "needsAround" | "loadsUnseen"> {
  gemLinks: Links;
  hosts: readonly EntryReplay[];
  cycles: () => readonly Cycle[];
}

export function modelOf(survey: Run, replays: Replays): Model {
  const { project, names } = survey;
  const { links, gemLinks, cycles, needs, needsAround, loadsUnseen } = replays;
  const loads = new Loads({ project, links, gemLinks, cycles, computed: survey.log.computed });
  const hosts = new Hosts(replays.hosts, project, loads);
  const unknowns = new Unknowns(project, loads, needs, survey.log, FRAMEWORKS);
  const conditions = new Conditions(project, names, hosts, FRAMEWORKS);
  const availability = new Availability({ needs, loads, hosts, unknowns, conditions });
  const broken = once(() => new Set(survey.log.failures.map(({ file }) => file)));
  return {
    frameworks: FRAMEWORKS,
    ...{ project, names, links, loads, hosts, needs, needsAround, conditions, unknowns, availability, loadsUnseen },
    effects: new Effects(survey, needs),
    absences: new Absences(replays.hosts, needs),
    hasBrokenRequire: (file) => broken().has(file),
    isRequiredButAbsent: (path) => survey.log.failures.some((failure) => failure.path === path),
  };
}
