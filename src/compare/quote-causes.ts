import { groupBy } from "../collections.ts";
import type { Links } from "../graph/links.ts";
import type { ChangedLines } from "./changed-lines.ts";
import { shrinks } from "./gem-groups.ts";
import type { Cause, GemChange } from "./report.ts";

/** Adds the source text to each cause, and merges the causes that are on one line, such as the requires of a loop. */
export async function quoteCauses(causes: readonly Cause[], lines: ChangedLines, links: Links): Promise<Cause[]> {
  const placed = await Promise.all(causes.map((cause) => onChangedLine(cause, lines, links)));
  const byLine = groupBy(placed, ({ file, line, conditional }) => `${file}:${line} ${conditional}`);
  const merged = [...byLine.values()].flatMap((same) =>
    same[0] ? { ...same[0], nodes: same.flatMap(({ nodes }) => nodes) } : [],
  );
  merged.sort((a, b) => b.nodes.length - a.nodes.length);
  // Rails loads an initializer or the routes without a require, so there is no line to quote.
  const hasLine = ({ convention }: Cause): boolean => convention === undefined || convention === "eager-load";
  return Promise.all(
    merged.map(async (cause) => (hasLine(cause) ? { ...cause, code: await lines.quote(cause) } : cause)),
  );
}

export async function quoteGemCause(gem: GemChange, lines: Record<"base" | "head", ChangedLines>): Promise<GemChange> {
  const { cause } = gem;
  return cause ? { ...gem, cause: { ...cause, code: await lines[shrinks(gem) ? "base" : "head"].quote(cause) } } : gem;
}

/** A require in a method runs because another line calls that method. Of the two, the one that changed is the cause. */
async function onChangedLine(cause: Cause, lines: ChangedLines, links: Links): Promise<Cause> {
  if (await lines.has(cause)) return cause;
  const inMethods = links
    .to(cause.nodes[0] ?? "")
    .filter(
      ({ lazyReason, kind, feature }) => lazyReason === "method" && kind === cause.kind && feature === cause.feature,
    );
  return { ...cause, ...(await lines.first(inMethods.map(({ from: file, line }) => ({ file, line })))) };
}
