import { once } from "../../../collections.ts";
import { CASE_SUBJECT, type Code, literalText } from "../../../parse/code.ts";
import type { Facts } from "../../../parse/facts.ts";
import { childrenOf, contains } from "../../../parse/walk.ts";

const HELPER = /(^|_)(dev|development|test|local|production)(_\w+)?\?$/;
const TESTS = new WeakMap<Facts, { isAsked: boolean; guardedLines: () => ReadonlySet<number> }>();

/**
 * Whether a line may be skipped in production. If a file tests the environment anywhere, that holds for all its
 * methods:
 *   around_action :find_slow_queries unless Rails.env.production?
 */
export function testsEnvironment(facts: Facts, line: number, isLater: boolean): boolean {
  let tests = TESTS.get(facts);
  if (!tests) {
    const isAsked = facts.methodUses.some(
      ({ name, on }) => (name === "env" && on?.endsWith("Rails")) || HELPER.test(name),
    );
    // Looking for the guard decodes every method of the file, and most files have none.
    const mayHaveGuard = (): boolean => isAsked || facts.constantUses.some(({ name }) => name.endsWith("ENV"));
    const guardedLines = once(() => linesGuardedBy(asksForEnvironment, mayHaveGuard() ? facts.program : []));
    TESTS.set(facts, (tests = { isAsked, guardedLines }));
  }
  return isLater ? tests.isAsked : tests.guardedLines().has(line);
}

/** Lines in methods and blocks are never replayed, so their conditions are read from the code. */
export function linesGuardedBy(isGuard: (test: Code) => boolean, program: readonly Code[]): Set<number> {
  const lines = new Set<number>();
  const visitAll = (steps: readonly (Code | undefined)[], isGuarded: boolean): void => {
    let mayHaveLeft = false;
    for (const step of steps) {
      if (step) visit(step, isGuarded || mayHaveLeft);
      const test = step && testOf(step);
      mayHaveLeft ||= test !== undefined && isGuard(test) && contains(step, isExit);
    }
  };
  const visit = (code: Code, isGuarded: boolean): void => {
    if (isGuarded && (code.is === "call" || code.is === "constant")) lines.add(code.line);
    const test = testOf(code);
    visitAll(childrenOf(code), isGuarded || (test !== undefined && isGuard(test)));
  };
  visitAll(program, false);
  return lines;
}

/** `Rails.env.development?`, `ENV["RAILS_ENV"] == "test"`, or a helper such as `development?`. */
function asksForEnvironment(test: Code): boolean {
  return contains(test, (code) => {
    if (code.is !== "call") return false;
    const isOnRails = code.on?.is === "constant" && code.on.path.at(-1) === "Rails";
    const isVariable = /^(RAILS|RACK)_ENV$/.test(literalText(code.args[0]) ?? "");
    return (isOnRails && code.name === "env") || isVariable || HELPER.test(code.name);
  });
}

function testOf(code: Code): Code | undefined {
  if (code.is === "if") return code.test;
  if (code.is === "and" || code.is === "or") return code.left;
  // A `case` is a sequence that first assigns its subject.
  const first = code.is === "sequence" ? code.steps[0] : undefined;
  return first?.is === "assign" && first.name === CASE_SUBJECT ? first.value : undefined;
}

function isExit(code: Code): boolean {
  return (
    code.is === "return" || code.is === "next" || (code.is === "call" && /^(raise|fail|abort|exit)$/.test(code.name))
  );
}
