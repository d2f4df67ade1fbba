import * as z from "zod";
import { FINDING_KINDS } from "./finding-kinds.ts";
import { mapping, oneOf } from "./mapping.ts";
import { ruleSchema } from "./rule-schema.ts";
import { filePath, glob, listOf, rubyVersion } from "./values.ts";

const severity = oneOf(["off", "notice", "warning", "error"]).optional();
const loadKind = oneOf(["require", "require_relative", "load", "autoload"]);

/** `.require-diff.yml`. The JSON Schema for editors is generated from this. */
export const configSchema = mapping({
  entries: listOf(filePath, 1).optional().describe("The files that programs start from. Default: detected."),
  load_paths: listOf(filePath).optional().describe("The folders on $LOAD_PATH, in search order. Default: detected."),
  exclude: listOf(glob).optional().describe("Files to leave out of the analysis."),
  ruby: rubyVersion
    .optional()
    .describe("The lowest supported Ruby. Default: from the gemspec, Gemfile or .ruby-version."),
  standalone: listOf(glob)
    .optional()
    .describe("Files that users require on their own, so that each must supply itself."),
  loaders: z
    .record(z.string(), loadKind, {
      error: "must map method names to what they act as, such as { register: autoload }",
    })
    .optional()
    .describe("The project's own methods that act as require, require_relative, load or autoload."),
  resolve: z
    .record(z.string(), filePath, { error: "must map features to files, such as { toad: test/lookup/toad.rb }" })
    .optional()
    .describe("Features that a custom lookup finds, and their files."),
  severity: mapping(Object.fromEntries(FINDING_KINDS.map((kind) => [kind, severity])))
    .optional()
    .describe("How seriously to take each kind of finding. Only errors fail a run."),
  rules: listOf(ruleSchema).optional().describe("Forbidden dependencies, layers and budgets."),
});
