import type { ReadGem, UnreadGem } from "./gem.ts";
import { GemProblem, type OpenedGem } from "./release.ts";

export function readFieldsOf(
  gem: OpenedGem,
): Pick<ReadGem, "contents" | "requirePaths" | "executables" | "hasExtensions"> {
  const { contents, requirePaths, executables } = gem;
  // The build for a platform holds its extensions compiled, and its gemspec lists none.
  return { contents, requirePaths, executables, hasExtensions: gem.hasExtensions || gem.platform !== "ruby" };
}

/** Any error but a `GemProblem` is a fault of ours or of git, and is thrown on. */
export function unreadFieldsOf(error: unknown): Pick<UnreadGem, "problem" | "version" | "hasEmptyFolder"> {
  if (!(error instanceof GemProblem)) throw error;
  return { problem: error.message, ...error.known };
}
