import path from "node:path";
import { contentsOfSubfolder } from "./contents.ts";
import type { GemContents } from "./gem.ts";
import { readGemspecText } from "./gemspec-text.ts";
import type { LockedSource } from "./lockfile.ts";
import { MAX_TEXT_BYTES } from "./read-files.ts";
import { GemProblem, type OpenedGem } from "./release.ts";

/** As in `rails-0123456789ab`: the folder of a `GIT` source, both in Bundler's path and in `vendor/cache`. */
export function checkoutNameOf({ remotes: [remote = ""], revision = "" }: LockedSource): string | undefined {
  const repository = path.posix.basename(remote.replace(/^.*:/, ""), ".git");
  const isPlain = /^[\w.-]+$/.test(repository) && /^[\da-f]{12,}$/.test(revision);
  return isPlain ? `${repository}-${revision.slice(0, 12)}` : undefined;
}

/** A gem in the source tree of a `GIT` or `PATH` section. One tree may hold several gems, as that of Rails does. */
export function openFromTree(tree: GemContents, name: string): OpenedGem {
  const depthOf = (file: string): number => file.split("/").length;
  const gemspecs = tree.paths
    .filter((file) => file.endsWith(".gemspec"))
    .sort((left, right) => depthOf(left) - depthOf(right));
  // Bundler matches the name inside a gemspec, not its file name. If there is no gemspec, it assumes a default one.
  const gemspec =
    gemspecs.find((file) => path.posix.basename(file) === `${name}.gemspec`) ??
    gemspecs.find((file) => depthOf(file) === 1);
  const contents = contentsOfSubfolder(tree, path.posix.dirname(gemspec ?? ""));
  const specification = readGemspecText(gemspec === undefined ? "" : textOf(tree, gemspec));
  // A gemspec that is written by hand usually computes its executables from this folder.
  const inExe = contents.paths.flatMap((file) => /^exe\/([^/]+)$/.exec(file)?.[1] ?? []);
  return { ...specification, ...(inExe.length > 0 && { executables: inExe }), platform: "ruby", contents };
}

function textOf(tree: GemContents, gemspec: string): string {
  try {
    return tree.read(gemspec, MAX_TEXT_BYTES).toString();
  } catch (error) {
    throw new GemProblem("has a gemspec that cannot be read", { cause: error });
  }
}
