import type { GemRequirement } from "../gems/gem.ts";
import { type Call, type Code, literalText } from "../parse/code.ts";
import type { Facts } from "../parse/facts.ts";
import { callsIn, literalList, stringsIn } from "./declarations.ts";
import { baseName } from "./paths.ts";
import { lowestAllowed } from "./ruby-version.ts";

/** What a gemspec declares in so many words. It is never run. Paths are relative to its folder. */
export interface Gemspec {
  file: string;
  name: string;
  requirePaths: string[];
  binFolder: string;
  /** `"computed"` stands for whatever `binFolder` holds. */
  executables: string[] | "computed";
  dependencies: string[];
  /** The runtime dependencies again, each with its version constraints and its line. */
  requirements: (GemRequirement & { line: number })[];
  developmentDependencies: string[];
  /** It may have dependencies beyond those listed. */
  computesDependencies: boolean;
  hasExtensions: boolean;
  ruby?: string;
  /** The globs of the files that it ships, where they can be read off. */
  fileGlobs?: string[];
}

export function readGemspec(file: string, facts: Facts): Gemspec {
  const calls = callsIn(facts.program);
  const named = (pattern: RegExp): Call[] => calls.filter(({ name }) => pattern.test(name));
  const valuesOf = (attribute: string): Code[] => settingsOf(attribute, calls);
  const creation = named(/^new$/).find(({ on }) => on?.is === "constant" && on.path.at(-1) === "Specification");
  const declarations = named(/^add_(runtime_)?dependency$/);
  const dependencies = declarations.map(({ args }) => literalList(args[0]));
  const executables = valuesOf("executables?").map(literalList);
  const requirePaths = valuesOf("require_paths?").flatMap((value) => literalList(value) ?? []);
  const appendsPath = named(/^<</).some(({ on }) => on?.is === "call" && on.name === "require_paths");

  return {
    file,
    name: literalList(valuesOf("name")[0] ?? creation?.args[0])?.[0] ?? baseName(file).replace(/\.gemspec$/, ""),
    requirePaths: requirePaths.length === 0 || appendsPath ? ["lib", ...requirePaths] : requirePaths,
    binFolder: literalList(valuesOf("bindir")[0])?.[0] ?? "bin",
    executables: executables.every((names) => names !== undefined) ? executables.flat() : "computed",
    dependencies: dependencies.flatMap((names) => names ?? []),
    requirements: declarations.flatMap(({ args: [first, ...rest], line }) => {
      const constraints = rest.flatMap((arg) => literalList(arg) ?? []);
      return (literalList(first) ?? []).map((name) => ({ name, constraints, line }));
    }),
    developmentDependencies: named(/^add_development_dependency$/).flatMap(({ args }) => literalList(args[0]) ?? []),
    computesDependencies: !creation || facts.problem !== undefined || dependencies.includes(undefined),
    hasExtensions: valuesOf("extensions").length > 0,
    ruby: lowestAllowed(valuesOf("required_ruby_version").flatMap(stringsIn)),
    fileGlobs: fileGlobsOf(valuesOf("files"), calls),
  };
}

/** What is assigned or appended to an attribute of the specification. */
function settingsOf(attribute: string, calls: Call[]): Code[] {
  const [writer, reader] = [new RegExp(`^${attribute}=$`), new RegExp(`^${attribute}$`)];
  const appends = ({ name, on }: Call): boolean =>
    /^(<<|push|concat)$/.test(name) && on?.is === "call" && reader.test(on.name);
  return calls.filter((call) => writer.test(call.name) || appends(call)).flatMap(({ args }) => args);
}

function fileGlobsOf(values: Code[], calls: Call[]): string[] | undefined {
  const globs = values.map(globsOf);
  const editsList = calls.some(({ name, on }) => name.endsWith("!") && on?.is === "call" && on.name === "files");
  return globs.length > 0 && !editsList && globs.every((list) => list !== undefined) ? globs.flat() : undefined;
}

function globsOf(code: Code | undefined): string[] | undefined {
  const all = (parts: (Code | undefined)[]): string[] | undefined => {
    const globs = parts.map(globsOf);
    return globs.every((list) => list !== undefined) ? globs.flat() : undefined;
  };
  if (code?.is === "array") return all(code.items);
  if (code?.is === "splat") return globsOf(code.of);
  if (code?.is !== "call") return literalText(code) === undefined ? undefined : literalList(code);
  if (code.name === "files" && code.args.length === 0) return [];
  if (/^(\+|\||sort|freeze|flatten|uniq|to_a)$/.test(code.name)) return all([code.on, ...code.args]);
  const isGlob = code.on?.is === "constant" && /^(Dir|FileList)$/.test(code.on.path.at(-1) ?? "");
  return isGlob && /^(\[\]|glob)$/.test(code.name) && !code.block ? all(code.args) : undefined;
}
