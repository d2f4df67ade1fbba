/** Every word of a text that could name a constant, a method or a global. */
export function wordsOf(text: string): Set<string> {
  return new Set(text.match(/\$?[A-Za-z_]\w*[?!]?/g));
}
