import { describe, expect, test } from "@jest/globals";
import { factsOf, loadsOf } from "./support/facts.ts";

describe("a load", () => {
  test.each([
    ['require "a"', '1 require "a" in file'],
    ["require 'a'", '1 require "a" in file'],
    ['require("a")', '1 require "a" in file'],
    ['require"a"', '1 require "a" in file'],
    ["require %q(a/b)", '1 require "a/b" in file'],
    ["require(%(a))", '1 require "a" in file'],
    ['require "\\x61\\u0062\\143"', '1 require "abc" in file'],
    ['require "\\u{61 62}"', '1 require "ab" in file'],
    ["require 'a\\\\b\\'c\\d'", '1 require "a\\\\b\'c\\\\d" in file'],
    ['require \\\n  "a"', '1 require "a" in file'],
    ['require(\n  # why\n  "a",\n)', '1 require "a" in file'],
    ['Kernel.require "a"', '1 require "a" in file'],
    ['::Kernel::require "a"', '1 require "a" in file'],
    ['Kernel\n  .require "a"', '2 require "a" in file'],
    ['self.require "a"', '1 require "a" in file'],
    ['require_relative "../a"', '1 require_relative "../a" in file'],
    ['require_dependency "a"', '1 require_dependency "a" in file'],
    ['load "a.rb", true', '1 load "a.rb" in file'],
    ['module M\n  autoload :A, "a"\nend', '2 autoload "a" in class'],
    ['M.autoload(:A, "a")', '1 autoload "a" in file'],
    ["autoload :A", "1 autoload ? in file"],
    ['require "a/#{b}"', "1 require ? in file"],
    ['require File.expand_path("a", __dir__)', "1 require ? in file"],
    ["%w[a b].each { require _1 }", "1 require ? in file"],
    ['x = 1; require "a" if x', '1 require "a" in file'],
    ['require "a" rescue nil', '1 require "a" in file'],
    ['begin\nrescue LoadError\n  require "a"\nend', '3 require "a" in file'],
    ['case x\nin Integer then require "a"\nend', '2 require "a" in file'],
    ['BEGIN { require "a" }', '1 require "a" in file'],
    ['class A\n  def b(c = require("a")) = c\nend', '2 require "a" in class > def'],
    ['class << self\n  def b\n    require "a"\n  end\nend', '3 require "a" in class > def'],
    ['puts <<~A\n  #{require "a"}\nA', '2 require "a" in file'],
    ['puts <<~A\n  # #{require "a"}\nA', '2 require "a" in file'],
    ['puts "\n# #{require "a"}\n"', '2 require "a" in file'],
    ['x = "\n# "; require "a"\n# "\n', '2 require "a" in file'],
    ['x = <<A\n__END__\nA\nrequire "a"', '4 require "a" in file'],
    ['=begin\n__END__\n=end\nrequire "a"', '4 require "a" in file'],
    ['load = 1\nload "a"', '2 load "a" in file'],
  ])("%j is found", (source, load) => {
    expect(loadsOf(source)).toEqual([load]);
  });

  test.each([
    '# require "a"',
    '=begin\nrequire "a"\n=end\n',
    '__END__\nrequire "a"',
    "puts 'require \"a\"'",
    'puts <<~A\n  require "a"\nA\n',
    "puts <<~'A'\n  #{require \"a\"}\nA\n",
    "params.require(:a)",
    'YAML.load "a"',
    'Bundler.require "a"',
    'gem "a", require: "b"',
    "def require(a) = a",
    "alias old_require require",
    'required "a"',
    "load",
    '/require "a"/',
  ])("%j is none", (source) => {
    expect(loadsOf(source)).toEqual([]);
    expect(factsOf(source).features).toEqual([]);
  });

  test.each([
    ['require "a"', true],
    ['  require("a") # why', true],
    ['require "a"; b', false],
    ['require "a" if b', false],
    ['b = require "a"', false],
    ['b =\n  require "a"', false],
    ['require "a"\r\n', true],
  ])("%j has its line to itself: %j", (source, isAlone) => {
    expect(JSON.stringify(factsOf(source).program).includes('"alone":true')).toBe(isAlone);
  });
});

describe("a file that is only skimmed", () => {
  test("is not parsed past its last load", () => {
    const facts = factsOf('require "a"\nclass B\n  ]\n', "loads");
    expect(facts).toMatchObject({ features: ["a"], defines: [] });
    expect(facts.problem).toBeUndefined();
  });

  test.each([
    'if x\nrequire "a"\nend\n',
    'def x\n  require "a"\nend\n',
    'x = <<A\nrequire "a"\nA\n',
    'require \\\n  "a"\n',
    'require "a" \\\n  "b"\n',
    'require "a"\n  .upcase\n',
    'require"a"\n',
    'require\t"a"\n',
    'Kernel.load "a"\n',
    'Kernel::require "a"\n',
    'self.load "a"\n',
    '=begin\nrequire "a"\n=end\n',
    '__END__\nrequire "a"\n',
    'require "a"',
  ])("has the loads of a full reading: %j", (source) => {
    expect(loadsOf(source, "loads")).toEqual(loadsOf(source));
  });
});

test("a template's loads stay on their lines", () => {
  const template = '<p>require "no"</p>\n<%# require "no" %><%% require "no" %>\n<% # why %><%- require "a" -%>\n';
  expect(loadsOf(template, "erb")).toEqual(['3 require "a" in file']);
});
