import type { Analysis } from "../../graph/analysis.ts";
import type { EntryReplay } from "../../graph/entry-replay.ts";
import type { Link } from "../../graph/links.ts";
import { featureOf, isOutside, type Location, type NodeId } from "../../graph/require-graph.ts";
import type { Need } from "../../graph/usage/need.ts";
import { type Claim, hopOf, type Other, type Subject } from "../check.ts";
import { requireStatementFor } from "../fixes/require-statement.ts";

/** A need that is not met: while the file loads, when a method runs, or when the file is required alone. */
export interface Lack {
  need: Need;
  when: "load" | "call" | "alone";
  replay?: EntryReplay;
  loading?: Location;
}

export function describeLack(lack: Lack, { analysis, other }: Subject): Claim {
  const { need, replay } = lack;
  const { file, line, providers } = need;
  const [target = ""] = providers;
  const { feature, statement } = requireStatementFor(target, file, analysis);
  const leadsBack = !isOutside(target) && analysis.replayOf(target).loads.has(file);
  const advice = leadsBack
    ? `\`${target}\` defines it, but loads this file first. Move that require below the definition, or autoload this file.`
    : `Add \`${statement}\`.`;
  const cause = other?.isBase && replay ? deletedRequire(need, replay, analysis, other) : undefined;
  const removal = cause
    ? ` This change removes \`${cause.kind} "${cause.feature}"\` from \`${cause.from}:${cause.line}\`, which supplied it.`
    : "";
  const chain = replay?.chainTo(lack.loading?.file ?? file).map((link) => hopOf(link, other)) ?? [];
  const canInsert = !leadsBack && !analysis.project.isTemplate(file);
  return {
    kind: "missing-require",
    file,
    line,
    feature,
    target,
    message: `${consequenceOf(lack)}${removal} ${advice}`,
    ...(chain.length > 0 &&
      lack.when === "load" && {
        chain: [...chain, ...(lack.loading && lack.loading.file !== file ? [lack.loading] : []), { file, line }],
      }),
    ...(canInsert && { fix: { action: "insert", line, text: statement } }),
  };
}

function consequenceOf({ need, when, replay }: Lack): string {
  const name = `\`${need.name.replace(/^#/, "")}\``;
  const result = need.name.startsWith("$")
    ? "it is nil"
    : `this raises \`${/[.#]/.test(need.name) ? "NoMethodError" : "NameError"}\``;
  if (when === "alone")
    return `Nothing that this file requires gives ${name}, so ${result} when the file is required alone.`;
  const entry = `\`${replay?.entry ?? ""}\``;
  const mayComeWithGem =
    isOutside(need.providers[0] ?? "") && [...(replay?.libraries ?? [])].some((id) => id.startsWith("gem:"));
  const proviso = mayComeWithGem ? " unless another gem happens to have loaded it" : "";
  if (when === "load") return `${name} is not loaded yet when ${entry} reaches this line, so ${result}${proviso}.`;
  return `Nothing that ${entry} loads gives ${name}, so ${result} unless something else has loaded it.`;
}

/** The first line on the base's way to a provider that the head has lost. */
function deletedRequire(need: Need, replay: EntryReplay, head: Analysis, base: Other): Link | undefined {
  const entry = base.idOf(replay.entry);
  const before = base.analysis.hosts.find((host) => host.entry === entry);
  const { catalog } = head.project.layout;
  const providers = need.providers.map(base.idOf);
  const gives = (id: NodeId): boolean =>
    providers.includes(id) ||
    (isOutside(id) && (catalog.feature(featureOf(id))?.loads.some((each) => providers.includes(each)) ?? false));
  const provider = [...(before?.loads.keys() ?? [])].find(gives);
  const chain = provider === undefined ? [] : (before?.chainTo(provider) ?? []);
  const isKept = ({ from, to }: Link): boolean =>
    replay.log.links.some(
      (link) => link.kind !== "autoload" && base.idOf(link.from) === from && base.idOf(link.to) === to,
    );
  return chain.find((link) => link.kind !== "constant" && !isKept(link));
}
