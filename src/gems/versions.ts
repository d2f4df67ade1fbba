type Segment = number | string;

/** Orders versions as `Gem::Version` does: 1.0.0.rc1 < 1.0 = 1.0.0 < 1.0.10. */
export function compareGemVersions(left: string, right: string): number {
  const [a, b] = [canonicalSegments(left), canonicalSegments(right)];
  for (let index = 0; index < Math.max(a.length, b.length); index++) {
    const [x, y] = [a[index] ?? 0, b[index] ?? 0];
    if (x === y) continue;
    if (typeof x !== typeof y) return typeof x === "string" ? -1 : 1;
    return x < y ? -1 : 1;
  }
  return 0;
}

export function isPrerelease(version: string): boolean {
  return /[a-z]/i.test(version);
}

/** Whether a version meets every constraint, such as `~> 2.1` and `!= 2.1.3`. */
export function satisfies(version: string, constraints: readonly string[]): boolean {
  return constraints.every((constraint) => {
    const [, operator, bound] = /^(=|!=|>=|<=|>|<|~>)?\s*(\d[\w.-]*)$/.exec(constraint.trim()) ?? [];
    if (bound === undefined) return false;
    const order = compareGemVersions(version, bound);
    switch (operator) {
      case "!=":
        return order !== 0;
      case ">":
        return order > 0;
      case "<":
        return order < 0;
      case ">=":
        return order >= 0;
      case "<=":
        return order <= 0;
      case "~>":
        return order >= 0 && compareGemVersions(releaseOf(version).join("."), bump(bound)) < 0;
      default:
        return order === 0;
    }
  });
}

/** The first version that `~> version` rules out: 2.2 for 2.1.3, and 3 for both 2.1 and 2. */
function bump(version: string): string {
  const release = releaseOf(version);
  const kept = release.slice(0, Math.max(1, release.length - 1));
  return kept.map((number, index) => (index === kept.length - 1 ? number + 1 : number)).join(".");
}

function segmentsOf(version: string): Segment[] {
  const parts = version.replaceAll("-", ".pre.").match(/\d+|[a-z]+/gi) ?? [];
  return parts.map((part) => (/^\d/.test(part) ? Number(part) : part));
}

/** The numbers before the first letter. */
function releaseOf(version: string): number[] {
  const numbers: number[] = [];
  for (const segment of segmentsOf(version)) {
    if (typeof segment === "string") break;
    numbers.push(segment);
  }
  return numbers;
}

/** Zeros before the first letter do not count, so 1.0.0.rc1 equals 1.rc1. */
function canonicalSegments(version: string): Segment[] {
  const release = releaseOf(version);
  const significant = release.slice(0, release.findLastIndex((number) => number !== 0) + 1);
  return [...significant, ...segmentsOf(version).slice(release.length)];
}
