import picocolors from "picocolors";
import type { Chain } from "../../explore/chains.ts";
import type { EntryChains, Explanation } from "../../explore/why.ts";
import { isOutside } from "../../graph/require-graph.ts";
import { printable, visible } from "../escape.ts";
import { count } from "../wording.ts";
import { columns, gapLines, origin, paragraphs, titled, written, type Colours, type TextOptions } from "./lines.ts";

const VERBS = { eager: "loads", conditional: "may load", lazy: "can later load" } as const;
const UNSEEN = "What gems and the standard library load in turn is not seen here. `require-diff trace` shows it.";

export function renderWhyText(explanation: Explanation, { colour = false }: TextOptions = {}): string {
  const colours = picocolors.createColors(colour);
  const { entries } = explanation;
  return paragraphs(
    entries.length > 0 ? entries.flatMap((entry) => entryBlocks(entry, colours)) : absence(explanation, colours),
  );
}

function entryBlocks({ entry, when, chains, complete }: EntryChains, colours: Colours): string[][] {
  const ends = [...new Set(chains.map((chain) => chain.at(-1)?.to))].filter((end) => end !== undefined);
  const name = colours.bold(printable(entry));
  if (ends.length === 0) return [[`${name} is an entry.`]];

  const ways = chains.length > 1 ? ` by ${count(chains.length, "chain")}` : "";
  const [first = [], ...others] = chains.map(chainLines);
  return [
    [`${name} ${VERBS[when]} ${colours.bold(ends.map(printable).join(", "))}${ways}`, ...first],
    ...others,
    complete
      ? []
      : [colours.yellow("  The search stopped at its bound. These are the shortest chains, and there may be more.")],
  ];
}

function chainLines(chain: Chain): string[] {
  return columns(
    chain.map((edge, index) => [`  ${index === 0 ? " " : "→"} ${origin(edge)}`, edge.when, written(edge)]),
  );
}

function absence({ target, nodes, unreached, suggestions, notAnalysed }: Explanation, colours: Colours): string[][] {
  const name = visible(nodes.length === 1 ? nodes.join() : target);
  const verdict = nodes.length > 0 ? `No entry loads ${name}.` : `Nothing loads ${name}, and no file defines it.`;
  const mayBeLibrary = nodes.every(isOutside) && suggestions.length === 0 && !target.endsWith(".rb");
  return [
    [verdict, ...(mayBeLibrary ? [UNSEEN] : [])],
    titled(
      colours.bold("These lines would, but no entry reaches them"),
      columns(unreached.map((edge) => [origin(edge), written(edge)])),
    ),
    titled(colours.bold("Did you mean"), suggestions.map(printable)),
    gapLines(notAnalysed, colours),
  ];
}
