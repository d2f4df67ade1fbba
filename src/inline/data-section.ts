import { decodeSource } from "../parse/source-text.ts";
import { childOfType } from "../parse/syntax-node.ts";

const END_MARKER = /(?<=^|\n)__END__(?=\r?\n|$)/g;

/** A file's bytes from its `__END__` on; none where it has no data. */
export async function dataSectionOf(file: Buffer): Promise<Buffer> {
  const markers = [...file.toString("latin1").matchAll(END_MARKER)].map(({ index }) => index);
  if (markers.length === 0) return Buffer.alloc(0);

  // In a heredoc, a string or a block comment, such a line is only text.
  const parse = await (await import("../parse/tree-sitter/parser.ts")).loadParser();
  const endsCode = (marker: number): boolean =>
    childOfType(parse(`${decodeSource(file.subarray(0, marker))}__END__\ndata\n`).root, "uninterpreted") !== undefined;
  return file.subarray(markers.find(endsCode) ?? file.length);
}
