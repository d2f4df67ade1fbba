import ignore from "ignore";
import type { Revision } from "../git/revision.ts";
import { baseName, folderOf, isWithin, relativeTo } from "./paths.ts";
import { readSmallText } from "./small-text.ts";

/** Tells whether the revision's `.gitignore` files cover a path. */
export async function readIgnoreRules(revision: Revision): Promise<(path: string) => boolean> {
  const files = [...revision.files.keys()].filter((file) => baseName(file) === ".gitignore");
  const texts = await Promise.all(files.map((file) => readSmallText(revision, file)));
  return (path) =>
    files.some((file, index) => {
      const relative = relativeTo(folderOf(file), path);
      if (!isWithin(folderOf(file), path) || !ignore.isPathValid(relative)) return false;
      return ignore({ ignoreCase: false })
        .add(texts[index] ?? "")
        .ignores(relative);
    });
}
