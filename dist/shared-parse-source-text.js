import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);

// src/parse/syntax-node.ts
function field(node, name) {
  return node.children.find((child) => child.field === name);
}
function childOfType(node, type) {
  return node.children.find((child) => child.type === type);
}
function methodName(node) {
  if (node?.type === "setter") return `${node.children[0]?.text ?? ""}=`;
  return node?.text.replace(/^:/, "") ?? "";
}

// src/parse/source-text.ts
var MAGIC_COMMENT = /^(?:#![^\n]*\n)?[ \t]*#.*?coding\s*[:=]\s*([\w.-]+)/i;
var LINE_END_SUFFIX = /-(unix|dos|mac)$/;
var END_OF_FILE_MARKS = /* @__PURE__ */ new Set([0, 4, 26]);
var LABELS = new Map([
  ...["cp932", "cswindows31j", "pck", "macjapanese", "macjapan"].map((name) => [name, "shift_jis"]),
  ...["eucjp", "eucjp-ms", "euc-jp-ms", "cp51932"].map((name) => [name, "euc-jp"]),
  ...["cp950", "cp951", "big5-uao"].map((name) => [name, "big5"]),
  ...["cp936", "euccn", "euc-cn"].map((name) => [name, "gbk"]),
  ...["cp949", "euckr"].map((name) => [name, "euc-kr"])
]);
var UTF_8 = new TextDecoder();
function decodeSource(bytes) {
  const start = Buffer.from(bytes.subarray(0, 512)).toString("latin1");
  const length = bytes.findLastIndex((byte) => !END_OF_FILE_MARKS.has(byte)) + 1;
  return decoderFor(MAGIC_COMMENT.exec(start)?.[1]).decode(bytes.subarray(0, length)).replaceAll("\r\n", "\n");
}
function isUtf16([a, b, c, d]) {
  const isMarked = a === 255 && b === 254 || a === 254 && b === 255;
  return isMarked || b === 0 && d === 0 && a !== 0 && c !== 0 || a === 0 && c === 0 && b !== 0 && d !== 0;
}
function decoderFor(declared = "utf-8") {
  const name = declared.toLowerCase().replace(LINE_END_SUFFIX, "");
  if (/^(utf|ucs|unicode|(us-)?ascii)/.test(name)) return UTF_8;
  try {
    return new TextDecoder(LABELS.get(name) ?? name);
  } catch {
    return UTF_8;
  }
}

export {
  field,
  childOfType,
  methodName,
  decodeSource,
  isUtf16
};
