// Regenerates src/catalog/data from real Ruby. docs/catalog.md says what it needs.
import { writeFileSync } from "node:fs";
import { format } from "prettier";
import { RUBIES, type DataFiles, type FeatureData } from "../src/catalog/data-format.ts";
import { describeActiveSupport } from "./catalog/active-support.ts";
import { encodeCore, encodeFeature, encodeRows, encodeSubclasses } from "./catalog/encode.ts";
import { hasRails, RAILS } from "./catalog/native-ruby.ts";
import type { Share } from "./catalog/share.ts";
import { describeRelease, findBundledGems, type Release } from "./catalog/standard-library.ts";

async function write<Name extends keyof DataFiles>(name: Name, data: DataFiles[Name]): Promise<void> {
  const json = await format(JSON.stringify(data, undefined, 2), { parser: "json", printWidth: 120 });
  writeFileSync(new URL(`../src/catalog/data/${name}.json`, import.meta.url), json);
}

if (!hasRails()) {
  console.error(
    `Rails ${RAILS} must be the newest that is installed. Run: gem install rails --version "~> ${RAILS}.0"`,
  );
  process.exit(2);
}

const oldest = await describeRelease(RUBIES[0], undefined);
const releases: Release[] = [oldest];
for (const version of RUBIES.slice(1)) releases.push(await describeRelease(version, releases.at(-1)));

function standardFeature(name: string): FeatureData {
  const shares = releases.flatMap(({ version, shares }) => {
    const share = shares.get(name);
    return share ? [[version, share] as const] : [];
  });
  return encodeFeature(shares, RUBIES);
}

/**
 * In some versions its files raise unless `active_support` was required first, so we cannot assume that they load it.
 */
function activeSupportFeature(share: Share): FeatureData {
  const loads = share.loads.filter((name) => name !== "active_support");
  const data = encodeFeature([[oldest.version, { ...share, loads }]], [oldest.version]);
  return loads.length < share.loads.length ? { ...data, mayLoad: ["active_support"] } : data;
}

const features = new Set(releases.flatMap(({ shares }) => [...shares.keys()]));
await write("core", encodeCore(releases));
await write("stdlib", {
  files: encodeRows(new Set(releases.flatMap(({ files }) => [...files.keys()]))),
  bundledGems: findBundledGems(releases),
  subclasses: encodeSubclasses(releases),
  features: Object.fromEntries([...features].sort().map((name) => [name, standardFeature(name)])),
});

const activeSupport = await describeActiveSupport(oldest);
await write("active-support", {
  version: activeSupport.version,
  loadedByRails: encodeRows(activeSupport.loadedByRails),
  features: Object.fromEntries([...activeSupport.shares].map(([name, share]) => [name, activeSupportFeature(share)])),
});
