import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";

const FOLDER = path.join(fs.realpathSync(os.tmpdir()), "require-diff-rails");
const GEMS = path.join(FOLDER, "gems");
export const APP = path.join(FOLDER, "shop");

/** New gems are installed in a separate folder. The final colon keeps the system's gems available. */
export const ENV = { ...process.env, GEM_HOME: GEMS, GEM_PATH: `${GEMS}:`, RAILS_ENV: "development" };

const SOURCE = execFileSync("ruby", ["-e", "print Gem.sources.to_a.first"], { encoding: "utf8" });
export const GEMFILE = `source "${SOURCE}"

gem "rails", "~> 7.2.0"
gem "sqlite3", "~> 1.7"
gem "bigdecimal", "~> 3.1", require: false # The version that prawn needs, so that adding prawn updates nothing.
gem "bootsnap", require: false
gem "bumbler", require: false
`;
export const PDF_GEMS = 'gem "matrix", require: false\ngem "prawn"\n';

const SKIPPED = ["bundle", "git", "asset-pipeline", "javascript", "hotwire", "jbuilder", "test", "docker", "ci"];

export function run(program: string, args: string[], cwd = APP): string {
  return execFileSync(program, args, { cwd, env: ENV, encoding: "utf8", stdio: "pipe", maxBuffer: Infinity });
}

/** What `rails new` generates, with all of Rails' frameworks and a scaffold, as one commit. Gems are kept for next time. */
export function createRailsApp(): void {
  fs.rmSync(APP, { recursive: true, force: true });
  fs.mkdirSync(FOLDER, { recursive: true });
  fs.writeFileSync(path.join(FOLDER, "Gemfile"), GEMFILE + PDF_GEMS);
  run("bundle", ["install"], FOLDER);
  run("bundle", ["exec", "rails", "new", APP, ...SKIPPED.map((part) => `--skip-${part}`)], FOLDER);

  run("git", ["init", "--quiet"]);
  fs.writeFileSync(path.join(APP, ".gitignore"), "/tmp\n/log\n/storage\n");
  commit({ Gemfile: GEMFILE });
  run("bin/rails", ["generate", "scaffold", "Order", "total:integer"]);
  commit({});
}

export function commit(files: Record<string, string>): void {
  for (const [name, content] of Object.entries(files)) fs.writeFileSync(path.join(APP, name), content);
  run("bundle", ["lock", "--local"]);
  run("git", ["add", "--all"]);
  run("git", ["-c", "user.name=bench", "-c", "user.email=bench@example.com", "commit", "--quiet", "--message=change"]);
}
