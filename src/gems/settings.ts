import os from "node:os";
import path from "node:path";
import type { Revision } from "../git/revision.ts";
import { readText, readTextOnDisk } from "./read-files.ts";

export type Environment = Readonly<Record<string, string | undefined>>;

/** Looks up a setting by the name that `bundle config` knows it by, such as `path` or `mirror.all`. */
export type Settings = (name: string) => string | undefined;

/**
 * Bundler's settings for the project in `folder`. The project's file outranks the environment, which outranks the
 * user's file. The project's file is the base's, so that a pull request cannot name a mirror or a folder to read.
 */
export async function readSettings(base: Revision, folder: string, env: Environment): Promise<Settings> {
  if (env.BUNDLE_IGNORE_CONFIG !== undefined) return (name) => env[keyFor(name)];
  const project = parseSettings(await readText(base, path.posix.join(folder, ".bundle/config")));
  const user = parseSettings(readTextOnDisk(userFile(env)));
  return (name) => project(name) ?? env[keyFor(name)] ?? user(name);
}

/** Bundler reads these files line by line, and not as full YAML: a key may hold a colon, and a value has no escapes. */
export function parseSettings(text = ""): Settings {
  const values = new Map<string, string>();
  for (const [, key = "", , value = ""] of text.matchAll(/^BUNDLE_(\S+): (["']?)(.*)\2\r?$/gm)) {
    values.set(keyFor(key), value);
  }
  return (name) => values.get(keyFor(name));
}

export function homeOf(env: Environment): string {
  return env.HOME || env.USERPROFILE || os.homedir();
}

function keyFor(name: string): string {
  const withSlash = /https?:/i.test(name) && !/(\/|fallback_timeout)$/i.test(name) ? `${name}/` : name;
  return `BUNDLE_${withSlash.replaceAll(".", "__").replaceAll("-", "___").toUpperCase()}`;
}

function userFile(env: Environment): string {
  const folder = env.BUNDLE_USER_HOME || path.join(homeOf(env), ".bundle");
  return env.BUNDLE_CONFIG || env.BUNDLE_USER_CONFIG || path.join(folder, "config");
}
