import type { Files, History } from "./git.ts";

export const GEMSPEC = { "shop.gemspec": 'Gem::Specification.new("shop", "1.0") { |spec| spec.summary = "A shop" }\n' };
const FILES_PER_PART = 25;

export function times<Item>(count: number, make: (index: number) => Item): Item[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

export function requires(features: string[]): string {
  return features.map((feature) => `require "${feature}"\n`).join("");
}

/** A gem of about this many files, in parts of which each builds on an earlier one. The change closes a cycle. */
export function generatedGem(fileCount: number): History {
  const partCount = Math.ceil(fileCount / FILES_PER_PART);
  const base: Files = { ...GEMSPEC, "lib/shop.rb": requires(times(partCount, (part) => `shop/part${part}`)) };
  for (let part = 0; part < partCount; part++) {
    const itemCount = Math.min(FILES_PER_PART, fileCount - part * FILES_PER_PART) - 1;
    base[`lib/shop/part${part}.rb`] = requires(times(itemCount, (item) => `shop/part${part}/item${item}`));
    for (let item = 0; item < itemCount; item++) {
      const [usedPart, usedItem] = item === 0 ? [part >> 1, 0] : [part, item - 1];
      const used = part + item === 0 ? [] : [`shop/part${usedPart}/item${usedItem}`];
      const body = classBody(`Item${item}`, `Part${usedPart}::Item${usedItem}`);
      base[`lib/shop/part${part}/item${item}.rb`] =
        `${requires(["json", ...used])}\nmodule Shop\nmodule Part${part}\n${body}end\nend\n`;
    }
  }
  const first = "lib/shop/part0/item0.rb";
  return { base, change: { [first]: requires(["shop/part0/item2"]) + (base[first] ?? "") } };
}

/** An ordinary class of 50 lines, whose methods use another. */
export function classBody(name: string, used: string): string {
  const method = (index: number): string => `
    # Gives the rows that pass the limit, or nothing where there are none.
    def rows_over_${index}(rows, limit: LIMIT)
      found = rows.select { |row| row[:total] > limit && !row[:hidden] }
      return if found.empty?

      found.map { |row| ${used}.new("#{label}-#{row[:id]}", total: row.fetch(:total, ${index})) }
    end
`;
  return `  class ${name}
    LIMIT = 100
    attr_reader :label, :options

    def initialize(label, **options)
      @label = label
      @options = options
    end

    def dump = JSON.generate(options.merge(label: label))
${times(5, method).join("")}  end
`;
}
