import { withoutTrailingComment } from "./comments.ts";
import { rubyOfErb } from "./erb.ts";

const OPENS_BLOCK = /^(if|unless|case|while|until|for|begin)\b(?!.*\bend$)|\bdo\s*(\|[^|]*\|)?$/s;
const CONTINUES_BLOCK = /^(else|elsif|when|in|rescue|ensure|end)\b/;
const CLOSERS = new Map(Object.entries({ "(": ")", "[": "]", "{": "}", '"': '"', "'": "'" }));

/**
 * Reads a template in which indentation ends blocks, as in Haml and Slim. It collects the template's Ruby as one
 * program, with every piece of code on its original line.
 */
export class IndentedTemplate {
  private position = 0;
  private indent = 0;
  private ruby = "";
  /** How far into the template the line ends have been copied to `ruby`. */
  private copied = 0;
  /** The indentation of each block that still needs its `end`. */
  private readonly openBlocks: number[] = [];
  private readonly text: string;

  constructor(text: string) {
    this.text = text.replaceAll("\r\n", "\n");
  }

  /** Calls `readLine` at the first character of each line that an earlier call has not read. */
  toRuby(readLine: (template: IndentedTemplate) => void): string {
    while (this.position < this.text.length) {
      this.indent = this.take(/[ \t]*/y)?.length ?? 0;
      if (this.take(/\n/y)) continue;
      const continuesBlock = CONTINUES_BLOCK.test(/^-\s*(\w+)/.exec(this.ahead(40))?.[1] ?? "");
      this.closeBlocks(continuesBlock ? this.indent + 1 : this.indent);
      readLine(this);
      this.take(/[^\n]*\n?/y);
    }
    this.closeBlocks(0);
    return this.ruby;
  }

  /** Moves past a sticky pattern, if it matches here. */
  take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.position;
    const match = pattern.exec(this.text)?.[0];
    this.position += match?.length ?? 0;
    return match;
  }

  /** Reads the rest of the line as Ruby. `lineBreak` matches the end of a line that the next line continues. */
  readStatement(lineBreak: RegExp, replacement: string): void {
    const start = this.position;
    const takeLine = (): string => withoutTrailingComment(this.take(/[^\n]*/y) ?? "").trim();
    const lines = [takeLine()];
    while (lineBreak.test(lines.at(-1) ?? "") && this.take(/\n/y)) lines.push(takeLine());
    const code = lines.map((line) => line.replace(lineBreak, replacement)).join("\n");
    if (code.startsWith("end") && CONTINUES_BLOCK.test(code)) this.openBlocks.pop();
    if (OPENS_BLOCK.test(code)) this.openBlocks.push(this.indent);
    this.write(start, code);
  }

  /** Reads a bracket or a quote and its contents. They are either Ruby arguments, or text that may hold `#{}`. */
  readGroup(contents: "arguments" | "text"): void {
    const start = this.position;
    this.position = this.endOfGroup(start);
    if (contents === "text") this.interpolate(start);
    else this.write(start, `[${this.text.slice(start + 1, this.position - 1)}]`);
  }

  /** Reads Ruby up to a space or a closing bracket that is outside any brackets or quotes of its own. */
  readExpression(): void {
    const start = this.position;
    for (;;) {
      this.take(/(?:[,\\]\n\s*|[^\s()[\]{}"'])*/y);
      if (!CLOSERS.has(this.ahead(1))) break;
      this.position = this.endOfGroup(this.position);
    }
    this.write(start, this.text.slice(start, this.position));
  }

  /** Reads the rest of the line as text that may hold `#{}`. */
  readText(): void {
    const start = this.position;
    this.take(/[^\n]*/y);
    this.interpolate(start);
  }

  /** Reads the rest of the line and all the lines that are nested under it. Any other language is text. */
  readNested(language: string): void {
    const start = this.position;
    this.take(new RegExp(String.raw`[^\n]*(?:\n(?:[ \t]{${this.indent + 1}}[^\n]*|[ \t]*(?=\n)))*`, "y"));
    const nested = this.text.slice(start, this.position);
    if (language === "ruby") this.write(start, withoutTrailingComment(nested.trimEnd()));
    else if (language === "erb") this.write(start, rubyOfErb(nested));
    else if (language !== "comment") this.interpolate(start);
  }

  /** The next few characters. */
  ahead(length: number): string {
    return this.text.slice(this.position, this.position + length);
  }

  private interpolate(start: number): void {
    let end = start;
    for (const { index } of this.text.slice(start, this.position).matchAll(/(?<!\\)#\{/g)) {
      if (start + index < end) continue;
      end = this.endOfGroup(start + index + 1);
      this.write(start + index, `"${this.text.slice(start + index, end)}"`);
    }
    this.position = Math.max(this.position, end);
  }

  /** The position after the bracket or quote that closes the one at `start`. */
  private endOfGroup(start: number): number {
    const awaited: string[] = [];
    for (let at = start; at < this.text.length; at++) {
      const character = this.text.charAt(at);
      const innermost = awaited.at(-1);
      const isInString = innermost === '"' || innermost === "'";
      const opens = !isInString || (innermost === '"' && this.text.startsWith("#{", at - 1));
      const closer = opens ? CLOSERS.get(character) : undefined;
      if (character === "\\") at += 1;
      else if (character === innermost) awaited.pop();
      else if (closer) awaited.push(closer);
      if (awaited.length === 0) return at + 1;
    }
    return this.text.length;
  }

  private closeBlocks(indent: number): void {
    for (; (this.openBlocks.at(-1) ?? -1) >= indent; this.openBlocks.pop()) this.ruby += "end;";
  }

  private write(start: number, code: string): void {
    this.ruby += `${this.text.slice(this.copied, start).replace(/[^\n]+/g, "")}${code};`;
    this.copied = Math.max(this.copied, start);
    for (let count = code.split("\n").length; count > 1; count--)
      this.copied = this.text.indexOf("\n", this.copied) + 1 || this.text.length;
  }
}
