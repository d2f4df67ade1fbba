import type { Run } from "../../replay/run.ts";
import { type Binding, RubyModule } from "../../ruby/ruby-module.ts";
import { type Loader, Loaders } from "./loader.ts";

/** A file that a loader manages, and the constant that Zeitwerk expects it to define. */
export interface ManagedFile {
  file: string;
  root: string;
  /** One step for each folder below the root that is a namespace, and one for the file. */
  steps: { path: string; name: string }[];
  /** The full name of the constant. */
  constant: string;
  /** The files that were seen to define that constant, under exactly that name. */
  definers: string[];
  isEager: boolean;
  /** The file that set the loader up. What it defined before that is never autoloaded. */
  setUpBy: string;
}

const LAYOUT_SETTINGS = new Set(["ignore", "collapse", "push_dir", "nsfile="]);
const SPELLING_SETTINGS = new Set(["inflect", "inflector=", "acronym"]);

/** The files of those loaders whose whole configuration the survey understood. */
export function managedFilesIn(survey: Run): ManagedFile[] {
  const loaders = survey.stateOf(Loaders).all.filter(({ isFullyKnown }) => isFullyKnown);
  if (loaders.length === 0 || missedSetting(survey, LAYOUT_SETTINGS)) return [];
  const { sources, ownFiles } = survey.project.layout;
  const overridesCamelize = ownFiles.some((file) => sources.get(file)?.methodNames.includes("camelize"));
  const knowsSpelling = !overridesCamelize && !missedSetting(survey, SPELLING_SETTINGS);
  return loaders.flatMap((loader) => filesOf(loader, knowsSpelling));
}

/** Whether a file calls one of these methods on what may be a loader, in code that the survey did not understand. */
function missedSetting(survey: Run, methods: ReadonlySet<string>): boolean {
  const { sources, ownFiles } = survey.project.layout;
  const { settings } = survey.stateOf(Loaders);
  return ownFiles.some((file) => {
    const { methodUses = [], constantUses = [] } = sources.get(file) ?? {};
    const isAboutLoaders = (): boolean =>
      [...methodUses, ...constantUses].some(({ name }) => /zeitwerk|loader|inflect/i.test(name));
    return methodUses.some(({ name }) => methods.has(name) && !settings.has(`${file} ${name}`)) && isAboutLoaders();
  });
}

function filesOf(loader: Loader, knowsSpelling: boolean): ManagedFile[] {
  const { setUpBy } = loader;
  if (setUpBy === undefined) return [];
  return loader.activeRoots().flatMap(([root, namespace]) => {
    const visit = (folder: string, above: ManagedFile["steps"]): ManagedFile[] =>
      loader.pathsIn(folder).flatMap(({ path, isFolder, file }) => {
        const name = (knowsSpelling ? loader.inflector.nameFor(path) : undefined) ?? loader.constantFor(path);
        const steps = [...above, { path, name }];
        const below = isFolder && !loader.hasUnknownRoot ? visit(path, steps) : [];
        if (file === undefined) return below;
        const names = steps.map((step) => step.name);
        const definers = [...(bindingOf(namespace, names)?.definers.keys() ?? [])];
        const constant = namespace.nameOf(names.join("::"));
        return [{ file, root, steps, constant, definers, isEager: loader.isEager(path), setUpBy }, ...below];
      });
    return visit(root, []);
  });
}

function bindingOf(namespace: RubyModule, [name = "", ...rest]: string[]): Binding | undefined {
  const binding = namespace.constants.get(name);
  if (rest.length === 0) return binding;
  const module = binding?.value ?? namespace.standIns.get(name);
  return module instanceof RubyModule ? bindingOf(module, rest) : undefined;
}
