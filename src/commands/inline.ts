import { chmodSync, existsSync, realpathSync, statSync } from "node:fs";
import path from "node:path";
import type { Command } from "commander";
import type { Packing } from "../inline/pack.ts";
import { count } from "../render/wording.ts";
import { UserError } from "../user-error.ts";
import { collect, outputOption, projectCommand, refOption, type ProjectOptions } from "./options.ts";
import { warn, writeOutput } from "./output.ts";
import type { Workspace } from "./project.ts";

interface InlineOptions extends ProjectOptions {
  wrap?: string;
  include?: string[];
}

const HELP = `
Examples:
  require-diff inline exe/shop --output shop
  require-diff inline exe/shop --output shop --include "lib/shop/plugins/**"
  require-diff inline lib/shop.rb --ref v1.0.0 --wrap V1 --output shop_v1.rb

The standard library and gems stay ordinary requires. Lines that could not be
followed are listed on standard error.`;

export function inlineCommand(): Command {
  return projectCommand("inline", { hasFindings: false })
    .summary("write an entry and its files as one script")
    .description("Writes one Ruby script that holds an entry and every file that it can load.")
    .argument("<entry>", "the file to run")
    .addOption(refOption())
    .addOption(outputOption())
    .option("--include <glob>", "pack these files too, Ruby or not (repeatable)", collect)
    .option("--wrap <module>", "put top-level constants and methods inside this module")
    .addHelpText("after", HELP)
    .action(runInline);
}

async function runInline(typed: string, options: InlineOptions): Promise<void> {
  const { withGraph } = await import("./with-graph.ts");
  const { repositoryPath } = await import("./project.ts");
  const { checkModuleName, gather, includeMatcher } = await import("../inline/pack.ts");
  const { writeScript } = await import("../inline/script.ts");
  if (options.wrap !== undefined) checkModuleName(options.wrap);

  const { include = [], wrap } = options;
  const tests = ({ config }: Workspace): ((file: string) => boolean) => includeMatcher(config, include);
  await withGraph({ ...options, entry: [typed, ...(options.entry ?? [])], tests }, async (graph, project) => {
    const entry = repositoryPath(project.repository, typed);
    const packing = await gather(graph, project, entry, { include, wrap });
    const { directory = ".", output = "-" } = options;
    const target = output === "-" ? undefined : path.resolve(directory, output);
    if (target !== undefined) refuseToOverwrite(target, packing, project);
    writeOutput(await writeScript(packing.pack), options);
    if (target !== undefined) makeExecutable(target);
    summarise(packing);
  });
}

function refuseToOverwrite(target: string, { pack }: Packing, { repository }: Workspace): void {
  const file = existsSync(target) ? repository.pathOf(realpathSync.native(target)) : undefined;
  if (file === undefined || !pack.files.has(file)) return;
  throw new UserError(`${file} is one of the files to pack, and would be lost. Choose another --output.`);
}

function makeExecutable(file: string): void {
  const stats = statSync(file);
  // Add the execute permission wherever the read permission is set.
  if (stats.isFile()) chmodSync(file, stats.mode | ((stats.mode & 0o444) >> 2));
}

function summarise({ pack, omissions, outside }: Packing): void {
  const gems = outside.filter((id) => id.startsWith("gem:")).map((id) => id.slice("gem:".length));
  warn(`Packed ${count(pack.files.size, "file")}.`);
  if (gems.length > 0) warn(`Left as ordinary requires, with the standard library: ${gems.join(", ")}.`);
  for (const { file, line, message } of omissions)
    warn(`Not packed: ${file}${line === undefined ? "" : `:${line}`}: ${message}`);
  if (omissions.length > 0) warn("If those lines load Ruby files of this repository, add them with --include GLOB.");
}
