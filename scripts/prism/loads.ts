import * as prism from "@ruby/prism";
import { type Code, literalText } from "../../src/parse/code.ts";
import { childrenOf, looksLikeLoad } from "../../src/parse/walk.ts";

// Both functions list a file's loads as `LINE NAME "FEATURE" in class > def`, with `?` for a computed feature.

/** The package's own declaration of this does not compile. */
type Parse = (bytes: Uint8Array) => { value: prism.Node; errors: unknown[] };

const LOADING_CALLS = new Set(["require", "require_relative", "require_dependency", "load", "autoload"]);

export function loadsInProgram(program: readonly Code[]): string[] {
  const loads: string[] = [];
  const visit = (code: Code | undefined, nesting: string[]): void => {
    if (!code) return;
    if (code.is === "call" && looksLikeLoad(code)) {
      const feature = code.args[code.name === "autoload" ? 1 : 0];
      loads.push(describe(code.line, code.name, feature?.is === "literal" ? literalText(feature) : undefined, nesting));
    }
    const inner = code.is === "def" ? "def" : code.is === "open" || code.is === "singleton" ? "class" : undefined;
    for (const child of childrenOf(code)) visit(child, inner ? [...nesting, inner] : nesting);
  };
  for (const step of program) visit(step, []);
  return [...new Set(loads)].sort();
}

/** Nothing where Ruby's own parser rejects the source. */
export function loadsByPrism(source: string | Buffer, parse: Parse): string[] | undefined {
  const bytes = Buffer.from(source);
  const { value, errors } = parse(bytes);
  if (errors.length > 0) return undefined;
  const loads: string[] = [];
  const visit = (node: prism.Node, nesting: string[]): void => {
    if (node instanceof prism.CallNode && isLoad(node)) {
      const line = bytes.toString("latin1", 0, (node.messageLoc ?? node.location).startOffset).split("\n").length;
      const feature = node.arguments_?.arguments_[node.name === "autoload" ? 1 : 0];
      const isPlain = feature instanceof prism.StringNode && bytes[feature.location.startOffset] !== "<".charCodeAt(0);
      loads.push(describe(line, node.name, isPlain ? feature.unescaped.value : undefined, nesting));
    }
    const isScope = [prism.ClassNode, prism.ModuleNode, prism.SingletonClassNode].some((type) => node instanceof type);
    const inner = node instanceof prism.DefNode ? "def" : isScope ? "class" : undefined;
    for (const child of node.compactChildNodes()) visit(child, inner ? [...nesting, inner] : nesting);
  };
  visit(value, []);
  return [...new Set(loads)].sort();
}

function isLoad({ name, receiver, arguments_ }: prism.CallNode): boolean {
  if (!LOADING_CALLS.has(name) || !arguments_) return false;
  const isConstant = receiver instanceof prism.ConstantReadNode || receiver instanceof prism.ConstantPathNode;
  return (
    !receiver || receiver instanceof prism.SelfNode || name === "autoload" || (isConstant && receiver.name === "Kernel")
  );
}

function describe(line: number, name: string, feature: string | undefined, nesting: string[]): string {
  return `${line} ${name} ${feature === undefined ? "?" : JSON.stringify(feature)} in ${nesting.join(" > ") || "file"}`;
}
