import { availableParallelism } from "node:os";
import { shellWord } from "./run-process.ts";
import type { Boot, RunOptions } from "./runner.ts";
import type { Failure } from "./trace.ts";

/** What `trace --standalone` found. `--format json` prints it as it is. */
export interface StandaloneResult {
  version: 1;
  /** How many files were required. */
  files: number;
  failures: (Failure & { file: string })[];
}

/** Paths are from the folder in which the command runs. */
export interface Library {
  /** The command that starts Ruby, such as `bundle exec ruby`. */
  ruby: string;
  loadPaths: readonly string[];
  files: readonly { id: string; path: string }[];
}

/** Requires each file of a library alone, in a new process. */
export async function requireEachAlone(boot: Boot, library: Library, options: RunOptions): Promise<StandaloneResult> {
  const quote = (word: string): string => shellWord(word, options.container ? "linux" : process.platform);
  const ruby = [library.ruby, ...library.loadPaths.map((folder) => quote(`-I${folder}`))].join(" ");
  const failures = new Map<string, Failure>();
  const waiting = library.files.toReversed();

  const work = async (): Promise<void> => {
    for (let file = waiting.pop(); file; file = waiting.pop()) {
      options.progress?.(`Requiring file ${library.files.length - waiting.length} of ${library.files.length}`);
      const { outcome, failure } = await boot(`${ruby} -e ${quote("require ARGV.shift")} ${quote(`./${file.path}`)}`);
      if (outcome !== "finished") failures.set(file.id, failure ?? { message: "stopped at the time limit", chain: [] });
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
