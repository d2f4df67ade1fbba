import { joinPath } from "../../../project/paths.ts";
import type { Project } from "../../../project/project.ts";
import { RAILS_ENTRY } from "../../../project/rails-layout.ts";
import type { Explanation } from "../../availability/framework.ts";
import type { Need } from "../../usage/need.ts";
import { explainLocalGem, localGemsOf } from "./local-gems.ts";

/** The missing constants of an application for which a require is not the fix, or not the best one. */
export function explainMissing(need: Need, host: string, project: Project): Explanation | undefined {
  const { root, isRailsApp } = project.packageOf(host);
  if (!isRailsApp) return undefined;
  const entry = joinPath(root, RAILS_ENTRY);
  return fromLocalGem(need, entry, project) ?? reloadable(need, project) ?? behindSilentGemLine(need, entry, project);
}

export function isNotInstalled(need: Need, project: Project): boolean {
  const { root, isRailsApp } = project.packageOf(need.file);
  return isRailsApp && fromLocalGem(need, joinPath(root, RAILS_ENTRY), project) !== undefined;
}

export function fromLocalGem({ name, providers }: Need, entry: string, project: Project): Explanation | undefined {
  const [gem, ...others] = providers.map(localGemsOf(project, entry).holding);
  if (!gem || others.includes(undefined)) return undefined;
  const { reason, advice } = explainLocalGem(gem);
  const error = /[.#]/.test(name) ? "NoMethodError" : "NameError";
  return {
    problem: `${reason}, so in production \`${name}\` raises \`${error}\`.`,
    advice,
  };
}

/** Rails sets up its main autoloader after the initializers. To require the file instead would break reloading. */
function reloadable({ name, autoload, isLater, runsAt }: Need, project: Project): Explanation | undefined {
  const isRails = autoload?.isManaged && autoload.registrars.some((file) => file.endsWith(RAILS_ENTRY));
  const isEngine =
    autoload?.isManaged && /(^|\/)app\//.test(autoload.target ?? "") && !project.isPublic(autoload.target ?? "");
  if (!(isRails || isEngine) || (isLater && !runsAt)) return undefined;
  return {
    problem: `\`${name}\` is reloadable, and Rails cannot autoload it until the initializers have run, so this raises \`NameError\`.`,
    advice:
      "Move this into `Rails.application.config.to_prepare { ... }`, or move the class to a folder in `config.autoload_once_paths`.",
  };
}

/** `Bundler.require` looks for a file with the gem's name, and silently does nothing if there is none. */
function behindSilentGemLine({ name, providers }: Need, entry: string, project: Project): Explanation | undefined {
  const [file = ""] = providers;
  const gem = project.gems.locate(file)?.gem.name;
  const line = project.bundleOf(entry)?.gems.find((each) => each.name === gem && each.features === undefined);
  const hasMainFile = (gemName: string): boolean =>
    [gemName, gemName.replaceAll("-", "/")].some((feature) => project.gemsFor(entry).fileOf(feature) !== undefined);
  if (!line || hasMainFile(line.name)) return undefined;
  return {
    problem: `\`${name}\` is not loaded, so this raises \`NameError\`. The gem ${line.name} has no file of its own name, so \`Bundler.require\` loads nothing for it.`,
    advice: `Add \`require: "${project.featureOf(file) ?? ""}"\` to \`${line.file}:${line.line}\`.`,
  };
}
