// Pieces of text that `graph`, `why` and `uses` share.
import type picocolors from "picocolors";
import type { Edge, Gap } from "../../graph/require-graph.ts";
import { printable } from "../escape.ts";

export type Colours = ReturnType<typeof picocolors.createColors>;

export interface TextOptions {
  colour?: boolean;
}

export function place({ file, line }: { file: string; line?: number }): string {
  return printable(line === undefined ? file : `${file}:${line}`);
}

export function origin({ from, line }: Edge): string {
  return place({ file: from, line });
}

/** The statement that makes an edge, rebuilt from its kind and feature. */
export function written({ kind, feature }: Edge): string {
  return printable(kind === "constant" ? `uses ${feature}` : `${kind} "${feature}"`);
}

export function titled(title: string, lines: readonly string[]): string[] {
  return lines.length === 0 ? [] : [title, ...lines.map((line) => `  ${line}`)];
}

/** Pads each column but the last. A very long cell does not widen its column. */
export function columns(rows: readonly (readonly string[])[]): string[] {
  const widths: number[] = [];
  for (const row of rows)
    row.forEach((cell, at) => (widths[at] = Math.min(72, Math.max(widths[at] ?? 0, cell.length))));
  return rows.map((row) =>
    row
      .map((cell, at) => cell.padEnd(widths[at] ?? 0))
      .join("  ")
      .trimEnd(),
  );
}

export function gapLines(gaps: readonly Gap[], colours: Colours): string[] {
  return titled(
    colours.bold("Not analysed"),
    gaps.map((gap) => `${place(gap)}: ${printable(gap.message)}`),
  );
}

export function paragraphs(blocks: readonly (readonly string[])[]): string {
  return blocks
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.join("\n")}\n`)
    .join("\n");
}
