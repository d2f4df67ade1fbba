import { execFileSync } from "node:child_process";
import { afterAll } from "@jest/globals";
import type { Finding } from "../../src/checks/finding.ts";
import { once } from "../../src/collections.ts";
import { check } from "../../src/compare/check.ts";
import { diff } from "../../src/compare/diff.ts";
import { baseSideOf, sideOf } from "../../src/compare/sides.ts";
import { openGems } from "../../src/gems/open-gems.ts";
import { Repository } from "../../src/git/repository.ts";
import { analyze } from "../../src/graph/analyze.ts";
import { FactStore } from "../../src/parse/fact-store.ts";
import { type Files, GEMSPEC, git, scratchFolder } from "./repository.ts";

/** Like `Files`, with symbolic links. */
export type Tree = Record<string, Files[string] | { link: string }>;

export const store = new FactStore();

/** One bare repository serves a whole suite, since starting git costs more than most analyses. */
const shared = once(() => {
  const dir = scratchFolder();
  git(dir, "init", "-q", "--bare");
  return { dir, opened: Repository.open(dir), commits: 0 };
});
afterAll(async () => {
  (await shared().opened).close();
  await store.close();
});

export function gem<Contents extends Tree>(files: Contents) {
  return { "shop.gemspec": GEMSPEC, ...files };
}

async function revisionWith(tree: Tree) {
  const ref = `refs/heads/tree-${shared().commits++}`;
  const files = Object.entries(tree).flatMap(([name, content]) => {
    if (content === null) return [];
    const isLink = typeof content === "object" && "link" in content;
    const bytes = Buffer.from(isLink ? content.link : content);
    return [Buffer.from(`M ${isLink ? 120000 : 100644} inline ${name}\ndata ${bytes.length}\n`), bytes];
  });
  const input = Buffer.concat([
    Buffer.from(`commit ${ref}\ncommitter test <test@example.com> 0 +0000\ndata 0\n`),
    ...files,
  ]);
  execFileSync("git", ["-C", shared().dir, "fast-import", "--quiet"], { input });
  return (await shared().opened).revision(ref);
}

export async function sideWith(tree: Tree) {
  return sideOf(await shared().opened, await revisionWith(tree), {});
}

/** `head` holds only what changes. */
export async function changeWith(baseTree: Tree, headTree: Tree) {
  const [before, head] = [await revisionWith(baseTree), await sideWith({ ...baseTree, ...headTree })];
  const repository = await shared().opened;
  const { side: base } = await baseSideOf(repository, before, head, {});
  return { base, head, changes: await repository.changes(before, head.revision) };
}

export async function analysisOf(tree: Tree) {
  const { revision, config } = await sideWith(tree);
  return analyze(revision, config, store);
}

export async function checkOf(tree: Tree) {
  return check(await sideWith(tree), store);
}

export async function diffOf(baseTree: Tree, headTree: Tree) {
  const { base, head, changes } = await changeWith(baseTree, headTree);
  return diff(base, head, changes, store);
}

/** Like `diffOf`, with `--read-gems download`. The machine's own gems and Bundler settings are not seen. */
export async function diffWithGemsOf(baseTree: Tree, headTree: Tree) {
  const { base, head, changes } = await changeWith(baseTree, headTree);
  const env = { HOME: scratchFolder() };
  const gems = openGems({ mode: "download", root: shared().dir, base: base.revision, cacheDir: scratchFolder(), env });
  return diff({ ...base, gems }, { ...head, gems }, changes, store);
}

/** Each finding as "KIND FILE:LINE", after its status where that is `new` or `fixed`. */
export function brief({ findings }: { findings: Finding[] }) {
  return findings.map(
    ({ status, kind, file, line }) => `${status === "existing" ? "" : `${status} `}${kind} ${file}:${line}`,
  );
}

export async function findingsIn(tree: Tree) {
  return brief(await checkOf(tree));
}
