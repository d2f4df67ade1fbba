import { globMatcher } from "../config/path-matcher.ts";
import type { Revision } from "../git/revision.ts";
import { type Call, type Code, literalText } from "../parse/code.ts";
import { childrenOf } from "../parse/walk.ts";
import { folderOf, joinPath, relativeTo } from "./paths.ts";
import { readSmallText } from "./small-text.ts";

/** Where the `files` of a gemspec come from: a glob, or a manifest with one path on each line. */
export type FileSource = { glob: string } | { manifest: string };

/** These return some or all of the list that they are called on. */
const FILTERS = /^(sort|freeze|flatten|uniq|to_a|compact|select|filter|reject|grep|grep_v|-)$/;
const TRIMS = /^(chomp|strip|rstrip)$/;

/**
 * Reads the values that a gemspec gives to `files`. Filters are skipped, so the gem ships at most these files.
 * Undefined where any part of the list is computed.
 */
export function fileSourcesOf(values: readonly Code[], program: readonly Code[]): FileSource[] | undefined {
  const all = (parts: readonly (Code | undefined)[]): FileSource[] | undefined => {
    const lists = parts.map(read);
    return lists.every((list) => list !== undefined) ? lists.flat() : undefined;
  };
  const followed = new Set<string>();

  function read(code: Code | undefined): FileSource[] | undefined {
    if (code?.is === "array") return all(code.items);
    if (code?.is === "splat") return read(code.of);
    if (code?.is === "variable" && !followed.has(code.name)) {
      followed.add(code.name);
      return read(onlyValueOf(code.name, program));
    }
    if (code?.is === "call") return readCall(code);
    const glob = literalText(code);
    return glob === undefined ? undefined : [{ glob }];
  }

  function readCall(call: Call): FileSource[] | undefined {
    const { name, on, args, block, pass } = call;
    if (name === "files" && args.length === 0) return [];
    if (name === "+" || name === "|") return all([on, ...args]);
    if (FILTERS.test(name) || (name === "map" && TRIMS.test(literalText(pass) ?? ""))) return read(on);
    if (isOn(call, /^Dir$/) && name === "chdir") return isOwnFolder(args[0]) ? read(block?.body) : undefined;
    if (isOn(call, /^(Dir|FileList)$/) && /^(\[\]|glob)$/.test(name) && !block) {
      const [options] = args.filter((arg) => arg.is === "hash");
      const isPlain = options?.pairs.every(([key, value]) => literalText(key) === "base" && isOwnFolder(value)) ?? true;
      return isPlain ? all(args.filter((arg) => arg !== options)) : undefined;
    }
    const manifest = /^(split|lines|readlines)$/.test(name) ? pathReadBy(call) : undefined;
    return manifest === undefined ? undefined : [{ manifest }];
  }

  return values.length > 0 ? all(values) : undefined;
}

/**
 * Returns a test for whether the gem ships a path of the repository. Undefined if a manifest is not committed, since a
 * build then writes it.
 */
export async function shippedFilesOf(
  gemspec: string,
  sources: readonly FileSource[],
  revision: Revision,
): Promise<((file: string) => boolean) | undefined> {
  const root = folderOf(gemspec);
  const paths = new Set<string>();
  const matchers: ((path: string) => boolean)[] = [];
  for (const source of sources) {
    if ("glob" in source && /[*?[{]/.test(source.glob)) matchers.push(globMatcher(source.glob.replace(/^\.\//, "")));
    else if ("glob" in source) paths.add(joinPath(root, source.glob));
    else {
      const text = await readSmallText(revision, joinPath(root, source.manifest));
      if (text === undefined) return undefined;
      for (const path of text.match(/[^\s\0]+/g) ?? []) paths.add(joinPath(root, path));
    }
  }
  return (file) => paths.has(file) || matchers.some((matches) => matches(relativeTo(root, file)));
}

/** The file behind `File.read(path).split`, `File.open(path).readlines` or `IO.readlines(path)`. */
function pathReadBy(call: Call): string | undefined {
  if (isOn(call, /^(File|IO)$/)) return /^(read|readlines|open)$/.test(call.name) ? ownPath(call.args[0]) : undefined;
  return call.on?.is === "call" && /^(read|open|chomp|strip)$/.test(call.on.name) ? pathReadBy(call.on) : undefined;
}

/** A path from the gemspec's folder, however it is written. */
function ownPath(code: Code | undefined): string | undefined {
  if (code?.is === "text" && code.parts.length === 2 && isOwnFolder(code.parts[0])) {
    return literalText(code.parts[1])?.replace(/^\//, "");
  }
  if (code?.is !== "call" || !isOn(code, /^File$/) || code.args.length !== 2) return literalText(code);
  const [first, second] = code.args;
  if (code.name === "join") return isOwnFolder(first) ? literalText(second) : undefined;
  if (code.name !== "expand_path") return undefined;
  if (second?.is === "file") return /^\.\.\/(.*)/.exec(literalText(first) ?? "")?.[1];
  return isOwnFolder(second) ? literalText(first) : undefined;
}

/** `__dir__`, or one of its longer spellings. */
function isOwnFolder(code: Code | undefined): boolean {
  if (code?.is !== "call") return false;
  const [first, second] = code.args;
  if (code.name === "dirname") return first?.is === "file";
  if (code.name !== "expand_path") return code.name === "__dir__";
  return second ? second.is === "file" && literalText(first) === ".." : isOwnFolder(first);
}

function isOn({ on }: Call, constant: RegExp): boolean {
  return on?.is === "constant" && constant.test(on.path.at(-1) ?? "");
}

/** The value of a local variable that is assigned once, and is never changed afterwards. */
function onlyValueOf(name: string, program: readonly Code[]): Code | undefined {
  const isChange = (code: Code): boolean =>
    code.is === "assign"
      ? code.name === name
      : code.is === "call" &&
        code.on?.is === "variable" &&
        code.on.name === name &&
        /^(<<|push|append|concat|unshift|prepend|insert)$|[!=]$/.test(code.name);
  const changesIn = (code: Code | undefined): Code[] =>
    code ? [...(isChange(code) ? [code] : []), ...childrenOf(code).flatMap(changesIn)] : [];
  const [first, ...others] = program.flatMap(changesIn);
  return first?.is === "assign" && others.length === 0 ? first.value : undefined;
}
