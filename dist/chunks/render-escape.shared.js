import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);

// src/render/escape.ts
var INVISIBLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}\u200b\ufeff]/gu;
var LIVE_WORD = /[@$]|#\w|:\/\/|www\.|gh-\d|:[\w+-]+:|\b[\da-f]{7,40}\b/i;
function printable(text) {
  return visible(text).replace(/^(\s*):(?=:)/, `$1${spell(":")}`);
}
function visible(text) {
  return text.replace(INVISIBLE, spell).replaceAll("##[", `##${spell("[")}`);
}
function code(text) {
  return visible(text).split(/([`|]|\](?=:))/).map((part, index) => index % 2 === 1 ? `<code>${entity(part)}</code>` : part && codeSpan(part)).join("");
}
function prose(text) {
  return spansOf(visible(text.trim().replace(/\s*\n\s*/g, " "))).map((span) => span.isCode ? code(span.text) : plain(span.text)).join("").replace(/^([-+=:])/, "\\$1").replace(/^(\d+)([.)])/, "$1\\$2");
}
function html(text) {
  return visible(text).replace(/[&<>"'`|]/g, entity);
}
function mermaidLabel(text) {
  return visible(text).replace(
    /[^\p{L}\p{N}./_-]|(?<![a-z\d])_|_(?![a-z\d])|(?<=www)\./giu,
    (character) => entity(character).slice(1)
  );
}
function urlPath(path) {
  const encode = (segment) => encodeURIComponent(segment).replace(/[!'()*~]/g, (character) => `%${character.charCodeAt(0).toString(16)}`);
  const segments = path.split("/").filter((segment) => !/^\.{0,2}$/.test(segment));
  return segments.map((segment) => encode(segment.replace(new RegExp("\\p{Cs}", "gu"), "\uFFFD"))).join("/");
}
function codeSpan(text) {
  return /^ +[^ ]/.test(text) && text.endsWith(" ") ? `\` ${text} \`` : `\`${text}\``;
}
function spansOf(text) {
  const spans = [];
  const add = (span) => {
    const last = spans.at(-1);
    if (last?.isCode === span.isCode) last.text += span.text;
    else if (span.text) spans.push(span);
  };
  text.split(/`([^`]+)`/).forEach((part, index) => {
    if (index % 2 === 1) add({ text: part, isCode: true });
    else for (const word of part.split(/( +)/)) add({ text: word, isCode: LIVE_WORD.test(word) });
  });
  return spans;
}
function plain(text) {
  return text.replace(/[\\*_[\]<>&~#!]/g, "\\$&").replace(/[`|]/g, entity);
}
function entity(character) {
  return `&#${character.codePointAt(0)};`;
}
function spell(character) {
  const hex = character.charCodeAt(0).toString(16).toUpperCase();
  return hex.length <= 2 ? `\\x${hex.padStart(2, "0")}` : `\\u${hex.padStart(4, "0")}`;
}

export {
  printable,
  visible,
  code,
  prose,
  html,
  mermaidLabel,
  urlPath
};
