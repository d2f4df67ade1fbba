import type { Analysis } from "../graph/analysis.ts";
import type { Link } from "../graph/links.ts";
import type { Call, Code } from "../parse/code.ts";
import { childrenOf } from "../parse/walk.ts";

interface Condition {
  test: Code;
  holds: boolean;
}

/**
 * The conditions under which a load runs, as texts that are equal for equal conditions. Undefined where one of them is
 * not written around the call, or could change while the program loads, as in `load "a.rb" unless defined?(A)`.
 */
export function stableConditionsOf({ from, call, when }: Link, analysis: Analysis): string[] | undefined {
  if (when === "eager") return [];
  const conditions = call && conditionsAround(call, analysis.factsOf(from)?.program ?? []);
  const isOwnConstant = (name: string): boolean => analysis.names.definersOf(name).length > 0;
  if (!conditions?.length || !conditions.every((condition) => isStable(condition, isOwnConstant))) return undefined;
  return conditions.map((condition) =>
    JSON.stringify(condition, (key, value: unknown) => (key === "line" ? 0 : value)),
  );
}

function conditionsAround(call: Call, codes: readonly (Code | undefined)[]): Condition[] | undefined {
  for (const code of codes) {
    if (code === call) return [];
    if (!code || code.is === "def" || code.is === "try") continue;
    const branches: [Code | undefined, Condition[]][] =
      code.is === "if"
        ? [code.yes, code.no].map((branch, index) => [branch, [{ test: code.test, holds: index === 0 }]])
        : code.is === "and" || code.is === "or"
          ? [[code.right, [{ test: code.left, holds: code.is === "and" }]]]
          : childrenOf(code).map((child) => [child, []]);
    for (const [branch, conditions] of branches) {
      const inner = conditionsAround(call, [branch]);
      if (inner) return [...conditions, ...inner];
    }
  }
  return undefined;
}

/** A constant that is defined stays defined, and loading a file hardly ever changes `ENV`. */
function isStable({ test, holds }: Condition, isOwnConstant: (name: string) => boolean): boolean {
  const isStableToo = (part: Code, truth = holds): boolean => isStable({ test: part, holds: truth }, isOwnConstant);
  if (test.is === "defined") return holds && !(test.of.is === "constant" && isOwnConstant(test.of.path.join("::")));
  if (test.is === "and" || test.is === "or") return isStableToo(test.left) && isStableToo(test.right);
  if (test.is === "sequence") return test.steps.every((step) => isStableToo(step));
  if (test.is === "constant") return /^(ENV|RUBY_\w+)$/.test(test.path.join("::"));
  if (test.is !== "call") return test.is === "literal" || test.is === "regexp";
  const { on, name, args } = test;
  return on !== undefined && isStableToo(on, name === "!" ? !holds : holds) && args.every((arg) => isStableToo(arg));
}
