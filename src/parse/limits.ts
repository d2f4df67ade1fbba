export const MAX_FILE_BYTES = 4 * 1024 * 1024;
export const MAX_NESTING = 500;
export const MAX_PARSE_MILLISECONDS = 20_000;

export class LimitExceeded extends Error {}
