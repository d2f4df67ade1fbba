const ESCAPES = new Map(
  Object.entries({ a: "\x07", b: "\b", e: "\x1b", f: "\f", n: "\n", r: "\r", s: " ", t: "\t", v: "\v", "\n": "" }),
);
const SINGLE_QUOTE = /^(?::?'|%[qs](.))/s;
const CLOSERS = new Map(Object.entries({ "(": ")", "[": "]", "{": "}", "<": ">" }));
const MAX_CODE_POINT = 0x10ffff;

/** What follows a backslash in a double-quoted string. */
export function unescape(sequence: string): string {
  if (/^[ux]\{?[\da-f\s]+\}?$/i.test(sequence)) {
    const points = (sequence.match(/[\da-f]+/gi) ?? []).map((hex) => Math.min(parseInt(hex, 16), MAX_CODE_POINT));
    return points.map((point) => String.fromCodePoint(point)).join("");
  }
  return /^[0-7]+$/.test(sequence) ? String.fromCharCode(parseInt(sequence, 8)) : (ESCAPES.get(sequence) ?? sequence);
}

/** In single quotes a backslash escapes only itself and the quotes, and the grammar leaves it in the text. */
export function unescapeQuoted(text: string, source: string, start: number): string {
  const quote = SINGLE_QUOTE.exec(source.slice(start, start + 3));
  if (!quote) return text;
  const opener = quote[1] ?? "'";
  const escapable = ["\\", opener, CLOSERS.get(opener)];
  return text.replace(/\\(.)/gs, (pair, character: string) => (escapable.includes(character) ? character : pair));
}
