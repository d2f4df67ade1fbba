import { extractFacts } from "../extract.ts";
import { loadParser } from "../tree-sitter/parser.ts";
import type { Batch, Extracted } from "./batch.ts";
import { recordOf } from "./record.ts";

/** Extracts files of a batch until none is left to take. */
export type ExtractBatch = (batch: Batch) => Extracted[];

export async function loadExtractor(): Promise<ExtractBatch> {
  const parse = await loadParser();
  return ({ sources, taken }) => {
    const extracted: Extracted[] = [];
    for (;;) {
      const index = Atomics.add(taken, 0, 1);
      const source = sources[index];
      if (!source) return extracted;
      const facts = extractFacts(source.bytes, source.syntax, parse);
      extracted.push({ index, record: recordOf(facts), isCacheable: !facts.problem?.transient });
    }
  };
}
