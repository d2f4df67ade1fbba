import fc from "fast-check";

const FRAGMENTS = [
  ...["require ", 'require "a"\n', "autoload :A, ", "class ", "module ", "def ", "end", "do |a|", "begin", "rescue "],
  ...["case ", "when ", "in ", "if ", "for ", "alias ", "undef ", "yield", "super", "defined?", "constructor"],
  ...["<<A", "<<~A\n", "\nA\n", "\n=begin\n", "\n=end\n", "\n__END__\n", "\n# note\n", "\n  # a\n  # b\n", "#{"],
  ...["%w[", "%r{", "%", "?", "::", "->", "&.", "||=", "=>", "**", "...", "<%", "<%=", "%>", "\\u{", "\\x", "\\"],
  ...["\r", "\0", "\ufeff", "é", "😀", "__proto__", ..."\n\"'`/(){}[]|,;:.=&*@$# "],
];

const edit = fc.record({ at: fc.nat(), cut: fc.nat(12), insert: fc.constantFrom("", ...FRAGMENTS) });

/** Pieces of real files with a few edits, and soups of Ruby's punctuation. */
export function nearlyRuby(texts: string[]) {
  const edited = fc.tuple(fc.constantFrom(...texts), fc.array(edit, { maxLength: 4 })).map(([text, edits]) =>
    edits.reduce((result, { at, cut, insert }) => {
      const index = at % (result.length + 1);
      return result.slice(0, index) + insert + result.slice(index + cut);
    }, text),
  );
  const soup = fc.array(fc.constantFrom("a", "A", "1", ...FRAGMENTS), { maxLength: 30, size: "max" });
  return fc.oneof(
    edited,
    soup.map((parts) => parts.join("")),
  );
}

/** Quick and seeded. For a longer search, set FUZZ_RUNS and FUZZ_SEED. */
export const FUZZ = { seed: Number(process.env.FUZZ_SEED ?? 8), numRuns: Number(process.env.FUZZ_RUNS ?? 200) };
