import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  unmatchedEntryBudgets,
  unmatchedPatterns
} from "./shared-compare-findings.js";
import {
  isOutside
} from "./shared-graph-require-graph.js";

// src/compare/notes.ts
function notesOn(subject) {
  const { analysis, config } = subject;
  const { revision, roles } = analysis.project.layout;
  const outside = [...analysis.links.targets()].filter(isOutside);
  return [
    ...roles.size === 0 ? ["There is no Ruby in this repository."] : [],
    ...unmatchedPatterns(config, revision.files.keys(), outside),
    ...unmatchedEntryBudgets(subject)
  ];
}

export {
  notesOn
};
