import type { Subject } from "../checks/check.ts";
import type { Config } from "../config/config.ts";
import type { Changes } from "../git/revision.ts";
import type { Analysis } from "../graph/analysis.ts";
import { analyze, type TestSelection } from "../graph/analyze.ts";
import type { FactStore } from "../parse/fact-store.ts";
import { roleOf } from "../project/file-roles.ts";
import type { Side } from "./sides.ts";

/** Both revisions of a change, analysed, each knowing the other. */
export interface Pair {
  base: Required<Subject>;
  head: Required<Subject>;
  /** Both as one configuration sees them. */
  under(config: Config): Promise<Pick<Pair, "base" | "head">>;
}

export async function analyzePair(base: Side, head: Analysis, changes: Changes, store: FactStore): Promise<Pair> {
  const tests = testsAffectedBy(changes);
  const seenBy =
    (own: Analysis) =>
    async (config: Config): Promise<Analysis> => {
      const { layout } = own.project;
      return shapesGraphAlike(config, layout.config) ? own : analyze(layout.revision, config, store, tests);
    };
  const [before, after] = [seenBy(await analyze(base.revision, base.config, store, tests)), seenBy(head)];

  const oldNames = new Map([...changes.renames].map(([from, to]) => [to, from]));
  const paired = async (baseConfig: Config, headConfig: Config): Promise<Pick<Pair, "base" | "head">> => {
    const [old, current] = await Promise.all([before(baseConfig), after(headConfig)]);
    return {
      base: {
        analysis: old,
        config: baseConfig,
        other: { analysis: current, isBase: false, idOf: (id) => changes.renames.get(id) ?? id },
      },
      head: {
        analysis: current,
        config: headConfig,
        other: { analysis: old, isBase: true, idOf: (id) => oldNames.get(id) ?? id },
      },
    };
  };
  return { ...(await paired(base.config, head.project.layout.config)), under: (config) => paired(config, config) };
}

/** A test that did not change can only be broken by a file that has gone. */
export function testsAffectedBy({ touched, gone }: Changes): TestSelection {
  const removesRuby = [...gone].some((file) => roleOf(file) !== undefined && file.endsWith(".rb"));
  return { read: (file) => touched.has(file) || gone.has(file), skim: () => removesRuby };
}

function shapesGraphAlike(a: Config, b: Config): boolean {
  const shape = ({ entries, loadPaths, exclude, ruby, loaders, resolve }: Config): string =>
    JSON.stringify([entries, loadPaths, exclude, ruby, loaders, resolve]);
  return shape(a) === shape(b);
}
