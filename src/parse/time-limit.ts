import { createContext, Script } from "node:vm";
import { once } from "../collections.ts";
import { ParserGaveUp } from "./limits.ts";

const sandbox = once(() => ({ script: new Script("work()"), context: createContext() }));

/** Running a script is the only way that Node offers to interrupt synchronous code. No `finally` in `work` then runs. */
export function withTimeLimit<Result>(milliseconds: number, work: () => Result): Result {
  const { script, context } = sandbox();
  try {
    return script.runInContext(Object.assign(context, { work }), { timeout: milliseconds }) as Result;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    throw new ParserGaveUp(`it takes more than ${milliseconds / 1000} seconds to parse`);
  }
}
