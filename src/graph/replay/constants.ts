import type { Constant } from "../../parse/code.ts";
import { isInGem } from "../../project/paths.ts";
import { isRequire } from "../links.ts";
import { isNamesake } from "../names.ts";
import { isOutside, type NodeId } from "../require-graph.ts";
import type { Frame, Scope } from "../ruby/frame.ts";
import { type Binding, RubyModule } from "../ruby/ruby-module.ts";
import type { Value } from "../ruby/values.ts";
import { MAX_DEPTH } from "./limits.ts";
import { follow, link, noteCycle, start } from "./loader.ts";
import { platformConstant } from "./platform.ts";
import type { Run } from "./run.ts";
import { noteUse } from "./uses.ts";

/** Callbacks that run after a constant was autoloaded, such as Zeitwerk's `on_load`. */
export class AutoloadListeners {
  readonly all: ((binding: Binding) => void)[] = [];

  notify(binding: Binding): void {
    for (const listener of this.all) listener(binding);
  }
}

/** Where Ruby looks for a bare name: the enclosing scopes, the ancestors of the innermost, and then `Object`. */
export function lexicalPath(scope: Scope, object: RubyModule): RubyModule[] {
  const modules: RubyModule[] = [];
  for (let level = scope; level.parent; level = level.parent) modules.push(level.module);
  const { attached } = scope.module;
  if (scope.parent) modules.push(...scope.module.ancestors(), ...(attached?.ancestors() ?? []));
  modules.push(...object.lineage);
  return modules;
}

export function readConstant(constant: Constant, frame: Frame, run: Run, length = constant.path.length): Value {
  const { root, path, line } = constant;
  let value: Value = root === "::" ? run.object : root && run.evaluate(root, frame);
  run.noteLine(line, frame);
  for (const [index, name] of path.slice(0, length).entries()) {
    noteUse(run, frame, name, line);
    const isBare = index === 0 && !root;
    if (!isBare && !(value instanceof RubyModule)) return undefined;
    const owner: RubyModule = value instanceof RubyModule ? value : run.object;
    const places = isBare ? lexicalPath(frame.scope, run.object) : owner.ancestors();
    const binding = find(run, places, name) ?? surveyFor(run, places, name);
    if (!binding && typeof root !== "object") noteMiss(run, frame, constant, index, places);
    value = binding ? binding.value : outsideConstant(run, owner, name);
    if (value instanceof RubyModule && value.isForeign)
      run.context.onForeignClass(run, value, { file: frame.file, line }, false);
  }
  return value;
}

/** `const_get`, which is never reported as a miss. */
export function constantIn(run: Run, owner: RubyModule, name: string): Value {
  const places = [...owner.ancestors(), run.object];
  const binding = find(run, places, name) ?? surveyFor(run, places, name);
  return binding ? binding.value : outsideConstant(run, owner, name);
}

/** Looks a constant up in `places`, and triggers any autoload that it finds. */
export function find(run: Run, places: readonly RubyModule[], name: string, mayWarn = true): Binding | undefined {
  for (const place of places) {
    const binding = place.constants.get(name);
    if (!binding) continue;
    if (binding.autoload) triggerAutoload(run, binding, mayWarn);
    if (binding.state !== "unset") return binding;
    // If an autoload leaves the constant undefined, a file that we cannot read may define it. But while the autoloaded
    // file is still loading, Ruby goes on to the next scope.
    const target = binding.autoload?.target;
    if (binding.autoload && !(target !== undefined && run.loading.has(target))) return binding;
  }
  return undefined;
}

function triggerAutoload(run: Run, binding: Binding, mayWarn: boolean): void {
  const { autoload } = binding;
  if (!autoload || run.isDryRun) return;
  const { target } = autoload;
  if (target === undefined) {
    if (binding.state !== "unset") return;
    setConstant(run, binding, newModule(run, binding.name, "module"));
    run.stateOf(AutoloadListeners).notify(binding);
    return;
  }
  if (target === run.fileLoad.file || (!autoload.isArmed && run.purpose === "entry")) return;
  const loading = run.loading.get(target);
  if (loading) {
    // Ruby skips an autoload that is already in progress. But if the file was loaded by `require`, the autoload
    // requires it again, and Ruby warns of a circular require.
    const wasRequired = loading.by ? isRequire(loading.by) : run.purpose === "entry";
    const warns = mayWarn && wasRequired && binding.state === "unset" && !autoload.isManaged;
    if (warns) noteCycle(run, link(run, "constant", target, binding.name));
    return;
  }
  // A file that loaded conditionally is replayed when it loads for certain. Its own definition has cancelled the
  // autoload.
  if (binding.state === "conditional" && binding.definers.has(run.fileLoad.file)) return;
  // Another file may already have defined the constant, in which case the autoload does not run.
  if (binding.state === "conditional" && autoload.isArmed && !binding.definers.has(target)) {
    run.conditionally(() => (follow(run, link(run, "constant", target, binding.name)), undefined));
    return;
  }
  const by = link(run, "constant", target, binding.name);
  if (autoload.registrars.every(isInGem)) by.writtenInGem = autoload.registrars[0];
  if (!autoload.isArmed) return;
  follow(run, by);
  if (run.isCertain) autoload.isArmed = false;
  run.stateOf(AutoloadListeners).notify(binding);
  if (binding.state === "unset" && isOutside(target)) binding.value ??= new RubyModule(binding.name, "unknown", true);
}

export function registerAutoload(
  run: Run,
  owner: RubyModule,
  name: string,
  target?: NodeId,
  registrar = run.fileLoad.file,
): Binding {
  const binding = owner.binding(name);
  // When a file is replayed a second time, a constant that it defined the first time also cancels this autoload.
  const isArmed = binding.state === "unset" || (binding.state === "conditional" && !run.isCertain);
  const registrars = [...(binding.autoload?.registrars ?? []), registrar];
  binding.autoload = { target: binding.autoload?.target ?? target, registrars, isArmed };
  run.loadEvents += 1;
  return binding;
}

export function newModule(run: Run, name: string, kind: RubyModule["kind"]): RubyModule {
  const module = new RubyModule(name, kind);
  noteOrigin(run, module);
  run.modules.push(module);
  return module;
}

/** Records who defines a class or module that is opened for the first time. */
export function noteOrigin({ fileLoad, names }: Run, module: RubyModule): void {
  const { name } = module;
  // A plug-in may open one of the repository's classes before the repository does.
  const isOfGem = isInGem(fileLoad.file) && !names.isOwn(name);
  module.isFromGem = isOfGem && names.isCore(name) === "never";
  module.isForeign = isOfGem || (name !== "" && names.isForeign(name));
}

/** Gives a constant its value. */
export function setConstant(run: Run, binding: Binding, value: Value): void {
  binding.value = value;
  if (binding.state !== "set") binding.state = run.isCertain ? "set" : "conditional";
  if (binding.autoload && run.isCertain) binding.autoload.isArmed = false;
  if (!(value instanceof RubyModule)) return;
  if (value.name === binding.name) value.constant ??= binding;
  for (const hook of binding.whenDefined?.splice(0) ?? []) hook(value);
}

/** The value for a constant that no replayed file defines. It may be Ruby's, a library's, or undefined. */
function outsideConstant(run: Run, owner: RubyModule, name: string): Value {
  if (owner === run.object && name === "Object") return owner;
  const known = owner === run.object ? platformConstant(run, name) : undefined;
  return known ?? standIn(run, owner, name);
}

export function standIn(run: Run, owner: RubyModule, name: string): RubyModule {
  const defined = owner.constants.get(name)?.value;
  if (defined instanceof RubyModule) return defined;
  let module = owner.standIns.get(name);
  if (!module) {
    owner.standIns.set(name, (module = new RubyModule(owner.nameOf(name), "unknown", true)));
    run.modules.push(module);
  }
  return module;
}

/**
 * The survey runs files in an arbitrary order. When a constant is undefined, it first runs the file that defines it.
 */
function surveyFor(run: Run, places: readonly RubyModule[], name: string): Binding | undefined {
  const { names } = run;
  if (run.purpose !== "survey" || run.isDryRun || run.depth > MAX_DEPTH / 2) return undefined;
  if (names.definersOfAny(name).length === 0) return undefined;
  for (const place of places) {
    const fullName = place.nameOf(name);
    if (names.isCore(fullName) === "always" && names.isForeign(fullName)) return undefined;
    const definers = names.definersOf(fullName).filter((file) => !run.loads.has(file));
    const definer = definers.find((file) => isNamesake(file, name)) ?? definers[0];
    if (definer === undefined) continue;
    start(run, definer);
    return find(run, places, name);
  }
  return undefined;
}

function noteMiss(run: Run, frame: Frame, constant: Constant, index: number, places: readonly RubyModule[]): void {
  if (run.purpose !== "entry" || !run.isCertain || run.hasLoadedUnseen) return;
  const { names } = run;
  const name = constant.path[index] ?? "";
  const fullName = (index === 0 ? run.object : (places[0] ?? run.object)).nameOf(name);
  const hasFallback = places[0]?.singleton.ancestors().some(({ methods }) => methods.has("const_missing"));
  if (names.isCore(fullName) === "always" || hasFallback) return;
  const libraries = names.librariesOf(fullName);
  if (libraries.some(({ id }) => run.libraries.has(id))) return;
  if (libraries.length === 0 && names.definersOfAny(name).length === 0) return;

  const written = (constant.root === "::" ? "::" : "") + constant.path.slice(0, index + 1).join("::");
  const loading = { file: run.fileLoad.file, line: run.fileLoad.line };
  run.log.misses.push({ file: frame.file, line: constant.line, scope: frame.scope.id, name: written, loading });
}
