/** A file's bytes from its `__END__` on. Empty where it has no data. */
export async function dataSectionOf(file: Buffer): Promise<Buffer> {
  if (!file.includes("__END__")) return Buffer.alloc(0);
  // Only the parser can tell the marker from the same line in a heredoc, a string or a block comment.
  const { parseRuby } = await import("../parse/prism.ts");
  return file.subarray(parseRuby(file).dataStart ?? file.length);
}
