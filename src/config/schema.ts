import * as z from "zod/mini";
import { FINDING_KINDS } from "./finding-kinds.ts";
import { key, mapping, oneOf } from "./mapping.ts";
import { ruleSchema } from "./rule-schema.ts";
import { filePath, flag, glob, listOf, rubyVersion } from "./values.ts";

const severity = z.optional(oneOf(["off", "notice", "warning", "error"]));
const severities = mapping(Object.fromEntries(FINDING_KINDS.map((kind) => [kind, severity])));
const loaders = z.record(z.string(), oneOf(["require", "require_relative", "load", "autoload"]), {
  error: "must map method names to what they act as, such as { register: autoload }",
});
const features = z.record(z.string(), filePath, {
  error: "must map features to files, such as { toad: test/lookup/toad.rb }",
});
const NOT_AN_ENVIRONMENT = "must be the name of one Rails environment, such as production";
const environment = z.string({ error: NOT_AN_ENVIRONMENT }).check(z.regex(/^[\w-]+$/, NOT_AN_ENVIRONMENT));

/** `.require-diff.yml`. The JSON Schema for editors is generated from this. */
export const configSchema = mapping({
  entries: key(listOf(filePath, 1), "The files that programs start from. Default: detected."),
  load_paths: key(listOf(filePath), "The folders on $LOAD_PATH, in search order. Default: detected."),
  exclude: key(listOf(glob), "Files that get no findings."),
  ruby: key(rubyVersion, "The lowest supported Ruby. Default: from the gemspec, Gemfile or .ruby-version."),
  rails_env: key(environment, "The Rails environment to replay, such as production. Default: any of them."),
  standalone: key(listOf(glob), "Files that users require on their own. Each must require what it uses."),
  loaders: key(loaders, "The project's own methods that act as require, require_relative, load or autoload."),
  resolve: key(features, "Features that a custom lookup finds, and their files."),
  severity: key(severities, "The severity of each kind of finding. Only errors fail a run."),
  packwerk: key(flag, "Use Packwerk's package.yml files as rules. Default: false."),
  rules: key(listOf(ruleSchema), "Forbidden dependencies, layers and budgets."),
});
