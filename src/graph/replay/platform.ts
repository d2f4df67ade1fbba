import { either, type Value } from "../ruby/values.ts";
import type { Run } from "./run.ts";

const PLATFORMS = ["x86_64-linux", "arm64-darwin23", "x64-mingw-ucrt"];
/** Constants that only another implementation of Ruby has. */
const OTHER_ENGINES = new Set([
  "JRUBY_VERSION",
  "JRuby",
  "Java",
  "Rubinius",
  "TruffleRuby",
  "Truffle",
  "MACRUBY_VERSION",
]);

/** The replay simulates CRuby on any system, in any version that the project supports. */
export function platformConstant(run: Run, name: string): Value {
  if (name === "RUBY_ENGINE") return "ruby";
  if (name === "RUBY_PLATFORM") return either(PLATFORMS);
  if (name !== "RUBY_VERSION" && name !== "RUBY_ENGINE_VERSION") return undefined;
  const { ruby, catalog } = run.project.layout;
  const series = [...new Set([ruby ?? [], catalog.rubies].flat())];
  return either(series.flatMap((version) => [`${version}.0`, `${version}.9`]));
}

export function isOfAnotherEngine(constant: string): boolean {
  return OTHER_ENGINES.has(constant);
}
