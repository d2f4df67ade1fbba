import picocolors from "picocolors";
import type { Chain } from "../../explore/chains.ts";
import { gemOf } from "../../explore/gems.ts";
import type { EntryChains, WhyAnswer } from "../../explore/why.ts";
import { isOutside } from "../../graph/require-graph.ts";
import { printable, visible } from "../escape.ts";
import { count } from "../wording.ts";
import { columns, gapLines, origin, paragraphs, titled, written, type Colours, type TextOptions } from "./lines.ts";

const VERBS = { eager: "loads", conditional: "may load", lazy: "can later load" } as const;
const UNSEEN = "A standard library, or a gem that was not read, may load it. `require-diff trace` would show that.";

interface WhyTextOptions extends TextOptions {
  /** Show every line inside a gem, and not only the one that leads out of it. */
  unfoldGems?: boolean;
}

export function renderWhyText(
  explanation: WhyAnswer,
  { colour = false, unfoldGems = false }: WhyTextOptions = {},
): string {
  const colours = picocolors.createColors(colour);
  const { entries } = explanation;
  return paragraphs(
    entries.length > 0
      ? entries.flatMap((entry) => entryBlocks(entry, unfoldGems, colours))
      : absence(explanation, colours),
  );
}

function entryBlocks(
  { entry, when, chains, complete }: EntryChains,
  unfoldGems: boolean,
  colours: Colours,
): string[][] {
  const ends = [...new Set(chains.map((chain) => chain.at(-1)?.to))].filter((end) => end !== undefined);
  const name = colours.bold(printable(entry));
  if (ends.length === 0) return [[`${name} is an entry.`]];

  const ways = chains.length > 1 ? ` by ${count(chains.length, "chain")}` : "";
  const [first = [], ...others] = chains.map((chain) => chainLines(chain, unfoldGems));
  return [
    [`${name} ${VERBS[when]} ${colours.bold(ends.map(printable).join(", "))}${ways}`, ...first],
    ...others,
    complete
      ? []
      : [colours.yellow("  The search reached its limit. These are the shortest chains, and there may be more.")],
  ];
}

function chainLines(chain: Chain, unfoldGems: boolean): string[] {
  const rows: string[][] = [];
  let folded = 0;
  for (const [index, edge] of chain.entries()) {
    const staysInGem = gemOf(edge.from) !== undefined && gemOf(edge.from) === gemOf(edge.to);
    // Lines inside a gem are folded away, except those that may not run, since the reader needs to know that.
    if (!unfoldGems && staysInGem && edge.when === "eager" && index < chain.length - 1) {
      folded += 1;
      continue;
    }
    const remarks = [
      ...(folded > 0 ? [`after ${count(folded, "more file")} of this gem`] : []),
      ...(edge.writtenInGem === undefined ? [] : [`in a method of ${visible(gemOf(edge.writtenInGem) ?? "")}`]),
    ];
    const remark = remarks.length > 0 ? `  (${remarks.join(", ")})` : "";
    rows.push([`  ${index === 0 ? " " : "→"} ${origin(edge)}`, edge.when, written(edge) + remark]);
    folded = 0;
  }
  return columns(rows);
}

function absence({ target, nodes, unreached, suggestions, notAnalysed }: WhyAnswer, colours: Colours): string[][] {
  const name = visible(nodes.length === 1 ? nodes.join() : target);
  const verdict = nodes.length > 0 ? `No entry loads ${name}.` : `Nothing loads ${name}, and no file defines it.`;
  const mayBeLibrary = nodes.every(isOutside) && suggestions.length === 0 && !target.endsWith(".rb");
  return [
    [verdict, ...(mayBeLibrary ? [UNSEEN] : [])],
    titled(
      colours.bold("These lines would load it, but no entry reaches them"),
      columns(unreached.map((edge) => [origin(edge), written(edge)])),
    ),
    titled(colours.bold("Did you mean"), suggestions.map(printable)),
    gapLines(notAnalysed, colours),
  ];
}
