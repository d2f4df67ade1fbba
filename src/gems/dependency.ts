import type { ReadGem, UnreadGem } from "./gem.ts";
import { GemProblem, type OpenedGem } from "./release.ts";

export function readFieldsOf(
  gem: OpenedGem,
): Pick<ReadGem, "contents" | "requirePaths" | "executables" | "hasExtensions"> {
  const { contents, requirePaths, executables } = gem;
  // A gem that is built for a platform has its extensions already compiled, so its gemspec lists none.
  return { contents, requirePaths, executables, hasExtensions: gem.hasExtensions || gem.platform !== "ruby" };
}

/** Any error other than a `GemProblem` comes from our own code or from git, and is thrown again. */
export function unreadFieldsOf(error: unknown): Pick<UnreadGem, "problem" | "version" | "hasEmptyFolder"> {
  if (!(error instanceof GemProblem)) throw error;
  return { problem: error.message, ...error.known };
}
