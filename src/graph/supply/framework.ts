import type { Catalog } from "../../catalog/catalog.ts";
import type { Package } from "../../project/package.ts";
import type { NodeId } from "../require-graph.ts";

/** What a framework does that no replay shows, since its code is not read or runs only in an application. */
export interface Framework {
  /** Whether a gem or a feature is part of it. */
  has(name: string): boolean;
  /** Whether a package's code only ever runs with the framework loaded, whatever the package itself requires. */
  runs(owner: Package, dependencies: ReadonlySet<string>): boolean;
  /** Whether it may have loaded a catalogued library by the time that its users' code runs. */
  loads(library: NodeId, catalog: Catalog): boolean;
  /** Whether the application, and not a gem that plugs into it, defines a constant. */
  leavesToHost(constant: string): boolean;
}
