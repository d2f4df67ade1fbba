import config from "./jest.config.js";

/** For `npm run test:quick`: the suites that need no container, browser, Rails or action process, and are fast. */
export default {
  ...config,
  testMatch: ["catalog", "checks", "compare", "config", "graph", "parse", "project", "render"].map(
    (folder) => `**/test/${folder}/**/*.test.ts`,
  ),
  testPathIgnorePatterns: [
    // These need Rails or a browser.
    "/(rails|rails-boot|rails-deploy|early-load|packwerk)\\.test",
    "/render/(html/|comment/chain)",
    // These go through many inputs, or build very large ones.
    "/(fuzz|agrees-with-ruby|advice-is-safe|limits|shapes|scope|cases|markdown|escape)\\.test",
  ],
};
