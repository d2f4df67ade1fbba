import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);

// src/parse/facts.ts
function emptyFacts(problem) {
  return {
    program: [],
    scopeParents: [0],
    defines: [],
    methodNames: [],
    features: [],
    constantUses: [],
    methodUses: [],
    globalUses: [],
    mentions: [],
    ignores: [],
    firstCodeLine: 1,
    ...problem && { problem }
  };
}

export {
  emptyFacts
};
