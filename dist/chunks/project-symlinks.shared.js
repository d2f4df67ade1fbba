import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  folderOf,
  joinPath
} from "./project-paths.shared.js";
import {
  memoize,
  once
} from "./collections.shared.js";

// src/project/symlinks.ts
var MAX_LINK_HOPS = 40;
var MAX_LINK_BYTES = 4096;
var KNOWN = /* @__PURE__ */ new WeakMap();
var Symlinks = class _Symlinks {
  constructor(targets) {
    this.targets = targets;
  }
  targets;
  static of(revision) {
    const symlinks = KNOWN.get(revision) ?? readTargets(revision).then((targets) => new _Symlinks(targets));
    KNOWN.set(revision, symlinks);
    return symlinks;
  }
  /** Like `File.realpath`, but the path need not exist. Undefined if it leaves the repository, or if its links loop. */
  realPath(path) {
    let real = path;
    for (let hops = 0; hops < MAX_LINK_HOPS && !/^\.\.(\/|$)/.test(real); hops++) {
      const link = this.linkIn(real);
      if (link === void 0) return real;
      const target = this.targets.get(link);
      if (target === void 0) break;
      real = joinPath(target, `.${real.slice(link.length)}`);
    }
    return void 0;
  }
  /** A file's real path, and then each path that leads to it through a symbolic link. */
  pathsTo = memoize((file) => [
    file,
    ...this.realTargets().filter(([, target]) => `${file}/`.startsWith(`${target}/`)).map(([link, target]) => link + file.slice(target.length))
  ]);
  realTargets = once(
    () => [...this.targets.keys()].flatMap((link) => {
      const target = this.realPath(link);
      return target === void 0 ? [] : [[link, target]];
    })
  );
  linkIn(path) {
    if (this.targets.size === 0) return void 0;
    for (let prefix = path; prefix !== ""; prefix = folderOf(prefix)) if (this.targets.has(prefix)) return prefix;
    return void 0;
  }
};
async function readTargets(revision) {
  const links = [...revision.files].filter(([, { type }]) => type === "symlink");
  const reads = links.map(async ([link]) => {
    const written = await revision.read(link, MAX_LINK_BYTES).then(String, () => void 0);
    const isRelative = written !== void 0 && !written.startsWith("/");
    return [link, isRelative ? joinPath(folderOf(link), written) : void 0];
  });
  return new Map(await Promise.all(reads));
}

export {
  Symlinks
};
