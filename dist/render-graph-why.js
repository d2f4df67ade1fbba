import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  columns,
  gapLines,
  origin,
  paragraphs,
  require_picocolors,
  titled,
  written
} from "./shared-render-graph-lines.js";
import {
  count
} from "./shared-render-wording.js";
import {
  printable,
  visible
} from "./shared-render-escape.js";
import {
  isOutside
} from "./shared-graph-require-graph.js";
import {
  __toESM
} from "./shared-runtime.js";

// src/render/graph/why.ts
var import_picocolors = __toESM(require_picocolors(), 1);
var VERBS = { eager: "loads", conditional: "may load", lazy: "can later load" };
var UNSEEN = "What gems and the standard library load in turn is not seen here. `require-diff trace` shows it.";
function renderWhyText(explanation, { colour = false } = {}) {
  const colours = import_picocolors.default.createColors(colour);
  const { entries } = explanation;
  return paragraphs(
    entries.length > 0 ? entries.flatMap((entry) => entryBlocks(entry, colours)) : absence(explanation, colours)
  );
}
function entryBlocks({ entry, when, chains, complete }, colours) {
  const ends = [...new Set(chains.map((chain) => chain.at(-1)?.to))].filter((end) => end !== void 0);
  const name = colours.bold(printable(entry));
  if (ends.length === 0) return [[`${name} is an entry.`]];
  const ways = chains.length > 1 ? ` by ${count(chains.length, "chain")}` : "";
  const [first = [], ...others] = chains.map(chainLines);
  return [
    [`${name} ${VERBS[when]} ${colours.bold(ends.map(printable).join(", "))}${ways}`, ...first],
    ...others,
    complete ? [] : [colours.yellow("  The search stopped at its bound. These are the shortest chains, and there may be more.")]
  ];
}
function chainLines(chain) {
  return columns(
    chain.map((edge, index) => [`  ${index === 0 ? " " : "\u2192"} ${origin(edge)}`, edge.when, written(edge)])
  );
}
function absence({ target, nodes, unreached, suggestions, notAnalysed }, colours) {
  const name = visible(nodes.length === 1 ? nodes.join() : target);
  const verdict = nodes.length > 0 ? `No entry loads ${name}.` : `Nothing loads ${name}, and no file defines it.`;
  const mayBeLibrary = nodes.every(isOutside) && suggestions.length === 0 && !target.endsWith(".rb");
  return [
    [verdict, ...mayBeLibrary ? [UNSEEN] : []],
    titled(
      colours.bold("These lines would, but no entry reaches them"),
      columns(unreached.map((edge) => [origin(edge), written(edge)]))
    ),
    titled(colours.bold("Did you mean"), suggestions.map(printable)),
    gapLines(notAnalysed, colours)
  ];
}
export {
  renderWhyText
};
