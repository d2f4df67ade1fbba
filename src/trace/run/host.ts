import path from "node:path";
import { pointingAtCopy, refuseCheckoutFiles } from "../copy/checkout-paths.ts";
import { WITHOUT_REPOSITORY } from "../copy/export-revision.ts";
import { withScratchFolder } from "./cleanup.ts";
import { ProbeFolder } from "./probe-folder.ts";
import { runProcess } from "./run-process.ts";
import { DEFAULT_TIMEOUT, SETUP_SECONDS, SetupFailed, variableOf } from "./runner.ts";
import type { Boot, Runner, RunOptions } from "./runner.ts";

/** Runs copies with this machine's Ruby and gems, as the current user. */
export function hostRunner(options: RunOptions): Runner {
  return async (copy) => {
    const { folder, config } = copy;
    const hostEnv = { ...environment(options), ...WITHOUT_REPOSITORY };
    for (const [name, value] of Object.entries(hostEnv)) {
      hostEnv[name] = value && pointingAtCopy(name, value, copy, withSlashes(folder));
    }
    const inCopy = { ...options, hostEnv, env: [] };
    await setUpOnHost(path.join(folder, config.directory), inCopy);
    const boot = bootOnHost(folder, config.directory, inCopy);
    return async (command) => {
      const trace = await boot(command);
      refuseCheckoutFiles(trace, copy);
      return trace;
    };
  };
}

export async function setUpOnHost(cwd: string, options: RunOptions): Promise<void> {
  if (options.setup === undefined) return;
  const exit = await runProcess(options.setup, [], SETUP_SECONDS, { shell: true, cwd, env: environment(options) });
  if (exit.status !== 0) throw new SetupFailed(options.setup, exit);
}

/** Boots in a folder as it is. `root` must be a real path, because the probe reports real paths. */
export function bootOnHost(root: string, directory: string, options: RunOptions): Boot {
  return (command) =>
    withScratchFolder(async (folder) => {
      const probe = new ProbeFolder(folder, { folder: withSlashes(folder), root: withSlashes(root) }, options.stub);
      const env = environment(options);
      env.RUBYOPT = [probe.option, env.RUBYOPT].filter(Boolean).join(" ");
      env.RUBYLIB = [...probe.libraries, env.RUBYLIB].filter(Boolean).join(path.delimiter) || undefined;
      const place = { shell: true, cwd: path.join(root, directory), env };
      return probe.read(
        command,
        await runProcess(probe.inject(command), [], options.timeout ?? DEFAULT_TIMEOUT, place),
      );
    });
}

function environment({ hostEnv = process.env, env = [] }: RunOptions): NodeJS.ProcessEnv {
  // Spring would hand the command to a server that has booted already.
  return { ...hostEnv, DISABLE_SPRING: "1", ...Object.fromEntries(env.map(variableOf)) };
}

/** Ruby writes paths with forward slashes on Windows too. */
function withSlashes(location: string): string {
  return location.replaceAll(path.sep, "/");
}
