import { extractFacts } from "../extract.ts";
import type { Batch, Extracted } from "./batch.ts";
import { recordOf } from "./record.ts";

/** Extracts files of a batch until other threads, or this one, have taken them all. */
export function extractBatch({ sources, taken }: Batch): Extracted[] {
  const extracted: Extracted[] = [];
  for (;;) {
    const index = Atomics.add(taken, 0, 1);
    const source = sources[index];
    if (!source) return extracted;
    const facts = extractFacts(source.bytes, source.syntax);
    extracted.push({ index, record: recordOf(facts), isCacheable: !facts.problem?.transient });
  }
}
