import { spawnSync } from "node:child_process";
import path from "node:path";
import { expect } from "@jest/globals";
import { runCli } from "../support/cli.ts";
import { commit, scratchFolder, type Files } from "../support/repository.ts";

export function ruby(dir: string, args: string[]) {
  const env = { ...process.env, LC_ALL: "C.UTF-8", RUBYOPT: "", RUBYLIB: "" };
  const { status, stdout, stderr } = spawnSync("ruby", args, { cwd: dir, env, encoding: "utf8" });
  return { status, stdout, stderr };
}

export function repositoryOf(files: Files) {
  const dir = scratchFolder();
  commit(dir, files);
  return dir;
}

/** Packs an entry into `folder`, which by default is new and holds nothing else. */
export function pack(dir: string, args: string[], name = "tool.rb", folder = scratchFolder()) {
  const script = path.join(folder, name);
  const run = runCli(dir, ["inline", ...args, "--load-path", "lib", "--output", script]);
  expect(run).toMatchObject({ status: 0, stdout: "" });
  return { folder, script, stderr: run.stderr };
}
