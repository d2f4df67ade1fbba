import { execFileSync } from "node:child_process";
import os from "node:os";
import path from "node:path";
import { classBody, times } from "./generated-gem.ts";
import type { Files } from "./git.ts";

const GEMS = path.join(os.tmpdir(), "require-diff-packwerk-gems");
const PACK_COUNT = 20;

/** New gems are installed in a separate folder. The final colon keeps the system's gems available. */
export const PACKWERK_ENV = { ...process.env, GEM_HOME: GEMS, GEM_PATH: `${GEMS}:`, RAILS_ENV: "test" };

/** The gems are kept for next time, so this needs the network once. */
export function installPackwerk(app: string): void {
  execFileSync("bundle", ["install", "--quiet"], { cwd: app, env: PACKWERK_ENV, stdio: "inherit" });
}

/**
 * A Rails application in packs, each of which may use only those before it, with that rule stated to both tools.
 * One file breaks it.
 */
export function packedApplication(fileCount: number): Files {
  const source = execFileSync("ruby", ["-e", "print Gem.sources.to_a.first"], { encoding: "utf8" });
  const packs = times(PACK_COUNT, (pack) => `packs/pack${pack}`);
  const files: Files = {
    Gemfile: `source "${source}"\n\ngem "railties", "~> 7.2.0"\ngem "packwerk", "~> 3.2"\n`,
    ".gitignore": "/tmp\n/log\n/Gemfile.lock\n",
    "config/boot.rb": 'require "bundler/setup"\n',
    "config/environment.rb": 'require_relative "application"\n\nRails.application.initialize!\n',
    "config/application.rb": `require_relative "boot"
require "rails"

module Shop
  class Application < Rails::Application
    config.load_defaults 7.2
    config.eager_load = false
${packs.map((pack) => `    config.eager_load_paths << Rails.root.join("${pack}/app/models").to_s\n`).join("")}  end
end
`,
    "packwerk.yml": "cache: true\n",
    "package.yml": "enforce_dependencies: false\n",
    ".require-diff.yml": `rules:\n  - name: packs\n    layers: [${packs
      .map((pack) => `${pack}/**`)
      .toReversed()
      .join(", ")}]\n`,
    "packs/pack0/app/models/pack0/breach.rb": `module Pack0\n${classBody("Breach", "Pack1::Item0")}end\n`,
  };
  for (const [pack, folder] of packs.entries()) {
    files[`${folder}/package.yml`] = `enforce_dependencies: true\ndependencies: [${packs.slice(0, pack).join(", ")}]\n`;
    for (let item = 0; item < fileCount / PACK_COUNT; item++) {
      const body = classBody(`Item${item}`, `Pack${pack >> 1}::Item${item}`);
      files[`${folder}/app/models/pack${pack}/item${item}.rb`] = `module Pack${pack}\n${body}end\n`;
    }
  }
  return files;
}
