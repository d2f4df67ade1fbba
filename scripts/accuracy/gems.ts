// Compares the files that `graph` says an installed gem loads with those that Ruby loads. See docs/accuracy.md.
// Usage: npm run accuracy:gems -- [--list | GEM[:FEATURE]...]     --list names the gems to install.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { git } from "../bench/static/git.ts";
import { printedBy, share } from "./measure.ts";

const SAMPLE = `
  actionpack:action_controller actionview:action_view activerecord:active_record activesupport:active_support/all
  addressable dry-core:dry/core faraday haml i18n kramdown liquid mail minitest nokogiri pry rack railties:rails rake
  redis rspec-core:rspec/core rubocop rubocop-ast sequel sidekiq sinatra:sinatra/base thor tzinfo`;

/** Prints the gem's `lib` folder, and then the files in it that have loaded. `exit!` keeps `at_exit` hooks from running. */
const OBSERVER = `
  name, feature = ARGV.shift(2)
  gem name
  require feature
  lib = File.join(Gem.loaded_specs.fetch(name).full_gem_path, "lib")
  puts lib, $LOADED_FEATURES.select { |file| file.start_with?("#{lib}/") && file.end_with?(".rb") }
  $stdout.flush
  exit!(true)`;

if (process.argv[2] === "--list") {
  console.log(SAMPLE.replace(/:\S+/g, "").trim());
  process.exit();
}

const gems = process.argv.length > 2 ? process.argv.slice(2) : SAMPLE.trim().split(/\s+/);
const totals = { real: 0, claimed: 0, right: 0, maybe: 0 };
for (const [name = "", feature = name] of gems.map((gem) => gem.split(":"))) {
  const [lib = "", ...files] = execFileSync("ruby", ["-e", OBSERVER, name, feature], { encoding: "utf8" })
    .trim()
    .split("\n");
  const real = files.map((file) => `lib${file.slice(lib.length)}`);
  const { loaded, maybe } = predicted(lib, feature);
  const wrong = loaded.filter((file) => !real.includes(file));
  const missed = real.filter((file) => !loaded.includes(file));

  console.log(`${name}: Ruby loads ${real.length} files`);
  for (const file of wrong) console.log(`  wrong ${file}`);
  for (const file of missed) console.log(`  ${maybe.includes(file) ? "only maybe" : "missed"} ${file}`);
  totals.real += real.length;
  totals.claimed += loaded.length;
  totals.right += loaded.length - wrong.length;
  totals.maybe += maybe.length;
}
console.log(`\nPrecision: ${share(totals.right, totals.claimed)}. Recall: ${share(totals.right, totals.real)}.`);
console.log(`${totals.maybe} files are listed as conditional.`);

function predicted(lib: string, feature: string): Record<"loaded" | "maybe", string[]> {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "require-diff-accuracy-"));
  try {
    fs.cpSync(lib, path.join(folder, "lib"), { recursive: true, dereference: true });
    git(folder, ["init", "--quiet"]);
    const graph = printedBy(folder, ["graph", `--entry=lib/${feature}.rb`, "--load-path=lib", "--read-gems=off"]);
    const [{ loaded, maybe }] = (graph as { entries: [Record<"loaded" | "maybe", string[]>] }).entries;
    const isOwn = (id: string): boolean => id.startsWith("lib/") && id.endsWith(".rb");
    return { loaded: loaded.filter(isOwn), maybe: maybe.filter(isOwn) };
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}
