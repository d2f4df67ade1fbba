import type { Model } from "../../graph/supply/model.ts";
import type { Need } from "../../graph/usage/need.ts";
import type { OtherModel } from "../check.ts";
import type { Lack } from "./lacks.ts";

/** The lacks that prove nothing in one revision, and count because the other revision does not have them. */
export function lacksNewIn(file: string, model: Model, other: OtherModel): Lack[] {
  const loadsAloneThere = (host: string): boolean =>
    other.model.project.layout.sources.get(other.idOf(host)) !== undefined &&
    other.model.supply.loadsAlone(other.idOf(host));
  return failuresAlone(file, model).filter(({ host }) => host !== undefined && loadsAloneThere(host));
}

/** What raises while a public file that no entry loads, such as a rake task, is required alone. */
function failuresAlone(file: string, { project, needs, hosts, supply, doubts }: Model): Lack[] {
  const isRequiredAlone = (host: string): boolean => project.isPublic(host) && hosts.isUnloaded(host);
  const isCertain = (need: Need): boolean => !need.isLater && need.certainty === "sure" && !doubts.isLeftToOthers(need);
  return needs
    .of(file)
    .filter(isCertain)
    .flatMap((need) =>
      [...supply.unmetIn(need)]
        .filter(([host, when]) => when === "load" && isRequiredAlone(host))
        .map(([host]): Lack => ({ need, when: "load", host })),
    );
}
