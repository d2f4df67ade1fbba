import path from "node:path";
import type { Side } from "../../compare/sides.ts";
import { readSmallText } from "../../project/small-text.ts";

/** A pull request writes these files, so only the digits of a version are ever taken from them. */
const VERSION = String.raw`(\d{1,2}\.\d{1,2}(?:\.\d{1,3})?)(?!\d)`;
const SOURCES: [file: string, pattern: RegExp][] = [
  [".ruby-version", new RegExp(String.raw`^[ \t]*(?:ruby-)?${VERSION}`, "m")],
  [".tool-versions", new RegExp(String.raw`^ruby[ \t]+${VERSION}`, "m")],
  ["Gemfile", new RegExp(String.raw`^[ \t]*ruby[ (]+["'](?:= ?)?${VERSION}`, "m")],
  ["Gemfile.lock", new RegExp(String.raw`^RUBY VERSION\r?\n +ruby ${VERSION}`, "m")],
  ["Gemfile", /^[ \t]*ruby[ (]+["']~> ?(\d{1,2}\.\d{1,2})/m],
];

/** The official image of the project's Ruby. It is fully named, as Podman has no default registry. */
export async function defaultImage({ revision, config }: Side): Promise<string> {
  const stated: string[] = [];
  for (const folder of foldersUpFrom(config.directory)) {
    for (const [file, pattern] of SOURCES) {
      const version = pattern.exec((await readSmallText(revision, path.posix.join(folder, file))) ?? "")?.[1];
      if (version !== undefined) stated.push(version);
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
