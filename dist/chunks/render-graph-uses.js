import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  columns,
  gapLines,
  paragraphs,
  require_picocolors,
  titled,
  written
} from "./picocolors.shared.js";
import {
  isOutside
} from "./graph-require-graph.shared.js";
import {
  printable,
  visible
} from "./render-escape.shared.js";
import {
  __toESM
} from "./esbuild-helpers.shared.js";

// src/render/graph/uses.ts
var import_picocolors = __toESM(require_picocolors(), 1);
var MOST_NAMES = 4;
function usesJson({ file, uses, notAnalysed }) {
  const providers = uses.map(({ provider }) => provider);
  return {
    version: 1,
    file,
    uses: providers.filter((id) => !isOutside(id)),
    libraries: providers.filter(isOutside),
    notAnalysed
  };
}
function renderUsesText({ file, defines, uses, unnamed, notAnalysed }, { colour = false } = {}) {
  const colours = import_picocolors.default.createColors(colour);
  const name = printable(file);
  const gems = unnamed.filter(({ edge }) => edge.to.startsWith("gem:"));
  const unused = unnamed.filter((line) => !gems.includes(line));
  return paragraphs([
    uses.length > 0 ? titled(colours.bold(`${name} uses`), columns(uses.map(useCells))) : [`${name} uses no definition from another file of the repository, or from the standard library.`],
    titled(colours.bold("Defines"), defines.map(printable)),
    titled(colours.bold("Requires gems that it may use"), columns(gems.map(unnamedCells))),
    titled(colours.bold("Requires without using"), columns(unused.map(unnamedCells))),
    unused.length > 0 ? [colours.dim("Such a line may still be needed. `require-diff check` says which are dead.")] : [],
    gapLines(notAnalysed, colours)
  ]);
}
function useCells({ provider, references, by }) {
  const names = references.slice(0, MOST_NAMES).map(({ name }) => visible(name));
  const more = references.length > MOST_NAMES ? `, and ${references.length - MOST_NAMES} more` : "";
  return [printable(provider), how({ provider, references, by }), names.join(", ") + more];
}
function how({ provider, by }) {
  if (!by) return "not required here";
  if (by.to !== provider) return `through ${printable(by.to)}`;
  return by.kind === "constant" ? "autoloaded" : `${by.kind} on line ${by.line}`;
}
function unnamedCells({ edge, brings }) {
  const remark = brings.length > 0 ? `brings ${brings.map(printable).join(", ")}` : "";
  return [`line ${edge.line}`, written(edge), remark];
}
export {
  renderUsesText,
  usesJson
};
