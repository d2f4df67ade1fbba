// The variables that let git read the clone on a runner, and fetch into it.
import { setSecret } from "@actions/core";
import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import type { Git } from "../git/git.ts";

/**
 * In a container job another user owns the clone, so git refuses it unless `safe.directory` names it. Before 2.38 git
 * reads that setting only from a global file. The job's own file is included, and is not changed.
 */
export function trustingFolder(root: string, temporaryFolder: string): NodeJS.ProcessEnv {
  const { GIT_CONFIG_GLOBAL, XDG_CONFIG_HOME = path.join(os.homedir(), ".config") } = process.env;
  const folder = mkdtempSync(path.join(temporaryFolder, "require-diff-git-"));
  const file = path.join(folder, "git", "config");
  const replaced = GIT_CONFIG_GLOBAL ?? path.join(XDG_CONFIG_HOME, "git", "config");
  const quoted = (location: string): string => JSON.stringify(location.replaceAll(path.sep, "/"));
  mkdirSync(path.dirname(file));
  writeFileSync(file, `[include]\npath = ${quoted(replaced)}\n[safe]\ndirectory = ${quoted(root)}\n`);
  return { XDG_CONFIG_HOME: folder, ...(GIT_CONFIG_GLOBAL !== undefined && { GIT_CONFIG_GLOBAL: file }) };
}

/** Whether `actions/checkout` left its token or its SSH key in the clone's configuration. */
export async function hasCredentials(git: Git, serverUrl: string): Promise<boolean> {
  const settings = await Promise.all([
    git.attempt(["config", "--get-urlmatch", "http.extraheader", `${serverUrl}/`]),
    git.attempt(["config", "--get", "core.sshCommand"]),
  ]);
  return settings.some(({ ok }) => ok);
}

/** Git sends the token to this server only. It is never written to a command line or to disk. */
export function usingToken(token: string | undefined, serverUrl: string): NodeJS.ProcessEnv {
  if (token === undefined) return {};
  const basic = Buffer.from(`x-access-token:${token}`).toString("base64");
  setSecret(basic);
  const settings = [
    // An empty value drops any earlier header. GitHub refuses a request that has two.
    `http.${serverUrl}/.extraheader=`,
    `http.${serverUrl}/.extraheader=Authorization: Basic ${basic}`,
    `url.${serverUrl}/.insteadOf=git@${new URL(serverUrl).hostname}:`,
  ];
  // This is the variable behind `git -c`. GIT_CONFIG_COUNT would need git 2.31.
  const parameters = [process.env.GIT_CONFIG_PARAMETERS, ...settings.map((setting) => `'${setting}'`)];
  return { GIT_CONFIG_PARAMETERS: parameters.filter(Boolean).join(" ") };
}
