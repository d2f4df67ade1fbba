import type { Config } from "../config/config.ts";
import type { GemReader } from "../gems/gem.ts";
import type { Revision } from "../git/revision.ts";
import type { FactStore } from "../parse/fact-store.ts";
import { detectProject, withBundles } from "../project/detect.ts";
import { findGems } from "../project/find-gems.ts";
import type { Project } from "../project/project.ts";
import { Analysis } from "./analysis.ts";
import { readBundles } from "./frameworks/bundler/bundles.ts";
import type { SimilarRevision } from "./shared-replays.ts";
import { replayContextFor } from "./replay-context.ts";

/** Most of a repository's Ruby is tests, which are read only where they are asked for. */
export interface TestSelection {
  /** These are read in full. */
  read?: (file: string) => boolean;
  /** Only the requires of these are read. */
  skim?: (file: string) => boolean;
}

export async function analyze(
  revision: Revision,
  config: Config,
  store: FactStore,
  options: TestSelection & { gems?: GemReader } = {},
): Promise<Analysis> {
  return analyzeProject(await openProject(revision, config, store, options.gems), options);
}

/** Finds a revision's layout, evaluates its Gemfiles and, given a reader, opens its gems. */
export async function openProject(
  revision: Revision,
  config: Config,
  store: FactStore,
  gems?: GemReader,
): Promise<Project> {
  const detected = await detectProject(revision, config, store);
  const bundles = await readBundles(detected.layout, () => replayContextFor(detected));
  const project = bundles.size === 0 ? detected : await withBundles(detected.layout, bundles);
  if (gems) project.addGems(await findGems(project, gems));
  return project;
}

export async function analyzeProject(
  project: Project,
  { read = () => false, skim = () => false }: TestSelection,
  similar?: SimilarRevision,
): Promise<Analysis> {
  const { sources, roles } = project.layout;
  const tests = [...roles].filter(([file, role]) => role === "test" && project.isReported(file)).map(([file]) => file);
  await sources.fetch(tests.filter(read));
  await sources.fetch(tests.filter(skim), "loads");
  const vendored = [...roles].filter(([, role]) => role === "vendored").map(([file]) => file);
  await sources.prefetch(vendored.filter((file) => project.featureOf(file) !== undefined));

  const parsedTests = tests.filter((file) => sources.get(file));
  return new Analysis(replayContextFor(project), parsedTests, similar);
}
