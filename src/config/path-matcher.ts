import path from "node:path";
import picomatch from "picomatch";
import type { Config } from "./config.ts";

type Matcher = (name: string) => boolean;

const GLOB_SYNTAX = /[*?[{(]/;

/** Whether a path from the repository's root matches any of the globs, which start from the configured folder. */
export function pathMatcher(config: Pick<Config, "directory">, globs: readonly string[]): Matcher {
  const matchers = globs.map((glob): Matcher => {
    // The folder is compared as plain text, since its name may contain `[` or `*`.
    const [, climb = "", rest = ""] = /^((?:\.\.(?:\/|$))*)(.*)$/s.exec(glob) ?? [];
    const folder = path.posix.join(config.directory, climb, "./").replace(/^\.\/$/, "");
    const matches = globMatcher(rest);
    return (file) => file.startsWith(folder) && matches(file.slice(folder.length));
  });
  return (file) => matchers.some((matches) => matches(file));
}

/** Matches a path or a feature. Dotfiles match, and a glob that names a folder matches all that is below it. */
export function globMatcher(glob: string): Matcher {
  if (["", ".", "**"].includes(glob)) return () => true;

  const stem = glob.replace(/\/(\*\*)?$/, "");
  const below = `${stem}/`;
  const literally: Matcher = (name) => name === stem || name.startsWith(below);
  if (!GLOB_SYNTAX.test(stem)) return literally;

  const matches = picomatch(glob.endsWith("*") ? glob : [stem, `${stem}/**`], { dot: true, windows: false });
  return (name) => matches(name) || literally(name);
}
