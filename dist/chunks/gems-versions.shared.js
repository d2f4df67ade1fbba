import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);

// src/gems/release.ts
import path from "node:path";

// src/gems/versions.ts
function compareGemVersions(left, right) {
  const [a, b] = [canonicalSegments(left), canonicalSegments(right)];
  for (let index = 0; index < Math.max(a.length, b.length); index++) {
    const [x, y] = [a[index] ?? 0, b[index] ?? 0];
    if (x === y) continue;
    if (typeof x !== typeof y) return typeof x === "string" ? -1 : 1;
    return x < y ? -1 : 1;
  }
  return 0;
}
function isPrerelease(version) {
  return /[a-z]/i.test(version);
}
function satisfies(version, constraints) {
  return constraints.every((constraint) => {
    const [, operator, bound] = /^(=|!=|>=|<=|>|<|~>)?\s*(\d[\w.-]*)$/.exec(constraint.trim()) ?? [];
    if (bound === void 0) return false;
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
function bump(version) {
  const release = releaseOf(version);
  const kept = release.slice(0, Math.max(1, release.length - 1));
  return kept.map((number, index) => index === kept.length - 1 ? number + 1 : number).join(".");
}
function segmentsOf(version) {
  const parts = version.replaceAll("-", ".pre.").match(/\d+|[a-z]+/gi) ?? [];
  return parts.map((part) => /^\d/.test(part) ? Number(part) : part);
}
function releaseOf(version) {
  const numbers = [];
  for (const segment of segmentsOf(version)) {
    if (typeof segment === "string") break;
    numbers.push(segment);
  }
  return numbers;
}
function canonicalSegments(version) {
  const release = releaseOf(version);
  const significant = release.slice(0, release.findLastIndex((number) => number !== 0) + 1);
  return [...significant, ...segmentsOf(version).slice(release.length)];
}

// src/gems/release.ts
var GemProblem = class extends Error {
  /** What is still known about the gem. */
  known;
};
function problemWithEmptyFolder({ version }) {
  return Object.assign(new GemProblem("is installed with an empty folder"), {
    known: { version, hasEmptyFolder: true }
  });
}
async function firstThatWorks(places, attempt) {
  let problem;
  for (const place of places) {
    try {
      return await attempt(place);
    } catch (error) {
      if (!(error instanceof GemProblem)) throw error;
      problem ??= error;
    }
  }
  throw problem ?? new GemProblem("has no source");
}
function fullNameOf({ name, version, platform }) {
  return platform === "ruby" ? `${name}-${version}` : `${name}-${version}-${platform}`;
}
function isWellNamed({ name, version, platform }) {
  return isGemName(name) && /^\d+(\.[\da-z]+)*$/i.test(version) && /^\w[\w.-]*$/.test(platform);
}
function isGemName(name) {
  return /^\w[\w.-]{0,199}$/.test(name);
}
var PREFERRED_PLATFORMS = [/^x86_64-linux(-gnu)?$/, /linux(-gnu)?$/, /linux/, /^ruby$/, /darwin/, /^(?!.*java)/, /^/];
function byPlatform(left, right) {
  const rank = ({ platform }) => PREFERRED_PLATFORMS.findIndex((pattern) => pattern.test(platform));
  return rank(left) - rank(right);
}
function newestFirst(releases, constraints) {
  const allowsPrerelease = constraints.some(isPrerelease);
  return releases.filter(({ version }) => (allowsPrerelease || !isPrerelease(version)) && satisfies(version, constraints)).sort((left, right) => compareGemVersions(right.version, left.version) || byPlatform(left, right));
}
function pathsInsideGem(requirePaths) {
  return requirePaths.map((folder) => path.posix.normalize(folder).replace(/(?<=.)\/$/, "")).filter((folder) => !leavesFolder(folder));
}
function leavesFolder(relativePath) {
  return /^([/\\]|[a-z]:)/i.test(relativePath) || relativePath.split(/[/\\]/).includes("..");
}

export {
  compareGemVersions,
  satisfies,
  GemProblem,
  problemWithEmptyFolder,
  firstThatWorks,
  fullNameOf,
  isWellNamed,
  isGemName,
  byPlatform,
  newestFirst,
  pathsInsideGem,
  leavesFolder
};
