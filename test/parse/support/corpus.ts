import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";

/** Real Ruby: this many files, spread evenly over the installed standard library. None without Ruby. */
export function standardLibrarySample(count: number) {
  const library = spawnSync("ruby", ["-e", 'print RbConfig::CONFIG["rubylibdir"]'], { encoding: "utf8" }).stdout;
  if (!library) return [];
  const names = fs
    .readdirSync(library, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".rb") && fs.statSync(path.join(library, name)).size < 30_000)
    .sort();
  return Array.from({ length: count }, (_, index) => {
    const name = names[Math.floor((index * names.length) / count)]!;
    return { name, text: fs.readFileSync(path.join(library, name), "utf8") };
  });
}
