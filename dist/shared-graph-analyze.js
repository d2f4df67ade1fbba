import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  detectProject
} from "./shared-project-detect.js";
import {
  BoundMethod,
  Closure,
  Either,
  Instance,
  Links,
  List,
  MAX_CALLS,
  MAX_DEPTH,
  MAX_RECURSION,
  MAX_STEPS,
  MAX_TEXT_LENGTH,
  Names,
  Needs,
  Pathname,
  RubyModule,
  RubyObject,
  Run,
  Sketch,
  Sym,
  Table,
  activationOf,
  approach,
  areEqual,
  bodyFrame,
  concatenate,
  constantIn,
  either,
  find,
  flatten,
  follow,
  homeOf,
  isOfAnotherEngine,
  keywordIn,
  lastName,
  lexicalPath,
  link,
  localsHolding,
  mayHaveExited,
  newModule,
  optionsOf,
  readConstant,
  registerAutoload,
  settle,
  start,
  textOf,
  textsOf,
  truthOf
} from "./shared-graph-usage-needs.js";
import {
  compareVersions,
  defaultAutoloadPaths,
  isRailsFramework,
  packsOf
} from "./shared-project-sources.js";
import {
  require_picomatch
} from "./shared-config-path-matcher.js";
import {
  baseName,
  folderOf,
  isWithin,
  joinPath,
  squash
} from "./shared-project-paths.js";
import {
  rescuesAbsence,
  rescuesLoadError
} from "./shared-parse-guards.js";
import {
  childrenOf,
  contains,
  literalText,
  looksLikeLoad,
  routineOf,
  stepsOf
} from "./shared-parse-walk.js";
import {
  append,
  closure,
  memoize,
  once,
  uniqueBy
} from "./shared-collections.js";
import {
  featureOf
} from "./shared-graph-require-graph.js";
import {
  __toESM
} from "./shared-runtime.js";

// src/graph/effects/known-calls.ts
var words = (text) => new Set(text.split(/\s+/));
var DECLARATIONS = words(`attr attr_reader attr_writer attr_accessor attr_internal alias_method define_method
  private public protected module_function private_constant private_class_method public_class_method ruby2_keywords
  deprecate_constant delegate def_delegator def_delegators mattr_accessor mattr_reader mattr_writer cattr_accessor
  cattr_reader cattr_writer class_attribute eager_autoload autoload_under autoload_at using`);
var SELF_CONTAINED = words(`include prepend extend undef_method remove_method class_eval module_eval
  instance_eval freeze included prepended class_methods const_set define_singleton_method delegate_missing_to refine`);
var LOOPS = words("each each_pair each_key each_value each_with_index times tap");
var COPIES = words("new dup clone merge + keys to_s name");
var LIVE_OBJECTS = /^(File|IO|Dir|Thread|Ractor|TracePoint|Tempfile|Logger|PStore|\w*(Socket|Server))$/;
var BLOCK_KEEPERS = words("Class Module Struct Data Proc Hash Enumerator");
var QUERIES = words(`new freeze dup [] + - * / % ** | & == != === < <= > >= =~ ! map each_with_object then select
  reject keys values merge invert join split sort to_a to_h to_s to_i to_sym to_set flatten compact union escape name
  dirname expand_path __dir__ fetch lambda proc instance_method method instance_methods singleton_class ancestors size
  first last chr pack`);
function isQuery(name) {
  return QUERIES.has(name) || LOOPS.has(name) || name.endsWith("?");
}
function isSetter(name) {
  return /^(\[\]=|<<|[a-z_]+[=!])$/.test(name);
}

// src/graph/replay/blocks.ts
function takeStep(run) {
  run.activation.steps += 1;
  if (run.activation.steps === MAX_STEPS) {
    run.gap("limit", `its load-time code takes more than ${MAX_STEPS} steps`);
    run.log.unseen.add(run.activation.file);
    run.hasLoadedUnseen = true;
  }
  return run.activation.steps < MAX_STEPS;
}
function runBlock(run, closure2, args, receiver) {
  if (!takeStep(run) || closure2.running >= MAX_RECURSION) return void 0;
  closure2.hasRun = true;
  const { block, frame: outer } = closure2;
  const frame = { ...outer, locals: /* @__PURE__ */ new Map(), outer, exits: void 0, isLambda: closure2.isLambda };
  if (receiver) {
    frame.self = receiver.self;
    frame.definee = receiver.definee ?? (receiver.self instanceof RubyModule ? receiver.self.singleton : outer.definee);
  }
  if (block.parameters.length === 0) frame.locals.set("_1", args?.[0]).set("it", args?.[0]);
  const [only] = args?.length === 1 && block.parameters.length > 1 ? args : [null];
  const spread = only === void 0 ? void 0 : only instanceof List ? only.items : args;
  closure2.running += 1;
  const value = runRoutine(run, block, frame, spread, null);
  closure2.running -= 1;
  closure2.mayHaveBroken ||= frame.exits?.some(({ kind }) => kind === "break") ?? false;
  return value;
}
function runRoutine(run, routine, frame, args, block) {
  bind(run, routine.parameters, frame, args, block);
  run.depth += 1;
  let value = run.evaluate(routine.body, frame);
  run.depth -= 1;
  if (run.jump?.target === frame) {
    value = run.jump.value;
    if (run.jump.kind !== "break") run.jump = void 0;
  }
  return frame.exits ? either([...frame.exits.map((exit) => exit.value), value]) : value;
}
function bind(run, parameters, frame, args, block) {
  const takesKeywords = parameters.some(({ kind }) => kind === "keyword" || kind === "options");
  const last = args?.at(-1);
  const keywords = takesKeywords && last instanceof Table ? last : new Table();
  const positional = args?.slice(0, keywords === last ? -1 : void 0);
  const valueOf2 = ({ name, kind, fallback }) => {
    if (kind === "block") return args && block;
    if (!positional) return void 0;
    if (kind === "rest") return new List(positional.splice(0));
    if (kind === "options") return keywords;
    if (kind !== "keyword") return positional.length > 0 ? positional.shift() : run.evaluate(fallback, frame);
    if (keywords.has(new Sym(name)) || keywords.isOpen) return keywords.get(new Sym(name));
    return run.evaluate(fallback, frame);
  };
  for (const parameter of parameters) {
    const value = valueOf2(parameter);
    if (!parameter.name.startsWith("(")) frame.locals.set(parameter.name, value);
    else
      for (const [index, name] of parameter.name.slice(1, -1).split(",").entries()) {
        frame.locals.set(name, value instanceof List ? value.items[index] : void 0);
      }
  }
}

// src/graph/replay/dispatch.ts
var ANY_OBJECT = "Object#";
var PRIVATE = "Kernel#";
var UNKNOWN_RECEIVER = "?#";
var OTHER_METHODS = "*";
var IDLE_RUNS = 2;
var SHORT_RUN = 12;
var IdleRuns = class {
  counts = /* @__PURE__ */ new Map();
};
function send(site, isPrivate = false) {
  const { run, self, name } = site;
  if (self instanceof Either) return eachOption(site, self, (option) => send({ ...site, self: option }, isPrivate));
  const idioms = run.stage.idioms.get(name);
  const declared = run.stage.loaderFor(name);
  if (declared) return apply(declared, site);
  for (const owner of ancestorsOf(self)) {
    const idiom2 = idioms?.get(owner.methodPrefix);
    if (idiom2) return apply(idiom2, site);
    const method = owner.methods.get(name);
    if (method && owner !== run.object) return invoke(site, method, owner);
  }
  const idiom = idioms?.get(prefixOf(self)) ?? idioms?.get(ANY_OBJECT) ?? (isPrivate || self instanceof RubyModule && self.name === "Kernel" ? idioms?.get(PRIVATE) : void 0);
  if (idiom) return apply(idiom, site);
  const topLevel = isPrivate ? run.object.methods.get(name) : void 0;
  if (topLevel) return invoke(site, topLevel, run.object);
  run.risks += 1;
  const others = run.stage.idioms.get(OTHER_METHODS);
  return (others?.get(prefixOf(self)) ?? idioms?.get(UNKNOWN_RECEIVER) ?? others?.get(UNKNOWN_RECEIVER))?.(site);
}
function sendSuper(site) {
  const { frame, call, args, block } = site;
  const { invocation } = frame;
  if (!invocation) return void 0;
  const { name } = invocation;
  const forwarded = {
    ...site,
    name,
    args: call.args.length > 0 ? args : invocation.args,
    block: block ?? invocation.block
  };
  const ancestors = ancestorsOf(frame.self);
  const idioms = site.run.stage.idioms.get(name);
  for (const owner of ancestors.slice(ancestors.indexOf(invocation.owner) + 1)) {
    const method = owner.methods.get(name);
    const idiom = idioms?.get(owner.methodPrefix);
    if (idiom) return apply(idiom, forwarded);
    if (method && owner !== invocation.owner) return invoke(forwarded, method, owner);
  }
  return (idioms?.get(prefixOf(frame.self)) ?? idioms?.get(PRIVATE))?.(forwarded);
}
function callHook(site, self, name, args, block = null) {
  const owner = ancestorsOf(self).find(({ methods }) => methods.has(name));
  const method = owner?.methods.get(name);
  if (owner && method) invoke({ ...site, self, name, args, block }, method, owner);
}
function yieldTo(site, args) {
  const { run, block } = site;
  if (block instanceof Closure) return runBlock(run, block, args);
  if (block instanceof BoundMethod) {
    return send({ ...site, name: block.name, self: block.receiver, args: args ?? [void 0], block: null }, true);
  }
  if (!(block instanceof Sym)) return void 0;
  return send({ ...site, name: block.name, self: args?.[0], args: args?.slice(1) ?? [], block: null });
}
function ancestorsOf(value) {
  if (value instanceof RubyModule) return value.singleton.ancestors();
  return value instanceof Instance ? value.of.ancestors() : [];
}
function prefixOf(value) {
  if (value instanceof RubyObject) return `${value.className}#`;
  if (typeof value === "string") return "String#";
  return typeof value === "number" ? "Numeric#" : value === null ? "NilClass#" : "";
}
function apply(idiom, site) {
  const index = site.block === null ? site.args.findIndex((arg) => arg instanceof Either) : -1;
  if (index < 0) return idiom(site);
  const rest = site.args.map((arg) => arg instanceof Either ? void 0 : arg);
  return eachOption(site, site.args[index], (option) => idiom({ ...site, args: rest.with(index, option) }));
}
function eachOption({ run }, value, action) {
  return either(optionsOf(value).map((option) => takeStep(run) ? run.perhaps(() => action(option)) : void 0));
}
function consult({ stage }, name, { definedBy, body }) {
  for (const file of definedBy) stage.methodsRun.add(`${file} ${name}`);
  if (body && "def" in body) stage.methodsRun.add(`${body.file} ${body.def.name}`);
}
function invoke(site, method, owner) {
  const { run, self, args, name } = site;
  const { body } = method;
  consult(run, name, method);
  if (body && "attribute" in body) return access(site, body.attribute);
  const { activation } = run;
  if (body && activation.calls < (run.idle ? 2 : MAX_CALLS) && takeStep(run)) {
    activation.calls += 1;
    const value = "def" in body ? runMethod(site, body, owner) : runBlock(run, asMethod(body.closure, site, owner), args, { self });
    activation.calls -= 1;
    return value;
  }
  run.risks += 1;
  return run.stage.idioms.get(name)?.get(UNKNOWN_RECEIVER)?.(site);
}
function asMethod({ block, frame }, { name, args }, owner) {
  return new Closure(block, { ...frame, invocation: { name, owner, args, block: null } }, true);
}
function runMethod(site, { def, file, scope }, owner) {
  const { run, self, name, args, block } = site;
  const idleRuns = run.stateOf(IdleRuns).counts;
  const { activation, progress } = run;
  if (!isWorthRunning(run, def, block, idleRuns.get(def) ?? 0)) {
    run.risks += 1;
    return void 0;
  }
  const steps = activation.steps;
  const frame = bodyFrame(file, self, scope);
  frame.invocation = { name, owner, args, block };
  const value = runRoutine(run, routineOf(def), frame, args, block);
  if (run.progress > progress) idleRuns.set(def, -Infinity);
  else if (activation.steps - steps > SHORT_RUN) idleRuns.set(def, (idleRuns.get(def) ?? 0) + 1);
  return value;
}
function isWorthRunning(run, def, block, idleRuns) {
  if (def.loads ?? (block instanceof Closure && block.block.loads)) return true;
  return idleRuns < 0 || idleRuns < IDLE_RUNS && (run.activation.doubt === 0 || run.activation.calls === 1);
}
function access({ run, self, name, args }, attribute) {
  if (run.idle || !(self instanceof RubyModule || self instanceof Instance)) return void 0;
  if (name.endsWith("=")) run.assign(self.variables, attribute, args[0]);
  return self.variables.get(attribute);
}

// src/graph/effects/own-methods.ts
var MAX_DEPTH2 = 2;
var REGISTERS = /^(<<|\[\]=|push|unshift|store|add|register.*|append.*)$/;
function methodOf(receiver, name) {
  return ancestorsOf(receiver).find(({ methods }) => methods.has(name))?.methods.get(name);
}
function keepsToItself(receiver, name, depth = 0) {
  if (DECLARATIONS.has(name) || SELF_CONTAINED.has(name)) return true;
  const method = methodOf(receiver, name);
  if (!method) return isQuery(name) || name === "raise";
  const { body } = method;
  if (!body || "attribute" in body) return body !== void 0;
  if (!("def" in body) || depth > MAX_DEPTH2) return false;
  return !runsAny(routineOf(body.def).body, (code) => {
    if (code.is === "variable" || code.is === "assign") return /^(@@|\$)/.test(code.name);
    if (code.is !== "call") return false;
    if (code.args.some(({ is }) => is === "self")) return true;
    if (code.name === "super") return !/^(initialize|method_added)$/.test(name);
    if (!code.on || code.on.is === "self") return !keepsToItself(receiver, code.name, depth + 1);
    return !isQuery(code.name) && contains(code.on, isShared);
  });
}
function isQuietlyMade(module) {
  const instance = new Instance(module);
  return !methodOf(instance, "initialize") || keepsToItself(instance, "initialize");
}
function hasRegisteringHook(module, hooks, subject) {
  const bodies = ancestorsOf(module).flatMap(({ methods }) => hooks.flatMap((hook) => methods.get(hook)?.body ?? []));
  return bodies.some((body) => !("def" in body) || registers(body.def, subject));
}
function registers(hook, subject) {
  const { parameters, body } = routineOf(hook);
  const isArgument = (code) => code?.is === "variable" && code.name === parameters[0]?.name;
  return contains(body, (code) => {
    if (code.is === "assign") return contains(code.value, isArgument) && /^[@$]/.test(code.name);
    if (code.is !== "call" || code.name === "super") return false;
    if (isArgument(code.on) && methodOf(subject, code.name) && !keepsToItself(subject, code.name)) return true;
    return REGISTERS.test(code.name) || code.args.some(isArgument);
  });
}
function runsAny(code, matches2) {
  if (!code || code.is === "def") return false;
  const parts = code.is === "call" && code.name === "define_method" ? [code.on, ...code.args] : childrenOf(code);
  return matches2(code) || parts.some((part) => runsAny(part, matches2));
}
function isShared(code) {
  return code.is === "constant" || code.is === "call" && /^(superclass|ancestors|class)$/.test(code.name);
}

// src/graph/effects/load-time-code.ts
var LoadTimeCode = class {
  constructor(file, needs, names) {
    this.file = file;
    this.needs = needs;
    this.names = names;
  }
  file;
  needs;
  names;
  /** The file's variables and constants that hold something of another file's. */
  aliases = /* @__PURE__ */ new Set();
  acts(code, place = { scope: 0, isDiscarded: true }) {
    const { scope } = place;
    const inStatement = (part) => this.acts(part, { scope, isDiscarded: true });
    const inValue = (part) => this.acts(part, { scope, isDiscarded: false });
    switch (code?.is) {
      case void 0:
      case "lambda":
      case "defined":
        return false;
      case "def":
        return code.on !== void 0 && this.isOutsideObject(code.on, scope);
      case "singleton":
        return this.isOutsideObject(code.of, scope) || inStatement(code.body);
      case "open":
        return this.joinsFamily(this.moduleAt(code.scope)) || inValue(code.superclass) || this.acts(code.body, { scope: code.scope, isDiscarded: true });
      case "define":
        if (this.isShared(code.value, scope)) this.aliases.add(code.target.path.at(-1) ?? "");
        return inValue(code.value);
      case "assign":
        if (this.isShared(code.value, scope)) this.aliases.add(code.name);
        return code.name.startsWith("$") || code.name.startsWith("@") && !this.isAtHome(scope) || inValue(code.value);
      case "call":
        return [code.on, ...code.args].some(inValue) || this.callActs(code, place);
      case "sequence":
        return code.steps.slice(0, -1).some(inStatement) || this.acts(code.steps.at(-1), place);
      case "if":
        return inValue(code.test) || this.acts(code.yes, place) || this.acts(code.no, place);
      case "and":
      case "or":
        return inValue(code.left) || this.acts(code.right, place);
      case "try":
        return childrenOf(code).some((part) => this.acts(part, place));
      default:
        return code !== void 0 && childrenOf(code).some(inValue);
    }
  }
  callActs(call, place) {
    const { name, on, args } = call;
    const { scope } = place;
    if (looksLikeLoad(call)) return false;
    const isOnSelf = !on || on.is === "self" || on.is === "call" && on.name === "singleton_class" && !on.on;
    if (!isOnSelf) return this.messageActs(call, on, place);
    if (scope > 0 && DECLARATIONS.has(name)) return false;
    const module = this.moduleAt(scope);
    if (SELF_CONTAINED.has(name)) {
      const registers2 = (mixin) => hasRegisteringHook(this.moduleOf(mixin, scope), ["included", "extended", "prepended"], module);
      return !this.isAtHome(scope) || args.some(registers2);
    }
    if (name === "lambda" || name === "proc") return false;
    if (methodOf(module, name)) return !this.isAtHome(scope) || !keepsToItself(module, name);
    return !isQuery(name) || place.isDiscarded || this.blockActs(call, place);
  }
  /** A call on another receiver than `self`. Its name counts only where the repository does not define the method. */
  messageActs(call, on, place) {
    const { name } = call;
    const isShared2 = this.isShared(on, place.scope);
    const module = this.moduleOf(on, place.scope);
    if (module && methodOf(module, name))
      return isShared2 ? place.isDiscarded || !isQuery(name) : !keepsToItself(module, name);
    if (module && (name === "new" || name === "define" && module.name === "Data"))
      return place.isDiscarded || this.makingActs(call, module, place.scope);
    if (isSetter(name)) return isShared2;
    const isForNothing = place.isDiscarded && isShared2 && !LOOPS.has(name) && name !== "freeze";
    return !isQuery(name) || isForNothing || this.blockActs(call, place);
  }
  makingActs({ args, block }, module, scope) {
    if (!module.isForeign) return !isQuietlyMade(module) || this.acts(block?.body, { scope, isDiscarded: false });
    const parent = module.name === "Class" ? this.moduleOf(args[0], scope) : void 0;
    if (parent) return this.watchesSubclasses(parent, parent);
    return LIVE_OBJECTS.test(module.name) || block !== void 0 && !BLOCK_KEEPERS.has(module.name);
  }
  blockActs({ on, name, block }, { scope }) {
    if (this.isShared(on, scope)) {
      for (const parameter of [...block?.parameters ?? [], { name: "_1" }, { name: "it" }])
        this.aliases.add(parameter.name);
    }
    return this.acts(block?.body, { scope, isDiscarded: LOOPS.has(name) });
  }
  /** Whether a value may be an object that other files see too. */
  isShared(code, scope) {
    switch (code?.is) {
      case void 0:
      case "self":
        return !this.isAtHome(scope);
      case "constant":
        return this.aliases.has(code.path.at(-1) ?? "") || !this.isOwnConstant(code.path.at(-1) ?? "");
      case "variable":
        return this.aliases.has(code.name) || code.name.startsWith("$") || code.name.startsWith("@") && !this.isAtHome(scope);
      case "call":
        return !COPIES.has(code.name) && (!code.on || this.isShared(code.on, scope));
      case "sequence":
      case "if":
      case "and":
      case "or":
      case "unknown":
        return childrenOf(code).some((part) => part !== void 0 && this.isShared(part, scope));
      default:
        return false;
    }
  }
  /** A method on a module is found by its name, like any extension. One on `nil` or `$stdout` is not. */
  isOutsideObject(code, scope) {
    if (code.is === "self" || this.moduleOf(code, scope)) return false;
    return code.is === "literal" || this.isShared(code, scope);
  }
  joinsFamily(module) {
    if (this.needs.provisions.homeOfModule(module) !== this.file) return false;
    if (methodOf(module, "method_added") && !keepsToItself(module, "method_added")) return true;
    return module.superclass !== void 0 && this.watchesSubclasses(module.superclass, module);
  }
  /** A framework often finds the subclasses of its classes by itself, through `inherited`. */
  watchesSubclasses(parent, subclass) {
    return this.names.descendsFromUnknownGem(parent) || hasRegisteringHook(parent, ["inherited"], subclass);
  }
  isOwnConstant(name) {
    return this.needs.provisions.constantsIn(this.file).some((binding) => `::${binding.name}`.endsWith(`::${name}`));
  }
  isAtHome(scope) {
    return this.needs.provisions.homeOfModule(this.moduleAt(scope)) === this.file;
  }
  moduleAt(scope) {
    return this.needs.constants.scopeOf(this.file, scope).module;
  }
  moduleOf(code, scope) {
    if (code?.is !== "constant") return void 0;
    return this.needs.constants.moduleNamed(this.file, (code.root === "::" ? "::" : "") + code.path.join("::"), scope);
  }
};

// src/graph/effects/effects.ts
var Effects = class {
  constructor(run, needs) {
    this.run = run;
    this.needs = needs;
  }
  run;
  needs;
  has = memoize((file) => {
    const { project, names } = this.run.stage;
    const { provisions } = this.needs;
    if (provisions.reassigns(file) || provisions.extensionsIn(file).some((each) => this.overrides(each))) return true;
    const code = new LoadTimeCode(file, this.needs, names);
    return project.layout.sources.get(file)?.program.some((step) => code.acts(step)) ?? false;
  });
  /** Ruby and other libraries call methods such as `to_s` or `coerce` without anyone in the repository naming them. */
  overrides({ owner, name }) {
    const { names, project } = this.run.stage;
    const module = owner.attached ?? owner;
    if (names.descendsFromUnknownGem(module)) return true;
    const definitions = owner.ancestors().flatMap(({ methods }) => methods.get(name)?.definedBy ?? []);
    if (new Set(definitions).size > 1 || /^(initialize|method_missing|const_missing|inherited|included)$/.test(name))
      return true;
    const { catalog } = project.layout;
    const isCore = catalog.coreMethod({
      owner: module.isForeign ? module.name : "Object",
      name,
      singleton: owner !== module
    });
    return isCore !== "never" || /^(to_(ary|str|hash|int|proc|json|yaml)|coerce|encode_with|init_with|each|call)$/.test(name);
  }
};

// src/graph/entry-replay.ts
var EntryReplay = class {
  entry;
  kind;
  loads;
  /** Outside nodes, with the catalogued features that they load in turn. */
  libraries;
  log;
  constructor(stage, { file, kind }) {
    const run = new Run(stage, "entry", kind === "program" ? file : void 0);
    start(run, file);
    this.entry = file;
    this.kind = kind;
    this.loads = run.loads;
    this.libraries = run.libraries;
    this.log = run.log;
  }
  has(id) {
    return this.loads.has(id) || this.libraries.has(id);
  }
  /** False unless the entry loads both. */
  startsBefore(id, other) {
    return (this.positions().get(id) ?? NaN) < (this.positions().get(other) ?? NaN);
  }
  positions = once(() => new Map([...this.loads.keys()].map((id, index) => [id, index])));
  /** The links from the entry down to a node that it loads. */
  chainTo(id) {
    const chain = [];
    const seen = /* @__PURE__ */ new Set();
    for (let by = this.loads.get(id)?.by; by && !seen.has(by.from); by = this.loads.get(by.from)?.by) {
      seen.add(by.from);
      chain.push(by);
    }
    return chain.reverse();
  }
};

// src/graph/gaps.ts
function gapsOf(project, files, logs) {
  const unread = files.flatMap((file) => {
    const problem = project.layout.sources.get(file)?.problem;
    const isExpected = problem?.reason === "syntax" && project.isTemplate(file);
    return problem && !isExpected ? [{ file, ...problem }] : [];
  });
  const computed = logs.flatMap((log) => log.computed).filter(({ file }) => !project.layout.sources.isSkimmed(file)).filter(({ call, atLoad }) => atLoad || !logs.some(({ resolved }) => resolved.has(call))).map(({ file, line, call }) => ({
    file,
    line,
    reason: "computed-name",
    message: `the argument of \`${call.name}\` is computed at run time`
  }));
  const all = [...unread, ...computed, ...logs.flatMap(({ gaps }) => gaps)];
  return uniqueBy(all, ({ file, line, reason }) => `${file}:${line ?? 0}:${reason}`).sort(
    (a, b) => Number(a.file > b.file) - Number(a.file < b.file) || (a.line ?? 0) - (b.line ?? 0)
  );
}

// src/graph/survey.ts
function survey(stage) {
  const run = new Run(stage, "survey");
  const { project } = stage;
  const entries = [...project.layout.entries, ...project.layout.otherEntries].map(({ file }) => file);
  for (const file of entries) start(run, file);
  for (const file of remainingFiles(project)) {
    const { before, after } = run.loadPath;
    start(run, file);
    Object.assign(run.loadPath, { before, after });
  }
  lookThroughPostponed(run);
  return run;
}
function glance(stage, file) {
  const run = new Run(stage, "glance");
  start(run, file);
  lookThroughPostponed(run);
  return run;
}
function remainingFiles(project) {
  const rank = (file) => !project.isSource(file) ? 2 : project.featureOf(file) === void 0 ? 1 : 0;
  return project.layout.ownFiles.map((file) => ({ file, order: rank(file) * 1e3 + file.split("/").length })).sort((a, b) => a.order - b.order).map(({ file }) => file);
}
function lookThroughPostponed(run) {
  for (const { why, file, closure: closure2, rescues, loadPath } of run.postponed) {
    run.idle = why;
    run.activation = { ...activationOf(file, false), rescues };
    Object.assign(run.loadPath, loadPath);
    runBlock(run, closure2, void 0);
    run.jump = void 0;
  }
}

// src/graph/analysis.ts
var Analysis = class {
  constructor(stage, tests) {
    this.stage = stage;
    this.project = stage.project;
    const { entries, otherEntries, config } = this.project.layout;
    this.survey = survey(stage);
    this.glances = new Map(
      tests.filter((file) => !this.survey.loads.has(file)).map((file) => [file, glance(stage, file)])
    );
    const surveys = [this.survey, ...this.glances.values()];
    for (const { log } of surveys) for (const link2 of log.links) this.links.add(link2);
    const chosen = entries.length > 0 || config.entries ? entries : this.unrequiredFiles();
    this.entries = chosen.map((entry) => new EntryReplay(stage, entry));
    this.hosts = [...this.entries, ...otherEntries.map((entry) => new EntryReplay(stage, entry))];
    for (const link2 of this.hosts.flatMap(({ log }) => log.links)) {
      if (!this.links.find(link2)) this.links.add({ ...link2, when: link2.when === "eager" ? "conditional" : link2.when });
    }
    this.files = surveys.flatMap(({ scopes }) => [...scopes.keys()]).sort();
    this.logs = [...this.hosts, ...surveys].map(({ log }) => log);
    this.needs = new Needs(this.survey);
    this.effects = new Effects(this.survey, this.needs);
  }
  stage;
  project;
  links = new Links((file) => this.glances.has(file));
  needs;
  effects;
  entries;
  /** The entries, and those that the configuration leaves out but that must keep working all the same. */
  hosts;
  files;
  logs;
  survey;
  glances;
  get loadPaths() {
    return this.project.loadPaths;
  }
  get gaps() {
    return this.reportedGaps();
  }
  factsOf = (file) => this.project.layout.sources.get(file);
  /** A test is looked at by itself, so it has needs of its own. */
  needsAround = memoize((file) => {
    const run = this.glances.get(file);
    return run ? new Needs(run) : this.needs;
  });
  /** Whether a file loads something that we cannot see. */
  loadsUnseen(file) {
    return (this.glances.get(file) ?? this.survey).log.unseen.has(file);
  }
  /** A file's links, and one more for each file that a constant in its methods would autoload. */
  edgesFrom = memoize((file) => {
    const own = this.links.from(file);
    const autoloaded = this.needs.constantsOf(file).flatMap(({ autoload: autoload2, name, line }) => {
      const to = autoload2?.target;
      return to === void 0 || to === file ? [] : [{ from: file, to, line, kind: "constant", when: "lazy", feature: name }];
    });
    const added = uniqueBy(autoloaded, ({ to }) => to).filter((link2) => !this.links.find(link2));
    return added.length === 0 ? own : [...own, ...added].sort((a, b) => a.line - b.line);
  });
  /** All that an entry loads, or may come to load. */
  reachOf = memoize(
    (replay) => closure(replay.loads.keys(), (id) => [...this.links.from(id).map(({ to }) => to), ...this.guessesOf(id)])
  );
  /** The entries whose processes a file may run in. */
  hostsOf = memoize(
    (file) => this.hosts.filter((replay) => replay.loads.has(file) || this.reachOf(replay).has(file))
  );
  /** The files that a computed name in this file could stand for. */
  guessesOf(file) {
    return this.guesses().get(file) ?? [];
  }
  /** The cycles that any run met, the shortest first. */
  cycles = once(() => {
    const all = this.logs.flatMap(({ cycles }) => cycles).sort((a, b) => a.length - b.length);
    return uniqueBy(all, ({ closing }) => this.links.find(closing) ?? closing);
  });
  /** The constants that an entry reads before anything has defined them. */
  absences = once(
    () => this.hosts.flatMap(
      (replay) => replay.log.misses.flatMap(({ file, loading, ...use }) => {
        const needs = this.needs.constants.of(file, use);
        const need = needs.at(-1);
        const isTheMiss = need && lastName(need.name) === lastName(use.name) && need.certainty === "sure";
        return isTheMiss ? [{ need, replay, loading }] : [];
      })
    )
  );
  /** Replays any file as an entry. */
  replayOf = memoize((file) => {
    return this.hosts.find(({ entry }) => entry === file) ?? new EntryReplay(this.stage, this.asEntry(file));
  });
  definitionsIn(file) {
    return this.needs.provisions.constantsIn(file).map(({ name }) => name);
  }
  referencesIn(file) {
    const known = this.needsAround(file).namedIn(file).filter(({ certainty, name }) => certainty !== "possible" || /^[A-Z][\w:]*$/.test(name));
    const references = known.flatMap(({ name, line, sources, anchors, providers }) => {
      const provider = sources.length > 0 ? anchors[0] ?? sources[0] : void 0;
      return provider === void 0 || providers.includes(file) ? [] : [{ name, line, provider }];
    });
    return references.sort((a, b) => a.line - b.line);
  }
  providersOf(constant) {
    const name = constant.replace(/^::/, "");
    const [need] = this.needs.constants.of("", { name, line: 1, scope: 0 }).filter((each) => each.name === name);
    return (need?.sources.length ? need.sources : need?.providers ?? []).filter(
      (id) => !need?.autoload?.registrars.includes(id)
    );
  }
  allGaps = once(() => gapsOf(this.project, this.files, this.logs));
  reportedGaps = once(() => this.allGaps().filter(({ file }) => this.project.isReported(file)));
  guesses = once(() => {
    const guesses = /* @__PURE__ */ new Map();
    for (const { file, candidates } of this.survey.log.computed)
      guesses.set(file, [...guesses.get(file) ?? [], ...candidates]);
    return guesses;
  });
  unrequiredFiles() {
    const { ownFiles, config } = this.project.layout;
    const guessed = new Set([...this.guesses().values()].flat());
    const isRequired = (file) => guessed.has(file) || this.links.to(file).some(({ from }) => from !== file && this.project.isSource(from));
    return ownFiles.filter(
      (file) => this.project.isSource(file) && !this.project.isTemplate(file) && isWithin(config.directory, file)
    ).filter((file) => !isRequired(file)).map((file) => this.asEntry(file));
  }
  asEntry(file) {
    return {
      file,
      kind: /(^|\/)lib\//.test(file) && this.project.featureOf(file) !== void 0 ? "library" : "program"
    };
  }
};

// src/graph/idioms/idiom.ts
function methodsOf(prefix, receiverOf, methods) {
  return Object.fromEntries(
    Object.entries(methods).map(([names, method]) => [
      prefix + names,
      (site) => {
        const self = receiverOf(site.self);
        return self === void 0 ? void 0 : method(self, site);
      }
    ])
  );
}
function instanceOf(type) {
  return (value) => value instanceof type ? value : void 0;
}
function indexIdioms(tables) {
  const index = /* @__PURE__ */ new Map();
  for (const [key, idiom] of tables.flatMap((table) => Object.entries(table))) {
    const [, prefix = "", names = ""] = /^([^#.]*[#.])(.+)$/.exec(key) ?? [];
    for (const name of names.split(" "))
      index.set(name, (index.get(name) ?? /* @__PURE__ */ new Map()).set(prefix, idiom));
  }
  return index;
}

// src/graph/ruby/disk.ts
import { posix } from "node:path";
var ROOT = "/\u2026/\u2026/\u2026/repository";
function absolutePathOf(path) {
  return path === "" ? ROOT : `${ROOT}/${path}`;
}
function pathInRepository(absolute) {
  const normal = absolute.includes("/.") || absolute.includes("//") ? posix.normalize(absolute) : absolute;
  if (normal !== ROOT && !normal.startsWith(`${ROOT}/`)) return void 0;
  return normal.slice(ROOT.length + 1).replace(/\/$/, "");
}
function expandPath(path, absoluteBase) {
  return posix.resolve(absoluteBase, path);
}
function shown(path) {
  return path.startsWith("/") ? pathInRepository(path) ?? path.replace(/^(\/…)+/, "..") : path;
}

// src/graph/replay/computed-names.ts
function filesFitting({ parts }, from, run) {
  const { project } = run.stage;
  const [first = "", ...rest] = parts;
  const folders = [...run.loadPath.before, ...project.searchOrderFor(project.packageOf(from)), ...run.loadPath.after];
  const starts = first.startsWith("/") ? [pathInRepository(`${first}*`) ?? []].flat() : folders.map((folder) => joinPath(folder, `${first}*`));
  if (parts.join("").replace(/\.rb$/, "").length < 2) return [];
  return starts.flatMap((start2) => {
    const pattern = [start2.slice(0, -1), ...rest];
    if (first === "" && !rest.some((part) => /\w\w/.test(part.replace(/\.rb$/, "")))) return [];
    const files = project.layout.tree.rubyFilesBelow(folderOf(start2));
    return files.filter((file) => fits(file, pattern) || fits(file.slice(0, -".rb".length), pattern));
  });
}
function fits(text, [first = "", ...rest]) {
  let position = text.startsWith(first) ? first.length : -1;
  for (const part of rest) {
    const found = position < 0 ? -1 : text.indexOf(part, position);
    position = found < 0 ? -1 : found + part.length;
  }
  return position >= 0 && text.endsWith(rest.at(-1) ?? "");
}

// src/graph/replay/requests.ts
function request(site, kind, name) {
  const { run, frame, call } = site;
  const isOwnLine = run.reach(call.line, frame);
  const feature = textOf(name);
  if (feature === void 0) {
    noteComputed(site, kind, name);
    return void 0;
  }
  run.log.resolved.add(call);
  const found = resolve(site, kind, feature);
  if (found.is !== "file" && !(found.is === "outside" && isAlwaysThere(site, found.id))) run.risks += 1;
  if (found.is === "absent") {
    const { file, line, rescues, doubt } = run.activation;
    const isGuarded = doubt > 0 || run.idle === "branch" || run.idle === "guard";
    const { path, actual } = found;
    run.log.failures.push({ file, line, feature: shown(feature), path, actual, isGuarded, isOptional: rescues > 0 });
  }
  if (found.is === "absent" || found.is === "unseen") {
    if (!run.idle && kind !== "autoload") run.log.unseen.add(run.activation.file);
    return void 0;
  }
  const made = link(run, kind, found.id, shown(feature), isOwnLine ? call : void 0);
  if (found.is === "file" && found.alias !== void 0) made.alias = found.alias;
  return made;
}
function resolve({ run, frame }, kind, name) {
  const { before, after } = run.loadPath;
  const folder = run.activation.wrapper?.folder;
  return run.stage.resolver.resolve({
    feature: kind === "require_relative" ? besideFile(frame.file, name) : name,
    isExact: kind === "load",
    from: frame.file,
    before: folder === void 0 ? before : [folder, ...before],
    after
  });
}
function besideFile(file, name) {
  const path = name.startsWith("/") ? ".." : joinPath(folderOf(file), name);
  return path.startsWith("..") ? expandPath(name, absolutePathOf(folderOf(file))) : absolutePathOf(path);
}
function isAlwaysThere({ run }, id) {
  const feature = run.stage.project.layout.catalog.feature(id.replace(/^stdlib:/, ""));
  return feature?.id === id && feature.bundledGem === void 0;
}
function noteComputed({ run, frame, call }, kind, name) {
  const isRelative = kind === "require_relative" && name instanceof Sketch && !name.parts[0]?.startsWith("/");
  const full = isRelative ? concatenate([`${absolutePathOf(folderOf(frame.file))}/`, name]) : name;
  const candidates = full instanceof Sketch && run.purpose !== "glance" ? filesFitting(full, frame.file, run) : [];
  const atLoad = !run.idle;
  run.log.computed.push({ file: frame.file, line: call.line, call, candidates, atLoad });
  run.risks += 1;
  if (!atLoad) return;
  run.log.unseen.add(run.activation.file);
  run.hasLoadedUnseen = true;
}

// src/graph/replay/variables.ts
var LoadPath = class extends RubyObject {
  className = "$LOAD_PATH";
};
function readVariable(name, frame, run) {
  if (name === "$LOAD_PATH" || name === "$:") return new LoadPath();
  if (name === "$0" || name === "$PROGRAM_NAME") return programName(run);
  if (run.idle && /^[@$]/.test(name)) return void 0;
  return variablesHolding(name, frame, run)?.get(name);
}
function writeVariable(name, value, frame, run) {
  const variables = run.idle && /^[@$]/.test(name) ? void 0 : variablesHolding(name, frame, run);
  if (variables) run.assign(variables, name, value);
  return value;
}
function variablesHolding(name, frame, run) {
  if (name.startsWith("$")) return run.globals;
  if (name.startsWith("@@")) {
    const module = frame.scope.module.attached ?? frame.scope.module;
    return (module.ancestors().find(({ variables }) => variables.has(name)) ?? module).variables;
  }
  if (!name.startsWith("@")) return localsHolding(name, frame);
  return frame.self instanceof RubyModule || frame.self instanceof Instance ? frame.self.variables : void 0;
}
function programName({ program, purpose }) {
  if (purpose !== "entry") return void 0;
  return program === void 0 ? "/another-program" : absolutePathOf(program);
}

// src/graph/idioms/files.ts
import { posix as posix2 } from "node:path";

// src/graph/ruby/glob.ts
var import_picomatch = __toESM(require_picomatch(), 1);
var MAX_ALTERNATIVES = 256;
var MAX_STARS = 6;
var WILDCARD = /[*?[]/;
function glob(tree, pattern, absoluteBase) {
  const matches2 = expandBraces(pattern)?.map((alternative) => globPlain(tree, alternative, absoluteBase));
  return matches2?.every((paths) => paths !== void 0) ? matches2.flat() : void 0;
}
function expandBraces(pattern) {
  let patterns = [pattern];
  while (patterns.some((each) => /\{[^{}]*\}/.test(each))) {
    patterns = patterns.flatMap((each) => {
      const group = /\{([^{}]*)\}/.exec(each);
      if (!group) return each;
      const [before, after] = [each.slice(0, group.index), each.slice(group.index + group[0].length)];
      return (group[1] ?? "").split(",").map((choice) => before + choice + after);
    });
    if (patterns.length > MAX_ALTERNATIVES) return void 0;
  }
  return [...new Set(patterns)];
}
function globPlain(tree, pattern, absoluteBase) {
  const wildcard = pattern.search(WILDCARD);
  const fixed = wildcard < 0 ? pattern : pattern.slice(0, pattern.lastIndexOf("/", wildcard) + 1);
  const start2 = pathInRepository(expandPath(fixed, absoluteBase));
  if (start2 === void 0 || pattern.split("*").length > MAX_STARS + 1) return void 0;
  if (wildcard < 0) return tree.file(start2) !== void 0 || tree.isFolder(start2) ? [pattern] : [];
  const rest = pattern.slice(fixed.length).replace(/\*\*(?!\/)/g, "*").replace(/\/{2,}/g, "/");
  const wantsFolders = rest.endsWith("/");
  const matches2 = (0, import_picomatch.default)(rest.replace(/\/$/, ""), { noextglob: true, nobrace: true, nonegate: true });
  return tree.walk(start2, rest.includes("**") ? Infinity : rest.split("/").length).filter((path) => !wantsFolders || tree.isFolder(path)).map((path) => start2 === "" ? path : path.slice(start2.length + 1)).filter((path) => matches2(path)).map((path) => fixed + path + (wantsFolders ? "/" : ""));
}

// src/graph/idioms/iteration.ts
var BLOCKS_THAT_RUN_AT_ONCE = {
  "?#each each_pair each_key each_value each_with_index each_with_object reverse_each each_line each_child": runPerhaps,
  "?#map collect flat_map filter_map select filter reject find detect any? all? none? inject reduce": runPerhaps,
  "?#times upto downto with_index sort_by fetch": runPerhaps,
  "?#synchronize open silence_warnings with_warnings": runOnce,
  "Kernel#loop catch": runOnce
};
function iterate(site, list, argsOf = (item) => [item]) {
  const { run, block } = site;
  const results = new List([], list.isOpen);
  let mayHaveEnded = false;
  for (const [index, item] of list.items.slice().entries()) {
    const turn = () => yieldTo(site, argsOf(item, index));
    results.add([mayHaveEnded ? run.perhaps(turn) : turn()]);
    if (run.jump) return new List(results.items, true);
    mayHaveEnded ||= block instanceof Closure && block.mayHaveBroken;
  }
  if (list.isOpen) runPerhaps(site);
  return results;
}
function runPerhaps(site) {
  site.run.perhaps(() => yieldTo(site, void 0));
  return void 0;
}
function runOnce(site) {
  return yieldTo(site, void 0);
}

// src/graph/idioms/files.ts
var FileText = class extends RubyObject {
  constructor(file) {
    super();
    this.file = file;
  }
  file;
  className = "FileText";
};
var WorkingFolder = class {
  path;
};
var FILES = {
  "Kernel#__dir__": ({ frame }) => absolutePathOf(folderOf(frame.file)),
  "Kernel#Pathname": ({ args }) => pathname(args[0]),
  "Pathname.new": ({ args }) => pathname(args[0]),
  "Pathname.pwd getwd": (site) => new Pathname(workingFolder(site)),
  "Pathname.glob": (site) => globbed(site, site.args[0], keywordIn(site.args, "base"), pathname),
  "File.join": ({ args }) => join(args),
  "File.expand_path absolute_path realpath": (site) => expand(site, site.args[0], site.args.slice(1)),
  "File.dirname": ({ args }) => dirname(args[0], args.length > 1 ? args[1] : 1),
  "File.basename": ({ args }) => basename(args[0], args.length > 1 ? args[1] : ""),
  "File.extname": ({ args }) => mapText(args[0], (path) => posix2.extname(path)),
  "File.exist? exists? file? readable? directory?": (site) => exists(site, site.args[0]),
  "File.read binread": (site) => read(site, site.args[0]),
  "IO.read binread": (site) => read(site, site.args[0]),
  "Dir.exist?": (site) => exists({ ...site, name: "directory?" }, site.args[0]),
  "Dir.pwd getwd": workingFolder,
  "Dir.[]": (site) => globbed(site, new List(site.args.filter((arg) => !isOptions(arg))), keywordIn(site.args, "base")),
  "Dir.glob": (site) => globbed(site, site.args[0], keywordIn(site.args, "base")),
  "Dir.children entries each_child foreach": (site) => globbed(site, "*", site.args[0] ?? new Sketch([])),
  "Dir.chdir": changeFolder,
  ...methodsOf("Pathname#", instanceOf(Pathname), {
    "to_s to_path to_str": ({ path }) => path,
    "+ / join": (self, { args }) => pathname(args.reduce(descend, self.path)),
    "dirname parent": ({ path }) => new Pathname(posix2.join(path, "..")),
    basename: ({ path }, { args }) => pathname(basename(path, args.length > 0 ? args[0] : "")),
    extname: ({ path }) => posix2.extname(path),
    cleanpath: ({ path }) => new Pathname(posix2.normalize(path)),
    sub_ext: ({ path }, { args }) => pathname(concatenate([path.slice(0, path.length - posix2.extname(path).length), args[0]])),
    "expand_path realpath": (self, site) => pathname(expand(site, self, site.args)),
    relative_path_from: ({ path }, { args }) => pathname(
      mapText(
        args[0],
        (base) => base.startsWith("/") && path.startsWith("/") ? posix2.relative(base, path) : void 0
      )
    ),
    "exist? file? directory?": (self, site) => exists(site, self),
    read: (self, site) => read(site, self),
    glob: (self, site) => globbed(site, site.args[0], self, (path) => new Pathname(posix2.join(self.path, path))),
    "children each_child": (self, site) => globbed(site, "*", self, (path) => new Pathname(posix2.join(self.path, path)))
  })
};
function workingFolder({ run }) {
  return run.stateOf(WorkingFolder).path ?? absolutePathOf(run.stage.project.packageOf(run.activation.file).root);
}
function pathOf(site, value) {
  const path = textOf(value);
  return path === void 0 ? void 0 : pathInRepository(expandPath(path, workingFolder(site)));
}
function fileAt(site, value) {
  const path = pathOf(site, value);
  return path === void 0 ? void 0 : site.run.stage.project.layout.tree.file(path);
}
function pathname(value) {
  const path = textOf(value);
  return path === void 0 ? value instanceof Sketch ? value : void 0 : new Pathname(path);
}
function mapText(value, map) {
  const text = textOf(value);
  return text === void 0 ? void 0 : map(text);
}
function isOptions(value) {
  return value instanceof RubyObject && value.className === "Hash";
}
function join(parts) {
  const joined = concatenate(flatten(parts).flatMap((part, index) => index === 0 ? [part] : ["/", part]));
  const tidy = (text) => text.replace(/\/{2,}/g, "/");
  return joined instanceof Sketch ? new Sketch(joined.parts.map(tidy)) : typeof joined === "string" ? tidy(joined) : joined;
}
function descend(folder, part) {
  const [base, name] = [textOf(folder), textOf(part)];
  if (base === void 0 || name === void 0) return join([folder, part]);
  return name.startsWith("/") ? name : posix2.join(base, name);
}
function expand(site, path, rest) {
  const base = rest.length > 0 && rest[0] !== null ? textOf(rest[0]) : ".";
  const text = path instanceof Sketch ? path.parts[0] : textOf(path);
  if (!text || text.startsWith("~") || base === void 0 && !text.startsWith("/")) return void 0;
  const from = expandPath(base ?? "", workingFolder(site));
  if (!(path instanceof Sketch)) return expandPath(text, from);
  return new Sketch([expandPath(`${text}*`, from).slice(0, -1), ...path.parts.slice(1)]);
}
function dirname(path, levels) {
  if (typeof levels !== "number" || levels > 20) return void 0;
  return levels <= 0 ? textOf(path) : dirname(
    mapText(path, (text) => posix2.dirname(text)),
    levels - 1
  );
}
function basename(path, suffix) {
  return mapText(
    path,
    (text) => mapText(suffix, (end) => posix2.basename(text, end === ".*" ? posix2.extname(text) : end))
  );
}
function exists(site, value) {
  const path = pathOf(site, value);
  if (path === void 0) return void 0;
  const { tree } = site.run.stage.project.layout;
  if (tree.file(path) !== void 0) return site.name !== "directory?";
  return tree.isFolder(path) ? site.name !== "file?" : void 0;
}
function read(site, path) {
  const file = fileAt(site, path);
  return file === void 0 ? void 0 : new FileText(file);
}
function globbed(site, patterns, base, wrap = (path) => path) {
  const from = base === void 0 ? "." : textOf(base);
  const { tree } = site.run.stage.project.layout;
  const found = new List();
  for (const pattern of flatten([patterns]).map(textOf)) {
    const paths = from === void 0 || pattern === void 0 ? void 0 : glob(tree, pattern, expandPath(from, workingFolder(site)));
    if (paths) found.add(paths.map(wrap));
    else found.isOpen = true;
  }
  if (site.block !== null) iterate(site, found);
  return found;
}
function changeFolder(site) {
  const state = site.run.stateOf(WorkingFolder);
  const previous = state.path;
  if (site.block === null) return void 0;
  state.path = expandPath(textOf(site.args[0]) ?? "/", workingFolder(site));
  const value = yieldTo(site, [state.path]);
  state.path = previous;
  return value;
}

// src/graph/idioms/wrapped-loads.ts
var WRAPPED_LOADS = {
  "Capsule.new load": (site) => runScript(site, newModule(site.run, "", "module"), site.args[0]),
  "Script.new load": (site) => runScript(site, newModule(site.run, "", "module"), site.args[0]),
  "WrapInModule.wrap_file": (site) => runScript(site, site.args[0], site.args[1])
};
function evaluateText({ run }, text, module) {
  if (!(text instanceof FileText)) return void 0;
  const scope = module ? { module, parent: run.topScope, id: 0 } : run.topScope;
  follow(run, link(run, "eval", text.file, text.file), { scope, wrapper: run.activation.wrapper });
  return void 0;
}
function wrapperFor(run, wrap) {
  const module = wrap instanceof RubyModule ? wrap : newModule(run, "", "module");
  return { scope: { module, parent: run.topScope, id: 0 } };
}
function wrappedIn(run, wrapper, { to }) {
  return isWithin(wrapper.folder, to) ? { ...wrapperFor(run, wrapper.module), wrapper } : void 0;
}
function runScript(site, module, path) {
  const { run } = site;
  const file = fileAt(site, path);
  if (file === void 0 || !file.endsWith(".rb") || !(module instanceof RubyModule)) return void 0;
  const wrapper = { module, folder: folderOf(file) };
  follow(run, link(run, "eval", file, file), { ...wrapperFor(run, module), wrapper });
  return module;
}

// src/graph/idioms/loading.ts
var LOADING = {
  "Kernel#require": (site) => requireFeature(site, "require", site.args[0]),
  "Kernel#require_relative": (site) => requireFeature(site, "require_relative", site.args[0]),
  "Kernel#load": load,
  "Kernel#autoload": (site) => autoload(site, site.frame.scope.module, site.args[0], site.args[1]),
  "Module#autoload": (site) => {
    const owner = site.self instanceof RubyModule && site.self.name !== "Kernel" ? site.self : site.frame.scope.module;
    return site.args.length === 2 ? autoload(site, owner, site.args[0], site.args[1]) : void 0;
  },
  "$LOAD_PATH#unshift prepend insert": (site) => addToLoadPath(site, "before"),
  "$LOAD_PATH#<< push append concat": (site) => addToLoadPath(site, "after"),
  // A folder is added "unless it is there", and either way it is there afterwards.
  "$LOAD_PATH#include? member?": () => false,
  "?#*": helperNamedAfterFolder
};
function requireFeature(site, kind, name) {
  if (site.args.length === 0) return void 0;
  const link2 = request(site, kind, name);
  const { wrapper } = site.run.activation;
  if (link2) follow(site.run, link2, wrapper && wrappedIn(site.run, wrapper, link2));
  return void 0;
}
function autoload(site, owner, constant, feature) {
  const link2 = request(site, "autoload", feature);
  const name = textOf(constant);
  if (link2 && name !== void 0 && !site.run.idle) registerAutoload(site.run, owner.attached ?? owner, name, link2.to);
  return null;
}
function declaredLoader(kind) {
  return (site) => {
    const { args, self, frame } = site;
    if (kind === "load") return load({ ...site, args: args.slice(0, 1) });
    if (kind !== "autoload") {
      for (const name of flatten(args)) requireFeature(site, kind, name);
      return void 0;
    }
    const owner = self instanceof RubyModule ? self : frame.scope.module;
    return autoload(site, owner, args.length > 1 ? args[0] : void 0, args[args.length > 1 ? 1 : 0]);
  };
}
function load(site) {
  const { run, frame, args } = site;
  const isOwnMethod = run.object.methods.has("load") || args[0] === void 0 && frame.self !== run.main && run.idle;
  if (args.length === 0 || isOwnMethod) return void 0;
  const link2 = request(site, "load", args[0]);
  const { wrapper } = run.activation;
  if (link2 && args.length > 1 && truthOf(args[1]) !== false) follow(run, link2, wrapperFor(run, args[1]));
  else if (link2) follow(run, link2, wrapper && wrappedIn(run, wrapper, link2));
  return void 0;
}
function addToLoadPath(site, where) {
  const { run, args } = site;
  const folders = textsOf(args).flatMap((path) => pathInRepository(expandPath(path, workingFolder(site))) ?? []);
  if (run.idle && run.idle !== "method") return new LoadPath();
  const others = run.loadPath[where].filter((folder) => !folders.includes(folder));
  run.loadPath[where] = where === "before" ? [...folders, ...others] : [...others, ...folders];
  run.progress += 1;
  return new LoadPath();
}
function helperNamedAfterFolder(site) {
  const name = site.name.startsWith("require_") ? textOf(site.args[0]) : void 0;
  if (name === void 0) return void 0;
  const folder = site.name.slice("require_".length);
  const features = [`${folder.replaceAll("_", "/")}/${name}`, `${folder}/${name}`];
  const feature = features.find((each) => site.run.stage.resolver.isOwn(each));
  return feature === void 0 ? void 0 : requireFeature(site, "require", feature);
}

// src/graph/replay/definitions.ts
function runOpen(code, frame, run) {
  const { target, kind } = code;
  const owner = ownerOf(target, frame, run);
  const superclass = code.superclass && run.evaluate(code.superclass, frame);
  run.reach(target.line, frame);
  const name = target.path.at(-1) ?? "";
  const module = owner && !run.idle ? openModule(run, owner, name, code) : detached(owner, name, kind);
  if (!run.idle && (code.superclass ?? stepsOf(code.body).some(isContent))) module.contributors.add(frame.file);
  if (superclass instanceof RubyModule && !module.superclass && !run.idle && superclass !== run.object) {
    module.inherit(superclass);
    const call = { is: "call", name: "inherited", args: [], line: target.line };
    const site = { run, frame, call, name: call.name, self: superclass, args: [module], block: null };
    run.stage.onInherit(site, module);
    callHook(site, superclass, site.name, site.args);
  }
  const scope = { module, parent: frame.scope, id: code.scope };
  const scopes = run.scopes.get(frame.file);
  if (scopes && owner && !run.idle) scopes[code.scope] ??= scope;
  return run.evaluate(code.body, { ...bodyFrame(frame.file, module, scope), invocation: frame.invocation });
}
function runSingleton(code, frame, run) {
  const of = run.evaluate(code.of, frame);
  const module = of instanceof RubyModule ? of.singleton : new RubyModule("", "class");
  const scope = { module, parent: frame.scope, id: frame.scope.id };
  return run.evaluate(code.body, { ...bodyFrame(frame.file, module, scope), invocation: frame.invocation });
}
function runDefine({ target, value }, frame, run) {
  const owner = ownerOf(target, frame, run);
  const result = run.evaluate(value, frame);
  run.reach(target.line, frame);
  if (owner) defineConstant(run, owner, target.path.at(-1) ?? "", result);
  return result;
}
function defineConstant(run, owner, name, value) {
  if (run.idle) return;
  const binding = (owner.attached ?? owner).binding(name);
  if (value instanceof RubyModule && value.name === "") {
    value.name = binding.name;
    value.contributors.add(run.activation.file);
  }
  noteDefiner(run, binding);
  settle(run, binding, binding.state !== "unset" && run.activation.doubt > 0 ? either([binding.value, value]) : value);
}
function runDef(def, frame, run) {
  const receiver = def.on && run.evaluate(def.on, frame);
  const owner = def.on ? receiver instanceof RubyModule ? receiver.singleton : void 0 : frame.definee;
  const { file, scope } = frame;
  if (owner && !run.idle) {
    const isContested = run.activation.doubt > 0 && owner.methods.has(def.name) && !def.loads;
    defineMethod(run, owner, def.name, isContested ? void 0 : { def, file, scope });
  }
  if (def.loads && run.purpose !== "entry") {
    const self = owner && (owner.attached ?? new Instance(owner));
    run.postpone("method", new Closure(routineOf(def), bodyFrame(file, self, scope), true));
  }
  return void 0;
}
function defineMethod(run, owner, name, body) {
  if (run.idle) return;
  const { file } = run.activation;
  const earlier = owner.methods.get(name)?.definedBy ?? [];
  owner.methods.set(name, { definedBy: earlier.includes(file) ? earlier : [...earlier, file], body });
}
function ownerOf(target, frame, run) {
  if (!target.root && target.path.length === 1) return frame.scope.module.attached ?? frame.scope.module;
  const owner = readConstant(target, frame, run, target.path.length - 1);
  return owner instanceof RubyModule ? owner : void 0;
}
function openModule(run, owner, name, { kind }) {
  if (owner === run.object && name === "Object") return owner;
  find(run, [owner], name, kind === "class");
  const binding = owner.binding(name);
  const standIn = owner.standIns.get(name);
  if (standIn && binding.state === "unset") standIn.isForeign = run.stage.names.isForeign(binding.name);
  const module = binding.value instanceof RubyModule ? binding.value : standIn ?? newModule(run, binding.name, kind);
  if (module.kind === "unknown") module.kind = kind;
  noteDefiner(run, binding);
  settle(run, binding, module);
  return module;
}
function detached(owner, name, kind) {
  const known = owner?.constants.get(name)?.value;
  return known instanceof RubyModule ? known : new RubyModule(owner?.nameOf(name) ?? "", kind);
}
function noteDefiner({ activation: { file, line } }, { definers }) {
  if (!definers.has(file)) definers.set(file, line);
}
function isContent(step) {
  return !/^(open|define|literal)$/.test(step.is) && !looksLikeLoad(step) && !(step.is === "call" && step.name === "private_constant");
}

// src/graph/ruby/inflection.ts
function camelize(path) {
  return path.replace(
    /(^|_|\/)([^_/])/g,
    (_, gap, letter) => (gap === "/" ? "::" : "") + letter.toUpperCase()
  );
}
function underscore(constant) {
  return constant.replaceAll("::", "/").replace(/(?<=[A-Z])(?=[A-Z][a-z])|(?<=[a-z\d])(?=[A-Z])/g, "_").replaceAll("-", "_").toLowerCase();
}

// src/graph/frameworks/active-support.ts
var State = class {
  /** The blocks of `autoload_under`, `autoload_at` and `eager_autoload` that are running. */
  sections = [];
  eagerConstants = /* @__PURE__ */ new Map();
  includedBlocks = /* @__PURE__ */ new Map();
  /** The classes that each concern has set up. */
  applied = /* @__PURE__ */ new Map();
  loadHooks = /* @__PURE__ */ new Map();
  loadedBases = /* @__PURE__ */ new Map();
};
var ACTIVE_SUPPORT = {
  ...methodsOf("ActiveSupport::Autoload#", instanceOf(RubyModule), {
    autoload: autoloadByName,
    "autoload_under autoload_at eager_autoload": (module, site) => {
      const { sections } = site.run.stateOf(State);
      sections.push({ module, kind: site.name, path: site.args[0] });
      yieldTo(site, []);
      sections.pop();
      return void 0;
    },
    "eager_load!": (module, { run }) => {
      for (const name of run.stateOf(State).eagerConstants.get(module) ?? []) constantIn(run, module, name);
      return void 0;
    }
  }),
  ...methodsOf("ActiveSupport::Concern#", instanceOf(RubyModule), {
    "included prepended": (module, { run, block }) => {
      if (block instanceof Closure) append(run.stateOf(State).includedBlocks, module, block);
      return void 0;
    },
    class_methods: (module, { run, block }) => {
      const binding = module.binding("ClassMethods");
      const methods = binding.value instanceof RubyModule ? binding.value : new RubyModule(binding.name, "module");
      Object.assign(binding, { value: methods, state: "set" });
      return block instanceof Closure ? runBlock(run, block, [], { self: methods, definee: methods }) : void 0;
    }
  }),
  "ActiveSupport.on_load": (site) => {
    const { loadHooks, loadedBases } = site.run.stateOf(State);
    const name = textOf(site.args[0]);
    if (name === void 0 || !(site.block instanceof Closure) || site.run.idle) return void 0;
    append(loadHooks, name, site.block);
    for (const base of loadedBases.get(name) ?? []) runLoadHook(site, site.block, base);
    return void 0;
  },
  "ActiveSupport.run_load_hooks": (site) => {
    const { loadHooks, loadedBases } = site.run.stateOf(State);
    const name = textOf(site.args[0]);
    if (name === void 0 || site.run.idle) return void 0;
    append(loadedBases, name, site.args[1]);
    for (const hook of loadHooks.get(name)?.slice() ?? []) runLoadHook(site, hook, site.args[1]);
    return void 0;
  },
  "Kernel#suppress": (site) => {
    const rescues = site.args.some((error) => error instanceof RubyModule && error.name === "LoadError") ? 1 : 0;
    site.run.activation.rescues += rescues;
    yieldTo(site, []);
    site.run.activation.rescues -= rescues;
    return void 0;
  },
  ...methodsOf("Module#", instanceOf(RubyModule), {
    "mattr_accessor cattr_accessor mattr_reader cattr_reader class_attribute": (module, site) => {
      for (const name of textsOf(site.args)) {
        for (const method of [name, `${name}=`]) defineMethod(site.run, module.singleton, method);
      }
      return yieldTo(site, []);
    },
    delegate: (module, { run, args }) => {
      if (keywordIn(args, "prefix") === void 0) for (const name of textsOf(args)) defineMethod(run, module, name);
      return void 0;
    }
  })
};
function applyConcern({ run }, base, mixin) {
  if (!isConcern(mixin) || isConcern(base)) return;
  const state = run.stateOf(State);
  for (const concern of mixin.lineage.filter(isConcern).reverse()) {
    const classMethods = concern.constants.get("ClassMethods")?.value;
    const applied = state.applied.get(concern) ?? [];
    if (base.ancestors().some((ancestor) => applied.includes(ancestor))) continue;
    append(state.applied, concern, base);
    if (classMethods instanceof RubyModule) base.singleton.mixIn(classMethods, "include");
    for (const block of state.includedBlocks.get(concern) ?? [])
      runBlock(run, block, [base], { self: base, definee: base });
  }
}
function isConcern(module) {
  return module.singleton.lineage.some(({ name }) => name === "ActiveSupport::Concern");
}
function autoloadByName(module, site) {
  const state = site.run.stateOf(State);
  const section = (kind) => state.sections.findLast((each) => each.module === module && each.kind === kind);
  const name = textOf(site.args[0]);
  if (name === void 0) return autoload(site, module, name, site.args[1]);
  if (section("eager_autoload")) append(state.eagerConstants, module, name);
  const derived = underscore([module.name, textOf(section("autoload_under")?.path) ?? [], name].flat().join("::"));
  return autoload(site, module, name, site.args.length > 1 ? site.args[1] : section("autoload_at")?.path ?? derived);
}
function runLoadHook({ run }, hook, base) {
  runBlock(run, hook, [base], { self: base, definee: base instanceof RubyModule ? base : void 0 });
}

// src/graph/frameworks/bundler.ts
var BUNDLER = {
  "Bundler.require": requireGroups,
  "Bundler.root": ({ run }) => {
    const bundle = run.stage.project.bundleOf(run.activation.file);
    return bundle && new Pathname(absolutePathOf(bundle.folder));
  }
};
function requireGroups({ run, args }) {
  const { project } = run.stage;
  const bundle = project.bundleOf(run.activation.file);
  const groups = args.length === 0 ? ["default"] : flatten(args).map(textOf);
  const ownGems = (bundle?.gemspecs ?? []).flatMap(
    ({ folder, file, line }) => project.packageOf(joinPath(folder, "*")).gemspecs.map(({ name }) => ({ name, file, line, groups: ["default"], conditional: false }))
  );
  for (const gem of [...ownGems, ...bundle?.gems ?? []]) {
    const isNamed = gem.groups.some((group) => groups.includes(group));
    if (isNamed && !gem.conditional) requireGem(run, gem);
    else if (isNamed || groups.includes(void 0)) run.perhaps(() => requireGem(run, gem));
  }
  return void 0;
}
function requireGem(run, { name, features, file, line }) {
  const { resolver } = run.stage;
  const resolve2 = (feature) => {
    const found = resolver.resolve({ feature, isExact: false, from: run.activation.file, ...run.loadPath });
    return found.is === "file" || found.is === "outside" ? found.id : void 0;
  };
  const nested = name.replaceAll("-", "/");
  const isNested = resolve2(name)?.startsWith("gem:") && resolve2(nested)?.startsWith("gem:") === false;
  for (const feature of features ?? [isNested ? nested : name]) {
    const id = resolve2(feature);
    if (id !== void 0) follow(run, Object.assign(link(run, "require", id, feature), { declaredAt: { file, line } }));
  }
  return void 0;
}

// src/graph/frameworks/zeitwerk.ts
var Loaders = class {
  all = [];
  /** `for_gem` gives the same loader each time that one file calls it. */
  ofGems = /* @__PURE__ */ new Map();
};
var Loader = class extends RubyObject {
  constructor(run) {
    super();
    this.run = run;
    run.stateOf(Loaders).all.push(this);
  }
  run;
  className = "Zeitwerk::Loader";
  roots = /* @__PURE__ */ new Map();
  ignored = /* @__PURE__ */ new Set();
  collapsed = /* @__PURE__ */ new Set();
  notEager = /* @__PURE__ */ new Set();
  inflections = /* @__PURE__ */ new Map();
  doneRoots = /* @__PURE__ */ new Set();
  setUpBy;
  setUp() {
    if (this.run.idle) return;
    this.setUpBy ??= this.run.activation.file;
    for (const [root, namespace] of this.roots) {
      if (this.doneRoots.has(root) || this.ignored.has(root)) continue;
      this.doneRoots.add(root);
      if (this.run.purpose !== "entry") this.linkAll(root);
      this.register(root, namespace);
    }
  }
  eagerLoad(within) {
    for (const [root, namespace] of this.run.idle ? [] : this.roots) this.loadAll(root, namespace, within);
  }
  register(folder, namespace) {
    const { tree } = this.run.stage.project.layout;
    for (const path of this.entriesOf(folder).sort((a, b) => Number(tree.isFolder(a)) - Number(tree.isFolder(b)))) {
      const name = this.constantFor(path);
      const file = tree.file(path);
      const binding = registerAutoload(this.run, namespace, name, file, this.setUpBy);
      if (binding.autoload) binding.autoload.isManaged = true;
      if (file !== void 0) continue;
      if (binding.value instanceof RubyModule) this.register(path, binding.value);
      else (binding.whenDefined ??= []).push((module) => this.register(path, module));
    }
  }
  linkAll(folder) {
    for (const path of this.entriesOf(folder)) {
      const file = this.run.stage.project.layout.tree.file(path);
      if (file === void 0) this.linkAll(path);
      else if (file !== this.run.activation.file) link(this.run, "autoload", file, file);
    }
  }
  loadAll(folder, namespace, within) {
    for (const path of this.entriesOf(folder)) {
      const isWanted = within === void 0 || `${path}/`.startsWith(`${within}/`) || within.startsWith(`${path}/`);
      if (!isWanted || this.notEager.has(path) || this.notEager.has(folder)) continue;
      const value = constantIn(this.run, namespace, this.constantFor(path));
      if (value instanceof RubyModule && !path.endsWith(".rb")) this.loadAll(path, value, within);
    }
  }
  /** The Ruby files and the folders of them that stand for the constants of one namespace. */
  entriesOf(folder) {
    const { tree } = this.run.stage.project.layout;
    return tree.namesIn(folder).flatMap((name) => {
      const path = folder === "" ? name : `${folder}/${name}`;
      if (name.startsWith(".") || this.ignored.has(path) || this.roots.has(path)) return [];
      if (tree.file(path) !== void 0) return name.endsWith(".rb") ? [path] : [];
      if (tree.realPath(path) !== path || this.firstFileIn(path) === void 0) return [];
      return this.collapsed.has(path) ? this.entriesOf(path) : [path];
    });
  }
  /** An inflector can be any code, so where the file spells the name in its own way, the file is believed. */
  constantFor(path) {
    const stem = baseName(path).replace(/\.rb$/, "");
    const { sources } = this.run.stage.project.layout;
    const sample = sources.get(path) ?? sources.get(`${path}.rb`) ?? sources.get(this.firstFileIn(path) ?? "");
    const spellings = (sample?.defines ?? []).flatMap((name) => name.split("::")).filter((name) => squash(name) === squash(stem));
    const usual = camelize(stem);
    return this.inflections.get(stem) ?? (spellings.includes(usual) ? usual : spellings[0] ?? usual);
  }
  firstFileIn(folder) {
    const { tree } = this.run.stage.project.layout;
    const paths = tree.namesIn(folder).map((name) => `${folder}/${name}`);
    return paths.find((path) => path.endsWith(".rb")) ?? tree.walk(folder).find((path) => path.endsWith(".rb"));
  }
};
var ZEITWERK = {
  "Zeitwerk::Loader.new": ({ run }) => new Loader(run),
  "Zeitwerk::Loader.for_gem for_gem_extension": ({ run, frame, name, args: [namespace] }) => {
    const { ofGems } = run.stateOf(Loaders);
    const loader = ofGems.get(frame.file) ?? new Loader(run);
    loader.roots.set(
      folderOf(frame.file),
      name !== "for_gem" && namespace instanceof RubyModule ? namespace : run.object
    );
    ofGems.set(frame.file, loader);
    return loader;
  },
  "Zeitwerk::Loader.eager_load_all": ({ run }) => {
    for (const loader of run.stateOf(Loaders).all) loader.eagerLoad();
    return void 0;
  },
  ...methodsOf("Zeitwerk::Loader#", instanceOf(Loader), {
    push_dir: (loader, site) => {
      const [folder, namespace] = [pathOf(site, site.args[0]), keywordIn(site.args, "namespace")];
      if (folder === void 0) site.run.gap("computed-name", "the folder that it hands to Zeitwerk is computed");
      else loader.roots.set(folder, namespace instanceof RubyModule ? namespace : site.run.object);
      return void 0;
    },
    ignore: (loader, site) => addPaths(loader.ignored, site),
    collapse: (loader, site) => addPaths(loader.collapsed, site),
    do_not_eager_load: (loader, site) => addPaths(loader.notEager, site),
    inflector: (loader) => loader,
    inflect: (loader, { args: [table] }) => {
      for (const [stem, name] of table instanceof Table ? table.pairs.map(textsOf) : []) {
        if (stem !== void 0 && name !== void 0) loader.inflections.set(stem, name);
      }
      return void 0;
    },
    setup: (loader) => (loader.setUp(), void 0),
    eager_load: (loader) => (loader.eagerLoad(), void 0),
    eager_load_dir: (loader, site) => (loader.eagerLoad(pathOf(site, site.args[0]) ?? "\0"), void 0)
  })
};
function addPaths(paths, site) {
  const { tree } = site.run.stage.project.layout;
  for (const match of textsOf(site.args).flatMap((pattern) => glob(tree, pattern, workingFolder(site)) ?? [])) {
    paths.add(pathOf(site, match) ?? match);
  }
  return void 0;
}

// src/graph/frameworks/rails.ts
var Engine = class extends RubyObject {
  constructor(run, root) {
    super();
    this.root = root;
    this.loader = new Loader(run);
  }
  root;
  className = "Rails::Engine";
  /** What the program adds to the folders that are autoloaded. */
  extraPaths = new List();
  loader;
  initializers = [];
  afterwards = [];
  loadsEagerly = false;
};
var Autoloaders = class extends RubyObject {
  className = "Rails::Autoloaders";
};
var Engines = class {
  byRoot = /* @__PURE__ */ new Map();
  byClass = /* @__PURE__ */ new Map();
  booted = /* @__PURE__ */ new Set();
  /** The application that is booting, or that booted last. */
  application;
};
var ENGINE_METHODS = {
  config: (engine) => engine,
  root: ({ root }) => new Pathname(absolutePathOf(root)),
  configure: (engine, { run, block }) => block instanceof Closure ? runBlock(run, block, [], { self: engine }) : void 0,
  initializer: ({ initializers }, { block }) => remember(initializers, block),
  "initialize!": initialize,
  "eager_load!": ({ loader }) => (loader.eagerLoad(), void 0)
};
var RAILS = {
  "Rails.root": ({ run }) => {
    const application = applicationOf(run);
    return application && new Pathname(absolutePathOf(application.root));
  },
  "Rails.application configuration": ({ run }) => applicationOf(run),
  "Rails.groups": () => new List(["default"], true),
  "Rails.autoloaders": ({ run }) => applicationOf(run) && new Autoloaders(),
  "Rails::Autoloaders#main once": ({ run }) => applicationOf(run)?.loader,
  "Rails::Autoloaders#each": (site) => yieldTo(site, [applicationOf(site.run)?.loader]),
  "Kernel#require_dependency": requireDependency,
  ...Object.fromEntries(
    ["Rails::Application.", "Rails::Engine."].flatMap(
      (prefix) => Object.entries(ENGINE_METHODS).map(([names, method]) => [
        prefix + names,
        (site) => {
          const engine = site.run.stateOf(Engines).byClass.get(site.self);
          return engine && method(engine, site);
        }
      ])
    )
  ),
  ...methodsOf("Rails::Engine#", instanceOf(Engine), {
    ...ENGINE_METHODS,
    "autoload_paths eager_load_paths autoload_once_paths": ({ extraPaths }) => extraPaths,
    "autoload_paths= eager_load_paths= autoload_once_paths=": ({ extraPaths }, { args }) => (extraPaths.add(flatten(args)), void 0),
    "autoload_lib autoload_lib_once": ({ root, extraPaths, loader }, { args }) => {
      extraPaths.add([absolutePathOf(joinPath(root, "lib"))]);
      for (const name of textsOf([keywordIn(args, "ignore")])) loader.ignored.add(joinPath(root, `lib/${name}`));
      return void 0;
    },
    "paths reloader": (engine) => engine,
    add: ({ root, extraPaths }, { args }) => {
      const isAutoloaded = ["eager_load", "autoload", "autoload_once"].some(
        (option) => keywordIn(args, option) === true
      );
      if (isAutoloaded) extraPaths.add(textsOf(args.slice(0, 1)).map((path) => absolutePathOf(joinPath(root, path))));
      return void 0;
    },
    "eager_load=": (engine, { run, args }) => engine.loadsEagerly = run.isCertain && args[0] === true,
    "to_prepare after_initialize": ({ afterwards }, { block }) => remember(afterwards, block)
  })
};
function setUpEngine({ run, frame }, subclass) {
  const parent = subclass.superclass?.name;
  if (parent !== "Rails::Application" && parent !== "Rails::Engine" || subclass.name === "Rails::Application") return;
  const isApplication = parent === "Rails::Application";
  const marker = isApplication ? "config/application.rb" : "lib";
  const root = rootAbove(frame.file, (folder) => exists2(run, joinPath(folder, marker)));
  if (root === void 0) return;
  const engine = engineAt(run, root);
  run.stateOf(Engines).byClass.set(subclass, engine);
  if (isApplication) run.stateOf(Engines).application = engine;
  else setUpAutoloads(run, engine);
}
function exists2(run, path) {
  const { tree } = run.stage.project.layout;
  return tree.isFolder(path) || tree.file(path) !== void 0;
}
function rootAbove(file, isRoot) {
  for (let folder = folderOf(file); ; folder = folderOf(folder)) {
    if (isRoot(folder)) return folder;
    if (folder === "") return void 0;
  }
}
function engineAt(run, root) {
  const { byRoot } = run.stateOf(Engines);
  const engine = byRoot.get(root) ?? new Engine(run, root);
  byRoot.set(root, engine);
  return engine;
}
function applicationOf(run) {
  const { root, isRailsApp } = run.stage.project.packageOf(run.activation.file);
  return isRailsApp ? engineAt(run, root) : run.stateOf(Engines).application;
}
function remember(blocks, block) {
  if (block instanceof Closure) blocks.push(block);
  return void 0;
}
function initialize(application, site) {
  const { run } = site;
  const state = run.stateOf(Engines);
  if (run.idle || state.booted.has(application)) return void 0;
  const engines = [
    ...[...state.byRoot.values()].filter((engine) => engine !== application && !state.booted.has(engine)),
    application
  ];
  for (const engine of engines) state.booted.add(engine);
  for (const file of rubyFilesIn(run, joinPath(application.root, "config/environments"))) {
    run.perhaps(() => (follow(run, link(run, "require", file, file)), void 0));
  }
  for (const engine of engines) setUpAutoloads(run, engine);
  for (const engine of engines) {
    for (const file of rubyFilesIn(run, joinPath(engine.root, "config/initializers")))
      follow(run, link(run, "load", file, file));
    for (const block of engine.initializers) runBlock(run, block, [application], { self: engine });
  }
  for (const engine of engines) {
    setUpAutoloads(run, engine);
    for (const block of engine.afterwards) runBlock(run, block, [application]);
    if (application.loadsEagerly) engine.loader.eagerLoad();
    const routes = run.stage.project.layout.tree.file(joinPath(engine.root, "config/routes.rb"));
    if (routes !== void 0) follow(run, link(run, "load", routes, routes));
  }
  return void 0;
}
function setUpAutoloads(run, { root, extraPaths, loader }) {
  const { tree, revision } = run.stage.project.layout;
  const roots = [root, ...packsOf(root, revision.files.keys())];
  const extra = textsOf([extraPaths]).flatMap(
    (path) => path.startsWith("/") ? pathInRepository(path) ?? [] : joinPath(root, path)
  );
  for (const folder of [...roots.flatMap((each) => defaultAutoloadPaths(each, tree)), ...extra]) {
    if (!loader.roots.has(folder)) loader.roots.set(folder, run.object);
    if (!run.loadPath.after.includes(folder)) run.loadPath.after = [...run.loadPath.after, folder];
  }
  loader.setUp();
}
function rubyFilesIn(run, folder) {
  const { tree } = run.stage.project.layout;
  return tree.walk(folder).filter((path) => path.endsWith(".rb")).sort().flatMap((path) => tree.file(path) ?? []);
}
function requireDependency(site) {
  const { run, args } = site;
  const name = textOf(args[0])?.replace(/\.rb$/, "");
  const folders = [...run.stateOf(Engines).byRoot.values()].flatMap(({ loader }) => [...loader.roots.keys()]);
  const file = folders.map((folder) => joinPath(folder, `${name ?? ""}.rb`)).find((path) => exists2(run, path));
  return requireFeature(site, "require", name === void 0 || file === void 0 ? args[0] : absolutePathOf(file));
}

// src/graph/idioms/collections.ts
var COLLECTIONS = {
  "Kernel#Array": ({ args: [value] }) => value instanceof List ? value : new List(value === null || value === void 0 ? [] : [value], value === void 0),
  ...methodsOf("Array#", instanceOf(List), {
    "each each_entry": (list, site) => withBlock(site, list, () => (iterate(site, list), list)),
    reverse_each: (list, site) => withBlock(site, reversed(list), () => iterate(site, reversed(list))),
    each_with_index: (list, site) => withBlock(site, void 0, () => iterate(site, list, (item, index) => [item, index])),
    each_with_object: (list, site) => (iterate(site, list, (item) => [item, site.args[0]]), site.args[0]),
    "map collect": (list, site) => withBlock(site, void 0, () => iterate(site, list)),
    "map! collect!": (list, site) => replace(list, iterate(site, list)),
    flat_map: (list, site) => flattened(iterate(site, list)),
    "select filter find_all reject": (list, site) => sieve(list, iterate(site, list).items, site.name !== "reject"),
    "select! reject! delete_if": (list, site) => replace(list, sieve(list, iterate(site, list).items, site.name === "select!")),
    "grep grep_v": grep,
    "sort sort_by": (list, site) => sorted(list, site),
    "sort! sort_by!": (list, site) => replace(list, sorted(list, site)),
    reverse: reversed,
    "flatten flatten!": (list, { name }) => name === "flatten" ? flattened(list) : replace(list, flattened(list)),
    compact: ({ items, isOpen }) => new List(
      items.filter((item) => item !== null),
      isOpen
    ),
    "to_a to_ary to_set uniq dup clone entries": ({ items, isOpen }) => new List([...items], isOpen),
    "+ |": (list, { args: [other] }) => other instanceof List ? new List([...list.items, ...other.items], list.isOpen || other.isOpen) : new List([...list.items], true),
    "-": (list, { args: [other] }) => sieve(
      list,
      list.items.map((item) => includes(other, item)),
      false
    ),
    "include? member?": (list, { args }) => includes(list, args[0]),
    "<< push append": (list, site) => add(list, site, new List(site.args), "back"),
    "unshift prepend": (list, site) => add(list, site, new List(site.args), "front"),
    concat: (list, site) => add(list, site, flattened(new List(site.args)), "back"),
    "[] at": (list, { args }) => args.length === 1 ? itemAt(list, args[0]) : void 0,
    "first last": (list, { name, args }) => args.length === 0 ? itemAt(list, name === "first" ? 0 : -1) : void 0,
    "empty?": ({ items, isOpen }) => items.length > 0 ? false : isOpen ? void 0 : true,
    join: (list, { args }) => concatenate(flatten([list]).flatMap((item, index) => index > 0 ? [...args, item] : [item])),
    "*": (list, site) => {
      if (/!$|^(pop|shift|clear|replace|insert|delete.*|keep_if|fill|\[\]=)$/.test(site.name))
        replace(list, new List([], true));
      return send({ ...site, self: void 0 });
    }
  }),
  ...methodsOf("Hash#", instanceOf(Table), {
    "each each_pair": (table, site) => (iterate(site, pairsOf(table)), table),
    each_key: (table, site) => iterate(site, columnOf(table, 0)),
    each_value: (table, site) => iterate(site, columnOf(table, 1)),
    map: (table, site) => iterate(site, pairsOf(table)),
    keys: (table) => columnOf(table, 0),
    values: (table) => columnOf(table, 1),
    "[] fetch": (table, { args }) => table.get(args[0]),
    "key? has_key? include?": (table, { args }) => table.has(args[0]) || void 0,
    "[]=": (table, { run, args }) => {
      if (!run.idle) table.set(args[0], run.activation.doubt > 0 ? void 0 : args[1]);
      return args[1];
    },
    "*": (table, site) => {
      if (/!$|^(delete.*|clear|replace|update|store)$/.test(site.name)) table.forget();
      return send({ ...site, self: void 0 });
    }
  })
};
function withBlock({ block }, otherwise, action) {
  return block === null ? otherwise : action();
}
function replace(list, { items, isOpen }) {
  return Object.assign(list, { items, isOpen });
}
function reversed({ items, isOpen }) {
  return new List(items.toReversed(), isOpen);
}
function flattened(list) {
  const items = flatten([list]);
  return new List(
    items.filter((item) => item !== void 0),
    items.includes(void 0)
  );
}
function sieve(list, verdicts, wanted) {
  const truths = list.items.map((_, index) => truthOf(verdicts[index]));
  return new List(
    list.items.filter((_, index) => truths[index] === wanted),
    list.isOpen || truths.includes(void 0)
  );
}
function grep(list, site) {
  const verdicts = list.items.map(
    (item) => send({ ...site, self: site.args[0], name: "===", args: [item], block: null })
  );
  const kept = sieve(list, verdicts, site.name === "grep");
  return withBlock(site, kept, () => iterate(site, kept));
}
function sorted(list, site) {
  const keys = (site.name.startsWith("sort_by") ? iterate(site, list) : list).items.map(textOf);
  const order = [...list.items.keys()];
  if (!keys.includes(void 0))
    order.sort((a, b) => Number((keys[a] ?? "") > (keys[b] ?? "")) - Number((keys[a] ?? "") < (keys[b] ?? "")));
  return new List(
    order.map((index) => list.items[index]),
    list.isOpen
  );
}
function includes(list, wanted) {
  if (!(list instanceof List)) return void 0;
  const answers = list.items.map((item) => areEqual(item, wanted));
  return answers.includes(true) || (list.isOpen || answers.includes(void 0) ? void 0 : false);
}
function add(list, { run }, added, where) {
  if (run.idle) return list;
  if (run.activation.doubt === 0) list.add(added.items, where);
  list.isOpen ||= added.isOpen || run.activation.doubt > 0;
  return list;
}
function itemAt({ items, isOpen }, index) {
  return typeof index === "number" && !isOpen ? items.at(index) : void 0;
}
function pairsOf({ pairs, isOpen }) {
  return new List(
    pairs.map((pair) => new List([...pair])),
    isOpen
  );
}
function columnOf({ pairs, isOpen }, column) {
  return new List(
    pairs.map((pair) => pair[column]),
    isOpen
  );
}

// src/graph/replay/defined.ts
function isDefined(code, frame, run) {
  if (code.is === "sequence" && code.steps.length === 1 && code.steps[0]) return isDefined(code.steps[0], frame, run);
  if (code.is === "constant") return isPathDefined(code, frame, run);
  if (code.is !== "variable" || code.name.startsWith("$") || run.idle) return void 0;
  const variables = variablesHolding(code.name, frame, run);
  if (!variables?.has(code.name)) return variables && false;
  const value = variables.get(code.name);
  return value === void 0 || value === null ? void 0 : true;
}
function isPathDefined(constant, frame, run) {
  const { root, path } = constant;
  if (typeof root === "object") return void 0;
  let places = root ? run.object.lineage : lexicalPath(frame.scope, run.object);
  for (const [index, name] of path.entries()) {
    const isThere = isConstantDefined(run, places, name);
    if (isThere !== true || index === path.length - 1) return isThere;
    const owner = readConstant(constant, frame, run, index + 1);
    if (!(owner instanceof RubyModule)) return void 0;
    places = owner.ancestors();
  }
  return void 0;
}
function isConstantDefined(run, places, name) {
  const { names } = run.stage;
  const fullNames = places.map((place) => place.nameOf(name));
  if (fullNames.some((fullName) => names.isCore(fullName) === "always")) return true;
  if (places.includes(run.object) && isOfAnotherEngine(name) && names.definersOfAny(name).length === 0) return false;
  if (run.purpose !== "entry") return void 0;
  for (const binding of places.flatMap((place) => place.constants.get(name) ?? [])) {
    if (binding.state !== "unset") return binding.state === "set" || void 0;
    if (binding.autoload && !run.loading.has(binding.autoload.target ?? "")) return true;
  }
  if (fullNames.some((fullName) => isFromLoadedLibrary(run, fullName))) return true;
  const own = fullNames.filter((fullName) => names.definersOf(fullName).length > 0);
  const isTopLevelLibrary = places.includes(run.object) && names.isForeign(name);
  const isOwnAlone = own.length > 0 && !isTopLevelLibrary && !own.some(names.isForeign);
  return isOwnAlone && !run.hasLoadedUnseen ? false : void 0;
}
function isFromLoadedLibrary(run, fullName) {
  const isLoaded = (id) => run.loads.get(id)?.certain === true;
  if (run.stage.names.librariesOf(fullName).some(({ id }) => isLoaded(id))) return true;
  const wanted = /^Rails(::(Railtie|Engine|Application))?$/.test(fullName) ? "rails" : squash(fullName);
  const gives = (feature) => squash(feature) === wanted || feature === "rails/all" && !fullName.includes("::") && isRailsFramework(wanted);
  return [...run.libraries].some((id) => id.startsWith("gem:") && gives(featureOf(id)) && isLoaded(id));
}

// src/graph/idioms/modules.ts
var HOOKS = { include: "included", prepend: "prepended", extend: "extended" };
var MODULES = {
  "Module.new": (site) => create(site, "module"),
  "Class.new": (site) => create(site, "class", site.args[0]),
  "Struct.new": (site) => create(site, "class"),
  "Data.define": (site) => create(site, "class"),
  "Kernel#include": (site) => site.self === site.run.main ? mixIn(site.run.object, site) : void 0,
  ...methodsOf("Module#", instanceOf(RubyModule), {
    "include prepend extend": mixIn,
    "name to_s": ({ name, kind }) => name === "" || kind === "unknown" ? void 0 : name,
    singleton_class: ({ singleton }) => singleton,
    "class_eval module_eval class_exec module_exec": (module, site) => {
      const { run, name, args, block } = site;
      if (!(block instanceof Closure)) return evaluateText(site, args[0], module);
      return runBlock(run, block, name.endsWith("eval") ? [module] : args, { self: module, definee: module });
    },
    const_get: (module, { run, args }) => textOf(args[0])?.split("::").reduce(
      (owner, name) => owner instanceof RubyModule && name ? constantIn(run, owner, name) : owner,
      module
    ),
    const_set: (module, { run, args: [name, value] }) => {
      const constant = textOf(name);
      if (constant !== void 0) defineConstant(run, module, constant, value);
      return value;
    },
    "const_defined?": (module, { run, args }) => {
      const name = textOf(args[0]);
      const places = args[1] === false ? [module] : [...module.ancestors(), run.object];
      return name === void 0 || name.includes(":") ? void 0 : isConstantDefined(run, places, name);
    },
    "attr attr_reader attr_writer attr_accessor": defineAttributes,
    "define_method define_singleton_method": (module, { run, name, args, block }) => {
      const owner = name === "define_method" ? module : module.singleton;
      for (const method of textsOf(args.slice(0, 1))) {
        defineMethod(run, owner, method, block instanceof Closure ? { closure: block } : void 0);
      }
      return void 0;
    },
    alias_method: (module, { run, args }) => {
      const [name, original = ""] = textsOf(args);
      if (name !== void 0) defineMethod(run, module, name, module.methods.get(original)?.body);
      return void 0;
    },
    // Near enough: each of its methods can now be called on the module itself.
    module_function: (module) => (module.singleton.mixIn(module, "include"), void 0),
    "private public protected private_constant private_class_method": () => void 0,
    new: (module, site) => {
      if (module.isForeign || module.kind !== "class") return void 0;
      const instance = new Instance(module);
      callHook(site, instance, "initialize", site.args, site.block);
      return instance;
    }
  })
};
function mixIn(module, site) {
  const { run, name, args } = site;
  if (run.idle) return module;
  for (const mixin of args.toReversed()) {
    if (!(mixin instanceof RubyModule)) continue;
    const target = name === "extend" ? module.singleton : module;
    const isNew = !target.ancestors().includes(mixin);
    target.mixIn(mixin, name === "prepend" ? "prepend" : "include");
    if (isNew && module.isForeign && run.stage.names.isCore(module.name) === "always")
      run.coreMixins.push({ file: run.activation.file, owner: target, mixin });
    if (isNew && name !== "extend") run.stage.onMixIn(site, module, mixin);
    run.progress += 1;
    callHook(site, mixin, HOOKS[name] ?? "", [module]);
  }
  return module;
}
function create(site, kind, superclass) {
  const { run, block } = site;
  const module = newModule(run, "", kind);
  if (superclass instanceof RubyModule && superclass !== run.object) {
    module.inherit(superclass);
    callHook(site, superclass, "inherited", [module]);
  }
  if (block instanceof Closure) runBlock(run, block, [module], { self: module, definee: module });
  return module;
}
function defineAttributes(module, { run, name, args }) {
  for (const attribute of textsOf(args)) {
    const body = { attribute: `@${attribute}` };
    if (name !== "attr_writer") defineMethod(run, module, attribute, body);
    if (name === "attr_writer" || name === "attr_accessor") defineMethod(run, module, `${attribute}=`, body);
  }
  return void 0;
}

// src/graph/ruby/pattern.ts
var MAX_SUBJECT_LENGTH = 300;
var MAX_REPEATS = 2;
var MAX_CHOICES = 12;
var UNSUPPORTED = /\)[*+{]|\(\?[^:]|\[\[:|\\[1-9hHpGKRXgk]|[*+?}]\+|&&/;
var Pattern = class extends RubyObject {
  constructor(source, flags) {
    super();
    this.source = source;
    this.flags = flags;
  }
  source;
  flags;
  className = "Regexp";
  /** Undefined where it may not be run on this text. */
  compileFor(subject, isGlobal = false) {
    const { source, flags } = this;
    const count = (syntax) => source.replace(/\\./g, "").match(syntax)?.length ?? 0;
    const isSlow = count(/[*+{]/g) > MAX_REPEATS || count(/[?|]/g) > MAX_CHOICES || subject.length > MAX_SUBJECT_LENGTH;
    if (isSlow || UNSUPPORTED.test(source) || /[^io]/.test(flags)) return void 0;
    const anchored = source.replace(
      /\\(.)/g,
      (escape, letter) => letter === "A" ? "^" : /z/i.test(escape) ? "$" : escape
    );
    try {
      return new RegExp(anchored, `${flags.includes("i") ? "i" : ""}${isGlobal ? "g" : ""}`);
    } catch {
      return void 0;
    }
  }
  matches(subject) {
    return subject === void 0 ? void 0 : this.compileFor(subject)?.test(subject);
  }
};

// src/graph/idioms/strings.ts
var TEXT_METHODS = {
  "to_s to_str name": (text) => text,
  "to_sym intern": (text) => new Sym(text),
  downcase: (text) => text.toLowerCase(),
  upcase: (text) => text.toUpperCase(),
  capitalize: (text) => text.charAt(0).toUpperCase() + text.slice(1).toLowerCase(),
  "empty?": (text) => text === "",
  "start_with? end_with? include?": has,
  "=~ match? match": (text, { args }) => matches(args[0], text),
  "!~": (text, { args }) => negate(matches(args[0], text))
};
var STRINGS = {
  ...methodsOf("Symbol#", textOf, TEXT_METHODS),
  ...methodsOf("String#", textOf, {
    ...TEXT_METHODS,
    "dup clone": (text) => text,
    "+": (text, { args }) => concatenate([text, args[0]]),
    "%": (text, { args: [values] }) => format(text, values instanceof List ? values.items : [values]),
    strip: (text) => text.trim(),
    to_i: (text) => parseInt(text, 10) || 0,
    to_f: (text) => parseFloat(text) || 0,
    "chomp delete_suffix": (text, { args }) => trim(text, args.length > 0 ? args[0] : "\n", "end"),
    delete_prefix: (text, { args }) => trim(text, args[0], "start"),
    "sub gsub": substitute,
    tr: (text, { args: [from, to] }) => typeof from === "string" && typeof to === "string" && from.length === 1 && to.length <= 1 ? text.replaceAll(from, () => to) : void 0,
    split,
    underscore,
    camelize,
    demodulize: (text) => text.slice(text.lastIndexOf(":") + 1)
  }),
  ...methodsOf("Regexp#", instanceOf(Pattern), {
    "=~ === match? match": (pattern, { args }) => matches(pattern, textOf(args[0]))
  }),
  "Sketch#to_s to_str to_path": ({ self }) => self,
  "Sketch#+": ({ self, args }) => concatenate([self, args[0]]),
  "Numeric#to_s": ({ self }) => concatenate([self]),
  "NilClass#to_s": () => "",
  "Kernel#format sprintf": ({ args: [template, ...values] }) => typeof template === "string" ? format(template, values) : void 0
};
function negate(truth) {
  return truth === void 0 ? void 0 : !truth;
}
function matches(pattern, text) {
  return pattern instanceof Pattern ? pattern.matches(text) : void 0;
}
function has(text, { name, args }) {
  if (!args.every((part) => typeof part === "string")) return void 0;
  const method = name === "start_with?" ? "startsWith" : name === "end_with?" ? "endsWith" : "includes";
  return args.some((part) => text[method](part));
}
function trim(text, affix, side) {
  if (typeof affix !== "string") return void 0;
  if (side === "start") return text.startsWith(affix) ? text.slice(affix.length) : text;
  return text.endsWith(affix) ? text.slice(0, text.length - affix.length) : text;
}
function format(template, values) {
  const parts = template.split("%s");
  if (parts.some((part) => part.includes("%"))) return void 0;
  return concatenate(parts.flatMap((part, index) => index === 0 ? [part] : [values[index - 1], part]));
}
function split(text, { args }) {
  if (args.length === 0) return new List(text.split(/\s+/).filter(Boolean));
  return args.length === 1 && typeof args[0] === "string" ? new List(text.split(args[0])) : void 0;
}
function substitute(text, site) {
  const [target, template] = site.args;
  const isGlobal = site.name === "gsub";
  const search = target instanceof Pattern ? target.compileFor(text, isGlobal) : textOf(target);
  if (search === void 0 || text.length > MAX_TEXT_LENGTH) return void 0;
  const pieces = [];
  const replacement = (...groups) => {
    const group = (_, index) => [groups[Number(index)]].find((each) => typeof each === "string") ?? "";
    const piece = typeof template === "string" ? template.replace(/\\(\d)/g, group) : yieldTo(site, [String(groups[0])]);
    pieces.push(piece);
    return typeof piece === "string" ? piece : "";
  };
  const result = isGlobal ? text.replaceAll(search, replacement) : text.replace(search, replacement);
  return pieces.every((piece) => typeof piece === "string") ? concatenate([result]) : void 0;
}

// src/graph/idioms/objects.ts
var Version = class extends RubyObject {
  constructor(text) {
    super();
    this.text = text;
  }
  text;
  className = "Gem::Version";
};
var ORDERINGS = { "<": [-1], "<=": [-1, 0], ">": [1], ">=": [0, 1] };
var OBJECTS = {
  "Object#freeze itself": ({ self }) => self,
  "Object#tap": (site) => (yieldTo(site, [site.self]), site.self),
  "Object#then yield_self": (site) => yieldTo(site, [site.self]),
  "Object#!": ({ self }) => negate(truthOf(self)),
  "Object#nil?": ({ self }) => self === void 0 ? void 0 : self === null,
  "Object#== eql? equal?": ({ self, args }) => equals(self, args[0]),
  "Object#===": ({ self, args }) => self instanceof RubyModule ? isA(args[0], self) : equals(self, args[0]),
  "Object#!=": ({ self, args }) => negate(equals(self, args[0])),
  "Object#< <= > >=": ({ self, name, args }) => {
    const order = compare(self, args[0]);
    return order === void 0 ? void 0 : ORDERINGS[name]?.includes(order);
  },
  "Object#is_a? kind_of? instance_of?": ({ self, args }) => isA(self, args[0]),
  "Object#class": ({ self }) => self instanceof Instance ? self.of : void 0,
  "Object#respond_to?": ({ run, self, args }) => {
    const name = textOf(args[0]) ?? "";
    const [method] = ancestorsOf(self).flatMap(({ methods }) => methods.get(name) ?? []);
    if (method) consult(run, name, method);
    return method && true;
  },
  "Object#send __send__ public_send": (site) => {
    const name = textOf(site.args[0]);
    return name === void 0 || /send/.test(name) ? void 0 : send({ ...site, name, args: site.args.slice(1) }, true);
  },
  "Object#instance_eval instance_exec": evaluateInInstance,
  "Object#instance_variable_set": ({ run, self, args: [name, value] }) => {
    if (self instanceof RubyModule || self instanceof Instance) run.assign(self.variables, textOf(name) ?? "", value);
    return value;
  },
  "Object#method": ({ self, args: [name] }) => name instanceof Sym ? new BoundMethod(self, name.name) : void 0,
  "Kernel#lambda proc": ({ block }) => block,
  "Proc.new": ({ block }) => block,
  "Proc#call [] yield": ({ run, self, args }) => self instanceof Closure ? runBlock(run, self, args) : void 0,
  "Kernel#block_given?": ({ frame }) => truthOf(frame.invocation?.block),
  "Kernel#eval": (site) => evaluateText(site, site.args[0], site.frame.scope.parent && site.frame.scope.module),
  "Gem::Version.new create": ({ args: [text] }) => typeof text === "string" ? new Version(text) : void 0
};
function evaluateInInstance(site) {
  const { run, self, name, args, block } = site;
  if (block instanceof Closure) return runBlock(run, block, name === "instance_eval" ? [self] : args, { self });
  return evaluateText(site, args[0], new RubyModule("", "class"));
}
function equals(left, right) {
  if (left instanceof Version) return right instanceof Version ? compare(left, right) === 0 : void 0;
  const isStandIn = (value) => value instanceof RubyModule && value.kind === "unknown";
  return isStandIn(left) || isStandIn(right) ? void 0 : areEqual(left, right);
}
function compare(left, right) {
  if (left instanceof Version && right instanceof Version) return compareVersions(left.text, right.text);
  if (typeof left === "number" && typeof right === "number") return Math.sign(left - right);
  if (typeof left === "string" && typeof right === "string") return Number(left > right) - Number(left < right);
  return void 0;
}
function isA(value, type) {
  const name = typeof value === "string" ? "String" : value instanceof RubyObject ? value.className : void 0;
  const isPlain = (className) => /^(String|Symbol|Array|Hash)$/.test(className ?? "");
  if (!(type instanceof RubyModule)) return void 0;
  if (isPlain(name) && isPlain(type.name)) return name === type.name;
  return ancestorsOf(value).includes(type) || void 0;
}

// src/graph/replay/branches.ts
function runSequence(steps, frame, run, isDoubted = false) {
  let value = null;
  for (const [index, step] of steps.entries()) {
    value = run.evaluate(step, frame);
    if (run.jump) {
      skip({ is: "sequence", steps: steps.slice(index + 1) }, step, frame, run);
      break;
    }
    if (!isDoubted && index + 1 < steps.length && mayHaveExited(frame)) {
      return run.perhaps(() => runSequence(steps.slice(index + 1), frame, run, true));
    }
  }
  return value;
}
function runIf({ test, yes, no }, frame, run) {
  const truth = truthOf(run.evaluate(test, frame));
  if (run.jump) return void 0;
  if (truth === void 0) return either([yes, no].map((branch) => run.perhaps(() => run.evaluate(branch, frame))));
  skip(truth ? no : yes, test, frame, run);
  return run.evaluate(truth ? yes : no, frame);
}
function runLogical(code, frame, run) {
  const left = run.evaluate(code.left, frame);
  const [truth, settles] = [truthOf(left), code.is === "or"];
  if (truth === settles || run.jump) {
    skip(code.right, code.left, frame, run);
    return left;
  }
  if (truth !== void 0) return run.evaluate(code.right, frame);
  const right = run.perhaps(() => run.evaluate(code.right, frame));
  if (left === void 0) return !settles && truthOf(right) === false ? false : void 0;
  return either([...optionsOf(left).filter((option) => truthOf(option) === settles), right]);
}
function runTry(code, frame, run) {
  const { activation } = run;
  const risks = run.risks;
  const rescues = rescuesLoadError(code) ? 1 : 0;
  activation.rescues += rescues;
  const body = () => run.evaluate(code.body, frame);
  const value = rescuesAbsence(code) ? expectingAbsence(run, body) : body();
  activation.rescues -= rescues;
  const { jump } = run;
  run.jump = void 0;
  const mayFail = run.risks > risks || rescuesAbsence(code);
  const fallbacks = code.rescues.flatMap(({ body: fallback }) => {
    if (mayFail) return [run.perhaps(() => run.evaluate(fallback, frame))];
    skip(fallback, code.body, frame, run);
    return [];
  });
  const otherwise = () => code.otherwise && !jump ? run.evaluate(code.otherwise, frame) : value;
  const result = either([mayFail && rescues > 0 ? run.perhaps(otherwise) : otherwise(), ...fallbacks]);
  run.evaluate(code.ensure, frame);
  run.jump ??= jump;
  return result;
}
function expectingAbsence(run, body) {
  const misses = run.log.misses.length;
  const value = body();
  run.log.misses.length = misses;
  return value;
}
function skip(code, reason, frame, run) {
  if (run.purpose === "entry" || frame.invocation || !code || !contains(code, looksLikeLoad)) return;
  const { names } = run.stage;
  const isVain = (part) => part.is === "defined" && part.of.is === "constant" && names.isCore(part.of.path.join("::")) === "always";
  const why = reason.is !== "if" && contains(reason, isVain) ? "guard" : "branch";
  run.postpone(why, new Closure({ parameters: [], body: code }, frame, true));
}

// src/graph/replay/calls.ts
function runCall(call, frame, run) {
  const self = call.on ? run.evaluate(call.on, frame) : frame.self;
  const args = evaluateAll(call.args, frame, run);
  const closure2 = call.block && new Closure(call.block, frame);
  const block = closure2 ?? run.evaluate(call.pass, frame);
  if (run.jump) return void 0;
  run.reach(call.line, frame);
  takeStep(run);
  const site = { run, frame, call, name: call.name, self, args, block };
  const value = call.name === "super" && !call.on ? sendSuper(site) : send(site, !call.on || call.on.is === "self");
  if (!closure2) return value;
  if (!closure2.hasRun && closure2.block.loads) run.postpone("block", closure2);
  return endBreak(run, frame) ? void 0 : value;
}
function evaluateAll(codes, frame, run) {
  const values = [];
  for (const code of codes) {
    const value = run.evaluate(code.is === "splat" ? code.of : code, frame);
    if (code.is !== "splat" || !(value instanceof List)) values.push(value);
    else for (const item of value.isOpen ? [...value.items, void 0] : value.items) values.push(item);
  }
  return values;
}
function endBreak(run, frame) {
  const ends = run.jump?.kind === "break" && run.jump.target.outer === frame;
  if (ends) run.jump = void 0;
  return ends;
}

// src/graph/replay/evaluate.ts
function evaluate(code, frame, run) {
  if (code.is === "literal") return code.value;
  if (run.depth >= MAX_DEPTH) {
    run.gap("limit", "its load-time code is nested too deeply to follow");
    run.hasLoadedUnseen = true;
    return void 0;
  }
  run.depth += 1;
  const value = valueOf(code, frame, run);
  run.depth -= 1;
  return value;
}
function runStatement(code, frame, run) {
  if (code.is === "call" && (code.name === "require" || code.name === "require_relative") && !code.on) {
    const feature = literalText(code.args[0]);
    if (feature !== void 0 && frame.self === run.main && !run.activation.wrapper) {
      const site = { run, frame, call: code, name: code.name, self: frame.self, args: [feature], block: null };
      const link2 = request(site, code.name, feature);
      return link2 && approach(run, link2);
    }
  }
  evaluate(code, frame, run);
  return void 0;
}
function valueOf(code, frame, run) {
  switch (code.is) {
    case "def":
      return runDef(code, frame, run);
    case "call":
      return runCall(code, frame, run);
    case "sequence":
      return runSequence(code.steps, frame, run);
    case "symbol":
      return new Sym(code.name);
    case "constant":
      return readConstant(code, frame, run);
    case "variable":
      return readVariable(code.name, frame, run);
    case "assign":
      return writeVariable(code.name, evaluate(code.value, frame, run), frame, run);
    case "open":
      return runOpen(code, frame, run);
    case "singleton":
      return runSingleton(code, frame, run);
    case "define":
      return runDefine(code, frame, run);
    case "if":
      return runIf(code, frame, run);
    case "and":
    case "or":
      return runLogical(code, frame, run);
    case "try":
      return runTry(code, frame, run);
    case "defined":
      return isDefined(code.of, frame, run);
    case "text":
      return textOf2(code, frame, run);
    case "regexp":
      return new Pattern(code.source, code.flags);
    case "array":
      return listOf(code.items, frame, run);
    case "splat":
      return listOf([code], frame, run);
    case "hash":
      return tableOf(code.pairs, frame, run);
    case "self":
      return frame.self;
    case "file":
      return absolutePathOf(frame.file);
    case "lambda": {
      const closure2 = new Closure(code.block, frame, true);
      if (code.block.loads) run.postpone("block", closure2);
      return closure2;
    }
    case "yield": {
      const [args, block] = [evaluateAll(code.args, frame, run), frame.invocation?.block];
      return block instanceof Closure ? runBlock(run, block, args) : void 0;
    }
    case "return":
    case "next":
    case "break": {
      const value = run.evaluate(code.value, frame);
      run.jump ??= { kind: code.is, target: code.is === "return" ? homeOf(frame) : frame, value };
      return value;
    }
    case "unknown":
      for (const part of code.parts ?? []) evaluate(part, frame, run);
      return void 0;
  }
}
function textOf2({ parts, symbol }, frame, run) {
  const values = evaluateAll(parts, frame, run);
  const text = concatenate(values.map((value) => value instanceof RubyModule ? nameOf(value) : value));
  if (!symbol) return text;
  return typeof text === "string" ? new Sym(text) : void 0;
}
function nameOf({ name, kind }) {
  return kind === "unknown" || name === "" ? void 0 : name;
}
function listOf(items, frame, run) {
  const values = evaluateAll(items, frame, run);
  return new List(values, values.includes(void 0) && items.some(({ is }) => is === "splat"));
}
function tableOf(pairs, frame, run) {
  const table = new Table();
  for (const [key, value] of pairs) table.set(evaluate(key, frame, run), evaluate(value, frame, run));
  return table;
}

// src/graph/resolver.ts
var NATIVE = /\.(so|bundle|dll|o|jar)$/;
var UNSEEN = { is: "unseen" };
var Resolver = class {
  constructor(project) {
    this.project = project;
  }
  project;
  cacheOf = memoize(() => /* @__PURE__ */ new Map());
  resolve(request2) {
    const { feature, isExact, from, before, after } = request2;
    if (feature.startsWith("/")) return this.atPath(pathInRepository(feature), request2);
    if (/^\.\.?\//.test(feature)) return this.inWorkingFolder(request2) ?? UNSEEN;
    const found = this.configured(feature) ?? this.inFolders(before, request2);
    if (found) return found;
    const usual = this.onLoadPath(request2);
    if (usual.is === "file" || usual.is === "outside" && usual.id.startsWith("stdlib:")) return usual;
    const isTest = this.project.layout.roles.get(from) === "test";
    const fallback = this.inFolders(isTest ? [...after, ...this.testFolders(from)] : after, request2);
    return fallback ?? (isExact ? this.inWorkingFolder(request2) : void 0) ?? usual;
  }
  /** Whether the repository has a file of its own by this name, on any package's load path. */
  isOwn(feature) {
    return this.onLoadPath({ feature, isExact: false, from: "", before: [], after: [] }).is === "file";
  }
  onLoadPath(request2) {
    const owner = this.project.packageOf(request2.from);
    const cache = this.cacheOf(owner);
    const key = request2.isExact ? `${request2.feature}\0` : request2.feature;
    let resolution = cache.get(key);
    if (!resolution) {
      const folders = this.project.searchOrderFor(owner);
      cache.set(key, resolution = this.inFolders(folders, request2) ?? this.outside(folders, request2));
    }
    return resolution;
  }
  outside(folders, request2) {
    const { catalog, tree } = this.project.layout;
    const name = request2.feature.replace(/\.rb$/, "").replace(NATIVE, "");
    if (catalog.isStandard(name) || catalog.feature(name)?.id.startsWith("stdlib:")) {
      return { is: "outside", id: `stdlib:${name}` };
    }
    const mayBeGem = !name.includes("/") && this.project.declaresGem(name);
    for (const path of mayBeGem ? [] : folders.map((folder) => joinPath(folder, fileNameOf(request2)))) {
      const actual = tree.fileInAnyCase(path);
      if (actual !== void 0 && actual !== path && actual !== request2.from) return { is: "absent", path, actual };
    }
    return { is: "outside", id: `gem:${name}` };
  }
  atPath(folderless, request2) {
    if (folderless === void 0) return UNSEEN;
    const { tree, isGenerated } = this.project.layout;
    const path = fileNameOf({ ...request2, feature: folderless });
    const found = this.file(path);
    if (found) return found;
    const actual = tree.fileInAnyCase(path);
    if (actual !== void 0 && actual !== path) return { is: "absent", path, actual };
    const isBuilt = isGenerated(path) || !request2.feature.endsWith(".rb") && this.mayBeNative(folderless);
    return isBuilt || tree.isHidden(path) || this.hasRecipe(path) ? UNSEEN : { is: "absent", path };
  }
  mayBeNative(path) {
    const { tree } = this.project.layout;
    const { root, gemspecs } = this.project.packageOf(path);
    if (NATIVE.test(path) || ["so", "bundle", "jar", "c"].some((type) => tree.file(`${path}.${type}`))) return true;
    return gemspecs.some(({ hasExtensions }) => hasExtensions) || tree.isFolder(joinPath(root, "ext"));
  }
  /** A grammar or a template beside the absent file shows that a build writes it. */
  hasRecipe(path) {
    const stem = path.replace(/\.rb$/, "");
    const recipes = ["y", "ry", "rl", "rex", "kpeg", "treetop", "rb.erb", "rb.in", "rb.example", "rb.sample"];
    return recipes.some((type) => this.project.layout.tree.file(`${stem}.${type}`) !== void 0);
  }
  /** The working folder is not known, but it is mostly the project's or the script's own. */
  inWorkingFolder(request2) {
    const { from } = request2;
    return this.inFolders([this.project.packageOf(from).root, folderOf(from), ""], request2);
  }
  configured(feature) {
    const { resolve: resolve2, directory } = this.project.layout.config;
    const path = Object.hasOwn(resolve2, feature) ? resolve2[feature] : void 0;
    return path === void 0 ? void 0 : this.file(joinPath(directory, path));
  }
  testFolders(test) {
    const folder = /^(.*?\/)??(tests?|specs?)(?=\/)/.exec(test)?.[0];
    return folder === void 0 ? [] : [folder];
  }
  inFolders(folders, request2) {
    if (folders.length === 0 || NATIVE.test(request2.feature)) return void 0;
    const name = fileNameOf(request2);
    for (const folder of folders) {
      const found = this.file(joinPath(folder, name));
      if (found) return found;
    }
    return void 0;
  }
  file(path) {
    const id = this.project.layout.tree.file(path);
    if (id === void 0) return void 0;
    return id === path ? { is: "file", id } : { is: "file", id, alias: path };
  }
};
function fileNameOf({ feature, isExact }) {
  return isExact || feature.endsWith(".rb") ? feature : `${feature}.rb`;
}

// src/graph/stage.ts
var RUBY = [LOADING, WRAPPED_LOADS, FILES, STRINGS, COLLECTIONS, BLOCKS_THAT_RUN_AT_ONCE, OBJECTS, MODULES];
var FRAMEWORKS = [ACTIVE_SUPPORT, ZEITWERK, BUNDLER, RAILS];
var IDIOMS = indexIdioms([...RUBY, ...FRAMEWORKS]);
function stageFor(project) {
  const resolver = new Resolver(project);
  const loaders = new Map(
    Object.entries(project.layout.config.loaders).map(([name, kind]) => [name, declaredLoader(kind)])
  );
  return {
    project,
    resolver,
    names: new Names(
      project,
      resolver,
      project.layout.ownFiles.filter((file) => project.isSource(file))
    ),
    idioms: IDIOMS,
    methodsRun: /* @__PURE__ */ new Set(),
    evaluate,
    runStatement,
    loaderFor: (name) => loaders.get(name),
    onInherit: setUpEngine,
    onMixIn: applyConcern
  };
}

// src/graph/analyze.ts
async function analyze(revision, config, store, { read: read2 = () => false, skim = () => false } = {}) {
  const project = await detectProject(revision, config, store);
  const { sources, roles } = project.layout;
  const tests = [...roles].filter(([file, role]) => role === "test" && project.isReported(file)).map(([file]) => file);
  await sources.fetch(tests.filter(read2));
  await sources.fetch(tests.filter(skim), "loads");
  for (; ; ) {
    const analysis = new Analysis(
      stageFor(project),
      tests.filter((file) => sources.get(file))
    );
    const wanted = await sources.fetchWanted();
    if (wanted.length === 0) return analysis;
    await sources.fetch(project.filesLikelyLoadedBy(wanted));
  }
}

export {
  analyze
};
