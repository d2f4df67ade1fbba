import type { BudgetRule, Config, Measure } from "../../config/config.ts";
import { amountOf } from "../amounts.ts";
import type { Finding } from "../../checks/finding.ts";
import { configsChecking, type Change } from "./traced-change.ts";

type Totals = Record<Measure, number>;

const MEASURES: readonly Measure[] = ["files", "allocations", "memory"];
const VERBS: Record<Measure, string> = { files: "loads", allocations: "allocates", memory: "uses" };
/** The fraction by which two boots of the same code may differ. Less growth does not fail an already exceeded budget. */
const JITTER: Totals = { files: 0, allocations: 0.001, memory: 0.02 };

/** The budgets that a traced command grew past. */
export function traceBudgets(command: string, before: Totals, after: Totals, change: Change): Finding[] {
  return configsChecking("budget-exceeded", change).flatMap(({ config, severity }) =>
    config.rules.flatMap((rule): Finding[] => {
      if (rule.type !== "budget" || ![true, command].includes(tracedBy(rule) ?? false)) return [];
      const breaches = MEASURES.flatMap((measure) => breachOf(rule, measure, before[measure], after[measure]) ?? []);
      if (breaches.length === 0) return [];

      const message = `\`${command}\` ${breaches.join("; and ")}. ${rule.reason ?? "Load less at boot, or raise the budget."}`;
      const place = { file: config.file ?? ".", line: rule.line };
      return [
        { kind: "budget-exceeded", severity, status: "new", ...place, feature: command, rule: rule.name, message },
      ];
    }),
  );
}

/** Notes on the budgets that name a command which was not traced, since a misspelt one turns its rule off. */
export function unmatchedTraceBudgets(config: Config, commands: readonly string[]): string[] {
  return config.rules.flatMap((rule) => {
    const command = rule.type === "budget" ? tracedBy(rule) : undefined;
    if (typeof command !== "string" || commands.includes(command)) return [];
    return [`In the rule \`${rule.name}\`, \`trace: ${command}\` matches no traced command. Correct or remove it.`];
  });
}

function tracedBy({ subject }: BudgetRule): string | true | undefined {
  return "trace" in subject ? subject.trace : undefined;
}

function breachOf({ limits, growth }: BudgetRule, measure: Measure, before: number, after: number): string | undefined {
  const amount = (value: number): string => amountOf(measure, value);
  const now = `${VERBS[measure]} ${amount(after)}, up from ${amount(before)}`;

  const limit = limits[measure] ?? Infinity;
  const mayReach = before > limit ? before * (1 + JITTER[measure]) : limit;
  if (after > mayReach) return `${now}, and its budget is ${amount(limit)}`;

  const allowed = growth[measure];
  if (!allowed) return undefined;
  const [most, written] =
    "amount" in allowed
      ? [allowed.amount, amount(allowed.amount)]
      : [(before * allowed.percent) / 100, `${allowed.percent}%`];
  return after - before > most ? `${now}, and one change may add ${written}` : undefined;
}
