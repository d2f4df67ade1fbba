/** A named node of tree-sitter's tree, copied out of WebAssembly memory. */
export interface SyntaxNode {
  type: string;
  /** Its role in its parent. */
  field: string | undefined;
  line: number;
  /** The source of a leaf, or the operator of an operation. */
  text: string;
  start: number;
  children: SyntaxNode[];
}

export interface SyntaxTree {
  /** The text that the nodes' offsets refer to. */
  source: string;
  root: SyntaxNode;
  /** Where each comment starts. */
  comments: ReadonlySet<number>;
  /** The first line that the grammar rejects. */
  errorLine: number | undefined;
}

export type ParseRuby = (source: string) => SyntaxTree;

export function field(node: SyntaxNode, name: string): SyntaxNode | undefined {
  return node.children.find((child) => child.field === name);
}

export function childOfType(node: SyntaxNode, type: string): SyntaxNode | undefined {
  return node.children.find((child) => child.type === type);
}

/** The name in a `def`, an `alias` or a call. A setter is a node around its identifier. */
export function methodName(node: SyntaxNode | undefined): string {
  if (node?.type === "setter") return `${node.children[0]?.text ?? ""}=`;
  return node?.text.replace(/^:/, "") ?? "";
}
