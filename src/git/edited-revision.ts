import { createHash } from "node:crypto";
import type { Revision } from "./revision.ts";

const SHA1_DIGITS = 40;

/** What a revision would be if one of its files held other bytes. Nothing is written. */
export function withEdit(revision: Revision, name: string, bytes: Buffer): Revision {
  const file = revision.files.get(name);
  if (!file) throw new Error(`${name} is not a file of this revision`);

  const hash = createHash(file.blob.length === SHA1_DIGITS ? "sha1" : "sha256");
  const blob = hash.update(`blob ${bytes.length}\0`).update(bytes).digest("hex");
  return {
    files: new Map(revision.files).set(name, { blob, type: file.type, untracked: file.untracked }),
    read: (path, maxBytes) => (path === name ? Promise.resolve(bytes) : revision.read(path, maxBytes)),
  };
}
