import fc from "fast-check";
import type { Files } from "../../support/repository.ts";

const LIBRARIES = [
  { feature: "securerandom", use: "SecureRandom.hex" },
  { feature: "time", use: 'Time.parse("2020-01-01")' },
  { feature: "shellwords", use: '"a b".shellescape' },
  { feature: "tmpdir", use: "Dir.tmpdir" },
  { feature: "tempfile", use: "Tempfile.name" },
  { feature: "fileutils", use: "FileUtils.pwd" },
];

const SPELLINGS = [
  (file: number) => `require "part_${file}"`,
  (file: number) => `require_relative "part_${file}"`,
  (file: number) => `require File.join(__dir__, "part_${file}.rb")`,
  (file: number) => `%w[${file}].each { |n| require "part_#{n}" }`,
  (file: number) => `require "part_${file}" unless defined?(Shop::Part${file})`,
  (file: number) => `require "part_${file}" if RUBY_ENGINE == "jruby"`,
];

export interface Shape {
  /** Requires that may point at an earlier file, and so close a cycle. */
  cycles: boolean;
  /** Uses of constants while files load, which may raise. */
  loadTimeUses: boolean;
}

/**
 * A small program: `main.rb` and a few files under `lib`, each with one class. Every class has a method `run`,
 * which uses other classes and the standard library.
 */
export function programs({ cycles, loadTimeUses }: Shape): fc.Arbitrary<Files> {
  return fc.integer({ min: 2, max: 6 }).chain((count) => {
    const anyFile = fc.nat(count - 1);
    const library = fc.constantFrom(...LIBRARIES);
    const fileAfter = (own: number) =>
      cycles ? anyFile : fc.integer({ min: Math.min(own + 1, count - 1), max: count - 1 });
    const loads = (own: number) =>
      fc.array(
        fc.oneof(
          {
            weight: 4,
            arbitrary: fileAfter(own).chain((file) => fc.constantFrom(SPELLINGS[0]!(file), SPELLINGS[1]!(file))),
          },
          {
            weight: 2,
            arbitrary: fc.tuple(fileAfter(own), fc.constantFrom(...SPELLINGS)).map(([file, spell]) => spell(file)),
          },
          { weight: 3, arbitrary: library.map(({ feature }) => `require "${feature}"`) },
          { weight: 1, arbitrary: anyFile.map((file) => `module Shop; autoload :Part${file}, "part_${file}"; end`) },
        ),
        { maxLength: own < 0 ? 6 : 3 },
      );
    const uses = fc.array(
      fc.oneof(
        anyFile.map((file) => `Shop::Part${file}.name`),
        library.map(({ use }) => use),
      ),
      { maxLength: 2 },
    );
    const early = fc.array(
      anyFile.map((file) => `Part${file}.name`),
      { maxLength: loadTimeUses ? 1 : 0 },
    );

    const part = (own: number) =>
      fc.tuple(loads(own), early, uses, fc.option(loads(own), { freq: 2 })).map(([before, atLoad, later, after]) => {
        const body = [
          ...atLoad.map((line) => `    ${line}`),
          "    def self.run",
          ...later.map((line) => `      ${line}`),
          "    end",
        ];
        const isLast = !cycles && own === count - 1;
        const keep = (lines: string[]) => lines.filter((line) => !(isLast && /part_/.test(line)));
        return [
          ...keep(before),
          "module Shop",
          `  class Part${own}`,
          ...body,
          "  end",
          "end",
          ...keep(after?.slice(0, 1) ?? []),
          "",
        ].join("\n");
      });
    const parts = Array.from({ length: count }, (_, own) => part(own));
    return fc.tuple(loads(-1), uses, ...parts).map(([requires, later, ...texts]) => ({
      ".require-diff.yml": 'entries: [main.rb]\nload_paths: [lib]\nruby: "3.1"\n',
      "main.rb": [
        ...requires.map((line) => line.replace(/(require_relative "|__dir__, ")/, "$1lib/")),
        "def run_main",
        ...later,
        "end",
        "",
      ].join("\n"),
      ...Object.fromEntries(texts.map((text, own) => [`lib/part_${own}.rb`, text])),
    }));
  });
}
