import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { FUZZ } from "../parse/support/mutations.ts";
import { analysisOf, checkOf, gem } from "../support/engine.ts";

const METHODS = [...(await analysisOf({})).context.idioms.keys()].filter((name) => /^[a-z_]\w*[?!]?$/.test(name));
const ATOMS = `a b @a $a self nil true 0 -1 1.5 "" "shop/part" "../.." "*" "**/{a,b}[" "%s%" "(" :a :Part :run /./ [] {}
  __dir__ __FILE__ $LOAD_PATH RUBY_VERSION ENV A B A::B Part Object Kernel Module Class File Dir Pathname Bundler Rails
  Zeitwerk::Loader Zeitwerk::Loader.new Gem::Version ActiveSupport ActiveSupport::Autoload ActiveSupport::Concern
  Rails::Engine Rails::Application`.split(/\s+/);

/** Valid Ruby that calls the methods which the replay knows, on whatever receivers and arguments. */
const { body } = fc.letrec<Record<"value" | "call" | "statement" | "body", string>>((tie) => {
  const [value, body] = [tie("value"), tie("body")];
  const method = fc.constantFrom(...METHODS, "run");
  const constant = fc.constantFrom("A", "B", "A::B", "Part", "Object");
  const template = (text: string, ...parts: fc.Arbitrary<string>[]) =>
    fc.tuple(...parts).map((texts) => text.replace(/§(\d)/g, (_, index) => texts[index]!));
  const args = fc.array(value, { maxLength: 3 }).map((values) => values.join(", "));
  const nested = { maxDepth: 4, depthIdentifier: "code" };
  return {
    value: fc.oneof(
      nested,
      { weight: 6, arbitrary: fc.constantFrom(...ATOMS) },
      { weight: 3, arbitrary: tie("call") },
      template("[§0]", args),
      template("[*§0]", value),
      template("{ §0 => §1 }", value, value),
      template('"#{§0}/#{§1}"', value, value),
      template("((§0) §1 (§2))", value, fc.constantFrom("+", "<<", "/", "%", "==", "<", "&&", "||", "=~"), value),
      template("-> (a) { §0 }", value),
    ),
    call: fc.oneof(
      template("§0(§1)", method, args),
      template("(§0).§1(§2)", value, method, args),
      template("(§0).§1(§2) { |a, b| §3 }", value, method, args, value),
      template("(§0).§1(&(§2))", value, method, value),
    ),
    statement: fc.oneof(
      nested,
      { weight: 4, arbitrary: tie("call") },
      template("§0 = §1", fc.constantFrom("a", "b", "a, b", "@a", "$a", "A", "A::B"), value),
      template("§0 §1", fc.constantFrom("include", "extend", "prepend", "require", "load"), constant),
      template("class §0 < (§1)\n§2\nend", constant, value, body),
      template("module §0\n§1\nend", constant, body),
      template("class << (§0)\n§1\nend", value, body),
      template("def §0(a = 1, *b)\nrequire a\n§1\nend", fc.constantFrom("run", "self.run", "self.included"), value),
      template("if (§0)\n§1\nelse\n§2\nend", value, body, body),
      template("begin\n§0\nrescue LoadError\n§1\nend", body, body),
      template("(§0).each do |a|\n§1\nend", value, body),
    ),
    body: fc.array(tie("statement"), { minLength: 1, maxLength: 5 }).map((lines) => lines.join("\n")),
  };
});

const shopWith = (source: string) =>
  gem({ "lib/shop.rb": `require "shop/part"\n${source}\n`, "lib/shop/part.rb": "class Part; end\n" });

test("any load-time code is replayed to the end, and keeps what loaded before it", async () => {
  const property = fc.asyncProperty(body, async (source) => {
    const { entries, findings } = await checkOf(shopWith(`a = [1, "shop/part"]; b = "shop"\n${source}`));
    expect(entries[0]?.after).toBeGreaterThanOrEqual(2);
    expect(findings.filter(({ line }) => !(line >= 1))).toEqual([]);
  });
  await fc.assert(property, FUZZ);
});

const TEN = "%w[a b c d e f g h i j]";

test.each([
  ["endless recursion", "def go(a) = (require a; go(a); go(a); go(a); go(a))\ngo(ENV['A'])"],
  ["a block that calls itself", "go = -> { require ENV['A']; go.call; go.call }\ngo.call"],
  [
    "recursion through loops and branches",
    `go = -> (a) { next if a.b; a.each { |b| next if b.c; require b; (go.call(b) if b.d) if b.e } }\ngo.call(ENV)`,
  ],
  ["blocks within blocks", `${"ENV.each { |a| next if a.b; if a.c then ".repeat(70)}require a${" end }".repeat(70)}`],
  ["a string that doubles", `a = "a"\n${"a = a + a\n".repeat(60)}require a`],
  ["a list that doubles", `a = ["a"]\n${"a = [*a, *a]\n".repeat(60)}require a.join`],
  ["a list that nests", `a = ["a"]\n${"a = [a, a]\n".repeat(60)}require a.flatten.join`],
  ["a list that holds itself", `a = ["a"]\na << a\nrequire File.join(a)`],
  ["a billion turns", `${`${TEN}.each { |a| `.repeat(9)}require ENV[a]${" }".repeat(9)}`],
  ["a slow pattern", `require "${"a".repeat(60)}!".sub(/(a+)+$/, "")`],
  ["a glob of a million alternatives", `Dir["${"{a,b}".repeat(20)}"].each { |file| require file }`],
  ["modules that include each other", "module A; end\nmodule B; include A; end\nA.include B\nrequire A::C"],
])("%s ends, and is listed as not analysed", async (_, source) => {
  const { notAnalysed } = await checkOf(shopWith(source));
  expect(notAnalysed).toContainEqual(expect.objectContaining({ file: "lib/shop.rb" }));
});
