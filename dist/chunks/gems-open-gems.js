import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  parseLockfile
} from "./gems-lockfile.shared.js";
import {
  MAX_TEXT_BYTES,
  contentsInMemory,
  contentsOfFolder,
  contentsOfSubfolder,
  entriesOf,
  isRegularFile,
  readText,
  readTextOnDisk
} from "./gems-contents.shared.js";
import {
  FileTooLarge
} from "./git-revision.shared.js";
import {
  Archives,
  mismatchOf
} from "./gems-archives.shared.js";
import {
  MAX_ARCHIVE_BYTES,
  isWorthKeeping,
  megabytes
} from "./gems-limits.shared.js";
import {
  GemProblem,
  byPlatform,
  compareGemVersions,
  fullNameOf,
  isGemName,
  isWellNamed,
  leavesFolder,
  newestFirst,
  pathsInsideGem,
  problemWithEmptyFolder
} from "./gems-versions.shared.js";
import "./parse-limits.shared.js";
import {
  closure,
  groupBy,
  memoize,
  once,
  remember
} from "./collections.shared.js";
import "./esbuild-helpers.shared.js";

// src/gems/finder.ts
import fs3 from "node:fs";
import path6 from "node:path";

// src/gems/checkouts.ts
import path from "node:path";

// src/gems/gemspec-text.ts
var STRING = /"([^"\n]*)"|'([^'\n]*)'|%q<([^>\n]*)>|%w[[({]([^\])}]*)/g;
function readGemspecText(text) {
  const assigned = (attribute) => stringsIn(new RegExp(`^[ \\t]*\\w+\\.${attribute} *(?:=|<<) *(.*)`, "m").exec(text)?.[1] ?? "");
  const requirePaths = pathsInsideGem(assigned("require_paths?"));
  const isGenerated = /^# stub: /m.test(text);
  const call = isGenerated ? /^ *s\.add_runtime_dependency\b(.*)/gm : /^ *\w+\.add(?:_runtime)?_dependency\b(.*)/gm;
  const requirements = [...text.matchAll(call)].flatMap(([, list = ""]) => {
    const [name, ...constraints] = stringsIn(list);
    return name === void 0 ? [] : [{ name, constraints }];
  });
  return {
    requirePaths: requirePaths.length > 0 ? requirePaths : ["lib"],
    executables: assigned("executables"),
    hasExtensions: assigned("extensions").length > 0,
    requirements
  };
}
function stringsIn(code) {
  return [...code.matchAll(STRING)].flatMap(
    ([, double, single, quoted, words]) => words === void 0 ? double ?? single ?? quoted ?? [] : words.match(/\S+/g) ?? []
  );
}

// src/gems/checkouts.ts
function checkoutNameOf({ remotes: [remote = ""], revision = "" }) {
  const repository = path.posix.basename(remote.replace(/^.*:/, ""), ".git");
  const isPlain = /^[\w.-]+$/.test(repository) && /^[\da-f]{12,}$/.test(revision);
  return isPlain ? `${repository}-${revision.slice(0, 12)}` : void 0;
}
function openFromTree(tree, name) {
  const depthOf = (file) => file.split("/").length;
  const gemspecs = tree.paths.filter((file) => file.endsWith(".gemspec")).sort((left, right) => depthOf(left) - depthOf(right));
  const gemspec = gemspecs.find((file) => path.posix.basename(file) === `${name}.gemspec`) ?? gemspecs.find((file) => depthOf(file) === 1);
  const contents = contentsOfSubfolder(tree, path.posix.dirname(gemspec ?? ""));
  const specification = readGemspecText(gemspec === void 0 ? "" : textOf(tree, gemspec));
  const inExe = contents.paths.flatMap((file) => /^exe\/([^/]+)$/.exec(file)?.[1] ?? []);
  return { ...specification, ...inExe.length > 0 && { executables: inExe }, platform: "ruby", contents };
}
function textOf(tree, gemspec) {
  try {
    return tree.read(gemspec, MAX_TEXT_BYTES).toString();
  } catch (error) {
    throw new GemProblem("has a gemspec that cannot be read", { cause: error });
  }
}

// src/gems/installed.ts
import fs2 from "node:fs";
import path4 from "node:path";

// src/gems/gem-homes.ts
import fs from "node:fs";
import path3 from "node:path";

// src/gems/settings.ts
import os from "node:os";
import path2 from "node:path";
async function readSettings(base, folder, env) {
  if (env.BUNDLE_IGNORE_CONFIG !== void 0) return (name) => env[keyFor(name)];
  const project = parseSettings(await readText(base, path2.posix.join(folder, ".bundle/config")));
  const user = parseSettings(readTextOnDisk(userFile(env)));
  return (name) => project(name) ?? env[keyFor(name)] ?? user(name);
}
function parseSettings(text = "") {
  const values = /* @__PURE__ */ new Map();
  for (const [, key = "", , value = ""] of text.matchAll(/^BUNDLE_(\S+): (["']?)(.*)\2\r?$/gm)) {
    values.set(keyFor(key), value);
  }
  return (name) => values.get(keyFor(name));
}
function homeOf(env) {
  return env.HOME || env.USERPROFILE || os.homedir();
}
function keyFor(name) {
  const withSlash = /https?:/i.test(name) && !/(\/|fallback_timeout)$/i.test(name) ? `${name}/` : name;
  return `BUNDLE_${withSlash.replaceAll(".", "__").replaceAll("-", "___").toUpperCase()}`;
}
function userFile(env) {
  const folder = env.BUNDLE_USER_HOME || path2.join(homeOf(env), ".bundle");
  return env.BUNDLE_CONFIG || env.BUNDLE_USER_CONFIG || path2.join(folder, "config");
}

// src/gems/gem-homes.ts
var UNDER_PREFIX = [
  "lib/ruby/gems/*",
  "lib64/ruby/gems/*",
  "share/gems",
  // Debian and Ubuntu
  "../var/lib/gems/*",
  "lib/*/rubygems-integration/*",
  "share/rubygems-integration/*"
];
function managedPrefixes(env) {
  const home = homeOf(env);
  const data = env.XDG_DATA_HOME || `${home}/.local/share`;
  return [
    `${env.RBENV_ROOT || `${home}/.rbenv`}/versions/*`,
    `${env.ASDF_DATA_DIR || `${home}/.asdf`}/installs/ruby/*`,
    `${env.MISE_DATA_DIR || `${data}/mise`}/installs/ruby/*`,
    `${home}/.rvm/rubies/*`,
    `${home}/.rubies/*`,
    `${data}/rv/rubies/*`,
    ...env.RUNNER_TOOL_CACHE ? [`${env.RUNNER_TOOL_CACHE}/Ruby/*/*`] : []
  ];
}
function namedHomes(env) {
  return [env.GEM_HOME ?? "", ...(env.GEM_PATH ?? "").split(path3.delimiter)].filter((home) => path3.isAbsolute(home));
}
function usualHomes(env) {
  const home = homeOf(env);
  const onPath = (env.PATH ?? "").split(path3.delimiter).flatMap((folder) => {
    const ruby = ["ruby", "ruby.exe"].map((name) => path3.join(folder, name)).find((file) => fs.existsSync(file));
    return ruby && path3.isAbsolute(ruby) ? [ruby, fs.realpathSync(ruby)].map((file) => path3.join(file, "../..")) : [];
  });
  const withSiblings = onPath.flatMap((prefix) => [prefix, `${prefix}/local`, prefix.replace(/.Cellar.ruby.*/, "")]);
  const under = (prefixes) => [...new Set(prefixes)].flatMap((prefix) => UNDER_PREFIX.map((folder) => path3.join(prefix, folder)));
  return [
    `${home}/.gem/*/*`,
    `${env.XDG_DATA_HOME || `${home}/.local/share`}/gem/*/*`,
    ...under(withSiblings),
    `${home}/.rvm/gems/*`,
    ...under(managedPrefixes(env).flatMap(expand))
  ].flatMap(expand);
}
function homesUnderBundlePath(bundlePath) {
  return [...["ruby", "jruby", "truffleruby"].flatMap((engine) => expand(`${bundlePath}/${engine}/*`)), bundlePath];
}
function expand(pattern) {
  const star = pattern.indexOf("*");
  if (star < 0) return fs.existsSync(pattern) ? [path3.resolve(pattern)] : [];
  const [parent, rest] = [pattern.slice(0, star), pattern.slice(star + 1)];
  return entriesOf(parent).map(({ name }) => name).filter((name) => !name.includes("*")).sort((left, right) => compareGemVersions(right, left)).flatMap((name) => expand(parent + name + rest));
}

// src/gems/installed.ts
var GEMSPEC_NAME = /^(.+?)-(\d+(?:\.[\da-z]+)*)(?:-([a-z].*))?\.gemspec$/i;
var InstalledGems = class {
  constructor(options, settingsIn) {
    this.options = options;
    this.settingsIn = settingsIn;
    this.root = fs2.realpathSync(options.root);
  }
  options;
  settingsIn;
  root;
  usualHomes = once(() => usualHomes(this.options.env));
  releasesIn = memoize((home) => groupBy(this.list(home), ({ name }) => name));
  homesFor = memoize(async (folder) => {
    const bundleHomes = (await this.bundlePathsOf(folder)).flatMap(homesUnderBundlePath);
    return [.../* @__PURE__ */ new Set([...namedHomes(this.options.env), ...bundleHomes, ...this.usualHomes()])];
  });
  /** The installed versions of a gem that the project in `folder` could use. */
  async releasesOf(name, folder) {
    return (await this.homesFor(folder)).flatMap((home) => this.releasesIn(home).get(name) ?? []);
  }
  /** Where Bundler has checked out a Git repository, under this name. */
  async checkout(name, folder) {
    const places = (await this.homesFor(folder)).map((home) => path4.join(home, "bundler/gems", name));
    return places.find((place) => this.mayRead(place));
  }
  /** The absolute form of a path that the project in `folder` gives. */
  resolve(folder, place) {
    return path4.resolve(this.root, folder, place.replace(/^~(?=\/)/, homeOf(this.options.env)));
  }
  /**
   * Whether the path exists and is safe to read. A pull request can commit a symbolic link, so a path inside the
   * repository must not resolve to one outside it.
   */
  mayRead(place) {
    return fs2.existsSync(place) && (!this.isInRepository(place) || this.isInRepository(fs2.realpathSync(place)));
  }
  isInRepository(place) {
    return !leavesFolder(path4.relative(this.root, place));
  }
  /** `bundle config set --local path` and ruby/setup-ruby write the path into a file that is usually not committed. */
  async bundlePathsOf(folder) {
    const configured = (await this.settingsIn(folder))("path") ?? "vendor/bundle";
    const file = path4.posix.join(folder, ".bundle/config");
    const location = path4.join(this.root, file);
    const isPlainFile = fs2.existsSync(location) && fs2.realpathSync(location) === location;
    const local = isPlainFile ? parseSettings(readTextOnDisk(location))("path") : void 0;
    const isSafe = local && (this.isInRepository(this.resolve(folder, local)) || await this.isUntracked(file));
    return (isSafe ? [local, configured] : [configured]).map((place) => this.resolve(folder, place));
  }
  /** macOS and Windows ignore letter case, so a commit's `.Bundle/config` is also `.bundle/config`. */
  async isUntracked(file) {
    const files = (await this.options.workingTree?.())?.files;
    const suppliesIt = (name) => `${file}/`.toLowerCase().startsWith(`${name}/`.toLowerCase());
    return files !== void 0 && [...files].every(([name, { untracked }]) => untracked === true || !suppliesIt(name));
  }
  list(home) {
    return ["specifications", "specifications/default"].flatMap((folder) => {
      const isDefault = folder.endsWith("default");
      if (!this.mayRead(path4.join(home, folder))) return [];
      return entriesOf(path4.join(home, folder)).flatMap((entry) => {
        const [, name, version, platform = "ruby"] = GEMSPEC_NAME.exec(entry.name) ?? [];
        if (name === void 0 || version === void 0) return [];
        const release = { name, version, platform };
        return { ...release, isDefault, open: once(() => isDefault ? void 0 : this.open(home, release)) };
      });
    });
  }
  open(home, release) {
    const gemspec = path4.join(home, "specifications", `${fullNameOf(release)}.gemspec`);
    const folder = path4.join(home, "gems", fullNameOf(release));
    if (!this.mayRead(gemspec) || !this.mayRead(folder) || entriesOf(folder).length === 0) return void 0;
    const text = readTextOnDisk(gemspec);
    if (text === void 0) return void 0;
    return { ...readGemspecText(text), platform: release.platform, contents: contentsOfFolder(folder) };
  }
};

// src/gems/named-sources.ts
import path5 from "node:path";
var URL_LITERAL = /["'](https?:\/\/[^"'#\s]+)["']/;
async function sourcesNamedBy(revision, folder, lockfile) {
  const folders = withAncestors(folder);
  const lockfiles = folders.flatMap(
    (each) => ["Gemfile.lock", "gems.locked"].map((name) => path5.posix.join(each, name))
  );
  const locked = [...new Set([lockfile ?? [], lockfiles].flat())].map(async (file) => {
    try {
      const { sources } = parseLockfile(await readText(revision, file) ?? "");
      return sources.filter(({ type }) => type === "GEM" || file === lockfile);
    } catch (error) {
      if (error instanceof GemProblem) return [];
      throw error;
    }
  });
  const declared = folders.map(async (each) => {
    const { global, byGem } = readGemfileSources(await gemfileIn(revision, each) ?? "");
    return [{ type: "GEM", remotes: [...global, ...[...byGem.values()].flat()] }];
  });
  return (await Promise.all([...locked, ...declared])).flat();
}
async function gemfileSourcesFor(revision, folder) {
  const gemfiles = await Promise.all(withAncestors(folder).map((each) => gemfileIn(revision, each)));
  return readGemfileSources(gemfiles.find((text) => text !== void 0) ?? "");
}
function isSameRemote(left, right) {
  const bare = (remote) => remote.replace(/^(\w+:\/\/)[^/@]*@/, "$1").replace(/\/$/, "");
  return bare(left) === bare(right);
}
function readGemfileSources(text) {
  const sources = { global: [], byGem: /* @__PURE__ */ new Map() };
  let block;
  for (const line of text.replace(/,[ \t]*\r?\n/g, ", ").split(/\r?\n/)) {
    const [, indent = "", call, rest = ""] = /^([ \t]*)(\w+)(.*)/.exec(line.replace(/(^|\s)#.*/, "")) ?? [];
    const remotes = URL_LITERAL.exec(rest)?.slice(1) ?? [];
    if (call === "end" && indent === block?.indent) block = void 0;
    else if (/^(source|git|github|path)$/.test(call ?? "") && /\bdo\s*$/.test(rest)) {
      block = { indent, remotes: call === "source" ? remotes : [] };
    } else if (call === "source") sources.global.unshift(...remotes);
    else if (call === "gem") {
      const name = /["']([^"']+)["']/.exec(rest)?.[1] ?? "";
      const option = /\b(source|git|github|path)(?::| *=>)/.exec(rest)?.[1];
      const own = option === void 0 ? block?.remotes : option === "source" ? remotes : [];
      if (own) sources.byGem.set(name, own);
    }
  }
  return sources;
}
async function gemfileIn(revision, folder) {
  const read2 = (name) => readText(revision, path5.posix.join(folder, name));
  return await read2("gems.rb") ?? read2("Gemfile");
}
function withAncestors(folder) {
  const parent = path5.posix.dirname(folder);
  return parent === folder ? [folder] : [folder, ...withAncestors(parent)];
}

// src/gems/vendor-cache.ts
var LFS_POINTER = "version https://git-lfs";
var VendorCache = class {
  constructor(archives) {
    this.archives = archives;
  }
  archives;
  /** Both are keyed by git's ids, so revisions share what is unchanged. */
  archivesById = /* @__PURE__ */ new Map();
  treesById = /* @__PURE__ */ new Map();
  async gem(revision, cache, release) {
    const file = `${cache}/${fullNameOf(release)}.gem`;
    const entry = revision.files.get(file);
    if (!isRegularFile(entry)) return void 0;
    const archive = await remember(this.archivesById, entry.blob, () => this.open(revision, file));
    const mismatch = archive && mismatchOf(archive, release);
    if (mismatch) throw mismatch;
    return archive;
  }
  /** The copy of a Git repository that `bundle cache --all` makes. */
  async tree(revision, folder) {
    const prefix = `${folder}/`;
    const files = [...revision.files].filter(([file, entry]) => file.startsWith(prefix) && isRegularFile(entry));
    if (!files.some(([file]) => file.endsWith(".rb"))) return void 0;
    const id = files.map(([file, { blob }]) => file + blob).join("\0");
    const names = files.map(([file]) => file.slice(prefix.length));
    return remember(this.treesById, id, () => readTree(revision, prefix, names));
  }
  async open(revision, file) {
    const bytes = await readOrSize(revision, file, MAX_ARCHIVE_BYTES);
    if (typeof bytes === "number") throw new GemProblem(`is larger than ${megabytes(MAX_ARCHIVE_BYTES)}`);
    return bytes.toString("latin1", 0, LFS_POINTER.length) === LFS_POINTER ? void 0 : this.archives.open(bytes);
  }
};
async function readTree(revision, prefix, names) {
  const files = names.map(async (name) => {
    const bytes = await readOrSize(revision, prefix + name, MAX_TEXT_BYTES);
    return [name, typeof bytes === "number" || isWorthKeeping(name, bytes.length) ? bytes : bytes.length];
  });
  return contentsInMemory(new Map(await Promise.all(files)));
}
async function readOrSize(revision, file, maxBytes) {
  try {
    return await revision.read(file, maxBytes);
  } catch (error) {
    if (error instanceof FileTooLarge) return error.size;
    throw error;
  }
}

// src/gems/finder.ts
var Finder = class {
  constructor(options) {
    this.options = options;
    this.installed = new InstalledGems(options, this.settingsIn);
  }
  options;
  archives = new Archives();
  vendorCache = new VendorCache(this.archives);
  installed;
  settingsIn = memoize((folder) => readSettings(this.options.base, folder, this.options.env));
  trustedSources = /* @__PURE__ */ new Map();
  treeAt = memoize(contentsOfFolder);
  gemsOfTree = memoize((tree) => memoize((name) => openFromTree(tree, name)));
  downloads = once(async () => {
    const { Downloads } = await import("./gems-download-downloads.js");
    return new Downloads(this.archives, this.options);
  });
  /** `variants` are a lockfile's rows for one gem, the preferred platform first. */
  async locked(search, variants) {
    const [best] = variants;
    if (best.source.type === "PLUGIN SOURCE") throw new GemProblem("comes from a Bundler plugin");
    if (best.source.type !== "GEM") return this.gemsOfTree(await this.treeOf(search, best.source))(best.name);
    for (const variant of variants) {
      const vendored = await this.vendorCache.gem(search.revision, await this.vendorFolder(search), variant);
      if (vendored) return vendored;
    }
    const releases = await this.installed.releasesOf(best.name, search.folder);
    const installed = releases.filter(({ version }) => version === best.version).sort(byPlatform);
    const listed = variants.flatMap((variant) => installed.filter(({ platform }) => platform === variant.platform));
    for (const release of [...listed, ...installed]) {
      const opened = release.open();
      if (opened) return opened;
    }
    return this.download(
      search,
      best.source.remotes.toReversed(),
      installed[0],
      async (remotes) => (await this.downloads()).gem(remotes, await this.settingsIn(search.folder), best)
    );
  }
  /** For a project without a lockfile. `remotes` are the sources that its Gemfile has for this gem. */
  async fitting(search, { name, constraints }, remotes, ruby) {
    const installed = newestFirst(await this.installed.releasesOf(name, search.folder), constraints);
    for (const { version, open } of installed) {
      const opened = open();
      if (opened) return { ...opened, version };
    }
    const defaultGem = installed.find(({ isDefault }) => isDefault);
    if (defaultGem) throw problemWithEmptyFolder(defaultGem);
    return this.download(search, remotes, installed[0], async (trusted) => {
      const [downloads, settings] = [await this.downloads(), await this.settingsIn(search.folder)];
      const [newest] = newestFirst(await downloads.releasesOf(trusted, settings, name, ruby), constraints);
      if (newest) return downloads.gem(trusted, settings, newest);
      const wanted = [...constraints, ...ruby === void 0 ? [] : [`Ruby ${ruby}`]];
      throw new GemProblem(`has no release that fits ${wanted.join(" and ") || "this platform"}`);
    });
  }
  /** Calls `fetch` with the remotes that the base also names. `empty` is an installed copy that has no files. */
  async download(search, remotes, empty, fetch) {
    try {
      if (this.options.mode !== "download") throw new GemProblem("is not installed");
      if (remotes.length === 0) throw new GemProblem("is not installed, and the Gemfile names no gem server for it");
      const trusted = await this.trusted(search, { type: "GEM", remotes: [...remotes] });
      if (trusted.length === 0) throw new GemProblem("comes from a source that the base does not name");
      return await fetch(trusted);
    } catch (error) {
      throw empty && error instanceof GemProblem ? problemWithEmptyFolder(empty) : error;
    }
  }
  /** The files of a `GIT` section, or of a `PATH` section that is outside the repository. Nothing is fetched. */
  async treeOf(search, source) {
    const name = source.type === "GIT" ? checkoutNameOf(source) : void 0;
    const copy = name && await this.vendorCache.tree(search.revision, `${await this.vendorFolder(search)}/${name}`);
    if (copy) return copy;
    if (source.type === "GIT") {
      const checkout = name && await this.installed.checkout(name, search.folder);
      if (!checkout) throw new GemProblem("comes from Git, and Bundler has not checked it out");
      return this.treeAt(checkout);
    }
    const [remote] = await this.trusted(search, source);
    if (remote === void 0)
      throw new GemProblem("is outside the repository, in a folder that the base does not name");
    const folder = this.installed.resolve(search.folder, remote);
    if (!this.installed.mayRead(folder)) throw new GemProblem("is in a folder that does not exist");
    return this.treeAt(fs3.realpathSync(folder));
  }
  /**
   * The remotes of `source` that the base also names, as the base writes them. So any credentials in a URL come from
   * the base.
   */
  async trusted({ folder, lockfile }, source) {
    const read2 = () => sourcesNamedBy(this.options.base, folder, lockfile);
    const sources = await remember(this.trustedSources, lockfile ?? folder, read2);
    const named = sources.flatMap(({ type, remotes }) => type === source.type ? remotes : []);
    return source.remotes.flatMap((remote) => {
      const same = named.filter((each) => isSameRemote(each, remote));
      return same.find((each) => each.includes("@")) ?? same[0] ?? [];
    });
  }
  async vendorFolder({ folder }) {
    const settings = await this.settingsIn(folder);
    return path6.posix.join(folder, settings("cache_path") ?? "vendor/cache").replace(/\/$/, "");
  }
};

// src/gems/locked-gems.ts
import path7 from "node:path";

// src/gems/dependency.ts
function readFieldsOf(gem) {
  const { contents, requirePaths, executables } = gem;
  return { contents, requirePaths, executables, hasExtensions: gem.hasExtensions || gem.platform !== "ruby" };
}
function unreadFieldsOf(error) {
  if (!(error instanceof GemProblem)) throw error;
  return { problem: error.message, ...error.known };
}

// src/gems/locked-gems.ts
async function readLocked(finder, revision, file, roots) {
  const text = await readText(revision, file);
  if (text === void 0) return { gems: [], problem: "is not a regular file, or is too large" };
  let lockfile;
  try {
    lockfile = parseLockfile(text);
  } catch (error) {
    return { gems: [], problem: unreadFieldsOf(error).problem };
  }
  const search = { revision, folder: path7.posix.dirname(file), lockfile: file };
  const variantsByName = groupBy(lockfile.specs.toSorted(byPlatform), ({ name }) => name);
  const onAnyPlatform = (name) => variantsByName.get(name)?.flatMap((v) => v.dependencies) ?? [];
  const reachable = closure(roots ?? lockfile.dependencies, onAnyPlatform);
  const names = new Set(lockfile.specs.map(({ name }) => name).filter((name) => !roots || reachable.has(name)));
  const gems = await Promise.all(
    [...names].flatMap((name) => {
      const [best, ...others] = variantsByName.get(name) ?? [];
      if (!best || name === "bundler" || isInRepository(best, search.folder)) return [];
      return read(finder, search, [best, ...others.filter(({ version }) => version === best.version)]);
    })
  );
  const chosen = new Map(gems.map((gem) => [gem.name, gem.dependencies]));
  const needed = closure(roots ?? lockfile.dependencies, (name) => chosen.get(name) ?? onAnyPlatform(name));
  return { gems: gems.filter(({ name }) => needed.has(name) || !reachable.has(name)) };
}
function isInRepository({ source }, folder) {
  const [remote = ""] = source.remotes;
  return source.type === "PATH" && !/^(~|\/|[a-z]:)/i.test(remote) && !leavesFolder(path7.posix.join(folder, remote));
}
async function read(finder, search, variants) {
  const rowOf = (platform) => {
    const { name, version, dependencies, line } = variants.find((each) => each.platform === platform) ?? variants[0];
    return { name, version, dependencies, lockedAt: { file: search.lockfile, line } };
  };
  try {
    if (!variants.every(isWellNamed)) throw new GemProblem("has an invalid name or version");
    const opened = await finder.locked(search, variants);
    return { ...rowOf(opened.platform), ...readFieldsOf(opened) };
  } catch (error) {
    return { ...rowOf(), ...unreadFieldsOf(error) };
  }
}

// src/gems/required-gems.ts
import path8 from "node:path";
async function readRequired(finder, revision, folder, requirements, ruby) {
  const search = { revision, folder: path8.posix.normalize(folder) };
  const sources = await gemfileSourcesFor(revision, search.folder);
  const gems = /* @__PURE__ */ new Map();
  async function choose(name, constraints) {
    try {
      if (!isGemName(name)) throw new GemProblem("has an invalid name");
      const opened = await finder.fitting(
        search,
        { name, constraints },
        sources.byGem.get(name) ?? sources.global,
        ruby
      );
      const dependencies = opened.requirements.map((requirement) => requirement.name);
      return [{ name, version: opened.version, dependencies, ...readFieldsOf(opened) }, opened.requirements];
    } catch (error) {
      return [{ name, dependencies: [], ...unreadFieldsOf(error) }, []];
    }
  }
  for (let level = requirements; level.length > 0; ) {
    const undecided = level.filter(({ name }) => name !== "bundler" && !gems.has(name));
    const chosen = await Promise.all(
      [...groupBy(undecided, ({ name }) => name)].map(
        ([name, all]) => choose(
          name,
          all.flatMap((each) => each.constraints)
        )
      )
    );
    for (const [gem] of chosen) gems.set(gem.name, gem);
    level = chosen.flatMap(([, next]) => next);
  }
  return [...gems.values()];
}

// src/gems/open-gems.ts
function openGems(options) {
  const finder = new Finder(options);
  return {
    readLocked: (...search) => readLocked(finder, ...search),
    readRequired: (...search) => readRequired(finder, ...search)
  };
}
export {
  openGems
};
