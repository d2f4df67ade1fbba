import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { beforeAll, describe, expect, test } from "@jest/globals";
import type { ReadGem } from "../../src/gems/gem.ts";
import { FileTooLarge } from "../../src/git/revision.ts";
import { buildGems, installGems } from "../support/gem-source.ts";
import { commit, type Files, scratchFolder, writeFiles } from "../support/repository.ts";
import { describeWith } from "../support/tools.ts";
import { brief, lockfile, outcomes, readerFor, readerIn, section, textOf } from "./support.ts";

const SOURCE = "https://gems.example";
const INKER = lockfile(SOURCE, "inker (2.0.0)");
const GEMS = {
  "inker-2.0.0/SPEC": `spec.require_paths = ["src", "vendor/"]
    spec.executables = ["ink"]
    spec.add_development_dependency "rspec"`,
  "inker-2.0.0/DEPENDS": "glyphs >= 1, < 2\n",
  "inker-2.0.0/src/inker.rb": "installed",
  "inker-2.0.0/bin/ink": "",
  "glyphs-1.4.0/lib/glyphs.rb": "",
  "glyphs-1.10.0/lib/glyphs.rb": "",
  "glyphs-1.11.0.rc1/lib/glyphs.rb": "",
  "glyphs-2.0.0/lib/glyphs.rb": "",
  "http-2-1.0.0/lib/http/2.rb": "",
  "parser-1.0.0/lib/parser.rb": "source",
  "parser-1.0.0-x86_64-linux/lib/parser.rb": "linux",
};

describeWith("ruby", "bundle")("installed gems", () => {
  let home: string;
  beforeAll(() => void (home = installGems(GEMS)));
  const inHome = (GEM_HOME = home) => ({ mode: "installed" as const, env: { GEM_HOME } });
  const withoutHome = { mode: "installed" as const };
  const copyHomeTo = (folder: string) => (fs.cpSync(home, folder, { recursive: true }), folder);

  test("a gem has its files and what its gemspec says, and both revisions share it", async () => {
    const { locked, base } = await readerFor(INKER, lockfile(SOURCE, "http-2 (1.0.0)", "inker (2.0.0)"), inHome());
    const [[before], [other, after]] = [await locked(base), await locked()] as ReadGem[][];

    expect(after).toMatchObject({ requirePaths: ["src", "vendor"], executables: ["ink"], hasExtensions: false });
    expect([after.contents.paths, other.contents.paths]).toEqual([["bin/ink", "src/inker.rb"], ["lib/http/2.rb"]]);
    expect(textOf(after, "src/inker.rb")).toBe("installed");
    expect(() => after.contents.read("src/inker.rb", 3)).toThrow(FileTooLarge);
    expect(() => after.contents.read("../glyphs-1.4.0/lib/glyphs.rb")).toThrow("has no file");
    expect(after.contents).toBe(before.contents);
  });

  test.each([
    [["parser (1.0.0)", "parser (1.0.0-arm64-darwin)", "parser (1.0.0-x86_64-linux)"], "linux"],
    [["parser (1.0.0)", "parser (1.0.0-arm64-darwin)"], "source"],
    [["parser (1.0.0-arm64-darwin)"], "linux"],
  ])("of %j, the %s gem is read", async (rows, expected) => {
    const [gem] = await (await readerFor(lockfile(SOURCE, ...rows), {}, inHome())).locked();
    expect([textOf(gem, "lib/parser.rb"), (gem as ReadGem).hasExtensions]).toEqual([expected, expected === "linux"]);
  });

  test("the gems of the Ruby on PATH are found where RubyGems finds them, and a default gem is unread", async () => {
    const script = `puts [Gem::Specification.find_by_name("rake"), Gem::Specification.default_stubs("erb-*").first]
      .map { |gem| "#{gem.name} (#{gem.version})" }`;
    const env = { PATH: process.env.PATH };
    const rows = execFileSync("ruby", ["-e", script], { encoding: "utf8", env }).trim().split("\n");
    const [rake, erb] = await (await readerFor(lockfile(SOURCE, ...rows), {}, { ...withoutHome, env })).locked();
    expect(rake.contents?.paths).toContain("lib/rake.rb");
    expect(erb).toMatchObject({ problem: "is installed with an empty folder", hasEmptyFolder: true });
  });

  test.each([".rbenv/versions/3.3.0/lib/ruby/gems/3.3.0", ".local/share/gem/ruby/3.1.0", ".rvm/gems/ruby-3.2.2@shop"])(
    "gems are found in ~/%s",
    async (folder) => {
      const HOME = scratchFolder();
      copyHomeTo(path.join(HOME, folder));
      expect(await outcomes(INKER, {}, { ...withoutHome, env: { HOME } })).toEqual(["inker 2.0.0"]);
    },
  );

  test("an empty folder gives way to another copy", async () => {
    const emptied = copyHomeTo(scratchFolder());
    fs.rmSync(path.join(emptied, "gems/inker-2.0.0"), { recursive: true });
    expect(await outcomes(INKER, {}, inHome(emptied))).toEqual(["inker 2.0.0 is installed with an empty folder"]);
    const env = { GEM_HOME: emptied, GEM_PATH: `/none${path.delimiter}${home}` };
    expect(await outcomes(INKER, {}, { ...withoutHome, env })).toEqual(["inker 2.0.0"]);
  });

  test("a link in a gem counts only if it leads to a file of that gem", async () => {
    const linked = copyHomeTo(scratchFolder());
    const links = { "alias.rb": "inker.rb", "out.rb": "../../glyphs-1.4.0/lib/glyphs.rb", up: "../..", loop: "loop" };
    for (const [name, target] of Object.entries(links))
      fs.symlinkSync(target, `${linked}/gems/inker-2.0.0/src/${name}`);
    const [gem] = await (await readerFor(INKER, {}, inHome(linked))).locked();
    expect(gem.contents?.paths).toEqual(["bin/ink", "src/alias.rb", "src/inker.rb"]);
  });

  test.each(["../gems/inker (2.0.0)", "inker (2.0.0/../..)", "inker (2.0.0-../..)"])("%s is refused", async (row) => {
    expect(await outcomes({}, lockfile(SOURCE, row), inHome())).toEqual([
      expect.stringContaining("has an invalid name or version"),
    ]);
  });

  describe("Bundler's path", () => {
    let outside: string;
    let config: Files;
    beforeAll(() => {
      outside = scratchFolder();
      copyHomeTo(path.join(outside, "ruby/3.1.0"));
      config = { ".bundle/config": `---\nBUNDLE_PATH: "${outside}"\n` };
    });

    test("is read from the base's settings, the environment and the user's file", async () => {
      const HOME = scratchFolder();
      writeFiles(HOME, config);
      expect(await outcomes({ ...INKER, ...config }, {}, withoutHome)).toEqual(["inker 2.0.0"]);
      expect(await outcomes(INKER, {}, { ...withoutHome, env: { BUNDLE_PATH: outside } })).toEqual(["inker 2.0.0"]);
      expect(await outcomes(INKER, {}, { ...withoutHome, env: { HOME } })).toEqual(["inker 2.0.0"]);
    });

    test("is read from settings on disk that no commit has", async () => {
      const { dir, locked } = await readerFor(INKER, {}, withoutHome);
      writeFiles(dir, config);
      expect(brief(await locked())).toEqual(["inker 2.0.0"]);
    });

    test("is not read where the pull request sets it", async () => {
      expect(await outcomes(INKER, config, withoutHome)).toEqual(["inker 2.0.0 is not installed"]);
    });

    test("is vendor/bundle by default", async () => {
      const { dir, locked } = await readerFor(INKER, {}, withoutHome);
      copyHomeTo(path.join(dir, "vendor/bundle/ruby/3.1.0"));
      expect(brief(await locked())).toEqual(["inker 2.0.0"]);
    });

    test.each(["", "/ruby/3.1.0/gems/inker-2.0.0"])(
      "does not leave the repository by a link at vendor/bundle%s",
      async (place) => {
        const { dir, locked } = await readerFor(INKER, {}, withoutHome);
        fs.cpSync(outside, `${dir}/vendor/bundle`, { recursive: true });
        fs.rmSync(`${dir}/vendor/bundle${place}`, { recursive: true });
        fs.symlinkSync(outside + place, `${dir}/vendor/bundle${place}`);
        expect((await locked())[0].contents).toBeUndefined();
      },
    );
  });

  describe("without a lockfile", () => {
    const choose = async (name: string, ...constraints: string[]) => {
      const { reader, head } = await readerFor({}, {}, inHome());
      const requirements = [name, "bundler"].map((each) => ({ name: each, constraints }));
      return brief(await reader.readRequired(head, "", requirements, "3.1"));
    };

    test("the newest version that fits is taken, with its runtime dependencies", async () => {
      expect(await choose("inker")).toEqual(["inker 2.0.0", "glyphs 1.10.0"]);
      expect(await choose("glyphs", "~> 1.4.0")).toEqual(["glyphs 1.4.0"]);
      expect(await choose("glyphs", "> 2")).toEqual(["glyphs is not installed"]);
    });

    test("a prerelease is taken only where the requirement names one", async () => {
      expect(await choose("glyphs", "~> 1.11.0.beta")).toEqual(["glyphs 1.11.0.rc1"]);
    });
  });

  describe("vendor/cache", () => {
    const file = "vendor/cache/inker-2.0.0.gem";
    const archiveWith = (text: string) =>
      fs.readFileSync(`${buildGems({ "inker-2.0.0/src/inker.rb": text })}/gems/inker-2.0.0.gem`);

    test("comes before installed gems, each revision has its own, and none of it enters our cache", async () => {
      const cacheDir = scratchFolder();
      const options = { ...inHome(), mode: "download" as const, cacheDir };
      const { locked, base } = await readerFor(INKER, { [file]: archiveWith("vendored") }, options);
      const [[before], [after]] = [await locked(base), await locked()];
      expect([before, after].map((gem) => textOf(gem, "src/inker.rb"))).toEqual(["installed", "vendored"]);
      expect(fs.readdirSync(cacheDir)).toEqual([]);
    });

    test("is held to the lockfile's checksum", async () => {
      const text = `${INKER["Gemfile.lock"]}CHECKSUMS\n  inker (2.0.0) sha256=${"0".repeat(64)}\n`;
      expect(await outcomes({ "Gemfile.lock": text, [file]: archiveWith("") }, {}, inHome())).toEqual([
        "inker 2.0.0 does not match its checksum",
      ]);
    });

    test("gives way where Git LFS holds the file", async () => {
      const pointer = "version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 1\n";
      expect(await outcomes({ ...INKER, [file]: pointer }, {}, inHome())).toEqual(["inker 2.0.0"]);
    });
  });

  describe("source trees", () => {
    const SUITE = {
      "suite.gemspec": 'Gem::Specification.new("suite", "1.0") { |s| s.summary, s.authors = "s", ["a"] }\n',
      "core/suite-core.gemspec": `Gem::Specification.new("suite-core", "1.0") do |spec|
        spec.summary, spec.authors = "s", ["a"]
        spec.require_paths = %w[src]
      end\n`,
      "core/src/core.rb": "core",
    };

    test("a Git gem is read from Bundler's checkout of the locked revision, or from its copy in vendor/cache", async () => {
      const [remote, dir] = [path.join(scratchFolder(), "suite.git"), scratchFolder()];
      fs.mkdirSync(remote);
      const revision = commit(remote, SUITE);
      writeFiles(dir, { Gemfile: `gem "suite-core", git: "${remote}"\n`, ".gitignore": "vendor\n" });
      const env = { PATH: process.env.PATH, HOME: scratchFolder(), BUNDLE_PATH: "vendor/bundle" };
      execFileSync("bundle", ["install", "--quiet"], { cwd: dir, env, stdio: "pipe" });
      const [gem] = await (await readerIn(dir, commit(dir), withoutHome)).locked();
      expect([(gem as ReadGem).requirePaths, textOf(gem, "src/core.rb")]).toEqual([["src"], "core"]);

      const text = fs.readFileSync(`${dir}/Gemfile.lock`, "utf8").replace(revision, "f".repeat(40));
      const copy = Object.entries(SUITE).map(([name, content]) => [`vendor/cache/suite-ffffffffffff/${name}`, content]);
      const bumped = await readerIn(dir, commit(dir, { "Gemfile.lock": text }), withoutHome);
      expect(brief(await bumped.locked())).toEqual([
        "suite-core 1.0 comes from Git, and Bundler has not checked it out",
      ]);
      const [cached] = await (await readerFor({ "Gemfile.lock": text, ...Object.fromEntries(copy) })).locked();
      expect(textOf(cached, "src/core.rb")).toBe("core");
    });

    test("a folder outside the repository is read only if the base names it", async () => {
      const outside = scratchFolder();
      writeFiles(outside, SUITE);
      for (const remote of [outside, `../${path.basename(outside)}`]) {
        const locks = { "Gemfile.lock": section("PATH", remote, "suite-core (1.0)") };
        expect(textOf((await (await readerFor(locks)).locked())[0], "src/core.rb")).toBe("core");
        expect(await outcomes({}, locks)).toEqual([
          "suite-core 1.0 is outside the repository, in a folder that the base does not name",
        ]);
      }
    });
  });
});
