import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  require_mod
} from "./fastest-levenshtein.shared.js";
import {
  YamlFile,
  _enum,
  array,
  count,
  countGrowth,
  describe,
  filePath,
  flag,
  glob,
  listOf,
  literal,
  optional,
  pipe,
  record,
  refine,
  rubyVersion,
  size,
  sizeGrowth,
  strictObject,
  string,
  text,
  transform,
  union
} from "./config.shared.js";
import "./user-error.shared.js";
import {
  NEVER,
  _minLength,
  _regex
} from "./yaml.shared.js";
import {
  FINDING_KINDS
} from "./config-finding-kinds.shared.js";
import {
  __toESM
} from "./esbuild-helpers.shared.js";

// src/config/mapping.ts
var import_fastest_levenshtein = __toESM(require_mod(), 1);
function mapping(shape) {
  const known = Object.keys(shape);
  const strict = strictObject(shape, {
    error: (issue) => issue.code === "unrecognized_keys" ? `Did you mean "${(0, import_fastest_levenshtein.closest)(issue.keys[0]?.toLowerCase() ?? "", known)}"? The keys here are ${known.join(", ")}.` : `must be a mapping with keys among ${known.join(", ")}`
  });
  return pipe(
    transform((value) => withoutBlanks(value, known)),
    strict
  );
}
function withoutBlanks(value, known) {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).filter(([name, item]) => item !== null || !known.includes(name)));
}
function key(value, description) {
  return optional(value).check(describe(description));
}
function oneOf(values) {
  const given = (input) => typeof input === "string" ? `, not "${input}"` : "";
  return _enum(values, { error: ({ input }) => `must be one of ${values.join(", ")}${given(input)}` });
}

// src/config/rule-schema.ts
var globs = listOf(glob, 1);
var layers = array(globs, { error: "must be a list of layers, the highest first" }).check(_minLength(2, "needs at least two layers"));
var tracedCommand = union([literal(true), text], { error: "must be a traced command, or true for all of them" });
var exception = mapping({
  from: key(globs, "The files that the exception applies to. Default: every file."),
  to: key(globs, "The paths, features or gems that they may depend on. Default: all.")
}).check(refine(({ from, to }) => from ?? to, "needs from, to or both"));
var writtenBudget = mapping({
  entry: key(filePath, "The entry whose loads are counted."),
  trace: key(tracedCommand, "The traced command that is measured, or true for every one."),
  files: key(count, "The most files that may load. For an entry, the files inside gems are not counted."),
  all_files: key(count, "The most files that an entry may load, with the files inside gems."),
  allocations: key(count, "The most objects that a traced command may allocate."),
  memory: key(size, "The most memory that a traced command may use, such as 200MB."),
  growth: key(
    mapping({
      files: optional(countGrowth),
      all_files: optional(countGrowth),
      allocations: optional(countGrowth),
      memory: optional(sizeGrowth)
    }),
    "The most that one change may add: an amount, or a percentage such as 5%."
  )
});
var writtenRule = mapping({
  name: key(text, "The name that findings show."),
  reason: key(text, "Why the rule exists. Shown with each finding."),
  from: key(globs, "The files that forbid applies to. Default: every file."),
  forbid: key(globs, "The paths, features and gems that must not be depended on."),
  layers: key(layers, "Layers, the highest first. Each may depend on those after it."),
  except: key(listOf(exception), "Dependencies that are allowed anyway."),
  when: key(oneOf(["any", "eager"]), "With eager, only what loads at boot breaks the rule."),
  through_gems: key(flag, "Also count what the required gems require in turn. Default: false."),
  budget: key(pipe(writtenBudget, transform(toBudget)), "A limit on what an entry or a traced command loads.")
});
var KEYS_BY_TYPE = {
  forbid: ["from", "except", "when", "through_gems"],
  layers: ["except", "when", "through_gems"],
  budget: []
};
var ruleSchema = pipe(writtenRule, transform(toRule));
function toRule({ name, reason, ...settings }, context) {
  const [chosen, another] = Object.entries(KEYS_BY_TYPE).filter(([type]) => type in settings);
  if (chosen && another) return refuse(context, `has both ${chosen[0]} and ${another[0]}; make them two rules`);
  const stray = chosen && Object.keys(settings).find((setting) => !chosen.flat().includes(setting));
  if (stray) return refuse(context, `does not apply to a ${chosen[0]} rule; remove it`, [stray]);
  const { from, forbid, layers: layers2, budget, except = [], when = "any", through_gems: throughGems } = settings;
  const named = (fallback) => ({
    name: name ?? fallback,
    reason,
    line: 1
  });
  if (forbid) {
    const scope = from ? ` from ${from.join(", ")}` : "";
    return { type: "forbid", ...named(`no ${forbid.join(", ")}${scope}`), from, forbid, except, when, throughGems };
  }
  if (layers2) return { type: "layers", ...named(layers2.join(" > ")), layers: layers2, except, when, throughGems };
  if (budget) return { type: "budget", ...named(`budget of ${subjectName(budget.subject)}`), ...budget };
  return refuse(context, "needs one of forbid, layers and budget");
}
function toBudget({ entry, trace, growth = {}, ...limits }, context) {
  const measures = Object.keys({ ...limits, ...growth });
  if (measures.length === 0)
    return refuse(context, "sets no limit; add files, all_files, allocations, memory or growth");
  if (trace !== void 0 && entry === void 0) {
    if (!measures.includes("all_files")) return { subject: { trace }, limits, growth };
    return refuse(
      context,
      "can limit all_files only for an entry; for a trace, files already counts the files of gems"
    );
  }
  if (trace !== void 0 || entry === void 0) return refuse(context, "needs either entry or trace");
  const traced = measures.find((measure) => measure !== "files" && measure !== "all_files");
  if (traced) return refuse(context, `can limit ${traced} only for a trace; put trace in place of entry`);
  return { subject: { entry }, limits, growth };
}
function subjectName(subject) {
  if ("entry" in subject) return subject.entry;
  return subject.trace === true ? "every trace" : subject.trace;
}
function refuse(context, message, path = []) {
  context.issues.push({ code: "custom", message, path, input: context.value });
  return NEVER;
}

// src/config/schema.ts
var severity = optional(oneOf(["off", "notice", "warning", "error"]));
var severities = mapping(Object.fromEntries(FINDING_KINDS.map((kind) => [kind, severity])));
var loaders = record(string(), oneOf(["require", "require_relative", "load", "autoload"]), {
  error: "must map method names to what they act as, such as { register: autoload }"
});
var features = record(string(), filePath, {
  error: "must map features to files, such as { toad: test/lookup/toad.rb }"
});
var NOT_AN_ENVIRONMENT = "must be the name of one Rails environment, such as production";
var environment = string({ error: NOT_AN_ENVIRONMENT }).check(_regex(/^[\w-]+$/, NOT_AN_ENVIRONMENT));
var configSchema = mapping({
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
  rules: key(listOf(ruleSchema), "Forbidden dependencies, layers and budgets.")
});

// src/config/parse-config.ts
function parseConfig(bytes, file, directory) {
  const yaml = new YamlFile(file, bytes);
  const { entries, load_paths: loadPaths, ruby, rails_env: railsEnv, rules = [], ...rest } = yaml.parse(configSchema);
  const { exclude = [], standalone = [], loaders: loaders2 = {}, resolve = {}, severity: severity2 = {} } = rest;
  const located = rules.map((rule, index) => ({ ...rule, line: yaml.lineOf(["rules", index]) }));
  const names = /* @__PURE__ */ new Set();
  for (const { name, line } of located) {
    if (names.has(name)) throw yaml.error(line, `Two rules are named "${name}". Give each a name of its own.`);
    names.add(name);
  }
  return {
    directory,
    file,
    entries,
    loadPaths,
    exclude,
    ruby,
    railsEnv,
    standalone,
    loaders: loaders2,
    resolve,
    severity: severity2,
    rules: located,
    usesPackwerk: rest.packwerk
  };
}
export {
  parseConfig
};
