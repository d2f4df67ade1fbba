import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  isRailsFramework
} from "./shared-project-sources.js";
import {
  baseName,
  squash
} from "./shared-project-paths.js";
import {
  append,
  memoize,
  once,
  uniqueBy
} from "./shared-collections.js";
import {
  featureOf,
  isOutside
} from "./shared-graph-require-graph.js";

// src/graph/links.ts
var URGENCY = { lazy: 0, conditional: 1, eager: 2 };
var NONE = [];
function runsAtLoad(link2) {
  return link2.when !== "lazy";
}
function isRequire(link2) {
  return link2.kind === "require" || link2.kind === "require_relative";
}
var Links = class {
  /** The links of these files can be read from their own end only, so that no verdict on other code depends on them. */
  constructor(isApart) {
    this.isApart = isApart;
  }
  isApart;
  outgoing = /* @__PURE__ */ new Map();
  sorted = /* @__PURE__ */ new Map();
  incoming;
  /** One line may be met several times, and counts at its most urgent. */
  add(link2) {
    const known = this.find(link2);
    if (known && URGENCY[known.when] >= URGENCY[link2.when]) return;
    const links = this.outgoing.get(link2.from) ?? /* @__PURE__ */ new Map();
    this.outgoing.set(link2.from, links.set(keyOf(link2), link2));
    this.sorted.delete(link2.from);
    this.incoming = void 0;
  }
  find(edge) {
    return this.outgoing.get(edge.from)?.get(keyOf(edge));
  }
  /** In the order of their lines. */
  from(file) {
    let links = this.sorted.get(file);
    if (!links) {
      const unsorted = this.outgoing.get(file);
      if (!unsorted) return NONE;
      this.sorted.set(file, links = [...unsorted.values()].sort((a, b) => a.line - b.line));
    }
    return links;
  }
  to(id) {
    return this.byTarget().get(id) ?? NONE;
  }
  isOnlyAutoloaded(id) {
    const incoming = this.to(id);
    return incoming.length > 0 && incoming.every(({ kind }) => kind === "autoload" || kind === "constant");
  }
  targets() {
    return this.byTarget().keys();
  }
  byTarget() {
    if (this.incoming) return this.incoming;
    const incoming = /* @__PURE__ */ new Map();
    for (const [file, links] of this.outgoing) {
      if (!this.isApart(file)) for (const link2 of links.values()) append(incoming, link2.to, link2);
    }
    return this.incoming = incoming;
  }
};
function keyOf({ kind, line, to }) {
  return kind === "constant" ? to : `${line} ${kind} ${to}`;
}

// src/graph/names.ts
var NONE2 = [];
var Names = class {
  constructor(project, resolver, files) {
    this.project = project;
    this.resolver = resolver;
    this.files = files;
    for (const file of files) {
      for (const name of project.layout.sources.get(file)?.defines ?? NONE2) {
        append(this.byFullName, name, file);
        append(this.byLastName, lastName(name), file);
      }
    }
  }
  project;
  resolver;
  files;
  byFullName = /* @__PURE__ */ new Map();
  byLastName = /* @__PURE__ */ new Map();
  definersOf(fullName) {
    return this.byFullName.get(fullName) ?? NONE2;
  }
  /** The files that define a constant of this name in any namespace. */
  definersOfAny(name) {
    return this.byLastName.get(name) ?? NONE2;
  }
  isCore = memoize((fullName) => this.project.layout.catalog.coreConstant(fullName));
  /** The catalogued features that give a constant, less those of which the repository is the source. */
  librariesOf = memoize(
    (fullName) => this.project.layout.catalog.constantProviders(fullName).filter((feature) => this.isOutside(feature))
  );
  isOutside = memoize(
    ({ name }) => !this.resolver.isOwn(name) && !this.isOwnFeature(name.split("/")[0] ?? "")
  );
  /** Whether a class or module that the repository opens is, in all likelihood, first defined elsewhere. */
  isForeign = memoize((fullName) => {
    if (/^Gem\b/.test(fullName) && this.isOwnFeature("rubygems")) return false;
    if (this.isCore(fullName) === "always" || this.librariesOf(fullName).length > 0) return true;
    if (this.isOwnFeature(fullName)) return false;
    const parent = fullName.slice(0, Math.max(0, fullName.lastIndexOf("::")));
    if (parent !== "") return this.isForeign(parent);
    return isRailsFramework(fullName) || this.outsideNames().has(squash(fullName));
  });
  /** Whether a module, or a class above it, is neither the repository's, nor Ruby's, nor in the catalogue. */
  descendsFromUnknownGem({ isForeign, name, superclass }) {
    const isUnknown = isForeign && this.isCore(name) === "never" && this.librariesOf(name).length === 0;
    return isUnknown || superclass !== void 0 && this.descendsFromUnknownGem(superclass);
  }
  /** Whether a file on the load path goes by this name, be it spelt as a feature or as a constant. */
  isOwnFeature(name) {
    return this.ownFeatures().has(squash(name));
  }
  ownFeatures = once(
    () => new Set(this.files.flatMap((file) => this.project.featureOf(file) ?? []).map(squash))
  );
  /** The first word of each gem that is declared or required. */
  outsideNames = once(() => {
    const required = this.files.flatMap((file) => this.project.layout.sources.get(file)?.features ?? NONE2);
    const offPath = new Set(
      this.files.filter((file) => this.project.featureOf(file) === void 0).map((file) => baseName(file).replace(/\.rb$/, ""))
    );
    const outside = [...new Set(required)].filter(
      (name) => !/^[./]/.test(name) && !this.resolver.isOwn(name) && !offPath.has(name)
    );
    const gems = [...this.project.declaredGems()].filter((name) => !this.project.buildsGem(name));
    return new Set([...outside, ...gems].flatMap((name) => [squash(name), squash(name.split(/[/-]/)[0] ?? "")]));
  });
};
function lastName(fullName) {
  return fullName.slice(fullName.lastIndexOf(":") + 1);
}
function isNamesake(file, constant) {
  const segments = file.replace(/\.rb$/, "").split("/");
  return squash(segments.slice(-constant.split("::").length).join("")) === squash(constant);
}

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
var Sketch = class extends RubyObject {
  constructor(parts) {
    super();
    this.parts = parts;
  }
  parts;
  className = "Sketch";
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
  const options = new Map(values.flatMap(optionsOf).map((value) => [identityOf(value), value]));
  if (options.has(void 0) || options.size > MAX_OPTIONS) return void 0;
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
    const [first = "", ...rest] = value instanceof Sketch ? value.parts : text === void 0 ? ["", ""] : [text];
    parts.push(`${parts.pop() ?? ""}${first}`, ...rest);
  }
  const length = parts.reduce((sum, part) => sum + part.length + 1, 0);
  if (length > MAX_TEXT_LENGTH) return void 0;
  return parts.length === 1 ? parts[0] : new Sketch(parts);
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

// src/graph/ruby/ruby-module.ts
var RubyModule = class _RubyModule extends RubyObject {
  constructor(name, kind, isForeign = false) {
    super();
    this.name = name;
    this.kind = kind;
    this.isForeign = isForeign;
  }
  name;
  kind;
  isForeign;
  className = "Module";
  constants = /* @__PURE__ */ new Map();
  methods = /* @__PURE__ */ new Map();
  /** Itself between what it prepends and what it includes. */
  lineage = [this];
  /** The first constant that held it. */
  constant;
  superclass;
  /** For a singleton class, the module that it belongs to. */
  attached;
  // Most modules never need these, and a large project makes tens of thousands.
  singletonClass;
  standInTable;
  variableTable;
  contributorSet;
  get singleton() {
    if (!this.singletonClass) {
      this.singletonClass = new _RubyModule("", "class", this.isForeign);
      this.singletonClass.attached = this;
    }
    return this.singletonClass;
  }
  /** Stand-ins for the constants that were read here and that no replayed file defines. */
  get standIns() {
    return this.standInTable ??= /* @__PURE__ */ new Map();
  }
  get variables() {
    return this.variableTable ??= /* @__PURE__ */ new Map();
  }
  /** The files that give it more than a nested definition. */
  get contributors() {
    return this.contributorSet ??= /* @__PURE__ */ new Set();
  }
  /** `File.` or `String#`: how the name of one of its methods starts. */
  get methodPrefix() {
    return this.attached ? `${this.attached.name}.` : `${this.name}#`;
  }
  /** Up to, but not including, the classes that every object or every module has. */
  ancestors() {
    const parent = (module) => module.attached ? module.attached.superclass?.singleton : module.superclass;
    let next = parent(this);
    if (!next) return this.lineage;
    const ancestors = [...this.lineage];
    for (; next; next = parent(next)) ancestors.push(...next.lineage);
    return ancestors;
  }
  inherit(superclass) {
    if (!this.superclass && !superclass.attached && !superclass.ancestors().includes(this))
      this.superclass = superclass;
  }
  mixIn(mixin, how) {
    const added = mixin.lineage.filter((module) => !this.lineage.includes(module));
    this.lineage = this.lineage.toSpliced(how === "prepend" ? 0 : this.lineage.indexOf(this) + 1, 0, ...added);
  }
  nameOf(constant) {
    return this.name === "Object" ? constant : `${this.name}::${constant}`;
  }
  binding(constant) {
    let binding = this.constants.get(constant);
    if (!binding) {
      binding = { name: this.nameOf(constant), value: void 0, state: "unset", definers: /* @__PURE__ */ new Map() };
      this.constants.set(constant, binding);
    }
    return binding;
  }
};
var Instance = class extends RubyObject {
  constructor(of) {
    super();
    this.of = of;
  }
  of;
  className = "Object";
  variables = /* @__PURE__ */ new Map();
};

// src/graph/replay/limits.ts
var MAX_STEPS = 5e5;
var MAX_DEPTH = 700;
var MAX_CALLS = 12;
var MAX_RECURSION = 6;

// src/graph/ruby/frame.ts
var Closure = class extends RubyObject {
  constructor(block, frame, isLambda = false) {
    super();
    this.block = block;
    this.frame = frame;
    this.isLambda = isLambda;
  }
  block;
  frame;
  isLambda;
  className = "Proc";
  hasRun = false;
  running = 0;
  /** It met a `break` under a condition that cannot be decided. */
  mayHaveBroken = false;
};
var BoundMethod = class extends RubyObject {
  constructor(receiver, name) {
    super();
    this.receiver = receiver;
    this.name = name;
  }
  receiver;
  name;
  className = "Method";
};
function bodyFrame(file, self, scope, definee = scope.module) {
  const unset = { outer: void 0, isLambda: false, invocation: void 0, exits: void 0 };
  return { file, self, scope, definee, locals: /* @__PURE__ */ new Map(), ...unset };
}
function homeOf(frame) {
  let home = frame;
  while (home.outer && !home.isLambda) home = home.outer;
  return home;
}
function localsHolding(name, frame) {
  for (let holder = frame; holder; holder = holder.outer) {
    if (holder.locals.has(name)) return holder.locals;
  }
  return frame.locals;
}
function mayHaveExited(frame) {
  return frame.exits !== void 0 || frame.outer !== void 0 && homeOf(frame).exits !== void 0;
}

// src/graph/replay/log.ts
function emptyLog() {
  const lists = { links: [], cycles: [], misses: [], failures: [], reruns: [], computed: [], gaps: [] };
  return { ...lists, resolved: /* @__PURE__ */ new Set(), unseen: /* @__PURE__ */ new Set() };
}

// src/graph/replay/run.ts
var Run = class {
  constructor(stage, purpose, program) {
    this.stage = stage;
    this.purpose = purpose;
    this.program = program;
    this.activation = activationOf("", true);
  }
  stage;
  purpose;
  program;
  log = emptyLog();
  object = new RubyModule("Object", "class", true);
  main = new Instance(this.object);
  topScope = { module: this.object, id: 0 };
  globals = /* @__PURE__ */ new Map();
  loadPath = { before: [], after: [] };
  loads = /* @__PURE__ */ new Map();
  /** The files that `require` has started, with the path that it took. `load` leaves no such mark. */
  required = /* @__PURE__ */ new Map();
  /** The catalogued features that are loaded, be it through one another. */
  libraries = /* @__PURE__ */ new Set();
  loading = /* @__PURE__ */ new Map();
  modules = [this.object];
  /** What files have mixed into Ruby's own classes and modules. */
  coreMixins = [];
  /** The scopes that each file opened, by their numbers. */
  scopes = /* @__PURE__ */ new Map();
  postponed = [];
  activation;
  /** Set while postponed code is looked through for its loads, which must change nothing. */
  idle;
  jump;
  depth = 0;
  /** Counts what bears on loading, to tell a method that matters from one that does not. */
  progress = 0;
  /** Counts the loads that may raise, and the calls that we cannot see into. */
  risks = 0;
  /** A file was loaded by a name that we could not work out, so anything may be defined. */
  hasLoadedUnseen = false;
  assignments = [];
  states = /* @__PURE__ */ new Map();
  get isCertain() {
    return this.activation.isCertain && this.activation.doubt === 0;
  }
  evaluate(code, frame) {
    return code ? this.stage.evaluate(code, frame, this) : null;
  }
  /** A framework's state in this process, made on first use. */
  stateOf(type) {
    if (!this.states.has(type)) this.states.set(type, new type(this));
    return this.states.get(type);
  }
  /** Notes the line, if it is one of the loading file's own. */
  reach(line, frame) {
    const isOwn = frame.file === this.activation.file && !frame.invocation;
    if (isOwn) this.activation.line = line;
    return isOwn;
  }
  assign(variables, name, value) {
    if (this.activation.doubt > 0) this.assignments.push([variables, name, variables.get(name)]);
    variables.set(name, value);
  }
  /** Runs code that may not run. What it assigns may keep its old value, and an exit from it may not be taken. */
  perhaps(action) {
    const { activation, assignments } = this;
    const start2 = assignments.length;
    activation.doubt += 1;
    this.depth += 1;
    const value = action();
    this.depth -= 1;
    activation.doubt -= 1;
    for (const [variables, name, old] of activation.doubt > 0 ? assignments.slice(start2) : assignments.splice(start2)) {
      variables.set(name, either([old, variables.get(name)]));
    }
    if (this.jump) (this.jump.target.exits ??= []).push(this.jump);
    this.jump = void 0;
    return value;
  }
  postpone(why, closure) {
    if (this.purpose === "entry" || closure.frame.invocation) return;
    const { rescues } = this.activation;
    const loadPath = { ...this.loadPath };
    this.postponed.push({
      why: why === "guard" ? why : this.idle ?? why,
      file: closure.frame.file,
      closure,
      rescues,
      loadPath
    });
  }
  gap(reason, message) {
    const { file, line } = this.activation;
    this.log.gaps.push({ file, line, reason, message });
  }
};
function activationOf(file, isCertain, parent, by) {
  const height = parent ? parent.height + 1 : 0;
  const sureHeight = parent && by && by.when !== "conditional" ? parent.sureHeight : height;
  const constantHeight = by?.kind === "constant" ? height : parent?.constantHeight ?? 0;
  const counters = { line: 1, steps: 0, doubt: 0, rescues: 0, calls: 0 };
  return { file, by, parent, height, sureHeight, constantHeight, isCertain, wrapper: void 0, ...counters };
}

// src/graph/replay/loader.ts
function whenNow(run) {
  if (run.idle) return "lazy";
  return run.activation.doubt > 0 || run.activation.rescues > 0 ? "conditional" : "eager";
}
function link(run, kind, to, feature, call) {
  const { file: from, line, rescues } = run.activation;
  const when = kind === "autoload" ? "lazy" : whenNow(run);
  const made = { from, to, line, kind, when, feature, call, isOptional: rescues > 0, idle: run.idle };
  run.log.links.push(made);
  run.progress += 1;
  return made;
}
function follow(run, by, setting) {
  const visit = approach(run, by, setting);
  if (visit) complete(run, visit);
}
function start(run, file) {
  if (run.loads.has(file)) return;
  if (file !== run.program) run.required.set(file, file);
  const visit = enter(run, file, true);
  if (visit) complete(run, visit);
}
function approach(run, by, setting) {
  if (run.idle || run.purpose === "glance") return void 0;
  const { to: id } = by;
  const isCertain = run.purpose === "survey" || run.isCertain && !(by.isOptional && mayFail(run, id));
  if (isOutside(id)) {
    loadLibrary(run, id, isCertain, by);
    return void 0;
  }
  const isOnce = by.kind !== "load" && by.kind !== "eval";
  const earlier = run.loads.get(id);
  if (run.loading.has(id) && (!isOnce || run.required.has(id))) {
    noteCycle(run, by);
    return void 0;
  }
  const path = by.alias ?? id;
  const wasRequired = isOnce && run.required.has(id);
  if (earlier?.certain && isCertain && !setting && (!wasRequired || isAnotherPath(run, id, path))) {
    run.log.reruns.push({ first: earlier.by, second: by });
  }
  if (isOnce && !wasRequired) run.required.set(id, path);
  const isNews = !earlier || isCertain && !earlier.certain || !isOnce && setting !== void 0 || !wasRequired;
  if (!isNews || run.loading.has(id) || earlier && !isOnce && !setting && earlier.certain) return void 0;
  return enter(run, id, isCertain, by, setting);
}
function complete(run, first) {
  const visits = [first];
  for (let visit = visits.at(-1); visit; visit = visits.at(-1)) {
    const step = visit.steps[visit.next++];
    if (!step || run.jump) {
      leave(run, visit);
      visits.pop();
      continue;
    }
    if (visit.frame.exits) visit.activation.doubt = 1;
    const inner = run.stage.runStatement(step, visit.frame, run);
    if (inner) visits.push(inner);
  }
}
function enter(run, file, isCertain, by, setting) {
  if (run.depth > MAX_DEPTH - 100) {
    run.gap("limit", "its loads are nested too deeply to follow");
    run.required.delete(file);
    run.hasLoadedUnseen = true;
    return void 0;
  }
  note(run, file, isCertain, by);
  const { sources } = run.stage.project.layout;
  const facts = run.purpose === "glance" ? sources.get(file) : sources.want(file);
  const scope = setting?.scope ?? run.topScope;
  if (run.purpose !== "entry" && !run.scopes.has(file)) run.scopes.set(file, [scope]);
  const activation = activationOf(file, isCertain, run.activation, by);
  activation.wrapper = setting?.wrapper;
  run.loading.set(file, activation);
  run.activation = activation;
  const frame = bodyFrame(file, by?.kind === "eval" ? scope.module : run.main, scope);
  return { activation, frame, steps: facts?.program ?? [], next: 0 };
}
function leave(run, { activation }) {
  run.loading.delete(activation.file);
  run.activation = activation.parent ?? activation;
  run.jump = void 0;
}
function note(run, id, certain, by) {
  const earlier = run.loads.get(id);
  if (earlier && (earlier.certain || !certain)) return;
  run.loads.delete(id);
  run.loads.set(id, { id, certain, by });
}
function loadLibrary(run, id, isCertain, by) {
  if (!run.loads.has(id)) {
    run.libraries.add(id);
    for (const loaded of run.stage.project.layout.catalog.feature(featureOf(id))?.mayLoad ?? [])
      run.libraries.add(loaded);
  }
  note(run, id, isCertain, by);
}
function mayFail({ stage: { project, resolver } }, id) {
  if (isOutside(id)) return id.startsWith("gem:");
  const { sources, catalog } = project.layout;
  const isGem = (feature) => !feature.startsWith(".") && !catalog.isStandard(feature) && !resolver.isOwn(feature);
  return sources.get(id)?.features.some(isGem) ?? false;
}
function isAnotherPath(run, file, path) {
  return run.required.get(file) !== path && run.stage.project.supportsRubyBefore("3.1");
}
function noteCycle(run, closing) {
  const [first, last] = [run.loading.get(closing.to), run.activation];
  if (!first || closing.when === "conditional" || last.sureHeight > first.height) return;
  if (!isRequire(closing) && closing.kind !== "constant" && first.by?.kind !== "load") return;
  const links = () => {
    const hops = [closing];
    for (let at = last; at !== first && at.by && at.parent; at = at.parent) hops.push(at.by);
    return hops.reverse();
  };
  const isIndirect = last.constantHeight > first.height || isRequire(closing) && !closing.call;
  if (run.purpose === "survey" && !first.by && isIndirect) return;
  run.log.cycles.push({ links, closing, length: last.height - first.height + 1 });
}

// src/graph/replay/platform.ts
var PLATFORMS = ["x86_64-linux", "arm64-darwin23", "x64-mingw-ucrt"];
var OTHER_ENGINES = /* @__PURE__ */ new Set([
  "JRUBY_VERSION",
  "JRuby",
  "Java",
  "Rubinius",
  "TruffleRuby",
  "Truffle",
  "MACRUBY_VERSION"
]);
function platformConstant(run, name) {
  if (name === "RUBY_ENGINE") return "ruby";
  if (name === "RUBY_PLATFORM") return either(PLATFORMS);
  if (name !== "RUBY_VERSION" && name !== "RUBY_ENGINE_VERSION") return void 0;
  const { ruby, catalog } = run.stage.project.layout;
  const series = [...new Set([ruby ?? [], catalog.rubies].flat())];
  return either(series.flatMap((version) => [`${version}.0`, `${version}.9`]));
}
function isOfAnotherEngine(constant) {
  return OTHER_ENGINES.has(constant);
}

// src/graph/replay/constants.ts
function lexicalPath(scope, object) {
  const modules = [];
  for (let level = scope; level.parent; level = level.parent) modules.push(level.module);
  const { attached } = scope.module;
  if (scope.parent) modules.push(...scope.module.ancestors(), ...attached?.ancestors() ?? []);
  modules.push(...object.lineage);
  return modules;
}
function readConstant(constant, frame, run, length = constant.path.length) {
  const { root, path, line } = constant;
  let value = root === "::" ? run.object : root && run.evaluate(root, frame);
  run.reach(line, frame);
  for (const [index, name] of path.slice(0, length).entries()) {
    const isBare = index === 0 && !root;
    if (!isBare && !(value instanceof RubyModule)) return void 0;
    const owner = value instanceof RubyModule ? value : run.object;
    const places = isBare ? lexicalPath(frame.scope, run.object) : owner.ancestors();
    const binding = find(run, places, name) ?? surveyFor(run, places, name);
    if (!binding && typeof root !== "object") noteMiss(run, frame, constant, index, places);
    value = binding ? binding.value : outsideConstant(run, owner, name);
  }
  return value;
}
function constantIn(run, owner, name) {
  const places = [...owner.ancestors(), run.object];
  const binding = find(run, places, name) ?? surveyFor(run, places, name);
  return binding ? binding.value : outsideConstant(run, owner, name);
}
function find(run, places, name, mayWarn = true) {
  for (const place of places) {
    const binding = place.constants.get(name);
    if (!binding) continue;
    if (binding.autoload) fire(run, binding, mayWarn);
    if (binding.state !== "unset") return binding;
    const target = binding.autoload?.target;
    if (binding.autoload && !(target !== void 0 && run.loading.has(target))) return binding;
  }
  return void 0;
}
function fire(run, binding, mayWarn) {
  const { autoload } = binding;
  if (!autoload || run.idle) return;
  const { target } = autoload;
  if (target === void 0) {
    if (binding.state === "unset") settle(run, binding, newModule(run, binding.name, "module"));
    return;
  }
  if (target === run.activation.file || !autoload.isArmed && run.purpose === "entry") return;
  const loading = run.loading.get(target);
  if (loading) {
    const wasRequired = loading.by ? isRequire(loading.by) : run.purpose === "entry";
    const warns = mayWarn && wasRequired && binding.state === "unset" && !autoload.isManaged;
    if (warns) noteCycle(run, link(run, "constant", target, binding.name));
    return;
  }
  if (binding.state === "doubtful" && binding.definers.has(run.activation.file)) return;
  if (binding.state === "doubtful" && autoload.isArmed && !binding.definers.has(target)) {
    run.perhaps(() => (follow(run, link(run, "constant", target, binding.name)), void 0));
    return;
  }
  const by = link(run, "constant", target, binding.name);
  if (!autoload.isArmed) return;
  follow(run, by);
  if (run.isCertain) autoload.isArmed = false;
  if (binding.state === "unset" && isOutside(target)) binding.value ??= new RubyModule(binding.name, "unknown", true);
}
function registerAutoload(run, owner, name, target, registrar = run.activation.file) {
  const binding = owner.binding(name);
  const isArmed = binding.state === "unset" || binding.state === "doubtful" && !run.isCertain;
  const registrars = [...binding.autoload?.registrars ?? [], registrar];
  binding.autoload = { target: binding.autoload?.target ?? target, registrars, isArmed };
  run.progress += 1;
  return binding;
}
function newModule(run, name, kind) {
  const module = new RubyModule(name, kind, name !== "" && run.stage.names.isForeign(name));
  run.modules.push(module);
  return module;
}
function settle(run, binding, value) {
  binding.value = value;
  if (binding.state !== "set") binding.state = run.isCertain ? "set" : "doubtful";
  if (binding.autoload && run.isCertain) binding.autoload.isArmed = false;
  if (!(value instanceof RubyModule)) return;
  if (value.name === binding.name) value.constant ??= binding;
  for (const hook of binding.whenDefined?.splice(0) ?? []) hook(value);
}
function outsideConstant(run, owner, name) {
  if (owner === run.object && name === "Object") return owner;
  const known = owner === run.object ? platformConstant(run, name) : void 0;
  return known ?? standIn(run, owner, name);
}
function standIn(run, owner, name) {
  const defined = owner.constants.get(name)?.value;
  if (defined instanceof RubyModule) return defined;
  let module = owner.standIns.get(name);
  if (!module) {
    owner.standIns.set(name, module = new RubyModule(owner.nameOf(name), "unknown", true));
    run.modules.push(module);
  }
  return module;
}
function surveyFor(run, places, name) {
  const { names } = run.stage;
  if (run.purpose !== "survey" || run.idle || run.depth > MAX_DEPTH / 2) return void 0;
  if (names.definersOfAny(name).length === 0) return void 0;
  for (const place of places) {
    const fullName = place.nameOf(name);
    if (names.isCore(fullName) === "always" && names.isForeign(fullName)) return void 0;
    const definers = names.definersOf(fullName).filter((file) => !run.loads.has(file));
    const definer = definers.find((file) => isNamesake(file, name)) ?? definers[0];
    if (definer === void 0) continue;
    start(run, definer);
    return find(run, places, name);
  }
  return void 0;
}
function noteMiss(run, frame, constant, index, places) {
  if (run.purpose !== "entry" || !run.isCertain || run.hasLoadedUnseen) return;
  const { names } = run.stage;
  const name = constant.path[index] ?? "";
  const fullName = (index === 0 ? run.object : places[0] ?? run.object).nameOf(name);
  const hasFallback = places[0]?.singleton.ancestors().some(({ methods }) => methods.has("const_missing"));
  if (names.isCore(fullName) === "always" || hasFallback) return;
  const libraries = names.librariesOf(fullName);
  if (libraries.some(({ id }) => run.libraries.has(id))) return;
  if (libraries.length === 0 && names.definersOfAny(name).length === 0) return;
  const written = (constant.root === "::" ? "::" : "") + constant.path.slice(0, index + 1).join("::");
  const loading = { file: run.activation.file, line: run.activation.line };
  run.log.misses.push({ file: frame.file, line: constant.line, scope: frame.scope.id, name: written, loading });
}

// src/graph/usage/constant-needs.ts
var PLAIN_VALUE = /^[A-Z\d]+(_[A-Z\d]+)+$/;
var ConstantNeeds = class {
  constructor(run, provisions) {
    this.run = run;
    this.provisions = provisions;
  }
  run;
  provisions;
  /** One need for each part of the path that something has to supply. */
  of(file, use) {
    const needs = [];
    const isLater = use.later ?? false;
    const scope = this.run.scopes.get(file)?.[use.scope];
    const isDoubtful = ({ name }) => use.guarded ?? (!scope || `${use.name}::`.startsWith(`${name}::`) && this.isInsideLibrary(scope));
    const needOf = (supply) => {
      const { name, providers, anchors, sources, autoload } = supply;
      const certainty = isDoubtful(supply) ? "possible" : supply.certainty;
      return { file, line: use.line, name, isLater, certainty, providers, anchors, sources, autoload };
    };
    this.walk(file, use.name, use.scope, (name, meaning, outer, isLast) => {
      const isPremature = !isLater && (meaning?.binding?.definers.get(file) ?? 0) >= use.line;
      const supply = meaning ? meaning.supply : this.byNameAlone(name);
      const shadowed = meaning?.binding && outer();
      if (isPremature && shadowed?.supply) needs.push(needOf(shadowed.supply));
      if (!supply) return;
      const need = needOf(supply);
      if (!isLast && !supply.autoload) need.sources = supply.anchors.slice(0, 1);
      if (!isLast || !isLater && this.definesWithin(file, use.name)) need.isNamespace = true;
      if (shadowed?.supply) need.outer = needOf(shadowed.supply);
      else if (shadowed) need.certainty = "possible";
      needs.push(need);
    });
    return needs;
  }
  /** A file that adds to a class counts on that class's own file. */
  ofReopenings(file) {
    return (this.run.scopes.get(file) ?? []).flatMap(({ module: { constant } }) => {
      const supply = constant && this.meaningOf(constant).supply;
      const anchors = supply?.anchors ?? [];
      if (!constant || !supply || anchors.length === 0 || anchors.includes(file)) return [];
      const line = constant.definers.get(file) ?? 1;
      const certainty = anchors.every(isOutside) ? "likely" : "possible";
      return [
        { name: supply.name, providers: anchors, anchors, sources: anchors, file, line, isLater: true, certainty }
      ];
    });
  }
  /** Whether a file uses a module that neither Ruby, the catalogue nor the repository accounts for. */
  namesUnknownLibrary(file) {
    const { constantUses = [] } = this.run.stage.project.layout.sources.get(file) ?? {};
    return constantUses.some(({ name, scope }) => {
      const [first = ""] = name.replace(/^::/, "").split("::");
      if (PLAIN_VALUE.test(name)) return false;
      const meaning = this.find(this.placesOf(this.scopeOf(file, scope)), first);
      return !meaning || meaning.binding !== void 0 && meaning.module?.isForeign === true;
    });
  }
  moduleNamed(file, path, scope) {
    let module;
    this.walk(file, path, scope, (_name, meaning) => module = meaning?.module);
    return module;
  }
  /** A class that is opened in code that never ran is taken for the scope around it. */
  scopeOf(file, id) {
    const { scopeParents = [] } = this.run.stage.project.layout.sources.get(file) ?? {};
    const scopes = this.run.scopes.get(file) ?? [];
    let nearest = id;
    while (nearest > 0 && !scopes[nearest]) nearest = scopeParents[nearest] ?? 0;
    return scopes[nearest] ?? this.run.topScope;
  }
  walk(file, path, scope, visit) {
    const names = path.split("::");
    let places = names[0] === "" ? this.run.object.lineage : this.placesOf(this.scopeOf(file, scope));
    for (const [index, name] of names.entries()) {
      if (name === "") continue;
      const meaning = this.find(places, name);
      const around = places;
      const outer = () => index === 0 ? this.find(around, name, meaning) : void 0;
      const standIn2 = meaning ? void 0 : (index === 0 ? this.run.object : places[0])?.standIns.get(name);
      visit(
        name,
        meaning ?? (standIn2 && this.byNameAlone(name) === void 0 ? { module: standIn2 } : void 0),
        outer,
        index === names.length - 1
      );
      places = (meaning?.module ?? standIn2)?.ancestors() ?? [];
    }
  }
  placesOf = memoize((scope) => [...new Set(lexicalPath(scope, this.run.object))]);
  find(places, name, other) {
    for (const place of places) {
      const binding = place.constants.get(name);
      const meaning = binding ? this.meaningOf(binding) : place.isForeign ? this.libraryIn(place)(name) : void 0;
      if (meaning && meaning !== other) return meaning;
    }
    return void 0;
  }
  meaningOf = memoize((binding) => {
    const { name, value, autoload } = binding;
    const module = value instanceof RubyModule ? value : void 0;
    const definers = this.provisions.definersOf(binding);
    const library = this.librarySupply(name);
    if (library) return { module, supply: { ...library, autoload, providers: [...library.providers, ...definers] } };
    if (this.run.stage.names.isCore(name) === "always" && module?.isForeign) return { module };
    const home = this.provisions.homeOf(binding) ?? (definers.length === 0 ? autoload?.target : void 0);
    const registrars = autoload?.registrars ?? [];
    const anchors = home === void 0 ? [] : [home, ...registrars];
    const isOwn = !(module?.isForeign && module.constant === binding);
    const contributors = definers.filter((file) => !isOwn || module?.contributors.has(file) !== false);
    const supply = {
      name,
      // A constant that is set only under some condition is one that its users know may be absent.
      certainty: isOwn && definers.length > 0 && (module ?? binding.state === "set") ? "sure" : "possible",
      providers: [.../* @__PURE__ */ new Set([...anchors, ...definers, ...registrars])],
      anchors,
      sources: [.../* @__PURE__ */ new Set([...anchors, ...contributors])],
      autoload
    };
    return { module, binding, supply };
  });
  libraryIn = memoize(
    (place) => memoize((name) => {
      const fullName = place.nameOf(name);
      const supply = this.librarySupply(fullName);
      if (!supply && this.run.stage.names.isCore(fullName) === "never") return void 0;
      return { module: place.standIns.get(name) ?? new RubyModule(fullName, "unknown", true), supply };
    })
  );
  librarySupply(name) {
    const { names } = this.run.stage;
    const providers = names.librariesOf(name).map(({ id }) => id);
    if (providers.length === 0) return void 0;
    const certainty = names.isCore(name) === "always" ? "possible" : "sure";
    return { name, certainty, providers, anchors: providers, sources: providers };
  }
  /** Where the lookup fails, an include that we did not see may still lead to any constant of that name. */
  byNameAlone(name) {
    const { names } = this.run.stage;
    const providers = names.definersOfAny(name);
    if (providers.length === 0) return void 0;
    const isWrapped = (file) => this.run.scopes.get(file)?.[0]?.parent !== void 0 && names.definersOf(name).includes(file);
    return {
      name,
      certainty: providers.every(isWrapped) ? "sure" : "possible",
      providers,
      anchors: [],
      sources: providers
    };
  }
  /** As in `class Shop::Cart`, which reads `Shop` only to define something in it. */
  definesWithin(file, path) {
    const { defines = [] } = this.run.stage.project.layout.sources.get(file) ?? {};
    return defines.some((name) => name.startsWith(`${path}::`)) && !defines.includes(path);
  }
  /** Inside another gem's namespace, a name may well be that gem's own. */
  isInsideLibrary(scope) {
    for (let level = scope; level.parent; level = level.parent) {
      const { isForeign, name } = level.module;
      if (isForeign && this.run.stage.names.isCore(name) === "never") return true;
    }
    return false;
  }
};

// src/graph/usage/method-needs.ts
var EVERY_OBJECT = ["Object#", "Kernel#"];
var EVERY_MODULE = ["Class#", "Module#", ...EVERY_OBJECT];
var MethodNeeds = class {
  constructor(run, provisions, constants) {
    this.run = run;
    this.provisions = provisions;
    this.constants = constants;
  }
  run;
  provisions;
  constants;
  of(file, use) {
    const offers = this.offersOf(use.name);
    if (offers.length === 0) return void 0;
    const [fitting, certainty] = this.fit(file, use, offers);
    if (fitting.length === 0) return void 0;
    const providers = [...new Set(fitting.map(({ provider }) => provider))];
    const owner = use.on === void 0 || use.on === "self" || /^[#~]/.test(use.on) ? "#" : `${use.on}.`;
    return {
      file,
      line: use.line,
      name: owner + use.name,
      isLater: use.later ?? false,
      certainty: use.guarded || this.mayBeRefined(file, use.name) || fitting.every(({ isTool }) => isTool) ? "possible" : certainty,
      providers,
      anchors: [],
      sources: providers,
      isAmbiguous: new Set(fitting.map(({ prefix }) => prefix)).size > 1
    };
  }
  isOffered(name) {
    return this.offersOf(name).length > 0;
  }
  offersOf = memoize((name) => {
    const { names, project } = this.run.stage;
    const fromLibraries = project.layout.catalog.methodProviders(name).filter(({ feature }) => names.isOutside(feature)).map(({ feature, method }) => ({
      provider: feature.id,
      prefix: method.owner + (method.singleton ? "." : "#"),
      isForeign: true,
      isTool: feature.id.startsWith("stdlib:") && method.owner === "Object" && !name.startsWith("to_") && /^[a-z]/.test(name)
    }));
    const fromFiles = this.provisions.extensionsNamed(name).map(({ file, owner }) => ({ provider: file, prefix: owner.methodPrefix, isForeign: owner.isForeign }));
    const isGeneral = ({ prefix }) => EVERY_OBJECT.includes(prefix);
    return [...fromLibraries, ...fromFiles.filter(isGeneral), ...fromFiles.filter((offer) => !isGeneral(offer))];
  });
  fit(file, use, offers) {
    const { on, name, scope = 0 } = use;
    if (on !== void 0 && /^[#~]/.test(on)) return this.fitInstance(on, name, offers);
    const receiver = on === "self" ? this.constants.scopeOf(file, scope).module : on && this.constants.moduleNamed(file, on, scope);
    if (receiver) return this.fitModule(file, use, receiver, offers);
    const reachable = offers.filter(({ prefix }) => prefix.endsWith("#") || this.names(file, prefix));
    return this.fitUnknown(file, name, reachable);
  }
  fitInstance(on, name, offers) {
    const owner = on.slice(1);
    const fitting = among(offers, this.instancePrefixes(owner));
    if (on.startsWith("~") && fitting.length === 0) return [offers, "possible"];
    return [fitting, this.isCore(owner, name, false) ? "possible" : "sure"];
  }
  fitModule(file, { on, name, later }, receiver, offers) {
    const mayBeInstance = on === "self" && (later === true || receiver === this.run.object);
    const ancestors = [...receiver.singleton.ancestors(), ...mayBeInstance ? receiver.ancestors() : []];
    const fitting = among(offers, [...ancestors.flatMap((module) => this.prefixesOf(module)), ...EVERY_MODULE]);
    const [first] = fitting;
    if (!first) return [mayBeInstance ? offers : [], "possible"];
    const hasOwn = ancestors.some((module) => this.isAtHome(module, name));
    if (hasOwn && !mayBeInstance && fitting.every(({ prefix }) => EVERY_MODULE.includes(prefix)))
      return [[], "possible"];
    if (hasOwn || this.isBornWith(receiver, name, first) || this.hasUnseenAncestor(receiver, ancestors, first))
      return [fitting, "possible"];
    return [fitting, mayBeInstance ? this.certaintyOnSelf(file, name, receiver, first) : "sure"];
  }
  certaintyOnSelf(file, name, module, offer) {
    const owners = this.provisions.ownersOfMethod(name);
    const mayBeOwn = owners.length > 0 || this.run.stage.project.layout.catalog.isCommonMethodName(name);
    if (offer.isForeign) return owners.includes(file) ? "possible" : mayBeOwn ? "likely" : "sure";
    const isOnlyInPart = offer.prefix === module.methodPrefix && !mayBeOwn && !this.answersAnything(module);
    return isOnlyInPart ? "sure" : "possible";
  }
  isBornWith({ name: module, isForeign }, name, offer) {
    const isAddition = offer.provider.startsWith("stdlib:") && offer.prefix === `${module}.`;
    if (isAddition && this.run.stage.names.isCore(module) === "never") return false;
    return this.isCore(isForeign ? module : "Object", name, true) || this.isCore("Class", name, false);
  }
  fitUnknown(file, name, offers) {
    const { catalog } = this.run.stage.project.layout;
    const isOnCoreClass = ({ prefix }) => prefix.endsWith("#") && this.run.stage.names.isCore(prefix.slice(0, -1)) === "always";
    const isCommon = catalog.isCommonMethodName(name);
    const isCoreName = offers.some(({ prefix }) => this.isCore(prefix.slice(0, -1), name, false));
    const isTelling = !isCoreName && (name.startsWith("to_") || offers.some(({ prefix }) => EVERY_MODULE.includes(prefix)));
    if (isCommon && !isTelling || !offers.some(isOnCoreClass)) return [offers, "possible"];
    const owners = this.provisions.ownersOfMethod(name);
    const isDistinctive = !isCommon && /[_?\d]|^shell/.test(name) && offers.every(({ isForeign }) => isForeign);
    if (owners.includes(file)) return [offers, "possible"];
    const ranked = [...offers.filter(isOnCoreClass), ...offers];
    return [ranked, owners.length === 0 && isDistinctive ? "sure" : "likely"];
  }
  /** Whether the file names the class of a singleton method, and so may call it through a variable. */
  names(file, prefix) {
    const uses = this.run.stage.project.layout.sources.get(file)?.constantUses ?? [];
    return uses.some(({ name }) => `::${name}.`.endsWith(`::${prefix}`));
  }
  mayBeRefined(file, name) {
    const uses = this.run.stage.project.layout.sources.get(file)?.methodUses ?? [];
    return this.provisions.ownersOfMethod(name).length > 0 && uses.some((use) => use.name === "using");
  }
  /** A module's methods may be meant for whatever includes it. */
  answersAnything(module) {
    return module.kind !== "class" || module.ancestors().some(({ methods }) => methods.has("method_missing"));
  }
  isAtHome(module, name) {
    const extenders = this.provisions.extensionsNamed(name).filter(({ owner }) => owner === module);
    return (module.methods.get(name)?.definedBy.length ?? 0) > extenders.length;
  }
  /** A library's class may have the method already, unless it is the very class that the offer is for. */
  hasUnseenAncestor(receiver, ancestors, offer) {
    const { names } = this.run.stage;
    const isUnseen = ({ isForeign, name }) => isForeign && names.isCore(name) === "never";
    if (offer.prefix.endsWith(".")) return isUnseen(receiver) && names.librariesOf(receiver.name).length === 0;
    const { lineage } = this.run.object;
    return ancestors.some((module) => !lineage.includes(module) && isUnseen(module.attached ?? module));
  }
  prefixesOf(module) {
    return module.isForeign && !module.attached ? this.instancePrefixes(module.name) : [module.methodPrefix];
  }
  instancePrefixes(owner) {
    return [owner, ...this.run.stage.project.layout.catalog.coreAncestors(owner)].map((name) => `${name}#`);
  }
  isCore(owner, name, singleton) {
    return this.run.stage.project.layout.catalog.coreMethod({ owner, name, singleton }) === "always";
  }
};
function among(offers, prefixes) {
  return offers.filter(({ prefix }) => prefixes.includes(prefix));
}

// src/graph/usage/provisions.ts
var Provisions = class {
  constructor(survey) {
    this.survey = survey;
  }
  survey;
  /** The file that a constant belongs to. A library's class and a bare namespace have none. */
  homeOf = memoize((binding) => {
    const definers = this.definersOf(binding);
    const module = binding.value instanceof RubyModule && binding.value.constant === binding ? binding.value : void 0;
    if (!module) return definers[0];
    if (module.isForeign) return void 0;
    if (definers.length === 1) return this.isBareNamespace(module, definers) ? void 0 : definers[0];
    const contributors = definers.filter((file) => module.contributors.has(file));
    return definers.find((file) => file === binding.autoload?.target) ?? definers.find((file) => isNamesake(file, binding.name)) ?? contributors.find((file) => isNamesake(file, lastName(binding.name))) ?? contributors[0];
  });
  homeOfModule(module) {
    const { constant } = module.attached ?? module;
    return constant && this.homeOf(constant);
  }
  /** Tests and tooling supply nothing. */
  definersOf = memoize(
    (binding) => [...binding.definers.keys()].filter((file) => this.survey.stage.project.isSource(file))
  );
  /** The constants that are at home in a file. */
  constantsIn(file) {
    return this.bindings().byHome.get(file) ?? [];
  }
  autoloadsIn(file) {
    return this.bindings().byRegistrar.get(file) ?? [];
  }
  /** Whether a file gives a value to a constant that another file gives one too, so that the last to load wins. */
  reassigns(file) {
    return this.bindings().rivals.has(file);
  }
  extensionsIn(file) {
    return this.extensions().byFile.get(file) ?? [];
  }
  extensionsNamed(name) {
    return this.extensions().byName.get(name) ?? [];
  }
  /** The files that give a class of their own a method of this name. */
  ownersOfMethod(name) {
    const extenders = this.extensionsNamed(name).map(({ file }) => file);
    return (this.methodDeclarers().get(name) ?? []).filter((file) => !extenders.includes(file));
  }
  isBareNamespace(module, [file = ""]) {
    return module.contributors.size === 0 && module.constants.size > 0 && !isNamesake(file, lastName(module.name));
  }
  bindings = once(() => {
    const [byHome, byRegistrar] = [/* @__PURE__ */ new Map(), /* @__PURE__ */ new Map()];
    const rivals = /* @__PURE__ */ new Set();
    for (const { constants } of this.survey.modules) {
      for (const binding of constants.values()) {
        const home = this.homeOf(binding);
        if (home !== void 0) append(byHome, home, binding);
        const isValue = !(binding.value instanceof RubyModule && binding.value.constant === binding);
        if (isValue && binding.definers.size > 1) for (const file of binding.definers.keys()) rivals.add(file);
        for (const registrar of binding.autoload?.registrars ?? []) append(byRegistrar, registrar, binding);
      }
    }
    return { byHome, byRegistrar, rivals };
  });
  extensions = once(() => {
    const [byFile, byName] = [/* @__PURE__ */ new Map(), /* @__PURE__ */ new Map()];
    const add = (extension) => {
      if (!this.survey.stage.project.isSource(extension.file)) return;
      append(byFile, extension.file, extension);
      append(byName, extension.name, extension);
    };
    for (const module of this.survey.modules) {
      if (!module.isForeign && !module.constant) continue;
      const home = this.homeOfModule(module);
      for (const owner of [module, module.singleton]) {
        for (const [name, { definedBy }] of owner.methods) {
          for (const file of definedBy) if (file !== home) add({ file, name, owner });
        }
      }
    }
    for (const { file, owner, mixin } of this.survey.coreMixins) {
      for (const name of mixin.lineage.flatMap(({ methods }) => [...methods.keys()])) add({ file, name, owner });
    }
    return { byFile, byName };
  });
  methodDeclarers = once(() => {
    const { sources, ownFiles } = this.survey.stage.project.layout;
    const declarers = /* @__PURE__ */ new Map();
    for (const file of ownFiles) for (const name of sources.get(file)?.methodNames ?? []) append(declarers, name, file);
    return declarers;
  });
};

// src/graph/usage/needs.ts
var MAX_NAMESAKES = 5;
var Needs = class {
  constructor(run) {
    this.run = run;
    this.provisions = new Provisions(run);
    this.constants = new ConstantNeeds(run, this.provisions);
    this.methods = new MethodNeeds(run, this.provisions, this.constants);
  }
  run;
  provisions;
  constants;
  methods;
  constantsOf = memoize((file) => {
    const uses = this.run.stage.project.layout.sources.get(file)?.constantUses ?? [];
    const needs = uses.flatMap((use) => this.constants.of(file, use));
    return uniqueBy(
      needs,
      ({ name, isLater, certainty, sources }) => `${name} ${isLater} ${certainty} ${sources.length}`
    );
  });
  of = memoize((file) => [...this.namedIn(file), ...this.constants.ofReopenings(file)]);
  /** What a file's code refers to, which leaves out the namespaces that it merely opens. */
  namedIn(file) {
    const facts = this.run.stage.project.layout.sources.get(file);
    return [...this.constantsOf(file), ...facts ? this.ofCalls(file, facts) : []];
  }
  /** What a file's method calls and globals need. */
  ofCalls(file, { methodUses, globalUses }) {
    const needs = [];
    for (const use of methodUses) {
      const need = this.methods.of(file, use);
      if (need) needs.push(need);
    }
    return [...needs, ...globalUses.flatMap((use) => this.ofGlobal(file, use) ?? [])];
  }
  /** Whether a library or a file adds a method of this name to a class that is not its own. */
  isOffered(name) {
    return this.methods.isOffered(name);
  }
  /** The needs that a node may be meeting, in any file. A mere mention of one of its names counts as one. */
  metBy = memoize((id) => {
    const registrars = this.provisions.constantsIn(id).flatMap(({ autoload }) => autoload?.registrars ?? []);
    const mentionersOf = (name) => spellingsOf(name).flatMap((word) => this.mentioners().get(word) ?? []).filter((file) => !registrars.includes(file));
    const isTelling = (name) => isOutside(id) || this.run.stage.names.definersOfAny(name).length <= MAX_NAMESAKES;
    const mentions = this.wordsFor(id).filter(isTelling).flatMap((name) => mentionersOf(name).map((file) => mention(file, name, id)));
    return [...this.byProvider().get(id) ?? [], mentions].flat();
  });
  /** The names by which code could use what a node defines. */
  wordsFor = memoize((id) => {
    if (!isOutside(id)) {
      const constants2 = this.provisions.constantsIn(id).map(({ name }) => lastName(name));
      return [.../* @__PURE__ */ new Set([...constants2, ...this.provisions.extensionsIn(id).map(({ name }) => name)])];
    }
    const feature = this.run.stage.project.layout.catalog.feature(featureOf(id));
    const { constants = [], globals = [], methods = [] } = feature ?? {};
    const outermost = constants.filter(
      (name) => !constants.includes(name.slice(0, Math.max(0, name.lastIndexOf("::"))))
    );
    return [.../* @__PURE__ */ new Set([...outermost.map(lastName), ...globals, ...methods.map(({ name }) => name)])];
  });
  /** Needs for one name share one list of providers, which for a namespace is long, so each list is read once. */
  byProvider = once(() => {
    const byList = /* @__PURE__ */ new Map();
    for (const file of this.run.scopes.keys()) {
      for (const need of this.of(file)) {
        if (need.isNamespace && need.isLater) continue;
        append(byList, need.providers, need);
        if (need.outer) append(byList, need.outer.providers, need);
      }
    }
    const groups = /* @__PURE__ */ new Map();
    for (const [providers, needs] of byList) for (const id of providers) append(groups, id, needs);
    return groups;
  });
  mentioners = once(() => {
    const byWord = /* @__PURE__ */ new Map();
    for (const file of this.run.scopes.keys()) {
      for (const word of this.run.stage.project.layout.sources.get(file)?.mentions ?? []) append(byWord, word, file);
    }
    return byWord;
  });
  ofGlobal(file, { name, line, later, guarded }) {
    const { names, project } = this.run.stage;
    const providers = project.layout.catalog.globalProviders(name).filter(names.isOutside).map(({ id }) => id);
    if (providers.length === 0) return void 0;
    const certainty = guarded ? "possible" : "sure";
    return { file, line, name, isLater: later ?? false, certainty, providers, anchors: [], sources: providers };
  }
};
function spellingsOf(name) {
  return [name, ...Array.from(name.matchAll(/_/g), ({ index }) => `${name.slice(0, index + 1)}*`)];
}
function mention(file, name, provider) {
  const providers = [provider];
  return { file, line: 1, name, isLater: true, certainty: "possible", providers, anchors: [], sources: providers };
}

export {
  RubyObject,
  MAX_TEXT_LENGTH,
  Sym,
  Pathname,
  Sketch,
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
  Closure,
  BoundMethod,
  bodyFrame,
  homeOf,
  localsHolding,
  mayHaveExited,
  RubyModule,
  Instance,
  MAX_STEPS,
  MAX_DEPTH,
  MAX_CALLS,
  MAX_RECURSION,
  runsAtLoad,
  isRequire,
  Links,
  Run,
  activationOf,
  link,
  follow,
  start,
  approach,
  Names,
  lastName,
  isOfAnotherEngine,
  lexicalPath,
  readConstant,
  constantIn,
  find,
  registerAutoload,
  newModule,
  settle,
  Needs,
  spellingsOf
};
