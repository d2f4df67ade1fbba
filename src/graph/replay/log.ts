import type { Call, Def } from "../../parse/code.ts";
import type { Link } from "../links.ts";
import type { Gap, Location } from "../require-graph.ts";

/** The events of one run. */
export interface Log {
  links: Link[];
  cycles: Cycle[];
  misses: Miss[];
  /** By file and name, the constants and calls in methods and blocks that ran while some file loaded. */
  earlyUses: Map<string, Map<string, EarlyUse>>;
  failures: FailedLoad[];
  reruns: Rerun[];
  computed: ComputedLoad[];
  /** The loads whose names were worked out at least once. */
  resolved: Set<Call>;
  /** The methods whose bodies it ran. */
  methodsRun: Set<Def>;
  /** The files that load something unknown, or something outside the repository. */
  unseen: Set<string>;
  gaps: Gap[];
  /** Empty unless a Rails application booted. */
  earlyLoads: EarlyLoad[];
}

/** A load that met a file that was still loading. The rest of the cycle is the chain of loads from that file. */
export interface Cycle {
  /** One link for each file in it. The last one closes it. */
  links: () => Link[];
  closing: Link;
  length: number;
}

/** A constant or a method that was used while a file loaded, and was not there. */
export interface Miss extends Location {
  scope: number;
  /** As written, up to the part that was not found. */
  name: string;
  /** The file that was loading, which differs from `file` where it called a method. */
  loading: Location;
  /** For a method, the class or module that it was called on. */
  receiver?: { module: string; isInstance: boolean };
}

export interface EarlyUse {
  line: number;
  loading: Location;
  /** It is not under any unknown condition. */
  isCertain: boolean;
}

/** A load of a file that is not there. */
export interface FailedLoad extends Location {
  feature: string;
  path: string;
  actual?: string;
  /** It runs only under a condition, or on another platform. */
  isGuarded: boolean;
  isOptional: boolean;
}

/** A file that ran a second time. */
export interface Rerun {
  first?: Link;
  second: Link;
}

/** A load whose name is not known in full. */
export interface ComputedLoad extends Location {
  call: Call;
  /** The files that match the known parts of the name. */
  candidates: string[];
  atLoad: boolean;
}

/** A line that names a class such as `ActiveRecord::Base` before Rails has run all its initializers. */
export interface EarlyLoad extends Location {
  constant: string;
  /** What to pass to `ActiveSupport.on_load`. */
  hook: string;
  isCertain: boolean;
  isReopened: boolean;
  /** No earlier line has loaded the class. */
  isFirst: boolean;
  /** The settings that are made too late because of it. */
  laterSettings: (Location & { name: string; isKnownLost: boolean })[];
  /** For a line in a gem, the line of the repository that leads there. */
  ownLine?: Location;
}

export function emptyLog(): Log {
  const lists = { links: [], cycles: [], misses: [], failures: [], reruns: [], computed: [], gaps: [], earlyLoads: [] };
  return { ...lists, earlyUses: new Map(), resolved: new Set(), methodsRun: new Set(), unseen: new Set() };
}
