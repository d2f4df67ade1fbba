import type { Language } from "web-tree-sitter";
import { addressOf } from "./address.ts";

/** Byte offsets in `struct TSLanguage`. */
const LANGUAGE = { productionCount: 28, maxAliases: 36, fieldSlices: 64, fieldEntries: 68, aliases: 84 };

/** What one rule of the grammar makes of its children, by their position among those that are not extras. */
export interface Production {
  fields: (string | undefined)[];
  /** The symbol that the child goes by, or 0 for its own. */
  aliases: number[];
}

export interface GrammarTables {
  /** By symbol. Undefined for punctuation and keywords. */
  namedTypes: (string | undefined)[];
  productions: Production[];
}

export function grammarTablesOf(language: Language, memory: DataView): GrammarTables {
  const [u16, u32] = [(at: number) => memory.getUint16(at, true), (at: number) => memory.getUint32(at, true)];
  const start = addressOf(language);
  const width = u16(start + LANGUAGE.maxAliases);

  const productionOf = (id: number): Production => {
    const aliasRow = u32(start + LANGUAGE.aliases) + 2 * id * width;
    const aliases = Array.from({ length: width }, (_, child) => u16(aliasRow + 2 * child));
    const fields = aliases.map((): string | undefined => undefined);
    const slice = u32(start + LANGUAGE.fieldSlices) + 4 * id;
    for (let index = 0; index < u16(slice + 2); index++) {
      const entry = u32(start + LANGUAGE.fieldEntries) + 4 * (u16(slice) + index);
      const isInherited = memory.getUint8(entry + 3) !== 0;
      if (!isInherited) fields[memory.getUint8(entry + 2)] ??= language.fields[u16(entry)] ?? undefined;
    }
    return { fields, aliases };
  };

  return {
    namedTypes: Array.from(language.types, (type, symbol) => (language.nodeTypeIsNamed(symbol) ? type : undefined)),
    productions: Array.from({ length: u32(start + LANGUAGE.productionCount) }, (_, id) => productionOf(id)),
  };
}
