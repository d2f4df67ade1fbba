import { baseName, joinPath } from "../../../project/paths.ts";
import type { Idioms } from "../../idioms/idiom.ts";
import type { Run, Site } from "../../replay/run.ts";
import { either, List, optionsOf, Table, textOf, textsOf, type Value } from "../../ruby/values.ts";

export const PRODUCTION = "production";
/** The environments, and the Bundler groups, that a deploy leaves out. */
export const LOCAL_ENVIRONMENTS = ["development", "test"];

const STRING_PREDICATE = /^(ascii_only|duplicable|frozen|html_safe|is_utf8|valid_encoding)\?$/;

/** `Rails.env` is a string, or one of several where the environment is not chosen. */
export const ENVIRONMENT: Idioms = {
  "Rails.env": ({ run }) => either(environmentsOf(run)),
  "ENV.[] fetch": ({ run, args }) => (args[0] === "RAILS_ENV" ? run.railsEnv : undefined),
  "Rails.groups": groups,
  "String#*": ({ run, self, name, args }) => {
    const environment = textOf(self) ?? "";
    const isInquiry = name.endsWith("?") && args.length === 0 && !STRING_PREDICATE.test(name);
    if (!isInquiry || !environmentsOf(run).includes(environment)) return undefined;
    return name === "local?" ? LOCAL_ENVIRONMENTS.includes(environment) : name === `${environment}?`;
  },
};

/** The folder of the application that the process was started in. A gem that is loaded by itself has none. */
export function applicationRootOf(run: Run): string | undefined {
  const [first = run.fileLoad.file] = run.loading.keys();
  const { root, isRailsApp } = run.project.packageOf(first);
  return isRailsApp ? root : undefined;
}

/** The environments that the process may be in. Empty where that is up to an application that we never see. */
export function environmentsOf(run: Run): string[] {
  if (run.railsEnv !== undefined) return [run.railsEnv];
  const root = applicationRootOf(run);
  if (root === undefined) return [];
  const files = run.tree.rubyFilesBelow(joinPath(root, "config/environments"));
  return [...new Set([...LOCAL_ENVIRONMENTS, PRODUCTION, ...files.map((file) => baseName(file).slice(0, -3))])];
}

/** `Rails.groups(assets: %w[development test])` adds the group `assets` in those two environments. */
function groups({ run, args }: Site): Value {
  const environment = either(environmentsOf(run));
  const extra = args.flatMap((arg) => {
    if (!(arg instanceof Table)) return [arg];
    return arg.pairs.flatMap(([group, wanted]) => {
      const matches = optionsOf(environment).map((name) => textsOf([wanted]).includes(textOf(name) ?? ""));
      return matches.includes(true) ? [either(matches.map((isMatch) => (isMatch ? group : "default")))] : [];
    });
  });
  // A call is replayed once for each possible value of an argument. The nested list keeps `default` certain in spite of
  // that.
  return new List(["default", new List([environment, ...extra])]);
}
