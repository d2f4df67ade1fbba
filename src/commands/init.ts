import { Command } from "commander";
import { directoryOption, type ProjectOptions } from "./options.ts";

const HELP = `
Writes .github/workflows/require-diff.yml and .require-diff.yml. A file that
exists is left as it is. The configuration shows what was detected, and
changes nothing until you edit it.`;

export function initCommand(): Command {
  return new Command("init")
    .summary("write a workflow and a configuration")
    .description("Sets a repository up to be checked on every pull request.")
    .addOption(directoryOption())
    .addHelpText("after", HELP)
    .action(async (options: ProjectOptions) => {
      const { withWorkspace } = await import("./project.ts");
      const { setUp } = await import("./init/set-up.ts");
      await withWorkspace({ ...options, cache: false }, setUp);
    });
}
