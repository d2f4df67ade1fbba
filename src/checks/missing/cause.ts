import type { Link } from "../../graph/links.ts";
import type { Location, NodeId } from "../../graph/require-graph.ts";
import type { Model } from "../../graph/availability/model.ts";
import type { OtherModel } from "../check.ts";
import { literalText } from "../../parse/code.ts";
import { isInGem } from "../../project/paths.ts";
import { bumpBehind } from "./bumps.ts";
import type { UnmetNeed } from "./unmet-needs.ts";

/** A sentence on why the base loaded a provider and the head does not: a deleted require, or a new version of a gem. */
export function causeOf({ need, host = "" }: UnmetNeed, head: Model, base: OtherModel): string | undefined {
  const [before, after] = [base.model.hosts.entry(base.idOf(host)), head.hosts.entry(host)];
  if (!before || !after) return undefined;
  const providers = need.providers.map(base.idOf);
  const provides = (id: NodeId): boolean =>
    providers.includes(id) || base.model.loads.from(id).some(({ to, line }) => line === 0 && providers.includes(to));
  // If the load path changes, the same line finds another file or none. That line was not removed.
  const isKept = ({ from, to, feature }: Link): boolean =>
    after.log.links.some(
      (link) =>
        link.kind !== "autoload" &&
        base.idOf(link.from) === from &&
        (base.idOf(link.to) === to || link.feature === feature),
    );
  const provider = [...before.loadsWithGems.keys()].find(provides);
  const chain = before.chainTo(provider ?? "").filter(({ kind }) => kind !== "constant");
  const deleted = chain.find(
    (link) => !isInGem(link.from) && !isKept({ ...link, to: originalTarget(link, base.model) }),
  );
  if (deleted?.declaredAt && !deleted.convention)
    return `This change stops \`Bundler.require\` from requiring \`${deleted.feature}\` (${placeOf(deleted.declaredAt)}), which loaded it.`;
  // A loop over a list or a glob may still be there, and only yield fewer names.
  if (deleted && literalText(deleted.call?.args[0]) === undefined)
    return `Before this change, ${placeOf({ file: deleted.from, line: deleted.line })} loaded it.`;
  if (deleted)
    return `This change removes \`${deleted.kind} "${deleted.feature}"\` from \`${deleted.from}:${deleted.line}\`, which loaded it.`;
  const bump = bumpBehind(need.providers, before, after, base.model);
  return bump?.lockedAt ? `${bump.sentence} The new version is locked at ${placeOf(bump.lockedAt)}.` : bump?.sentence;
}

function placeOf({ file, line }: Location): string {
  return `\`${file}:${line}\``;
}

/** For a link to a gem's file, the `gem:` node that the repository's require names. */
function originalTarget({ from, to }: Link, { links }: Model): NodeId {
  return links.from(from).find(({ gemFile }) => gemFile === to)?.to ?? to;
}
