import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import type { Files } from "../../support/repository.ts";
import { folderWith } from "./boot.ts";

/** A bundle of one gem, which sets `PDF`. It is in vendor/cache, so a frozen `bundle install` contacts no source. */
export function vendoredBundle(): Files {
  const folder = folderWith({
    "pdf.gemspec": 'Gem::Specification.new("pdf", "1.0") { |s| s.summary = s.author = "-"; s.files = ["lib/pdf.rb"] }',
    "lib/pdf.rb": 'PDF = "loaded"\n',
  });
  execFileSync("gem", ["build", "--quiet", "pdf.gemspec"], { cwd: folder, stdio: "ignore" });
  return {
    Gemfile: 'source "file:///absent"\ngem "pdf"\n',
    "Gemfile.lock": `GEM
  remote: file:///absent/
  specs:
    pdf (1.0)

PLATFORMS
  ruby
  aarch64-linux
  x86_64-linux

DEPENDENCIES
  pdf
`,
    "vendor/cache/pdf-1.0.gem": fs.readFileSync(path.join(folder, "pdf-1.0.gem")),
  };
}
