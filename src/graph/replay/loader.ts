import type { Call } from "../../parse/code.ts";
import { isInGem } from "../../project/paths.ts";
import { dependsOnCondition, intoGem, isGemLink, isRequire, type Link } from "../links.ts";
import { type EdgeKind, featureOf, isOutside, type Load, type NodeId, type When } from "../require-graph.ts";
import { bodyFrame, type Scope } from "../ruby/frame.ts";
import type { Value } from "../ruby/values.ts";
import { MAX_DEPTH } from "./limits.ts";
import { type FileLoad, newFileLoad, type Run, type PendingFile } from "./run.ts";

/** How to run a file other than at the top level, as for `load(file, true)` or `instance_eval`. */
export interface LoadOptions {
  scope?: Scope;
  wrapper?: FileLoad["wrapper"];
  self?: Value;
  /** The file may not run, so its assignments are conditional. For example, only one environment's file runs. */
  isConditional?: boolean;
}

/** A file is entered only if this much nesting is left for its own code. */
const DEPTH_FOR_A_FILE = 100;

function whenNow(run: Run): When {
  if (run.isDryRun) return "lazy";
  if (run.fileLoad.loadsAs) return run.fileLoad.loadsAs;
  return run.fileLoad.unknownConditions > 0 || run.fileLoad.rescues > 0 ? "conditional" : "eager";
}

/** Records a link from the line that is running to a node. */
export function link(run: Run, kind: EdgeKind, to: NodeId, feature: string, call?: Call): Link {
  const { file: from, line, rescues } = run.fileLoad;
  const when = kind === "autoload" ? "lazy" : whenNow(run);
  const lazyReason = run.lazyReason ?? (run.fileLoad.loadsAs === "lazy" ? "block" : undefined);
  const made: Link = { from, to, line, kind, when, feature, call, isOptional: rescues > 0, lazyReason };
  if (run.fileLoad.loadsAs) made.isInCallback = true;
  if (isOutside(to) && !isInGem(from)) made.gemFile = run.gems.fileOf(featureOf(to));
  run.log.links.push(made);
  run.loadEvents += 1;
  return made;
}

/** Loads what a link leads to. */
export function follow(run: Run, by: Link, options?: LoadOptions): void {
  const pending = beginLoad(run, by, options);
  if (pending) finishLoad(run, pending);
}

/** Runs a file that nothing required: an entry, or the next file of the survey. */
export function start(run: Run, file: string): void {
  if (run.loads.has(file)) return;
  if (run.entersGems && run.loading.size === 0 && !isInGem(file)) run.gems = run.project.gemsFor(file);
  if (file !== run.program) run.required.set(file, file);
  const pending = enter(run, file, true);
  if (pending) finishLoad(run, pending);
}

/** Records a load. If it has a file to run, returns that file, and the caller passes it to `finishLoad`. */
export function beginLoad(run: Run, by: Link, options?: LoadOptions): PendingFile | undefined {
  if (run.isDryRun || run.purpose === "test") return undefined;
  const isCertain = run.purpose === "survey" || (run.isCertain && !(by.isOptional && mayFail(run, by)));
  if (!isOutside(by.to)) return beginFileLoad(run, by, isCertain, options);

  loadLibrary(run, by, isCertain);
  if (by.gemFile === undefined) loadGemsBehind(run, by);
  const inner = intoGem(by);
  // Replaying RuboCop because a Rakefile requires it would be slow, and says nothing about the program.
  const isTool = run.purpose === "survey" && !isInGem(by.from) && !run.project.isSource(by.from);
  return inner && !isTool ? beginFileLoad(run, inner, isCertain) : undefined;
}

/**
 * `require` runs a file once. `load` and `eval` run it every time, and do not add it to `$LOADED_FEATURES`:
 *   load "a.rb"; require "a"; require "a"   # runs a.rb twice
 */
type Attempt = "first-require" | "repeated-require" | "load";

function attemptOf(run: Run, { kind, to }: Link): Attempt {
  if (kind === "load" || kind === "eval") return "load";
  return run.required.has(to) ? "repeated-require" : "first-require";
}

function beginFileLoad(run: Run, by: Link, isCertain: boolean, options?: LoadOptions): PendingFile | undefined {
  const { to: file } = by;
  const attempt = attemptOf(run, by);
  const isStillLoading = run.loading.has(file);
  // Ruby skips a feature that is still loading, so the requiring file goes on with only part of it defined.
  if (isStillLoading && attempt !== "first-require") {
    noteCycle(run, by);
    return undefined;
  }

  const earlier = run.loads.get(file);
  const path = by.alias ?? file;
  const rubyRunsIt = attempt !== "repeated-require" || isAnotherPath(run, file, path);
  const runsTwice = rubyRunsIt && isCertain && earlier?.certain && !options;
  if (runsTwice && !isInGem(file)) run.log.reruns.push({ first: earlier.by, second: by });
  if (attempt === "first-require") run.required.set(file, path);

  if (isStillLoading || (earlier && !isWorthReplayingAgain(attempt, earlier, isCertain, options))) return undefined;
  return enter(run, file, isCertain, by, options);
}

/** Whether replaying a file for a second time can show anything that the first time did not. */
function isWorthReplayingAgain(attempt: Attempt, earlier: Load, isCertain: boolean, options?: LoadOptions): boolean {
  const becomesCertain = isCertain && !earlier.certain;
  if (becomesCertain || attempt === "first-require") return true;
  return attempt === "load" && (!earlier.certain || options !== undefined);
}

/**
 * Runs a file to its end. Plain requires at the top level use this stack, not recursion, so a chain can be of any
 * length.
 */
function finishLoad(run: Run, first: PendingFile): void {
  const stack = [first];
  for (let pending = stack.at(-1); pending; pending = stack.at(-1)) {
    const step = pending.steps[pending.next++];
    if (!step || run.jump) {
      leave(run, pending);
      stack.pop();
      continue;
    }
    if (pending.frame.exits) pending.fileLoad.unknownConditions = 1;
    const inner = run.context.runStatement(step, pending.frame, run);
    if (inner) stack.push(inner);
  }
}

function enter(run: Run, file: string, isCertain: boolean, by?: Link, options?: LoadOptions): PendingFile | undefined {
  if (run.depth > MAX_DEPTH - DEPTH_FOR_A_FILE) {
    run.gap("limit", "its loads are nested too deeply to follow");
    run.required.delete(file);
    run.hasLoadedUnseen = true;
    return undefined;
  }
  noteFile(run, file, isCertain, by);
  const { sources } = run.project.layout;
  const facts = run.purpose === "test" ? sources.get(file) : sources.inFull(file);
  const scope = options?.scope ?? run.topScope;
  if (run.purpose !== "entry" && !run.scopes.has(file)) run.scopes.set(file, [scope]);
  const fileLoad = newFileLoad(file, isCertain, run.fileLoad, by);
  fileLoad.wrapper = options?.wrapper;
  if (options?.isConditional) fileLoad.unknownConditions = 1;
  run.loading.set(file, fileLoad);
  run.fileLoad = fileLoad;
  const frame = bodyFrame(file, options?.self ?? (by?.kind === "eval" ? scope.module : run.main), scope);
  return { fileLoad, frame, steps: facts?.program ?? [], next: 0 };
}

function leave(run: Run, { fileLoad }: PendingFile): void {
  run.loading.delete(fileLoad.file);
  run.fileLoad = fileLoad.parent ?? fileLoad;
  run.jump = undefined;
}

function note(loads: Run["loads"], id: NodeId, certain: boolean, by?: Link): void {
  const earlier = loads.get(id);
  if (earlier && (earlier.certain || !certain)) return;
  loads.delete(id);
  loads.set(id, { id, certain, by });
}

function noteFile(run: Run, file: string, isCertain: boolean, by?: Link): void {
  note(run.loads, file, isCertain, by);
  if (!isInGem(file)) {
    note(run.ownLoads, file, isCertain, by && asOwnLink(run, by));
    return;
  }
  // A gem such as `logger` replaces the library that comes with Ruby.
  const { project } = run;
  const library = project.catalog.feature(project.featureOf(file) ?? "");
  if (library) run.libraries.add(library.id);
}

/** Where a gem loads a file of the repository, the line that is responsible is the one that led into the gem. */
function asOwnLink({ fileLoad }: Run, by: Link): Link {
  let own = by;
  for (let at = fileLoad; isInGem(own.from) && at.by && at.parent; at = at.parent) own = at.by;
  return own === by ? by : { ...own, to: by.to };
}

function loadLibrary(run: Run, by: Link, isCertain: boolean): void {
  const { to: id, gemFile } = by;
  if (!run.loads.has(id)) {
    // For a gem that was read, replaying its files shows what it loads, so the catalogue is not needed.
    const feature = gemFile === undefined ? run.catalog.feature(featureOf(id)) : undefined;
    for (const library of [id, ...(feature?.mayLoad ?? [])]) run.libraries.add(library);
  }
  note(run.loads, id, isCertain, by);
  if (!isGemLink(by)) note(run.ownLoads, id, isCertain, by);
}

/** Ruby's `yaml.rb` requires `psych`, and gets the bundle's own version of that gem if there is one. */
function loadGemsBehind(run: Run, by: Link): void {
  for (const library of run.catalog.feature(featureOf(by.to))?.loads ?? []) {
    const name = featureOf(library);
    const file = name.includes("/") ? undefined : run.gems.fileOf(name);
    if (file !== undefined && !run.loads.get(file)?.certain) follow(run, { ...by, to: file, call: undefined });
  }
}

/**
 * A require with a `rescue LoadError` is still certain if the file exists, unless that file needs a gem that may be
 * missing.
 */
function mayFail({ context: { project, resolver }, gems }: Run, { to, gemFile }: Link): boolean {
  const file = gemFile ?? to;
  if (isOutside(file)) return file.startsWith("gem:");
  const { sources, catalog } = project.layout;
  const isAbsentGem = (feature: string): boolean =>
    !feature.startsWith(".") && !catalog.isStandard(feature) && !resolver.isOwn(feature) && !gems.fileOf(feature);
  return sources.inFull(file)?.features.some(isAbsentGem) ?? false;
}

/**
 * Before 3.1, Ruby did not resolve symbolic links in `$LOADED_FEATURES`, so one file could be required by two paths.
 */
function isAnotherPath(run: Run, file: string, path: string): boolean {
  return run.required.get(file) !== path && run.project.supportsRubyBefore("3.1");
}

/** Records a cycle, if all its other links are certain to run once the first one does. */
export function noteCycle(run: Run, closing: Link): void {
  const [first, last] = [run.loading.get(closing.to), run.fileLoad];
  if (!first || isGemLink(closing)) return;
  const hasConditionalLink = dependsOnCondition(closing) || last.sureHeight > first.height + 1;
  // A `load` closes a cycle only if the file was also started by `load`, since it then recurses without end.
  const closesCycle = isRequire(closing) || closing.kind === "constant" || first.by?.kind === "load";
  if (hasConditionalLink || !closesCycle) return;
  const links = (): Link[] => {
    const hops = [closing];
    for (let at = last; at !== first && at.by && at.parent; at = at.parent) hops.push(at.by);
    return hops.reverse();
  };
  // The survey starts from files that a real program only reaches through an autoload or a plug-in loader. A cycle back
  // to such a file would not happen there.
  const isIndirect = last.constantHeight > first.height || (isRequire(closing) && !closing.call);
  if (run.purpose === "survey" && !first.by && isIndirect) return;
  run.log.cycles.push({ links, closing, length: last.height - first.height + 1 });
}
