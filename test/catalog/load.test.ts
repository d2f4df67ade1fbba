import { describe, expect, test } from "@jest/globals";
import type { Feature } from "../../src/catalog/catalog.ts";
import { catalogFor } from "../../src/catalog/load.ts";
import { parseMethod } from "../../src/catalog/names.ts";

const catalog = catalogFor("3.1");

function feature(name: string, ruby = "3.1"): Feature {
  const found = catalogFor(ruby).feature(name);
  if (!found) throw new Error(`${name} is not catalogued`);
  return found;
}

describe("the supported versions", () => {
  test.each([
    [undefined, "3.1"],
    ["nonsense", "3.1"],
    ["2.7", "3.1"],
    ["3", "3.1"],
    ["3.3.4", "3.3"],
    ["3.10", "3.4"],
    ["9.0", "4.0"],
  ])("for %s run from %s to the newest", (lowest, first) => {
    const { rubies } = catalogFor(lowest);
    expect([rubies[0], rubies.at(-1)]).toEqual([first, "4.0"]);
  });

  test("decide what needs no require", () => {
    const on = (ruby: string) => [
      catalogFor(ruby).coreConstant("Set"),
      catalogFor(ruby).coreMethod(parseMethod("Time#iso8601")),
      catalogFor(ruby).coreConstant("Pathname"),
    ];
    expect(on("3.1")).toEqual(["sometimes", "sometimes", "sometimes"]);
    expect(on("3.2")).toEqual(["always", "sometimes", "sometimes"]);
    expect(on("3.4")).toEqual(["always", "always", "sometimes"]);
    expect(on("4.0")).toEqual(["always", "always", "always"]);
  });

  test("end before an upper bound", () => {
    const bounded = catalogFor("3.2", "4.0");
    expect(bounded.rubies).toEqual(["3.2", "3.3", "3.4"]);
    expect([bounded.formerLibrary("csv")?.since, bounded.formerLibrary("logger")]).toEqual(["3.4", undefined]);
    expect(catalogFor("2.6", "3.0").rubies).toEqual(["3.1"]);
  });

  test("decide what is built in", () => {
    expect([feature("set").builtIn, feature("set", "3.2").builtIn]).toEqual([false, true]);
  });

  test("decide what a feature is sure to load", () => {
    expect(feature("json").loads).not.toContain("stdlib:ostruct");
    expect(feature("socket").loads).toContain("stdlib:io/wait");
    expect(feature("json").mayLoad).toContain("stdlib:ostruct");
    expect(feature("json", "3.4").mayLoad).not.toContain("stdlib:ostruct");
  });
});

describe("a feature", () => {
  test.each([
    ["time", "Time.parse"],
    ["tmpdir", "Dir.mktmpdir"],
    ["date", "Time#to_date"],
    ["io/console", "IO#noecho"],
    ["random/formatter", "Random.alphanumeric"],
    ["psych", "Class#yaml_tag"],
    ["active_support/core_ext/date/calculations", "DateTime.yesterday"],
    ["bigdecimal/util", "String#to_d"],
    ["active_support/core_ext/object/blank", "Object#blank?"],
    ["active_support/core_ext/date/acts_like", "Date#acts_like_date?"],
  ])("%s adds %s", (name, method) => {
    expect(feature(name).methods).toContainEqual(parseMethod(method));
  });

  test("is not credited with a method that it only overrides, nor with what RubyGems defines", () => {
    expect(catalog.methodProviders("getaddress")).toEqual([]);
    expect(catalog.methodProviders("full_gem_path")).toEqual([]);
    expect(feature("bundler").constants).not.toContain("Gem::Source");
  });

  test("is not credited with what it loads", () => {
    expect(feature("tempfile").loads).toEqual(expect.arrayContaining(["stdlib:tmpdir", "stdlib:fileutils"]));
    expect(feature("tempfile").constants).not.toContain("FileUtils");
    expect(feature("tempfile").methods).toEqual([]);
  });

  test.each(["thread", "fiber", "enumerator", "rational", "complex", "rubygems"])("%s is built in", (name) => {
    expect(feature(name).builtIn).toBe(true);
  });

  test.each(["monitor", "rbconfig", "readline", "irb", "socket", "pathname"])("%s is not built in", (name) => {
    expect(feature(name, "4.0").builtIn).toBe(false);
  });

  test.each([
    "json/add/core",
    "optparse/time",
    "resolv-replace",
    "active_support/core_ext/range/compare_range",
    "active_support/time",
  ])("%s has an effect", (name) => {
    expect(feature(name).hasEffect).toBe(true);
  });

  test.each(["json", "yaml", "erb", "cgi", "time", "pp", "net/https", "active_support/core_ext/object/blank"])(
    "%s has no effect, nor has anything that it loads",
    (name) => {
      const all = [name, ...feature(name).mayLoad.map((id) => id.replace(/^\w+:/, ""))];
      expect(all.filter((each) => feature(each).hasEffect)).toEqual([]);
    },
  );

  test.each([
    ["csv", { name: "csv", since: "3.4" }],
    ["bigdecimal/util", { name: "bigdecimal", since: "3.4" }],
    ["kconv", { name: "nkf", since: "3.4" }],
    ["net/smtp", { name: "net-smtp", since: "3.1" }],
    ["logger", { name: "logger", since: "4.0" }],
    ["readline", { name: "readline", since: "4.0" }],
    ["irb/completion", { name: "irb", since: "4.0" }],
    ["rdoc/task", { name: "rdoc", since: "4.0" }],
    ["cgi/cookie", { name: "cgi", since: "4.0" }],
    ["net/telnet", { name: "net-telnet", since: "2.3" }],
    ["webrick/https", { name: "webrick", since: "3.0" }],
    ["cgi/escape", undefined],
    ["net/http", undefined],
  ])("%s is now in the gem %j", (name, gem) => {
    expect(catalog.formerLibrary(name)).toEqual(gem);
  });

  test("may be standard without being catalogued", () => {
    expect([catalog.isStandard("uri/generic"), catalog.feature("uri/generic")]).toEqual([true, undefined]);
  });

  test.each(["rack", "rake", "minitest", "constructor", "__proto__", "", "net/", "json logger"])(
    "%j is unknown",
    (name) => {
      expect([catalog.isStandard(name), catalog.feature(name)]).toEqual([false, undefined]);
    },
  );
});

describe("the core", () => {
  test.each([
    ["Errno::ENOENT", "always"],
    ["Gem::Version", "always"],
    ["Monitor", "always"],
    ["File::RDONLY", "always"],
    ["Object::String", "always"],
    ["Date", "never"],
    ["Bundler", "never"],
  ])("has the constant %s: %s", (name, availability) => {
    expect(catalog.coreConstant(name)).toBe(availability);
  });

  test.each([
    ["Array#each_slice", "always"],
    ["File.read", "always"],
    ["Time.name", "always"],
    ["Random.rand", "always"],
    ["Array#to_set", "sometimes"],
    ["Time.parse", "never"],
    ["Array.each_slice", "never"],
  ])("has the method %s: %s", (method, availability) => {
    expect(catalog.coreMethod(parseMethod(method))).toBe(availability);
  });

  test("knows the superclasses of libraries' classes", () => {
    const classes = ["DateTime", "Net::HTTP", "Date", "Shop"];
    expect(classes.map((name) => catalog.superclassOf(name))).toEqual(["Date", "Net::Protocol", undefined, undefined]);
  });

  test("knows its ancestors", () => {
    expect(catalog.coreAncestors("Array")).toEqual(["Enumerable", "Object", "Kernel", "BasicObject"]);
    expect(catalog.coreAncestors("constructor")).toEqual([]);
  });

  test("tells a common method name from the sign of a feature", () => {
    const names = ["each", "parse", "to_json", "to_set", "shellescape", "squish"];
    expect(names.filter((name) => catalog.isCommonMethodName(name))).toEqual(["each", "parse"]);
    expect(catalogFor("3.2").isCommonMethodName("to_set")).toBe(true);
  });
});

describe("providers", () => {
  const names = (features: readonly Feature[]) => features.map(({ name }) => name);

  test.each([
    ["DateTime", "date"],
    ["YAML", "yaml"],
    ["Digest::SHA256", "digest"],
    ["CGI", "cgi"],
    ["OptionParser", "optparse"],
    ["IPSocket", "socket"],
    ["Net::ReadTimeout", "net/http"],
    ["REXML::Document", "rexml/document"],
    ["ActiveSupport::Concern", "active_support/concern"],
  ])("of %s start with %s", (constant, name) => {
    expect(catalog.constantProviders(constant)[0]?.name).toBe(name);
  });

  test.each([
    ["to_json", "json"],
    ["to_yaml", "yaml"],
    ["uuid", "securerandom"],
    ["blank?", "active_support/core_ext/object/blank"],
    ["pluralize", "active_support/core_ext/string/inflections"],
    ["index_by", "active_support/core_ext/enumerable"],
  ])("of the method %s start with %s", (method, name) => {
    expect(catalog.methodProviders(method)[0]?.feature.name).toBe(name);
  });

  test("of a global", () => {
    expect(names(catalog.globalProviders("$CHILD_STATUS"))).toEqual(["English"]);
    expect(catalog.globalProviders("$stdout")).toEqual([]);
  });

  test("end with those that only autoload the constant", () => {
    expect(names(catalog.constantProviders("OpenSSL"))).toEqual(["openssl", "net/http"]);
  });

  test("leave out a feature that only reopens the class", () => {
    expect(names(catalog.constantProviders("Date"))).toEqual(["date"]);
  });

  test("are none for the constants of other gems", () => {
    expect(feature("active_support/i18n").constants).toContain("I18n");
    expect(catalog.constantProviders("I18n")).toEqual([]);
    expect(catalog.constantProviders("SortedSet")).toEqual([]);
    expect(names(catalog.indirectProviders("SortedSet"))).toEqual(["set"]);
  });
});

test("a booted Rails has loaded the core extensions and some of the standard library", () => {
  const loaded = ["gem:active_support/core_ext/object/blank", "stdlib:json", "stdlib:securerandom"];
  expect(catalog.loadedByRails).toEqual(expect.arrayContaining(loaded));
  expect(catalog.loadedByRails).not.toContain("stdlib:csv");
});
