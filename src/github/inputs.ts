import { getInput } from "@actions/core";
import * as z from "zod";
import { READ_GEMS } from "../compare/gem-reader.ts";
import { FAIL_ON } from "../compare/verdict.ts";
import { UserError } from "../user-error.ts";
import { lines, traceInputs } from "./trace-inputs.ts";

const MOST_SHARES = 256;

export const shareSchema = z
  .object({ index: z.int().min(1), total: z.int().max(MOST_SHARES) })
  .refine(({ index, total }) => index <= total);

const share = z.string().transform((text, context) => {
  const [, index, total] = /^(\d+) *\/ *(\d+)$/.exec(text) ?? [];
  const parsed = shareSchema.safeParse({ index: Number(index), total: Number(total) });
  if (!parsed.success) context.addIssue("a share and the number of shares, counted from 1, such as `2/3`");
  return parsed.data ?? z.NEVER;
});

const schema = z.object({
  comment: z
    .enum(["auto", "notable", "always", "on-failure", "never"], "`auto`, `notable`, `always`, `on-failure` or `never`")
    .default("auto"),
  failOn: z.enum(FAIL_ON, "`error`, `warning` or `never`").default("error"),
  acceptLabel: z.string().optional(),
  suggestions: z.stringbool("`true` or `false`").default(false),
  workingDirectory: z.string().default("."),
  config: z.string().optional(),
  commentKey: z.string().max(100, "at most 100 characters long").optional(),
  entries: lines.optional(),
  share: share.optional(),
  reports: z.string().optional(),
  readGems: z.enum(READ_GEMS, "`off`, `installed` or `download`").default("installed"),
  cacheDir: z.string().optional(),
  token: z.string().optional(),
  ...traceInputs.shape,
});

export type Inputs = z.infer<typeof schema>;
export type Share = z.infer<typeof shareSchema>;

export function readInputs(): Inputs {
  // The runner passes an input that was left out as an empty string.
  const given = Object.fromEntries(Object.keys(schema.shape).map((key) => [key, getInput(nameOf(key)) || undefined]));
  const { data, error } = schema.safeParse(given);
  if (error) {
    const faults = error.issues.map((issue) => {
      const key = String(issue.path[0]);
      return `The input \`${nameOf(key)}\` is \`${given[key]}\`, and must be ${issue.message}.`;
    });
    throw new UserError(faults.join(" "));
  }
  if (data.share && data.reports !== undefined) {
    throw new UserError("Set `share` on the jobs of the matrix and `reports` on the job after them, not both on one.");
  }
  return data;
}

function nameOf(key: string): string {
  return key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}
