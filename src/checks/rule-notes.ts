import type { Rule } from "../config/config.ts";
import { unmatchedPatterns } from "../config/unmatched-patterns.ts";
import { isOutside } from "../graph/require-graph.ts";
import type { CheckInput } from "./check.ts";
import { unmatchedEntryBudgets } from "./entry-budget.ts";
import { dependenciesIn } from "./forbidden/dependencies.ts";

/** Notes on the rules that check less than they seem to. */
export function notesOnRules(input: CheckInput): string[] {
  const { analysis, config } = input;
  if (config.rules.length === 0) return [];
  const { project, links, gemLinks } = analysis;
  const { revision, tree } = project.layout;

  const paths = [...revision.files.keys()].flatMap((file) => tree.symlinks.pathsTo(file));
  const required = [...links.targets(), ...gemLinks.targets()].filter(isOutside);
  const libraries = [...required, ...Array.from(project.declaredGems(), (name) => `gem:${name}`)];
  const readsNoGems = project.declaredGems().size > 0 && project.gems.all().length === 0;
  return [
    ...unmatchedPatterns(config, paths, libraries.map(dependenciesIn(analysis).targetOf)),
    ...unmatchedEntryBudgets(input),
    ...(readsNoGems ? config.rules.filter(looksIntoGems) : []).map(
      ({ name }) =>
        `The rule \`${name}\` checks the files inside gems, but no gem was read. Set \`read-gems\` to \`installed\` or \`download\`.`,
    ),
  ];
}

function looksIntoGems(rule: Rule): boolean {
  return rule.type === "budget" ? "all_files" in { ...rule.limits, ...rule.growth } : rule.throughGems === true;
}
