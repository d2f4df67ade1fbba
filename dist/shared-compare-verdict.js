import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);

// src/compare/verdict.ts
var FAIL_ON = ["error", "warning", "never"];
function failingFindings({ findings }, failOn = "error") {
  if (failOn === "never") return [];
  return findings.filter(
    ({ severity, status, accepted }) => status !== "fixed" && accepted === void 0 && (severity === "error" || severity === failOn)
  );
}
function fails(report, failOn = "error") {
  return failingFindings(report, failOn).length > 0;
}

export {
  FAIL_ON,
  failingFindings,
  fails
};
