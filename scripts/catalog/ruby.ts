import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

/** An interpreter that answers each call to `probe.rb` from a fresh process. */
export interface Ruby {
  /** "MAJOR.MINOR". */
  version: string;
  /** Changes whenever the answers might. */
  identity: string;
  run(call: string): Promise<string>;
}

export const PROBE = readFileSync(new URL("probe.rb", import.meta.url), "utf8");

/** Holds the downloaded interpreters and the answers so far, so that a second run takes seconds. */
export function scratchFolder(name: string): string {
  const folder = fileURLToPath(new URL(`../../node_modules/.cache/catalog/${name}`, import.meta.url));
  mkdirSync(folder, { recursive: true });
  return folder;
}

/** Calls a method of the probe, and splits its answer into rows of fields. */
export async function ask(ruby: Ruby, method: string, ...parameters: (string | string[])[]): Promise<string[][]> {
  const call = `CatalogProbe.${method}(${parameters.map((parameter) => JSON.stringify(parameter)).join(", ")})`;
  const lines = (await ruby.run(call)).split("\n");
  return lines.filter(Boolean).map((line) => line.split("\t"));
}

export function withSavedAnswers(ruby: Ruby): Ruby {
  return {
    ...ruby,
    async run(call) {
      const key = createHash("sha256").update([ruby.identity, PROBE, call].join("\0")).digest("hex");
      const file = path.join(scratchFolder("answers"), key);
      if (!existsSync(file)) writeFileSync(file, await ruby.run(call));
      return readFileSync(file, "utf8");
    },
  };
}
