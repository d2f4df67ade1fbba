import { existsSync, readFileSync } from "node:fs";
import { assetPath } from "../assets.ts";
import type { FindingKind } from "../config/finding-kinds.ts";
import type { ManualPages } from "../render/sarif.ts";
import { manualPage } from "../render/wording.ts";

/** The manual's folder, which is beside `dist` in a clone and in the installed package. */
export function installedManual(): string | undefined {
  return existsSync(assetPath("../docs/findings")) ? assetPath("../docs") : undefined;
}

/** The pages for some kinds of finding. A relative link would lead nowhere outside the manual, so only its text stays. */
export function manualPages(kinds: readonly FindingKind[]): ManualPages {
  const manual = installedManual();
  if (manual === undefined) return {};
  const read = (kind: FindingKind): string =>
    readFileSync(manualPage(manual, kind), "utf8").replace(/\[([^\]]+)\]\([\w./-]+\.md(#[\w-]+)?\)/g, "$1");
  return Object.fromEntries(Array.from(new Set(kinds), (kind) => [kind, read(kind)]));
}
