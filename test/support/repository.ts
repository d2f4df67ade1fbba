import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";

/** From a path to its content; `null` deletes the file. */
export type Files = Record<string, string | Buffer | null>;

export const GEMSPEC = 'Gem::Specification.new("shop", "1.0") { |spec| spec.required_ruby_version = ">= 3.1" }\n';

/** A new folder that is removed when the test run ends. */
export function scratchFolder() {
  return fs.realpathSync(fs.mkdtempSync(path.join(process.env.TEST_SCRATCH!, "folder-")));
}

export function git(dir: string, ...args: string[]) {
  const settings = ["user.name=test", "user.email=test@example.com", "core.autocrlf=false", "commit.gpgsign=false"];
  const options = settings.flatMap((setting) => ["-c", setting]);
  return execFileSync("git", [...options, "-C", dir, ...args], { encoding: "utf8", stdio: "pipe" }).trim();
}

export function writeFiles(dir: string, files: Files) {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(dir, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    if (content === null) fs.rmSync(file);
    else fs.writeFileSync(file, content);
  }
}

/** Writes the files and commits everything, making the repository first where there is none. */
export function commit(dir: string, files: Files = {}) {
  if (!fs.existsSync(path.join(dir, ".git"))) git(dir, "init", "-q", "-b", "main");
  writeFiles(dir, files);
  git(dir, "add", "-A");
  git(dir, "commit", "-q", "--allow-empty", "-m", "change");
  return git(dir, "rev-parse", "HEAD");
}

/** A repository with two commits. `head` holds only what changes. */
export function pullRequest(base: Files, head: Files) {
  const dir = scratchFolder();
  return { dir, base: commit(dir, base), head: commit(dir, head) };
}
