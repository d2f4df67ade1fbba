import { closure, uniqueBy } from "../collections.ts";
import type { ReadGem } from "../gems/gem.ts";
import { isForProduction } from "../graph/frameworks/rails/provides.ts";
import type { Location, NodeId } from "../graph/require-graph.ts";
import type { Model } from "../graph/supply/model.ts";
import { folderOfGem } from "../project/gem-set.ts";
import { gemFolderOf, isInGem } from "../project/paths.ts";
import type { Claim, ModelSubject } from "./check.ts";
import { hasEffect } from "./dead/losses.ts";

/** Finds the gems whose last use this change removes, if loading them does nothing but define names. */
export function unusedGems({ model: head, other }: ModelSubject): Claim[] {
  if (!other?.isBase || head.project.gems.all().length === 0) return [];
  const base = other.model;
  return usesInChangedFiles(base, head).flatMap(({ gem, use }): Claim[] => {
    const place = declarationOf(gem.name, use.file, head);
    const isAskedFor = head.project.gems.all().some(({ dependencies }) => dependencies.includes(gem.name));
    if (!place || isAskedFor || gem.executables.length > 0 || gem.hasExtensions) return [];
    const nodes = nodesOf(gem, base);
    if (
      nodes.length === 0 ||
      nodes.some((id) => isUsed(id, gem, base, head)) ||
      nodes.some((id) => (isInGem(id) ? hasEffect(id, base) : base.doubts.isUnread(id)))
    )
      return [];
    const message = `This change removes the last use of ${gem.name}, at \`${use.file}:${use.line}\`, and loading the gem only defines its own names. Remove it, unless a test needs it.`;
    return [{ kind: "unused-gem", ...place, feature: gem.name, target: `gem:${gem.name}`, message }];
  });
}

function usesInChangedFiles(base: Model, head: Model): { gem: ReadGem; use: Location }[] {
  const [before, after] = [base.project.layout.revision.files, head.project.layout.revision.files];
  const uses = base.project.layout.ownFiles
    .filter((file) => before.get(file)?.blob !== after.get(file)?.blob)
    .flatMap((file) =>
      base.needs.of(file).flatMap(({ sources: [source = ""], line }) => {
        const gem = base.project.gems.locate(source)?.gem;
        return gem ? { gem, use: { file, line } } : [];
      }),
    );
  return uniqueBy(uses, ({ gem }) => gem.name);
}

/** We do not read all tests, so a gem that is declared for them is left alone. */
function declarationOf(name: string, user: string, { project }: Model): Location | undefined {
  const inGemspec = project
    .packageOf(user)
    .gemspecs.flatMap(({ file, requirements }) => requirements.map((each) => ({ ...each, file, groups: ["default"] })));
  const found = [...inGemspec, ...(project.bundleOf(user)?.gems ?? [])].find((each) => each.name === name);
  return found && isForProduction(found) ? { file: found.file, line: found.line } : undefined;
}

/** The files of the gem that the repository required, and all that those load. */
function nodesOf(gem: ReadGem, { loads }: Model): NodeId[] {
  const required = loads
    .outsideNodes()
    .flatMap((id) => loads.from(id).map(({ to }) => to))
    .filter((id) => gemFolderOf(id) === folderOfGem(gem));
  return [...closure(required, loads.atLoadFrom)];
}

/** The head may not load the gem at all, so its names are taken from the base. */
function isUsed(id: NodeId, gem: ReadGem, base: Model, head: Model): boolean {
  if (gemFolderOf(id) !== folderOfGem(gem)) return false;
  const { provisions } = base.needs;
  const { defines = [] } = base.project.layout.sources.get(id) ?? {};
  const words = [
    ...defines.map((name) => name.split("::")[0] ?? ""),
    ...provisions
      .extensionsIn(id)
      .flatMap(({ name, owner }) => (owner.isFromGem || owner.attached?.isFromGem ? [] : name)),
  ];
  return words.some((word) =>
    [...head.needs.users.filesNaming([word]), ...head.needs.users.mentionersOf(word)].some(
      (file) => gemFolderOf(file) !== gemFolderOf(id),
    ),
  );
}
