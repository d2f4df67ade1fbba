import { Parser, type TreeCursor } from "web-tree-sitter";
import type { SyntaxNode } from "../../../src/parse/syntax-node.ts";
import { loadRuntime } from "../../../src/parse/tree-sitter/runtime.ts";

const { language } = await loadRuntime();
const parser = new Parser().setLanguage(language);

/** What the tree reader should give, by way of tree-sitter's public interface alone. */
export function copyByCursor(source: string) {
  const tree = parser.parse(source)!;
  const cursor = tree.walk();
  const root = nodeAt(cursor);
  fill(root, cursor, source, []);
  const { hasError } = tree.rootNode;
  cursor.delete();
  tree.delete();
  return { root: root.children.length > 0 ? root : { ...root, text: "" }, hasError };
}

function nodeAt(cursor: TreeCursor): SyntaxNode {
  const [type, field] = [cursor.nodeType, cursor.currentFieldName ?? undefined];
  return { type, field, line: cursor.startPosition.row + 1, text: "", start: cursor.startIndex, children: [] };
}

function fill(node: SyntaxNode, cursor: TreeCursor, source: string, heredocs: SyntaxNode[]) {
  const text = () => source.slice(cursor.startIndex, cursor.endIndex);
  if (!cursor.gotoFirstChild()) {
    node.text = text();
    return;
  }
  do {
    const child = nodeAt(cursor);
    if (!cursor.nodeIsNamed) {
      if (/^(binary|unary|operator|operator_assignment)$/.test(node.type)) node.text ||= text();
    } else if (child.type === "heredoc_body") {
      const marker = heredocs.shift();
      if (marker) fill(marker, cursor, source, heredocs);
    } else if (child.type !== "comment") {
      if (child.type === "heredoc_beginning") heredocs.push(child);
      node.children.push(child);
      fill(child, cursor, source, heredocs);
    }
  } while (cursor.gotoNextSibling());
  cursor.gotoParent();
}
