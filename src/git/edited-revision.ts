import { createHash } from "node:crypto";
import type { Revision } from "./revision.ts";

const SHA1_DIGITS = 40;

/** What a revision would be if some of its files had other contents. Nothing is written. */
export function withEdits(revision: Revision, contents: ReadonlyMap<string, Buffer>): Revision {
  const files = new Map(revision.files);
  for (const [name, bytes] of contents) {
    const file = files.get(name);
    if (!file) throw new Error(`${name} is not a file of this revision`);
    const hash = createHash(file.blob.length === SHA1_DIGITS ? "sha1" : "sha256");
    const blob = hash.update(`blob ${bytes.length}\0`).update(bytes).digest("hex");
    files.set(name, { blob, type: file.type, untracked: file.untracked });
  }
  return {
    files,
    read: async (path, maxBytes) => contents.get(path) ?? revision.read(path, maxBytes),
    readSync: (path, maxBytes) => contents.get(path) ?? revision.readSync(path, maxBytes),
  };
}
