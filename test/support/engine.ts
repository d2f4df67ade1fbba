import { afterAll } from "@jest/globals";
import type { Finding } from "../../src/checks/finding.ts";
import { check } from "../../src/compare/check.ts";
import { diff } from "../../src/compare/diff.ts";
import { sideOf } from "../../src/compare/sides.ts";
import { Repository } from "../../src/git/repository.ts";
import { analyze } from "../../src/graph/analyze.ts";
import { FactStore } from "../../src/parse/fact-store.ts";
import { commit, type Files, GEMSPEC, pullRequest, scratchFolder } from "./repository.ts";

export const store = new FactStore();
afterAll(() => store.close());

export function gem(files: Files): Files {
  return { "shop.gemspec": GEMSPEC, ...files };
}

export async function withRepository<Result>(dir: string, use: (repository: Repository) => Promise<Result>) {
  const repository = await Repository.open(dir);
  try {
    return await use(repository);
  } finally {
    repository.close();
  }
}

export async function sideAt(repository: Repository, ref: string) {
  return sideOf(repository, await repository.revision(ref), {});
}

/** Commits the files to a new repository, and analyses it in this process. */
export function analysisOf(files: Files, dir = scratchFolder()) {
  commit(dir, files);
  return withRepository(dir, async (repository) => {
    const { revision, config } = await sideAt(repository, "HEAD");
    return analyze(revision, config, store);
  });
}

export function checkOf(files: Files, dir = scratchFolder()) {
  commit(dir, files);
  return withRepository(dir, async (repository) => check(await sideAt(repository, "HEAD"), store));
}

export function diffOf(baseFiles: Files, headFiles: Files) {
  const { dir, base, head } = pullRequest(baseFiles, headFiles);
  return withRepository(dir, async (repository) => {
    const [before, after] = await Promise.all([sideAt(repository, base), sideAt(repository, head)]);
    return diff(before, after, await repository.changes(before.revision, after.revision), store);
  });
}

/** Each finding as "KIND FILE:LINE", with its status where that is `new` or `fixed`. */
export function brief({ findings }: { findings: Finding[] }) {
  return findings.map(
    ({ status, kind, file, line }) => `${status === "existing" ? "" : `${status} `}${kind} ${file}:${line}`,
  );
}

export async function findingsIn(files: Files) {
  return brief(await checkOf(files));
}
