// A gemspec often has one dependency for JRuby and another for CRuby. Only CRuby's is read, as the replay simulates it.
import type { Call, Code } from "../parse/code.ts";
import { childrenOf, contains } from "../parse/walk.ts";
import { callsIn, literalList } from "./declarations.ts";

const OTHER_RUBY = /^(java|jruby|truffleruby)$/;

/** The calls in branches that CRuby does not take. */
export function callsForOtherRubies(codes: readonly (Code | undefined)[]): Call[] {
  return codes.flatMap((code) => {
    if (!code) return [];
    const holds = code.is === "if" ? holdsOnCRuby(code.test) : undefined;
    const untaken = code.is === "if" && holds !== undefined ? callsIn([holds ? code.no : code.yes]) : [];
    return [...untaken, ...callsForOtherRubies(childrenOf(code))];
  });
}

function holdsOnCRuby(test: Code | undefined): boolean | undefined {
  if (test?.is === "defined") return contains(test, isConstant(/^JRUBY_VERSION$/)) ? false : undefined;
  if (test?.is !== "call") return undefined;
  if (test.name === "!") return not(holdsOnCRuby(test.on));
  if (!/^([=!][=~]|===|match\??|include\?)$/.test(test.name)) return undefined;
  const names = [test.on, ...test.args].flatMap((side) =>
    side?.is === "regexp" ? side.source.split("|") : (literalList(side) ?? []),
  );
  if (names.length === 0) return undefined;
  const isOther = names.every((name) => OTHER_RUBY.test(name));
  const isCRuby = names.includes("ruby") && contains(test, isConstant(/^RUBY_ENGINE$/));
  if (!isOther && !isCRuby) return undefined;
  return test.name.startsWith("!") ? !isCRuby : isCRuby;
}

function isConstant(name: RegExp): (code: Code) => boolean {
  return (code) => code.is === "constant" && name.test(code.path.at(-1) ?? "");
}

function not(value: boolean | undefined): boolean | undefined {
  return value === undefined ? undefined : !value;
}
