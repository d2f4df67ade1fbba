// A report quotes a pull request, whose author chooses every file name, feature and reason in it.

/** Controls, line separators, lone surrogates, and the marks that reorder or hide text. */
const INVISIBLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}\u200b\ufeff]/gu;

/**
 * Words that GitHub turns into mentions, references, links, emoji or mathematics. It finds them after parsing, so a
 * backslash does not stop it; only code does.
 */
const LIVE_WORD = /[@$]|#\w|:\/\/|www\.|gh-\d|:[\w+-]+:|\b[\da-f]{7,40}\b/i;

interface Span {
  text: string;
  isCode: boolean;
}

/** One line that neither a terminal nor a workflow's log acts on. A control character is written as its Ruby escape. */
export function printable(text: string): string {
  return visible(text).replace(/^(\s*):(?=:)/, `$1${spell(":")}`);
}

/** As `printable`, for text that never starts a line, where `::Shop` can stay as it is. */
export function visible(text: string): string {
  return text.replace(INVISIBLE, spell).replaceAll("##[", `##${spell("[")}`);
}

/** Markdown that shows `text` as code. It is safe in a table's cell and in a link's text. */
export function code(text: string): string {
  // Even inside a code span, these would end the span, end a cell, or make a link's text a link definition.
  return visible(text)
    .split(/([`|]|\](?=:))/)
    .map((part, index) => (index % 2 === 1 ? `<code>${entity(part)}</code>` : part && codeSpan(part)))
    .join("");
}

/** Markdown for a sentence in which backticks mark code and nothing else has a meaning. */
export function prose(text: string): string {
  return spansOf(visible(text.trim().replace(/\s*\n\s*/g, " ")))
    .map((span) => (span.isCode ? code(span.text) : plain(span.text)))
    .join("")
    .replace(/^([-+=:])/, "\\$1")
    .replace(/^(\d+)([.)])/, "$1\\$2");
}

/** Text for an HTML element or a quoted attribute. In a comment it belongs inside `<code>`, where no mention fires. */
export function html(text: string): string {
  return visible(text).replace(/[&<>"'`|]/g, entity);
}

/** Text for a quoted Mermaid label, which would otherwise be read as Markdown and HTML. */
export function mermaidLabel(text: string): string {
  return visible(text).replace(/[^\p{L}\p{N}./_-]|(?<![a-z\d])_|_(?![a-z\d])|(?<=www)\./giu, (character) =>
    entity(character).slice(1),
  );
}

/** A path as part of an address, with nothing left in it that could end a Markdown link. */
export function urlPath(path: string): string {
  const encode = (segment: string): string =>
    encodeURIComponent(segment).replace(/[!'()*~]/g, (character) => `%${character.charCodeAt(0).toString(16)}`);
  // A browser would resolve `..`, however it is encoded, and so leave the repository.
  const segments = path.split("/").filter((segment) => !/^\.{0,2}$/.test(segment));
  return segments.map((segment) => encode(segment.replace(/\p{Cs}/gu, "\ufffd"))).join("/");
}

/** Markdown takes a space off each end of a span that has one at both. */
function codeSpan(text: string): string {
  return /^ +[^ ]/.test(text) && text.endsWith(" ") ? `\` ${text} \`` : `\`${text}\``;
}

function spansOf(text: string): Span[] {
  const spans: Span[] = [];
  const add = (span: Span): void => {
    const last = spans.at(-1);
    // Two code spans that touch would be read as one with a double backtick in it.
    if (last?.isCode === span.isCode) last.text += span.text;
    else if (span.text) spans.push(span);
  };
  text.split(/`([^`]+)`/).forEach((part, index) => {
    if (index % 2 === 1) add({ text: part, isCode: true });
    else for (const word of part.split(/( +)/)) add({ text: word, isCode: LIVE_WORD.test(word) });
  });
  return spans;
}

function plain(text: string): string {
  return text.replace(/[\\*_[\]<>&~#!]/g, "\\$&").replace(/[`|]/g, entity);
}

function entity(character: string): string {
  return `&#${character.codePointAt(0)};`;
}

function spell(character: string): string {
  const hex = character.charCodeAt(0).toString(16).toUpperCase();
  return hex.length <= 2 ? `\\x${hex.padStart(2, "0")}` : `\\u${hex.padStart(4, "0")}`;
}
