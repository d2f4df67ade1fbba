import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  gemOf
} from "./explore-gems.shared.js";
import {
  columns,
  gapLines,
  origin,
  paragraphs,
  require_picocolors,
  titled,
  written
} from "./picocolors.shared.js";
import {
  isOutside
} from "./graph-require-graph.shared.js";
import {
  count
} from "./render-wording.shared.js";
import {
  printable,
  visible
} from "./render-escape.shared.js";
import "./project-paths.shared.js";
import "./collections.shared.js";
import {
  __toESM
} from "./esbuild-helpers.shared.js";

// src/render/graph/why.ts
var import_picocolors = __toESM(require_picocolors(), 1);
var VERBS = { eager: "loads", conditional: "may load", lazy: "can later load" };
var UNSEEN = "A standard library, or a gem that was not read, may load it. `require-diff trace` would show that.";
function renderWhyText(explanation, { colour = false, unfoldGems = false } = {}) {
  const colours = import_picocolors.default.createColors(colour);
  const { entries } = explanation;
  return paragraphs(
    entries.length > 0 ? entries.flatMap((entry) => entryBlocks(entry, unfoldGems, colours)) : absence(explanation, colours)
  );
}
function entryBlocks({ entry, when, chains, complete }, unfoldGems, colours) {
  const ends = [...new Set(chains.map((chain) => chain.at(-1)?.to))].filter((end) => end !== void 0);
  const name = colours.bold(printable(entry));
  if (ends.length === 0) return [[`${name} is an entry.`]];
  const ways = chains.length > 1 ? ` by ${count(chains.length, "chain")}` : "";
  const [first = [], ...others] = chains.map((chain) => chainLines(chain, unfoldGems));
  return [
    [`${name} ${VERBS[when]} ${colours.bold(ends.map(printable).join(", "))}${ways}`, ...first],
    ...others,
    complete ? [] : [colours.yellow("  The search reached its limit. These are the shortest chains, and there may be more.")]
  ];
}
function chainLines(chain, unfoldGems) {
  const rows = [];
  let folded = 0;
  for (const [index, edge] of chain.entries()) {
    const staysInGem = gemOf(edge.from) !== void 0 && gemOf(edge.from) === gemOf(edge.to);
    if (!unfoldGems && staysInGem && edge.when === "eager" && index < chain.length - 1) {
      folded += 1;
      continue;
    }
    const remarks = [
      ...folded > 0 ? [`after ${count(folded, "more file")} of this gem`] : [],
      ...edge.writtenInGem === void 0 ? [] : [`in a method of ${visible(gemOf(edge.writtenInGem) ?? "")}`]
    ];
    const remark = remarks.length > 0 ? `  (${remarks.join(", ")})` : "";
    rows.push([`  ${index === 0 ? " " : "\u2192"} ${origin(edge)}`, edge.when, written(edge) + remark]);
    folded = 0;
  }
  return columns(rows);
}
function absence({ target, nodes, unreached, suggestions, notAnalysed }, colours) {
  const name = visible(nodes.length === 1 ? nodes.join() : target);
  const verdict = nodes.length > 0 ? `No entry loads ${name}.` : `Nothing loads ${name}, and no file defines it.`;
  const mayBeLibrary = nodes.every(isOutside) && suggestions.length === 0 && !target.endsWith(".rb");
  return [
    [verdict, ...mayBeLibrary ? [UNSEEN] : []],
    titled(
      colours.bold("These lines would load it, but no entry reaches them"),
      columns(unreached.map((edge) => [origin(edge), written(edge)]))
    ),
    titled(colours.bold("Did you mean"), suggestions.map(printable)),
    gapLines(notAnalysed, colours)
  ];
}
export {
  renderWhyText
};
