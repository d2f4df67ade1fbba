import { once } from "../collections.ts";
import type { Model } from "../graph/availability/model.ts";
import { isRequire, type Link } from "../graph/links.ts";
import type { NodeId } from "../graph/require-graph.ts";
import type { Call, Code } from "../parse/code.ts";
import { contains, looksLikeLoad } from "../parse/walk.ts";
import { type CheckInput, type DraftFinding, statementOf } from "./check.ts";

export function duplicateRequires({ analysis: { files, model } }: CheckInput): DraftFinding[] {
  const repeatsTarget = (links: readonly Link[]): boolean => new Set(links.map(({ to }) => to)).size < links.length;
  return files
    .filter((file) => repeatsTarget(model.links.from(file)))
    .flatMap((file) =>
      writtenRequires(model, file).flatMap(({ link, earlier }): DraftFinding[] => {
        if (!earlier || mayLoadAgain(earlier, link, model)) return [];
        const { line, feature, to: target } = link;
        const message = `${statementOf(link)} does nothing, because line ${earlier.line} already requires the same file. Delete it.`;
        return [{ kind: "duplicate-require", file, line, feature, target, message, ...deletionOf(link) }];
      }),
    );
}

/**
 * The requires of a file that could be deleted: each is a statement of its own, always runs and names one file.
 * `earlier` is the first one with the same target.
 */
export function writtenRequires({ links, project }: Model, file: string): { link: Link; earlier?: Link }[] {
  const firsts = new Map<NodeId, Link>();
  const statements = once(() => new Set(project.factsOf(file)?.program.flatMap(statementsIn)));
  const isWritten = ({ call, kind, when }: Link): boolean =>
    when === "eager" && call?.name === kind && isSpeltOut(call) && statements().has(call);
  return links
    .from(file)
    .filter((link) => isRequire(link) && isWritten(link))
    .map((link) => {
      const earlier = firsts.get(link.to);
      if (!earlier) firsts.set(link.to, link);
      return { link, earlier };
    });
}

export function deletionOf({ call, line }: Link): Pick<DraftFinding, "fix"> {
  return call?.alone ? { fix: { action: "delete", line } } : {};
}

/**
 * Ruby loads a file again if it was taken out of `$LOADED_FEATURES`, and before 3.1 also through a symbolic link. After
 * `Dir.chdir`, `require "./setup"` names another file.
 */
function mayLoadAgain(first: Link, second: Link, { project, needs }: Model): boolean {
  if (first.alias !== second.alias && project.supportsRubyBefore("3.1")) return true;
  const statements = project.factsOf(first.from)?.program.flatMap(statementsIn) ?? [];
  const [start, end] = [first, second].map(({ call }) => statements.findIndex((each) => each === call));
  if (statements.slice(start, end).every(looksLikeLoad)) return false;
  if (second.kind === "require" && second.feature.startsWith(".")) return true;
  const users = needs.users.filesNaming(["$LOADED_FEATURES", '$"'], new Set([first.from, ...project.layout.ownFiles]));
  return users.length > 0;
}

function statementsIn(code: Code): Code[] {
  if (code.is === "sequence") return code.steps.flatMap(statementsIn);
  return code.is === "open" || code.is === "singleton" ? statementsIn(code.body) : [code];
}

/** A variable may hold another name the next time that the file loads. */
function isSpeltOut({ args: [name] }: Call): boolean {
  return !contains(name, ({ is }) => is === "variable");
}
