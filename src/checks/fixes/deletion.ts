import type { Lines } from "./lines.ts";

/** Why deleting a line that holds only a require would change what a comment means, if it would. */
export function whyNotDelete(line: number, lines: Lines): string | undefined {
  const magicComment = lines.magicCommentBelow(line);
  if (magicComment !== undefined) {
    return `Ruby ignores the magic comment on line ${magicComment} because code comes before it, and deleting this line could turn it on`;
  }
  const description = lines.startOfDescription(line);
  if (description < line) {
    return `the comment on line ${description} may explain it; if the comment is out of date, delete both`;
  }
  if (lines.endOfTrailingComment(line) > line) {
    return `its comment continues on line ${line + 1}; if the comment is out of date, delete both`;
  }
  return undefined;
}
