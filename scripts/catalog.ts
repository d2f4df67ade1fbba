// Regenerates src/catalog/data from real Ruby. docs/catalog.md says what it needs.
import { writeFileSync } from "node:fs";
import { format } from "prettier";
import { RUBIES, type DataFiles, type FeatureData } from "../src/catalog/data-format.ts";
import { describeActiveSupport } from "./catalog/active-support.ts";
import { encodeCore, encodeFeature, encodeRows } from "./catalog/encode.ts";
import { hasRails, nativeRuby, RAILS } from "./catalog/native-ruby.ts";
import { withSavedAnswers } from "./catalog/ruby.ts";
import { describeRelease, findBundledGems, type Release } from "./catalog/standard-library.ts";
import { wasmRuby } from "./catalog/wasm-ruby.ts";

async function write<Name extends keyof DataFiles>(name: Name, data: DataFiles[Name]): Promise<void> {
  const json = await format(JSON.stringify(data, undefined, 2), { parser: "json", printWidth: 120 });
  writeFileSync(new URL(`../src/catalog/data/${name}.json`, import.meta.url), json);
}

const native = withSavedAnswers(nativeRuby("shipped"));
if (native.version !== RUBIES[0]) {
  console.error(`The ruby on the PATH is ${native.version}. It must be ${RUBIES[0]}, the oldest that is catalogued.`);
  process.exit(2);
}
if (!hasRails()) {
  console.error(
    `Rails ${RAILS} must be the newest that is installed. Run: gem install rails --version "~> ${RAILS}.0"`,
  );
  process.exit(2);
}
const newer = RUBIES.slice(1).map(wasmRuby).map(withSavedAnswers);

const oldest = await describeRelease(native, undefined);
const releases: Release[] = [oldest];
for (const ruby of newer) releases.push(await describeRelease(ruby, releases.at(-1)));
const bundledGemOf = await findBundledGems([native, ...newer]);

function standardFeature(name: string): FeatureData {
  const shares = releases.flatMap(({ version, shares }) => {
    const share = shares.get(name);
    return share ? [[version, share] as const] : [];
  });
  return { bundledGem: bundledGemOf(name), ...encodeFeature(shares, RUBIES) };
}

const { files, shares } = releases.at(-1) ?? oldest;
await write("core", encodeCore(releases));
await write("stdlib", {
  files: encodeRows(files),
  features: Object.fromEntries([...shares.keys()].sort().map((name) => [name, standardFeature(name)])),
});

const activeSupport = await describeActiveSupport(oldest);
await write("active-support", {
  version: activeSupport.version,
  loadedByRails: encodeRows(activeSupport.loadedByRails),
  features: Object.fromEntries(
    [...activeSupport.shares].map(([name, share]) => [
      name,
      encodeFeature([[native.version, share]], [native.version]),
    ]),
  ),
});
