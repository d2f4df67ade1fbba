import { comesOrGoes, isBump, isRoutine, type GemGroup } from "../../compare/gem-groups.ts";
import type { EntryChange, GemChange, Report } from "../../compare/report.ts";
import { featureOf } from "../../graph/require-graph.ts";
import type { EntryGroup } from "../entry-groups.ts";
import { entriesByGems, gemChangeText, gemGroupsOf, gemOrigin, gemSummary } from "../gem-outline.ts";
import { conditionOf } from "../load-wording.ts";
import { count, numeral } from "../wording.ts";
import { causeTitle, firstFew, WIDEST_NARROW_CELL } from "./causes.ts";
import { blocks, bullets, fold, row, type Page } from "./page.ts";

const UNFOLDED_ROWS = 12;
const UNFOLDED_ENTRIES = 1;
/** A version of this form means nothing to Markdown or to GitHub, so it needs no code span. */
const PLAIN_VERSION = /^\d{1,6}(\.[a-z\d]{1,6}){0,5}$/;

interface GemRow {
  gem: GemChange;
  group: GemGroup;
}

export function gemSection(report: Report, page: Page): string {
  const groups = entriesByGems(report);
  const written = page.some(groups, (group) => entryBlock(group, page));
  const folded = groups.slice(UNFOLDED_ENTRIES).flat().length;
  return blocks(
    ...written.slice(0, UNFOLDED_ENTRIES),
    folded > 0 &&
      fold(`Gems of ${count(folded, "more entry", "more entries")}`, blocks(...written.slice(UNFOLDED_ENTRIES))),
  );
}

function entryBlock([entry, ...others]: EntryGroup, page: Page): string {
  const rows = gemGroupsOf(entry).flatMap((group) => group.map((gem) => ({ gem, group })));
  const notable = rows.filter(({ group }) => !isRoutine(group)).length;
  const shown = rows.length <= UNFOLDED_ROWS ? rows.length : Math.min(notable, UNFOLDED_ROWS);
  const rest = rows.slice(shown);
  const more = count(rest.length, shown > 0 ? "more gem" : "gem");
  const where = rest.some(({ gem }) => gem.cause?.groups) ? " in production" : "";
  const title = shown === notable ? `${more}, with little change in what loads${where}` : more;
  const summed = ({ entry: name, gems = [] }: EntryChange): string =>
    page.name(name) + (gemSummary(gems) === gemSummary(entry.gems ?? []) ? "" : `: ${gemSummary(gems)}`);
  const alsoIn = page.some(others, summed);
  return blocks(
    `#### 💎 Gems of ${page.name(entry.entry)}`,
    shown > 0 && table(rows.slice(0, shown), page),
    rest.length > 0 && fold(title, table(rest, page)),
    others.length > 1 && fold(`Also in ${numeral(others.length)} other entries`, bullets(alsoIn)),
    others.length === 1 && `Also in ${alsoIn.join("")}.`,
  );
}

function table(rows: readonly GemRow[], page: Page): string {
  const version = (text: string): string => (PLAIN_VERSION.test(text) ? text : page.name(text));
  const write = (each: GemRow): string => {
    const { gem, group } = each;
    const [leader] = group;
    const requirer = isBump(gem) || gem.requiredBy === undefined ? "" : ` through ${page.name(gem.requiredBy)}`;
    const because = gem === leader || each === rows[0] ? causeOf(leader, page) : "";
    const change = [gemChangeText(gem, version), ...librariesOf(gem, page)].join("<br>");
    return row(because, page.name(gem.name) + requirer, change);
  };
  return [row("Line", "Gem", "Change"), row(":--", ":--", ":--"), ...page.some(rows, write)].join("\n");
}

function causeOf(gem: GemChange, page: Page): string {
  const { lockedAt, cause, direction } = gemOrigin(gem);
  const groups = conditionOf({ groups: gem.cause?.groups }, (name) => page.name(name));
  if (lockedAt) return [page.location(lockedAt), groups].filter(Boolean).join(", ");
  return cause ? causeTitle(cause, direction, page, WIDEST_NARROW_CELL) : "";
}

function librariesOf(gem: GemChange, page: Page): string[] {
  const { added, removed } = gem;
  const list = (word: string, ids: string[]): string[] =>
    ids.length > 0 ? [`${word} ${firstFew(ids.map(featureOf), page)}`] : [];
  if (comesOrGoes(gem)) return list("along with", [...added, ...removed]);
  return [...list("now loads", added), ...list("no longer loads", removed)];
}
