import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import type { Repository } from "../../git/repository.ts";

const POINTER = /^version \S+git-lfs\S+\noid sha256:(([\da-f]{2})([\da-f]{2})[\da-f]{60})\n/;
const LONGEST_POINTER = 1024;

/**
 * The files that Git LFS has already downloaded into this clone. `git lfs` itself is never run, because a pull request
 * could choose its server in `.lfsconfig`.
 */
export class LfsFiles {
  /** Pointers whose content this clone lacks. */
  readonly missing: string[] = [];

  private constructor(private readonly folder: string) {}

  static async of({ git, root }: Repository): Promise<LfsFiles> {
    return new LfsFiles(path.resolve(root, await git.text(["rev-parse", "--git-common-dir"]), "lfs/objects"));
  }

  /** The real content, if `blob` is a pointer. Otherwise `blob` itself. */
  contentOf(name: string, blob: Buffer): Buffer {
    const [, id, outer = "", inner = ""] = (blob.length < LONGEST_POINTER && POINTER.exec(blob.toString())) || [];
    if (id === undefined) return blob;
    const file = path.join(this.folder, outer, inner, id);
    if (existsSync(file)) return readFileSync(file);
    this.missing.push(name);
    return blob;
  }
}
