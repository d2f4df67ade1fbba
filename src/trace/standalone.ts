import { availableParallelism } from "node:os";
import path from "node:path";
import type { Side } from "../compare/sides.ts";
import { pathMatcher } from "../config/path-matcher.ts";
import type { FactStore } from "../parse/fact-store.ts";
import { openProject } from "../graph/analyze.ts";
import { UserError } from "../user-error.ts";
import { shellWord } from "./run/run-process.ts";
import type { Boot, RunOptions } from "./run/runner.ts";
import { NO_RUBY, type BootFailure } from "./trace.ts";

/** What `trace --standalone` found. `--format json` prints it as it is. */
export interface StandaloneResult {
  version: 1;
  /** How many files were required. */
  files: number;
  failures: (BootFailure & { file: string })[];
}

/** Paths are from the folder in which the command runs. */
export interface Library {
  loadPaths: readonly string[];
  files: readonly { id: string; path: string }[];
}

const HANGS: BootFailure = { message: "It was still loading at the time limit.", chain: [] };

/** The configured `standalone` files, or else all of the project's files that `require` can find by name. */
export async function libraryOf({ revision, config }: Side, store: FactStore): Promise<Library> {
  const project = await openProject(revision, config, store);
  const fromHere = (name: string): string => path.posix.relative(`/${config.directory}`, `/${name}`) || ".";
  const isConfigured = config.standalone.length > 0;
  const isStandalone = isConfigured
    ? pathMatcher(config, config.standalone)
    : (file: string): boolean => project.featureOf(file) !== undefined;
  const files = [...project.layout.roles]
    .filter(([file, role]) => role === "source" && project.isReported(file) && isStandalone(file))
    .map(([id]) => ({ id, path: fromHere(id) }));
  if (files.length === 0) {
    throw new UserError(
      isConfigured
        ? "No Ruby file matches `standalone` in the configuration. Correct its patterns."
        : "No Ruby file is on a load path. Name the folder with --load-path.",
    );
  }
  return { loadPaths: project.loadPaths.map(fromHere), files };
}

/** Requires each file of a library in a new process, which `ruby` starts. */
export async function requireEachAlone(
  boot: Boot,
  ruby: string,
  library: Library,
  options: RunOptions,
): Promise<StandaloneResult> {
  const quote = (word: string): string => shellWord(word, options.container ? "linux" : process.platform);
  const start = [ruby, ...library.loadPaths.map((folder) => quote(`-I${folder}`))].join(" ");
  // Otherwise every file would be blamed for a Ruby or a bundle that does not start.
  const empty = await boot(`${start} -e 0`);
  if (empty.failure) throw new UserError(`\`${ruby}\` fails before it requires anything (${empty.failure.message}).`);
  if (empty.ruby === undefined) throw new UserError(NO_RUBY);

  const failures = new Map<string, BootFailure>();
  const waiting = library.files.toReversed();
  const work = async (): Promise<void> => {
    for (let file = waiting.pop(); file; file = waiting.pop()) {
      options.progress?.(`Requiring file ${library.files.length - waiting.length} of ${library.files.length}`);
      const { outcome, failure } = await boot(`${start} -e ${quote("require ARGV.shift")} ${quote(`./${file.path}`)}`);
      if (outcome !== "finished") failures.set(file.id, failure ?? HANGS);
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  return {
    version: 1,
    files: library.files.length,
    failures: library.files.flatMap(({ id }) => {
      const failure = failures.get(id);
      return failure ? [{ file: id, ...failure }] : [];
    }),
  };
}
