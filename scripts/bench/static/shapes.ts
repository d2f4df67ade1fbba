import { GEMSPEC, requires, times } from "./generated-gem.ts";
import type { Files, History } from "./git.ts";

interface Shape {
  size: number;
  about(size: number): string;
  history(size: number): History;
}

const feature = (index: number): string => `shop/f${index}`;

/** Graphs on which a careless algorithm turns quadratic or overflows the stack. */
export const SHAPES: Record<string, Shape> = {
  chain: {
    size: 20_000,
    about: (size) => `a chain of ${size} requires`,
    history: (size) => gem([0], size, (index) => (index + 1 < size ? [index + 1] : [])),
  },
  cycle: {
    size: 2000,
    about: (size) => `${size} files in one cycle`,
    history: (size) => ({
      base: gem([0], size, (index) => (index + 1 < size ? [index + 1] : [])).base,
      change: { [`lib/${feature(size - 1)}.rb`]: file(size - 1, [0]) },
    }),
  },
  wide: {
    size: 10_000,
    about: (size) => `a file with ${size} requires`,
    history: (size) => gem(times(size, Number), size, () => []),
  },
  entries: {
    size: 500,
    about: (size) => `${size} entries over a core of 500 files`,
    history: (size) => {
      const { base, change } = gem(times(500, Number), 500, () => []);
      base["shop.gemspec"] =
        `Gem::Specification.new("shop", "1.0") { |spec| spec.bindir = "exe"; spec.executables = Dir.children("exe") }\n`;
      for (let index = 0; index < size; index++)
        base[`exe/tool${index}`] = `#!/usr/bin/env ruby\nrequire "shop"\nF${index}.new\n`;
      return { base, change };
    },
  },
  dead: {
    size: 4400,
    about: (size) => `${size} files that each gain a dead require`,
    history: (size) => {
      const { base } = gem(times(size, Number), size, () => []);
      const change = times(
        size,
        (index) => [`lib/${feature(index)}.rb`, requires(["ipaddr"]) + file(index, [])] as const,
      );
      return { base, change: Object.fromEntries(change) };
    },
  },
  scripts: {
    size: 600,
    about: (size) => `${size} scripts over a core of as many files`,
    history: (size) => {
      const { base, change } = gem(times(size, Number), size, () => []);
      delete base["shop.gemspec"];
      for (let index = 0; index < size; index++) base[`s${index}.rb`] = `require_relative "lib/shop"\nF${index}.new\n`;
      return { base, change };
    },
  },
  ladder: {
    size: 2000,
    about: (size) => `a ladder of ${size} diamonds`,
    history: (size) =>
      gem([0], 3 * size + 1, (index) => {
        if (index === 3 * size) return [];
        return index % 3 === 0 ? [index + 1, index + 2] : [index + 3 - (index % 3)];
      }),
  },
};

/** The change adds a require to the last file, which is the deepest. */
function gem(roots: number[], count: number, requiredBy: (index: number) => number[]): History {
  const base: Files = { ...GEMSPEC, "lib/shop.rb": requires(roots.map(feature)) };
  for (let index = 0; index < count; index++) base[`lib/${feature(index)}.rb`] = file(index, requiredBy(index));
  const last = count - 1;
  return { base, change: { [`lib/${feature(last)}.rb`]: requires(["ostruct"]) + file(last, requiredBy(last)) } };
}

function file(index: number, required: number[]): string {
  const uses = required.map((other) => `F${other}`).join(", ");
  return `${requires(required.map(feature))}class F${index}\n  def parts = [${uses}]\nend\n`;
}
