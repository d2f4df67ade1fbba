import { readFile } from "node:fs/promises";
import { Language, Parser, type TreeCursor } from "web-tree-sitter";
import { packageAssetPath } from "../assets.ts";
import { LimitExceeded, MAX_NESTING, MAX_PARSE_MILLISECONDS } from "./limits.ts";
import type { SyntaxNode } from "./syntax-node.ts";

export interface SyntaxTree {
  root: SyntaxNode;
  /** The first line that the grammar rejects. */
  errorLine?: number;
}

export type ParseRuby = (source: string) => SyntaxTree;

const OPERATIONS = new Set(["binary", "unary", "operator_assignment"]);
const ERROR_TYPE = 0xffff;
/** tree-sitter copies whatever it is handed into its own memory each time it moves back, so hand it little. */
const CHUNK_LENGTH = 4096;

export async function loadParser(): Promise<ParseRuby> {
  await Parser.init({ locateFile: () => packageAssetPath("web-tree-sitter/web-tree-sitter.wasm") });
  const language = await Language.load(await readFile(packageAssetPath("tree-sitter-ruby/tree-sitter-ruby.wasm")));
  const parser = new Parser().setLanguage(language);
  const grammar: Grammar = {
    types: language.types,
    fields: language.fields,
    named: Array.from(language.types, (_, id) => language.nodeTypeIsNamed(id)),
  };

  return (source) => {
    const deadline = performance.now() + MAX_PARSE_MILLISECONDS;
    const tree = parser.parse((index) => source.slice(index, index + CHUNK_LENGTH), null, {
      progressCallback: () => performance.now() > deadline,
    });
    if (!tree) {
      parser.reset();
      throw new LimitExceeded(`it takes more than ${MAX_PARSE_MILLISECONDS / 1000} seconds to parse`);
    }
    const cursor = tree.walk();
    try {
      return new TreeCopier(grammar, cursor, source, tree.rootNode.hasError).copyTree();
    } finally {
      cursor.delete();
      tree.delete();
    }
  };
}

interface Grammar {
  types: readonly string[];
  fields: readonly (string | null)[];
  named: readonly boolean[];
}

/** Each read of the cursor crosses into WebAssembly, so this asks only for what lowering needs. */
class TreeCopier {
  private line = 1;
  private nextLineEnd: number;
  private errorLine: number | undefined;
  private readonly openHeredocs: SyntaxNode[] = [];

  constructor(
    private readonly grammar: Grammar,
    private readonly cursor: TreeCursor,
    private readonly source: string,
    private readonly hasError: boolean,
  ) {
    this.nextLineEnd = source.indexOf("\n");
  }

  copyTree(): SyntaxTree {
    const root = this.copy(this.cursor.nodeType, 0);
    return this.hasError ? { root, errorLine: this.errorLine ?? this.line } : { root };
  }

  private copy(type: string, depth: number): SyntaxNode {
    if (depth > MAX_NESTING) throw new LimitExceeded(`its code is nested more than ${MAX_NESTING} levels deep`);
    const { cursor } = this;
    const start = cursor.startIndex;
    const field = this.grammar.fields[cursor.currentFieldId] ?? undefined;
    const node: SyntaxNode = { type, field, line: this.lineAt(start), text: "", start, children: [] };
    if (type === "ERROR") this.errorLine ??= node.line;

    if (cursor.gotoFirstChild()) {
      do this.addChild(node, depth);
      while (cursor.gotoNextSibling());
      cursor.gotoParent();
    } else {
      node.text = this.source.slice(start, cursor.endIndex);
    }
    return node;
  }

  private addChild(parent: SyntaxNode, depth: number): void {
    const id = this.cursor.nodeTypeId;
    const type = id === ERROR_TYPE ? "ERROR" : (this.grammar.types[id] ?? "");
    if (this.hasError && this.cursor.nodeIsMissing) this.errorLine ??= this.lineAt(this.cursor.startIndex);
    if (id !== ERROR_TYPE && !this.grammar.named[id]) {
      if (OPERATIONS.has(parent.type) || parent.type === "operator") parent.text ||= this.tokenText();
      return;
    }
    if (type === "comment") return;

    const child = this.copy(type, depth + 1);
    // A heredoc's body turns up wherever its line ends. It belongs to the marker that opened it.
    if (type === "heredoc_beginning") this.openHeredocs.push(child);
    if (type !== "heredoc_body") parent.children.push(child);
    else Object.assign(this.openHeredocs.shift() ?? {}, { children: child.children });
  }

  private tokenText(): string {
    return this.source.slice(this.cursor.startIndex, this.cursor.endIndex);
  }

  /** Nodes arrive in source order, so the line only ever moves on. */
  private lineAt(index: number): number {
    while (this.nextLineEnd >= 0 && this.nextLineEnd < index) {
      this.line += 1;
      this.nextLineEnd = this.source.indexOf("\n", this.nextLineEnd + 1);
    }
    return this.line;
  }
}
