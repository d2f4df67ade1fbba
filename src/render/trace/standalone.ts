import picocolors from "picocolors";
import type { StandaloneResult } from "../../trace/standalone.ts";
import { printable } from "../escape.ts";
import { paragraphs, titled, type TextOptions } from "../graph/lines.ts";
import { count, numeral } from "../wording.ts";
import { failureLines } from "./tree.ts";

export function renderStandalone({ files, failures }: StandaloneResult, { colour = false }: TextOptions = {}): string {
  const colours = picocolors.createColors(colour);
  const verdict =
    failures.length === 0 ? "none fails" : `${numeral(failures.length)} ${failures.length === 1 ? "fails" : "fail"}`;
  return paragraphs([
    ...failures.map((failure) => titled(colours.bold(printable(failure.file)), failureLines(failure, colours))),
    [colours.bold(`require-diff: of ${count(files, "file")} required alone, ${verdict}`)],
  ]);
}
