/** Orders dotted version numbers. Absent parts count as zero. */
export function compareVersions(left: string, right: string): number {
  const [a, b] = [numbersOf(left), numbersOf(right)];
  for (let index = 0; index < Math.max(a.length, b.length); index++) {
    const difference = (a[index] ?? 0) - (b[index] ?? 0);
    if (difference !== 0) return Math.sign(difference);
  }
  return 0;
}

/** The lowest "MAJOR.MINOR" that requirements such as `>= 3.1.2`, `~> 3.0` or `ruby-3.2.1` allow. */
export function lowestAllowed(requirements: readonly string[]): string | undefined {
  const floors = requirements.flatMap((requirement) => {
    const match = /^\s*(?:>=?|~>|=|ruby[- ])?\s*(\d+)(?:\.(\d+))?/.exec(requirement);
    return match ? [`${match[1] ?? ""}.${match[2] ?? "0"}`] : [];
  });
  return floors.sort(compareVersions).at(-1);
}

/** The lowest "MAJOR.MINOR" of which requirements such as `< 3.4`, `<= 3.3.9` or `~> 3.1` allow no release. */
export function lowestExcluded(requirements: readonly string[]): string | undefined {
  const ceilings = requirements.flatMap((requirement) => {
    const [, operator, version = ""] = /^\s*(<=?|~>)\s*(\d+(?:\.\d+)*)/.exec(requirement) ?? [];
    const [major = 0, minor = 0, patch] = numbersOf(version);
    if (operator === undefined) return [];
    if (operator === "~>" && patch === undefined) return `${major + 1}.0`;
    return `${major}.${operator === "<" && !patch ? minor : minor + 1}`;
  });
  return ceilings.sort(compareVersions)[0];
}

function numbersOf(version: string): number[] {
  return version.split(".").map((part) => parseInt(part, 10) || 0);
}
