import { Command, InvalidArgumentError, Option } from "commander";
import { type GemReaderOptions, READ_GEMS } from "../compare/gem-reader.ts";
import type { OutputOptions } from "./output.ts";

/** The flags of `projectCommand`, with `--ref` where a command has it. */
export interface ProjectOptions extends OutputOptions, Pick<GemReaderOptions, "readGems"> {
  ref?: string;
  config?: string;
  entry?: string[];
  loadPath?: string[];
  standalone?: boolean;
  cacheDir?: string;
  cache?: boolean;
}

/** A command that analyses a repository, with the flags that all such commands share. */
export function projectCommand(name: string, { hasFindings = true } = {}): Command {
  // It changes only findings. The other commands still accept it, as earlier releases did.
  const standalone = new Option("--standalone", "expect every file to work when required on its own");
  return new Command(name)
    .optionsGroup("Project:")
    .addOption(directoryOption())
    .option("--config <file>", "read this file in place of .require-diff.yml")
    .option("--entry <file>", "start from this file, not the detected ones (repeatable)", collect)
    .option("--load-path <dir>", "search this folder, not the detected ones (repeatable)", collect)
    .addOption(standalone.hideHelp(!hasFindings))
    .option("--cache-dir <dir>", "keep parsed files here (default: your cache folder)")
    .option("--no-cache", "neither read nor write the cache")
    .optionsGroup("Options:");
}

export function directoryOption(): Option {
  return new Option("-C, --directory <dir>", "run as if started in this folder");
}

export function readGemsOption(): Option {
  return new Option("--read-gems <mode>", "follow requires into the gems that are installed, or download the rest too")
    .choices(READ_GEMS)
    .default("installed")
    .helpGroup("Project:");
}

export function refOption(): Option {
  return new Option("--ref <ref>", "the commit to analyse (default: the working tree)");
}

export function depthOption(): Option {
  return new Option("--depth <levels>", "stop this many levels down; 1 is the top level").argParser((value) => {
    if (!/^\d+$/.test(value)) throw new InvalidArgumentError("Give a whole number");
    return Number(value);
  });
}

/** The first format is the default. */
export function formatOption(formats: readonly string[]): Option {
  return new Option("--format <format>", "what to print").choices(formats).default(formats[0]);
}

export function outputOption(): Option {
  return new Option("--output <file>", "write to this file, not to standard output");
}

/** Gathers the values of a repeatable flag. */
export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}
