import { execFileSync } from "node:child_process";
import { beforeAll, expect, test } from "@jest/globals";
import { Features } from "../../src/catalog/features.ts";
import { describeWith } from "../support/tools.ts";

const FEATURES = `English benchmark bigdecimal/util cgi date digest digest/sha2 erb fileutils forwardable io/console json
  logger monitor net/http ostruct pp securerandom set shellwords stringio tempfile thread time timeout tmpdir uri yaml`;

// Shares no code with the generator's probe. It prints each claim that does not hold.
const CHECK = String.raw`
  name, *claims = ARGV
  holds = lambda do |claim|
    case claim
    when /\Astdlib:(.*)/ then !require($1)
    when /\A\$/ then global_variables.include?(claim.to_sym)
    when /\A([\w:]+)#(.*)/ then Object.const_get($1).then { _1.instance_methods + _1.private_instance_methods }.include?($2.to_sym)
    when /\A([\w:]+)\.(.*)/ then Object.const_get($1).respond_to?($2, true)
    else Object.const_defined?(claim)
    end
  rescue NameError
    false
  end
  puts claims.grep(/\A\w+\z/).select(&holds).map { "#{_1} needs no require" }
  require name
  puts claims.reject(&holds)
`;

// Without RubyGems, a newer copy of a library that happens to be installed stays out of it.
const ruby = (...parameters: string[]) =>
  execFileSync("ruby", ["--disable-gems", "-W0", ...parameters], { encoding: "utf8", env: { PATH: process.env.PATH } });

describeWith("ruby")("the catalogue and the Ruby that is installed", () => {
  let version: string;
  beforeAll(() => {
    version = ruby("-e", "print RUBY_VERSION").split(".", 2).join(".");
  });

  test.each(FEATURES.split(/\s+/))("agree on %s", (name) => {
    const feature = new Features([version]).get(name);
    if (!feature) throw new Error(`${name} is not catalogued`);
    if (feature.bundledGem && feature.bundledGem.since <= version) {
      expect(ruby("-e", "begin; require ARGV[0]; rescue LoadError; print :gone; end", name)).toBe("gone");
    } else if (feature.builtIn) {
      expect(ruby("-e", "print(!require(ARGV[0]) || Object.const_defined?(ARGV[0].capitalize))", name)).toBe("true");
    } else {
      // Inner constants differ between patch releases and platforms.
      const constants = feature.constants.filter((constant) => !constant.includes("::"));
      const methods = feature.methods.map(({ owner, name, singleton }) => `${owner}${singleton ? "." : "#"}${name}`);
      const claims = [...feature.loads, ...constants, ...feature.globals, ...methods];
      expect(claims).not.toEqual([]);
      expect(ruby("-e", CHECK, name, ...claims)).toBe("");
    }
  });

  test("would be seen to disagree", () => {
    const wrong = ["stdlib:csv", "Shop", "$SHOP", "Time#shop", "Time.shop"];
    const output = ruby("-e", CHECK, "time", "String", "Time.parse", ...wrong);
    expect(output.trim().split("\n")).toEqual(["String needs no require", ...wrong]);
  });
});
