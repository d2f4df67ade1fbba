/** The number of calls and loop iterations for one file. */
export const MAX_STEPS = 500_000;
/**
 * The nesting of expressions, calls and branches, across all the files that are loading. It prevents a stack overflow
 * in Node.
 */
export const MAX_DEPTH = 700;
/** The nesting of method calls, from one line of a file. */
export const MAX_CALLS = 12;
/** How deeply a block may call itself. */
export const MAX_RECURSION = 6;
