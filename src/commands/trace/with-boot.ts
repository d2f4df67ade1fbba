import { realpathSync, statSync } from "node:fs";
import path from "node:path";
import { Git } from "../../git/git.ts";
import { bootOnHost, setUpOnHost } from "../../trace/run/host.ts";
import type { Boot, RunOptions } from "../../trace/run/runner.ts";
import { withRunner } from "../../trace/run/with-runner.ts";
import { UserError } from "../../user-error.ts";
import type { ProjectOptions } from "../options.ts";
import { withProject } from "../project.ts";
import { runOptionsOf, type TraceFlags } from "./flags.ts";
import { withProgress } from "./progress.ts";

/** Boots a copy of a revision where the flags ask for one or for a container, and else the folder as it is. */
export function withBoot<T>(
  flags: ProjectOptions & TraceFlags,
  use: (boot: Boot, options: RunOptions) => Promise<T>,
): Promise<T> {
  return withProgress(async (progress) => {
    progress("Preparing");
    const onHost = { ...runOptionsOf(flags), progress };
    if (flags.ref === undefined && !onHost.container)
      return use(await bootInPlace(flags.directory ?? ".", onHost), onHost);

    return withProject(flags, (project) => {
      const options = { ...runOptionsOf(flags, project.cacheDir), progress };
      return withRunner(options, async (prepare) => use(await prepare(project), options));
    });
  });
}

/** Needs no repository. Outside one, ids start from the folder itself. */
async function bootInPlace(directory: string, options: RunOptions): Promise<Boot> {
  if (!statSync(directory, { throwIfNoEntry: false })?.isDirectory()) {
    throw new UserError(`There is no folder ${path.resolve(directory)}. Check the path.`);
  }
  const folder = realpathSync.native(directory);
  const { ok, stdout } = await new Git(folder).attempt(["rev-parse", "--show-cdup"]);
  const root = path.resolve(folder, ok ? stdout.toString().trim() : "");
  await setUpOnHost(folder, options);
  return bootOnHost(root, path.relative(root, folder), options);
}
