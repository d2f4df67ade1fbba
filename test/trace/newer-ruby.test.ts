import path from "node:path";
import { expect, it } from "@jest/globals";
import { ProbeFolder } from "../../src/trace/run/probe-folder.ts";
import { runProcess } from "../../src/trace/run/run-process.ts";
import { scratchFolder, type Files } from "../support/repository.ts";
import { folderWith, loadOf, outline } from "./support/boot.ts";
import { EVERY_MEANS, EVERY_MEANS_CYCLE, EVERY_MEANS_OUTLINE } from "./support/every-means.ts";

/** Set RUBY_WASM to try another version's build. */
const BINARY = process.env.RUBY_WASM ?? "node_modules/@ruby/4.0-wasm-wasi/dist/ruby+stdlib.wasm";

async function traceInWasm(files: Files) {
  const [root, folder] = [folderWith(files), scratchFolder()];
  const probe = new ProbeFolder(folder, { folder, root });
  // Node 20 crashes when memory is collected during one of WASI's fast calls.
  const args = [
    "--no-warnings",
    "--no-turbo-fast-api-calls",
    "test/trace/support/wasm-ruby.js",
    BINARY,
    probe.option.slice("-r".length),
  ];
  return probe.read("ruby", await runProcess(process.execPath, [...args, path.join(root, "boot.rb")], 100));
}

it("traces a newer Ruby as it does the machine's", async () => {
  // From Ruby 3.3, Bundler puts this wrapper around `require`.
  const underBundler = `require "bundled_gems" if RUBY_VERSION >= "3.3"
Gem::BUNDLED_GEMS.replace_require([]) if RUBY_VERSION >= "3.3"
require "tsort"
`;
  const trace = await traceInWasm({ ...EVERY_MEANS, "lib/g.rb": underBundler });
  expect(trace.failure).toBeUndefined();
  expect(BINARY).toContain(`/${trace.ruby!.slice(0, 3)}-wasm-wasi/`);
  expect(outline(trace).slice(1)).toEqual(EVERY_MEANS_OUTLINE.map((line) => `  ${line}`));
  expect(trace.cycles).toEqual([EVERY_MEANS_CYCLE]);
  expect(loadOf(trace, "stdlib:tsort").by).toEqual({ file: "lib/g.rb", line: 3 });
  expect(loadOf(trace, "stdlib:tsort").own.allocations).toBeGreaterThan(20);
});
