import type { Syntax } from "../facts.ts";

export interface Source {
  bytes: Uint8Array;
  syntax: Syntax;
}

/** Files to parse, in memory that all threads share. Each thread takes the next file that no other has taken. */
export interface Batch {
  sources: readonly Source[];
  taken: Int32Array;
}

export interface Extracted {
  /** The file's place in its batch. */
  index: number;
  record: Uint8Array;
  isCacheable: boolean;
}

export function batchOf(sources: readonly Source[]): Batch {
  const shared = new SharedArrayBuffer(sources.reduce((total, { bytes }) => total + bytes.length, 0));
  let offset = 0;
  return {
    sources: sources.map(({ bytes, syntax }) => {
      const copy = new Uint8Array(shared, offset, bytes.length);
      copy.set(bytes);
      offset += bytes.length;
      return { bytes: copy, syntax };
    }),
    taken: new Int32Array(new SharedArrayBuffer(4)),
  };
}
