import { readFileSync } from "node:fs";
import { createContext, Script } from "node:vm";
import type { Location } from "@ruby/prism/src/location.js";
import type { ProgramNode } from "@ruby/prism/src/nodes.js";
import { parsePrism } from "@ruby/prism/src/parsePrism.js";
import { packageAssetPath } from "../assets.ts";
import { once } from "../collections.ts";
import { MAX_PARSE_MILLISECONDS, NestedTooDeeply, ParserGaveUp } from "./limits.ts";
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
  "unexpected_index_block", // a[&b] = c
  "unexpected_index_keywords", // a[b: 1] = c
]);

/** Parsing needs no system calls. Node's own WASI would print a warning that it is experimental. */
const NO_SYSTEM_CALLS = { wasi_snapshot_preview1: new Proxy({}, { get: () => () => 0 }) };

const compiledPrism = once(() => new WebAssembly.Module(readFileSync(packageAssetPath(PRISM_FILE))));
let prism: PrismExports | undefined;

/** Parses with Prism, Ruby's own parser, which also deals with encodings and line endings. */
export function parseRuby(source: Uint8Array, maxMilliseconds = MAX_PARSE_MILLISECONDS): ParsedRuby {
  const instance = (prism ??= startPrism());
  try {
    // `partial_script` allows `yield` and `return` at the top level, as in a template.
    const parse = (): unknown => parsePrism(instance, source, { partial_script: true });
    const { value, errors, dataLoc } = withTimeout(parse, maxMilliseconds) as ParseResult;
    const error = errors.find(({ type }) => !VALID_IN_OLDER_RUBY.has(type));
    return { root: value, errorLine: error?.location.startLine(), dataStart: dataLoc?.startOffset };
  } catch (error) {
    // C code that stops halfway leaves its memory in an unknown state.
    prism = undefined;
    // Prism's stack holds about 100 levels of brackets or blocks.
    if (error instanceof WebAssembly.RuntimeError) throw new NestedTooDeeply();
    const isTimeout = (error as NodeJS.ErrnoException).code === "ERR_SCRIPT_EXECUTION_TIMEOUT";
    throw new ParserGaveUp(
      isTimeout ? `it takes more than ${maxMilliseconds / 1000} seconds to parse` : "the parser failed on it",
    );
  }
}

function startPrism(): PrismExports {
  const { exports } = new WebAssembly.Instance(compiledPrism(), NO_SYSTEM_CALLS);
  exports._initialize();
  return exports;
}

const timer = once(() => ({ script: new Script("work()"), context: createContext() }));

/** Running a script is the only way that Node offers to interrupt synchronous code. */
function withTimeout(work: () => unknown, timeout: number): unknown {
  const { script, context } = timer();
  return script.runInContext(Object.assign(context, { work }), { timeout });
}
