export const MAX_FILE_BYTES = 4 * 1024 * 1024;
export const MAX_NESTING = 500;
export const MAX_PARSE_MILLISECONDS = 20_000;
export const MAX_PARSER_BYTES = 512 * 1024 * 1024;
export const MAX_CACHE_BYTES = 512 * 1024 * 1024;
export const MAX_CACHE_PACKS = 64;

export class LimitExceeded extends Error {}

export class NestedTooDeeply extends LimitExceeded {
  constructor() {
    super(`its code is nested more than ${MAX_NESTING} levels deep`);
  }
}

/** The parser ran out of time or memory, which depends on more than the file. */
export class ParserGaveUp extends LimitExceeded {}
