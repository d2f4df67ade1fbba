import type { Code, Constant } from "./code.ts";

const LITERAL_CLASSES: Partial<Record<Code["is"], string>> = {
  text: "#String",
  symbol: "#Symbol",
  array: "#Array",
  hash: "#Hash",
  regexp: "#Regexp",
};
const STREAM = /^(\$std(in|out|err)|STD(IN|OUT|ERR))$/;
const MAKES_TIME = /^(now|new|at|utc|gm|local|mktime)$/;
const KEEPS_TIME = /^(utc|getutc|gmtime|localtime|getlocal)$/;

export function pathOf({ root, path }: Constant): string {
  return (root === "::" ? "::" : "") + path.join("::");
}

/** What a call's receiver is, as far as its spelling shows, in the form of `MethodUse.on`. */
export function receiverOf(on: Code | undefined): string | undefined {
  switch (on?.is) {
    case undefined:
    case "self":
      return "self";
    case "constant":
      if (typeof on.root === "object") return undefined;
      return STREAM.test(on.path.join("::")) ? "~IO" : pathOf(on);
    case "variable":
      return STREAM.test(on.name) ? "~IO" : undefined;
    case "call":
      if (on.on?.is === "constant")
        return on.on.path.join() === "Time" && MAKES_TIME.test(on.name) ? "~Time" : undefined;
      return KEEPS_TIME.test(on.name) && receiverOf(on.on) === "~Time" ? "~Time" : undefined;
    case "literal":
      if (typeof on.value === "number") return Number.isInteger(on.value) ? "#Integer" : "#Float";
      return typeof on.value === "string" ? "#String" : undefined;
    default:
      return on && LITERAL_CLASSES[on.is];
  }
}
