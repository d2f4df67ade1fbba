import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";

const LIBRARY = execFileSync("ruby", ["-e", 'print RbConfig::CONFIG["rubylibdir"]'], { encoding: "utf8" });

/** Real Ruby: this many files, spread evenly over the installed standard library. */
export function standardLibrarySample(count: number) {
  const names = fs
    .readdirSync(LIBRARY, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".rb") && fs.statSync(path.join(LIBRARY, name)).size < 30_000)
    .sort();
  return Array.from({ length: count }, (_, index) => {
    const name = names[Math.floor((index * names.length) / count)]!;
    return { name, text: fs.readFileSync(path.join(LIBRARY, name), "utf8") };
  });
}
