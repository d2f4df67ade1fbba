import type { Revision } from "../git/revision.ts";
import { hasRubyShebang, mayHaveShebang, type Role, roleOf, roleOfFolder } from "./file-roles.ts";
import { isInGem } from "./paths.ts";
import { readSmallText } from "./small-text.ts";

/** The Ruby files and templates of a revision, in git's order, each with its role. */
export async function classifyFiles(revision: Revision): Promise<Map<string, Role>> {
  const regular = [...revision.files].filter(
    ([path, { type }]) => (type === "file" || type === "executable") && !isInGem(path),
  );
  const scripts = new Set<string>();
  const candidates = regular.filter(([path, { type }]) => mayHaveShebang(path, type === "executable"));
  await Promise.all(
    candidates.map(async ([path]) => {
      if (roleOfFolder(path) === "source" && hasRubyShebang((await readSmallText(revision, path)) ?? ""))
        scripts.add(path);
    }),
  );

  const roles = new Map<string, Role>();
  for (const [path] of regular) {
    const role = roleOf(path) ?? (scripts.has(path) ? "source" : undefined);
    if (role) roles.set(path, role);
  }
  return roles;
}
