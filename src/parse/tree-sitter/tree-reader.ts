import { MAX_NESTING, NestedTooDeeply } from "../limits.ts";
import type { SyntaxNode, SyntaxTree } from "../syntax-node.ts";
import type { GrammarTables } from "./grammar-tables.ts";

// A `Subtree` of tree-sitter's subtree.h takes 8 bytes. It is a small token in place, or else a pointer to the rest.
const SUBTREE_BYTES = 8;
const INLINE = { symbol: 1, padding: 6, size: 7 };
const IS_INLINE = 1;
const INLINE_FLAGS = { visible: 2, extra: 8, missing: 32 };
const HEAP = {
  padding: 4,
  size: 16,
  errorCost: 32,
  childCount: 36,
  symbol: 40,
  flags: 44,
  visibleCount: 48,
  production: 66,
};
const HEAP_FLAGS = { visible: 1, extra: 4, missing: 512 };
const ERROR_SYMBOL = 0xffff;

const OPERATIONS = new Set(["binary", "unary", "operator_assignment", "operator"]);
/** Between a node and its child lie a few of the grammar's hidden rules. */
const MAX_SUBTREE_DEPTH = 6 * MAX_NESTING;

/**
 * Copies a tree straight out of WebAssembly memory, since the calls of a cursor cost nearly as much as the parse.
 * The layout is private to tree-sitter: its version is pinned, and a test holds this copy equal to a cursor's.
 */
export class TreeReader {
  /** In bytes of UTF-16, as tree-sitter counts. */
  private position = 0;
  private line = 1;
  private nextLineEnd: number;
  private subtreeDepth = 0;
  private errorLine: number | undefined;
  private readonly comments = new Set<number>();
  private readonly openHeredocs: SyntaxNode[] = [];

  constructor(
    private readonly grammar: GrammarTables,
    private readonly memory: DataView,
    private readonly source: string,
  ) {
    this.nextLineEnd = source.indexOf("\n");
  }

  /** A `TSTree` starts with its root, which is never in place. */
  read(treeAddress: number): SyntaxTree {
    const { source, comments } = this;
    const data = this.u32(treeAddress);
    const type = this.typeOf(this.u16(data + HEAP.symbol)) ?? "program";
    const root = this.nodeAt(this.u32(data + HEAP.padding), type, undefined);
    if (this.hasVisibleChildren(data)) this.readChildren(data, root, undefined, 0);
    const hasError = this.u32(data + HEAP.errorCost) > 0;
    return { source, root, comments, errorLine: hasError ? (this.errorLine ?? this.line) : undefined };
  }

  /** The children of a hidden rule belong to the visible node above it, and take the rule's field if they have none. */
  private readChildren(data: number, parent: SyntaxNode, inheritedField: string | undefined, depth: number): void {
    if (depth > MAX_NESTING || ++this.subtreeDepth > MAX_SUBTREE_DEPTH) throw new NestedTooDeeply();
    const production = this.grammar.productions[this.u16(data + HEAP.production)];
    let index = 0;
    // The children lie just before their parent's data.
    for (let at = data - SUBTREE_BYTES * this.u32(data + HEAP.childCount); at < data; at += SUBTREE_BYTES) {
      const word = this.memory.getInt32(at, true);
      const isInline = (word & IS_INLINE) !== 0;
      const flags = isInline ? word : this.u16(word + HEAP.flags);
      const masks = isInline ? INLINE_FLAGS : HEAP_FLAGS;
      const start = this.position + (isInline ? this.u8(at + INLINE.padding) : this.u32(word + HEAP.padding));
      const end = start + (isInline ? this.u8(at + INLINE.size) : this.u32(word + HEAP.size));
      const isExtra = (flags & masks.extra) !== 0;
      const alias = isExtra ? 0 : (production?.aliases[index] ?? 0);
      const field = isExtra ? undefined : (production?.fields[index++] ?? inheritedField);
      const isBranch = !isInline && this.hasVisibleChildren(word);

      if (flags & masks.missing) this.errorLine ??= this.lineAt(start >> 1);
      if (alias !== 0 || flags & masks.visible) {
        const symbol = alias || (isInline ? this.u8(at + INLINE.symbol) : this.u16(word + HEAP.symbol));
        const child = this.addChild(parent, this.typeOf(symbol), field, start, end);
        if (child && isBranch) this.readChildren(word, child, undefined, depth + 1);
        else if (child) child.text = this.source.slice(start >> 1, end >> 1);
      } else if (isBranch) {
        this.readChildren(word, parent, field, depth);
      }
      this.position = end;
    }
    this.subtreeDepth -= 1;
  }

  private hasVisibleChildren(data: number): boolean {
    return this.u32(data + HEAP.childCount) > 0 && this.u32(data + HEAP.visibleCount) > 0;
  }

  /** Gives the node that is to take the child's contents, if they are kept. */
  private addChild(
    parent: SyntaxNode,
    type: string | undefined,
    field: string | undefined,
    start: number,
    end: number,
  ): SyntaxNode | undefined {
    if (type === undefined) {
      if (parent.text === "" && OPERATIONS.has(parent.type)) parent.text = this.source.slice(start >> 1, end >> 1);
      return undefined;
    }
    if (type === "comment") {
      this.comments.add(start >> 1);
      return undefined;
    }
    // A heredoc's body turns up wherever its line ends. It belongs to the marker that opened it.
    if (type === "heredoc_body") return this.openHeredocs.shift();
    const child = this.nodeAt(start, type, field);
    if (type === "heredoc_beginning") this.openHeredocs.push(child);
    parent.children.push(child);
    return child;
  }

  private nodeAt(position: number, type: string, field: string | undefined): SyntaxNode {
    const start = position >> 1;
    const line = this.lineAt(start);
    if (type === "ERROR") this.errorLine ??= line;
    return { type, field, line, text: "", start, children: [] };
  }

  private typeOf(symbol: number): string | undefined {
    return symbol === ERROR_SYMBOL ? "ERROR" : this.grammar.namedTypes[symbol];
  }

  /** Nodes arrive in source order, so the line only ever moves on. */
  private lineAt(index: number): number {
    while (this.nextLineEnd >= 0 && this.nextLineEnd < index) {
      this.line += 1;
      this.nextLineEnd = this.source.indexOf("\n", this.nextLineEnd + 1);
    }
    return this.line;
  }

  private u8(address: number): number {
    return this.memory.getUint8(address);
  }

  private u16(address: number): number {
    return this.memory.getUint16(address, true);
  }

  private u32(address: number): number {
    return this.memory.getUint32(address, true);
  }
}
