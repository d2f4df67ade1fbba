import { spawnSync } from "node:child_process";
import path from "node:path";

const CLI = path.join(import.meta.dirname, "../../dist/cli.js");

/** What a command of the committed build prints as JSON. */
export function printedBy(folder: string, args: string[]): unknown {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args, "-C", folder, "--format=json"], {
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  if (status !== 0 && status !== 1) throw new Error(`require-diff ${args.join(" ")} failed in ${folder}: ${stderr}`);
  return JSON.parse(stdout);
}

export function share(part: number, whole: number): string {
  return `${part} of ${whole} (${whole === 0 ? "none" : `${((100 * part) / whole).toFixed(1)}%`})`;
}
