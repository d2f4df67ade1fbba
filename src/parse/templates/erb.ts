import { withoutTrailingComment } from "./comments.ts";

/** The Ruby inside an ERB template, with every piece of code on its original line. */
export function rubyOfErb(template: string): string {
  let ruby = "";
  let position = 0;
  for (;;) {
    const start = template.indexOf("<%", position);
    const end = start < 0 ? -1 : template.indexOf("%>", start + 2);
    if (end < 0) return ruby;
    const tag = template.slice(start + 2, end);
    ruby += lineEndsOf(template.slice(position, start));
    ruby += /^-?[%#]/.test(tag) ? lineEndsOf(tag) : `${codeOfTag(tag)};`;
    position = end + 2;
  }
}

function codeOfTag(tag: string): string {
  return withoutTrailingComment(tag.replace(/^(=+|-)/, "").replace(/-$/, ""));
}

function lineEndsOf(text: string): string {
  return text.replace(/[^\n]+/g, "");
}
