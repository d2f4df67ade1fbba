import { isActiveSupport, isRailsFramework } from "../../../project/rails-layout.ts";
import { featureOf } from "../../require-graph.ts";
import type { Framework } from "../../availability/framework.ts";
import { explainMissing, isNotInstalled } from "./advice.ts";
import { LOCAL_ENVIRONMENTS, PRODUCTION } from "./environment.ts";
import { testsEnvironment } from "./guards.ts";

const BASE_CLASS = /^Application(Controller|Record|Job|Mailer|Mailbox|Helper|Cable)\b/;

export const RAILS_PROVIDES: Framework = {
  has: isRailsFramework,
  runs: ({ isRailsApp }, dependencies) => isRailsApp || [...dependencies].some(isRailsFramework),
  loads: (library, { loadedByRails }) => isActiveSupport(featureOf(library)) || loadedByRails.includes(library),
  leavesToHost: (constant) => BASE_CLASS.test(constant),
  usualEnvironment: PRODUCTION,
  testsEnvironment,
  isNotInstalled,
  explain: explainMissing,
};

/** Whether a deploy installs a gem, which it does unless the gem is only for development and tests. */
export function isForProduction({ groups }: { groups: readonly string[] }): boolean {
  return groups.some((group) => !LOCAL_ENVIRONMENTS.includes(group));
}
