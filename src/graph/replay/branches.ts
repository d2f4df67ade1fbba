import type { Code, If, Try } from "../../parse/code.ts";
import { rescuesAbsence, rescuesLoadError } from "../../parse/guards.ts";
import { contains, looksLikeLoad } from "../../parse/walk.ts";
import { Closure, type Frame, mayHaveExited } from "../ruby/frame.ts";
import { either, optionsOf, truthOf, type Value } from "../ruby/values.ts";
import type { Run } from "./run.ts";

export function runSequence(steps: readonly Code[], frame: Frame, run: Run, isConditional = false): Value {
  let value: Value = null;
  for (const [index, step] of steps.entries()) {
    value = run.evaluate(step, frame);
    if (run.jump) {
      skip({ is: "sequence", steps: steps.slice(index + 1) }, step, frame, run);
      break;
    }
    if (!isConditional && index + 1 < steps.length && mayHaveExited(frame)) {
      return run.conditionally(() => runSequence(steps.slice(index + 1), frame, run, true));
    }
  }
  return value;
}

export function runIf({ test, yes, no }: If, frame: Frame, run: Run): Value {
  const truth = truthOf(run.evaluate(test, frame));
  if (run.jump) return undefined;
  if (truth === undefined)
    return either([yes, no].map((branch) => run.conditionally(() => run.evaluate(branch, frame))));
  skip(truth ? no : yes, test, frame, run);
  return run.evaluate(truth ? yes : no, frame);
}

export function runLogical(code: Extract<Code, { is: "and" | "or" }>, frame: Frame, run: Run): Value {
  const left = run.evaluate(code.left, frame);
  const [truth, settles] = [truthOf(left), code.is === "or"];
  if (truth === settles || run.jump) {
    skip(code.right, code.left, frame, run);
    return left;
  }
  if (truth !== undefined) return run.evaluate(code.right, frame);
  const right = run.conditionally(() => run.evaluate(code.right, frame));
  // `x && false` is false, even if `x` is unknown.
  if (left === undefined) return !settles && truthOf(right) === false ? false : undefined;
  return either([...optionsOf(left).filter((option) => truthOf(option) === settles), right]);
}

export function runTry(code: Try, frame: Frame, run: Run): Value {
  const { fileLoad } = run;
  const possibleErrors = run.possibleErrors;
  const rescues = rescuesLoadError(code) ? 1 : 0;
  fileLoad.rescues += rescues;
  const body = (): Value => run.evaluate(code.body, frame);
  const value = rescuesAbsence(code) ? expectingAbsence(run, body) : body();
  fileLoad.rescues -= rescues;

  const { jump } = run;
  run.jump = undefined;
  const mayFail = run.possibleErrors > possibleErrors || rescuesAbsence(code);
  const fallbacks = code.rescues.flatMap(({ body: fallback }) => {
    if (mayFail) return [run.conditionally(() => run.evaluate(fallback, frame))];
    skip(fallback, code.body, frame, run);
    return [];
  });
  const otherwise = (): Value => (code.otherwise && !jump ? run.evaluate(code.otherwise, frame) : value);
  const result = either([mayFail && rescues > 0 ? run.conditionally(otherwise) : otherwise(), ...fallbacks]);
  run.evaluate(code.ensure, frame);
  run.jump ??= jump;
  return result;
}

/** Runs a body that rescues `NameError`, so that an undefined constant in it is not reported. */
function expectingAbsence(run: Run, body: () => Value): Value {
  const misses = run.log.misses.length;
  const value = body();
  run.log.misses.length = misses;
  return value;
}

/** Handles a branch that does not run. It may run on another platform, so its loads are still listed, as lazy ones. */
export function skip(code: Code | undefined, reason: Code, frame: Frame, run: Run): void {
  if (run.purpose === "entry" || frame.invocation || !code || !contains(code, looksLikeLoad)) return;
  const { names } = run;
  const isAlwaysDefined = (part: Code): boolean =>
    part.is === "defined" && part.of.is === "constant" && names.isCore(part.of.path.join("::")) === "always";
  const why = reason.is !== "if" && contains(reason, isAlwaysDefined) ? "guard" : "branch";
  run.postpone(why, new Closure({ parameters: [], body: code }, frame, true));
}
