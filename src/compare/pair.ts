import type { Other, CheckInput } from "../checks/check.ts";
import type { Config } from "../config/config.ts";
import type { Changes } from "../git/revision.ts";
import type { Analysis } from "../graph/analysis.ts";
import { analyzeProject, openProject, type TestSelection } from "../graph/analyze.ts";
import type { SimilarRevision } from "../graph/shared-replays.ts";
import type { FactStore } from "../parse/fact-store.ts";
import { roleOf } from "../project/file-roles.ts";
import type { Project } from "../project/project.ts";
import { ChangedLines } from "./changed-lines.ts";
import { isInertPath } from "./inert-change.ts";
import type { Side } from "./sides.ts";

/** One revision of a change, analysed, beside the other. */
export interface Compared extends CheckInput {
  other: Other;
  /** The files and lines that are new or different in this revision. */
  changed: ChangedLines;
}

export interface Pair {
  base: Compared;
  head: Compared;
  /** Both revisions, analysed with the same configuration. */
  under(config: Config): Promise<Pick<Pair, "base" | "head">>;
}

export async function analyzePair(base: Side, head: Side, changes: Changes, store: FactStore): Promise<Pair> {
  const tests = testsAffectedBy(changes);
  const detect = ({ revision, gems }: Side, config: Config): Promise<Project> =>
    openProject(revision, config, store, gems);
  const analyzeBeside = (project: Project, other: Project, similar?: SimilarRevision): Promise<Analysis> => {
    project.gems.skipUnreadIn(other.gems);
    return analyzeProject(project, tests, similar);
  };

  const headProject = await detect(head, head.config);
  headProject.requireEntries();
  const baseProject = await detect(base, base.config);
  const seenBy =
    (side: Side, own: Analysis, other: Project) =>
    async (config: Config): Promise<Analysis> =>
      shapesGraphAlike(config, side.config) ? own : analyzeBeside(await detect(side, config), other);
  const headAnalysis = await analyzeBeside(headProject, baseProject);
  const editedFiles = onlyEditedRuby(base, headProject, changes);
  const baseAnalysis = await analyzeBeside(
    baseProject,
    headProject,
    editedFiles && { analysis: headAnalysis, editedFiles },
  );
  const [before, after] = [seenBy(base, baseAnalysis, headProject), seenBy(head, headAnalysis, baseProject)];

  const oldNames = new Map([...changes.renames].map(([from, to]) => [to, from]));
  const changed = ChangedLines.between(base.revision, head.revision, changes);
  const paired = async (baseConfig: Config, headConfig: Config): Promise<Pick<Pair, "base" | "head">> => {
    const [old, current] = await Promise.all([before(baseConfig), after(headConfig)]);
    return {
      base: {
        analysis: old,
        config: baseConfig,
        changed: changed.base,
        other: { analysis: current, isBase: false, idOf: (id) => changes.renames.get(id) ?? id },
      },
      head: {
        analysis: current,
        config: headConfig,
        changed: changed.head,
        other: { analysis: old, isBase: true, idOf: (id) => oldNames.get(id) ?? id },
      },
    };
  };
  return { ...(await paired(base.config, head.config)), under: (config) => paired(config, config) };
}

/** The Ruby files that a change edits, if it does nothing else that a replay could notice. */
function onlyEditedRuby(base: Side, head: Project, { touched, gone }: Changes): string[] | undefined {
  const { revision, roles, config } = head.layout;
  const files = [...touched, ...gone].filter((file) => !isInertPath(file, base.revision, revision));
  const isEditedRuby = (file: string): boolean =>
    /^(source|test)$/.test(roles.get(file) ?? "") &&
    file.endsWith(".rb") &&
    base.revision.files.get(file)?.type === revision.files.get(file)?.type;
  return files.every(isEditedRuby) && shapesGraphAlike(base.config, config) ? files : undefined;
}

/** An unchanged test can only be broken by a deleted file, so its requires are read only if a Ruby file was deleted. */
function testsAffectedBy({ touched, gone }: Changes): TestSelection {
  const removesRuby = [...gone].some((file) => roleOf(file) !== undefined && file.endsWith(".rb"));
  return { read: (file) => touched.has(file) || gone.has(file), skim: () => removesRuby };
}

function shapesGraphAlike(a: Config, b: Config): boolean {
  const shape = ({ entries, loadPaths, exclude, ruby, loaders, resolve, railsEnv }: Config): string =>
    JSON.stringify([entries, loadPaths, exclude, ruby, loaders, resolve, railsEnv]);
  return shape(a) === shape(b);
}
