import path from "node:path";
import type { Side } from "../../compare/sides.ts";
import { readSmallText } from "../../project/small-text.ts";

/** A pull request writes these files, so only the digits of a version are ever taken from them. */
const VERSION = String.raw`(\d{1,2}\.\d{1,2}(?:\.\d{1,3})?)(?!\d)`;
const MISE_FILES = ["mise.toml", ".mise.toml", "mise/config.toml", ".config/mise.toml", ".config/mise/config.toml"];
const GEMFILES = ["Gemfile", "gems.rb"];
/** The files that can name a version, the most exact first. */
const SOURCES: [files: string[], pattern: string][] = [
  [[".ruby-version"], String.raw`^[ \t]*(?:ruby-)?${VERSION}`],
  // ruby = "3.4", ruby = ["3.4", "3.3"] or ruby = { version = "3.4" }
  [MISE_FILES, String.raw`^[ \t]*"?ruby"? *= *(?:\[\s*)?(?:\{[^}\n]{0,200}version *= *)?["']${VERSION}`],
  [[".tool-versions"], String.raw`^ruby[ \t]+${VERSION}`],
  [GEMFILES, String.raw`^[ \t]*ruby[ (]+["'](?:= ?)?${VERSION}`],
  [["Gemfile.lock", "gems.locked"], String.raw`^RUBY VERSION\r?\n +ruby ${VERSION}`],
  [GEMFILES, String.raw`^[ \t]*ruby[ (]+["']~> ?(\d{1,2}\.\d{1,2})`],
  // With `ruby ">= 3.1", "< 3.4"`, the latest Ruby may be too new, and the lowest always fits.
  [GEMFILES, String.raw`^[ \t]*ruby[ (]+["']>= ?(\d{1,2}\.\d{1,2})[\d.]*["'], *["']<`],
];

/** The official image of the project's Ruby. It is fully named, as Podman has no default registry. */
export async function defaultImage({ revision, config }: Side): Promise<string> {
  const stated: string[] = [];
  for (const folder of foldersUpFrom(config.directory)) {
    for (const [files, pattern] of SOURCES) {
      const texts = await Promise.all(files.map((file) => readSmallText(revision, path.posix.join(folder, file))));
      stated.push(...texts.flatMap((text) => new RegExp(pattern, "m").exec(text ?? "")?.[1] ?? []));
    }
  }
  // The configuration names the lowest Ruby that is supported, which need not be one that the bundle installs on.
  const first = stated[0] ?? config.ruby;
  // Bundler refuses any other patch level than the one that a Gemfile names.
  const exact = stated.find((version) => version.startsWith(`${first}.`));
  return `docker.io/library/ruby:${exact ?? first ?? "latest"}`;
}

function foldersUpFrom(folder: string): string[] {
  return folder === "" || folder === "." ? [""] : [folder, ...foldersUpFrom(path.posix.dirname(folder))];
}
