import { mkdtempSync } from "node:fs";
import path from "node:path";
import { withScratchFolder } from "./cleanup.ts";
import { exportRevision } from "./export-revision.ts";
import { ProbeFolder } from "./probe-folder.ts";
import { runProcess } from "./run-process.ts";
import { DEFAULT_TIMEOUT, SETUP_SECONDS, SetupFailed, type Boot, type Prepare, type RunOptions } from "./runner.ts";

/** Runs revisions with this machine's Ruby and gems, and with the rights of whoever runs this. */
export function hostRunner(scratch: string, options: RunOptions): Prepare {
  return async ({ revision, config }) => {
    const root = mkdtempSync(path.join(scratch, "tree-"));
    await exportRevision(revision, root);
    const boot = bootOnHost(root, config.directory, options);
    await setUpOnHost(path.join(root, config.directory), options);
    return boot;
  };
}

export async function setUpOnHost(cwd: string, options: RunOptions): Promise<void> {
  if (options.setup === undefined) return;
  const exit = await runProcess(options.setup, [], SETUP_SECONDS, { shell: true, cwd, env: environment(options) });
  if (exit.status !== 0) throw new SetupFailed(options.setup, exit);
}

/** Boots in a folder as it is. `root` has to be free of links, as the probe reports real paths. */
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
  const variables: NodeJS.ProcessEnv = { ...hostEnv, DISABLE_SPRING: "1" };
  for (const setting of env) {
    const [name = "", ...value] = setting.split("=");
    variables[name] = value.length > 0 ? value.join("=") : process.env[name];
  }
  return variables;
}

/** Ruby writes paths with forward slashes on Windows too. */
function withSlashes(location: string): string {
  return location.replaceAll(path.sep, "/");
}
