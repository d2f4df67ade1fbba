import fs from "node:fs";
import path from "node:path";
import { expect, test } from "@jest/globals";
import { parse } from "yaml";
import { runCli } from "../support/cli.ts";
import { commit, GEMSPEC, git, scratchFolder, type Files } from "../support/repository.ts";
import { refusal, review } from "./support/outcome.ts";

const WORKFLOW = ".github/workflows/require-diff.yml";
const GEM = {
  "shop.gemspec": GEMSPEC,
  "lib/shop.rb": 'require "shop/cart"\n',
  "lib/shop/cart.rb": "class Cart; end\n",
};
const read = (dir: string, file: string) => fs.readFileSync(path.join(dir, file), "utf8");

function repository(files: Files) {
  const dir = scratchFolder();
  commit(dir, files);
  return dir;
}

test("writes a workflow, and a configuration that changes nothing", () => {
  const dir = repository(GEM);
  const before = review(dir, ["check"]);
  expect(runCli(dir, ["init"])).toMatchObject({ status: 0, stdout: expect.stringContaining(`Wrote ${WORKFLOW}`) });
  expect(parse(read(dir, WORKFLOW))).toMatchObject({
    on: "pull_request",
    permissions: { contents: "read", "pull-requests": "write" },
    jobs: {
      "require-diff": {
        steps: [{ uses: "actions/checkout@v5" }, { uses: "OWNER/require-diff@v1", with: { "read-gems": "download" } }],
      },
    },
  });
  expect(review(dir, ["check"])).toEqual(before);
});

test("shows what was detected, in settings that work once they are uncommented", () => {
  const dir = repository({
    ...GEM,
    "shop.gemspec": 'Gem::Specification.new("shop", "1.0") { |spec| spec.executables = ["#1: shop"] }\n',
    "bin/#1: shop": '#!/usr/bin/env ruby\nrequire "shop"\n',
  });
  runCli(dir, ["init"]);
  const uncommented = read(dir, ".require-diff.yml").replace(/^# (?=[a-z_]+:$| )/gm, "");
  expect(parse(uncommented)).toMatchObject({ entries: ["lib/shop.rb", "bin/#1: shop"], load_paths: ["lib"] });

  commit(dir, { ".require-diff.yml": uncommented, "lib/shop/cart.rb": 'require "pry"\n' });
  expect(review(dir, ["check"]).findings).toContain("forbidden-dependency lib/shop/cart.rb:1");
});

test("in a subfolder, writes a workflow for that folder alone", () => {
  const dir = repository(Object.fromEntries(Object.entries(GEM).map(([name, text]) => [`gems/a shop/${name}`, text])));
  runCli(dir, ["init", "-C", "gems/a shop"]);
  const [, action] = parse(read(dir, ".github/workflows/require-diff-gems-a-shop.yml")).jobs["require-diff"].steps;
  expect(action.with).toEqual({ "read-gems": "download", "working-directory": "gems/a shop" });
  expect(read(dir, "gems/a shop/.require-diff.yml")).toContain("#   - lib/shop.rb\n");
});

test("keeps the files that exist", () => {
  const dir = repository({ ...GEM, [WORKFLOW]: "mine\n", ".require-diff.yaml": "# Mine.\n" });
  expect(runCli(dir, ["init"]).stdout.match(/^Kept \S+/gm)).toEqual([`Kept ${WORKFLOW},`, "Kept .require-diff.yaml,"]);
  expect(git(dir, "status", "--short")).toBe("");
});

test("works before the first commit, with no Ruby", () => {
  const dir = scratchFolder();
  git(dir, "init", "-q");
  expect(runCli(dir, ["init"]).status).toBe(0);
  expect(review(dir, ["check"]).status).toBe(0);
});

test("writes nothing through a link", () => {
  const [dir, outside] = [repository(GEM), scratchFolder()];
  fs.symlinkSync(outside, path.join(dir, ".github"));
  expect(refusal(dir, ["init"])).toContain("is a symbolic link");
  expect(fs.readdirSync(outside)).toEqual([]);
});
