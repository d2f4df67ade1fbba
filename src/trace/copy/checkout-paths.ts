// A boot must load the files of its copy. If both boots loaded the checkout's, every change would look harmless.
import { existsSync, realpathSync } from "node:fs";
import path from "node:path";
import { DiskFile } from "../../git/disk-file.ts";
import { UserError } from "../../user-error.ts";
import { eachLoad, type Trace } from "../trace.ts";
import type { Copy } from "./copy-revision.ts";

const LIST_ITEM = new RegExp(`[^${path.delimiter}]+`, "g");

/** The variables that choose which code runs, each with a pattern for the paths in its value. */
const PATHS_IN: Record<string, RegExp | undefined> = {
  BUNDLE_GEMFILE: /.+/g,
  PATH: LIST_ITEM,
  RUBYLIB: LIST_ITEM,
  RUBYOPT: /(?<=(?:^|\s)-[Ir] *)\S+/g,
};

/** A variable's value, with paths into the checkout changed to `root`, which is where the boot sees the copy. */
export function pointingAtCopy(name: string, value: string, { repository, revision }: Copy, root: string): string {
  const pattern = PATHS_IN[name];
  if (!pattern) return value;
  return value.replace(pattern, (location) => {
    if (!path.isAbsolute(location)) return location;
    const inside = repository.pathOf(existsSync(location) ? realpathSync.native(location) : location);
    if (inside === undefined) return location;
    // An ignored folder, such as vendor/bundle/bin, exists only in the checkout.
    const isInCopy = inside === "" || [...revision.files.keys()].some((file) => isAtOrBelow(inside, file));
    return isInCopy || name === "BUNDLE_GEMFILE" ? path.posix.join(root, inside) : location;
  });
}

/** Throws if a boot loaded a file from the checkout that is different in its own revision. */
export function refuseCheckoutFiles(trace: Trace, { repository, revision }: Copy): void {
  for (const load of eachLoad(trace.processes)) {
    const name = path.isAbsolute(load.path) ? repository.pathOf(load.path) : undefined;
    const own = name === undefined ? undefined : revision.files.get(name);
    if (name === undefined || !own || own.untracked) continue;
    if (DiskFile.at(repository.root, name, repository.hashName)?.blob === own.blob) continue;
    throw new UserError(
      `The command loaded \`${name}\` from the checkout, and not from the copy of the revision that it runs in. ` +
        "Use relative paths in the command and its variables.",
    );
  }
}

/** `ruby -r` takes a file without its extension. */
function isAtOrBelow(location: string, file: string): boolean {
  return file === location || file === `${location}.rb` || file.startsWith(`${location}/`);
}
