import { execFileSync } from "node:child_process";
import { type Code, literalText } from "../../../src/parse/code.ts";
import { childrenOf, looksLikeLoad } from "../../../src/parse/walk.ts";

// Both functions list loads as `LINE NAME "FEATURE" in class > def`, with `?` for a computed feature.

export function loadsInProgram(program: readonly Code[]): string[] {
  const loads: string[] = [];
  const visit = (code: Code | undefined, nesting: string[]): void => {
    if (!code) return;
    if (code.is === "call" && looksLikeLoad(code)) {
      const feature = code.args[code.name === "autoload" ? 1 : 0];
      loads.push(describe(code.line, code.name, feature?.is === "literal" ? literalText(feature) : undefined, nesting));
    }
    const inner = code.is === "def" ? "def" : code.is === "open" || code.is === "singleton" ? "class" : undefined;
    for (const child of childrenOf(code)) visit(child, inner ? [...nesting, inner] : nesting);
  };
  for (const step of program) visit(step, []);
  return [...new Set(loads)].sort();
}

/** The loads and the names of the constants in each source, according to Ripper, which shares no code with Prism. */
export function readByRipper(sources: string[]): { loads: string[]; constants: string[] }[] {
  const output = execFileSync("ruby", ["test/parse/support/ripper.rb"], { input: JSON.stringify(sources) });
  return JSON.parse(output.toString()).map(({ loads, constants }: any) => ({
    loads: [...new Set(loads.map((load: Parameters<typeof describe>) => describe(...load)))].sort(),
    constants,
  }));
}

function describe(line: number, name: string, feature: string | null | undefined, nesting: string[]): string {
  return `${line} ${name} ${typeof feature === "string" ? JSON.stringify(feature) : "?"} in ${nesting.join(" > ") || "file"}`;
}
