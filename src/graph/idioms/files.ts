import { posix } from "node:path";
import { folderOf } from "../../project/paths.ts";
import { yieldTo } from "../replay/dispatch.ts";
import type { Site } from "../replay/run.ts";
import { absolutePathOf, expandPath, pathInRepository } from "../ruby/disk.ts";
import { glob } from "../ruby/glob.ts";
import {
  concatenate,
  flatten,
  keywordIn,
  List,
  Pathname,
  RubyObject,
  PartialString,
  textOf,
  type Value,
} from "../ruby/values.ts";
import { iterate } from "./iteration.ts";
import { type Idioms, instanceOf, methodsOf } from "./idiom.ts";

/** The contents of a file of the repository. */
export class FileText extends RubyObject {
  readonly className = "FileText";

  constructor(readonly file: string) {
    super();
  }
}

const USERS_FOLDER = "/…/application";

class WorkingFolder {
  path: string | undefined;
}

export const FILES: Idioms = {
  "Kernel#__dir__": ({ frame }) => absolutePathOf(folderOf(frame.file)),
  "Kernel#Pathname": ({ args }) => pathname(args[0]),
  "Pathname.new": ({ args }) => pathname(args[0]),
  "Pathname.pwd getwd": (site) => new Pathname(workingFolder(site)),
  "Pathname.glob": (site) => globbed(site, site.args[0], keywordIn(site.args, "base"), pathname),
  "File.join": ({ args }) => join(args),
  "File.expand_path absolute_path realpath": (site) => expand(site, site.args[0], site.args.slice(1)),
  "File.dirname": ({ args }) => dirname(args[0], args.length > 1 ? args[1] : 1),
  "File.basename": ({ args }) => basename(args[0], args.length > 1 ? args[1] : ""),
  "File.extname": ({ args }) => mapText(args[0], (path) => posix.extname(path)),
  "File.exist? exists? file? readable? directory?": (site) => exists(site, site.args[0]),
  "File.read binread": (site) => read(site, site.args[0]),
  "IO.read binread": (site) => read(site, site.args[0]),
  "Dir.exist?": (site) => exists({ ...site, name: "directory?" }, site.args[0]),
  "Dir.pwd getwd": workingFolder,
  "Dir.[]": (site) => globbed(site, new List(site.args.filter((arg) => !isOptions(arg))), keywordIn(site.args, "base")),
  "Dir.glob": (site) => globbed(site, site.args[0], keywordIn(site.args, "base")),
  "Dir.children entries each_child foreach": (site) => globbed(site, "*", site.args[0] ?? new PartialString([])),
  "Dir.chdir": changeFolder,
  ...methodsOf("Pathname#", instanceOf(Pathname), {
    "to_s to_path to_str": ({ path }) => path,
    "+ / join": (self, { args }) => pathname(args.reduce<Value>(descend, self.path)),
    "dirname parent": ({ path }) => new Pathname(posix.join(path, "..")),
    basename: ({ path }, { args }) => pathname(basename(path, args.length > 0 ? args[0] : "")),
    extname: ({ path }) => posix.extname(path),
    cleanpath: ({ path }) => new Pathname(posix.normalize(path)),
    sub_ext: ({ path }, { args }) =>
      pathname(concatenate([path.slice(0, path.length - posix.extname(path).length), args[0]])),
    "expand_path realpath": (self, site) => pathname(expand(site, self, site.args)),
    relative_path_from: ({ path }, { args }) =>
      pathname(
        mapText(args[0], (base) =>
          base.startsWith("/") && path.startsWith("/") ? posix.relative(base, path) : undefined,
        ),
      ),
    "exist? file? directory?": (self, site) => exists(site, self),
    read: (self, site) => read(site, self),
    glob: (self, site) => globbed(site, site.args[0], self, (path) => new Pathname(posix.join(self.path, path))),
    // `children(false)` gives the names without their folder.
    "children each_child": (self, site) =>
      globbed(site, "*", self, (path) => new Pathname(site.args[0] === false ? path : posix.join(self.path, path))),
  }),
};

/** We assume that a program is run from the root of its package. */
export function workingFolder({ run }: Site): string {
  return run.stateOf(WorkingFolder).path ?? absolutePathOf(run.project.packageOf(run.fileLoad.file).root);
}

/** The path from the repository's root that a value names. */
export function pathOf(site: Site, value: Value): string | undefined {
  const path = textOf(value);
  return path === undefined ? undefined : pathInRepository(expandPath(path, workingFolder(site)));
}

export function fileAt(site: Site, value: Value): string | undefined {
  const path = pathOf(site, value);
  return path === undefined ? undefined : site.run.tree.file(path);
}

function pathname(value: Value): Value {
  const path = textOf(value);
  return path === undefined ? (value instanceof PartialString ? value : undefined) : new Pathname(path);
}

function mapText(value: Value, map: (text: string) => Value): Value {
  const text = textOf(value);
  return text === undefined ? undefined : map(text);
}

function isOptions(value: Value): boolean {
  return value instanceof RubyObject && value.className === "Hash";
}

function join(parts: readonly Value[]): Value {
  const joined = concatenate(flatten(parts).flatMap((part, index) => (index === 0 ? [part] : ["/", part])));
  const tidy = (text: string): string => text.replace(/\/{2,}/g, "/");
  return joined instanceof PartialString
    ? new PartialString(joined.parts.map(tidy))
    : typeof joined === "string"
      ? tidy(joined)
      : joined;
}

function descend(folder: Value, part: Value): Value {
  const [base, name] = [textOf(folder), textOf(part)];
  if (base === undefined || name === undefined) return join([folder, part]);
  return name.startsWith("/") ? name : posix.join(base, name);
}

function expand(site: Site, path: Value, rest: readonly Value[]): Value {
  const base = rest.length > 0 && rest[0] !== null ? textOf(rest[0]) : ".";
  const text = path instanceof PartialString ? path.parts[0] : textOf(path);
  if (!text || text.startsWith("~") || (base === undefined && !text.startsWith("/"))) return undefined;
  const from = expandPath(base ?? "", workingFolder(site));
  if (!(path instanceof PartialString)) {
    const expanded = expandPath(text, from);
    return rest.length === 0 && !text.startsWith("/") && isUsersPath(site, expanded)
      ? `${USERS_FOLDER}/${text}`
      : expanded;
  }
  // A placeholder keeps a trailing slash from being normalised away.
  return new PartialString([expandPath(`${text}*`, from).slice(0, -1), ...path.parts.slice(1)]);
}

/**
 * A gem runs in the folder of the application that uses it, as in `require File.expand_path("config/environment.rb")`.
 */
function isUsersPath({ run, frame }: Site, absolute: string): boolean {
  const { project } = run;
  const path = pathInRepository(absolute) ?? "";
  const exists = [path, `${path}.rb`].some((each) => project.tree.file(each)) || project.tree.isFolder(path);
  return !exists && project.isPublic(frame.file) && run.stateOf(WorkingFolder).path === undefined;
}

function dirname(path: Value, levels: Value): Value {
  if (typeof levels !== "number" || levels > 20) return undefined;
  return levels <= 0
    ? textOf(path)
    : dirname(
        mapText(path, (text) => posix.dirname(text)),
        levels - 1,
      );
}

function basename(path: Value, suffix: Value): Value {
  return mapText(path, (text) =>
    mapText(suffix, (end) => posix.basename(text, end === ".*" ? posix.extname(text) : end)),
  );
}

/**
 * A file that is not in the repository may still be on a user's disk, so its existence is unknown rather than false.
 */
function exists(site: Site, value: Value): Value {
  const path = pathOf(site, value);
  if (path === undefined) return undefined;
  const { tree } = site.run;
  if (tree.file(path) !== undefined) return site.name !== "directory?";
  return tree.isFolder(path) ? site.name !== "file?" : undefined;
}

function read(site: Site, path: Value): Value {
  const file = fileAt(site, path);
  return file === undefined ? undefined : new FileText(file);
}

function globbed(site: Site, patterns: Value, base: Value, wrap = (path: string): Value => path): Value {
  const from = base === undefined ? "." : textOf(base);
  const { tree } = site.run;
  const found = new List();
  for (const pattern of flatten([patterns]).map(textOf)) {
    const paths =
      from === undefined || pattern === undefined
        ? undefined
        : glob(tree, pattern, expandPath(from, workingFolder(site)));
    if (paths) found.add(paths.map(wrap));
    else found.isOpen = true;
  }
  if (site.block !== null) iterate(site, found);
  return found;
}

function changeFolder(site: Site): Value {
  const state = site.run.stateOf(WorkingFolder);
  const previous = state.path;
  if (site.block === null) return undefined;
  state.path = expandPath(textOf(site.args[0]) ?? "/", workingFolder(site));
  const value = yieldTo(site, [state.path]);
  state.path = previous;
  return value;
}
