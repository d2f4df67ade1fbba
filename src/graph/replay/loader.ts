import type { Call } from "../../parse/code.ts";
import { isRequire, type Link } from "../links.ts";
import { type EdgeKind, featureOf, isOutside, type NodeId, type When } from "../require-graph.ts";
import { bodyFrame, type Scope } from "../ruby/frame.ts";

import { MAX_DEPTH } from "./limits.ts";
import { type Activation, activationOf, type Run, type Visit } from "./run.ts";

/** How a file is run, where that is not at the top level. */
export interface Setting {
  scope?: Scope;
  wrapper?: Activation["wrapper"];
}

function whenNow(run: Run): When {
  if (run.idle) return "lazy";
  return run.activation.doubt > 0 || run.activation.rescues > 0 ? "conditional" : "eager";
}

/** Records that the running line leads to a node. */
export function link(run: Run, kind: EdgeKind, to: NodeId, feature: string, call?: Call): Link {
  const { file: from, line, rescues } = run.activation;
  const when = kind === "autoload" ? "lazy" : whenNow(run);
  const made: Link = { from, to, line, kind, when, feature, call, isOptional: rescues > 0, idle: run.idle };
  run.log.links.push(made);
  run.progress += 1;
  return made;
}

/** Loads what a link leads to. */
export function follow(run: Run, by: Link, setting?: Setting): void {
  const visit = approach(run, by, setting);
  if (visit) complete(run, visit);
}

/** Runs a file that no line asked for: an entry, or the next file of the survey. */
export function start(run: Run, file: string): void {
  if (run.loads.has(file)) return;
  if (file !== run.program) run.required.set(file, file);
  const visit = enter(run, file, true);
  if (visit) complete(run, visit);
}

/** Does all that a load does short of running the file, which it leaves to the caller. */
export function approach(run: Run, by: Link, setting?: Setting): Visit | undefined {
  if (run.idle || run.purpose === "glance") return undefined;
  const { to: id } = by;

  const isCertain = run.purpose === "survey" || (run.isCertain && !(by.isOptional && mayFail(run, id)));
  if (isOutside(id)) {
    loadLibrary(run, id, isCertain, by);
    return undefined;
  }

  const isOnce = by.kind !== "load" && by.kind !== "eval";
  const earlier = run.loads.get(id);
  // Ruby skips a feature that is still loading, so the requirer goes on with half of it defined.
  if (run.loading.has(id) && (!isOnce || run.required.has(id))) {
    noteCycle(run, by);
    return undefined;
  }
  const path = by.alias ?? id;
  const wasRequired = isOnce && run.required.has(id);
  if (earlier?.certain && isCertain && !setting && (!wasRequired || isAnotherPath(run, id, path))) {
    run.log.reruns.push({ first: earlier.by, second: by });
  }
  if (isOnce && !wasRequired) run.required.set(id, path);
  // Running a file again adds nothing to what we know, unless it now runs for certain or inside another module.
  const isNews = !earlier || (isCertain && !earlier.certain) || (!isOnce && setting !== undefined) || !wasRequired;
  if (!isNews || run.loading.has(id) || (earlier && !isOnce && !setting && earlier.certain)) return undefined;
  return enter(run, id, isCertain, by, setting);
}

/** Plain requires at the top of a file are followed without recursion, so no chain is too long. */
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
  if (run.depth > MAX_DEPTH - 100) {
    run.gap("limit", "its loads are nested too deeply to follow");
    run.required.delete(file);
    run.hasLoadedUnseen = true;
    return undefined;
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

function leave(run: Run, { activation }: Visit): void {
  run.loading.delete(activation.file);
  run.activation = activation.parent ?? activation;
  run.jump = undefined;
}

function note(run: Run, id: NodeId, certain: boolean, by?: Link): void {
  const earlier = run.loads.get(id);
  if (earlier && (earlier.certain || !certain)) return;
  run.loads.delete(id);
  run.loads.set(id, { id, certain, by });
}

function loadLibrary(run: Run, id: NodeId, isCertain: boolean, by: Link): void {
  if (!run.loads.has(id)) {
    run.libraries.add(id);
    for (const loaded of run.stage.project.layout.catalog.feature(featureOf(id))?.mayLoad ?? [])
      run.libraries.add(loaded);
  }
  note(run, id, isCertain, by);
}

/** A rescue casts no doubt on a file that is there, unless that file needs a gem. */
function mayFail({ stage: { project, resolver } }: Run, id: NodeId): boolean {
  if (isOutside(id)) return id.startsWith("gem:");
  const { sources, catalog } = project.layout;
  const isGem = (feature: string): boolean =>
    !feature.startsWith(".") && !catalog.isStandard(feature) && !resolver.isOwn(feature);
  return sources.get(id)?.features.some(isGem) ?? false;
}

/** Before 3.1, Ruby knew a feature by the path that was asked for rather than by the real one. */
function isAnotherPath(run: Run, file: string, path: string): boolean {
  return run.required.get(file) !== path && run.stage.project.supportsRubyBefore("3.1");
}

/** A cycle is claimed only where every hop of it runs for certain. */
export function noteCycle(run: Run, closing: Link): void {
  const [first, last] = [run.loading.get(closing.to), run.activation];
  if (!first || closing.when === "conditional" || last.sureHeight > first.height) return;
  if (!isRequire(closing) && closing.kind !== "constant" && first.by?.kind !== "load") return;
  const links = (): Link[] => {
    const hops = [closing];
    for (let at = last; at !== first && at.by && at.parent; at = at.parent) hops.push(at.by);
    return hops.reverse();
  };
  // The survey starts files that programs leave to an autoload or a plug-in loader.
  const isIndirect = last.constantHeight > first.height || (isRequire(closing) && !closing.call);
  if (run.purpose === "survey" && !first.by && isIndirect) return;
  run.log.cycles.push({ links, closing, length: last.height - first.height + 1 });
}
