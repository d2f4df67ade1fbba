import fs from "node:fs";
import path from "node:path";
import { expect, test } from "@jest/globals";
import { diff } from "../../src/compare/diff.ts";
import { isInert, nothingChanged } from "../../src/compare/inert-change.ts";
import { withFactStore } from "../../src/compare/review.ts";
import { sideOf } from "../../src/compare/sides.ts";
import { Repository } from "../../src/git/repository.ts";
import { BREACH, shop } from "../commands/support/shop.ts";
import { writeFiles, type Files } from "../support/repository.ts";

const BASE = { ...BREACH, "README.md": "", "old.png": "", "config/locales/en.yml": "", "ext/shop.c": "" };

async function opened(dir: string) {
  const repository = await Repository.open(dir);
  try {
    const [before, after] = [await repository.revision("HEAD"), await repository.workingTree()];
    const [base, head] = [await sideOf(repository, before, {}), await sideOf(repository, after, {})];
    const changes = await repository.changes(before, after);
    if (!isInert(base, head, changes)) return undefined;
    const analysed = await withFactStore(undefined, (store) => diff(base, head, changes, store));
    return { analysed, assumed: nothingChanged(before, after) };
  } finally {
    repository.close();
  }
}

test("a change to prose, assets and data gets the report that an analysis would give", async () => {
  const dir = shop(BASE);
  writeFiles(dir, {
    "README.md": "x",
    "old.png": null,
    "app/a.js": "",
    "config/locales/en.yml": "x",
    "ext/shop.c": "x",
  });
  const { analysed, assumed } = (await opened(dir))!;
  expect(assumed).toEqual(analysed);
});

test.each(["pnpm-lock.yaml", ".node-version", "Dockerfile"])("an edit of %s needs no analysis", async (file) => {
  const dir = shop({ ...BASE, [file]: "" });
  writeFiles(dir, { [file]: "x" });
  expect(await opened(dir)).toBeDefined();
});

test.each<Files>([
  { "lib/shop/new.rb": "" },
  { "app/a.js.erb": "" },
  { "app/views/a.md": "" },
  { "lib/generators/a/templates/a.js": "" },
  { "bin/shop": "" },
  { "Gemfile.lock": "" },
  { "tasks.thor": "" },
  { ".ruby-version": "3.4" },
  { ".require-diff.yml": "" },
  { "config/new.yml": "" },
  { "ext/shop.c": null },
])("%j needs an analysis", async (change) => {
  const dir = shop(BASE);
  writeFiles(dir, { ...change, "README.md": "x" });
  expect(await opened(dir)).toBeUndefined();
});

test("a link needs an analysis, whatever its name", async () => {
  const dir = shop(BASE);
  fs.symlinkSync("shop", path.join(dir, "lib/folder.md"));
  expect(await opened(dir)).toBeUndefined();
});
