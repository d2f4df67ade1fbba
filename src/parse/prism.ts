import { readFileSync } from "node:fs";
import type { Location } from "@ruby/prism/src/location.js";
import type { ProgramNode } from "@ruby/prism/src/nodes.js";
import { parsePrism } from "@ruby/prism/src/parsePrism.js";
import { packageAssetPath } from "../assets.ts";
import { once } from "../collections.ts";
import { LimitExceeded, MAX_TOKENS, NestedTooDeeply, ParserGaveUp } from "./limits.ts";
import { PRISM_FILE } from "./prism-file.ts";

export interface ParsedRuby {
  /** Where there is a syntax error, this is Prism's best guess at what was meant. */
  root: ProgramNode;
  /** The line of the first syntax error. */
  errorLine: number | undefined;
  /** The byte offset of `__END__`. */
  dataStart: number | undefined;
}

/** Node's type declarations leave out WebAssembly. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: PrismExports };
  RuntimeError: ErrorConstructor;
};

interface PrismExports {
  _initialize(): void;
}

/** The package's own declaration of this type does not compile. */
interface ParseResult {
  value: ProgramNode;
  errors: { type: string; location: Location }[];
  dataLoc: Location | null;
}

/** Code that an older Ruby accepts. Prism reports it as an error, but still builds the right tree. */
const VALID_IN_OLDER_RUBY = new Set([
  "argument_conflict_ampersand", // def a(&) = b { |&| c(&) }
  "argument_conflict_star",
  "argument_conflict_star_star",
  "begin_lonely_else", // begin; a; else; b; end
  "it_not_allowed_numbered", // a { _1 + it }
  "it_not_allowed_ordinary", // a { |b| it }
  "parameter_numbered_reserved", // _1 = a
  "return_invalid", // class << self; return; end
  "unexpected_index_block", // a[&b] = c
  "unexpected_index_keywords", // a[b: 1] = c
  "void_expression", // a = begin; return; rescue; return; end
]);

/** Parsing needs no system calls. Node's own WASI would print a warning that it is experimental. */
const NO_SYSTEM_CALLS = { wasi_snapshot_preview1: new Proxy({}, { get: () => () => 0 }) };

const compiledPrism = once(() => new WebAssembly.Module(readFileSync(packageAssetPath(PRISM_FILE))));
let idlePrism: PrismExports | undefined;

/** Parses with Prism, Ruby's own parser, which also deals with encodings and line endings. */
export function parseRuby(source: Uint8Array): ParsedRuby {
  if (hasTooManyTokens(source)) throw new LimitExceeded("it has more than a million words and punctuation marks");
  // C code that stops halfway leaves its memory in an unknown state, so an instance is kept only if it finishes.
  const prism = idlePrism ?? startPrism();
  idlePrism = undefined;
  try {
    // `partial_script` allows `yield` and `return` at the top level, as in a template.
    const { value, errors, dataLoc } = parsePrism(prism, source, { partial_script: true }) as unknown as ParseResult;
    idlePrism = prism;
    const error = errors.find(({ type }) => !VALID_IN_OLDER_RUBY.has(type));
    return { root: value, errorLine: error?.location.startLine(), dataStart: dataLoc?.startOffset };
  } catch (error) {
    // Prism's stack holds about 100 levels of brackets or blocks.
    throw error instanceof WebAssembly.RuntimeError
      ? new NestedTooDeeply()
      : new ParserGaveUp("the parser failed on it");
  }
}

function hasTooManyTokens(source: Uint8Array): boolean {
  return (
    source.length > MAX_TOKENS &&
    (Buffer.from(source)
      .toString()
      .match(/\w+|\S/g)?.length ?? 0) > MAX_TOKENS
  );
}

function startPrism(): PrismExports {
  const { exports } = new WebAssembly.Instance(compiledPrism(), NO_SYSTEM_CALLS);
  exports._initialize();
  return exports;
}
