import fs from "node:fs";
import path from "node:path";
import { once } from "../collections.ts";
import { FileTooLarge } from "../git/revision.ts";
import type { GemContents } from "./gem.ts";
import { entriesOf } from "./read-files.ts";

/**
 * The files of a folder on disk, listed on first use. A symbolic link counts only if its target is one of those files.
 */
export function contentsOfFolder(folder: string): GemContents {
  const paths = once(() => listFiles(folder, "").sort());
  const listed = once(() => new Set(paths()));
  return {
    get paths() {
      return paths();
    },
    read(file, maxBytes = Infinity) {
      if (!listed().has(file)) throw new Error(`${folder} has no file ${file}`);
      const location = path.join(folder, file);
      const { size } = fs.statSync(location);
      if (size > maxBytes) throw new FileTooLarge(file, size);
      return fs.readFileSync(location);
    },
  };
}

/**
 * Files that are held in memory. A number in place of the bytes is the size of a file that was not kept, and reading it
 * fails as too large.
 */
export function contentsInMemory(files: ReadonlyMap<string, Buffer | number>): GemContents {
  return {
    paths: [...files.keys()].sort(),
    read(file, maxBytes = Infinity) {
      const bytes = files.get(file);
      if (bytes === undefined) throw new Error(`The gem has no file ${file}`);
      if (typeof bytes === "number") throw new FileTooLarge(file, bytes);
      if (bytes.length > maxBytes) throw new FileTooLarge(file, bytes.length);
      return bytes;
    },
  };
}

export function contentsOfSubfolder(contents: GemContents, folder: string): GemContents {
  if (folder === ".") return contents;
  const prefix = `${folder}/`;
  return {
    paths: contents.paths.filter((file) => file.startsWith(prefix)).map((file) => file.slice(prefix.length)),
    read: (file, maxBytes) => contents.read(prefix + file, maxBytes),
  };
}

function listFiles(root: string, prefix: string): string[] {
  return entriesOf(path.join(root, prefix)).flatMap((entry) => {
    if (entry.isDirectory()) return entry.name === ".git" ? [] : listFiles(root, `${prefix}${entry.name}/`);
    const file = prefix + entry.name;
    return entry.isFile() || (entry.isSymbolicLink() && leadsToFileIn(root, file)) ? file : [];
  });
}

function leadsToFileIn(root: string, link: string): boolean {
  try {
    const target = fs.realpathSync(path.join(root, link));
    return target.startsWith(fs.realpathSync(root) + path.sep) && fs.statSync(target).isFile();
  } catch {
    return false;
  }
}
