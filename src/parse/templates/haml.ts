import { IndentedTemplate } from "./indented.ts";

/**
 * A line of code continues after a comma. It also continues while its lines end in ` |`, which the last line has too.
 */
const LINE_BREAK = /(?<=,)$|\s\|$(?<!\bdo\s*\|[^|]*\|)/;
const LAST_PIPE = / \|(?=[ \t]*$)(?<!\bdo\s*\|[^|\n]*\|)(?!.*\r?\n.* \|[ \t]*$)/gm;

/** The Ruby inside a Haml template, with every piece of code on its original line. */
export function rubyOfHaml(text: string): string {
  return new IndentedTemplate(text.replace(LAST_PIPE, "")).toRuby(readLine);
}

function readLine(template: IndentedTemplate): void {
  const filter = template.take(/:\w+/y);
  if (filter) template.readNested(filter.slice(1));
  else if (template.take(/-#/y)) template.readNested("comment");
  else if (template.take(/-/y)) template.readStatement(LINE_BREAK, "");
  else readTagOrText(template);
}

function readTagOrText(template: IndentedTemplate): void {
  // %a.button#buy{href: url}(title="Buy")[product]
  if (template.take(/(?:[%.#][\w:@/-]+)+/y)) {
    for (let next; /[{([]/.test((next = template.ahead(1)));) template.readGroup(next === "(" ? "text" : "arguments");
    template.take(/[<>]*/y);
  }
  if (template.take(/[!&]?(?:=(?!=)|~)/y)) template.readStatement(LINE_BREAK, "");
  else template.readText();
}
