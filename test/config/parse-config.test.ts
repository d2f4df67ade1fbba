import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { defaultConfig } from "../../src/config/config.ts";
import { parseConfig } from "../../src/config/parse-config.ts";
import { UserError } from "../../src/user-error.ts";

const parse = (source: string | Buffer) => parseConfig(Buffer.from(source), "c.yml", "");
const budget = (body: string) => parse(`rules:\n  - budget: { ${body} }`).rules[0];

const FULL = `entries: [lib/shop.rb]
load_paths: [lib]
exclude: ["vendor/**"]
ruby: "3.1"
standalone: ["lib/café/**"]
loaders: { register_cop: autoload }
resolve: { toad: test/lookup/toad.rb }
severity: { dead-require: error, orphan-file: off }
rules:
  - name: core
    from: lib/core/**
    forbid: [lib/web/**, "net/**"]
    except: [{ from: lib/core/legacy.rb, to: net/http }]
    when: eager
    reason: The core must boot without Rack.
  - name: layering
    layers: [lib/web/**, [lib/db/**, lib/cache/**]]
  - name: light
    budget: { entry: lib/shop.rb, files: 80 }
`;

test("reads every key", () => {
  expect(parse(FULL)).toEqual({
    directory: "",
    file: "c.yml",
    entries: ["lib/shop.rb"],
    loadPaths: ["lib"],
    exclude: ["vendor/**"],
    ruby: "3.1",
    standalone: ["lib/café/**"],
    loaders: { register_cop: "autoload" },
    resolve: { toad: "test/lookup/toad.rb" },
    severity: { "dead-require": "error", "orphan-file": "off" },
    rules: [
      {
        type: "forbid",
        name: "core",
        line: 10,
        from: ["lib/core/**"],
        forbid: ["lib/web/**", "net/**"],
        except: [{ from: ["lib/core/legacy.rb"], to: ["net/http"] }],
        when: "eager",
        reason: "The core must boot without Rack.",
      },
      {
        type: "layers",
        name: "layering",
        line: 16,
        layers: [["lib/web/**"], ["lib/db/**", "lib/cache/**"]],
        except: [],
        when: "any",
      },
      { type: "budget", name: "light", line: 18, subject: { entry: "lib/shop.rb" }, limits: { files: 80 }, growth: {} },
    ],
  });
});

describe("as people save and type it", () => {
  test.each<[string, string | Buffer]>([
    ["a byte-order mark", `\ufeff${FULL}`],
    ["CRLF", FULL.replaceAll("\n", "\r\n")],
    ["CR", FULL.replaceAll("\n", "\r")],
    ["UTF-16LE", Buffer.from(`\ufeff${FULL}`, "utf16le")],
    ["UTF-16BE", Buffer.from(`\ufeff${FULL}`, "utf16le").swap16()],
    ["UTF-16 with no mark", Buffer.from(FULL, "utf16le")],
    ["a Latin-1 comment", Buffer.concat([Buffer.from(FULL), Buffer.from("# déjà", "latin1")])],
  ])("%s", (_, source) => expect(parse(source)).toEqual(parse(FULL)));

  test.each(["", "\ufeff", "# nothing\n", "---\n", "rules:\nexclude:\n"])("%j sets nothing", (source) => {
    expect(parse(source)).toEqual({ ...defaultConfig(), file: "c.yml" });
  });

  test.each<[string, Record<string, unknown>]>([
    ["ruby: 3.10", { ruby: "3.10" }],
    ["ruby: 3.0", { ruby: "3.0" }],
    ["ruby: 3.2.4", { ruby: "3.2" }],
    ["entries: ./lib/a.rb", { entries: ["lib/a.rb"] }],
    [
      "load_paths: [./lib/, ./, ../common//lib, app\\models]",
      { loadPaths: ["lib", ".", "../common/lib", "app/models"] },
    ],
    ["exclude: [./vendor/, 2024]", { exclude: ["vendor/**", "2024"] }],
    ["exclude: &x [a]\nstandalone: *x", { standalone: ["a"] }],
    [
      "rules:\n- &r { name: a, forbid: x }\n- { <<: *r, name: b }",
      { rules: [{ name: "a" }, { name: "b", forbid: ["x"] }] },
    ],
    ["rules:\n  forbid: pry", { rules: [{ name: "no pry", line: 1 }] }],
  ])("%j", (source, expected) => expect(parse(source)).toMatchObject(expected));
});

test("a budget takes sizes, counts and growth", () => {
  expect(
    budget(
      'trace: true, memory: 200MB, allocations: 1_000_000, growth: { files: 0, allocations: "5%", memory: 1.5 GiB }',
    ),
  ).toMatchObject({
    subject: { trace: true },
    limits: { memory: 200 * 2 ** 20, allocations: 1e6 },
    growth: { files: { amount: 0 }, allocations: { percent: 5 }, memory: { amount: 1.5 * 2 ** 30 } },
  });
});

describe("a fault is named with its line", () => {
  const laughs = Array.from({ length: 9 }, (_, n) => `a${n + 1}: &a${n + 1} [${`*a${n},`.repeat(9)}]`).join("\n");

  test.each<[string | Buffer, string]>([
    ["ruby: '3.1'\nloadpaths: [lib]", ':2: Unknown key "loadpaths". Did you mean "load_paths"?'],
    ["rules:\n  - name: a\n    forbids: [x]", ':3: Unknown key "forbids". Did you mean "forbid"?'],
    ["severity:\n  dead_require: error", ':2: Unknown key "dead_require". Did you mean "dead-require"?'],
    ["exclud:", ':1: Unknown key "exclud"'],
    ["rules:\n  - forbid: a\n    except:\n      - form: b", ':4: Unknown key "form". Did you mean "from"?'],
    ["severity:\n  dead-require: warn", ':2: "dead-require" must be one of off, notice, warning, error, not "warn".'],
    ["rules:\n  - forbid: pry, debug", "write a list as [a, b]"],
    ["rules:\n  - forbid: [“net/**”]", "has a curly quote"],
    ["rules:\n  - forbid: Shop::Web", "names a constant"],
    ["rules:\n\u00a0 - forbid: a", ":2: This line has a no-break space"],
    ["ruby:\u00a03.1", ":1: This line has a no-break space"],
    ["ruby: latest", ':1: "ruby" must be a Ruby version'],
    ["exclude:\n  - a\n  - /b", ':3: An item of "exclude" must be a relative path'],
    ["exclude: '!a'", "cannot be negated"],
    ["exclude:\n  - **/a", ":2: YAML reads **/a as an alias. Put a pattern"],
    ["rules:\n  - name: a", ":2: This rule needs one of forbid, layers and budget."],
    ["rules:\n  - forbid: []", ':2: "forbid" must not be empty.'],
    ["rules:\n  - { forbid: a, layers: [a, b] }", "has both forbid and layers"],
    ["rules:\n  - layers: [a, b]\n    from: a", ':3: "from" does not apply to a layers rule'],
    ["rules:\n  - layers: [a]", "needs at least two layers"],
    ["rules:\n  - { forbid: a, except: {} }", "needs from, to or both"],
    ["rules:\n  - budget: { entry: a.rb }", "sets no limit"],
    ["rules:\n  - budget: { files: 1 }", "needs either entry or trace"],
    ["rules:\n  - budget: { entry: a.rb, memory: 1MB }", "can limit memory only for a trace"],
    ["rules:\n  - budget: { entry: a.rb, files: -1 }", "must be a whole number"],
    ["rules:\n  - budget: { trace: true, memory: 200 }", "must be a size"],
    ["rules:\n  - { name: a, forbid: a }\n  - { name: a, forbid: b }", ':3: Two rules are named "a"'],
    ["rules: []\nrules: []", ":2: Map keys must be unique"],
    ["rules:\n\t- forbid: a", "Indent with spaces"],
    ["ruby: '3.1'\n---\nrules: []", ":2: A second YAML document"],
    ["- a", ":1: The configuration must be a mapping"],
    [Buffer.from("\nexclude: café", "latin1"), ":2: This line is neither UTF-8 nor UTF-16"],
    [`a0: &a0 [x]\n${laughs}`, "aliases expand more than 1000 times"],
    [`exclude: ${"[".repeat(20_000)}`, "c.yml:1:"],
  ])("%#", (source, message) => expect(() => parse(source)).toThrow(message));

  test("whatever the damage", () => {
    const junk = fc.string({ unit: fc.constantFrom(..."[]{}*&!:-,\"'\n #|<a1"), maxLength: 4 });
    const property = fc.property(fc.nat(FULL.length), fc.nat(20), junk, (at, length, text) => {
      try {
        parse(FULL.slice(0, at) + text + FULL.slice(at + length));
      } catch (error) {
        expect(error).toBeInstanceOf(UserError);
        expect((error as Error).message).toMatch(/^c\.yml:\d+: /);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});
