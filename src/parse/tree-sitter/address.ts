import type { Language, Tree } from "web-tree-sitter";

/** Where the C struct behind one of web-tree-sitter's objects lies in WebAssembly memory. */
export function addressOf(handle: Language | Tree): number {
  return (handle as unknown as [number])[0];
}
