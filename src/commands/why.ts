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

interface WhyOptions extends ProjectOptions {
  format: "text" | "json";
  all?: boolean;
  unfoldGems?: boolean;
}

const HELP = `
Examples:
  require-diff why lib/shop/pdf.rb     a file
  require-diff why net/http            a feature
  require-diff why activesupport       a gem
  require-diff why Shop::Invoice --all a constant, by every chain

An eager line runs while its file loads, a conditional one may, and a lazy
one runs later or never. Exits 1 if no entry can load the target.`;

export function whyCommand(): Command {
  return projectCommand("why", { hasFindings: false })
    .addOption(readGemsOption())
    .summary("show the chain that loads something")
    .description("Shows the shortest chain from each entry to a file, feature, gem or constant.")
    .argument("<target>", "a file, feature, gem or constant")
    .addOption(refOption())
    .option("--all", "show every chain, the shortest first")
    .option("--unfold-gems", "show every line inside a gem")
    .addOption(formatOption(["text", "json"]))
    .addOption(outputOption())
    .addHelpText("after", HELP)
    .action(runWhy);
}

async function runWhy(target: string, options: WhyOptions): Promise<void> {
  const { withGraph } = await import("./with-graph.ts");
  const { repositoryPath } = await import("./project.ts");
  const { mayBeNamed } = await import("../explore/names.ts");
  const { explain } = await import("../explore/why.ts");
  const { renderWhyText } = await import("../render/graph/why.ts");
  const explanation = await withGraph(
    { ...options, tests: () => mayBeNamed(target) },
    (graph, { repository, config }) =>
      explain(graph, config, path.isAbsolute(target) ? repositoryPath(repository, target) : target, options),
  );
  const style = { colour: wantsColour(options), unfoldGems: options.unfoldGems };
  writeOutput(options.format === "json" ? toJson(explanation) : renderWhyText(explanation, style), options);
  if (explanation.entries.length === 0) process.exitCode = 1;
}
