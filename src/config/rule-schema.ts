import * as z from "zod";
import type { BudgetRule, Rule } from "./config.ts";
import { mapping, oneOf } from "./mapping.ts";
import { count, countGrowth, filePath, glob, listOf, size, sizeGrowth, text } from "./values.ts";

const globs = listOf(glob, 1);

const exception = mapping({
  from: globs.optional().describe("The files that are excused. Default: every file."),
  to: globs.optional().describe("The paths, features or gems that they may depend on. Default: all."),
}).refine(({ from, to }) => from ?? to, "needs from, to or both");

const budget = mapping({
  entry: filePath.optional().describe("The entry whose loads are counted."),
  trace: z
    .union([z.literal(true), text], { error: "must be a traced command, or true for all of them" })
    .optional()
    .describe("The traced command that is measured, or true for every one."),
  files: count.optional().describe("The most files that may load."),
  allocations: count.optional().describe("The most objects that a traced command may allocate."),
  memory: size.optional().describe("The most memory that a traced command may use, such as 200MB."),
  growth: mapping({ files: countGrowth.optional(), allocations: countGrowth.optional(), memory: sizeGrowth.optional() })
    .optional()
    .describe("The most that one change may add: an amount, or a percentage such as 5%."),
}).transform(({ entry, trace, growth = {}, ...limits }, context): Pick<BudgetRule, "subject" | "limits" | "growth"> => {
  const measures = Object.keys({ ...limits, ...growth });
  if (measures.length === 0) return refuse(context, "sets no limit; add files, allocations, memory or growth");
  if (trace !== undefined && entry === undefined) return { subject: { trace }, limits, growth };
  if (trace !== undefined || entry === undefined) return refuse(context, "needs either entry or trace");

  const traced = measures.find((measure) => measure !== "files");
  if (traced) return refuse(context, `can limit ${traced} only for a trace; put trace in place of entry`);
  return { subject: { entry }, limits, growth };
});

const writtenRule = mapping({
  name: text.optional().describe("What findings call the rule."),
  reason: text.optional().describe("Why the rule exists. Shown with each breach."),
  from: globs.optional().describe("The files that forbid applies to. Default: every file."),
  forbid: globs.optional().describe("The paths, features and gems that must not be depended on."),
  layers: z
    .array(globs, { error: "must be a list of layers, the highest first" })
    .min(2, "needs at least two layers")
    .optional()
    .describe("Layers, the highest first. Each may depend on those after it."),
  except: listOf(exception).optional().describe("Dependencies that are allowed all the same."),
  when: oneOf(["any", "eager"]).optional().describe("With eager, only what loads at boot breaks the rule."),
  budget: budget.optional().describe("A limit on what an entry or a traced command loads."),
});

const KEYS_BY_TYPE = { forbid: ["from", "except", "when"], layers: ["except", "when"], budget: [] as string[] };

/** The reader fills in `line`, which a schema cannot see. */
export const ruleSchema = writtenRule.transform((written, context): Rule => {
  const { name, reason, ...settings } = written;
  const [chosen, another] = Object.entries(KEYS_BY_TYPE).filter(([type]) => type in settings);
  if (chosen && another) return refuse(context, `has both ${chosen[0]} and ${another[0]}; make them two rules`);
  const stray = chosen && Object.keys(settings).find((key) => !chosen.flat().includes(key));
  if (stray) return refuse(context, `does not apply to a ${chosen[0]} rule; remove it`, [stray]);

  const { from, forbid, layers, budget, except = [], when = "any" } = settings;
  const named = (fallback: string): Pick<Rule, "name" | "reason" | "line"> => ({
    name: name ?? fallback,
    reason,
    line: 1,
  });
  if (forbid)
    return {
      type: "forbid",
      ...named(`no ${forbid.join(", ")}${from ? ` from ${from.join(", ")}` : ""}`),
      from,
      forbid,
      except,
      when,
    };
  if (layers) return { type: "layers", ...named(layers.join(" > ")), layers, except, when };
  if (budget) return { type: "budget", ...named(`budget of ${subjectName(budget.subject)}`), ...budget };
  return refuse(context, "needs one of forbid, layers and budget");
});

function subjectName(subject: BudgetRule["subject"]): string {
  if ("entry" in subject) return subject.entry;
  return subject.trace === true ? "every trace" : subject.trace;
}

function refuse(context: z.RefinementCtx, message: string, path: string[] = []): never {
  context.addIssue({ code: "custom", message, path });
  return z.NEVER;
}
