import type { BudgetRule, Config } from "../config/config.ts";
import type { Analysis } from "../graph/analysis.ts";
import type { EntryReplay } from "../graph/entry-replay.ts";
import { joinPath } from "../project/paths.ts";
import type { Claim, Subject } from "./check.ts";

/** A change is blamed only where it makes an entry larger, so an old excess blocks nobody who leaves it alone. */
export function entryBudgets({ analysis, config, other }: Subject): Claim[] {
  if (other && !other.isBase) return [];
  return config.rules.flatMap((rule): Claim[] => {
    if (rule.type !== "budget" || !("entry" in rule.subject)) return [];
    const entry = joinPath(config.directory, rule.subject.entry);
    const after = sizeOf(replayIn(analysis, entry), config);
    const before = other && sizeOf(replayIn(other.analysis, other.idOf(entry)), config);
    const excess = after === undefined ? undefined : excessOf(rule, after, before);
    if (excess === undefined) return [];
    const size = `\`${entry}\` loads ${after ?? 0} files${before === undefined ? "" : `, up from ${before}`}`;
    const message = `${size}, and ${excess}. ${rule.reason ?? "Load less at boot, or raise the budget."}`;
    return [
      { kind: "budget-exceeded", file: config.file ?? entry, line: rule.line, target: entry, rule: rule.name, message },
    ];
  });
}

/** Notes on the budgets that name no file, since a misspelt path turns its rule off. */
export function unmatchedEntryBudgets({ analysis, config }: Subject): string[] {
  return config.rules.flatMap((rule) => {
    const entry = rule.type === "budget" && "entry" in rule.subject ? rule.subject.entry : undefined;
    if (entry === undefined || replayIn(analysis, joinPath(config.directory, entry))) return [];
    return [`In the rule \`${rule.name}\`, \`entry: ${entry}\` matches nothing. Correct or remove it.`];
  });
}

/** Eager loading reaches every file of an application, so it counts only where `rails_env` asks for it. */
function sizeOf(replay: EntryReplay | undefined, { railsEnv }: Config): number | undefined {
  return replay && [...replay.loads.keys()].filter((id) => railsEnv !== undefined || !replay.isEagerLoaded(id)).length;
}

function replayIn(analysis: Analysis, path: string): EntryReplay | undefined {
  const file = analysis.project.layout.tree.file(path);
  return file === undefined ? undefined : analysis.replayOf(file);
}

function excessOf({ limits, growth }: BudgetRule, after: number, before: number | undefined): string | undefined {
  if (after > Math.max(limits.files ?? Infinity, before ?? 0)) return `its budget is ${limits.files ?? 0}`;
  if (!growth.files || before === undefined) return undefined;
  const [most, written] =
    "amount" in growth.files
      ? [growth.files.amount, `${growth.files.amount}`]
      : [(before * growth.files.percent) / 100, `${growth.files.percent}%`];
  return after - before > most ? `one change may add ${written}` : undefined;
}
