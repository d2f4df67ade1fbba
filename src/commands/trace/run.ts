import { renderStandalone } from "../../render/trace/standalone.ts";
import { renderTraceGems, renderTraceTree } from "../../render/trace/tree.ts";
import { gemsOf } from "../../trace/gems.ts";
import { shellWord } from "../../trace/run/run-process.ts";
import { libraryOf, requireEachAlone } from "../../trace/standalone.ts";
import { downTo, eachLoad, NO_RUBY, type Trace } from "../../trace/trace.ts";
import { UserError } from "../../user-error.ts";
import { toJson, wantsColour, warn, writeOutput } from "../output.ts";
import { withWorkspace } from "../project.ts";
import type { TraceCommandOptions } from "../trace.ts";
import { withBoot } from "./with-boot.ts";

export async function traceOne(words: readonly string[], options: TraceCommandOptions): Promise<void> {
  if (words.length === 0) throw new UserError("Name the command after two dashes: require-diff trace -- ruby app.rb");
  if (options.gems && options.format === "html") throw new UserError("--gems has no HTML format. Choose text or json.");

  const { trace, advice = [] } = await withBoot(options, async (boot, { progress }, whatCopyLacks) => {
    progress?.("Booting");
    const trace = await boot(commandOf(words, options));
    return { trace, advice: trace.failure && (await whatCopyLacks?.()) };
  });
  if (trace.ruby === undefined)
    throw new UserError(trace.failure ? `Ruby did not start (${trace.failure.message}).` : NO_RUBY);
  writeOutput(await render(trace, options), options);
  advice.forEach(warn);
  if (trace.failure) process.exitCode = 1;
}

export async function traceStandalone(words: readonly string[], options: TraceCommandOptions): Promise<void> {
  if (options.gems ?? options.depth ?? options.format === "html") {
    throw new UserError("--standalone lists the files that fail, as text or json. Leave out --gems, --depth and html.");
  }
  // For other commands, `--standalone` replaces the configured files with all files. Here it only chooses the mode.
  const configured = { ...options, standalone: false };
  const library = await withWorkspace(configured, ({ revision, config, store }) =>
    libraryOf({ revision, config }, store),
  );
  const ruby = words.length > 0 ? commandOf(words, options) : "ruby";
  const result = await withBoot(options, (boot, run) => requireEachAlone(boot, ruby, library, run));
  writeOutput(
    options.format === "json" ? toJson(result) : renderStandalone(result, { colour: wantsColour(options) }),
    options,
  );
  if (result.failures.length > 0) process.exitCode = 1;
}

async function render(trace: Trace, options: TraceCommandOptions): Promise<string> {
  const text = { colour: wantsColour(options) };
  if (options.gems) {
    return options.format === "json"
      ? toJson({ version: 1, gems: gemsOf(eachLoad(trace.processes)) })
      : renderTraceGems(trace, text);
  }
  const processes = downTo(trace.processes, options.depth ?? Infinity);
  if (options.format === "text") return renderTraceTree(trace, processes, text);
  if (options.format === "json") return toJson({ ...trace, processes });
  return (await import("../../render/trace/html.ts")).renderTraceHtml({ ...trace, processes });
}

/** One word is a line for the shell. Several are a program and its arguments. */
function commandOf(words: readonly string[], { image, engine }: TraceCommandOptions): string {
  const platform = (image ?? engine) === undefined ? process.platform : "linux";
  return (words.length === 1 ? words : words.map((word) => shellWord(word, platform))).join(" ");
}
