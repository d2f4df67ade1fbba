import type { BudgetRule, Config } from "../config/config.ts";
import type { Analysis } from "../graph/analysis.ts";
import type { EntryReplay } from "../graph/entry-replay.ts";
import { sizeBefore } from "../graph/indirect-loads.ts";
import { featureOf, isOutside, type NodeId } from "../graph/require-graph.ts";
import { joinPath } from "../project/paths.ts";
import type { DraftFinding, CheckInput } from "./check.ts";

type Count = "files" | "all_files";

const COUNTS: Record<Count, string> = { files: "files", all_files: "files with those of its gems" };

/**
 * A change fails only if it makes an entry larger, so a budget that is already exceeded does not block other changes.
 */
export function entryBudgets({ analysis, config, other }: CheckInput): DraftFinding[] {
  if (other && !other.isBase) return [];
  return config.rules.flatMap((rule): DraftFinding[] => {
    if (rule.type !== "budget" || !("entry" in rule.subject)) return [];
    const entry = joinPath(config.directory, rule.subject.entry);
    const [head, base] = [replayIn(analysis, entry), other && replayIn(other.analysis, other.idOf(entry))];
    if (!head) return [];

    const excesses = (["files", "all_files"] as const).flatMap((count) => {
      const counted = (replay: EntryReplay): NodeId[] => nodesCounted(replay, count, config);
      const before = base && sizeBefore(base, head, analysis.project.catalog, counted);
      return excessOf(rule, count, counted(head).length, before) ?? [];
    });
    if (excesses.length === 0) return [];
    const advice = rule.reason ?? "Load less at boot, or raise the budget.";
    const leavesSomeOut = nodesCounted(head, "files", config).length < head.loads.size;
    const subject = `${leavesSomeOut ? "Apart from eager loading, " : ""}\`${entry}\``;
    const message = `${subject} ${excesses.join(". It ")}. ${advice}`;
    return [
      { kind: "budget-exceeded", file: config.file ?? entry, line: rule.line, target: entry, rule: rule.name, message },
    ];
  });
}

/** Notes on the budgets whose entry does not exist, since a misspelt path turns its rule off. */
export function unmatchedEntryBudgets({ analysis, config }: CheckInput): string[] {
  return config.rules.flatMap((rule) => {
    const entry = rule.type === "budget" && "entry" in rule.subject ? rule.subject.entry : undefined;
    if (entry === undefined || replayIn(analysis, joinPath(config.directory, entry))) return [];
    return [`In the rule \`${rule.name}\`, \`entry: ${entry}\` matches nothing. Correct or remove it.`];
  });
}

function nodesCounted(replay: EntryReplay, count: Count, { railsEnv }: Config): NodeId[] {
  // `require "rack"` leads to the node `gem:rack` and to the gem's `rack.rb`, which are one file.
  const isRepeat = (id: string): boolean =>
    isOutside(id) && replay.loadsWithGems.has(replay.gemSet.fileOf(featureOf(id)) ?? "");
  const loaded =
    count === "files" ? [...replay.loads.keys()] : [...replay.loadsWithGems.keys()].filter((id) => !isRepeat(id));
  // Eager loading reaches every file of an application, so it counts only where `rails_env` asks for it.
  return loaded.filter((id) => railsEnv !== undefined || !replay.isEagerLoaded(id));
}

function replayIn(analysis: Analysis, path: string): EntryReplay | undefined {
  const file = analysis.project.tree.file(path);
  return file === undefined ? undefined : analysis.replayOf(file);
}

function excessOf({ limits, growth }: BudgetRule, count: Count, after: number, before?: number): string | undefined {
  const [limit, allowed] = [limits[count], growth[count]];
  const loads = `loads ${after} ${COUNTS[count]}${before === undefined ? "" : `, up from ${before}`}`;
  if (limit !== undefined && after > Math.max(limit, before ?? 0)) return `${loads}, and its budget is ${limit}`;
  if (!allowed || before === undefined) return undefined;
  const [most, written] =
    "amount" in allowed
      ? [allowed.amount, `${allowed.amount}`]
      : [(before * allowed.percent) / 100, `${allowed.percent}%`];
  return after - before > most ? `${loads}, and one change may add ${written}` : undefined;
}
