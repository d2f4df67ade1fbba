import { spawnSync } from "node:child_process";
import { describe } from "@jest/globals";

/** `describe`, for suites that need programs which a contributor may lack. In CI, a skipped suite fails the run. */
export function describeWith(...programs: string[]) {
  const missing = programs.filter((program) => spawnSync(program, ["--version"]).error);
  return (name: string, suite: () => void) => {
    if (missing.length === 0) describe(name, suite);
    else describe.skip(`${name} (needs ${missing.join(" and ")})`, suite);
  };
}
