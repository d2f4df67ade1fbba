import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  baseName,
  joinPath
} from "./project-paths.shared.js";

// src/graph/ruby/values.ts
var RubyObject = class {
};
var MAX_TEXT_LENGTH = 4096;
var MAX_ITEMS = 1e5;
var MAX_OPTIONS = 16;
var Sym = class extends RubyObject {
  constructor(name) {
    super();
    this.name = name;
  }
  name;
  className = "Symbol";
};
var Pathname = class extends RubyObject {
  constructor(path) {
    super();
    this.path = path;
  }
  path;
  className = "Pathname";
};
var PartialString = class extends RubyObject {
  constructor(parts) {
    super();
    this.parts = parts;
  }
  parts;
  className = "PartialString";
};
var List = class extends RubyObject {
  constructor(items = [], isOpen = false) {
    super();
    this.items = items;
    this.isOpen = isOpen;
    this.trim();
  }
  items;
  isOpen;
  className = "Array";
  add(items, where = "back") {
    if (where === "front") this.items = [...items, ...this.items];
    else for (const item of items.slice()) this.items.push(item);
    this.trim();
  }
  trim() {
    if (this.items.length <= MAX_ITEMS) return;
    this.items.length = MAX_ITEMS;
    this.isOpen = true;
  }
};
var Table = class extends RubyObject {
  className = "Hash";
  /** It may hold other keys than these. */
  isOpen = false;
  entries = /* @__PURE__ */ new Map();
  get pairs() {
    return [...this.entries.values()];
  }
  has(key) {
    return this.entries.has(identityOf(key));
  }
  get(key) {
    return this.entries.get(identityOf(key))?.[1];
  }
  set(key, value) {
    if (isExact(key)) this.entries.set(identityOf(key), [key, value]);
    else this.isOpen = true;
  }
  forget() {
    this.entries.clear();
    this.isOpen = true;
  }
};
var Either = class extends RubyObject {
  constructor(options) {
    super();
    this.options = options;
  }
  options;
  className = "Either";
};
function either(values) {
  if (values.includes(void 0)) return void 0;
  const options = new Map(values.flatMap(optionsOf).map((value) => [identityOf(value), value]));
  if (options.size > MAX_OPTIONS) return void 0;
  return options.size > 1 ? new Either([...options.values()]) : [...options.values()][0];
}
function optionsOf(value) {
  return value instanceof Either ? value.options : [value];
}
function truthOf(value) {
  if (!(value instanceof Either)) return value === void 0 ? void 0 : value !== null && value !== false;
  const truths = new Set(value.options.map(truthOf));
  return truths.size === 1 ? truths.has(true) : void 0;
}
function areEqual(left, right) {
  return isExact(left) && isExact(right) ? identityOf(left) === identityOf(right) : void 0;
}
function textOf(value) {
  if (value instanceof Sym) return value.name;
  if (value instanceof Pathname) return value.path;
  return typeof value === "string" ? value : void 0;
}
function concatenate(values) {
  const varying = values.findIndex((value) => value instanceof Either);
  if (varying >= 0 && values.findLastIndex((value) => value instanceof Either) === varying) {
    return either(optionsOf(values[varying]).map((option) => concatenate(values.with(varying, option))));
  }
  const parts = [""];
  for (const value of values) {
    const text = typeof value === "number" ? String(value) : value === null ? "" : textOf(value);
    const [first = "", ...rest] = value instanceof PartialString ? value.parts : text === void 0 ? ["", ""] : [text];
    parts.push(`${parts.pop() ?? ""}${first}`, ...rest);
  }
  const length = parts.reduce((sum, part) => sum + part.length + 1, 0);
  if (length > MAX_TEXT_LENGTH) return void 0;
  return parts.length === 1 ? parts[0] : new PartialString(parts);
}
function flatten(values, depth = 4) {
  const flat = [];
  for (const value of values) {
    if (flat.length > MAX_ITEMS) return [...flat, void 0];
    if (!(value instanceof List)) flat.push(value);
    else if (depth === 0) flat.push(void 0);
    else
      for (const item of flatten(value.isOpen ? [...value.items, void 0] : value.items, depth - 1)) flat.push(item);
  }
  return flat;
}
function textsOf(values) {
  return flatten(values).flatMap((value) => textOf(value) ?? []);
}
function keywordIn(args, name) {
  const options = args.at(-1);
  return options instanceof Table ? options.get(new Sym(name)) : void 0;
}
function isExact(value) {
  if (!(value instanceof RubyObject)) return value !== void 0;
  return value instanceof Sym || value.className === "Module";
}
function identityOf(value) {
  if (value instanceof Sym) return `:${value.name}`;
  return typeof value === "string" ? `"${value}` : value;
}

// src/graph/frameworks/rails/environment.ts
var PRODUCTION = "production";
var LOCAL_ENVIRONMENTS = ["development", "test"];
var STRING_PREDICATE = /^(ascii_only|duplicable|frozen|html_safe|is_utf8|valid_encoding)\?$/;
var ENVIRONMENT = {
  "Rails.env": ({ run }) => either(environmentsOf(run)),
  "ENV.[] fetch": ({ run, args }) => args[0] === "RAILS_ENV" ? run.railsEnv : void 0,
  "Rails.groups": groups,
  "String#*": ({ run, self, name, args }) => {
    const environment = textOf(self) ?? "";
    const isInquiry = name.endsWith("?") && args.length === 0 && !STRING_PREDICATE.test(name);
    if (!isInquiry || !environmentsOf(run).includes(environment)) return void 0;
    return name === "local?" ? LOCAL_ENVIRONMENTS.includes(environment) : name === `${environment}?`;
  }
};
function applicationRootOf(run) {
  const [first = run.fileLoad.file] = run.loading.keys();
  const { root, isRailsApp } = run.project.packageOf(first);
  return isRailsApp ? root : void 0;
}
function environmentsOf(run) {
  if (run.railsEnv !== void 0) return [run.railsEnv];
  const root = applicationRootOf(run);
  if (root === void 0) return [];
  const files = run.tree.rubyFilesBelow(joinPath(root, "config/environments"));
  return [.../* @__PURE__ */ new Set([...LOCAL_ENVIRONMENTS, PRODUCTION, ...files.map((file) => baseName(file).slice(0, -3))])];
}
function groups({ run, args }) {
  const environment = either(environmentsOf(run));
  const extra = args.flatMap((arg) => {
    if (!(arg instanceof Table)) return [arg];
    return arg.pairs.flatMap(([group, wanted]) => {
      const matches = optionsOf(environment).map((name) => textsOf([wanted]).includes(textOf(name) ?? ""));
      return matches.includes(true) ? [either(matches.map((isMatch) => isMatch ? group : "default"))] : [];
    });
  });
  return new List(["default", new List([environment, ...extra])]);
}

export {
  RubyObject,
  MAX_TEXT_LENGTH,
  Sym,
  Pathname,
  PartialString,
  List,
  Table,
  Either,
  either,
  optionsOf,
  truthOf,
  areEqual,
  textOf,
  concatenate,
  flatten,
  textsOf,
  keywordIn,
  PRODUCTION,
  LOCAL_ENVIRONMENTS,
  ENVIRONMENT,
  applicationRootOf,
  environmentsOf
};
