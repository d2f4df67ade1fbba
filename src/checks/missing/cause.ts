import type { Link } from "../../graph/links.ts";
import type { NodeId } from "../../graph/require-graph.ts";
import type { Model } from "../../graph/availability/model.ts";
import type { OtherModel } from "../check.ts";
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
  const isKept = ({ from, to }: Link): boolean =>
    after.log.links.some(
      (link) => link.kind !== "autoload" && base.idOf(link.from) === from && base.idOf(link.to) === to,
    );
  const provider = [...before.loadsWithGems.keys()].find(provides);
  const chain = before.chainTo(provider ?? "").filter(({ kind }) => kind !== "constant");
  const deleted = chain.find(
    (link) => !isInGem(link.from) && !isKept({ ...link, to: originalTarget(link, base.model) }),
  );
  if (deleted)
    return `This change removes \`${deleted.kind} "${deleted.feature}"\` from \`${deleted.from}:${deleted.line}\`, which loaded it.`;
  return bumpBehind(need.providers, before, after, base.model)?.sentence;
}

/** For a link to a gem's file, the `gem:` node that the repository's require names. */
function originalTarget({ from, to }: Link, { links }: Model): NodeId {
  return links.from(from).find(({ gemFile }) => gemFile === to)?.to ?? to;
}
