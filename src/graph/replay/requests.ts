import type { LoadKind } from "../../config/config.ts";
import { folderOf, isInGem, joinPath } from "../../project/paths.ts";
import type { Link } from "../links.ts";
import type { Resolution } from "../resolver.ts";
import { absolutePathOf, expandPath, shown } from "../ruby/disk.ts";
import { concatenate, PartialString, textOf, type Value } from "../ruby/values.ts";
import { filesFitting } from "./computed-names.ts";
import { link } from "./loader.ts";
import type { Site } from "./run.ts";

/** Works out what a call asks Ruby to load, and records it. Undefined where there is nothing to follow. */
export function request(site: Site, kind: LoadKind, name: Value): Link | undefined {
  const { run, frame, call } = site;
  const isOwnLine = run.noteLine(call.line, frame);
  const feature = textOf(name);
  if (feature === undefined) {
    noteComputed(site, kind, name);
    return undefined;
  }

  run.log.resolved.add(call);
  const found = resolve(site, kind, feature);
  if (found.is !== "file" && !(found.is === "outside" && isAlwaysThere(site, found.id))) run.possibleErrors += 1;
  const { file, line, rescues, unknownConditions } = run.fileLoad;
  const isGuarded = unknownConditions > 0 || run.lazyReason === "branch" || run.lazyReason === "guard";
  if (found.is === "absent") {
    const { path, actual } = found;
    run.log.failures.push({ file, line, feature: shown(feature), path, actual, isGuarded, isOptional: rescues > 0 });
  }
  if (found.is === "absent" || found.is === "unseen") {
    if (!run.isDryRun && kind !== "autoload") run.log.unseen.add(fileToBlame(site));
    return undefined;
  }
  const made = link(run, kind, found.id, shown(feature), isOwnLine ? call : undefined);
  made.isGuarded = isGuarded;
  if (found.is === "file" && found.alias !== undefined) made.alias = found.alias;
  if (isInGem(frame.file)) made.writtenInGem = frame.file;
  return made;
}

function resolve({ run, frame }: Site, kind: LoadKind, name: string): Resolution {
  const { before, after } = run.loadPath;
  const folder = run.fileLoad.wrapper?.folder;
  return run.context.resolver.resolve({
    feature: kind === "require_relative" ? besideFile(frame.file, name) : name,
    isExact: kind === "load",
    from: frame.file,
    before: folder === undefined ? before : [folder, ...before],
    after,
    gems: run.gems,
  });
}

function besideFile(file: string, name: string): string {
  const path = name.startsWith("/") ? ".." : joinPath(folderOf(file), name);
  return path.startsWith("..") ? expandPath(name, absolutePathOf(folderOf(file))) : absolutePathOf(path);
}

/** Whether every supported Ruby has this standard library, even under Bundler. */
function isAlwaysThere({ run }: Site, id: string): boolean {
  const feature = run.catalog.feature(id.replace(/^stdlib:/, ""));
  return feature?.id === id && feature.bundledGem === undefined;
}

function noteComputed(site: Site, kind: LoadKind, name: Value): void {
  const { run, frame, call } = site;
  const isRelative = kind === "require_relative" && name instanceof PartialString && !name.parts[0]?.startsWith("/");
  const full = isRelative ? concatenate([`${absolutePathOf(folderOf(frame.file))}/`, name]) : name;
  const candidates =
    full instanceof PartialString && run.purpose !== "test" && !isInGem(frame.file)
      ? filesFitting(full, frame.file, run)
      : [];
  const atLoad = !run.isDryRun;
  run.log.computed.push({ file: frame.file, line: call.line, call, candidates, atLoad });
  run.possibleErrors += 1;
  if (!atLoad) return;
  run.log.unseen.add(fileToBlame(site));
  // A computed require in a gem is ignored here, like a gem that was not read. Neither defines the repository's
  // constants.
  run.hasLoadedUnseen ||= !isInGem(frame.file);
}

/** A computed require in a gem's method is recorded against that gem's file, whichever file called the method. */
function fileToBlame({ run, frame }: Site): string {
  return isInGem(frame.file) ? frame.file : run.fileLoad.file;
}
