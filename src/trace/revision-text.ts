import { FileTooLarge, type Revision } from "../git/revision.ts";

const MAX_BYTES = 2 ** 20;

/** Empty where there is no such file, or it is too large to be written by hand. */
export async function textOf(revision: Revision, file: string): Promise<string> {
  const type = revision.files.get(file)?.type;
  if (type !== "file" && type !== "executable") return "";
  try {
    return (await revision.read(file, MAX_BYTES)).toString();
  } catch (error) {
    if (error instanceof FileTooLarge) return "";
    throw error;
  }
}
