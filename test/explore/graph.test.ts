import { execFileSync } from "node:child_process";
import { expect, test } from "@jest/globals";
import { describeWith } from "../support/tools.ts";
import { cliIn, SHOP } from "./shop.ts";

const cli = cliIn(SHOP);

test("prints a tree in load order, with what each require alone brings", () => {
  expect(cli("graph").stdout).toBe(`lib/shop.rb: 7 files load, and 1 more may
├─ lib/shop/order.rb  −2  line 1
│  ├─ lib/shop/invoice.rb  −1  line 1  cycle: line 1 requires lib/shop/order.rb
│  └─ lib/shop/money.rb  −0  line 2
├─ lib/shop/web.rb  −3  line 2
│  ├─ gem:rack/utils  −1  line 2
│  └─ stdlib:erb  −1  line 3
└─ lib/shop/debug.rb  −1  line 3, maybe
(the entry itself: 1 more on demand)

−N: the files that would no longer load without that line. −0: another line would still load it.
`);
});

test("stops at the top level", () => {
  expect(cli("graph", "--depth", "1").stdout.match(/(?<=─ )\S+/g)).toEqual([
    "lib/shop/order.rb",
    "lib/shop/web.rb",
    "lib/shop/debug.rb",
  ]);
});

test("lists only the gems", () => {
  expect(cli("graph", "--gems").stdout).toBe(`lib/shop.rb: 7 files load, and 1 more may
  rack/utils  eager  lib/shop/web.rb:2
  prawn       lazy   lib/shop/pdf.rb:3
`);
});

test("prints what is certain, what is conditional and the edges as JSON", () => {
  const { version, entries, edges } = JSON.parse(cli("graph", "--format", "json").stdout);
  const files = ["shop", "shop/order", "shop/invoice", "shop/money", "shop/web"].map((name) => `lib/${name}.rb`);
  expect(version).toBe(1);
  expect(entries).toEqual([
    { entry: "lib/shop.rb", loaded: [...files, "gem:rack/utils", "stdlib:erb"], maybe: ["lib/shop/debug.rb"] },
  ]);
  expect(edges.filter(({ from }: any) => from === "lib/shop.rb")).toEqual([
    { from: "lib/shop.rb", to: "lib/shop/order.rb", line: 1, kind: "require", when: "eager" },
    { from: "lib/shop.rb", to: "lib/shop/web.rb", line: 2, kind: "require", when: "eager" },
    { from: "lib/shop.rb", to: "lib/shop/debug.rb", line: 3, kind: "require", when: "conditional" },
    { from: "lib/shop.rb", to: "lib/shop/pdf.rb", line: 5, kind: "autoload", when: "lazy" },
  ]);
});

test("takes entries and load paths from the flags", () => {
  const run = cliIn({ "boot.rb": 'require "a"', "one/a.rb": "", "two/a.rb": "" });
  const { stdout } = run("graph", "--entry", "boot.rb", "--load-path", "two", "--load-path", "one", "--format", "json");
  expect(JSON.parse(stdout).entries).toEqual([{ entry: "boot.rb", loaded: ["boot.rb", "two/a.rb"], maybe: [] }]);
});

test("names what it could not follow", () => {
  expect(cliIn({ "main.rb": "require ARGV.first" })("graph").stdout).toContain("Not analysed\n  main.rb:1: ");
});

test("refuses a depth that is no number", () => {
  expect(cli("graph", "--depth", "top")).toMatchObject({ status: 2, stderr: expect.stringContaining("whole number") });
});

describeWith("dot")("Graphviz", () => {
  test("reads the graph, whatever a file is called", () => {
    const name = 'lib/shop/a"] -> <b> &lt; \\N.rb';
    const input = cliIn({ ...SHOP, [name]: "", "lib/shop/debug.rb": `require_relative '${name.slice(9)}'` })(
      ...["graph", "--format", "dot"],
    ).stdout;
    const { objects, edges } = JSON.parse(execFileSync("dot", ["-Tjson"], { input, encoding: "utf8" }));
    const labels = objects.map(({ _ldraw_ }: any) => _ldraw_.find(({ text }: any) => text).text);
    const arrows = edges.map(({ tail, head, style, color }: any) =>
      [labels[tail], labels[head], color ?? style].join(" "),
    );
    expect(arrows).toEqual(
      expect.arrayContaining([
        `lib/shop/debug.rb ${name} solid`,
        "lib/shop.rb lib/shop/debug.rb dashed",
        "lib/shop.rb lib/shop/pdf.rb dotted",
        "lib/shop/invoice.rb lib/shop/order.rb #cf222e",
      ]),
    );
  });
});
