import type { GemRequirement } from "../gems/gem.ts";
import type { Call, Code } from "../parse/code.ts";
import type { Facts } from "../parse/facts.ts";
import { contains } from "../parse/walk.ts";
import { callsIn, literalList, stringsIn } from "./declarations.ts";
import { type FileSource, fileSourcesOf } from "./gem-files.ts";
import { callsForOtherRubies } from "./other-rubies.ts";
import { baseName } from "./paths.ts";
import { lowestAllowed, lowestExcluded } from "./ruby-version.ts";

const OLD_RUBYGEMS_TESTS = ["specification_version", "add_runtime_dependency"];

/** What a gemspec declares with literal values. It is never run. Paths are relative to its folder. */
export interface Gemspec {
  file: string;
  name: string;
  nameLine: number;
  requirePaths: string[];
  binFolder: string;
  /** `"computed"` means every file in `binFolder`. */
  executables: string[] | "computed";
  dependencies: string[];
  /** The runtime dependencies that CRuby has, each with its version constraints and its line. */
  requirements: (GemRequirement & { line: number })[];
  developmentDependencies: string[];
  /** It may have dependencies beyond those listed. */
  computesDependencies: boolean;
  hasExtensions: boolean;
  ruby?: string;
  /** The first Ruby that is too new for it, as "MAJOR.MINOR". */
  rubyBelow?: string;
  /** Where its `files` come from. Absent where they are computed, as by `git ls-files`. */
  fileSources?: FileSource[];
  /**
   * Takes a path in the repository, and returns false if the gem certainly does not include it. Absent if the list is
   * unknown.
   */
  ships?: (file: string) => boolean;
}

export function readGemspec(file: string, facts: Facts): Gemspec {
  const calls = callsIn(facts.program);
  const named = (pattern: RegExp): Call[] => calls.filter(({ name }) => pattern.test(name));
  const valuesOf = (attribute: string): Code[] => settingsOf(attribute, calls);
  const creation = named(/^new$/).find(({ on }) => on?.is === "constant" && on.path.at(-1) === "Specification");
  const developmentDependencies = named(/^add_development_dependency$/).flatMap(
    ({ args }) => literalList(args[0]) ?? [],
  );
  // For a very old RubyGems, a generated gemspec repeats its development dependencies with `add_dependency`.
  const isFallback = ({ name, args }: Call): boolean =>
    name === "add_dependency" &&
    developmentDependencies.includes(literalList(args[0])?.[0] ?? "") &&
    named(/^respond_to\?$/).some(({ args: [method] }) => OLD_RUBYGEMS_TESTS.includes(literalList(method)?.[0] ?? ""));
  const declarations = named(/^add_(runtime_)?dependency$/).filter((call) => !isFallback(call));
  const dependencies = declarations.map((call) => namesIn(call, calls));
  const unreached = callsForOtherRubies(facts.program);
  const executables = valuesOf("executables?").map(literalList);
  const requirePaths = valuesOf("require_paths?").flatMap((value) => literalList(value) ?? []);
  const appendsPath = named(/^<</).some(({ on }) => on?.is === "call" && on.name === "require_paths");
  const editsFiles = named(/^(map|collect|flatten)!$/).some(({ on }) => on?.is === "call" && on.name === "files");

  return {
    file,
    name: literalList(valuesOf("name")[0] ?? creation?.args[0])?.[0] ?? baseName(file).replace(/\.gemspec$/, ""),
    nameLine: (named(/^name=$/)[0] ?? creation)?.line ?? 1,
    requirePaths: requirePaths.length === 0 || appendsPath ? ["lib", ...requirePaths] : requirePaths,
    binFolder: literalList(valuesOf("bindir")[0])?.[0] ?? "bin",
    executables: executables.every((names) => names !== undefined) ? executables.flat() : "computed",
    dependencies: dependencies.flatMap((names) => names ?? []),
    requirements: declarations.flatMap((call, index) => {
      if (unreached.includes(call)) return [];
      const { args, line } = call;
      const constraints = args.slice(1).flatMap((arg) => literalList(arg) ?? []);
      return (dependencies[index] ?? []).map((name) => ({ name, constraints, line }));
    }),
    developmentDependencies,
    computesDependencies: !creation || facts.problem !== undefined || dependencies.includes(undefined),
    hasExtensions: valuesOf("extensions").length > 0,
    ruby: lowestAllowed(valuesOf("required_ruby_version").flatMap(stringsIn)),
    rubyBelow: lowestExcluded(valuesOf("required_ruby_version").flatMap(stringsIn)),
    fileSources: editsFiles ? undefined : fileSourcesOf(valuesOf("files"), facts.program),
  };
}

/** The gems that one line declares. An engine often writes `%w[actionpack railties].each { |name| add_dependency name }`. */
function namesIn(declaration: Call, calls: Call[]): string[] | undefined {
  const [first] = declaration.args;
  if (first?.is !== "variable") return literalList(first);
  const loop = calls.findLast(
    ({ name, block }) =>
      name === "each" &&
      block?.parameters.length === 1 &&
      block.parameters[0]?.name === first.name &&
      contains(block.body, (code) => code === declaration),
  );
  return literalList(loop?.on);
}

/** What is assigned or appended to an attribute of the specification. */
function settingsOf(attribute: string, calls: Call[]): Code[] {
  const [writer, reader] = [new RegExp(`^${attribute}=$`), new RegExp(`^${attribute}$`)];
  const appends = ({ name, on }: Call): boolean =>
    /^(<<|push|append|concat|unshift|prepend)$/.test(name) && on?.is === "call" && reader.test(on.name);
  return calls.filter((call) => writer.test(call.name) || appends(call)).flatMap(({ args }) => args);
}
