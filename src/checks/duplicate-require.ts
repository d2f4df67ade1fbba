import { isRequire, type Link } from "../graph/links.ts";
import type { Analysis } from "../graph/analysis.ts";
import type { NodeId } from "../graph/require-graph.ts";
import { literalText } from "../parse/code.ts";
import { contains } from "../parse/walk.ts";
import { type DraftFinding, statementOf, type CheckInput } from "./check.ts";

export function duplicateRequires({ analysis }: CheckInput): DraftFinding[] {
  return analysis.files.flatMap((file) =>
    writtenRequires(analysis, file).flatMap(({ link, earlier }): DraftFinding[] => {
      if (!earlier || (earlier.alias !== link.alias && analysis.project.supportsRubyBefore("3.1"))) return [];
      const { line, feature, to: target } = link;
      const message = `${statementOf(link)} does nothing, because line ${earlier.line} already requires the same file. Delete it.`;
      return [{ kind: "duplicate-require", file, line, feature, target, message, ...deletionOf(link) }];
    }),
  );
}

/** The unconditional requires that are written out in a file. `earlier` is the first one with the same target. */
export function writtenRequires(analysis: Pick<Analysis, "links">, file: string): { link: Link; earlier?: Link }[] {
  const firsts = new Map<NodeId, Link>();
  const isWritten = (link: Link): boolean =>
    isRequire(link) && link.when === "eager" && link.call?.name === link.kind && isSpeltOut(link);
  return analysis.links
    .from(file)
    .filter(isWritten)
    .map((link) => {
      const earlier = firsts.get(link.to);
      if (!earlier) firsts.set(link.to, link);
      return { link, earlier };
    });
}

export function deletionOf({ call, line }: Link): Pick<DraftFinding, "fix"> {
  return call?.alone ? { fix: { action: "delete", line } } : {};
}

/** A require in a loop loads several files, so it cannot be deleted because one of them is not needed. */
function isSpeltOut({ call }: Link): boolean {
  const [name] = call?.args ?? [];
  return literalText(name) !== undefined || !contains(name, ({ is }) => is === "variable");
}
