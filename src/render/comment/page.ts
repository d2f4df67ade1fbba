import type { Report } from "../../compare/report.ts";
import type { FindingKind } from "../../config/finding-kinds.ts";
import { featureOf, isOutside, type NodeId } from "../../graph/require-graph.ts";
import { code, prose, urlPath } from "../escape.ts";
import { clip, manualPage, numeral } from "../wording.ts";

/** A line, or a whole file. */
export interface FileOrLine {
  file: string;
  line?: number;
}

export interface LinkOptions {
  /** Such as `https://github.com/rack/rack`. Without it, locations are not links. */
  repositoryUrl?: string;
  /** The address of the manual's folder. Without it, a finding's title is not a link. */
  manualUrl?: string;
  /** Where a line of the analysed head is to be shown, if not in that very commit. */
  relocate?: (place: FileOrLine) => FileOrLine & { commit?: string };
}

/** How much of a report is written out. */
export interface Detail {
  /** The most items in any list, except for errors. */
  items: number;
  /** The most errors of one kind. */
  errors: number;
  /** Errors are given by rule and location alone. */
  terse?: boolean;
}

export type RevisionName = "base" | "head";

const LONGEST_NAME = 300;
const LONGEST_SENTENCE = 1500;

/** Writes the links, names and lists of one comment. Everything that it returns is escaped Markdown. */
export class Page {
  /** Something was left out to fit the size limit. */
  shortened = false;

  constructor(
    private readonly report: Report,
    private readonly links: LinkOptions,
    readonly detail: Detail,
  ) {}

  /** A permalink. `label` is shown in place of the file's path. */
  location({ file, line }: FileOrLine, side: RevisionName = "head", label?: string): string {
    const place = { commit: this.report[side], file, line };
    if (side === "head") Object.assign(place, this.links.relocate?.({ file, line }));
    const text = this.name((label ?? place.file) + (place.line === undefined ? "" : `:${place.line}`));
    const { repositoryUrl } = this.links;
    if (!repositoryUrl || !place.commit || this.detail.terse || isOutside(file)) return text;
    const anchor = place.line === undefined ? "" : `#L${place.line}`;
    return `[${text}](${repositoryUrl}/blob/${urlPath(place.commit)}/${urlPath(place.file)}${anchor})`;
  }

  /** `title`, as a link to the page that explains a kind of finding. */
  explained(kind: FindingKind, title: string): string {
    const { manualUrl } = this.links;
    return manualUrl === undefined ? title : `[${title}](${manualPage(manualUrl, kind)})`;
  }

  node(id: NodeId): string {
    return this.name(featureOf(id));
  }

  name(text: string): string {
    return code(clip(text, LONGEST_NAME));
  }

  sentence(text: string): string {
    return prose(clip(text, LONGEST_SENTENCE));
  }

  /** Writes as many items as there is room for, and then a phrase that counts the others. */
  some<T>(items: readonly T[], write: (item: T) => string, limit = this.detail.items): string[] {
    const written = items.slice(0, limit).map((item) => write(item));
    if (written.length === items.length) return written;
    this.shortened = true;
    return [...written, `… and ${numeral(items.length - written.length)} more`];
  }
}

/** `summary` is HTML, and `body` is Markdown. */
export function fold(summary: string, body: string): string {
  return `<details><summary>${summary}</summary>\n\n${body}\n\n</details>`;
}

export function bullets(items: readonly string[]): string {
  return items.map((item) => `- ${item.replace(/\n(?=.)/g, "\n  ")}`).join("\n");
}

export function row(...cells: string[]): string {
  return `| ${cells.join(" | ")} |`;
}

/** Joins blocks of Markdown, leaving out the empty ones. */
export function blocks(...parts: (string | false)[]): string {
  return parts.filter(Boolean).join("\n\n");
}
