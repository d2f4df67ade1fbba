import * as z from "zod/mini";
import type { BudgetRule, Rule } from "./config.ts";
import { key, mapping, oneOf } from "./mapping.ts";
import { count, countGrowth, filePath, flag, glob, listOf, size, sizeGrowth, text } from "./values.ts";

type Budget = Pick<BudgetRule, "subject" | "limits" | "growth">;
type Context = z.core.ParsePayload;

const globs = listOf(glob, 1);
const layers = z
  .array(globs, { error: "must be a list of layers, the highest first" })
  .check(z.minLength(2, "needs at least two layers"));
const tracedCommand = z.union([z.literal(true), text], { error: "must be a traced command, or true for all of them" });

const exception = mapping({
  from: key(globs, "The files that the exception applies to. Default: every file."),
  to: key(globs, "The paths, features or gems that they may depend on. Default: all."),
}).check(z.refine(({ from, to }) => from ?? to, "needs from, to or both"));

const writtenBudget = mapping({
  entry: key(filePath, "The entry whose loads are counted."),
  trace: key(tracedCommand, "The traced command that is measured, or true for every one."),
  files: key(count, "The most files that may load. For an entry, the files inside gems are not counted."),
  all_files: key(count, "The most files that an entry may load, with the files inside gems."),
  allocations: key(count, "The most objects that a traced command may allocate."),
  memory: key(size, "The most memory that a traced command may use, such as 200MB."),
  growth: key(
    mapping({
      files: z.optional(countGrowth),
      all_files: z.optional(countGrowth),
      allocations: z.optional(countGrowth),
      memory: z.optional(sizeGrowth),
    }),
    "The most that one change may add: an amount, or a percentage such as 5%.",
  ),
});

const writtenRule = mapping({
  name: key(text, "The name that findings show."),
  reason: key(text, "Why the rule exists. Shown with each finding."),
  from: key(globs, "The files that forbid applies to. Default: every file."),
  forbid: key(globs, "The paths, features and gems that must not be depended on."),
  layers: key(layers, "Layers, the highest first. Each may depend on those after it."),
  except: key(listOf(exception), "Dependencies that are allowed anyway."),
  when: key(oneOf(["any", "eager"]), "With eager, only what loads at boot breaks the rule."),
  through_gems: key(flag, "Also count what the required gems require in turn. Default: false."),
  budget: key(z.pipe(writtenBudget, z.transform(toBudget)), "A limit on what an entry or a traced command loads."),
});

const KEYS_BY_TYPE = {
  forbid: ["from", "except", "when", "through_gems"],
  layers: ["except", "when", "through_gems"],
  budget: [] as string[],
};

/** `parseConfig` fills in `line`, which a schema cannot know. */
export const ruleSchema = z.pipe(writtenRule, z.transform(toRule));

function toRule({ name, reason, ...settings }: z.output<typeof writtenRule>, context: Context): Rule {
  const [chosen, another] = Object.entries(KEYS_BY_TYPE).filter(([type]) => type in settings);
  if (chosen && another) return refuse(context, `has both ${chosen[0]} and ${another[0]}; make them two rules`);
  const stray = chosen && Object.keys(settings).find((setting) => !chosen.flat().includes(setting));
  if (stray) return refuse(context, `does not apply to a ${chosen[0]} rule; remove it`, [stray]);

  const { from, forbid, layers, budget, except = [], when = "any", through_gems: throughGems } = settings;
  const named = (fallback: string): Pick<Rule, "name" | "reason" | "line"> => ({
    name: name ?? fallback,
    reason,
    line: 1,
  });
  if (forbid) {
    const scope = from ? ` from ${from.join(", ")}` : "";
    return { type: "forbid", ...named(`no ${forbid.join(", ")}${scope}`), from, forbid, except, when, throughGems };
  }
  if (layers) return { type: "layers", ...named(layers.join(" > ")), layers, except, when, throughGems };
  if (budget) return { type: "budget", ...named(`budget of ${subjectName(budget.subject)}`), ...budget };
  return refuse(context, "needs one of forbid, layers and budget");
}

function toBudget({ entry, trace, growth = {}, ...limits }: z.output<typeof writtenBudget>, context: Context): Budget {
  const measures = Object.keys({ ...limits, ...growth });
  if (measures.length === 0)
    return refuse(context, "sets no limit; add files, all_files, allocations, memory or growth");
  if (trace !== undefined && entry === undefined) {
    if (!measures.includes("all_files")) return { subject: { trace }, limits, growth };
    return refuse(
      context,
      "can limit all_files only for an entry; for a trace, files already counts the files of gems",
    );
  }
  if (trace !== undefined || entry === undefined) return refuse(context, "needs either entry or trace");

  const traced = measures.find((measure) => measure !== "files" && measure !== "all_files");
  if (traced) return refuse(context, `can limit ${traced} only for a trace; put trace in place of entry`);
  return { subject: { entry }, limits, growth };
}

function subjectName(subject: BudgetRule["subject"]): string {
  if ("entry" in subject) return subject.entry;
  return subject.trace === true ? "every trace" : subject.trace;
}

function refuse(context: Context, message: string, path: string[] = []): never {
  context.issues.push({ code: "custom", message, path, input: context.value });
  return z.NEVER;
}
