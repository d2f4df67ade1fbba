export default {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts"],
  extensionsToTreatAsEsm: [".ts"],
  transform: { "\\.ts$": ["@swc/jest", { jsc: { target: "es2022" } }] },
  globalSetup: "<rootDir>/test/support/build-for-tests.js",
  reporters: ["default", "<rootDir>/test/support/skip-reporter.js"],
  testTimeout: 120_000,
};
