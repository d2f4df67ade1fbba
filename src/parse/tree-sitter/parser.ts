import type { Tree } from "web-tree-sitter";
import { MAX_PARSE_MILLISECONDS, ParserGaveUp } from "../limits.ts";
import type { ParseRuby } from "../syntax-node.ts";
import { addressOf } from "./address.ts";
import { grammarTablesOf } from "./grammar-tables.ts";
import { loadRuntime } from "./runtime.ts";
import { TreeReader } from "./tree-reader.ts";

/** tree-sitter copies whatever it is handed into its own memory each time it moves back, so hand it little. */
const CHUNK_LENGTH = 1024;

export async function loadParser(maxMilliseconds = MAX_PARSE_MILLISECONDS): Promise<ParseRuby> {
  const runtime = await loadRuntime();
  const grammar = grammarTablesOf(runtime.language, runtime.memory());
  const { parser } = runtime;

  const treeOf = (source: string): Tree => {
    const deadline = performance.now() + maxMilliseconds;
    let tree;
    try {
      tree = parser.parse((index) => source.slice(index, index + CHUNK_LENGTH), null, {
        progressCallback: () => performance.now() > deadline,
      });
    } catch {
      // The grammar's scanner aborts on some input, such as a heredoc with a name of 256 letters.
      runtime.restart();
      throw new ParserGaveUp("it crashes the parser or exhausts its memory");
    }
    if (tree) return tree;
    parser.reset();
    throw new ParserGaveUp(`it takes more than ${maxMilliseconds / 1000} seconds to parse`);
  };

  return (source) => {
    const tree = treeOf(source);
    try {
      return new TreeReader(grammar, runtime.memory(), source).read(addressOf(tree));
    } finally {
      tree.delete();
    }
  };
}
