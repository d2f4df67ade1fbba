import { realpathSync, statSync } from "node:fs";
import path from "node:path";
import { Git } from "../../git/git.ts";
import { copyRevision } from "../../trace/copy/copy-revision.ts";
import { whatCopyLacks } from "../../trace/copy/missing-files.ts";
import { bootOnHost, setUpOnHost } from "../../trace/run/host.ts";
import { SetupFailed, type Boot, type RunOptions } from "../../trace/run/runner.ts";
import { withRunner } from "../../trace/run/with-runner.ts";
import { UserError } from "../../user-error.ts";
import type { ProjectOptions } from "../options.ts";
import { withWorkspace } from "../project.ts";
import { runOptionsOf, type TraceFlags } from "./flags.ts";
import { withProgress } from "./progress.ts";

/** Boots a copy of a revision if the flags name a commit or a container. Otherwise it boots the folder as it is. */
export function withBoot<T>(
  flags: ProjectOptions & TraceFlags,
  use: (boot: Boot, options: RunOptions, whatCopyLacks?: () => Promise<string[]>) => Promise<T>,
): Promise<T> {
  return withProgress(async (progress) => {
    progress("Preparing");
    const onHost = { ...runOptionsOf(flags), progress };
    if (flags.ref === undefined && !onHost.container)
      return use(await bootInPlace(flags.directory ?? ".", onHost), onHost);

    return withWorkspace(flags, ({ repository, revision, config, cacheDir }) => {
      const options = { ...runOptionsOf(flags, cacheDir), progress };
      return withRunner(options, async (runner, scratch) => {
        const copy = await copyRevision(repository, { revision, config }, scratch, options.copy);
        const lacks = (): Promise<string[]> => whatCopyLacks(copy, options.optionNames);
        const boot = await runner(copy).catch(async (error: unknown) => {
          throw error instanceof SetupFailed ? new UserError([error.message, ...(await lacks())].join(" ")) : error;
        });
        return use(boot, options, lacks);
      });
    });
  });
}

/** Works without a repository too. Paths in the trace are then relative to the folder. */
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
