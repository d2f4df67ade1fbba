import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { describe } from "@jest/globals";
import { diff } from "../../src/compare/diff.ts";
import type { Side } from "../../src/compare/sides.ts";
import { openGems } from "../../src/gems/open-gems.ts";
import { changeWith, sideWith, store } from "./engine.ts";
import { type Files, scratchFolder, writeFiles } from "./repository.ts";

/** Where .ci/install puts Rails. It is kept apart, since other tests count on what the system's Ruby lacks. */
export const RAILS_GEMS = process.env.RAILS_GEMS ?? "/usr/local/lib/require-diff-test-gems";

export function describeWithRails(name: string, suite: () => void) {
  if (fs.existsSync(path.join(RAILS_GEMS, "bin", "rails"))) describe(name, suite);
  else describe.skip(`${name} (needs Rails in ${RAILS_GEMS})`, suite);
}

export const RAILS_GEMFILE = `gem "rails", "~> 7.2.0"\ngem "sqlite3"\n`;

/** The smallest application that boots, with `settings` in its class. */
export function railsApp(files: Files = {}, settings = ""): Files {
  return {
    Gemfile: RAILS_GEMFILE,
    "config.ru": `require_relative "config/environment"\nrun Rails.application\n`,
    "config/application.rb": `require "bundler/setup"
require "rails"
require "active_record/railtie"
Bundler.require(*Rails.groups)
module Shop
  class Application < Rails::Application
    config.load_defaults 7.2
    config.secret_key_base = "test"
    ${settings}
  end
end
`,
    "config/environment.rb": `require_relative "application"\nRails.application.initialize!\n`,
    "config/environments/development.rb": "Rails.application.configure { config.eager_load = false }\n",
    "config/environments/production.rb": "Rails.application.configure do\n  config.eager_load = true\nend\n",
    "config/database.yml": ["development", "production"]
      .map((name) => `${name}: { adapter: sqlite3, database: ":memory:" }\n`)
      .join(""),
    ...files,
  };
}

const BOOT = `
  trace = TracePoint.new(:script_compiled) do |point|
    file = point.instruction_sequence.path
    puts "ran #{file}" if !point.eval_script || file.start_with?(Dir.pwd)
  end
  trace.enable { require "./config/environment" }
  puts "value #{eval(ARGV[0]).inspect}"
  $stdout.flush
  exit!(0)`;

/** Boots an application with real Rails, and then evaluates `code`. As on a server, production has no local groups. */
export function bootWithRails(files: Files, environment: string, code = "nil", moreGems?: string) {
  const dir = scratchFolder();
  writeFiles(dir, files);
  const env = {
    ...process.env,
    GEM_HOME: RAILS_GEMS,
    ...(moreGems && { GEM_PATH: `${moreGems}:` }),
    RAILS_ENV: environment,
    BUNDLE_WITHOUT: environment === "production" ? "development:test" : "",
  };
  const { stdout, stderr } = spawnSync("ruby", ["-e", BOOT, code], { cwd: dir, env, encoding: "utf8" });
  const ran = [...stdout.matchAll(/^ran (.+)/gm)].map(([, file]) => file!);
  const below = (folder: string) =>
    ran.filter((file) => file.startsWith(`${folder}/`)).map((file) => file.slice(folder.length + 1));
  return {
    ownFiles: below(dir),
    gemFiles: below(path.join(fs.realpathSync(RAILS_GEMS), "gems")),
    value: /^value (.*)/m.exec(stdout)?.[1],
    error: /\((\w*Error|\w+::\w*Error)\)$/m.exec(stderr)?.[1],
    lockfile: fs.readFileSync(path.join(dir, "Gemfile.lock"), "utf8"),
  };
}

function gemsIn([GEM_HOME, GEM_PATH]: string[], { revision }: Side) {
  return openGems({ mode: "installed", root: scratchFolder(), base: revision, env: { GEM_HOME, GEM_PATH } });
}

/** A revision whose gems are read from where Rails is installed. */
export async function sideWithRails(files: Files) {
  const side = await sideWith(files);
  return { ...side, gems: gemsIn([RAILS_GEMS], side) };
}

/** Reads the gems in these folders. To leave out `RAILS_GEMS` is much faster. */
export async function diffWithInstalled(baseFiles: Files, headFiles: Files, ...folders: string[]) {
  const { base, head, changes } = await changeWith(baseFiles, headFiles);
  const gems = gemsIn(folders, base);
  return diff({ ...base, gems }, { ...head, gems }, changes, store);
}
