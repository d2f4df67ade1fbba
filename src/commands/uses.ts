import path from "node:path";
import type { Command } from "commander";
import {
  formatOption,
  outputOption,
  projectCommand,
  readGemsOption,
  refOption,
  type ProjectOptions,
} from "./options.ts";
import { toJson, wantsColour, writeOutput } from "./output.ts";

interface UsesOptions extends ProjectOptions {
  format: "text" | "json";
}

const HELP = `
Examples:
  require-diff uses lib/shop/order.rb
  require-diff uses shop/order --format json`;

export function usesCommand(): Command {
  return projectCommand("uses", { hasFindings: false })
    .addOption(readGemsOption())
    .summary("list the files whose definitions a file refers to")
    .description("Lists the files whose definitions a file refers to directly, however they come to be loaded.")
    .argument("<file>", "a path, or a feature on the load path")
    .addOption(refOption())
    .addOption(formatOption(["text", "json"]))
    .addOption(outputOption())
    .addHelpText("after", HELP)
    .action(runUses);
}

async function runUses(file: string, options: UsesOptions): Promise<void> {
  const { withGraph } = await import("./with-graph.ts");
  const { repositoryPath } = await import("./project.ts");
  const { mayBeNamed } = await import("../explore/names.ts");
  const { usageOf } = await import("../explore/uses.ts");
  const { renderUsesText, usesJson } = await import("../render/graph/uses.ts");
  const usage = await withGraph({ ...options, tests: () => mayBeNamed(file) }, (graph, { repository, config }) =>
    usageOf(graph, config, path.isAbsolute(file) ? repositoryPath(repository, file) : file),
  );
  const colour = wantsColour(options);
  writeOutput(options.format === "json" ? toJson(usesJson(usage)) : renderUsesText(usage, { colour }), options);
}
