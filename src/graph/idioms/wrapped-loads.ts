import { folderOf, isWithin } from "../../project/paths.ts";
import type { Link } from "../links.ts";
import { newModule } from "../replay/constants.ts";
import { follow, link, type LoadOptions } from "../replay/loader.ts";
import type { FileLoad, Run, Site } from "../replay/run.ts";
import { RubyModule } from "../ruby/ruby-module.ts";
import type { Value } from "../ruby/values.ts";
import { FileText, fileAt } from "./files.ts";
import type { Idioms } from "./idiom.ts";

/** The libraries that run a script inside a module of its own. */
export const WRAPPED_LOADS: Idioms = {
  "Capsule.new load": (site) => runScript(site, newModule(site.run, "", "module"), site.args[0]),
  "Script.new load": (site) => runScript(site, newModule(site.run, "", "module"), site.args[0]),
  "WrapInModule.wrap_file": (site) => runScript(site, site.args[0], site.args[1]),
};

/** Runs source text that was read from a file. `module` gets its definitions. */
export function evaluateText({ run }: Site, text: Value, module: RubyModule | undefined): Value {
  if (!(text instanceof FileText)) return undefined;
  const scope = module ? { module, parent: run.topScope, id: 0 } : run.topScope;
  follow(run, link(run, "eval", text.file, text.file), { scope, wrapper: run.fileLoad.wrapper });
  return undefined;
}

/** For `load file, true` and `load file, SomeModule`. */
export function wrapperFor(run: Run, wrap: Value): LoadOptions {
  const module = wrap instanceof RubyModule ? wrap : newModule(run, "", "module");
  return { scope: { module, parent: run.topScope, id: 0 } };
}

/** Files that a wrapped script loads from its own folder are wrapped in the same module. */
export function wrappedIn(run: Run, wrapper: NonNullable<FileLoad["wrapper"]>, { to }: Link): LoadOptions | undefined {
  return isWithin(wrapper.folder, to) ? { ...wrapperFor(run, wrapper.module), wrapper } : undefined;
}

function runScript(site: Site, module: Value, path: Value): Value {
  const { run } = site;
  const file = fileAt(site, path);
  if (file === undefined || !file.endsWith(".rb") || !(module instanceof RubyModule)) return undefined;
  const wrapper = { module, folder: folderOf(file) };
  follow(run, link(run, "eval", file, file), { ...wrapperFor(run, module), wrapper });
  return module;
}
