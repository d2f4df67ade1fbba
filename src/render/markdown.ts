import type { Report } from "../compare/report.ts";
import { findingSection, fixedSection } from "./comment/findings.ts";
import { gemSection } from "./comment/gems.ts";
import { entrySection, loadSection } from "./comment/loads.ts";
import { blocks, bullets, fold, Page, type Detail, type LinkOptions } from "./comment/page.ts";
import { tracedLoadSection, traceRemarkSection } from "./trace/comment.ts";
import { code } from "./escape.ts";
import { withoutGemRequires } from "./gem-outline.ts";
import { findingGroups, headline, worstGapsFirst, type Standing } from "./outline.ts";
import { numeral } from "./wording.ts";

export interface MarkdownOptions extends LinkOptions {
  /** Distinguishes this report from others on the same pull request. */
  name?: string;
  /** Lists are shortened until the text fits in this many bytes. */
  maxBytes?: number;
  /** Markdown that completes "The rest is in …", for a text that had to be shortened. */
  restIsIn?: string;
  /** Markdown for a last line in small print. */
  footer?: string;
}

/**
 * Tried in turn until the text fits. First the lists other than errors get shorter. Then errors lose their messages,
 * and last their locations.
 */
const DETAILS: readonly Detail[] = [
  ...[Infinity, 1000, 300, 100, 30, 10, 3, 1].map((items) => ({ items, errors: Infinity })),
  ...[Infinity, 10_000, 3000, 1000, 300, 100, 10, 1].map((errors) => ({ items: 1, errors, terse: true })),
];
const UNFOLDED_REMARKS = 3;

/** The pull request's comment. */
export function renderMarkdown(report: Report, options: MarkdownOptions = {}): string {
  const { maxBytes = Infinity, restIsIn = "the output of `--format json`" } = options;
  const title = `${titleFor(options.name)}: ${headline(report)}`;
  const pointer = `_Shortened to fit. The rest is in ${restIsIn}._`;
  const footer = options.footer !== undefined && `<sub>${options.footer}</sub>`;
  for (const detail of DETAILS) {
    const page = new Page(report, options, detail);
    const text = `${blocks(title, ...sections(report, page), page.shortened && pointer, footer)}\n`;
    if (Buffer.byteLength(text) <= maxBytes) return text;
  }
  return `${blocks(title, pointer)}\n`;
}

export function titleFor(name: string | undefined): string {
  return name === undefined ? "### require-diff" : `### require-diff ${code(name)}`;
}

function sections(report: Report, page: Page): string[] {
  const groups = findingGroups(report.findings);
  const findings = (...standings: Standing[]): string[] =>
    groups.filter((group) => standings.includes(group.standing)).map((group) => findingSection(group, page));
  const fixed = groups.filter((group) => group.standing === "fixed");
  return [
    ...findings("error", "accepted", "warning"),
    tracedLoadSection(report, "added", page),
    loadSection(withoutGemRequires(report), "added", page),
    gemSection(report, page),
    tracedLoadSection(report, "removed", page),
    loadSection(withoutGemRequires(report), "removed", page),
    ...findings("notice"),
    traceRemarkSection(report, page),
    remarkSection("❔ Not analysed", worstGapsFirst(report), page, (gap) => {
      return `${page.location(gap)}: ${page.sentence(gap.message)}`;
    }),
    remarkSection("📝 Notes", report.notes, page, (note) => page.sentence(note)),
    fixedSection(fixed, page),
    entrySection(report, page),
  ];
}

function remarkSection<T>(title: string, remarks: readonly T[], page: Page, write: (remark: T) => string): string {
  if (remarks.length === 0) return "";
  const items = page.some(remarks, write);
  const rest = items.slice(UNFOLDED_REMARKS);
  return blocks(
    `#### ${title}`,
    bullets(items.slice(0, UNFOLDED_REMARKS)),
    rest.length > 0 && fold(`${numeral(remarks.length - UNFOLDED_REMARKS)} more`, bullets(rest)),
  );
}
