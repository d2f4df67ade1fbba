import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);

// src/config/finding-kinds.ts
var DEFAULT_SEVERITY = {
  "forbidden-dependency": "error",
  "budget-exceeded": "error",
  "boot-failure": "error",
  "broken-require": "warning",
  "misnamed-file": "warning",
  "shadowed-file": "warning",
  "missing-require": "warning",
  "early-load": "warning",
  "circular-require": "warning",
  "double-load": "warning",
  "undeclared-gem": "warning",
  "dead-require": "warning",
  "duplicate-require": "warning",
  "orphan-file": "notice",
  "unused-gem": "notice"
};
var FINDING_KINDS = Object.keys(DEFAULT_SEVERITY);
var GATING_KINDS = ["forbidden-dependency", "budget-exceeded", "boot-failure"];

export {
  DEFAULT_SEVERITY,
  FINDING_KINDS,
  GATING_KINDS
};
