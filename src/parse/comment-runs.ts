import type { ParseRuby, SyntaxTree } from "./syntax-node.ts";

const COMMENT_OR_HEREDOC = /\n[ \t]*#(?!\{)[^\n]*|<<[~-]["']?([A-Za-z_]\w*)/g;

/**
 * Documentation can be a third of a library's text, so each run of comment lines goes to the parser as one `#` and
 * empty lines. Such lines may also be part of a string. The tree tells, and then the text is parsed as it is.
 */
export function parseSkippingComments(source: string, parse: ParseRuby): SyntaxTree {
  const { text, markers } = withoutCommentRuns(source);
  const tree = parse(text);
  const isFaithful = tree.errorLine === undefined && markers.every((marker) => tree.comments.has(marker));
  return isFaithful || markers.length === 0 ? tree : parse(source);
}

function withoutCommentRuns(source: string): { text: string; markers: number[] } {
  const pattern = new RegExp(COMMENT_OR_HEREDOC);
  const markers: number[] = [];
  let text = "";
  let copied = 0;
  for (let match; (match = pattern.exec(source));) {
    const heredoc = match[1];
    if (heredoc !== undefined) {
      // A wrong guess at its end costs only time.
      const end = source.indexOf(`${heredoc}\n`, pattern.lastIndex);
      if (end < 0) break;
      pattern.lastIndex = end;
    } else {
      const continuesRun = markers.length > 0 && match.index === copied;
      text += continuesRun ? "\n" : `${source.slice(copied, match.index)}\n#`;
      if (!continuesRun) markers.push(text.length - 1);
      copied = pattern.lastIndex;
    }
  }
  return { text: text + source.slice(copied), markers };
}
