import { baseName, folderOf, isWithin } from "./paths.ts";

export interface Requirer {
  file: string;
  features: readonly string[];
}

/**
 * Finds the folders that must be on the load path for the literal requires to work. A single match of a bare name is
 * not enough, since `require "redis"` in `adapters/redis.rb` probably means the gem.
 */
export function inferLoadPaths(
  requirers: Requirer[],
  known: string[],
  isStandard: (feature: string) => boolean,
): string[] {
  const filesByName = new Map<string, string[]>();
  for (const { file } of requirers) {
    const files = filesByName.get(baseName(file));
    if (files) files.push(file);
    else filesByName.set(baseName(file), [file]);
  }

  const evidence = new Map<string, Set<string>>();
  for (const { file: requirer, features } of requirers) {
    for (const feature of features) {
      if (/^[./]/.test(feature) || isStandard(feature)) continue;
      const path = feature.endsWith(".rb") ? feature : `${feature}.rb`;
      const folders = (filesByName.get(baseName(path)) ?? [])
        .filter((file) => file !== requirer && (file === path || file.endsWith(`/${path}`)))
        .map((file) => folderOf(file.slice(0, file.length - path.length)));
      if (folders.some((folder) => known.includes(folder))) continue;
      for (const folder of folders) evidence.set(folder, (evidence.get(folder) ?? new Set()).add(feature));
    }
  }

  const inferred: string[] = [];
  const explained = new Set<string>();
  for (const [folder, features] of [...evidence].sort(([a, x], [b, y]) => y.size - x.size || a.length - b.length)) {
    const unexplained = [...features].filter((feature) => !explained.has(feature));
    const isNested = [...known, ...inferred].some((outer) => outer !== "" && isWithin(outer, folder));
    const isUsual = /^(lib|src|)$/.test(baseName(folder));
    const isProven = unexplained.length > 1 || unexplained.some((feature) => isUsual || feature.includes("/"));
    if (isNested || !isProven) continue;
    inferred.push(folder);
    for (const feature of features) explained.add(feature);
  }
  return inferred;
}
