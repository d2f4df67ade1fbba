import path from "node:path";
import type { Revision } from "../git/revision.ts";
import { type LockedSource, parseLockfile } from "./lockfile.ts";
import { readText } from "./read-files.ts";
import { GemProblem } from "./release.ts";

/** What a Gemfile says about where gems come from. */
export interface GemfileSources {
  /** For every gem that has no source of its own. The last one comes first, as in Bundler. */
  global: string[];
  /** A gem from `git:`, `github:` or `path:` has an empty list. */
  byGem: Map<string, string[]>;
}

const URL_LITERAL = /["'](https?:\/\/[^"'#\s]+)["']/;

/** The sources that a revision names for a project: in its lockfile, and in the bundles of its folder and those above. */
export async function sourcesNamedBy(revision: Revision, folder: string, lockfile?: string): Promise<LockedSource[]> {
  const folders = withAncestors(folder);
  const lockfiles = folders.flatMap((each) =>
    ["Gemfile.lock", "gems.locked"].map((name) => path.posix.join(each, name)),
  );
  const locked = [...new Set([lockfile ?? [], lockfiles].flat())].map(async (file) => {
    try {
      const { sources } = parseLockfile((await readText(revision, file)) ?? "");
      // The remote of a PATH section is relative to its lockfile.
      return sources.filter(({ type }) => type === "GEM" || file === lockfile);
    } catch (error) {
      if (error instanceof GemProblem) return [];
      throw error;
    }
  });
  const declared = folders.map(async (each): Promise<LockedSource[]> => {
    const { global, byGem } = readGemfileSources((await gemfileIn(revision, each)) ?? "");
    return [{ type: "GEM", remotes: [...global, ...[...byGem.values()].flat()] }];
  });
  return (await Promise.all([...locked, ...declared])).flat();
}

/** The sources of the Gemfile in `folder`, or else of the nearest Gemfile above it. */
export async function gemfileSourcesFor(revision: Revision, folder: string): Promise<GemfileSources> {
  const gemfiles = await Promise.all(withAncestors(folder).map((each) => gemfileIn(revision, each)));
  return readGemfileSources(gemfiles.find((text) => text !== undefined) ?? "");
}

/** Whether two remotes are the same source, apart from credentials and a last slash. */
export function isSameRemote(left: string, right: string): boolean {
  const bare = (remote: string): string => remote.replace(/^(\w+:\/\/)[^/@]*@/, "$1").replace(/\/$/, "");
  return bare(left) === bare(right);
}

/**
 * Reads only sources that are string literals. A block ends at the first `end` with the indentation of its first line.
 */
function readGemfileSources(text: string): GemfileSources {
  const sources: GemfileSources = { global: [], byGem: new Map() };
  let block: { indent: string; remotes: string[] } | undefined;
  for (const line of text.replace(/,[ \t]*\r?\n/g, ", ").split(/\r?\n/)) {
    const [, indent = "", call, rest = ""] = /^([ \t]*)(\w+)(.*)/.exec(line.replace(/(^|\s)#.*/, "")) ?? [];
    const remotes = URL_LITERAL.exec(rest)?.slice(1) ?? [];
    if (call === "end" && indent === block?.indent) block = undefined;
    else if (/^(source|git|github|path)$/.test(call ?? "") && /\bdo\s*$/.test(rest)) {
      block = { indent, remotes: call === "source" ? remotes : [] };
    } else if (call === "source") sources.global.unshift(...remotes);
    else if (call === "gem") {
      const name = /["']([^"']+)["']/.exec(rest)?.[1] ?? "";
      const option = /\b(source|git|github|path)(?::| *=>)/.exec(rest)?.[1];
      const own = option === undefined ? block?.remotes : option === "source" ? remotes : [];
      if (own) sources.byGem.set(name, own);
    }
  }
  return sources;
}

async function gemfileIn(revision: Revision, folder: string): Promise<string | undefined> {
  const read = (name: string): Promise<string | undefined> => readText(revision, path.posix.join(folder, name));
  return (await read("gems.rb")) ?? read("Gemfile");
}

function withAncestors(folder: string): string[] {
  const parent = path.posix.dirname(folder);
  return parent === folder ? [folder] : [folder, ...withAncestors(parent)];
}
