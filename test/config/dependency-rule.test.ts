import { describe, expect, test } from "@jest/globals";
import type { DependencyRule } from "../../src/config/config.ts";
import { compileRule, type Target } from "../../src/config/dependency-rule.ts";
import { unmatchedPatterns } from "../../src/config/unmatched-patterns.ts";
import { parseConfig } from "../../src/config/parse-config.ts";
import { pathMatcher } from "../../src/config/path-matcher.ts";

const configOf = (rule: string, directory = "") =>
  parseConfig(Buffer.from(`rules: [{ name: r, ${rule} }]`), "c.yml", directory);

function compile(rule: string, directory = "") {
  const config = configOf(rule, directory);
  return compileRule(config.rules[0] as DependencyRule, config);
}

test.each([
  ["", "lib", "lib/a/b.rb", true],
  ["", "lib", "library.rb", false],
  ["", "lib/*", "lib/a/b.rb", false],
  ["", "lib/*.rb", "lib/.a.rb", true],
  ["", "**/web", "a/.b/web/c.rb", true],
  ["", "lib/{a,b}", "lib/b/c.rb", true],
  ["", "packs/*/**", "packs/a/b/c.rb", true],
  ["", "app/(old)/[id].rb", "app/(old)/[id].rb", true],
  ["gems/[a]", "lib/*.rb", "gems/[a]/lib/a.rb", true],
  ["gems/a", "**", "gems/ab/a.rb", false],
  ["gems/a", "../b/**", "gems/b/a.rb", true],
  ["gems/a", "../../lib", "lib/a.rb", true],
])("in %j, %j against %j is %j", (directory, glob, file, expected) => {
  expect(pathMatcher({ directory }, [glob])(file)).toBe(expected);
});

describe("forbid", () => {
  test.each<[string, Target, boolean]>([
    ["lib/web", { id: "lib/web/page.rb" }, true],
    ["shop/web/**", { id: "lib/shop/web/page.rb", feature: "shop/web/page" }, true],
    ["net/**", { id: "stdlib:net/http" }, true],
    ["net/http.rb", { id: "stdlib:net/http" }, true],
    ["stdlib:csv", { id: "gem:csv" }, true],
    ["rack", { id: "gem:rack/utils" }, true],
    ["rack", { id: "gem:rackup" }, false],
    ["rails", { id: "gem:rails-html-sanitizer" }, false],
    ["activesupport", { id: "gem:active_support/core_ext/object" }, true],
    ["active_support/all", { id: "gem:active_support" }, false],
    ["aws-sdk-s3", { id: "gem:aws-sdk-s3/client" }, true],
    ["aws-sdk-*", { id: "gem:aws-sdk-s3" }, true],
    ["aws-sdk-*", { id: "gem:aws-sdk-s3/client" }, true],
    ["net-http", { id: "stdlib:net/http" }, true],
    ["net-http", { id: "stdlib:net/ftp" }, false],
    ["rubyzip", { id: "gem:zip", gem: "rubyzip" }, true],
    ["**/*.rb", { id: "stdlib:json" }, false],
  ])("%j against %j is %j", (pattern, target, expected) => {
    expect(compile(`forbid: "${pattern}"`).forbids("lib/a.rb", target)).toBe(expected);
  });

  test("applies to the files in `from`, within the configured folder", () => {
    const rule = compile("from: lib/core, forbid: [lib/web, json]", "gems/a");
    expect(["gems/a/lib/core/x.rb", "gems/a/lib/x.rb", "lib/core/x.rb"].map(rule.covers)).toEqual([true, false, false]);
    const ids = ["gems/a/lib/web/x.rb", "lib/web/x.rb", "stdlib:json"];
    expect(ids.map((id) => rule.forbids("gems/a/lib/core/x.rb", { id }))).toEqual([true, false, true]);
  });

  test("without `from`, lets a forbidden folder use itself and nothing else that is forbidden", () => {
    const rule = compile("forbid: [lib/old, json]");
    expect(["lib/old/b.rb", "stdlib:json"].map((id) => rule.forbids("lib/old/a.rb", { id }))).toEqual([false, true]);
    expect(rule.groupOf("lib/old/a.rb")).not.toBe(rule.groupOf("lib/a.rb"));
  });

  test("an exception excuses only its own files and targets", () => {
    const rule = compile(
      "forbid: [json, csv, erb], except: [{ from: a.rb, to: json }, { from: free.rb }, { to: erb }]",
    );
    const forbidden = (file: string) =>
      ["json", "csv", "erb"].filter((name) => rule.forbids(file, { id: `stdlib:${name}` }));
    expect(["a.rb", "b.rb", "free.rb"].map(forbidden)).toEqual([["csv"], ["json", "csv"], []]);
    expect(rule.groupOf("b.rb")).toBe(rule.groupOf("c.rb"));
    expect(rule.groupOf("b.rb")).not.toBe(rule.groupOf("a.rb"));
  });
});

test("a layer may depend only on itself and those after it, and a file is in the first that matches", () => {
  const rule = compile("layers: [[lib/web, rack], lib/db, lib]");
  const ids = ["lib/web/a.rb", "gem:rack", "lib/db/a.rb", "lib/a.rb", "other.rb"];
  const forbidden = (file: string) => ids.filter((id) => rule.forbids(file, { id }));
  expect(["lib/web/x.rb", "lib/db/x.rb", "lib/x.rb", "x.rb"].map(forbidden)).toEqual([
    [],
    ids.slice(0, 2),
    ids.slice(0, 3),
    [],
  ]);
});

test.each([
  ["from: lib/core, forbid: [lib/web, pry, net/**], except: { to: json }", []],
  ["from: lib/cor, forbid: [lib/wbe/**, gone.rb]", ["from: lib/cor", "forbid: lib/wbe/**", "forbid: gone.rb"]],
  ["layers: [lib/web, lib/db]", ["layers: lib/db"]],
  ["forbid: json, except: { from: lib/old.rb, to: csv }", ["except: lib/old.rb", "except: csv"]],
])("in %j, what matches nothing is %j", (rule, expected) => {
  expect(unmatchedPatterns(configOf(rule), ["lib/core/a.rb", "lib/web/a.rb"], [{ id: "stdlib:json" }])).toEqual(
    expected.map((pattern) => `In the rule \`r\`, \`${pattern}\` matches nothing. Correct or remove it.`),
  );
});
