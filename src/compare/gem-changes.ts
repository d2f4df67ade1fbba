import type { EntryReplay } from "../graph/entry-replay.ts";
import type { Link } from "../graph/links.ts";
import type { LoadedGem, NodeId } from "../graph/require-graph.ts";
import { isInGem } from "../project/paths.ts";
import type { GemChange, GemLoad } from "./report.ts";

/** One entry on one side of a change, where it is there at all. */
type Replay = EntryReplay | undefined;

/** The gems whose version or number of loaded files differs, in the order in which they load. */
export function gemChanges(base: Replay, head: Replay): GemChange[] {
  const [old, current] = [gemsByName(base), gemsByName(head)];
  return [...new Set([...current.keys(), ...old.keys()])].flatMap((name): GemChange[] => {
    const [before, after] = [loadOf(name, base, old), loadOf(name, head, current)];
    if (before?.version === after?.version && before?.files === after?.files) return [];

    const [was, is] = [old.get(name), current.get(name)];
    const shrinks = (after?.files ?? 0) < (before?.files ?? 0) && (!is || before?.version === after?.version);
    const [own, other, side] = shrinks ? [was, is, base] : [is, was, head];
    const lockedAt = head?.gemSet.read.find((gem) => gem.name === name)?.lockedAt;
    return [
      {
        name,
        before,
        after,
        cause: causeOf(own, other, side),
        requiredBy: own?.requiredBy,
        ...(before?.version !== after?.version && { lockedAt }),
        added: librariesOnlyWith(is, base),
        removed: librariesOnlyWith(was, head),
      },
    ];
  });
}

function gemsByName(replay: Replay): Map<string, LoadedGem> {
  return new Map(replay?.gems().map((gem) => [gem.name, gem]));
}

function loadOf(name: string, replay: Replay, loaded: Map<string, LoadedGem>): GemLoad | null {
  const gem = replay?.gemSet.read.find((each) => each.name === name);
  return gem ? { version: gem.version, files: loaded.get(name)?.files.length ?? 0 } : null;
}

function librariesOnlyWith(gem: LoadedGem | undefined, replay: Replay): NodeId[] {
  return (gem?.libraries ?? []).filter((id) => id.startsWith("stdlib:") && !replay?.has(id));
}

/** The repository's line that leads to the first file that only one side loads, or else to the gem's first file. */
function causeOf(gem: LoadedGem | undefined, other: LoadedGem | undefined, replay: Replay): GemChange["cause"] {
  const known = new Set(gem?.version === other?.version ? other?.files.map(({ path }) => path) : []);
  const first = gem?.files.find(({ path }) => !known.has(path));
  const link: Link | undefined = first && replay?.chainTo(first.id).findLast(({ from }) => !isInGem(from));
  if (!link) return undefined;
  const { declaredAt, from, line, kind, feature } = link;
  return { ...(declaredAt ?? { file: from, line }), kind, feature, ...(!first?.certain && { conditional: true }) };
}
