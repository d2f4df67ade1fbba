import { type Call, type Code, literalText } from "../parse/code.ts";
import type { Facts } from "../parse/facts.ts";
import { childrenOf } from "../parse/walk.ts";
import { keywordOf, literalList, stringsIn } from "./declarations.ts";
import { folderOf, joinPath } from "./paths.ts";
import { lowestAllowed } from "./ruby-version.ts";

export interface GemfileEntry {
  name: string;
  constraints: string[];
  file: string;
  line: number;
  groups: string[];
  /** What its `require:` option names. Absent, Bundler goes by the gem's name. */
  features?: string[];
  /** It sits under a condition, or is for some platforms only. */
  conditional: boolean;
  /** The folder of a path gem, from the repository's root. */
  path?: string;
}

export interface Gemfile {
  gems: GemfileEntry[];
  /** The folders that its `gemspec` lines name, each of which adds that gem to the default group. */
  gemspecs: { folder: string; file: string; line: number }[];
  ruby?: string;
  /** The files that it takes in with `eval_gemfile`. */
  includes: string[];
}

interface Section {
  groups: string[];
  conditional: boolean;
  path?: string;
}

const CRUBY_PLATFORM = /^(ruby|mri)$/;

export function readGemfile(file: string, facts: Facts): Gemfile {
  const gemfile: Gemfile = { gems: [], gemspecs: [], includes: [] };
  const folder = folderOf(file);
  const pathOf = (code: Code | undefined): string | undefined => {
    const path = literalText(code);
    return path === undefined ? undefined : joinPath(folder, path);
  };

  const declare = (call: Call, section: Section): void => {
    const first = literalText(call.args[0]);
    if (call.name === "ruby") gemfile.ruby = lowestAllowed(call.args.flatMap((arg) => literalList(arg) ?? []));
    if (call.name === "eval_gemfile" && first !== undefined) gemfile.includes.push(joinPath(folder, first));
    if (call.name === "gemspec") {
      gemfile.gemspecs.push({ folder: pathOf(keywordOf(call, "path")) ?? folder, file, line: call.line });
    }
    if (call.name === "gem" && first !== undefined) {
      const path = pathOf(keywordOf(call, "path")) ?? section.path;
      gemfile.gems.push({ ...entryOf(call, section), name: first, file, path });
    }
  };

  const visit = (code: Code | undefined, section: Section): void => {
    if (!code) return;
    if (code.is === "call" && !code.on) declare(code, section);
    const inner =
      code.is === "call" && code.name === "path" ? { ...section, path: pathOf(code.args[0]) } : narrow(section, code);
    for (const child of childrenOf(code)) visit(child, inner);
  };

  for (const step of facts.program) visit(step, { groups: [], conditional: false });
  return gemfile;
}

/** The names of all gems in a lock file, indirect dependencies included. */
export function lockedGems(lockFile: string): string[] {
  return [...lockFile.matchAll(/^ {4}([\w.-]+) \(/gm)].flatMap(([, name]) => name ?? []);
}

function narrow(section: Section, code: Code): Section {
  if (code.is === "sequence") return section;
  if (code.is !== "call") return { ...section, conditional: true };
  const names = code.args.flatMap((arg) => literalList(arg) ?? []);
  if (code.name === "group") return { ...section, groups: [...section.groups, ...names] };
  const alwaysRuns = /^platforms?$/.test(code.name) ? includesCRuby(names) : /^(source|git|github)$/.test(code.name);
  return alwaysRuns ? section : { ...section, conditional: true };
}

function entryOf(call: Call, section: Section): Omit<GemfileEntry, "name" | "file"> {
  const groups = [...section.groups, ...stringsIn(keywordOf(call, "group") ?? keywordOf(call, "groups"))];
  const platforms = keywordOf(call, "platforms") ?? keywordOf(call, "platform");
  const option = keywordOf(call, "require");
  const isFlag = option?.is === "literal" && typeof option.value !== "string";
  const features = isFlag ? (option.value ? undefined : []) : literalList(option);
  const computesOption = option !== undefined && !isFlag && !features;
  const limited = (platforms && !includesCRuby(stringsIn(platforms))) ?? keywordOf(call, "install_if") !== undefined;
  return {
    line: call.line,
    constraints: call.args.slice(1).flatMap((arg) => literalList(arg) ?? []),
    groups: groups.length > 0 ? groups : ["default"],
    features,
    conditional: section.conditional || computesOption || limited,
  };
}

function includesCRuby(platforms: string[]): boolean {
  return platforms.some((platform) => CRUBY_PLATFORM.test(platform));
}
