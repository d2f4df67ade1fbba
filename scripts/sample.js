import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync } from "node:fs";
import path from "node:path";

const SAMPLE = path.join(import.meta.dirname, "../docs/sample");
const SETTINGS = ["user.name=sample", "user.email=sample@example.com", "commit.gpgsign=false", "core.hooksPath=none"];

/** Makes a repository whose last commit is the sample pull request. `head` holds only the files that change. */
export function commitSample(folder) {
  const git = (...args) =>
    execFileSync("git", ["-C", folder, ...SETTINGS.flatMap((setting) => ["-c", setting]), ...args]);
  mkdirSync(folder, { recursive: true });
  git("init", "--quiet", "--initial-branch=main");
  for (const side of ["base", "head"]) {
    cpSync(path.join(SAMPLE, side), folder, { recursive: true });
    git("add", "--all", "--force");
    git("commit", "--quiet", "--message", side);
  }
}
