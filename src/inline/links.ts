import type { Revision } from "../git/revision.ts";
import { Symlinks } from "../project/symlinks.ts";

/** The symbolic links that lead to a packed file or to a folder of them, each with its target from the root. */
export async function linksTo(packed: readonly string[], revision: Revision): Promise<Map<string, string>> {
  const { targets } = await Symlinks.of(revision);
  const useful = new Map<string, string>();
  const paths = [...packed];
  // A link may lead to another link, so each one that is found is searched for too.
  for (const known of paths) {
    for (const [name, target] of targets) {
      if (useful.has(name) || target === undefined || !`${known}/`.startsWith(`${target}/`)) continue;
      useful.set(name, target);
      paths.push(name);
    }
  }
  return useful;
}
