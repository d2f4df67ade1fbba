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
import { Doubts } from "./doubts.ts";
import type { Framework } from "./framework.ts";
import { Hosts } from "./hosts.ts";
import { Loads } from "./loads.ts";
import { Supply } from "./supply.ts";

const FRAMEWORKS = [RAILS_PROVIDES];

/** Who needs what, and who supplies it: all that `dead-require` and `missing-require` see. Every part is lazy. */
export interface Model {
  project: Project;
  names: Names;
  /** The repository's own lines. */
  links: Links;
  loads: Loads;
  hosts: Hosts;
  needs: Needs;
  /** A test is looked at by itself, so it has needs of its own. */
  needsAround: (file: string) => Needs;
  effects: Effects;
  conditions: Conditions;
  doubts: Doubts;
  supply: Supply;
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
  const { project, names } = survey.stage;
  const { links, gemLinks, cycles, needs, needsAround, loadsUnseen } = replays;
  const loads = new Loads({ project, links, gemLinks, cycles, computed: survey.log.computed });
  const hosts = new Hosts(replays.hosts, project, loads);
  const doubts = new Doubts(project, loads, needs, survey.log, FRAMEWORKS);
  const conditions = new Conditions(project, names, hosts, FRAMEWORKS);
  const supply = new Supply({ needs, loads, hosts, doubts, conditions });
  const broken = once(() => new Set(survey.log.failures.map(({ file }) => file)));
  return {
    frameworks: FRAMEWORKS,
    ...{ project, names, links, loads, hosts, needs, needsAround, conditions, doubts, supply, loadsUnseen },
    effects: new Effects(survey, needs),
    absences: new Absences(replays.hosts, needs),
    hasBrokenRequire: (file) => broken().has(file),
    isRequiredButAbsent: (path) => survey.log.failures.some((failure) => failure.path === path),
  };
}
