import { expect, test } from "@jest/globals";
import { cliIn, SHOP } from "./shop.ts";

const cli = cliIn(SHOP);

function chains(...args: string[]) {
  const { entries } = JSON.parse(cli("why", ...args, "--format", "json").stdout);
  return entries.flatMap(({ when, chains }: any) =>
    chains.map((chain: any[]) => `${when}: ${chain.map(({ from, line }) => `${from}:${line}`).join(" ")}`),
  );
}

test("shows each line of the chain, and when it runs", () => {
  expect(cli("why", "prawn")).toEqual({
    status: 0,
    stderr: "",
    stdout: `lib/shop.rb can later load gem:prawn
    lib/shop.rb:5      lazy  autoload "shop/pdf"
  → lib/shop/pdf.rb:3  lazy  require "prawn"
`,
  });
});

test.each([
  ["a file", "lib/shop/invoice.rb", "eager: lib/shop.rb:1 lib/shop/order.rb:1"],
  ["a file by its feature", "shop/invoice", "eager: lib/shop.rb:1 lib/shop/order.rb:1"],
  ["a constant", "Shop::Invoice", "eager: lib/shop.rb:1 lib/shop/order.rb:1"],
  ["a standard library", "erb", "eager: lib/shop.rb:2 lib/shop/web.rb:3"],
  ["its constant", "ERB", "eager: lib/shop.rb:2 lib/shop/web.rb:3"],
  ["a gem", "rack", "eager: lib/shop.rb:2 lib/shop/web.rb:2"],
  ["a node's id", "gem:rack/utils", "eager: lib/shop.rb:2 lib/shop/web.rb:2"],
  ["a file that may load", "shop/debug", "conditional: lib/shop.rb:3"],
])("finds %s", (_, target, chain) => {
  expect(chains(target)).toEqual([chain]);
});

test("prints only an edge's own fields as JSON", () => {
  const edge = {
    from: "lib/shop.rb",
    to: "lib/shop/web.rb",
    line: 2,
    kind: "require",
    when: "eager",
    feature: "shop/web",
  };
  expect(JSON.parse(cli("why", "shop/web", "--format", "json").stdout).entries).toEqual([
    { entry: "lib/shop.rb", when: "eager", chains: [[edge]], complete: true },
  ]);
});

test("gives every chain on request, and none round a cycle", () => {
  expect(chains("shop/money", "--all")).toEqual([
    "eager: lib/shop.rb:1 lib/shop/order.rb:2",
    "eager: lib/shop.rb:2 lib/shop/web.rb:1",
  ]);
});

test("prefers the chain that runs at boot to a shorter one that may never run", () => {
  const run = cliIn({
    "main.rb": 'def later = require_relative("b")\nrequire_relative "a"',
    "a.rb": 'require_relative "b"',
    "b.rb": "",
  })("why", "b.rb");
  expect(run.stdout).toMatch(/^main.rb loads b.rb\n +main.rb:2 .*\n +→ a.rb:1 /);
});

test("says so where it cannot list every chain", () => {
  const layer = (next: number) => `require_relative "a${next}"\nrequire_relative "b${next}"\n`;
  const layers = Array.from({ length: 30 }, (_, at) => ["a", "b"].map((name) => [`${name}${at}.rb`, layer(at + 1)]));
  const run = cliIn({ "main.rb": layer(0), ...Object.fromEntries(layers.flat()), "a30.rb": "", "b30.rb": "" });
  const [entry] = JSON.parse(run("why", "a30.rb", "--all", "--format", "json").stdout).entries;
  expect([entry.chains.length, entry.complete]).toEqual([50, false]);
});

test("exits 1 where no entry loads the target, and names the lines that would", () => {
  const { status, stdout } = cli("why", "yaml");
  expect(status).toBe(1);
  expect(stdout).toMatch(/^No entry loads stdlib:yaml\.[^]*lib\/shop\/legacy.rb:1 +require "yaml"/);
});

test.each([
  ["shop/invoise", "lib/shop/invoice.rb"],
  ["Shop::Invoise", "Shop::Invoice"],
])("suggests a near name for %s", (typed, meant) => {
  expect(cli("why", typed)).toMatchObject({ status: 1, stdout: expect.stringContaining(`Did you mean\n  ${meant}\n`) });
});

test("does not hide a computed name that could load the target", () => {
  const run = cliIn({ "main.rb": "require ARGV.first", "a.rb": "" })("why", "a.rb", "--entry", "main.rb");
  expect(run).toMatchObject({ status: 1, stdout: expect.stringContaining("Not analysed\n  main.rb:1: ") });
});
