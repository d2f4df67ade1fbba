import { yieldTo } from "../replay/dispatch.ts";
import type { Site } from "../replay/run.ts";
import { camelize, underscore } from "../ruby/inflection.ts";
import { Pattern } from "../ruby/pattern.ts";
import { concatenate, List, MAX_TEXT_LENGTH, Sym, textOf, type Value } from "../ruby/values.ts";
import { type Idioms, instanceOf, methodsOf } from "./idiom.ts";

const TEXT_METHODS: Record<string, (text: string, site: Site) => Value> = {
  "to_s to_str name": (text) => text,
  "to_sym intern": (text) => new Sym(text),
  downcase: (text) => text.toLowerCase(),
  upcase: (text) => text.toUpperCase(),
  capitalize: (text) => text.charAt(0).toUpperCase() + text.slice(1).toLowerCase(),
  "empty?": (text) => text === "",
  "start_with? end_with? include?": has,
  "=~ match? match": (text, { args }) => matches(args[0], text),
  "!~": (text, { args }) => negate(matches(args[0], text)),
};

export const STRINGS: Idioms = {
  ...methodsOf("Symbol#", textOf, TEXT_METHODS),
  ...methodsOf("String#", textOf, {
    ...TEXT_METHODS,
    "dup clone": (text) => text,
    "+": (text, { args }) => concatenate([text, args[0]]),
    "%": (text, { args: [values] }) => format(text, values instanceof List ? values.items : [values]),
    strip: (text) => text.trim(),
    to_i: (text) => parseInt(text, 10) || 0,
    to_f: (text) => parseFloat(text) || 0,
    "chomp delete_suffix": (text, { args }) => trim(text, args.length > 0 ? args[0] : "\n", "end"),
    delete_prefix: (text, { args }) => trim(text, args[0], "start"),
    "sub gsub": substitute,
    tr: (text, { args: [from, to] }) =>
      typeof from === "string" && typeof to === "string" && from.length === 1 && to.length <= 1
        ? text.replaceAll(from, () => to)
        : undefined,
    split,
    underscore,
    camelize,
    demodulize: (text) => text.slice(text.lastIndexOf(":") + 1),
  }),
  ...methodsOf("Regexp#", instanceOf(Pattern), {
    "=~ === match? match": (pattern, { args }) => matches(pattern, textOf(args[0])),
  }),
  "PartialString#to_s to_str to_path": ({ self }) => self,
  "PartialString#+": ({ self, args }) => concatenate([self, args[0]]),
  "Numeric#to_s": ({ self }) => concatenate([self]),
  "NilClass#to_s": () => "",
  "Kernel#format sprintf": ({ args: [template, ...values] }) =>
    typeof template === "string" ? format(template, values) : undefined,
};

export function negate(truth: boolean | undefined): boolean | undefined {
  return truth === undefined ? undefined : !truth;
}

function matches(pattern: Value, text: string | undefined): boolean | undefined {
  return pattern instanceof Pattern ? pattern.matches(text) : undefined;
}

function has(text: string, { name, args }: Site): Value {
  if (!args.every((part) => typeof part === "string")) return undefined;
  const method = name === "start_with?" ? "startsWith" : name === "end_with?" ? "endsWith" : "includes";
  return args.some((part) => text[method](part));
}

function trim(text: string, affix: Value, side: "start" | "end"): Value {
  if (typeof affix !== "string") return undefined;
  if (side === "start") return text.startsWith(affix) ? text.slice(affix.length) : text;
  return text.endsWith(affix) ? text.slice(0, text.length - affix.length) : text;
}

function format(template: string, values: readonly Value[]): Value {
  const parts = template.split("%s");
  if (parts.some((part) => part.includes("%"))) return undefined;
  return concatenate(parts.flatMap((part, index) => (index === 0 ? [part] : [values[index - 1], part])));
}

function split(text: string, { args }: Site): Value {
  if (args.length === 0) return new List(text.split(/\s+/).filter(Boolean));
  return args.length === 1 && typeof args[0] === "string" ? new List(text.split(args[0])) : undefined;
}

function substitute(text: string, site: Site): Value {
  const [target, template] = site.args;
  const isGlobal = site.name === "gsub";
  const search = target instanceof Pattern ? target.compileFor(text, isGlobal) : textOf(target);
  if (search === undefined || text.length > MAX_TEXT_LENGTH) return undefined;
  const pieces: Value[] = [];
  const replacement = (...groups: unknown[]): string => {
    const group = (_: string, index: string): string =>
      [groups[Number(index)]].find((each) => typeof each === "string") ?? "";
    const piece =
      typeof template === "string" ? template.replace(/\\(\d)/g, group) : yieldTo(site, [String(groups[0])]);
    pieces.push(piece);
    return typeof piece === "string" ? piece : "";
  };
  const result = isGlobal ? text.replaceAll(search, replacement) : text.replace(search, replacement);
  return pieces.every((piece) => typeof piece === "string") ? concatenate([result]) : undefined;
}
