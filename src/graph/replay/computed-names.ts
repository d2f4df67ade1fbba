import { folderOf, joinPath } from "../../project/paths.ts";
import { pathInRepository } from "../ruby/disk.ts";
import type { PartialString } from "../ruby/values.ts";
import type { Run } from "./run.ts";

/** The files that a partly known name, such as `"shop/plugins/#{name}"`, could refer to. */
export function filesFitting({ parts }: PartialString, from: string, run: Run): string[] {
  const { project } = run;
  const [first = "", ...rest] = parts;
  const folders = [...run.loadPath.before, ...project.searchOrderFor(project.packageOf(from)), ...run.loadPath.after];
  // A placeholder keeps a trailing slash from being normalised away.
  const starts = first.startsWith("/")
    ? [pathInRepository(`${first}*`) ?? []].flat()
    : folders.map((folder) => joinPath(folder, `${first}*`));
  if (parts.join("").replace(/\.rb$/, "").length < 2) return [];

  return starts.flatMap((start) => {
    const pattern = [start.slice(0, -1), ...rest];
    // A name that starts with an unknown part, and has hardly any known text, would match every file.
    if (first === "" && !rest.some((part) => /\w\w/.test(part.replace(/\.rb$/, "")))) return [];
    const files = project.tree.rubyFilesBelow(folderOf(start));
    return files.filter((file) => fits(file, pattern) || fits(file.slice(0, -".rb".length), pattern));
  });
}

function fits(text: string, [first = "", ...rest]: string[]): boolean {
  let position = text.startsWith(first) ? first.length : -1;
  for (const part of rest) {
    const found = position < 0 ? -1 : text.indexOf(part, position);
    position = found < 0 ? -1 : found + part.length;
  }
  return position >= 0 && text.endsWith(rest.at(-1) ?? "");
}
