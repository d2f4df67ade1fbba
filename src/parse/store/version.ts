import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { assetPath, packageAssetPath } from "../../assets.ts";
import { once } from "../../collections.ts";
import { PRISM_FILE } from "../prism-file.ts";

/** Set by the build, since `dist` does not contain the source to hash. */
declare const __ANALYSER_VERSION__: string | undefined;

/** Cached facts are valid for as long as the code and the parser that extract them stay the same. */
export const analyserVersion = once(() =>
  typeof __ANALYSER_VERSION__ === "string" ? __ANALYSER_VERSION__ : versionOfSource(assetPath("parse")),
);

export function versionOfSource(folder: string): string {
  const sources = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".ts"))
    .map((name) => name.replaceAll(path.sep, "/"))
    .sort()
    .map((name) => path.join(folder, name));
  const hash = createHash("sha256");
  for (const file of [...sources, packageAssetPath(PRISM_FILE)]) {
    hash.update(readFileSync(file)).update("\0");
  }
  return hash.digest("hex").slice(0, 16);
}
