/** Calls and turns of a loop, for one file. */
export const MAX_STEPS = 500_000;
/** Expressions, calls and branches within one another, across the files that are loading. It keeps the replay inside Node's stack. */
export const MAX_DEPTH = 700;
/** Methods within one another, from one line of a file. */
export const MAX_CALLS = 12;
/** Runs of one block within itself. */
export const MAX_RECURSION = 6;
