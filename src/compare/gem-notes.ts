import { groupBy } from "../collections.ts";
import type { Dependency, UnreadGem } from "../gems/gem.ts";
import { featureOf } from "../graph/require-graph.ts";
import type { Project } from "../project/project.ts";
import type { EntryChange } from "./report.ts";

const MOST_NAMED = 5;
const ADVICE = "With `read-gems` set to `download`, missing gems are fetched.";

/** One short note on all the gems that were not read. Given the base, it names those that the change touches. */
export function notesOnUnreadGems(head: Project, base?: Project): string[] {
  const { catalog } = head.layout;
  // A gem that comes with Ruby, such as `json`, is described by the catalogue.
  const isUnknown = ({ name }: UnreadGem): boolean => !catalog.isStandard(name.replaceAll("-", "/"));
  const onlyIn = (own: Project, other: Project): UnreadGem[] => {
    const known = new Set(other.gems.all().map(labelOf));
    return own.gems.unread.filter((gem) => isUnknown(gem) && !known.has(labelOf(gem)));
  };
  const changed = base ? [...onlyIn(head, base), ...onlyIn(base, head)] : [];
  const unread = [...new Set([...changed, ...head.gems.unread.filter(isUnknown)])];
  const problems = [...new Set([...head.gems.problems, ...(base?.gems.problems ?? [])])];
  if (unread.length === 0) return problems;

  const named = (changed.length > 0 ? changed : unread).slice(0, MOST_NAMED);
  const causes = [...groupBy(named, ({ problem }) => problem)].map(([problem, gems]) => {
    const [first = "", ...others] = gems.map((gem) => `\`${labelOf(gem)}\``);
    return `${first} ${problem}${others.length > 0 ? ` (likewise ${others.join(", ")})` : ""}`;
  });
  const total = new Set(unread.map(({ name }) => name)).size;
  const subject =
    total === 1 ? "1 gem was not read, so what it loads" : `${total} gems were not read, so what they load`;
  const among = new Set(named.map(({ name }) => name)).size < total ? ". Among them," : ":";
  const advice = named.some(({ problem }) => problem === "is not installed") ? ` ${ADVICE}` : "";
  return [...problems, `${subject} is not known${among} ${causes.join("; ")}.${advice}`];
}

/** A gem that was not read may require any library, so one that starts or stops loading may do neither. */
export function notesOnDoubtfulLibraries(entries: readonly EntryChange[]): string[] {
  const names = [...new Set(entries.flatMap(({ doubtfulLibraries = [] }) => doubtfulLibraries.map(featureOf)))];
  if (names.length === 0) return [];
  const named = names.slice(0, MOST_NAMED).map((name) => `\`${name}\``);
  const rest = names.length > MOST_NAMED ? " and the other libraries" : "";
  return [`A gem that was not read may load ${named.join(", ")}${rest} both before and after this change.`];
}

function labelOf({ name, version }: Dependency): string {
  return version === undefined ? name : `${name} ${version}`;
}
