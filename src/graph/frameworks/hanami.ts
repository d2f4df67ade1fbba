import { isWithin, joinPath } from "../../project/paths.ts";
import type { Project } from "../../project/project.ts";
import { underscore } from "../ruby/inflection.ts";

/** Hanami gives Zeitwerk the folders `app`, `slices` and `lib/NAME`, where `config/app.rb` defines `Name::App`. */
export function isAutoloadedByHanami(file: string, project: Project): boolean {
  const root = project.bundleOf(file)?.folder ?? "";
  const application = project.factsOf(joinPath(root, "config/app.rb"));
  if (!application?.constantUses.some(({ name }) => /^(::)?Hanami::App$/.test(name))) return false;
  const namespaces = application.defines.flatMap((name) => /^(.+)::App$/.exec(name)?.[1] ?? []);
  const folders = ["app", "slices", ...namespaces.map((name) => `lib/${underscore(name)}`)];
  return folders.some((folder) => isWithin(joinPath(root, folder), file));
}
