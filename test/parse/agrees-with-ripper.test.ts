import { expect, test } from "@jest/globals";
import { describeWith } from "../support/tools.ts";
import { standardLibrarySample } from "./support/corpus.ts";
import { factsOf, loadsOf } from "./support/facts.ts";
import { readByRipper } from "./support/loads.ts";

function read(source: string) {
  const { constantUses, defines, mentions, problem } = factsOf(source);
  expect(problem).toBeUndefined();
  const constants = [...constantUses.map(({ name }) => name), ...defines].flatMap((path) => path.split("::"));
  return { loads: loadsOf(source), constants: new Set(constants.filter(Boolean)), mentions };
}

function expectAgreement(sources: string[]) {
  const expected = readByRipper(sources);
  for (const [index, { loads, constants }] of expected.entries()) {
    const found = read(sources[index]!);
    expect(found.loads).toEqual(loads);
    // `self.class::A` is only a mention, and a bare `rescue` adds StandardError.
    expect(constants.filter((name) => !found.constants.has(name) && !found.mentions.includes(name))).toEqual([]);
    expect([...found.constants].filter((name) => !constants.includes(name) && name !== "StandardError")).toEqual([]);
  }
  return expected;
}

describeWith("ruby")("the loads and constants are those that Ripper finds", () => {
  test("in the standard library", () => {
    const found = expectAgreement(standardLibrarySample(150).map(({ text }) => text));
    expect(found.flatMap(({ loads }) => loads).length).toBeGreaterThan(100);
  });

  test.each([
    'out = +""\nout <<"text"\nSet',
    "a <<A\n#{b <<B}\n#{Set}\nB\nA",
    "a <<É\ntext\nÉ\nSet",
    "def b\n  c = 1; c ?1:Set\nend",
    "def a(&)\n  b(\n    Set,\n    &\n  )\nend",
    'def a(b) = puts "#{Set}"',
    "alias_method :☠, :exit\nSet",
    "class A\n  def super(b) = Set\n  def self(b) = 1\nend",
    "p(a: 1, defined?: Set)",
    "p [:$,, :$;, :!@], Set",
    "case a\nin {b: Set => c} if B then C\nin [*, D] then E\nelse F\nend",
    "A, (b, C::D), *e.f = Set, G",
    "a[B] ||= Set; C::D += E; f.g &&= H",
    "a[b: 1] = Set; a[&b] = 1",
    "a { |b| it + Set }",
    "def a(b = Set, c: D) = 1",
    "for a in Set do B end; C while D; END { E }",
  ])("in %j", (code) => {
    const [found] = expectAgreement([`${code}\nrequire "a"\n`]);
    expect(found).toMatchObject({ loads: [expect.any(String)], constants: expect.arrayContaining(["Set"]) });
  });
});
