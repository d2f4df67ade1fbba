import { joinPath } from "../../../project/paths.ts";
import { RAILS_ENTRY } from "../../../project/rails-layout.ts";
import { start } from "../../replay/loader.ts";
import { Run, type ReplayContext } from "../../replay/run.ts";
import { PRODUCTION } from "./environment.ts";
import { type LocalGems, localGemsOf } from "./local-gems.ts";

/** One of the two things that a deploy runs: the application's boot, or its Rakefile. */
export interface ProductionRun extends Pick<Run, "loads" | "log"> {
  /** The application's `config/environment.rb`. */
  entry: string;
  isRake: boolean;
  localGems: LocalGems;
}

/** Only the repository's own lines are checked, so these replays save time by not entering gems. */
export function runsInProduction(context: ReplayContext): ProductionRun[] {
  const { project } = context;
  const { packages, tree } = project.layout;
  return packages
    .filter(({ isRailsApp }) => isRailsApp)
    .flatMap(({ root }) => {
      const entry = joinPath(root, RAILS_ENTRY);
      const localGems = localGemsOf(project, entry);
      return (localGems.isEmpty ? [] : [RAILS_ENTRY, "Rakefile"]).flatMap((name) => {
        const file = tree.file(joinPath(root, name));
        if (file === undefined) return [];
        const run = new Run(context, "entry", file, PRODUCTION);
        run.entersGems = false;
        start(run, file);
        return { loads: run.loads, log: run.log, entry, isRake: name === "Rakefile", localGems };
      });
    });
}
