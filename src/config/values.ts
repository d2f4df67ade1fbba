import path from "node:path";
import * as z from "zod";
import type { Growth } from "./config.ts";

const BYTES_IN: Record<string, number> = { "": 1, k: 2 ** 10, m: 2 ** 20, g: 2 ** 30 };
const COUNT = /^\d+([_,]\d{3})*$/;
/** A size needs its unit: whoever writes `memory: 200` does not mean bytes. */
const SIZE = /^0$|^(\d+(?:\.\d+)?) ?(?:([KkMmGg])i?[Bb]?|[Bb])$/;
const PERCENTAGE = /^\+?\d+(\.\d+)? ?%$/;

export const text = z.string({ error: "must be text; put it in quotes" }).trim().min(1, "must not be empty");

/** A pattern that matches nothing turns its rule off, so what is surely a slip is refused. */
const relativePath = text
  .refine((value) => !/^[“”„‘’]|[\u200b\u2060]/.test(value), "has a curly quote or an invisible character; retype it")
  .refine((value) => !/,\s/.test(value), "holds a comma and a space; write a list as [a, b], and braces as {a,b}")
  .refine((value) => !value.includes("::"), "names a constant; name its file or its feature, such as shop/web")
  .refine((value) => !/^([/\\]|[A-Za-z]:[/\\])/.test(value), "must be a relative path, such as lib/shop")
  .refine((value) => !value.startsWith("!"), "cannot be negated with !; use exclude, or a rule's except")
  .transform((value) => path.posix.normalize(value.replaceAll("\\", "/")));

export const filePath = relativePath.transform((value) => value.replace(/\/$/, ""));
export const glob = relativePath.transform((value) => (value === "./" ? "**" : value.replace(/\/$/, "/**")));

/** A list, for which a single item may stand. */
export function listOf<Output>(item: z.ZodType<Output>, minimum = 0): z.ZodType<Output[]> {
  const list = z.array(item).min(minimum, "must not be empty");
  return z.preprocess((value) => (Array.isArray(value) ? (value as unknown[]) : [value]), list).meta({ orOne: true });
}

export const rubyVersion = written(/^\d+\.\d+(\.\d+)?$/, 'a Ruby version, such as "3.1"').transform((version) =>
  version.split(".", 2).join("."),
);

export const count = written(COUNT, "a whole number, such as 80").transform(toCount);
export const size = written(SIZE, "a size, such as 200MB").transform(toBytes);
export const countGrowth = growth(COUNT, "a whole number or a percentage, such as 10 or 5%", toCount);
export const sizeGrowth = growth(SIZE, "a size or a percentage, such as 10MB or 5%", toBytes);

function growth(amount: RegExp, expected: string, toAmount: (value: string) => number): z.ZodType<Growth> {
  return written(new RegExp(`${amount.source}|${PERCENTAGE.source}`), expected).transform((value) =>
    value.endsWith("%") ? { percent: parseFloat(value) } : { amount: toAmount(value) },
  );
}

/** A figure. The reader hands over numbers as they were written, since 3.10 is not 3.1. */
function written(form: RegExp, expected: string): z.ZodString {
  const error = `must be ${expected}`;
  return z.string({ error }).regex(form, error).meta({ orNumber: true });
}

function toCount(value: string): number {
  return Number(value.replace(/[_,]/g, ""));
}

function toBytes(value: string): number {
  const [, amount = 0, unit = ""] = SIZE.exec(value) ?? [];
  return Math.round(Number(amount) * (BYTES_IN[unit.toLowerCase()] ?? 1));
}
