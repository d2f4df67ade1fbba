import picocolors from "picocolors";
import type { Unnamed, Usage, UsedFile } from "../../explore/uses.ts";
import { isOutside, type Gap, type NodeId } from "../../graph/require-graph.ts";
import { printable, visible } from "../escape.ts";
import { columns, gapLines, paragraphs, titled, written, type TextOptions } from "./lines.ts";

/** What `uses --format json` prints. */
export interface UsesJson {
  version: 1;
  file: string;
  /** Files of the repository. */
  uses: string[];
  libraries: NodeId[];
  notAnalysed: Gap[];
}

const MOST_NAMES = 4;

export function usesJson({ file, uses, notAnalysed }: Usage): UsesJson {
  const providers = uses.map(({ provider }) => provider);
  return {
    version: 1,
    file,
    uses: providers.filter((id) => !isOutside(id)),
    libraries: providers.filter(isOutside),
    notAnalysed,
  };
}

export function renderUsesText(
  { file, defines, uses, unnamed, notAnalysed }: Usage,
  { colour = false }: TextOptions = {},
): string {
  const colours = picocolors.createColors(colour);
  const name = printable(file);
  // What a gem defines is mostly unknown, so the file may well use it.
  const gems = unnamed.filter(({ edge }) => edge.to.startsWith("gem:"));
  const unused = unnamed.filter((line) => !gems.includes(line));
  return paragraphs([
    uses.length > 0
      ? titled(colours.bold(`${name} uses`), columns(uses.map(useCells)))
      : [`${name} uses no definition from another file of the repository, or from the standard library.`],
    titled(colours.bold("Defines"), defines.map(printable)),
    titled(colours.bold("Requires gems that it may use"), columns(gems.map(unnamedCells))),
    titled(colours.bold("Requires without using"), columns(unused.map(unnamedCells))),
    unused.length > 0
      ? [colours.dim("Such a line may still be needed. `require-diff check` says which are dead.")]
      : [],
    gapLines(notAnalysed, colours),
  ]);
}

function useCells({ provider, references, by }: UsedFile): string[] {
  const names = references.slice(0, MOST_NAMES).map(({ name }) => visible(name));
  const more = references.length > MOST_NAMES ? `, and ${references.length - MOST_NAMES} more` : "";
  return [printable(provider), how({ provider, references, by }), names.join(", ") + more];
}

function how({ provider, by }: UsedFile): string {
  if (!by) return "not required here";
  if (by.to !== provider) return `through ${printable(by.to)}`;
  return by.kind === "constant" ? "autoloaded" : `${by.kind} on line ${by.line}`;
}

function unnamedCells({ edge, brings }: Unnamed): string[] {
  const remark = brings.length > 0 ? `brings ${brings.map(printable).join(", ")}` : "";
  return [`line ${edge.line}`, written(edge), remark];
}
