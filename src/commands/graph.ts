import { Option, type Command } from "commander";
import type { GraphFilter, GraphView } from "../explore/graph-view.ts";
import type { RequireGraph } from "../graph/require-graph.ts";
import {
  depthOption,
  formatOption,
  outputOption,
  projectCommand,
  readGemsOption,
  refOption,
  type ProjectOptions,
} from "./options.ts";
import { toJson, wantsColour, writeOutput } from "./output.ts";

interface GraphCommandOptions extends ProjectOptions, GraphFilter {
  format: keyof typeof RENDERERS;
}

const RENDERERS = {
  text: async (view, _, colour) => (await import("../render/graph/tree.ts")).renderGraphText(view, { colour }),
  markdown: async (view) => (await import("../render/graph/tree.ts")).renderGraphMarkdown(view),
  json: async (view) => toJson((await import("../render/graph/json.ts")).graphJson(view)),
  dot: async (view) => (await import("../render/graph/diagram.ts")).renderDot(view),
  mermaid: async (view) => (await import("../render/graph/diagram.ts")).renderMermaid(view),
  html: async (view, graph) => (await import("../render/html/graph.ts")).renderGraphHtml(graph, view),
} satisfies Record<string, (view: GraphView, graph: RequireGraph, colour: boolean) => Promise<string>>;

const HELP = `
Examples:
  require-diff graph                              every entry, in load order
  require-diff graph --entry lib/shop.rb --depth 1
  require-diff graph --gems                       which gems, and from where
  require-diff graph --format dot | dot -Tsvg > graph.svg
  require-diff graph --format html --output graph.html`;

export function graphCommand(): Command {
  return projectCommand("graph", { hasFindings: false })
    .addOption(readGemsOption())
    .summary("show what each entry loads")
    .description("Shows what each entry loads, in order, and how many files each require adds.")
    .addOption(refOption())
    .addOption(depthOption())
    .option("--gems", "show only the gems, with the top-level ones marked")
    .addOption(new Option("--unfold-gems", "show the files inside gems too").conflicts("gems"))
    .addOption(formatOption(Object.keys(RENDERERS)))
    .addOption(outputOption())
    .addHelpText("after", HELP)
    .action(runGraph);
}

async function runGraph(options: GraphCommandOptions): Promise<void> {
  const { withGraph } = await import("./with-graph.ts");
  const { viewOf } = await import("../explore/graph-view.ts");
  await withGraph(options, async (graph) => {
    const view = viewOf(graph, { depth: options.depth, gems: options.gems, unfoldGems: options.unfoldGems });
    writeOutput(await RENDERERS[options.format](view, graph, wantsColour(options)), options);
  });
}
