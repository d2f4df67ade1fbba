import type { Feature } from "../../catalog/catalog.ts";
import { memoize } from "../../collections.ts";
import type { Need } from "../../graph/usage/need.ts";
import type { FindingKind } from "../../config/finding-kinds.ts";
import type { Analysis } from "../../graph/analysis.ts";
import { isRequire } from "../../graph/links.ts";
import { isOutside } from "../../graph/require-graph.ts";
import type { Finding, Fix } from "../finding.ts";
import { whyNotDelete } from "./deletion.ts";
import { insertionIn, type RequireLine } from "./insertion.ts";
import { Lines } from "./lines.ts";
import { LoadOrder } from "./load-order.ts";
import { usesInUnreadFiles } from "./unread-users.ts";

const FIXABLE_KINDS: readonly FindingKind[] = ["dead-require", "duplicate-require", "missing-require"];

type FixOutcome = { fix: Fix } | { whyNoFix: string; message?: string };

/**
 * A check knows which line to delete or which require to add, but has not seen the file's text. This reads the text,
 * and makes each `fix` an edit that the file's author could have made, or replaces it with the reason against it.
 */
export async function withFixes(findings: readonly Finding[], analysis: Analysis): Promise<Finding[]> {
  const { revision } = analysis.project.layout;
  const linesOf = memoize(async (file: string) => new Lines(new TextDecoder().decode(await revision.read(file))));
  const order = new LoadOrder(analysis);
  const isDeadInSource = ({ kind, status, file }: Finding): boolean =>
    kind === "dead-require" && status !== "fixed" && analysis.project.isSource(file);
  const unreadUses = await usesInUnreadFiles(findings.filter(isDeadInSource), analysis.model);

  const outcomeOf = async (finding: Finding): Promise<FixOutcome> => {
    const { kind, file, fix } = finding;
    const use = unreadUses.get(finding);
    if (use) return { whyNoFix: `${use.file} relies on it`, message: onlyNeededBy(use, finding) };
    if (!fix) {
      const isMissing = kind === "missing-require";
      return { whyNoFix: isMissing ? "it needs more than a new require in this file" : "its line holds other code" };
    }
    if (fix.action === "insert") return insertionFor(finding, fix.text, await linesOf(file), analysis, order);
    const whyNoFix = whyNotDelete(fix.line, await linesOf(file));
    return whyNoFix === undefined ? { fix } : { whyNoFix };
  };
  return Promise.all(
    findings.map(async (finding) => {
      if (finding.status === "fixed" || !FIXABLE_KINDS.includes(finding.kind)) return finding;
      const { fix, ...rest } = finding;
      return { ...rest, ...(await outcomeOf(finding)) };
    }),
  );
}

function onlyNeededBy({ file, line, name }: Need, { message }: Finding): string {
  const advice = `But \`${file}:${line}\` uses \`${name.replace(/^#/, "")}\` without requiring it, so move the require there.`;
  return message.replace(", and no other file relies on the line", "").replace(/Delete (the line|it)\.$/, () => advice);
}

function insertionFor(
  finding: Finding,
  statement: string,
  lines: Lines,
  analysis: Analysis,
  order: LoadOrder,
): FixOutcome {
  const { file, feature = "", target = "" } = finding;
  const facts = analysis.factsOf(file);
  if (!facts || facts.problem) return { whyNoFix: "the file could not be parsed in full" };
  const library = target.startsWith("stdlib:") ? analysis.project.catalog.feature(feature) : undefined;
  if (library && changesOtherCode(library)) {
    return { whyNoFix: `loading ${feature} changes how other code behaves, so it may belong inside the method` };
  }

  const untilUse = facts.statementLines.filter((line) => line <= finding.line);
  const lastPlace = untilUse.at(-1) ?? 0;
  const bundlerSetup = Math.max(0, ...order.bundlerSetupIn(file));
  if (bundlerSetup >= lastPlace && bundlerSetup > 0) {
    return { whyNoFix: `the require would run before line ${bundlerSetup} sets up Bundler` };
  }
  const laterSetup = bundlerSetup === 0 ? order.laterBundlerSetup(file) : undefined;
  if (laterSetup !== undefined) return { whyNoFix: `the require would run before ${laterSetup} sets up Bundler` };

  const barriers = [...order.loadPathChangesIn(file), ...order.returnsIn(file)];
  const earliest = Math.max(bundlerSetup, ...barriers.filter((line) => line < lastPlace));
  const [first, ...rest] = untilUse.filter((line) => line > earliest);
  if (first === undefined) return { whyNoFix: "no statement before the use starts on a line of its own" };

  const requires = analysis.links
    .from(file)
    .filter((link) => isRequire(link) && link.call?.alone && facts.statementLines.includes(link.line))
    .map((link): RequireLine => ({ line: link.line, feature: link.feature, isLibrary: isOutside(link.to) }));
  const isLibrary = isOutside(target);
  return { fix: insertionIn(lines, { statement, feature, isLibrary, statementLines: [first, ...rest], requires }) };
}

/** A library for scripts, such as `mkmf`, gives every object methods with everyday names. */
function changesOtherCode({ hasEffect, methods }: Feature): boolean {
  return hasEffect || methods.some(({ owner, name }) => owner === "Object" && /^(?!to_|pretty_)[a-z]/.test(name));
}
