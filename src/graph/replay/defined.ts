import type { Code, Constant } from "../../parse/code.ts";
import { normalizeName } from "../../project/paths.ts";
import { isRailsFramework } from "../../project/rails-layout.ts";
import { featureOf } from "../require-graph.ts";
import type { Frame } from "../ruby/frame.ts";
import { RubyModule } from "../ruby/ruby-module.ts";
import { lexicalPath, readConstant } from "./constants.ts";
import { isOfAnotherEngine } from "./platform.ts";
import type { Run } from "./run.ts";
import { variablesHolding } from "./variables.ts";

/** Answers `defined?`, where that can be done. */
export function isDefined(code: Code, frame: Frame, run: Run): boolean | undefined {
  if (code.is === "sequence" && code.steps.length === 1 && code.steps[0]) return isDefined(code.steps[0], frame, run);
  if (code.is === "constant") return isPathDefined(code, frame, run);
  if (code.is !== "variable" || code.name.startsWith("$") || run.isDryRun) return undefined;
  const variables = variablesHolding(code.name, frame, run);
  if (!variables?.has(code.name)) return variables && false;
  return variables.get(code.name) === undefined ? undefined : true;
}

function isPathDefined(constant: Constant, frame: Frame, run: Run): boolean | undefined {
  const { root, path } = constant;
  if (typeof root === "object") return undefined;
  let places: readonly RubyModule[] = root ? run.object.lineage : lexicalPath(frame.scope, run.object);
  for (const [index, name] of path.entries()) {
    const isThere = isConstantDefined(run, places, name);
    if (isThere !== true || index === path.length - 1) return isThere;
    const owner = readConstant(constant, frame, run, index + 1);
    if (!(owner instanceof RubyModule)) return undefined;
    places = owner.ancestors();
  }
  return undefined;
}

/** In the survey only Ruby's core constants are certain, since all others depend on the order of the files. */
export function isConstantDefined(run: Run, places: readonly RubyModule[], name: string): boolean | undefined {
  const { names } = run;
  const fullNames = places.map((place) => place.nameOf(name));
  if (fullNames.some((fullName) => names.isCore(fullName) === "always")) return true;
  if (places.includes(run.object) && isOfAnotherEngine(name) && names.definersOfAny(name).length === 0) return false;
  if (run.purpose !== "entry") return undefined;

  for (const binding of places.flatMap((place) => place.constants.get(name) ?? [])) {
    if (binding.state !== "unset") return binding.state === "set" || undefined;
    if (binding.autoload && !run.loading.has(binding.autoload.target ?? "")) return true;
  }
  if (fullNames.some((fullName) => isFromLoadedLibrary(run, fullName))) return true;
  // The program that requires the entry may have loaded any library before it, but none of the repository's own files.
  const own = fullNames.filter((fullName) => names.definersOf(fullName).length > 0);
  const isTopLevelLibrary = places.includes(run.object) && names.isForeign(name);
  const isOwnAlone = own.length > 0 && !isTopLevelLibrary && !own.some(names.isForeign);
  return isOwnAlone && !run.hasLoadedUnseen ? false : undefined;
}

function isFromLoadedLibrary(run: Run, fullName: string): boolean {
  const isLoaded = (id: string): boolean => run.loads.get(id)?.certain === true;
  if (run.names.librariesOf(fullName).some(({ id }) => isLoaded(id))) return true;
  const wanted = /^Rails(::(Railtie|Engine|Application))?$/.test(fullName) ? "rails" : normalizeName(fullName);
  const gives = (feature: string): boolean =>
    normalizeName(feature) === wanted ||
    (feature === "rails/all" && !fullName.includes("::") && isRailsFramework(wanted));
  return [...run.libraries].some((id) => id.startsWith("gem:") && gives(featureOf(id)) && isLoaded(id));
}
