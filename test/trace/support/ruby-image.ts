import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { scratchFolder } from "../../support/repository.ts";

const PROGRAMS = ["/bin/sh", "/usr/bin/env", "/usr/bin/ruby", "/usr/bin/gem", "/usr/bin/bundle"];
const LIST_FOLDERS = `
  puts RbConfig::CONFIG.values_at("rubylibdir", "rubyarchdir", "vendordir"), Gem.default_specifications_dir
  puts Dir["#{RbConfig::CONFIG["rubylibprefix"]}/gems/*/gems/bundler-*"]
`;

const output = (program: string, ...args: string[]) => execFileSync(program, args, { encoding: "utf8" });

/** A tar of the machine's own Ruby with the libraries that it links to, so that no test needs a registry. */
export function rubyRootArchive() {
  const trees = output("/usr/bin/ruby", "-e", LIST_FOLDERS).trim().split("\n");
  const extensions = output("find", ...trees, "-name", "*.so")
    .trim()
    .split("\n");
  const linked = output("ldd", "/bin/sh", "/usr/bin/env", "/usr/bin/ruby", ...extensions).match(/\/\S+(?= \(0x)/g)!;

  const root = scratchFolder();
  for (const file of new Set([...PROGRAMS, ...linked, ...trees])) {
    fs.mkdirSync(path.join(root, path.dirname(file)), { recursive: true });
    // Debian links some of Ruby's documentation to packages that may be absent.
    execFileSync("cp", [fs.statSync(file).isDirectory() ? "-RT" : "-L", file, path.join(root, file)]);
  }
  fs.mkdirSync(path.join(root, "tmp"));
  fs.chmodSync(path.join(root, "tmp"), 0o1777);
  fs.chmodSync(root, 0o755);

  const archive = path.join(scratchFolder(), "ruby.tar");
  execFileSync("tar", ["-C", root, "-cf", archive, "."]);
  return archive;
}
