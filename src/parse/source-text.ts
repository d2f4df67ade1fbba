const MAGIC_COMMENT = /^(?:#!.*\n)?[ \t]*#.*?coding\s*[:=]\s*([\w.-]+)/;
const END_MARKER = /^__END__$/m;

/** Ruby's names for encodings that the WHATWG standard knows by another label. */
const LABELS: Record<string, string> = { cp932: "shift_jis", cp936: "gbk", cp949: "euc-kr", eucjp: "euc-jp" };

/** A source file's text, with `\n` line ends. Bytes that its encoding lacks become U+FFFD. */
export function decodeSource(bytes: Uint8Array): string {
  const start = Buffer.from(bytes.subarray(0, 512)).toString("latin1");
  return decoderFor(MAGIC_COMMENT.exec(start)?.[1]?.toLowerCase()).decode(bytes).replaceAll("\r\n", "\n");
}

/** Leaves out the data after `__END__`, which may be large or binary. */
export function withoutData(source: string): string {
  const marker = END_MARKER.exec(source);
  return marker ? source.slice(0, marker.index) : source;
}

const UTF_8 = new TextDecoder();

function decoderFor(encoding: string | undefined): InstanceType<typeof TextDecoder> {
  // Ruby reads source only in encodings that agree with ASCII.
  if (encoding === undefined || /^(utf|(us-)?ascii)/.test(encoding)) return UTF_8;
  try {
    return new TextDecoder(LABELS[encoding] ?? encoding);
  } catch {
    return UTF_8;
  }
}
