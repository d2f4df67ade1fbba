import { featureOf, isOutside, type NodeId } from "../../graph/require-graph.ts";
import type { Model } from "../../graph/availability/model.ts";
import { isInGem } from "../../project/paths.ts";
import type { DraftFinding, ModelInput } from "../check.ts";
import { requireStatementFor } from "../fixes/require-statement.ts";
import { isSafeToInsert, obstacleTo } from "./advice.ts";
import { causeOf } from "./cause.ts";
import type { UnmetNeed } from "./unmet-needs.ts";

const MAX_PLACES = 3;

/** The finding for one missing require: placed on one use, and naming the others. */
export function describeUnmetNeeds(
  unmet: UnmetNeed,
  others: readonly UnmetNeed[],
  { model, other, hopOf }: ModelInput,
): DraftFinding {
  const { need, host = "" } = unmet;
  const loading = need.runsAt ?? need;
  const { file, line, providers } = need;
  const [target = ""] = providers;
  const finding = { kind: "missing-require", file, line, entry: unmet.host, name: need.name } as const;
  if (unmet.when === "deleted") {
    const removed = isOutside(target)
      ? `the gem ${featureOf(target)}, which defined it`
      : `its definition from \`${target}\``;
    const message = `\`${need.name}\` is not defined anywhere, so this raises \`NameError\`. This change removes ${removed}. Restore it, or stop using it.`;
    return { ...finding, target, message: [message, alsoIn(others)].filter(Boolean).join(" ") };
  }

  const { feature, statement } = requireStatementFor(target, file, model);
  const obstacle = obstacleTo(statement, need, model);
  const advice = obstacle ?? `Add \`${statement}\`.`;
  const cause = other?.isBase ? causeOf(unmet, model, other) : undefined;
  const [special] = model.frameworks.flatMap((framework) => framework.explain(need, host, model.project) ?? []);
  const sentences = [special?.problem ?? consequenceOf(unmet, model), cause, special?.advice ?? advice, alsoIn(others)];

  const links = unmet.when === "load" ? (model.hosts.entry(host)?.chainTo(loading.file) ?? []) : [];
  const caller = loading.file === file ? [] : [{ file: loading.file, line: loading.line }];
  return {
    ...finding,
    feature,
    target: isInGem(target) ? `gem:${feature}` : target,
    message: sentences.filter(Boolean).join(" "),
    ...(links.length > 0 && { chain: [...links.map(hopOf), ...caller, { file, line }] }),
    ...(!obstacle && !special && isSafeToInsert(need, model) && { fix: { action: "insert", line, text: statement } }),
  };
}

function consequenceOf({ need, when, host = "" }: UnmetNeed, { hosts, unknowns }: Model): string {
  const name = `\`${need.name.replace(/^#/, "")}\``;
  const error = /[.#]/.test(need.name) ? "NoMethodError" : "NameError";
  const result = need.name.startsWith("$") ? "it is nil" : `this raises \`${error}\``;
  if (need.mustPrecede && when === "load")
    return `${name} is opened here before it is defined, so its definition raises \`TypeError\` (superclass mismatch) when \`${host}\` loads.`;
  if (when === "alone")
    return `${name} is not defined by anything that this file requires, so ${result} when the file is required alone.`;
  if (when === "call")
    return `${name} is not defined by anything that \`${host}\` loads, so ${result} unless something else has loaded it.`;

  const replay = hosts.entry(host);
  if (!replay) return `${name} is not loaded yet when \`${host}\` is required alone, so ${result}.`;
  const isUnreadGem = (id: NodeId): boolean => id.startsWith("gem:") && unknowns.isUnread(id);
  const mayComeWithGem = isOutside(need.providers[0] ?? "") && [...replay.libraries].some(isUnreadGem);
  const proviso = mayComeWithGem ? ", unless a gem that was not read loads it" : "";
  return `${name} is not loaded yet when \`${host}\` reaches this line, so ${result}${proviso}.`;
}

function alsoIn(others: readonly UnmetNeed[]): string | undefined {
  if (others.length === 0) return undefined;
  const places = others.slice(0, MAX_PLACES).map(({ need }) => `\`${need.file}:${need.line}\``);
  const rest = others.length > MAX_PLACES ? ` and ${others.length - MAX_PLACES} more` : "";
  return `It is also missing for ${places.join(", ")}${rest}.`;
}
