import { expect, test } from "@jest/globals";
import { factsOf } from "./support/facts.ts";

test("definitions are named by their lexical nesting", () => {
  const facts = factsOf("module A\n  class B::C < D\n    E = 1\n    ::F ||= 2\n  end\nend");
  expect(facts.defines).toEqual(["A", "A::B::C", "A::B::C::E", "F"]);
  expect(facts.scopeParents).toEqual([0, 0, 1]);
});

test("a use says where it is, when it runs, and whether its absence is expected", () => {
  const source = "class A\n  B::C\n  def d = ::E\n  F if defined?(F)\n  begin; G; rescue NameError; end\nend";
  expect(factsOf(source).constantUses).toEqual([
    { name: "B::C", line: 2, scope: 1 },
    { name: "::E", line: 3, scope: 1, later: true },
    { name: "F", line: 4, scope: 1, guarded: true },
    { name: "G", line: 5, scope: 1, guarded: true },
    { name: "NameError", line: 5, scope: 1 },
  ]);
});

test("a method's receiver is kept where it is known", () => {
  expect(factsOf('x = 1\nTime.parse(x)\n"a".squish\nx.to_json\nx.map(&:to_d)\npp $stdout')).toMatchObject({
    methodUses: [
      { name: "parse", on: "Time" },
      { name: "squish", on: "#String" },
      { name: "to_json", on: undefined },
      { name: "map" },
      { name: "to_d" },
      { name: "pp", on: "self" },
    ],
    globalUses: [{ name: "$stdout", line: 6 }],
  });
});

test("a check for one method guards that method alone", () => {
  const { methodUses } = factsOf("x = 1\nx.a.b if x.respond_to?(:a)");
  expect(methodUses.filter(({ guarded }) => guarded).map(({ name }) => name)).toEqual(["a"]);
});

test("macros declare methods", () => {
  expect(factsOf("class A\n  attr_reader :b\n  def c=(d); end\nend").methodNames).toEqual(["b", "c="]);
});

test("the words of a string count as mentions only where strings are evaluated", () => {
  expect(factsOf('puts "Set.new"').mentions).toEqual([]);
  expect(factsOf("class_eval <<~RUBY\n  # Note\n  Set.new\nRUBY\n").mentions).toEqual(["Note", "Set", "new"]);
});

test("only a computed constant lookup is reflection", () => {
  expect(factsOf("Object.const_get(name)").reflects).toBe(true);
  expect(factsOf('Object.const_get("Set")')).not.toHaveProperty("reflects");
});

test("ignore comments and the first line of code are found among other comments", () => {
  const source = '# a\n# b\n\nrequire "a" # require-diff:ignore dead-require, double-load\n# require-diff:ignore\n';
  expect(factsOf(source)).toMatchObject({
    firstCodeLine: 4,
    ignores: [
      { line: 4, kinds: ["dead-require", "double-load"] },
      { line: 5, kinds: [] },
    ],
  });
});

test("a top-level statement counts only where it starts its line", () => {
  expect(factsOf("\ufeffa; b\n  c(\n1); d\nif e\n  f\nend\n").statementLines).toEqual([1, 2, 4]);
});

test("a template in another language yields its words", () => {
  expect(factsOf("%p= Money.format(x)", "words").mentions).toEqual(["p", "Money", "format", "x"]);
});
