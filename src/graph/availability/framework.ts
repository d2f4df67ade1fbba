import type { Catalog } from "../../catalog/catalog.ts";
import type { Facts } from "../../parse/facts.ts";
import type { Package } from "../../project/package.ts";
import type { Project } from "../../project/project.ts";
import type { NodeId } from "../require-graph.ts";
import type { Need } from "../usage/need.ts";

/** What a framework does that the replay cannot show, because its code was not read or runs only in an application. */
export interface Framework {
  /** Whether a gem or a feature is part of it. */
  has(name: string): boolean;
  /** Whether a package's code only ever runs with the framework loaded, whatever the package itself requires. */
  runs(owner: Package, dependencies: ReadonlySet<string>): boolean;
  /** Whether it may have loaded a catalogued library by the time that its users' code runs. */
  loads(library: NodeId, catalog: Catalog): boolean;
  /** Whether the application, and not a gem that plugs into it, defines a constant. */
  leavesToHost(constant: string): boolean;
  /** The environment and Bundler group in which code must work, unless it tests for another. */
  usualEnvironment: string;
  /** Whether a line may be kept out of that environment, as by `if Rails.env.test?`. */
  testsEnvironment(facts: Facts, line: number, isLater: boolean): boolean;
  /** Whether no provider is even installed in that environment, so that no unseen load can meet the need. */
  isNotInstalled(need: Need, project: Project): boolean;
  /** A better explanation and advice for an undefined name, where adding a require is not the right fix. */
  explain(need: Need, host: string, project: Project): Explanation | undefined;
}

/** Each is one or more whole sentences. */
export interface Explanation {
  problem: string;
  advice: string;
}
