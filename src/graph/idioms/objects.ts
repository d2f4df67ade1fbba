import { compareVersions } from "../../project/ruby-version.ts";
import { runBlock } from "../replay/blocks.ts";
import { ancestorsOf, send, yieldTo } from "../replay/dispatch.ts";
import type { Site } from "../replay/run.ts";
import { BoundMethod, Closure } from "../ruby/frame.ts";
import { Instance, RubyModule } from "../ruby/ruby-module.ts";
import { areEqual, RubyObject, Sym, textOf, truthOf, type Value } from "../ruby/values.ts";
import type { Idioms } from "./idiom.ts";
import { negate } from "./strings.ts";
import { evaluateText } from "./wrapped-loads.ts";

class Version extends RubyObject {
  readonly className = "Gem::Version";

  constructor(readonly text: string) {
    super();
  }
}

const ORDERINGS: Record<string, number[]> = { "<": [-1], "<=": [-1, 0], ">": [1], ">=": [0, 1] };

/** What every object can do. */
export const OBJECTS: Idioms = {
  "Object#freeze itself": ({ self }) => self,
  "Object#tap": (site) => (yieldTo(site, [site.self]), site.self),
  "Object#then yield_self": (site) => yieldTo(site, [site.self]),
  "Object#!": ({ self }) => negate(truthOf(self)),
  "Object#nil?": ({ self }) => (self === undefined ? undefined : self === null),
  "Object#== eql? equal?": ({ self, args }) => equals(self, args[0]),
  "Object#===": ({ self, args }) => (self instanceof RubyModule ? isA(args[0], self) : equals(self, args[0])),
  "Object#!=": ({ self, args }) => negate(equals(self, args[0])),
  "Object#< <= > >=": ({ self, name, args }) => {
    const order = compare(self, args[0]);
    return order === undefined ? undefined : ORDERINGS[name]?.includes(order);
  },
  "Object#is_a? kind_of? instance_of?": ({ self, args }) => isA(self, args[0]),
  "Object#class": ({ self }) => (self instanceof Instance ? self.of : undefined),
  "Object#respond_to?": ({ self, args }) =>
    ancestorsOf(self).some(({ methods }) => methods.has(textOf(args[0]) ?? "")) || undefined,
  "Object#send __send__ public_send": (site) => {
    const name = textOf(site.args[0]);
    return name === undefined || /send/.test(name)
      ? undefined
      : send({ ...site, name, args: site.args.slice(1) }, true);
  },
  "Object#instance_eval instance_exec": evaluateInInstance,
  "Object#instance_variable_set": ({ run, self, args: [name, value] }) => {
    if (self instanceof RubyModule || self instanceof Instance) run.assign(self.variables, textOf(name) ?? "", value);
    return value;
  },
  "Object#method": ({ self, args: [name] }) => (name instanceof Sym ? new BoundMethod(self, name.name) : undefined),
  "Kernel#lambda proc": ({ block }) => block,
  "Proc.new": ({ block }) => block,
  "Proc#call [] yield": ({ run, self, args }) => (self instanceof Closure ? runBlock(run, self, args) : undefined),
  "Kernel#block_given?": ({ frame }) => truthOf(frame.invocation?.block),
  "Kernel#eval": (site) => evaluateText(site, site.args[0], site.frame.scope.parent && site.frame.scope.module),
  "Gem::Version.new create": ({ args: [text] }) => (typeof text === "string" ? new Version(text) : undefined),
};

function evaluateInInstance(site: Site): Value {
  const { run, self, name, args, block } = site;
  if (block instanceof Closure) return runBlock(run, block, name === "instance_eval" ? [self] : args, { self });
  // A file that is passed to `instance_eval` is a DSL, and the constants that it defines do not go to the top level.
  return evaluateText(site, args[0], new RubyModule("", "class"));
}

function equals(left: Value, right: Value): boolean | undefined {
  if (left instanceof Version) return right instanceof Version ? compare(left, right) === 0 : undefined;
  const isStandIn = (value: Value): boolean => value instanceof RubyModule && value.kind === "unknown";
  return isStandIn(left) || isStandIn(right) ? undefined : areEqual(left, right);
}

function compare(left: Value, right: Value): number | undefined {
  if (left instanceof Version && right instanceof Version) return compareVersions(left.text, right.text);
  if (typeof left === "number" && typeof right === "number") return Math.sign(left - right);
  if (typeof left === "string" && typeof right === "string") return Number(left > right) - Number(left < right);
  return undefined;
}

function isA(value: Value, type: Value): boolean | undefined {
  const name = typeof value === "string" ? "String" : value instanceof RubyObject ? value.className : undefined;
  const isPlain = (className: string | undefined): boolean => /^(String|Symbol|Array|Hash)$/.test(className ?? "");
  if (!(type instanceof RubyModule)) return undefined;
  if (isPlain(name) && isPlain(type.name)) return name === type.name;
  return ancestorsOf(value).includes(type) || undefined;
}
