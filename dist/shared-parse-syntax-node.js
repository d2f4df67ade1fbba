import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);

// src/parse/source-text.ts
var MAGIC_COMMENT = /^(?:#!.*\n)?[ \t]*#.*?coding\s*[:=]\s*([\w.-]+)/;
var END_MARKER = /^__END__$/m;
var LABELS = { cp932: "shift_jis", cp936: "gbk", cp949: "euc-kr", eucjp: "euc-jp" };
function decodeSource(bytes) {
  const start = Buffer.from(bytes.subarray(0, 512)).toString("latin1");
  return decoderFor(MAGIC_COMMENT.exec(start)?.[1]?.toLowerCase()).decode(bytes).replaceAll("\r\n", "\n");
}
function withoutData(source) {
  const marker = END_MARKER.exec(source);
  return marker ? source.slice(0, marker.index) : source;
}
var UTF_8 = new TextDecoder();
function decoderFor(encoding) {
  if (encoding === void 0 || /^(utf|(us-)?ascii)/.test(encoding)) return UTF_8;
  try {
    return new TextDecoder(LABELS[encoding] ?? encoding);
  } catch {
    return UTF_8;
  }
}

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

export {
  field,
  childOfType,
  methodName,
  decodeSource,
  withoutData
};
