// A finding can be on a line that the change does not touch. Its message must then name the line that it does touch.
import type { RatedDraft } from "../checks/all-checks.ts";
import type { Finding } from "../checks/finding.ts";
import { featureOf, isOutside, type Location } from "../graph/require-graph.ts";
import { baseName, normalizeName } from "../project/paths.ts";
import type { SourceLine } from "./changed-lines.ts";
import { growthOf, isBump } from "./gem-groups.ts";
import type { Compared, Pair } from "./pair.ts";
import type { EntryChange } from "./report.ts";

const DECLARES_GEMS = /(^|\/)(Gemfile|gems\.rb|[^/]+\.gemspec)$/;
const LOCKS_GEMS = /(^|\/)(Gemfile\.lock|gems\.locked)$/;
const SETS_RUBY = /required_ruby_version|^ruby[ (]/;
const SETS_LOAD_PATH = /require_paths?\b|\$LOAD_PATH|\$:/;
const SETS_UP_ZEITWERK = /inflect|acronym|push_dir|autoload_|eager_load|\.(ignore|collapse)\b/;

/** Whether a changed line could be the cause. */
type Suspect = (line: SourceLine, side: Compared) => boolean;

/** A sentence that names the changed line behind a new finding, if one is found and the message names none yet. */
export async function changedLineBehind(draft: RatedDraft, pair: Pair): Promise<string | undefined> {
  if (await namesChangedLine(draft.message, pair)) return undefined;
  for (const isSuspect of suspectsFor(draft, pair)) {
    for (const side of [pair.head, pair.base]) {
      const line = (await linesOf(side)).find((each) => !each.code.startsWith("#") && isSuspect(each, side));
      if (!line) continue;
      const [verb, preposition] = side === pair.head ? ["adds", "at"] : ["removes", "from"];
      return `This change ${verb} \`${line.code.replaceAll("`", "'")}\` ${preposition} ${placeOf(line.at)}.`;
    }
  }
  const oldName = pair.head.other.idOf(draft.file);
  return oldName === draft.file ? undefined : `This change moves the file from \`${oldName}\`.`;
}

/** A budget's finding is on its rule, so it names the line that adds the most files to the entry. */
export function withLargestGrowth(finding: Finding, entries: readonly EntryChange[]): Finding {
  const entry = finding.kind === "budget-exceeded" ? entries.find((each) => each.entry === finding.target) : undefined;
  const growths = [
    ...(entry?.addedBy ?? []).map((cause) => ({ at: cause, files: cause.nodes.length })),
    ...(entry?.gems ?? []).map((gem) => ({ at: isBump(gem) ? gem.lockedAt : gem.cause, files: growthOf([gem]) })),
  ];
  const [largest] = growths.filter(({ files }) => files > 0).sort((a, b) => b.files - a.files);
  if (!largest?.at) return finding;
  return { ...finding, message: `${finding.message} The line that adds the most files is ${placeOf(largest.at)}.` };
}

/**
 * Inserts the cause before the message's last sentence, which is the advice. A full stop inside backticks does not end
 * a sentence.
 */
export function beforeAdvice(message: string, sentence: string): string {
  const prose = message.replace(/`[^`]*`/g, (code) => "_".repeat(code.length));
  const end = prose.lastIndexOf(". ") + 1 || message.length;
  return `${message.slice(0, end)} ${sentence}${message.slice(end)}`;
}

export function placeOf({ file, line }: Location): string {
  return `\`${file}:${line}\``;
}

async function namesChangedLine(message: string, { base, head }: Pair): Promise<boolean> {
  const places = Array.from(message.matchAll(/`([^`]+):(\d+)`/g), ([, file = "", line]) => ({
    file,
    line: Number(line),
  }));
  return ((await head.changed.first(places)) ?? (await base.changed.first(places))) !== undefined;
}

/** The changed lines that Ruby, Bundler or RubyGems reads, without tests. */
async function linesOf({ changed, analysis: { project } }: Compared): Promise<SourceLine[]> {
  const isRead = (file: string): boolean =>
    project.isSource(file) || [DECLARES_GEMS, LOCKS_GEMS, /\.ruby-version$/].some((name) => name.test(file));
  return (await Promise.all([...changed.files].filter(isRead).map((file) => changed.inFile(file)))).flat();
}

/** The most likely cause first. */
function suspectsFor(draft: RatedDraft, pair: Pair): Suspect[] {
  const says =
    (pattern: RegExp): Suspect =>
    ({ code }) =>
      pattern.test(code);
  switch (draft.kind) {
    case "missing-require":
      return [defines(draft), requires(draft), ...declaresGemOf(draft, pair), listsTarget(draft), says(SETS_LOAD_PATH)];
    case "duplicate-require":
      return [(line, side) => line.at.file === draft.file && requires(draft)(line, side)];
    case "broken-require":
      return declaresGemOf(draft, pair);
    case "shadowed-file":
      return [...declaresGemOf(draft, pair), says(SETS_LOAD_PATH)];
    case "undeclared-gem":
      return [...declaresGemOf(draft, pair), says(SETS_RUBY), ({ at }) => at.file.endsWith(".ruby-version")];
    case "misnamed-file":
      return [({ at, code }) => at.file === draft.file && /^(class|module) /.test(code), says(SETS_UP_ZEITWERK)];
    case "orphan-file":
      return [({ at, code }) => at.file === draft.target && /\bfiles\b/.test(code)];
    default:
      return [];
  }
}

function defines({ name, target }: RatedDraft): Suspect {
  const word = name?.split(/\W+/).at(-1);
  const definition = new RegExp(`^((class|module|def) (\\S*\\W)?${word ?? ""}\\b|${word ?? ""} =)`);
  return ({ at, code }) => Boolean(word) && at.file === target && definition.test(code);
}

function requires({ target = "" }: RatedDraft): Suspect {
  return ({ at }, { analysis }) =>
    analysis.links
      .to(target)
      .some(({ from, line, kind }) => kind !== "constant" && from === at.file && line === at.line);
}

/** A line such as `PARTS = %w[cart till]`, in a file that requires each of those names. */
function listsTarget({ target = "" }: RatedDraft): Suspect {
  const name = baseName(target).replace(/\.rb$/, "");
  return ({ at, code }, { analysis }) =>
    code.split(/\W+/).includes(name) && analysis.links.to(target).some(({ from }) => from === at.file);
}

/** The line of a Gemfile, a gemspec or else a lockfile for the gem that has the finding's target on either side. */
function declaresGemOf({ file, feature, target = "" }: RatedDraft, { base, head }: Pair): Suspect[] {
  const wanted = isOutside(target) ? featureOf(target) : (feature ?? "");
  const owners = [base, head].flatMap(
    ({ analysis: { project } }) => project.gems.locate(project.gemsFor(file).fileOf(wanted) ?? "")?.gem.name ?? [],
  );
  const names = [...owners, wanted, wanted.split("/")[0] ?? ""].map(normalizeName).filter(Boolean);
  const isNamedIn =
    (files: RegExp, name: RegExp): Suspect =>
    ({ at, code }) =>
      files.test(at.file) && names.includes(normalizeName(name.exec(code)?.[1] ?? ""));
  return [isNamedIn(DECLARES_GEMS, /(?:\bgem|_dependency)\W+([\w.-]+)/), isNamedIn(LOCKS_GEMS, /^(\S+) \(\d/)];
}
