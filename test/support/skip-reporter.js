import path from "node:path";

/** Names the suites that were skipped. In CI, where everything is installed, they fail the run. */
export default class SkipReporter {
  #error;

  constructor({ testNamePattern }) {
    this.isFiltered = Boolean(testNamePattern);
  }

  onRunComplete(_contexts, { testResults }) {
    const skipped = testResults.flatMap(({ testFilePath, testResults: tests }) =>
      tests
        .filter(({ status }) => status !== "passed" && status !== "failed")
        .map(({ ancestorTitles, title }) => `  ${path.relative(".", testFilePath)}: ${ancestorTitles[0] ?? title}`),
    );
    if (skipped.length === 0 || this.isFiltered) return;

    console.error(`\nSkipped:\n${[...new Set(skipped)].join("\n")}\n.ci/install lists what the whole suite needs.`);
    if (process.env.CI) this.#error = new Error("No test may be skipped in CI.");
  }

  getLastError() {
    return this.#error;
  }
}
