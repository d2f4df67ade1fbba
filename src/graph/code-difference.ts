import { type Code, type Def, routineOf } from "../parse/code.ts";

/** How one version of a file differs from another whose code is the same outside of method bodies. */
export interface CodeDifference {
  /** The first version's methods that have another body in the second. */
  methods: Def[];
  /** The first line of the first version that has another number in the second. */
  firstMovedLine: number;
}

/** Undefined where they differ in more than method bodies and line numbers. */
export function differenceBetween(own: readonly Code[], other: readonly Code[]): CodeDifference | undefined {
  const difference: CodeDifference = { methods: [], firstMovedLine: Infinity };
  return isAlike(own, other, difference) ? difference : undefined;
}

function isAlike(own: unknown, other: unknown, difference: CodeDifference): boolean {
  if (!isRecord(own) || !isRecord(other)) return own === other;
  return [...new Set([...Object.keys(own), ...Object.keys(other)])].every((key) => {
    const [ours, theirs] = [own[key], other[key]];
    if (key === "line" && typeof ours === "number") {
      if (ours !== theirs) difference.firstMovedLine = Math.min(difference.firstMovedLine, ours);
      return true;
    }
    if (key !== "routine" || !isDef(own) || !isDef(other)) return isAlike(ours, theirs, difference);
    if (!isAlike(routineOf(own), routineOf(other), difference)) difference.methods.push(own);
    return true;
  });
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

function isDef(value: object): value is Def {
  return "is" in value && value.is === "def";
}
