import fs from "node:fs";
import path from "node:path";
import { CONFIG_NAMES } from "../../config/load-config.ts";
import { analyze } from "../../graph/analyze.ts";
import { printable } from "../../render/escape.ts";
import { UserError } from "../../user-error.ts";
import type { Workspace } from "../project.ts";
import { configTemplate, workflowTemplate } from "./templates.ts";

export async function setUp({ repository, revision, config, store }: Workspace): Promise<void> {
  const { root, prefix, isBare } = repository;
  if (isBare) throw new UserError(`${root} has no working tree to write to. Run init in a clone.`);

  const graph = await analyze(revision, config, store);
  const inFolder = (name: string): string => path.posix.relative(`/${prefix}`, `/${name}`) || ".";
  const detected = {
    entries: graph.entries.map(({ entry }) => inFolder(entry)),
    loadPaths: graph.loadPaths.map(inFolder),
  };

  const workflow = `.github/workflows/${["require-diff", ...(prefix.match(/[\w.-]+/g) ?? [])].join("-")}.yml`;
  if (create(root, workflow, workflowTemplate(prefix)))
    say("  In it, replace OWNER with the account that hosts the action.");
  create(root, config.file ?? path.posix.join(prefix, CONFIG_NAMES[0]), configTemplate(detected));
  say("Next, run require-diff check to see what is wrong today. On a pull request, only what it changes is reported.");
}

function create(root: string, file: string, content: string): boolean {
  const location = path.join(root, file);
  for (let folder = path.dirname(location); folder !== root; folder = path.dirname(folder)) {
    if (!fs.lstatSync(folder, { throwIfNoEntry: false })?.isSymbolicLink()) continue;
    throw new UserError(`${folder} is a symbolic link, so ${file} was not written. Make it a folder.`);
  }
  if (fs.lstatSync(location, { throwIfNoEntry: false })) {
    say(`Kept ${file}, which exists.`);
    return false;
  }
  fs.mkdirSync(path.dirname(location), { recursive: true });
  fs.writeFileSync(location, content, { flag: "wx" });
  say(`Wrote ${file}`);
  return true;
}

function say(line: string): void {
  process.stdout.write(`${printable(line)}\n`);
}
