import { reaches } from "../../collections.ts";
import type { Link } from "../../graph/links.ts";
import { isOutside, type NodeId } from "../../graph/require-graph.ts";
import type { Model } from "../../graph/supply/model.ts";
import { looksLikeLoad } from "../../parse/walk.ts";

const CONSOLES = /^(stdlib|gem):(irb|pry)\b/;

/** Whether a require may be there for code that we cannot read. */
export function servesUnreadCode(link: Link, model: Model): boolean {
  if (isInList(link, model) || runsUsersCode(link.from, model)) return true;
  return isOutside(link.to) && (precedesUnreadCode(link, model) || precedesBundle(link, model));
}

/** A file that holds nothing but requires is a list, for a gem's users or for a tool such as Tapioca. */
function isInList({ from: file, to: target }: Link, { project, needs, effects, hosts, loads }: Model): boolean {
  const { sources, entries, roles } = project.layout;
  // A gem's main file lists its parts, and the standard library is not one of them.
  if (hosts.entry(file)?.kind === "library" && target.startsWith("stdlib:")) return false;
  if (project.isPublic(file)) return needs.wordsFor(file).length === 0 && !effects.has(file);
  if (roles.get(file) === "test" || loads.to(file).length > 0 || entries.some((entry) => entry.file === file))
    return false;
  return sources.get(file)?.program.every(looksLikeLoad) === true;
}

/** A console, or a script that loads a file of the user's choice. */
function runsUsersCode(file: string, { project, loads, loadsUnseen }: Model): boolean {
  return !project.isPublic(file) && (loadsUnseen(file) || loads.from(file).some(({ to }) => CONSOLES.test(to)));
}

/** An unread gem or a native extension may use a library without requiring it. */
function precedesUnreadCode({ from: file, to: target, line }: Link, model: Model): boolean {
  const { project, loads, doubts, loadsUnseen } = model;
  const later = loads.from(file).flatMap((link) => (link.line > line && link.kind !== "constant" ? link.to : []));
  // `require "active_support"` sets up what `require "active_support/core_ext"` counts on.
  const isUnread = (id: NodeId): boolean =>
    (id.startsWith("gem:") && (doubts.isUnread(id) || id.startsWith(`${target}/`))) || doubts.isNativeGem(id);
  if (loadsUnseen(file) || later.some(isUnread)) return true;
  const native = doubts.nativeCodeOf(project.packageOf(file));
  return native.length > 0 && reaches(later, loads.atLoadFrom, (id) => native.includes(id));
}

/** `require "logger"` in `config/boot.rb` is the known fix for Rails 7.0, and so is any library before the bundle. */
function precedesBundle({ from: file }: Link, { hosts, doubts }: Model): boolean {
  const isUnread = (id: NodeId): boolean => id.startsWith("gem:") && (doubts.isUnread(id) || doubts.isNativeGem(id));
  return hosts.entriesAround(file).some((host) => {
    const bundle = host.gemfileLinks();
    const last = bundle.at(-1)?.to;
    if (last === undefined || !(bundle[0]?.from === file || host.startsBefore(file, last))) return false;
    return [...host.loads.keys()].some(isUnread);
  });
}
