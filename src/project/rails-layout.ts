import type { FileTree } from "./file-tree.ts";
import { joinPath, normalizeName } from "./paths.ts";

const FRAMEWORK =
  /^(rails|railties|active(record|model|job|storage)|action(pack|controller|dispatch|view|mailer|mailbox|cable|text))$/;

export const RAILS_ENTRY = "config/environment.rb";

export function isRailsApp(root: string, tree: FileTree): boolean {
  return [RAILS_ENTRY, "config/application.rb"].every((path) => tree.file(joinPath(root, path)) !== undefined);
}

/** Whether a gem, a feature or a namespace is one of Rails' frameworks, each of which loads much of ActiveSupport. */
export function isRailsFramework(name: string): boolean {
  return FRAMEWORK.test(normalizeName(name.split("/")[0] ?? ""));
}

export function isActiveSupport(name: string): boolean {
  return normalizeName(name.split("/")[0] ?? "") === "activesupport";
}

/** Packwerk packages, whose `app` folders are autoloaded like the application's own. */
export function packsOf(root: string, files: Iterable<string>): string[] {
  const prefix = root === "" ? "" : `${root}/`;
  return [...files]
    .filter((file) => file.endsWith("/package.yml") && file.startsWith(prefix) && !file.includes("node_modules/"))
    .map((file) => file.slice(0, -"/package.yml".length));
}

/** Files that Rails, RubyGems and test runners load because of their path, without a require. */
export function isLoadedByConvention(pathInLoadPath: string): boolean {
  return /(^|\/)(generators|tasks|commands|templates)\/|(_plugin|railtie|engine)\.rb$/.test(pathInLoadPath);
}
