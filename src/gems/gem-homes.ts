import fs from "node:fs";
import path from "node:path";
import { entriesOf } from "./read-files.ts";
import { type Environment, homeOf } from "./settings.ts";
import { compareGemVersions } from "./versions.ts";

/** Gem folders, relative to the prefix that a Ruby is installed in. `*` stands for any one folder. */
const UNDER_PREFIX = [
  "lib/ruby/gems/*",
  "lib64/ruby/gems/*",
  "share/gems",
  // Debian and Ubuntu
  "../var/lib/gems/*",
  "lib/*/rubygems-integration/*",
  "share/rubygems-integration/*",
];

/** The prefixes of Rubies that are not on `PATH`, or that are there only through a version manager's shim. */
function managedPrefixes(env: Environment): string[] {
  const home = homeOf(env);
  const data = env.XDG_DATA_HOME || `${home}/.local/share`;
  return [
    `${env.RBENV_ROOT || `${home}/.rbenv`}/versions/*`,
    `${env.ASDF_DATA_DIR || `${home}/.asdf`}/installs/ruby/*`,
    `${env.MISE_DATA_DIR || `${data}/mise`}/installs/ruby/*`,
    `${home}/.rvm/rubies/*`,
    `${home}/.rubies/*`,
    `${data}/rv/rubies/*`,
    ...(env.RUNNER_TOOL_CACHE ? [`${env.RUNNER_TOOL_CACHE}/Ruby/*/*`] : []),
  ];
}

/** The folders that `GEM_HOME` and `GEM_PATH` name. */
export function namedHomes(env: Environment): string[] {
  return [env.GEM_HOME ?? "", ...(env.GEM_PATH ?? "").split(path.delimiter)].filter((home) => path.isAbsolute(home));
}

/** Where the system, the user and version managers keep gems. No Ruby is run to ask. */
export function usualHomes(env: Environment): string[] {
  const home = homeOf(env);
  const onPath = (env.PATH ?? "").split(path.delimiter).flatMap((folder) => {
    const ruby = ["ruby", "ruby.exe"].map((name) => path.join(folder, name)).find((file) => fs.existsSync(file));
    // Homebrew links the program from its cellar, and keeps gems beside the link.
    return ruby && path.isAbsolute(ruby) ? [ruby, fs.realpathSync(ruby)].map((file) => path.join(file, "../..")) : [];
  });
  const withSiblings = onPath.flatMap((prefix) => [prefix, `${prefix}/local`, prefix.replace(/.Cellar.ruby.*/, "")]);
  const under = (prefixes: string[]): string[] =>
    [...new Set(prefixes)].flatMap((prefix) => UNDER_PREFIX.map((folder) => path.join(prefix, folder)));
  return [
    `${home}/.gem/*/*`,
    `${env.XDG_DATA_HOME || `${home}/.local/share`}/gem/*/*`,
    ...under(withSiblings),
    `${home}/.rvm/gems/*`,
    ...under(managedPrefixes(env).flatMap(expand)),
  ].flatMap(expand);
}

/** Bundler installs into PATH/ENGINE/ABI_VERSION. Bundler 1 used the path itself, if the environment gave it. */
export function homesUnderBundlePath(bundlePath: string): string[] {
  return [...["ruby", "jruby", "truffleruby"].flatMap((engine) => expand(`${bundlePath}/${engine}/*`)), bundlePath];
}

/** The folders that a pattern matches, the highest version first. */
function expand(pattern: string): string[] {
  const star = pattern.indexOf("*");
  if (star < 0) return fs.existsSync(pattern) ? [path.resolve(pattern)] : [];
  const [parent, rest] = [pattern.slice(0, star), pattern.slice(star + 1)];
  return entriesOf(parent)
    .map(({ name }) => name)
    .filter((name) => !name.includes("*"))
    .sort((left, right) => compareGemVersions(right, left))
    .flatMap((name) => expand(parent + name + rest));
}
