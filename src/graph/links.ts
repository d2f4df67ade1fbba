import type { Call } from "../parse/code.ts";
import { isInGem } from "../project/paths.ts";
import { type Edge, isOutside, type Location, type NodeId, type When } from "./require-graph.ts";
import { append } from "../collections.ts";

/** An `Edge`, with what the checks need to know about the line of Ruby that it comes from. */
export interface Link extends Edge {
  /** The call, if the line itself is the load. Absent if a helper or a framework performs it. */
  call?: Call;
  /** The required name is computed, and this file is one of those that match its known parts. */
  isGuess?: boolean;
  /** A `LoadError` from it is rescued. */
  isOptional?: boolean;
  /** It runs only under a condition, or on another platform. */
  isGuarded?: boolean;
  /** Why a lazy link does not run while its file loads. */
  lazyReason?: LazyReason;
  /** The line that asks for it, where that is in another file: a Gemfile's `gem`, or `config.eager_load = true`. */
  declaredAt?: Location;
  /** It is in a block that a framework runs after the file has loaded, such as `to_prepare`. */
  isInCallback?: boolean;
  /** No line names the file. Rails loads it because of its folder. */
  convention?: Convention;
  /** It runs only where one of these Bundler groups is required. */
  groups?: string[];
  /** It runs only in these Rails environments. */
  environments?: string[];
  /** The path by which it reaches its file, where a symbolic link makes that differ from the real one. */
  alias?: string;
  /** For a link to a `gem:` or `stdlib:` node, the file of a read gem that has that feature. */
  gemFile?: string;
  /** The gem's file that holds the call. It differs from `from` where that file called a method of the gem. */
  writtenInGem?: string;
}

/** Whether a gem's code makes the link. These are stored separately, so that counts and rules skip a gem's files. */
export function isGemLink({ from, to, writtenInGem }: Link): boolean {
  return isInGem(from) || isInGem(to) || (writtenInGem !== undefined && isOutside(to));
}

/** The same line as a link into the gem, where it names a feature of a gem that was read. */
export function intoGem(link: Link): Link | undefined {
  return link.gemFile === undefined ? undefined : { ...link, to: link.gemFile, gemFile: undefined };
}

export type Convention = "environment" | "initializer" | "routes" | "task" | "eager-load";

/**
 * Where code that does not run at load time is: in a method, in a block, in a branch for another platform, or under a
 * guard that is always false, such as `unless defined?(String)`.
 */
export type LazyReason = "method" | "block" | "branch" | "guard";

const URGENCY: Record<When, number> = { lazy: 0, conditional: 1, eager: 2 };
const NONE: readonly Link[] = [];

export function runsAtLoad(link: Link): boolean {
  return link.when !== "lazy";
}

/** Whether a condition decides if the line runs. A rescued `LoadError` does not, since the require may succeed. */
export function dependsOnCondition({ when, isOptional, isGuarded }: Link): boolean {
  return when === "conditional" && !(isOptional && isGuarded === false);
}

export function isRequire(link: Edge): boolean {
  return link.kind === "require" || link.kind === "require_relative";
}

/** The links of one revision, by either end. */
export class Links {
  private readonly outgoing = new Map<string, Map<string, Link>>();
  private readonly sorted = new Map<string, Link[]>();
  private incoming: Map<NodeId, Link[]> | undefined;

  /**
   * Links from a file for which `isApart` holds, such as a test, are left out of `to`, so they cannot affect findings
   * elsewhere.
   */
  constructor(private readonly isApart: (file: string) => boolean) {}

  /** A line may run several times. An eager link replaces a conditional one, which replaces a lazy one. */
  add(link: Link): void {
    const known = this.find(link);
    if (known && URGENCY[known.when] >= URGENCY[link.when]) return;
    const links = this.outgoing.get(link.from) ?? new Map<string, Link>();
    this.outgoing.set(link.from, links.set(keyOf(link), link));
    this.sorted.delete(link.from);
    this.incoming = undefined;
  }

  find(edge: Edge): Link | undefined {
    return this.outgoing.get(edge.from)?.get(keyOf(edge));
  }

  /** In the order of their lines. */
  from(file: NodeId): readonly Link[] {
    let links = this.sorted.get(file);
    if (!links) {
      const unsorted = this.outgoing.get(file);
      if (!unsorted) return NONE;
      this.sorted.set(file, (links = [...unsorted.values()].sort((a, b) => a.line - b.line)));
    }
    return links;
  }

  to(id: NodeId): readonly Link[] {
    return this.byTarget().get(id) ?? NONE;
  }

  targets(): Iterable<NodeId> {
    return this.byTarget().keys();
  }

  private byTarget(): Map<NodeId, Link[]> {
    if (this.incoming) return this.incoming;
    const incoming = new Map<NodeId, Link[]>();
    for (const [file, links] of this.outgoing) {
      if (!this.isApart(file)) for (const link of links.values()) append(incoming, link.to, link);
    }
    return (this.incoming = incoming);
  }
}

/** A constant may be read on many lines, but gets only one link. */
function keyOf({ kind, line, to }: Edge): string {
  return kind === "constant" ? to : `${line} ${kind} ${to}`;
}
