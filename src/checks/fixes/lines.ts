/** Ruby honours these only above the first line of code, and `#!` and `coding:` only in the first two lines. */
const MAGIC_COMMENT = /^#!|^\s*#.*(coding\s*[:=]|(frozen.string.literal|warn.indent|warn.past.scope)\s*:)/i;
/** Comments that instruct a tool about the whole file or a range of it, and describe no particular line. */
const DIRECTIVE = /^\s*#\s*(typed:|rbs_inline:|(rubocop|standard):(disable|enable|todo)\b|:(nocov|markup):|-\*-|vim?:)/;
const LICENCE = /copyright|\(c\) \d|©|licen[sc]e|warrant(y|ies)/i;
/** `#`, `#--` or `####`: a line that separates the paragraphs of a comment. */
const SEPARATOR = /^\s*#[\s#*=+-]*$|^=end/;

/** A source file's lines. Line numbers start at 1, and a line that the file does not have is blank. */
export class Lines {
  private readonly lines: string[];

  constructor(readonly text: string) {
    this.lines = text.split(/\r?\n/);
  }

  at(line: number): string {
    return this.lines[line - 1] ?? "";
  }

  isBlank(line: number): boolean {
    return this.at(line).trim() === "";
  }

  isComment(line: number): boolean {
    return /^\s*#/.test(this.at(line));
  }

  /** The first line of the comment that describes `line`, or `line` itself if there is none. */
  startOfDescription(line: number): number {
    let start = line;
    for (;;) {
      if (this.at(start - 1).startsWith("=end")) start = this.startOfBlockComment(start - 1);
      else if (this.isComment(start - 1) && !MAGIC_COMMENT.test(this.at(start - 1))) start -= 1;
      else break;
    }
    const comment = this.lines.slice(start - 1, line - 1);
    const prose = comment.findIndex((text) => !DIRECTIVE.test(text) && !SEPARATOR.test(text));
    if (prose < 0 || endsWithLicence(comment)) return line;
    return start + comment.slice(0, prose).findLastIndex((text) => DIRECTIVE.test(text)) + 1;
  }

  /** The last line of a comment that starts at the end of `line` and goes on below it, or `line` itself. */
  endOfTrailingComment(line: number): number {
    const column = this.at(line).indexOf("#");
    let end = line;
    while (column > 0 && this.isComment(end + 1) && this.at(end + 1).indexOf("#") >= column) end += 1;
    return end;
  }

  /** The nearest line above `line` that is not blank, or 0. */
  lastTextAbove(line: number): number {
    return this.lines.slice(0, line - 1).findLastIndex((text) => text.trim() !== "") + 1;
  }

  /** The first magic comment between `line` and the next line of code. */
  magicCommentBelow(line: number): number | undefined {
    for (let next = line + 1; next <= this.lines.length; next += 1) {
      if (MAGIC_COMMENT.test(this.at(next))) return next;
      if (this.at(next).startsWith("=begin")) while (next < this.lines.length && !/^=end/.test(this.at(next))) next++;
      else if (!this.isComment(next) && !this.isBlank(next)) break;
    }
    return undefined;
  }

  private startOfBlockComment(end: number): number {
    const start = this.lines.slice(0, end).findLastIndex((text) => text.startsWith("=begin")) + 1;
    return start === 0 ? end : start;
  }
}

function endsWithLicence(comment: string[]): boolean {
  const end = comment.findLastIndex((text) => !SEPARATOR.test(text)) + 1;
  const start = comment.slice(0, end).findLastIndex((text) => SEPARATOR.test(text)) + 1;
  return comment.slice(start, end).some((text) => LICENCE.test(text));
}
