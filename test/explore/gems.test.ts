import { beforeAll, expect, test } from "@jest/globals";
import { lockfile } from "../gems/support.ts";
import { runCli } from "../support/cli.ts";
import { installGems } from "../support/gem-source.ts";
import { commit, scratchFolder } from "../support/repository.ts";
import { describeWith } from "../support/tools.ts";

const GEMS = {
  "inker-2.0.0/lib/inker.rb": `require "inker/page"
require "inker/debug" if ENV["DEBUG"]
module Inker
  autoload :Chart, "inker/chart"
  def self.colour! = require("inker/colour")
end
`,
  "inker-2.0.0/lib/inker/page.rb": 'require "inker"\nrequire "fonts"\n',
  "inker-2.0.0/lib/inker/debug.rb": "",
  "inker-2.0.0/lib/inker/chart.rb": "",
  "inker-2.0.0/lib/inker/colour.rb": "",
  "glyphs-1.4.0/lib/fonts.rb": 'require "erb"\nclass Fonts; def size = 1; end\n',
  "pooler-1.1.0/lib/pooler.rb": "",
};

describeWith("ruby")("exploring gems", () => {
  let cli: (...args: string[]) => string;
  beforeAll(() => {
    const [dir, GEM_HOME] = [scratchFolder(), installGems(GEMS)];
    commit(dir, {
      ".require-diff.yml": "entries: [main.rb]\n",
      Gemfile: 'gem "inker"\ngem "pooler"\ngem "absent"\n',
      ...lockfile(
        "https://gems.example",
        "absent (1.0)",
        "glyphs (1.4.0)",
        "inker (2.0.0)",
        "  glyphs",
        "pooler (1.1.0)",
      ),
      "main.rb": 'require "inker"\nrequire "absent"\nInker.colour!\ndef pool = require("pooler")\n',
    });
    cli = (...args) => runCli(dir, args, { env: { ...process.env, GEM_HOME } }).stdout as string;
  });

  test("graph folds each gem into the line that requires it", () => {
    expect(cli("graph")).toBe(`main.rb: 3 files load, plus 5 files in 2 gems
├─ gem:inker  −1  line 1, in inker 2.0.0 (4 files)
└─ gem:absent  −1  line 2
(the entry itself: 1 more on demand)

−N: the files that would no longer load without that line. −0: another line would still load it.
Gems are folded. --gems lists them, and --unfold-gems shows their files.
`);
  });

  test("graph --unfold-gems shows their files, and no cycle inside a gem", () => {
    expect(cli("graph", "--unfold-gems")).toContain(`main.rb: 3 files load, plus 5 files in 2 gems
├─ <gems>/inker-2.0.0/lib/inker.rb  −5  line 1, 1 more on demand
│  ├─ <gems>/inker-2.0.0/lib/inker/page.rb  −3  line 1
│  │  └─ <gems>/glyphs-1.4.0/lib/fonts.rb  −2  line 2
│  │     └─ stdlib:erb  −1  line 1
│  └─ <gems>/inker-2.0.0/lib/inker/debug.rb  −1  line 2, maybe
├─ gem:absent  −1  line 2
└─ <gems>/inker-2.0.0/lib/inker/colour.rb  −1  line 3
`);
  });

  test("graph --gems marks the top-level ones", () => {
    expect(cli("graph", "--gems")).toBe(`main.rb: 3 files load, plus 5 files in 2 gems
* inker 2.0.0   eager  main.rb:1          4 files
  glyphs 1.4.0  eager  required by inker  1 file
* absent        eager  main.rb:2
* pooler        lazy   main.rb:4

* marks a top-level gem: the repository's own code requires it.
`);
  });

  test("graph's JSON lists gems' files apart from the repository's", () => {
    expect(JSON.parse(cli("graph", "--format", "json")).entries).toEqual([
      {
        entry: "main.rb",
        loaded: ["main.rb", "gem:inker", "gem:absent"],
        maybe: [],
        gems: [
          {
            name: "inker",
            version: "2.0.0",
            loaded: ["lib/inker.rb", "lib/inker/page.rb", "lib/inker/colour.rb"],
            maybe: ["lib/inker/debug.rb"],
            topLevel: true,
          },
          {
            name: "glyphs",
            version: "1.4.0",
            loaded: ["lib/fonts.rb"],
            maybe: [],
            topLevel: false,
            requiredBy: "inker",
          },
        ],
      },
    ]);
  });

  test("why leads through gems, folded unless asked", () => {
    expect(cli("why", "erb") + cli("why", "erb", "--unfold-gems")).toBe(`main.rb loads stdlib:erb
    main.rb:1                               eager  require "inker"
  → <gems>/inker-2.0.0/lib/inker/page.rb:2  eager  require "fonts"  (after 1 more file of this gem)
  → <gems>/glyphs-1.4.0/lib/fonts.rb:1      eager  require "erb"
main.rb loads stdlib:erb
    main.rb:1                               eager  require "inker"
  → <gems>/inker-2.0.0/lib/inker.rb:1       eager  require "inker/page"
  → <gems>/inker-2.0.0/lib/inker/page.rb:2  eager  require "fonts"
  → <gems>/glyphs-1.4.0/lib/fonts.rb:1      eager  require "erb"
`);
  });

  test.each(["glyphs", "fonts", "Fonts", "glyphs-1.4.0/lib/fonts.rb"])("why %s finds the gem's file", (name) => {
    expect(cli("why", name)).toContain("main.rb loads <gems>/glyphs-1.4.0/lib/fonts.rb\n");
  });

  test("why tells a gem's method from the line that calls it, and knows what a gem can load later", () => {
    expect(cli("why", "inker/colour")).toContain(
      'main.rb:3  eager  require "inker/colour"  (in a method of inker-2.0.0)',
    );
    expect(cli("why", "inker/chart")).toContain("main.rb can later load <gems>/inker-2.0.0/lib/inker/chart.rb");
  });

  test("why counts a require of a gem as one chain", () => {
    const { entries } = JSON.parse(cli("why", "pooler", "--all", "--format", "json"));
    expect(entries[0].chains).toMatchObject([[{ from: "main.rb", line: 4, to: "gem:pooler" }]]);
  });
});
