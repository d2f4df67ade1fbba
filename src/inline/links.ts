import path from "node:path";
import type { Revision } from "../git/revision.ts";

/** The symbolic links that lead to a packed file or to a folder of them, each with its target from the root. */
export async function linksTo(packed: readonly string[], revision: Revision): Promise<Map<string, string>> {
  const names = [...revision.files].filter(([, file]) => file.type === "symlink").map(([name]) => name);
  const links = await Promise.all(names.map(async (name) => ({ name, target: await targetOf(name, revision) })));
  const useful = new Map<string, string>();
  const paths = [...packed];
  // A link may lead to another link, so each one that is found is searched for too.
  for (const known of paths) {
    for (const { name, target } of links) {
      if (useful.has(name) || target === undefined || !`${known}/`.startsWith(`${target}/`)) continue;
      useful.set(name, target);
      paths.push(name);
    }
  }
  return useful;
}

async function targetOf(link: string, revision: Revision): Promise<string | undefined> {
  const target = (await revision.read(link)).toString();
  return path.posix.isAbsolute(target) ? undefined : path.posix.join(path.posix.dirname(link), target, ".");
}
