import { FileTooLarge, type Revision } from "../git/revision.ts";
import { MAX_FILE_BYTES } from "../parse/limits.ts";
import { decodeText } from "../parse/source-text.ts";

/** Reads an optional file, such as a lockfile. Undefined if it is absent or too large. */
export async function readSmallText(revision: Revision, path: string): Promise<string | undefined> {
  if (!revision.files.has(path) || revision.files.get(path)?.type === "submodule") return undefined;
  try {
    return decodeText(await revision.read(path, MAX_FILE_BYTES));
  } catch (error) {
    if (error instanceof FileTooLarge) return undefined;
    throw error;
  }
}
