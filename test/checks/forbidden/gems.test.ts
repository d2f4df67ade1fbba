import { expect, test } from "@jest/globals";
import { check } from "../../../src/compare/check.ts";
import { diff } from "../../../src/compare/diff.ts";
import { once } from "../../../src/collections.ts";
import { openGems } from "../../../src/gems/open-gems.ts";
import { brief, changeWith, checkOf, sideWith, store, type Tree } from "../../support/engine.ts";
import { installGems } from "../../support/gem-source.ts";
import { scratchFolder } from "../../support/repository.ts";
import { describeWith } from "../../support/tools.ts";

const home = once(() =>
  installGems({
    "rubypack-2.3.0/lib/pack.rb": 'require "pack/file"\nmodule Pack; end\n',
    "rubypack-2.3.0/lib/pack/file.rb": "module Pack; class File; end; end\n",
    "sheets-1.0.0/lib/sheets.rb": 'begin\n  require "faster"\nrescue LoadError\nend\nmodule Sheets; end\n',
    "sheets-1.1.0/lib/sheets.rb": 'require "pack"\nrequire "pack/file"\nrequire "open3"\nmodule Sheets; end\n',
    "sheets-1.2.0/lib/sheets.rb": 'require "pack/file"\nmodule Sheets; end\n',
  }),
);
const locked = (version: string) => ({
  "Gemfile.lock": `GEM\n  remote: http://127.0.0.1:1/\n  specs:\n    rubypack (2.3.0)\n    sheets (${version})\n\nDEPENDENCIES\n  rubypack\n  sheets\n`,
});
const app = (rule: string, version = "1.0.0", main = 'require "sheets"\nSheets\n') => ({
  ".require-diff.yml": `entries: main.rb\nrules: [{ name: light, ${rule} }]\n`,
  Gemfile: 'gem "rubypack"\ngem "sheets"\n',
  "main.rb": main,
  ...locked(version),
});

const reader = (base: Awaited<ReturnType<typeof sideWith>>) =>
  openGems({ mode: "installed", root: scratchFolder(), base: base.revision, env: { GEM_HOME: home() } });

async function diffWithGems(before: Tree, after: Tree) {
  const { base, head, changes } = await changeWith(before, after);
  const gems = reader(base);
  return diff({ ...base, gems }, { ...head, gems }, changes, store);
}

async function checkWithGems(tree: Tree) {
  const side = await sideWith(tree);
  return check({ ...side, gems: reader(side) }, store);
}

describeWith("ruby")("with gems read,", () => {
  test("a rule names a gem whose features and constants do not resemble its name", async () => {
    const { findings } = await checkWithGems(app("forbid: rubypack", "1.0.0", 'require "pack"\nPack::File\n'));
    expect(findings).toMatchObject([
      { line: 1, target: "gem:pack", message: expect.stringContaining("depends on `pack` of the gem `rubypack`.") },
    ]);
  });

  test("a constant is a dependency on the gem that defines it", async () => {
    const base = {
      ...app("from: a.rb, forbid: rubypack", "1.1.0", 'require "sheets"\nrequire "./a"\nSheets; A\n'),
      "a.rb": "A = 1\n",
    };
    const uses = { "a.rb": "A = 1\nPack\nPack::File\n" };
    expect(brief(await diffWithGems(base, uses))).toEqual(["new forbidden-dependency a.rb:2"]);
    expect(brief(await diffWithGems({ ...base, "a.rb": "A = Pack::File\n" }, uses))).toEqual([]);
  });

  test("a rule follows a require into a gem only with through_gems, and blames the bump", async () => {
    expect(brief(await diffWithGems(app("forbid: rubypack"), locked("1.1.0")))).toEqual([]);
    const { findings } = await diffWithGems(app("forbid: [rubypack, open3], through_gems: true"), locked("1.1.0"));
    expect(findings).toMatchObject(
      ["`pack` of the gem `rubypack`", "`open3`"].map((what) => ({
        file: "Gemfile.lock",
        line: 5,
        chain: [{ file: "main.rb", line: 1 }],
        message: expect.stringContaining(`\`main.rb\` depends on ${what} through the gem \`sheets\`.`),
      })),
    );
  });

  test("a bump does not make an old breach new, and a gem's optional require of an absent gem is not a breach", async () => {
    expect(brief(await diffWithGems(app("forbid: rubypack, through_gems: true", "1.1.0"), locked("1.2.0")))).toEqual(
      [],
    );
    expect(brief(await checkWithGems(app("forbid: faster, through_gems: true")))).toEqual([]);
  });

  test("all_files counts the files of gems, and files does not", async () => {
    const bump = (limit: string) => diffWithGems(app(`budget: { entry: main.rb, ${limit} }`, "1.2.0"), locked("1.1.0"));
    expect(brief(await bump("files: 2, all_files: 5"))).toEqual([]);
    for (const limit of ["all_files: 4", "growth: { all_files: 1 }"]) {
      expect((await bump(limit)).findings).toMatchObject([
        {
          kind: "budget-exceeded",
          message: expect.stringContaining("loads 5 files with those of its gems, up from 3"),
        },
      ]);
    }
  });
});

test.each(["forbid: rubypack, through_gems: true", "budget: { entry: main.rb, all_files: 9 }"])(
  "with no gem read, { %s } gets a note",
  async (rule) => {
    expect((await checkOf(app(rule))).notes).toEqual([
      expect.stringContaining("`light` checks the files inside gems, but no gem was read"),
    ]);
  },
);
