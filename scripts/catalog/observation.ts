import { ask, type Ruby } from "./ruby.ts";

/** All that one process gained, whichever file it came from. A map's value is the defining file, or "" if native. */
export interface Observation {
  error?: string;
  /** In the order in which they finished loading, each with whether it holds nothing but requires. */
  files: Map<string, boolean>;
  constants: Map<string, string>;
  /** Constants that appear when they are first read, by `autoload` or `const_missing`. */
  lazyConstants: Map<string, string>;
  modules: Map<string, { isClass: boolean; ancestors: string[] }>;
  /** Keyed as `Time.parse` and `Time#iso8601`. */
  methods: Map<string, string>;
  globals: Set<string>;
  /** "MODULE VARIABLE VALUE", where the value of a collection is its size. */
  states: Set<string>;
  hooks: Set<string>;
  /** The features that top-level constants autoload. */
  autoloads: Set<string>;
}

export async function observeCore(ruby: Ruby): Promise<Observation> {
  return parse(await ask(ruby, "core"));
}

/** Requires features in turn in a fresh process, and then reads the constants in `guesses`. */
export async function observeFeatures(ruby: Ruby, names: string[], guesses: string[] = []): Promise<Observation> {
  const rows = await ask(ruby, "features", names, guesses);
  const asksFor = (library: string): boolean => names.some((name) => name.split("/")[0] === library);
  if (asksFor("rubygems")) return parse(rows);
  // RubyGems loads more of itself whenever it needs to, so that is never credited to the feature. Only Bundler adds
  // to the `Gem` namespace itself.
  const isFromRubyGems = ([kind, subject = "", file = ""]: string[]): boolean =>
    isRubyGemsFile(kind === "file" ? subject : file) ||
    (kind !== "error" && /^Gem\b/.test(subject) && !asksFor("bundler"));
  return parse(rows.filter((row) => !isFromRubyGems(row)));
}

export function isRubyGemsFile(path: string): boolean {
  return /(?<!bundler\/source)\/rubygems(\/|\.rb)/.test(path);
}

/** The file that `require` resolved to: the last to finish. There is none where it was loaded from the start. */
export function mainFile(observation: Observation): string | undefined {
  return [...observation.files.keys()].at(-1);
}

function parse(rows: string[][]): Observation {
  const ofKind = (kind: string): string[][] => rows.filter((row) => row[0] === kind).map((row) => row.slice(1));
  const set = (kind: string): Set<string> => new Set(ofKind(kind).map((fields) => fields.join(" ")));
  const map = <T>(kind: string, value: (fields: string[]) => T): Map<string, T> =>
    new Map(ofKind(kind).map(([key = "", ...fields]) => [key, value(fields)]));
  const file = ([source = ""]: string[]): string => source;
  return {
    error: ofKind("error")[0]?.[0],
    files: map("file", ([onlyRequires]) => onlyRequires === "true"),
    constants: map("constant", file),
    lazyConstants: map("lazy", file),
    modules: map("module", ([isClass, ...ancestors]) => ({ isClass: isClass === "true", ancestors })),
    methods: map("method", file),
    globals: set("global"),
    states: set("state"),
    hooks: set("hook"),
    autoloads: set("autoloads"),
  };
}
