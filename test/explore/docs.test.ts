import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { expect, test } from "@jest/globals";
import { commitSample } from "../../scripts/sample.js";
import { CLI } from "../support/cli.ts";
import { scratchFolder } from "../support/repository.ts";
import { describeWith } from "../support/tools.ts";

const TRANSCRIPT = /(?<=^```console\n)[^]*?(?=^```$)/gm;

function replay(transcript: string, cwd: string) {
  const env = { ...process.env, CLI, NODE: process.execPath, FORCE_COLOR: "0" };
  // The examples must not depend on which gems this machine has.
  const program = `require-diff() { case $1 in graph|why|uses) set -- "$@" --read-gems off;; esac; "$NODE" "$CLI" "$@"; }`;
  const printed = (command: string) =>
    spawnSync("bash", ["-c", `${program}; exec 2>&1; ${command}`], { cwd, env }).stdout;
  return [...transcript.matchAll(/^\$ (.*)\n/gm)].map(([line, command]) => line + printed(command!)).join("");
}

// Set UPDATE_DOCS to write today's output into the pages.
describeWith("ruby")("the manual", () => {
  test.each(["docs/exploring.md", "docs/inline.md"])("%s shows what the commands print", (page) => {
    const sample = scratchFolder();
    commitSample(sample);
    const text = fs.readFileSync(page, "utf8");
    const replayed = text.replace(TRANSCRIPT, (transcript) => replay(transcript, sample));
    if (process.env.UPDATE_DOCS) fs.writeFileSync(page, replayed);
    expect(text).toMatch(TRANSCRIPT);
    expect(replayed).toBe(text);
  });
});
