import { pathsInsideGem, type Specification } from "./release.ts";

const STRING = /"([^"\n]*)"|'([^'\n]*)'|%q<([^>\n]*)>|%w[[({]([^\])}]*)/g;

/**
 * Reads a gemspec without running it. RubyGems and Bundler write gemspecs with one literal value on each line. In a
 * gemspec that a person wrote, only the lines of that form are read.
 */
export function readGemspecText(text: string): Specification {
  const assigned = (attribute: string): string[] =>
    stringsIn(new RegExp(`^[ \\t]*\\w+\\.${attribute} *(?:=|<<) *(.*)`, "m").exec(text)?.[1] ?? "");
  const requirePaths = pathsInsideGem(assigned("require_paths?"));

  // Older RubyGems repeat every dependency as `add_dependency` in an `else`, the development ones included.
  const isGenerated = /^# stub: /m.test(text);
  const call = isGenerated ? /^ *s\.add_runtime_dependency\b(.*)/gm : /^ *\w+\.add(?:_runtime)?_dependency\b(.*)/gm;
  const requirements = [...text.matchAll(call)].flatMap(([, list = ""]) => {
    const [name, ...constraints] = stringsIn(list);
    return name === undefined ? [] : [{ name, constraints }];
  });

  return {
    requirePaths: requirePaths.length > 0 ? requirePaths : ["lib"],
    executables: assigned("executables"),
    hasExtensions: assigned("extensions").length > 0,
    requirements,
  };
}

function stringsIn(code: string): string[] {
  return [...code.matchAll(STRING)].flatMap(([, double, single, quoted, words]) =>
    words === undefined ? (double ?? single ?? quoted ?? []) : (words.match(/\S+/g) ?? []),
  );
}
