export const MAX_FILE_BYTES = 4 * 1024 * 1024;
/** Each token can become a node of the syntax tree, and a million of them take nearly a gigabyte. */
export const MAX_TOKENS = 1_000_000;
export const MAX_NESTING = 500;
export const MAX_PARSE_MILLISECONDS = 20_000;
/**
 * Files up to this size are parsed without a time limit, which needs an extra thread. They are quick even in the worst
 * case.
 */
export const MAX_UNTIMED_BYTES = 32 * 1024;
export const MAX_CACHE_BYTES = 512 * 1024 * 1024;
export const MAX_CACHE_PACKS = 64;

export class LimitExceeded extends Error {}

export class NestedTooDeeply extends LimitExceeded {
  constructor() {
    super("its code is nested too deeply");
  }
}

/** The parser ran out of time or memory. That depends on the machine, so another run may succeed. */
export class ParserGaveUp extends LimitExceeded {}
