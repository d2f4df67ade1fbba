import type { Call } from "../../parse/code.ts";
import { isInGem } from "../../project/paths.ts";
import { dependsOnCondition, intoGem, isGemLink, isRequire, type Link } from "../links.ts";
import { type EdgeKind, featureOf, isOutside, type Load, type NodeId, type When } from "../require-graph.ts";
import { bodyFrame, type Scope } from "../ruby/frame.ts";
import type { Value } from "../ruby/values.ts";
import { MAX_DEPTH } from "./limits.ts";
import { type Activation, activationOf, type Run, type Visit } from "./run.ts";

/** How to run a file other than at the top level, as for `load(file, true)` or `instance_eval`. */
export interface Setting {
  scope?: Scope;
  wrapper?: Activation["wrapper"];
  self?: Value;
  /** The file may not run, so its assignments are conditional. For example, only one environment's file runs. */
  isDoubted?: boolean;
}

/** A file is entered only if this much nesting is left for its own code. */
const DEPTH_FOR_A_FILE = 100;

function whenNow(run: Run): When {
  if (run.idle) return "lazy";
  if (run.activation.loadsAs) return run.activation.loadsAs;
  return run.activation.doubt > 0 || run.activation.rescues > 0 ? "conditional" : "eager";
}

/** Records a link from the line that is running to a node. */
export function link(run: Run, kind: EdgeKind, to: NodeId, feature: string, call?: Call): Link {
  const { file: from, line, rescues } = run.activation;
  const when = kind === "autoload" ? "lazy" : whenNow(run);
  const idle = run.idle ?? (run.activation.loadsAs === "lazy" ? "block" : undefined);
  const made: Link = { from, to, line, kind, when, feature, call, isOptional: rescues > 0, idle };
  if (run.activation.loadsAs) made.isInCallback = true;
  if (isOutside(to) && !isInGem(from)) made.gemFile = run.gems.fileOf(featureOf(to));
  run.log.links.push(made);
  run.progress += 1;
  return made;
}

/** Loads what a link leads to. */
export function follow(run: Run, by: Link, setting?: Setting): void {
  const visit = approach(run, by, setting);
  if (visit) complete(run, visit);
}

/** Runs a file that nothing required: an entry, or the next file of the survey. */
export function start(run: Run, file: string): void {
  if (run.loads.has(file)) return;
  if (run.entersGems && run.loading.size === 0 && !isInGem(file)) run.gems = run.stage.project.gemsFor(file);
  if (file !== run.program) run.required.set(file, file);
  const visit = enter(run, file, true);
  if (visit) complete(run, visit);
}

/** Records a load. If it has a file to run, returns that file, and the caller passes it to `finishLoad`. */
export function approach(run: Run, by: Link, setting?: Setting): Visit | undefined {
  if (run.idle || run.purpose === "glance") return undefined;
  const isCertain = run.purpose === "survey" || (run.isCertain && !(by.isOptional && mayFail(run, by)));
  if (!isOutside(by.to)) return approachFile(run, by, isCertain, setting);

  loadLibrary(run, by, isCertain);
  if (by.gemFile === undefined) loadGemsBehind(run, by);
  const inner = intoGem(by);
  // Replaying RuboCop because a Rakefile requires it would be slow, and says nothing about the program.
  const isTool = run.purpose === "survey" && !isInGem(by.from) && !run.stage.project.isSource(by.from);
  return inner && !isTool ? approachFile(run, inner, isCertain) : undefined;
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

function approachFile(run: Run, by: Link, isCertain: boolean, setting?: Setting): Visit | undefined {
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
  const runsTwice = rubyRunsIt && isCertain && earlier?.certain && !setting;
  if (runsTwice && !isInGem(file)) run.log.reruns.push({ first: earlier.by, second: by });
  if (attempt === "first-require") run.required.set(file, path);

  if (isStillLoading || (earlier && !isWorthReplayingAgain(attempt, earlier, isCertain, setting))) return undefined;
  return enter(run, file, isCertain, by, setting);
}

/** Whether replaying a file for a second time can show anything that the first time did not. */
function isWorthReplayingAgain(attempt: Attempt, earlier: Load, isCertain: boolean, setting?: Setting): boolean {
  const becomesCertain = isCertain && !earlier.certain;
  if (becomesCertain || attempt === "first-require") return true;
  return attempt === "load" && (!earlier.certain || setting !== undefined);
}

/**
 * Runs a file to its end. Plain requires at the top level use this stack, not recursion, so a chain can be of any
 * length.
 */
function complete(run: Run, first: Visit): void {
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

function enter(run: Run, file: string, isCertain: boolean, by?: Link, setting?: Setting): Visit | undefined {
  if (run.depth > MAX_DEPTH - DEPTH_FOR_A_FILE) {
    run.gap("limit", "its loads are nested too deeply to follow");
    run.required.delete(file);
    run.hasLoadedUnseen = true;
    return undefined;
  }
  noteFile(run, file, isCertain, by);
  const { sources } = run.stage.project.layout;
  const facts = run.purpose === "glance" ? sources.get(file) : sources.want(file);
  const scope = setting?.scope ?? run.topScope;
  if (run.purpose !== "entry" && !run.scopes.has(file)) run.scopes.set(file, [scope]);
  const activation = activationOf(file, isCertain, run.activation, by);
  activation.wrapper = setting?.wrapper;
  if (setting?.isDoubted) activation.doubt = 1;
  run.loading.set(file, activation);
  run.activation = activation;
  const frame = bodyFrame(file, setting?.self ?? (by?.kind === "eval" ? scope.module : run.main), scope);
  return { activation, frame, steps: facts?.program ?? [], next: 0 };
}

function leave(run: Run, { activation }: Visit): void {
  run.loading.delete(activation.file);
  run.activation = activation.parent ?? activation;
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
  const { project } = run.stage;
  const library = project.layout.catalog.feature(project.featureOf(file) ?? "");
  if (library) run.libraries.add(library.id);
}

/** Where a gem loads a file of the repository, the line that is responsible is the one that led into the gem. */
function asOwnLink({ activation }: Run, by: Link): Link {
  let own = by;
  for (let at = activation; isInGem(own.from) && at.by && at.parent; at = at.parent) own = at.by;
  return own === by ? by : { ...own, to: by.to };
}

function loadLibrary(run: Run, by: Link, isCertain: boolean): void {
  const { to: id, gemFile } = by;
  if (!run.loads.has(id)) {
    // For a gem that was read, replaying its files shows what it loads, so the catalogue is not needed.
    const feature = gemFile === undefined ? run.stage.project.layout.catalog.feature(featureOf(id)) : undefined;
    for (const library of [id, ...(feature?.mayLoad ?? [])]) run.libraries.add(library);
  }
  note(run.loads, id, isCertain, by);
  if (!isGemLink(by)) note(run.ownLoads, id, isCertain, by);
}

/** Ruby's `yaml.rb` requires `psych`, and gets the bundle's own version of that gem if there is one. */
function loadGemsBehind(run: Run, by: Link): void {
  for (const library of run.stage.project.layout.catalog.feature(featureOf(by.to))?.loads ?? []) {
    const name = featureOf(library);
    const file = name.includes("/") ? undefined : run.gems.fileOf(name);
    if (file !== undefined && !run.loads.get(file)?.certain) follow(run, { ...by, to: file, call: undefined });
  }
}

/**
 * A require with a `rescue LoadError` is still certain if the file exists, unless that file needs a gem that may be
 * missing.
 */
function mayFail({ stage: { project, resolver }, gems }: Run, { to, gemFile }: Link): boolean {
  const file = gemFile ?? to;
  if (isOutside(file)) return file.startsWith("gem:");
  const { sources, catalog } = project.layout;
  const isAbsentGem = (feature: string): boolean =>
    !feature.startsWith(".") && !catalog.isStandard(feature) && !resolver.isOwn(feature) && !gems.fileOf(feature);
  return sources.get(file)?.features.some(isAbsentGem) ?? false;
}

/**
 * Before 3.1, Ruby did not resolve symbolic links in `$LOADED_FEATURES`, so one file could be required by two paths.
 */
function isAnotherPath(run: Run, file: string, path: string): boolean {
  return run.required.get(file) !== path && run.stage.project.supportsRubyBefore("3.1");
}

/** Records a cycle, if all its other links are certain to run once the first one does. */
export function noteCycle(run: Run, closing: Link): void {
  const [first, last] = [run.loading.get(closing.to), run.activation];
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
