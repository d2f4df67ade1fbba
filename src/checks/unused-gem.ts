import { closure, uniqueBy } from "../collections.ts";
import type { Dependency, GemContents, ReadGem } from "../gems/gem.ts";
import { FileTooLarge } from "../git/revision.ts";
import { isForProduction } from "../graph/frameworks/rails/provides.ts";
import type { Link } from "../graph/links.ts";
import type { Location, NodeId } from "../graph/require-graph.ts";
import type { Model } from "../graph/availability/model.ts";
import { MAX_FILE_BYTES } from "../parse/limits.ts";
import { folderOfGem, GemSet } from "../project/gem-set.ts";
import { gemFolderOf, isInGem } from "../project/paths.ts";
import type { DraftFinding, ModelInput } from "./check.ts";
import { hasEffect } from "./dead/losses.ts";

const TASK_OR_ASSET = /^(app|assets|vendor\/assets|lib\/(assets|generators))\/|^lib\/.*\.rake$/;
const REQUIRE_OR_GEM = /^[^#\n]*\b(?:require|gem)[ (]+["']([\w/.-]+)["']/gm;

/** Finds the gems whose last use this change removes, if loading them does nothing but define names. */
export function unusedGems({ model: head, other }: ModelInput): DraftFinding[] {
  if (!other?.isBase || head.project.gems.all().length === 0) return [];
  const base = other.model;
  return usesInChangedFiles(base, head).flatMap(({ gem, use }): DraftFinding[] => {
    const place = declarationOf(gem.name, use.file, head);
    if (!place || offersMoreThanCode(gem)) return [];
    const nodes = nodesOf(gem, base);
    if (nodes.length === 0 || nodes.some((id) => isUsed(id, gem, base, head))) return [];
    if (nodes.some((id) => (isInGem(id) ? hasEffect(id, base) : base.unknowns.isUnread(id)))) return [];
    if (head.project.gems.all().some((each) => each.name !== gem.name && asksFor(each, gem))) return [];

    const requires = requiresOf(gem, head).map(({ from, line }) => `\`${from}:${line}\``);
    const what = requires.length > 0 ? `it and its require at ${requires.join(", ")}` : "it";
    const message = `This change removes the last use of ${gem.name}, at \`${use.file}:${use.line}\`, and loading the gem only defines its own names. Remove ${what}, unless a test needs it.`;
    return [{ kind: "unused-gem", ...place, feature: gem.name, target: `gem:${gem.name}`, message }];
  });
}

function offersMoreThanCode({ executables, hasExtensions, contents }: ReadGem): boolean {
  return executables.length > 0 || hasExtensions || contents.paths.some((path) => TASK_OR_ASSET.test(path));
}

/** A gem may require another without depending on it, as Action Cable does with `redis` if `cable.yml` names it. */
function asksFor({ dependencies, contents }: Dependency, gem: ReadGem): boolean {
  if (dependencies.includes(gem.name)) return true;
  const ownFeatures = new GemSet([gem]);
  const namesGem = (path: string): boolean =>
    [...textOf(path, contents).matchAll(REQUIRE_OR_GEM)].some(
      ([, name = ""]) => name === gem.name || ownFeatures.fileOf(name) !== undefined,
    );
  return contents?.paths.some((path) => /^lib\/.*\.rb$/.test(path) && namesGem(path)) ?? false;
}

function textOf(path: string, contents: GemContents | undefined): string {
  try {
    return contents?.read(path, MAX_FILE_BYTES).toString() ?? "";
  } catch (error) {
    if (error instanceof FileTooLarge) return "";
    throw error;
  }
}

/** The repository's own requires of the gem, which raise once it is gone. */
function requiresOf(gem: ReadGem, { links, loads }: Model): Link[] {
  return loads
    .outsideNodes()
    .flatMap((id) => links.to(id))
    .filter(({ call, gemFile = "" }) => call?.name === "require" && gemFolderOf(gemFile) === folderOfGem(gem))
    .filter(({ declaredAt }) => !declaredAt);
}

function usesInChangedFiles(base: Model, head: Model): { gem: ReadGem; use: Location }[] {
  const [before, after] = [base.project.revision.files, head.project.revision.files];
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
  // A library or a dependency that the gem loads goes away with it.
  if (!isInGem(id)) {
    const needs = head.needs.users.of(id).flat();
    return needs.some((need) => head.project.isSource(need.file) && !head.availability.isRequiredFor(need));
  }
  const { definitions } = base.needs;
  const { defines = [] } = base.project.factsOf(id) ?? {};
  const words = [
    ...gem.name.split("-").slice(-1),
    ...[...defines, ...definitions.autoloadsIn(id).map(({ name }) => name)].map((name) => name.split("::")[0] ?? ""),
    ...definitions
      .extensionsIn(id)
      .flatMap(({ name, owner }) => (owner.isFromGem || owner.attached?.isFromGem ? [] : name)),
  ];
  return words.some((word) =>
    [...head.needs.users.filesNaming([word]), ...head.needs.users.mentionersOf(word)].some(
      (file) => ![folderOfGem(gem), gemFolderOf(id)].includes(gemFolderOf(file)),
    ),
  );
}
