import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { printable } from "../render/escape.ts";
import { UserError } from "../user-error.ts";

export interface OutputOptions {
  directory?: string;
  output?: string;
}

/** Writes a command's result to `--output`, or else to standard output. */
export function writeOutput(content: string | Buffer, { directory = ".", output }: OutputOptions): void {
  if (output === undefined || output === "-") {
    process.stdout.write(content);
    return;
  }
  const file = path.resolve(directory, output);
  try {
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, content);
  } catch (error) {
    throw new UserError(`Could not write ${file} (${(error as Error).message}). Choose another --output.`);
  }
}

export function toJson(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}

/** Whether the result goes to a terminal that wants colour. */
export function wantsColour({ output }: OutputOptions): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (output !== undefined || NO_COLOR) return false;
  return FORCE_COLOR ? !["0", "false"].includes(FORCE_COLOR) : process.stdout.isTTY && TERM !== "dumb";
}

/** One line on standard error. */
export function warn(message: string): void {
  process.stderr.write(`require-diff: ${printable(message)}\n`);
}
