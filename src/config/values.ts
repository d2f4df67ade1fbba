import path from "node:path";
import * as z from "zod/mini";
import type { Growth } from "./config.ts";

const BYTES_IN: Record<string, number> = { "": 1, k: 2 ** 10, m: 2 ** 20, g: 2 ** 30 };
const COUNT = /^\d+([_,]\d{3})*$/;
/** A size needs its unit: whoever writes `memory: 200` does not mean bytes. */
const SIZE = /^0$|^(\d+(?:\.\d+)?) ?(?:([KkMmGg])i?[Bb]?|[Bb])$/;
const PERCENTAGE = /^\+?\d+(\.\d+)? ?%$/;

export const text = z
  .string({ error: "must be text; put it in quotes" })
  .check(z.trim(), z.minLength(1, "must not be empty"));

export const flag = z.boolean({ error: "must be true or false" });

/** A pattern that matches nothing turns its rule off, so these common mistakes are errors. */
const MISTAKES: [RegExp, string][] = [
  [/^[“”„‘’]|[\u200b\u2060]/, "has a curly quote or an invisible character; retype it"],
  [/,\s/, "contains a comma and a space; write a list as [a, b], and braces as {a,b}"],
  [/::/, "names a constant; name its file or its feature, such as shop/web"],
  [/^([/\\]|[A-Za-z]:[/\\])/, "must be a relative path, such as lib/shop"],
  [/^!/, "cannot be negated with !; use exclude, or a rule's except"],
];

const relativePath = text.check(
  ...MISTAKES.map(([mistake, message]) => z.refine<string>((value) => !mistake.test(value), message)),
  z.overwrite((value: string) => path.posix.normalize(value.replaceAll("\\", "/"))),
);

export const filePath = relativePath.check(z.overwrite((value: string) => value.replace(/\/$/, "")));
export const glob = relativePath.check(
  z.overwrite((value: string) => (value === "./" ? "**" : value.replace(/\/$/, "/**"))),
);

/** A list, or a single item in place of a list. */
export function listOf<Output>(item: z.ZodMiniType<Output>, minimum = 0): z.ZodMiniType<Output[]> {
  const asList = z.transform((value) => (Array.isArray(value) ? (value as unknown[]) : [value]));
  const list = z.array(item).check(z.minLength(minimum, "must not be empty"));
  return z.pipe(asList, list).check(z.meta({ orOne: true }));
}

export const rubyVersion = numeric(/^\d+\.\d+(\.\d+)?$/, 'a Ruby version, such as "3.1"', (version) =>
  version.split(".", 2).join("."),
);

export const count = numeric(COUNT, "a whole number, such as 80", toCount);
export const size = numeric(SIZE, "a size, such as 200MB", toBytes);
export const countGrowth = growth(COUNT, "a whole number or a percentage, such as 10 or 5%", toCount);
export const sizeGrowth = growth(SIZE, "a size or a percentage, such as 10MB or 5%", toBytes);

function growth(amount: RegExp, expected: string, toAmount: (value: string) => number): z.ZodMiniType<Growth> {
  return numeric(new RegExp(`${amount.source}|${PERCENTAGE.source}`), expected, (value) =>
    value.endsWith("%") ? { percent: parseFloat(value) } : { amount: toAmount(value) },
  );
}

/** `YamlFile` gives numbers as text, since Ruby 3.10 is not Ruby 3.1. */
function numeric<Output>(form: RegExp, expected: string, read: (written: string) => Output): z.ZodMiniType<Output> {
  const error = `must be ${expected}`;
  return z.pipe(z.string({ error }).check(z.regex(form, error), z.meta({ orNumber: true })), z.transform(read));
}

function toCount(value: string): number {
  return Number(value.replace(/[_,]/g, ""));
}

function toBytes(value: string): number {
  const [, amount = 0, unit = ""] = SIZE.exec(value) ?? [];
  return Math.round(Number(amount) * (BYTES_IN[unit.toLowerCase()] ?? 1));
}
