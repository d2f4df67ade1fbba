import type { Catalog } from "../catalog/catalog.ts";
import { groupBy } from "../collections.ts";
import type { EntryReplay } from "../graph/entry-replay.ts";
import { needsRequire } from "../graph/indirect-loads.ts";
import type { Link } from "../graph/links.ts";
import { featureOf, isOutside, type LoadedGem, type NodeId } from "../graph/require-graph.ts";
import { folderOfGem } from "../project/gem-set.ts";
import { gemFolderOf, isInGem } from "../project/paths.ts";
import type { Layout } from "../project/project.ts";
import { compareVersions } from "../project/ruby-version.ts";
import { shrinks } from "./gem-groups.ts";
import type { GemChange, GemLoad } from "./report.ts";

/** What one entry loads from gems on one side of a change. An entry that the side lacks loads nothing. */
class GemLoads {
  readonly loaded: Map<string, LoadedGem>;
  private readonly namesByFolder: Map<string, string>;
  /** For each gem, the `gem:` and `stdlib:` nodes through which the repository requires it. */
  private readonly nodesByGem: Map<string | undefined, NodeId[]>;

  constructor(readonly replay: EntryReplay | undefined) {
    this.loaded = new Map(replay?.gems().map((gem) => [gem.name, gem]));
    this.namesByFolder = new Map(replay?.gemSet.read.map((gem) => [folderOfGem(gem), gem.name]));
    const outside = [...(replay?.loads.keys() ?? [])].filter(isOutside);
    this.nodesByGem = groupBy(outside, (id) => this.gemWith(id));
  }

  loadOf(name: string): GemLoad | null {
    const gem = this.replay?.gemSet.read.find((each) => each.name === name);
    return gem ? { version: gem.version, files: this.loaded.get(name)?.files.length ?? 0 } : null;
  }

  /** The gem that contains a file, or that has the feature of a `gem:` or `stdlib:` node. */
  gemWith(id: NodeId): string | undefined {
    const file = isInGem(id) ? id : this.replay?.gemSet.fileOf(featureOf(id));
    return file === undefined ? undefined : this.namesByFolder.get(gemFolderOf(file));
  }

  /** The repository's own requires of a gem that the other side lacks. */
  featuresOnlyHere(name: string, other: GemLoads): NodeId[] {
    const ids = this.nodesByGem.get(name) ?? [];
    return ids.filter((id) => !other.replay?.loads.has(id));
  }

  /** The standard libraries that a gem requires here, and that do not load on the other side. */
  librariesOnlyHere(name: string, other: GemLoads, catalog: Catalog): NodeId[] {
    return (this.loaded.get(name)?.libraries ?? []).filter((id) => {
      const feature = featureOf(id);
      // `date` requires `date_core`, which is its own extension. A library that is a gem here has a row of its own.
      const isGem = feature.startsWith(`${name}/`) || feature.startsWith(`${name}_`) || this.gemWith(id) !== undefined;
      return id.startsWith("stdlib:") && !isGem && !other.replay?.has(id) && needsRequire(feature, catalog);
    });
  }

  /** Whether Ruby's own copy of a gem that `other` has in its bundle loads here, as with `logger` or `json`. */
  loadsRubysCopyOf(name: string, other: GemLoads, { ruby, catalog }: Layout): boolean {
    if (this.loadOf(name) || !other.loaded.has(name)) return false;
    // Bundler hides a library that is no longer a default gem, so `require "syslog"` fails on Ruby 3.4.
    const since = catalog.formerLibrary(name)?.since;
    if (this.replay?.gemSet.isWholeBundle && ruby && since && compareVersions(ruby, since) >= 0) return false;
    return [...(this.replay?.libraries ?? [])].some((id) => id.startsWith("stdlib:") && other.gemWith(id) === name);
  }
}

/** The gems whose version or number of loaded files differs, in the order in which they load. */
export function gemChanges(
  baseReplay: EntryReplay | undefined,
  headReplay: EntryReplay | undefined,
  layouts: Record<"base" | "head", Layout>,
): GemChange[] {
  const { catalog } = layouts.head;
  const [base, head] = [new GemLoads(baseReplay), new GemLoads(headReplay)];
  return [...new Set([...head.loaded.keys(), ...base.loaded.keys()])].flatMap((name): GemChange[] => {
    const [before, after] = [base.loadOf(name), head.loadOf(name)];
    if (before?.version === after?.version && before?.files === after?.files) return [];

    const features = [...head.featuresOnlyHere(name, base), ...base.featuresOnlyHere(name, head)];
    const lockedAt = headReplay?.gemSet.read.find((gem) => gem.name === name)?.lockedAt;
    const isRubysCopy =
      base.loadsRubysCopyOf(name, head, layouts.base) || head.loadsRubysCopyOf(name, base, layouts.head);
    return [
      {
        name,
        before,
        after,
        ...(shrinks({ before, after }) ? originOf(name, base, head) : originOf(name, head, base)),
        ...(before?.version !== after?.version && { lockedAt }),
        added: head.librariesOnlyHere(name, base, catalog),
        removed: base.librariesOnlyHere(name, head, catalog),
        ...(features.length > 0 && { features }),
        ...(isRubysCopy && { replacesLibrary: true }),
      },
    ];
  });
}

/**
 * The line that loads the first of a gem's files that only `own` loads. If the versions differ, that is the gem's first
 * file.
 */
function originOf(name: string, own: GemLoads, other: GemLoads): Pick<GemChange, "cause" | "requiredBy"> {
  const [gem, otherGem] = [own.loaded.get(name), other.loaded.get(name)];
  const known = new Set(gem?.version === otherGem?.version ? otherGem?.files.map(({ path }) => path) : []);
  const first = gem?.files.find(({ path }) => !known.has(path));
  const chain: Link[] = (first && own.replay?.chainTo(first.id)) ?? [];
  const lastOwn = chain.findLastIndex(({ from }) => !isInGem(from));
  const link = chain[lastOwn];
  if (!link) return {};

  const requirers = chain
    .slice(lastOwn)
    .map(({ from, writtenInGem }) => writtenInGem ?? from)
    .filter(isInGem);
  const requiredBy = requirers.map((file) => own.gemWith(file)).findLast((each) => each !== name);
  const { declaredAt, from, line, kind, feature } = link;
  const { groups, environments } = chain.findLast((each) => each.groups ?? each.environments) ?? {};
  const conditions = {
    ...(!gem?.files.some(({ path, certain }) => certain && !known.has(path)) && { conditional: true }),
    ...(groups && { groups }),
    ...(environments && { environments }),
  };
  return { cause: { ...(declaredAt ?? { file: from, line }), kind, feature, ...conditions }, requiredBy };
}
