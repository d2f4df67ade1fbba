import type { Finding } from "../../checks/finding.ts";
import { groupBy } from "../../collections.ts";
import { eachRuleFirst, hasChain, type FindingGroup, type Standing } from "../outline.ts";
import { count, KIND_NAMES, kindTitle, numeral } from "../wording.ts";
import { chainLine, cycleDiagram, ownHop } from "./chain.ts";
import { blocks, bullets, fold, type Page } from "./page.ts";

const ICONS: Record<Standing, string> = { error: "❌", accepted: "☑️", warning: "⚠️", notice: "ℹ️", fixed: "✅" };
const UNFOLDED = 5;
const MOST_DIAGRAMS = 2;

export function findingSection({ standing, kind, findings }: FindingGroup, page: Page): string {
  const title = `#### ${ICONS[standing]} ${page.explained(kind, kindTitle(kind, findings.length))}`;
  if (standing === "error" && page.detail.terse) {
    const samples = findings.slice(0, 1).map((finding) => findingItem(finding, page));
    return blocks(title, bullets(samples), findings.length > 1 && terseList(findings, page));
  }

  const limit = standing === "error" ? page.detail.errors : page.detail.items;
  const drawn = findings.filter((finding) => kind === "circular-require" && hasChain(finding)).slice(0, MOST_DIAGRAMS);
  const write = (finding: Finding): string =>
    blocks(findingItem(finding, page), drawn.includes(finding) && cycleDiagram(finding));
  const items = page.some(eachRuleFirst(findings), write, limit);
  const shown = items.length > UNFOLDED + 1 ? UNFOLDED : items.length;
  return blocks(
    standing === "accepted" ? `${title}, accepted` : title,
    bullets(items.slice(0, shown)),
    shown < items.length && fold(`${numeral(findings.length - shown)} more`, bullets(items.slice(shown))),
  );
}

/** What the change fixed. These lines are gone or changed, so they link to the base. */
export function fixedSection(groups: readonly FindingGroup[], page: Page): string {
  if (groups.length === 0) return "";
  const summary = groups.map(({ kind, findings }) => count(findings.length, ...KIND_NAMES[kind])).join(", ");
  const items = page.some(
    groups.flatMap((group) => group.findings),
    (finding) => {
      const subject = finding.rule ?? finding.feature;
      return `${page.location(finding, "base")} ${KIND_NAMES[finding.kind][0]} ${page.name(subject ?? "")}`.trim();
    },
  );
  return fold(`${ICONS.fixed} <b>Fixed:</b> ${summary}`, bullets(items));
}

function findingItem(finding: Finding, page: Page): string {
  const { rule, message, accepted } = finding;
  const subjects = [
    rule !== undefined && !message.includes(`\`${rule}\``) && `Rule ${page.name(rule)}`,
    !(hasChain(finding) && ownHop(finding) >= 0) && page.location(finding),
  ].filter(Boolean);
  return [
    (subjects.length > 0 ? `${subjects.join(" at ")}: ` : "") + page.sentence(message),
    hasChain(finding) && chainLine(finding, page),
    accepted !== undefined && `Accepted with the label ${page.name(accepted)}.`,
  ]
    .filter(Boolean)
    .join("<br>\n");
}

/** The shortest form that still lists every error: one line for each rule. */
function terseList(findings: readonly Finding[], page: Page): string {
  const rules = groupBy(findings, ({ rule }) => rule);
  const line = ([rule, peers]: [string | undefined, Finding[]]): string => {
    const limit = Math.ceil(page.detail.errors / Math.min(rules.size, page.detail.errors));
    const places = page.some(peers, (finding) => page.location(finding), limit);
    const subject = rule === undefined ? "" : `Rule ${page.name(rule)}: `;
    return `${subject}${count(peers.length, "error")}, at ${places.join(", ")}`;
  };
  page.shortened = true;
  return fold("List their places", bullets(page.some([...rules], line, page.detail.errors)));
}
