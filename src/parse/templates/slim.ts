import { IndentedTemplate } from "./indented.ts";

const LINE_BREAK = /[,\\]$/;
const EMBEDDED_LANGUAGE = /(?:ruby|erb|javascript|css|s[ac]ss|less|coffee|markdown|textile|rdoc)(?=(?: [^\n:]*)?:)/y;
const TAG = /(?:[.#]*[\p{L}\d_](?:[\p{L}\d_/-]|:(?!\s))*|\.|(?=\*))+[<>']*/uy;
/** The `name=` of an attribute, or the `*` before a hash of attributes. */
const BEFORE_VALUE = /[ \t]*(?:[^\s"'<>/=()[\]{}*]+[ \t]*==?[ \t]*|\*(?=\S))/y;

/** The Ruby inside a Slim template, with every piece of code on its original line. */
export function rubyOfSlim(text: string): string {
  return new IndentedTemplate(text).toRuby(readLine);
}

function readLine(template: IndentedTemplate): void {
  if (template.take(/[|']|\/!/y)) template.readNested("text");
  else if (template.take(/<|\/\[|doctype\b/y)) template.readText();
  else if (template.take(/\//y)) template.readNested("comment");
  else if (template.take(/-/y)) template.readStatement(LINE_BREAK, "$&");
  else readTags(template);
}

function readTags(template: IndentedTemplate): void {
  // li.first: a href=url title="Buy" = name
  do {
    const language = template.take(EMBEDDED_LANGUAGE);
    if (language && template.take(/[^:]*:/y)) {
      template.readNested(language);
      return;
    }
    if (template.take(TAG) !== undefined) readAttributes(template);
  } while (template.take(/[ \t]*:[ \t]*/y));

  if (template.take(/[ \t]*==?[<>']*/y)) template.readStatement(LINE_BREAK, "$&");
  else if (template.take(/[ \t]*(?=[^\s/])/y) !== undefined) template.readNested("text");
}

function readAttributes(template: IndentedTemplate): void {
  const isWrapped = template.take(/[ \t]*[([{]/y) !== undefined;
  for (;;) {
    if (isWrapped) template.take(/\s*/y);
    if (!template.take(BEFORE_VALUE)) {
      // Between brackets, an attribute needs no value.
      if (!isWrapped || !template.take(/[^\s)\]}]+/y)) break;
    } else if (/["']/.test(template.ahead(1))) template.readGroup("text");
    else template.readExpression();
  }
  if (isWrapped) template.take(/[)\]}]/y);
}
