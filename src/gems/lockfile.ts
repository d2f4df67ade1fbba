import { fullNameOf, GemProblem, type Release } from "./release.ts";

export interface Lockfile {
  sources: LockedSource[];
  /** A gem that is locked for several platforms is here once for each. */
  specs: LockedSpec[];
  /** The names under `DEPENDENCIES`, which are the Gemfile's own. */
  dependencies: string[];
}

/** A section that says where its gems come from. */
export interface LockedSource {
  type: (typeof SOURCE_TYPES)[number];
  /** Only a `GEM` section of an old lockfile has several. */
  remotes: string[];
  revision?: string;
}

export interface LockedSpec extends Release {
  source: LockedSource;
  line: number;
  dependencies: string[];
}

const SOURCE_TYPES = ["GEM", "GIT", "PATH", "PLUGIN SOURCE"] as const;
const CONFLICT_MARKER = /^(<{7}|={7}|>{7}|\|{7})/m;
const OPTION = /^ {2}([a-z]+): (.*)$/i;
/** Indentation, name, then optionally `(VERSION-PLATFORM)`, the `!` of a pinned source, and checksums. */
const ROW = /^( +)([^ !]+)(?: \(([^-)]*)(?:-([^)]*))?\))?!?(?: (\S+))?$/;

/** Reads the format of `Bundler::LockfileParser`. Like it, this skips the sections and lines that it does not know. */
export function parseLockfile(text: string): Lockfile {
  if (CONFLICT_MARKER.test(text)) throw new GemProblem("has merge conflict markers");

  const lockfile: Lockfile = { sources: [], specs: [], dependencies: [] };
  const checksums = new Map<string, string | undefined>();
  let section = "";
  let source: LockedSource | undefined;

  for (const [index, line] of text.split(/\r?\n/).entries()) {
    if (/^\S/.test(line)) {
      section = line;
      const type = SOURCE_TYPES.find((name) => name === line);
      source = type && { type, remotes: [] };
      if (source) lockfile.sources.push(source);
      continue;
    }

    const [, option, value = ""] = OPTION.exec(line) ?? [];
    if (option === "remote") source?.remotes.push(value);
    if (option === "revision" && source) source.revision = value;

    const [, indent = "", name = "", version = "", platform = "ruby", digests = ""] = ROW.exec(line) ?? [];
    const release = { name, version, platform };
    if (source && indent.length === 4) lockfile.specs.push({ ...release, source, line: index + 1, dependencies: [] });
    if (source && indent.length === 6) lockfile.specs.at(-1)?.dependencies.push(name);
    if (section === "DEPENDENCIES" && indent.length === 2) lockfile.dependencies.push(name);
    if (section === "CHECKSUMS" && indent.length === 2) checksums.set(fullNameOf(release), sha256Among(digests));
  }

  for (const spec of lockfile.specs) spec.checksum = checksums.get(fullNameOf(spec));
  return lockfile;
}

/** Bundler writes hexadecimal, and also accepts Base64. */
function sha256Among(digests: string): string | undefined {
  const digest = /(?:^|,)sha256=([^,]+)/.exec(digests)?.[1];
  if (digest === undefined) return undefined;
  return /^[\da-f]{64}$/i.test(digest) ? digest.toLowerCase() : Buffer.from(digest, "base64").toString("hex");
}
