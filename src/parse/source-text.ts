const MAGIC_COMMENT = /^(?:#![^\n]*\n)?[ \t]*#.*?coding\s*[:=]\s*([\w.-]+)/i;
/** Emacs adds the kind of line end to an encoding's name. */
const LINE_END_SUFFIX = /-(unix|dos|mac)$/;
/** Ruby stops reading at NUL, Ctrl-D or Ctrl-Z, which some tools leave at the end of a file. */
const END_OF_FILE_MARKS = new Set([0x00, 0x04, 0x1a]);

/** Ruby's names for encodings that the WHATWG standard knows by another label. */
const LABELS = new Map([
  ...["cp932", "cswindows31j", "pck", "macjapanese", "macjapan"].map((name) => [name, "shift_jis"] as const),
  ...["eucjp", "eucjp-ms", "euc-jp-ms", "cp51932"].map((name) => [name, "euc-jp"] as const),
  ...["cp950", "cp951", "big5-uao"].map((name) => [name, "big5"] as const),
  ...["cp936", "euccn", "euc-cn"].map((name) => [name, "gbk"] as const),
  ...["cp949", "euckr"].map((name) => [name, "euc-kr"] as const),
]);

const UTF_8 = new TextDecoder();

/** A source file's text, with `\n` line ends. Bytes that its encoding lacks become U+FFFD. */
export function decodeSource(bytes: Uint8Array): string {
  const start = Buffer.from(bytes.subarray(0, 512)).toString("latin1");
  const length = bytes.findLastIndex((byte) => !END_OF_FILE_MARKS.has(byte)) + 1;
  return decoderFor(MAGIC_COMMENT.exec(start)?.[1]).decode(bytes.subarray(0, length)).replaceAll("\r\n", "\n");
}

/** By its byte-order mark, or by ASCII in every other byte. */
export function isUtf16([a, b, c, d]: Uint8Array): boolean {
  const isMarked = (a === 0xff && b === 0xfe) || (a === 0xfe && b === 0xff);
  return isMarked || (b === 0 && d === 0 && a !== 0 && c !== 0) || (a === 0 && c === 0 && b !== 0 && d !== 0);
}

function decoderFor(declared = "utf-8"): InstanceType<typeof TextDecoder> {
  const name = declared.toLowerCase().replace(LINE_END_SUFFIX, "");
  // Ruby reads source only in encodings that agree with ASCII.
  if (/^(utf|ucs|unicode|(us-)?ascii)/.test(name)) return UTF_8;
  try {
    return new TextDecoder(LABELS.get(name) ?? name);
  } catch {
    return UTF_8;
  }
}
