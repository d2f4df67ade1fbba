import type { Code } from "./code.ts";

/**
 * How a file's bytes are read. `loads` is Ruby of which only the loads matter, so parsing may stop after the last
 * one; `words` is a template in a language that we do not parse; `yaml` may hold ERB, and name classes in its tags.
 */
export type Syntax = "ruby" | "loads" | "erb" | "words" | "yaml";

/** All that is known of one file. It follows from the bytes and the syntax alone, and survives JSON. */
export interface Facts {
  /** What runs while the file loads, in order. */
  program: Code[];
  /** The lexical parent of each class or module, by `Open.scope`. Scope 0 is the top level. */
  scopeParents: number[];
  /** The constants that it opens or assigns, named by their lexical nesting. */
  defines: string[];
  /** The names of the methods that it defines or declares, on whatever receiver. */
  methodNames: string[];
  /** The literal arguments of its requires. Those of `require_relative` get a leading `./`. */
  features: string[];
  constantUses: ConstantUse[];
  methodUses: MethodUse[];
  globalUses: Use[];
  /**
   * Names that it may use in ways that cannot be followed: symbols, evaluated strings, text that did not parse. One
   * that ends in `*` is the start of a computed name.
   */
  mentions: string[];
  /** It looks up constants by a computed name. */
  reflects?: true;
  ignores: Ignore[];
  /** The first line that holds code, after any leading comments. */
  firstCodeLine: number;
  /** The lines that start with a top-level statement, in ascending order. */
  statementLines: number[];
  problem?: Problem;
}

export interface Use {
  name: string;
  line: number;
  /** It sits in a method or a block, and so may run long after the file has loaded. */
  later?: true;
  /** The code checks for it first, or rescues its absence. */
  guarded?: true;
}

/** `name` is the path as written, such as `::Shop::Cart`. */
export interface ConstantUse extends Use {
  scope: number;
}

export interface MethodUse extends Use {
  /** `self`, a constant's path, `#String` for a literal, `~Time` for a likely class, or absent where it is unknown. */
  on?: string;
  scope?: number;
}

/** A `# require-diff:ignore` comment. With no kinds, it silences every kind that can be silenced. */
export interface Ignore {
  line: number;
  kinds: string[];
}

export interface Problem {
  reason: "syntax" | "limit" | "unreadable";
  line?: number;
  message: string;
  /** Another run may not meet it, so these facts are never cached. */
  transient?: true;
}

export function emptyFacts(problem?: Problem): Facts {
  return {
    program: [],
    scopeParents: [0],
    defines: [],
    methodNames: [],
    features: [],
    constantUses: [],
    methodUses: [],
    globalUses: [],
    mentions: [],
    ignores: [],
    firstCodeLine: 1,
    statementLines: [],
    ...(problem && { problem }),
  };
}
