import type { Project } from "../project/project.ts";
import { ACCESSORS } from "./frameworks/active-support/accessors.ts";
import { ACTIVE_SUPPORT, applyConcern } from "./frameworks/active-support/modules.ts";
import { BUNDLER } from "./frameworks/bundler/require.ts";
import { CORE_EXTENSIONS } from "./frameworks/active-support/core-extensions.ts";
import { INFLECTIONS } from "./frameworks/active-support/inflections.ts";
import { LOAD_HOOKS } from "./frameworks/active-support/load-hooks.ts";
import { noteHookedClass } from "./frameworks/rails/early-loads.ts";
import { RAILS } from "./frameworks/rails/index.ts";
import { noteRailtie } from "./frameworks/rails/railties.ts";
import { ZEITWERK } from "./frameworks/zeitwerk.ts";
import { COLLECTIONS } from "./idioms/collections.ts";
import { FILES } from "./idioms/files.ts";
import { indexIdioms } from "./idioms/idiom.ts";
import { BLOCKS_THAT_RUN_AT_ONCE } from "./idioms/iteration.ts";
import { declaredLoader, LOADING } from "./idioms/loading.ts";
import { MODULES } from "./idioms/modules.ts";
import { OBJECTS } from "./idioms/objects.ts";
import { STRINGS } from "./idioms/strings.ts";
import { WRAPPED_LOADS } from "./idioms/wrapped-loads.ts";
import { Names } from "./names.ts";
import { evaluate, runStatement } from "./replay/evaluate.ts";
import type { ReplayContext } from "./replay/run.ts";
import { Resolver } from "./resolver.ts";

const RUBY = [LOADING, WRAPPED_LOADS, FILES, STRINGS, COLLECTIONS, BLOCKS_THAT_RUN_AT_ONCE, OBJECTS, MODULES];
const FRAMEWORKS = [ACTIVE_SUPPORT, ACCESSORS, CORE_EXTENSIONS, INFLECTIONS, LOAD_HOOKS, ZEITWERK, BUNDLER, RAILS];
const IDIOMS = indexIdioms([...RUBY, ...FRAMEWORKS]);

/** Puts together the evaluator, the idioms and the project that they work on. */
export function replayContextFor(project: Project): ReplayContext {
  const resolver = new Resolver(project);
  const loaders = new Map(
    Object.entries(project.layout.config.loaders).map(([name, kind]) => [name, declaredLoader(kind)]),
  );
  return {
    project,
    resolver,
    names: new Names(
      project,
      resolver,
      project.layout.ownFiles.filter((file) => project.isSource(file)),
    ),
    idioms: IDIOMS,
    evaluate,
    runStatement,
    loaderFor: (name) => loaders.get(name),
    onInherit: noteRailtie,
    onMixIn: applyConcern,
    onForeignClass: noteHookedClass,
  };
}
