import { afterAll } from "@jest/globals";
import type { Dependency, ReadGem } from "../../src/gems/gem.ts";
import { openGems } from "../../src/gems/open-gems.ts";
import type { GemOptions } from "../../src/gems/options.ts";
import { Repository } from "../../src/git/repository.ts";
import { type Files, pullRequest, scratchFolder } from "../support/repository.ts";

const repositories: Repository[] = [];
afterAll(() => repositories.forEach((repository) => repository.close()));

/** A lockfile's section. Each row is as in `rack (3.0.0)`, and a dependency's row starts with two more spaces. */
export function section(type: string, remote: string, ...rows: string[]) {
  return `${type}\n  remote: ${remote}\n  specs:\n${rows.map((row) => `    ${row}\n`).join("")}\n`;
}

export function lockfile(remote: string, ...rows: string[]) {
  return { "Gemfile.lock": section("GEM", `${remote}/`, ...rows) };
}

/** A reader for a pull request whose head is checked out. It sees none of this machine's gems or settings. */
export async function readerFor(baseFiles: Files, headFiles: Files = {}, options: Partial<GemOptions> = {}) {
  const commits = pullRequest(baseFiles, headFiles);
  return { ...(await readerIn(commits.dir, commits.base, options)), dir: commits.dir };
}

export async function readerIn(dir: string, baseCommit: string, options: Partial<GemOptions> = {}) {
  const repository = await Repository.open(dir);
  repositories.push(repository);
  const [base, head] = [await repository.revision(baseCommit), await repository.revision("HEAD")];
  const reader = openGems({
    mode: "download",
    root: dir,
    base,
    workingTree: () => repository.workingTree(),
    ...options,
    env: { HOME: scratchFolder(), ...options.env },
  });
  const locked = async (revision = head) => (await reader.readLocked(revision, "Gemfile.lock")).gems;
  return { reader, base, head, locked };
}

/** What becomes of each gem that the head locks. */
export async function outcomes(...setUp: Parameters<typeof readerFor>) {
  return brief(await (await readerFor(...setUp)).locked());
}

/** Each gem as "NAME VERSION", followed by its problem if it is unread. A loopback address is shown as SOURCE. */
export function brief(gems: Dependency[]) {
  return gems.map((gem) =>
    [gem.name, gem.version ?? [], gem.contents ? [] : gem.problem.replace(/127\.0\.0\.1:\d+/, "SOURCE")]
      .flat()
      .join(" "),
  );
}

export function textOf(gem: Dependency, file: string) {
  return (gem as ReadGem).contents.read(file).toString();
}
