import { reaches } from "../../collections.ts";
import type { Link } from "../../graph/links.ts";
import { featureOf, isOutside, type NodeId } from "../../graph/require-graph.ts";
import type { Model } from "../../graph/availability/model.ts";
import { looksLikeLoad } from "../../parse/walk.ts";
import { folderOfGem } from "../../project/gem-set.ts";
import { gemFolderOf, isInGem } from "../../project/paths.ts";

const CONSOLES = /^(stdlib|gem):(irb|pry)\b/;

/** Whether a require may be there for code that we cannot read. */
export function servesUnreadCode(link: Link, model: Model): boolean {
  const reasons = isOutside(link.to) ? [mayBeLookedUp, isGemPlugIn, precedesUnreadCode, precedesBundle] : [];
  return [isInList, runsUsersCode, ...reasons].some((applies) => applies(link, model));
}

/**
 * With `const_get(name)` or `Marshal.load(dump)`, a file may use any library that it requires. A script also requires
 * libraries for the files that it loads.
 */
function mayBeLookedUp({ from: file }: Link, { project, loads }: Model): boolean {
  const next = (id: NodeId): NodeId[] => (project.isPublic(file) || isOutside(id) ? [] : loads.atLoadFrom(id));
  return reaches([file], next, (id) => project.factsOf(id)?.reflects === true);
}

/** After `require "ink/adapters/fast"`, the gem may find the class by itself, as in `Ink.adapter(:fast)`. */
function isGemPlugIn({ to: target }: Link, { project, loads, needs }: Model): boolean {
  const { catalog, sources } = project.layout;
  const file = loads.atLoadFrom(target).find(isInGem);
  if (file === undefined || catalog.feature(featureOf(target))) return false;
  const roots = new Set(sources.get(file)?.defines.map((name) => name.split("::")[0] ?? ""));
  return [...roots].some((root) => {
    const namespace = needs.constants.moduleNamed(file, `::${root}`, 0);
    if (!namespace || needs.definitions.homeOfModule(namespace) === file) return false;
    return needs.users.filesNaming([root]).some((user) => gemFolderOf(user) !== gemFolderOf(file));
  });
}

/** A file that contains only requires exists to load things, for a gem's users or for a tool such as Tapioca. */
function isInList({ from: file, to: target }: Link, { project, needs, hosts, loads }: Model): boolean {
  const { sources, entries, roles } = project.layout;
  // A gem's main file requires the gem's own files for its users, but it does not promise them the standard library.
  if (hosts.entry(file)?.kind === "library" && target.startsWith("stdlib:")) return false;
  if (project.isPublic(file)) return needs.wordsFor(file).length === 0;
  if (roles.get(file) === "test" || loads.to(file).length > 0 || entries.some((entry) => entry.file === file))
    return false;
  return sources.get(file)?.program.every(looksLikeLoad) === true;
}

/** A console, or a script that loads a file of the user's choice, runs code that may use any of its requires. */
function runsUsersCode({ from: file }: Link, { project, loads, loadsUnseen }: Model): boolean {
  return !project.isPublic(file) && (loadsUnseen(file) || loads.from(file).some(({ to }) => CONSOLES.test(to)));
}

/** An unread gem or a native extension may use a library without requiring it. */
function precedesUnreadCode({ from: file, to: target, line }: Link, model: Model): boolean {
  const { project, loads, unknowns, loadsUnseen } = model;
  const later = loads.from(file).flatMap((link) => (link.line > line && link.kind !== "constant" ? link.to : []));
  // `active_support/core_ext` relies on an earlier `require "active_support"`, and `psych/y` on `require "yaml"`.
  const isPart = (id: NodeId): boolean =>
    [target, ...loads.atLoadFrom(target)].some(
      (whole) => id.startsWith(`${whole}/`) && (id.startsWith("gem:") || !loads.atLoadFrom(id).includes(whole)),
    );
  if (loadsUnseen(file) || later.some((id) => isPart(id) || hasUnreadCode(id, model))) return true;
  const native = unknowns.nativeCodeOf(project.packageOf(file));
  return native.length > 0 && reaches(later, loads.atLoadFrom, (id) => native.includes(id));
}

/**
 * A library that is required before `Bundler.require` may be there for a gem that we cannot read. For example,
 * `require "logger"` in `config/boot.rb` is the known fix for Rails 7.0.
 */
function precedesBundle({ from: file }: Link, model: Model): boolean {
  return model.hosts.entriesAround(file).some((host) => {
    const bundle = host.gemfileLinks();
    const last = bundle.at(-1)?.to;
    if (last === undefined || !(bundle[0]?.from === file || host.startsBefore(file, last))) return false;
    return [...host.loads.keys()].some((id) => hasUnreadCode(id, model));
  });
}

/** Even of a gem that was read, only the files that it loads at once are parsed, and not its autoloads or plug-ins. */
function hasUnreadCode(id: NodeId, { project, loads, unknowns }: Model): boolean {
  if (!isOutside(id)) return false;
  const gem = project.gems.locate(loads.atLoadFrom(id).find(isInGem) ?? "")?.gem;
  if (!gem) return id.startsWith("gem:") && unknowns.isUnread(id);
  if (gem.hasExtensions || id.startsWith("stdlib:")) return gem.hasExtensions;
  const isCode = (path: string): boolean =>
    /\.(rb|erb|haml|slim)$/.test(path) && gem.requirePaths.some((folder) => path.startsWith(`${folder}/`));
  return gem.contents.paths.some((path) => isCode(path) && loads.atLoadTo(`${folderOfGem(gem)}/${path}`).length === 0);
}
