import fs from "node:fs";
import { FileTooLarge, type Revision, type TreeFile } from "../git/revision.ts";

/** Lockfiles, gemspecs and Bundler's settings are far smaller. */
export const MAX_TEXT_BYTES = 4 * 2 ** 20;

/** Undefined where the path is not a regular file of a reasonable size. */
export async function readText(revision: Revision, file: string): Promise<string | undefined> {
  if (!isRegularFile(revision.files.get(file))) return undefined;
  try {
    return new TextDecoder().decode(await revision.read(file, MAX_TEXT_BYTES));
  } catch (error) {
    if (error instanceof FileTooLarge) return undefined;
    throw error;
  }
}

/** As `readText`, for a file on disk. */
export function readTextOnDisk(file: string): string | undefined {
  try {
    const stats = fs.statSync(file);
    return stats.isFile() && stats.size <= MAX_TEXT_BYTES ? fs.readFileSync(file, "utf8") : undefined;
  } catch {
    return undefined;
  }
}

export function isRegularFile(file: TreeFile | undefined): file is TreeFile {
  return file?.type === "file" || file?.type === "executable";
}

/** Empty if the folder does not exist or may not be read. */
export function entriesOf(folder: string): fs.Dirent[] {
  try {
    return fs.readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}
