import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  mayBeGeneratorTemplate,
  syntaxOf
} from "./shared-project-file-roles.js";
import {
  FileTooLarge
} from "./shared-git-revision.js";
import {
  baseName,
  folderOf,
  joinPath,
  squash
} from "./shared-project-paths.js";
import {
  childrenOf,
  literalText
} from "./shared-parse-walk.js";
import {
  MAX_FILE_BYTES
} from "./shared-parse-limits.js";
import {
  assetPath
} from "./shared-assets.js";
import {
  append,
  memoize,
  once
} from "./shared-collections.js";

// src/catalog/data-format.ts
import { readFileSync } from "node:fs";
var RUBIES = ["3.1", "3.2", "3.3", "3.4", "4.0"];
var EVERY_RUBY = "*";
var parsed = {};
function readData(name) {
  return parsed[name] ??= JSON.parse(readFileSync(assetPath(`catalog/data/${name}.json`), "utf8"));
}
function holdsOnAny(versions, rubies) {
  return versions === EVERY_RUBY || rubies.some((ruby) => versions?.includes(ruby));
}
function holdsOnAll(versions, rubies) {
  return versions === EVERY_RUBY || rubies.every((ruby) => versions?.includes(ruby));
}
function rowsWhere(names, holds) {
  return Object.entries(names ?? {}).flatMap(([versions, rows]) => holds(versions) ? rows : []);
}
function expand(rows) {
  return rows.flatMap((row) => {
    const [prefix = "", ...members] = row.split(" ");
    return members.map((member) => prefix + member);
  });
}

// src/catalog/row-index.ts
var SEARCHES_BEFORE_INDEXING = 200;
var RowIndex = class {
  #groups = /* @__PURE__ */ new Map();
  /** Files each row under its own prefix, unless one is given for all. */
  add(rows, value, commonPrefix) {
    for (const row of rows) {
      const prefix = commonPrefix ?? row.slice(0, row.indexOf(" "));
      const group = this.#groups.get(prefix);
      if (group) group.rows.push({ row, value });
      else this.#groups.set(prefix, { rows: [{ row, value }], searches: 0 });
    }
  }
  find(prefix, member) {
    const group = this.#groups.get(prefix);
    if (!group || member.includes(" ")) return [];
    if (++group.searches > SEARCHES_BEFORE_INDEXING) return (group.members ??= index(group)).get(member) ?? [];
    const [inside, last] = [` ${member} `, ` ${member}`];
    return group.rows.filter(({ row }) => row.includes(inside) || row.endsWith(last)).map(({ value }) => value);
  }
  /** Looks up a name whose prefix ends with the last `separator` in it. */
  findPath(name, separator) {
    const at = name.lastIndexOf(separator);
    const end = at < 0 ? 0 : at + separator.length;
    return this.find(name.slice(0, end), name.slice(end));
  }
};
function index({ rows }) {
  const members = /* @__PURE__ */ new Map();
  for (const { row, value } of rows) {
    for (const name of row.split(" ").slice(1)) append(members, name, value);
  }
  return members;
}

// src/catalog/core.ts
var Core = class {
  #rubies;
  #data = readData("core");
  #constants = indexByVersion(this.#data.constants);
  #methods = indexByVersion(this.#data.methods);
  #commonMethodNames = indexByVersion(this.#data.commonMethodNames);
  constructor(rubies) {
    this.#rubies = rubies;
  }
  ancestors(module) {
    const { ancestors } = this.#data;
    return Object.hasOwn(ancestors, module) ? ancestors[module]?.match(/\S+/g) ?? [] : [];
  }
  constant(fullName) {
    const [, scope = "", name = ""] = /^(.+)::(\w+)$/.exec(fullName) ?? [];
    if (scope === "Object") return this.constant(name);
    const inherited = this.ancestors(scope).flatMap((ancestor) => this.#constants.find(`${ancestor}::`, name));
    return this.#availability([...this.#constants.findPath(fullName, "::"), ...inherited]);
  }
  method({ owner, name, singleton }) {
    const lineage = (module) => [module, ...this.ancestors(module)];
    const instanceSide = (module) => lineage(module).map((each) => `${each}#`);
    const isClass = lineage(owner).includes("BasicObject");
    const superclasses = this.ancestors(owner).filter((each) => lineage(each).includes("BasicObject"));
    const prefixes = singleton ? [...[owner, ...superclasses].map((each) => `${each}.`), ...instanceSide(isClass ? "Class" : "Module")] : [...instanceSide(owner), ...isClass ? [] : instanceSide("Object")];
    return this.#availability(prefixes.flatMap((prefix) => this.#methods.find(prefix, name)));
  }
  commonMethodName(name) {
    return this.#availability(this.#commonMethodNames.find("", name));
  }
  // Core only grows, so of the places where a name is found, the oldest covers all the others' versions.
  #availability(found) {
    if (found.some((versions) => holdsOnAll(versions, this.#rubies))) return "always";
    return found.some((versions) => holdsOnAny(versions, this.#rubies)) ? "sometimes" : "never";
  }
};
function indexByVersion(names) {
  const index2 = new RowIndex();
  for (const [versions, rows] of Object.entries(names)) index2.add(rows, versions);
  return index2;
}

// src/catalog/names.ts
var UNIVERSAL_OWNERS = ["Object", "Kernel", "Enumerable"];
function parseMethod(key) {
  const separator = key.search(/[#.]/);
  return { owner: key.slice(0, separator), name: key.slice(separator + 1), singleton: key[separator] === "." };
}
function isNamesake(feature, constant) {
  const plain = (name) => name.replace(/[-_]/g, "").toLowerCase();
  return plain(feature) === plain(constant.replaceAll("::", "/"));
}

// src/catalog/features.ts
var isOfActiveSupport = (name) => name.startsWith("active_support");
function featureId(name) {
  return `${isOfActiveSupport(name) ? "gem" : "stdlib"}:${name}`;
}
var Features = class {
  #rubies;
  constructor(rubies) {
    this.#rubies = rubies;
  }
  get = memoize((name) => {
    const { features } = readData(isOfActiveSupport(name) ? "active-support" : "stdlib");
    const data = Object.hasOwn(features, name) ? features[name] : void 0;
    return data && this.#merge(name, data);
  });
  /** One kind of name, for every feature that has any. */
  rows(kind) {
    const all = [readData("stdlib"), readData("active-support")].flatMap(({ features }) => Object.entries(features));
    return all.filter(([, data]) => data[kind]).map(([name, data]) => [name, this.#onAnyRuby(data[kind])]);
  }
  #onAnyRuby(names) {
    return rowsWhere(names, (versions) => holdsOnAny(versions, this.#rubies));
  }
  #merge(name, data) {
    const union = (names) => expand(this.#onAnyRuby(names));
    return {
      id: featureId(name),
      name,
      constants: [...union(data.constants), ...union(data.borrowed)],
      globals: union(data.globals),
      methods: union(data.methods).map(parseMethod),
      loads: expand(rowsWhere(data.loads, (versions) => holdsOnAll(versions, this.#rubies))).map(featureId),
      mayLoad: union(data.loads).map(featureId),
      hasEffect: holdsOnAny(data.hasEffect, this.#rubies),
      builtIn: holdsOnAll(data.builtIn, this.#rubies),
      ...data.bundledGem && { bundledGem: data.bundledGem }
    };
  }
};

// src/catalog/providers.ts
var FRONT_DOORS = /* @__PURE__ */ new Map([
  ["psych", "yaml"],
  ["net/protocol", "net/http"],
  ["random/formatter", "securerandom"],
  ["rexml", "rexml/document"]
]);
var isStandard = (feature) => feature.id.startsWith("stdlib:");
var Providers = class {
  #features;
  constructor(features) {
    this.#features = features;
  }
  ofConstant = memoize((fullName) => {
    const owners = this.#named(this.#index("constants").findPath(fullName, "::"));
    if (owners.length === 0) return [];
    const borrowers = this.#named(this.#index("borrowed").findPath(fullName.split("::", 2).join("::"), "::"));
    const frontDoors = owners.flatMap((owner) => this.#frontDoor(owner) ?? []);
    const scores = (feature) => [
      namesakeRank(feature, fullName),
      frontDoors.includes(feature) ? 0 : 1
    ];
    return [.../* @__PURE__ */ new Set([...rank([...frontDoors, ...owners], scores), ...borrowers])];
  });
  ofGlobal = memoize((name) => rank(this.#named(this.#index("globals").find("", name)), () => []));
  ofMethod = memoize((name) => {
    const given = (feature) => feature.methods.filter((method) => method.name === name);
    const scores = (feature) => [Math.min(...given(feature).map(narrowness))];
    return rank(this.#named(this.#index("methods").find("", name)), scores).flatMap((owner) => {
      const features = /* @__PURE__ */ new Set([this.#frontDoor(owner) ?? owner, owner]);
      return [...features].flatMap((feature) => given(owner).map((method) => ({ feature, method })));
    });
  });
  #index = memoize((kind) => {
    const index2 = new RowIndex();
    const prefix = kind === "methods" ? "" : void 0;
    for (const [feature, rows] of this.#features.rows(kind)) index2.add(rows, feature, prefix);
    return index2;
  });
  #frontDoor(feature) {
    if (!isStandard(feature)) return void 0;
    const library = feature.name.replace(/\/.*/, "");
    const door = this.#features.get(FRONT_DOORS.get(feature.name) ?? FRONT_DOORS.get(library) ?? library);
    return door === feature || door?.mayLoad.includes(feature.id) ? door : void 0;
  }
  #named(names) {
    return names.flatMap((name) => this.#features.get(name) ?? []);
  }
};
function namesakeRank(feature, constant) {
  const scopes = constant.split("::").map((_, index2, parts) => parts.slice(0, index2 + 1).join("::"));
  const depth = scopes.findIndex((scope) => isNamesake(feature.name, scope));
  if (depth < 0) return scopes.length;
  return isStandard(feature) ? depth : -depth;
}
function narrowness({ owner }) {
  if (UNIVERSAL_OWNERS.includes(owner)) return 0;
  return owner.includes("::") ? 2 : 1;
}
function rank(features, scores) {
  return [...new Set(features)].map((feature) => ({ feature, key: [isStandard(feature) ? 0 : 1, ...scores(feature), feature.mayLoad.length] })).sort((a, b) => a.key.map((score, index2) => score - (b.key[index2] ?? 0)).find(Boolean) ?? 0).map(({ feature }) => feature);
}

// src/catalog/load.ts
var catalogFrom = memoize((first) => createCatalog(RUBIES.slice(first)));
var standardFiles = once(() => {
  const index2 = new RowIndex();
  index2.add(readData("stdlib").files, true);
  return index2;
});
function catalogFor(lowestRuby) {
  const lowest = ordinal(lowestRuby ?? "");
  const first = RUBIES.findLastIndex((ruby) => ordinal(ruby) <= lowest);
  return catalogFrom(Math.max(first, 0));
}
function ordinal(version) {
  const [, major = 0, minor = 0] = /(\d+)(?:\.(\d+))?/.exec(version) ?? [];
  return Number(major) * 1e3 + Number(minor);
}
function createCatalog(rubies) {
  const features = new Features(rubies);
  const providers = new Providers(features);
  const core = once(() => new Core(rubies));
  const loadedByRails = once(() => expand(readData("active-support").loadedByRails).map(featureId));
  return {
    rubies,
    feature: (name) => features.get(name),
    isStandard: (name) => standardFiles().findPath(name, "/").length > 0,
    coreConstant: (fullName) => core().constant(fullName),
    coreMethod: (method) => core().method(method),
    coreAncestors: (fullName) => core().ancestors(fullName),
    isCommonMethodName: memoize((name) => {
      const availability = core().commonMethodName(name);
      return availability === "sometimes" ? providers.ofMethod(name).length === 0 : availability === "always";
    }),
    constantProviders: (fullName) => providers.ofConstant(fullName),
    globalProviders: (name) => providers.ofGlobal(name),
    methodProviders: (name) => providers.ofMethod(name),
    get loadedByRails() {
      return loadedByRails();
    }
  };
}

// src/project/ruby-version.ts
function compareVersions(left, right) {
  const [a, b] = [numbersOf(left), numbersOf(right)];
  for (let index2 = 0; index2 < Math.max(a.length, b.length); index2++) {
    const difference = (a[index2] ?? 0) - (b[index2] ?? 0);
    if (difference !== 0) return Math.sign(difference);
  }
  return 0;
}
function lowestAllowed(requirements) {
  const floors = requirements.flatMap((requirement) => {
    const match = /^\s*(?:>=?|~>|=|ruby[- ])?\s*(\d+)(?:\.(\d+))?/.exec(requirement);
    return match ? [`${match[1] ?? ""}.${match[2] ?? "0"}`] : [];
  });
  return floors.sort(compareVersions).at(-1);
}
function numbersOf(version) {
  return version.split(".").map((part) => parseInt(part, 10) || 0);
}

// src/project/small-text.ts
async function readSmallText(revision, path) {
  if (!revision.files.has(path) || revision.files.get(path)?.type === "submodule") return void 0;
  try {
    return new TextDecoder().decode(await revision.read(path, MAX_FILE_BYTES));
  } catch (error) {
    if (error instanceof FileTooLarge) return void 0;
    throw error;
  }
}

// src/project/declarations.ts
function callsIn(codes) {
  return codes.flatMap((code) => code ? [...code.is === "call" ? [code] : [], ...callsIn(childrenOf(code))] : []);
}
function literalList(code) {
  if (code?.is === "call" && code.name === "freeze") return literalList(code.on);
  if (code?.is !== "array") {
    const text = literalText(code);
    return text === void 0 ? void 0 : [text];
  }
  const items = code.items.map(literalList);
  return items.every((item) => item !== void 0) ? items.flat() : void 0;
}
function stringsIn(code) {
  if (!code) return [];
  const text = literalText(code);
  return text === void 0 ? childrenOf(code).flatMap(stringsIn) : [text];
}
function keywordOf({ args }, name) {
  const options = args.at(-1);
  return options?.is === "hash" ? options.pairs.find(([key]) => literalText(key) === name)?.[1] : void 0;
}

// src/project/gemfile.ts
var CRUBY_PLATFORM = /^(ruby|mri)$/;
function readGemfile(file, facts) {
  const gemfile = { gems: [], gemspecs: [], includes: [] };
  const folder = folderOf(file);
  const pathOf = (code) => {
    const path = literalText(code);
    return path === void 0 ? void 0 : joinPath(folder, path);
  };
  const declare = (call, section) => {
    const first = literalText(call.args[0]);
    if (call.name === "ruby") gemfile.ruby = lowestAllowed(call.args.flatMap((arg) => literalList(arg) ?? []));
    if (call.name === "eval_gemfile" && first !== void 0) gemfile.includes.push(joinPath(folder, first));
    if (call.name === "gemspec") {
      gemfile.gemspecs.push({ folder: pathOf(keywordOf(call, "path")) ?? folder, file, line: call.line });
    }
    if (call.name === "gem" && first !== void 0) {
      const path = pathOf(keywordOf(call, "path")) ?? section.path;
      gemfile.gems.push({ ...entryOf(call, section), name: first, file, path });
    }
  };
  const visit = (code, section) => {
    if (!code) return;
    if (code.is === "call" && !code.on) declare(code, section);
    const inner = code.is === "call" && code.name === "path" ? { ...section, path: pathOf(code.args[0]) } : narrow(section, code);
    for (const child of childrenOf(code)) visit(child, inner);
  };
  for (const step of facts.program) visit(step, { groups: [], conditional: false });
  return gemfile;
}
function lockedGems(lockFile) {
  return [...lockFile.matchAll(/^ {4}([\w.-]+) \(/gm)].flatMap(([, name]) => name ?? []);
}
function narrow(section, code) {
  if (code.is === "sequence") return section;
  if (code.is !== "call") return { ...section, conditional: true };
  const names = code.args.flatMap((arg) => literalList(arg) ?? []);
  if (code.name === "group") return { ...section, groups: [...section.groups, ...names] };
  const alwaysRuns = /^platforms?$/.test(code.name) ? includesCRuby(names) : /^(source|git|github)$/.test(code.name);
  return alwaysRuns ? section : { ...section, conditional: true };
}
function entryOf(call, section) {
  const groups = [...section.groups, ...stringsIn(keywordOf(call, "group") ?? keywordOf(call, "groups"))];
  const platforms = keywordOf(call, "platforms") ?? keywordOf(call, "platform");
  const option = keywordOf(call, "require");
  const isFlag = option?.is === "literal" && typeof option.value !== "string";
  const features = isFlag ? option.value ? void 0 : [] : literalList(option);
  const computesOption = option !== void 0 && !isFlag && !features;
  const limited = (platforms && !includesCRuby(stringsIn(platforms))) ?? keywordOf(call, "install_if") !== void 0;
  return {
    line: call.line,
    groups: groups.length > 0 ? groups : ["default"],
    features,
    conditional: section.conditional || computesOption || limited
  };
}
function includesCRuby(platforms) {
  return platforms.some((platform) => CRUBY_PLATFORM.test(platform));
}

// src/project/bundles.ts
var LOCK_FILES = { Gemfile: "Gemfile.lock", "gems.rb": "gems.locked" };
async function readBundles(files, revision, sources) {
  const gemfiles = files.filter((file) => Object.hasOwn(LOCK_FILES, baseName(file)) && !mayBeGeneratorTemplate(file));
  const bundles = gemfiles.map(async (file) => {
    const folder = folderOf(file);
    const lockFile = await readSmallText(revision, joinPath(folder, LOCK_FILES[baseName(file)] ?? ""));
    return [folder, { ...await withIncludes(file, revision, sources), folder, locked: lockedGems(lockFile ?? "") }];
  });
  return new Map(await Promise.all(bundles));
}
async function withIncludes(first, revision, sources) {
  const whole = { gems: [], gemspecs: [], includes: [] };
  const files = /* @__PURE__ */ new Set([first]);
  for (const file of files) {
    await sources.fetch([file]);
    const facts = sources.get(file);
    if (!facts) continue;
    const { gems, gemspecs, includes, ruby } = readGemfile(file, facts);
    whole.gems.push(...gems);
    whole.gemspecs.push(...gemspecs);
    whole.ruby ??= ruby;
    for (const included of includes) if (revision.files.get(included)?.type === "file") files.add(included);
  }
  return whole;
}

// src/project/rails-layout.ts
var FRAMEWORK = /^(rails|railties|active(record|model|job|storage)|action(pack|controller|dispatch|view|mailer|mailbox|cable|text))$/;
var NOT_RUBY = /* @__PURE__ */ new Set(["assets", "javascript", "views"]);
var RAILS_ENTRY = "config/environment.rb";
function isRailsApp(root, tree) {
  return [RAILS_ENTRY, "config/application.rb"].every((path) => tree.file(joinPath(root, path)) !== void 0);
}
function isRailsFramework(name) {
  return FRAMEWORK.test(squash(name.split("/")[0] ?? ""));
}
function isActiveSupport(name) {
  return squash(name.split("/")[0] ?? "") === "activesupport";
}
function defaultAutoloadPaths(root, tree) {
  const app = joinPath(root, "app");
  return tree.namesIn(app).filter((name) => !NOT_RUBY.has(name)).flatMap((name) => [`${app}/${name}`, `${app}/${name}/concerns`]).filter((folder) => tree.isFolder(folder));
}
function packsOf(root, files) {
  const prefix = root === "" ? "" : `${root}/`;
  return [...files].filter((file) => file.endsWith("/package.yml") && file.startsWith(prefix) && !file.includes("node_modules/")).map((file) => file.slice(0, -"/package.yml".length));
}
function isLoadedByConvention(pathInLoadPath) {
  return /(^|\/)(generators|tasks|commands|templates)\/|(_plugin|railtie|engine)\.rb$/.test(pathInLoadPath);
}

// src/project/sources.ts
var Sources = class {
  constructor(revision, store) {
    this.revision = revision;
    this.store = store;
  }
  revision;
  store;
  fetched = /* @__PURE__ */ new Map();
  partial = /* @__PURE__ */ new Set();
  wanted = /* @__PURE__ */ new Set();
  /** Undefined until the file is fetched. */
  get(file) {
    return this.fetched.get(file);
  }
  /** Like `get`, but a file that is missing, or was only skimmed, is fetched by the next `fetchWanted`. */
  want(file) {
    const facts = this.fetched.get(file);
    if (!facts || this.partial.has(file)) this.wanted.add(file);
    return facts;
  }
  isSkimmed(file) {
    return this.partial.has(file);
  }
  async fetch(files, syntax) {
    const requests = files.filter((path) => !this.fetched.has(path) || this.partial.has(path) && syntax !== "loads").map((path) => ({ path, syntax: syntax ?? syntaxOf(path) }));
    const facts = await this.store.factsOf(this.revision, requests);
    for (const [index2, { path }] of requests.entries()) {
      if (facts[index2]) this.fetched.set(path, facts[index2]);
      if (syntax === "loads") this.partial.add(path);
      else this.partial.delete(path);
    }
  }
  /** Gives the files that it fetched. */
  async fetchWanted() {
    const files = [...this.wanted];
    this.wanted.clear();
    await this.fetch(files);
    return files;
  }
};

export {
  catalogFor,
  callsIn,
  literalList,
  stringsIn,
  compareVersions,
  lowestAllowed,
  readSmallText,
  readBundles,
  RAILS_ENTRY,
  isRailsApp,
  isRailsFramework,
  isActiveSupport,
  defaultAutoloadPaths,
  packsOf,
  isLoadedByConvention,
  Sources
};
