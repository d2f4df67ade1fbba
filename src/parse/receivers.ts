import type { Call, Code, Constant } from "./code.ts";

const LITERAL_CLASSES: Partial<Record<Code["is"], string>> = {
  text: "#String",
  symbol: "#Symbol",
  array: "#Array",
  hash: "#Hash",
  regexp: "#Regexp",
};
const CONVERSIONS = new Map(Object.entries({ to_s: "~String", to_sym: "~Symbol", to_a: "~Array", to_i: "~Integer" }));
const STREAM = /^(\$std(in|out|err)|STD(IN|OUT|ERR))$/;
const MAKES_TIME = /^(Time\.(now|new|at|utc|gm|local|mktime)|File\.([acm]|birth)time)$/;
const KEEPS_TIME = /^(utc|getutc|gmtime|localtime|getlocal|round|floor|ceil|\+)$/;

export function pathOf({ root, path }: Constant): string {
  return (root === "::" ? "::" : "") + path.join("::");
}

/** What a call's receiver is, as far as its file shows, in the form of `MethodUse.on`. */
export function receiverOf(
  on: Code | undefined,
  classOf?: (variable: string) => string | undefined,
): string | undefined {
  switch (on?.is) {
    case undefined:
    case "self":
      return "self";
    case "constant":
      if (typeof on.root === "object") return undefined;
      return STREAM.test(on.path.join("::")) ? "~IO" : pathOf(on);
    case "variable":
      return STREAM.test(on.name) ? "~IO" : classOf?.(on.name);
    case "call":
      if (CONVERSIONS.has(on.name)) return CONVERSIONS.get(on.name);
      if (on.on?.is === "constant") return MAKES_TIME.test(`${on.on.path.join()}.${on.name}`) ? "~Time" : undefined;
      return keepsTime(on) && receiverOf(on.on, classOf) === "~Time" ? "~Time" : undefined;
    case "literal":
      if (typeof on.value === "number") return Number.isInteger(on.value) ? "#Integer" : "#Float";
      return typeof on.value === "string" ? "#String" : undefined;
    default:
      return on && LITERAL_CLASSES[on.is];
  }
}

/** A time minus a number is a time, but a time minus a time is a Float. */
function keepsTime({ name, args }: Call): boolean {
  return KEEPS_TIME.test(name) || (name === "-" && args[0]?.is === "literal");
}

/**
 * The variables of one method or class. A variable's class is known if every value assigned to it, apart from nil, has
 * the same class.
 */
export class VariableClasses {
  private readonly classes = new Map<string, string | undefined>();

  assign(name: string, value: Code): void {
    if (value.is === "literal" && value.value === null) return;
    const receiver = receiverOf(value);
    // Only likely, since `eval` or another file can assign to it too.
    const likely = receiver?.startsWith("#") || receiver?.startsWith("~") ? `~${receiver.slice(1)}` : undefined;
    this.classes.set(name, !this.classes.has(name) || this.classes.get(name) === likely ? likely : undefined);
  }

  /** For a parameter or a writable attribute, which may hold anything. */
  assignUnknown(name: string): void {
    this.classes.set(name, undefined);
  }

  classOf(name: string): string | undefined {
    return this.classes.get(name);
  }
}
