export default {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts"],
  extensionsToTreatAsEsm: [".ts"],
  transform: { "\\.ts$": ["@swc/jest", { jsc: { target: "es2022" } }] },
  globalSetup: "<rootDir>/test/support/build-for-tests.js",
  setupFiles: ["<rootDir>/test/support/text-decoder.js"],
  reporters: ["default", "<rootDir>/test/support/skip-reporter.js"],
  // Most tests wait for a process of their own, so Jest need not keep a core for itself.
  maxWorkers: "100%",
  testTimeout: 120_000,
};
