const STRING_OR_COMMENT = /"(?:[^"\\]|\\.)*"?|'[^']*'?|(?<!\S)#(?!\{).*/g;

/** A comment ends with its piece of the template, but in plain Ruby it would hide the next piece on the same line. */
export function withoutTrailingComment(code: string): string {
  const lastLine = code.lastIndexOf("\n") + 1;
  return (
    code.slice(0, lastLine) +
    code.slice(lastLine).replace(STRING_OR_COMMENT, (text) => (text.startsWith("#") ? "" : text))
  );
}
